// partition. An answer is proved by its own times, and by there being no cuts that finish sooner.
#pragma once

#include "trial.hpp"

template <class T>
struct Cutting : Trial<T> {
  using Base = Trial<T>;
  using Base::Base, Base::x, Base::o, Base::random;
  static constexpr size_t most_weights = 24;
  size_t items = 0;
  bool has_rooms = false;
  T c[most_items], room[most_items];
  u128 weight_before[most_weights + 1] = {}, size_before[most_weights + 1] = {};

  bool allows(size_t j, size_t start, size_t end) const {
    return int64_t(end - start) >= this->lower[j] && end - start <= this->cap(j) &&
           (!has_rooms || this->fits(size_before[end] - size_before[start], room[j]));
  }

  u128 time(size_t j, size_t start, size_t end) const {
    return this->time_of(c[j], weight_before[end] - weight_before[start]);
  }

  // Follows the set of places where each machine can end.
  bool can_finish_before(u128 limit) const {
    u64 starts = 1;
    for (size_t j = 0; j < this->n; j++) {
      u64 ends = 0;
      for (size_t start = 0; start <= items; start++) {
        for (size_t end = start; starts >> start & 1 && end <= items && time(j, start, end) < limit;
             end++)
          ends |= u64(allows(j, start, end)) << end;
      }
      starts = ends;
    }
    return starts >> items & 1;
  }

  void partition() {
    const size_t m = this->n = std::min<size_t>(this->n, 6);
    const bool has_times = random.one_in(2);
    T weight[most_weights], size[most_weights];
    items = 1 + random.below(most_weights), has_rooms = random.one_in(3), this->maybe_bound(3);
    random.fill(weight, items, this->grain), random.fill(size, items, this->grain),
        std::fill_n(c, m, 1);
    if (has_times) random.fill(c, m, random.grain());
    for (size_t i = 0; i < items; i++) {
      if (random.one_in(6)) weight[i] = 0;
      weight_before[i + 1] = weight_before[i] + this->grains(weight[i]);
      size_before[i + 1] = size_before[i] + this->grains(size[i]);
    }
    for (size_t j = 0; j < m; j++)
      room[j] = random.near(*this, size_before[random.below(items + 1)]);

    decltype(pick<T>(bottleneck_partition_result_i64(), bottleneck_partition_result_f64())) r;
    const bottleneck_status status =
        LIBRARY(partition)(items, weight, has_rooms ? size : nullptr, m, has_times ? c : nullptr,
                           has_rooms ? room : nullptr, &o, x, &r);
    if (status != BOTTLENECK_OK)
      return REQUIRE(
          this->is_unwritten() && !can_finish_before(this->end) &&
          status == (can_finish_before(~u128(0)) ? BOTTLENECK_OVERFLOW : BOTTLENECK_INFEASIBLE));
    const u128 finish = this->place(r.finish);
    size_t start = 0;
    for (size_t j = 0; j < m; start += x[j++]) {
      REQUIRE(x[j] >= 0 && start + x[j] <= items && allows(j, start, start + x[j]));
      const u128 own = time(j, start, start + x[j]);
      REQUIRE(int64_t(j) == r.index ? own == finish : own + (int64_t(j) < r.index) <= finish);
    }
    REQUIRE(start == items && size_t(r.index) < m && !can_finish_before(finish));
  }
};
