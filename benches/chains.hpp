// partition, against bisection on the finish with a greedy pass for each probe. A second rival
// first tries whether the heaviest item is the finish. Both find only the finish, and no cuts.
#pragma once

#include <numeric>

#include "matrix.hpp"

namespace chains {

template <class T>
T by_bisection(size_t n, const T *weight, size_t m, bool tries_heaviest) {
  T low = *std::max_element(weight, weight + n), high = std::accumulate(weight, weight + n, T(0));
  const auto is_met = [&](T finish) {
    size_t machines = 1;
    T load = 0;
    for (size_t i = 0; i < n && machines <= m; i++) {
      if ((load += weight[i]) > finish) machines++, load = weight[i];
    }
    return machines <= m;
  };
  if (tries_heaviest && is_met(low)) return low;
  for (T middle; low < (middle = low + (high - low) / 2) && middle < high;)
    (is_met(middle) ? high : low) = middle;
  return !tries_heaviest && is_met(low) ? low : high;
}

template <class T>
void run(const std::string &path, size_t n, size_t m, uint64_t seed) {
  using matrix::between;
  matrix::Bits bits(seed);
  const std::map<std::string, std::function<double()>> families = {
      {"uniform", [&] { return between(bits, 1, 1e6); }},
      {"heavy-tailed", [&] { return 1e3 / std::pow(between(bits, 1e-9, 1), 1 / 1.5); }},
      {"mesh blocks",
       [&] { return 512. * (1 + bits() % 4) * (1 + bits() % 4) * (1 + bits() % 4); }},
      {"equal", [] { return 700.1; }},
      {"mostly zero", [&] { return bits() % 10 ? 0 : between(bits, 1, 1e6); }},
      {"wide", [&] { return std::pow(10, between(bits, std::is_integral_v<T> ? 0 : -40, 9)); }}};
  const auto partition = LIBRARY(partition);
  for (const auto &[name, draw] : families) {
    std::vector<T> weight(std::max(n, 16384 / n * n)), ours(weight.size() / n), theirs(ours);
    for (T &each : weight) each = T(draw());
    std::vector<int64_t> x(m);
    std::conditional_t<std::is_integral_v<T>, bottleneck_partition_result_i64,
                       bottleneck_partition_result_f64>
        r;
    const auto bisect = [&](bool tries_heaviest) {
      for (size_t k = 0; k < ours.size(); k++)
        theirs[k] = by_bisection(n, &weight[k * n], m, tries_heaviest);
    };
    const Field field = {
        {"partition",
         [&] {
           for (size_t k = 0; k < ours.size(); k++)
             ok(partition(n, &weight[k * n], nullptr, m, nullptr, nullptr, nullptr, x.data(), &r)),
                 ours[k] = r.finish;
         }},
        {"bisection", [&] { bisect(false); }},
        {"heaviest-first", [&] { bisect(true); }}};
    race<T>("chains" + std::to_string(m) + "/" + name, n, weight.size(), field, true);
    for (const bool tries_heaviest : {false, true}) {
      bisect(tries_heaviest);
      for (size_t k = 0; k < ours.size(); k++)
        if (std::abs(double(ours[k] - theirs[k])) > (std::is_integral_v<T> ? 0 : 1e-9 * ours[k]))
          fail("the bisection disagrees");
    }
  }
}

}  // namespace chains
