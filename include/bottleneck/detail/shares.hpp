// The solvers that share out equal units of work.
#ifndef BOTTLENECK_DETAIL_SHARES_HPP
#define BOTTLENECK_DETAIL_SHARES_HPP

#include <cstdint>
#include <utility>
#include <vector>

#include "call.hpp"
#include "output.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

// Runs solver(x, tied), which gives the figures.
template <class X, class Solver>
auto share_out(const call &args, X &x, Solver solver) {
  output<X> out(x, args.n, args.o);
  if constexpr (std::is_same_v<X, own>) {
    std::vector<std::int8_t> tied(args.n);
    const auto found = solver(out.data(), tied.data());
    return out.deliver(shares<std::decay_t<decltype(found)>>{found, {}, std::move(tied)});
  } else {
    return out.deliver(solver(out.data(), nullptr));
  }
}

// split or split_by_speed, as `solver` is. `pace` has the times or the speeds.
template <class T, class Solver, class Pace, class A, class Setup, class B, class X>
auto split_with(const char *name, Solver solver, const Pace &pace, const char *pace_name,
                const A &a, const Setup &setup, const B &b, X &x, const options &o) {
  call args(name, length(pace), o);
  const input<T> paces(pace, args.n, o.strict, {pace_name, status::bad_c}),
      works = optional_input<T>(a, args.n, o.strict, {"a", status::bad_a}),
      setups = optional_input<T>(setup, args.n, o.strict, {"setup", status::bad_setup});
  const T amount = convert<T>(b, o.strict, {"b", status::bad_b});
  return share_out(args, x, [&](std::int64_t *counts, std::int8_t *tied) {
    std::conditional_t<is_whole<T>, bottleneck_split_result_i64, bottleneck_split_result_f64> r;
    const bottleneck_status returned = solver(args.n, paces.data(), works.data(), setups.data(),
                                              amount, &args.o, counts, tied, &r);
    args.require<T>(returned, r.index, {&works, &amount});
    return split_result<T>{r.finish, r.work, r.work_sooner, place(r.index)};
  });
}

template <class C, class A, class Setup, class B, class X>
auto split(const C &c, const A &a, const Setup &setup, const B &b, X &&x, const options &o) {
  using T = number<C, A, Setup, B>;
  return split_with<T>("split", pick<T>(bottleneck_split_i64, bottleneck_split_f64), c, "c", a,
                       setup, b, x, o);
}

template <class Speed, class A, class Setup, class B, class X>
auto split_by_speed(const Speed &speed, const A &a, const Setup &setup, const B &b, X &&x,
                    const options &o) {
  return split_with<double>("split_by_speed", bottleneck_split_by_speed_f64, speed, "speed", a,
                            setup, b, x, o);
}

template <class C, class B>
auto split(const C &c, const B &b, own x, const options &o) {
  return detail::split(c, whole_list(), whole_list(), b, x, o);
}

template <class Speed, class B>
auto split_by_speed(const Speed &speed, const B &b, own x, const options &o) {
  return detail::split_by_speed(speed, whole_list(), whole_list(), b, x, o);
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
