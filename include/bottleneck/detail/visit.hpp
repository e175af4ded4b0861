// Visits a range's elements in order, and finds out whether its memory can stand for it. Neither
// data() nor size() is taken on trust: a view may give its parent's, and a sparse range skips
// zeros.
#ifndef BOTTLENECK_DETAIL_VISIT_HPP
#define BOTTLENECK_DETAIL_VISIT_HPP

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "ranges.hpp"
#include "refuse.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

// How a table is walked. In `line`, anything but one row or one column is refused.
enum class order { line, by_rows, by_columns };

struct shape {
  std::size_t rows, columns;

  bool is_vector() const { return rows <= 1 || columns <= 1; }
};

[[noreturn]] inline void refuse_shape(const std::string &name, shape found, shape wanted) {
  refuse(status::bad_size, -1,
         name + " has " + std::to_string(found.rows) + " rows of " + std::to_string(found.columns) +
             ", but needs " + std::to_string(wanted.rows) + " of " +
             std::to_string(wanted.columns));
}

template <class R>
std::size_t cell_count(const R &range) {
  std::size_t count = 1;
  for (axis d = 0; d < rank_of(range); d++) count *= static_cast<std::size_t>(extent_of(range, d));
  return count;
}

// Whether all its elements lie along one dimension.
template <class R>
bool is_line([[maybe_unused]] const R &range) {
  std::size_t long_sides = 0;
  if constexpr (is_shaped<R>) {
    for (axis d = 0; d < rank_of(range); d++) long_sides += extent_of(range, d) > 1;
  }
  return long_sides <= 1;
}

// Its rows and columns. Where there is no way to read those, it must be a line.
template <class R>
shape shape_of(const R &range, const char *name) {
  const auto extent = [&](axis d) { return static_cast<std::size_t>(extent_of(range, d)); };
  const std::size_t rank = rank_of(range);
  if (rank == 2 && has_cells<const R>()) return {extent(0), extent(1)};
  if (rank > 2 && !(is_line(range) && reading_of<const R>() == reading::iterators)) {
    refuse(status::bad_size, -1,
           name + (" has " + std::to_string(rank)) + " dimensions, but may have at most 2");
  }
  if (!is_line(range))
    refuse(status::bad_size, -1,
           name + std::string(" has rows, but no (row, column) to read them"));
  return {1, cell_count(range)};
}

template <class R, class Visit>
void each_cell(R &range, Visit &visit, const char *name, shape table, bool by_columns) {
  const auto at = [&](std::size_t i, std::size_t j) -> decltype(auto) {
    return cell(range, index_at(range, 0, i), index_at(range, 1, j), choice<9>());
  };
  if (table.rows == 0 || table.columns == 0) return;
  if constexpr (has<data_of, R> && std::is_lvalue_reference_v<cell_of<R>>) {
    if (std::less<const void *>()(std::addressof(at(0, 0)), std::data(range)))
      refuse(status::bad_pointer, -1, name + std::string(" must have indices that start at 0"));
  }
  for (std::size_t outer = 0; outer < (by_columns ? table.columns : table.rows); outer++) {
    for (std::size_t inner = 0; inner < (by_columns ? table.rows : table.columns); inner++)
      visit(by_columns ? at(inner, outer) : at(outer, inner));
  }
}

template <class R, class Visit>
void each_iterated(R &range, Visit &visit, [[maybe_unused]] const char *name) {
  if constexpr (!has<begin_of, R>) {
    bare<R> view = range;
    each_iterated(view, visit, name);
  } else if constexpr (has<size_of, R>) {
    const auto size = static_cast<std::size_t>(std::size(range));
    std::size_t count = 0;
    auto at = begin(range);
    const auto last = end(range);
    for (; count < size && at != last; ++at, ++count) visit(*at);
    if (count < size || at != last) {
      refuse(status::bad_size, -1,
             name + (" has the size " + std::to_string(size)) + ", but its iterators visit " +
                 (count < size ? std::to_string(count) : "more") + ": give a dense copy");
    }
  } else {
    for (auto at = begin(range); at != end(range); ++at) visit(*at);
  }
}

template <class R, class Visit>
void each(R &range, Visit visit, [[maybe_unused]] const char *name,
          [[maybe_unused]] order walk = order::line) {
  if constexpr (is_shaped<R>) {
    const shape table = shape_of(range, name);
    if (walk == order::line && !table.is_vector())
      refuse_shape(name, table, {1, table.rows * table.columns});
    if constexpr (has_cells<R>()) {
      if (rank_of(range) == 2)
        return each_cell(range, visit, name, table, walk == order::by_columns);
    }
  }
  constexpr reading how = reading_of<R>();
  if constexpr (how == reading::iterators) {
    each_iterated(range, visit, name);
  } else if constexpr (how == reading::calls) {
    const auto size = static_cast<std::size_t>(std::size(range));
    for (std::size_t i = 0; i < size; i++) visit(range(index_at(range, 0, i)));
  } else if constexpr (how == reading::subscripts) {
    for (decltype(range.size()) i = 0; i < range.size(); i++) visit(range[i]);
  } else if constexpr (how == reading::memory) {
    for (decltype(std::size(range)) i = 0; i < std::size(range); i++) visit(std::data(range)[i]);
  }
}

template <class R>
std::size_t length(const R &range) {
  std::size_t count = 0;
  if constexpr (is_shaped<R>) {
    count = cell_count(range);
  } else if constexpr (has<size_of, const R>) {
    count = static_cast<std::size_t>(std::size(range));
  } else {
    each(range, [&](const auto &) { count++; }, "an argument");
  }
  return count;
}

// Whether its iterators are known to walk through memory, so that their two ends say all.
template <class R>
constexpr bool has_contiguous_iterators() {
  if constexpr (reading_of<R>() == reading::iterators) {
    if constexpr (has<begin_of, R> && has<size_of, R>) {
      using Iterator = iterator_of<R>;
      return std::is_same_v<Iterator, decltype(end(std::declval<R &>()))> &&
             (std::is_pointer_v<Iterator> || has<span_of, R> ||
              std::is_same_v<Iterator, typename std::vector<element<R>>::iterator> ||
              std::is_same_v<Iterator, typename std::vector<element<R>>::const_iterator>);
    }
  }
  return false;
}

// Whether `each` would visit data()[0], data()[1] and so on.
template <class R>
bool is_packed(R &range, const char *name, order walk = order::line) {
  const void *const first = std::data(range);
  if constexpr (has_contiguous_iterators<R>()) {
    bool is_flat = true;
    if constexpr (is_shaped<R>) is_flat = rank_of(range) == 1;
    const auto size = static_cast<std::ptrdiff_t>(std::size(range));
    if (is_flat && end(range) - begin(range) == size)
      return size == 0 || std::addressof(*begin(range)) == first;
  } else if constexpr (reading_of<R>() == reading::memory && !is_shaped<R>) {
    return true;
  }
  bool holds = true;
  const auto *next = static_cast<const element<R> *>(first);
  const auto is_next = [&](const auto &value) {
    holds = holds && static_cast<const void *>(std::addressof(value)) == next++;
  };
  each(range, is_next, name, walk);
  return holds;
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
