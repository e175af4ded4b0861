//! How many whole kits does a budget buy?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::solvers;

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

/// c, a, need, stock and x.
type KitsArrays = (In<i64>, In<i64>, In<i64>, MaybeIn<i64>, Out<i64>);

unsafe fn kits(
    n: usize,
    arrays: KitsArrays,
    b: i64,
    o: RawOptions,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, need, stock, x), options, mut results| {
            Ok(results.set(0, solvers::kits(c, a, need, stock, b, options, x)?))
        })
    }
}
