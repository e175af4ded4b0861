//! Serves a crowd of open items that tie for the lowest value. Each gets the units that lift it above
//! that, in the order of the prices. They are put in that order only where the money runs out.
//! Where most items are alike, this is up to several times faster than serving them in turn.

use super::open::{Open, move_to_front};
use super::shop::Shop;
use crate::data::Error;
use crate::number::{Cost, Number, Ordinal, Rough, UNLIMITED};
use crate::passes::{Problem, outgrows_lanes, scan_run};

/// Tuned: up to this many items are faster sorted than cut in two.
const FEW: usize = 16;
/// Tuned: the first part of a cut has `SPARE` times the items that seem to fit, and at least
/// `1 / LEAST_SHARE` of all.
const SPARE: usize = 2;
const LEAST_SHARE: usize = 8;
/// Tuned: a scan takes about this many items in the time of a visit to one.
const ITEMS_PER_VISIT: usize = 4;
/// Tuned: the items in one scan, whose counts are on the stack.
const RUN: usize = 512;

/// An item wants at least one unit, so this can stand for a number not yet worked out.
const UNKNOWN: u64 = 0;

pub fn serve<T: Number>(shop: &mut Shop<T>, crowd: &mut [Open]) -> Result<(), Error> {
    let value = crowd[0].value;
    if !scan_wants(shop, crowd) {
        crowd.iter_mut().for_each(|open| open.want(UNKNOWN));
    }
    serve_in_order(shop, crowd, value)?;
    for open in crowd {
        open.value = if shop.fits(open.item) { shop.value(open.item) } else { UNLIMITED };
    }
    Ok(())
}

/// The money may run out before most items' turns, so those that no scan served are asked only now.
#[inline]
fn wanted<T: Number>(shop: &Shop<T>, open: &mut Open, value: Ordinal) -> u64 {
    if open.wanted() == UNKNOWN {
        open.want(shop.units_to_rise(open.item, value));
    }
    open.wanted()
}

/// Finds the units that each item wants, in lanes, or returns false where that would be slow. With
/// doubles that are all alike, it makes the call about half again as fast.
#[inline(never)]
fn scan_wants<T: Number>(shop: &Shop<T>, crowd: &mut [Open]) -> bool {
    let (n, above) = (shop.x.len(), crowd[0].value + 1);
    let problem = Problem { items: shop.items, ..shop.funds[0].row.problem };
    if crowd.len() * ITEMS_PER_VISIT < n
        || above >= problem.kind.end
        || outgrows_lanes(&problem, above)
        || !crowd.is_sorted_by_key(|open| open.item)
    {
        return false;
    }
    let mut counts = [0; RUN];
    for members in crowd.chunk_by_mut(|one, other| one.item / RUN == other.item / RUN) {
        let first = members[0].item / RUN * RUN;
        let run = first..n.min(first + RUN);
        scan_run(&problem, above..above, run.clone(), Some(&mut counts[..run.len()]), &mut []);
        for open in members {
            open.want((counts[open.item - first] - shop.x[open.item]) as u64);
        }
    }
    true
}

fn serve_in_order<T: Number>(
    shop: &mut Shop<T>,
    mut crowd: &mut [Open],
    value: Ordinal,
) -> Result<(), Error> {
    while crowd.len() > FEW {
        // Only an amount that clearly fits is worth adding up exactly, and then the order does not matter.
        let fitting = clearly_fitting(shop, crowd, value);
        if fitting == crowd.len() {
            shop.pay_for_wants(crowd);
            return crowd.iter().try_for_each(|open| shop.add_units(open.item, open.wanted()));
        }
        // The dearest come first, so the money probably runs out among as many as fitted in any order.
        let cut = (SPARE * fitting).clamp(crowd.len() / LEAST_SHARE, crowd.len() / 2);
        if !crowd.is_sorted_by_key(Open::turn) {
            select(crowd, cut);
        }
        let (first, rest) = crowd.split_at_mut(cut);
        serve_in_order(shop, first, value)?;
        let all_fit = shop.funds.iter().all(|funds| funds.dearest <= funds.affordable);
        let kept =
            if all_fit { rest.len() } else { move_to_front(rest, |open| shop.fits(open.item)) };
        crowd = &mut rest[..kept];
    }
    for place in 0..crowd.len() {
        let first = (place..crowd.len()).min_by_key(|&place| crowd[place].turn());
        crowd.swap(place, first.unwrap_or(place));
        shop.buy(crowd[place].item, wanted(shop, &mut crowd[place], value))?;
    }
    Ok(())
}

#[inline(never)]
fn select(crowd: &mut [Open], place: usize) {
    crowd.select_nth_unstable_by_key(place, Open::turn);
}

/// How many of the first items clearly fit every budget together.
fn clearly_fitting<T: Number>(shop: &Shop<T>, crowd: &mut [Open], value: Ordinal) -> usize {
    shop.funds.iter().fold(crowd.len(), |fitting, funds| {
        let (left, mut cost) = (funds.left.approximate(), 0.0);
        let fits = |open: &mut Open| {
            cost += funds.prices[open.item].approximate() * wanted(shop, open, value) as f64;
            Rough::new(cost).is_surely_below(left)
        };
        crowd[..fitting].iter_mut().map(fits).take_while(|&fits| fits).count()
    })
}
