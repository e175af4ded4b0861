//! `f64`: values rounded once, costs exact.

use super::arithmetic::{Arithmetic, Number, Rank, least_enough};
use super::wide::{Wide, decompose};

/// Adding this to a small non-negative double rounds it to a whole number.
const ROUNDER: f64 = (1u64 << 52) as f64;

/// Below this, the count that reaches a level is the nearest quotient or the next.
const SMALL_QUOTIENT: f64 = (1u64 << 49) as f64;

impl Number for f64 {}

impl Arithmetic for f64 {
    type Cost = Wide;

    const TOLERANCE: Rank = 4;
    const TOP: Rank = f64::INFINITY.to_bits() as Rank;
    const HIGHEST: Rank = Self::TOP;
    const LARGEST: Self = f64::MAX;
    const MAX_COUNT: u64 = 100_000_000_000_000;
    const MANY: u64 = 1 << f64::MANTISSA_DIGITS;
    const ONE: Self = 1.0;
    const GRAIN: f64 = 0.0;

    #[inline]
    fn is_amount(self) -> bool {
        (0.0..f64::INFINITY).contains(&self)
    }

    #[inline]
    fn rank(self) -> Rank {
        self.abs().to_bits().into()
    }

    #[inline]
    fn from_rank(rank: Rank) -> Option<Self> {
        (rank < Self::TOP).then(|| f64::from_bits(rank as u64))
    }

    #[inline]
    fn value(self, count: u64) -> Rank {
        if count <= 1 << f64::MANTISSA_DIGITS {
            (self * count as i64 as f64).rank()
        } else {
            product_rounded_once(self, count).rank()
        }
    }

    #[inline]
    fn units(self, level: Rank) -> u64 {
        let target = Self::approximate_level(level);
        let quotient = target / self;
        if quotient < SMALL_QUOTIENT {
            let nearest = (quotient + ROUNDER) - ROUNDER;
            nearest as i64 as u64 + u64::from(self * nearest < target)
        } else {
            let estimate = target.min(f64::MAX) / self;
            least_enough(estimate, u64::MAX, |count| self.value(count) >= target.rank())
        }
    }

    #[inline]
    fn value_over(self, base: i128, count: u64) -> Rank {
        Self::level_near(of_signed_rank(base) + Self::approximate_level(self.value(count)))
    }

    #[inline]
    fn units_over(self, base: i128, level: Rank) -> u64 {
        let level = level.min(Self::TOP);
        let estimate = (Self::approximate_level(level) - of_signed_rank(base)) / self;
        least_enough(estimate, Self::MANY, |count| self.value_over(base, count) >= level)
    }

    #[inline]
    fn units_under(self, base: i128, level: Rank) -> Rank {
        let estimate = (Self::approximate_level(level) - of_signed_rank(base)) / self;
        let too_many =
            least_enough(estimate, u64::MAX, |count| self.value_over(base, count) > level);
        too_many.saturating_sub(1).into()
    }

    #[inline]
    fn approximate(self) -> f64 {
        self
    }

    #[inline]
    fn approximate_level(level: Rank) -> f64 {
        f64::from_bits(level.min(Self::TOP) as u64)
    }

    #[inline]
    fn level_near(estimate: f64) -> Rank {
        if estimate > 0.0 { estimate.rank() } else { 0 }
    }
}

/// For a count that would itself be rounded on its way to a double.
#[cold]
fn product_rounded_once(rate: f64, count: u64) -> f64 {
    let (significand, _) = decompose(rate);
    let last_place = rate / significand as f64;
    (u128::from(significand) * u128::from(count)) as f64 * last_place
}

#[inline]
fn of_signed_rank(rank: i128) -> f64 {
    f64::from_bits(rank.unsigned_abs() as u64 | u64::from(rank < 0) << 63)
}
