//! The arithmetic of `f64`. A value is a product rounded once, and a cost is an exact sum.

use super::accumulator::{Accumulator, decompose};
use super::arithmetic::{Arithmetic, Number, Ordinal, least_enough};
use super::lanes::{greater, lesser};

/// Proved (lemma 1): adding this to a double from 0 to 2^52 rounds it to a whole number.
const ROUNDER: f64 = (1u64 << 52) as f64;

/// Proved (lemma 3): below this, the count that reaches a level is the nearest quotient or the next.
const SMALL_QUOTIENT: f64 = (1u64 << 49) as f64;

impl Number for f64 {}

impl Arithmetic for f64 {
    type Cost = Accumulator;

    const TOLERANCE: Ordinal = 4;
    const END_ORDINAL: Ordinal = f64::INFINITY.to_bits() as Ordinal;
    const MAX_LEVEL: Ordinal = Self::END_ORDINAL;
    const LARGEST: Self = f64::MAX;
    const MAX_COUNT: u64 = 100_000_000_000_000;
    const SATURATED_COUNT: u64 = 1 << f64::MANTISSA_DIGITS;
    const ONE: Self = 1.0;
    const IS_INTEGER: bool = false;

    #[inline]
    fn is_amount(self) -> bool {
        (0.0..f64::INFINITY).contains(&self)
    }

    #[inline]
    fn ordinal(self) -> Ordinal {
        self.abs().to_bits().into()
    }

    #[inline]
    fn from_ordinal(ordinal: Ordinal) -> Option<Self> {
        (ordinal < Self::END_ORDINAL).then(|| f64::from_bits(ordinal as u64))
    }

    #[inline]
    fn value(self, count: u64) -> Ordinal {
        product(self, count).ordinal()
    }

    #[inline]
    fn units(self, level: Ordinal) -> u64 {
        let target = Self::approximate_level(level);
        let quotient = target / self;
        if quotient < SMALL_QUOTIENT {
            let nearest = (quotient + ROUNDER) - ROUNDER;
            nearest as i64 as u64 + u64::from(self * nearest < target)
        } else {
            let estimate = target.min(f64::MAX) / self;
            least_enough(estimate, u64::MAX, |count| self.value(count) >= target.ordinal())
        }
    }

    #[inline]
    fn value_over(self, base: i128, count: u64) -> Ordinal {
        Self::level_near(of_signed_ordinal(base) + product(self, count))
    }

    #[inline]
    fn units_over(self, base: i128, level: Ordinal) -> u64 {
        let (base, target) = (of_signed_ordinal(base), Self::approximate_level(level));
        least_enough_near((target - base) / self, Self::SATURATED_COUNT, |count| {
            level == 0 || base + product(self, count) >= target
        })
    }

    #[inline]
    fn units_under(self, base: i128, level: Ordinal) -> Ordinal {
        let (base, limit) = (of_signed_ordinal(base), Self::approximate_level(level));
        let too_many = least_enough_near((limit - base) / self, u64::MAX, |count| {
            base + product(self, count) > limit
        });
        too_many.saturating_sub(1).into()
    }

    #[inline]
    fn approximate(self) -> f64 {
        self
    }

    #[inline]
    fn approximate_level(level: Ordinal) -> f64 {
        f64::from_bits(level.min(Self::END_ORDINAL) as u64)
    }

    #[inline]
    fn level_near(estimate: f64) -> Ordinal {
        if estimate > 0.0 { estimate.ordinal() } else { 0 }
    }
}

#[inline(always)]
fn product(rate: f64, count: u64) -> f64 {
    if count <= 1 << f64::MANTISSA_DIGITS {
        rate * count as i64 as f64
    } else {
        product_rounded_once(rate, count)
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
fn of_signed_ordinal(ordinal: i128) -> f64 {
    f64::from_bits(ordinal.unsigned_abs() as u64 | u64::from(ordinal < 0) << 63)
}

/// As `least_enough`, with no loop where the answer is the count just above `estimate`.
#[inline(always)]
fn least_enough_near(estimate: f64, most: u64, enough: impl Fn(u64) -> bool) -> u64 {
    let below = lesser(greater(estimate, 0.0), SMALL_QUOTIENT) as i64 as u64;
    if !enough(below) && enough(below + 1) {
        below + 1
    } else {
        least_enough(estimate, most, enough)
    }
}
