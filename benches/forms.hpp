// The races beyond one call of solve. Each checks that its rival agrees.
#pragma once

#include <numeric>

#include "chains.hpp"
#include "families.hpp"
#include "jobs.hpp"
#include "layouts.hpp"
#include "matrix.hpp"
#include "race.hpp"
#include "rivals.hpp"
#include "small.hpp"

namespace forms {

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
  const std::vector<int64_t> lower(n, 300), upper(n, 1'000'000);
  bottleneck_options bounded = BOTTLENECK_OPTIONS_INIT;
  bounded.lower = lower.data(), bounded.upper = upper.data();
  const auto solve = LIBRARY(solve);
  const auto solve_batch = LIBRARY(solve_batch);
  const auto ours = [&](int threads) {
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
           {"bounded",
            [&] {
              ok(solve_batch(count, n, c.data(), n, a.data(), n, b.data(), &bounded, theirs.data(),
                             nullptr, nullptr));
            }},
           {"bounded-calls",
            [&] {
              for (size_t k = 0; k < count; k++)
                ok(solve(n, &c[k * n], &a[k * n], b[k], &bounded, &theirs[k * n], nullptr));
            }},
           {"bisection", [&] { in_a_loop([](auto... all) { rivals::bisection<T>(all...); }); }},
           {"jump-and-step",
            [&] { in_a_loop([](auto... all) { rivals::jump_and_step<T>(all...); }); }}});
  in_a_loop([](auto... all) { rivals::jump_and_step<T>(all...); });
  for (size_t k = 0; k < count; k++) {
    T least = c[k * n] * T(theirs[k * n]);
    for (size_t i = k * n; i < (k + 1) * n; i++) least = std::min(least, c[i] * T(theirs[i]));
    if (least != r[k].objective) fail("the loop disagrees");
  }
}

// Whether `family` names one of these races.
template <class T>
bool run(const std::string &path, const std::string &family, size_t n, uint64_t seed) {
  if (family == "batch") return batch<T>(path, n, seed), true;
  if (family.find("contrived") == 0) return contrived<T>(path, family, n), true;
  if (family == "small") return small::run<T>(path, n, seed), true;
  if (family == "layouts") return layouts::run<T>(path, n, seed), true;
  if (family == "matrix") return matrix::run<T>(path, n, seed), true;
  if (family.find("chains") == 0)
    return chains::run<T>(path, n, std::stoul(family.substr(6)), seed), true;
  if (family.find("jobs") == 0)
    return jobs::run<T>(path, n, std::stoul(family.substr(4)), seed), true;
  return false;
}

}  // namespace forms
