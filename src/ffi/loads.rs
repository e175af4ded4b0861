//! What does each machine carry?

use std::ptr;

use super::call::call;
use super::pointers::{In, Out};
use super::results::NO_RESULT;
use super::status::*;
use crate::number::Number;
use crate::solvers;

/// Gives each machine's load as the solvers reckon it: the exact sum of its items' weights.
///
/// Arrays:   weight and machine have n elements, and load has m. Item i is on machine[i], from 0.
/// Statuses: OK; BAD_WEIGHT; BAD_START for an element that is no machine; OVERFLOW, OUT_OF_MEMORY. A
///           refusal leaves load as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_loads_i64(
    n: usize,
    weight: *const i64,
    m: usize,
    machine: *const i64,
    load: *mut i64,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { loads((In(weight, n), In(machine, n), Out(load, m))) }
}

/// As bottleneck_loads_i64, for doubles. Each sum is rounded once, to nearest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_loads_f64(
    n: usize,
    weight: *const f64,
    m: usize,
    machine: *const i64,
    load: *mut f64,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { loads((In(weight, n), In(machine, n), Out(load, m))) }
}

unsafe fn loads<T: Number>(arrays: (In<T>, In<i64>, Out<T>)) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(arrays.0.1, arrays, ptr::null(), NO_RESULT, |(weight, machine, load), _, _| {
            solvers::loads(weight, machine, load).map(|()| BOTTLENECK_OK)
        })
    }
}
