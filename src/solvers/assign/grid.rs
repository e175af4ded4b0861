//! Weights as whole sizes.
//!
//! Every proof rests on one fact: a job's size times the grid's unit is at most its weight. So a load in
//! sizes never overstates the true one, and what cannot be packed in sizes cannot be in weights. The
//! coarser the grid, the further a bound is rounded up.

use std::collections::TryReserveError;

use super::packing::{Size, Sizes};
use crate::number::{FixedPoint, Number, Ordinal, decompose};

/// Doubles add up to less than 2^this in fixed point, which leaves room for signed sums of loads.
const TOTAL_BITS: usize = 120;
/// A weight passes for a decimal if it is within this share of one: a few roundings.
const DECIMAL_ERROR: f64 = 4.0 * f64::EPSILON;
/// With more digits than this, about 14, too many doubles would pass for decimals.
const MAX_DIGITS: f64 = (1u64 << 46) as f64;
/// The greatest power of ten that is a double.
const MAX_SCALE: f64 = 1e22;

pub struct Grid {
    pub sizes: Sizes,
    fixed: FixedPoint,
    /// In the units of `fixed`.
    unit: u128,
}

impl Grid {
    /// The grid of falling `weights` as they are. It is exact, unless doubles span more than about 2^50.
    pub fn binary<T: Number>(weights: &[T]) -> Result<Self, TryReserveError> {
        let lightest = weights.iter().rfind(|weight| weight.ordinal() > 0);
        let last_place = lightest.map_or(0, |weight| decompose(weight.approximate()).1);
        let fixed = FixedPoint { shift: finest_shift(weights).max(last_place) };
        let (sizes, unit) = in_lowest_terms(weights.iter().map(|&weight| floor(fixed, weight)))?;
        Ok(Self { sizes, fixed, unit })
    }

    /// The grid of falling `weights` as they were typed, if they are doubles that look like decimals.
    /// Rounded arithmetic guesses the sizes, and the unit is then made small enough for each of them.
    pub fn decimal<T: Number>(weights: &[T]) -> Result<Option<Self>, TryReserveError> {
        let Some(scale) = decimal_scale(weights) else { return Ok(None) };
        let guess = |weight: &T| nearest_whole(weight.approximate() * scale) as Size;
        let (sizes, _) = in_lowest_terms(weights.iter().map(guess))?;
        let fixed = FixedPoint { shift: finest_shift(weights) };
        let mut unit = floor(fixed, weights[0]) / sizes.get(0).max(1);
        for (rank, &weight) in weights.iter().enumerate() {
            if sizes.get(rank) * unit > floor(fixed, weight) {
                unit = floor(fixed, weight) / sizes.get(rank);
            }
        }
        Ok(Some(Self { sizes, fixed, unit }))
    }

    /// The ordinal of the least load that jobs can have whose sizes add up to `size`.
    #[inline]
    pub fn least_load<T: Number>(&self, size: Size) -> Ordinal {
        let units = size * self.unit;
        if T::IS_INTEGER { units } else { self.fixed.nearest(units).to_bits().into() }
    }
}

/// The lowest shift of a fixed point in which falling `weights` add up within `TOTAL_BITS`.
fn finest_shift<T: Number>(weights: &[T]) -> usize {
    let sum_bits = (f64::MANTISSA_DIGITS + weights.len().ilog2() + 1) as usize;
    (decompose(weights[0].approximate()).1 + sum_bits).saturating_sub(TOTAL_BITS)
}

/// A weight in fixed point, rounded down.
fn floor<T: Number>(fixed: FixedPoint, weight: T) -> u128 {
    let (digits, shift) = decompose(weight.approximate());
    if T::IS_INTEGER || shift >= fixed.shift {
        fixed.units(weight)
    } else {
        digits.unbounded_shr((fixed.shift - shift) as u32).into()
    }
}

/// The sizes over their greatest common divisor, and that divisor.
fn in_lowest_terms(
    sizes: impl ExactSizeIterator<Item = Size> + Clone,
) -> Result<(Sizes, Size), TryReserveError> {
    let mut divisor = 0;
    for mut size in sizes.clone() {
        while divisor != 0 {
            (size, divisor) = (divisor, size % divisor);
        }
        divisor = size;
        if divisor == 1 {
            return Ok((Sizes::new(sizes)?, 1));
        }
    }
    Ok((Sizes::new(sizes.map(|size| size / divisor.max(1)))?, divisor))
}

/// The least power of ten that makes all the falling `weights` nearly whole.
fn decimal_scale<T: Number>(weights: &[T]) -> Option<f64> {
    let is_short = |scale| scale <= MAX_SCALE && weights[0].approximate() * scale <= MAX_DIGITS;
    let is_whole =
        |value: f64| (value - nearest_whole(value) as f64).abs() <= value * DECIMAL_ERROR;
    let mut scale = Some(1.0).filter(|&scale| !T::IS_INTEGER && is_short(scale))?;
    for weight in weights {
        while !is_whole(weight.approximate() * scale) {
            scale = Some(scale * 10.0).filter(|&scale| is_short(scale))?;
        }
    }
    Some(scale)
}

fn nearest_whole(value: f64) -> i64 {
    (value + 0.5) as i64
}
