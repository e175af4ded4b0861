//! Many budgets, taken in the order in which they run out.
//!
//! A budget's *reach* is the highest level to which it can lift all its open items. Items only ever
//! close, so a reach never falls, and one found earlier is still a lower bound. The budgets of least
//! reach are *tight*. No other refuses a unit below the next reach, so for that *stretch* of levels the
//! rounds need only the tight budgets and their items. The other items catch up when their turn comes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::funds::Funds;
use super::open::Open;
use super::round;
use super::shop::Shop;
use super::subset::{Purchase, with_items};
use crate::data::Error;
use crate::host::memory::{Buffer, collected, filled};
use crate::number::{Number, Ordinal, UNLIMITED};
use crate::stairs::{Items, NO_UPPER};

/// Tuned: up to this many budgets are served together. With 30 budgets that each pay for their own
/// items, stretches are ten times faster, and the gain grows with the budgets.
pub const FEW_BUDGETS: usize = 4;
/// Tuned: a stretch mostly halves what a budget has left. If each budget has had more than this, the
/// prices are such that only leaps make headway.
const STRETCHES_PER_BUDGET: usize = 64;

/// Spends for as long as some budget can run out at a finite level, and leaves in `open` what remains.
#[inline(never)]
pub fn spend<T: Number>(shop: &mut Shop<T>, open: &mut Buffer<Open>) -> Result<(), Error> {
    let top = shop.funds[0].row.problem.levels().max();
    let mut waiting = Waiting::new(shop, open)?;
    let mut reaches = BinaryHeap::from(collected((0..shop.funds.len()).map(|k| Reverse((0, k))))?);
    let least = |reaches: &BinaryHeap<Reverse<(Ordinal, usize)>>| {
        reaches.peek().map_or(top, |least| least.0.0)
    };
    let (mut tight, mut copies) = (Buffer::<usize, 0>::new(), Buffer::<Funds<T>, 0>::new());

    for _ in 0..STRETCHES_PER_BUDGET * shop.funds.len() {
        // Brings the least reaches up to date, until one holds.
        let mut level = least(&reaches);
        tight.truncate(0);
        while level < top && least(&reaches) == level {
            let Reverse((_, k)) = reaches.pop().expect("a budget has this reach");
            match waiting.reach(shop, &shop.funds[k], open)? {
                reach if reach > level => reaches.push(Reverse((reach, k))),
                _ => tight.push(k)?,
            }
            if tight.is_empty() {
                level = least(&reaches);
            }
        }
        if tight.is_empty() {
            break;
        }
        // Many budgets that run out at one level mostly part ways after it.
        let until = if tight.len() > FEW_BUDGETS { level + 1 } else { least(&reaches) };
        let funds = copies.refill(tight.iter().map(|&k| shop.funds[k]))?;
        waiting.serve(shop, funds, level..until, open)?;
        reaches.extend(tight.iter().map(|&k| Reverse((until, k))));
    }
    waiting.list(shop, open, |_| true)?;
    shop.close(open);
    Ok(())
}

/// The items that were open before the first stretch.
struct Waiting {
    /// Rising, so that a budget's prices are read in order.
    items: Vec<usize>,
    /// For every item: whether it has since been found not to fit.
    is_closed: Vec<bool>,
    /// For every item: the count at which it leaves the current stretch.
    caps: Vec<i64>,
}

impl Waiting {
    fn new<T: Number>(shop: &Shop<T>, open: &[Open]) -> Result<Self, Error> {
        let (items, n) = (collected(open.iter().map(|open| open.item))?, shop.x.len());
        Ok(Self { items, is_closed: filled(n, false)?, caps: filled(n, 0)? })
    }

    /// Lists those that are not closed, and are `wanted`.
    #[inline]
    fn list<T: Number>(
        &self,
        shop: &Shop<T>,
        open: &mut Buffer<Open>,
        wanted: impl Fn(usize) -> bool,
    ) -> Result<(), Error> {
        let items = self.items.iter().filter(|&&i| wanted(i) && !self.is_closed[i]);
        open.refill(items.map(|&i| shop.open(i)))?;
        Ok(())
    }

    /// The reach of one budget, after closing its items that no longer fit it. `open` is scratch.
    #[inline(never)]
    fn reach<T: Number>(
        &mut self,
        shop: &Shop<T>,
        funds: &Funds<T>,
        open: &mut Buffer<Open>,
    ) -> Result<Ordinal, Error> {
        self.list(shop, open, |i| funds.price(i) > 0)?;
        open.keep(|open| {
            self.is_closed[open.item] =
                funds.price(open.item) > funds.affordable || open.value == UNLIMITED;
            !self.is_closed[open.item]
        });
        let top = funds.row.problem.levels().max();
        if open.is_empty() {
            return Ok(top);
        }
        with_items(shop, open, |items| {
            Ok(Purchase::new(items, open, funds, &mut Buffer::new())?.reach(top))
        })
    }

    /// Serves the items of the `tight` budgets below `levels.end`. Their units below `levels.start` all
    /// fit. The rounds work on copies of those budgets, and then every budget pays. `open` is scratch.
    fn serve<'a, T: Number>(
        &mut self,
        shop: &mut Shop<'a, '_, T>,
        tight: &mut [Funds<'a, T>],
        levels: Range<Ordinal>,
        open: &mut Buffer<Open>,
    ) -> Result<(), Error> {
        self.list(shop, open, |i| tight.iter().any(|funds| funds.price(i) > 0))?;
        open.keep(|open| open.value < levels.end);
        let mut bought = collected(open.iter().copied())?;
        bought.iter_mut().for_each(|open| open.want(shop.x[open.item] as u64));
        for &Open { item, .. } in &**open {
            self.caps[item] = shop.items.units(item, levels.end).at_most(NO_UPPER as u64) as i64;
        }
        let items = Items { upper: Some(&self.caps[..]), ..shop.items };
        let mut part = Shop { goods: shop.goods, items, x: shop.x, funds: tight };
        part.lift(open, levels.start)?;
        part.close(open);
        round::spend(&mut part, open)?;

        bought.iter_mut().for_each(|open| open.want(shop.x[open.item] as u64 - open.wanted()));
        shop.pay_for_wants(&bought);
        Ok(())
    }
}
