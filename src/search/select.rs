//! Selects, among the steps in a window, the one that breaks the budget, and reads the answer off
//! the steps below it. It halves the heights, as a quickselect does, and so needs no full sort.

use std::ops::{Range, RangeInclusive};

use super::budget::Allowance;
use super::figures::Figures;
use crate::number::{Cost, Number, Ordinal};
use crate::passes::Problem;
use crate::passes::steps::Step;

/// Tuned: up to this many steps are faster sorted than halved.
const FEW: usize = 4;

/// Adds steps to `cost`, lowest first, for as long as the allowance admits them, and returns their
/// number. They are moved to the front, followed by one at the height that breaks the budget.
pub fn pay_in_order<T: Number>(
    steps: &mut [Step<T>],
    window_height: u64,
    cost: &mut T::Cost,
    allowance: &dyn Allowance<T>,
) -> usize {
    let (mut paid, mut end, mut heights) = (0, steps.len(), 0..window_height);
    while end - paid > FEW {
        let is_one_height = heights.end - heights.start == 1;
        let middle = if is_one_height { heights.end } else { heights.start.midpoint(heights.end) };
        let open = &mut steps[paid..end];
        let lower = move_to_front(open, middle);
        if !is_one_height && (lower == 0 || lower == open.len()) {
            // They are bunched, as equal items' steps are, so go straight to where they lie.
            let bunch = open.iter().map(|step| step.height);
            let (least, most) = bunch
                .fold((u64::MAX, 0), |(least, most), height| (least.min(height), most.max(height)));
            heights = least..most + 1;
            continue;
        }
        let mut trial = *cost;
        for step in &open[..lower] {
            trial.add(step.price, 1);
        }
        if allowance.admits(&trial) {
            (*cost, paid, heights.start) = (trial, paid + lower, middle);
        } else if is_one_height {
            return paid;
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
pub fn sort<T>(steps: &mut [Step<T>]) {
    steps.sort_unstable_by_key(|step| step.height);
}

/// Returns how many steps are below `height`. It has no branch to mispredict.
#[inline]
fn move_to_front<T: Copy>(steps: &mut [Step<T>], height: u64) -> usize {
    let mut below = 0;
    for i in 0..steps.len() {
        // Field by field: a wide load would have to wait for the narrow stores before it.
        let [own, other] = [i, below].map(|k| (steps[k].height, steps[k].price, steps[k].item));
        (steps[i].height, steps[i].price, steps[i].item) = other;
        (steps[below].height, steps[below].price, steps[below].item) = own;
        below += usize::from(own.0 < height);
    }
    below
}

/// The least point for `level`, which is the margin below the `best`, and the steps around it.
pub struct Crossing<'a, T: Number> {
    pub best: Ordinal,
    pub level: Ordinal,
    pub cost: &'a mut T::Cost,
    /// It reaches past the margin above the best level.
    pub window: Range<Ordinal>,
    /// All those in the window, in no order.
    pub steps: &'a mut [Step<T>],
}

impl<T: Number> Crossing<'_, T> {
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

    /// The levels in the window whose least point is that of `level`.
    pub fn plateau(&self) -> RangeInclusive<Ordinal> {
        let levels = || self.steps.iter().map(|step| step.level(self.window.start));
        let below = levels().filter(|&level| level < self.level).max();
        let objective = levels().filter(|&level| level >= self.level).min();
        below.map_or(self.window.start, |level| level + 1)..=objective.unwrap_or(self.best)
    }

    #[inline]
    pub fn figures(self, problem: &Problem<T>) -> Figures {
        let (foot, height) = (self.window.start, (self.level - self.window.start) as u64);
        // One key orders the steps from `level` up by height, and then by item.
        let rise =
            |step: &Step<T>| u128::from(step.height.wrapping_sub(height)) << 64 | step.item as u128;
        let lowest = self.steps.iter().map(rise).min().expect("a step is at the best level");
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
