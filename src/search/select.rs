//! Among a window's steps, the one that breaks the budget, and the answer just below it.

use std::ops::Range;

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
    sort(&mut steps[paid..end]);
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

#[inline(never)]
fn sort<T>(steps: &mut [Step<T>]) {
    steps.sort_unstable_by_key(|step| step.height);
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

/// The least point for `level`, which is the tolerance below the `best`, and the steps around it.
pub struct Tread<'a, T: Number> {
    pub best: Rank,
    pub level: Rank,
    pub cost: &'a mut T::Cost,
    /// It reaches past the tolerance above the best level.
    pub window: Range<Rank>,
    /// All those in the window, in no order.
    pub steps: &'a mut [Step<T>],
}

impl<T: Number> Tread<'_, T> {
    /// Raises `x` from the window's foot, when the first `paid` steps are in the cost.
    #[inline]
    pub fn settle(&mut self, paid: usize, x: &mut [i64]) {
        let height = (self.level - self.window.start) as u64;
        for step in &self.steps[..paid] {
            if step.height < height {
                x[step.item] += 1;
            } else {
                self.cost.remove(step.price, 1);
            }
        }
    }

    #[inline]
    pub fn figures<K: Stairs>(self, problem: &Problem<K, T>) -> Figures {
        let (foot, height) = (self.window.start, (self.level - self.window.start) as u64);
        let rise =
            |step: &Step<T>| u128::from(step.height.wrapping_sub(height)) << 64 | step.item as u128;
        let lowest = self.steps.iter().map(rise).min().expect("a step ends the tread");
        let (objective, cost) = (self.level + (lowest >> 64), self.cost.rounded());
        let next_cost = problem.level_above(objective).map(|above| {
            let lifted = height..(above - foot) as u64;
            for step in self.steps.iter().filter(|step| lifted.contains(&step.height)) {
                self.cost.add(step.price, 1);
            }
            self.cost.rounded()
        });
        Figures { objective, index: lowest as u64 as usize, cost, next_cost }
    }
}
