//! The entry points of the C interface.

use super::adapt::*;
use super::loan::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::paper;
use crate::solvers;

/// Maximises the least c[i] * x[i] with the sum of a[i] * x[i] at most b.
///
/// Writes the optimal x that is least in every component, so also the cheapest. It takes O(n) time,
/// and at most 128 passes over the items before it spends any leftover.
///
/// Arrays:   c, a and x have n elements. A price of 0 is a free item.
/// Options:  lower, upper, BOTTLENECK_SPEND_LEFTOVER.
/// Statuses: OK; INFEASIBLE if the lower bounds cost more than b; BAD_BOUNDS, OVERFLOW;
///           OUT_OF_MEMORY only when it spends the leftover.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::solve) }
}

/// As bottleneck_solve_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::solve) }
}

/// The paper's Primal algorithm: from a point within the budget, step by step to an optimum.
///
/// It starts from `start`, or from all ones, or from zeros if those do not fit. A step moves one unit
/// in O(log n), so the time grows with b. Short of the optimum, an objective or a cost too large for
/// its type is reported as the type's largest value.
///
/// Arrays:   c, a and x have n elements. Prices must be positive.
/// Options:  start, max_steps, on_step.
/// Statuses: OK, STOPPED and STEP_LIMIT, which all write x; BAD_START, OVERFLOW, OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_primal_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { walk(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, paper::primal) }
}

/// As bottleneck_primal_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_primal_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { walk(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, paper::primal) }
}

/// The paper's Threshold algorithm: from above, step by step down to the x of bottleneck_solve_*.
///
/// The points before the last may be over budget. A step takes one unit off in O(log n), so the time
/// grows with b. Short of the optimum, an objective or a cost too large for its type is reported as
/// the type's largest value.
///
/// Arrays:   c, a and x have n elements. Prices must be positive.
/// Options:  max_steps, on_step.
/// Statuses: OK, STOPPED and STEP_LIMIT, which all write x; OUT_OF_MEMORY; OVERFLOW, also when a
///           count of the first point does not fit int64_t.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_threshold_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { walk(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, paper::threshold) }
}

/// As bottleneck_threshold_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_threshold_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { walk(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, paper::threshold) }
}

/// Finds the least x whose objective reaches `target`. r->spent is the budget that it needs.
///
/// Arrays:   c, a and x have n elements. A price of 0 is a free item.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if upper[index] rules the target out; BAD_BOUNDS, OVERFLOW.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_min_budget_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    target: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), target, o, r, solvers::min_budget) }
}

/// As bottleneck_min_budget_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_min_budget_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    target: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), target, o, r, solvers::min_budget) }
}

/// Judges any x by the paper's necessary and sufficient condition, and gives each item's role.
///
/// r and role are filled with all three verdicts. An objective or a cost too large for its type is
/// reported as the type's largest value, and a negative count is measured as 0.
///
/// Arrays:   c, a and x have n elements. role is NULL, or gets n BOTTLENECK_ROLE_* values.
/// Options:  lower, upper.
/// Statuses: OK, NOT_OPTIMAL; INFEASIBLE if x[index] is negative or breaks a bound, or (with index
///           -1) if x is over budget; BAD_BOUNDS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_check_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *const i64,
    role: *mut i8,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { check(n, (In(c, n), In(a, n), In(x, n), MaybeOut(role.cast(), n)), b, o, r) }
}

/// As bottleneck_check_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_check_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *const i64,
    role: *mut i8,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { check(n, (In(c, n), In(a, n), In(x, n), MaybeOut(role.cast(), n)), b, o, r) }
}

/// As bottleneck_solve_i64, within m budgets at once, such as CPUs, GPUs and money.
///
/// r[k] speaks of budget k, which binds when r[k].next_budget > b[k]. A refusal is in r[0].
///
/// Arrays:   c and x have n elements, and b has m. r is NULL or has m. a has m rows of n:
///           a[k * n + i] is item i's price in budget k, and BAD_A's index counts the same way.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if the lower bounds break a budget; BAD_BOUNDS, OVERFLOW;
///           OUT_OF_MEMORY only with more than 16 budgets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_multi_i64(
    n: usize,
    m: usize,
    c: *const i64,
    a: *const i64,
    b: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { solve_multi(n, (In(c, n), In(a, n.saturating_mul(m)), In(b, m), Out(x, n)), o, r) }
}

/// As bottleneck_solve_multi_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_multi_f64(
    n: usize,
    m: usize,
    c: *const f64,
    a: *const f64,
    b: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { solve_multi(n, (In(c, n), In(a, n.saturating_mul(m)), In(b, m), Out(x, n)), o, r) }
}

/// Maximises the least c[i] * x[i] with the sum of a[i] * x[i] exactly b. r->next_budget is 0.
///
/// The problem is NP-hard, so it has a limit: min(a) / gcd(a) may be up to 10^7, and that times the
/// number of distinct prices up to 2 x 10^9. The time grows with that product and not with b, and the
/// memory stays under 200 MB.
///
/// Arrays:   c, a and x have n elements. Prices must be positive.
/// Options:  lower.
/// Statuses: OK; INFEASIBLE if no x spends exactly b; TOO_LARGE, at once, past the limit;
///           BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_equality_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::equality) }
}

/// Maximises the whole kits that the stock and the budget b allow.
///
/// Item i comes in packs of c[i] at the price a[i], a kit takes need[i] of it (0 for none), and
/// stock[i] is on hand. Writes the least packs x that make the most kits. The objective is the least
/// (stock[i] + c[i] * x[i]) / need[i], rounded down.
///
/// Arrays:   c, a, need and x have n elements. stock is NULL or has n. A price of 0 is a free item.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if the lower bounds cost more than b; BAD_NEED, BAD_STOCK, BAD_BOUNDS;
///           OVERFLOW, as when a kit needs nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_kits_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    need: *const i64,
    stock: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { kits(n, (In(c, n), In(a, n), In(need, n), MaybeIn(stock, n), Out(x, n)), b, o, r) }
}

/// Widens single precision to the doubles that were meant: 0.1f becomes 0.1.
///
/// to[i] is the double nearest to the decimal of at most 6 significant digits that reads as from[i].
/// Where there is none, or from[i] is not normal, it is from[i] exactly.
///
/// Arrays:   from and to have n elements. n may be 0, and they may then be NULL.
/// Statuses: OK, BAD_SIZE and BAD_POINTER alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_widen_f32(
    n: usize,
    from: *const f32,
    to: *mut f64,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { widen((In(from, n), Out(to, n))) }
}
