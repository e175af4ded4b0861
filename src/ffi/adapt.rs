//! What each entry point does with its arrays, once for both number types.
//!
//! # Safety
//!
//! For every function here: each pointer is null, misaligned or valid for its length.

use std::ptr;

use super::call::call;
use super::loan::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::data::{Error, Options, Solution};
use crate::number::Number;
use crate::paper::{self, Verdict, Walk};
use crate::solvers;

type RawOptions = *const bottleneck_options;

#[inline(always)]
pub unsafe fn answer<T: Number>(
    n: usize,
    arrays: (In<T>, In<T>, Out<i64>),
    b: T,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
    solver: impl FnOnce(&[T], &[T], T, Options, &mut [i64]) -> Result<Solution<T>, Error>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, x), options, mut results| {
            Ok(results.set(0, solver(c, a, b, options, x)?))
        })
    }
}

pub unsafe fn walk<T: Number>(
    n: usize,
    arrays: (In<T>, In<T>, Out<i64>),
    b: T,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
    algorithm: impl FnOnce(&[T], &[T], T, Options, &mut [i64]) -> Result<Walk<T>, Error>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, x), options, mut results| {
            let Walk { end, steps, solution } = algorithm(c, a, b, options, x)?;
            results.set(0, bottleneck_result { steps, ..solution.into() });
            Ok(of_end(end))
        })
    }
}

pub unsafe fn check<T: Number>(
    n: usize,
    arrays: (In<T>, In<T>, In<i64>, MaybeOut<RoleCode>),
    b: T,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(c, a, x, role), options, mut results| {
            let checked = paper::check_into(c, a, b, options, x, role)?;
            let index = c_index(match checked.verdict {
                Verdict::Optimal | Verdict::NotOptimal => Some(checked.solution.index),
                Verdict::OutOfBounds { index } => Some(index),
                Verdict::OverBudget => None,
            });
            results.set(0, bottleneck_result { index, ..checked.solution.into() });
            Ok(of_verdict(checked.verdict))
        })
    }
}

pub unsafe fn solve_multi<T: Number>(
    n: usize,
    arrays: (In<T>, In<T>, In<T>, Out<i64>),
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, arrays.2.1), |(c, a, b, x), options, mut results| {
            solvers::solve_multi_into(c, a, b, options, x, &mut |k, each| {
                _ = results.set(k, each)
            })?;
            Ok(BOTTLENECK_OK)
        })
    }
}

pub unsafe fn kits(
    n: usize,
    arrays: (In<i64>, In<i64>, In<i64>, MaybeIn<i64>, Out<i64>),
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

/// For calls that have no result to put a refusal in.
const NO_RESULT: MaybeOut<bottleneck_result<i64>> = MaybeOut(ptr::null_mut(), 1);

pub unsafe fn widen(arrays: (In<f32>, Out<f64>)) -> bottleneck_status {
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
