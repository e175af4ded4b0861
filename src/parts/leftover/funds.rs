//! What is left of one budget, kept exactly, and what that still buys.

use super::open::Open;
use crate::data::Solution;
use crate::host::bits::{Bits, WORD};
use crate::number::{Cost, Number, Ordinal, cost_of};
use crate::parts::answer::Row;
use crate::passes::scan;

/// Tuned: up to this many items are priced faster one at a time than in a pass.
const FEW_ITEMS: usize = 32;

#[derive(Clone, Copy)]
pub struct Funds<'a, T: Number> {
    pub row: &'a Row<'a, T>,
    pub prices: &'a [T],
    /// The figures before the leftover.
    pub start: Solution<T>,
    pub left: T::Cost,
    /// The ordinal of the highest price that fits what is left.
    pub affordable: u64,
    /// An upper bound on the ordinals of the open items' prices.
    pub dearest: u64,
    /// About what was left when `has_halved` was last true.
    last_half: f64,
}

impl<'a, T: Number> Funds<'a, T> {
    pub fn new(row: &'a Row<'a, T>) -> Self {
        let prices = row.problem.prices.expect("a budget has prices");
        Self {
            row,
            prices,
            start: Solution::default(),
            left: T::Cost::default(),
            affordable: 0,
            dearest: 0,
            last_half: 0.0,
        }
    }

    /// Takes from the budget the cost of `x`, which is the least point for `level`.
    pub fn pay_for(&mut self, level: Ordinal, x: &[i64]) {
        let cost = match x.len() {
            _ if T::IS_INTEGER => T::Cost::of(self.start.spent, 1),
            ..=FEW_ITEMS => cost_of(self.prices, x),
            _ => scan(&self.row.problem, level, None).cost,
        };
        self.left = self.row.budget.left_after(&cost);
        self.refresh();
        self.last_half = T::approximate_level(self.affordable.into());
    }

    /// Clears the first bit of each item that does not fit, and sets the second of each that uses up
    /// some of the budget. It finds the dearest on the way.
    #[inline(never)]
    pub fn sift(&mut self, words: &mut [[u64; 2]]) {
        let (affordable, mut dearest) = (self.affordable, 0);
        for ([fitting, priced], prices) in words.iter_mut().zip(self.prices.chunks(WORD)) {
            *fitting &= Bits::passing(prices, |price| {
                dearest = dearest.max(price.ordinal() as u64);
                price.ordinal() as u64 <= affordable
            })
            .0;
            if self.row.is_finite {
                *priced |= Bits::passing(prices, |price| price.ordinal() > 0).0;
            }
        }
        self.dearest = dearest.min(affordable);
    }

    /// Whether what is left has halved since this last said so.
    pub fn has_halved(&mut self) -> bool {
        let left = T::approximate_level(self.affordable.into());
        let has_halved = 2.0 * left < self.last_half;
        if has_halved {
            self.last_half = left;
        }
        has_halved
    }

    /// Whether this many `units` fit, whichever open items they are of. `u64::MAX` means any number.
    pub fn surely_buys(&self, units: u64) -> bool {
        let dearest = T::from_ordinal(self.dearest.into()).expect("a price is finite");
        self.dearest == 0 || (units < u64::MAX && T::Cost::of(dearest, units) <= self.left)
    }

    /// Pays for the units that each of the items wants, which must fit.
    #[inline(never)]
    pub fn pay_for_wants(&mut self, items: &[Open]) {
        if self.dearest == 0 {
            return;
        }
        // Looking at a word of prices first skips the zeros, and overlaps the waits for memory.
        for word in items.chunks(WORD) {
            for place in Bits::passing(word, |open| self.price(open.item) > 0) {
                self.left.remove(self.prices[word[place].item], word[place].wanted());
            }
        }
        self.refresh();
    }

    /// Must follow each change to `left`.
    #[inline]
    pub fn refresh(&mut self) {
        self.affordable = self.left.rounded().downward;
    }

    #[inline]
    pub fn price(&self, i: usize) -> u64 {
        self.prices[i].ordinal() as u64
    }
}
