//! Many problems in one call, with one in each lane of the climb.

use std::ops::Range;

use arrayvec::ArrayVec;
use fearless_simd::prelude::*;

use super::input::check_bounds;
use super::small::solution_in;
use super::solve::solve;
use crate::data::{Error, Options, Solution, Takes};
use crate::host::memory::filled;
use crate::host::vectors::on_vectors;
use crate::host::{Engine, Share, threads};
use crate::number::lanes::{Doubles, MAX_LANES, integers, splat, transposed};
use crate::number::{Number, Rank, padded, prefetch};
use crate::search::climb::{Group, climb};

/// Past this, a problem fills the lanes well enough by itself.
const MAX_ITEMS: usize = 64;
const ITEMS_PER_THREAD: usize = 1 << 15;

/// A row of rates or prices for each problem of a batch.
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

    #[inline(always)]
    fn row(&self, k: usize, n: usize) -> &'a [T] {
        &self.values[k * self.stride..][..n]
    }

    /// A vector for each item from `i` on, with a problem in each lane.
    #[inline(always)]
    fn columns<S: Simd>(
        &self,
        simd: S,
        problem: impl Fn(usize) -> usize,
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
        for (lane, vector) in vectors[..S::f64s::LEN].iter_mut().enumerate() {
            *vector = load(simd, self.values, problem(lane) * self.stride + i);
        }
        transposed::<S>(vectors)
    }
}

/// Solves a problem of `n` items for each budget in `b`, with the bits that
/// [`solve`](crate::solve()) would give it. `x` has a row of `n` for each.
///
/// A problem that is refused keeps its row of `x`, and does not stop the others.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper), which all the
/// problems share, and [`spend_leftover`](Options::spend_leftover).
///
/// # Errors
///
/// A fault of the call itself: in the sizes, the options or the bounds.
///
/// ```
/// use bottleneck::{Options, Rows, solve_batch};
///
/// let (c, a, mut x) = (Rows::shared(&[2, 1]), Rows::shared(&[4, 3]), [0; 6]);
/// let each = solve_batch(2, c, a, &[10, 20, -1], Options::new(), &mut x)?;
/// assert_eq!((x, each[1]?.objective), ([1, 2, 2, 4, 0, 0], 4));
/// assert!(each[2].is_err());
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn solve_batch<T: Number>(
    n: usize,
    c: Rows<T>,
    a: Rows<T>,
    b: &[T],
    options: Options,
    x: &mut [i64],
) -> Result<Vec<Result<Solution<T>, Error>>, Error> {
    let mut outcomes = filled(b.len(), Err(Error::BadSize))?;
    solve_batch_into(n, [c, a], b, options, x, &mut outcomes[..]).map(|_| outcomes)
}

/// Where a run of problems puts its outcomes.
pub trait Outcomes<T>: Send + Sized {
    fn set(&mut self, k: usize, outcome: Result<Solution<T>, Error>);
    fn split_at(self, k: usize) -> (Self, Self);
}

impl<T: Send> Outcomes<T> for &mut [Result<Solution<T>, Error>] {
    fn set(&mut self, k: usize, outcome: Result<Solution<T>, Error>) {
        self[k] = outcome;
    }

    fn split_at(self, k: usize) -> (Self, Self) {
        self.split_at_mut(k)
    }
}

/// Returns the first problem's refusal, if there is one.
pub fn solve_batch_into<T: Number>(
    n: usize,
    [c, a]: [Rows<T>; 2],
    b: &[T],
    options: Options,
    x: &mut [i64],
    outcomes: impl Outcomes<T>,
) -> Result<Option<Error>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper, Takes::Leftover])?;
    let covers = |rows: Rows<T>| match Rows::<T>::extent(b.len(), n, rows.stride) {
        Some(extent) => (extent..=extent.max(n).max(b.len().saturating_mul(rows.stride)))
            .contains(&rows.values.len()),
        None => false,
    };
    let bounds_match = [options.lower, options.upper].iter().flatten().all(|all| all.len() == n);
    if n == 0
        || n.checked_mul(b.len()) != Some(x.len())
        || !(covers(c) && covers(a) && bounds_match)
    {
        return Err(Error::BadSize);
    }
    check_bounds(options.lower, options.upper)?;

    let engine = options.engine(x.len(), ITEMS_PER_THREAD);
    let Options { lower, upper, spend_leftover, tolerance, .. } = options;
    // Too few problems to share out get the threads in turn.
    let threads = if b.len() < engine.threads { options.engine(n, 1 << 19).threads } else { 1 };
    let batch = Batch {
        n,
        c,
        a,
        b,
        lower,
        upper,
        spend_leftover,
        tolerance,
        engine: Engine { threads, ..engine },
    };
    Ok(batch.share(engine.pass(b.len()), x, outcomes))
}

struct Batch<'a, T> {
    n: usize,
    c: Rows<'a, T>,
    a: Rows<'a, T>,
    b: &'a [T],
    lower: Option<&'a [i64]>,
    upper: Option<&'a [i64]>,
    spend_leftover: bool,
    tolerance: Option<u32>,
    engine: Engine<'a>,
}

impl<T: Number> Batch<'_, T> {
    fn share(&self, share: Share, x: &mut [i64], mut outcomes: impl Outcomes<T>) -> Option<Error> {
        if let Some((first, second)) = share.split() {
            let (first_x, second_x) = x.split_at_mut(first.items.len() * self.n);
            let (first_outcomes, second_outcomes) = outcomes.split_at(first.items.len());
            let (first, second) = threads::join(
                || self.share(first, first_x, first_outcomes),
                || self.share(second, second_x, second_outcomes),
            );
            return first.or(second);
        }
        let (mut next, mut refusal) = (share.items.start, None);
        let in_lanes =
            self.n <= MAX_ITEMS && !self.engine.plain && self.options().allow(&[]).is_ok();
        while next < share.items.end {
            let done = next - share.items.start;
            let (run, x) = (next..share.items.end, &mut x[done * self.n..]);
            let (mut solved, mut declined) = (1, 1);
            if in_lanes {
                let report = |k, solution| outcomes.set(done + k, Ok(solution));
                (solved, declined) =
                    on_vectors!(self.engine.vectors, simd => self.climb_run(simd, run, x, report));
            }
            while declined != 0 {
                let k = solved - 1 - declined.ilog2() as usize;
                let (c, a) = (self.c.row(next + k, self.n), self.a.row(next + k, self.n));
                let x = &mut x[k * self.n..][..self.n];
                let outcome = solve(c, a, self.b[next + k], self.options(), x);
                refusal = refusal.or(outcome.err());
                outcomes.set(done + k, outcome);
                declined ^= 1 << declined.ilog2();
            }
            next += solved;
        }
        refusal
    }

    fn options(&self) -> Options<'_> {
        let Self { lower, upper, spend_leftover, tolerance, .. } = *self;
        Options {
            lower,
            upper,
            spend_leftover,
            tolerance,
            engine: Some(&self.engine),
            ..Options::new()
        }
    }

    /// Goes on until a vector declines some problem. Returns how many it went through, and a bit
    /// for each that it declined, counted back from the last.
    #[inline(always)]
    fn climb_run<S: Simd>(
        &self,
        simd: S,
        run: Range<usize>,
        x: &mut [i64],
        mut report: impl FnMut(usize, Solution<T>),
    ) -> (usize, u32) {
        let (n, lanes) = (self.n, S::f64s::LEN);
        let tolerance = self.tolerance.map_or(T::TOLERANCE, Rank::from);
        let mut groups = ArrayVec::<Group<S>, MAX_ITEMS>::new();
        for start in run.clone().step_by(lanes) {
            let (done, present) = (start - run.start, lanes.min(run.end - start));
            let problem = |lane: usize| start + lane.min(present - 1);
            groups.clear();
            for i in (0..n).step_by(lanes) {
                let [c, a] = [self.c.columns(simd, problem, i), self.a.columns(simd, problem, i)];
                for k in 0..lanes {
                    if i + k < n {
                        groups.push(Group::new(c[k], a[k]));
                    }
                }
            }
            let peak = climb::<S, T, false>(&mut groups, load(simd, self.b, start), tolerance);

            let (proven, x) = (peak.proven.to_bitmask() & ((1 << present) - 1), &mut x[done * n..]);
            for i in (0..n).step_by(lanes) {
                let mut counts = [splat(simd, 0.0); MAX_LANES];
                for k in 0..lanes {
                    counts[k] = groups[(i + k).min(n - 1)].counts;
                }
                let counts = transposed::<S>(counts);
                for lane in 0..lanes {
                    if proven >> lane & 1 == 1 {
                        prefetch(simd, x, lane * n + i);
                        store::<S>(integers::<S>(counts[lane]), &mut x[lane * n..][i..n]);
                    }
                }
            }
            let mut declined = 0;
            for lane in 0..present {
                declined = declined << 1 | u32::from(proven >> lane & 1 == 0);
                if proven >> lane & 1 == 1 {
                    report(done + lane, solution_in(&peak, lane));
                }
            }
            if declined != 0 {
                return (done + present, declined);
            }
        }
        (run.len(), 0)
    }
}

/// The vector from `values[at]` on, which repeats the last element where it runs out.
#[inline(always)]
fn load<S: Simd, T: Number>(simd: S, values: &[T], at: usize) -> Doubles<S> {
    prefetch(simd, values, at);
    T::doubles::<S>(match values[at..].get(..S::f64s::LEN) {
        Some(whole) => SimdBase::from_slice(simd, whole),
        None => SimdBase::from_slice(simd, &padded(&values[at..])[..S::f64s::LEN]),
    })
}

#[inline(always)]
fn store<S: Simd>(counts: S::i64s, row: &mut [i64]) {
    match row.get_mut(..S::f64s::LEN) {
        Some(whole) => counts.store_slice(whole),
        None => {
            for lane in 0..S::f64s::LEN {
                if let Some(count) = row.get_mut(lane) {
                    *count = counts[lane];
                }
            }
        }
    }
}
