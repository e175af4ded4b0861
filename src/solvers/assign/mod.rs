//! Puts unequal jobs on machines in any order, and proves a bound on how early any assignment can end.
//!
//! `grid` makes the weights whole, and `timing` turns a target time into capacities. "Can all end by
//! then?" is now a `packing` problem, and there are four ways to answer it:
//!
//! | part | files | its answer |
//! | --- | --- | --- |
//! | the bounds | `bounds`, `pieces` | no, at once |
//! | a greedy packing | `first_fit` | yes, at once |
//! | the local search | `local`, `exchange`, `subset_sum`, `schedule`, `random` | yes |
//! | the exact search | `exact`, `dominance` | either, in the end |
//!
//! They start from `longest_first` and take `turns`, until the `best` finish is near enough to the bound or
//! the `steps` run out. `few_jobs` settles any tiny problem that they leave open.

mod best;
mod bounds;
mod dominance;
mod exact;
mod exchange;
mod few_jobs;
mod first_fit;
mod grid;
mod local;
mod longest_first;
mod machines;
mod packing;
mod pieces;
mod random;
mod schedule;
mod steps;
mod subset_sum;
mod timing;
mod turns;

use std::collections::TryReserveError;

use crate::data::{Assignment, End, Error, Options, Takes};
use crate::host::memory::{collected, filled};
use crate::number::{Extremes, Number};
use crate::parts::input::{Free, check_bounds, check_rates_and_prices, check_sizes};
use crate::parts::promises::kept;
use best::{Best, Gap};
use few_jobs::FEW_JOBS;
use grid::Grid;
use longest_first::longest_first;
use machines::Machines;
use packing::{Space, Turn};
use steps::Steps;
use timing::Timing;

/// Tuned: the searches settle nearly all problems of few jobs within this many steps.
const STEPS_FOR_FEW_JOBS: u64 = 1 << 16;

/// Puts each job on one of `m` machines, so that the latest finish is least or nearly so.
///
/// Job `i` goes to `machine[i]`. Machine `j` takes the time `c[j]` (1 by default) times the exact sum
/// of its weights.
///
/// The problem is NP-hard, so this is the one solver that may stop short of the best. No assignment ends
/// before [`bound`](Assignment::bound). The search ends as [`End::Optimal`] once `finish` is at most
/// `bound * (1 + gap)`, so a `gap` of 0 asks for the optimum. It ends as [`End::StepLimit`] if the steps
/// run out first, or if rounding alone prevents a proof. The same call gives the same answer on every
/// platform, but a later release may give another.
///
/// Takes these options:
///
/// - [`upper`](Options::upper): the most jobs that each machine may take.
/// - [`start`](Options::start): an assignment in use. It comes back as it is if no earlier finish is
///   found, or if it is within the gap of the bound that is known before any step.
/// - [`max_steps`](Options::max_steps): a step is 10 to 30 ns of work.
/// - [`on_step`](Options::on_step): sees the first assignment, and then the best so far at least every
///   10^6 steps.
///
/// # Errors
///
/// Bad input, [`Error::BadOptions`] for a `gap` that is negative or not finite, [`Error::Infeasible`] if
/// `upper` adds up to less than the jobs, [`Error::Overflow`], or [`Error::OutOfMemory`].
///
/// ```
/// use bottleneck::{Options, assign};
///
/// let mut machine = [0; 5];
/// let done = assign(&[3, 3, 2, 2, 2], 2, None, 0.0, Options::new(), &mut machine)?;
/// assert_eq!((done.finish, done.bound), (6, 6));
/// assert_eq!(machine[0], machine[1]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn assign<T: Number>(
    weight: &[T],
    m: usize,
    c: Option<&[T]>,
    gap: f64,
    options: Options,
    machine: &mut [i64],
) -> Result<Assignment<T>, Error> {
    let upper = options.upper;
    kept(
        machine,
        None,
        |machine, _| solve(weight, m, c, gap, options, machine),
        |done, machine| {
            let is_valid =
                matches!(check_start(machine, m, upper), Ok(()) | Err(Error::OutOfMemory));
            is_valid && done.bound <= done.finish
        },
    )
}

fn solve<T: Number>(
    weight: &[T],
    m: usize,
    c: Option<&[T]>,
    gap: f64,
    options: Options,
    machine: &mut [i64],
) -> Result<Assignment<T>, Error> {
    options.allow(&[Takes::Upper, Takes::Start, Takes::Steps])?;
    if !(0.0..f64::INFINITY).contains(&gap) {
        return Err(Error::BadOptions);
    }
    let (n, upper, start) = (weight.len(), options.upper, options.start);
    check_sizes(m, &[c.map(<[_]>::len)], &options)?;
    if n == 0 || machine.len() != n || start.is_some_and(|start| start.len() != n) {
        return Err(Error::BadSize);
    }
    let extremes = Extremes::of(weight).map_err(|index| Error::BadWeight { index })?;
    check_rates_and_prices(c.unwrap_or(&[]), &[], Free::Allowed)?;
    check_bounds(&options)?;
    start.map_or(Ok(()), |start| check_start(start, m, upper))?;
    if upper.is_some_and(|upper| upper.iter().map(|&most| most as u128).sum::<u128>() < n as u128) {
        return Err(Error::Infeasible { index: None });
    }

    let are_interchangeable =
        upper.or(start).is_none() && c.is_none_or(|c| c.iter().all(|&time| time == c[0]));
    let machines = Machines::new(n, if are_interchangeable { m.min(n) } else { m }, c, upper)?;
    let (jobs, falling) = by_falling_weight(weight)?;
    let gap = Gap { share: gap, tolerance: options.tolerance::<T>() };
    let mut best = Best::new((weight, extremes), &jobs, &machines, gap, are_interchangeable);
    if let Some(start) = start {
        best.offer(collected(start.iter().copied())?)?;
    }
    let mut steps = Steps::new(options);
    improve(weight, &falling, &machines, &mut best, &mut steps)?;

    let [finish, bound] =
        [best.finish, best.bound].map(|time| T::from_ordinal(time).ok_or(Error::Overflow));
    let end = match steps.end {
        Some(End::Stopped) => End::Stopped,
        _ if best.is_settled() => End::Optimal,
        _ => End::StepLimit,
    };
    let done =
        Assignment { finish: finish?, bound: bound?, index: best.index, steps: steps.taken(), end };
    machine.copy_from_slice(&best.machine);
    Ok(done)
}

fn improve<T: Number>(
    weight: &[T],
    falling: &[T],
    machines: &Machines<T>,
    best: &mut Best<T>,
    steps: &mut Steps,
) -> Result<(), TryReserveError> {
    let decimal = Grid::decimal(falling)?;
    let is_decimal = decimal.is_some();
    let grid = decimal.map_or_else(|| Grid::binary(falling), Ok)?;
    let timing = Timing { grid: &grid, machines };
    first_bound(timing, best)?;
    if best.machine.is_empty() || !best.is_settled() {
        best.offer_by_rank(&longest_first(timing)?)?;
    }
    steps.count(0, &best.machine);

    let are_few = weight.len() <= FEW_JOBS;
    let until = if are_few { STEPS_FOR_FEW_JOBS } else { u64::MAX };
    let is_open = |best: &Best<T>, steps: &Steps| !best.is_settled() && steps.end.is_none();
    if is_open(best, steps) {
        turns::search(timing, best, steps, until)?;
    }
    // The decimals are solved, and only the last bits of the doubles are in doubt.
    if is_decimal && is_open(best, steps) {
        let timing = Timing { grid: &Grid::binary(falling)?, machines };
        first_bound(timing, best)?;
        turns::search(timing, best, steps, until)?;
    }
    if are_few && is_open(best, steps) {
        let cost = few_jobs::cost(weight.len(), machines.len());
        if steps.turn(cost).is_some() {
            few_jobs::settle(weight, machines, best)?;
            steps.count(cost, &best.machine);
        }
    }
    Ok(())
}

/// Raises the bound to the one that is known before any step.
fn first_bound<T: Number>(timing: Timing<T>, best: &mut Best<T>) -> Result<(), TryReserveError> {
    let (sizes, uncounted) = (&timing.grid.sizes, &mut Turn::default());
    // The total needs no pass over the jobs, and most often the other rules add nothing to it.
    best.bound = timing.bound(best.bound, 1, |bins, _| Space::of(bins).volume < sizes.total())?;
    best.bound = timing.bound(best.bound, best.spacing(), |bins, holds| {
        bounds::rule_out(sizes, bins, holds, uncounted)
    })?;
    Ok(())
}

fn check_start(start: &[i64], m: usize, upper: Option<&[i64]>) -> Result<(), Error> {
    if let Some(index) = start.iter().position(|&j| !usize::try_from(j).is_ok_and(|j| j < m)) {
        return Err(Error::BadStart { index: Some(index) });
    }
    let Some(upper) = upper else { return Ok(()) };
    let mut counts = filled(m, 0)?;
    start.iter().for_each(|&j| counts[j as usize] += 1);
    let keeps_upper = counts.iter().zip(upper).all(|(count, most)| count <= most);
    if keeps_upper { Ok(()) } else { Err(Error::BadStart { index: None }) }
}

/// The job of each rank, and its weight. Equal weights keep their order.
fn by_falling_weight<T: Number>(weight: &[T]) -> Result<(Vec<usize>, Vec<T>), TryReserveError> {
    let key = |(job, weight): (usize, &T)| !weight.ordinal() << u64::BITS | job as u128;
    let mut keys = collected(weight.iter().enumerate().map(key))?;
    keys.sort_unstable();
    let weight_of = |key: &u128| T::from_ordinal(!key >> u64::BITS).expect("it is a weight");
    Ok((collected(keys.iter().map(|&key| key as usize))?, collected(keys.iter().map(weight_of))?))
}

#[cfg(test)]
mod tests;
