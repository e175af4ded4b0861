//! The arithmetic of `f64`. A value is a product rounded once, and a cost is an exact sum.

use super::accumulator::{Accumulator, LEAST, decompose};
use super::arithmetic::{Arithmetic, Cost, Number, Ordinal};
use super::count::{Count, least_enough};
use super::huge;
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
    fn units(self, level: Ordinal) -> Count {
        let target = Self::approximate_level(level);
        let quotient = target / self;
        if quotient < SMALL_QUOTIENT {
            let nearest = (quotient + ROUNDER) - ROUNDER;
            Count::Exactly(nearest as i64 as u64 + u64::from(self * nearest < target))
        } else {
            let estimate = target.min(f64::MAX) / self;
            Count::least(estimate, |count| self.value(count) >= target.ordinal())
        }
    }

    #[inline]
    fn value_over(self, base: i128, count: u64) -> Ordinal {
        Self::level_near(of_signed_ordinal(base) + product(self, count))
    }

    #[inline]
    fn units_over(self, base: i128, level: Ordinal) -> Count {
        let (base, target) = (of_signed_ordinal(base), Self::approximate_level(level));
        let counted = least_enough_near((target - base) / self, Self::SATURATED_COUNT, |count| {
            level == 0 || base + product(self, count) >= target
        });
        Count::below(Self::SATURATED_COUNT, counted)
    }

    #[inline]
    fn units_under(self, base: i128, level: Ordinal) -> Ordinal {
        let (base, limit) = (of_signed_ordinal(base), Self::approximate_level(level));
        let too_many = least_enough_near((limit - base) / self, u64::MAX, |count| {
            base + product(self, count) > limit
        });
        match Count::below(u64::MAX, too_many) {
            Count::Exactly(too_many) => too_many.saturating_sub(1).into(),
            Count::Countless => huge::ordinal(&countless_units(self, base, level + 1)),
        }
    }

    fn value_of_huge(self, base: i128, count: Ordinal) -> Ordinal {
        Self::level_near(of_signed_ordinal(base) + huge::product(self, count))
    }

    #[cold]
    fn countless_cost(self, base: f64, level: Ordinal, price: f64) -> Accumulator {
        let (mut cost, (price_digits, price_shift)) =
            (countless_units(self, base, level), decompose(price));
        cost.multiply(price_digits);
        cost.scale_up(price_shift);
        cost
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

/// The most units whose value on top of `base` is below `level`, where that is beyond 2^53.
#[cold]
fn countless_units(rate: f64, base: f64, level: Ordinal) -> Accumulator {
    let target = f64::approximate_level(level);
    let reaches = |bits| base + f64::from_bits(bits) >= target;
    let too_much = least_enough((target - base).to_bits() as f64, target.to_bits(), reaches);
    let ((digits, shift), (rate_digits, rate_shift)) =
        (decompose(f64::from_bits(too_much - 1)), decompose(rate));

    // A product rounds to `too_much` from halfway below it, and right there if that is the even one.
    let mut units = Accumulator::of(LEAST, 2 * digits + 1);
    units.scale_up(shift - 1 - rate_shift);
    units.remove(LEAST, digits % 2);
    units.divide(rate_digits);
    units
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
