// assign. An answer is proved by its own times, and by there being no assignment before its bound.
#pragma once

#include "trial.hpp"

template <class T>
struct Assigning : Trial<T> {
  using Base = Trial<T>;
  using Base::Base, Base::x, Base::o, Base::random, Base::upper;
  static constexpr size_t most_jobs = 11, always_proved = 9, most_machines = 4;
  size_t m = 0;
  T weight[most_jobs], c[most_machines];
  u128 load[most_machines] = {};
  int64_t jobs[most_machines] = {};

  // Tries every machine for each job from this one on.
  bool can_finish_before(u128 limit, size_t job = 0) {
    bool can = job == this->n && limit > 0;
    for (size_t j = 0; j < m && job < this->n && !can; j++) {
      load[j] += this->grains(weight[job]), jobs[j]++;
      can = jobs[j] <= upper[j] && this->time_of(c[j], load[j]) < limit &&
            can_finish_before(limit, job + 1);
      load[j] -= this->grains(weight[job]), jobs[j]--;
    }
    return can;
  }

  void assign() {
    const size_t n = this->n = std::min(this->n + random.below(3), most_jobs);
    const bool has_times = random.one_in(2);
    m = 1 + random.below(n > always_proved ? most_machines - 1 : most_machines);
    random.fill(weight, n, this->grain), std::fill_n(c, m, 1), std::fill_n(x, n, unwritten);
    if (random.one_in(6)) weight[random.below(n)] = 0;
    if (has_times) random.fill(c, m, random.grain());
    if (random.one_in(3)) o.upper = upper;
    for (size_t j = 0; j < m; j++) upper[j] = o.upper ? n / m + random.below(3) : n;

    decltype(pick<T>(bottleneck_assign_result_i64(), bottleneck_assign_result_f64())) r;
    const bottleneck_status status =
        LIBRARY(assign)(n, weight, m, has_times ? c : nullptr, 0, &o, x, &r);
    if (status != BOTTLENECK_OK && status != BOTTLENECK_STEP_LIMIT)
      return REQUIRE(
          this->is_unwritten() && !can_finish_before(this->end) &&
          status == (can_finish_before(~u128(0)) ? BOTTLENECK_OVERFLOW : BOTTLENECK_INFEASIBLE));
    const u128 finish = this->place(r.finish), bound = this->place(r.bound);
    REQUIRE(!can_finish_before(bound) && size_t(r.index) < m);
    REQUIRE(status == BOTTLENECK_OK ? finish <= this->limit(bound) : n > always_proved);
    for (size_t i = 0; i < n; i++) {
      REQUIRE(size_t(x[i]) < m && ++jobs[x[i]] <= upper[x[i]]);
      load[x[i]] += this->grains(weight[i]);
    }
    for (size_t j = 0; j < m; j++) {
      const u128 own = this->time_of(c[j], load[j]);
      REQUIRE(int64_t(j) == r.index ? own == finish : own + (int64_t(j) < r.index) <= finish);
    }
  }
};
