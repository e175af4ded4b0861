//! `i64`: exact throughout, with 128-bit products and sums.

use super::arithmetic::{Arithmetic, Cost, Number, Rank, Rounded, UNLIMITED};

const TWO_TO_63: f64 = (1u64 << 63) as f64;

impl Number for i64 {}

impl Arithmetic for i64 {
    type Cost = u128;

    const TOLERANCE: Rank = 0;
    const TOP: Rank = 1 << 63;
    const HIGHEST: Rank = UNLIMITED - 1;
    const LARGEST: Self = i64::MAX;
    const MAX_COUNT: u64 = i64::MAX as u64;
    const MANY: u64 = u64::MAX;
    const ONE: Self = 1;
    const GRAIN: f64 = 1.0;

    #[inline]
    fn is_amount(self) -> bool {
        self >= 0
    }

    #[inline]
    fn rank(self) -> Rank {
        self.unsigned_abs().into()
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
    fn value_over(self, base: i128, count: u64) -> Rank {
        self.value(count).saturating_add_signed(base)
    }

    #[inline]
    fn units_over(self, base: i128, level: Rank) -> u64 {
        if level == 0 { 0 } else { self.units(level.saturating_add_signed(-base)) }
    }

    #[inline]
    fn units_under(self, base: i128, level: Rank) -> Rank {
        let room = level.saturating_add_signed(-base);
        u64::try_from(room)
            .map_or_else(|_| room / self.rank(), |room| (room / self.unsigned_abs()).into())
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
    fn subtract(&mut self, other: &Self) {
        *self -= other;
    }

    #[inline]
    fn add_parts(&mut self, parts: &[f64]) {
        let whole = |&part: &f64| match part.abs() < TWO_TO_63 {
            true => (part as i64).into(),
            false => part as i128,
        };
        *self = self.saturating_add_signed(parts.iter().map(whole).sum());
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
