/* From R's doubles to one call of the library, and back. The R code has checked every argument,
 * and all memory is R's, so an error or an interrupt leaks nothing. */
#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>
#include <bottleneck.h>
#include <setjmp.h>
#include <string.h>

static SEXP field(SEXP list, const char *name) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  for (R_xlen_t k = 0; k < XLENGTH(list); k++)
    if (!strcmp(CHAR(STRING_ELT(names, k)), name)) return VECTOR_ELT(list, k);
  return R_NilValue;
}

static const double *f64(SEXP call, const char *name) {
  SEXP values = field(call, name);
  /* R may give an empty vector an address that is not aligned. */
  static const double none = 0;
  return Rf_isNull(values) ? NULL : XLENGTH(values) ? REAL(values) : &none;
}

static const int64_t *i64(SEXP call, const char *name) {
  const double *from = f64(call, name);
  if (!from) return NULL;
  const R_xlen_t length = XLENGTH(field(call, name));
  int64_t *to = (int64_t *)R_alloc(length + 1, sizeof *to);
  for (R_xlen_t i = 0; i < length; i++) to[i] = from[i] == R_PosInf ? INT64_MAX : (int64_t)from[i];
  return to;
}

/* That of a table with a row of n for each problem, or one row for all. */
static size_t stride(SEXP call, const char *name, size_t n) {
  return (size_t)XLENGTH(field(call, name)) > n ? n : 0;
}

/* A count that a double may not hold is NA. */
static SEXP doubles(size_t length, const int64_t *from) {
  SEXP to = Rf_allocVector(REALSXP, length);
  for (size_t i = 0; i < length; i++)
    REAL(to)[i] = from[i] > (int64_t)1 << 53 ? NA_REAL : (double)from[i];
  return to;
}

typedef struct {
  SEXP on_step, continuation;
  uint64_t step;
  size_t n;
  const int64_t *x;
  int stops, is_jumping;
  jmp_buf in_callback;
} walk;

/* Without on_step, R is asked for interrupts and time limits once in so many steps. */
enum { STEPS_PER_CHECK = 4096 };

static SEXP visit(void *user) {
  walk *w = user;
  R_CheckUserInterrupt();
  if (Rf_isNull(w->on_step)) return R_NilValue;
  SEXP step = PROTECT(Rf_ScalarReal((double)w->step)), x = PROTECT(doubles(w->n, w->x));
  w->stops = Rf_asLogical(Rf_eval(PROTECT(Rf_lang3(w->on_step, step, x)), R_BaseEnv)) == TRUE;
  UNPROTECT(3);
  return R_NilValue;
}

static void hold_jump(void *user, Rboolean is_jumping) {
  if (is_jumping) longjmp(((walk *)user)->in_callback, 1);
}

/* R must not jump out through the library. So a jump stops the walk, and goes on after it. */
static int32_t on_step(void *user, uint64_t step, size_t n, const int64_t *x) {
  walk *w = user;
  if (step % STEPS_PER_CHECK != 0 && Rf_isNull(w->on_step)) return 0;
  w->step = step, w->n = n, w->x = x;
  if (setjmp(w->in_callback)) return w->is_jumping = 1;
  R_UnwindProtect(visit, w, hold_jump, w, w->continuation);
  return w->stops;
}

/* Each result is so many doubles, with its index in this place. */
enum { FIGURES = 5, INDEX = 3 };

#define IS(name) !strcmp(function, #name)
#define ANSWER(name, T) \
  if (IS(name)) status = bottleneck_##name##_##T(n, c, a, *b, o, x, r)
#define NOTE(k, ...) \
  memcpy(figures + FIGURES * (k), (double[FIGURES]){__VA_ARGS__}, FIGURES * sizeof *figures)

/* `each` is the number of results, and a batch's statuses go in `statuses`. */
#define RUN(T, number)                                                                            \
  static bottleneck_status run_##T(SEXP call, size_t n, size_t each, const bottleneck_options *o, \
                                   int64_t *x, int8_t *codes, int *statuses, double *figures) {   \
    const char *function = CHAR(Rf_asChar(field(call, "function")));                              \
    const number *c = T(call, "c"), *a = T(call, "a"), *b = T(call, "b");                         \
    bottleneck_result_##T *r = (void *)S_alloc(each + 1, sizeof *r);                              \
    bottleneck_status status = BOTTLENECK_INTERNAL;                                               \
    if (IS(split)) {                                                                              \
      bottleneck_split_result_##T s;                                                              \
      status = bottleneck_split_##T(n, c, a, T(call, "setup"), *b, o, x, codes, &s);              \
      return NOTE(0, s.finish, s.work, s.work_sooner, s.index), status;                           \
    }                                                                                             \
    if (IS(apportion) || IS(apportion_batch)) {                                                   \
      const bottleneck_rule rule = {sizeof rule, *f64(call, "method"),                            \
                                    *f64(call, "first_divisor"), *f64(call, "threshold")};        \
      bottleneck_divisors *d = (void *)S_alloc(each + 1, sizeof *d);                              \
      d->index = -1;                                                                              \
      status = bottleneck_apportion_batch_##T(                                                    \
          each, n, T(call, "weight"), stride(call, "weight", n), i64(call, "seats"), &rule, o, x, \
          codes, d, IS(apportion) ? NULL : statuses);                                             \
      for (size_t k = 0; k < each; k++) NOTE(k, d[k].least, d[k].most, 0, d[k].index);            \
      return status;                                                                              \
    }                                                                                             \
    if (IS(partition)) {                                                                          \
      const number *weight = T(call, "weight");                                                   \
      bottleneck_partition_result_##T all, run;                                                   \
      status = bottleneck_partition_##T(*b, weight, T(call, "size"), n, c, T(call, "room"), o, x, \
                                        &all);                                                    \
      NOTE(0, all.finish, 0, 0, all.index);                                                       \
      /* One machine's finish is the exact load of its run. */                                    \
      for (size_t j = 0; j < n && status == BOTTLENECK_OK; weight += x[j++]) {                    \
        bottleneck_partition_##T(x[j], weight, NULL, 1, NULL, NULL, NULL, &(int64_t){0}, &run);   \
        NOTE(j, all.finish, run.finish, 0, all.index);                                            \
      }                                                                                           \
      return status;                                                                              \
    }                                                                                             \
    ANSWER(solve, T);                                                                             \
    if (IS(min_budget))                                                                           \
      status =                                                                                    \
          bottleneck_plan_target_##T(n, c, a, *b, T(call, "need"), T(call, "stock"), o, x, r);    \
    ANSWER(primal, T);                                                                            \
    ANSWER(threshold, T);                                                                         \
    if (IS(equality))                                                                             \
      status = bottleneck_equality_i64(n, (void *)c, (void *)a, *b, o, x, (void *)r);             \
    if (IS(check)) status = bottleneck_check_##T(n, c, a, *b, o, i64(call, "x"), codes, r);       \
    if (IS(plan))                                                                                 \
      status = bottleneck_plan_##T(n, each, c, a, b, T(call, "need"), T(call, "stock"), o, x, r); \
    if (IS(choose))                                                                               \
      status = bottleneck_choose_##T(n, i64(call, "first"), T(call, "value"), a, *b, o, x, r);    \
    if (IS(solve_batch))                                                                          \
      status = bottleneck_solve_batch_##T(each, n, c, stride(call, "c", n), a,                    \
                                          stride(call, "a", n), b, o, x, r, statuses);            \
    for (size_t k = 0; k < each; k++)                                                             \
      NOTE(k, r[k].objective, r[k].spent, r[k].next_budget, r[k].index, r[k].steps);              \
    return status;                                                                                \
  }

RUN(i64, int64_t)
RUN(f64, double)

/* The library's words for the first problem that was refused. `named` is the element in them. */
#define EXPLAIN(T, number)                                                                 \
  static const char *explain_##T(SEXP call, bottleneck_status status, size_t problem,      \
                                 const bottleneck_options *o, int64_t *named) {            \
    const char *function = CHAR(Rf_asChar(field(call, "function")));                       \
    const size_t n = *f64(call, "n"), m = IS(plan) ? *f64(call, "each") : 1;               \
    const char *rows = f64(call, "weight") ? "weight" : "a",                               \
               *amounts = f64(call, "seats") ? "seats" : "b";                              \
    const number *a = T(call, rows), *b = T(call, amounts);                                \
    const size_t cells = a ? XLENGTH(field(call, rows)) : 0;                               \
    if (cells >= (problem + 1) * n) a += problem * n;                                      \
    return bottleneck_explain_##T(function, status, n, m, cells >= n * m ? a : NULL,       \
                                  b && XLENGTH(field(call, amounts)) ? b + problem : NULL, \
                                  T(call, "need"), o, named);                              \
  }

EXPLAIN(i64, int64_t)
EXPLAIN(f64, double)

static SEXP run(SEXP call) {
  const size_t n = *f64(call, "n"), each = *f64(call, "each"), counts = *f64(call, "counts");
  const int is_whole = Rf_asLogical(field(call, "whole"));
  walk w = {.on_step = field(call, "on_step"), .continuation = PROTECT(R_MakeUnwindCont())};
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.flags = *f64(call, "flags"), o.threads = *f64(call, "threads");
  o.lower = i64(call, "lower"), o.upper = i64(call, "upper"), o.start = i64(call, "start");
  if (f64(call, "max_steps"))
    o.max_steps = *i64(call, "max_steps"), o.on_step = on_step, o.user = &w;

  int64_t *x = (int64_t *)S_alloc(counts + 1, sizeof *x);
  int8_t *codes = (int8_t *)S_alloc(counts + 1, 1);
  bottleneck_status *statuses = (bottleneck_status *)S_alloc(each + 1, sizeof *statuses);
  double *figures = (double *)S_alloc(FIGURES * (each + 1), sizeof *figures);
  const bottleneck_status status =
      (is_whole ? run_i64 : run_f64)(call, n, each, &o, x, codes, statuses, figures);
  if (w.is_jumping) R_ContinueUnwind(w.continuation);

  size_t problem = 0;
  while (problem < each && statuses[problem] == BOTTLENECK_OK) problem++;
  if (problem == each) problem = 0;
  int64_t named = figures[FIGURES * problem + INDEX];
  const char *cause = status == BOTTLENECK_OK ? ""
                                              : (is_whole ? explain_i64 : explain_f64)(
                                                    call, status, problem, &o, &named);

  const char *names[] = {"status", "x", "codes", "statuses", "figures", "cause", "named", ""};
  SEXP reply = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(reply, 0, Rf_ScalarInteger(status));
  SET_VECTOR_ELT(reply, 1, doubles(counts, x));
  int *wide_codes = INTEGER(SET_VECTOR_ELT(reply, 2, Rf_allocVector(INTSXP, counts)));
  for (size_t i = 0; i < counts; i++) wide_codes[i] = codes[i];
  int *each_status = INTEGER(SET_VECTOR_ELT(reply, 3, Rf_allocVector(INTSXP, each)));
  for (size_t k = 0; k < each; k++) each_status[k] = statuses[k];
  double *all_figures = REAL(SET_VECTOR_ELT(reply, 4, Rf_allocVector(REALSXP, FIGURES * each)));
  for (size_t k = 0; k < FIGURES * each; k++) all_figures[k] = figures[k];
  SET_VECTOR_ELT(reply, 5, Rf_mkString(cause));
  SET_VECTOR_ELT(reply, 6, Rf_ScalarReal((double)named));
  UNPROTECT(2);
  return reply;
}

static SEXP constants(void) {
#define CONSTANT(name) #name,
  const char *names[] = {
#include <constants.h>
      ""};
#undef CONSTANT
#define CONSTANT(name) BOTTLENECK_##name,
  const int values[] = {
#include <constants.h>
  };
  SEXP named = Rf_mkNamed(INTSXP, names);
  memcpy(INTEGER(named), values, sizeof values);
  return named;
}

void R_init_bottleneck(DllInfo *library) {
  static const R_CallMethodDef routines[] = {
      {"run", (DL_FUNC)run, 1}, {"constants", (DL_FUNC)constants, 0}, {NULL, NULL, 0}};
  R_registerRoutines(library, NULL, routines, NULL, NULL);
  R_useDynamicSymbols(library, FALSE);
}
