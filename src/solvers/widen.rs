//! Single precision as it was typed.

use std::io::Write;

use crate::data::Error;

/// The decimals of up to this many digits all read as different normal `f32`s.
const DIGITS: i32 = f32::DIGITS as i32;

/// The powers of ten that a double holds exactly.
const POWERS: [f64; 23] = {
    let (mut powers, mut k) = ([1.0; 23], 1);
    while k < powers.len() {
        powers[k] = powers[k - 1] * 10.0;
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
pub fn as_typed(single: f32) -> Option<f64> {
    if !single.is_normal() {
        return None;
    }
    let magnitude = f64::from(single.abs());
    // 1233 / 4096 is log10(2), so this leaves six or seven digits before the point.
    let binary_exponent = (magnitude.to_bits() >> 52) as i32 - 1023;
    let mut exponent = ((binary_exponent * 1233) >> 12) + 1 - DIGITS;
    if scaled(magnitude, -exponent) >= POWERS[DIGITS as usize] {
        exponent += 1;
    }
    let digits = (scaled(magnitude, -exponent) + 0.5) as u32;
    let (decimal, read) = if exponent.unsigned_abs() <= 10 {
        // Both operands fit 24 bits, so rounding twice is as good as rounding once.
        let decimal = scaled(digits.into(), exponent);
        (decimal, decimal as f32)
    } else {
        parsed(digits, exponent)?
    };
    (read == single.abs()).then(|| decimal.copysign(single.into()))
}

/// `value * 10^exponent`, rounded once if that power is among [`POWERS`].
fn scaled(value: f64, exponent: i32) -> f64 {
    let step = exponent.clamp(-22, 22);
    let power = POWERS[step.unsigned_abs() as usize];
    let value = if step < 0 { value / power } else { value * power };
    if step == exponent { value } else { scaled(value, exponent - step) }
}

#[cold]
fn parsed(digits: u32, exponent: i32) -> Option<(f64, f32)> {
    let mut bytes = [b' '; 16];
    write!(&mut bytes[..], "{digits}e{exponent}").ok()?;
    let text = str::from_utf8(&bytes).ok()?.trim_ascii_end();
    Some((text.parse().ok()?, text.parse().ok()?))
}
