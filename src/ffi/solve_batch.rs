//! What does each of many budgets buy?

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeOut, Out};
use super::results::{NO_RESULT, Reports};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::parts::batch::Rows;
use crate::solvers;

/// Solves count problems, each with the x, result and status that bottleneck_solve_i64 would give.
///
/// Problem k has the rates at c + k * c_stride, the prices at a + k * a_stride and the budget b[k]. A
/// stride of 0 shares one row among all. One that is refused keeps its row of x, and does not stop the
/// others. A fault in the pointers, sizes, options or bounds is returned at once, with nothing written.
///
/// Arrays:   b has count elements, and x has count rows of n. r and status are each NULL or have
///           count. count may be 0, and any pointer may then be NULL.
/// Options:  lower and upper, which all the problems share; BOTTLENECK_SPEND_LEFTOVER.
/// Statuses: the first of the problems' that is not OK, if any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_batch_i64(
    count: usize,
    n: usize,
    c: *const i64,
    c_stride: usize,
    a: *const i64,
    a_stride: usize,
    b: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
    status: *mut bottleneck_status,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        solve_batch(
            n,
            [(c, c_stride), (a, a_stride)],
            (In(b, count), x),
            o,
            (MaybeOut(r, count), MaybeOut(status, count)),
        )
    }
}

/// As bottleneck_solve_batch_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_batch_f64(
    count: usize,
    n: usize,
    c: *const f64,
    c_stride: usize,
    a: *const f64,
    a_stride: usize,
    b: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
    status: *mut bottleneck_status,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        solve_batch(
            n,
            [(c, c_stride), (a, a_stride)],
            (In(b, count), x),
            o,
            (MaybeOut(r, count), MaybeOut(status, count)),
        )
    }
}

unsafe fn solve_batch<T: Number>(
    n: usize,
    rows: [(*const T, usize); 2],
    (b, x): (In<T>, *mut i64),
    o: RawOptions,
    reports: (MaybeOut<bottleneck_result<T>>, MaybeOut<bottleneck_status>),
) -> bottleneck_status {
    let [c, a] = rows
        .map(|(first, stride)| In(first, Rows::<T>::extent(b.1, n, stride).unwrap_or(usize::MAX)));
    let arrays = (c, a, b, Out(x, n.saturating_mul(b.1)), reports);
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, NO_RESULT, |(c, a, b, x, (results, statuses)), options, _| {
            let rows = [Rows::strided(c, rows[0].1), Rows::strided(a, rows[1].1)];
            let refusal =
                solvers::solve_batch_into(n, rows, b, options, x, Reports(results, statuses))?;
            Ok(refusal.map_or(BOTTLENECK_OK, of_error))
        })
    }
}
