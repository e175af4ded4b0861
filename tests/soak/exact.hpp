// The soak's own exact arithmetic and random numbers. Nothing here comes from the library.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

using u64 = uint64_t;
__extension__ typedef unsigned __int128 u128;
__extension__ typedef __int128 i128;

// The least count up to `most` that is enough, or else `most`.
template <class Enough>
u64 least_enough(double guess, u64 most, Enough enough) {
  const u64 at = guess >= 1 ? guess < 0x1p63 ? std::min(u64(guess), most - 1) : most - 1 : 0;
  u64 low = 0, high = most;
  if (enough(at)) {
    if (at == 0 || !enough(at - 1)) return at;
    high = at;
  } else {
    if (enough(at + 1)) return at + 1;
    low = at + 1;
  }
  while (low < high) {
    const u64 middle = low + (high - low) / 2;
    enough(middle) ? high = middle : low = middle + 1;
  }
  return low;
}

// A value's place is an integer itself, or a double's bits. A cost counts in units of 2^grain.
template <class T>
struct Exact {
  static constexpr bool whole = std::is_integral_v<T>;
  static constexpr u64 end = whole ? 1ull << 63 : 0x7ffull << 52;
  static constexpr u64 most_units = whole ? INT64_MAX : 100'000'000'000'000;
  static constexpr u64 beyond = whole ? UINT64_MAX : 1ull << 53;
  u64 ulps = 0;
  int grain = 0;

  static u64 place(T value) {
    u64 bits;
    return std::memcpy(&bits, &value, 8), value > 0 ? bits : 0;
  }
  static T at(u128 place) {
    const u64 bits = u64(std::min<u128>(place, end - 1));
    T value;
    return std::memcpy(&value, &bits, 8), value;
  }
  // The place of base + rate * count, as C computes it for doubles.
  static u128 line(T base, T rate, u64 count) {
    if constexpr (whole) return u128(std::max<i128>(base + i128(rate) * count, 0));
    if (count <= beyond) return place(T(base + rate * double(count)));
    // Only a walk on its way has such a count, which no double holds. Its product rounds once.
    int exponent;
    const u128 digits = u64(std::ldexp(std::frexp(rate, &exponent), 53));
    return place(T(std::ldexp(double(digits * count), exponent - 53)));
  }
  u128 limit(u128 amount) const {
    return whole || !amount ? amount : std::min<u128>(amount + ulps, end - 1);
  }
  // Rounded down, or up.
  u128 grains(T amount, bool up = false) const {
    if constexpr (whole) return u128(amount);
    const u64 bits = place(amount), above = std::max<u64>(bits >> 52, 1) - 1;
    const u128 digits = bits - (above << 52);
    const int shift = int(above) - 1074 - grain;
    if (shift >= 0) return shift > 74 && digits ? ~u128(0) >> 1 : digits << std::min(shift, 74);
    return (digits + (up ? (u128(1) << std::min(-shift, 60)) - 1 : 0)) >> std::min(-shift, 60);
  }
  u64 nearest(u128 cost) const {
    return whole ? u64(std::min<u128>(cost, end)) : place(T(std::ldexp(double(cost), grain)));
  }
  // The place of a machine's time for an exact sum of weights.
  u128 time_of(T c, u128 sum) const {
    const u64 load = nearest(sum);
    if constexpr (whole) return u128(c) * load;
    return load == end ? load : place(c * at(load));
  }
  u128 cost(size_t n, const T *a, const u64 *x) const {
    u128 sum = 0, part;
    for (size_t i = 0; i < n; i++)
      if (__builtin_mul_overflow(grains(a[i]), x[i], &part) ||
          __builtin_add_overflow(sum, part, &sum))
        return ~u128(0);
    return sum;
  }
  bool fits(u128 cost, T b) const { return cost <= grains(at(limit(place(b)))); }
  // 0 if it is too large.
  T reported(u128 cost, T b) const {
    u64 rounded = nearest(cost);
    rounded += !ulps && rounded < end && grains(at(rounded)) < cost;
    if (rounded > place(b) && fits(cost, b)) return b;
    return rounded < end ? at(rounded) : 0;
  }
};

// SplitMix64, after Steele, Lea and Flood.
// Enough for several runs and blocks of items, and for crowds that outgrow their room.
constexpr size_t most_items = 1200;

struct Random {
  u64 state;

  u64 bits() {
    u64 mixed = state += 0x9e3779b97f4a7c15;
    mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
    return mixed ^ mixed >> 31;
  }
  u64 below(u64 end) { return u64(u128(bits()) * end >> 64); }
  bool one_in(u64 odds) { return below(odds) == 0; }
  size_t size() {
    return 1 + below(one_in(2000) ? most_items : one_in(200) ? 120 : one_in(4) ? 12 : 5);
  }
  u64 count() { return one_in(12) ? bits() >> (15 + below(45)) : below(one_in(2) ? 6 : 200); }

  // A grain for doubles: mostly that of typed decimals, and else at an end of the range.
  int grain() {
    return one_in(16)   ? -1074
           : one_in(16) ? 958 - int(below(60))
           : one_in(16) ? int(below(2000)) - 1074
                        : -60;
  }

  // Positive values of one style that tie often. Doubles are multiples of 2^grain, below 2^66 of
  // it.
  template <class T>
  void fill(T *values, size_t n, int grain) {
    const u64 style = below(16), centre = bits() >> (1 + below(50));
    const double unit = std::ldexp(1.0, grain);
    for (size_t i = 0; i < n; i++) {
      const u64 small = 1 + below(style < 5 ? 4 : 40);
      if constexpr (std::is_integral_v<T>) {
        values[i] = T(style < 11    ? small
                      : style < 14  ? 1 + below(1000000)
                      : style == 14 ? centre / 2 + small
                      : one_in(3)   ? INT64_MAX - small
                                    : 1 + (bits() >> (2 + below(62))));
      } else {
        const double grains = style < 11    ? small / 10.0 * 0x1p60
                              : style < 14  ? (1 + below(1000000)) * 0x1p40 * 1.1
                              : style == 14 ? 0x1.8p60 + 256.0 * small
                                            : 1.0 + (bits() >> below(64));
        values[i] = std::floor(grains) * unit;
      }
    }
  }

  // On a cost, or just beside it.
  template <class T>
  T near(const Exact<T> &exact, u128 cost) {
    static constexpr int64_t nudges[] = {0,  0,  0, -1, -1,      1,
                                         -4, -5, 4, 5,  1 << 12, int64_t(1) << 49};
    return exact.at(u128(std::max<i128>(i128(exact.nearest(cost)) + nudges[below(12)], 0)));
  }
};
