//! The choices that a level selects, and their figures.

use super::places;
use super::tables::{Tables, add};
use crate::number::{Cost, Number, Rounded};
use crate::search::Budget;

pub struct Selection {
    pub cost: Rounded,
    pub next_cost: Option<Rounded>,
    pub index: usize,
    /// Whether the tolerance changed neither the choices nor the next cost, so that these two costs are
    /// those of the level and of the very next one.
    is_clear: bool,
}

impl Selection {
    /// Writes each item's choice for the level `best` less the tolerance. Every item can reach `best`.
    #[inline(never)]
    pub fn at<T: Number>(tables: &Tables<T>, best: u64, budget: &Budget<T>, x: &mut [i64]) -> Self {
        let tolerance = budget.tolerance as u64;
        let (level, above) = (best.saturating_sub(tolerance), best + tolerance + 1);
        let has_next = above <= tables.ceiling;
        // The items that reach `above` as they are cost the same there.
        let [mut strong_cost, mut cost, mut next_cost] = [T::Cost::default(); 3];
        let (mut weakest, mut index, mut is_clear) =
            (u64::MAX, 0, has_next || best == tables.ceiling);
        places::write(tables, level, x);
        for (i, (&place, span)) in x.iter().zip(tables.spans()).enumerate() {
            let choice = span.start + place as usize;
            let (merit, price) = (tables.merit(choice), tables.price(choice));
            if merit >= above {
                add::<T>(&mut strong_cost, price);
                continue;
            }
            if merit < weakest {
                (weakest, index) = (merit, i);
            }
            add::<T>(&mut cost, price);
            is_clear &= merit == best;
            if has_next {
                let next_price = tables.least_price(i, above);
                add::<T>(&mut next_cost, next_price);
                is_clear &= tolerance == 0 || next_price == tables.least_price(i, best + 1);
            }
        }
        cost.merge(&strong_cost);
        next_cost.merge(&strong_cost);
        let next_cost = match weakest == best {
            true => has_next.then(|| next_cost.rounded()),
            false => {
                tables.cost_at(weakest.saturating_add(tolerance + 1)).map(|cost| cost.rounded())
            }
        };
        Self { cost: cost.rounded(), next_cost, index, is_clear: is_clear && weakest == best }
    }

    /// Keeps a guessed level only if it is the best: it fits, and the very next does not.
    pub fn proved<T: Number>(self, budget: &Budget<T>) -> Option<Self> {
        let next_fits = self.next_cost.is_some_and(|cost| budget.fits(cost));
        (self.is_clear && budget.fits(self.cost) && !next_fits).then_some(self)
    }
}
