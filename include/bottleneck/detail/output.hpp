// Where C writes x, and how it reaches the caller. It follows the result types of bottleneck.hpp.
#ifndef BOTTLENECK_DETAIL_OUTPUT_HPP
#define BOTTLENECK_DETAIL_OUTPUT_HPP

#include <cstdint>
#include <utility>
#include <vector>

#include "input.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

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

inline batch_shares join(batch_shares found, std::vector<std::int64_t> &&x) {
  found.x = std::move(x);
  return found;
}

template <class T>
runs<T> join(runs<T> found, std::vector<std::int64_t> &&x) {
  found.x = std::move(x);
  return found;
}

// In place of x: the answer brings its own.
struct own {};

template <class X>
using if_output = std::enable_if_t<is_range<std::remove_reference_t<X>> ||
                                   std::is_pointer_v<std::remove_reference_t<X>>>;

// Where C writes x: the caller's range, or a copy if that has gaps, has another type, or is a
// bound.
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
  output(X &x, std::size_t n, const bottleneck_options &o, std::size_t rows = 1) : x_(x) {
    if constexpr (is_writable()) {
      walk_ = require_shape(x, "x", rows, n);
      if constexpr (has<data_of, X> && std::is_same_v<element<X>, std::int64_t>) {
        const bool is_a_bound = std::data(x) == o.lower || std::data(x) == o.upper;
        if (!is_a_bound && is_packed(x, "x", walk_)) borrowed_ = std::data(x);
      }
      // A range that cannot be walked to its end is refused before any of it is written.
      if (!borrowed_) each(x, [](auto &&) {}, "x", walk_);
    }
    if (!borrowed_) copy_.resize(rows * n);
  }

  std::int64_t *data() noexcept { return borrowed_ ? borrowed_ : copy_.data(); }

  // For a call that may leave some of x as it was.
  void keep_contents() {
    if constexpr (is_writable()) {
      auto next = copy_.begin();
      if (!borrowed_)
        each(x_, [&](auto &&count) { *next++ = static_cast<std::int64_t>(count); }, "x", walk_);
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
        if (!borrowed_)
          each(x_, [&](auto &&count) { count = static_cast<Count>(*next++); }, "x", walk_);
      }
      return found;
    }
  }

 private:
  X &x_;
  order walk_ = order::line;
  std::int64_t *borrowed_ = nullptr;
  std::vector<std::int64_t> copy_;
};

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
