//! How are equal units of work shared out?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// Splits the work b so that the last item finishes as early as possible.
///
/// A unit takes item i the time c[i] and does the work a[i], and an item that gets any starts after
/// setup[i]. x is the result of handing each unit to the item that would finish it first, until the
/// work covers b. Ties go to the lower index. If that left an item without any unit of the last tie,
/// tied[i] is -1 for each such item and 1 for those that won; all else is 0.
///
/// Arrays:   c and x have n elements. a (NULL for ones), setup and tied are each NULL or have n.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if the items can never cover b; BAD_SETUP, BAD_BOUNDS, OVERFLOW.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_split_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    setup: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_split_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        split(
            n,
            (In(c, n), MaybeIn(a, n), MaybeIn(setup, n), Out(x, n), MaybeOut(tied, n)),
            b,
            o,
            r,
        )
    }
}

/// As bottleneck_split_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_split_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    setup: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_split_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        split(
            n,
            (In(c, n), MaybeIn(a, n), MaybeIn(setup, n), Out(x, n), MaybeOut(tied, n)),
            b,
            o,
            r,
        )
    }
}

/// c, a, setup, x and tied.
type SplitArrays<T> = (In<T>, MaybeIn<T>, MaybeIn<T>, Out<i64>, MaybeOut<i8>);

unsafe fn split<T: Number>(
    n: usize,
    arrays: SplitArrays<T>,
    b: T,
    o: RawOptions,
    r: *mut bottleneck_split_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, setup, x, tied), options, mut results| {
            Ok(results.set(0, solvers::split(c, a, setup, b, options, x, tied)?))
        })
    }
}
