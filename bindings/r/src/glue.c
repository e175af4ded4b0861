/* From R's doubles to one call of the library, and back. The R code has checked every argument,
 * and all memory is R's, so an error or an interrupt leaks nothing. */
#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <Rinternals.h>
#include <bottleneck.h>
#include <string.h>

static SEXP field(SEXP list, const char *name) {
  SEXP names = Rf_getAttrib(list, R_NamesSymbol);
  for (R_xlen_t k = 0; k < XLENGTH(list); k++)
    if (!strcmp(CHAR(STRING_ELT(names, k)), name)) return VECTOR_ELT(list, k);
  return R_NilValue;
}

static const double *f64(SEXP call, const char *name) {
  SEXP values = field(call, name);
  return Rf_isNull(values) ? NULL : REAL(values);
}

static const int64_t *i64(SEXP call, const char *name) {
  const double *from = f64(call, name);
  if (!from) return NULL;
  const R_xlen_t length = XLENGTH(field(call, name));
  int64_t *to = (int64_t *)R_alloc(length + 1, sizeof *to);
  for (R_xlen_t i = 0; i < length; i++) to[i] = from[i] == R_PosInf ? INT64_MAX : (int64_t)from[i];
  return to;
}

/* A count that a double may not hold is NA. */
static SEXP doubles(size_t length, const int64_t *from) {
  SEXP to = Rf_allocVector(REALSXP, length);
  for (size_t i = 0; i < length; i++)
    REAL(to)[i] = from[i] > (int64_t)1 << 53 ? NA_REAL : (double)from[i];
  return to;
}

typedef struct {
  SEXP on_step;
  uint64_t step;
  size_t n;
  const int64_t *x;
  int stops, interrupted;
} walk;

static void visit(void *user) {
  walk *w = user;
  R_CheckUserInterrupt();
  if (Rf_isNull(w->on_step)) return;
  SEXP step = PROTECT(Rf_ScalarReal((double)w->step)), x = PROTECT(doubles(w->n, w->x));
  w->stops = Rf_asLogical(Rf_eval(PROTECT(Rf_lang3(w->on_step, step, x)), R_BaseEnv)) == TRUE;
  UNPROTECT(3);
}

/* R must not jump out through the library, so a jump ends here and stops the walk. */
static int32_t on_step(void *user, uint64_t step, size_t n, const int64_t *x) {
  walk *w = user;
  w->step = step, w->n = n, w->x = x;
  if (step % 4096 == 0 || !Rf_isNull(w->on_step)) w->interrupted = !R_ToplevelExec(visit, w);
  return w->stops || w->interrupted;
}

enum { FIGURES = 5 };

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
    if (IS(apportion)) {                                                                          \
      bottleneck_divisors d;                                                                      \
      status = bottleneck_apportion_##T(n, T(call, "weight"), *i64(call, "seats"),                \
                                        (int32_t)*f64(call, "method"), o, x, codes, &d);          \
      return NOTE(0, d.least, d.most, 0, d.index), status;                                        \
    }                                                                                             \
    ANSWER(solve, T);                                                                             \
    ANSWER(min_budget, T);                                                                        \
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
      status = bottleneck_solve_batch_##T(                                                        \
          each, n, c, (size_t)XLENGTH(field(call, "c")) > n ? n : 0, a,                           \
          (size_t)XLENGTH(field(call, "a")) > n ? n : 0, b, o, x, r, statuses);                   \
    for (size_t k = 0; k < each; k++)                                                             \
      NOTE(k, r[k].objective, r[k].spent, r[k].next_budget, r[k].index, r[k].steps);              \
    return status;                                                                                \
  }

RUN(i64, int64_t)
RUN(f64, double)

static SEXP run(SEXP call) {
  const size_t n = *f64(call, "n"), each = *f64(call, "each"), counts = *f64(call, "counts");
  walk w = {.on_step = field(call, "on_step")};
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.flags = *f64(call, "flags"), o.threads = *f64(call, "threads");
  o.lower = i64(call, "lower"), o.upper = i64(call, "upper"), o.start = i64(call, "start");
  if (f64(call, "max_steps"))
    o.max_steps = *i64(call, "max_steps"), o.on_step = on_step, o.user = &w;

  const char *names[] = {"status", "x", "codes", "statuses", "figures", "interrupted", ""};
  SEXP reply = PROTECT(Rf_mkNamed(VECSXP, names));
  int *wide_codes = INTEGER(SET_VECTOR_ELT(reply, 2, Rf_allocVector(INTSXP, n)));
  int *statuses = INTEGER(SET_VECTOR_ELT(reply, 3, Rf_allocVector(INTSXP, each)));
  double *figures = REAL(SET_VECTOR_ELT(reply, 4, Rf_allocVector(REALSXP, FIGURES * each)));
  int64_t *x = (int64_t *)S_alloc(counts + 1, sizeof *x);
  int8_t *codes = (int8_t *)S_alloc(n + 1, 1);
  for (size_t k = 0; k < each; k++) statuses[k] = BOTTLENECK_OK;
  const bottleneck_status status = (Rf_asLogical(field(call, "whole")) ? run_i64 : run_f64)(
      call, n, each, &o, x, codes, statuses, figures);

  for (size_t i = 0; i < n; i++) wide_codes[i] = codes[i];
  SET_VECTOR_ELT(reply, 0, Rf_ScalarInteger(status));
  SET_VECTOR_ELT(reply, 1, doubles(counts, x));
  SET_VECTOR_ELT(reply, 5, Rf_ScalarLogical(w.interrupted));
  UNPROTECT(1);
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

static SEXP status_message(SEXP status) {
  return Rf_mkString(bottleneck_status_message(Rf_asInteger(status)));
}

void R_init_bottleneck(DllInfo *library) {
  static const R_CallMethodDef routines[] = {{"run", (DL_FUNC)run, 1},
                                             {"constants", (DL_FUNC)constants, 0},
                                             {"status_message", (DL_FUNC)status_message, 1},
                                             {NULL, NULL, 0}};
  R_registerRoutines(library, NULL, routines, NULL, NULL);
  R_useDynamicSymbols(library, FALSE);
}
