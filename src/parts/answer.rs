//! From a problem to its optimum, and from figures to a solution that fits its types.

use crate::data::{Error, Solution};
use crate::number::{Levels, Number, Ordinal, Rough, Rounded};
use crate::passes::{Problem, scan};
use crate::search::{Allowance, Budget, Figures, best_level, best_point};

/// Takes each budget's solution, once nothing can be refused.
pub type Report<'a, T> = &'a mut dyn FnMut(usize, Solution<T>);

/// One budget, and the problem at its prices.
#[derive(Clone, Copy)]
pub struct Row<'a, T: Number> {
    pub problem: Problem<'a, T>,
    pub budget: Budget<T>,
    pub is_finite: bool,
}

/// Writes the least `x` for the best level within one budget.
#[inline(never)]
pub fn optimum<T: Number>(
    problem: &Problem<T>,
    budget: &Budget<T>,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    check_lower_fits(problem, budget)?;
    // The search may use x as scratch only once nothing can be refused.
    let highest = problem.survey.level_bound(budget.estimate(), problem.levels());
    let cannot_fail = Rough::new(highest)
        .is_surely_below(problem.levels().approximate(problem.kind.end - 1))
        && problem.survey.count_at(highest) < T::MAX_COUNT as f64;
    let best = match cannot_fail.then(|| best_point(problem, budget, x)) {
        Some(Ok(figures)) => {
            return fitted(problem.levels(), &figures, |cost| budget.reported(cost));
        }
        Some(Err(level)) => level,
        None => best_level(problem, budget, 0..=problem.kind.end),
    };
    let level = answer_level(problem, best)?;
    let figures =
        Figures::at(problem, level, best, cannot_fail.then_some(x)).ok_or(Error::Overflow)?;
    if !cannot_fail {
        scan(problem, level, Some(x));
    }
    fitted(problem.levels(), &figures, |cost| budget.reported(cost))
}

/// Refuses lower bounds that cost more than `budget`.
#[inline]
pub fn check_lower_fits<T: Number>(problem: &Problem<T>, budget: &Budget<T>) -> Result<(), Error> {
    let clearly_fit = problem.items.lower.is_none()
        || problem.survey.lower_cost.is_surely_below(budget.estimate());
    let fit = clearly_fit || budget.admits(&scan(problem, 0, None).cost);
    if fit { Ok(()) } else { Err(Error::Infeasible { index: None }) }
}

/// The level of the answer, when `best` is the highest that is affordable.
pub fn answer_level<T: Number>(problem: &Problem<T>, best: Ordinal) -> Result<Ordinal, Error> {
    if best < problem.kind.end {
        Ok(best.saturating_sub(problem.tolerance))
    } else {
        Err(Error::Overflow)
    }
}

/// The solution for a solver's final `x`, if that fits its types.
pub fn answer_for<T: Number>(
    problem: &Problem<T>,
    budget: &Budget<T>,
    x: &[i64],
) -> Result<Solution<T>, Error> {
    let figures = Figures::of(problem, x);
    if figures.objective >= problem.kind.end || x.iter().any(|&count| count as u64 > T::MAX_COUNT) {
        return Err(Error::Overflow);
    }
    fitted(problem.levels(), &figures, |cost| budget.reported(cost))
}

/// A count of kits is an integer level, whatever `T` is.
#[inline]
pub fn fitted<T: Number>(
    levels: Levels,
    figures: &Figures,
    reported: impl Fn(Rounded) -> Option<T>,
) -> Result<Solution<T>, Error> {
    let objective = match levels.are_integers == T::IS_INTEGER {
        true => T::from_ordinal(figures.objective),
        false => Some(T::from_lane(levels.approximate(figures.objective))),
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
        objective: T::from_ordinal(figures.objective).unwrap_or(T::LARGEST),
        spent: budget.reported(figures.cost).unwrap_or(T::LARGEST),
        next_budget: figures.next_cost.and_then(|cost| budget.reported(cost)),
        index: figures.index,
    }
}
