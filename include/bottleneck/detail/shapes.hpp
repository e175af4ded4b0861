// The dimensions of a matrix or a tensor, and its elements by their indices. Each library has its
// own words for these, and one whose words are not here is refused.
#ifndef BOTTLENECK_DETAIL_SHAPES_HPP
#define BOTTLENECK_DETAIL_SHAPES_HPP

#include <array>
#include <cstddef>

#include "probes.hpp"

namespace bottleneck::detail {

// So narrow that it converts to each library's own type without a warning.
using axis = unsigned char;

// Among overloads that take one of these, the call with `choice<9>()` picks the highest that fits.
template <int priority>
struct choice : choice<priority - 1> {};
template <>
struct choice<0> {};

// A tensor's number of dimensions, and its length along each. The length's type is that of an
// index.
// clang-format off
template <class R> auto tensor_rank(const R &r, choice<4>) -> decltype(std::size(r.shape())) { return std::size(r.shape()); }
template <class R> auto tensor_rank(const R &r, choice<3>) -> decltype(+r.rank()) { return r.rank(); }
template <class R> auto tensor_rank(const R &, choice<2>) -> decltype(+R::rank) { return R::rank; }
template <class R> auto tensor_rank(const R &r, choice<1>) -> decltype(+r.ndim()) { return r.ndim(); }

template <class R> auto tensor_extent(const R &r, axis d, choice<4>) -> decltype(+r.extent(d)) { return r.extent(d); }
template <class R> auto tensor_extent(const R &r, axis d, choice<3>) -> decltype(+r.dimension(d)) { return r.dimension(d); }
template <class R> auto tensor_extent(const R &r, axis d, choice<2>) -> decltype(+r.shape()[d]) { return r.shape()[d]; }
template <class R> auto tensor_extent(const R &r, axis d, choice<1>) -> decltype(+r.shape(d)) { return r.shape(d); }

// The same for a matrix.
template <class R> auto matrix_extent(const R &r, axis d, choice<6>) -> decltype(r.nrows() * r.ncols()) { return d ? r.ncols() : r.nrows(); }
template <class R> auto matrix_extent(const R &r, axis d, choice<5>) -> decltype(r.nr() * r.nc()) { return d ? r.nc() : r.nr(); }
template <class R> auto matrix_extent(const R &r, axis d, choice<4>) -> decltype(r.rows() * r.cols()) { return d ? r.cols() : r.rows(); }
template <class R> auto matrix_extent(const R &r, axis d, choice<3>) -> decltype(r.rows() * r.columns()) { return d ? r.columns() : r.rows(); }
template <class R> auto matrix_extent(const R &r, axis d, choice<2>) -> decltype(r.size1() * r.size2()) { return d ? r.size2() : r.size1(); }
template <class R> auto matrix_extent(const R &r, axis d, choice<1>) -> decltype(r.n_rows * r.n_cols) { return d ? r.n_cols : r.n_rows; }

// The first index along a dimension, which is not always 0 in Blitz and Kokkos.
template <class R> auto origin(const R &r, axis d, choice<2>) -> decltype(r.lbound(d) * 1) { return r.lbound(d); }
template <class R, std::enable_if_t<!has<begin_of, R>, int> = 0>
auto origin(const R &r, axis d, choice<1>) -> decltype(r.begin(d) * 1) { return r.begin(d); }
template <class R> int origin(const R &, axis, choice<0>) { return 0; }

// The rank where the type fixes it, or else -1. xtensor writes the largest number for that.
template <class R, int rank = int(R::rank())> constexpr int constant_rank(choice<3>) { return rank; }
template <class R, int rank = int(+R::rank)> constexpr int constant_rank(choice<2>) { return rank; }
template <class R, int rank = int(R::NumIndices)> constexpr int constant_rank(choice<1>) { return rank; }
template <class R> constexpr int constant_rank(choice<0>) { return -1; }
// clang-format on

template <class R>
using tensor_of = decltype(tensor_rank(std::declval<R &>(), choice<9>()),
                           tensor_extent(std::declval<R &>(), 0, choice<9>()));
template <class R>
using matrix_of = decltype(matrix_extent(std::declval<R &>(), 0, choice<9>()));
// Armadillo's cubes are matrices with one more member.
template <class R>
using slices_of = decltype(+std::declval<R &>().n_slices);

template <class R>
inline constexpr bool has_extents = has<tensor_of, R> || has<matrix_of, R>;

template <class R>
inline constexpr int fixed_rank = has<tensor_of, R>   ? constant_rank<bare<R>>(choice<9>())
                                  : has<slices_of, R> ? -1
                                  : has<matrix_of, R> ? 2
                                                      : 1;

template <class R>
std::size_t rank_of([[maybe_unused]] const R &r) {
  if constexpr (has<tensor_of, const R>) {
    return static_cast<std::size_t>(tensor_rank(r, choice<9>()));
  } else if constexpr (has<slices_of, const R>) {
    return r.n_slices == 1 ? 2 : 3;
  } else {
    return 2;
  }
}

template <class R, std::enable_if_t<has_extents<const R>, int> = 0>
auto extent_of(const R &r, axis d) {
  if constexpr (has<tensor_of, const R>) {
    return tensor_extent(r, d, choice<9>());
  } else if constexpr (has<slices_of, const R>) {
    return d == 2 ? r.n_slices : matrix_extent(r, d, choice<9>());
  } else {
    return matrix_extent(r, d, choice<9>());
  }
}

// The index of the element at this place from 0, in the type that R takes.
template <class R>
auto index_at(const R &r, axis d, std::size_t place) {
  if constexpr (has_extents<const R>) {
    const auto first = origin(r, d, choice<9>());
    using Index = decltype(first + extent_of(r, d));
    return static_cast<Index>(static_cast<Index>(first) + static_cast<Index>(place));
  } else {
    return static_cast<bare<size_of<const R>>>(place);
  }
}
template <class R>
using index_of = decltype(index_at(std::declval<R &>(), 0, 0));

// std::mdspan takes its indices in square brackets, and as an array that needs no C++23.
template <class R, class Index>
auto cell(R &r, Index i, Index j, choice<2>) -> decltype(r(i, j)) {
  return r(i, j);
}
template <class R, class Index>
auto cell(R &r, Index i, Index j, choice<1>) -> decltype(r[std::array<Index, 2>{i, j}]) {
  return r[std::array<Index, 2>{i, j}];
}
template <class R>
using cell_of = decltype(cell(std::declval<R &>(), index_of<R>(), index_of<R>(), choice<9>()));
template <class R>
using call_of = decltype(std::declval<R &>()(index_of<R>()));

// Whether R can be read by a row and a column, if it turns out to have two dimensions.
template <class R>
constexpr bool has_cells() {
  if constexpr (has_extents<R> && (fixed_rank<R> == 2 || fixed_rank<R> < 0)) return has<cell_of, R>;
  return false;
}

// A matrix is asked nothing else: Eigen's stop the compiler if asked for iterators.
template <class R>
inline constexpr bool is_matrix = has_cells<R>() && fixed_rank<R> == 2;

// Signs that the elements have more than one index, or that they need not be side by side.
// clang-format off
template <class R> auto second_index(R &r, choice<4>) -> decltype(static_cast<double>(r[0][0]));
template <class R> auto second_index(R &r, choice<3>) -> decltype(static_cast<double>(r.at(0, 0)));
template <class R> auto second_index(R &r, choice<2>) -> decltype(static_cast<double>(r(0, 0)));
template <class R> auto second_index(R &r, choice<1>) -> decltype(static_cast<double>(r(0, 0, 0)));
template <class R> auto stride(R &r, choice<3>) -> decltype(void(r.stride()));
template <class R> auto stride(R &r, choice<2>) -> decltype(void(r.stride(0)));
template <class R> auto stride(R &r, choice<1>) -> decltype(void(r.strides()));
// clang-format on
template <class R>
using second_index_of = decltype(second_index(std::declval<R &>(), choice<9>()));
template <class R>
using stride_of = decltype(stride(std::declval<R &>(), choice<9>()));

}  // namespace bottleneck::detail

#endif
