//! What if the machines are known by their speeds?

use super::call::{call, call_with_lengths};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::solvers;

/// As bottleneck_split_f64, for items that do the work speed[i] in a unit of time.
///
/// A unit takes the time a[i] / speed[i], rounded once. An item whose speed is 0 gets nothing.
/// A time must be positive, so a unit that does no work takes the least normal double.
///
/// Statuses: those of split, and OUT_OF_MEMORY. BAD_C is for a speed that is negative, is not finite,
///           or gives a time that a double does not hold. BAD_BOUNDS is also for a positive lower
///           bound at a speed of 0. Speeds and bounds are checked before the other numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_split_by_speed_f64(
    n: usize,
    speed: *const f64,
    a: *const f64,
    setup: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_split_result<f64>,
) -> bottleneck_status {
    let arrays = (In(speed, n), MaybeIn(a, n), MaybeIn(setup, n), Out(x, n), MaybeOut(tied, n));
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(speed, a, setup, x, tied), options, mut results| {
            Ok(results.set(0, solvers::split_by_speed(speed, a, setup, b, options, x, tied)?))
        })
    }
}

/// As bottleneck_partition_f64, for machines that do the weight speed[j] in a unit of time.
///
/// c[j] is 1 / speed[j], rounded once. A machine whose speed is 0 gets nothing, and the others get what
/// they would get without it. Speeds are refused as by bottleneck_split_by_speed_f64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_partition_by_speed_f64(
    n: usize,
    weight: *const f64,
    size: *const f64,
    m: usize,
    speed: *const f64,
    room: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_partition_result<f64>,
) -> bottleneck_status {
    // Either of size and room calls for the other.
    let has_rooms = !(size.is_null() && room.is_null());
    let (sizes, rooms) = if has_rooms { (n, m) } else { (0, 0) };
    let arrays = (In(weight, n), In(size, sizes), In(speed, m), In(room, rooms), Out(x, m));
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        call(
            if n == 0 { 0 } else { m },
            arrays,
            o,
            MaybeOut(r, 1),
            |(weight, size, speed, room, x), options, mut results| {
                let rooms = has_rooms.then_some((size, room));
                Ok(results.set(0, solvers::partition_by_speed(weight, speed, rooms, options, x)?))
            },
        )
    }
}

/// As bottleneck_assign_f64, with speeds as in bottleneck_partition_by_speed_f64.
///
/// A start that has a job on a machine whose speed is 0 is BAD_START, with that job's index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_assign_by_speed_f64(
    n: usize,
    weight: *const f64,
    m: usize,
    speed: *const f64,
    gap: f64,
    o: *const bottleneck_options,
    machine: *mut i64,
    r: *mut bottleneck_assign_result<f64>,
) -> bottleneck_status {
    let (arrays, r) = ((In(weight, n), In(speed, m), Out(machine, n)), MaybeOut(r, 1));
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        call_with_lengths([m, n], arrays, o, r, |(weight, speed, machine), options, mut results| {
            let done = solvers::assign_by_speed(weight, speed, gap, options, machine)?;
            results.set(0, done);
            Ok(of_end(done.end))
        })
    }
}
