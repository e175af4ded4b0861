//! What the functions that take many problems share: their rows, their threads, and their outputs.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::input;
use crate::data::{Error, Options};
use crate::host::{Engine, Share, threads};
use crate::number::lanes::{Doubles, MAX_LANES, splat, transposed};
use crate::number::{Number, padded, prefetch};

/// Tuned: a batch with fewer items than this does not repay a thread's start.
const ITEMS_PER_THREAD: usize = 1 << 15;

/// A row of rates, prices or weights for each problem of a batch.
#[derive(Clone, Copy, Debug)]
pub struct Rows<'a, T> {
    values: &'a [T],
    stride: usize,
}

impl<'a, T> Rows<'a, T> {
    /// One row for all the problems.
    pub fn shared(row: &'a [T]) -> Self {
        Self::strided(row, 0)
    }

    /// Problem `k` has the row that starts at `values[k * stride]`.
    pub fn strided(values: &'a [T], stride: usize) -> Self {
        Self { values, stride }
    }

    /// The elements from the first of `count` rows of `n` to the last, if they are apart or one.
    pub(crate) fn extent(count: usize, n: usize, stride: usize) -> Option<usize> {
        let extent =
            count.checked_sub(1).map_or(Some(0), |gaps| gaps.checked_mul(stride)?.checked_add(n));
        extent.filter(|_| stride == 0 || stride >= n)
    }

    /// Whether there are `count` rows of `n`, and no more than the padding after the last.
    pub(crate) fn has_shape(&self, count: usize, n: usize) -> bool {
        let padded = n.max(count.saturating_mul(self.stride));
        Self::extent(count, n, self.stride)
            .is_some_and(|extent| (extent..=extent.max(padded)).contains(&self.values.len()))
    }

    #[inline(always)]
    pub(crate) fn row(&self, k: usize, n: usize) -> &'a [T] {
        &self.values[k * self.stride..][..n]
    }

    /// A vector for each item from `i` on, with a problem in each lane. Past the `present` ones, the
    /// last is repeated.
    #[inline(always)]
    pub(crate) fn columns<S: Simd>(
        &self,
        simd: S,
        (first, present): (usize, usize),
        i: usize,
    ) -> [Doubles<S>; MAX_LANES]
    where
        T: Number,
    {
        let mut vectors = [splat(simd, 0.0); MAX_LANES];
        if self.stride == 0 {
            for (vector, value) in vectors[..S::f64s::LEN].iter_mut().zip(&self.values[i..]) {
                *vector = splat(simd, value.approximate());
            }
            return vectors;
        }
        // Rows that are all present, and end well before the last, need no test of their own.
        let rest = &self.values[first * self.stride + i..];
        if present == S::f64s::LEN && rest.len() >= (present - 1) * self.stride + S::f64s::LEN {
            for (lane, vector) in vectors[..S::f64s::LEN].iter_mut().enumerate() {
                prefetch(rest, lane * self.stride);
                *vector = T::doubles::<S>(SimdBase::from_slice(
                    simd,
                    &rest[lane * self.stride..][..S::f64s::LEN],
                ));
            }
            return transposed::<S>(vectors);
        }
        for (lane, vector) in vectors[..S::f64s::LEN].iter_mut().enumerate() {
            *vector = load(simd, rest, lane.min(present - 1) * self.stride);
        }
        transposed::<S>(vectors)
    }
}

/// Where a run of problems puts its outcomes.
pub trait Outcomes<R>: Send + Sized {
    fn set(&mut self, k: usize, outcome: Result<R, Error>);
    fn split_at(self, k: usize) -> (Self, Self);
}

impl<R: Send> Outcomes<R> for &mut [Result<R, Error>] {
    fn set(&mut self, k: usize, outcome: Result<R, Error>) {
        self[k] = outcome;
    }

    fn split_at(self, k: usize) -> (Self, Self) {
        self.split_at_mut(k)
    }
}

/// The rows of `x` and `tied`, and the outcomes, of a run of problems.
pub struct Outputs<'a, O> {
    pub x: &'a mut [i64],
    pub tied: Option<&'a mut [i8]>,
    pub outcomes: O,
}

/// Solves a run of problems with the options given, and returns the first refusal.
type Work<'a, O> = &'a (dyn Fn(Range<usize>, &Options, Outputs<O>) -> Option<Error> + Sync);

/// Shares `count` problems of `n` items among the threads. Returns the first refusal.
pub fn share_out<R, O: Outcomes<R>>(
    (count, n): (usize, usize),
    options: &Options,
    outputs: Outputs<O>,
    work: Work<O>,
) -> Option<Error> {
    let engine = options.engine(outputs.x.len(), ITEMS_PER_THREAD);
    // Too few problems to share out get the threads in turn.
    let threads =
        if count < engine.threads { options.engine(n, input::ITEMS_PER_THREAD).threads } else { 1 };
    // Options may hold a callback, and so each thread makes its own.
    let Options { lower, upper, spend_leftover, tolerance, .. } = *options;
    let each = Engine { threads, ..engine };
    halve(engine.pass(count), n, outputs, &|run, outputs| {
        work(
            run,
            &Options {
                lower,
                upper,
                spend_leftover,
                tolerance,
                engine: Some(&each),
                ..Options::new()
            },
            outputs,
        )
    })
}

fn halve<R, O: Outcomes<R>>(
    share: Share,
    n: usize,
    outputs: Outputs<O>,
    work: &(impl Fn(Range<usize>, Outputs<O>) -> Option<Error> + Sync),
) -> Option<Error> {
    let Some((first, second)) = share.split() else { return work(share.items, outputs) };
    let middle = first.items.len();
    let x = outputs.x.split_at_mut(middle * n);
    let tied = outputs.tied.map(|tied| tied.split_at_mut(middle * n)).unzip();
    let outcomes = outputs.outcomes.split_at(middle);
    let (first, second) = threads::join(
        || halve(first, n, Outputs { x: x.0, tied: tied.0, outcomes: outcomes.0 }, work),
        || halve(second, n, Outputs { x: x.1, tied: tied.1, outcomes: outcomes.1 }, work),
    );
    first.or(second)
}

/// The vector from `values[at]` on, which repeats the last element where it runs out.
#[inline(always)]
pub fn load<S: Simd, T: Number>(simd: S, values: &[T], at: usize) -> Doubles<S> {
    prefetch(values, at);
    let last;
    let whole = if values.len() - at >= S::f64s::LEN {
        &values[at..]
    } else {
        last = padded(&values[at..]);
        &last[..]
    };
    T::doubles::<S>(SimdBase::from_slice(simd, &whole[..S::f64s::LEN]))
}
