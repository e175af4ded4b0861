// What an argument's type holds, and the one way in which its elements are read.
#ifndef BOTTLENECK_DETAIL_RANGES_HPP
#define BOTTLENECK_DETAIL_RANGES_HPP

#include "shapes.hpp"

namespace bottleneck::detail {

enum class reading {
  none,
  cells,      // r(i, j), as a matrix is.
  iterators,  // Also for a view that has them only where it is not const, as std::views::filter.
  calls,      // r(i).
  subscripts,
  memory,  // data() and size() are all that it has.
};

// A tensor whose rank is known only at run time is read by its cells instead if that rank is 2.
template <class R>
constexpr reading reading_of() {
  if constexpr (is_matrix<R>) {
    return reading::cells;
  } else if constexpr (has<begin_of, R> || has<begin_of, bare<R>>) {
    return reading::iterators;
  } else {
    if constexpr (has<size_of, R> && (has<tensor_of, R> || has<stride_of, R>)) {
      if constexpr (has<call_of, R>) return reading::calls;
    }
    return has<subscript_of, R> ? reading::subscripts
           : has<data_of, R>    ? reading::memory
                                : reading::none;
  }
}

template <class R>
inline constexpr bool is_range = reading_of<R>() != reading::none;

template <class R>
auto find_visited() {
  constexpr reading how = reading_of<const R>();
  if constexpr (how == reading::cells) {
    return identity<cell_of<const R>>();
  } else if constexpr (how == reading::iterators) {
    return identity<begin_of<std::conditional_t<has<begin_of, const R>, const R, bare<R>>>>();
  } else if constexpr (how == reading::calls) {
    return identity<call_of<const R>>();
  } else if constexpr (how == reading::subscripts) {
    return identity<subscript_of<const R>>();
  } else {
    return identity<R>();
  }
}
// What a reading yields, which may be a proxy or a row. It is R itself if there is none.
template <class R>
using visited = typename decltype(find_visited<R>())::type;

// Whether its elements are ranges themselves. It is then read as nested, whatever shape it has.
template <class R>
inline constexpr bool yields_rows = !std::is_same_v<visited<R>, bare<R>> && is_range<visited<R>>;

template <class R>
auto find_element() {
  if constexpr (has<data_of, R> && !yields_rows<R>) {
    return identity<data_of<R>>();
  } else {
    return identity<visited<R>>();
  }
}
template <class R>
using element = typename decltype(find_element<R>())::type;

// Whether its extents are those of the elements that a reading yields.
template <class R>
inline constexpr bool is_shaped = has_extents<const R> && (is_matrix<const R> || !yields_rows<R>);

// Whether any reading of it would have to guess in what order, or where, its elements lie.
template <class R>
constexpr bool needs_a_guess() {
  constexpr reading how = reading_of<const R>();
  if constexpr (how == reading::none || yields_rows<R>) {
    return false;
  } else if constexpr (how == reading::memory && has<stride_of, const R>) {
    return fixed_rank<const R> <= 2;  // With more, it is refused for its shape.
  } else if constexpr (!has_extents<const R>) {
    return has<second_index_of, const R>;
  }
  return false;
}

template <class R>
using evaluation_of = decltype(std::declval<const R &>().eval());

// An expression that has no elements until it is evaluated, as Armadillo's `a * 2`.
template <class R>
constexpr bool is_lazy() {
  if constexpr (!is_range<const R>) {
    if constexpr (has<evaluation_of, R>) return is_range<const bare<evaluation_of<R>>>;
  }
  return false;
}

template <class R>
decltype(auto) evaluated(const R &argument) {
  if constexpr (is_lazy<R>()) {
    return argument.eval();
  } else {
    return argument;
  }
}

}  // namespace bottleneck::detail

#endif
