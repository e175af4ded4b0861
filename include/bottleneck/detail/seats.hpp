// The solvers that share out seats.
#ifndef BOTTLENECK_DETAIL_SEATS_HPP
#define BOTTLENECK_DETAIL_SEATS_HPP

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "batch.hpp"
#include "shares.hpp"

namespace bottleneck::detail {
inline namespace BOTTLENECK_MODE {

inline bottleneck_rule c_rule(const rule &how) {
  return {sizeof(bottleneck_rule), static_cast<std::int32_t>(how.method), how.first_divisor,
          how.threshold};
}
inline bottleneck_rule c_rule(method how) { return c_rule(rule{how}); }

template <class Weight, class Seats, class How, class X>
auto apportion(const Weight &weight, const Seats &seats, const How &how, X &&x, const options &o) {
  using T = number<Weight>;
  call args("apportion", length(weight), o);
  const input<T> weights(weight, args.n, o.strict, {"weight", status::bad_weight});
  const auto house = convert<std::int64_t>(seats, true, {"seats", status::bad_b});
  const bottleneck_rule law = c_rule(how);
  const bool is_plain = std::is_same_v<How, method> && law.method != BOTTLENECK_HARE &&
                        law.method != BOTTLENECK_DROOP;
  return share_out(args, x, [&](std::int64_t *counts, std::int8_t *tied) {
    bottleneck_divisors r = {0, 0, -1};
    const bottleneck_status returned =
        is_plain
            ? pick<T>(bottleneck_apportion_i64, bottleneck_apportion_f64)(
                  args.n, weights.data(), house, law.method, &args.o, counts, tied, &r)
            : pick<T>(bottleneck_apportion_batch_i64, bottleneck_apportion_batch_f64)(
                  1, args.n, weights.data(), 0, &house, &law, &args.o, counts, tied, &r, nullptr);
    const T amount = static_cast<T>(house);
    args.require<T>(returned, r.index, {&weights, &amount});
    return divisors{r.least, r.most, place(r.index)};
  });
}

// Braced seats are reals where the braced weights are.
template <class Seats>
input<std::int64_t> whole_seats(const Seats &seats, std::size_t count) {
  const label of = {"seats", status::bad_b};
  if constexpr (is_whole<number<Seats>>) {
    return input<std::int64_t>(seats, count, true, of);
  } else {
    const input<double> reals(seats, count, true, of);
    std::vector<std::int64_t> counts(count);
    for (std::size_t k = 0; k < count; k++) {
      const double each = reals.data()[k];
      if (!(std::abs(each) < 0x1p63) || std::trunc(each) != each)
        refuse(status::bad_b, static_cast<std::int64_t>(k), "seats[index] must be a whole number");
      counts[k] = static_cast<std::int64_t>(each);
    }
    input<std::int64_t> copy;
    copy.append(counts, true, of);
    return copy;
  }
}

template <class Weight, class Seats, class How, class X>
auto apportion_batch(const Weight &weight, const Seats &seats, const How &how, X &&x,
                     const options &o) {
  using T = number<Weight>;
  using Output = std::remove_reference_t<X>;
  constexpr bool is_own = std::is_same_v<Output, own>;
  const std::size_t count = length(seats), width = row_length(weight, "weight", count);
  std::size_t n = width ? width : length(weight);
  if (!is_own && count > 0 && length(x) >= count) n = length(x) / count;
  const std::size_t rows = width || (!is_own && length(weight) == count * n) ? count : 1;
  call args("apportion_batch", n, o);
  const input<T> weights(weight, rows, n, o.strict, {"weight", status::bad_weight});
  const input<std::int64_t> houses = whole_seats(seats, count);
  const bottleneck_rule law = c_rule(how);
  output<Output> out(x, n, args.o, count);
  out.keep_contents();
  batch_shares found;
  found.tied.resize(is_own ? count * n : 0);
  std::vector<bottleneck_divisors> raw(count);
  std::vector<bottleneck_status> statuses(count);
  const bottleneck_status returned =
      pick<T>(bottleneck_apportion_batch_i64, bottleneck_apportion_batch_f64)(
          count, n, weights.data(), rows == 1 ? 0 : n, houses.data(), &law, &args.o, out.data(),
          is_own ? found.tied.data() : nullptr, raw.data(), statuses.data());
  if (std::count(statuses.begin(), statuses.end(), returned) == 0)
    args.require<T>(returned, -1, {});
  found.problems.reserve(count);
  for (std::size_t k = 0; k < count; k++)
    found.problems.push_back(
        {{raw[k].least, raw[k].most, place(raw[k].index)}, static_cast<status>(statuses[k])});
  if constexpr (is_own) {
    return out.deliver(std::move(found));
  } else {
    return out.deliver(std::move(found.problems));
  }
}

}  // namespace BOTTLENECK_MODE
}  // namespace bottleneck::detail

#endif
