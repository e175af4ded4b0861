/* The header of version 1.0.0, without its comments. Never edit it. */
#ifndef BOTTLENECK_H
#define BOTTLENECK_H
#include <stddef.h>
#include <stdint.h>
#define BOTTLENECK_VERSION "1.0.0"
#ifdef __cplusplus
#define BOTTLENECK_OPTIONS_INIT \
  {sizeof(bottleneck_options), 0, 0, nullptr, nullptr, nullptr, 0, nullptr, nullptr}
#else
#define BOTTLENECK_OPTIONS_INIT {sizeof(bottleneck_options), 0, 0, NULL, NULL, NULL, 0, NULL, NULL}
#endif
#define BOTTLENECK_SPEND_LEFTOVER 1
#define BOTTLENECK_STRICT 2
#define BOTTLENECK_ROLE_LIMITING 0
#define BOTTLENECK_ROLE_NEEDED 1
#define BOTTLENECK_ROLE_SPARE 2
typedef int32_t bottleneck_status;
typedef struct bottleneck_options {
  size_t size;
  uint32_t flags;
  int32_t threads;
  const int64_t *lower;
  const int64_t *upper;
  const int64_t *start;
  uint64_t max_steps;
  int32_t (*on_step)(void *user, uint64_t step, size_t n, const int64_t *x);
  void *user;
} bottleneck_options;
typedef struct bottleneck_result_i64 {
  int64_t objective;
  int64_t spent;
  int64_t next_budget;
  int64_t index;
  uint64_t steps;
} bottleneck_result_i64;
typedef struct bottleneck_result_f64 {
  double objective;
  double spent;
  double next_budget;
  int64_t index;
  uint64_t steps;
} bottleneck_result_f64;
#define BOTTLENECK_OK 0
#define BOTTLENECK_INFEASIBLE 1
#define BOTTLENECK_NOT_OPTIMAL 2
#define BOTTLENECK_STOPPED 3
#define BOTTLENECK_STEP_LIMIT 4
#define BOTTLENECK_BAD_POINTER -1
#define BOTTLENECK_BAD_SIZE -2
#define BOTTLENECK_BAD_C -3
#define BOTTLENECK_BAD_A -4
#define BOTTLENECK_BAD_B -5
#define BOTTLENECK_BAD_BOUNDS -6
#define BOTTLENECK_BAD_START -7
#define BOTTLENECK_BAD_OPTIONS -8
#define BOTTLENECK_OVERFLOW -9
#define BOTTLENECK_TOO_LARGE -10
#define BOTTLENECK_OUT_OF_MEMORY -11
#define BOTTLENECK_INTERNAL -12
#define BOTTLENECK_BAD_NEED -13
#define BOTTLENECK_BAD_STOCK -14
#ifdef __cplusplus
extern "C" {
#endif // __cplusplus
bottleneck_status bottleneck_solve_i64(size_t n, const int64_t *c, const int64_t *a, int64_t b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_solve_f64(size_t n, const double *c, const double *a, double b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_f64 *r);
bottleneck_status bottleneck_primal_i64(size_t n, const int64_t *c, const int64_t *a, int64_t b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_primal_f64(size_t n, const double *c, const double *a, double b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_f64 *r);
bottleneck_status bottleneck_threshold_i64(size_t n, const int64_t *c, const int64_t *a, int64_t b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_threshold_f64(size_t n, const double *c, const double *a, double b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_f64 *r);
bottleneck_status bottleneck_min_budget_i64(size_t n, const int64_t *c, const int64_t *a, int64_t target, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_min_budget_f64(size_t n, const double *c, const double *a, double target, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_f64 *r);
bottleneck_status bottleneck_check_i64(size_t n, const int64_t *c, const int64_t *a, int64_t b, const struct bottleneck_options *o, const int64_t *x, int8_t *role, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_check_f64(size_t n, const double *c, const double *a, double b, const struct bottleneck_options *o, const int64_t *x, int8_t *role, struct bottleneck_result_f64 *r);
bottleneck_status bottleneck_solve_multi_i64(size_t n, size_t m, const int64_t *c, const int64_t *a, const int64_t *b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_solve_multi_f64(size_t n, size_t m, const double *c, const double *a, const double *b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_f64 *r);
bottleneck_status bottleneck_equality_i64(size_t n, const int64_t *c, const int64_t *a, int64_t b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
bottleneck_status bottleneck_kits_i64(size_t n, const int64_t *c, const int64_t *a, const int64_t *need, const int64_t *stock, int64_t b, const struct bottleneck_options *o, int64_t *x, struct bottleneck_result_i64 *r);
const char *bottleneck_status_message(bottleneck_status status);
const char *bottleneck_version(void);
void dbneck_(const int32_t *job, const int32_t *n, const double *c, const double *a, const double *b, int32_t *x, double *f, int32_t *info);
void sbneck_(const int32_t *job, const int32_t *n, const float *c, const float *a, const float *b, int32_t *x, float *f, int32_t *info);
void ibneck_(const int32_t *job, const int32_t *n, const int32_t *c, const int32_t *a, const int32_t *b, int32_t *x, int32_t *f, int32_t *info);
void dbneck_64_(const int64_t *job, const int64_t *n, const double *c, const double *a, const double *b, int64_t *x, double *f, int64_t *info);
void sbneck_64_(const int64_t *job, const int64_t *n, const float *c, const float *a, const float *b, int64_t *x, float *f, int64_t *info);
void ibneck_64_(const int64_t *job, const int64_t *n, const int64_t *c, const int64_t *a, const int64_t *b, int64_t *x, int64_t *f, int64_t *info);
#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
#endif  
