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

#ifndef BOTTLENECK_H
#define BOTTLENECK_H

#include <stddef.h>
#include <stdint.h>

/* The version of this header. */
#define BOTTLENECK_VERSION "1.3.0"

/* Initialises a bottleneck_options with every default. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define BOTTLENECK_OPTIONS_INIT \
  {sizeof(bottleneck_options), 0, 0, nullptr, nullptr, nullptr, 0, nullptr, nullptr}
#else
#define BOTTLENECK_OPTIONS_INIT {sizeof(bottleneck_options), 0, 0, NULL, NULL, NULL, 0, NULL, NULL}
#endif

/* Initialises a bottleneck_rule with a method alone. */
#define BOTTLENECK_RULE_INIT(method) {sizeof(bottleneck_rule), (method), 0, 0}

/**
 * A flag: go on from the least x as if one unit at a time. Of the items with a positive price
 * that still fits and with room under `upper`, the one with the lowest value gets
 * the unit; ties go to the higher price, then the lower index.
 */
#define BOTTLENECK_SPEND_LEFTOVER 1

/**
 * A flag for every function: take doubles at their binary values, without the 4 ulps of tolerance.
 */
#define BOTTLENECK_STRICT 2

/**
 * A flag for bottleneck_choose_*: the values are times, and the largest is made least.
 */
#define BOTTLENECK_MINIMISE 4

/**
 * Another spelling of BOTTLENECK_MINIMISE.
 */
#define BOTTLENECK_MINIMIZE 4

/**
 * A method for bottleneck_apportion_*, with d(k) = k: smallest divisors.
 */
#define BOTTLENECK_ADAMS 1

/**
 * d(k) = k (k + 1) / (k + 1/2): the harmonic mean.
 */
#define BOTTLENECK_DEAN 2

/**
 * d(k) = sqrt(k (k + 1)): Huntington-Hill, or equal proportions.
 */
#define BOTTLENECK_HILL 3

/**
 * d(k) = k + 1/2: Sainte-Lague.
 */
#define BOTTLENECK_WEBSTER 4

/**
 * d(k) = k + 1: Jefferson.
 */
#define BOTTLENECK_DHONDT 5

/**
 * For a bottleneck_rule alone: largest remainders (Hamilton), with the quota total / seats.
 */
#define BOTTLENECK_HARE 11

/**
 * Likewise, with the quota floor(total / (seats + 1)) + 1. The weights must be whole.
 */
#define BOTTLENECK_DROOP 12

/**
 * The paper's set I: the item's value is the objective.
 */
#define BOTTLENECK_ROLE_LIMITING 0

/**
 * The paper's set J1: above the objective, but not with one unit less.
 */
#define BOTTLENECK_ROLE_NEEDED 1

/**
 * The paper's set J2: above the objective even with one unit less.
 */
#define BOTTLENECK_ROLE_SPARE 2

/**
 * What every solver returns. Zero is success, positive values are other outcomes, and negative
 * values are refusals.
 */
typedef int32_t bottleneck_status;

/**
 * Optional arguments. Start from BOTTLENECK_OPTIONS_INIT; zero in a field means its default.
 * Every function takes `threads` and BOTTLENECK_STRICT, names the others that it takes, and
 * refuses the rest with BOTTLENECK_BAD_OPTIONS.
 */
typedef struct bottleneck_options {
  /**
   * sizeof(bottleneck_options). A larger struct from a later header, of up to 65,536 bytes, is
   * accepted if its extra bytes are all zero.
   */
  size_t size;
  /**
   * The BOTTLENECK_* flags, or-ed together.
   */
  uint32_t flags;
  /**
   * 0 or 1: the caller's thread alone. k: at most k. -1: every core. Threads start only on
   * large problems, end before the call does, and never change the answer.
   */
  int32_t threads;
  /**
   * n least counts. They are paid for from the budget.
   */
  const int64_t *lower;
  /**
   * n greatest counts. INT64_MAX means none.
   */
  const int64_t *upper;
  /**
   * n counts: the first point of bottleneck_primal_* or bottleneck_assign_*. It may be x itself.
   */
  const int64_t *start;
  /**
   * The most steps to take. The default is 10^7.
   */
  uint64_t max_steps;
  /**
   * Sees the first point as step 0, then each step's point; a non-zero return stops there. Its
   * x is valid until it returns. It may call the library, but must not throw, longjmp, or touch
   * the running call's x and r, or change its other arguments.
   */
  int32_t (*on_step)(void *user, uint64_t step, size_t n, const int64_t *x);
  /**
   * Passed to `on_step`.
   */
  void *user;
} bottleneck_options;

/**
 * The figures of x. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_result_i64 {
  /**
   * The least c[i] * x[i].
   */
  int64_t objective;
  /**
   * The sum of a[i] * x[i].
   */
  int64_t spent;
  /**
   * The least cost of a higher objective. Above b, it proves x optimal. 0 if an upper bound
   * rules a higher objective out, or its cost does not fit the type.
   */
  int64_t next_budget;
  /**
   * The first item whose value is the objective. On a refusal or BOTTLENECK_INFEASIBLE, the
   * element at fault, or -1.
   */
  int64_t index;
  /**
   * The steps that Primal or Threshold took; else 0.
   */
  uint64_t steps;
} bottleneck_result_i64;

/**
 * The figures of x. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_result_f64 {
  /**
   * The least c[i] * x[i].
   */
  double objective;
  /**
   * The sum of a[i] * x[i].
   */
  double spent;
  /**
   * The least cost of a higher objective. Above b, it proves x optimal. 0 if an upper bound
   * rules a higher objective out, or its cost does not fit the type.
   */
  double next_budget;
  /**
   * The first item whose value is the objective. On a refusal or BOTTLENECK_INFEASIBLE, the
   * element at fault, or -1.
   */
  int64_t index;
  /**
   * The steps that Primal or Threshold took; else 0.
   */
  uint64_t steps;
} bottleneck_result_f64;

/**
 * The figures of a split. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_split_result_i64 {
  /**
   * When the last unit of x is done; 0 if x is all zeros.
   */
  int64_t finish;
  /**
   * The sum of a[i] * x[i].
   */
  int64_t work;
  /**
   * The most work that can be done earlier; 0 if a lower bound rules an earlier finish out.
   * Below b, it proves x optimal.
   */
  int64_t work_sooner;
  /**
   * The first item that ends at `finish`. On a refusal, the element at fault. Else -1.
   */
  int64_t index;
} bottleneck_split_result_i64;

/**
 * The figures of a split. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_split_result_f64 {
  /**
   * When the last unit of x is done; 0 if x is all zeros.
   */
  double finish;
  /**
   * The sum of a[i] * x[i].
   */
  double work;
  /**
   * The most work that can be done earlier; 0 if a lower bound rules an earlier finish out.
   * Below b, it proves x optimal.
   */
  double work_sooner;
  /**
   * The first item that ends at `finish`. On a refusal, the element at fault. Else -1.
   */
  int64_t index;
} bottleneck_split_result_f64;

/**
 * The figures of a partition. On a refusal `finish` is 0.
 */
typedef struct bottleneck_partition_result_i64 {
  /**
   * The latest time of any machine.
   */
  int64_t finish;
  /**
   * The first machine whose time that is. On a refusal, the element at fault, or -1.
   */
  int64_t index;
} bottleneck_partition_result_i64;

/**
 * The figures of a partition. On a refusal `finish` is 0.
 */
typedef struct bottleneck_partition_result_f64 {
  /**
   * The latest time of any machine.
   */
  double finish;
  /**
   * The first machine whose time that is. On a refusal, the element at fault, or -1.
   */
  int64_t index;
} bottleneck_partition_result_f64;

/**
 * The figures of an assignment. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_assign_result_i64 {
  /**
   * The latest time of any machine.
   */
  int64_t finish;
  /**
   * No assignment finishes earlier. Equal to `finish`, it proves that the least.
   */
  int64_t bound;
  /**
   * The first machine whose time is `finish`. On a refusal, the element at fault, or -1.
   */
  int64_t index;
  /**
   * The work done, in the unit of `max_steps`.
   */
  uint64_t steps;
} bottleneck_assign_result_i64;

/**
 * The figures of an assignment. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_assign_result_f64 {
  /**
   * The latest time of any machine.
   */
  double finish;
  /**
   * No assignment finishes earlier. Equal to `finish`, it proves that the least.
   */
  double bound;
  /**
   * The first machine whose time is `finish`. On a refusal, the element at fault, or -1.
   */
  int64_t index;
  /**
   * The work done, in the unit of `max_steps`.
   */
  uint64_t steps;
} bottleneck_assign_result_f64;

/**
 * The figures of an apportionment: any divisor strictly between `least` and `most`, with the method's
 * rounding, gives x. Both are good to a few roundings. On a refusal all but `index` are 0.
 */
typedef struct bottleneck_divisors {
  /**
   * The strongest claim that was not served, or 0 if there is none.
   */
  double least;
  /**
   * The weakest claim that was served, or infinity if there is none.
   */
  double most;
  /**
   * Who would get one more seat. On a refusal, the element at fault. Else -1.
   */
  int64_t index;
} bottleneck_divisors;

/**
 * How a law shares out seats. Start from BOTTLENECK_RULE_INIT; zero in a later field means none.
 */
typedef struct bottleneck_rule {
  /**
   * sizeof(bottleneck_rule). It may grow as that of bottleneck_options does.
   */
  size_t size;
  /**
   * One of the five divisor methods, BOTTLENECK_HARE or BOTTLENECK_DROOP.
   */
  int32_t method;
  /**
   * For Webster alone: replaces the 1 in the divisors 1, 3, 5. It is from 1 to 2, and is taken as
   * the nearest whole number of millionths.
   */
  double first_divisor;
  /**
   * An item with less than this share of the total weight, from 0 to 1, counts as having none.
   * Unless the call is strict, one within 2^-50 of it passes, with integers too.
   */
  double threshold;
} bottleneck_rule;

/**
 * x is optimal. A budget too small for one unit of each item is OK, with the objective 0.
 */
#define BOTTLENECK_OK 0

/**
 * No x meets the budget and the bounds, or a checked x breaks them; each function says when.
 * `index` is the item whose bound is the cause, or -1.
 */
#define BOTTLENECK_INFEASIBLE 1

/**
 * The checked x is feasible, but a higher objective is within reach.
 */
#define BOTTLENECK_NOT_OPTIMAL 2

/**
 * `on_step` asked to stop. x is the point reached.
 */
#define BOTTLENECK_STOPPED 3

/**
 * `max_steps` were taken and more are needed. x is the point reached.
 */
#define BOTTLENECK_STEP_LIMIT 4

/**
 * A required pointer is NULL, a pointer is misaligned, or an output overlaps another argument.
 */
#define BOTTLENECK_BAD_POINTER -1

/**
 * n or m is 0, a stride is from 1 to n - 1, or an array would be over PTRDIFF_MAX bytes.
 */
#define BOTTLENECK_BAD_SIZE -2

/**
 * c[index] is not positive and finite.
 */
#define BOTTLENECK_BAD_C -3

/**
 * a[index] is negative or not finite, or it is 0 in a function that takes no free items.
 */
#define BOTTLENECK_BAD_A -4

/**
 * The budget (b[index] where there are several), target, work or seats is negative or not finite.
 */
#define BOTTLENECK_BAD_B -5

/**
 * lower[index] is negative, or upper[index] is below it.
 */
#define BOTTLENECK_BAD_BOUNDS -6

/**
 * start[index] is negative, or (with `index` -1) start is over budget.
 */
#define BOTTLENECK_BAD_START -7

/**
 * An option that the function does not take, an unknown flag, `threads` below -1, or a bad `size`.
 */
#define BOTTLENECK_BAD_OPTIONS -8

/**
 * The answer's objective, cost or a count does not fit its type, or the objective is unbounded.
 * In the _f64 functions counts end at 10^14. Sums and products on the way may be of any size.
 */
#define BOTTLENECK_OVERFLOW -9

/**
 * The problem is past the limit that equality, apportion or partition states.
 */
#define BOTTLENECK_TOO_LARGE -10

/**
 * An allocation failed. The process lives on.
 */
#define BOTTLENECK_OUT_OF_MEMORY -11

/**
 * The library caught a fault of its own. This is always a bug, and x may hold anything.
 */
#define BOTTLENECK_INTERNAL -12

/**
 * need[index] is negative or not finite.
 */
#define BOTTLENECK_BAD_NEED -13

/**
 * stock[index] is not finite, or is negative in bottleneck_kits_i64.
 */
#define BOTTLENECK_BAD_STOCK -14

/**
 * setup[index] is negative or not finite.
 */
#define BOTTLENECK_BAD_SETUP -15

/**
 * weight[index] is negative or not finite.
 */
#define BOTTLENECK_BAD_WEIGHT -16

/**
 * The method is not a divisor method or, in a bottleneck_rule, Hare or Droop.
 */
#define BOTTLENECK_BAD_METHOD -17

/**
 * first[0] is not 0 (with `index` 0), or item `index` has no choice.
 */
#define BOTTLENECK_BAD_TABLE -18

/**
 * value[index] is negative or not finite.
 */
#define BOTTLENECK_BAD_VALUE -19

/**
 * A rule's size, threshold or first divisor is bad, or it has a first divisor and is not Webster's.
 */
#define BOTTLENECK_BAD_RULE -20

/**
 * The layout has an unknown or repeated name, a stray or mixed operator or bracket, or brackets over 64
 * deep, starting at the byte `index`. If `index` is its length, an item or a bracket is missing.
 */
#define BOTTLENECK_BAD_LAYOUT -21

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/* ==== What does a budget buy? ==== */

/**
 * Maximises the least c[i] * x[i] with the sum of a[i] * x[i] at most b.
 *
 * Writes the optimal x that is least in every component, so also the cheapest. It takes O(n) time,
 * and at most 128 passes over the items before it spends any leftover.
 *
 * Arrays:   c, a and x have n elements. A price of 0 is a free item.
 * Options:  lower, upper, BOTTLENECK_SPEND_LEFTOVER.
 * Statuses: OK; INFEASIBLE if the lower bounds cost more than b; BAD_BOUNDS, OVERFLOW;
 *           OUT_OF_MEMORY only when it spends the leftover.
 */
bottleneck_status bottleneck_solve_i64(size_t n,
                                       const int64_t *c,
                                       const int64_t *a,
                                       int64_t b,
                                       const struct bottleneck_options *o,
                                       int64_t *x,
                                       struct bottleneck_result_i64 *r);

/**
 * As bottleneck_solve_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_solve_f64(size_t n,
                                       const double *c,
                                       const double *a,
                                       double b,
                                       const struct bottleneck_options *o,
                                       int64_t *x,
                                       struct bottleneck_result_f64 *r);

/* ==== What do several budgets buy? ==== */

/**
 * As bottleneck_solve_i64, within m budgets at once, such as CPUs, GPUs and money.
 *
 * r[k] is the result for budget k, which limits x when r[k].next_budget > b[k]. A refusal is in r[0].
 *
 * Arrays:   c and x have n elements, and b has m. r is NULL or has m. a has m rows of n:
 *           a[k * n + i] is item i's price in budget k, and BAD_A's index counts the same way.
 * Options:  lower, upper.
 * Statuses: OK; INFEASIBLE if the lower bounds break a budget; BAD_BOUNDS, OVERFLOW;
 *           OUT_OF_MEMORY only with more than 16 budgets.
 */
bottleneck_status bottleneck_solve_multi_i64(size_t n,
                                             size_t m,
                                             const int64_t *c,
                                             const int64_t *a,
                                             const int64_t *b,
                                             const struct bottleneck_options *o,
                                             int64_t *x,
                                             struct bottleneck_result_i64 *r);

/**
 * As bottleneck_solve_multi_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_solve_multi_f64(size_t n,
                                             size_t m,
                                             const double *c,
                                             const double *a,
                                             const double *b,
                                             const struct bottleneck_options *o,
                                             int64_t *x,
                                             struct bottleneck_result_f64 *r);

/* ==== What do budgets buy, with stock and a bill of materials? ==== */

/**
 * As bottleneck_solve_multi_i64, with stock on hand, kits, and the leftover spent.
 *
 * Without need, an item's value is stock[i] + c[i] * x[i], or 0 if that is negative. With it, the
 * value is the whole kits that the item serves: a kit takes need[i] (0 for none), and a negative
 * stock is a debt to pay first. With doubles, a demand fits a supply as a cost fits a budget, kits
 * end at 10^14, and an infinite b[k] counts as the largest double. A unit of leftover must fit every
 * budget and have a price in a finite one; ties go by the first row's prices.
 *
 * Arrays:   as for bottleneck_solve_multi_i64. need and stock are each NULL or have n elements.
 * Options:  lower, upper, BOTTLENECK_SPEND_LEFTOVER.
 * Statuses: OK; INFEASIBLE if the lower bounds break a budget; BAD_NEED, BAD_STOCK, BAD_BOUNDS,
 *           OVERFLOW; OUT_OF_MEMORY only with more than 16 budgets or the leftover.
 */
bottleneck_status bottleneck_plan_i64(size_t n,
                                      size_t m,
                                      const int64_t *c,
                                      const int64_t *a,
                                      const int64_t *b,
                                      const int64_t *need,
                                      const int64_t *stock,
                                      const struct bottleneck_options *o,
                                      int64_t *x,
                                      struct bottleneck_result_i64 *r);

/**
 * As bottleneck_plan_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_plan_f64(size_t n,
                                      size_t m,
                                      const double *c,
                                      const double *a,
                                      const double *b,
                                      const double *need,
                                      const double *stock,
                                      const struct bottleneck_options *o,
                                      int64_t *x,
                                      struct bottleneck_result_f64 *r);

/* ==== How many whole kits does a budget buy? ==== */

/**
 * Maximises the whole kits that the stock and the budget b allow.
 *
 * Item i comes in packs of c[i] at the price a[i], a kit takes need[i] of it (0 for none), and
 * stock[i] is on hand. Writes the least packs x that make the most kits. The objective is the least
 * (stock[i] + c[i] * x[i]) / need[i], rounded down.
 *
 * Arrays:   c, a, need and x have n elements. stock is NULL or has n. A price of 0 is a free item.
 * Options:  lower, upper.
 * Statuses: OK; INFEASIBLE if the lower bounds cost more than b; BAD_NEED, BAD_STOCK, BAD_BOUNDS;
 *           OVERFLOW, as when a kit needs nothing.
 */
bottleneck_status bottleneck_kits_i64(size_t n,
                                      const int64_t *c,
                                      const int64_t *a,
                                      const int64_t *need,
                                      const int64_t *stock,
                                      int64_t b,
                                      const struct bottleneck_options *o,
                                      int64_t *x,
                                      struct bottleneck_result_i64 *r);

/* ==== What does a budget buy if it must be spent exactly? ==== */

/**
 * Maximises the least c[i] * x[i] with the sum of a[i] * x[i] exactly b. r->next_budget is 0.
 *
 * The problem is NP-hard, so it has a limit: min(a) / gcd(a) may be up to 10^7, and that times the
 * number of distinct prices up to 2 x 10^9. The time grows with that product and not with b, and the
 * memory stays under 200 MB.
 *
 * Arrays:   c, a and x have n elements. Prices must be positive.
 * Options:  lower.
 * Statuses: OK; INFEASIBLE if no x spends exactly b; TOO_LARGE, at once, past the limit;
 *           BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY.
 */
bottleneck_status bottleneck_equality_i64(size_t n,
                                          const int64_t *c,
                                          const int64_t *a,
                                          int64_t b,
                                          const struct bottleneck_options *o,
                                          int64_t *x,
                                          struct bottleneck_result_i64 *r);

/* ==== Which choice from each table? ==== */

/**
 * Picks one choice from each item's table, so that the least value is greatest within b.
 *
 * Item i has the choices first[i] to first[i + 1] - 1, in any order. x[i] is the place among those,
 * from 0, of the cheapest that reaches the best level; ties go to the better value, then the first.
 * The time taken is linear in the number of choices.
 *
 * Arrays:   first has n + 1 elements, value and price have first[n], and x has n.
 * Options:  BOTTLENECK_MINIMISE.
 * Statuses: OK; INFEASIBLE if the cheapest choices cost more than b; BAD_TABLE; BAD_VALUE and (for
 *           a price) BAD_A, whose index counts through all the choices; OUT_OF_MEMORY.
 */
bottleneck_status bottleneck_choose_i64(size_t n,
                                        const int64_t *first,
                                        const int64_t *value,
                                        const int64_t *price,
                                        int64_t b,
                                        const struct bottleneck_options *o,
                                        int64_t *x,
                                        struct bottleneck_result_i64 *r);

/**
 * As bottleneck_choose_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_choose_f64(size_t n,
                                        const int64_t *first,
                                        const double *value,
                                        const double *price,
                                        double b,
                                        const struct bottleneck_options *o,
                                        int64_t *x,
                                        struct bottleneck_result_f64 *r);

/* ==== How are processors shared among nested components? ==== */

/**
 * Picks one choice from each component's table, so that a coupled model takes the least time on at
 * most b processors.
 *
 * The tables are those of bottleneck_choose_i64: a value is a time, and a price is a whole number of
 * processors. `layout` says how the components run, as in "((ice | land) + atmosphere) | ocean":
 *     a | b    side by side: the largest of their times, on the sum of their processors
 *     a + b    one after another: the sum of their times, on the largest of their processors
 *
 * Brackets may be 64 deep, and one group cannot have both operators. Every item stands in the layout
 * once, as names[i], or as its number from 0 if names is NULL. White space around a name is ignored.
 *
 * x[i] is the place of item i's choice, and offset[i] is its first processor, both from 0. `objective`
 * is the least time, `spent` the fewest processors that reach it, `next_budget` the fewest that are
 * faster, or 0, and `index` is -1. With N choices in all, the time taken is O(N log N + N n).
 *
 * Arrays:   first has n + 1 elements, value and price have first[n], and x has n. names and offset are
 *           NULL or have n. The layout and each name end with a zero byte.
 * Options:  BOTTLENECK_MINIMISE, which changes nothing.
 * Statuses: OK; INFEASIBLE if nothing fits b; BAD_TABLE; BAD_VALUE and (for a price) BAD_A, whose index
 *           counts through all the choices; BAD_LAYOUT; OVERFLOW; OUT_OF_MEMORY.
 */
bottleneck_status bottleneck_choose_nested_i64(size_t n,
                                               const int64_t *first,
                                               const int64_t *value,
                                               const int64_t *price,
                                               int64_t b,
                                               const char *layout,
                                               const char *const *names,
                                               const struct bottleneck_options *o,
                                               int64_t *x,
                                               int64_t *offset,
                                               struct bottleneck_result_i64 *r);

/**
 * As bottleneck_choose_nested_i64, for doubles. Times are added from the left, and rounded each time.
 * A price must be whole and at most 2^53, and b is rounded down to such a number.
 */
bottleneck_status bottleneck_choose_nested_f64(size_t n,
                                               const int64_t *first,
                                               const double *value,
                                               const double *price,
                                               double b,
                                               const char *layout,
                                               const char *const *names,
                                               const struct bottleneck_options *o,
                                               int64_t *x,
                                               int64_t *offset,
                                               struct bottleneck_result_f64 *r);

/* ==== What does each of many budgets buy? ==== */

/**
 * Solves count problems, each with the x, result and status that bottleneck_solve_i64 would give.
 *
 * Problem k has the rates at c + k * c_stride, the prices at a + k * a_stride and the budget b[k]. A
 * stride of 0 shares one row among all. One that is refused keeps its row of x, and does not stop the
 * others. A fault in the pointers, sizes, options or bounds is returned at once, with nothing written.
 *
 * Arrays:   b has count elements, and x has count rows of n. r and status are each NULL or have
 *           count. count may be 0, and any pointer may then be NULL.
 * Options:  lower and upper, which all the problems share; BOTTLENECK_SPEND_LEFTOVER.
 * Statuses: the first of the problems' that is not OK, if any.
 */
bottleneck_status bottleneck_solve_batch_i64(size_t count,
                                             size_t n,
                                             const int64_t *c,
                                             size_t c_stride,
                                             const int64_t *a,
                                             size_t a_stride,
                                             const int64_t *b,
                                             const struct bottleneck_options *o,
                                             int64_t *x,
                                             struct bottleneck_result_i64 *r,
                                             bottleneck_status *status);

/**
 * As bottleneck_solve_batch_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_solve_batch_f64(size_t count,
                                             size_t n,
                                             const double *c,
                                             size_t c_stride,
                                             const double *a,
                                             size_t a_stride,
                                             const double *b,
                                             const struct bottleneck_options *o,
                                             int64_t *x,
                                             struct bottleneck_result_f64 *r,
                                             bottleneck_status *status);

/* ==== What does a target cost? ==== */

/**
 * Finds the least x whose objective reaches `target`. r->spent is the budget that it needs.
 *
 * Arrays:   c, a and x have n elements. A price of 0 is a free item.
 * Options:  lower, upper.
 * Statuses: OK; INFEASIBLE if upper[index] rules the target out; BAD_BOUNDS, OVERFLOW.
 */
bottleneck_status bottleneck_min_budget_i64(size_t n,
                                            const int64_t *c,
                                            const int64_t *a,
                                            int64_t target,
                                            const struct bottleneck_options *o,
                                            int64_t *x,
                                            struct bottleneck_result_i64 *r);

/**
 * As bottleneck_min_budget_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_min_budget_f64(size_t n,
                                            const double *c,
                                            const double *a,
                                            double target,
                                            const struct bottleneck_options *o,
                                            int64_t *x,
                                            struct bottleneck_result_f64 *r);

/* ==== What must be bought for an order? ==== */

/**
 * As bottleneck_min_budget_i64, with the values of bottleneck_plan_i64: what to buy for an order.
 *
 * With need, the target is a number of kits, rounded up.
 *
 * Arrays:   c, a and x have n elements. need and stock are each NULL or have n.
 * Options:  lower, upper.
 * Statuses: OK; INFEASIBLE if upper[index] rules the target out; BAD_NEED, BAD_STOCK, BAD_BOUNDS,
 *           OVERFLOW.
 */
bottleneck_status bottleneck_plan_target_i64(size_t n,
                                             const int64_t *c,
                                             const int64_t *a,
                                             int64_t target,
                                             const int64_t *need,
                                             const int64_t *stock,
                                             const struct bottleneck_options *o,
                                             int64_t *x,
                                             struct bottleneck_result_i64 *r);

/**
 * As bottleneck_plan_target_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_plan_target_f64(size_t n,
                                             const double *c,
                                             const double *a,
                                             double target,
                                             const double *need,
                                             const double *stock,
                                             const struct bottleneck_options *o,
                                             int64_t *x,
                                             struct bottleneck_result_f64 *r);

/* ==== How are equal units of work shared out? ==== */

/**
 * Splits the work b so that the last item finishes as early as possible.
 *
 * A unit takes item i the time c[i] and does the work a[i], and an item that gets any starts after
 * setup[i]. x is the result of handing each unit to the item that would finish it first, until the
 * work covers b. Ties go to the lower index. If that left an item without any unit of the last tie,
 * tied[i] is -1 for each such item and 1 for those that won; all else is 0.
 *
 * Arrays:   c and x have n elements. a (NULL for ones), setup and tied are each NULL or have n.
 * Options:  lower, upper.
 * Statuses: OK; INFEASIBLE if the items can never cover b; BAD_SETUP, BAD_BOUNDS, OVERFLOW.
 */
bottleneck_status bottleneck_split_i64(size_t n,
                                       const int64_t *c,
                                       const int64_t *a,
                                       const int64_t *setup,
                                       int64_t b,
                                       const struct bottleneck_options *o,
                                       int64_t *x,
                                       int8_t *tied,
                                       struct bottleneck_split_result_i64 *r);

/**
 * As bottleneck_split_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_split_f64(size_t n,
                                       const double *c,
                                       const double *a,
                                       const double *setup,
                                       double b,
                                       const struct bottleneck_options *o,
                                       int64_t *x,
                                       int8_t *tied,
                                       struct bottleneck_split_result_f64 *r);

/* ==== How is a sequence of unequal items shared out? ==== */

/**
 * Cuts n items, in their order, into runs for m machines, so that the last finishes earliest.
 *
 * Machine j takes the next x[j] items, in the time c[j] times the exact sum of their weights. With
 * size and room, the sizes of its items must fit room[j], which may be infinite. Among the best cuts it
 * picks even ones. On equal machines without rooms or bounds, none is empty if n >= m.
 *
 * Arrays:   weight has n elements, and x has m. c is NULL (for ones) or has m. size has n and room has
 *           m, or both are NULL.
 * Options:  lower and upper, which have m elements.
 * Statuses: OK; INFEASIBLE if no x keeps the bounds and the rooms; BAD_WEIGHT, BAD_A (a size), BAD_B
 *           (a room), BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY. TOO_LARGE, after some seconds, if n m is above
 *           10^8 and the lower bounds are so hard to keep that they take 10^9 steps of search.
 */
bottleneck_status bottleneck_partition_i64(size_t n,
                                           const int64_t *weight,
                                           const int64_t *size,
                                           size_t m,
                                           const int64_t *c,
                                           const int64_t *room,
                                           const struct bottleneck_options *o,
                                           int64_t *x,
                                           struct bottleneck_partition_result_i64 *r);

/**
 * As bottleneck_partition_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_partition_f64(size_t n,
                                           const double *weight,
                                           const double *size,
                                           size_t m,
                                           const double *c,
                                           const double *room,
                                           const struct bottleneck_options *o,
                                           int64_t *x,
                                           struct bottleneck_partition_result_f64 *r);

/* ==== How are unequal jobs shared out, in any order? ==== */

/**
 * Puts each of n jobs on one of m machines, so that the last finishes earliest or nearly so.
 *
 * Job i goes to machine[i], from 0 to m - 1. Machine j takes the time c[j] times the exact sum of its
 * weights. On equal machines without upper or start, none is empty if n >= m.
 *
 * The problem is NP-hard, so this is the one solver that may stop short of the best. r->bound says how
 * far short: no assignment finishes earlier. The search ends once finish <= bound * (1 + gap), so a gap
 * of 0 asks for the optimum; 1e-4 suits most uses. The same call gives the same answer on every
 * platform, and more steps never give a worse one. A later release may give another machine, finish,
 * bound, steps or status, so that the search can improve.
 *
 * Arrays:   weight and machine have n elements. c is NULL (for ones) or has m.
 * Options:  upper (m elements): the most jobs that each machine may take.
 *           start (n): an assignment in use, which may be machine itself. It comes back as it is if no
 *           earlier finish is found, or if it is within the gap of the bound known before any step.
 *           max_steps: a step is 10 to 30 ns of work, after a first assignment in O(n log n).
 *           on_step: sees the first assignment, then the best so far at least every 10^6 steps.
 * Statuses: OK within the gap, or with doubles within 4 ulps of the bound. STEP_LIMIT if the steps ran
 *           out first, or rounding alone prevents a proof, and STOPPED: both write machine and all of r.
 *           INFEASIBLE if upper adds up to less than n. BAD_OPTIONS for a gap that is negative or not
 *           finite. BAD_WEIGHT, BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY. BAD_START if start[index] is no
 *           machine, or (with index -1) start breaks upper.
 */
bottleneck_status bottleneck_assign_i64(size_t n,
                                        const int64_t *weight,
                                        size_t m,
                                        const int64_t *c,
                                        double gap,
                                        const struct bottleneck_options *o,
                                        int64_t *machine,
                                        struct bottleneck_assign_result_i64 *r);

/**
 * As bottleneck_assign_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_assign_f64(size_t n,
                                        const double *weight,
                                        size_t m,
                                        const double *c,
                                        double gap,
                                        const struct bottleneck_options *o,
                                        int64_t *machine,
                                        struct bottleneck_assign_result_f64 *r);

/* ==== What if the machines are known by their speeds? ==== */

/**
 * As bottleneck_split_f64, for items that do the work speed[i] in a unit of time.
 *
 * A unit takes the time a[i] / speed[i], rounded once. An item whose speed is 0 gets nothing.
 * A time must be positive, so a unit that does no work takes the least normal double.
 *
 * Statuses: those of split, and OUT_OF_MEMORY. BAD_C is for a speed that is negative, is not finite,
 *           or gives a time that a double does not hold. BAD_BOUNDS is also for a positive lower
 *           bound at a speed of 0. Speeds and bounds are checked before the other numbers.
 */
bottleneck_status bottleneck_split_by_speed_f64(size_t n,
                                                const double *speed,
                                                const double *a,
                                                const double *setup,
                                                double b,
                                                const struct bottleneck_options *o,
                                                int64_t *x,
                                                int8_t *tied,
                                                struct bottleneck_split_result_f64 *r);

/**
 * As bottleneck_partition_f64, for machines that do the weight speed[j] in a unit of time.
 *
 * c[j] is 1 / speed[j], rounded once. A machine whose speed is 0 gets nothing, and the others get what
 * they would get without it. Speeds are refused as by bottleneck_split_by_speed_f64.
 */
bottleneck_status bottleneck_partition_by_speed_f64(size_t n,
                                                    const double *weight,
                                                    const double *size,
                                                    size_t m,
                                                    const double *speed,
                                                    const double *room,
                                                    const struct bottleneck_options *o,
                                                    int64_t *x,
                                                    struct bottleneck_partition_result_f64 *r);

/**
 * As bottleneck_assign_f64, with speeds as in bottleneck_partition_by_speed_f64.
 *
 * A start that has a job on a machine whose speed is 0 is BAD_START, with that job's index.
 */
bottleneck_status bottleneck_assign_by_speed_f64(size_t n,
                                                 const double *weight,
                                                 size_t m,
                                                 const double *speed,
                                                 double gap,
                                                 const struct bottleneck_options *o,
                                                 int64_t *machine,
                                                 struct bottleneck_assign_result_f64 *r);

/* ==== What does each machine carry? ==== */

/**
 * Gives each machine's load as the solvers reckon it: the exact sum of its items' weights.
 *
 * Arrays:   weight and machine have n elements, and load has m. Item i is on machine[i], from 0.
 * Statuses: OK; BAD_WEIGHT; BAD_START for an element that is no machine; OVERFLOW, OUT_OF_MEMORY. A
 *           refusal leaves load as it was.
 */
bottleneck_status bottleneck_loads_i64(size_t n,
                                       const int64_t *weight,
                                       size_t m,
                                       const int64_t *machine,
                                       int64_t *load);

/**
 * As bottleneck_loads_i64, for doubles. Each sum is rounded once, to nearest.
 */
bottleneck_status bottleneck_loads_f64(size_t n,
                                       const double *weight,
                                       size_t m,
                                       const int64_t *machine,
                                       double *load);

/* ==== How are seats shared out? ==== */

/**
 * Shares out seats in proportion to the weights, by a divisor method such as BOTTLENECK_WEBSTER.
 *
 * An item that holds k seats claims the next with weight[i] / d(k), and each seat goes to the
 * strongest claim. Those with d = 0 come first, the larger weight first; a weight of 0 claims
 * nothing. Claims are compared exactly. With doubles, unless strict, those within 2^-50 of the last
 * seat's tie with it. Ties go to the lower index, and show in tied as for bottleneck_split_i64.
 *
 * Arrays:   weight and x have n elements. tied is NULL or has n.
 * Options:  lower, upper.
 * Statuses: OK; INFEASIBLE if the bounds take more seats or leave some unplaced; BAD_WEIGHT,
 *           BAD_METHOD, BAD_BOUNDS; BAD_B if seats is negative, and TOO_LARGE above 10^14.
 */
bottleneck_status bottleneck_apportion_i64(size_t n,
                                           const int64_t *weight,
                                           int64_t seats,
                                           int32_t method,
                                           const struct bottleneck_options *o,
                                           int64_t *x,
                                           int8_t *tied,
                                           struct bottleneck_divisors *r);

/**
 * As bottleneck_apportion_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_apportion_f64(size_t n,
                                           const double *weight,
                                           int64_t seats,
                                           int32_t method,
                                           const struct bottleneck_options *o,
                                           int64_t *x,
                                           int8_t *tied,
                                           struct bottleneck_divisors *r);

/* ==== How does a law share out seats, in many districts or polls? ==== */

/**
 * Shares out seats by a rule, in count districts or polls: thresholds, a first divisor, Hare and Droop.
 *
 * Problem k has the weights at weight + k * stride, and seats[k] seats. A stride of 0 shares one row
 * among all. With a divisor method alone, each gets what bottleneck_apportion_i64 would give. With
 * BOTTLENECK_HARE or BOTTLENECK_DROOP, an item that holds k seats claims the next with weight - q k,
 * and `least` and `most` are both the quota q. Refusals are as for bottleneck_solve_batch_i64.
 *
 * Hare and Droop share out what their quotas leave over evenly, not in proportion. With bounds, or with
 * Droop on small weights such as percentages, that can be many seats: Hare gives (90, 9, 1) the seats
 * (10, 49, 41) of 100 if the first is capped at 10. bottleneck_disproportion_i64 finds such answers.
 * BOTTLENECK_WEBSTER keeps the proportions, and gives (10, 81, 9).
 *
 * Arrays:   seats has count elements, and x has count rows of n. tied is NULL or like x. r and status
 *           are each NULL or have count. count may be 0, and any pointer may then be NULL.
 * Options:  lower and upper, which all the problems share.
 * Statuses: BAD_METHOD, BAD_RULE or BAD_BOUNDS for the call; else the first of the problems' that is
 *           not OK, if any.
 */
bottleneck_status bottleneck_apportion_batch_i64(size_t count,
                                                 size_t n,
                                                 const int64_t *weight,
                                                 size_t stride,
                                                 const int64_t *seats,
                                                 const struct bottleneck_rule *rule,
                                                 const struct bottleneck_options *o,
                                                 int64_t *x,
                                                 int8_t *tied,
                                                 struct bottleneck_divisors *r,
                                                 bottleneck_status *status);

/**
 * As bottleneck_apportion_batch_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_apportion_batch_f64(size_t count,
                                                 size_t n,
                                                 const double *weight,
                                                 size_t stride,
                                                 const int64_t *seats,
                                                 const struct bottleneck_rule *rule,
                                                 const struct bottleneck_options *o,
                                                 int64_t *x,
                                                 int8_t *tied,
                                                 struct bottleneck_divisors *r,
                                                 bottleneck_status *status);

/* ==== Did Hare or Droop share the seats in proportion? ==== */

/**
 * Finds an item whose seats are far from its proportion, in an answer of bottleneck_apportion_batch_i64.
 *
 * It looks at the items that have a weight, pass the threshold, and are not at their upper bound or a
 * positive lower one. Far is more than one seat under Hare, or two under Droop, from the item's share
 * by weight of the seats that those items have. *index becomes the place in x of the first that is far,
 * or -1, as it always does for a divisor method.
 *
 * Arrays:   weight, x and the rule are as in that call. count may be 0.
 * Options:  lower, upper.
 * Statuses: OK; BAD_METHOD, BAD_RULE, BAD_BOUNDS, BAD_WEIGHT. A refusal leaves *index as it was.
 */
bottleneck_status bottleneck_disproportion_i64(size_t count,
                                               size_t n,
                                               const int64_t *weight,
                                               size_t stride,
                                               const int64_t *x,
                                               const struct bottleneck_rule *rule,
                                               const struct bottleneck_options *o,
                                               int64_t *index);

/**
 * As bottleneck_disproportion_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_disproportion_f64(size_t count,
                                               size_t n,
                                               const double *weight,
                                               size_t stride,
                                               const int64_t *x,
                                               const struct bottleneck_rule *rule,
                                               const struct bottleneck_options *o,
                                               int64_t *index);

/* ==== Is this x optimal? ==== */

/**
 * Judges any x by the paper's necessary and sufficient condition, and gives each item's role.
 *
 * r and role are filled with all three verdicts. An objective or a cost too large for its type is
 * reported as the type's largest value, and a negative count is measured as 0.
 *
 * Arrays:   c, a and x have n elements. role is NULL, or gets n BOTTLENECK_ROLE_* values.
 * Options:  lower, upper.
 * Statuses: OK, NOT_OPTIMAL; INFEASIBLE if x[index] is negative or breaks a bound, or (with index
 *           -1) if x is over budget; BAD_BOUNDS.
 */
bottleneck_status bottleneck_check_i64(size_t n,
                                       const int64_t *c,
                                       const int64_t *a,
                                       int64_t b,
                                       const struct bottleneck_options *o,
                                       const int64_t *x,
                                       int8_t *role,
                                       struct bottleneck_result_i64 *r);

/**
 * As bottleneck_check_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_check_f64(size_t n,
                                       const double *c,
                                       const double *a,
                                       double b,
                                       const struct bottleneck_options *o,
                                       const int64_t *x,
                                       int8_t *role,
                                       struct bottleneck_result_f64 *r);

/* ==== How does the paper's Primal algorithm get there? ==== */

/**
 * The paper's Primal algorithm: from a point within the budget, step by step to an optimum.
 *
 * It starts from `start`, or from all ones, or from zeros if those do not fit. A step moves one unit
 * in O(log n), so the time grows with b. Short of the optimum, an objective or a cost too large for
 * its type is reported as the type's largest value.
 *
 * Arrays:   c, a and x have n elements. Prices must be positive.
 * Options:  start, max_steps, on_step.
 * Statuses: OK, STOPPED and STEP_LIMIT, which all write x; BAD_START, OVERFLOW, OUT_OF_MEMORY.
 */
bottleneck_status bottleneck_primal_i64(size_t n,
                                        const int64_t *c,
                                        const int64_t *a,
                                        int64_t b,
                                        const struct bottleneck_options *o,
                                        int64_t *x,
                                        struct bottleneck_result_i64 *r);

/**
 * As bottleneck_primal_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_primal_f64(size_t n,
                                        const double *c,
                                        const double *a,
                                        double b,
                                        const struct bottleneck_options *o,
                                        int64_t *x,
                                        struct bottleneck_result_f64 *r);

/* ==== How does the paper's Threshold algorithm get there? ==== */

/**
 * The paper's Threshold algorithm: from above, step by step down to the x of bottleneck_solve_*.
 *
 * The points before the last may be over budget. A step takes one unit off in O(log n), so the time
 * grows with b. Short of the optimum, an objective or a cost too large for its type is reported as
 * the type's largest value.
 *
 * Arrays:   c, a and x have n elements. Prices must be positive.
 * Options:  max_steps, on_step.
 * Statuses: OK, STOPPED and STEP_LIMIT, which all write x; OUT_OF_MEMORY; OVERFLOW, also when a
 *           count of the first point does not fit int64_t.
 */
bottleneck_status bottleneck_threshold_i64(size_t n,
                                           const int64_t *c,
                                           const int64_t *a,
                                           int64_t b,
                                           const struct bottleneck_options *o,
                                           int64_t *x,
                                           struct bottleneck_result_i64 *r);

/**
 * As bottleneck_threshold_i64, with the same arrays, options and statuses, for doubles.
 */
bottleneck_status bottleneck_threshold_f64(size_t n,
                                           const double *c,
                                           const double *a,
                                           double b,
                                           const struct bottleneck_options *o,
                                           int64_t *x,
                                           struct bottleneck_result_f64 *r);

/* ==== What was meant by this single-precision number? ==== */

/**
 * Widens single precision to the doubles that were meant: 0.1f becomes 0.1.
 *
 * to[i] is the double nearest to the decimal of at most 6 significant digits that reads as from[i].
 * Where there is none, or from[i] is not normal, it is from[i] exactly.
 *
 * Arrays:   from and to have n elements. n may be 0, and they may then be NULL.
 * Statuses: OK, BAD_SIZE and BAD_POINTER alone.
 */
bottleneck_status bottleneck_widen_f32(size_t n, const float *from, double *to);

/* ==== Statuses and their messages. The numbers never change. ==== */

/**
 * A static English text for a status; never NULL, for any number. Where it says "[index]", the
 * result's `index` names the element. A later release may correct the wording.
 */
const char *bottleneck_status_message(bottleneck_status status);

/**
 * The version of the library in use, such as "1.3.0". The text is static.
 */
const char *bottleneck_version(void);

/* ==== Why was a call refused? ==== */

/**
 * As bottleneck_status_message, but it names the one cause that holds for a call that has returned.
 *
 * `function` is the solver's name without prefix or suffix, such as "plan". The arguments after
 * `status` are those of that call, and n is the length of its x, or of one row of x. The text is
 * static. On entry *index is the result's; on return it is the element that the text calls "[index]",
 * or -1 if the name stands for the whole argument. For partition and assign, see
 * bottleneck_explain_machines_i64.
 *
 * Arrays:   a has m rows of n: the prices, split's work, or the weights. b has m elements: the
 *           budgets, the work, the seats, or partition's number of items. need has n. For a batch,
 *           give one problem's rows. Any pointer may be NULL, and the text is then more general.
 */
const char *bottleneck_explain_i64(const char *function,
                                   bottleneck_status status,
                                   size_t n,
                                   size_t m,
                                   const int64_t *a,
                                   const int64_t *b,
                                   const int64_t *need,
                                   const struct bottleneck_options *o,
                                   int64_t *index);

/**
 * As bottleneck_explain_i64, for a call in doubles.
 */
const char *bottleneck_explain_f64(const char *function,
                                   bottleneck_status status,
                                   size_t n,
                                   size_t m,
                                   const double *a,
                                   const double *b,
                                   const double *need,
                                   const struct bottleneck_options *o,
                                   int64_t *index);

/**
 * As bottleneck_explain_i64, for partition, assign and their forms by speed.
 *
 * Arrays:   size has n elements, one for each item. c (the times or the speeds) and room have m. Any
 *           pointer may be NULL, and the text is then more general.
 */
const char *bottleneck_explain_machines_i64(const char *function,
                                            bottleneck_status status,
                                            size_t n,
                                            const int64_t *size,
                                            size_t m,
                                            const int64_t *c,
                                            const int64_t *room,
                                            const struct bottleneck_options *o,
                                            int64_t *index);

/**
 * As bottleneck_explain_machines_i64, for a call in doubles.
 */
const char *bottleneck_explain_machines_f64(const char *function,
                                            bottleneck_status status,
                                            size_t n,
                                            const double *size,
                                            size_t m,
                                            const double *c,
                                            const double *room,
                                            const struct bottleneck_options *o,
                                            int64_t *index);

/* ==== Routines in LAPACK's manner for Fortran 77. ==== */

/**
 * DBNECK, for Fortran 77: CALL DBNECK(JOB, N, C, A, B, X, F, INFO).
 *
 * C, A and X have N elements, and F gets the objective. JOB is 0 for the search, 1 for Primal, 2 for
 * Threshold, and 3 for the search with the leftover spent. INFO is 0, or -k if argument k is bad, 1 if
 * the answer does not fit X or F, 2 at the limit of 10^7 steps, and 3 for any other failure. X and F
 * are untouched unless INFO is 0.
 */
void dbneck_(const int32_t *job,
             const int32_t *n,
             const double *c,
             const double *a,
             const double *b,
             int32_t *x,
             double *f,
             int32_t *info);

/**
 * SBNECK: as DBNECK, with REAL data.
 *
 * Whole numbers up to 2^24 and decimals of up to 6 digits count as typed. Other data gets up to 4
 * ulps of REAL as its tolerance, but less than a unit's worth. INFO is 4 if half an ulp is worth a
 * unit and changes the answer, so that REAL cannot tell.
 */
void sbneck_(const int32_t *job,
             const int32_t *n,
             const float *c,
             const float *a,
             const float *b,
             int32_t *x,
             float *f,
             int32_t *info);

/**
 * IBNECK: as DBNECK, with INTEGER data.
 */
void ibneck_(const int32_t *job,
             const int32_t *n,
             const int32_t *c,
             const int32_t *a,
             const int32_t *b,
             int32_t *x,
             int32_t *f,
             int32_t *info);

/**
 * DBNECK_64: as DBNECK, for 8-byte INTEGERs.
 */
void dbneck_64_(const int64_t *job,
                const int64_t *n,
                const double *c,
                const double *a,
                const double *b,
                int64_t *x,
                double *f,
                int64_t *info);

/**
 * SBNECK_64: as SBNECK, for 8-byte INTEGERs.
 */
void sbneck_64_(const int64_t *job,
                const int64_t *n,
                const float *c,
                const float *a,
                const float *b,
                int64_t *x,
                float *f,
                int64_t *info);

/**
 * IBNECK_64: as IBNECK, for 8-byte INTEGERs.
 */
void ibneck_64_(const int64_t *job,
                const int64_t *n,
                const int64_t *c,
                const int64_t *a,
                const int64_t *b,
                int64_t *x,
                int64_t *f,
                int64_t *info);

/**
 * bottleneck_split_f64 for Fortran 77: CALL DBNECK_SPLIT(JOB, N, C, A, S, B, X, TIED, F, INFO).
 *
 * C, X and TIED have N elements, and F gets the finish. JOB is 0 if each unit does the work 1 and there
 * are no set-up times, 1 if A has the work, 2 if S has the set-up times, and 3 for both. An array that
 * JOB leaves out is not referenced. INFO is as for DBNECK, or 5 if no item does any work.
 */
void dbneck_split_(const int32_t *job,
                   const int32_t *n,
                   const double *c,
                   const double *a,
                   const double *s,
                   const double *b,
                   int32_t *x,
                   int32_t *tied,
                   double *f,
                   int32_t *info);

/**
 * SBNECK_SPLIT: as DBNECK_SPLIT, with REAL data, which is read as by SBNECK.
 */
void sbneck_split_(const int32_t *job,
                   const int32_t *n,
                   const float *c,
                   const float *a,
                   const float *s,
                   const float *b,
                   int32_t *x,
                   int32_t *tied,
                   float *f,
                   int32_t *info);

/**
 * IBNECK_SPLIT: as DBNECK_SPLIT, with INTEGER data.
 */
void ibneck_split_(const int32_t *job,
                   const int32_t *n,
                   const int32_t *c,
                   const int32_t *a,
                   const int32_t *s,
                   const int32_t *b,
                   int32_t *x,
                   int32_t *tied,
                   int32_t *f,
                   int32_t *info);

/**
 * DBNECK_SPLIT_64: as DBNECK_SPLIT, for 8-byte INTEGERs.
 */
void dbneck_split_64_(const int64_t *job,
                      const int64_t *n,
                      const double *c,
                      const double *a,
                      const double *s,
                      const double *b,
                      int64_t *x,
                      int64_t *tied,
                      double *f,
                      int64_t *info);

/**
 * SBNECK_SPLIT_64: as SBNECK_SPLIT, for 8-byte INTEGERs.
 */
void sbneck_split_64_(const int64_t *job,
                      const int64_t *n,
                      const float *c,
                      const float *a,
                      const float *s,
                      const float *b,
                      int64_t *x,
                      int64_t *tied,
                      float *f,
                      int64_t *info);

/**
 * IBNECK_SPLIT_64: as IBNECK_SPLIT, for 8-byte INTEGERs.
 */
void ibneck_split_64_(const int64_t *job,
                      const int64_t *n,
                      const int64_t *c,
                      const int64_t *a,
                      const int64_t *s,
                      const int64_t *b,
                      int64_t *x,
                      int64_t *tied,
                      int64_t *f,
                      int64_t *info);

/**
 * bottleneck_partition_f64 for Fortran 77: CALL DBNECK_PARTITION(JOB, N, M, W, C, S, ROOM, X, F, INFO).
 *
 * W and S have N elements, C, ROOM and X have M, and F gets the finish. JOB is 0 for equal machines
 * without rooms, 1 if C has their times, 2 if S and ROOM have the sizes and rooms, and 3 for both. An
 * array that JOB leaves out is not referenced. INFO is as for DBNECK, or 5 if the rooms are too small.
 */
void dbneck_partition_(const int32_t *job,
                       const int32_t *n,
                       const int32_t *m,
                       const double *w,
                       const double *c,
                       const double *s,
                       const double *room,
                       int32_t *x,
                       double *f,
                       int32_t *info);

/**
 * SBNECK_PARTITION: as DBNECK_PARTITION, with REAL data. Sizes and rooms are read as by SBNECK.
 */
void sbneck_partition_(const int32_t *job,
                       const int32_t *n,
                       const int32_t *m,
                       const float *w,
                       const float *c,
                       const float *s,
                       const float *room,
                       int32_t *x,
                       float *f,
                       int32_t *info);

/**
 * IBNECK_PARTITION: as DBNECK_PARTITION, with INTEGER data.
 */
void ibneck_partition_(const int32_t *job,
                       const int32_t *n,
                       const int32_t *m,
                       const int32_t *w,
                       const int32_t *c,
                       const int32_t *s,
                       const int32_t *room,
                       int32_t *x,
                       int32_t *f,
                       int32_t *info);

/**
 * DBNECK_PARTITION_64: as DBNECK_PARTITION, for 8-byte INTEGERs.
 */
void dbneck_partition_64_(const int64_t *job,
                          const int64_t *n,
                          const int64_t *m,
                          const double *w,
                          const double *c,
                          const double *s,
                          const double *room,
                          int64_t *x,
                          double *f,
                          int64_t *info);

/**
 * SBNECK_PARTITION_64: as SBNECK_PARTITION, for 8-byte INTEGERs.
 */
void sbneck_partition_64_(const int64_t *job,
                          const int64_t *n,
                          const int64_t *m,
                          const float *w,
                          const float *c,
                          const float *s,
                          const float *room,
                          int64_t *x,
                          float *f,
                          int64_t *info);

/**
 * IBNECK_PARTITION_64: as IBNECK_PARTITION, for 8-byte INTEGERs.
 */
void ibneck_partition_64_(const int64_t *job,
                          const int64_t *n,
                          const int64_t *m,
                          const int64_t *w,
                          const int64_t *c,
                          const int64_t *s,
                          const int64_t *room,
                          int64_t *x,
                          int64_t *f,
                          int64_t *info);

/**
 * bottleneck_assign_f64 for Fortran 77: CALL DBNECK_ASSIGN(JOB, N, M, W, C, GAP, MACH, F, BOUND, INFO).
 *
 * W and MACH have N elements, and MACH gets each job's machine, from 1 to M. JOB is 0 for equal machines,
 * and C is then not referenced, or 1 if C has their M times. F gets the finish, and no assignment ends
 * before BOUND. INFO is as for DBNECK, but it is 0 at the limit of 10^7 steps too: F is then more than
 * GAP above BOUND.
 */
void dbneck_assign_(const int32_t *job,
                    const int32_t *n,
                    const int32_t *m,
                    const double *w,
                    const double *c,
                    const double *gap,
                    int32_t *mach,
                    double *f,
                    double *bound,
                    int32_t *info);

/**
 * SBNECK_ASSIGN: as DBNECK_ASSIGN, with REAL data and GAP. F and BOUND are rounded to REAL.
 */
void sbneck_assign_(const int32_t *job,
                    const int32_t *n,
                    const int32_t *m,
                    const float *w,
                    const float *c,
                    const float *gap,
                    int32_t *mach,
                    float *f,
                    float *bound,
                    int32_t *info);

/**
 * IBNECK_ASSIGN: as DBNECK_ASSIGN, with INTEGER data. GAP is DOUBLE PRECISION.
 */
void ibneck_assign_(const int32_t *job,
                    const int32_t *n,
                    const int32_t *m,
                    const int32_t *w,
                    const int32_t *c,
                    const double *gap,
                    int32_t *mach,
                    int32_t *f,
                    int32_t *bound,
                    int32_t *info);

/**
 * DBNECK_ASSIGN_64: as DBNECK_ASSIGN, for 8-byte INTEGERs.
 */
void dbneck_assign_64_(const int64_t *job,
                       const int64_t *n,
                       const int64_t *m,
                       const double *w,
                       const double *c,
                       const double *gap,
                       int64_t *mach,
                       double *f,
                       double *bound,
                       int64_t *info);

/**
 * SBNECK_ASSIGN_64: as SBNECK_ASSIGN, for 8-byte INTEGERs.
 */
void sbneck_assign_64_(const int64_t *job,
                       const int64_t *n,
                       const int64_t *m,
                       const float *w,
                       const float *c,
                       const float *gap,
                       int64_t *mach,
                       float *f,
                       float *bound,
                       int64_t *info);

/**
 * IBNECK_ASSIGN_64: as IBNECK_ASSIGN, for 8-byte INTEGERs.
 */
void ibneck_assign_64_(const int64_t *job,
                       const int64_t *n,
                       const int64_t *m,
                       const int64_t *w,
                       const int64_t *c,
                       const double *gap,
                       int64_t *mach,
                       int64_t *f,
                       int64_t *bound,
                       int64_t *info);

#ifdef __cplusplus
}  /* extern "C" */
#endif  /* __cplusplus */

#endif  /* BOTTLENECK_H */
