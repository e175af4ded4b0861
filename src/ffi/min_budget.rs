//! What does a target cost?

use super::pointers::{In, Out};
use super::results::answer;
use super::status::*;
use super::types::*;
use crate::solvers;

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
