// The solvers that stop below a budget. An answer is proved by the cost of the next level.
#pragma once

#include <functional>
#include <utility>

#include "trial.hpp"

template <class T>
struct Buying : Trial<T> {
  using Base = Trial<T>;
  using Base::Base, Base::n, Base::x, Base::o, Base::random, Base::line, Base::place, Base::whole;
  size_t m = 1;
  bool has_need = false, has_stock = false;
  T c[most_items], a[3 * most_items], b[3], need[most_items], stock[most_items];
  Result<T> r[3];
  u64 point[most_items];

  u64 level_ulps() const { return has_need ? 0 : this->ulps; }
  u128 top() const { return has_need ? u128(this->most_units) + 1 : this->end; }

  bool reaches(size_t i, u64 count, u128 level) const {
    const T held = has_stock ? stock[i] : 0;
    if (!has_need) return line(held, c[i], count) >= (whole ? level : std::min(level, top()));
    return !level || !need[i] ||
           line(std::max<T>(-held, 0), need[i], u64(level)) <=
               this->limit(line(std::max<T>(held, 0), c[i], count));
  }

  // Sets `point` to the least one for a level, and says whether the bounds allow it.
  bool least(u128 level, u64 most = Base::beyond) {
    const double amount = has_need ? double(u64(level)) : double(this->at(level));
    bool allowed = true;
    for (size_t i = 0; i < n; i++) {
      const double guess =
          (amount * (has_need ? double(need[i]) : 1) - (has_stock ? double(stock[i]) : 0)) /
          double(c[i]);
      point[i] = std::max<u64>(this->lower[i], least_enough(guess, most, [&](u64 count) {
                                 return reaches(i, count, level);
                               }));
      allowed &= point[i] <= this->cap(i);
    }
    return allowed;
  }

  bool within_budgets(const u64 *counts) const {
    for (size_t k = 0; k < m; k++)
      if (!this->fits(this->cost(n, a + k * n, counts), b[k])) return false;
    return true;
  }
  bool affordable(u128 level, u64 most = Base::beyond) {
    return least(level, most) && within_budgets(point);
  }

  void draw(bool free_items = true) {
    const int grain = random.one_in(2) ? this->grain : random.grain();
    random.fill(c, n, grain), random.fill(a, m * n, this->grain);
    if (has_need) random.fill(need, n, random.one_in(8) ? random.grain() : grain);
    if (has_stock) random.fill(stock, n, random.one_in(8) ? random.grain() : grain);
    for (size_t i = 0; i < n; i++) {
      if (free_items && random.one_in(20)) a[i] = 0;
      if (has_need && random.one_in(20)) need[i] = 0;
      if (has_stock && random.one_in(4)) stock[i] = random.one_in(2) ? 0 : -stock[i];
    }
    const u64 count = free_items ? random.count() : random.below(4);
    least(std::min(has_need ? count : line(0, c[random.below(n)], count), top()));
    for (size_t k = 0; k < m; k++) b[k] = random.near(*this, this->cost(n, a + k * n, point));
  }

  // The level of the objective, once the figures are seen to be those of x.
  u128 figures(bool capped = true) {
    const u128 level = has_need ? u128(r->objective) : place(r->objective);
    REQUIRE(size_t(r->index) < n && !reaches(r->index, x[r->index], level + 1));
    for (size_t i = 0; i < n; i++)
      REQUIRE(x[i] >= this->lower[i] && u64(x[i]) <= std::min(this->cap(i), this->most_units) &&
              reaches(i, x[i], level + (i < size_t(r->index))));
    const bool has_next =
        least(level + level_ulps() + 1) && (whole || !std::count(point, point + n, this->beyond));
    for (size_t k = 0; k < m; k++) {
      const T bar = capped ? b[k] : this->at(this->end);
      REQUIRE(r[k].spent == this->reported(this->cost(n, a + k * n, this->counts()), bar));
      REQUIRE(r[k].next_budget ==
              (has_next ? this->reported(this->cost(n, a + k * n, point), bar) : 0));
    }
    return level;
  }

  void judge_refusal(bottleneck_status status) {
    REQUIRE(this->is_unwritten() &&
            status == (affordable(0) ? BOTTLENECK_OVERFLOW : BOTTLENECK_INFEASIBLE));
    if (status == BOTTLENECK_INFEASIBLE || affordable(top())) return;
    const u64 best = least_enough(0, u64(top()), [&](u64 level) { return !affordable(level); }) - 1;
    least(best - std::min(best, level_ulps()));
    REQUIRE(*std::max_element(point, point + n) > this->most_units);
  }

  void judge_least_optimum(bottleneck_status status) {
    if (status != BOTTLENECK_OK) return judge_refusal(status);
    const u128 level = figures();
    u128 best = level;
    while (best <= level + level_ulps() && affordable(best + 1)) best++;
    least(best - std::min<u128>(best, level_ulps()));
    REQUIRE(best <= level + level_ulps() && within_budgets(point) &&
            std::equal(point, point + n, this->counts()));
  }

  void solve() {
    this->maybe_bound(6), draw();
    judge_least_optimum(LIBRARY(solve)(n, c, a, *b, &o, x, r));
  }

  void solve_multi() {
    m = 1 + random.below(3), this->maybe_bound(4), draw();
    judge_least_optimum(LIBRARY(solve_multi)(n, m, c, a, b, &o, x, r));
  }

  void plan() {
    m = 1 + random.below(3) / 2, has_need = random.one_in(2), has_stock = !random.one_in(4);
    this->maybe_bound(4), draw();
    if constexpr (whole) {
      if (m == 1 && has_need && has_stock && *std::min_element(stock, stock + n) >= 0)
        return judge_least_optimum(bottleneck_kits_i64(n, c, a, need, stock, *b, &o, x, r));
    }
    judge_least_optimum(LIBRARY(plan)(n, m, c, a, b, has_need ? need : nullptr,
                                      has_stock ? stock : nullptr, &o, x, r));
  }

  // Each problem of a batch is judged as this one, with its own data.
  u64 solve_batch() {
    const size_t count = 1 + random.below(24);
    static thread_local T rates[24 * most_items], prices[24 * most_items], budgets[24];
    static thread_local int64_t rows[24 * most_items];
    Result<T> results[24];
    bottleneck_status statuses[24];
    for (size_t k = 0; k < count; k++) {
      draw(), budgets[k] = *b;
      std::copy_n(c, n, rates + k * n), std::copy_n(a, n, prices + k * n),
          std::fill_n(rows + k * n, n, unwritten);
    }
    LIBRARY(solve_batch)(count, n, rates, n, prices, n, budgets, &o, rows, results, statuses);
    for (size_t k = 0; k < count; k++) {
      std::copy_n(rates + k * n, n, c), std::copy_n(prices + k * n, n, a),
          std::copy_n(rows + k * n, n, x);
      *b = budgets[k], *r = results[k];
      judge_least_optimum(statuses[k]);
    }
    return count;
  }

  // Follows the first units of the leftover. In the end nothing more may fit.
  void leftover() {
    this->maybe_bound(4), draw();
    const bottleneck_status status = LIBRARY(solve)(n, c, a, *b, &o, x, r);
    if (status != BOTTLENECK_OK) return judge_refusal(status);
    u64 followed[most_items];
    const auto taker = [&](const u64 *counts) {
      const u128 spent = this->cost(n, a, counts);
      size_t best = n;
      for (size_t i = 0; i < n; i++) {
        if (!a[i] || counts[i] >= this->cap(i) || !this->fits(spent + this->grains(a[i]), *b))
          continue;
        if (best == n || std::pair(line(0, c[i], counts[i]), -a[i]) <
                             std::pair(line(0, c[best], counts[best]), -a[best]))
          best = i;
      }
      return best;
    };
    std::copy_n(x, n, followed);
    for (size_t units = 0, i; units < 12 && (i = taker(followed)) < n; units++) followed[i]++;
    o.flags |= BOTTLENECK_SPEND_LEFTOVER;
    if (LIBRARY(solve)(n, c, a, *b, &o, x, r) != BOTTLENECK_OK)
      return REQUIRE(taker(followed) < n ||
                     *std::max_element(followed, followed + n) > this->most_units);
    figures();
    REQUIRE(within_budgets(this->counts()) && taker(this->counts()) == n &&
            std::equal(followed, followed + n, this->counts(), std::less_equal<u64>()));
  }

  void min_budget() {
    has_need = random.one_in(3), has_stock = random.one_in(3), this->maybe_bound(4), draw();
    const u64 count = random.count();
    *b = this->at((has_need ? place(T(count)) : line(0, c[0], count)) + random.below(7));
    const bottleneck_status status =
        has_need || has_stock ? LIBRARY(plan_target)(n, c, a, *b, has_need ? need : nullptr,
                                                     has_stock ? stock : nullptr, &o, x, r)
                              : LIBRARY(min_budget)(n, c, a, *b, &o, x, r);
    const u64 level = place(*b) - std::min(place(*b), this->ulps);
    if (!least(has_need && !whole ? u64(std::ceil(this->at(level))) : level))
      return REQUIRE(status == BOTTLENECK_INFEASIBLE);
    bool overflows = *std::max_element(point, point + n) > this->most_units, all_overflow = true;
    for (size_t i = 0; i < n; i++) all_overflow &= reaches(i, point[i], top());
    const u128 cost = this->cost(n, a, point);
    if (overflows || all_overflow || (!this->reported(cost, 0) && cost))
      return REQUIRE(status == BOTTLENECK_OVERFLOW);
    REQUIRE(status == BOTTLENECK_OK && std::equal(point, point + n, this->counts()));
    figures(false);
  }

  // Primal, Threshold, and the check of where Primal stands.
  void walk() {
    n = std::min<size_t>(n, 5), draw(false), o.max_steps = 1 + random.below(60);
    const bool is_primal = random.one_in(2);
    const bottleneck_status status =
        (is_primal ? LIBRARY(primal) : LIBRARY(threshold))(n, c, a, *b, &o, x, r);
    if (status == BOTTLENECK_OK && !is_primal) return judge_least_optimum(status);
    if (status < 0) return REQUIRE(status == BOTTLENECK_OVERFLOW && this->is_unwritten());
    u128 level = ~u128(0);
    for (size_t i = 0; i < n; i++) level = std::min(level, line(0, c[i], x[i]));
    const bool fits = within_budgets(this->counts()),
               is_best = level >= top() || !affordable(level + this->ulps + 1, UINT64_MAX);
    REQUIRE((fits || !is_primal) && (status == BOTTLENECK_STEP_LIMIT || is_best));
    o.max_steps = 0;
    const bottleneck_status verdict = LIBRARY(check)(n, c, a, *b, &o, x, nullptr, r);
    REQUIRE(level >= top() || verdict == (!fits     ? BOTTLENECK_INFEASIBLE
                                          : is_best ? BOTTLENECK_OK
                                                    : BOTTLENECK_NOT_OPTIMAL));
  }

  // Small enough for a bit to say of each amount whether it can be spent.
  void equality() {
    n = std::min<size_t>(n, 4), *b = random.below(64);
    u64 payable = 1;
    for (size_t i = 0; i < n; i++) {
      c[i] = 1 + random.below(9), a[i] = 1 + random.below(12);
      for (int shift = a[i]; shift < 64; shift *= 2) payable |= payable << shift;
    }
    const auto works = [&](u64 level) {
      return affordable(level) && payable >> (*b - this->cost(n, a, point)) & 1;
    };
    if (bottleneck_equality_i64(n, c, a, *b, &o, x, r) != BOTTLENECK_OK) return REQUIRE(!works(0));
    for (size_t i = 0; i < n; i++) REQUIRE(reaches(i, x[i], r->objective));
    REQUIRE(this->cost(n, a, this->counts()) == u128(*b) && !works(r->objective + 1));
  }

  // An answer is proved by the cost of the next value up.
  void choose() {
    n = std::min<size_t>(n, 12);
    int64_t first[13] = {0};
    for (size_t i = 0; i < n; i++) first[i + 1] = first[i] + 1 + random.below(6);
    random.fill(c, first[n], this->grain), random.fill(a, first[n], this->grain);
    const int sign = random.one_in(2) ? 1 : -1;
    const auto merit = [&](int64_t j) { return sign * i128(place(c[j])); };
    const u128 none = ~u128(0);
    const auto cost_at = [&](i128 level) {
      u128 sum = 0;
      for (size_t i = 0; i < n; i++) {
        int64_t best = -1;
        for (int64_t j = first[i]; j < first[i + 1]; j++)
          if (merit(j) >= level &&
              (best < 0 || std::pair(a[j], -merit(j)) < std::pair(a[best], -merit(best))))
            best = j;
        if (best < 0) return none;
        point[i] = best - first[i], sum += this->grains(a[best]);
      }
      return sum;
    };
    const u128 step = cost_at(merit(random.below(first[n]))), cheapest = cost_at(INT64_MIN);
    *b = random.near(*this, step == none ? cheapest : step);
    o.flags |= sign < 0 ? BOTTLENECK_MINIMISE : 0;
    if (LIBRARY(choose)(n, first, c, a, *b, &o, x, r) != BOTTLENECK_OK)
      return REQUIRE(!this->fits(cheapest, *b));
    const i128 level = sign * i128(place(r->objective));
    i128 best = level;
    while (best <= level + this->ulps && this->fits(cost_at(best + 1), *b)) best++;
    const u128 next = cost_at(level + this->ulps + 1), spent = cost_at(best - this->ulps);
    REQUIRE(best <= level + this->ulps && this->fits(spent, *b) &&
            std::equal(point, point + n, this->counts()));
    for (size_t i = 0; i < n; i++)
      REQUIRE(merit(first[i] + x[i]) >= level + (i < size_t(r->index)));
    REQUIRE(merit(first[r->index] + x[r->index]) == level && r->spent == this->reported(spent, *b));
    REQUIRE(r->next_budget == (next == none ? 0 : this->reported(next, *b)));
  }
};
