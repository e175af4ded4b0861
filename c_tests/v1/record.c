/* The numbers, layouts and signatures of version 1 on 64-bit platforms. Releases only add lines. */
#include <bottleneck.h>

#define CONSTANT(name, value) _Static_assert(name == value, #name)
#define FIELD(type, name, offset, size)                                               \
  _Static_assert(offsetof(type, name) == offset && sizeof(((type *)0)->name) == size, \
                 #type "." #name)

CONSTANT(BOTTLENECK_SPEND_LEFTOVER, 1);
CONSTANT(BOTTLENECK_STRICT, 2);
CONSTANT(BOTTLENECK_ROLE_LIMITING, 0);
CONSTANT(BOTTLENECK_ROLE_NEEDED, 1);
CONSTANT(BOTTLENECK_ROLE_SPARE, 2);
CONSTANT(BOTTLENECK_OK, 0);
CONSTANT(BOTTLENECK_INFEASIBLE, 1);
CONSTANT(BOTTLENECK_NOT_OPTIMAL, 2);
CONSTANT(BOTTLENECK_STOPPED, 3);
CONSTANT(BOTTLENECK_STEP_LIMIT, 4);
CONSTANT(BOTTLENECK_BAD_POINTER, -1);
CONSTANT(BOTTLENECK_BAD_SIZE, -2);
CONSTANT(BOTTLENECK_BAD_C, -3);
CONSTANT(BOTTLENECK_BAD_A, -4);
CONSTANT(BOTTLENECK_BAD_B, -5);
CONSTANT(BOTTLENECK_BAD_BOUNDS, -6);
CONSTANT(BOTTLENECK_BAD_START, -7);
CONSTANT(BOTTLENECK_BAD_OPTIONS, -8);
CONSTANT(BOTTLENECK_OVERFLOW, -9);
CONSTANT(BOTTLENECK_TOO_LARGE, -10);
CONSTANT(BOTTLENECK_OUT_OF_MEMORY, -11);
CONSTANT(BOTTLENECK_INTERNAL, -12);
CONSTANT(BOTTLENECK_BAD_NEED, -13);
CONSTANT(BOTTLENECK_BAD_STOCK, -14);
CONSTANT(sizeof(bottleneck_status), 4);

FIELD(bottleneck_options, size, 0, 8);
FIELD(bottleneck_options, flags, 8, 4);
FIELD(bottleneck_options, threads, 12, 4);
FIELD(bottleneck_options, lower, 16, 8);
FIELD(bottleneck_options, upper, 24, 8);
FIELD(bottleneck_options, start, 32, 8);
FIELD(bottleneck_options, max_steps, 40, 8);
FIELD(bottleneck_options, on_step, 48, 8);
FIELD(bottleneck_options, user, 56, 8);

CONSTANT(sizeof(bottleneck_result_i64), 40);
FIELD(bottleneck_result_i64, objective, 0, 8);
FIELD(bottleneck_result_i64, spent, 8, 8);
FIELD(bottleneck_result_i64, next_budget, 16, 8);
FIELD(bottleneck_result_i64, index, 24, 8);
FIELD(bottleneck_result_i64, steps, 32, 8);

CONSTANT(sizeof(bottleneck_result_f64), 40);
FIELD(bottleneck_result_f64, objective, 0, 8);
FIELD(bottleneck_result_f64, spent, 8, 8);
FIELD(bottleneck_result_f64, next_budget, 16, 8);
FIELD(bottleneck_result_f64, index, 24, 8);
FIELD(bottleneck_result_f64, steps, 32, 8);

/* Version 1.1.0. */
CONSTANT(BOTTLENECK_MINIMISE, 4);
CONSTANT(BOTTLENECK_MINIMIZE, 4);
CONSTANT(BOTTLENECK_ADAMS, 1);
CONSTANT(BOTTLENECK_DEAN, 2);
CONSTANT(BOTTLENECK_HILL, 3);
CONSTANT(BOTTLENECK_WEBSTER, 4);
CONSTANT(BOTTLENECK_DHONDT, 5);
CONSTANT(BOTTLENECK_BAD_SETUP, -15);
CONSTANT(BOTTLENECK_BAD_WEIGHT, -16);
CONSTANT(BOTTLENECK_BAD_METHOD, -17);
CONSTANT(BOTTLENECK_BAD_TABLE, -18);
CONSTANT(BOTTLENECK_BAD_VALUE, -19);

CONSTANT(sizeof(bottleneck_split_result_i64), 32);
FIELD(bottleneck_split_result_i64, finish, 0, 8);
FIELD(bottleneck_split_result_i64, work, 8, 8);
FIELD(bottleneck_split_result_i64, work_sooner, 16, 8);
FIELD(bottleneck_split_result_i64, index, 24, 8);

CONSTANT(sizeof(bottleneck_split_result_f64), 32);
FIELD(bottleneck_split_result_f64, finish, 0, 8);
FIELD(bottleneck_split_result_f64, work, 8, 8);
FIELD(bottleneck_split_result_f64, work_sooner, 16, 8);
FIELD(bottleneck_split_result_f64, index, 24, 8);

CONSTANT(sizeof(bottleneck_divisors), 24);
FIELD(bottleneck_divisors, least, 0, 8);
FIELD(bottleneck_divisors, most, 8, 8);
FIELD(bottleneck_divisors, index, 16, 8);

/* A declaration that differs from the header's does not compile. */
bottleneck_status bottleneck_plan_i64(size_t, size_t, const int64_t *, const int64_t *,
                                      const int64_t *, const int64_t *, const int64_t *,
                                      const bottleneck_options *, int64_t *,
                                      bottleneck_result_i64 *);
bottleneck_status bottleneck_plan_f64(size_t, size_t, const double *, const double *,
                                      const double *, const double *, const double *,
                                      const bottleneck_options *, int64_t *,
                                      bottleneck_result_f64 *);
bottleneck_status bottleneck_choose_i64(size_t, const int64_t *, const int64_t *, const int64_t *,
                                        int64_t, const bottleneck_options *, int64_t *,
                                        bottleneck_result_i64 *);
bottleneck_status bottleneck_choose_f64(size_t, const int64_t *, const double *, const double *,
                                        double, const bottleneck_options *, int64_t *,
                                        bottleneck_result_f64 *);
bottleneck_status bottleneck_solve_batch_i64(size_t, size_t, const int64_t *, size_t,
                                             const int64_t *, size_t, const int64_t *,
                                             const bottleneck_options *, int64_t *,
                                             bottleneck_result_i64 *, bottleneck_status *);
bottleneck_status bottleneck_solve_batch_f64(size_t, size_t, const double *, size_t, const double *,
                                             size_t, const double *, const bottleneck_options *,
                                             int64_t *, bottleneck_result_f64 *,
                                             bottleneck_status *);
bottleneck_status bottleneck_split_i64(size_t, const int64_t *, const int64_t *, const int64_t *,
                                       int64_t, const bottleneck_options *, int64_t *, int8_t *,
                                       bottleneck_split_result_i64 *);
bottleneck_status bottleneck_split_f64(size_t, const double *, const double *, const double *,
                                       double, const bottleneck_options *, int64_t *, int8_t *,
                                       bottleneck_split_result_f64 *);
bottleneck_status bottleneck_apportion_i64(size_t, const int64_t *, int64_t, int32_t,
                                           const bottleneck_options *, int64_t *, int8_t *,
                                           bottleneck_divisors *);
bottleneck_status bottleneck_apportion_f64(size_t, const double *, int64_t, int32_t,
                                           const bottleneck_options *, int64_t *, int8_t *,
                                           bottleneck_divisors *);
bottleneck_status bottleneck_widen_f32(size_t, const float *, double *);
void dbneck_split_(const int32_t *, const int32_t *, const double *, const double *, const double *,
                   const double *, int32_t *, int32_t *, double *, int32_t *);
void sbneck_split_(const int32_t *, const int32_t *, const float *, const float *, const float *,
                   const float *, int32_t *, int32_t *, float *, int32_t *);
void ibneck_split_(const int32_t *, const int32_t *, const int32_t *, const int32_t *,
                   const int32_t *, const int32_t *, int32_t *, int32_t *, int32_t *, int32_t *);
void dbneck_split_64_(const int64_t *, const int64_t *, const double *, const double *,
                      const double *, const double *, int64_t *, int64_t *, double *, int64_t *);
void sbneck_split_64_(const int64_t *, const int64_t *, const float *, const float *, const float *,
                      const float *, int64_t *, int64_t *, float *, int64_t *);
void ibneck_split_64_(const int64_t *, const int64_t *, const int64_t *, const int64_t *,
                      const int64_t *, const int64_t *, int64_t *, int64_t *, int64_t *, int64_t *);

/* Version 1.2. */
CONSTANT(BOTTLENECK_HARE, 11);
CONSTANT(BOTTLENECK_DROOP, 12);
CONSTANT(BOTTLENECK_BAD_RULE, -20);
FIELD(bottleneck_rule, size, 0, 8);
FIELD(bottleneck_rule, method, 8, 4);
FIELD(bottleneck_rule, first_divisor, 16, 8);
FIELD(bottleneck_rule, threshold, 24, 8);
FIELD(bottleneck_partition_result_i64, finish, 0, 8);
FIELD(bottleneck_partition_result_i64, index, 8, 8);
FIELD(bottleneck_partition_result_f64, finish, 0, 8);
FIELD(bottleneck_partition_result_f64, index, 8, 8);
bottleneck_status bottleneck_plan_target_i64(size_t, const int64_t *, const int64_t *, int64_t, const int64_t *, const int64_t *, const bottleneck_options *, int64_t *, bottleneck_result_i64 *);
bottleneck_status bottleneck_plan_target_f64(size_t, const double *, const double *, double, const double *, const double *, const bottleneck_options *, int64_t *, bottleneck_result_f64 *);
bottleneck_status bottleneck_partition_i64(size_t, const int64_t *, const int64_t *, size_t, const int64_t *, const int64_t *, const bottleneck_options *, int64_t *, bottleneck_partition_result_i64 *);
bottleneck_status bottleneck_partition_f64(size_t, const double *, const double *, size_t, const double *, const double *, const bottleneck_options *, int64_t *, bottleneck_partition_result_f64 *);
bottleneck_status bottleneck_apportion_batch_i64(size_t, size_t, const int64_t *, size_t, const int64_t *, const bottleneck_rule *, const bottleneck_options *, int64_t *, int8_t *, bottleneck_divisors *, bottleneck_status *);
bottleneck_status bottleneck_apportion_batch_f64(size_t, size_t, const double *, size_t, const int64_t *, const bottleneck_rule *, const bottleneck_options *, int64_t *, int8_t *, bottleneck_divisors *, bottleneck_status *);
const char *bottleneck_explain_i64(const char *, bottleneck_status, size_t, size_t, const int64_t *, const int64_t *, const int64_t *, const bottleneck_options *, int64_t *);
const char *bottleneck_explain_f64(const char *, bottleneck_status, size_t, size_t, const double *, const double *, const double *, const bottleneck_options *, int64_t *);
void dbneck_partition_(const int32_t *, const int32_t *, const int32_t *, const double *, const double *, const double *, const double *, int32_t *, double *, int32_t *);
void sbneck_partition_(const int32_t *, const int32_t *, const int32_t *, const float *, const float *, const float *, const float *, int32_t *, float *, int32_t *);
void ibneck_partition_(const int32_t *, const int32_t *, const int32_t *, const int32_t *, const int32_t *, const int32_t *, const int32_t *, int32_t *, int32_t *, int32_t *);
void dbneck_partition_64_(const int64_t *, const int64_t *, const int64_t *, const double *, const double *, const double *, const double *, int64_t *, double *, int64_t *);
void sbneck_partition_64_(const int64_t *, const int64_t *, const int64_t *, const float *, const float *, const float *, const float *, int64_t *, float *, int64_t *);
void ibneck_partition_64_(const int64_t *, const int64_t *, const int64_t *, const int64_t *, const int64_t *, const int64_t *, const int64_t *, int64_t *, int64_t *, int64_t *);

/* Version 1.3. */
CONSTANT(BOTTLENECK_BAD_LAYOUT, -21);
bottleneck_status bottleneck_choose_nested_i64(size_t, const int64_t *, const int64_t *, const int64_t *, int64_t, const char *, const char *const *, const bottleneck_options *, int64_t *, int64_t *, bottleneck_result_i64 *);
bottleneck_status bottleneck_choose_nested_f64(size_t, const int64_t *, const double *, const double *, double, const char *, const char *const *, const bottleneck_options *, int64_t *, int64_t *, bottleneck_result_f64 *);
bottleneck_status bottleneck_split_by_speed_f64(size_t, const double *, const double *, const double *, double, const bottleneck_options *, int64_t *, int8_t *, bottleneck_split_result_f64 *);
bottleneck_status bottleneck_partition_by_speed_f64(size_t, const double *, const double *, size_t, const double *, const double *, const bottleneck_options *, int64_t *, bottleneck_partition_result_f64 *);
bottleneck_status bottleneck_loads_i64(size_t, const int64_t *, size_t, const int64_t *, int64_t *);
bottleneck_status bottleneck_loads_f64(size_t, const double *, size_t, const int64_t *, double *);
bottleneck_status bottleneck_disproportion_i64(size_t, size_t, const int64_t *, size_t, const int64_t *, const bottleneck_rule *, const bottleneck_options *, int64_t *);
bottleneck_status bottleneck_disproportion_f64(size_t, size_t, const double *, size_t, const int64_t *, const bottleneck_rule *, const bottleneck_options *, int64_t *);
const char *bottleneck_explain_machines_i64(const char *, bottleneck_status, size_t, const int64_t *, size_t, const int64_t *, const int64_t *, const bottleneck_options *, int64_t *);
const char *bottleneck_explain_machines_f64(const char *, bottleneck_status, size_t, const double *, size_t, const double *, const double *, const bottleneck_options *, int64_t *);
FIELD(bottleneck_assign_result_i64, finish, 0, 8);
FIELD(bottleneck_assign_result_i64, bound, 8, 8);
FIELD(bottleneck_assign_result_i64, index, 16, 8);
FIELD(bottleneck_assign_result_i64, steps, 24, 8);
FIELD(bottleneck_assign_result_f64, finish, 0, 8);
FIELD(bottleneck_assign_result_f64, bound, 8, 8);
FIELD(bottleneck_assign_result_f64, index, 16, 8);
FIELD(bottleneck_assign_result_f64, steps, 24, 8);
bottleneck_status bottleneck_assign_i64(size_t, const int64_t *, size_t, const int64_t *, double, const bottleneck_options *, int64_t *, bottleneck_assign_result_i64 *);
bottleneck_status bottleneck_assign_f64(size_t, const double *, size_t, const double *, double, const bottleneck_options *, int64_t *, bottleneck_assign_result_f64 *);
void dbneck_assign_(const int32_t *, const int32_t *, const int32_t *, const double *, const double *, const double *, int32_t *, double *, double *, int32_t *);
void sbneck_assign_(const int32_t *, const int32_t *, const int32_t *, const float *, const float *, const float *, int32_t *, float *, float *, int32_t *);
void ibneck_assign_(const int32_t *, const int32_t *, const int32_t *, const int32_t *, const int32_t *, const double *, int32_t *, int32_t *, int32_t *, int32_t *);
void dbneck_assign_64_(const int64_t *, const int64_t *, const int64_t *, const double *, const double *, const double *, int64_t *, double *, double *, int64_t *);
void sbneck_assign_64_(const int64_t *, const int64_t *, const int64_t *, const float *, const float *, const float *, int64_t *, float *, float *, int64_t *);
void ibneck_assign_64_(const int64_t *, const int64_t *, const int64_t *, const int64_t *, const int64_t *, const double *, int64_t *, int64_t *, int64_t *, int64_t *);
bottleneck_status bottleneck_assign_by_speed_f64(size_t, const double *, size_t, const double *, double, const bottleneck_options *, int64_t *, bottleneck_assign_result_f64 *);
