//! The exact pass: the least `x` for a level, its cost, its objective, and the steps above it.
//!
//! `plain_run` is the reference. `lane_run` gives the same bits, and runs where the survey proves
//! that it can.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::problem::Problem;
use super::steps::{Collector, Step};
use crate::host::vectors::on_vectors;
use crate::host::{Share, threads};
use crate::number::lanes::{Lanes, MAX_LANE_COUNT, integers, splat};
use crate::number::tally::{Grids, Tally};
use crate::number::{Arithmetic, BLOCK, Cost, Number, Rank, Slot, UNLIMITED, blocks, each_slot};
use crate::stairs::{Items, Stairs};

pub struct Scan<T: Number> {
    pub level: Rank,
    pub cost: T::Cost,
    pub objective: Rank,
    /// No earlier item has the objective as its value.
    pub limiting_from: usize,
    /// The greatest count, where that is beyond what lanes take.
    pub huge_count: u64,
    /// `None` if the steps outgrew their room.
    pub steps_found: Option<usize>,
}

impl<T: Number> Scan<T> {
    #[inline]
    fn note_value(&mut self, value: Rank, from_item: usize) {
        if value < self.objective {
            (self.objective, self.limiting_from) = (value, from_item);
        }
    }
}

/// Scans the least `x` for `level`, and writes it if given the place.
pub fn scan<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    level: Rank,
    x: Option<&mut [i64]>,
) -> Scan<T> {
    scan_window(problem, level..level, x, &mut [])
}

/// Scans the foot of `levels`, which span under 2^64, and puts the steps within them in `room`,
/// in the order of their items.
#[inline]
pub fn scan_window<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    levels: Range<Rank>,
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    scan_share(problem, &levels, problem.engine.pass(problem.items.len()), x, room)
}

#[inline(never)]
fn scan_share<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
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
    let mut scan = Scan {
        level: levels.start,
        cost: T::Cost::default(),
        objective: UNLIMITED,
        limiting_from: 0,
        huge_count: 0,
        steps_found: None,
    };
    let mut steps = Collector::new(levels.clone(), room);
    match LaneJob::new(problem, levels) {
        Some(job) => on_vectors!(problem.engine.vectors, simd => {
            lane_run(simd, problem, &job, share.items, x, &mut steps, &mut scan)
        }),
        None => plain_run(problem, share.items, x, &mut steps, &mut scan),
    }
    scan.steps_found = steps.found;
    scan
}

#[inline(never)]
fn scan_halves<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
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
    scan.huge_count = scan.huge_count.max(later.huge_count);
    scan.steps_found = scan.steps_found.zip(later.steps_found).map(|(found, more)| {
        room.copy_within(middle..middle + more, found);
        found + more
    });
    scan
}

#[inline(never)]
fn plain_run<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    run: Range<usize>,
    mut x: Option<&mut [i64]>,
    steps: &mut Collector<T>,
    scan: &mut Scan<T>,
) {
    problem.engine.note_plain_run();
    let (items, level) = (&problem.items, scan.level);
    for (place, i) in run.enumerate() {
        let count = items.units(i, level);
        // A count that saturated falls short of the level, but the true one does not.
        let value = items.value(i, count).max(level);
        scan.cost.add(problem.price(i), count);
        scan.note_value(value, i);
        scan.huge_count = scan.huge_count.max(count);
        if let Some(x) = &mut x {
            x[place] = count as i64;
        }
        if value < steps.levels.end {
            steps.take(items, i, problem.price(i), count);
        }
    }
}

/// A scan that lanes can do exactly.
struct LaneJob<'a, K> {
    /// With only the bounds that may bind.
    items: Items<'a, K>,
    /// The lanes count levels from here.
    base: Rank,
    level: f64,
    until: f64,
    grids: Grids,
}

impl<'a, K: Stairs> LaneJob<'a, K> {
    #[inline(always)]
    fn new<T: Number>(problem: &Problem<'a, K, T>, levels: &Range<Rank>) -> Option<Self> {
        let (mut items, survey) = (problem.items, &problem.survey);
        let height = K::Level::approximate_level(levels.start);
        items.lower = items.lower.filter(|_| survey.lower_may_bind(height));
        items.upper = items.upper.filter(|_| items.drops_out);
        let mut base = 0;
        if K::Level::GRAIN > 0.0
            && height >= K::Level::LANE_LIMIT / 2.0
            && problem.engine.vectors.have_fma()
        {
            // A double holds any 64-bit integer whose last 11 bits are 0.
            let rounded = levels.start as u64 >> 11 << 11;
            if let Some(stairs) =
                items.stairs.counted_from(rounded as f64).filter(|_| items.lower.is_none())
            {
                (items.stairs, base) = (stairs, rounded.into());
            }
        }
        let [level, until] =
            [levels.start - base, levels.end - base].map(K::Level::approximate_level);
        if problem.engine.plain || levels.end >= K::TOP || until >= K::Level::LANE_LIMIT {
            return None;
        }
        let grids =
            survey.grids::<K, T>([height, level], T::GRAIN > 0.0 || problem.prices.is_none())?;
        Some(Self { items, base, level, until, grids })
    }
}

#[inline(always)]
fn lane_run<S: Simd, K: Stairs, T: Number>(
    simd: S,
    problem: &Problem<K, T>,
    job: &LaneJob<K>,
    run: Range<usize>,
    mut x: Option<&mut [i64]>,
    steps: &mut Collector<T>,
    scan: &mut Scan<T>,
) {
    let mut marks = [0; _];
    for block in blocks(run.clone()) {
        let (items, a) = (job.items.part(block.clone()), problem.prices.map(|a| &a[block.clone()]));
        let mut x = x.as_deref_mut().map(|x| &mut x[block.start - run.start..][..items.len()]);

        // Each arm compiles to a loop of its own, free of the tests for what it lacks.
        let (uncapped, marks) = (Items { upper: None, ..items }, &mut marks);
        let usual =
            if T::GRAIN > 0.0 { Grids::Whole } else { Grids::One { anchor: job.grids.anchor() } };
        let (tally, least) = match (items.lower, items.upper, a, x.as_deref_mut()) {
            (None, None, Some(a), Some(x)) if job.grids == usual => lane_block(
                simd,
                job,
                usual,
                &Items { lower: None, ..uncapped },
                Some(a),
                Some(x),
                marks,
            ),
            (None, None, None, x) if job.grids == Grids::Whole && items.stairs.ahead() > 0.0 => {
                lane_block::<S, K, T>(
                    simd,
                    job,
                    Grids::Whole,
                    &Items { lower: None, ..uncapped },
                    None,
                    x,
                    marks,
                )
            }
            (_, None, _, x) if job.grids == usual && S::f64s::LEN > 2 => {
                lane_block(simd, job, usual, &uncapped, a, x, marks)
            }
            (.., x) => lane_block(simd, job, job.grids, &items, a, x, marks),
        };
        tally.close::<T>(&mut scan.cost);
        if least < f64::INFINITY {
            scan.note_value(job.base + K::Level::level_near(least), block.start);
        }
        if steps.found.is_some() && least < job.until {
            collect_marked::<S, K, T>(problem, block, marks, x.as_deref(), steps);
        }
    }
}

/// A byte for each vector of a block, with a bit for each item that has a step in the window. A
/// branch on that in the loop would be mispredicted.
type Marks = [u8; BLOCK / 2];

/// A block's cost and least value.
#[inline(always)]
fn lane_block<S: Simd, K: Stairs, T: Number>(
    simd: S,
    &LaneJob { level, until, .. }: &LaneJob<K>,
    grids: Grids,
    items: &Items<K>,
    a: Option<&[T]>,
    mut x: Option<&mut [i64]>,
    marks: &mut Marks,
) -> (Tally<S>, f64) {
    let (mut tally, infinity) = (Tally::new(simd, grids), splat(simd, f64::INFINITY));
    let mut least = infinity;
    each_slot(
        simd,
        items.len(),
        #[inline(always)]
        |slot: Slot<S, true>| {
            let line = items.stairs.line(slot);
            let lower = items.lower.map(
                #[inline(always)]
                |lower| slot.load(lower),
            );
            let mut counts = items.stairs.reach(&line, level, lower);
            let mut values = items.stairs.values(&line, counts);
            if let Some(upper) = items.upper {
                let most = slot.raw::<S::i64s>(upper).min(2 * MAX_LANE_COUNT as i64);
                let most = i64::small_doubles::<S>(most);
                (counts, values) =
                    (counts.min(most), counts.simd_ge(most).select(infinity, values));
            }
            tally.add(slot.trimmed(slot.load_or(a, 1.0)), counts);
            least = least.min(values);
            marks[slot.at % BLOCK / S::f64s::LEN] = values.simd_lt(until).to_bitmask() as u8;
            if let Some(x) = &mut x {
                slot.store(integers::<S>(counts), x);
            }
        },
    );
    (tally, least.reduce_min())
}

#[inline(always)]
fn collect_marked<S: Simd, K: Stairs, T: Number>(
    problem: &Problem<K, T>,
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
            steps.take(items, i, problem.price(i), count);
            bits &= bits - 1;
        }
    }
}
