//! How are work and seats shared out?

use super::adapt::*;
use super::loan::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;

/// Splits the work b so that the last item finishes as early as possible.
///
/// A unit takes item i the time c[i] and does the work a[i], and an item that gets any starts after
/// setup[i]. x is what comes of handing each unit to the item that would finish it first, until the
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

/// Shares out seats in proportion to the weights, by a divisor method such as BOTTLENECK_WEBSTER.
///
/// An item that holds k seats claims the next with weight[i] / d(k), and each seat goes to the
/// strongest claim. Those with d = 0 come first, the larger weight first; a weight of 0 claims
/// nothing. Claims are compared exactly. With doubles, unless strict, those within 2^-50 of the last
/// seat's tie with it. Ties go to the lower index, and show in tied as for bottleneck_split_i64.
///
/// Arrays:   weight and x have n elements. tied is NULL or has n.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if the bounds take more seats or leave some unplaced; BAD_WEIGHT,
///           BAD_METHOD, BAD_BOUNDS; BAD_B if seats is negative, and TOO_LARGE above 10^14.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_apportion_i64(
    n: usize,
    weight: *const i64,
    seats: i64,
    method: i32,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_divisors,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { apportion(n, (In(weight, n), Out(x, n), MaybeOut(tied, n)), (seats, method), o, r) }
}

/// As bottleneck_apportion_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_apportion_f64(
    n: usize,
    weight: *const f64,
    seats: i64,
    method: i32,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_divisors,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { apportion(n, (In(weight, n), Out(x, n), MaybeOut(tied, n)), (seats, method), o, r) }
}
