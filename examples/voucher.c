/* A voucher pays for a party and gives no change, so it must be spent to the cent. */
#include <bottleneck.h>
#include <stdio.h>

int main(void) {
  const char *name[] = {"pizzas", "bottles of lemonade", "cakes"};
  const int64_t guests_served[] = {3, 5, 12}, cents[] = {895, 240, 1450}, voucher = 15000;
  int64_t x[3];
  bottleneck_result_i64 r;
  bottleneck_status status = bottleneck_equality_i64(3, guests_served, cents, voucher, NULL, x, &r);
  if (status != BOTTLENECK_OK) return fprintf(stderr, "%s\n", bottleneck_status_message(status)), 1;

  for (int i = 0; i < 3; i++) printf("%2d %s\n", (int)x[i], name[i]);
  printf("serve %d guests for exactly %.2f\n", (int)r.objective, r.spent / 100.0);
  return 0;
}
