//! The test that a cost must pass, and how a cost is reported.

use crate::number::{Cost, Number, Rank, Rounding};

/// What the search asks of a budget. Once a cost fails, so must that cost with any more units.
pub trait Allowance<T: Number> {
    fn admits(&self, cost: &T::Cost) -> bool;
    /// About the highest cost admitted, and never less by more than a rounding.
    fn estimate(&self) -> f64;
}

/// A budget as the caller stated it, and the most that fits it.
pub struct Budget<T: Number> {
    stated: T,
    pub limit: T,
    exact_limit: T::Cost,
}

impl<T: Number> Budget<T> {
    #[inline]
    pub fn new(stated: T, tolerance: Rank) -> Self {
        let limit = match stated.rank() {
            0 => T::default(),
            rank => T::from_rank(rank + tolerance).unwrap_or(T::LARGEST),
        };
        Self { stated, limit, exact_limit: Cost::of(limit, 1) }
    }

    /// What is left after buying `x`, which must fit.
    pub fn left_after(&self, a: &[T], x: &[i64]) -> T::Cost {
        let mut left = self.exact_limit.clone();
        for (&price, &count) in a.iter().zip(x) {
            left.remove(price, count as u64);
        }
        left
    }
}

impl<T: Number> Allowance<T> for Budget<T> {
    #[inline]
    fn admits(&self, cost: &T::Cost) -> bool {
        *cost <= self.exact_limit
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
    cost: &T::Cost,
    budget: Option<&Budget<T>>,
    tolerance: Rank,
) -> Option<T> {
    let rounding = if tolerance == 0 { Rounding::Upward } else { Rounding::Nearest };
    let rounded = cost.round(rounding)?;
    Some(match budget {
        Some(budget)
            if rounded > budget.stated && rounded <= budget.limit && budget.admits(cost) =>
        {
            budget.stated
        }
        _ => rounded,
    })
}
