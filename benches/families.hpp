// Seeded problems of each kind that the benchmarks and the allocation test use.
#pragma once

#include <cmath>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

inline const std::vector<std::string> families = {"plain", "tight", "wide",
                                                  "ties",  "seats", "whale"};

template <class T>
struct Problem {
  std::vector<T> c, a;
  T b;
  std::vector<int64_t> lower, upper;
};

// Beside `families`: "rich" is plain with b a million times larger, and "bounded" is plain with a
// lower and an upper bound on every item, a sixth of the lower ones binding.
template <class T>
Problem<T> generate(const std::string &family, size_t n, uint64_t seed) {
  std::mt19937_64 bits(seed);
  auto between = [&](double low, double high) {
    return low + (high - low) * (bits() >> 11) * 0x1p-53;
  };
  double few_rates[5];
  for (double &rate : few_rates) rate = between(1e4, 1e6);

  Problem<T> p{std::vector<T>(n), std::vector<T>(n), 0, {}, {}};
  auto fill = [](std::vector<T> &values, auto draw) {
    for (T &value : values) value = static_cast<T>(draw());
  };
  if (family == "wide") {
    fill(p.c, [&] { return std::pow(10, between(2, 7)); });
  } else if (family == "ties") {
    fill(p.c, [&] { return few_rates[bits() % 5]; });
  } else if (family == "seats") {  // One over a Pareto population.
    fill(p.c, [&] { return 1e9 * std::pow(between(1e-6, 1), 1 / 1.2); });
  } else {
    fill(p.c, [&] { return between(1e4, 1e6); });
  }
  if (family == "wide") {
    fill(p.a, [&] { return std::pow(10, between(0, 5)); });
  } else if (family == "seats") {
    fill(p.a, [] { return 1; });
  } else {
    fill(p.a, [&] { return between(1, 1e3); });
  }

  double sum = 0;
  for (T price : p.a) sum += price;
  if (family == "whale") {
    p.a[n / 2] = static_cast<T>(sum);
    sum *= 2;
  }
  double units = family == "tight" ? 1.5 : between(995, 1005) * (family == "rich" ? 1e6 : 1);
  p.b = static_cast<T>(units * sum);
  for (size_t i = 0; family == "bounded" && i < n; i++) {
    p.lower.push_back(static_cast<int64_t>(between(0, 500)));
    p.upper.push_back(static_cast<int64_t>(between(1e5, 1e6)));
  }
  return p;
}
