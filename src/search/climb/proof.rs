//! The exact part of a climb: the least point for a level, and its cost. Each comes with the lanes in
//! which the preconditions of the lemmas hold. Those also refuse all bad input, since a NaN fails every
//! comparison.

use fearless_simd::prelude::*;

use super::group::{Climb, RATES_ONLY};
use crate::number::Arithmetic;
use crate::number::exact_sum::{LEAST_PRICE_PER_SHIFTER, SHIFTERS, Tier, shifters_for};
use crate::number::lanes::{Doubles, Lanes, Mask, SAFELY_NORMAL};
use crate::stairs::Stairs;

/// Proved (lemma 9): up to here, an item's steps are hundreds of ordinals apart.
pub(super) const MAX_COUNT: f64 = 1e13;

/// An exact cost, as the double nearest to it and the rest.
#[derive(Clone, Copy)]
pub struct ExactCost<S: Simd> {
    pub nearest: Doubles<S>,
    pub rest: Doubles<S>,
}

impl<S: Simd, K: Stairs, const ACROSS: bool, const EXTRAS: usize> Climb<'_, S, K, ACROSS, EXTRAS> {
    /// Sets each group's `counts` to the least that reach `level`, and its next steps to their values.
    /// Returns the least value.
    #[inline(always)]
    pub(super) fn least_point(&mut self, level: Doubles<S>) -> (Doubles<S>, Mask<S>) {
        let (zero, infinity) = (self.all(0.0), self.all(f64::INFINITY));
        let (mut objective, mut is_exact) = (infinity, level.simd_ge(zero));
        let (mut least_rate, mut greatest_rate) = (infinity, zero);
        let (mut most_units, mut most_supply) = (zero, zero);
        for group in &mut *self.groups {
            let mut line = group.line::<K>();
            if EXTRAS == RATES_ONLY {
                // Even for integers, a product and its correction are faster than a division.
                line.per_rate = Some(group.per_rate);
            }
            let (mut counts, mut values) =
                self.stairs.reach(&line, level, self.has_lower.then_some(group.lower()));

            // Lemmas 3 and 4, for this count and the next.
            let mut units = counts + 2.0;
            if let Some(stock) = line.stock {
                units = stock.abs().mul_add(group.per_rate, units);
                let mut may_owe =
                    level.simd_gt(zero) & Mask::<S>::splat(self.simd, self.takes_debts);
                if let Some(need) = line.need {
                    may_owe &= need.mul_add(MAX_COUNT, stock).simd_ge(zero);
                }
                is_exact &= stock.simd_ge(zero) | may_owe;
            }
            if let Some(need) = line.need {
                is_exact &= need.simd_eq(zero)
                    | (need.simd_gt(SAFELY_NORMAL) & need.simd_lt(K::Data::LANE_LIMIT));
            }
            (least_rate, greatest_rate) =
                (least_rate.min(group.rate), greatest_rate.max(group.rate));
            most_units = most_units.max(units);
            // A sum bounds each of its terms too, and unlike a maximum it keeps a NaN.
            most_supply = match K::Data::IS_INTEGER {
                true => most_supply.max(units * group.rate),
                false => units.mul_add(group.rate, most_supply),
            };
            if self.has_lower || self.has_ceiling || self.drops_out {
                is_exact &= group.lower().simd_ge(zero) & group.upper().simd_ge(group.lower());
            }

            if self.drops_out {
                values = counts.simd_ge(group.upper()).select(infinity, values);
                counts = counts.min(group.upper());
            }
            (group.counts, objective) = (counts, objective.min(values));
            group.set_next(values);
        }
        is_exact &= if EXTRAS == RATES_ONLY {
            // A count is under a unit above `level / rate`, so the extreme rates bound the same
            // figures with less work. A rate that is NaN spoils the cost.
            level.simd_lt(least_rate * (MAX_COUNT - 3.0))
                & greatest_rate.mul_add(3.0, level).simd_lt(K::Data::LANE_LIMIT)
        } else {
            most_units.simd_lt(MAX_COUNT) & most_supply.simd_lt(K::Data::LANE_LIMIT)
        };
        (self.least(objective), is_exact & least_rate.simd_gt(SAFELY_NORMAL))
    }

    /// The costs of each group's `counts` and of the next point, which was lifted up to `bar`.
    /// `about` is at least the second, or else they are not exact (lemma 6).
    #[inline(always)]
    pub(super) fn costs(
        &self,
        bar: Doubles<S>,
        about: Doubles<S>,
        are_whole: bool,
    ) -> ([ExactCost<S>; 2], Mask<S>) {
        let zero = self.all(0.0);
        let shifters =
            if are_whole { zero } else { shifters_for::<S>((about + about).max(SHIFTERS.start)) };
        let ([mut cost, mut next_cost], mut is_exact) =
            ([Tier::<S>::new(shifters); 2], shifters.simd_lt(SHIFTERS.end));
        let mut least_price = self.all(f64::INFINITY);
        for group in &*self.groups {
            if are_whole {
                least_price = least_price.min(group.price);
                cost.add_whole(group.price, group.counts);
                next_cost.add_whole(group.price, group.next_counts(bar));
            } else {
                cost.add(group.price, group.counts);
                next_cost.add(group.price, group.next_counts(bar));
                is_exact &= group.price.simd_eq(zero)
                    | group.price.simd_gt(shifters * LEAST_PRICE_PER_SHIFTER);
            }
        }
        let costs = [self.close(&cost, are_whole), self.close(&next_cost, are_whole)];
        // The sums only rise, so if the last stayed in its binade, all did.
        let room = if are_whole { self.all(i64::LANE_LIMIT) } else { shifters * 0.25 };
        (costs, is_exact & least_price.simd_ge(zero) & costs[1].nearest.simd_lt(room))
    }

    #[inline(always)]
    fn close(&self, tier: &Tier<S>, are_whole: bool) -> ExactCost<S> {
        let [taken, dropped] = tier.parts();
        let taken = self.sum(taken);
        if are_whole {
            return ExactCost { nearest: taken, rest: dropped };
        }
        // Knuth's two-sum: `rest` is exactly what the addition lost.
        let dropped = self.sum(dropped);
        let nearest = taken + dropped;
        let absorbed = nearest - taken;
        ExactCost { nearest, rest: (taken - (nearest - absorbed)) + (dropped - absorbed) }
    }
}
