//! Turns a threshold, which is a share of the total, into the least weight that passes it.

use crate::number::{Accumulator, Cost, Number, decompose};

/// Proved (lemmas 8 and 12): unless the call is strict, amounts that differ by at most one part in this
/// count as equal.
pub const NEAR: u64 = 1 << 50;

/// Adds `count` times the weight whose ordinal is given.
#[inline(never)]
pub fn add_weight<T: Number>(sum: &mut Accumulator, ordinal: u64, count: u64) {
    if T::IS_INTEGER {
        sum.add_units(u128::from(ordinal) * u128::from(count), 1.0)
    } else {
        sum.add(f64::from_bits(ordinal), count)
    }
}

pub fn total<T: Number>(weights: impl Iterator<Item = T>) -> Accumulator {
    let mut sum = Accumulator::default();
    if T::IS_INTEGER {
        sum.add_units(weights.map(T::ordinal).sum(), 1.0);
    } else {
        weights.for_each(|weight| sum.add(weight.approximate(), 1));
    }
    sum
}

/// An ordinal that the valid weights which pass are at or above, and the others below.
pub fn least_weight<T: Number>(weight: &[T], threshold: f64, is_strict: bool) -> u64 {
    if threshold == 0.0 {
        return 0;
    }
    // A rounded bar will do if no weight is within its error: a rounding for each weight, and 2^-50.
    let bar = threshold * weight.iter().map(|weight| weight.approximate()).sum::<f64>();
    let error = bar * f64::EPSILON * (weight.len() as f64 + 8.0);
    if error.is_normal()
        && weight
            .iter()
            .fold(true, |is_clear, weight| is_clear & ((weight.approximate() - bar).abs() > error))
    {
        return (T::level_near(bar) + 1).min(T::END_ORDINAL) as u64;
    }

    // The bar in least subnormals, rounded up. The threshold is `digits << shift` of those.
    let ((digits, shift), mut bar) = (decompose(threshold), total(weight.iter().copied()));
    bar.multiply(digits);
    if !is_strict {
        let mut allowance = bar;
        allowance.divide(NEAR);
        bar.subtract(&allowance);
    }
    let (mut halvings, mut is_rounded) =
        (decompose(1.0).1 + f64::MANTISSA_DIGITS as usize - 1 - shift, false);
    while halvings > 0 {
        let step = halvings.min(u64::BITS as usize - 1);
        is_rounded |= bar.divide(1 << step);
        halvings -= step;
    }
    bar.add(f64::from_bits(1), is_rounded.into());
    if !T::IS_INTEGER {
        return bar.rounded().upward;
    }
    let has_fraction = bar.truncate();
    if bar >= Accumulator::of(1.0, T::END_ORDINAL as u64) {
        T::END_ORDINAL as u64
    } else {
        bar.low_whole() + u64::from(has_fraction)
    }
}
