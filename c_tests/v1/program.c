/* A program written against version 1.0.0. Never edit it: it must pass with every later library,
 * compiled with that library's header and with the 1.0.0 header beside it. */
#include <bottleneck.h>
#include <stdio.h>
#include <string.h>

#define REQUIRE(condition) \
  if (!(condition)) return fprintf(stderr, "v1/program.c:%d: %s\n", __LINE__, #condition), 1

static int32_t stop_at_three(void *calls, uint64_t step, size_t n, const int64_t *x) {
  ++*(int *)calls;
  return step == 3 && n == 4 && x[1] == 3;
}

int main(void) {
  const int64_t c[] = {2, 1, 5, 4}, a[] = {4, 3, 5, 2, 0, 1, 0, 0}, b[] = {32, 3}, twos[] = {2, 2, 2, 2};
  const double fc[] = {2, 1, 5, 4}, fa[] = {4, 3, 5, 2, 0, 1, 0, 0}, fb[] = {32, 3};
  int64_t x[4];
  int8_t role[4];
  int calls = 0;
  bottleneck_result_i64 r[2];
  bottleneck_result_f64 f[2];
  bottleneck_options spend = BOTTLENECK_OPTIONS_INIT, bounds = spend, steps = spend;
  spend.flags = BOTTLENECK_SPEND_LEFTOVER | BOTTLENECK_STRICT, spend.threads = -1;
  bounds.lower = bounds.upper = twos;
  steps.on_step = stop_at_three, steps.user = &calls, steps.max_steps = 9;

  REQUIRE(bottleneck_solve_i64(4, c, a, 32, NULL, x, r) == BOTTLENECK_OK);
  REQUIRE(r->objective == 4 && r->spent == 27 && r->next_budget == 36 && r->index == 0 && r->steps == 0);
  REQUIRE(bottleneck_check_i64(4, c, a, 32, NULL, x, role, r) == BOTTLENECK_OK);
  REQUIRE(role[0] == BOTTLENECK_ROLE_LIMITING && role[2] == BOTTLENECK_ROLE_NEEDED);
  REQUIRE(bottleneck_check_f64(4, fc, fa, 32, NULL, twos, role, f) == BOTTLENECK_NOT_OPTIMAL);
  REQUIRE(role[2] == BOTTLENECK_ROLE_SPARE && f->objective == 2);
  REQUIRE(bottleneck_solve_f64(4, fc, fa, 32, &spend, x, f) == BOTTLENECK_OK && x[0] == 3 && f->spent == 31);
  REQUIRE(bottleneck_solve_i64(4, c, a, 9, &bounds, x, r) == BOTTLENECK_INFEASIBLE);
  REQUIRE(bottleneck_solve_i64(4, c, a + 4, 9, &steps, x, r) == BOTTLENECK_BAD_OPTIONS);
  REQUIRE(bottleneck_primal_i64(4, c, a, 32, &steps, x, r) == BOTTLENECK_STOPPED && calls == 4);
  REQUIRE(bottleneck_threshold_f64(4, fc, fa, 32, &steps, x, f) == BOTTLENECK_STEP_LIMIT && f->steps == 9);
  steps.on_step = NULL, steps.start = twos;
  REQUIRE(bottleneck_primal_f64(4, fc, fa, 32, &steps, x, f) == BOTTLENECK_OK && f->objective == 4);
  REQUIRE(bottleneck_threshold_i64(4, c, a, 32, NULL, x, r) == BOTTLENECK_OK && r->steps == 18);
  REQUIRE(bottleneck_min_budget_i64(4, c, a, 5, NULL, x, r) == BOTTLENECK_OK && r->spent == 36);
  REQUIRE(bottleneck_min_budget_f64(4, fc, fa, 3, &bounds, x, f) == BOTTLENECK_INFEASIBLE && f->index == 1);
  REQUIRE(bottleneck_solve_multi_i64(4, 2, c, a, b, NULL, x, r) == BOTTLENECK_OK && r[1].next_budget == 4);
  REQUIRE(bottleneck_solve_multi_f64(4, 2, fc, fa, fb, NULL, x, f) == BOTTLENECK_OK && f[0].spent == 24);
  REQUIRE(bottleneck_equality_i64(4, c, a, 32, NULL, x, r) == BOTTLENECK_OK && r->spent == 32);
  REQUIRE(bottleneck_kits_i64(4, c, a, twos, NULL, 32, NULL, x, r) == BOTTLENECK_OK && r->objective == 2);
  REQUIRE(bottleneck_status_message(BOTTLENECK_BAD_C)[0] != 0 && !strncmp(bottleneck_version(), "1.", 2));

  const int32_t job = 0, n = 1, narrow = 6;
  const int64_t wide_job = 0, wide_n = 1;
  const float single = 2.5f;
  int32_t count, narrow_f, info;
  int64_t wide_f, wide_info;
  float single_f;
  double double_f;
  dbneck_(&job, &n, fc, fa, fb, &count, &double_f, &info);
  REQUIRE(info == 0 && count == 8 && double_f == 16);
  sbneck_(&job, &n, &single, &single, &single, &count, &single_f, &info);
  REQUIRE(info == 0 && count == 1 && single_f == single);
  ibneck_(&job, &n, &narrow, &n, &narrow, &count, &narrow_f, &info);
  REQUIRE(info == 0 && count == 6 && narrow_f == 36);
  dbneck_64_(&wide_job, &wide_n, fc, fa, fb, x, &double_f, &wide_info);
  REQUIRE(wide_info == 0 && x[0] == 8);
  sbneck_64_(&wide_job, &wide_n, &single, &single, &single, x, &single_f, &wide_info);
  REQUIRE(wide_info == 0 && x[0] == 1);
  ibneck_64_(&wide_job, &wide_n, c, a, b, x, &wide_f, &wide_info);
  REQUIRE(wide_info == 0 && x[0] == 8 && wide_f == 16);
  return 0;
}
