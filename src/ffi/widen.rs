//! What was meant by this single-precision number?

use std::ptr;

use super::call::call;
use super::pointers::{In, Out};
use super::results::NO_RESULT;
use super::status::*;
use crate::solvers;

/// Widens single precision to the doubles that were meant: 0.1f becomes 0.1.
///
/// to[i] is the double nearest to the decimal of at most 6 significant digits that reads as from[i].
/// Where there is none, or from[i] is not normal, it is from[i] exactly.
///
/// Arrays:   from and to have n elements. n may be 0, and they may then be NULL.
/// Statuses: OK, BAD_SIZE and BAD_POINTER alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_widen_f32(
    n: usize,
    from: *const f32,
    to: *mut f64,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { widen((In(from, n), Out(to, n))) }
}

unsafe fn widen(arrays: (In<f32>, Out<f64>)) -> bottleneck_status {
    if arrays.0.1 == 0 {
        return BOTTLENECK_OK;
    }
    // SAFETY: the caller's promise.
    unsafe {
        call(arrays.0.1, arrays, ptr::null(), NO_RESULT, |(from, to), _, _| {
            solvers::widen(from, to).map(|()| BOTTLENECK_OK)
        })
    }
}
