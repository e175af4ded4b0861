// Questions that the compiler answers about an argument's type.
#ifndef BOTTLENECK_DETAIL_PROBES_HPP
#define BOTTLENECK_DETAIL_PROBES_HPP

#include <cstddef>
#include <iterator>
#include <limits>
#include <type_traits>
#include <utility>

namespace bottleneck::detail {

// Whether Probe<R> is a valid type.
template <template <class> class Probe, class R, class = void>
inline constexpr bool has = false;
template <template <class> class Probe, class R>
inline constexpr bool has<Probe, R, std::void_t<Probe<R>>> = true;

template <class T>
using bare = std::remove_cv_t<std::remove_reference_t<T>>;
template <class T>
struct identity {
  using type = bare<T>;
};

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

template <class N>
inline constexpr bool is_whole = std::numeric_limits<N>::is_integer;

}  // namespace bottleneck::detail

#endif
