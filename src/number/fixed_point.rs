//! Weights as whole numbers of 128 bits. Where their range allows, that is much faster than the long
//! accumulator, and as exact.

use super::accumulator::{FRACTION_BITS, decompose};
use super::arithmetic::Number;
use crate::host::vectors::{Vectors, on_vectors};

/// The ordinals of the least positive weight and of the greatest.
#[derive(Clone, Copy)]
pub struct Extremes {
    pub least: u64,
    pub greatest: u64,
}

impl Extremes {
    /// Or the index of the first weight that is negative or not finite.
    pub fn of<T: Number>(weight: &[T]) -> Result<Self, usize> {
        on_vectors!(Vectors::widest(), _simd => Self::if_valid(weight))
            .ok_or_else(|| weight.iter().take_while(|weight| weight.is_amount()).count())
    }

    #[inline(always)]
    fn if_valid<T: Number>(weight: &[T]) -> Option<Self> {
        let (mut are_valid, mut below_least, mut greatest) = (true, u64::MAX, 0);
        for &weight in weight {
            are_valid &= weight.is_amount();
            greatest = greatest.max(weight.ordinal() as u64);
            if !T::IS_INTEGER {
                below_least = below_least.min((weight.ordinal() as u64).wrapping_sub(1));
            }
        }
        are_valid.then_some(Self { least: below_least.wrapping_add(1), greatest })
    }
}

/// Counts in units: of 1 for integers, and of `2^shift` least subnormals for doubles.
#[derive(Clone, Copy)]
pub struct FixedPoint {
    pub shift: usize,
}

impl FixedPoint {
    /// One in which any `count` weights within these extremes add up to less than 2^127.
    #[inline]
    pub fn covering<T: Number>(extremes: Extremes, count: usize) -> Option<Self> {
        let [shift, top_shift] =
            [extremes.least, extremes.greatest].map(|ordinal| decompose(f64::from_bits(ordinal)).1);
        let bits = || top_shift - shift + (f64::MANTISSA_DIGITS + count.ilog2() + 1) as usize;
        (T::IS_INTEGER || bits() < u128::BITS as usize).then_some(Self { shift })
    }

    #[inline(always)]
    pub fn units<T: Number>(self, weight: T) -> u128 {
        if T::IS_INTEGER {
            return weight.ordinal();
        }
        // Only 0 has a lower shift, and it has no digits.
        let (digits, shift) = decompose(weight.approximate());
        u128::from(digits).wrapping_shl(shift.wrapping_sub(self.shift) as u32)
    }

    /// The double nearest to this many `units`.
    #[inline]
    pub fn nearest(self, units: u128) -> f64 {
        // Converting all 128 bits is a library call. One bit can stand for all those that are dropped.
        let dropped = (u128::BITS - units.leading_zeros()).saturating_sub(i64::BITS - 1);
        let head = (units >> dropped) as i64 | i64::from(units.trailing_zeros() < dropped);
        let power_of_two = |exponent: usize| f64::from_bits((exponent as u64) << FRACTION_BITS);
        let unit = match self.shift.checked_sub(FRACTION_BITS) {
            Some(exponent) => power_of_two(exponent + 1),
            None => f64::from_bits(1 << self.shift),
        };
        // Only the conversion rounds: a sum that ends up subnormal has few enough digits.
        head as f64 * power_of_two(f64::MAX_EXP as usize - 1 + dropped as usize) * unit
    }
}
