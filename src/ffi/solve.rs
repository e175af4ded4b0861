//! What does a budget buy?

use super::pointers::{In, Out};
use super::results::answer;
use super::status::*;
use super::types::*;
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
