// The types that options holds: counts for each item, and the callback of a walk.
#ifndef BOTTLENECK_DETAIL_COUNTS_HPP
#define BOTTLENECK_DETAIL_COUNTS_HPP

#include <array>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "input.hpp"

namespace bottleneck::detail {

// The ranges that are packed by the standard's word, and so are never refused.
template <class R>
inline constexpr bool is_standard_array = std::is_array_v<R> || has<span_of, R>;
template <class E, class Allocator>
inline constexpr bool is_standard_array<std::vector<E, Allocator>> = true;
template <class E, std::size_t size>
inline constexpr bool is_standard_array<std::array<E, size>> = true;

inline namespace BOTTLENECK_MODE {

// The range's own memory, if C can read that as counts.
template <class R>
const std::int64_t *counts_in_place([[maybe_unused]] const R &range,
                                    [[maybe_unused]] const char *name) {
  if constexpr (has<data_of, const R> && std::is_same_v<element<R>, std::int64_t>) {
    if (is_packed(range, name)) return std::data(range);
  }
  return nullptr;
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

namespace bottleneck {

// In options::upper, no bound.
inline constexpr std::int64_t unbounded = INT64_MAX;

// Borrows a contiguous range of std::int64_t. It takes no temporary but a span, and refuses a
// range with gaps.
class counts_view {
 public:
  counts_view(const std::int64_t *data, std::size_t size) noexcept : data_(data), size_(size) {}
  template <class Range, class = decltype(std::data(std::declval<const Range &>())),
            class Mode = detail::mode, Mode * = nullptr>
  counts_view(const Range &range) noexcept(detail::is_standard_array<Range>)
      : counts_view(std::data(range), detail::length(range)) {
    static_assert(detail::has_known_layout<Range>());
    if (!detail::is_packed(range, "a counts_view"))
      detail::refuse(status::bad_pointer, -1, "a counts_view needs its counts side by side");
  }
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

// An optional count for each item: any range of integers, or a braced list. A named range is read
// at each call, and must outlive it, as must what a span shows. Any other temporary is copied.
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
      std::enable_if_t<detail::is_range<Range> && !std::is_same_v<Range, counts_view>, int> = 0,
      class = detail::mode>
  optional_counts(R &&range) {
    if constexpr (!detail::is_usable<std::int64_t, Range, 1>()) {
    } else if constexpr (detail::has<detail::span_of, Range>) {
      follow([range]() -> const Range & { return range; });
    } else if constexpr (std::is_lvalue_reference_v<R>) {
      follow([at = std::addressof(range)]() -> const Range & { return *at; });
    } else {
      using Element = detail::element<Range>;
      auto kept = std::make_shared<std::vector<Element>>();
      detail::each(range, [&](Element count) { kept->push_back(count); }, "a range of counts");
      follow([kept]() -> const std::vector<Element> & { return *kept; });
    }
  }
  template <class R, std::enable_if_t<detail::is_lazy<R>(), int> = 0, class = detail::mode>
  optional_counts(const R &expression) : optional_counts(expression.eval()) {}

  // The counts as they are now, in `store` unless they are std::int64_t and side by side.
  template <class = detail::mode>
  const std::int64_t *lend(const detail::label &of, bool is_upper, std::size_t n,
                           copy &store) const {
    if (!has_value()) return nullptr;
    // The caller may since have put another view in through std::optional's own functions.
    const bool follows =
        read_ && (*this)->data() == first_seen_.data() && (*this)->size() == first_seen_.size();
    const counts_view view = follows ? read_(of, is_upper, store) : **this;
    if (view.size() != n) detail::require_length(of.name, view.size(), n);
    if (n > 0 && !view.data())
      detail::refuse(status::bad_pointer, -1, of.name + std::string(" is null"));
    return view.data();
  }

 private:
  template <class Get>
  void follow(Get get) {
    // A range that cannot be read is refused at the call, where its name is known.
    using Range = detail::bare<decltype(get())>;
    const bool is_line = detail::is_line(get());
    first_seen_ = emplace(is_line ? detail::counts_in_place(get(), "a range of counts") : nullptr,
                          detail::length(get()));
    read_ = [get](const detail::label &of, bool is_upper, copy &store) {
      const auto &range = get();
      using Element = detail::element<Range>;
      const std::size_t n = detail::length(range);
      if (const std::int64_t *own = detail::counts_in_place(range, of.name))
        return counts_view(own, n);
      detail::each(
          range,
          [&](Element count) {
            const bool is_none =
                is_upper && sizeof count >= 4 && count == (std::numeric_limits<Element>::max)();
            const auto index = static_cast<std::int64_t>(store.size());
            store.push_back(is_none ? unbounded
                                    : detail::convert<std::int64_t>(count, true, of, index));
          },
          of.name);
      return counts_view(store.data(), n);
    };
  }

  counts_view first_seen_ = {nullptr, 0};
  std::function<counts_view(const detail::label &, bool, copy &)> read_;
};

// Holds a callable of (std::uint64_t step, counts_view x) that returns nothing, or true to stop.
// A null pointer or an empty std::function is no callback.
class step_callback {
  template <class F>
  using null_test_of = decltype(std::declval<const F &>().operator bool());

 public:
  step_callback() = default;
  step_callback(std::nullptr_t) noexcept {}
  template <class F, class Returned = std::invoke_result_t<F &, std::uint64_t, counts_view>,
            class = std::enable_if_t<!std::is_same_v<F, step_callback>>>
  step_callback(F given) {
    if constexpr (std::is_pointer_v<F> || detail::has<null_test_of, F>) {
      if (!given) return;
    }
    stops_ = [callable = std::move(given)](std::uint64_t step, counts_view x) mutable {
      if constexpr (std::is_void_v<Returned>) {
        callable(step, x);
        return false;
      } else {
        return static_cast<bool>(callable(step, x));
      }
    };
  }

  explicit operator bool() const noexcept { return static_cast<bool>(stops_); }
  bool operator()(std::uint64_t step, counts_view x) const { return stops_(step, x); }

 private:
  std::function<bool(std::uint64_t, counts_view)> stops_;
};

}  // namespace bottleneck

#endif
