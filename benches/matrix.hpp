// Every function on every family of data, so that a slow neighbour of a fast case shows.
#pragma once

#include <numeric>
#include <random>

#include "race.hpp"

namespace matrix {

using Bits = std::mt19937_64;
inline double between(Bits &bits, double low, double high) {
  return std::uniform_real_distribution<double>(low, high)(bits);
}

// Rates serve as times, weights and needs too. The budget buys `units` of each item.
struct Family {
  const char *name;
  double (*rate)(Bits &), (*price)(Bits &), units;
};

inline double usual_rate(Bits &bits) { return between(bits, 1e4, 1e6); }
inline double usual_price(Bits &bits) { return between(bits, 1, 1e3); }
inline double small_whole(Bits &bits) { return 1 + bits() % 12; }

inline const Family families[] = {
    {"uniform", usual_rate, usual_price, 1e3},
    {"equal", [](Bits &) { return 900.0; }, [](Bits &) { return 40.0; }, 1000.6},
    {"small whole numbers", small_whole, small_whole, 100.6},
    {"decimals", [](Bits &b) { return (10 + b() % 200) / 10.0; },
     [](Bits &b) { return (100 + b() % 9999) / 100.0; }, 1e3},
    {"five decades", [](Bits &b) { return std::pow(10, between(b, 1, 6)); },
     [](Bits &b) { return std::pow(10, between(b, 0, 5)); }, 1e3},
    {"heavy tails", [](Bits &b) { return 1e3 / between(b, 1e-6, 1); },
     [](Bits &b) { return 10 / between(b, 1e-4, 1); }, 1e3},
    {"nanoseconds", [](Bits &b) { return between(b, 1e12, 1e14); }, usual_price, 1e3},
    {"scarce", usual_rate, usual_price, 0.4},
};

template <class T>
void run_family(const std::string &path, const Family &family, size_t n, Bits &bits) {
  constexpr size_t budgets = 3, choices = 4;
  const size_t count = std::max<size_t>(1, 8192 / n), all = count * n,
               machines = std::min<size_t>(64, n / 2);
  std::vector<T> c(all), a(all * budgets), stock(all), b(count * budgets), target(count), value,
      price;
  std::vector<int64_t> lower(all), upper(all), x(all), first(n + 1);
  for (T &rate : c) rate = T(family.rate(bits));
  for (T &each : a) each = T(family.price(bits));
  for (size_t k = 0; k < count; k++) {
    const T *row = &a[k * budgets * n];
    double slope = 0;
    for (size_t i = 0; i < n; i++) slope += double(row[i]) / c[k * n + i];
    for (size_t j = 0; j < budgets; j++)
      b[k * budgets + j] = T(family.units * std::accumulate(row + j * n, row + (j + 1) * n, 0.0));
    target[k] = T(b[k * budgets] / slope);
    for (size_t i = k * n; i < (k + 1) * n; i++) {
      lower[i] = int64_t(between(bits, 0, 0.6) * target[k] / c[i]),
      upper[i] = 3 * int64_t(target[k] / c[i]) + 1;
      stock[i] = T(bits() % 3 * (target[k] / 4));
    }
  }
  for (size_t i = 0; i <= n; i++) first[i] = i * choices;
  for (size_t j = 0; j < all * choices; j++) {
    const size_t i = j / choices;
    value.push_back(T(1e6) + c[i] * T(1 + j % choices)),
        price.push_back(a[i / n * budgets * n + i % n] * T(1 + j % choices));
  }

  const int64_t units = int64_t(std::ceil(family.units * n));
  bottleneck_options spend = BOTTLENECK_OPTIONS_INIT, bounded = spend;
  spend.flags = BOTTLENECK_SPEND_LEFTOVER;
  const bottleneck_rule hare = BOTTLENECK_RULE_INIT(BOTTLENECK_HARE),
                        droop = BOTTLENECK_RULE_INIT(BOTTLENECK_DROOP),
                        law = {sizeof law, BOTTLENECK_WEBSTER, 1.4, 0.1 / n};
  std::vector<T> votes(c), need(c.rbegin(), c.rend());
  for (T &each : votes) each = T(std::floor(double(each)));
  Field field;
  // `k` is the problem, `at` its first item, and `row` its first price.
#define ENTER(label, solver, ...)                                                            \
  field[label] = [&, function = LIBRARY(solver)] {                                           \
    for (size_t k = 0, at = 0, row = 0; k < count; k++, at += n, row += n * budgets) {       \
      bounded.lower = &lower[at], bounded.upper = &upper[at];                                \
      if (function(__VA_ARGS__) < 0) fail(std::string(label) + " failed on " + family.name); \
    }                                                                                        \
  }
  ENTER("`solve`", solve, n, &c[at], &a[row], b[k * budgets], nullptr, &x[at], nullptr);
  ENTER("`solve`, with bounds", solve, n, &c[at], &a[row], b[k * budgets], &bounded, &x[at],
        nullptr);
  ENTER("`solve`, with the leftover", solve, n, &c[at], &a[row], b[k * budgets], &spend, &x[at],
        nullptr);
  ENTER("`solve_multi`, 3 budgets", solve_multi, n, budgets, &c[at], &a[row], &b[k * budgets],
        nullptr, &x[at], nullptr);
  ENTER("`min_budget`", min_budget, n, &c[at], &a[row], target[k], nullptr, &x[at], nullptr);
  ENTER("`plan`, with stock", plan, n, 1, &c[at], &a[row], &b[k * budgets], nullptr, &stock[at],
        nullptr, &x[at], nullptr);
  ENTER("`plan`, with needs too", plan, n, 1, &c[at], &a[row], &b[k * budgets], &need[at],
        &stock[at], nullptr, &x[at], nullptr);
  ENTER("`plan_target`", plan_target, n, &c[at], &a[row], 1000, &need[at], &stock[at], nullptr,
        &x[at], nullptr);
  ENTER("`check`", check, n, &c[at], &a[row], b[k * budgets], nullptr, &lower[at], nullptr,
        nullptr);
  ENTER("`choose`, 4 choices each", choose, n, first.data(), &value[at * choices],
        &price[at * choices], T(b[k * budgets] / family.units * 1.2), nullptr, &x[at], nullptr);
  ENTER("`split`", split, n, &c[at], nullptr, nullptr, T(units), nullptr, &x[at], nullptr, nullptr);
  ENTER("`partition`", partition, n, &a[row], nullptr, machines, nullptr, nullptr, nullptr, &x[at],
        nullptr);
  ENTER("`apportion`, D'Hondt", apportion, n, &c[at], units, BOTTLENECK_DHONDT, nullptr, &x[at],
        nullptr, nullptr);
  ENTER("`apportion`, Hill", apportion, n, &c[at], units, BOTTLENECK_HILL, nullptr, &x[at], nullptr,
        nullptr);
  ENTER("`apportion_batch`, Hare", apportion_batch, 1, n, &c[at], 0, &units, &hare, nullptr, &x[at],
        nullptr, nullptr, nullptr);
  ENTER("`apportion_batch`, Droop", apportion_batch, 1, n, &votes[at], 0, &units, &droop, nullptr,
        &x[at], nullptr, nullptr, nullptr);
  ENTER("`apportion_batch`, threshold and first divisor", apportion_batch, 1, n, &c[at], 0, &units,
        &law, nullptr, &x[at], nullptr, nullptr, nullptr);
#undef ENTER
  race<T>(std::string("matrix/") + family.name, n, all, field, true);
}

template <class T>
void run(const std::string &path, size_t n, uint64_t seed) {
  Bits bits(seed);
  for (const Family &family : families) run_family<T>(path, family, n, bits);
}

}  // namespace matrix
