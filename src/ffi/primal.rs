//! How does the paper's Primal algorithm get there?

use super::pointers::{In, Out};
use super::results::walk;
use super::status::*;
use super::types::*;
use crate::paper;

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
