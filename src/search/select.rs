//! Among a window's steps, the one that breaks the budget, and the answer just below it.

use super::steps::Step;
use crate::budget::Allowance;
use crate::number::{Cost, Number, Rank};
use crate::problem::Problem;
use crate::solution::Figures;

/// So few steps are sooner sorted than halved.
const FEW: usize = 8;

/// Adds steps to `cost`, lowest first, for as long as the allowance admits them. Moves those to
/// the front, followed by the one that broke the budget, and returns their number.
#[inline]
pub fn pay_in_order<T: Number>(
    steps: &mut [Step<T>],
    cost: &mut T::Cost,
    allowance: &impl Allowance<T>,
) -> usize {
    let (mut paid, mut end) = (0, steps.len());
    while end - paid > FEW {
        let half = (end - paid) / 2;
        steps[paid..end].select_nth_unstable_by_key(half - 1, |step| step.height);
        let mut trial = cost.clone();
        for step in &steps[paid..paid + half] {
            trial.add(step.price, 1);
        }
        if allowance.admits(&trial) {
            (*cost, paid) = (trial, paid + half);
        } else {
            end = paid + half;
        }
    }
    steps[paid..end].sort_unstable_by_key(|step| step.height);
    for step in &steps[paid..end] {
        cost.add(step.price, 1);
        if !allowance.admits(cost) {
            cost.remove(step.price, 1);
            break;
        }
        paid += 1;
    }
    paid
}

/// Raises `x` from the window's `foot` to the least point for `level`. The first `paid` steps
/// are in `cost`, and the window reaches past the tolerance above the objective.
#[inline]
pub fn settle<T: Number>(
    problem: &Problem<T>,
    foot: Rank,
    level: Rank,
    steps: &[Step<T>],
    paid: usize,
    mut cost: T::Cost,
    x: &mut [i64],
) -> Figures<T> {
    let height = (level - foot) as u64;
    let mut limiting = (u64::MAX, 0);
    for step in &steps[..paid] {
        if step.height < height {
            x[step.item] += 1;
        } else {
            cost.remove(step.price, 1);
            limiting = limiting.min((step.height, step.item));
        }
    }
    for step in &steps[paid..] {
        limiting = limiting.min((step.height, step.item));
    }

    let objective = foot + Rank::from(limiting.0);
    let next_cost = problem.level_above(objective).map(|above| {
        let lifted = height..(above - foot) as u64;
        let mut next_cost = cost.clone();
        for step in steps.iter().filter(|step| lifted.contains(&step.height)) {
            next_cost.add(step.price, 1);
        }
        next_cost
    });
    Figures { objective, index: limiting.1, cost, next_cost }
}
