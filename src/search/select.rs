//! Among a window's steps, the one that breaks the budget, and the answer just below it.

use super::budget::Allowance;
use super::figures::Figures;
use crate::number::{Cost, Number, Rank};
use crate::passes::Problem;
use crate::passes::steps::Step;
use crate::stairs::Stairs;

/// So few steps are sooner sorted than halved.
const FEW: usize = 4;

/// Adds steps to `cost`, lowest first, for as long as the allowance admits them. Moves those to
/// the front, followed by the one that broke the budget, and returns their number.
#[inline]
pub fn pay_in_order<T: Number>(
    steps: &mut [Step<T>],
    window_height: u64,
    cost: &mut T::Cost,
    allowance: &impl Allowance<T>,
) -> usize {
    let (mut paid, mut end) = (0, steps.len());
    let mut heights = 0..window_height;
    while end - paid > FEW && heights.end - heights.start > 1 {
        let middle = heights.start.midpoint(heights.end);
        let lower = move_to_front(&mut steps[paid..end], middle);
        let mut trial = *cost;
        for step in &steps[paid..paid + lower] {
            trial.add(step.price, 1);
        }
        if allowance.admits(&trial) {
            (*cost, paid, heights.start) = (trial, paid + lower, middle);
        } else {
            (end, heights.end) = (paid + lower, middle);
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

/// Returns how many steps are below `height`. It has no branch to mispredict.
#[inline]
fn move_to_front<T>(steps: &mut [Step<T>], height: u64) -> usize {
    let mut below = 0;
    for i in 0..steps.len() {
        let is_below = steps[i].height < height;
        steps.swap(below, i);
        below += usize::from(is_below);
    }
    below
}

/// Raises `x` from the window's `foot` to the least point for `level`. The first `paid` steps
/// are in `cost`, and the window reaches past the tolerance above the objective.
#[inline]
pub fn settle<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    foot: Rank,
    level: Rank,
    steps: &[Step<T>],
    paid: usize,
    cost: &mut T::Cost,
    x: &mut [i64],
) -> Figures {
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
    let spent = cost.rounded();
    let next_cost = problem.level_above(objective).map(|above| {
        let lifted = height..(above - foot) as u64;
        for step in steps.iter().filter(|step| lifted.contains(&step.height)) {
            cost.add(step.price, 1);
        }
        cost.rounded()
    });
    Figures { objective, index: limiting.1, cost: spent, next_cost }
}
