// A few items, against the loops that a user would write. Each loop starts below the answer and
// gives one unit at a time to the item that is furthest behind. None validates or sums exactly.
#pragma once

#include <numeric>

#include "families.hpp"
#include "race.hpp"

namespace small {

constexpr size_t most_items = 64;

// `serve(i)` gives item i a unit, or says that it is time to stop.
template <class Key, class Serve>
void by_least_key(size_t n, Key key, Serve serve) {
  double keys[most_items];
  for (size_t i = 0; i < n; i++) keys[i] = key(i);
  for (size_t i; serve(i = std::min_element(keys, keys + n) - keys);) keys[i] = key(i);
}

template <class T>
void buy(size_t n, const T *c, const T *a, T b, int64_t *x, bool spends_leftover) {
  double slope = 0, left = b;
  for (size_t i = 0; i < n; i++) slope += double(a[i]) / c[i];
  for (size_t i = 0; i < n; i++) left -= a[i] * (x[i] = int64_t(b / slope / c[i]));
  const auto value = [&](size_t i) {
    return spends_leftover && a[i] > left ? INFINITY : double(c[i]) * x[i];
  };
  by_least_key(n, value, [&, open = n](size_t i) mutable {
    if (a[i] <= left) return x[i]++, left -= a[i], true;
    return spends_leftover && --open > 0;
  });
}

// In proportion to share(i), rounded down, and then by key(i).
template <class Share, class Key>
void share_out(size_t n, int64_t units, int64_t *x, Share share, Key key) {
  double sum = 0;
  for (size_t i = 0; i < n; i++) sum += share(i);
  const double scale = units / sum;
  for (size_t i = 0; i < n; i++) units -= x[i] = int64_t(share(i) * scale);
  by_least_key(
      n, [&](size_t i) { return key(i, scale); }, [&](size_t i) { return units-- > 0 && ++x[i]; });
}

template <class T>
void run(const std::string &path, size_t n, uint64_t seed) {
  std::vector<Problem<T>> pool;
  for (size_t k = 0; k < pool_items / 4 / n; k++)
    pool.push_back(generate<T>("plain", n, seed * pool_items + k));
  const int64_t units = 10 * n;
  const bottleneck_rule hare = BOTTLENECK_RULE_INIT(BOTTLENECK_HARE);
  bottleneck_options spend = BOTTLENECK_OPTIONS_INIT;
  spend.flags = BOTTLENECK_SPEND_LEFTOVER;
  static int64_t x[most_items];
  const auto on_each = [&](auto call) {
    return [&pool, call] {
      for (const Problem<T> &p : pool) call(p.c.data(), p.a.data(), p.b);
    };
  };
#define EACH(...)                                                                               \
  on_each([=]([[maybe_unused]] const T *c, [[maybe_unused]] const T *a, [[maybe_unused]] T b) { \
    __VA_ARGS__;                                                                                \
  })
  const auto solve = LIBRARY(solve);
  const auto split = LIBRARY(split);
  const auto apportion = LIBRARY(apportion);
  const auto by_rule = LIBRARY(apportion_batch);
  const Field field = {
      {"`solve`", EACH(ok(solve(n, c, a, b, nullptr, x, nullptr)))},
      {"`solve` loop", EACH(buy(n, c, a, b, x, false))},
      {"`solve`, with the leftover", EACH(ok(solve(n, c, a, b, &spend, x, nullptr)))},
      {"`solve`, with the leftover loop", EACH(buy(n, c, a, b, x, true))},
      {"`split`", EACH(ok(split(n, c, nullptr, nullptr, T(units), nullptr, x, nullptr, nullptr)))},
      {"`split` loop", EACH(share_out(
                           n, units, x, [&](size_t i) { return 1.0 / c[i]; },
                           [&](size_t i, double) { return double(c[i]) * (x[i] + 1); }))},
      {"D'Hondt",
       EACH(ok(apportion(n, c, units, BOTTLENECK_DHONDT, nullptr, x, nullptr, nullptr)))},
      {"D'Hondt loop", EACH(share_out(
                           n, units, x, [&](size_t i) { return double(c[i]); },
                           [&](size_t i, double) { return (x[i] + 1.0) / c[i]; }))},
      {"Hare", EACH(ok(by_rule(1, n, c, 0, &units, &hare, nullptr, x, nullptr, nullptr, nullptr)))},
      {"Hare loop", EACH(share_out(
                        n, units, x, [&](size_t i) { return double(c[i]); },
                        [&](size_t i, double scale) { return x[i] - c[i] * scale; }))}};
#undef EACH
  race<T>("small", n, n * pool.size(), field);
}

}  // namespace small
