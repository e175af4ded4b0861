/* The numbers and layouts of version 1.0.0 on 64-bit platforms. Later releases only add lines. */
#include <bottleneck.h>

#define CONSTANT(name, value) _Static_assert(name == value, #name)
#define FIELD(type, name, offset, size) \
  _Static_assert(offsetof(type, name) == offset && sizeof(((type *)0)->name) == size, #type "." #name)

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
