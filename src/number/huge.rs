//! Numbers of kits beyond 64 bits, as ordinals. With doubles they reach 2^2098.
//!
//! Up to 2^112 the ordinal is the number itself. Beyond that it has the leading 112 bits under an
//! exponent, as a double's bits do. No two items' kits are confused by this: each is a quotient of a
//! 54-bit number by a 53-bit one, rounded down, and two such quotients that differ do so by more than
//! 2^-107 of their size.

use super::accumulator::{Accumulator, LEAST, decompose};
use super::arithmetic::{Cost, Ordinal};

/// Proved: more than the 107 bits that tell two quotients apart, and with the exponent fewer than 127.
const LEADING_BITS: usize = 112;

/// The ordinal of a number that an accumulator holds in its least units.
pub fn ordinal(number: &Accumulator) -> Ordinal {
    let (digits, shift) = number.leading(LEADING_BITS);
    ((shift as Ordinal) << (LEADING_BITS - 1)) + digits
}

/// The ordinal of a whole double.
pub fn ordinal_of_double(whole: f64) -> Ordinal {
    if whole < (1u128 << LEADING_BITS) as f64 {
        return whole as Ordinal;
    }
    let ((digits, shift), (_, unit_shift)) = (decompose(whole), decompose(1.0 / f64::EPSILON));
    let mut number = Accumulator::of(LEAST, digits);
    number.scale_up(shift - unit_shift);
    ordinal(&number)
}

/// `rate` times the least number that has this `ordinal`, rounded once.
#[cold]
pub fn product(rate: f64, ordinal: Ordinal) -> f64 {
    let shift = (ordinal >> (LEADING_BITS - 1)).saturating_sub(1);
    let (mut product, (rate_digits, rate_shift)) = (Accumulator::default(), decompose(rate));
    product.add_units(ordinal - (shift << (LEADING_BITS - 1)), LEAST);
    product.multiply(rate_digits);
    product.scale_up(rate_shift + shift as usize);
    product.approximate()
}
