//! The quota of a method of largest remainders, and its claims `weight - quota * held`.

use std::cmp::Ordering;

use super::threshold::{NEAR, add_weight, total};
use crate::data::Formula;
use crate::number::{Accumulator, Cost, Number};
use crate::search::climb::Margin;
use crate::stairs::{Quotas, Weights};

/// Proved (lemma 9): weights beyond this or its inverse are scaled by `RESCALE`, which is 2^200, so
/// that their sum and its inverse are normal.
const EXTREME: f64 = 1e150;
const RESCALE: f64 = 1.6069380442589903e60;

/// Exactly `numerator / denominator`.
pub struct Quota {
    numerator: Accumulator,
    denominator: u64,
    /// Claims tie if they differ by at most 2^-50 of this.
    tie_scale: f64,
    pub approximate: f64,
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
        let greatest = T::approximate_level(
            passing().map(|weight| weight.ordinal() as u64).max().unwrap_or(0).into(),
        );
        let scale = if greatest > EXTREME {
            1.0 / RESCALE
        } else if greatest < 1.0 / EXTREME {
            RESCALE
        } else {
            1.0
        };
        let mut numerator = total(passing());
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
            numerator.divide(seats + 1);
            numerator.truncate();
            numerator.add(1.0, 1);
            (denominator, approximate) = (1, numerator.approximate());
            scaled_quota =
                if scale < 1.0 { scaled_total / (seats + 1) as f64 } else { approximate * scale };
        }
        let per_weight = if greatest > 0.0 { 1.0 / scaled_quota } else { 0.0 };
        // The 1 keeps every value clear of 0.
        let greatest_share = greatest * scale * per_weight + 1.0;
        // Lemma 9.
        let doubt = Margin {
            ordinals: 0,
            amount: f64::EPSILON * (11.0 * greatest_share + seats as f64 + 2.0),
        };
        let tie_scale = if is_exact || formula == Formula::Droop { 0.0 } else { greatest };
        (
            Self { numerator, denominator, tie_scale, approximate },
            Quotas { weights: Weights { scale, ..weights }, per_weight, greatest_share },
            doubt,
        )
    }

    /// The order of two claims, each the ordinal of a weight and the seats held, and whether they tie.
    pub fn compare<T: Number>(&self, [one, other]: [(u64, u64); 2]) -> (Ordering, bool) {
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
