// What the search is timed against. These neither validate their input nor sum exactly.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <vector>

namespace rivals {

// The memory traffic of two passes, with next to no arithmetic.
template <class T>
void floor(size_t n, const T *c, const T *a, T, int64_t *x) {
  T sum = 0;
#pragma omp simd reduction(+ : sum)
  for (size_t i = 0; i < n; i++) sum += c[i] + a[i];
#pragma omp simd
  for (size_t i = 0; i < n; i++) x[i] = static_cast<int64_t>(c[i] + a[i] + sum);
}

// The cost at the level t is between t * slope and t * slope + prices.
struct Line {
  double slope, prices;
};

template <class T>
Line line_of(size_t n, const T *c, const T *a) {
  double slope = 0, prices = 0;
#pragma omp simd reduction(+ : slope, prices)
  for (size_t i = 0; i < n; i++) {
    slope += static_cast<double>(a[i]) / static_cast<double>(c[i]);
    prices += static_cast<double>(a[i]);
  }
  return {slope, prices};
}

// Divides in doubles for both types: it vectorises, and is exact for integers below 2^53.
template <bool writes, class T>
T cost_at(double level, size_t n, const T *c, const T *a, int64_t *x) {
  T cost = 0;
#pragma omp simd reduction(+ : cost)
  for (size_t i = 0; i < n; i++) {
    double units = std::ceil(level / static_cast<double>(c[i]));
    cost += a[i] * static_cast<T>(units);
    if constexpr (writes) x[i] = static_cast<int64_t>(units);
  }
  return cost;
}

// Halves the bracket that the line gives, until no level is left inside it.
template <class T>
void bisection(size_t n, const T *c, const T *a, T b, int64_t *x) {
  Line line = line_of(n, c, a);
  T low = static_cast<T>(std::max(0.0, (b - line.prices) / line.slope));
  T high = static_cast<T>(b / line.slope) + std::is_integral_v<T>;
  for (T middle; low < (middle = low + (high - low) / 2) && middle < high;) {
    (cost_at<false>(static_cast<double>(middle), n, c, a, x) <= b ? low : high) = middle;
  }
  cost_at<true>(static_cast<double>(low), n, c, a, x);
}

// Jumps to the estimate (b - prices / 2) / slope, then moves one unit at a time through a heap.
template <class T>
void jump_and_step(size_t n, const T *c, const T *a, T b, int64_t *x) {
  struct Entry {
    T key;
    size_t item;
  };
  static std::vector<Entry> storage;  // Kept between calls, so that allocation is not timed.
  if (storage.size() < n) storage.resize(n);
  Entry *heap = storage.data();
  auto sink = [&](size_t place) {
    Entry entry = heap[place];
    for (size_t child; (child = 2 * place + 1) < n; place = child) {
      child += child + 1 < n && heap[child + 1].key < heap[child].key;
      if (!(heap[child].key < entry.key)) break;
      heap[place] = heap[child];
    }
    heap[place] = entry;
  };

  Line line = line_of(n, c, a);
  T level = static_cast<T>(std::max(0.0, (b - line.prices / 2) / line.slope));
  T cost = cost_at<true>(static_cast<double>(level), n, c, a, x);
  bool rising = cost <= b;
  auto key = [&](size_t i) { return c[i] * static_cast<T>(rising ? x[i] : 1 - x[i]); };
  for (size_t i = 0; i < n; i++) heap[i] = {key(i), i};
  for (size_t place = n / 2; place-- > 0;) sink(place);
  while (rising ? cost + a[heap->item] <= b : cost > b) {
    size_t i = heap->item;
    x[i] += rising ? 1 : -1;
    cost += rising ? a[i] : -a[i];
    heap->key = key(i);
    sink(0);
  }
}

}  // namespace rivals
