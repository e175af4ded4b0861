//! The arithmetic of `i64`. It is exact throughout, with 128-bit products and sums.

use super::arithmetic::{Arithmetic, Cost, Number, Ordinal, Rounded, UNLIMITED};
use super::count::Count;

const TWO_TO_63: f64 = (1u64 << 63) as f64;

impl Number for i64 {}

impl Arithmetic for i64 {
    type Cost = u128;

    const TOLERANCE: Ordinal = 0;
    const END_ORDINAL: Ordinal = 1 << 63;
    const MAX_LEVEL: Ordinal = UNLIMITED - 1;
    const LARGEST: Self = i64::MAX;
    const MAX_COUNT: u64 = i64::MAX as u64;
    const SATURATED_COUNT: u64 = u64::MAX;
    const ONE: Self = 1;
    const IS_INTEGER: bool = true;

    #[inline]
    fn is_amount(self) -> bool {
        self >= 0
    }

    #[inline]
    fn ordinal(self) -> Ordinal {
        self.unsigned_abs().into()
    }

    #[inline]
    fn from_ordinal(ordinal: Ordinal) -> Option<Self> {
        ordinal.try_into().ok()
    }

    #[inline]
    fn value(self, count: u64) -> Ordinal {
        self.ordinal() * Ordinal::from(count)
    }

    #[inline]
    fn units(self, level: Ordinal) -> Count {
        let counted = match u64::try_from(level) {
            Ok(level) => level.div_ceil(self as u64),
            Err(_) => level.div_ceil(self.ordinal()).try_into().unwrap_or(u64::MAX),
        };
        Count::below(u64::MAX, counted)
    }

    #[inline]
    fn value_over(self, base: i128, count: u64) -> Ordinal {
        self.value(count).saturating_add_signed(base)
    }

    #[inline]
    fn units_over(self, base: i128, level: Ordinal) -> Count {
        self.units(if level == 0 { 0 } else { level.saturating_add_signed(-base) })
    }

    #[inline]
    fn units_under(self, base: i128, level: Ordinal) -> Ordinal {
        let room = level.saturating_add_signed(-base);
        u64::try_from(room)
            .map_or_else(|_| room / self.ordinal(), |room| (room / self.unsigned_abs()).into())
    }

    fn value_of_huge(self, base: i128, count: Ordinal) -> Ordinal {
        // A value that saturates is above every level.
        count.saturating_mul(self.ordinal()).saturating_add_signed(base)
    }

    /// At any price but 0, that is above every amount.
    fn countless_cost(self, _base: i64, _level: Ordinal, price: i64) -> u128 {
        price.value(u64::MAX)
    }

    #[inline]
    fn approximate(self) -> f64 {
        self as f64
    }

    #[inline]
    fn approximate_level(level: Ordinal) -> f64 {
        // The 128-bit conversions are library calls, which the optimiser would hoist.
        #[cold]
        #[inline(never)]
        fn convert_wide(level: Ordinal) -> f64 {
            level as f64
        }
        i64::try_from(level).map_or_else(|_| convert_wide(level), |narrow| narrow as f64)
    }

    #[inline]
    fn level_near(estimate: f64) -> Ordinal {
        if estimate >= TWO_TO_63 {
            (estimate as Ordinal).min(Self::MAX_LEVEL)
        } else {
            (estimate as i64).max(0).ordinal()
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
        Rounded::exactly((*self).min(i64::END_ORDINAL) as u64)
    }

    #[inline]
    fn approximate(&self) -> f64 {
        i64::approximate_level(*self)
    }
}
