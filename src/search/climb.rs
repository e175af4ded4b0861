//! A short cut for few items, where setting up the search takes longer than the search.
//!
//! It jumps to an estimate, walks the staircase from there to the step that breaks the budget,
//! and then proves that step exactly. It declines whatever is unusual, bad input included. The
//! lanes hold either the items of one problem (`ACROSS`), or one item of as many problems.

use fearless_simd::prelude::*;

use crate::number::lanes::{Doubles, MARGIN, Mask, nearest, rough_ceiling, shifted, splat};
use crate::number::tally::{ANCHORS, LEAST_PRICE_PER_ANCHOR, Tier, anchors_for};
use crate::number::{Number, Rank};

const MAX_STEPS: usize = 24;
/// The survey, the jump, the steps, and the proof.
pub const MAX_PASSES: usize = MAX_STEPS + 4;
/// Up to here, an item's steps are further apart than a few tolerances.
const MAX_COUNT: f64 = 1e13;

/// A vector of items. Lanes without an item repeat a rate at the price 0.
#[derive(Clone, Copy)]
pub struct Group<S: Simd> {
    rate: Doubles<S>,
    price: Doubles<S>,
    per_rate: Doubles<S>,
    pub counts: Doubles<S>,
}

impl<S: Simd> Group<S> {
    #[inline(always)]
    pub fn new(rate: Doubles<S>, price: Doubles<S>) -> Self {
        Self { rate, price, per_rate: splat(rate.token(), 1.0) / rate, counts: price }
    }
}

/// The solutions, in the lanes that are `proven`. The groups hold their counts.
pub struct Peak<S: Simd> {
    pub proven: Mask<S>,
    pub objective: Doubles<S>,
    pub spent: Doubles<S>,
    pub next_budget: Doubles<S>,
    pub index: Doubles<S>,
}

/// Combines the lanes if they hold one problem.
macro_rules! over_items {
    ($lanes:expr, $reduce:ident) => {{
        let lanes = $lanes;
        if ACROSS { splat(lanes.token(), lanes.$reduce()) } else { lanes }
    }};
}

#[inline(always)]
pub fn climb<S: Simd, T: Number, const ACROSS: bool>(
    groups: &mut [Group<S>],
    budget: Doubles<S>,
    tolerance: Rank,
) -> Peak<S> {
    let (simd, tolerance) = (budget.token(), tolerance as i64);
    let (zero, infinity) = (splat(simd, 0.0), splat(simd, f64::INFINITY));
    let ([mut slope, mut prices], [mut least_price, mut least_rate]) = ([zero; 2], [infinity; 2]);
    let mut greatest_rate = zero;
    for &Group { rate, price, per_rate, .. } in &*groups {
        (slope, prices) = (price.mul_add(per_rate, slope), prices + price);
        (least_rate, greatest_rate) = (least_rate.min(rate), greatest_rate.max(rate));
        least_price = least_price.min(price.simd_eq(zero).select(infinity, price));
    }
    let (slope, prices) = (over_items!(slope, reduce_sum), over_items!(prices, reduce_sum));
    let estimate = (prices.mul_add(-0.5, budget) / slope).max(zero);
    let step = breaking_step::<S, ACROSS>(groups, estimate, budget);

    // The least counts for a level a little below that step.
    let foot = shifted::<S>(step, -3 * tolerance).max(zero);
    let foot = step.simd_gt(1e-290).select(foot, zero);
    let mut objective = infinity;
    for Group { rate, per_rate, counts, .. } in &mut *groups {
        let guess = nearest::<S>(foot * *per_rate);
        *counts = (*rate * guess).simd_lt(foot).select(guess + 1.0, guess);
        objective = objective.min(*rate * *counts);
    }
    let objective = over_items!(objective, reduce_min);

    // They are the answer if they fit, and would not with the next unit of each limiting item.
    let most_cost = foot.mul_add(slope, prices + prices) * MARGIN;
    let anchors = if T::GRAIN > 0.0 { zero } else { anchors_for::<S>(most_cost) };
    let ([mut cost, mut next_cost], mut index) = ([Tier::<S>::new(anchors); 2], infinity);
    let mut places = if ACROSS { S::f64s::from_fn(simd, |lane| lane as f64) } else { zero };
    // The step stands in for the objective here, so that the sums need not wait for that.
    let (bar, mut agrees) = (shifted::<S>(step, tolerance), Mask::<S>::splat(simd, true));
    for &Group { rate, price, counts, .. } in &*groups {
        let value = rate * counts;
        let next = value.simd_le(bar).select(counts + 1.0, counts);
        agrees &= !(value.simd_le(bar) ^ value.simd_le(shifted::<S>(objective, tolerance)));
        if T::GRAIN > 0.0 {
            cost.add_whole(price, counts);
            next_cost.add_whole(price, next);
        } else {
            cost.add(price, counts);
            next_cost.add(price, next);
        }
        index = index.min(value.simd_eq(objective).select(places, infinity));
        places += if ACROSS { S::f64s::LEN as f64 } else { 1.0 };
    }
    let (fits, spent) = judge::<S, T, ACROSS>(&cost, budget, tolerance);
    let (next_fits, next_budget) = judge::<S, T, ACROSS>(&next_cost, budget, tolerance);

    // A NaN fails each comparison, and reaches the slope.
    let is_least = foot.simd_eq(zero) | shifted::<S>(foot, tolerance).simd_le(objective);
    let mut proven = fits & !next_fits & is_least & agrees & budget.simd_gt(zero);
    proven &= least_rate.simd_gt(1e-290) & (foot + greatest_rate).simd_lt(T::LANE_LIMIT);
    proven &= foot.simd_lt(least_rate * MAX_COUNT) & slope.simd_gt(1e-290);
    proven &= least_price.simd_gt(anchors * LEAST_PRICE_PER_ANCHOR);
    proven &= most_cost.simd_gt(ANCHORS.start) & most_cost.simd_lt(T::LANE_LIMIT.min(ANCHORS.end));
    Peak { proven, objective, spent, next_budget, index: over_items!(index, reduce_min) }
}

/// Probably the level of the step that breaks the budget. Going down, the counts are mirrored, so
/// that the next step is the least value either way.
#[inline(always)]
fn breaking_step<S: Simd, const ACROSS: bool>(
    groups: &mut [Group<S>],
    estimate: Doubles<S>,
    budget: Doubles<S>,
) -> Doubles<S> {
    let (zero, infinity) = (splat(budget.token(), 0.0), splat(budget.token(), f64::INFINITY));
    let (mut cost, mut above, mut below) = (zero, infinity, infinity);
    for Group { rate, price, per_rate, counts } in &mut *groups {
        *counts = rough_ceiling::<S>(estimate * *per_rate);
        cost = price.mul_add(*counts, cost);
        above = above.min(*rate * *counts);
        below = below.min(*rate * -(*counts - 1.0));
    }
    // Decimal costs that equal the budget may come out a few ulps above it.
    let left = budget * (1.0 + 2.0 * f64::EPSILON) - over_items!(cost, reduce_sum);
    let rising = left.simd_ge(zero);
    let mut step = rising.select(over_items!(above, reduce_min), over_items!(below, reduce_min));
    let (sign, shift) = (rising.select(zero + 1.0, zero - 1.0), rising.select(zero, zero + 1.0));
    for group in &mut *groups {
        group.counts = group.counts.mul_add(sign, shift);
    }

    let mut gap = left.abs();
    for _ in 0..MAX_STEPS {
        let (mut paid, mut next) = (zero, infinity);
        for Group { rate, price, counts, .. } in &mut *groups {
            let moves = (*rate * *counts).simd_eq(step);
            // A choice between the new count and the old would compile to a slow masked store.
            *counts += moves.select(zero + 1.0, zero);
            paid += moves.select(*price, zero);
            next = next.min(*rate * *counts);
        }
        gap -= over_items!(paid, reduce_sum);
        let goes_on = gap.simd_gt(zero) | (gap.simd_eq(zero) & rising);
        if !goes_on.any_true() {
            break;
        }
        step = goes_on.select(over_items!(next, reduce_min), step);
    }
    step.abs()
}

/// Whether a cost fits the budget, and how it is reported.
#[inline(always)]
fn judge<S: Simd, T: Number, const ACROSS: bool>(
    cost: &Tier<S>,
    budget: Doubles<S>,
    tolerance: i64,
) -> (Mask<S>, Doubles<S>) {
    let [taken, dropped] = cost.parts();
    let taken = over_items!(taken, reduce_sum);
    if T::GRAIN > 0.0 {
        return (taken.simd_le(budget), taken);
    }
    // Knuth's two-sum: `error` is exactly what the addition lost.
    let dropped = over_items!(dropped, reduce_sum);
    let sum = taken + dropped;
    let absorbed = sum - taken;
    let error = (taken - (sum - absorbed)) + (dropped - absorbed);
    let upward = error.simd_gt(0.0).select(shifted::<S>(sum, 1), sum);
    let fits = upward.simd_le(shifted::<S>(budget, tolerance));
    let reported = if tolerance == 0 { upward } else { sum };
    (fits, fits.select(reported.min(budget), reported))
}
