/* One problem put through every entry point, with the answers boiled down to a number. Nothing
 * here allocates or does floating-point arithmetic, so it can run in a hostile host. */
#ifndef WORKOUT_H
#define WORKOUT_H

#include <bottleneck.h>
#include <string.h>

#include "expect.h"

enum { UNWRITTEN = -7, BUDGETS = 2 };

/* Large enough for the library to start a thread. */
enum { THREADED_SIZE = 1100000 };

typedef struct problem {
  size_t n;
  int32_t threads;
  int64_t *c, *a, b[BUDGETS], *lower, *upper, *need, *first, *x;
  double *real_c, *real_a, real_b[BUDGETS];
  int32_t *narrow_c, *narrow_a, *narrow_x, *narrow_tied;
  float *single_c, *single_a, single_b;
  int8_t *role;
} problem;

static inline uint64_t mix(uint64_t bits) {
  bits = (bits ^ bits >> 31) * 0x9e3779b97f4a7c15u;
  return (bits ^ bits >> 29) + 1;
}

/* `scale` multiplies the doubles. */
static inline problem make_problem(size_t n, double scale, void *(*allocate)(size_t)) {
  problem p = {.n = n};
  int64_t **counts[] = {&p.c, &p.lower, &p.upper, &p.need, &p.x};
  for (size_t k = 0; k < sizeof counts / sizeof *counts; k++) *counts[k] = allocate(8 * n);
  p.a = allocate(8 * n * BUDGETS), p.real_c = allocate(8 * n), p.real_a = allocate(8 * n * BUDGETS);
  p.narrow_c = allocate(4 * n), p.narrow_a = allocate(4 * n), p.narrow_x = allocate(4 * n);
  p.narrow_tied = allocate(4 * n), p.first = allocate(8 * (n + 1));
  p.single_c = allocate(4 * n), p.single_a = allocate(4 * n), p.role = allocate(n);

  uint64_t bits = n;
  for (size_t i = 0; i < n * BUDGETS; i++) {
    p.a[i] = 2 + (bits = mix(bits)) % 97;
    p.real_a[i] = p.a[i] / 100.0 * scale;
    p.b[i / n] += 7 * p.a[i];
    p.real_b[i / n] = p.b[i / n] / 100.0 * scale;
  }
  for (size_t i = 0; i < n; i++) {
    p.c[i] = 1000 + (bits = mix(bits)) % 9000;
    p.real_c[i] = p.c[i] / 10.0 * scale;
    p.lower[i] = i % 5, p.upper[i] = 40 + i % 7, p.need[i] = 1 + i % 3;
    p.narrow_c[i] = p.c[i], p.narrow_a[i] = p.a[i];
    p.single_c[i] = p.c[i] / 10.0f, p.single_a[i] = p.a[i] / 100.0f;
  }
  for (size_t i = 0; i <= n; i++) p.first[i] = BUDGETS * i;
  p.single_b = p.b[0] / 100.0f;
  return p;
}

static inline void free_problem(problem *p) {
  void *arrays[] = {p->c,        p->a,      p->lower,    p->upper,      p->need,     p->x,
                    p->real_c,   p->real_a, p->narrow_c, p->narrow_a,   p->narrow_x, p->single_c,
                    p->single_a, p->role,   p->first,    p->narrow_tied};
  for (size_t k = 0; k < sizeof arrays / sizeof *arrays; k++) free(arrays[k]);
}

enum exercise {
  SOLVE_I64,
  SOLVE_F64,
  STRICT_F64,
  BOUNDED_I64,
  BOUNDED_F64,
  MIN_BUDGET_I64,
  MIN_BUDGET_F64,
  MULTI_I64,
  MULTI_F64,
  KITS,
  PLAN_I64,
  PLAN_F64,
  RECIPE_F64,
  SPLIT_I64,
  SPLIT_F64,
  APPORTION_I64,
  APPORTION_F64,
  HARE_F64,
  NORWAY_I64,
  TARGET_I64,
  TARGET_F64,
  CHECK_I64,
  CHECK_F64,
  ALL_TIED,
  BATCH_I64,
  BATCH_F64,
  WIDEN,
  DISPROPORTION,
  EQUALITY, /* From here on they may run out of memory. */
  SPLIT_BY_SPEED,
  PARTITION_BY_SPEED,
  LOADS,
  CHOOSE_I64,
  CHOOSE_F64,
  NESTED_I64,
  NESTED_F64,
  PARTITION_I64,
  PARTITION_F64,
  FIRST_SLOW, /* The rest take too long on a million items. */
  LEFTOVER_I64 = FIRST_SLOW,
  LEFTOVER_F64,
  PLAN_LEFTOVER,
  ASSIGN_I64,
  ASSIGN_F64,
  ASSIGN_BY_SPEED,
  PRIMAL_I64,
  PRIMAL_F64,
  THRESHOLD_I64,
  THRESHOLD_F64,
  DBNECK,
  SBNECK,
  IBNECK,
  DBNECK_SPLIT,
  SBNECK_SPLIT,
  IBNECK_SPLIT,
  EXERCISES
};

typedef union results {
  bottleneck_result_i64 i[BUDGETS];
  bottleneck_result_f64 f[BUDGETS];
  bottleneck_split_result_i64 split_i;
  bottleneck_split_result_f64 split_f;
  bottleneck_partition_result_i64 runs_i;
  bottleneck_partition_result_f64 runs_f;
  bottleneck_assign_result_i64 jobs_i;
  bottleneck_assign_result_f64 jobs_f;
  bottleneck_divisors divisors;
} results;

static inline bottleneck_status call_fortran(const problem *p, int exercise, results *r) {
  int32_t job = 3, n = p->n, b = p->b[0], info, f = 0;
  float single_f = 0;
  for (size_t i = 0; i < p->n; i++) p->narrow_x[i] = UNWRITTEN;
  if (exercise == DBNECK)
    dbneck_(&job, &n, p->real_c, p->real_a, p->real_b, p->narrow_x, &r->f[0].objective, &info);
  if (exercise == SBNECK)
    sbneck_(&job, &n, p->single_c, p->single_a, &p->single_b, p->narrow_x, &single_f, &info);
  if (exercise == IBNECK) ibneck_(&job, &n, p->narrow_c, p->narrow_a, &b, p->narrow_x, &f, &info);
  if (exercise == DBNECK_SPLIT)
    dbneck_split_(&job, &n, p->real_c, p->real_a, p->real_c, p->real_b, p->narrow_x, p->narrow_tied,
                  &r->f[0].objective, &info);
  if (exercise == SBNECK_SPLIT)
    sbneck_split_(&job, &n, p->single_c, p->single_a, p->single_c, &p->single_b, p->narrow_x,
                  p->narrow_tied, &single_f, &info);
  if (exercise == IBNECK_SPLIT)
    ibneck_split_(&job, &n, p->narrow_c, p->narrow_a, p->narrow_c, &b, p->narrow_x, p->narrow_tied,
                  &f, &info);
  for (size_t i = 0; i < p->n; i++) p->x[i] = p->narrow_x[i];
  memcpy(&r->i[1].objective, &single_f, sizeof single_f);
  r->i[1].spent = f;
  return info == 3 ? BOTTLENECK_OUT_OF_MEMORY : info;
}

static inline bottleneck_status call(const problem *p, int exercise, results *r) {
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.threads = p->threads;
  if (exercise == STRICT_F64) o.flags = BOTTLENECK_STRICT;
  if (exercise >= LEFTOVER_I64 && exercise <= PLAN_LEFTOVER) o.flags = BOTTLENECK_SPEND_LEFTOVER;
  if (exercise >= BOUNDED_I64 && exercise <= CHECK_F64) o.lower = p->lower, o.upper = p->upper;
  if (exercise == CHOOSE_F64) o.flags = BOTTLENECK_MINIMISE;
  if (exercise >= ASSIGN_I64) o.max_steps = 20000;
  if (exercise == ASSIGN_I64) o.upper = p->upper;
  if (exercise >= PRIMAL_I64) o.max_steps = 500;

  if (exercise == PARTITION_I64) o.lower = p->need;

  const bottleneck_rule hare = BOTTLENECK_RULE_INIT(BOTTLENECK_HARE),
                        norway = {sizeof norway, BOTTLENECK_WEBSTER, 1.4, 1e-9};
  const int64_t seats = 7 * p->n;
  const size_t machines = p->n < 20 ? (p->n + 3) / 4 : 5;
  /* These are not scaled, since a subnormal speed has no time. */
  static const double speeds[] = {3, 0, 1, 2.5, 0.7};
  const size_t n = p->n, width = n < 5 ? n : 5, count = n / width;
  const size_t components = n < 4 ? 1 : 4;
  const char *layout = n < 4 ? "0" : "((0 | 1) + 2) | 3";
  static const double processors[4 * BUDGETS] = {1, 4, 2, 3, 8, 5, 2, 6};
  const int64_t *c = p->c, *a = p->a, b = p->b[0];
  const double *real_c = p->real_c, *real_a = p->real_a, real_b = p->real_b[0];
  switch (exercise) {
    case SOLVE_I64:
    case BOUNDED_I64:
    case LEFTOVER_I64: return bottleneck_solve_i64(n, c, a, b, &o, p->x, r->i);
    case SOLVE_F64:
    case STRICT_F64:
    case BOUNDED_F64:
    case LEFTOVER_F64: return bottleneck_solve_f64(n, real_c, real_a, real_b, &o, p->x, r->f);
    case MIN_BUDGET_I64: return bottleneck_min_budget_i64(n, c, a, c[0], &o, p->x, r->i);
    case MIN_BUDGET_F64:
      return bottleneck_min_budget_f64(n, real_c, real_a, real_c[0], &o, p->x, r->f);
    case MULTI_I64: return bottleneck_solve_multi_i64(n, BUDGETS, c, a, p->b, &o, p->x, r->i);
    case MULTI_F64:
      return bottleneck_solve_multi_f64(n, BUDGETS, real_c, real_a, p->real_b, &o, p->x, r->f);
    case KITS: return bottleneck_kits_i64(n, c, a, p->need, p->upper, b, &o, p->x, r->i);
    case PLAN_I64:
    case PLAN_LEFTOVER:
      return bottleneck_plan_i64(n, BUDGETS, c, a, p->b, p->need, c, &o, p->x, r->i);
    case PLAN_F64:
      return bottleneck_plan_f64(n, BUDGETS, real_c, real_a, p->real_b, NULL, real_a, &o, p->x,
                                 r->f);
    case RECIPE_F64:
      return bottleneck_plan_f64(n, 1, real_c, real_a, p->real_b, real_a + n, real_a, &o, p->x,
                                 r->f);
    case SPLIT_I64:
      return bottleneck_split_i64(n, c, NULL, a, 7 * n, &o, p->x, p->role, &r->split_i);
    case SPLIT_F64:
      return bottleneck_split_f64(n, real_c, real_a, NULL, real_b, &o, p->x, p->role, &r->split_f);
    case APPORTION_I64:
      return bottleneck_apportion_i64(n, c, 7 * n, BOTTLENECK_DEAN, &o, p->x, p->role,
                                      &r->divisors);
    case APPORTION_F64:
      return bottleneck_apportion_f64(n, real_c, 7 * n, BOTTLENECK_HILL, &o, p->x, p->role,
                                      &r->divisors);
    case HARE_F64:
      return bottleneck_apportion_batch_f64(1, n, real_c, 0, &seats, &hare, &o, p->x, p->role,
                                            &r->divisors, NULL);
    case NORWAY_I64:
      return bottleneck_apportion_batch_i64(1, n, c, 0, &seats, &norway, &o, p->x, p->role,
                                            &r->divisors, NULL);
    case TARGET_I64: return bottleneck_plan_target_i64(n, c, a, c[0], p->need, a, &o, p->x, r->i);
    case TARGET_F64:
      return bottleneck_plan_target_f64(n, real_c, real_a, 7, real_c, real_a, &o, p->x, r->f);
    case PARTITION_I64:
      return bottleneck_partition_i64(n, a, NULL, machines, c, NULL, &o, p->x, &r->runs_i);
    case PARTITION_F64:
      return bottleneck_partition_f64(n, real_c, real_a, 1 + (n > 1), NULL, p->real_b, &o, p->x,
                                      &r->runs_f);
    case ASSIGN_I64: return bottleneck_assign_i64(n, c, (n + 2) / 3, NULL, 0, &o, p->x, &r->jobs_i);
    case ASSIGN_F64:
      return bottleneck_assign_f64(n, real_c, machines, NULL, 0, &o, p->x, &r->jobs_f);
    case ASSIGN_BY_SPEED:
      return bottleneck_assign_by_speed_f64(n, real_a, machines, speeds, 1e-4, &o, p->x,
                                            &r->jobs_f);
    case ALL_TIED:
      return bottleneck_apportion_i64(n, p->need, n / 4, BOTTLENECK_ADAMS, &o, p->x, p->role,
                                      &r->divisors);
    case BATCH_I64:
      return bottleneck_solve_batch_i64(count, width, c, width, a, 0, c, &o, p->x, NULL,
                                        p->narrow_x);
    case BATCH_F64:
      return bottleneck_solve_batch_f64(count, width, real_c, 0, real_a, width, real_c, &o, p->x,
                                        NULL, NULL);
    case WIDEN: return bottleneck_widen_f32(n, p->single_c, (void *)p->x);
    case DISPROPORTION:
      return bottleneck_disproportion_f64(1, n, real_c, 0, p->upper, &hare, &o, &r->i->index);
    case SPLIT_BY_SPEED:
      return bottleneck_split_by_speed_f64(n, real_c, real_a, NULL, real_b, &o, p->x, p->role,
                                           &r->split_f);
    case PARTITION_BY_SPEED:
      return bottleneck_partition_by_speed_f64(n, real_a, NULL, machines, speeds, NULL, &o, p->x,
                                               &r->runs_f);
    case LOADS: return bottleneck_loads_f64(n, real_c, width, p->lower, (void *)p->x);
    case CHOOSE_I64: return bottleneck_choose_i64(n, p->first, a, a, 50 * n + 50, &o, p->x, r->i);
    case CHOOSE_F64:
      return bottleneck_choose_f64(n, p->first, real_a, real_a, real_b, &o, p->x, r->f);
    case NESTED_I64:
      return bottleneck_choose_nested_i64(components, p->first, a, a, 400, layout, NULL, &o, p->x,
                                          NULL, r->i);
    case NESTED_F64:
      return bottleneck_choose_nested_f64(components, p->first, real_a, processors, 12, layout,
                                          NULL, &o, p->x, NULL, r->f);
    case CHECK_I64: return bottleneck_check_i64(n, c, a, b, &o, p->lower, p->role, r->i);
    case CHECK_F64:
      return bottleneck_check_f64(n, real_c, real_a, real_b, &o, p->lower, p->role, r->f);
    case EQUALITY: return bottleneck_equality_i64(n, c, a, b, &o, p->x, r->i);
    case PRIMAL_I64: return bottleneck_primal_i64(n, c, a, b, &o, p->x, r->i);
    case PRIMAL_F64: return bottleneck_primal_f64(n, real_c, real_a, real_b, &o, p->x, r->f);
    case THRESHOLD_I64: return bottleneck_threshold_i64(n, c, a, b, &o, p->x, r->i);
    case THRESHOLD_F64: return bottleneck_threshold_f64(n, real_c, real_a, real_b, &o, p->x, r->f);
    default: return call_fortran(p, exercise, r);
  }
}

/* A digest of all that the call wrote, or 0 if it ran out of memory and left x alone. */
static inline uint64_t attempt(const problem *p, int exercise) {
  results r;
  memset(&r, 0, sizeof r);
  for (size_t i = 0; i < p->n; i++) p->x[i] = UNWRITTEN, p->role[i] = UNWRITTEN;
  bottleneck_status status = call(p, exercise, &r);
  if (status == BOTTLENECK_OUT_OF_MEMORY) {
    for (size_t i = 0; i < p->n; i++) EXPECT(p->x[i] == UNWRITTEN);
    return 0;
  }
  EXPECT(status == BOTTLENECK_OK || status == BOTTLENECK_NOT_OPTIMAL ||
         status == BOTTLENECK_STEP_LIMIT);

  uint64_t digest = mix(status), words[sizeof r / 8];
  memcpy(words, &r, sizeof r);
  for (size_t k = 0; k < sizeof r / 8; k++) digest = mix(digest ^ words[k]);
  for (size_t i = 0; i < p->n; i++) digest = mix(mix(digest ^ p->x[i]) ^ p->role[i]);
  return digest | 1;
}

/* An emulator is too slow for more than the first few on a million items. */
#ifdef EMULATED
#define FIRST_TOO_SLOW STRICT_F64
#else
#define FIRST_TOO_SLOW FIRST_SLOW
#endif

static inline uint64_t workout(const problem *p) {
  uint64_t digest = 0;
  for (int exercise = 0; exercise < (p->n < THREADED_SIZE ? EXERCISES : FIRST_TOO_SLOW);
       exercise++) {
    uint64_t part = attempt(p, exercise);
    EXPECT(part != 0);
    digest = mix(digest ^ part);
  }
  return digest;
}

#endif
