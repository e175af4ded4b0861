// The solvers that share out equal units of work.
#ifndef BOTTLENECK_DETAIL_SHARES_HPP
#define BOTTLENECK_DETAIL_SHARES_HPP

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "call.hpp"
#include "output.hpp"

namespace bottleneck::detail {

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

template <class C, class A, class Setup, class B, class X>
auto split(const C &c, const A &a, const Setup &setup, const B &b, X &&x, const options &o) {
  using T = number<C, A, Setup, B>;
  call args("split", length(c), o);
  const input<T> times(c, args.n, o.strict, {"c", status::bad_c}),
      works = optional_input<T>(a, args.n, o.strict, {"a", status::bad_a}),
      setups = optional_input<T>(setup, args.n, o.strict, {"setup", status::bad_setup});
  const T amount = convert<T>(b, o.strict, {"b", status::bad_b});
  return share_out(args, x, [&](std::int64_t *counts, std::int8_t *tied) {
    std::conditional_t<is_whole<T>, bottleneck_split_result_i64, bottleneck_split_result_f64> r;
    const bottleneck_status returned = pick<T>(bottleneck_split_i64, bottleneck_split_f64)(
        args.n, times.data(), works.data(), setups.data(), amount, &args.o, counts, tied, &r);
    args.require<T>(returned, r.index, {&works, &amount});
    return split_result<T>{r.finish, r.work, r.work_sooner, place(r.index)};
  });
}

template <class Speed, class A, class Setup, class B, class X>
auto split_by_speed(const Speed &speed, const A &a, const Setup &setup, const B &b, X &&x,
                    const options &o) {
  const std::size_t n = length(speed);
  const input<double> speeds(speed, n, o.strict, {"speed", status::bad_c}),
      given = optional_input<double>(a, n, o.strict, {"a", status::bad_a});
  std::vector<double> times(n, 1), works(n, 1);
  for (std::size_t i = 0; i < n; i++) {
    const double pace = speeds.data()[i];
    if (!std::isfinite(pace) || pace < 0)
      refuse(status::bad_c, static_cast<std::int64_t>(i),
             "speed[index] must be non-negative and finite");
    if (given.data()) works[i] = given.data()[i];
    if (!std::isfinite(works[i]) || works[i] <= 0) continue;
    (pace > 0 ? times[i] : works[i]) = pace > 0 ? works[i] / pace : 0;
  }
  return detail::split(times, works, setup, b, x, o);
}

template <class C, class B>
auto split(const C &c, const B &b, own x, const options &o) {
  return detail::split(c, whole_list(), whole_list(), b, x, o);
}

template <class Speed, class B>
auto split_by_speed(const Speed &speed, const B &b, own x, const options &o) {
  return detail::split_by_speed(speed, whole_list(), whole_list(), b, x, o);
}

}  // namespace bottleneck::detail

#endif
