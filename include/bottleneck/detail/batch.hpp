// The solvers that take many problems in one call.
#ifndef BOTTLENECK_DETAIL_BATCH_HPP
#define BOTTLENECK_DETAIL_BATCH_HPP

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "call.hpp"
#include "output.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

// The length of each of `count` rows that a range has, or 0 if it is a plain run of numbers.
template <class R>
std::size_t row_length([[maybe_unused]] const R &range, [[maybe_unused]] const char *name,
                       [[maybe_unused]] std::size_t count) {
  std::optional<std::size_t> found;
  if constexpr (is_item<element<R>>) {
    each(range, [&](const auto &row) { found = found.value_or(row.row.size()); }, name);
  } else if constexpr (is_range<element<R>>) {
    each(range, [&](const auto &row) { found = found.value_or(length(row)); }, name);
  } else if constexpr (is_shaped<R>) {
    const shape table = shape_of(range, name);
    if (!table.is_vector())
      found = table.rows != count && table.columns == count ? table.rows : table.columns;
  }
  return found.value_or(0);
}

template <class C, class A, class B, class X>
auto solve_batch(const C &c, const A &a, const B &b, X &&x, const options &o) {
  using T = number<C, A, B>;
  using Output = std::remove_reference_t<X>;
  const std::size_t count = length(b);
  const std::size_t c_width = row_length(c, "c", count), a_width = row_length(a, "a", count);
  std::size_t n = c_width ? c_width : a_width ? a_width : length(c);
  if (!std::is_same_v<Output, own> && count > 0 && length(x) >= count) n = length(x) / count;
  call args("solve_batch", n, o);
  const auto rows_in = [&](const auto &range, std::size_t width) {
    const bool may_be_flat = !std::is_same_v<Output, own> && length(range) == count * n;
    return width || may_be_flat ? count : 1;
  };
  const std::size_t c_rows = rows_in(c, c_width), a_rows = rows_in(a, a_width);
  const input<T> rates(c, c_rows, n, o.strict, {"c", status::bad_c}),
      prices(a, a_rows, n, o.strict, {"a", status::bad_a}),
      budgets(b, count, o.strict, {"b", status::bad_b});
  output<Output> out(x, n, args.o, count);
  out.keep_contents();
  std::vector<c_result<T>> raw(count);
  std::vector<bottleneck_status> statuses(count);
  const bottleneck_status returned =
      pick<T>(bottleneck_solve_batch_i64, bottleneck_solve_batch_f64)(
          count, n, rates.data(), c_rows == 1 ? 0 : n, prices.data(), a_rows == 1 ? 0 : n,
          budgets.data(), &args.o, out.data(), raw.data(), statuses.data());
  if (std::count(statuses.begin(), statuses.end(), returned) == 0)
    args.require<T>(returned, -1, {});
  batch_solution<T> found;
  found.problems.reserve(count);
  for (std::size_t k = 0; k < count; k++) found.problems.push_back(figures(statuses[k], raw[k]));
  if constexpr (std::is_same_v<Output, own>) {
    return out.deliver(std::move(found));
  } else {
    return out.deliver(std::move(found.problems));
  }
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
