// The solver that puts jobs on machines in any order.
#ifndef BOTTLENECK_DETAIL_ASSIGN_HPP
#define BOTTLENECK_DETAIL_ASSIGN_HPP

#include <cstdint>
#include <vector>

#include "machines.hpp"
#include "output.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

inline constexpr double default_gap = 1e-4;

template <class Raw, class T = decltype(Raw::finish)>
assign_result<T> assign_figures(bottleneck_status returned, const Raw &r) {
  const double excess = static_cast<double>(r.finish - r.bound);
  const double gap = excess > 0 ? excess / static_cast<double>(r.bound) : 0;
  return {static_cast<status>(returned),
          returned == BOTTLENECK_OK,
          r.finish,
          r.bound,
          gap,
          static_cast<std::size_t>(r.index),
          r.steps};
}

template <class T>
assignment<T> assignment_of(assign_result<T> found, const T *weight, const std::int64_t *machine,
                            std::size_t n, std::size_t m) {
  assignment<T> all = {found, std::vector<std::size_t>(machine, machine + n),
                       loads_of(weight, machine, n, m), std::vector<std::vector<std::size_t>>(m)};
  for (std::size_t i = 0; i < n; i++) all.jobs[all.machine[i]].push_back(i);
  return all;
}

// assign or assign_by_speed, as `solver` is.
template <class T, class Solver, class Weight, class X>
auto place_jobs(const char *name, Solver solver, const Weight &weight, const fleet<T> &machines,
                X &x, const options &o) {
  const std::size_t n = length(weight), m = machines.count;
  call args(name, m, o, n);
  const input<T> weights(weight, n, o.strict, {"weight", status::bad_weight});
  output<X> out(x, n, args.o);
  std::conditional_t<is_whole<T>, bottleneck_assign_result_i64, bottleneck_assign_result_f64> r;
  const bottleneck_status returned = solver(n, weights.data(), m, machines.c.data(),
                                            o.gap.value_or(default_gap), &args.o, out.data(), &r);
  machines.require(args, returned, r.index, n);
  if constexpr (std::is_same_v<X, own>) {
    args.rethrow();
    return assignment_of(assign_figures(returned, r), weights.data(), out.data(), n, m);
  } else {
    const assign_result<T> found = out.deliver(assign_figures(returned, r));
    args.rethrow();
    return found;
  }
}

template <class Weight, class Machines, class X>
auto assign(const Weight &weight, const Machines &machines, X &&x, const options &o) {
  using T = number<Weight, times_in<Machines>>;
  return place_jobs("assign", pick<T>(bottleneck_assign_i64, bottleneck_assign_f64), weight,
                    by_times<T>(machines, o.strict), x, o);
}

template <class Weight, class Speed, class X>
auto assign_by_speed(const Weight &weight, const Speed &speed, X &&x, const options &o) {
  return place_jobs("assign_by_speed", bottleneck_assign_by_speed_f64, weight,
                    by_speeds(speed, o.strict), x, o);
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
