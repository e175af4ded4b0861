/* What should a workshop buy for 900, to make the most tables? Its materials come in decimal
 * quantities, some are in stock, and some screws are owed to another job. */
#include <bottleneck.h>
#include <stdio.h>

enum { PARTS = 4 };

int main(void) {
  const char *name[PARTS] = {"oak (m)", "oil (l)", "glue (kg)", "screws"};
  const double in_a_pack[PARTS] = {2.4, 0.75, 0.5, 200}, price[PARTS] = {31.90, 18.45, 7.20, 9.99};
  const double in_a_table[PARTS] = {5.35, 0.086, 0.12, 28}, in_stock[PARTS] = {9.6, 0.86, 0, -60};
  const double budget = 900;

  int64_t packs[PARTS];
  bottleneck_result_f64 r;
  bottleneck_status status = bottleneck_plan_f64(PARTS, 1, in_a_pack, price, &budget, in_a_table,
                                                 in_stock, NULL, packs, &r);
  if (status != BOTTLENECK_OK) return fprintf(stderr, "%s\n", bottleneck_status_message(status)), 1;

  for (int i = 0; i < PARTS; i++)
    printf("%-9s %2d packs of %g\n", name[i], (int)packs[i], in_a_pack[i]);
  printf("%.0f tables for %.2f; one more takes %.2f\n", r.objective, r.spent, r.next_budget);
  return 0;
}
