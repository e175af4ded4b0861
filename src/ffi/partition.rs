//! How is a sequence of unequal items shared out?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// Cuts n items, in their order, into runs for m machines, so that the last finishes earliest.
///
/// Machine j takes the next x[j] items, in the time c[j] times the exact sum of their weights. With
/// size and room, the sizes of its items must fit room[j], which may be infinite. Among the best cuts it
/// picks even ones. On equal machines without rooms or bounds, none is empty if n >= m.
///
/// Arrays:   weight has n elements, and x has m. c is NULL (for ones) or has m. size has n and room has
///           m, or both are NULL.
/// Options:  lower and upper, which have m elements.
/// Statuses: OK; INFEASIBLE if no x keeps the bounds and the rooms; BAD_WEIGHT, BAD_A (a size), BAD_B
///           (a room), BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY. TOO_LARGE, after some seconds, if n m is above
///           10^8 and the lower bounds are so hard to keep that they take 10^9 steps of search.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_partition_i64(
    n: usize,
    weight: *const i64,
    size: *const i64,
    m: usize,
    c: *const i64,
    room: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_partition_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { partition([n, m], [weight, size, c, room], o, x, r) }
}

/// As bottleneck_partition_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_partition_f64(
    n: usize,
    weight: *const f64,
    size: *const f64,
    m: usize,
    c: *const f64,
    room: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_partition_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { partition([n, m], [weight, size, c, room], o, x, r) }
}

unsafe fn partition<T: Number>(
    [n, m]: [usize; 2],
    [weight, size, c, room]: [*const T; 4],
    o: RawOptions,
    x: *mut i64,
    r: *mut bottleneck_partition_result<T>,
) -> bottleneck_status {
    // Either of size and room calls for the other.
    let has_rooms = !(size.is_null() && room.is_null());
    let (size, room) =
        if has_rooms { (In(size, n), In(room, m)) } else { (In(size, 0), In(room, 0)) };
    let arrays = (In(weight, n), size, MaybeIn(c, m), room, Out(x, m));
    // SAFETY: the caller's promise.
    unsafe {
        call(
            if n == 0 { 0 } else { m },
            arrays,
            o,
            MaybeOut(r, 1),
            |(weight, size, c, room, x), options, mut results| {
                Ok(results.set(
                    0,
                    solvers::partition(weight, c, has_rooms.then_some((size, room)), options, x)?,
                ))
            },
        )
    }
}
