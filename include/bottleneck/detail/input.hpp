// An argument as an array that C can read: the caller's own memory, or a copy.
#ifndef BOTTLENECK_DETAIL_INPUT_HPP
#define BOTTLENECK_DETAIL_INPUT_HPP

#include <cstdint>
#include <string>
#include <vector>

#include "numbers.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

// Requires `rows` of n numbers, and gives the order in which to read them. A matrix of the right
// shape is never transposed, so a square one has them in its rows.
template <class R>
order require_shape(const R &range, const char *name, std::size_t rows, std::size_t n) {
  if constexpr (is_shaped<R>) {
    const shape found = shape_of(range, name);
    if (found.rows == rows && found.columns == n) return order::by_rows;
    if (found.rows == n && found.columns == rows) return order::by_columns;
    if (!found.is_vector()) refuse_shape(name, found, {rows, n});
  }
  if (length(range) != rows * n) require_length(name, length(range), rows * n);
  return order::line;
}

// A range as an array of T.
template <class T>
class input {
 public:
  input() = default;
  template <class R>
  input(const R &range, std::size_t n, bool strict, label of) {
    if constexpr (is_usable_range<T, R, 1>()) take(range, 1, n, strict, of);
  }
  // `rows` of n: a matrix, nested, or one after another.
  template <class R>
  input(const R &range, std::size_t rows, std::size_t n, bool strict, label of) {
    if constexpr (is_usable_range<T, R, 2>()) {
      if constexpr (is_item<element<R>>) {
        if (length(range) == 0 || !begin(range)->is_row)
          take(range, rows, n, strict, of);
        else
          take_rows(range, rows, n, strict, of);
      } else if constexpr (is_range<element<R>>) {
        take_rows(range, rows, n, strict, of);
      } else {
        take(range, rows, n, strict, of);
      }
    }
  }

  const T *data() const noexcept { return borrowed_ ? borrowed_ : copy_.data(); }
  std::size_t columns() const noexcept { return columns_; }

  template <class R>
  void append(const R &range, bool strict, const label &of, order walk = order::line) {
    if constexpr (is_item<R>) {
      append(range.row, strict, of);
    } else {
      each(
          range,
          [&](const element<R> &value) {
            copy_.push_back(convert<T>(value, strict, of, static_cast<std::int64_t>(copy_.size())));
          },
          of.name, walk);
    }
  }

 private:
  template <class R>
  void take(const R &range, std::size_t rows, std::size_t n, bool strict, label of) {
    const order walk = require_shape(range, of.name, rows, n);
    if (rows > 1 && walk == order::by_rows) of.columns = columns_ = n;
    if constexpr (has<data_of, const R> && std::is_same_v<element<R>, T>) {
      if (is_packed(range, of.name, walk)) borrowed_ = std::data(range);
      if (borrowed_) return;
    }
    copy_.reserve(rows * n);
    append(range, strict, of, walk);
  }

  template <class R>
  void take_rows(const R &range, std::size_t rows, std::size_t n, bool strict, label of) {
    require_length(of.name, length(range), rows, "rows");
    of.columns = columns_ = n;
    std::size_t k = 0;
    each(
        range,
        [&](const auto &row) {
          append(row, strict, of);
          if (copy_.size() != (k + 1) * n)
            require_length(of.name + ("[" + std::to_string(k)) + "]", copy_.size() - k * n, n);
          k++;
        },
        of.name);
  }

  const T *borrowed_ = nullptr;
  std::vector<T> copy_;
  std::size_t columns_ = 0;
};

// A range that is left out if it is empty.
template <class T, class R>
input<T> optional_input(const R &range, std::size_t n, bool strict, const label &of) {
  return length(range) > 0 ? input<T>(range, n, strict, of) : input<T>();
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
