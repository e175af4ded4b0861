//! The quota of a method of largest remainders, and its claims `weight - quota * held`.

use std::cmp::Ordering;

use super::threshold::{NEAR, add_weight, total};
use crate::data::Formula;
use crate::number::{Accumulator, Cost, Extremes, FixedPoint, Number};
use crate::search::Margin;
use crate::stairs::{Quotas, Weights};

/// Proved (lemma 8): weights beyond this or its inverse are scaled by `RESCALE`, which is 2^200, so
/// that their sum and its inverse are normal.
const EXTREME: f64 = 1e150;
const RESCALE: f64 = 1.6069380442589903e60;

/// Exactly `numerator / denominator`.
pub struct Quota {
    numerator: Accumulator,
    denominator: u64,
    narrow: Option<Narrow>,
    /// Claims tie if they differ by at most 2^-50 of this.
    tie_scale: f64,
    pub approximate: f64,
}

/// The same in 128 bits, which mostly suffice. It halves the time where many different weights leave the
/// same remainder, as whole ones do under a whole quota.
#[derive(Clone, Copy)]
struct Narrow {
    point: FixedPoint,
    numerator: u128,
    /// The most by which tied claims differ, times the denominator.
    tie_gap: u128,
}

impl Narrow {
    fn numerator<T: Number>(self) -> Accumulator {
        let (mut long, unit) =
            (Accumulator::default(), if T::IS_INTEGER { 1.0 } else { self.point.nearest(1) });
        long.add_units(self.numerator, unit);
        long
    }

    /// By how much the first claim exceeds the other, times the denominator.
    #[inline]
    fn gap<T: Number>(&self, [one, other]: [(u64, u64); 2], denominator: u64) -> Option<i128> {
        let units = |weight: u64| {
            T::from_ordinal(weight.into()).map(|weight| self.point.units(weight) as i128)
        };
        let heavier = (units(one.0)? - units(other.0)?).checked_mul(denominator.into())?;
        heavier.checked_sub(
            i128::try_from(self.numerator)
                .ok()?
                .checked_mul(i128::from(one.1) - i128::from(other.1))?,
        )
    }
}

impl Quota {
    /// With the staircases that it gives the items, and the doubt in their values.
    pub fn new<T: Number>(
        weights: Weights<T>,
        seats: u64,
        formula: Formula,
        is_exact: bool,
    ) -> (Self, Quotas<T>, Margin) {
        let passing = || {
            weights.all.iter().copied().filter(|weight| weight.ordinal() as u64 >= weights.least)
        };
        // The greatest weight passes any threshold that one does, and Droop's quota counts in ones.
        let mut extremes = Extremes::of(weights.all).expect("the weights are valid");
        let greatest = if extremes.greatest < weights.least { 0 } else { extremes.greatest };
        let greatest = T::approximate_level(greatest.into());
        if formula == Formula::Droop {
            let one = T::ONE.ordinal() as u64;
            extremes = Extremes { least: one, greatest: extremes.greatest.max(one) };
        }
        let scale = if greatest > EXTREME {
            1.0 / RESCALE
        } else if greatest < 1.0 / EXTREME {
            RESCALE
        } else {
            1.0
        };
        let mut narrow = FixedPoint::covering::<T>(extremes, weights.all.len() + 1)
            .filter(|_| scale == 1.0)
            .map(|point| Narrow {
                point,
                numerator: passing().map(|weight| point.units(weight)).sum(),
                tie_gap: 0,
            });
        let mut numerator = narrow.map_or_else(|| total(passing()), Narrow::numerator::<T>);
        let scaled_total = if scale == 1.0 {
            numerator.approximate()
        } else {
            total(passing().map(|weight| weight.approximate() * scale)).approximate()
        };

        let (denominator, scaled_quota, approximate);
        if formula == Formula::Hare {
            // With no seats nobody holds one, and any quota orders the claims.
            denominator = seats.max(1);
            scaled_quota = scaled_total / denominator as f64;
            approximate = if seats == 0 { f64::INFINITY } else { scaled_quota / scale };
        } else {
            if let Some(narrow) = &mut narrow {
                let ones = narrow.point.units(T::ONE).trailing_zeros();
                narrow.numerator = ((narrow.numerator >> ones) / u128::from(seats + 1) + 1) << ones;
                numerator = narrow.numerator::<T>();
            } else {
                numerator.divide(seats + 1);
                numerator.truncate();
                numerator.add(1.0, 1);
            }
            (denominator, approximate) = (1, numerator.approximate());
            scaled_quota =
                if scale < 1.0 { scaled_total / (seats + 1) as f64 } else { approximate * scale };
        }
        let per_weight = if greatest > 0.0 { 1.0 / scaled_quota } else { 0.0 };
        // The 1 keeps every value clear of 0.
        let greatest_share = greatest * scale * per_weight + 1.0;
        // Lemma 8.
        let doubt = Margin {
            ordinals: 0,
            amount: f64::EPSILON * (11.0 * greatest_share + seats as f64 + 2.0),
        };
        let tie_scale = if is_exact || formula == Formula::Droop { 0.0 } else { greatest };
        let narrow = narrow.and_then(|narrow| {
            let scale = if tie_scale > 0.0 { narrow.point.units(tie_scale) } else { 0 };
            Some(Narrow {
                tie_gap: scale.checked_mul(denominator.into())? / u128::from(NEAR),
                ..narrow
            })
        });
        (
            Self { numerator, narrow, denominator, tie_scale, approximate },
            Quotas { weights: Weights { scale, ..weights }, per_weight, greatest_share },
            doubt,
        )
    }

    /// The order of two claims, each the ordinal of a weight and the seats held, and whether they tie.
    pub fn compare<T: Number>(&self, [one, other]: [(u64, u64); 2]) -> (Ordering, bool) {
        if let Some(narrow) = &self.narrow
            && let Some(gap) = narrow.gap::<T>([one, other], self.denominator)
        {
            return (gap.cmp(&0), gap.unsigned_abs() <= narrow.tie_gap);
        }
        if one.1 == other.1 && !T::IS_INTEGER {
            // Only the weights differ. Rounding may bring their gap onto the limit, but never across it.
            let gap = (f64::from_bits(one.0) - f64::from_bits(other.0)).abs() * NEAR as f64;
            if gap != self.tie_scale {
                return (one.0.cmp(&other.0), gap < self.tie_scale);
            }
        }
        let side = |weight: u64, seats_ahead: u64| {
            let mut side = self.numerator;
            side.multiply(seats_ahead);
            add_weight::<T>(&mut side, weight, self.denominator);
            side
        };
        let (ours, theirs) = (
            side(one.0, other.1.saturating_sub(one.1)),
            side(other.0, one.1.saturating_sub(other.1)),
        );
        let mut gap = ours.max(theirs);
        gap.subtract(&ours.min(theirs));
        gap.multiply(NEAR);
        (ours.cmp(&theirs), gap <= Accumulator::of(self.tie_scale, self.denominator))
    }
}
