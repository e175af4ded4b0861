//! From a problem to its optimum, and from figures to a solution that fits its types.

use crate::data::{Error, Solution};
use crate::number::lanes::MARGIN;
use crate::number::{Arithmetic, Number, Rank, Rounded};
use crate::passes::{Problem, scan};
use crate::search::{Allowance, Budget, Figures, best_level, best_point};
use crate::stairs::Stairs;

/// One budget, and the problem at its prices.
#[derive(Clone, Copy)]
pub struct Row<'a, K, T> {
    pub problem: Problem<'a, K, T>,
    pub budget: Budget<T>,
    pub is_finite: bool,
}

/// Writes the least `x` for the best level within one budget.
#[inline(never)]
pub fn optimum<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    budget: &Budget<T>,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    check_lower_fits(problem, budget)?;
    // The search may use x as scratch only once nothing can be refused.
    let summit = problem.survey.summit::<K>(budget.estimate());
    let cannot_fail = summit * MARGIN < K::Level::approximate_level(K::TOP - 1)
        && problem.survey.count_at(summit) < T::MAX_COUNT as f64;
    let best = match cannot_fail.then(|| best_point(problem, budget, x)) {
        Some(Ok(figures)) => return fitted::<K::Level, T>(&figures, |cost| budget.reported(cost)),
        Some(Err(level)) => level,
        None => best_level(problem, budget, K::TOP),
    };
    let level = answer_level::<K>(best, problem.tolerance)?;
    let figures = Figures::at(problem, level, best).ok_or(Error::Overflow)?;
    scan(problem, level, Some(x));
    fitted::<K::Level, T>(&figures, |cost| budget.reported(cost))
}

/// Refuses lower bounds that cost more than `budget`.
#[inline]
pub fn check_lower_fits<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    budget: &Budget<T>,
) -> Result<(), Error> {
    let clearly_fit = problem.survey.lower_cost * MARGIN <= budget.estimate();
    let fit = clearly_fit || budget.admits(&scan(problem, 0, None).cost);
    if fit { Ok(()) } else { Err(Error::Infeasible { index: None }) }
}

/// The level of the answer, when `best` is the highest that is affordable.
pub fn answer_level<K: Stairs>(best: Rank, tolerance: Rank) -> Result<Rank, Error> {
    if best < K::TOP { Ok(best.saturating_sub(tolerance)) } else { Err(Error::Overflow) }
}

/// The solution for a solver's final `x`, if that fits its types.
pub fn answer_for<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    budget: &Budget<T>,
    x: &[i64],
) -> Result<Solution<T>, Error> {
    let figures = Figures::of(problem, x);
    if figures.objective >= K::TOP || x.iter().any(|&count| count as u64 > T::MAX_COUNT) {
        return Err(Error::Overflow);
    }
    fitted::<K::Level, T>(&figures, |cost| budget.reported(cost))
}

/// For figures whose levels are ranks of `L`.
#[inline]
pub fn fitted<L: Number, T: Number>(
    figures: &Figures,
    reported: impl Fn(Rounded) -> Option<T>,
) -> Result<Solution<T>, Error> {
    let objective = match L::GRAIN == T::GRAIN {
        true => T::from_rank(figures.objective),
        false => Some(T::from_lane(L::approximate_level(figures.objective))),
    };
    Ok(Solution {
        objective: objective.ok_or(Error::Overflow)?,
        spent: reported(figures.cost).ok_or(Error::Overflow)?,
        next_budget: figures.next_cost.and_then(reported),
        index: figures.index,
    })
}

/// For a point that is no answer, whose figures stop at the largest `T`.
pub fn saturated<T: Number>(figures: &Figures, budget: &Budget<T>) -> Solution<T> {
    Solution {
        objective: T::from_rank(figures.objective).unwrap_or(T::LARGEST),
        spent: budget.reported(figures.cost).unwrap_or(T::LARGEST),
        next_budget: figures.next_cost.and_then(|cost| budget.reported(cost)),
        index: figures.index,
    }
}
