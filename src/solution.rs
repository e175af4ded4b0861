//! What is said about a point `x`.

use crate::Error;
use crate::budget::{Budget, reported};
use crate::number::{Cost, Number, Rank, Rounded, cost_of};
use crate::problem::Problem;

/// The figures of a point `x`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution<T> {
    /// The least `c[i] * x[i]`.
    pub objective: T,
    /// The sum of `a[i] * x[i]`.
    pub spent: T,
    /// The least cost of a higher objective. Above the budget, it proves `x` optimal. `None` if an
    /// upper bound rules a higher objective out, or its cost does not fit `T`.
    pub next_budget: Option<T>,
    /// The first item whose value is the objective.
    pub index: usize,
}

/// A [`Solution`] before it is fitted to its type.
pub(crate) struct Figures {
    pub objective: Rank,
    pub index: usize,
    pub cost: Rounded,
    /// `None` if an upper bound rules a higher objective out.
    pub next_cost: Option<Rounded>,
}

impl Figures {
    /// The figures of any `x`. A negative count is measured as 0.
    pub fn of<T: Number>(problem: &Problem<T>, x: &[i64]) -> Self {
        let values = (x.iter().enumerate())
            .map(|(i, &count)| (problem.items.value(i, count.max(0) as u64), i));
        let (objective, index) = values.min().expect("a problem has items");
        Self {
            objective,
            index,
            cost: cost_of(problem.a, x).rounded(),
            next_cost: problem.cost_above(objective),
        }
    }

    /// For a solver's final answer, which must fit its types.
    #[inline]
    pub fn answer<T: Number>(
        &self,
        budget: Option<&Budget<T>>,
        tolerance: Rank,
    ) -> Result<Solution<T>, Error> {
        let objective = T::from_rank(self.objective).ok_or(Error::Overflow)?;
        let spent = reported(self.cost, budget, tolerance).ok_or(Error::Overflow)?;
        Ok(self.with(objective, spent, budget, tolerance))
    }

    /// For any other point, whose figures stop at the largest `T`.
    pub fn saturated<T: Number>(&self, budget: &Budget<T>, tolerance: Rank) -> Solution<T> {
        let objective = T::from_rank(self.objective).unwrap_or(T::LARGEST);
        let spent = reported(self.cost, Some(budget), tolerance).unwrap_or(T::LARGEST);
        self.with(objective, spent, Some(budget), tolerance)
    }

    #[inline]
    fn with<T: Number>(
        &self,
        objective: T,
        spent: T,
        budget: Option<&Budget<T>>,
        tolerance: Rank,
    ) -> Solution<T> {
        Solution {
            objective,
            spent,
            next_budget: self.next_cost.and_then(|cost| reported(cost, budget, tolerance)),
            index: self.index,
        }
    }
}

/// The solution for a solver's final `x`, if that fits its types.
pub(crate) fn answer_for<T: Number>(
    problem: &Problem<T>,
    budget: &Budget<T>,
    x: &[i64],
) -> Result<Solution<T>, Error> {
    if x.iter().any(|&count| count as u64 > T::MAX_COUNT) {
        return Err(Error::Overflow);
    }
    Figures::of(problem, x).answer(Some(budget), problem.tolerance)
}
