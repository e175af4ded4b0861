//! Is this x optimal?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeOut};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::paper;
use crate::paper::Verdict;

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

unsafe fn check<T: Number>(
    n: usize,
    arrays: (In<T>, In<T>, In<i64>, MaybeOut<RoleCode>),
    b: T,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, x, role), options, mut results| {
            let checked = paper::check_into(c, a, b, options, x, role)?;
            let index = c_index(match checked.verdict {
                Verdict::Optimal | Verdict::NotOptimal => Some(checked.solution.index),
                Verdict::OutOfBounds { index } => Some(index),
                Verdict::OverBudget => None,
            });
            results.set(0, bottleneck_result { index, ..checked.solution.into() });
            Ok(of_verdict(checked.verdict))
        })
    }
}
