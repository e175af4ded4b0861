/* The functions that promise an answer without the heap give it, on many drawn problems. */
#include "heap.h"
#include "workout.h"

enum { MOST_ITEMS = 300, MOST_BUDGETS = 16, ROUNDS = 30000 };

static uint64_t bits = 1;

static int64_t below(int64_t end) { return (bits = mix(bits)) % end; }

int main(void) {
  static int64_t c[MOST_ITEMS], a[MOST_ITEMS * MOST_BUDGETS], b[MOST_BUDGETS], need[MOST_ITEMS];
  static double real_c[MOST_ITEMS], real_a[MOST_ITEMS * MOST_BUDGETS], real_b[MOST_BUDGETS];
  static int64_t lower[MOST_ITEMS], x[MOST_ITEMS];
  heap.calls_allowed = 0;
  for (int round = 0; round < ROUNDS; round++) {
    const size_t n = 1 + below(below(50) ? 6 : MOST_ITEMS),
                 m = 1 + below(below(4) ? 3 : MOST_BUDGETS);
    const int64_t most = below(2) ? 4 : 1000, units = below(2) ? 3 : 500;
    for (size_t i = 0; i < n; i++)
      real_c[i] = (c[i] = 1 + below(most)) / 10.0, need[i] = 1 + below(most), lower[i] = below(2);
    for (size_t i = 0; i < n * m; i++) real_a[i] = (a[i] = 1 + below(most)) / 10.0;
    for (size_t k = 0; k < m; k++) real_b[k] = (b[k] = below(n * most * units)) / 10.0;
    bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
    o.lower = below(4) ? NULL : lower;
    const bottleneck_status statuses[] = {
        bottleneck_solve_i64(n, c, a, b[0], &o, x, NULL),
        bottleneck_solve_multi_i64(n, m, c, a, b, &o, x, NULL),
        bottleneck_solve_multi_f64(n, m, real_c, real_a, real_b, &o, x, NULL),
        bottleneck_plan_i64(n, m, c, a, b, need, a, &o, x, NULL),
        bottleneck_plan_f64(n, m, real_c, real_a, real_b, NULL, real_a, &o, x, NULL),
        bottleneck_min_budget_f64(n, real_c, real_a, real_b[0], &o, x, NULL),
        bottleneck_kits_i64(n, c, a, need, NULL, b[0], &o, x, NULL),
        bottleneck_split_f64(n, real_c, real_a, NULL, real_b[0], &o, x, NULL, NULL),
        bottleneck_apportion_i64(n, c, below(3 * n), 1 + below(5), &o, x, NULL, NULL)};
    for (size_t k = 0; k < sizeof statuses / sizeof *statuses; k++)
      EXPECT(statuses[k] == BOTTLENECK_OK || (statuses[k] == BOTTLENECK_INFEASIBLE && o.lower));
  }
  return 0;
}
