//! What each entry point does with its arrays, once for both number types.
//!
//! # Safety
//!
//! For every function here: each pointer is null, misaligned or valid for its length.

use std::ptr;

use super::call::call;
use super::loan::{In, Loan, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::data::{Error, Options, Solution};
use crate::number::Number;
use crate::paper::{self, Verdict, Walk};
use crate::solvers::{self, Outcomes, Rows};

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

/// c, a, need, stock and x.
type KitsArrays = (In<i64>, In<i64>, In<i64>, MaybeIn<i64>, Out<i64>);

pub unsafe fn kits(
    n: usize,
    arrays: KitsArrays,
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

/// c, a, b, need, stock and x.
type PlanArrays<T> = (In<T>, In<T>, In<T>, MaybeIn<T>, MaybeIn<T>, Out<i64>);

pub unsafe fn plan<T: Number>(
    n: usize,
    arrays: PlanArrays<T>,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe {
        call(
            n,
            arrays,
            o,
            MaybeOut(r, arrays.2.1),
            |(c, a, b, need, stock, x), options, mut results| {
                let report = &mut |k, each| _ = results.set(k, each);
                solvers::plan_into((c, a, b), need, stock, options, x, report)
                    .map(|()| BOTTLENECK_OK)
            },
        )
    }
}

/// c, a, setup, x and tied.
type SplitArrays<T> = (In<T>, MaybeIn<T>, MaybeIn<T>, Out<i64>, MaybeOut<i8>);

pub unsafe fn split<T: Number>(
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

pub unsafe fn apportion<T: Number>(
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

/// The lengths of `value` and `price` are in `first`, so that is read before they are checked.
pub unsafe fn choose<T: Number>(
    n: usize,
    (first, value, price, x): (In<i64>, *const T, *const T, Out<i64>),
    b: T,
    o: RawOptions,
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    let is_readable = n > 0 && !(first, x).any(|region| region.too_large || region.is_unusable);
    // SAFETY: the caller's promise, and nothing is written meanwhile.
    let choices = is_readable.then(|| solvers::choices_in(unsafe { first.lend() }).ok()).flatten();
    // A bad table is refused before any choice is read.
    let len = choices.map_or(0, |choices| choices.try_into().unwrap_or(usize::MAX));
    let arrays = (first, In(value, len), In(price, len), x);
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, MaybeOut(r, 1), |(first, value, price, x), options, mut results| {
            Ok(results.set(0, solvers::choose_flat(first, value, price, b, options, x)?))
        })
    }
}

/// The results and the statuses of a batch.
struct Reports<'a, T>(Option<&'a mut [bottleneck_result<T>]>, Option<&'a mut [bottleneck_status]>);

impl<T: Number> Outcomes<T> for Reports<'_, T> {
    #[inline(always)]
    fn set(&mut self, k: usize, outcome: Result<Solution<T>, Error>) {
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

pub unsafe fn solve_batch<T: Number>(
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
