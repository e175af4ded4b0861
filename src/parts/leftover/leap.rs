//! Buys in one go all the units up to the next one that changes which items are open.
//!
//! An open item is *cheap* if two of its units fit, and otherwise *dear*. The leap ends at the first
//! level where a cheap unit does not fit, or a dear one does. Either way, the round that follows halves
//! what is left of a budget, so there are few leaps.

use super::dear::first_fit;
use super::funds::Funds;
use super::open::{Open, move_to_front};
use super::shop::Shop;
use super::subset::{Purchase, with_items};
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Cost, Number, UNLIMITED, least_enough};

#[inline(never)]
pub fn leap<T: Number>(shop: &mut Shop<T>, open: &mut [Open]) -> Result<(), Error> {
    let cheap_count = move_cheap_to_front(shop, open);
    let (cheap, dear) = open.split_at_mut(cheap_count);
    if cheap.is_empty() {
        return Ok(());
    }
    sort(dear);

    let level = with_items(shop, cheap, |items| {
        // A dear unit must fit every budget, so none is bought before each budget has room for one.
        let (mut level, mut dear_level) = (shop.funds[0].row.problem.levels().max(), 0);
        let mut prices = Buffer::new();
        // The budget that will probably run out first shows how many units the others must pay for. To skip
        // those that surely can makes 30 budgets on the same items up to several times faster.
        let (tightest, mut most_units) = (tightest(shop.funds), u64::MAX);
        for k in (tightest..shop.funds.len()).chain(0..tightest) {
            let funds = &shop.funds[k];
            if funds.surely_buys(most_units) {
                continue;
            }
            let purchase = Purchase::new(items, cheap, funds, &mut prices)?;
            level = purchase.reach(level);
            let waiting = dear.iter().map(|open| (open.value, funds.prices[open.item]));
            dear_level = first_fit(&purchase, funds.left, waiting, level)?.max(dear_level);
            if k == tightest && shop.funds.len() > 1 && level < purchase.problem.kind.end {
                // Two more: a dear item's unit must fit too, and a budget that makes one dear must be asked.
                let rising = cheap.iter().filter(|open| open.value < level);
                most_units =
                    rising.fold(2, |sum, open| sum.saturating_add(shop.units_to(open.item, level)));
            }
        }
        Ok(if dear.is_empty() { level } else { level.min(dear_level) })
    })?;
    shop.lift(cheap, level)?;
    // These did not fit in their turn.
    dear.iter_mut().filter(|open| open.value < level).for_each(|open| open.value = UNLIMITED);
    Ok(())
}

/// The budget that buys the fewest units at its dearest price.
fn tightest<T: Number>(all: &[Funds<T>]) -> usize {
    let units = |&k: &usize| {
        (all[k].left.approximate() / T::approximate_level(all[k].dearest.into())) as u64
    };
    (0..all.len()).filter(|&k| all[k].dearest > 0).min_by_key(units).unwrap_or(0)
}

/// Returns the number of cheap items.
fn move_cheap_to_front<T: Number>(shop: &Shop<T>, open: &mut [Open]) -> usize {
    shop.funds.iter().fold(open.len(), |cheap, funds| {
        let twice_fits = |price: u64| {
            T::from_ordinal(price.into()).is_some_and(|price| T::Cost::of(price, 2) <= funds.left)
        };
        let about_half = T::level_near(funds.left.approximate() / 2.0) as f64;
        let too_dear = least_enough(about_half, T::END_ORDINAL as u64, |price| !twice_fits(price));
        match too_dear <= funds.dearest {
            true => move_to_front(&mut open[..cheap], |open| funds.price(open.item) < too_dear),
            false => cheap,
        }
    })
}

#[inline(never)]
fn sort(open: &mut [Open]) {
    open.sort_unstable();
}
