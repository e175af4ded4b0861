/* The paper's example with all three solvers, then a million items. */
#include <bottleneck.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef bottleneck_status solver(size_t, const int64_t *, const int64_t *, int64_t,
                                 const bottleneck_options *, int64_t *, bottleneck_result_i64 *);

static void require(bottleneck_status status) {
  if (status == BOTTLENECK_OK) return;
  fprintf(stderr, "demo: %s\n", bottleneck_status_message(status));
  exit(1);
}

static void show_example(const char *name, solver *solve) {
  const int64_t c[] = {2, 1, 5, 4}, a[] = {4, 3, 5, 2};
  int64_t x[4];
  bottleneck_result_i64 r;
  require(solve(4, c, a, 32, NULL, x, &r));
  printf("  %-9s  x = (%" PRId64 ", %" PRId64 ", %" PRId64 ", %" PRId64 ")  objective %" PRId64
         ", spent %" PRId64 ", %" PRIu64 " steps\n",
         name, x[0], x[1], x[2], x[3], r.objective, r.spent, r.steps);
}

static void show_million(void) {
  enum { N = 1000000 };
  static double c[N], a[N];
  static int64_t x[N];
  const double b = 5e10;
  bottleneck_result_f64 r;
  for (int i = 0; i < N; i++) {
    c[i] = 1 + 99.0 * rand() / RAND_MAX;
    a[i] = 1 + 99.0 * rand() / RAND_MAX;
    x[i] = 0; /* Maps its pages before the clock starts. */
  }

  clock_t start = clock();
  require(bottleneck_solve_f64(N, c, a, b, NULL, x, &r));
  double ms = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;

  printf("\n%d items and a budget of %.2f, solved in %.1f ms\n", N, b, ms);
  printf("  x = (%" PRId64 ", %" PRId64 ", %" PRId64 ", ...)  objective %.4f, spent %.2f\n", x[0],
         x[1], x[2], r.objective, r.spent);
  printf("  optimal: any higher objective costs at least %.2f\n", r.next_budget);
}

int main(void) {
  printf("libbottleneck %s\n\n", bottleneck_version());
  puts("maximise min(2 x1, x2, 5 x3, 4 x4) subject to 4 x1 + 3 x2 + 5 x3 + 2 x4 <= 32");
  show_example("solve", bottleneck_solve_i64);
  show_example("primal", bottleneck_primal_i64);
  show_example("threshold", bottleneck_threshold_i64);
  show_million();
  return 0;
}
