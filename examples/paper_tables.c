/* The tables in section 5 of Zhang Bao-kang, "The primal and threshold algorithms for a bottleneck
 * problem with an inequality", as the repaired algorithms fill them. */
#include <bottleneck.h>
#include <inttypes.h>
#include <stdio.h>

enum { N = 4, B = 32 };
static const int64_t c[N] = {2, 1, 5, 4}, a[N] = {4, 3, 5, 2};

static void print_set(const int8_t *roles, int role) {
  int width = printf("  {"), members = 0;
  for (int i = 0; i < N; i++) {
    if (roles[i] == role) width += printf(members++ ? ",%d" : "%d", i + 1);
  }
  printf("%-*s", 11 - width, "}");
}

static int32_t print_row(void *user, uint64_t step, size_t n, const int64_t *x) {
  int8_t roles[N];
  bottleneck_result_i64 r;
  bottleneck_status verdict = bottleneck_check_i64(n, c, a, B, NULL, x, roles, &r);
  (void)user;
  if (verdict < 0) return 1;

  printf("%2" PRIu64 " ", step);
  for (size_t i = 0; i < n; i++) printf(" %2" PRId64, x[i]);
  printf(" %4" PRId64 " %2" PRId64, B - r.spent, r.objective);
  print_set(roles, BOTTLENECK_ROLE_LIMITING);
  print_set(roles, BOTTLENECK_ROLE_NEEDED);
  print_set(roles, BOTTLENECK_ROLE_SPARE);
  puts(verdict == BOTTLENECK_OK           ? "optimal"
       : verdict == BOTTLENECK_INFEASIBLE ? "over budget"
                                          : "feasible");
  return 0;
}

int main(void) {
  const char *heading = " k   x              P  f  I          J1         J2       x is";
  bottleneck_options options = BOTTLENECK_OPTIONS_INIT;
  options.on_step = print_row;
  int64_t x[N];

  printf("Primal\n%s\n", heading);
  if (bottleneck_primal_i64(N, c, a, B, &options, x, NULL) != BOTTLENECK_OK) return 1;
  printf("\nThreshold\n%s\n", heading);
  return bottleneck_threshold_i64(N, c, a, B, &options, x, NULL) != BOTTLENECK_OK;
}
