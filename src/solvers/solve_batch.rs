//! Many problems in one call, with one in each lane of the climb.

use std::ops::Range;

use arrayvec::ArrayVec;
use fearless_simd::prelude::*;

use super::solve::solve;
use crate::data::{Error, Options, Solution, Takes};
use crate::host::bits::Bits;
use crate::host::memory::filled;
use crate::host::vectors::on_vectors;
use crate::number::lanes::{Lanes, MAX_LANES, has_own_loops, integers, splat, transposed};
use crate::number::{Number, prefetch};
use crate::parts::batch::{Outcomes, Outputs, Rows, load, share_out};
use crate::parts::few_items::solution_in;
use crate::parts::input::{check_bounds, check_sizes};
use crate::parts::promises::{is_optimal_within, keeps_bounds};
use crate::search::climb::{Climb, GENERAL, Group, RATES_ONLY};
use crate::stairs::{Line, NO_UPPER, Rates};

/// Tuned: past this, a problem fills the lanes well enough by itself.
const MAX_ITEMS: usize = 64;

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

/// Returns the first problem's refusal, if there is one.
pub fn solve_batch_into<T: Number>(
    n: usize,
    [c, a]: [Rows<T>; 2],
    b: &[T],
    options: Options,
    x: &mut [i64],
    outcomes: impl Outcomes<Solution<T>>,
) -> Result<Option<Error>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper, Takes::Leftover])?;
    check_sizes(n, &[], &options)?;
    if n.checked_mul(b.len()) != Some(x.len())
        || !(c.has_shape(b.len(), n) && a.has_shape(b.len(), n))
    {
        return Err(Error::BadSize);
    }
    check_bounds(&options)?;

    let outputs = Outputs { x, tied: None, outcomes };
    Ok(share_out((b.len(), n), &options, outputs, &|run, options, outputs| {
        let (lower, upper, tolerance) =
            (options.lower, options.upper, options.tolerance::<T>() as i64);
        Batch { n, c, a, b, lower, upper, tolerance }.solve_run(run, options, outputs)
    }))
}

struct Batch<'a, T> {
    n: usize,
    c: Rows<'a, T>,
    a: Rows<'a, T>,
    b: &'a [T],
    lower: Option<&'a [i64]>,
    upper: Option<&'a [i64]>,
    tolerance: i64,
}

impl<T: Number> Batch<'_, T> {
    /// Returns the first refusal.
    fn solve_run(
        &self,
        run: Range<usize>,
        options: &Options,
        Outputs { x, mut outcomes, .. }: Outputs<impl Outcomes<Solution<T>>>,
    ) -> Option<Error> {
        let (engine, mut next, mut refusal) = (options.serial_engine(), run.start, None);
        let in_lanes = self.n <= MAX_ITEMS && !engine.plain && !options.spend_leftover;
        while next < run.end {
            let done = next - run.start;
            let (rest, x) = (next..run.end, &mut x[done * self.n..]);
            let report = |k, solution| outcomes.set(done + k, Ok(solution));
            let (last_vector, declined) = on_vectors!(engine.vectors, simd => {
                match (in_lanes, self.lower.or(self.upper).is_some()) {
                    (true, false) => self.climb_run::<_, RATES_ONLY>(simd, rest, x, report),
                    (true, true) if has_own_loops(simd) => self.climb_run::<_, GENERAL>(simd, rest, x, report),
                    _ => (0..1, Bits(1)),
                }
            });
            for k in declined.map(|lane| last_vector.start + lane) {
                let (c, a) = (self.c.row(next + k, self.n), self.a.row(next + k, self.n));
                let x = &mut x[k * self.n..][..self.n];
                let options = Options { on_step: None, ..*options };
                let outcome = solve(c, a, self.b[next + k], options, x);
                refusal = refusal.or(outcome.err());
                outcomes.set(done + k, outcome);
            }
            next += last_vector.end;
        }
        refusal
    }

    fn keeps_bounds(&self, x: &[i64]) -> bool {
        keeps_bounds(x, &Options { lower: self.lower, upper: self.upper, ..Options::new() })
    }

    /// Goes on until a vector declines some problem. Returns that vector's places in the `run`, and
    /// the lanes that it declined.
    #[inline(always)]
    fn climb_run<S: Simd, const EXTRAS: usize>(
        &self,
        simd: S,
        run: Range<usize>,
        x: &mut [i64],
        mut report: impl FnMut(usize, Solution<T>),
    ) -> (Range<usize>, Bits) {
        let (n, lanes, tolerance) = (self.n, S::f64s::LEN, self.tolerance);
        let mut groups = ArrayVec::<Group<S, EXTRAS>, MAX_ITEMS>::new();
        for i in 0..n {
            let least = self.lower.map_or(0.0, |lower| lower[i] as f64);
            let most = self.upper.map(|upper| upper[i]).filter(|&most| most != NO_UPPER);
            let bounds =
                [splat(simd, least), splat(simd, most.map_or(f64::INFINITY, |most| most as f64))];
            groups.push(Group::new(
                Line::new(splat(simd, 1.0), None, None),
                splat(simd, 0.0),
                bounds,
            ));
        }
        for start in run.clone().step_by(lanes) {
            let (done, present) = (start - run.start, lanes.min(run.end - start));
            let problems = (start, present);
            for i in (0..n).step_by(lanes) {
                let [c, a] = [self.c.columns(simd, problems, i), self.a.columns(simd, problems, i)];
                for k in 0..lanes {
                    if let Some(group) = groups.get_mut(i + k) {
                        group.replace(c[k], a[k]);
                    }
                }
            }
            let (stairs, groups) = (&Rates::<T> { c: &[] }, &mut groups[..]);
            let (has_lower, has_ceiling) = (
                EXTRAS == GENERAL && self.lower.is_some(),
                EXTRAS == GENERAL && self.upper.is_some(),
            );
            let mut climb = Climb::<S, _, false, EXTRAS> {
                simd,
                stairs,
                groups,
                has_lower,
                has_ceiling,
                drops_out: false,
                takes_debts: false,
            };
            let (line, budget) = (climb.cost_line(), load(simd, self.b, start));
            let peak = climb.peak(&line, budget, tolerance);
            let priced =
                climb.price(&peak, budget, climb.next_cost_beyond(&peak, &line, budget), tolerance);
            let proven = peak.exact
                & priced.fits
                & !(peak.has_next & priced.next_fits)
                & budget.simd_lt(f64::LANE_LIMIT);

            let (all, x) = ((1 << present) - 1, &mut x[done * n..]);
            let proven = proven.to_bitmask() & all;
            for i in (0..n).step_by(lanes) {
                let mut counts = [splat(simd, 0.0); MAX_LANES];
                for k in 0..lanes {
                    counts[k] = groups[(i + k).min(n - 1)].counts;
                }
                let counts = transposed::<S>(counts);
                for lane in 0..lanes {
                    if proven >> lane & 1 == 1 {
                        prefetch(x, lane * n + i);
                        store::<S>(integers::<S>(counts[lane]), &mut x[lane * n..][i..n]);
                    }
                }
            }
            for lane in Bits(proven) {
                let solution = solution_in(&peak, &priced, lane);
                debug_assert!(is_optimal_within(&solution, self.b[start + lane]));
                debug_assert!(self.keeps_bounds(&x[lane * n..][..n]));
                report(done + lane, solution);
            }
            if proven != all {
                return (done..done + present, Bits(all & !proven));
            }
        }
        (run.len()..run.len(), Bits(0))
    }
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
