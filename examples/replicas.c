/* How many replicas should each stage of a video pipeline get, from 96 CPUs and 8 GPUs? */
#include <bottleneck.h>
#include <inttypes.h>
#include <stdio.h>

enum { STAGES = 4, BUDGETS = 2 };

int main(void) {
  const char *stage[STAGES] = {"decode", "detect", "caption", "encode"};
  const double clips_per_second[STAGES] = {4.5, 11.0, 2.4, 3.2};
  const char *resource[BUDGETS] = {"CPUs", "GPUs"};
  const double available[BUDGETS] = {96, 8};
  const double per_replica[BUDGETS * STAGES] = {
      4, 2,   1, 6, /* CPUs */
      0, 0.5, 1, 0, /* GPUs */
  };
  const int64_t at_least[STAGES] = {2, 2, 1, 1}; /* The first two stages need a standby. */

  bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
  options.lower = at_least;
  int64_t replicas[STAGES];
  bottleneck_result_f64 r[BUDGETS];
  bottleneck_status status = bottleneck_solve_multi_f64(
      STAGES, BUDGETS, clips_per_second, per_replica, available, &options, replicas, r);
  if (status != BOTTLENECK_OK) {
    fprintf(stderr, "%s\n", bottleneck_status_message(status));
    return 1;
  }

  puts("stage    replicas  clips/s");
  for (int i = 0; i < STAGES; i++) {
    printf("%-8s %8" PRId64 " %8.1f\n", stage[i], replicas[i], clips_per_second[i] * replicas[i]);
  }
  printf("\nThe pipeline does %.1f clips/s, limited by %s.\n\n", r[0].objective, stage[r[0].index]);
  puts("resource  available  used  next step up");
  for (int k = 0; k < BUDGETS; k++) {
    printf("%-8s %10g %5g %13g%s\n", resource[k], available[k], r[k].spent, r[k].next_budget,
           r[k].next_budget > available[k] ? "  binds" : "");
  }
  return 0;
}
