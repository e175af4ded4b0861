//! `i64`: exact throughout, with 128-bit products and sums.

use fearless_simd::prelude::*;

use super::lanes::{Extent, Lanes, Reached, nearest_whole};
use super::{Arithmetic, Cost, Rank, Rounded, UNLIMITED};

const TWO_TO_63: f64 = (1u64 << 63) as f64;

impl Arithmetic for i64 {
    const TOLERANCE: Rank = 0;
    const TOP: Rank = 1 << 63;
    const HIGHEST: Rank = UNLIMITED - 1;
    const LARGEST: Self = i64::MAX;
    const MAX_COUNT: u64 = i64::MAX as u64;
    const ONE: Self = 1;
    const GRAIN: f64 = 1.0;

    #[inline]
    fn is_amount(self) -> bool {
        self >= 0
    }

    #[inline]
    fn rank(self) -> Rank {
        Rank::from(self as u64)
    }

    #[inline]
    fn from_rank(rank: Rank) -> Option<Self> {
        rank.try_into().ok()
    }

    #[inline]
    fn value(self, count: u64) -> Rank {
        self.rank() * Rank::from(count)
    }

    #[inline]
    fn units(self, level: Rank) -> u64 {
        match u64::try_from(level) {
            Ok(level) => level.div_ceil(self as u64),
            Err(_) => level.div_ceil(self.rank()).try_into().unwrap_or(u64::MAX),
        }
    }

    #[inline]
    fn approximate(self) -> f64 {
        self as f64
    }

    #[inline]
    fn approximate_level(level: Rank) -> f64 {
        // The 128-bit conversions are library calls, which the optimiser would hoist.
        #[cold]
        #[inline(never)]
        fn convert_wide(level: Rank) -> f64 {
            level as f64
        }
        i64::try_from(level).map_or_else(|_| convert_wide(level), |narrow| narrow as f64)
    }

    #[inline]
    fn level_near(estimate: f64) -> Rank {
        if estimate >= TWO_TO_63 {
            (estimate as Rank).min(Self::HIGHEST)
        } else {
            (estimate as i64).max(0).rank()
        }
    }
}

/// Saturates: a sum that large is beyond every budget, and nothing is removed from one.
impl Cost<i64> for u128 {
    #[inline]
    fn add(&mut self, price: i64, count: u64) {
        *self = self.saturating_add(price.value(count));
    }

    #[inline]
    fn remove(&mut self, price: i64, count: u64) {
        *self -= price.value(count);
    }

    #[inline]
    fn merge(&mut self, other: &Self) {
        *self = self.saturating_add(*other);
    }

    #[inline]
    fn rounded(&self) -> Rounded {
        Rounded::exactly((*self).min(i64::TOP) as u64)
    }

    #[inline]
    fn approximate(&self) -> f64 {
        i64::approximate_level(*self)
    }
}

impl Lanes for i64 {
    type Cost = u128;
    type Vector<S: Simd> = S::i64s;
    type Plan = ();
    type Tally<S: Simd> = S::i64s;

    #[inline(always)]
    fn doubles<S: Simd>(vector: S::i64s) -> S::f64s {
        vector.to_float()
    }

    #[inline(always)]
    fn counts<S: Simd>(multiples: S::i64s) -> S::i64s {
        multiples
    }

    #[inline]
    fn plan(extent: &Extent) -> Option<()> {
        // Lanes wrap. Values are compared as signed numbers, and the cost is read as unsigned.
        (extent.value < TWO_TO_63 && extent.cost < 2.0 * TWO_TO_63).then_some(())
    }

    #[inline(always)]
    fn reach<S: Simd>(c: S::i64s, level: i64, lower: Option<S::i64s>) -> Reached<S, Self> {
        let quotient = S::f64s::splat(c.token(), level as f64) / Self::doubles::<S>(c);
        let mut nearest = nearest_whole::<S>(quotient);
        if let Some(lower) = lower {
            nearest = nearest.max(lower);
        }
        let values = c * nearest;
        let short = values.simd_lt(level);
        let multiples = short.select(nearest + 1, nearest);
        Reached { multiples, values: short.select(values + c, values) }
    }

    #[inline(always)]
    fn open_tally<S: Simd>(simd: S, _: &()) -> S::i64s {
        S::i64s::splat(simd, 0)
    }

    #[inline(always)]
    fn tally<S: Simd>(tally: &mut S::i64s, _: &(), a: S::i64s, counts: S::i64s) {
        *tally += a * counts;
    }

    #[inline(always)]
    fn close_tally<S: Simd>(tally: S::i64s, _: &(), cost: &mut u128) {
        *cost += u128::from(tally.reduce_sum() as u64);
    }

    #[inline(always)]
    fn can_round_tally(_: &()) -> bool {
        true
    }

    #[inline(always)]
    fn round_tally<S: Simd>(tally: S::i64s, _: &()) -> Rounded {
        u128::from(tally.reduce_sum() as u64).rounded()
    }
}
