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
  uint64_t step, next_check;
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
  if (step < w->next_check && Rf_isNull(w->on_step)) return 0;
  w->step = step, w->next_check = step + STEPS_PER_CHECK, w->n = n, w->x = x;
  if (setjmp(w->in_callback)) return w->is_jumping = 1;
  R_UnwindProtect(visit, w, hold_jump, w, w->continuation);
  return w->stops;
}

/* Each result is so many doubles, with its index in this place. */
enum { FIGURES = 5, INDEX = 3 };

/* A call, and the room for its answer. */
typedef struct {
  SEXP call;
  const char *function;
  /* The length of the bounds, the number of results, and the length of x. */
  size_t n, each, counts;
  bottleneck_options options;
  int64_t *x, *offset, disproportion;
  int8_t *codes;
  bottleneck_status *statuses;
  double *figures, *loads;
} request;

#define IS(name) (!strcmp(q->function, #name))
#define NOTE(k, ...) \
  memcpy(q->figures + FIGURES * (k), (double[FIGURES]){__VA_ARGS__}, FIGURES * sizeof(double))
#define ZEROS(count, type) ((type *)S_alloc((count) + 1, sizeof(type)))

static size_t length_of(SEXP call, const char *name) { return Rf_xlength(field(call, name)); }

static const char *const *texts(SEXP call, const char *name) {
  const size_t length = length_of(call, name);
  const char **each = ZEROS(length, const char *);
  for (size_t i = 0; i < length; i++) each[i] = CHAR(STRING_ELT(field(call, name), i));
  return each;
}

#define NUMBER int64_t
#define NUMBERS(name) i64(q->call, name)
#define TYPED(name) name##_i64
/* Speeds come in doubles alone. */
#define OR_BY_SPEED(name) bottleneck_##name##_i64
#include "typed.h"

#define NUMBER double
#define NUMBERS(name) f64(q->call, name)
#define TYPED(name) name##_f64
#define OR_BY_SPEED(name) (IS(name) ? bottleneck_##name##_f64 : bottleneck_##name##_by_speed_f64)
#include "typed.h"

static SEXP copied(size_t length, const double *from) {
  SEXP to = Rf_allocVector(REALSXP, length);
  for (size_t i = 0; i < length; i++) REAL(to)[i] = from[i];
  return to;
}

static SEXP reply_to(const request *q, bottleneck_status status, const char *cause, int64_t named) {
  const char *names[] = {"status", "x",     "codes",  "statuses",      "figures", "cause",
                         "named",  "loads", "offset", "disproportion", ""};
  SEXP reply = PROTECT(Rf_mkNamed(VECSXP, names));
  SET_VECTOR_ELT(reply, 0, Rf_ScalarInteger(status));
  SET_VECTOR_ELT(reply, 1, doubles(q->counts, q->x));
  int *codes = INTEGER(SET_VECTOR_ELT(reply, 2, Rf_allocVector(INTSXP, q->counts)));
  for (size_t i = 0; i < q->counts; i++) codes[i] = q->codes[i];
  int *statuses = INTEGER(SET_VECTOR_ELT(reply, 3, Rf_allocVector(INTSXP, q->each)));
  for (size_t k = 0; k < q->each; k++) statuses[k] = q->statuses[k];
  SET_VECTOR_ELT(reply, 4, copied(FIGURES * q->each, q->figures));
  SET_VECTOR_ELT(reply, 5, Rf_mkString(cause));
  SET_VECTOR_ELT(reply, 6, Rf_ScalarReal((double)named));
  if (q->loads) SET_VECTOR_ELT(reply, 7, copied(q->n, q->loads));
  if (q->offset) SET_VECTOR_ELT(reply, 8, doubles(q->n, q->offset));
  SET_VECTOR_ELT(reply, 9, Rf_ScalarReal((double)q->disproportion));
  UNPROTECT(1);
  return reply;
}

static SEXP run(SEXP call) {
  const int is_whole = Rf_asLogical(field(call, "whole"));
  walk w = {.on_step = field(call, "on_step"), .continuation = PROTECT(R_MakeUnwindCont())};
  bottleneck_options o = BOTTLENECK_OPTIONS_INIT;
  o.flags = *f64(call, "flags"), o.threads = *f64(call, "threads");
  o.lower = i64(call, "lower"), o.upper = i64(call, "upper"), o.start = i64(call, "start");
  if (f64(call, "max_steps"))
    o.max_steps = *i64(call, "max_steps"), o.on_step = on_step, o.user = &w;

  request q = {.call = call, .function = *texts(call, "function"), .options = o};
  q.n = *f64(call, "n"), q.each = *f64(call, "each"), q.counts = *f64(call, "counts");
  q.x = ZEROS(q.counts, int64_t), q.codes = ZEROS(q.counts, int8_t), q.disproportion = -1;
  q.statuses = ZEROS(q.each, bottleneck_status), q.figures = ZEROS(FIGURES * (q.each + 1), double);
  const bottleneck_status status = (is_whole ? run_i64 : run_f64)(&q);
  if (w.is_jumping) R_ContinueUnwind(w.continuation);
  UNPROTECT(1);

  size_t problem = 0;
  while (problem < q.each && q.statuses[problem] == BOTTLENECK_OK) problem++;
  if (problem == q.each) problem = 0;
  int64_t named = q.figures[FIGURES * problem + INDEX];
  const char *cause = "";
  if (status != BOTTLENECK_OK)
    cause = (is_whole ? explain_i64 : explain_f64)(&q, status, problem, &named);
  return reply_to(&q, status, cause, named);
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
