// The solvers that share out. An answer is proved by what lies just before its last step.
#pragma once

#include "trial.hpp"

template <class T>
struct Sharing : Trial<T> {
  using Base = Trial<T>;
  using Base::Base, Base::n, Base::x, Base::o, Base::random, Base::lower, Base::ulps;
  T c[most_items], a[most_items], setup[most_items];
  int8_t tied[most_items];
  u64 point[most_items];

  u128 end_of(size_t i, u64 count) const { return count ? this->line(setup[i], c[i], count) : 0; }

  // Sets `point` to the units that end before a time, and gives their work.
  u128 work_before(u128 time) {
    for (size_t i = 0; i < n; i++) {
      const double guess = (double(this->at(time)) - double(setup[i])) / double(c[i]);
      const auto is_late = [&](u64 count) {
        return !a[i] || end_of(i, count + 1) >= std::min<u128>(time, this->end);
      };
      point[i] =
          std::clamp<u64>(least_enough(guess, this->beyond - 1, is_late), lower[i], this->cap(i));
    }
    return this->cost(n, a, point);
  }

  void split() {
    const bool has_work = random.one_in(2), has_setup = random.one_in(3);
    this->maybe_bound(4), random.fill(c, n, this->grain), std::fill_n(setup, n, 0),
        std::fill_n(a, n, 1);
    if (has_setup) random.fill(setup, n, this->grain);
    if (has_work) random.fill(a, n, this->grain);
    if (!has_work && !this->whole) this->grain = -60;
    if (has_work && random.one_in(8)) a[0] = 0;
    const u128 step = work_before(end_of(random.below(n), random.count()) + 1);
    const T b = random.near(*this, step - std::min(step, random.below(3) * this->grains(a[n - 1])));
    const u128 amount =
        this->grains(this->at(this->place(b) - std::min(this->place(b), ulps)), true);
    decltype(pick<T>(bottleneck_split_result_i64(), bottleneck_split_result_f64())) r;
    const bottleneck_status status = LIBRARY(split)(
        n, c, has_work ? a : nullptr, has_setup ? setup : nullptr, b, &o, x, tied, &r);

    // The earliest time that covers the work. The answer says where to look for it.
    const auto covers = [&](u64 time) { return work_before(u128(time) + 1) >= amount; };
    u64 time = this->place(r.finish);
    for (u64 back = 0; back < ulps && time && covers(time - 1); back++) time--;
    if (!covers(time) || (time && covers(time - 1))) time = least_enough(0, this->end, covers);
    if (time == this->end)
      return REQUIRE(this->is_unwritten() &&
                     (status == BOTTLENECK_INFEASIBLE || status == BOTTLENECK_OVERFLOW));

    u64 room[most_items];
    work_before(time ? time + ulps + 1 : 0), std::copy_n(point, n, room);
    u128 work = work_before(time - std::min(time, ulps)), finish = 0;
    int8_t marks[most_items];
    for (size_t i = 0; i < n; i++) {
      const u128 each = this->grains(a[i]);
      const u64 units =
          work < amount && room[i] > point[i]
              ? u64(std::min<u128>(room[i] - point[i], (amount - work + each - 1) / each))
              : 0;
      marks[i] = units ? 1 : -(room[i] > point[i]);
      point[i] += units, work += units * each, finish = std::max(finish, end_of(i, point[i]));
    }
    if (finish >= this->end || this->nearest(work) >= this->end ||
        *std::max_element(point, point + n) > this->most_units)
      return REQUIRE(status == BOTTLENECK_OVERFLOW && this->is_unwritten());
    if (!std::count(marks, marks + n, -1)) std::fill_n(marks, n, 0);
    REQUIRE(status == BOTTLENECK_OK && std::equal(point, point + n, this->counts()) &&
            std::equal(marks, marks + n, tied));
    REQUIRE(this->place(r.finish) == finish && r.work >= b &&
            (r.work_sooner < b || !r.work_sooner));
  }

  // Weights have up to 40 bits, and houses up to 2^22 seats, so that 128 bits compare two claims.
  // A law's threshold is a number of 64ths, and its first divisor one of tenths.
  void apportion(bool by_law) {
    const int methods[] = {
        1, 2, 3, 4, 5, BOTTLENECK_HARE, BOTTLENECK_HARE, BOTTLENECK_DROOP, BOTTLENECK_WEBSTER};
    const int method = methods[random.below(by_law ? 9 : 5)];
    const u128 sixty_fourths = by_law ? random.below(2) * random.below(16) : 0,
               tenths = by_law && method == BOTTLENECK_WEBSTER ? 10 + random.below(11) : 10;
    if (method == BOTTLENECK_DROOP) this->grain = 0;
    const int bits = random.one_in(4) ? 40 : 2 + random.below(8);
    if (bits == 40) o.flags = BOTTLENECK_STRICT;
    this->maybe_bound(4);
    u128 weight[most_items], room = 0, cast = 0, total = 0;
    int64_t seats = random.below(random.one_in(8) && bits == 40 ? 1 << 22 : 8 * n), forced = 0,
            placed = 0;
    const u64 centre = random.one_in(2) ? 0 : (u64(1) << bits) - 4;
    for (size_t i = 0; i < n; i++) {
      weight[i] = centre ? centre + random.below(4) : random.below(u64(1) << bits);
      c[i] = this->whole ? T(weight[i] << (by_law ? 0 : this->number / 64 % 2 * 22))
                         : T(std::ldexp(double(weight[i]), this->grain));
      cast += weight[i];
    }
    for (size_t i = 0; i < n; i++) {
      if (64 * weight[i] < sixty_fourths * cast) weight[i] = 0;
      total += weight[i], forced += lower[i], room += weight[i] ? this->cap(i) : lower[i];
    }
    const bottleneck_rule rule = {sizeof rule, method, tenths > 10 ? double(tenths) / 10 : 0,
                                  double(sixty_fourths) / 64};
    const bottleneck_status status =
        by_law ? LIBRARY(apportion_batch)(1, n, c, 0, &seats, &rule, &o, x, tied, nullptr, nullptr)
               : LIBRARY(apportion)(n, c, seats, method, &o, x, tied, nullptr);
    if (seats < forced || u128(seats) > room)
      return REQUIRE(status == BOTTLENECK_INFEASIBLE && this->is_unwritten());

    // Positive if i's claim after k seats is stronger than j's after l.
    const auto compare = [&](size_t i, u128 k, size_t j, u128 l) {
      const auto side = [&](u128 w, u128 own, u128 other) {
        if (method == BOTTLENECK_HARE) return w * seats + total * other;
        if (method == BOTTLENECK_DROOP) return w + (total / (seats + 1) + 1) * other;
        if (method <= BOTTLENECK_HILL && !k && !l) return w;
        const u128 by_method[] = {other, other * (other + 1) * (2 * own + 1),
                                  w * other * (other + 1), other ? 20 * other + 10 : tenths,
                                  other + 1};
        return w * by_method[method - 1];
      };
      const u128 ours = side(weight[i], k, l), theirs = side(weight[j], l, k);
      return (ours > theirs) - (ours < theirs);
    };
    size_t weakest = n, strongest = n;
    const auto is_open = [&](size_t i) { return weight[i] && u64(x[i]) < this->cap(i); };
    for (size_t i = 0; i < n; i++) {
      REQUIRE(status == BOTTLENECK_OK && x[i] >= lower[i] &&
              u64(x[i]) <= (weight[i] ? this->cap(i) : lower[i]));
      placed += x[i];
      if (x[i] > lower[i] && (weakest == n || compare(i, x[i] - 1, weakest, x[weakest] - 1) <= 0))
        weakest = i;
      if (is_open(i) && (strongest == n || compare(i, x[i], strongest, x[strongest]) > 0))
        strongest = i;
    }
    const int order = weakest < n && strongest < n
                          ? compare(weakest, x[weakest] - 1, strongest, x[strongest])
                          : 1;
    REQUIRE(placed == seats && (order > 0 || (order == 0 && weakest < strongest)));
    for (size_t i = 0; i < n; i++) {
      const auto ties = [&](int64_t held) {
        return !order && !compare(i, held, strongest, x[strongest]);
      };
      REQUIRE(tied[i] == (x[i] > lower[i] && ties(x[i] - 1)) - (is_open(i) && ties(x[i])));
    }
  }
};
