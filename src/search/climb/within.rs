//! A climb that stays within budgets. The least point for a level is the answer if it fits every
//! budget, and the least point with a higher objective breaks one or an upper bound (lemma 9).

use fearless_simd::prelude::*;

use super::group::Climb;
use super::proof::{ExactCost, MAX_COUNT};
use super::walk::CostLine;
use crate::number::Arithmetic;
use crate::number::lanes::{Doubles, Lanes, Mask, SAFELY_NORMAL, shifted};
use crate::stairs::Stairs;

/// Tuned: a cost or a count of kits that is right in decimals may be rounded this far beyond it.
const DECIMAL_SLACK: f64 = 1.0 + 2.0 * f64::EPSILON;
/// Tuned: the walk's step may be two tolerances from the objective, and the answer starts one below.
const TOLERANCES_BELOW: i64 = 3;

/// A candidate for the answer, in the lanes that are `exact`. The groups hold its counts.
pub struct Peak<S: Simd> {
    pub exact: Mask<S>,
    pub objective: Doubles<S>,
    pub index: S::i64s,
    /// Whether the upper bounds allow a higher objective.
    pub has_next: Mask<S>,
    /// The next point has more of the items whose values are at most this.
    bar: Doubles<S>,
}

/// What one budget makes of a peak.
pub struct Priced<S: Simd> {
    /// Whether the costs are exact, and the peak fits.
    pub fits: Mask<S>,
    pub next_fits: Mask<S>,
    pub spent: Doubles<S>,
    pub next_budget: Doubles<S>,
}

impl<S: Simd, K: Stairs, const ACROSS: bool, const EXTRAS: usize> Climb<'_, S, K, ACROSS, EXTRAS> {
    /// The candidate for one budget, whose prices the groups hold and whose line is given.
    #[inline(always)]
    pub fn peak(&mut self, line: &CostLine<S>, budget: Doubles<S>, tolerance: i64) -> Peak<S> {
        let (zero, infinity) = (self.all(0.0), self.all(f64::INFINITY));
        let tolerance = if K::Level::IS_INTEGER { 0 } else { tolerance };
        let ceiling = if self.has_ceiling { self.ceiling() } else { infinity };
        // Every height below the next whole number gives the same kits.
        let last_height = if K::COUNTS_KITS { ceiling + 1.0 } else { ceiling };
        let mut step = self.walk(line, budget * DECIMAL_SLACK, last_height);
        if K::COUNTS_KITS {
            step = (step * DECIMAL_SLACK).floor().min(ceiling);
        }

        let foot = step
            .simd_gt(SAFELY_NORMAL)
            .select(shifted::<S>(step, -TOLERANCES_BELOW * tolerance), zero);
        let (objective, mut exact) = self.least_point(foot);
        // The best level is at most a tolerance above the objective, so the answer starts no lower.
        exact &= foot.simd_eq(zero) | shifted::<S>(foot, tolerance).simd_le(objective);
        exact &= objective.simd_lt(if K::COUNTS_KITS { MAX_COUNT } else { K::Data::LANE_LIMIT });
        if self.has_ceiling {
            exact &= foot.simd_le(ceiling);
        }

        let bar = shifted::<S>(objective.abs(), tolerance);
        let stride = if ACROSS { S::f64s::LEN } else { 1 };
        let mut places = S::i64s::from_fn(self.simd, |lane| (lane % stride) as i64)
            + (self.groups.len() * stride) as i64;
        let mut index = places;
        // Backwards, so that the first of the limiting items is the one that stays.
        for group in self.groups.iter_mut().rev() {
            places -= stride as i64;
            index = group.next_step().simd_eq(objective).select(places, index);
            if K::COUNTS_KITS {
                let next =
                    self.stairs.reach(&group.line::<K>(), objective + 1.0, Some(group.counts)).0;
                exact &= next.simd_lt(MAX_COUNT) & (next * group.rate).simd_lt(K::Data::LANE_LIMIT);
                group.set_next(next);
            } else {
                group.set_next(group.lifted(bar));
            }
        }
        Peak {
            exact,
            objective: objective.abs(),
            index: if ACROSS { S::i64s::splat(self.simd, index.reduce_min()) } else { index },
            has_next: bar.simd_lt(ceiling),
            bar,
        }
    }

    /// Prices the peak and the next point at the prices that the groups hold. `about` is as for `costs`.
    #[inline(always)]
    pub fn price(
        &self,
        peak: &Peak<S>,
        budget: Doubles<S>,
        about: Doubles<S>,
        tolerance: i64,
    ) -> Priced<S> {
        // Adding 0 takes the sign off a budget of -0, which a cost that fits may be reported as.
        let budget = budget + 0.0;
        let ([cost, next_cost], is_exact) = self.costs(peak.bar, about, K::Price::IS_INTEGER);
        let [(fits, spent), (next_fits, next_budget)] =
            [Self::judge(cost, budget, tolerance), Self::judge(next_cost, budget, tolerance)];
        Priced { fits: fits & is_exact & budget.simd_ge(0.0), next_fits, spent, next_budget }
    }

    /// About the cost of the next point, when `budget` is the one that binds.
    #[inline(always)]
    pub fn next_cost_beyond(
        &self,
        peak: &Peak<S>,
        line: &CostLine<S>,
        budget: Doubles<S>,
    ) -> Doubles<S> {
        if K::COUNTS_KITS || self.has_ceiling {
            self.rough_next_cost(peak)
        } else {
            budget + line.prices
        }
    }

    #[inline(always)]
    pub fn rough_next_cost(&self, peak: &Peak<S>) -> Doubles<S> {
        let mut cost = self.all(0.0);
        for group in &*self.groups {
            cost = group.price.mul_add(group.next_counts(peak.bar), cost);
        }
        self.sum(cost)
    }

    /// The highest level that the upper bounds allow. A bound that lanes cannot evaluate is
    /// above every count that they prove, and so is as good as none.
    #[inline(always)]
    fn ceiling(&self) -> Doubles<S> {
        let mut ceiling = self.all(f64::INFINITY);
        for group in &*self.groups {
            let value = self.stairs.values(&group.line::<K>(), group.upper().min(MAX_COUNT));
            let may_bind = group.upper().simd_lt(MAX_COUNT)
                & (group.upper() * group.rate).simd_lt(K::Data::LANE_LIMIT);
            ceiling = ceiling.min(may_bind.select(value, self.all(f64::INFINITY)));
        }
        self.least(ceiling).max(0.0)
    }

    /// Whether a cost fits the budget, and how it is reported.
    #[inline(always)]
    fn judge(
        ExactCost { nearest, rest }: ExactCost<S>,
        budget: Doubles<S>,
        tolerance: i64,
    ) -> (Mask<S>, Doubles<S>) {
        if K::Price::IS_INTEGER {
            return (nearest.simd_le(budget), nearest);
        }
        let upward = rest.simd_gt(0.0).select(shifted::<S>(nearest, 1), nearest);
        let fits = upward.simd_le(shifted::<S>(budget, tolerance));
        let reported = if tolerance == 0 { upward } else { nearest };
        (fits, fits.select(reported.min(budget), reported))
    }
}
