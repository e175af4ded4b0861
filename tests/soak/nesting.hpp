// choose_nested. An answer is proved by the figures of its own x, and by those of every other x.
#pragma once

#include <string>
#include <utility>

#include "trial.hpp"

template <class T>
struct Nesting : Trial<T> {
  using Base = Trial<T>;
  using Base::Base, Base::n, Base::x, Base::o, Base::random;
  static constexpr size_t most_components = 4, most_choices = 3;
  static constexpr u64 top_price = Base::whole ? INT64_MAX : u64(1) << 53;
  using Figures = std::pair<u128, u128>;  // the place of a time, and a price

  int64_t first[most_components + 1] = {0};
  T value[most_components * most_choices], price[most_components * most_choices];
  // A group of neighbouring items is cut in two at the gap with the highest priority.
  u64 priority[most_components];
  bool is_side_by_side[most_components];

  size_t cut_of(size_t start, size_t end) const {
    return std::max_element(priority + start + 1, priority + end) - priority;
  }

  std::string layout(size_t start, size_t end) const {
    if (start + 1 == end) return std::to_string(start);
    const size_t cut = cut_of(start, end);
    std::string text = "(";
    text += layout(start, cut), text += is_side_by_side[cut] ? '|' : '+';
    return text + layout(cut, end) + ")";
  }

  // Also writes each item's first processor, for a group that starts at `from`.
  Figures figures(const int64_t *picks, size_t start, size_t end, u128 from, u128 *starts) const {
    if (start + 1 == end) {
      const int64_t choice = first[start] + picks[start];
      return starts[start] = from, Figures(this->place(value[choice]), u64(price[choice]));
    }
    const size_t cut = cut_of(start, end);
    const auto [time, cost] = figures(picks, start, cut, from, starts);
    const auto [next_time, next_cost] =
        figures(picks, cut, end, from + (is_side_by_side[cut] ? cost : 0), starts);
    if (is_side_by_side[cut]) return {std::max(time, next_time), cost + next_cost};
    const u128 most = std::max(cost, next_cost);
    if (Base::whole || std::max(time, next_time) >= this->end) return {time + next_time, most};
    return {this->place(this->at(time) + this->at(next_time)), most};
  }

  void choose_nested() {
    n = std::min(n, most_components);
    const u64 unit = random.one_in(8) ? top_price / 9 : 1;
    size_t plans = 1;
    for (size_t i = 0; i < n; i++) {
      first[i + 1] = first[i] + 1 + random.below(most_choices), plans *= first[i + 1] - first[i];
      priority[i] = random.bits(), is_side_by_side[i] = random.one_in(2);
    }
    random.fill(value, first[n], this->grain);
    for (int64_t k = 0; k < first[n]; k++) price[k] = T(random.below(10) * unit);
    const u64 b = u64(std::min<u128>(u128(random.below(9 * n)) * unit, top_price));

    Figures all[81];  // most_choices to the power most_components
    u128 starts[most_components];
    for (size_t plan = 0; plan < plans; plan++) {
      int64_t picks[most_components];
      for (size_t i = 0, rest = plan; i < n; rest /= first[i + 1] - first[i], i++)
        picks[i] = rest % (first[i + 1] - first[i]);
      all[plan] = figures(picks, 0, n, 0, starts);
    }
    const u128 none = ~u128(0);
    const auto least = [&](auto figure, auto other, u128 below) {
      u128 best = none;
      for (size_t plan = 0; plan < plans; plan++)
        if (all[plan].*other < below) best = std::min(best, all[plan].*figure);
      return best;
    };
    const auto time_within = [&](u128 most) {
      return least(&Figures::first, &Figures::second, most + 1);
    };
    const auto price_below = [&](u128 time) {
      return least(&Figures::second, &Figures::first, time);
    };

    Result<T> r;
    int64_t offset[most_components];
    const bottleneck_status status = LIBRARY(choose_nested)(
        n, first, value, price, T(b), layout(0, n).c_str(), nullptr, &o, x, offset, &r);
    const u128 fastest = time_within(b);
    if (fastest >= this->end)
      return REQUIRE(this->is_unwritten() &&
                     status == (fastest == none ? BOTTLENECK_INFEASIBLE : BOTTLENECK_OVERFLOW));
    const u128 spent = price_below(std::min<u128>(fastest + this->ulps + 1, this->end));
    const u128 time = time_within(spent),
               next = price_below(time - std::min<u128>(time, this->ulps));
    REQUIRE(status == BOTTLENECK_OK && this->place(r.objective) == time && r.spent == T(spent));
    REQUIRE(r.next_budget == T(next <= top_price ? next : 0) && r.index == -1);
    for (size_t i = 0; i < n; i++) REQUIRE(x[i] >= 0 && x[i] < first[i + 1] - first[i]);
    REQUIRE(figures(x, 0, n, 0, starts) == Figures(time, spent));
    for (size_t i = 0; i < n; i++) REQUIRE(u128(offset[i]) == starts[i]);
  }
};
