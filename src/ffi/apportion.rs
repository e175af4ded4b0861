//! How are seats shared out?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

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

unsafe fn apportion<T: Number>(
    n: usize,
    arrays: (In<T>, Out<i64>, MaybeOut<i8>),
    (seats, method): (i64, i32),
    o: RawOptions,
    r: *mut bottleneck_divisors,
) -> bottleneck_status {
    let method = method_numbered(method);
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(weight, x, tied), options, mut results| {
            Ok(results.set(0, solvers::apportion_by(weight, seats, method, options, x, tied)?))
        })
    }
}
