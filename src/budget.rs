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
}

impl<T: Number> Budget<T> {
    #[inline]
    pub fn new(stated: T, tolerance: Rank) -> Self {
        let limit = match stated.rank() {
            0 => T::default(),
            rank => T::from_rank(rank + tolerance).unwrap_or(T::LARGEST),
        };
        Self { stated, limit }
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

/// A cost as callers see it, or `None` if it is too large for `T`. One that fits the budget is
/// never above it, and without a tolerance one that does not fit is always above it.
#[inline]
pub fn reported<T: Number>(
    cost: Rounded,
    budget: Option<&Budget<T>>,
    tolerance: Rank,
) -> Option<T> {
    let rank = Rank::from(if tolerance == 0 { cost.upward } else { cost.nearest });
    let cap = budget.filter(|budget| budget.fits(cost)).map(|budget| budget.stated.rank());
    T::from_rank(rank.min(cap.unwrap_or(rank)))
}
