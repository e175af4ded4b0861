//! Kulisch's long accumulator: a fixed-point number wide enough for any sum of doubles times counts.
//! Nothing is rounded until the sum is read.

use std::cmp::Ordering;

use super::arithmetic::{Cost, Rounded};

/// Proved: 2,098 bits span the doubles; 64 more hold a count, and 64 the number of terms.
const LIMBS: usize = 35;
pub(super) const FRACTION_BITS: usize = 52;
/// The place of the bit that is worth 1.
const UNIT_BIT: usize = 1074;
/// The least unit of an accumulator, in which it can also hold a whole number of any size.
pub(super) const LEAST: f64 = f64::from_bits(1);

/// A whole number of the least subnormal, 2^-1074, in little-endian limbs.
#[derive(Clone, Copy, Debug)]
pub struct Accumulator {
    limbs: [u64; LIMBS],
    /// The limbs from here on are zero.
    used: usize,
}

/// The magnitude of a finite double is `significand << shift` least subnormals.
#[inline]
pub fn decompose(double: f64) -> (u64, usize) {
    let bits = double.abs().to_bits();
    let shift = (bits >> FRACTION_BITS).saturating_sub(1);
    (bits - (shift << FRACTION_BITS), shift as usize)
}

/// `price * count` as three limbs, and the place of the first.
#[inline]
fn product(price: f64, count: u64) -> ([u64; 3], usize) {
    let (significand, shift) = decompose(price);
    let product = u128::from(significand) * u128::from(count);
    let low = product << (shift % 64);
    let high = (product >> 64) << (shift % 64) >> 64;
    ([low as u64, (low >> 64) as u64, high as u64], shift / 64)
}

impl Accumulator {
    /// Adds or subtracts `term` from limb `at` on, and passes the carry or borrow along.
    #[inline]
    fn combine(&mut self, term: &[u64], mut at: usize, operation: fn(u64, u64) -> (u64, bool)) {
        let mut carry = false;
        for &part in term {
            let (partial, first) = operation(self.limbs[at], part);
            let (total, second) = operation(partial, carry.into());
            (self.limbs[at], carry) = (total, first | second);
            at += 1;
        }
        while carry {
            (self.limbs[at], carry) = operation(self.limbs[at], 1);
            at += 1;
        }
        self.used = self.used.max(at);
    }
}

impl Accumulator {
    /// Adds a `count` that a double might not hold, of a `unit` that 2^64 does not make infinite.
    pub fn add_units(&mut self, count: u128, unit: f64) {
        self.add(unit, count as u64);
        self.add(unit * (1u128 << 64) as f64, (count >> 64) as u64);
    }

    pub fn multiply(&mut self, factor: u64) {
        let mut carry = 0;
        for limb in &mut self.limbs[..self.used] {
            let product = u128::from(*limb) * u128::from(factor) + carry;
            (*limb, carry) = (product as u64, product >> 64);
        }
        if carry > 0 {
            self.combine(&[carry as u64], self.used, u64::overflowing_add);
        }
    }

    /// Multiplies by `2^bits`, but stops once the sum is above every double.
    pub fn scale_up(&mut self, mut bits: usize) {
        while bits > 0 && self.rounded().downward < f64::INFINITY.to_bits() {
            let step = bits.min(u64::BITS as usize - 1);
            self.multiply(1 << step);
            bits -= step;
        }
    }

    /// Rounds down, and says whether that lost anything.
    pub fn divide(&mut self, divisor: u64) -> bool {
        let mut remainder = 0;
        for limb in self.limbs[..self.used].iter_mut().rev() {
            let dividend = remainder << 64 | u128::from(*limb);
            *limb = (dividend / u128::from(divisor)) as u64;
            remainder = dividend - u128::from(*limb) * u128::from(divisor);
        }
        remainder != 0
    }

    /// Rounds down to a whole number, and says whether that lost anything.
    pub fn truncate(&mut self) -> bool {
        let before = *self;
        self.limbs[..UNIT_BIT / 64].fill(0);
        self.limbs[UNIT_BIT / 64] &= u64::MAX << (UNIT_BIT % 64);
        *self != before
    }

    /// Its first `bits` bits, at most 128, or all if it has fewer; and how many follow those.
    pub fn leading(&self, bits: usize) -> (u128, usize) {
        let top = self.limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0);
        let length = 64 * (top + 1) - self.limbs[top].leading_zeros() as usize;
        let shift = length.saturating_sub(bits);
        let limb = |k: usize| u128::from(*self.limbs.get(shift / 64 + k).unwrap_or(&0));
        let low = (limb(0) | limb(1) << 64) >> (shift % 64);
        (low | limb(2) << 64 << (64 - shift % 64), shift)
    }

    /// The low 64 bits of the whole part.
    pub fn low_whole(&self) -> u64 {
        let [low, high] = [0, 1].map(|k| u128::from(self.limbs[UNIT_BIT / 64 + k]));
        ((low | high << 64) >> (UNIT_BIT % 64)) as u64
    }
}

impl Default for Accumulator {
    #[inline]
    fn default() -> Self {
        Self { limbs: [0; LIMBS], used: 0 }
    }
}

impl Cost<f64> for Accumulator {
    #[inline]
    fn add(&mut self, price: f64, count: u64) {
        let (term, at) = product(price, count);
        self.combine(&term, at, u64::overflowing_add);
    }

    #[inline(never)]
    fn remove(&mut self, price: f64, count: u64) {
        let (term, at) = product(price, count);
        self.combine(&term, at, u64::overflowing_sub);
    }

    #[inline(never)]
    fn merge(&mut self, other: &Self) {
        self.combine(&other.limbs[..other.used], 0, u64::overflowing_add);
    }

    #[inline(never)]
    fn subtract(&mut self, other: &Self) {
        self.combine(&other.limbs[..other.used], 0, u64::overflowing_sub);
    }

    /// The positive parts go first, so that the sum never dips below zero.
    #[inline(never)]
    fn add_parts(&mut self, parts: &[f64]) {
        parts.iter().filter(|&&part| part > 0.0).for_each(|&part| self.add(part, 1));
        parts.iter().filter(|&&part| part < 0.0).for_each(|&part| self.remove(part, 1));
    }

    #[inline(never)]
    fn rounded(&self) -> Rounded {
        let Some(top) = self.limbs[..self.used].iter().rposition(|&limb| limb != 0) else {
            return Rounded::exactly(0);
        };
        let length = 64 * (top + 1) - self.limbs[top].leading_zeros() as usize;
        let shift = length.saturating_sub(FRACTION_BITS + 1);
        if shift == 0 {
            return Rounded::exactly(self.limbs[0]);
        }
        // Two limbs hold the 53 bits that stay and the bit worth half of the last.
        let (at, half_bit) = ((shift - 1) / 64, (shift - 1) % 64);
        let pair = u128::from(self.limbs[at]) | u128::from(self.limbs[at + 1]) << 64;
        let kept = (pair >> (half_bit + 1)) as u64;
        let half = pair >> half_bit & 1 == 1;
        let more = self.limbs[at] & ((1 << half_bit) - 1) != 0
            || self.limbs[..at].iter().fold(0, |bits, limb| bits | limb) != 0;
        let ordinal = |up: bool| {
            (((shift as u64) << FRACTION_BITS) + kept + u64::from(up)).min(f64::INFINITY.to_bits())
        };
        let nearest = ordinal(half & (more | (kept & 1 == 1)));
        Rounded { downward: ordinal(false), nearest, upward: ordinal(half | more) }
    }

    fn approximate(&self) -> f64 {
        f64::from_bits(self.rounded().nearest)
    }
}

impl Ord for Accumulator {
    #[inline(never)]
    fn cmp(&self, other: &Self) -> Ordering {
        let used = self.used.max(other.used);
        let [ours, theirs] = [self, other].map(|wide| wide.limbs[..used].iter().rev());
        ours.cmp(theirs)
    }
}

impl PartialOrd for Accumulator {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Accumulator {
    fn eq(&self, other: &Self) -> bool {
        self.limbs == other.limbs
    }
}

impl Eq for Accumulator {}
