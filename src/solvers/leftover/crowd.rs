//! Serves a crowd of open items that tie for the lowest value. Each gets the units that lift it above
//! that, in the order of the prices. They are put in that order only where the money runs out.

use super::open::{Open, move_to_front};
use super::shop::Shop;
use crate::data::Error;
use crate::number::lanes::SUM_MARGIN;
use crate::number::{Cost, Number, UNLIMITED};
use crate::passes::{Problem, outgrows_lanes, scan_run};
use crate::solvers::last_step::RUN;

/// Tuned: so few items are sooner sorted than halved.
const FEW: usize = 16;
/// Tuned: a scan takes about so many items in the time of a visit to one.
const ITEMS_PER_VISIT: usize = 4;

pub fn serve<T: Number>(shop: &mut Shop<T>, crowd: &mut [Open]) -> Result<(), Error> {
    note_wants(shop, crowd);
    serve_in_order(shop, crowd)?;
    for open in crowd {
        open.value = if shop.fits(open.item) { shop.value(open.item) } else { UNLIMITED };
    }
    Ok(())
}

/// They all have one value, so its place is free to hold the units that each wants.
#[inline(never)]
fn note_wants<T: Number>(shop: &Shop<T>, crowd: &mut [Open]) {
    let (n, above) = (shop.x.len(), crowd[0].value + 1);
    let problem = Problem { items: shop.items, ..shop.funds[0].row.problem };
    if crowd.len() * ITEMS_PER_VISIT < n
        || above >= problem.kind.end
        || outgrows_lanes(&problem, above)
        || !crowd.is_sorted_by_key(|open| open.item)
    {
        return crowd.iter_mut().for_each(|open| open.value = shop.units_to_rise(open).into());
    }
    let mut counts = [0; RUN];
    for members in crowd.chunk_by_mut(|one, other| one.item / RUN == other.item / RUN) {
        let first = members[0].item / RUN * RUN;
        let run = first..n.min(first + RUN);
        scan_run(&problem, above..above, run.clone(), Some(&mut counts[..run.len()]), &mut []);
        for open in members {
            open.value =
                (counts[open.item - first] as u64).saturating_sub(shop.x[open.item] as u64).into();
        }
    }
}

fn serve_in_order<T: Number>(shop: &mut Shop<T>, crowd: &mut [Open]) -> Result<(), Error> {
    if crowd.len() <= FEW {
        for place in 0..crowd.len() {
            let first = (place..crowd.len()).min_by_key(|&place| crowd[place].turn());
            crowd.swap(place, first.unwrap_or(place));
            shop.buy(crowd[place].item, crowd[place].wanted())?;
        }
        return Ok(());
    }
    if pay_for_all(shop, crowd) {
        return crowd.iter().try_for_each(|open| shop.add_units(open.item, open.wanted()));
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
            crowd.iter().map(|open| funds.prices[open.item].approximate() * open.wanted() as f64);
        costs.sum::<f64>() * SUM_MARGIN <= funds.left.approximate()
    });
    if clearly_fits {
        shop.funds.iter_mut().for_each(|funds| funds.pay_for_wants(crowd));
    }
    clearly_fits
}
