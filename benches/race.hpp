// What the benchmark programs share: loading the library, and timing entrants in turns.
#pragma once

#include <bottleneck.h>
#include <dlfcn.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <sstream>
#include <string>
#include <vector>

using Words = std::vector<std::string>;

// Small cases cycle through this many items, or the branch predictor would learn the answers.
constexpr size_t pool_items = 1 << 16;
// The last cache takes many passes to drop one entrant's data for the next one's.
constexpr double warm_up_seconds = 0.015;

[[noreturn]] inline void fail(const std::string &why) {
  std::fprintf(stderr, "bench: %s\n", why.c_str());
  std::exit(1);
}

inline Words split(const std::string &text, char separator) {
  Words words;
  std::istringstream stream(text);
  for (std::string word; std::getline(stream, word, separator);) words.push_back(word);
  return words;
}

template <class T>
const char *const type_name = std::is_integral_v<T> ? "i64" : "f64";

template <class T>
using Result =
    std::conditional_t<std::is_integral_v<T>, bottleneck_result_i64, bottleneck_result_f64>;

template <class Function>
Function *load(const std::string &path, const std::string &name) {
  void *library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  void *symbol = library ? dlsym(library, ("bottleneck_" + name).c_str()) : nullptr;
  if (!symbol) fail(dlerror());
  return reinterpret_cast<Function *>(symbol);
}

#define LIBRARY(name)                                                               \
  load<std::conditional_t<std::is_integral_v<T>, decltype(bottleneck_##name##_i64), \
                          decltype(bottleneck_##name##_f64)>>(                      \
      path, std::string(#name "_") + type_name<T>)

inline void ok(bottleneck_status status) {
  if (status != BOTTLENECK_OK) fail("a call failed");
}

using Field = std::map<std::string, std::function<void()>>;

// Prints each entrant's median nanoseconds for one of the `items` that it works on. They take
// turns, so that a slow spell of the machine hits them alike.
template <class T>
void race(const std::string &family, size_t n, size_t items, const Field &field,
          bool is_brief = false) {
  const int rounds = is_brief ? 3 : 7;
  std::map<std::string, std::vector<double>> seconds;
  for (int round = 0; round < rounds; round++) {
    for (const auto &[name, run] : field) {
      auto timed = [&run = run] {
        const auto start = std::chrono::steady_clock::now();
        run();
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      };
      double last = timed();
      for (double warmed = last;
           !is_brief && n <= 1'000'000 && warmed - last < warm_up_seconds && last < 0.1;)
        warmed += last = timed();
      seconds[name].push_back(last);
    }
  }
  std::printf(R"({"family": "%s", "n": %zu, "type": "%s")", family.c_str(), n, type_name<T>);
  for (auto &[name, times] : seconds) {
    std::sort(times.begin(), times.end());
    std::printf(R"(, "%s": %.4g)", name.c_str(), 1e9 * times[rounds / 2] / items);
  }
  std::puts("}");
  std::fflush(stdout);
}
