//! Buys in one go all the units up to the next one that changes which items are open.
//!
//! An open item is *cheap* if two of its units fit, and otherwise *dear*. The leap ends at the first
//! level where a cheap unit does not fit, or a dear one does. Either way, the round that follows halves
//! what is left of a budget, so there are few leaps.

use super::dear::first_fit;
use super::funds::Funds;
use super::open::{Open, move_to_front};
use super::shop::Shop;
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Cost, Number, Ordinal, UNLIMITED, least_enough};
use crate::parts::goods::Goods;
use crate::passes::{Problem, scan};
use crate::search::{ExactBudget, best_level};
use crate::stairs::{Items, NO_UPPER};

#[inline(never)]
pub fn leap<T: Number>(shop: &mut Shop<T>, open: &mut [Open]) -> Result<(), Error> {
    let mut cheap_count = open.len();
    for funds in &*shop.funds {
        let twice_fits = |price: u64| {
            T::from_ordinal(price.into()).is_some_and(|price| T::Cost::of(price, 2) <= funds.left)
        };
        let about_half = T::level_near(funds.left.approximate() / 2.0) as f64;
        let too_dear = least_enough(about_half, T::END_ORDINAL as u64, |price| !twice_fits(price));
        if too_dear <= funds.dearest {
            cheap_count =
                move_to_front(&mut open[..cheap_count], |open| funds.price(open.item) < too_dear);
        }
    }
    let (cheap, dear) = open.split_at_mut(cheap_count);
    if cheap.is_empty() {
        return Ok(());
    }
    sort(dear);

    // The cheap items are copied side by side, so that the passes see no others.
    let [mut c, mut prices] = [(); 2].map(|()| Buffer::<T>::new());
    // Only `solve` promises to take no heap, and the stack is deepest here.
    let [mut need, mut stock] = [(); 2].map(|()| Buffer::<T, 0>::new());
    let [mut lower, mut upper] = [(); 2].map(|()| Buffer::<i64>::new());
    let (all_c, all_need, all_stock) = shop.goods.arrays();
    let need = all_need.map(|all| gather(&mut need, all, cheap)).transpose()?;
    let stock = all_stock.map(|all| gather(&mut stock, all, cheap)).transpose()?;
    let first = shop.funds[0].row;
    let goods = Goods::new(gather(&mut c, all_c, cheap)?, need, stock, first.budget.tolerance);
    let upper = shop.items.upper.map(|all| gather(&mut upper, all, cheap)).transpose()?;
    let upper = upper.filter(|upper| upper.iter().any(|&most| most != NO_UPPER));
    let items = Items {
        stairs: goods.kernels(),
        lower: Some(gather(&mut lower, shop.x, cheap)?),
        upper,
        drops_out: true,
    };

    // Up to the lowest value, the items need nothing more.
    let lowest =
        cheap.iter().fold(first.problem.kind.end - 1, |lowest, open| open.value.min(lowest));
    let (mut level, mut dear_level) = (first.problem.levels().max(), 0);
    // The budget that will probably run out first shows how many units the others must pay for.
    let (tightest, mut most_units) = (tightest(shop.funds), u64::MAX);
    for k in (tightest..shop.funds.len()).chain(0..tightest) {
        let funds = &shop.funds[k];
        if funds.surely_buys(most_units) {
            continue;
        }
        let problem = Problem::new(
            items,
            Some(gather(&mut prices, funds.prices, cheap)?),
            0,
            first.problem.engine,
        );
        let mut budget = ExactBudget::<T>(scan(&problem, lowest, None).cost);
        budget.0.merge(&funds.left);
        if !problem.survey.all_prices.is_zero()
            && (level >= problem.kind.end || scan(&problem, level, None).cost > budget.0)
        {
            level = best_level(&problem, &budget, lowest..=level);
        }
        let waiting = dear.iter().map(|open| (open.value, funds.prices[open.item]));
        dear_level = first_fit(&problem, (funds.left, &budget.0), waiting, level)?.max(dear_level);
        if k == tightest && shop.funds.len() > 1 && level < problem.kind.end {
            // Two more: a dear item's unit must fit too, and a budget that makes one dear must be asked.
            most_units =
                cheap.iter().fold(2, |sum, open| sum.saturating_add(shop.units_to(open, level)));
        }
    }
    let level = level.min(if dear.is_empty() { level } else { dear_level });

    let rising = move_to_front(cheap, |open| open.value < level);
    buy_up_to(level, shop, &mut cheap[..rising])?;
    // These did not fit in their turn.
    dear.iter_mut().filter(|open| open.value < level).for_each(|open| open.value = UNLIMITED);
    Ok(())
}

fn tightest<T: Number>(all: &[Funds<T>]) -> usize {
    let units = |&k: &usize| {
        (all[k].left.approximate() / T::approximate_level(all[k].dearest.into())) as u64
    };
    (0..all.len()).filter(|&k| all[k].dearest > 0).min_by_key(units).unwrap_or(0)
}

/// It pays one budget after another, so that prices are read in order.
fn buy_up_to<T: Number>(
    level: Ordinal,
    shop: &mut Shop<T>,
    rising: &mut [Open],
) -> Result<(), Error> {
    for open in &mut *rising {
        open.value = shop.units_to(open, level).into();
        shop.add_units(open.item, open.wanted())?;
    }
    shop.funds.iter_mut().for_each(|funds| funds.pay_for_wants(rising));
    rising.iter_mut().for_each(|open| open.value = shop.value(open.item));
    Ok(())
}

#[inline(never)]
fn sort(open: &mut [Open]) {
    open.sort_unstable();
}

#[inline(never)]
fn gather<'a, E: Copy, const N: usize>(
    buffer: &'a mut Buffer<E, N>,
    all: &[E],
    items: &[Open],
) -> Result<&'a [E], Error> {
    Ok(buffer.refill(items.iter().map(|open| all[open.item]))?)
}
