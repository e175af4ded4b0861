//! The test that a cost must pass, and how a cost is reported.

use crate::number::{Cost, Number, Rank, Rounded};

/// What the search asks of a budget. Once a cost fails, so must that cost with any more units.
pub trait Allowance<T: Number> {
    fn admits(&self, cost: &T::Cost) -> bool;
    /// About the highest cost admitted, and never less by more than a rounding.
    fn estimate(&self) -> f64;
}

/// A budget as the caller stated it, and the most that fits it.
#[derive(Clone, Copy)]
pub struct Budget<T> {
    stated: T,
    limit: T,
    pub tolerance: Rank,
}

impl<T: Number> Budget<T> {
    /// Infinity counts as the largest value.
    #[inline]
    pub fn new(stated: T, tolerance: Rank) -> Self {
        let fitted = |rank| T::from_rank(rank).unwrap_or(T::LARGEST);
        let limit = fitted(T::limit(stated.rank(), tolerance));
        Self { stated: fitted(stated.rank()), limit, tolerance }
    }

    #[inline]
    pub fn fits(&self, cost: Rounded) -> bool {
        Rank::from(cost.upward) <= self.limit.rank()
    }

    /// What is left after buying `x`, which must fit.
    pub fn left_after(&self, a: &[T], x: &[i64]) -> T::Cost {
        let mut left = T::Cost::of(self.limit, 1);
        for (&price, &count) in a.iter().zip(x) {
            left.remove(price, count as u64);
        }
        left
    }

    /// As [`reported`], but a cost that fits is never above the budget.
    #[inline]
    pub fn reported(&self, cost: Rounded) -> Option<T> {
        let above = Rank::from(cost.nearest) > self.stated.rank();
        if above && self.fits(cost) { Some(self.stated) } else { reported(cost, self.tolerance) }
    }
}

impl<T: Number> Allowance<T> for Budget<T> {
    #[inline]
    fn admits(&self, cost: &T::Cost) -> bool {
        self.fits(cost.rounded())
    }

    #[inline]
    fn estimate(&self) -> f64 {
        self.limit.approximate()
    }
}

/// An exact amount to spend, which need not be a value of `T`.
pub struct Purse<T: Number>(pub T::Cost);

impl<T: Number> Allowance<T> for Purse<T> {
    fn admits(&self, cost: &T::Cost) -> bool {
        *cost <= self.0
    }

    fn estimate(&self) -> f64 {
        self.0.approximate()
    }
}

/// A cost as callers see it, or `None` if it is too large for `T`. Without a tolerance, one that
/// does not fit a budget is always above it.
#[inline]
pub fn reported<T: Number>(cost: Rounded, tolerance: Rank) -> Option<T> {
    T::from_rank(if tolerance == 0 { cost.upward } else { cost.nearest }.into())
}
