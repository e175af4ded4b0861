// libbottleneck for C++17. The solvers are at the end of this file. bottleneck.h defines what each
// answers and which options it takes.
//
//     auto s = bottleneck::solve(c, a, b);      // s.x, s.objective, s.spent, ...
//     auto r = bottleneck::solve(c, a, b, x);   // writes into x, a range of integers
//
// Arrays are any ranges of numbers, or braced lists. If c, a or b is floating-point the call is in
// double, else in std::int64_t. Contiguous ranges of that type are used in place. Others are
// copied: an integer that the copy would change is refused, a float is widened as typed unless the
// call is strict, and a long double is rounded. A refusal throws bottleneck::error.
#ifndef BOTTLENECK_HPP
#define BOTTLENECK_HPP

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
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
  bad_setup = BOTTLENECK_BAD_SETUP,
  bad_weight = BOTTLENECK_BAD_WEIGHT,
  bad_method = BOTTLENECK_BAD_METHOD,
  bad_table = BOTTLENECK_BAD_TABLE,
  bad_value = BOTTLENECK_BAD_VALUE,
};

// The divisor methods of apportion.
enum class method : std::int32_t {
  adams = BOTTLENECK_ADAMS,
  dean = BOTTLENECK_DEAN,
  hill = BOTTLENECK_HILL,
  webster = BOTTLENECK_WEBSTER,
  dhondt = BOTTLENECK_DHONDT,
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

// What an argument's type holds, and how its numbers become C's.
namespace detail {

template <template <class> class Probe, class R, class = void>
inline constexpr bool has = false;
template <template <class> class Probe, class R>
inline constexpr bool has<Probe, R, std::void_t<Probe<R>>> = true;

// std::valarray has free functions for these, which only a plain call finds.
using std::begin;
using std::end;

template <class R>
using data_of = decltype(*std::data(std::declval<R &>()));
template <class R>
using begin_of = decltype(*begin(std::declval<R &>()));
template <class R>
using subscript_of = decltype(std::declval<R &>()[std::declval<R &>().size()]);
template <class R>
using key_of = typename R::key_type;
template <class R>
using text_of = typename R::traits_type;
template <class R>
using span_of = decltype(R::extent);
template <class N>
using double_of = decltype(static_cast<double>(std::declval<const N &>()));

template <class R>
inline constexpr bool is_range = has<data_of, R> || has<begin_of, R> || has<subscript_of, R>;
template <class N>
inline constexpr bool is_whole = std::numeric_limits<N>::is_integer;

template <class R, class Visit>
void each(R &range, Visit visit) {
  if constexpr (has<begin_of, R>) {
    for (auto at = begin(range); at != end(range); ++at) visit(*at);
  } else if constexpr (has<data_of, R>) {
    for (std::size_t i = 0; i < static_cast<std::size_t>(std::size(range)); i++)
      visit(std::data(range)[i]);
  } else if constexpr (has<subscript_of, R>) {
    for (std::size_t i = 0; i < range.size(); i++) visit(range[i]);
  }
}

template <class R>
using size_of = decltype(std::size(std::declval<R &>()));

template <class R>
std::size_t length(const R &range) {
  std::size_t count = 0;
  if constexpr (has<size_of, const R>) {
    count = static_cast<std::size_t>(std::size(range));
  } else {
    each(range, [&](const auto &) { count++; });
  }
  return count;
}

template <class T>
struct identity {
  using type = std::remove_cv_t<std::remove_reference_t<T>>;
};

template <class R>
auto find_element() {
  if constexpr (has<data_of, R>) {
    return identity<data_of<R>>();
  } else if constexpr (has<begin_of, const R>) {
    return identity<begin_of<const R>>();
  } else if constexpr (has<subscript_of, const R>) {
    return identity<subscript_of<const R>>();
  } else {
    return identity<R>();
  }
}
template <class R>
using element = typename decltype(find_element<R>())::type;

// An element of a braced list: a number, or a row. A list is real if any number in it is.
template <bool real>
struct item;
template <class N>
inline constexpr bool is_item = std::is_same_v<N, item<false>> || std::is_same_v<N, item<true>>;

template <class R>
constexpr bool holds_reals() {
  if constexpr (is_range<R> && !has<text_of, R>) {
    return holds_reals<element<R>>();
  } else {
    return std::is_same_v<R, item<true>> || (has<double_of, R> && !is_whole<R>);
  }
}

template <bool real>
struct item {
  template <class N, std::enable_if_t<std::is_integral_v<N>, int> = 0>
  item(N value)
      : number(static_cast<std::conditional_t<std::is_signed_v<N>, std::int64_t, std::uint64_t>>(
            value)) {}
  template <class N, std::enable_if_t<real && std::is_floating_point_v<N>, int> = 0>
  item(N value) : number(value) {}
  item(std::initializer_list<item> items) : row(items), is_row(true) {}
  template <class R, std::enable_if_t<is_range<R> && !has<text_of, R> && !has<key_of, R> &&
                                          (real || !holds_reals<R>()),
                                      int> = 0>
  item(const R &range) : is_row(true) {
    each(range, [&](const auto &value) { row.emplace_back(value); });
  }

  std::variant<std::int64_t, std::uint64_t, float, double, long double> number;
  std::vector<item> row;
  bool is_row = false;
};

// Braces prefer a std::initializer_list to any class, so a list is real only if it must be.
using whole_list = std::initializer_list<item<false>>;
struct real_list : std::vector<item<true>> {
  real_list(std::initializer_list<item<true>> items) : std::vector<item<true>>(items) {}
};
template <class List, class... Arguments>
using if_used =
    std::enable_if_t<std::is_same_v<List, whole_list> || (std::is_same_v<List, Arguments> || ...),
                     List *>;

// The type of a call on these arguments.
template <class... Arguments>
using number = std::conditional_t<(holds_reals<Arguments>() || ...), double, std::int64_t>;

// Whether R is numbers for a call in T, in up to `depth` dimensions. If not, it says why, once.
template <class T, class R, int depth>
constexpr bool is_usable() {
  if constexpr (has<text_of, R> || (std::is_array_v<R> && std::is_same_v<element<R>, char>)) {
    static_assert(sizeof(R) == 0, "bottleneck: a string is text, not numbers");
  } else if constexpr (has<key_of, R>) {
    static_assert(sizeof(R) == 0, "bottleneck: a set or a map does not keep the items' order");
  } else if constexpr (is_range<R> && depth == 0) {
    static_assert(sizeof(R) == 0, "bottleneck: a range stands where one number is needed");
  } else if constexpr (is_range<R>) {
    return is_usable<T, element<R>, depth - 1>();
  } else if constexpr (!is_item<R> && !has<double_of, R>) {
    static_assert(sizeof(R) == 0, "bottleneck: this argument does not hold numbers");
  } else if constexpr (is_whole<T> && holds_reals<R>()) {
    static_assert(sizeof(R) == 0, "bottleneck: this argument takes only integers");
  } else {
    return true;
  }
  return false;
}

template <class T, class R, int depth>
constexpr bool is_usable_range() {
  static_assert(is_range<R>,
                "bottleneck: this argument must be a range with a size, not a number or a pointer");
  if constexpr (is_range<R>) return is_usable<T, R, depth>();
  return false;
}

inline std::optional<std::size_t> place(std::int64_t index) {
  return index < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(index));
}

// Writes the element for "[index]". `columns` is 0 unless the argument came as rows.
[[noreturn]] inline void refuse(status code, std::int64_t index, std::string text,
                                std::size_t columns = 0) {
  const auto at = static_cast<std::size_t>(index);
  const std::string mark = "[index]";
  std::string subscript = columns ? "[" + std::to_string(at / columns) + "]" : "";
  subscript += "[" + std::to_string(columns ? at % columns : at) + "]";
  for (std::size_t found; (found = text.find(mark)) != std::string::npos;)
    text.replace(found, mark.size(), index < 0 ? "" : subscript);
  throw error(code, place(index), text);
}

inline void require_length(const std::string &name, std::size_t found, std::size_t wanted,
                           const char *unit = "elements") {
  if (found == wanted) return;
  refuse(status::bad_size, -1,
         name + " has " + std::to_string(found) + " " + unit + ", but needs " +
             std::to_string(wanted));
}

// An argument, as messages name it.
struct label {
  const char *name;
  status code;
  std::size_t columns = 0;
};

template <class T, class From>
T convert(const From &value, bool strict, const label &of, std::int64_t index = -1) {
  const auto require = [&](bool holds, const char *fault) {
    if (!holds) refuse(of.code, index, of.name + ("[index] " + std::string(fault)), of.columns);
  };
  if constexpr (!is_usable<T, From, 0>()) {
    return 0;
  } else if constexpr (is_item<From>) {
    require(!value.is_row, "must be one number");
    return std::visit(
        [&](auto held) -> T {
          if constexpr (is_whole<decltype(held)> || !is_whole<T>)
            return convert<T>(held, strict, of, index);
          return 0;
        },
        value.number);
  } else if constexpr (std::is_same_v<From, float>) {
    double wide = static_cast<double>(value);
    if (!strict) bottleneck_widen_f32(1, &value, &wide);
    return wide;
  } else {
    const T converted = static_cast<T>(value);
    constexpr int digits = std::numeric_limits<From>::digits;
    if constexpr (std::is_same_v<From, long double>) {
      require(converted != 0 || value == 0, "is too small for double, and would be 0");
      require(std::isfinite(converted) || !std::isfinite(value), "does not fit double");
    } else if constexpr (is_whole<From> && digits > std::numeric_limits<T>::digits) {
      const bool in_range = is_whole<T> ? (converted > 0) == (value > 0)
                                        : static_cast<double>(converted) < std::ldexp(1.0, digits);
      require(in_range && static_cast<From>(converted) == value,
              is_whole<T> ? "does not fit int64_t" : "does not fit double");
    }
    return converted;
  }
}

// A range as an array of T.
template <class T>
class input {
 public:
  input() = default;
  template <class R>
  input(const R &range, std::size_t n, bool strict, label of) {
    if constexpr (is_usable_range<T, R, 1>()) take(range, n, strict, of);
  }
  // `rows` of n, nested or one after another.
  template <class R>
  input(const R &range, std::size_t rows, std::size_t n, bool strict, label of) {
    if constexpr (is_usable_range<T, R, 2>()) {
      if constexpr (is_item<element<R>>) {
        if (length(range) == 0 || !begin(range)->is_row)
          take(range, rows * n, strict, of);
        else
          take_rows(range, rows, n, strict, of);
      } else if constexpr (is_range<element<R>>) {
        take_rows(range, rows, n, strict, of);
      } else {
        take(range, rows * n, strict, of);
      }
    }
  }

  const T *data() const noexcept { return borrowed_ ? borrowed_ : copy_.data(); }
  std::size_t columns() const noexcept { return columns_; }

  template <class R>
  void append(const R &range, bool strict, const label &of) {
    if constexpr (is_item<R>) {
      append(range.row, strict, of);
    } else {
      each(range, [&](const element<R> &value) {
        copy_.push_back(convert<T>(value, strict, of, static_cast<std::int64_t>(copy_.size())));
      });
    }
  }

 private:
  template <class R>
  void take(const R &range, std::size_t n, bool strict, const label &of) {
    if (length(range) != n) require_length(of.name, length(range), n);
    if constexpr (has<data_of, const R> && std::is_same_v<element<R>, T>) {
      borrowed_ = std::data(range);
    } else {
      copy_.reserve(n);
      append(range, strict, of);
    }
  }

  template <class R>
  void take_rows(const R &range, std::size_t rows, std::size_t n, bool strict, label of) {
    require_length(of.name, length(range), rows, "rows");
    of.columns = columns_ = n;
    std::size_t k = 0;
    each(range, [&](const auto &row) {
      append(row, strict, of);
      if (copy_.size() != (k + 1) * n)
        require_length(of.name + ("[" + std::to_string(k)) + "]", copy_.size() - k * n, n);
      k++;
    });
  }

  const T *borrowed_ = nullptr;
  std::vector<T> copy_;
  std::size_t columns_ = 0;
};

}  // namespace detail

// Borrows a contiguous range of std::int64_t. It takes no temporary but a span.
class counts_view {
 public:
  counts_view(const std::int64_t *data, std::size_t size) noexcept : data_(data), size_(size) {}
  template <class Range, class = decltype(std::data(std::declval<const Range &>()))>
  counts_view(const Range &range) noexcept : counts_view(std::data(range), std::size(range)) {}
  template <class Range, class = decltype(std::data(std::declval<const Range &>())),
            class = std::enable_if_t<!std::is_same_v<Range, counts_view> &&
                                     !detail::has<detail::span_of, Range>>>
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

// An optional count for each item: any range of integers, or a braced list. It borrows a named
// range or a span, which must outlive the call, and keeps a copy of any other temporary.
class optional_counts : public std::optional<counts_view> {
  using base = std::optional<counts_view>;
  using copy = std::vector<std::int64_t>;

 public:
  optional_counts() = default;
  optional_counts(std::nullopt_t) noexcept {}
  optional_counts(counts_view view) noexcept : base(view) {}
  optional_counts(std::initializer_list<std::int64_t> list) : optional_counts(copy(list)) {}
  template <class O, std::enable_if_t<std::is_same_v<O, base>, int> = 0>
  optional_counts(const O &view) noexcept : base(view) {}
  template <
      class R, class Range = std::remove_cv_t<std::remove_reference_t<R>>,
      std::enable_if_t<detail::is_range<Range> && !std::is_same_v<Range, counts_view>, int> = 0>
  optional_counts(R &&range) {
    if constexpr (!detail::is_usable<std::int64_t, Range, 1>()) {
    } else if constexpr (std::is_lvalue_reference_v<R>) {
      borrow(range, [at = std::addressof(range)]() -> const Range & { return *at; });
    } else if constexpr (detail::has<detail::span_of, Range>) {
      borrow(range, [range] { return range; });
    } else {
      using Element = detail::element<Range>;
      auto kept = std::make_shared<std::vector<Element>>();
      detail::each(range, [&](Element count) { kept->push_back(count); });
      read_ = reader([kept]() -> const std::vector<Element> & { return *kept; });
      if constexpr (std::is_same_v<Element, std::int64_t>)
        emplace(*kept);
      else
        emplace(nullptr, kept->size());
    }
  }

  // The counts as they are now, in `store` if they are not std::int64_t already.
  const std::int64_t *lend(const detail::label &of, bool is_upper, std::size_t n,
                           copy &store) const {
    if (!has_value()) return nullptr;
    const bool is_converted = !value().data() && read_;
    if (is_converted) store = read_(of, is_upper);
    const counts_view view = is_converted ? counts_view(store) : value();
    if (view.size() != n) detail::require_length(of.name, view.size(), n);
    if (n > 0 && !view.data())
      detail::refuse(status::bad_pointer, -1, of.name + std::string(" is null"));
    return view.data();
  }

 private:
  template <class Range, class Get>
  void borrow(const Range &range, [[maybe_unused]] Get get) {
    if constexpr (detail::has<detail::data_of, const Range> &&
                  std::is_same_v<detail::element<Range>, std::int64_t>) {
      emplace(std::data(range), std::size(range));
    } else {
      emplace(nullptr, detail::length(range));
      read_ = reader(get);
    }
  }

  template <class Get>
  static std::function<copy(const detail::label &, bool)> reader(Get get) {
    return [get](const detail::label &of, bool is_upper) {
      const auto &range = get();
      using Element = detail::element<std::remove_reference_t<decltype(range)>>;
      copy counts;
      detail::each(range, [&](Element count) {
        const bool is_none =
            is_upper && sizeof count >= 4 && count == std::numeric_limits<Element>::max();
        counts.push_back(is_none ? unbounded
                                 : detail::convert<std::int64_t>(
                                       count, true, of, static_cast<std::int64_t>(counts.size())));
      });
      return counts;
    };
  }

  std::function<copy(const detail::label &, bool)> read_;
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
  optional_counts lower = {}, upper = {};
  bool spend_leftover = false;
  bool strict = false;
  int threads = 1;  // -1: every core.
  optional_counts start = {};
  std::uint64_t max_steps = 0;  // 0: the default, 10^7.
  // If it throws, the walk stops, x holds the point reached, and the call throws the same.
  step_callback on_step = {};
  bool minimise = false;  // For choose: the values are times.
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
struct batch_solution {
  std::vector<std::int64_t> x;      // A row for each problem, one after another.
  std::vector<result<T>> problems;  // One that is refused has its status here, and zeros in x.
};

template <class T>
struct split_result {
  T finish;                          // When the last unit is done.
  T work;                            // The work that x does.
  T work_sooner;                     // The most that can be done earlier.
  std::optional<std::size_t> index;  // The first item that ends at `finish`.
};

struct divisors {
  double least, most;                // Any divisor between these gives x.
  std::optional<std::size_t> index;  // Who would get one more seat.
};

// The figures of split or apportion, with their x.
template <class Figures>
struct shares : Figures {
  std::vector<std::int64_t> x;
  std::vector<std::int8_t> tied;  // 1 for a tie won by the index, and -1 for one lost.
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

// One call of the C library.
namespace detail {

template <class T>
using c_result = std::conditional_t<is_whole<T>, bottleneck_result_i64, bottleneck_result_f64>;

template <class T, class ForIntegers, class ForDoubles>
constexpr auto pick([[maybe_unused]] ForIntegers i64, [[maybe_unused]] ForDoubles f64) {
  if constexpr (is_whole<T>) {
    return i64;
  } else {
    return f64;
  }
}

// The options in C's terms, and the way back from a status.
class call {
 public:
  call(std::size_t items, const options &given) : n(items), on_step_(given.on_step) {
    if (given.spend_leftover) o.flags |= BOTTLENECK_SPEND_LEFTOVER;
    if (given.minimise) o.flags |= BOTTLENECK_MINIMISE;
    if (given.strict) o.flags |= BOTTLENECK_STRICT;
    o.threads = given.threads;
    o.lower = given.lower.lend({"lower", status::bad_bounds}, false, n, copies_[0]);
    o.upper = given.upper.lend({"upper", status::bad_bounds}, true, n, copies_[1]);
    o.start = given.start.lend({"start", status::bad_start}, false, n, copies_[2]);
    o.max_steps = given.max_steps;
    o.on_step = on_step_ ? step : nullptr;
    o.user = this;
  }
  call(const call &) = delete;
  call &operator=(const call &) = delete;

  // Throws unless x was written.
  void require(bottleneck_status returned, std::int64_t index, std::size_t columns = 0) const {
    const status code = static_cast<status>(returned);
    if (returned >= 0 && code != status::infeasible) return;
    const char *text = status_message(code);
    if (code == status::bad_bounds && o.upper && o.upper[index] < 0)
      text = "upper[index] must be non-negative";
    if (code == status::bad_bounds && o.lower && o.lower[index] < 0)
      text = "lower[index] must be non-negative";
    if (code == status::infeasible && index < 0) text = infeasible;
    refuse(code, index, text, code == status::bad_a ? columns : 0);
  }

  // As `require`, where the answer may be unbounded.
  template <class T>
  void require(bottleneck_status returned, std::int64_t index, const input<T> &a, std::size_t m,
               const T *need = nullptr) const {
    bool is_unbounded = returned == BOTTLENECK_OVERFLOW, any_needed = false;
    for (std::size_t i = 0; is_unbounded && i < n; i++) {
      if (need && need[i] == 0) continue;
      any_needed = true;
      is_unbounded = !o.upper || o.upper[i] == unbounded;
      for (std::size_t k = 0; k < m; k++) is_unbounded = is_unbounded && a.data()[k * n + i] == 0;
    }
    if (is_unbounded)
      refuse(status::overflow, -1,
             any_needed ? "the objective is unbounded: every price is 0, and nothing is capped"
                        : "the objective is unbounded: a kit needs nothing");
    require(returned, index, a.columns());
  }

  std::int64_t first_bad_bound() const {
    for (std::size_t i = 0; i < n; i++) {
      const std::int64_t least = o.lower ? o.lower[i] : 0;
      if (least < 0 || (o.upper && o.upper[i] < least)) return static_cast<std::int64_t>(i);
    }
    return -1;
  }

  void rethrow() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

  const std::size_t n;
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  const char *infeasible = "the lower bounds cost more than b";

 private:
  static std::int32_t step(void *user, std::uint64_t count, std::size_t size,
                           const std::int64_t *x) noexcept {
    call &self = *static_cast<call *>(user);
    try {
      return self.on_step_(count, counts_view(x, size));
    } catch (...) {
      self.thrown_ = std::current_exception();
      return 1;
    }
  }

  std::vector<std::int64_t> copies_[3];
  const step_callback &on_step_;
  std::exception_ptr thrown_;
};

template <class Raw, class T = decltype(Raw::objective)>
result<T> figures(bottleneck_status returned, const Raw &r) {
  const auto next_budget = r.next_budget > 0 ? std::optional<T>(r.next_budget) : std::nullopt;
  return {static_cast<status>(returned),     r.objective, r.spent, next_budget,
          static_cast<std::size_t>(r.index), r.steps};
}

template <class T>
solution<T> join(const result<T> &found, std::vector<std::int64_t> &&x) {
  return {found, std::move(x)};
}

template <class T>
multi_solution<T> join(std::vector<result<T>> budgets, std::vector<std::int64_t> &&x) {
  const result<T> first = budgets.front();
  return {std::move(x), first.objective, first.index, std::move(budgets)};
}

template <class Figures>
shares<Figures> join(shares<Figures> found, std::vector<std::int64_t> &&x) {
  found.x = std::move(x);
  return found;
}

template <class T>
batch_solution<T> join(batch_solution<T> found, std::vector<std::int64_t> &&x) {
  found.x = std::move(x);
  return found;
}

// In place of x: the answer brings its own.
struct own {};

template <class X>
using if_output = std::enable_if_t<is_range<std::remove_reference_t<X>> ||
                                   std::is_pointer_v<std::remove_reference_t<X>>>;

// Where C writes x: the caller's range, or a copy if that is of another type or is also a bound.
template <class X>
class output {
  static constexpr bool is_own = std::is_same_v<X, own>;

  static constexpr bool is_writable() {
    if constexpr (is_own) {
    } else if constexpr (!is_usable_range<std::int64_t, std::remove_cv_t<X>, 1>()) {
    } else if constexpr (has<data_of, X>) {
      static_assert(std::is_assignable_v<data_of<X>, int>, "bottleneck: x must not be const");
      return std::is_assignable_v<data_of<X>, int>;
    } else {
      static_assert(!std::is_const_v<X>, "bottleneck: x must not be const");
      return !std::is_const_v<X>;
    }
    return false;
  }

 public:
  output(X &x, std::size_t n, const bottleneck_options &o) : x_(x) {
    if constexpr (is_writable()) {
      if (length(x) != n) require_length("x", length(x), n);
      if constexpr (has<data_of, X> && std::is_same_v<element<X>, std::int64_t>) {
        if (std::data(x) != o.lower && std::data(x) != o.upper) borrowed_ = std::data(x);
      }
    }
    if (!borrowed_) copy_.resize(n);
  }

  std::int64_t *data() noexcept { return borrowed_ ? borrowed_ : copy_.data(); }

  // For a call that may leave some of x as it was.
  void keep_contents() {
    if constexpr (is_writable()) {
      auto next = copy_.begin();
      if (!borrowed_) each(x_, [&](auto &&count) { *next++ = static_cast<std::int64_t>(count); });
    }
  }

  // `found`, with x where the caller wants it.
  template <class Found>
  auto deliver(Found found) {
    if constexpr (is_own) {
      return join(std::move(found), std::move(copy_));
    } else {
      if constexpr (is_writable()) {
        using Count = element<X>;
        for (const std::int64_t count : copy_) {
          if (static_cast<std::int64_t>(static_cast<Count>(count)) != count)
            refuse(status::overflow, -1, "a count of the answer is too large for the type of x");
        }
        auto next = copy_.begin();
        if (!borrowed_) each(x_, [&](auto &&count) { count = static_cast<Count>(*next++); });
      }
      return found;
    }
  }

 private:
  X &x_;
  std::int64_t *borrowed_ = nullptr;
  std::vector<std::int64_t> copy_;
};

// The solvers that take (n, c, a, b, o, x, r).
template <class T, class Solver, class C, class A, class B, class X>
auto run(Solver solver, const C &c, const A &a, const B &b, X &x, const options &o,
         const char *infeasible = nullptr) {
  call args(length(c), o);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, args.n, o.strict, {"a", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  output<X> out(x, args.n, args.o);
  c_result<T> r;
  const bottleneck_status returned =
      solver(args.n, rates.data(), prices.data(), budget, &args.o, out.data(), &r);
  if (infeasible) {
    args.infeasible = infeasible;
    args.require(returned, r.index);
  }
  args.require(returned, r.index, prices, 1);
  auto answer = out.deliver(figures(returned, r));
  args.rethrow();
  return answer;
}

template <class C, class A, class B, class X>
auto solve(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>(pick<T>(bottleneck_solve_i64, bottleneck_solve_f64), c, a, b, x, o);
}

template <class C, class A, class B, class X>
auto primal(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>(pick<T>(bottleneck_primal_i64, bottleneck_primal_f64), c, a, b, x, o);
}

template <class C, class A, class B, class X>
auto threshold(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>(pick<T>(bottleneck_threshold_i64, bottleneck_threshold_f64), c, a, b, x, o);
}

template <class C, class A, class B, class X>
auto min_budget(const C &c, const A &a, const B &target, X &&x, const options &o) {
  using T = number<C, A, B>;
  return run<T>(pick<T>(bottleneck_min_budget_i64, bottleneck_min_budget_f64), c, a, target, x, o,
                "no x reaches the target");
}

template <class C, class A, class B, class X>
auto equality(const C &c, const A &a, const B &b, X &&x, const options &o) {
  return run<std::int64_t>(
      bottleneck_equality_i64, c, a, b, x, o,
      o.lower ? "no x from the lower bounds up spends exactly b" : "no x spends exactly b");
}

// A range that is left out if it is empty.
template <class T, class R>
input<T> optional_input(const R &range, std::size_t n, bool strict, const label &of) {
  return length(range) > 0 ? input<T>(range, n, strict, of) : input<T>();
}

template <class C, class A, class Need, class Stock, class B, class X>
auto kits(const C &c, const A &a, const Need &need, const Stock &stock, const B &b, X &&x,
          const options &o) {
  using T = std::int64_t;
  call args(length(c), o);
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
  args.require(returned, r.index, prices, 1, needs.data());
  return out.deliver(figures(returned, r));
}

template <class C, class A, class B, class X>
auto solve_multi(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  call args(length(c), o);
  const std::size_t m = length(b);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, m, args.n, o.strict, {"a", status::bad_a}),
      budgets(b, m, o.strict, {"b", status::bad_b});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  std::vector<c_result<T>> raw(std::max<std::size_t>(m, 1), {0, 0, 0, -1, 0});
  const bottleneck_status returned =
      pick<T>(bottleneck_solve_multi_i64, bottleneck_solve_multi_f64)(
          args.n, m, rates.data(), prices.data(), budgets.data(), &args.o, out.data(), raw.data());
  args.require(returned, raw[0].index, prices, m);
  std::vector<result<T>> results;
  for (const auto &r : raw) results.push_back(figures(returned, r));
  return out.deliver(std::move(results));
}

template <class C, class A, class B, class Need, class Stock, class X>
auto plan(const C &c, const A &a, const B &b, const Need &need, const Stock &stock, X &&x,
          const options &o) {
  using T = number<C, A, B, Need, Stock>;
  call args(length(c), o);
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
  std::vector<c_result<T>> raw(std::max<std::size_t>(m, 1), {0, 0, 0, -1, 0});
  const bottleneck_status returned = pick<T>(bottleneck_plan_i64, bottleneck_plan_f64)(
      args.n, m, rates.data(), prices.data(), is_range<B> ? budgets.data() : &budget, needs.data(),
      stocks.data(), &args.o, out.data(), raw.data());
  const bool is_the_budget = !is_range<B> && returned == BOTTLENECK_BAD_B;
  args.require(returned, is_the_budget ? -1 : raw[0].index, prices, m, needs.data());
  if constexpr (is_range<B>) {
    std::vector<result<T>> results;
    for (const auto &r : raw) results.push_back(figures(returned, r));
    return out.deliver(std::move(results));
  } else {
    return out.deliver(figures(returned, raw[0]));
  }
}

// The length of a range's first row, or 0 if it holds numbers.
template <class R>
std::size_t row_length(const R &range) {
  std::optional<std::size_t> found;
  each(range, [&](const element<R> &row) {
    if constexpr (is_item<element<R>>) found = found.value_or(row.row.size());
    if constexpr (is_range<element<R>>) found = found.value_or(length(row));
  });
  return found.value_or(0);
}

template <class C, class A, class B, class X>
auto solve_batch(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  using Output = std::remove_reference_t<X>;
  const std::size_t count = length(b);
  std::size_t n = row_length(c) ? row_length(c) : row_length(a) ? row_length(a) : length(c);
  if (!std::is_same_v<Output, own> && count > 0 && length(x) >= count) n = length(x) / count;
  call args(n, o);
  const auto rows_in = [&](const auto &range) {
    const bool may_be_flat = !std::is_same_v<Output, own> && length(range) == count * n;
    return row_length(range) || may_be_flat ? count : 1;
  };
  const input<T> rates(c, rows_in(c), n, o.strict, {"c", status::bad_c}),
      prices(a, rows_in(a), n, o.strict, {"a", status::bad_a}),
      budgets(b, count, o.strict, {"b", status::bad_b});
  output<Output> out(x, count * n, args.o);
  out.keep_contents();
  std::vector<c_result<T>> raw(count);
  std::vector<bottleneck_status> statuses(count);
  const bottleneck_status returned =
      pick<T>(bottleneck_solve_batch_i64, bottleneck_solve_batch_f64)(
          count, n, rates.data(), rows_in(c) == 1 ? 0 : n, prices.data(), rows_in(a) == 1 ? 0 : n,
          budgets.data(), &args.o, out.data(), raw.data(), statuses.data());
  if (std::count(statuses.begin(), statuses.end(), returned) == 0)
    args.require(returned, returned == BOTTLENECK_BAD_BOUNDS ? args.first_bad_bound() : -1);
  batch_solution<T> found;
  found.problems.reserve(count);
  for (std::size_t k = 0; k < count; k++) found.problems.push_back(figures(statuses[k], raw[k]));
  if constexpr (std::is_same_v<Output, own>) {
    return out.deliver(std::move(found));
  } else {
    return out.deliver(std::move(found.problems));
  }
}

template <class First, class Value, class Price, class B, class X>
auto choose_flat(const First &first, const Value &value, const Price &price, const B &b, X &&x,
                 const options &o) {
  using T = number<Value, Price, B>;
  call args(std::max<std::size_t>(length(first), 1) - 1, o);
  const input<std::int64_t> starts(first, args.n + 1, true, {"first", status::bad_table});
  const auto choices = static_cast<std::size_t>(starts.data()[args.n]);
  const input<T> values(value, choices, o.strict, {"value", status::bad_value}),
      prices(price, choices, o.strict, {"price", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  output<std::remove_reference_t<X>> out(x, args.n, args.o);
  c_result<T> r;
  const bottleneck_status returned = pick<T>(bottleneck_choose_i64, bottleneck_choose_f64)(
      args.n, starts.data(), values.data(), prices.data(), budget, &args.o, out.data(), &r);
  if (returned == BOTTLENECK_BAD_A)
    refuse(status::bad_a, r.index, "price[index] must be non-negative and finite");
  args.infeasible = "the cheapest choices cost more than b";
  args.require(returned, r.index);
  return out.deliver(figures(returned, r));
}

// A choice's value and price, from a range of two or anything else that has two members.
template <class Choice>
auto as_pair(const Choice &choice) {
  if constexpr (is_item<Choice>) {
    return as_pair(choice.row);
  } else if constexpr (is_range<Choice>) {
    require_length("a choice", length(choice), 2);
    std::vector<element<Choice>> both;
    each(choice, [&](const element<Choice> &number) { both.push_back(number); });
    return std::pair(both[0], both[1]);
  } else {
    const auto &[value, price] = choice;
    return std::pair(value, price);
  }
}

template <class Table>
const auto &choices_of(const Table &table) {
  if constexpr (is_item<Table>) {
    return table.row;
  } else {
    static_assert(is_range<Table>, "bottleneck: each table must be a range of (value, price)");
    return table;
  }
}

template <class Tables, class B, class X>
auto choose(const Tables &tables, const B &b, X &&x, const options &o) {
  static_assert(!has<key_of, Tables>, "bottleneck: a set or a map does not keep the items' order");
  using Table = std::remove_reference_t<decltype(choices_of(std::declval<element<Tables>>()))>;
  using Pair = decltype(as_pair(std::declval<element<Table>>()));
  std::vector<std::int64_t> first = {0};
  std::vector<typename Pair::first_type> value;
  std::vector<typename Pair::second_type> price;
  each(tables, [&](const auto &table) {
    each(choices_of(table), [&](const auto &choice) {
      const Pair pair = as_pair(choice);
      value.push_back(pair.first), price.push_back(pair.second);
    });
    first.push_back(static_cast<std::int64_t>(value.size()));
  });
  return detail::choose_flat(first, value, price, b, x, o);
}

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
  call args(length(c), o);
  args.infeasible = "the items cannot do the work b: all are capped, or do none";
  const input<T> times(c, args.n, o.strict, {"c", status::bad_c}),
      works = optional_input<T>(a, args.n, o.strict, {"a", status::bad_a}),
      setups = optional_input<T>(setup, args.n, o.strict, {"setup", status::bad_setup});
  const T amount = convert<T>(b, o.strict, {"b", status::bad_b});
  return share_out(args, x, [&](std::int64_t *counts, std::int8_t *tied) {
    std::conditional_t<is_whole<T>, bottleneck_split_result_i64, bottleneck_split_result_f64> r;
    const bottleneck_status returned = pick<T>(bottleneck_split_i64, bottleneck_split_f64)(
        args.n, times.data(), works.data(), setups.data(), amount, &args.o, counts, tied, &r);
    args.require(returned, r.index);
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

template <class Weight, class Seats, class X>
auto apportion(const Weight &weight, const Seats &seats, method rule, X &&x, const options &o) {
  using T = number<Weight>;
  call args(length(weight), o);
  args.infeasible = "the bounds take more seats than there are, or leave some unplaced";
  const input<T> weights(weight, args.n, o.strict, {"weight", status::bad_weight});
  const auto house = convert<std::int64_t>(seats, true, {"seats", status::bad_b});
  return share_out(args, x, [&](std::int64_t *counts, std::int8_t *tied) {
    bottleneck_divisors r;
    const bottleneck_status returned = pick<T>(bottleneck_apportion_i64, bottleneck_apportion_f64)(
        args.n, weights.data(), house, static_cast<std::int32_t>(rule), &args.o, counts, tied, &r);
    if (returned == BOTTLENECK_BAD_B || returned == BOTTLENECK_TOO_LARGE)
      refuse(static_cast<status>(returned), -1, "seats must be from 0 to 10^14");
    args.require(returned, r.index);
    return divisors{r.least, r.most, place(r.index)};
  });
}

template <class C, class A, class B, class X>
auto check(const C &c, const A &a, const B &b, const X &x, const options &o) {
  using T = number<C, A, B>;
  call args(length(c), o);
  const input<T> rates(c, args.n, o.strict, {"c", status::bad_c}),
      prices(a, args.n, o.strict, {"a", status::bad_a});
  const T budget = convert<T>(b, o.strict, {"b", status::bad_b});
  const input<std::int64_t> point(x, args.n, true, {"x", status::overflow});
  std::vector<role> roles(args.n);
  c_result<T> r;
  const bottleneck_status returned = pick<T>(bottleneck_check_i64, bottleneck_check_f64)(
      args.n, rates.data(), prices.data(), budget, &args.o, point.data(),
      reinterpret_cast<std::int8_t *>(roles.data()), &r);
  if (returned < 0) args.require(returned, r.index);
  return verdict<T>{static_cast<status>(returned),    r.objective,    r.spent,
                    figures(returned, r).next_budget, place(r.index), std::move(roles)};
}

}  // namespace detail

// A braced list has no type to deduce, so each form is declared for whole lists and for real ones.
// clang-format off
#define BOTTLENECK_EACH2(M, L, p, q) M(L, p), M(L, q)
#define BOTTLENECK_EACH3(M, L, p, q, r) M(L, p), BOTTLENECK_EACH2(M, L, q, r)
#define BOTTLENECK_EACH4(M, L, p, q, r, s) BOTTLENECK_EACH2(M, L, p, q), BOTTLENECK_EACH2(M, L, r, s)
#define BOTTLENECK_EACH5(M, L, p, q, r, s, t) BOTTLENECK_EACH2(M, L, p, q), BOTTLENECK_EACH3(M, L, r, s, t)
#define BOTTLENECK_CLASS(L, p) class p##_type = L
#define BOTTLENECK_TYPE(L, p) p##_type
#define BOTTLENECK_PARAMETER(L, p) const p##_type &p
#define BOTTLENECK_FORMS(L, name, EACH, ...)                                                     \
  template <EACH(BOTTLENECK_CLASS, L, __VA_ARGS__),                                              \
            detail::if_used<L, EACH(BOTTLENECK_TYPE, L, __VA_ARGS__)> = nullptr>                 \
  auto name(EACH(BOTTLENECK_PARAMETER, L, __VA_ARGS__), const options &o = {}) {                 \
    return detail::name(__VA_ARGS__, detail::own(), o);                                          \
  }                                                                                              \
  template <EACH(BOTTLENECK_CLASS, L, __VA_ARGS__), class X, class = detail::if_output<X>,       \
            detail::if_used<L, EACH(BOTTLENECK_TYPE, L, __VA_ARGS__)> = nullptr>                 \
  auto name(EACH(BOTTLENECK_PARAMETER, L, __VA_ARGS__), X &&x, const options &o = {}) {          \
    return detail::name(__VA_ARGS__, x, o);                                                      \
  }
#define BOTTLENECK_SOLVER(name, count, ...)                                                      \
  BOTTLENECK_FORMS(detail::whole_list, name, BOTTLENECK_EACH##count, __VA_ARGS__)                \
  BOTTLENECK_FORMS(detail::real_list, name, BOTTLENECK_EACH##count, __VA_ARGS__)
#define BOTTLENECK_SHORT_SPLIT(L, name)                                                          \
  template <class C = L, class B, detail::if_used<L, C> = nullptr>                               \
  auto name(const C &c, const B &b, const options &o = {}) {                                     \
    return detail::name(c, detail::whole_list(), detail::whole_list(), b, detail::own(), o);     \
  }
// clang-format on

// Each solver has two forms:
//
//     name(arguments..., options = {})      returns a solution with its own x
//     name(arguments..., x, options = {})   writes into x and returns a result. Given contiguous
//                                           ranges of the call's type, it copies none of them.

// The most that the budget b buys: the least optimal x.
BOTTLENECK_SOLVER(solve, 3, c, a, b)

// The least x that reaches the target. `spent` is the budget that it needs.
BOTTLENECK_SOLVER(min_budget, 3, c, a, target)

// As solve, within every budget in b. `a` has a row of prices for each, nested or one after
// another. The form that writes into x returns a vector with a result for each budget.
BOTTLENECK_SOLVER(solve_multi, 3, c, a, b)

// The most whole kits. Integers only. An empty stock, or {}, means that nothing is on hand.
BOTTLENECK_SOLVER(kits, 5, c, a, need, stock, b)

// As solve, or as solve_multi if b is a range, with recipes and stock. Either may be {}.
BOTTLENECK_SOLVER(plan, 5, c, a, b, need, stock)

// One choice from each table, which is a range of pairs or structs of (value, price). The flat form
// has the tables end to end, as in C.
BOTTLENECK_SOLVER(choose, 2, tables, b)
BOTTLENECK_SOLVER(choose_flat, 4, first, value, price, b)

// As solve, for each budget in b. c and a each have a nested row for each problem, or are one row
// for all. The form that writes into x takes rows one after another too, and returns a vector with
// a result for each problem. Only a fault of the call itself throws.
BOTTLENECK_SOLVER(solve_batch, 3, c, a, b)

// Splits the work b to finish soonest. A unit takes the time c and does the work a, after a setup.
// a and setup may each be {}, or both be left out: split(c, b).
BOTTLENECK_SOLVER(split, 4, c, a, setup, b)
BOTTLENECK_SHORT_SPLIT(detail::whole_list, split)
BOTTLENECK_SHORT_SPLIT(detail::real_list, split)

// The same from speeds or capacities, in double. A speed of 0 gets nothing.
BOTTLENECK_SOLVER(split_by_speed, 4, speed, a, setup, b)
BOTTLENECK_SHORT_SPLIT(detail::real_list, split_by_speed)
BOTTLENECK_SHORT_SPLIT(detail::whole_list, split_by_speed)

// Seats in proportion to the weights, by a rule such as method::webster.
BOTTLENECK_SOLVER(apportion, 3, weight, seats, rule)

// An optimal x that spends exactly b. Integers only.
BOTTLENECK_SOLVER(equality, 3, c, a, b)

// The paper's Primal and Threshold algorithms, step by step.
BOTTLENECK_SOLVER(primal, 3, c, a, b)
BOTTLENECK_SOLVER(threshold, 3, c, a, b)

// Judges any x. An infeasible x gets a verdict, not an exception.
template <class C = detail::whole_list, class A = detail::whole_list, class B,
          class X = std::initializer_list<std::int64_t>>
auto check(const C &c, const A &a, B b, const X &x, const options &o = {}) {
  return detail::check(c, a, b, x, o);
}
template <class C = detail::real_list, class A = detail::real_list, class B,
          class X = std::initializer_list<std::int64_t>,
          detail::if_used<detail::real_list, C, A> = nullptr>
auto check(const C &c, const A &a, B b, const X &x, const options &o = {}) {
  return detail::check(c, a, b, x, o);
}

#undef BOTTLENECK_EACH2
#undef BOTTLENECK_EACH3
#undef BOTTLENECK_EACH4
#undef BOTTLENECK_EACH5
#undef BOTTLENECK_CLASS
#undef BOTTLENECK_TYPE
#undef BOTTLENECK_PARAMETER
#undef BOTTLENECK_FORMS
#undef BOTTLENECK_SOLVER
#undef BOTTLENECK_SHORT_SPLIT

}  // namespace bottleneck

#endif
