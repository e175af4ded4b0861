//! The test that a cost must pass, and how a cost is reported.

use crate::number::lanes::JUST_BELOW;
use crate::number::{Cost, Number, Ordinal, Rounded};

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
    pub tolerance: Ordinal,
}

impl<T: Number> Budget<T> {
    /// Infinity counts as the largest value.
    #[inline]
    pub fn new(stated: T, tolerance: Ordinal) -> Self {
        let fitted = |ordinal| T::from_ordinal(ordinal).unwrap_or(T::LARGEST);
        let limit = fitted(T::limit(stated.ordinal(), tolerance));
        Self { stated: fitted(stated.ordinal()), limit, tolerance }
    }

    pub fn stated(&self) -> T {
        self.stated
    }

    #[inline]
    pub fn fits(&self, cost: Rounded) -> bool {
        Ordinal::from(cost.upward) <= self.limit.ordinal()
    }

    /// What is left after an amount that fits. By symmetry, it is also what was spent to leave one.
    pub fn left_after(&self, spent: &T::Cost) -> T::Cost {
        let mut left = T::Cost::of(self.limit, 1);
        left.subtract(spent);
        left
    }

    /// As [`reported`], but a cost that fits is never above the budget.
    #[inline]
    pub fn reported(&self, cost: Rounded) -> Option<T> {
        let above = Ordinal::from(cost.nearest) > self.stated.ordinal();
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
pub struct ExactBudget<T: Number>(pub T::Cost);

impl<T: Number> Allowance<T> for ExactBudget<T> {
    fn admits(&self, cost: &T::Cost) -> bool {
        *cost <= self.0
    }

    fn estimate(&self) -> f64 {
        self.0.approximate()
    }
}

/// Admits any cost that is less than this amount, so the best level is that of the step which covers it.
pub struct Shortfall<T: Number>(pub T::Cost);

impl<T: Number> Allowance<T> for Shortfall<T> {
    #[inline]
    fn admits(&self, cost: &T::Cost) -> bool {
        *cost < self.0
    }

    fn estimate(&self) -> f64 {
        self.0.approximate() * JUST_BELOW
    }
}

/// A cost as callers see it, or `None` if it is too large for `T`. Without a tolerance, one that
/// does not fit a budget is always above it.
#[inline]
pub fn reported<T: Number>(cost: Rounded, tolerance: Ordinal) -> Option<T> {
    T::from_ordinal(if tolerance == 0 { cost.upward } else { cost.nearest }.into())
}
