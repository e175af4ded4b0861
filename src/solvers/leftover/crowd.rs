//! Serves a crowd of open items that tie for the lowest value. Each gets the units that lift it above
//! that, in the order of the prices. They are put in that order only where the money runs out.

use super::shop::{Open, Shop, move_to_front};
use crate::data::Error;
use crate::number::lanes::SUM_MARGIN;
use crate::number::{Cost, Number, UNLIMITED};

/// Tuned: so few items are sooner sorted than halved.
const FEW: usize = 16;

pub fn serve<T: Number>(shop: &mut Shop<T>, crowd: &mut [Open]) -> Result<(), Error> {
    // They all have one value, so its place is free to hold the units that each wants.
    crowd.iter_mut().for_each(|open| open.value = shop.units_to_rise(open).into());
    serve_in_order(shop, crowd)?;
    for open in crowd {
        open.value = if shop.fits(open.item) { shop.value(open.item) } else { UNLIMITED };
    }
    Ok(())
}

fn wanted(open: &Open) -> u64 {
    open.value as u64
}

fn serve_in_order<T: Number>(shop: &mut Shop<T>, crowd: &mut [Open]) -> Result<(), Error> {
    if crowd.len() <= FEW {
        for place in 0..crowd.len() {
            let first = (place..crowd.len()).min_by_key(|&place| crowd[place].turn());
            crowd.swap(place, first.unwrap_or(place));
            shop.buy(crowd[place].item, wanted(&crowd[place]))?;
        }
        return Ok(());
    }
    if pay_for_all(shop, crowd) {
        return crowd.iter().try_for_each(|open| shop.add_units(open.item, wanted(open)));
    }
    let middle = crowd.len() / 2;
    if !crowd.is_sorted_by_key(Open::turn) {
        select(crowd, middle);
    }
    let (first, second) = crowd.split_at_mut(middle);
    serve_in_order(shop, first)?;
    let fitting = move_to_front(second, |open| shop.fits(open.item));
    serve_in_order(shop, &mut second[..fitting])
}

#[inline(never)]
fn select(crowd: &mut [Open], place: usize) {
    crowd.select_nth_unstable_by_key(place, Open::turn);
}

/// Takes the cost from every budget if it fits them all, so that the order does not matter.
fn pay_for_all<T: Number>(shop: &mut Shop<T>, crowd: &[Open]) -> bool {
    // Only an amount that clearly fits is worth adding up exactly. The others are halved.
    let clearly_fits = shop.funds.iter().all(|funds| {
        let costs =
            crowd.iter().map(|open| funds.prices[open.item].approximate() * wanted(open) as f64);
        costs.sum::<f64>() * SUM_MARGIN <= funds.left.approximate()
    });
    for funds in shop.funds.iter_mut().filter(|_| clearly_fits) {
        crowd.iter().for_each(|open| funds.left.remove(funds.prices[open.item], wanted(open)));
        funds.refresh();
    }
    clearly_fits
}
