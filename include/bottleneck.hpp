// libbottleneck for C++17. bottleneck.h defines what each function answers and which options it
// takes.
//
//     auto s = bottleneck::solve(c, a, b);      // s.x, s.objective, s.spent, ...
//     auto r = bottleneck::solve(c, a, b, x);   // writes into x, a range of std::int64_t
//
// Arrays are any contiguous ranges of numbers. If c, a or b is floating-point the call is in
// double, else in std::int64_t. Ranges of that type are used in place; others are copied, and a
// value that the copy would change is refused. A refusal throws bottleneck::error.
#ifndef BOTTLENECK_HPP
#define BOTTLENECK_HPP

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <iterator>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "bottleneck.h"

namespace bottleneck {

enum class status : std::int32_t {
  ok = BOTTLENECK_OK,
  infeasible = BOTTLENECK_INFEASIBLE,
  not_optimal = BOTTLENECK_NOT_OPTIMAL,
  stopped = BOTTLENECK_STOPPED,
  step_limit = BOTTLENECK_STEP_LIMIT,
  bad_pointer = BOTTLENECK_BAD_POINTER,
  bad_size = BOTTLENECK_BAD_SIZE,
  bad_c = BOTTLENECK_BAD_C,
  bad_a = BOTTLENECK_BAD_A,
  bad_b = BOTTLENECK_BAD_B,
  bad_bounds = BOTTLENECK_BAD_BOUNDS,
  bad_start = BOTTLENECK_BAD_START,
  bad_options = BOTTLENECK_BAD_OPTIONS,
  overflow = BOTTLENECK_OVERFLOW,
  too_large = BOTTLENECK_TOO_LARGE,
  out_of_memory = BOTTLENECK_OUT_OF_MEMORY,
  internal = BOTTLENECK_INTERNAL,
  bad_need = BOTTLENECK_BAD_NEED,
  bad_stock = BOTTLENECK_BAD_STOCK,
};

// The paper's sets I, J1 and J2.
enum class role : std::int8_t {
  limiting = BOTTLENECK_ROLE_LIMITING,
  needed = BOTTLENECK_ROLE_NEEDED,
  spare = BOTTLENECK_ROLE_SPARE,
};

// In options::upper, no bound.
inline constexpr std::int64_t unbounded = INT64_MAX;

inline const char *version() noexcept { return bottleneck_version(); }

inline const char *status_message(status code) noexcept {
  return bottleneck_status_message(static_cast<bottleneck_status>(code));
}

// A refusal, or an infeasible problem. The caller's x is as it was.
class error : public std::runtime_error {
 public:
  error(bottleneck::status code, std::optional<std::size_t> index, const std::string &message)
      : std::runtime_error(message), status_(code), index_(index) {}

  bottleneck::status status() const noexcept { return status_; }
  // The element at fault, if there is one.
  std::optional<std::size_t> index() const noexcept { return index_; }

 private:
  bottleneck::status status_;
  std::optional<std::size_t> index_;
};

// Borrows a contiguous range of std::int64_t. It takes no temporary, which would dangle.
class counts_view {
 public:
  counts_view(const std::int64_t *data, std::size_t size) noexcept : data_(data), size_(size) {}
  template <class Range, class = decltype(std::data(std::declval<const Range &>()))>
  counts_view(const Range &range) noexcept : counts_view(std::data(range), std::size(range)) {}
  template <class Range, class = decltype(std::data(std::declval<const Range &>())),
            class = std::enable_if_t<!std::is_same_v<Range, counts_view>>>
  counts_view(const Range &&) = delete;

  const std::int64_t *data() const noexcept { return data_; }
  std::size_t size() const noexcept { return size_; }
  const std::int64_t *begin() const noexcept { return data_; }
  const std::int64_t *end() const noexcept { return data_ + size_; }
  std::int64_t operator[](std::size_t i) const noexcept { return data_[i]; }

 private:
  const std::int64_t *data_;
  std::size_t size_;
};

// Holds a callable of (std::uint64_t step, counts_view x) that returns nothing, or true to stop.
class step_callback {
 public:
  step_callback() = default;
  template <class F, class Returned = std::invoke_result_t<F &, std::uint64_t, counts_view>,
            class = std::enable_if_t<!std::is_same_v<F, step_callback>>>
  step_callback(F callable)
      : stops_([callable = std::move(callable)](std::uint64_t step, counts_view x) mutable {
          if constexpr (std::is_void_v<Returned>) {
            callable(step, x);
            return false;
          } else {
            return static_cast<bool>(callable(step, x));
          }
        }) {}

  explicit operator bool() const noexcept { return static_cast<bool>(stops_); }
  bool operator()(std::uint64_t step, counts_view x) const { return stops_(step, x); }

 private:
  std::function<bool(std::uint64_t, counts_view)> stops_;
};

struct options {
  std::optional<counts_view> lower = {}, upper = {};
  bool spend_leftover = false;
  bool strict = false;
  int threads = 1;  // -1: every core.
  std::optional<counts_view> start = {};
  std::uint64_t max_steps = 0;  // 0: the default, 10^7.
  // If it throws, the walk stops, x holds the point reached, and the call throws the same.
  step_callback on_step = {};
};

template <class T>
struct result {
  bottleneck::status status;  // ok; stopped or step_limit from a walk; the verdict from check.
  T objective;
  T spent;
  std::optional<T> next_budget;
  std::size_t index;  // The first item whose value is the objective.
  std::uint64_t steps;
};

template <class T>
struct solution : result<T> {
  std::vector<std::int64_t> x;
};

template <class T>
struct multi_solution {
  std::vector<std::int64_t> x;
  T objective;
  std::size_t index;
  std::vector<result<T>> budgets;  // Budget k binds when budgets[k].next_budget > b[k].
};

template <class T>
struct verdict {
  bottleneck::status status;  // ok, not_optimal or infeasible.
  T objective;
  T spent;
  std::optional<T> next_budget;
  // The limiting item; if x is infeasible, the item that breaks its bound, if one does.
  std::optional<std::size_t> index;
  std::vector<role> roles;
};

namespace detail {

template <class Range>
using element =
    std::remove_cv_t<std::remove_pointer_t<decltype(std::data(std::declval<Range &>()))>>;

template <class... Numbers>
using number = std::conditional_t<(std::is_floating_point_v<Numbers> || ...), double, std::int64_t>;

template <class Range>
using if_counts = std::enable_if_t<std::is_same_v<element<Range>, std::int64_t>>;

template <class T>
using c_result =
    std::conditional_t<std::is_integral_v<T>, bottleneck_result_i64, bottleneck_result_f64>;

template <class T, class ForIntegers, class ForDoubles>
constexpr auto pick([[maybe_unused]] ForIntegers i64, [[maybe_unused]] ForDoubles f64) {
  if constexpr (std::is_integral_v<T>) {
    return i64;
  } else {
    static_assert(!std::is_null_pointer_v<ForDoubles>, "this function takes only integers");
    return f64;
  }
}

inline std::optional<std::size_t> place(std::int64_t index) {
  return index < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(index));
}

[[noreturn]] inline void refuse(status code, std::int64_t index, std::string text) {
  const std::string mark = "[index]",
                    subscript = index < 0 ? "" : "[" + std::to_string(index) + "]";
  for (std::size_t at; (at = text.find(mark)) != std::string::npos;)
    text.replace(at, mark.size(), subscript);
  throw error(code, place(index), text);
}

inline void require_length(const char *name, std::size_t length, std::size_t wanted) {
  if (length == wanted) return;
  refuse(
      status::bad_size, -1,
      name + (" has " + std::to_string(length)) + " elements, but needs " + std::to_string(wanted));
}

template <class T, class From>
T exactly(From value, const char *name, status code, std::int64_t index = -1) {
  static_assert(std::is_floating_point_v<T> || std::is_integral_v<From>,
                "this argument takes only integers");
  const T converted = static_cast<T>(value);
  bool same = true;
  if constexpr (std::is_integral_v<From> &&
                std::numeric_limits<From>::digits > std::numeric_limits<T>::digits) {
    const bool in_range =
        std::is_integral_v<T>
            ? (converted > 0) == (value > 0)
            : static_cast<double>(converted) < std::ldexp(1.0, std::numeric_limits<From>::digits);
    same = in_range && static_cast<From>(converted) == value;
  }
  if (!same)
    refuse(code, index,
           name + std::string("[index] does not fit ") +
               (std::is_integral_v<T> ? "int64_t" : "double"));
  return converted;
}

// A range as an array of T.
template <class T>
class input {
 public:
  template <class Range>
  input(const Range &range, std::size_t length, const char *name, [[maybe_unused]] status code) {
    require_length(name, std::size(range), length);
    if constexpr (std::is_same_v<element<const Range>, T>) {
      borrowed_ = std::data(range);
    } else {
      copy_.resize(length);
      for (std::size_t i = 0; i < length; i++) {
        copy_[i] = exactly<T>(std::data(range)[i], name, code, static_cast<std::int64_t>(i));
      }
    }
  }

  const T *data() const noexcept { return borrowed_ ? borrowed_ : copy_.data(); }

 private:
  const T *borrowed_ = nullptr;
  std::vector<T> copy_;
};

// One call's common arguments, in C's terms.
template <class T>
class call {
 public:
  template <class C, class A, class X>
  call(const C &rates, const A &prices, const X &x, const options &given, std::size_t budgets = 1)
      : n(std::size(rates)),
        c(rates, n, "c", status::bad_c),
        a(prices, n * budgets, "a", status::bad_a),
        on_step_(given.on_step) {
    require_length("x", std::size(x), n);
    if (given.spend_leftover) o.flags |= BOTTLENECK_SPEND_LEFTOVER;
    if (given.strict) o.flags |= BOTTLENECK_STRICT;
    o.threads = given.threads;
    o.lower = lend("lower", given.lower);
    o.upper = lend("upper", given.upper);
    o.start = lend("start", given.start);
    o.max_steps = given.max_steps;
    o.on_step = on_step_ ? step : nullptr;
    o.user = this;
  }
  call(const call &) = delete;
  call &operator=(const call &) = delete;

  // Throws unless x was written.
  result<T> finish(bottleneck_status returned, const c_result<T> &r) const {
    if (thrown_) std::rethrow_exception(thrown_);
    const status code = static_cast<status>(returned);
    if (returned < 0 || code == status::infeasible) refuse(code, r.index, status_message(code));
    const auto next_budget = r.next_budget > 0 ? std::optional<T>(r.next_budget) : std::nullopt;
    return {code, r.objective, r.spent, next_budget, static_cast<std::size_t>(r.index), r.steps};
  }

  const std::size_t n;
  const input<T> c, a;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;

 private:
  const std::int64_t *lend(const char *name, const std::optional<counts_view> &counts) const {
    if (!counts) return nullptr;
    require_length(name, counts->size(), n);
    return counts->data();
  }

  static std::int32_t step(void *user, std::uint64_t number, std::size_t length,
                           const std::int64_t *x) noexcept {
    call &self = *static_cast<call *>(user);
    try {
      return self.on_step_(number, counts_view(x, length));
    } catch (...) {
      self.thrown_ = std::current_exception();
      return 1;
    }
  }

  const step_callback &on_step_;
  std::exception_ptr thrown_;
};

template <auto for_integers, auto for_doubles, class C, class A, class B, class X>
auto run(const C &c, const A &a, B b, X &x, const options &o) {
  using T = number<element<const C>, element<const A>, B>;
  call<T> args(c, a, x, o);
  c_result<T> r;
  const auto solver = pick<T>(for_integers, for_doubles);
  const T budget = exactly<T>(b, "b", status::bad_b);
  return args.finish(
      solver(args.n, args.c.data(), args.a.data(), budget, &args.o, std::data(x), &r), r);
}

template <class T>
solution<T> join(const result<T> &figures, std::vector<std::int64_t> &x) {
  return {figures, std::move(x)};
}

template <auto for_integers, auto for_doubles, class C, class A, class B>
auto run(const C &c, const A &a, B b, const options &o) {
  std::vector<std::int64_t> x(std::size(c));
  return join(run<for_integers, for_doubles>(c, a, b, x, o), x);
}

}  // namespace detail

// Each solver has two forms. The first returns a solution with its own x. The second writes into
// the caller's x and returns a result; given ranges of the call's type, it allocates nothing
// itself.

// The most that the budget b buys: the least optimal x.
template <class C, class A, class B>
auto solve(const C &c, const A &a, B b, const options &o = {}) {
  return detail::run<bottleneck_solve_i64, bottleneck_solve_f64>(c, a, b, o);
}
template <class C, class A, class B, class X, class = detail::if_counts<X>>
auto solve(const C &c, const A &a, B b, X &&x, const options &o = {}) {
  return detail::run<bottleneck_solve_i64, bottleneck_solve_f64>(c, a, b, x, o);
}

// The paper's Primal algorithm, step by step.
template <class C, class A, class B>
auto primal(const C &c, const A &a, B b, const options &o = {}) {
  return detail::run<bottleneck_primal_i64, bottleneck_primal_f64>(c, a, b, o);
}
template <class C, class A, class B, class X, class = detail::if_counts<X>>
auto primal(const C &c, const A &a, B b, X &&x, const options &o = {}) {
  return detail::run<bottleneck_primal_i64, bottleneck_primal_f64>(c, a, b, x, o);
}

// The paper's Threshold algorithm, step by step.
template <class C, class A, class B>
auto threshold(const C &c, const A &a, B b, const options &o = {}) {
  return detail::run<bottleneck_threshold_i64, bottleneck_threshold_f64>(c, a, b, o);
}
template <class C, class A, class B, class X, class = detail::if_counts<X>>
auto threshold(const C &c, const A &a, B b, X &&x, const options &o = {}) {
  return detail::run<bottleneck_threshold_i64, bottleneck_threshold_f64>(c, a, b, x, o);
}

// The least x that reaches the target. `spent` is the budget that it needs.
template <class C, class A, class B>
auto min_budget(const C &c, const A &a, B target, const options &o = {}) {
  return detail::run<bottleneck_min_budget_i64, bottleneck_min_budget_f64>(c, a, target, o);
}
template <class C, class A, class B, class X, class = detail::if_counts<X>>
auto min_budget(const C &c, const A &a, B target, X &&x, const options &o = {}) {
  return detail::run<bottleneck_min_budget_i64, bottleneck_min_budget_f64>(c, a, target, x, o);
}

// An optimal x that spends exactly b. Integers only.
template <class C, class A, class B>
auto equality(const C &c, const A &a, B b, const options &o = {}) {
  return detail::run<bottleneck_equality_i64, nullptr>(c, a, b, o);
}
template <class C, class A, class B, class X, class = detail::if_counts<X>>
auto equality(const C &c, const A &a, B b, X &&x, const options &o = {}) {
  return detail::run<bottleneck_equality_i64, nullptr>(c, a, b, x, o);
}

// The most whole kits. Integers only. An empty stock, or {}, means that nothing is on hand.
template <class C, class A, class Need, class Stock = std::vector<std::int64_t>, class B, class X,
          class = detail::if_counts<X>>
auto kits(const C &c, const A &a, const Need &need, const Stock &stock, B b, X &&x,
          const options &o = {}) {
  using T = std::int64_t;
  detail::call<T> args(c, a, x, o);
  const bool has_stock = std::size(stock) > 0;
  const detail::input<T> needs(need, args.n, "need", status::bad_need);
  const detail::input<T> stocks(stock, has_stock ? args.n : 0, "stock", status::bad_stock);
  const T budget = detail::exactly<T>(b, "b", status::bad_b);
  bottleneck_result_i64 r;
  return args.finish(
      bottleneck_kits_i64(args.n, args.c.data(), args.a.data(), needs.data(),
                          has_stock ? stocks.data() : nullptr, budget, &args.o, std::data(x), &r),
      r);
}
template <class C, class A, class Need, class Stock = std::vector<std::int64_t>, class B>
auto kits(const C &c, const A &a, const Need &need, const Stock &stock, B b,
          const options &o = {}) {
  std::vector<std::int64_t> x(std::size(c));
  return detail::join(bottleneck::kits(c, a, need, stock, b, x, o), x);
}

// As solve, within every budget in b. `a` holds a row of prices for each, one row after another.
// The form that writes into x returns a vector with a result for each budget.
template <class C, class A, class B, class X, class = detail::if_counts<X>>
auto solve_multi(const C &c, const A &a, const B &b, X &&x, const options &o = {}) {
  using T =
      detail::number<detail::element<const C>, detail::element<const A>, detail::element<const B>>;
  const std::size_t m = std::size(b);
  detail::call<T> args(c, a, x, o, m);
  const detail::input<T> budgets(b, m, "b", status::bad_b);
  std::vector<detail::c_result<T>> raw(m > 0 ? m : 1);
  std::vector<result<T>> results(raw.size());
  const auto solver = detail::pick<T>(bottleneck_solve_multi_i64, bottleneck_solve_multi_f64);
  const bottleneck_status returned = solver(args.n, m, args.c.data(), args.a.data(), budgets.data(),
                                            &args.o, std::data(x), raw.data());
  for (std::size_t k = 0; k < raw.size(); k++) results[k] = args.finish(returned, raw[k]);
  return results;
}
template <class C, class A, class B>
auto solve_multi(const C &c, const A &a, const B &b, const options &o = {}) {
  std::vector<std::int64_t> x(std::size(c));
  auto budgets = bottleneck::solve_multi(c, a, b, x, o);
  const auto first = budgets.front();
  return multi_solution<decltype(first.objective)>{std::move(x), first.objective, first.index,
                                                   std::move(budgets)};
}

// Judges any x. An infeasible x gets a verdict, not an exception.
template <class C, class A, class B, class X>
auto check(const C &c, const A &a, B b, const X &x, const options &o = {}) {
  using T = detail::number<detail::element<const C>, detail::element<const A>, B>;
  detail::call<T> args(c, a, x, o);
  const detail::input<std::int64_t> point(x, args.n, "x", status::overflow);
  const T budget = detail::exactly<T>(b, "b", status::bad_b);
  std::vector<role> roles(args.n);
  detail::c_result<T> r;
  const auto checker = detail::pick<T>(bottleneck_check_i64, bottleneck_check_f64);
  const bottleneck_status returned =
      checker(args.n, args.c.data(), args.a.data(), budget, &args.o, point.data(),
              reinterpret_cast<std::int8_t *>(roles.data()), &r);
  const auto next_budget = args.finish(returned < 0 ? returned : BOTTLENECK_OK, r).next_budget;
  return verdict<T>{static_cast<status>(returned), r.objective,     r.spent, next_budget,
                    detail::place(r.index),        std::move(roles)};
}

}  // namespace bottleneck

#endif
