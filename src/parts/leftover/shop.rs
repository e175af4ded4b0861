//! The state of the spending, and the purchases that keep the counts and all the budgets in step.

use super::funds::Funds;
use super::open::{Open, move_to_front};
use crate::data::Error;
use crate::host::bits::{Bits, WORD};
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::{Cost, Count, Number, Ordinal, UNLIMITED, units_within};
use crate::parts::goods::Goods;
use crate::passes::AnyItems;
use crate::search::scattered;

/// Tuned: the number of prices from which a budget's are guessed.
const SAMPLE: usize = 32;

pub struct Shop<'a, 'b, T: Number> {
    pub goods: &'b Goods<'b, T>,
    pub items: AnyItems<'b, T>,
    pub x: &'b mut [i64],
    pub funds: &'b mut [Funds<'a, T>],
}

impl<T: Number> Shop<'_, '_, T> {
    /// Lists the items that fit, and have a price in a finite budget.
    #[inline(never)]
    pub fn list_open(&mut self, open: &mut Buffer<Open>) -> Result<(), Error> {
        let mut words = Buffer::<_, { STACK_ITEMS / WORD }>::new();
        let words = words.refill_with([u64::MAX, 0], self.x.len().div_ceil(WORD))?;
        self.funds.iter_mut().for_each(|funds| funds.sift(words));
        let words = words.iter().map(|[fitting, priced]| fitting & priced);
        let count = words.clone().map(|word| word.count_ones() as usize).sum();
        let (open, mut listed) = (open.refill_with(Open::default(), count)?, 0);
        for (first, word) in (0..).step_by(WORD).zip(words) {
            for item in Bits(word).map(|place| first + place) {
                open[listed] = self.open(item);
                listed += 1;
            }
        }
        Ok(())
    }

    /// Whether what is left probably buys this many `units` of the open items.
    pub fn probably_buys(&self, units: usize, open: &[Open]) -> bool {
        open.len() > SAMPLE
            && self.funds.iter().all(|funds| {
                let prices = (0..SAMPLE)
                    .map(|k| funds.prices[open[scattered(k, open.len())].item].approximate());
                prices.sum::<f64>() * (units / SAMPLE) as f64 <= funds.left.approximate()
            })
    }

    /// How many budgets, by a sample, pay for under half of the `open` items.
    pub fn narrow_budgets(&self, open: &[Open]) -> usize {
        let sample = || (0..SAMPLE).map(|k| open[scattered(k, open.len())].item);
        let priced = |funds: &Funds<T>| sample().filter(|&i| funds.price(i) > 0).count();
        self.funds.iter().filter(|funds| 2 * priced(funds) < SAMPLE).count()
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
    pub fn open(&self, i: usize) -> Open {
        Open::new(i, self.value(i), self.funds[0].price(i))
    }

    #[inline]
    pub fn value(&self, i: usize) -> Ordinal {
        self.items.value(i, self.x[i] as u64)
    }

    #[inline]
    pub fn fits(&self, i: usize) -> bool {
        self.funds.iter().all(|funds| funds.price(i) <= funds.affordable)
    }

    /// The units that item `i` lacks of `count`. They stop one past the largest count of an answer:
    /// if that many fit, the answer overflows, and if not, the number wanted makes no difference.
    #[inline]
    fn lacking(&self, i: usize, count: Count) -> u64 {
        count.at_most(T::MAX_COUNT + 1) - self.x[i] as u64
    }

    /// The units that lift item `i` to a `level` above its value.
    #[inline]
    pub fn units_to(&self, i: usize, level: Ordinal) -> u64 {
        self.lacking(i, self.items.units(i, level))
    }

    /// The units that lift item `i` above its `value`.
    #[inline(never)]
    pub fn units_to_rise(&self, i: usize, value: Ordinal) -> u64 {
        let count = if value < self.funds[0].row.problem.levels().max() {
            self.items.units(i, value + 1)
        } else {
            // An infinite value never rises.
            self.items.upper(i).map_or(Count::Countless, |upper| Count::Exactly(upper as u64))
        };
        self.lacking(i, count)
    }

    /// Buys all the units that lift the `open` items to `level`, which must fit.
    #[inline(never)]
    pub fn lift(&mut self, open: &mut [Open], level: Ordinal) -> Result<(), Error> {
        let rising = move_to_front(open, |open| open.value < level);
        let rising = &mut open[..rising];
        for open in &mut *rising {
            open.want(self.units_to(open.item, level));
            self.add_units(open.item, open.wanted())?;
        }
        self.pay_for_wants(rising);
        rising.iter_mut().for_each(|open| open.value = self.value(open.item));
        Ok(())
    }

    /// It pays one budget after another, so that prices are read in order.
    pub fn pay_for_wants(&mut self, items: &[Open]) {
        self.funds.iter_mut().for_each(|funds| funds.pay_for_wants(items));
    }

    /// Buys the item's next step, or as much of it as fits and then closes the item.
    pub fn serve(&mut self, open: &mut Open) -> Result<(), Error> {
        let (i, value) = (open.item, self.items.value(open.item, self.x[open.item] as u64 + 1));
        let units = if value > open.value { 1 } else { self.units_to_rise(i, open.value) };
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
                bought = units_within(&funds.left, funds.prices[i]).at_most(bought);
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
