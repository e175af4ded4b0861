/* New cash rebalances a portfolio in whole shares, with nothing sold. Each fund first gets its
 * target, rounded down, and the rest goes to the most underweight. That need not give the least
 * total deviation. A fund's value is the size of the portfolio of which it would be its target
 * share. */
#include <bottleneck.h>
#include <math.h>
#include <stdio.h>

enum { FUNDS = 4 };

int main(void) {
  const char *name[FUNDS] = {"world", "emerging", "bonds", "property"};
  const double price[FUNDS] = {108.42, 31.17, 74.60, 23.95}, target[FUNDS] = {.5, .1, .3, .1};
  const double shares_held[FUNDS] = {120, 40, 55, 130}, cash = 5000;
  double step[FUNDS], start[FUNDS];
  for (int i = 0; i < FUNDS; i++)
    step[i] = price[i] / target[i], start[i] = shares_held[i] * step[i];

  /* The size that the cash would reach with fractions of shares. Overweight funds take no part. */
  double size = INFINITY;
  for (int round = 0; round < FUNDS; round++) {
    double money = cash, share = 0;
    for (int i = 0; i < FUNDS; i++)
      if (start[i] <= size) money += shares_held[i] * price[i], share += target[i];
    size = money / share;
  }
  /* Without this floor, a fund that holds nothing would get a share first, whatever its price. */
  int64_t rounded_down[FUNDS];
  for (int i = 0; i < FUNDS; i++)
    rounded_down[i] = start[i] < size ? (int64_t)((size - start[i]) / step[i]) : 0;

  bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
  options.lower = rounded_down;
  options.flags = BOTTLENECK_SPEND_LEFTOVER;
  int64_t buy[FUNDS];
  bottleneck_result_f64 r;
  bottleneck_status status =
      bottleneck_plan_f64(FUNDS, 1, step, price, &cash, NULL, start, &options, buy, &r);
  if (status != BOTTLENECK_OK) return fprintf(stderr, "%s\n", bottleneck_status_message(status)), 1;

  double total = r.spent;
  for (int i = 0; i < FUNDS; i++) total += shares_held[i] * price[i];
  for (int i = 0; i < FUNDS; i++) {
    printf("%-8s buy %2d, to hold %4.1f%% against a target of %.0f%%\n", name[i], (int)buy[i],
           100 * (shares_held[i] + buy[i]) * price[i] / total, 100 * target[i]);
  }
  printf("%.2f is left\n", cash - r.spent);
  return 0;
}
