// What every generated problem has: items, options, and a place for the answer.
#pragma once

#include <bottleneck.h>

#include <cstdio>
#include <cstdlib>

#include "exact.hpp"

#define REQUIRE(...) ((__VA_ARGS__) ? void() : this->fail(#__VA_ARGS__, __FILE__, __LINE__))
#define LIBRARY(name) pick<T>(bottleneck_##name##_i64, bottleneck_##name##_f64)

template <class T, class ForIntegers, class ForDoubles>
constexpr auto pick([[maybe_unused]] ForIntegers integers, [[maybe_unused]] ForDoubles doubles) {
  if constexpr (std::is_integral_v<T>) {
    return integers;
  } else {
    return doubles;
  }
}

template <class T>
using Result = decltype(pick<T>(bottleneck_result_i64(), bottleneck_result_f64()));

constexpr int64_t unwritten = -7;

template <class T>
struct Trial : Exact<T> {
  const u64 number;
  Random random;
  size_t n;
  int64_t lower[most_items], upper[most_items], x[most_items];
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;

  explicit Trial(u64 number) : number(number), random{Random{number}.bits()}, n(random.size()) {
    o.flags = random.one_in(3) ? BOTTLENECK_STRICT : 0;
    this->ulps = this->whole || o.flags ? 0 : 4;
    this->grain = this->whole ? 0 : random.grain();
    std::fill_n(lower, n, 0), std::fill_n(upper, n, INT64_MAX), std::fill_n(x, n, unwritten);
  }

  void maybe_bound(u64 odds) {
    if (random.one_in(odds)) o.lower = lower;
    if (random.one_in(odds)) o.upper = upper;
    for (size_t i = 0; i < n; i++) {
      if (o.lower) lower[i] = random.below(3);
      if (o.upper && random.one_in(2)) upper[i] = lower[i] + random.count();
    }
  }

  u64 cap(size_t i) const { return upper[i] == INT64_MAX ? UINT64_MAX : upper[i]; }
  const u64 *counts() const { return reinterpret_cast<const u64 *>(x); }
  bool is_unwritten() const { return size_t(std::count(x, x + n, unwritten)) == n; }

  [[noreturn]] void fail(const char *claim, const char *file, int line) const {
    std::printf("%s:%d: trial %llu: wrong answer, against %s\n", file, line,
                (unsigned long long)number, claim);
    std::exit(1);
  }
};
