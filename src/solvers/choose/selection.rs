//! The figures of the choices that a level selects.

use super::tables::{Tables, add};
use crate::number::{Cost, Number, Rounded};
use crate::search::Budget;

pub struct Selection {
    /// The merit that each item's choice reaches: the tolerance below the best.
    pub level: u64,
    best: u64,
    pub cost: Rounded,
    pub next_cost: Option<Rounded>,
    pub index: usize,
    /// Whether every chosen merit is either the best, or more than the tolerance above it.
    is_clear: bool,
}

impl Selection {
    /// `best` is a merit that every item can reach.
    pub fn at<T: Number>(tables: &Tables<T>, best: u64, budget: &Budget<T>) -> Self {
        let tolerance = budget.tolerance as u64;
        let (level, above) = (best.saturating_sub(tolerance), best + tolerance + 1);
        let ([mut cost, mut next_cost], mut weakest, mut is_clear) =
            ([T::Cost::default(); 2], (u64::MAX, 0), true);
        for i in 0..tables.items() {
            let mut choice = tables.pick(i, level);
            let merit = tables.merit(choice);
            add::<T>(&mut cost, tables.price(choice));
            weakest = weakest.min((merit, i));
            if merit < above {
                is_clear &= merit == best;
                choice = if above <= tables.ceiling { tables.pick(i, above) } else { choice };
            }
            add::<T>(&mut next_cost, tables.price(choice));
        }
        let next_cost = match weakest.0 == best {
            true => (above <= tables.ceiling).then(|| next_cost.rounded()),
            false => tables.cost_at(weakest.0 + tolerance + 1).map(|cost| cost.rounded()),
        };
        Self {
            level,
            best,
            cost: cost.rounded(),
            next_cost,
            index: weakest.1,
            is_clear: is_clear && weakest.0 == best,
        }
    }

    /// Whether a guessed level is the best: it fits, and the very next does not.
    pub fn is_proved<T: Number>(&self, tables: &Tables<T>, budget: &Budget<T>) -> bool {
        let next_cost = if budget.tolerance == 0 {
            self.next_cost
        } else {
            tables.cost_at(self.best + 1).map(|cost| cost.rounded())
        };
        self.is_clear && budget.fits(self.cost) && !next_cost.is_some_and(|cost| budget.fits(cost))
    }
}
