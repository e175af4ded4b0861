/*
 * libbottleneck: an exact solver for the integer bottleneck problem
 *
 *     maximise  min c[i] * x[i]   subject to  sum a[i] * x[i] <= b,   x[i] whole and >= 0
 *
 * and for its neighbours. The functions follow the types and statuses, in groups that start with ====.
 *
 *     What does a budget buy?                  solve, solve_multi, plan, kits, equality
 *     What does a target cost?                 min_budget, plan_target
 *     Which choice from each table?            choose, choose_nested (a coupled model)
 *     Many problems in one call?               solve_batch
 *     How is work shared out?                  split (equal units), partition (a sequence), assign (any order)
 *     ... by speed, and with what loads?       split_by_speed, partition_by_speed, assign_by_speed, loads
 *     How are seats shared out?                apportion, apportion_batch
 *     Is this x optimal, and how to get there? check, primal, threshold
 *
 * All this holds for every solver:
 *
 * Numbers.  Rates c, prices a and budgets b are int64_t in the _i64 functions and double in the
 *           _f64 ones. Counts x are int64_t. Integers are exact. With doubles, a value is
 *           c[i] * x[i] rounded once, a cost is summed exactly, and both are compared with 4 ulps
 *           of tolerance, so that three items at 0.1 fit a budget of 0.3.
 * Pointers. The caller owns every array, and each must be valid for the length stated. The options
 *           o and the result r may be NULL. No output may overlap another argument.
 * Statuses. Each function lists its own, without their prefix BOTTLENECK_. All may also return
 *           BAD_SIZE, BAD_POINTER and BAD_OPTIONS, which are checked first; BAD_C, BAD_A or BAD_B for
 *           a bad c, a or b; and INTERNAL.
 *           r->index names the first bad element of the first bad argument.
 * Outputs.  x is written on OK, STOPPED and STEP_LIMIT. A refusal leaves it as it was.
 * The host. The library keeps no state between calls, may be called from many threads at once,
 *           never prints or aborts, and leaves the floating-point state as it found it.
 *
 * "The paper" is Zhang Bao-kang, "The primal and threshold algorithms for a bottleneck problem with an
 * inequality". Only check, primal and threshold follow it.
 *
 * This file is generated from src/ffi by `make header`.
 */
