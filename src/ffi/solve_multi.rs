//! What do several budgets buy?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// As bottleneck_solve_i64, within m budgets at once, such as CPUs, GPUs and money.
///
/// r[k] is the result for budget k, which limits x when r[k].next_budget > b[k]. A refusal is in r[0].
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

unsafe fn solve_multi<T: Number>(
    n: usize,
    arrays: (In<T>, In<T>, In<T>, Out<i64>),
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, arrays.2.1), |(c, a, b, x), options, mut results| {
            solvers::solve_multi_into(c, a, b, options, x, &mut |k, each| {
                _ = results.set(k, each)
            })?;
            Ok(BOTTLENECK_OK)
        })
    }
}
