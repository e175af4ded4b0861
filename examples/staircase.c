/* Which budgets are worth asking for? Each answer's next_budget is the next one that buys more. */
#include <bottleneck.h>
#include <inttypes.h>
#include <stdio.h>

enum { STAGES = 4 };

int main(void) {
  const int64_t rate[STAGES] = {2, 1, 5, 4}, price[STAGES] = {4, 3, 5, 2};
  const int64_t floor_space[STAGES] = {6, 10, 3, 3};
  bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
  options.upper = floor_space;

  puts("budget  throughput  machines");
  int64_t budget = 0, x[STAGES];
  do {
    bottleneck_result_i64 r;
    bottleneck_status status = bottleneck_solve_i64(STAGES, rate, price, budget, &options, x, &r);
    if (status != BOTTLENECK_OK) {
      fprintf(stderr, "%s\n", bottleneck_status_message(status));
      return 1;
    }
    printf("%6" PRId64 " %11" PRId64 " ", budget, r.objective);
    for (int i = 0; i < STAGES; i++) printf(" %2" PRId64, x[i]);
    putchar('\n');
    budget = r.next_budget;
  } while (budget != 0); /* 0: the floor is full, so no budget buys more. */
  return 0;
}
