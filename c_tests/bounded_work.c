/* No data makes solve take more than its documented passes, and no budget keeps a walk going.
 *
 * Passes are counted from outside. The first and the last page of the prices take turns at being
 * unreadable, so that each trip from one end to the other raises two faults. */
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

#include "workout.h"

enum { MAX_PASSES = 128, PAGES = 20 };

static char *ends[2];
static size_t page, n;
static volatile sig_atomic_t faults;

static void take_turns(int signal) {
  (void)signal;
  mprotect(ends[faults % 2], page, PROT_READ);
  mprotect(ends[++faults % 2], page, PROT_NONE);
}

static int passes_of(int in_doubles, const void *c, int64_t b, int64_t *x) {
  double real_b;
  memcpy(&real_b, &b, sizeof b);
  faults = 0;
  EXPECT(!mprotect(ends[0], page, PROT_NONE));
  bottleneck_status status =
      in_doubles ? bottleneck_solve_f64(n, c, (void *)ends[0], real_b, NULL, x, NULL)
                 : bottleneck_solve_i64(n, c, (void *)ends[0], b, NULL, x, NULL);
  EXPECT(status == BOTTLENECK_OK || status == BOTTLENECK_OVERFLOW);
  EXPECT(!mprotect(ends[0], PAGES * page, PROT_READ | PROT_WRITE));
  return (faults + 1) / 2;
}

/* Bit patterns around one centre, from all alike to anything; valid as either type. */
static void fill(int64_t *values, size_t count, uint64_t *bits) {
  const uint64_t shape = *bits = mix(*bits), centre = mix(~shape) >> (shape % 3 * 20);
  const int spread = 1 + shape / 3 % 63;
  for (size_t i = 0; i < count; i++)
    values[i] = 1 + (centre ^ (*bits = mix(*bits)) >> spread) % 0x7fefffffffffffff;
}

static void passes_are_bounded(void) {
  page = sysconf(_SC_PAGESIZE), n = PAGES * page / 8;
  ends[0] = mmap(NULL, PAGES * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  ends[1] = ends[0] + (PAGES - 1) * page;
  int64_t *c = malloc(8 * n), *a = (void *)ends[0], *x = malloc(8 * n), b;
  const struct sigaction on_fault = {.sa_handler = take_turns};
  EXPECT(ends[0] != MAP_FAILED && !sigaction(SIGSEGV, &on_fault, NULL));

  uint64_t bits = 1;
  for (size_t i = 0; i < n; i++)
    c[i] = 10000 + (bits = mix(bits)) % 990000, a[i] = 1 + mix(bits) % 1000;
  EXPECT(passes_of(0, c, 500000 * (int64_t)n, x) == 2);
  for (int round = 0; round < 600; round++) {
    fill(c, n, &bits), fill(a, n, &bits), fill(&b, 1, &bits);
    const int passes = passes_of(round % 2, c, b, x);
    EXPECT(1 <= passes && passes <= MAX_PASSES);
  }
}

static void walks_end_at_the_step_limit(void) {
  const int64_t c[] = {2, 1, 5, 4}, a[] = {4, 3, 5, 2}, b = 1000000000000000000;
  int64_t x[4];
  bottleneck_result_i64 r;
  EXPECT(bottleneck_primal_i64(4, c, a, b, NULL, x, &r) == BOTTLENECK_STEP_LIMIT &&
         r.steps == 10000000);
  EXPECT(bottleneck_threshold_i64(4, c, a, b, NULL, x, &r) == BOTTLENECK_STEP_LIMIT &&
         r.steps == 10000000);
}

int main(void) {
  walks_end_at_the_step_limit();
  passes_are_bounded();
  return 0;
}
