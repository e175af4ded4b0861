//! Claims under a divisor method, compared exactly through their squares.

use std::cmp::Ordering;

use super::threshold::NEAR;
use crate::number::{Number, decompose};
use crate::stairs::Method;

/// Room for the twelve factors of a comparison.
const LIMBS: usize = 13;

/// A first divisor is a whole number of parts in this.
pub const MILLION: u64 = 1_000_000;

/// The nearest whole number of millionths to 0, or to a number from 1 to 2. Halves go upward.
#[inline]
pub fn millionths(first_divisor: f64) -> u64 {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let digits = (first_divisor * (1u64 << FRACTION_BITS) as f64) as i64 as u128;
    ((digits * u128::from(MILLION) + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS) as u64
}

/// `digits * 2^exponent / d(held)`.
#[derive(Clone, Copy)]
pub struct Quotient {
    digits: u64,
    exponent: i32,
    held: u64,
    method: Method,
    /// Webster's first divisor in millionths, or 0.
    first: u64,
}

impl Quotient {
    /// `weight` is the ordinal of a positive `T`.
    pub fn new<T: Number>(weight: u64, held: u64, method: Method, first: u64) -> Self {
        let (digits, exponent) = match T::IS_INTEGER {
            true => (weight, 0),
            false => decompose(f64::from_bits(weight)),
        };
        let unused = digits.leading_zeros();
        Self {
            digits: digits << unused,
            exponent: exponent as i32 - unused as i32,
            held,
            method,
            first,
        }
    }

    pub fn is_near(&self, other: &Self) -> bool {
        let is_at_least = |one: &Self, other: &Self| one.compare(NEAR, other, NEAR - 1).is_ge();
        self.is_same(other) || (is_at_least(self, other) && is_at_least(other, self))
    }

    fn is_same(&self, other: &Self) -> bool {
        (self.digits, self.exponent, self.held) == (other.digits, other.exponent, other.held)
    }

    /// The factors above and below the line in `d` squared. Where `d` is 0, they are those of 1.
    fn squared_divisor(&self) -> ([u64; 4], [u64; 2]) {
        let k = self.held;
        match self.method {
            _ if self.is_first() => ([1; 4], [1; 2]),
            Method::Adams => ([k, k, 1, 1], [1; 2]),
            Method::Dean => ([2 * k, 2 * k, k + 1, k + 1], [2 * k + 1; 2]),
            Method::Hill => ([k, k + 1, 1, 1], [1; 2]),
            Method::Webster if k == 0 && self.first > 0 => {
                ([self.first, self.first, 1, 1], [2 * MILLION; 2])
            }
            Method::Webster => ([2 * k + 1, 2 * k + 1, 1, 1], [2; 2]),
            Method::DHondt => ([k + 1, k + 1, 1, 1], [1; 2]),
        }
    }

    /// Whether `d` is 0.
    fn is_first(&self) -> bool {
        self.held == 0 && self.method.starts_at_zero()
    }

    /// Compares this claim times `factor` with the other times its own.
    fn compare(&self, factor: u64, other: &Self, other_factor: u64) -> Ordering {
        let gap = self.exponent - other.exponent;
        // No divisors are 2^50 apart.
        if self.is_first() != other.is_first() || gap.abs() > 52 {
            return self.is_first().cmp(&other.is_first()).then(gap.cmp(&0));
        }
        let side = |one: &Self, factor: u64, other: &Self, shift: i32| {
            let shift = 1 << shift.max(0);
            let weight = [one.digits, one.digits, factor, factor, shift, shift];
            product(
                weight.into_iter().chain(one.squared_divisor().1).chain(other.squared_divisor().0),
            )
        };
        let (ours, theirs) =
            (side(self, factor, other, gap), side(other, other_factor, self, -gap));
        ours.iter().rev().cmp(theirs.iter().rev())
    }
}

/// In little-endian limbs.
fn product(factors: impl Iterator<Item = u64>) -> [u64; LIMBS] {
    let mut limbs = [0u64; LIMBS];
    limbs[0] = 1;
    for (used, factor) in factors.filter(|&factor| factor != 1).enumerate() {
        let mut carry = 0;
        for limb in &mut limbs[..used + 2] {
            let product = u128::from(*limb) * u128::from(factor) + carry;
            (*limb, carry) = (product as u64, product >> 64);
        }
    }
    limbs
}

impl Ord for Quotient {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.held == other.held {
            (self.exponent, self.digits).cmp(&(other.exponent, other.digits))
        } else {
            self.compare(1, other, 1)
        }
    }
}

impl PartialOrd for Quotient {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Quotient {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Quotient {}
