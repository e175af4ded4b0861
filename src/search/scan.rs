//! The exact pass: the least `x` for a level, its cost, its objective, and the steps above it.
//!
//! `plain_run` is the reference. `lane_run` gives the same bits, and runs where the survey proves
//! that it can.

use std::ops::Range;

use fearless_simd::{dispatch, prelude::*};

use super::engine::{Share, blocks};
use super::steps::{Collector, Step};
use crate::ffi::host::threads;
use crate::items::Form;
use crate::number::lanes::BLOCK;
use crate::number::slot::each_slot;
use crate::number::{Cost, Number, Rank, Rounded, UNLIMITED};
use crate::problem::Problem;
use crate::solution::Figures;

pub struct Scan<T: Number> {
    level: Rank,
    pub cost: T::Cost,
    pub objective: Rank,
    /// No earlier item has the objective as its value.
    limiting_from: usize,
    /// Some count is above `T::MAX_COUNT`.
    pub overflows: bool,
    /// `None` if the steps outgrew their room.
    pub steps_found: Option<usize>,
}

impl<T: Number> Scan<T> {
    #[inline]
    fn new(level: Rank) -> Self {
        Self {
            level,
            cost: T::Cost::default(),
            objective: UNLIMITED,
            limiting_from: 0,
            overflows: false,
            steps_found: None,
        }
    }

    #[inline]
    fn note_value(&mut self, value: Rank, from_item: usize) {
        if value < self.objective {
            (self.objective, self.limiting_from) = (value, from_item);
        }
    }

    /// The figures of the scanned `x`, whose counts must not overflow.
    pub fn figures(self, problem: &Problem<T>, next_cost: Option<Rounded>) -> Figures {
        let items = &problem.items;
        let limits = |&i: &usize| items.value(i, items.units(i, self.level)) == self.objective;
        Figures {
            objective: self.objective,
            index: (self.limiting_from..items.len()).find(limits).expect("an item limits"),
            cost: self.cost.rounded(),
            next_cost,
        }
    }
}

/// Scans the least `x` for `level`, and writes it if given the place.
pub fn scan<T: Number>(problem: &Problem<T>, level: Rank, x: Option<&mut [i64]>) -> Scan<T> {
    scan_window(problem, level..level, x, &mut [])
}

/// Scans the foot of `levels`, which span under 2^64, and puts the steps within them in `room`.
#[inline]
pub fn scan_window<T: Number>(
    problem: &Problem<T>,
    levels: Range<Rank>,
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    scan_share(problem, &levels, problem.engine.pass(problem.items.len()), x, room)
}

fn scan_share<T: Number>(
    problem: &Problem<T>,
    levels: &Range<Rank>,
    share: Share,
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    if let Some(halves) = share.split() {
        return scan_halves(problem, levels, halves, x, room);
    }
    #[cfg(inject_panic)]
    assert!(share.items.end % 1000 != 13, "the fault that c_tests/panic.c looks for");
    let mut scan = Scan::new(levels.start);
    let mut steps = Collector::new(levels.clone(), room);
    match LaneJob::new(problem, levels) {
        Some(job) => dispatch!(problem.engine.vectors, simd => {
            lane_run(simd, problem, &job, share.items, x, &mut steps, &mut scan)
        }),
        None => plain_run(problem, share.items, x, &mut steps, &mut scan),
    }
    scan.steps_found = steps.found;
    scan
}

#[inline(never)]
fn scan_halves<T: Number>(
    problem: &Problem<T>,
    levels: &Range<Rank>,
    (first, second): (Share, Share),
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    let (first_x, second_x) = x.map(|x| x.split_at_mut(first.items.len())).unzip();
    let middle = room.len() * first.threads / (first.threads + second.threads);
    let (first_room, second_room) = room.split_at_mut(middle);
    let (mut scan, later) = threads::join(
        || scan_share(problem, levels, first, first_x, first_room),
        || scan_share(problem, levels, second, second_x, second_room),
    );
    scan.cost.merge(&later.cost);
    scan.note_value(later.objective, later.limiting_from);
    scan.overflows |= later.overflows;
    scan.steps_found = scan.steps_found.zip(later.steps_found).map(|(found, more)| {
        room.copy_within(middle..middle + more, found);
        found + more
    });
    scan
}

#[inline(never)]
fn plain_run<T: Number>(
    problem: &Problem<T>,
    run: Range<usize>,
    mut x: Option<&mut [i64]>,
    steps: &mut Collector<T>,
    scan: &mut Scan<T>,
) {
    #[cfg(test)]
    super::tests::count_plain_run();
    let (items, level) = (&problem.items, scan.level);
    for (place, i) in run.enumerate() {
        let count = items.units(i, level);
        // A count that saturated falls short of the level, but the true one does not.
        let value = items.value(i, count).max(level);
        scan.cost.add(problem.a[i], count);
        scan.note_value(value, i);
        scan.overflows |= count > T::MAX_COUNT;
        if let Some(x) = &mut x {
            x[place] = count as i64;
        }
        if value < steps.levels.end {
            steps.take(items, i, problem.a[i], count);
        }
    }
}

/// A scan that lanes can do exactly.
struct LaneJob<'a, T: Number> {
    level: T,
    until: T,
    /// Only where some lower bound may bind.
    lower: Option<&'a [i64]>,
    plan: T::Plan,
}

impl<'a, T: Number> LaneJob<'a, T> {
    #[inline(always)]
    fn new(problem: &Problem<'a, T>, levels: &Range<Rank>) -> Option<Self> {
        #[cfg(test)]
        if super::tests::plain_only() {
            return None;
        }
        let (items, survey) = (&problem.items, &problem.survey);
        match items.form {
            Form::Rates => {}
            Form::Filling if items.upper.is_none() => {}
            Form::Filling | Form::Kits { .. } => return None,
        }
        let level = T::from_rank(levels.start)?;
        Some(Self {
            level,
            until: T::from_rank(levels.end)?,
            lower: items.lower.filter(|_| survey.lower_may_bind(level.approximate())),
            plan: T::plan(&survey.extent::<T>(level.approximate())?)?,
        })
    }
}

#[inline(always)]
fn lane_run<S: Simd, T: Number>(
    simd: S,
    problem: &Problem<T>,
    job: &LaneJob<T>,
    run: Range<usize>,
    mut x: Option<&mut [i64]>,
    steps: &mut Collector<T>,
    scan: &mut Scan<T>,
) {
    let items = &problem.items;
    let mut marks = [0; _];
    for block in blocks(run.clone()) {
        let (c, a) = (&items.c[block.clone()], &problem.a[block.clone()]);
        let lower = job.lower.map(|lower| &lower[block.clone()]);
        let mut x = x.as_deref_mut().map(|x| &mut x[block.start - run.start..][..c.len()]);

        // Each arm compiles to a loop of its own, free of these tests.
        let (tally, least) = match (lower, x.as_deref_mut()) {
            (None, None) => lane_block(simd, job, c, a, None, None, &mut marks),
            (None, Some(x)) => lane_block(simd, job, c, a, None, Some(x), &mut marks),
            (lower, x) => lane_block(simd, job, c, a, lower, x, &mut marks),
        };
        T::close_tally(tally, &job.plan, &mut scan.cost);
        scan.note_value(least.rank(), block.start);
        if steps.found.is_some() {
            collect_marked::<S, T>(problem, block, &marks, x.as_deref(), steps);
        }
    }
}

/// A byte for each vector of a block, with a bit for each item that has a step in the window. A
/// branch on that in the loop would be mispredicted.
type Marks = [u8; BLOCK / 2];

/// A block's cost and least value.
#[inline(always)]
fn lane_block<S: Simd, T: Number>(
    simd: S,
    &LaneJob { level, until, plan, .. }: &LaneJob<T>,
    c: &[T],
    a: &[T],
    lower: Option<&[i64]>,
    mut x: Option<&mut [i64]>,
    marks: &mut Marks,
) -> (T::Tally<S>, T) {
    let mut tally = T::open_tally(simd, &plan);
    let mut least = T::Vector::<S>::splat(simd, T::LARGEST);
    each_slot(
        simd,
        c.len(),
        #[inline(always)]
        |slot| {
            let lower = lower.map(
                #[inline(always)]
                |lower| slot.load(lower),
            );
            let reached = T::reach::<S>(slot.load(c), level, lower);
            T::tally(&mut tally, &plan, slot.load_or_zero(a), reached.multiples);
            least = least.min(reached.values);
            marks[slot.at % BLOCK / S::f64s::LEN] =
                reached.values.simd_lt(until).to_bitmask() as u8;
            if let Some(x) = &mut x {
                slot.store(T::counts::<S>(reached.multiples), x);
            }
        },
    );
    (tally, least.reduce_min())
}

#[inline(always)]
fn collect_marked<S: Simd, T: Number>(
    problem: &Problem<T>,
    block: Range<usize>,
    marks: &Marks,
    x: Option<&[i64]>,
    steps: &mut Collector<T>,
) {
    let items = &problem.items;
    let lanes = S::f64s::LEN;
    for (word, &bytes) in marks.as_chunks().0[..block.len().div_ceil(8 * lanes)].iter().enumerate()
    {
        let mut bits = u64::from_le_bytes(bytes);
        while bits != 0 {
            let bit = 64 * word + bits.trailing_zeros() as usize;
            let place = bit / 8 * lanes + bit % 8;
            if place >= block.len() {
                return;
            }
            let i = block.start + place;
            let count = match x {
                Some(x) => x[place] as u64,
                None => items.units(i, steps.levels.start),
            };
            steps.take(items, i, problem.a[i], count);
            bits &= bits - 1;
        }
    }
}
