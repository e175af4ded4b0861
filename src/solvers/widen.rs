//! Single precision as it was typed.

use crate::data::Error;

/// The decimals of up to this many digits all read as different normal `f32`s.
const DIGITS: i32 = f32::DIGITS as i32;
/// The normal `f32`s are such digits times the powers of ten from this one on.
const LEAST_EXPONENT: i32 = -44;
const EXPONENTS: usize = 79;
/// Six digits times a number of this many bits fit `u128`.
const POWER_BITS: u32 = 107;

/// A power of ten.
#[derive(Clone, Copy)]
struct Power {
    /// Its first `POWER_BITS` bits. A test of every six digits and exponent shows that they are enough.
    bits: u128,
    /// The worth of bit 64 of those.
    scale: f64,
    /// About its inverse.
    inverse: f64,
}

impl Power {
    const fn new(exponent: i32) -> Self {
        // 10^e is 5^e 2^e. Long division gives the bits of 5^e, whatever the sign of e.
        let fives = 5u128.pow(exponent.unsigned_abs());
        let (mut bits, mut rest, divisor) =
            if exponent < 0 { (0, 1, fives) } else { (fives, 0, 1) };
        let mut twos = exponent + 64;
        while bits >> (POWER_BITS - 1) == 0 {
            (bits, rest, twos) = (2 * bits + 2 * rest / divisor, 2 * rest % divisor, twos - 1);
        }
        let scale =
            f64::from_bits(((twos + f64::MAX_EXP - 1) as u64) << (f64::MANTISSA_DIGITS - 1));
        Self { bits, scale, inverse: (1u128 << 64) as f64 / (bits as f64 * scale) }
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
        *wide = as_typed(single).unwrap_or(single.into());
    }
    Ok(())
}

/// The short decimal that reads as `single`, if there is one.
#[inline]
pub fn as_typed(single: f32) -> Option<f64> {
    let magnitude = f64::from(single.abs());
    // 1233 / 4096 is log10(2), so this power leaves six or seven digits before the point.
    let binary_exponent =
        (magnitude.to_bits() >> (f64::MANTISSA_DIGITS - 1)) as i32 - (f64::MAX_EXP - 1);
    let place = (((binary_exponent * 1233) >> 12) + 1 - DIGITS - LEAST_EXPONENT) as usize;
    let powers = POWERS.get(place..place.wrapping_add(2)).filter(|_| single.is_normal())?;
    let power =
        &powers[usize::from(magnitude * powers[0].inverse >= 10i32.pow(f32::DIGITS).into())];
    let product = u128::from((magnitude * power.inverse + 0.5) as i64 as u64) * power.bits;
    // The last bit stands for all that were dropped, so that each conversion rounds as the whole would.
    let head = (product >> 64) as i64 | i64::from(product as u64 != 0);
    let reads_back = f64::from(head as f32) * power.scale == magnitude;
    reads_back.then_some((head as f64 * power.scale).copysign(single.into()))
}
