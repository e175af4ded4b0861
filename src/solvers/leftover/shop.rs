//! The state of the spending: the counts, what is left of each budget, and the items still open.

use std::cmp::Reverse;

use crate::data::{Error, Solution};
use crate::host::memory::Buffer;
use crate::number::{Cost, Number, Ordinal, UNLIMITED, cost_of, units_within};
use crate::passes::{AnyItems, scan};
use crate::solvers::answer::Row;
use crate::solvers::goods::Goods;
use crate::solvers::last_step::Listed;

/// Tuned: so few items are sooner priced one at a time than in a pass.
const FEW_ITEMS: usize = 32;

/// An item that may get a unit. The least is served first. A value of `UNLIMITED` closes it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Open {
    pub value: Ordinal,
    /// The ordinal of its price in the first budget.
    price: Reverse<u64>,
    pub item: usize,
}

/// One budget.
pub struct Funds<'a, T: Number> {
    pub row: &'a Row<'a, T>,
    pub prices: &'a [T],
    /// The figures before the leftover.
    pub start: Solution<T>,
    pub left: T::Cost,
    /// The ordinal of the highest price that fits what is left.
    affordable: u64,
    /// The ordinal of a price that no open item's is above.
    pub dearest: u64,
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
        }
    }

    /// Takes from the budget the cost of `x`, which is the least point for `level`.
    pub fn pay_for(&mut self, level: Ordinal, x: &[i64]) {
        let cost = match x.len() {
            _ if T::IS_INTEGER => T::Cost::of(self.start.spent, 1),
            ..=FEW_ITEMS => cost_of(self.prices, x),
            _ => scan(&self.row.problem, level, None).cost,
        };
        self.set_left(self.row.budget.left_after(&cost));
        self.dearest = self.affordable;
    }

    #[inline]
    pub fn set_left(&mut self, left: T::Cost) {
        (self.left, self.affordable) = (left, left.rounded().downward);
    }

    #[inline]
    pub fn price(&self, i: usize) -> u64 {
        self.prices[i].ordinal() as u64
    }
}

pub struct Shop<'a, 'b, T: Number> {
    pub goods: &'b Goods<'b, T>,
    pub items: AnyItems<'b, T>,
    pub x: &'b mut [i64],
    pub funds: &'b mut [Funds<'a, T>],
}

impl<T: Number> Shop<'_, '_, T> {
    /// Lists the items that fit, and have a price in a finite budget.
    pub fn list_open(&self, open: &mut Buffer<Open>) -> Result<(), Error> {
        let first = &self.funds[0];
        let is_priced =
            |i: usize| self.funds.iter().any(|funds| funds.row.is_finite && funds.price(i) > 0);
        // The tightest budget mostly rules out the most, so it goes first, a word of items at a time.
        let tightest = self.funds.iter().min_by_key(|funds| funds.affordable).unwrap_or(first);
        let words = tightest.prices.chunks(u64::BITS as usize).enumerate();
        let fitting = words.flat_map(|(word, prices)| {
            let fits = |price: &T| u64::from(price.ordinal() as u64 <= tightest.affordable);
            let bits = prices.iter().rev().fold(0, |bits, price| bits << 1 | fits(price));
            Listed::<T>::Bits(bits).map(move |bit| word * u64::BITS as usize + bit)
        });
        let listed = fitting.filter(|&i| self.fits(i) && is_priced(i));
        open.refill(listed.map(|item| Open {
            value: self.value(item),
            price: Reverse(first.price(item)),
            item,
        }))?;
        Ok(())
    }

    /// Drops the items that are closed, or that no longer fit.
    pub fn close(&mut self, open: &mut Buffer<Open>) {
        let mut has_swept = false;
        for funds in self.funds.iter_mut().filter(|funds| funds.affordable < funds.dearest) {
            let mut dearest = 0;
            open.keep(|open| {
                let price = funds.price(open.item);
                let stays = (price <= funds.affordable) & (open.value < UNLIMITED);
                dearest = dearest.max(if stays { price } else { 0 });
                stays
            });
            (funds.dearest, has_swept) = (dearest, true);
        }
        if !has_swept {
            open.keep(|open| open.value < UNLIMITED);
        }
    }

    #[inline]
    pub fn value(&self, i: usize) -> Ordinal {
        self.items.value(i, self.x[i] as u64)
    }

    #[inline]
    pub fn fits(&self, i: usize) -> bool {
        self.funds.iter().all(|funds| funds.price(i) <= funds.affordable)
    }

    /// The units that lift an item above its value, and its value then.
    #[inline]
    pub fn next_step(&self, open: &Open) -> (u64, Ordinal) {
        let (i, held) = (open.item, self.x[open.item] as u64);
        let value = self.items.value(i, held + 1);
        if value > open.value {
            return (1, value);
        }
        // Infinite values tie for ever.
        let wanted = match open.value < self.funds[0].row.problem.levels().max() {
            true => self.items.units(i, open.value + 1),
            false => self.items.upper(i).map_or(u64::MAX, |upper| upper as u64),
        };
        (wanted.saturating_sub(held), self.items.value(i, wanted))
    }

    /// Buys the item's next step, or as much of it as fits and then closes the item.
    pub fn serve(&mut self, open: &mut Open) -> Result<(), Error> {
        let i = open.item;
        if !self.fits(i) {
            open.value = UNLIMITED;
            return Ok(());
        }
        let (mut units, mut value) = self.next_step(open);
        for funds in &*self.funds {
            if units > 1 && T::Cost::of(funds.prices[i], units) > funds.left {
                (units, value) = (units_within(&funds.left, funds.prices[i]), UNLIMITED);
            }
        }
        self.add_units(i, units)?;
        for funds in self.funds.iter_mut().filter(|funds| funds.price(i) > 0) {
            funds.left.remove(funds.prices[i], units);
            funds.affordable = funds.left.rounded().downward;
        }
        open.value = value;
        Ok(())
    }

    #[inline]
    pub fn add_units(&mut self, i: usize, units: u64) -> Result<(), Error> {
        if units > T::MAX_COUNT - self.x[i] as u64 {
            return Err(Error::Overflow);
        }
        self.x[i] += units as i64;
        Ok(())
    }
}
