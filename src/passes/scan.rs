//! The exact pass: the least `x` for a level, its cost, its objective, and the steps just above it.
//!
//! `plain_run` is the definition. The loops of `scan_lanes` give the same bits, and run a block at a
//! time wherever `limits` proves that they can.

use std::ops::Range;

use super::limits::LanePlan;
use super::problem::Problem;
use super::scan_lanes::{self, Job, UNWRAPPED};
use super::steps::{Collector, Scan, Step};
use crate::host::{Share, threads};
use crate::number::lanes::{JUST_BELOW, Lanes, MAX_LANE_COUNT, SAFELY_NORMAL};
use crate::number::{BLOCK, Cost, Count, Marks, Number, Ordinal, blocks};
use crate::stairs::{Items, Stairs};

/// Tuned: a glance takes `n / ITEMS_PER_GLANCED` items, so it adds little where it shows nothing.
const ITEMS_PER_GLANCED: usize = 16;
/// Proved (lemma 3): for a rate above this times its need, a level that is not safely normal asks for
/// under 10^-20 of a unit.
const LEAST_RATE_PER_NEED: f64 = 1e20 * SAFELY_NORMAL;

/// Scans the least `x` for `level`, and writes it if given the place. A count that does not fit
/// `x` is written as `i64::MAX`, and shows in the scan's `huge_count`.
pub fn scan<T: Number>(problem: &Problem<T>, level: Ordinal, x: Option<&mut [i64]>) -> Scan<T> {
    scan_window(problem, level..level, x, &mut [])
}

/// Whether a count for `level` may be too large for lanes, so that a scan is slow.
#[inline]
pub fn outgrows_lanes<T: Number>(problem: &Problem<T>, level: Ordinal) -> bool {
    problem.survey.count_at(problem.levels().approximate(level)) >= MAX_LANE_COUNT
}

/// The scan of the first few items, for a level that [`outgrows_lanes`]. Such a level is mostly so far
/// out of reach that a few items show it.
#[inline(never)]
pub fn glance<T: Number>(problem: &Problem<T>, level: Ordinal) -> Option<Scan<T>> {
    let few = BLOCK.min(problem.items.len() / ITEMS_PER_GLANCED);
    (few > 0 && outgrows_lanes(problem, level))
        .then(|| scan_run(problem, level..level, 0..few, None, &mut []))
}

/// Scans the foot of `levels`, which span under 2^64, and puts the steps within them in `room`,
/// in the order of their items.
#[inline]
pub fn scan_window<T: Number>(
    problem: &Problem<T>,
    levels: Range<Ordinal>,
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    scan_share(problem, &levels, problem.engine.pass(problem.items.len()), x, room)
}

/// As [`scan_window`] for a run of the items, on the caller's thread. `x` is that run's.
#[inline]
pub fn scan_run<T: Number>(
    problem: &Problem<T>,
    levels: Range<Ordinal>,
    run: Range<usize>,
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    #[cfg(inject_panic)]
    assert!(run.end % 1000 != 13, "the fault that c_tests/panic.c looks for");
    let (mut scan, mut steps) = (Scan::new(levels.start), Collector::new(levels, room));
    problem.items.stairs.scan(problem, run, x, &mut steps, &mut scan);
    scan.steps_found = steps.found;
    scan
}

fn scan_share<T: Number>(
    problem: &Problem<T>,
    levels: &Range<Ordinal>,
    share: Share,
    x: Option<&mut [i64]>,
    room: &mut [Step<T>],
) -> Scan<T> {
    match share.split() {
        Some(halves) => scan_halves(problem, levels, halves, x, room),
        None => scan_run(problem, levels.clone(), share.items, x, room),
    }
}

#[inline(never)]
fn scan_halves<T: Number>(
    problem: &Problem<T>,
    levels: &Range<Ordinal>,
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

/// The scan of a run of one kind of items.
#[inline(always)]
pub fn of_kind<K: Stairs>(
    stairs: K,
    problem: &Problem<K::Price>,
    run: Range<usize>,
    mut x: Option<&mut [i64]>,
    steps: &mut Collector<K::Price>,
    scan: &mut Scan<K::Price>,
) {
    let (items, levels) = (problem.items.with(stairs), problem.levels());
    let Some(plan) = LanePlan::of(problem, &steps.levels) else {
        return plain_run(&items, problem, run, x, steps, scan);
    };
    // Lanes count values from here.
    let base = if plan.is_wide { scan.level } else { 0 };
    let level = levels.approximate(scan.level);
    let is_negligible = level < SAFELY_NORMAL
        && problem.survey.least_rate > LEAST_RATE_PER_NEED * problem.survey.greatest_need;
    let job = Job {
        plan,
        level,
        rough_level: if is_negligible { 0.0 } else { level },
        whole_level: scan.level as i64,
        until: levels.approximate(steps.levels.end - base),
    };
    let binding = Items {
        lower: items.lower.filter(|_| problem.survey.lower_may_bind(job.level)),
        upper: items.upper.filter(|_| items.drops_out),
        ..items
    };
    let marks = &mut Marks::default();
    for block in blocks(run.clone()) {
        let prices = problem.prices.map(|prices| &prices[block.clone()]);
        let mut x = x.as_deref_mut().map(|x| &mut x[block.start - run.start..][..block.len()]);
        let (cost, least) = scan_lanes::block(
            problem.engine.vectors,
            &job,
            &binding.part(block.clone()),
            prices,
            x.as_deref_mut(),
            marks,
        );
        // Lemma 5 makes only the values near the level exact. A block with none is done again, unless
        // its values are clearly above the objective.
        let surplus = (least + 1.0) * problem.survey.greatest_need;
        if plan.is_wide && least.is_finite() && surplus >= i64::LANE_LIMIT {
            if surplus < UNWRAPPED / 2.0
                && levels.approximate(scan.objective - base + 1) < least * JUST_BELOW
            {
                scan.cost.add_parts(&cost);
            } else {
                plain_run(&items, problem, block, x, steps, scan);
            }
            continue;
        }
        scan.cost.add_parts(&cost);
        if least < f64::INFINITY {
            scan.note_value(base + levels.near(least), block.start);
        }
        if steps.found.is_some() && least < job.until {
            for place in marks.below(block.len()) {
                let i = block.start + place;
                let count = match &x {
                    Some(x) => x[place] as u64,
                    None => problem.items.units(i, scan.level).exact().expect("lanes counted it"),
                };
                steps.take(&items, i, problem.price(i), count);
                problem.engine.note_scalar_visits(1);
                if steps.found.is_none() {
                    break;
                }
            }
        }
    }
}

#[inline(never)]
fn plain_run<K: Stairs>(
    items: &Items<K>,
    problem: &Problem<K::Price>,
    run: Range<usize>,
    mut x: Option<&mut [i64]>,
    steps: &mut Collector<K::Price>,
    scan: &mut Scan<K::Price>,
) {
    problem.engine.note_scalar_visits(run.len());
    let level = scan.level;
    for (place, i) in run.enumerate() {
        let count = items.units(i, level);
        scan.huge_count = scan.huge_count.max(count);
        if let Some(x) = &mut x {
            x[place] = count.at_most(i64::MAX as u64) as i64;
        }
        let Count::Exactly(count) = count else {
            scan.cost.merge(&items.stairs.countless_cost(i, level, problem.price(i)));
            // All that is known of its value is that it reaches the level.
            scan.note_value(level, i);
            steps.found = steps.found.filter(|_| steps.levels.is_empty());
            continue;
        };
        let value = items.value(i, count).max(level);
        scan.cost.add(problem.price(i), count);
        scan.note_value(value, i);
        if value < steps.levels.end {
            steps.take(items, i, problem.price(i), count);
        }
    }
}
