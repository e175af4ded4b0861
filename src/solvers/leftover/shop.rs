//! The state of the spending: the counts, what is left of each budget, and the items still open.

use crate::data::{Error, Solution};
use crate::host::bits::{Bits, WORD};
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::{Cost, Number, Ordinal, UNLIMITED, cost_of, units_within};
use crate::passes::{AnyItems, scan};
use crate::search::scattered;
use crate::solvers::answer::Row;
use crate::solvers::goods::Goods;
use std::cmp::Reverse;

/// Tuned: so few items are sooner priced one at a time than in a pass.
const FEW_ITEMS: usize = 32;
/// Tuned: so many prices tell how far what is left will go.
const SAMPLE: usize = 32;

/// An item that may get a unit. The least is served first. A value of `UNLIMITED` closes it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Open {
    pub value: Ordinal,
    /// The ordinal of its price in the first budget.
    price: Reverse<u64>,
    pub item: usize,
}

impl Open {
    /// The units that it wants, while a purchase in bulk keeps them in place of the value.
    #[inline]
    pub fn wanted(&self) -> u64 {
        self.value as u64
    }

    /// Its place among items of one value.
    #[inline]
    pub fn turn(&self) -> u128 {
        u128::from(!self.price.0) << u64::BITS | self.item as u128
    }
}

/// Returns how many pass the test. Those keep their order.
#[inline]
pub fn move_to_front(open: &mut [Open], test: impl Fn(&Open) -> bool) -> usize {
    let mut passed = 0;
    for place in 0..open.len() {
        let passes = test(&open[place]);
        open.swap(passed, place);
        passed += usize::from(passes);
    }
    passed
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
    /// About what was left when that last halved.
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
    fn sift(&mut self, words: &mut [[u64; 2]]) {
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

    /// Whether so many `units` fit, whichever open items they are of.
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

pub struct Shop<'a, 'b, T: Number> {
    pub goods: &'b Goods<'b, T>,
    pub items: AnyItems<'b, T>,
    pub x: &'b mut [i64],
    pub funds: &'b mut [Funds<'a, T>],
}

impl<T: Number> Shop<'_, '_, T> {
    /// Lists the items that fit, and have a price in a finite budget.
    pub fn list_open(&mut self, open: &mut Buffer<Open>) -> Result<(), Error> {
        let mut words = Buffer::<_, { STACK_ITEMS / WORD }>::new();
        let words = words.refill_with([u64::MAX, 0], self.x.len().div_ceil(WORD))?;
        self.funds.iter_mut().for_each(|funds| funds.sift(words));
        let words = words.iter().map(|[fitting, priced]| fitting & priced);
        let count = words.clone().map(|word| word.count_ones() as usize).sum();
        let (open, mut listed) = (open.refill_with(Open::default(), count)?, 0);
        for (first, word) in (0..).step_by(WORD).zip(words) {
            for item in Bits(word).map(|place| first + place) {
                let price = Reverse(self.funds[0].price(item));
                open[listed] = Open { value: self.value(item), price, item };
                listed += 1;
            }
        }
        Ok(())
    }

    /// Whether what is left probably buys so many `units` of the open items.
    pub fn buys(&self, units: usize, open: &[Open]) -> bool {
        open.len() > SAMPLE
            && self.funds.iter().all(|funds| {
                let prices = (0..SAMPLE)
                    .map(|k| funds.prices[open[scattered(k, open.len())].item].approximate());
                prices.sum::<f64>() * (units / SAMPLE) as f64 <= funds.left.approximate()
            })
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

    /// The units that an item lacks for `level`.
    #[inline]
    pub fn units_to(&self, open: &Open, level: Ordinal) -> u64 {
        match open.value < level {
            true => self.items.units(open.item, level).saturating_sub(self.x[open.item] as u64),
            false => 0,
        }
    }

    /// The units that lift an item above its value.
    #[inline]
    pub fn units_to_rise(&self, open: &Open) -> u64 {
        let (i, held, problem) = (open.item, self.x[open.item] as u64, &self.funds[0].row.problem);
        // Beyond the last answer a count may saturate, and infinite values tie for ever.
        let wanted = if open.value >= problem.kind.end && self.items.value(i, held + 1) > open.value
        {
            held + 1
        } else if open.value < problem.levels().max() {
            self.items.units(i, open.value + 1)
        } else {
            self.items.upper(i).map_or(u64::MAX, |upper| upper as u64)
        };
        wanted.saturating_sub(held)
    }

    /// Buys the item's next step, or as much of it as fits and then closes the item.
    pub fn serve(&mut self, open: &mut Open) -> Result<(), Error> {
        let (i, value) = (open.item, self.items.value(open.item, self.x[open.item] as u64 + 1));
        let units = if value > open.value { 1 } else { self.units_to_rise(open) };
        open.value = match self.buy(i, units)? {
            true if units == 1 => value,
            true => self.value(i),
            false => UNLIMITED,
        };
        Ok(())
    }

    /// Buys as many of these `units` as fit, and says whether all did.
    pub fn buy(&mut self, i: usize, units: u64) -> Result<bool, Error> {
        if !self.fits(i) {
            return Ok(false);
        }
        let mut bought = units;
        for funds in &*self.funds {
            if bought > 1 && T::Cost::of(funds.prices[i], bought) > funds.left {
                bought = units_within(&funds.left, funds.prices[i]);
            }
        }
        self.add_units(i, bought)?;
        for funds in self.funds.iter_mut().filter(|funds| funds.price(i) > 0) {
            funds.left.remove(funds.prices[i], bought);
            funds.refresh();
        }
        Ok(bought == units)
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
