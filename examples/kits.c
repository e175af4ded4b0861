/* How many bookshelves can we ship, from the parts in stock and 2,000.00 for more? */
#include <bottleneck.h>
#include <inttypes.h>
#include <stdio.h>

enum { PARTS = 5 };

int main(void) {
  const char *part[PARTS] = {"side", "shelf", "back", "screw", "dowel"};
  const int64_t per_pack[PARTS] = {2, 6, 10, 200, 500};
  const int64_t cents_per_pack[PARTS] = {2400, 3300, 4150, 899, 650};
  const int64_t per_kit[PARTS] = {2, 5, 1, 16, 20};
  const int64_t stock[PARTS] = {14, 9, 40, 120, 0};

  int64_t packs[PARTS];
  bottleneck_result_i64 r;
  bottleneck_status status =
      bottleneck_kits_i64(PARTS, per_pack, cents_per_pack, per_kit, stock, 200000, NULL, packs, &r);
  if (status != BOTTLENECK_OK) {
    fprintf(stderr, "%s\n", bottleneck_status_message(status));
    return 1;
  }

  puts("part   in stock  packs to buy     cost  left over");
  for (int i = 0; i < PARTS; i++) {
    int64_t left = stock[i] + per_pack[i] * packs[i] - per_kit[i] * r.objective;
    printf("%-6s %8" PRId64 " %13" PRId64 " %8.2f %10" PRId64 "\n", part[i], stock[i], packs[i],
           cents_per_pack[i] * packs[i] / 100.0, left);
  }
  printf("\n%" PRId64 " kits for %.2f, limited by the %s. One more takes a budget of %.2f.\n",
         r.objective, r.spent / 100.0, part[r.index], r.next_budget / 100.0);
  return 0;
}
