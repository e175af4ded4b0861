//! Which choice from each table?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeOut, Out, Pointers};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// Picks one choice from each item's table, so that the least value is greatest within b.
///
/// Item i has the choices first[i] to first[i + 1] - 1, in any order. x[i] is the place among those,
/// from 0, of the cheapest that reaches the best level; ties go to the better value, then the first.
/// The time taken is linear in the number of choices.
///
/// Arrays:   first has n + 1 elements, value and price have first[n], and x has n.
/// Options:  BOTTLENECK_MINIMISE.
/// Statuses: OK; INFEASIBLE if the cheapest choices cost more than b; BAD_TABLE; BAD_VALUE and (for
///           a price) BAD_A, whose index counts through all the choices; OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_choose_i64(
    n: usize,
    first: *const i64,
    value: *const i64,
    price: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { choose(n, (first, value, price), b, o, x, r) }
}

/// As bottleneck_choose_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_choose_f64(
    n: usize,
    first: *const i64,
    value: *const f64,
    price: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { choose(n, (first, value, price), b, o, x, r) }
}

unsafe fn choose<T: Number>(
    n: usize,
    (first, value, price): (*const i64, *const T, *const T),
    b: T,
    o: RawOptions,
    x: *mut i64,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        let arrays = (tables(first, value, price, Out(x, n)), Out(x, n));
        call(n, arrays, o, MaybeOut(r, 1), |((first, value, price), x), options, mut results| {
            Ok(results.set(0, solvers::choose_flat(first, value, price, b, options, x)?))
        })
    }
}

/// The tables of the items of `x`. The lengths of `value` and `price` are in `first`, so that is read
/// before they are checked.
///
/// # Safety
///
/// `first` is null, misaligned or valid for one more element than `x`.
#[inline(always)]
pub(super) unsafe fn tables<T: Number>(
    first: *const i64,
    value: *const T,
    price: *const T,
    x: Out<i64>,
) -> (In<i64>, In<T>, In<T>) {
    let first = In(first, x.1.saturating_add(1));
    let is_readable = x.1 > 0 && !(first, x).any(|region| region.too_large || region.is_unusable);
    // SAFETY: the caller's promise, and nothing is written meanwhile.
    let choices =
        is_readable.then(|| solvers::choices_in(unsafe { first.slices() }).ok()).flatten();
    // A bad table is refused before any choice is read.
    let len = choices.map_or(0, |choices| choices.try_into().unwrap_or(usize::MAX));
    (first, In(value, len), In(price, len))
}
