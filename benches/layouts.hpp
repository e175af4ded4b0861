// choose_nested on a climate model's layout, with n choices for each component and with ten times
// as many.
#pragma once

#include <random>

#include "race.hpp"

namespace layouts {

template <class T>
void run(const std::string &path, size_t n, uint64_t seed) {
  constexpr size_t components = 4;
  const auto choose_nested = LIBRARY(choose_nested);
  std::mt19937_64 bits(seed);
  const auto entrant = [&](size_t choices) {
    std::vector<int64_t> first = {0};
    std::vector<T> time, processors;
    for (size_t i = 0; i < components; i++) {
      const double work = 1e13 * (1 + bits() % 1000), serial = 1e6 * (bits() % 1000);
      for (size_t count = 1; count <= choices; count++)
        time.push_back(T(serial + work / count)), processors.push_back(T(count));
      first.push_back(time.size());
    }
    return [=] {
      int64_t x[components];
      ok(choose_nested(components, first.data(), time.data(), processors.data(), T(choices),
                       "((0 | 1) + 2) | 3", nullptr, nullptr, x, nullptr, nullptr));
    };
  };
  race<T>("layouts", n, n, {{"nested", entrant(n)}, {"tenfold", entrant(10 * n)}});
}

}  // namespace layouts
