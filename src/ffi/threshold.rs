//! How does the paper's Threshold algorithm get there?

use super::pointers::{In, Out};
use super::results::walk;
use super::status::*;
use super::types::*;
use crate::paper;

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
