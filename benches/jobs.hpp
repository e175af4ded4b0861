// assign at a gap of 10^-4, against longest-first with a heap.
#pragma once

#include <queue>

#include "matrix.hpp"

namespace jobs {

template <class T>
T longest_first(const std::vector<T> &weight, size_t m, int64_t *machine) {
  using Entry = std::pair<T, size_t>;
  std::vector<Entry> jobs(weight.size()), idle(m);
  for (size_t i = 0; i < jobs.size(); i++) jobs[i] = {weight[i], i};
  for (size_t j = 0; j < m; j++) idle[j] = {0, j};
  std::sort(jobs.begin(), jobs.end(), [](Entry a, Entry b) { return a.first > b.first; });
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> loads({}, std::move(idle));
  T finish = 0;
  for (const auto &[own, i] : jobs) {
    const auto [load, j] = loads.top();
    loads.pop(), loads.emplace(load + own, j);
    machine[i] = j, finish = std::max(finish, load + own);
  }
  return finish;
}

template <class T>
void run(const std::string &path, size_t n, size_t m, uint64_t seed) {
  matrix::Bits bits(seed);
  const std::map<std::string, std::function<double()>> families = {
      {"uniform", [&] { return matrix::between(bits, 1, 1e6); }},
      {"within a factor of 2", [&] { return matrix::between(bits, 5e5, 1e6); }}};
  const auto assign = LIBRARY(assign);
  for (const auto &[name, draw] : families) {
    std::vector<T> weight(n);
    for (T &each : weight) each = T(draw());
    std::vector<int64_t> machine(n);
    std::conditional_t<std::is_integral_v<T>, bottleneck_assign_result_i64,
                       bottleneck_assign_result_f64>
        r;
    T theirs = 0;
    const Field field = {
        {"assign",
         [&] {
           const auto status =
               assign(n, weight.data(), m, nullptr, 1e-4, nullptr, machine.data(), &r);
           if (status != BOTTLENECK_STEP_LIMIT) ok(status);
         }},
        {"longest-first", [&] { theirs = longest_first(weight, m, machine.data()); }}};
    const std::string family = std::to_string(m) + "/" + name;
    race<T>("jobs" + family, n, n, field, true);
    if (r.finish > theirs * (1 + 1e-9)) fail("longest-first ends sooner");
    std::printf(
        R"({"family": "excess%s", "n": %zu, "type": "%s", "assign": %g, "longest-first": %g})"
        "\n",
        family.c_str(), n, type_name<T>, double(r.finish - r.bound) / r.bound,
        double(theirs - r.bound) / r.bound);
  }
}

}  // namespace jobs
