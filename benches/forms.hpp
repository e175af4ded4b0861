// The races of the neighbouring forms. Each checks that its rival agrees.
#pragma once

#include <numeric>

#include "families.hpp"
#include "race.hpp"
#include "rivals.hpp"

namespace forms {

#define LIBRARY(name)                                                               \
  load<std::conditional_t<std::is_integral_v<T>, decltype(bottleneck_##name##_i64), \
                          decltype(bottleneck_##name##_f64)>>(                      \
      path, std::string(#name "_") + type_name<T>)

inline void ok(bottleneck_status status) {
  if (status != BOTTLENECK_OK) fail("a call failed");
}

// Plain data, with stocks of up to 500 times a random rate, needs of 1 to 1,000, and two more rows
// of prices.
template <class T>
void beside_solve(const std::string &path, size_t n, uint64_t seed) {
  const Problem<T> p = generate<T>("plain", n, seed), q = generate<T>("plain", n, ~seed);
  std::vector<T> stock(n), rows = p.a, b = {p.b, q.b, p.b + p.b / 8};
  for (size_t i = 0; i < n; i++) stock[i] = q.c[i] * q.a[n - 1 - i] / 2;
  rows.insert(rows.end(), q.a.begin(), q.a.end());
  rows.insert(rows.end(), p.a.rbegin(), p.a.rend());
  std::vector<int64_t> x(n), theirs(n);
  std::vector<int8_t> tied(n);
  const int64_t units = 1000 * n + seed;
  const T *c = p.c.data(), *a = p.a.data();
  bottleneck_options spend = BOTTLENECK_OPTIONS_INIT;
  spend.flags = BOTTLENECK_SPEND_LEFTOVER;
  const auto solve = LIBRARY(solve);
  const auto plan = LIBRARY(plan);
  const auto split = LIBRARY(split);
  const auto apportion = LIBRARY(apportion);
  const auto seats = [&](int method) {
    ok(apportion(n, c, units, method, nullptr, x.data(), tied.data(), nullptr));
  };
  Field field = {
      {"solve", [&] { ok(solve(n, c, a, p.b, nullptr, x.data(), nullptr)); }},
      {"leftover", [&] { ok(solve(n, c, a, p.b, &spend, x.data(), nullptr)); }},
      {"stock",
       [&] { ok(plan(n, 1, c, a, &p.b, nullptr, stock.data(), nullptr, x.data(), nullptr)); }},
      {"needs",
       [&] { ok(plan(n, 1, c, a, &p.b, q.a.data(), stock.data(), nullptr, x.data(), nullptr)); }},
      {"budgets",
       [&] {
         ok(plan(n, 3, c, rows.data(), b.data(), nullptr, nullptr, nullptr, x.data(), nullptr));
       }},
      {"split",
       [&] {
         ok(split(n, c, nullptr, nullptr, T(units), nullptr, x.data(), tied.data(), nullptr));
       }},
      {"split-heap", [&] { rivals::split_by_heap(n, c, units, theirs.data()); }},
      {"webster", [&] { seats(BOTTLENECK_WEBSTER); }},
      {"webster-heap", [&] { rivals::apportion_by_heap<false>(n, c, units, theirs.data()); }},
      {"hill", [&] { seats(BOTTLENECK_HILL); }},
      {"hill-heap", [&] { rivals::apportion_by_heap<true>(n, c, units, theirs.data()); }}};
  if constexpr (std::is_integral_v<T>) {
    const auto kits = load<decltype(bottleneck_kits_i64)>(path, "kits_i64");
    field["kits"] = [&, kits] {
      ok(kits(n, c, a, q.a.data(), nullptr, p.b, nullptr, x.data(), nullptr));
    };
    field["kits-stock"] = [&, kits] {
      ok(kits(n, c, a, q.a.data(), stock.data(), p.b, nullptr, x.data(), nullptr));
    };
  }
  for (const std::string name : {"split", "webster", "hill"}) {
    field[name](), field[name + "-heap"]();
    for (size_t i = 0; i < n; i++)
      if (std::abs(x[i] - theirs[i]) > std::abs(tied[i])) fail("the heap disagrees on " + name);
  }
  race<T>("forms", n, n, field);
}

// n choices in tables of 4 to 64, whose prices rise with their values, give or take.
template <class T>
void choices(const std::string &path, const std::string &family, size_t n, uint64_t seed) {
  Problem<T> p = generate<T>("plain", n, seed);
  if (family == "choose-sorted") std::sort(p.c.begin(), p.c.end());
  if (family == "choose-reversed") std::sort(p.c.rbegin(), p.c.rend());
  if (family == "choose-equal") p.c.assign(n, 7);
  std::vector<int64_t> first = {0};
  for (std::mt19937_64 bits(seed); first.back() < int64_t(n);) {
    first.push_back(std::min<int64_t>(first.back() + 4 + bits() % 61, n));
    // Every item can reach every level, so that the budget decides.
    if (family != "choose-equal") p.c[first.back() - 1] = T(1e6);
  }
  for (size_t i = 0; i < n; i++) p.a[i] += p.c[i] / 100;
  const size_t items = first.size() - 1;
  const T b = T(family == "choose" ? 5000 : 8500) * items;
  std::vector<int64_t> x(items);
  Result<T> r;
  T theirs = 0;
  const auto choose = LIBRARY(choose);
  race<T>(
      family, n, n,
      {{"choose",
        [&] { ok(choose(items, first.data(), p.c.data(), p.a.data(), b, nullptr, x.data(), &r)); }},
       {"bisection", [&] { theirs = rivals::choose_by_bisection(first, p.c, p.a, b); }}});
  if (theirs != r.objective) fail("the bisection disagrees");
}

// Half the items are cheap, and each of the others costs 1 more than is left in its turn. The cheap
// ones have one rate, or else each its own.
template <class T>
void contrived(const std::string &path, const std::string &family, size_t n) {
  const int64_t half = n / 2, left = 4 * half * half, spread = family == "contrived-distinct";
  std::vector<T> c(2 * half + 1, T(half)), a(c.size(), 1);
  a[0] = T(left + 1);
  for (int64_t k = 1; k <= half; k++) {
    const int64_t level = half * (k + 1);
    int64_t spent = spread ? 0 : half * k;
    for (int64_t i = 1; spread && i <= half; i++) spent += (level - 1) / (half + i);
    c[k] = T(half + spread * k), c[half + k] = T(level), a[half + k] = T(left - spent + 1);
  }
  const T b = std::accumulate(a.begin(), a.end(), T(left));
  std::vector<int64_t> x(c.size());
  bottleneck_options spend = BOTTLENECK_OPTIONS_INIT;
  spend.flags = BOTTLENECK_SPEND_LEFTOVER | BOTTLENECK_STRICT;
  const auto solve = LIBRARY(solve);
  race<T>(family, n, n, {{"leftover", [&] {
                            ok(solve(c.size(), c.data(), a.data(), b, &spend, x.data(), nullptr));
                          }}});
  if (std::accumulate(&x[1], &x[1 + half], -half) != left) fail("a dear item was bought");
}

template <class T>
void batch(const std::string &path, size_t n, uint64_t seed) {
  const size_t count = std::max<size_t>(10'000, (1 << 19) / n);
  std::vector<T> c, a, b;
  for (size_t k = 0; k < count; k++) {
    const Problem<T> p = generate<T>("plain", n, seed * count + k);
    c.insert(c.end(), p.c.begin(), p.c.end()), a.insert(a.end(), p.a.begin(), p.a.end());
    b.push_back(p.b);
  }
  std::vector<int64_t> x(count * n), theirs(x);
  std::vector<Result<T>> r(count);
  const auto ours = [&, solve_batch = LIBRARY(solve_batch)](int threads) {
    bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
    o.threads = threads;
    ok(solve_batch(count, n, c.data(), n, a.data(), n, b.data(), &o, x.data(), r.data(), nullptr));
  };
  const auto in_a_loop = [&](auto rival) {
    for (size_t k = 0; k < count; k++) rival(n, &c[k * n], &a[k * n], b[k], &theirs[k * n]);
  };
  race<T>("batch", n, count * n,
          {{"solve", [&] { ours(1); }},
           {"threads", [&] { ours(2); }},
           {"bisection", [&] { in_a_loop([](auto... all) { rivals::bisection<T>(all...); }); }},
           {"jump-and-step",
            [&] { in_a_loop([](auto... all) { rivals::jump_and_step<T>(all...); }); }}});
  for (size_t k = 0; k < count; k++) {
    T least = c[k * n] * T(theirs[k * n]);
    for (size_t i = k * n; i < (k + 1) * n; i++) least = std::min(least, c[i] * T(theirs[i]));
    if (least != r[k].objective) fail("the loop disagrees");
  }
}

#undef LIBRARY

// Whether `family` names one of these races.
template <class T>
bool run(const std::string &path, const std::string &family, size_t n, uint64_t seed) {
  if (family == "forms") return beside_solve<T>(path, n, seed), true;
  if (family == "batch") return batch<T>(path, n, seed), true;
  if (family.find("contrived") == 0) return contrived<T>(path, family, n), true;
  if (family.find("choose") == 0) return choices<T>(path, family, n, seed), true;
  return false;
}

}  // namespace forms
