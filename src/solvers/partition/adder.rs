//! Three ways to add weights exactly: in 64 bits, in 128 bits, and in the long accumulator.
//!
//! The first two are used only where twice the total weight fits, so no sum of two runs overflows.

use crate::number::{
    Accumulator, Arithmetic, Cost, Extremes, FixedPoint, Number, Ordinal, decompose,
};

/// A bound on a sum.
#[derive(Clone, Copy)]
pub enum Limit {
    /// The sum, rounded to nearest, has at most this ordinal.
    Rounded(Ordinal),
    /// The sum itself is at most the value of this ordinal.
    Exact(Ordinal),
    None,
}

pub trait Adder<T>: Copy {
    type Sum: Copy + Default + Ord;
    /// Tuned: the least items for each stored sum.
    const LEAST_STRIDE: usize;

    fn add(self, sum: &mut Self::Sum, weight: T);
    fn remove(self, sum: &mut Self::Sum, weight: T);
    fn plus(first: Self::Sum, second: &Self::Sum) -> Self::Sum;
    /// `second` is no greater.
    fn minus(first: Self::Sum, second: &Self::Sum) -> Self::Sum;
    /// About this share of a sum, from 0 to 1. It is the same on every platform.
    fn share(sum: Self::Sum, share: f64) -> Self::Sum;
    /// The ordinal of the nearest `T`. An integer's may be beyond the type.
    fn nearest(self, sum: &Self::Sum) -> Ordinal;
    /// The greatest sum within `limit`, or `None` if every sum is.
    fn most(self, limit: Limit) -> Option<Self::Sum>;
}

/// For integers whose total fits their type. It halves the heap, and with 6 to 24 items a machine it is 1.2
/// to 1.4 times as fast as 128 bits.
#[derive(Clone, Copy)]
pub struct ShortSums;

impl ShortSums {
    /// Whether it holds any `count` integers within these extremes.
    pub fn hold(extremes: Extremes, count: usize) -> bool {
        u128::from(extremes.greatest) * (count as u128) < i64::END_ORDINAL
    }
}

impl<T: Number> Adder<T> for ShortSums {
    type Sum = u64;
    const LEAST_STRIDE: usize = 1;

    #[inline(always)]
    fn add(self, sum: &mut u64, weight: T) {
        *sum += weight.ordinal() as u64;
    }

    #[inline(always)]
    fn remove(self, sum: &mut u64, weight: T) {
        *sum -= weight.ordinal() as u64;
    }

    #[inline(always)]
    fn plus(first: u64, second: &u64) -> u64 {
        first + second
    }

    #[inline(always)]
    fn minus(first: u64, second: &u64) -> u64 {
        first - second
    }

    #[inline(always)]
    fn share(sum: u64, share: f64) -> u64 {
        ((sum as i64 as f64 * share + 0.5) as i64 as u64).min(sum)
    }

    #[inline(always)]
    fn nearest(self, &sum: &u64) -> Ordinal {
        sum.into()
    }

    #[inline(always)]
    fn most(self, limit: Limit) -> Option<u64> {
        let (Limit::Rounded(ordinal) | Limit::Exact(ordinal)) = limit else { return None };
        ordinal.try_into().ok()
    }
}

impl<T: Number> Adder<T> for FixedPoint {
    type Sum = u128;
    const LEAST_STRIDE: usize = 1;

    #[inline(always)]
    fn add(self, sum: &mut u128, weight: T) {
        *sum += self.units(weight);
    }

    #[inline(always)]
    fn remove(self, sum: &mut u128, weight: T) {
        *sum -= self.units(weight);
    }

    fn plus(first: u128, second: &u128) -> u128 {
        first + second
    }

    fn minus(first: u128, second: &u128) -> u128 {
        first - second
    }

    fn share(sum: u128, share: f64) -> u128 {
        i64::level_near(i64::approximate_level(sum) * share + 0.5).min(sum)
    }

    #[inline]
    fn nearest(self, &sum: &u128) -> Ordinal {
        if T::IS_INTEGER { sum } else { FixedPoint::nearest(self, sum).to_bits().into() }
    }

    #[inline]
    fn most(self, limit: Limit) -> Option<u128> {
        let (Limit::Rounded(ordinal) | Limit::Exact(ordinal)) = limit else { return None };
        if T::IS_INTEGER {
            return Some(ordinal);
        }
        // In halves of the limit's last place. A sum halfway to the next double rounds to the even one.
        let (digits, shift) = decompose(f64::from_bits(ordinal as u64));
        let is_rounded = matches!(limit, Limit::Rounded(_));
        let halves = u128::from(2 * digits + u64::from(is_rounded));
        match shift.checked_sub(self.shift + 1) {
            Some(up) => (up < halves.leading_zeros() as usize)
                .then(|| (halves << up) - u128::from(is_rounded && digits % 2 == 1)),
            None => Some(halves.checked_shr((self.shift + 1 - shift) as u32).unwrap_or(0)),
        }
    }
}

/// For doubles of any range.
#[derive(Clone, Copy)]
pub struct LongSums;

impl<T: Number> Adder<T> for LongSums {
    type Sum = Accumulator;
    const LEAST_STRIDE: usize = 32;

    fn add(self, sum: &mut Accumulator, weight: T) {
        sum.add(weight.approximate(), 1);
    }

    fn remove(self, sum: &mut Accumulator, weight: T) {
        sum.remove(weight.approximate(), 1);
    }

    fn plus(mut first: Accumulator, second: &Accumulator) -> Accumulator {
        first.merge(second);
        first
    }

    fn minus(mut first: Accumulator, second: &Accumulator) -> Accumulator {
        first.subtract(second);
        first
    }

    fn share(mut sum: Accumulator, share: f64) -> Accumulator {
        const PARTS: u64 = 1 << f64::MANTISSA_DIGITS;
        sum.multiply((share * PARTS as f64) as u64);
        sum.divide(PARTS);
        sum
    }

    fn nearest(self, sum: &Accumulator) -> Ordinal {
        sum.rounded().nearest.into()
    }

    fn most(self, limit: Limit) -> Option<Accumulator> {
        let (Limit::Rounded(ordinal) | Limit::Exact(ordinal)) = limit else { return None };
        let value = f64::from_bits(ordinal as u64);
        let ((digits, shift), mut most) = (decompose(value), Accumulator::of(value, 1));
        if matches!(limit, Limit::Rounded(_)) && shift > 0 {
            most.add(value / digits as f64 / 2.0, 1);
            most.remove(f64::from_bits(1), digits % 2);
        }
        Some(most)
    }
}
