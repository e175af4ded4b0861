//! Single precision as it was typed.

use std::hint::select_unpredictable;

use crate::data::Error;
use crate::number::lanes::ROUNDER;

/// The decimals of up to this many digits all read as different normal `f32`s.
const DIGITS: i32 = f32::DIGITS as i32;
/// The `f32`s are such digits times the powers of ten from this one on.
const LEAST_EXPONENT: i32 = -44;
const EXPONENTS: usize = 79;
/// The bits of a power that are worked out, and those that multiply six digits without rounding.
const POWER_BITS: u32 = 107;
const HEAD_BITS: u32 = 33;

/// A power of ten, as `head + tail`. A test of every six digits and exponent shows that the sum of their
/// products rounds as the decimal does, to a double and on to an `f32`.
#[derive(Clone, Copy)]
struct Power {
    head: f64,
    tail: f64,
    /// About its inverse.
    inverse: f64,
}

impl Power {
    const fn new(exponent: i32) -> Self {
        // 10^e is 5^e 2^e. Long division gives the bits of 5^e, whatever the sign of e.
        let fives = 5u128.pow(exponent.unsigned_abs());
        let (mut bits, mut rest, divisor) =
            if exponent < 0 { (0, 1, fives) } else { (fives, 0, 1) };
        let mut twos = exponent;
        while bits >> (POWER_BITS - 1) == 0 {
            (bits, rest, twos) = (2 * bits + 2 * rest / divisor, 2 * rest % divisor, twos - 1);
        }
        let scale =
            f64::from_bits(((twos + f64::MAX_EXP - 1) as u64) << (f64::MANTISSA_DIGITS - 1));
        let tail = bits % (1 << (POWER_BITS - HEAD_BITS));
        Self {
            head: (bits - tail) as f64 * scale,
            tail: tail as f64 * scale,
            inverse: 1.0 / (bits as f64 * scale),
        }
    }
}

static POWERS: [Power; EXPONENTS] = {
    let (mut powers, mut k) = ([Power::new(0); EXPONENTS], 0);
    while k < EXPONENTS {
        powers[k] = Power::new(LEAST_EXPONENT + k as i32);
        k += 1;
    }
    powers
};

/// Widens single precision to the doubles that were meant: 0.1 stays a tenth.
///
/// `to[i]` is the double nearest to the decimal of at most 6 significant digits that reads as
/// `from[i]`. Where there is none, or `from[i]` is not normal, it is `from[i]` exactly.
///
/// # Errors
///
/// [`Error::BadSize`] if the lengths differ.
///
/// ```
/// let mut prices = [0.0; 2];
/// bottleneck::widen(&[0.1, 1.0 / 3.0], &mut prices)?;
/// assert_eq!(prices, [0.1, f64::from(1.0f32 / 3.0)]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn widen(from: &[f32], to: &mut [f64]) -> Result<(), Error> {
    if from.len() != to.len() {
        return Err(Error::BadSize);
    }
    for (wide, &single) in to.iter_mut().zip(from) {
        let decimal = nearest_decimal(single);
        *wide = select_unpredictable(reads_as(decimal, single), decimal, single.into());
    }
    Ok(())
}

/// The short decimal that reads as `single`, if there is one.
#[inline]
pub fn as_typed(single: f32) -> Option<f64> {
    Some(nearest_decimal(single)).filter(|&decimal| reads_as(decimal, single))
}

#[inline]
fn reads_as(decimal: f64, single: f32) -> bool {
    (decimal as f32 == single) & single.is_normal()
}

/// A normal `single` rounded to six digits. Any other gives some number.
#[inline]
fn nearest_decimal(single: f32) -> f64 {
    let biased = (single.abs().to_bits() >> (f32::MANTISSA_DIGITS - 1)) as i32;
    // 1233 / 4096 is log10(2), so this power leaves six or seven digits before the point.
    let exponent = (((biased - (f32::MAX_EXP - 1)) * 1233) >> 12) + 1 - DIGITS;
    let (wide, place) = (f64::from(single), (exponent - LEAST_EXPONENT) as usize);
    let has_seven = wide.abs() * POWERS[place].inverse >= 10i32.pow(f32::DIGITS).into();
    let power = &POWERS[place + usize::from(has_seven)];
    let digits = (wide * power.inverse + ROUNDER) - ROUNDER;
    digits * power.head + digits * power.tail
}
