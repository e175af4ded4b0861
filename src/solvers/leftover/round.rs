//! One round of the leftover: the lowest few of the open items get their units in turn, or a crowd
//! that ties for the lowest value gets them in bulk.

use super::heap;
use super::shop::{Open, Shop};
use crate::data::Error;
use crate::number::{Cost, Number, UNLIMITED};

/// Tuned: a round takes this many items and one in so many more, and serves each about twice.
const LEAST_BATCH: usize = 64;
const ITEMS_PER_BATCHED: usize = 64;
const TURNS: usize = 2;
/// Tuned: a crowd is paid for in lots of so many items.
const LOT: usize = 128;

pub fn serve_lowest<T: Number>(shop: &mut Shop<T>, open: &mut [Open]) -> Result<(), Error> {
    let batch = (LEAST_BATCH + open.len() / ITEMS_PER_BATCHED).min(open.len());
    if batch == open.len() {
        return serve_in_turn(shop, open, None);
    }
    let lowest = open.iter().map(|open| open.value).min().unwrap_or(UNLIMITED);
    if lowest < UNLIMITED && open.iter().filter(|open| open.value == lowest).count() > batch {
        let tied = move_to_front(open, |open| open.value == lowest);
        return serve_crowd(shop, &mut open[..tied]);
    }
    let (batch, next, _) = open.select_nth_unstable(batch);
    serve_in_turn(shop, batch, Some(*next))
}

/// Serves the least of `batch` again and again, while it comes before the `next` item outside.
fn serve_in_turn<T: Number>(
    shop: &mut Shop<T>,
    mut batch: &mut [Open],
    next: Option<Open>,
) -> Result<(), Error> {
    heap::arrange(batch);
    for _ in 0..TURNS * (batch.len() + LEAST_BATCH) {
        let Some(first) = batch
            .first_mut()
            .filter(|first| first.value < UNLIMITED && next.is_none_or(|next| **first < next))
        else {
            break;
        };
        if shop.fits(first.item) {
            shop.serve(first)?;
            heap::sink(batch, 0);
        } else {
            // Most of the others no longer fit either.
            let fitting = move_to_front(batch, |open| shop.fits(open.item));
            let (kept, closed) = batch.split_at_mut(fitting);
            closed.iter_mut().for_each(|open| open.value = UNLIMITED);
            batch = kept;
            heap::arrange(batch);
            if closed.len() < batch.len() / LEAST_BATCH {
                break;
            }
        }
    }
    Ok(())
}

/// Serves items of one value, once each. They are put in order only where the money runs out.
fn serve_crowd<T: Number>(shop: &mut Shop<T>, crowd: &mut [Open]) -> Result<(), Error> {
    if crowd.len() > LOT && !crowd.is_sorted() {
        let middle = crowd.len() / 2;
        crowd.select_nth_unstable(middle);
        let (first, second) = crowd.split_at_mut(middle);
        if surely_fit(shop, first) {
            first.chunks_mut(LOT).try_for_each(|lot| serve_lot(shop, lot))?;
        } else {
            serve_crowd(shop, first)?;
        }
        let fitting = move_to_front(second, |open| shop.fits(open.item));
        return serve_crowd(shop, &mut second[..fitting]);
    }
    if crowd.len() <= LOT {
        sort(crowd);
    }
    crowd.chunks_mut(LOT).try_for_each(|lot| serve_lot(shop, lot))
}

#[inline(never)]
pub fn sort(open: &mut [Open]) {
    open.sort_unstable();
}

/// Whether all the next steps fit together, so that their order does not matter.
fn surely_fit<T: Number>(shop: &Shop<T>, crowd: &[Open]) -> bool {
    let most_units = crowd.iter().map(|open| shop.next_step(open).0).max().unwrap_or(0);
    shop.funds.iter().all(|funds| {
        let mut cost = T::Cost::default();
        crowd.iter().for_each(|open| cost.add(funds.prices[open.item], most_units));
        cost <= funds.left
    })
}

/// Buys the next steps of a lot at once if they all fit, and otherwise in the lot's order.
fn serve_lot<T: Number>(shop: &mut Shop<T>, lot: &mut [Open]) -> Result<(), Error> {
    let mut steps = [(0, 0); LOT];
    let cost = |prices: &[T], lot: &[Open], steps: &[(u64, _)]| {
        let mut cost = T::Cost::default();
        lot.iter().zip(steps).for_each(|(open, step)| cost.add(prices[open.item], step.0));
        cost
    };
    if shop.fits(lot[0].item) {
        lot.iter().zip(&mut steps).for_each(|(open, step)| *step = shop.next_step(open));
        if shop.funds.iter().all(|funds| cost(funds.prices, lot, &steps) <= funds.left) {
            for funds in &mut *shop.funds {
                let mut left = funds.left;
                left.subtract(&cost(funds.prices, lot, &steps));
                funds.set_left(left);
            }
            return lot.iter_mut().zip(steps).try_for_each(|(open, (units, value))| {
                open.value = value;
                shop.add_units(open.item, units)
            });
        }
    }
    lot.iter_mut().try_for_each(|open| shop.serve(open))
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
