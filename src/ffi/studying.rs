//! Is this x optimal, and how do the algorithms of the paper get there?

use super::adapt::*;
use super::loan::{In, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::paper;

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
