// The number type of a call, braced lists, and the conversion of one number to C's.
#ifndef BOTTLENECK_DETAIL_NUMBERS_HPP
#define BOTTLENECK_DETAIL_NUMBERS_HPP

#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "visit.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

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

// Whether R can be read without a guess. If not, it says why.
template <class R>
constexpr bool has_known_layout() {
  if constexpr (needs_a_guess<R>()) {
    static_assert(sizeof(R) == 0,
                  "bottleneck: this type has rows or strides that cannot be read: give a copy in "
                  "std::vectors");
  } else if constexpr (fixed_rank<const R> > 2 && !is_range<const R>) {
    static_assert(sizeof(R) == 0, "bottleneck: this argument has more than two dimensions");
  } else {
    return true;
  }
  return false;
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
    if constexpr (has_known_layout<R>())
      each(range, [&](const element<R> &value) { row.emplace_back(value); }, "a row in braces");
  }
  template <class R, std::enable_if_t<is_lazy<R>(), int> = 0,
            std::enable_if_t<real || !holds_reals<bare<evaluation_of<R>>>(), int> = 0>
  item(const R &expression) : item(expression.eval()) {}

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
  if constexpr (!has_known_layout<R>()) {
  } else if constexpr (has<text_of, R> ||
                       (std::is_array_v<R> && std::is_same_v<element<R>, char>)) {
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
  if constexpr (is_range<R>) {
    return is_usable<T, R, depth>();
  } else if constexpr (has_known_layout<R>()) {
    static_assert(
        sizeof(R) == 0,
        "bottleneck: this argument must be a range with a size, not a number or a pointer");
  }
  return false;
}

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

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
