/* What only a C caller can get wrong: pointers, sizes and the options struct. */
#include <bottleneck.h>
#include <math.h>
#include <string.h>

#include "expect.h"

static const int64_t c[] = {2, 1, 5, 4}, a[] = {4, 3, 5, 2}, untouched[] = {-7, -7, -7, -7};
static const int64_t least_optimum[] = {2, 4, 1, 1};

static bottleneck_status solve(size_t n, const void *rates, const void *prices,
                               const void *options) {
  int64_t x[] = {-7, -7, -7, -7};
  bottleneck_result_i64 r;
  memset(&r, 0x55, sizeof r);
  bottleneck_status status = bottleneck_solve_i64(n, rates, prices, 32, options, x, &r);
  if (status == BOTTLENECK_OK) {
    EXPECT(!memcmp(x, least_optimum, sizeof x) && r.objective == 4 && r.spent == 27 &&
           r.next_budget == 36);
  } else {
    EXPECT(!memcmp(x, untouched, sizeof x) && r.index == -1 && r.objective == 0 && r.steps == 0);
  }
  return status;
}

static void pointers_and_sizes(void) {
  int64_t x[8] = {2, 1, 5, 4};
  EXPECT(solve(4, c, a, NULL) == BOTTLENECK_OK);
  EXPECT(solve(4, NULL, a, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(solve(4, c, NULL, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(solve(3, (const char *)c + 1, a, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(solve(4, c, a, (const char *)x + 2) == BOTTLENECK_BAD_POINTER);
  EXPECT(solve(0, c, a, NULL) == BOTTLENECK_BAD_SIZE);
  EXPECT(solve((size_t)PTRDIFF_MAX / 8 + 1, c, a, NULL) == BOTTLENECK_BAD_SIZE);
  EXPECT(bottleneck_solve_i64(4, c, a, 32, NULL, NULL, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(bottleneck_solve_multi_i64(4, 0, c, a, a, NULL, x, NULL) == BOTTLENECK_BAD_SIZE);
  EXPECT(bottleneck_solve_multi_i64(4, SIZE_MAX / 2, c, a, a, NULL, x, NULL) ==
         BOTTLENECK_BAD_SIZE);
  EXPECT(bottleneck_solve_multi_i64(4, 1, c, a, NULL, NULL, x, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(bottleneck_kits_i64(4, c, a, NULL, NULL, 32, NULL, x, NULL) == BOTTLENECK_BAD_POINTER);
}

static void overlaps(void) {
  int64_t block[12] = {2, 1, 5, 4}, before[12];
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  memcpy(before, block, sizeof block);
  EXPECT(bottleneck_solve_i64(4, block, a, 32, NULL, block + 3, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(bottleneck_solve_i64(4, block, a, 32, NULL, block + 8, (void *)(block + 3)) ==
         BOTTLENECK_BAD_POINTER);
  EXPECT(bottleneck_check_i64(4, c, a, 32, NULL, block, (int8_t *)block + 31, NULL) ==
         BOTTLENECK_BAD_POINTER);
  o.lower = block + 4;
  EXPECT(bottleneck_solve_i64(4, c, a, 32, &o, block + 4, NULL) == BOTTLENECK_BAD_POINTER);
  o.lower = NULL, o.start = block + 4;
  EXPECT(bottleneck_primal_i64(4, c, a, 32, &o, block + 5, NULL) == BOTTLENECK_BAD_POINTER);
  EXPECT(!memcmp(before, block, sizeof block));

  /* Neighbours do not overlap, inputs may, and start may be x itself. */
  EXPECT(bottleneck_primal_i64(4, block, a, 32, &o, block + 4, NULL) == BOTTLENECK_OK &&
         block[5] == 4);
  EXPECT(bottleneck_solve_i64(4, block, block, 12, NULL, block + 4, NULL) == BOTTLENECK_OK);
}

static void options_of_other_versions(void) {
  struct {
    bottleneck_options known;
    unsigned char tail[24];
  } newer = {BOTTLENECK_OPTIONS_INIT, {0}};
  newer.known.size = sizeof newer;
  EXPECT(solve(4, c, a, &newer) == BOTTLENECK_OK);
  for (size_t k = 0; k < sizeof newer.tail; k++) {
    newer.tail[k] = 1;
    EXPECT(solve(4, c, a, &newer) == BOTTLENECK_BAD_OPTIONS);
    newer.tail[k] = 0;
  }
  newer.known.size = sizeof newer.known - 1;
  EXPECT(solve(4, c, a, &newer) == BOTTLENECK_BAD_OPTIONS);
  newer.known.size = SIZE_MAX;
  EXPECT(solve(4, c, a, &newer) == BOTTLENECK_BAD_OPTIONS);
}

static void refusals_name_their_element(void) {
  const double rates[] = {1, 2, NAN}, prices[] = {1, 1, 1, -1}, budgets[] = {9, 9};
  int64_t x[3];
  bottleneck_result_f64 r[2];
  EXPECT(bottleneck_solve_f64(3, rates, prices, 9, NULL, x, r) == BOTTLENECK_BAD_C &&
         r->index == 2);
  EXPECT(bottleneck_solve_multi_f64(2, 2, rates, prices, budgets, NULL, x, r) == BOTTLENECK_BAD_A &&
         r->index == 3);
  for (int status = -19; status <= 4; status++) {
    for (int other = status + 1; other <= 5; other++) {
      EXPECT(strcmp(bottleneck_status_message(status), bottleneck_status_message(other)) != 0);
    }
  }
  EXPECT(!strcmp(bottleneck_version(), BOTTLENECK_VERSION));
}

static void the_neighbouring_forms(void) {
  int64_t x[8] = {-7, -7, -7, -7}, first[] = {0, 1, 4}, budgets[] = {32, -1};
  int8_t *inside_x = (int8_t *)x + 31;
  bottleneck_result_i64 r[2];
  bottleneck_status each[2] = {-7, -7};
  const bottleneck_status bad_pointers[] = {
      bottleneck_split_i64(4, c, NULL, NULL, 9, NULL, x, inside_x, NULL),
      bottleneck_split_i64(4, c, NULL, x, 9, NULL, x, NULL, NULL),
      bottleneck_apportion_i64(4, NULL, 9, BOTTLENECK_HILL, NULL, x, NULL, NULL),
      bottleneck_apportion_i64(4, c, 9, BOTTLENECK_HILL, NULL, x, inside_x, NULL),
      bottleneck_plan_i64(4, 1, c, a, budgets, NULL, x + 1, NULL, x, NULL),
      bottleneck_choose_i64(2, NULL, c, a, 9, NULL, x, NULL),
      bottleneck_choose_i64(2, first, c, NULL, 9, NULL, x, NULL),
      bottleneck_choose_i64(2, first, c, x, 9, NULL, x + 3, NULL),
      bottleneck_solve_batch_i64(2, 4, c, 0, a, 0, NULL, NULL, x, r, each),
      bottleneck_solve_batch_i64(2, 4, c, 0, a, 0, budgets, NULL, x, r, (void *)(r + 1))};
  for (int k = 0; k < 10; k++) EXPECT(bad_pointers[k] == BOTTLENECK_BAD_POINTER);
  first[2] = INT64_MAX;
  EXPECT(bottleneck_choose_i64(2, first, c, a, 9, NULL, x, r) == BOTTLENECK_BAD_SIZE);
  EXPECT(bottleneck_solve_batch_i64(2, 4, c, SIZE_MAX, a, 0, budgets, NULL, x, r, each) ==
         BOTTLENECK_BAD_SIZE);
  EXPECT(bottleneck_solve_batch_i64(0, 4, NULL, 4, NULL, 0, NULL, NULL, NULL, NULL, NULL) == 0);
  EXPECT(bottleneck_solve_batch_i64(0, 4, NULL, 1, NULL, 0, NULL, NULL, NULL, NULL, NULL) ==
         BOTTLENECK_BAD_SIZE);
  EXPECT(!memcmp(x, untouched, sizeof untouched) && each[0] == -7);
  EXPECT(bottleneck_solve_batch_i64(2, 4, c, 0, a, 0, budgets, NULL, x, r, each) ==
         BOTTLENECK_BAD_B);
  EXPECT(each[0] == BOTTLENECK_OK && each[1] == BOTTLENECK_BAD_B && r[1].index == -1 && !x[4]);
}

int main(void) {
  the_neighbouring_forms();
  pointers_and_sizes();
  overlaps();
  options_of_other_versions();
  refusals_name_their_element();
  return 0;
}
