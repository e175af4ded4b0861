//! The ways of returning results that several entry points share.
//!
//! # Safety
//!
//! For every function here: each pointer is null, misaligned or valid for its length.

use std::ptr;

use super::call::{RawOptions, call};
use super::pointers::{In, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::data::{Error, Options, Solution};
use crate::number::Number;
use crate::paper::Walk;
use crate::parts::batch::Outcomes;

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

/// The results and the statuses of a batch.
pub struct Reports<'a, R>(pub Option<&'a mut [R]>, pub Option<&'a mut [bottleneck_status]>);

impl<Figures: Copy + Into<R>, R: Refusal + Send> Outcomes<Figures> for Reports<'_, R> {
    #[inline(always)]
    fn set(&mut self, k: usize, outcome: Result<Figures, Error>) {
        if let Some(results) = &mut self.0 {
            results[k] =
                outcome.map_or_else(|error| Refusal::refusal(c_index(error.index())), Into::into);
        }
        if let Some(statuses) = &mut self.1 {
            statuses[k] = outcome.map_or_else(of_error, |_| BOTTLENECK_OK);
        }
    }

    fn split_at(self, k: usize) -> (Self, Self) {
        let results = self.0.map(|results| results.split_at_mut(k)).unzip();
        let statuses = self.1.map(|statuses| statuses.split_at_mut(k)).unzip();
        (Self(results.0, statuses.0), Self(results.1, statuses.1))
    }
}

/// For calls that have no result to put a refusal in.
pub const NO_RESULT: MaybeOut<bottleneck_result<i64>> = MaybeOut(ptr::null_mut(), 1);
