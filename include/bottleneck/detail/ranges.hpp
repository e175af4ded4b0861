// What an argument's type holds, and how to visit its elements. The container says where each
// element lies: data() alone is never taken as proof that they are side by side.
#ifndef BOTTLENECK_DETAIL_RANGES_HPP
#define BOTTLENECK_DETAIL_RANGES_HPP

#include <cstddef>
#include <iterator>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace bottleneck::detail {

template <template <class> class Probe, class R, class = void>
inline constexpr bool has = false;
template <template <class> class Probe, class R>
inline constexpr bool has<Probe, R, std::void_t<Probe<R>>> = true;

template <class T>
using bare = std::remove_cv_t<std::remove_reference_t<T>>;

// std::valarray has free functions for these, which only a plain call finds.
using std::begin;
using std::end;

template <class R>
using data_of = decltype(*std::data(std::declval<R &>()));
template <class R>
using size_of = decltype(std::size(std::declval<R &>()));
template <class R>
using iterator_of = decltype(begin(std::declval<R &>()));
template <class R>
using begin_of = decltype(*begin(std::declval<R &>()));
template <class R>
using subscript_of = decltype(std::declval<R &>()[std::declval<R &>().size()]);
template <class R>
using key_of = typename R::key_type;
template <class R>
using text_of = typename R::traits_type;
template <class R>
using span_of = decltype(R::extent + 0);
template <class N>
using double_of = decltype(static_cast<double>(std::declval<const N &>()));

// The rows and columns of a matrix, as Eigen, Armadillo, Blaze, uBLAS and mdspan give them.
struct shape {
  std::size_t rows, columns;

  template <class Rows, class Columns>
  shape(Rows down, Columns across)
      : rows(static_cast<std::size_t>(down)), columns(static_cast<std::size_t>(across)) {}
  bool is_vector() const { return rows <= 1 || columns <= 1; }
};
template <class M>
auto shape_of(const M &m) -> decltype(shape(m.rows(), m.cols())) {
  return {m.rows(), m.cols()};
}
template <class M>
auto shape_of(const M &m) -> decltype(shape(m.n_rows, m.n_cols)) {
  return {m.n_rows, m.n_cols};
}
template <class M>
auto shape_of(const M &m) -> decltype(shape(m.rows(), m.columns())) {
  return {m.rows(), m.columns()};
}
template <class M>
auto shape_of(const M &m) -> decltype(shape(m.size1(), m.size2())) {
  return {m.size1(), m.size2()};
}
template <class M, std::enable_if_t<M::rank() == 2, int> = 0>
auto shape_of(const M &m) -> decltype(shape(m.extent(0), m.extent(1))) {
  return {m.extent(0), m.extent(1)};
}

template <class M>
using cell_of =
    decltype(shape_of(std::declval<M &>()), std::declval<M &>()(std::size_t(), std::size_t()));
template <class R>
inline constexpr bool is_matrix = has<cell_of, R>;

// A matrix is asked nothing else: Eigen's stop the compiler if asked for iterators.
template <class R>
constexpr bool find_range() {
  if constexpr (is_matrix<R>) {
    return true;
  } else {
    return has<data_of, R> || has<begin_of, R> || has<subscript_of, R>;
  }
}
template <class R>
inline constexpr bool is_range = find_range<R>();
template <class N>
inline constexpr bool is_whole = std::numeric_limits<N>::is_integer;

// The type that a matrix counts in. Eigen's is signed.
template <class M>
auto index_like(const M &m) {
  if constexpr (has<size_of, const M>) {
    return std::size(m);
  } else {
    return std::size_t();
  }
}

// Visits a matrix row by row, or column by column if `is_transposed`.
template <class R, class Visit>
void each(R &range, Visit visit, [[maybe_unused]] bool is_transposed = false) {
  if constexpr (is_matrix<R>) {
    const auto [rows, columns] = shape_of(range);
    const auto at = [&](std::size_t row, std::size_t column) {
      using Index = decltype(index_like(range));
      visit(range(static_cast<Index>(row), static_cast<Index>(column)));
    };
    for (std::size_t outer = 0; outer < (is_transposed ? columns : rows); outer++) {
      for (std::size_t inner = 0; inner < (is_transposed ? rows : columns); inner++)
        is_transposed ? at(inner, outer) : at(outer, inner);
    }
  } else if constexpr (has<begin_of, R>) {
    for (auto at = begin(range); at != end(range); ++at) visit(*at);
  } else if constexpr (has<begin_of, bare<R>>) {
    // A view such as std::views::filter can be walked only where it is not const.
    bare<R> view = range;
    each(view, visit);
  } else if constexpr (has<subscript_of, R>) {
    for (decltype(range.size()) i = 0; i < range.size(); i++) visit(range[i]);
  } else if constexpr (has<data_of, R>) {
    for (decltype(std::size(range)) i = 0; i < std::size(range); i++) visit(std::data(range)[i]);
  }
}

template <class R>
std::size_t length(const R &range) {
  std::size_t count = 0;
  if constexpr (is_matrix<const R>) {
    count = shape_of(range).rows * shape_of(range).columns;
  } else if constexpr (has<size_of, const R>) {
    count = static_cast<std::size_t>(std::size(range));
  } else {
    each(range, [&](const auto &) { count++; });
  }
  return count;
}

template <class T>
struct identity {
  using type = bare<T>;
};

template <class R>
auto find_element() {
  if constexpr (has<data_of, R>) {
    return identity<data_of<R>>();
  } else if constexpr (is_matrix<const R>) {
    return identity<cell_of<const R>>();
  } else if constexpr (has<begin_of, const R>) {
    return identity<begin_of<const R>>();
  } else if constexpr (has<begin_of, R>) {
    return identity<begin_of<R>>();
  } else if constexpr (has<subscript_of, const R>) {
    return identity<subscript_of<const R>>();
  } else {
    return identity<R>();
  }
}
template <class R>
using element = typename decltype(find_element<R>())::type;

// Whether the type alone shows that its elements are side by side.
template <class R>
constexpr bool is_always_packed() {
  if constexpr (is_matrix<R>) {
    return false;
  } else if constexpr (has<begin_of, R>) {
    return std::is_pointer_v<iterator_of<R>> || has<span_of, R> ||
           std::is_same_v<iterator_of<const R>, typename std::vector<element<R>>::const_iterator>;
  } else {
    return !has<subscript_of, R>;
  }
}

// Whether `each` would visit data()[0], data()[1] and so on.
template <class R>
bool is_packed([[maybe_unused]] R &range, [[maybe_unused]] bool is_transposed = false) {
  bool holds = true;
  if constexpr (!is_always_packed<R>()) {
    const void *const first = std::data(range);
    const auto *next = static_cast<const element<R> *>(first);
    each(
        range,
        [&](const auto &value) {
          holds = holds && static_cast<const void *>(std::addressof(value)) == next++;
        },
        is_transposed);
  }
  return holds;
}

}  // namespace bottleneck::detail

#endif
