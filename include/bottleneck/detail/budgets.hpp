// The solvers that spend a budget or reach a target.
#ifndef BOTTLENECK_DETAIL_BUDGETS_HPP
#define BOTTLENECK_DETAIL_BUDGETS_HPP

#include <algorithm>
#include <cstdint>
#include <vector>

#include "call.hpp"
#include "output.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

// The solvers that take (n, c, a, b, o, x, r).
template <class T, class Solver, class C, class A, class B, class X>
auto run(const char *name, Solver solver, const C &c, const A &a, const B &b, X &x,
         const options &o) {
  call args(name, length(c), o);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, args.n, o.strict, {"a", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  output<X> out(x, args.n, args.o);
  c_result<T> r;
  const bottleneck_status returned =
      solver(args.n, rates.data(), prices.data(), budget, &args.o, out.data(), &r);
  args.require<T>(returned, r.index, {&prices, &budget});
  auto answer = out.deliver(figures(returned, r));
  args.rethrow();
  return answer;
}

template <class C, class A, class B, class X>
auto solve(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>("solve", pick<T>(bottleneck_solve_i64, bottleneck_solve_f64), c, a, b, x, o);
}

template <class C, class A, class B, class X>
auto primal(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>("primal", pick<T>(bottleneck_primal_i64, bottleneck_primal_f64), c, a, b, x, o);
}

template <class C, class A, class B, class X>
auto threshold(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>("threshold", pick<T>(bottleneck_threshold_i64, bottleneck_threshold_f64), c, a, b,
                x, o);
}

template <class C, class A, class B, class X>
auto min_budget(const C &c, const A &a, const B &target, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>("min_budget", pick<T>(bottleneck_min_budget_i64, bottleneck_min_budget_f64), c, a,
                target, x, o);
}

template <class C, class A, class B, class Need, class Stock, class X>
auto plan_target(const C &c, const A &a, const B &target, const Need &need, const Stock &stock,
                 X &&x, const options &o) {
  using T = number<C, A, B, Need, Stock>;
  call args("plan_target", length(c), o);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, args.n, o.strict, {"a", status::bad_a}),
      needs = optional_input<T>(need, args.n, o.strict, {"need", status::bad_need}),
      stocks = optional_input<T>(stock, args.n, o.strict, {"stock", status::bad_stock});
  const T level = convert<T>(target, o.strict, {"target", status::bad_b});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  c_result<T> r;
  const bottleneck_status returned =
      pick<T>(bottleneck_plan_target_i64, bottleneck_plan_target_f64)(
          args.n, rates.data(), prices.data(), level, needs.data(), stocks.data(), &args.o,
          out.data(), &r);
  args.require<T>(returned, r.index, {&prices, &level, 1, needs.data()});
  return out.deliver(figures(returned, r));
}

template <class C, class A, class B, class X>
auto equality(const C &c, const A &a, const B &b, X &&x, const options &o) {
  return run<std::int64_t>("equality", bottleneck_equality_i64, c, a, b, x, o);
}

template <class C, class A, class Need, class Stock, class B, class X>
auto kits(const C &c, const A &a, const Need &need, const Stock &stock, const B &b, X &&x,
          const options &o) {
  using T = std::int64_t;
  call args("kits", length(c), o);
  const input<T> packs(c, args.n, true, {"c", status::bad_c}),
      prices(a, args.n, true, {"a", status::bad_a}),
      needs(need, args.n, true, {"need", status::bad_need}),
      stocks = optional_input<T>(stock, args.n, true, {"stock", status::bad_stock});
  const T budget = convert<T>(b, true, {"b", status::bad_b});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  bottleneck_result_i64 r;
  const bottleneck_status returned =
      bottleneck_kits_i64(args.n, packs.data(), prices.data(), needs.data(), stocks.data(), budget,
                          &args.o, out.data(), &r);
  args.require<T>(returned, r.index, {&prices, &budget, 1, needs.data()});
  return out.deliver(figures(returned, r));
}

template <class C, class A, class B, class X>
auto solve_multi(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  call args("solve_multi", length(c), o);
  const std::size_t m = length(b);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, m, args.n, o.strict, {"a", status::bad_a}),
      budgets(b, m, o.strict, {"b", status::bad_b});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  std::vector<c_result<T>> raw((std::max<std::size_t>)(m, 1), {0, 0, 0, -1, 0});
  const bottleneck_status returned =
      pick<T>(bottleneck_solve_multi_i64, bottleneck_solve_multi_f64)(
          args.n, m, rates.data(), prices.data(), budgets.data(), &args.o, out.data(), raw.data());
  args.require<T>(returned, raw[0].index, {&prices, budgets.data(), m});
  std::vector<result<T>> results;
  for (const auto &r : raw) results.push_back(figures(returned, r));
  return out.deliver(std::move(results));
}

template <class C, class A, class B, class Need, class Stock, class X>
auto plan(const C &c, const A &a, const B &b, const Need &need, const Stock &stock, X &&x,
          const options &o) {
  using T = number<C, A, B, Need, Stock>;
  call args("plan", length(c), o);
  input<T> budgets;
  T budget = 0;
  std::size_t m = 1;
  if constexpr (is_range<B>) {
    budgets = input<T>(b, m = length(b), o.strict, {"b", status::bad_b});
  } else {
    budget = convert<T>(b, o.strict, {"b", status::bad_b});
  }
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, m, args.n, o.strict, {"a", status::bad_a}),
      needs = optional_input<T>(need, args.n, o.strict, {"need", status::bad_need}),
      stocks = optional_input<T>(stock, args.n, o.strict, {"stock", status::bad_stock});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  std::vector<c_result<T>> raw((std::max<std::size_t>)(m, 1), {0, 0, 0, -1, 0});
  const T *const amounts = is_range<B> ? budgets.data() : &budget;
  const bottleneck_status returned = pick<T>(bottleneck_plan_i64, bottleneck_plan_f64)(
      args.n, m, rates.data(), prices.data(), amounts, needs.data(), stocks.data(), &args.o,
      out.data(), raw.data());
  const bool is_the_budget = !is_range<B> && returned == BOTTLENECK_BAD_B;
  args.require<T>(returned, is_the_budget ? -1 : raw[0].index, {&prices, amounts, m, needs.data()});
  if constexpr (is_range<B>) {
    std::vector<result<T>> results;
    for (const auto &r : raw) results.push_back(figures(returned, r));
    return out.deliver(std::move(results));
  } else {
    return out.deliver(figures(returned, raw[0]));
  }
}

template <class C, class A, class B, class X>
auto check(const C &c, const A &a, const B &b, const X &x, const options &o) {
  using T = number<C, A, B>;
  call args("check", length(c), o);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, args.n, o.strict, {"a", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  const input<std::int64_t> point(x, args.n, true, {"x", status::overflow});
  std::vector<role> roles(args.n);
  c_result<T> r;
  const bottleneck_status returned = pick<T>(bottleneck_check_i64, bottleneck_check_f64)(
      args.n, rates.data(), prices.data(), budget, &args.o, point.data(),
      reinterpret_cast<std::int8_t *>(roles.data()), &r);
  if (returned < 0) args.require<T>(returned, r.index, {});
  return verdict<T>{static_cast<status>(returned),    r.objective,    r.spent,
                    figures(returned, r).next_budget, place(r.index), std::move(roles)};
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
