//! Compares claims exactly, under any rule.

use std::cmp::Ordering;

use super::quota::Quota;
use super::quotient::Quotient;
use crate::number::Number;
use crate::search::Margin;
use crate::stairs::{Claims, Method, Weights};

/// Proved: doubles that are more ordinals apart than this differ by more than 2^-50 of the larger.
pub const NEAR_ORDINALS: u64 = 8;

/// Proved (lemma 8): below this, no value has overflowed on the way.
pub const HIGH_VALUE: f64 = 1e290;

/// An item's claim to one more seat than it holds.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Claim {
    /// The ordinal of its weight, which is positive.
    pub weight: u64,
    pub held: u64,
}

pub enum Claiming<'a, T> {
    /// `first` is Webster's first divisor in millionths, or 0.
    Divisors {
        stairs: Claims<'a, T>,
        method: Method,
        first: u64,
    },
    Remainders(&'a Quota),
}

pub struct Judge<'a, T> {
    pub weights: Weights<'a, T>,
    pub claiming: Claiming<'a, T>,
    /// Whether only equal claims tie.
    pub is_exact: bool,
    /// Claims whose values are further apart than this need no exact comparison.
    pub doubt: Margin,
}

/// How a claim stands to another.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub order: Ordering,
    pub ties: bool,
}

impl Verdict {
    const EQUAL: Self = Self { order: Ordering::Equal, ties: true };
}

impl<T: Number> Judge<'_, T> {
    #[inline]
    pub fn claim(&self, i: usize, held: u64) -> Claim {
        Claim { weight: self.weights.all[i].ordinal() as u64, held }
    }

    /// With as many seats held, the greater weight is the stronger under every rule.
    #[inline]
    pub fn order(&self, one: Claim, other: Claim) -> Ordering {
        if one.held == other.held {
            one.weight.cmp(&other.weight)
        } else {
            self.compare(one, other).order
        }
    }

    #[inline]
    pub fn verdict(&self, one: Claim, other: Claim) -> Verdict {
        if one == other { Verdict::EQUAL } else { self.compare(one, other) }
    }

    #[inline(never)]
    fn compare(&self, one: Claim, other: Claim) -> Verdict {
        match self.claiming {
            Claiming::Divisors { method, first, .. } => {
                let is_far =
                    one.held == other.held && one.weight.abs_diff(other.weight) > NEAR_ORDINALS;
                let [one, other] = [one, other]
                    .map(|claim| Quotient::new::<T>(claim.weight, claim.held, method, first));
                let order = one.cmp(&other);
                Verdict {
                    order,
                    ties: order.is_eq() || !(self.is_exact || is_far) && one.is_near(&other),
                }
            }
            Claiming::Remainders(quota) => {
                let (order, ties) =
                    quota.compare::<T>([one, other].map(|claim| (claim.weight, claim.held)));
                Verdict { order, ties }
            }
        }
    }

    /// The claim as callers see it, good to a few roundings. Largest remainders report the quota instead.
    #[inline]
    pub fn strength(&self, claim: Claim) -> f64 {
        match &self.claiming {
            Claiming::Divisors { stairs, .. } => {
                T::approximate_level(claim.weight.into()) / stairs.divisor(claim.held)
            }
            Claiming::Remainders(_) => 0.0,
        }
    }
}
