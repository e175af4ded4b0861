//! The rounds of the leftover. In each, the lowest few of the open items get their units in turn.

use super::funds::Funds;
use super::open::{Open, move_to_front};
use super::shop::Shop;
use super::{crowd, heap, leap};
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Number, Ordinal, UNLIMITED};

/// Tuned: a round takes a batch of `LEAST_BATCH + open / ITEMS_PER_BATCHED` items, and serves each
/// about `TURNS` times.
const LEAST_BATCH: usize = 64;
const ITEMS_PER_BATCHED: usize = 64;
const TURNS: usize = 2;
/// Tuned: a round stalls if it halves no budget and closes fewer than `open / ITEMS_PER_CLOSED` items.
const ITEMS_PER_CLOSED: usize = 8;
/// Tuned: a leap takes about as long as this many rounds.
const ROUNDS_PER_LEAP: usize = 2;

/// Serves the `open` items until all are closed.
#[inline(never)]
pub fn spend<T: Number>(shop: &mut Shop<T>, open: &mut Buffer<Open>) -> Result<(), Error> {
    let mut stalls = 0;
    while !open.is_empty() {
        // A crowd's round buys any number of units.
        let is_rich = || {
            shop.probably_buys(ROUNDS_PER_LEAP * turns(open.len()), open) && crowd(open).is_none()
        };
        if stalls >= ROUNDS_PER_LEAP || is_rich() {
            leap::leap(shop, open)?;
            stalls = 0;
        }
        let closed_many = closes_many(shop, open)?;
        let halved = shop.funds.iter_mut().map(Funds::has_halved).filter(|&halved| halved).count();
        stalls += usize::from(halved == 0 && !closed_many);
    }
    Ok(())
}

/// Makes one round, and says whether it closed a good share of the items.
fn closes_many<T: Number>(shop: &mut Shop<T>, open: &mut Buffer<Open>) -> Result<bool, Error> {
    let before = open.len();
    shop.funds[0].row.problem.engine.note_scalar_visits(before);
    match crowd(open) {
        Some((value, tied)) => {
            if tied < open.len() {
                move_to_front(open, |open| open.value == value);
            }
            crowd::serve(shop, &mut open[..tied])?;
        }
        None => serve_batch(shop, open)?,
    }
    shop.close(open);
    Ok((before - open.len()) * ITEMS_PER_CLOSED >= before)
}

fn batch_size(open: usize) -> usize {
    LEAST_BATCH + open / ITEMS_PER_BATCHED
}

/// The most units that a round buys one at a time.
fn turns(open: usize) -> usize {
    TURNS * (batch_size(open).min(open) + LEAST_BATCH)
}

/// The lowest value and the number of items that have it, if those are more than a batch.
fn crowd(open: &[Open]) -> Option<(Ordinal, usize)> {
    let batch = batch_size(open.len());
    if open.len() <= batch {
        return None;
    }
    let (lowest, tied) =
        open.iter().fold((UNLIMITED, 0), |(lowest, tied), open| match open.value < lowest {
            true => (open.value, 1),
            false => (lowest, tied + usize::from(open.value == lowest)),
        });
    (lowest < UNLIMITED && tied > batch).then_some((lowest, tied))
}

/// Serves the least item of a batch again and again, while it comes before all outside the batch.
fn serve_batch<T: Number>(shop: &mut Shop<T>, open: &mut [Open]) -> Result<(), Error> {
    let (turns, size) = (turns(open.len()), batch_size(open.len()));
    let (batch, next) = match open.len() > size {
        true => {
            let (batch, next, _) = open.select_nth_unstable(size);
            (batch, Some(*next))
        }
        false => (open, None),
    };
    heap::arrange(batch);
    for _ in 0..turns {
        if batch[0].value >= UNLIMITED || next.is_some_and(|next| batch[0] > next) {
            break;
        }
        shop.serve(&mut batch[0])?;
        heap::sink(batch, 0);
    }
    Ok(())
}
