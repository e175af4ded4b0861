//! What must be bought for an order?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// As bottleneck_min_budget_i64, with the values of bottleneck_plan_i64: what to buy for an order.
///
/// With need, the target is a number of kits, rounded up.
///
/// Arrays:   c, a and x have n elements. need and stock are each NULL or have n.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if upper[index] rules the target out; BAD_NEED, BAD_STOCK, BAD_BOUNDS,
///           OVERFLOW.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_plan_target_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    target: i64,
    need: *const i64,
    stock: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { plan_target(n, [c, a, need, stock], target, o, x, r) }
}

/// As bottleneck_plan_target_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_plan_target_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    target: f64,
    need: *const f64,
    stock: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { plan_target(n, [c, a, need, stock], target, o, x, r) }
}

unsafe fn plan_target<T: Number>(
    n: usize,
    [c, a, need, stock]: [*const T; 4],
    target: T,
    o: RawOptions,
    x: *mut i64,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    let arrays = (In(c, n), In(a, n), MaybeIn(need, n), MaybeIn(stock, n), Out(x, n));
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, need, stock, x), options, mut results| {
            Ok(results.set(0, solvers::plan_target(c, a, target, need, stock, options, x)?))
        })
    }
}
