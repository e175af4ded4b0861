//! What do budgets buy, with stock and a bill of materials?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// As bottleneck_solve_multi_i64, with stock on hand, kits, and the leftover spent.
///
/// Without need, an item's value is stock[i] + c[i] * x[i], or 0 if that is negative. With it, the
/// value is the whole kits that the item serves: a kit takes need[i] (0 for none), and a negative
/// stock is a debt to pay first. With doubles, a demand fits a supply as a cost fits a budget, kits
/// end at 10^14, and an infinite b[k] counts as the largest double. A unit of leftover must fit every
/// budget and have a price in a finite one; ties go by the first row's prices.
///
/// Arrays:   as for bottleneck_solve_multi_i64. need and stock are each NULL or have n elements.
/// Options:  lower, upper, BOTTLENECK_SPEND_LEFTOVER.
/// Statuses: OK; INFEASIBLE if the lower bounds break a budget; BAD_NEED, BAD_STOCK, BAD_BOUNDS,
///           OVERFLOW; OUT_OF_MEMORY only with more than 16 budgets or the leftover.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_plan_i64(
    n: usize,
    m: usize,
    c: *const i64,
    a: *const i64,
    b: *const i64,
    need: *const i64,
    stock: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        plan(
            n,
            (
                In(c, n),
                In(a, n.saturating_mul(m)),
                In(b, m),
                MaybeIn(need, n),
                MaybeIn(stock, n),
                Out(x, n),
            ),
            o,
            r,
        )
    }
}

/// As bottleneck_plan_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_plan_f64(
    n: usize,
    m: usize,
    c: *const f64,
    a: *const f64,
    b: *const f64,
    need: *const f64,
    stock: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        plan(
            n,
            (
                In(c, n),
                In(a, n.saturating_mul(m)),
                In(b, m),
                MaybeIn(need, n),
                MaybeIn(stock, n),
                Out(x, n),
            ),
            o,
            r,
        )
    }
}

/// c, a, b, need, stock and x.
type PlanArrays<T> = (In<T>, In<T>, In<T>, MaybeIn<T>, MaybeIn<T>, Out<i64>);

unsafe fn plan<T: Number>(
    n: usize,
    arrays: PlanArrays<T>,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(
            n,
            arrays,
            o,
            MaybeOut(r, arrays.2.1),
            |(c, a, b, need, stock, x), options, mut results| {
                let report = &mut |k, each| _ = results.set(k, each);
                solvers::plan_into((c, a, b), need, stock, options, x, report)
                    .map(|()| BOTTLENECK_OK)
            },
        )
    }
}
