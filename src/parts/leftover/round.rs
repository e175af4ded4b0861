//! One round of the leftover: the lowest few of the open items get their units in turn.

use super::open::{Open, move_to_front};
use super::shop::Shop;
use super::{crowd, heap};
use crate::data::Error;
use crate::number::{Number, Ordinal, UNLIMITED};
use crate::search::scattered;

/// Tuned: a round takes this many items and one in so many more, and serves each about twice.
const LEAST_BATCH: usize = 64;
const ITEMS_PER_BATCHED: usize = 64;
const TURNS: usize = 2;
/// Tuned: a batch is sifted once one of its items in so many has not fitted in its turn.
const ITEMS_PER_MISS: usize = 64;
/// Tuned: among many items, the batch is what lies below this place in a sample of that size.
const PIVOT: usize = 3;
const SAMPLE: usize = 64;
/// Tuned: a crowd that is larger than a batch mostly shows twice in a sample of this size.
const CROWD_SAMPLE: usize = 4 * ITEMS_PER_BATCHED;

fn batch_size(open: usize) -> usize {
    LEAST_BATCH + open / ITEMS_PER_BATCHED
}

/// The most units that a round buys one at a time.
pub fn turns(open: usize) -> usize {
    TURNS * (batch_size(open).min(open) + LEAST_BATCH)
}

/// Serves the items of the lowest value if they are more than a batch, and says whether it did.
pub fn serve_crowd<T: Number>(shop: &mut Shop<T>, open: &mut [Open]) -> Result<bool, Error> {
    if open.len() <= batch_size(open.len()) {
        return Ok(false);
    }
    let sample = (0..CROWD_SAMPLE).map(|k| open[scattered(k, open.len())].value);
    if open.len() > SAMPLE * LEAST_BATCH && lowest_of(sample).1 == 1 {
        return Ok(false);
    }
    let (lowest, tied) = lowest_of(open.iter().map(|open| open.value));
    let is_crowd = lowest < UNLIMITED && tied > batch_size(open.len());
    if is_crowd {
        if tied < open.len() {
            move_to_front(open, |open| open.value == lowest);
        }
        crowd::serve(shop, &mut open[..tied])?;
    }
    Ok(is_crowd)
}

/// The lowest of the `values`, and how many have it.
#[inline]
fn lowest_of(values: impl Iterator<Item = Ordinal>) -> (Ordinal, usize) {
    values.fold((UNLIMITED, 0), |(lowest, tied), value| match value < lowest {
        true => (value, 1),
        false => (lowest, tied + usize::from(value == lowest)),
    })
}

pub fn serve_lowest<T: Number>(shop: &mut Shop<T>, open: &mut [Open]) -> Result<(), Error> {
    let turns = turns(open.len());
    let (batch, next) = lowest_first(open);
    serve_in_turn(shop, &mut open[..batch], next, turns)
}

/// Moves at least a batch of the lowest to the front. Returns their number, and the least of the rest.
#[inline(never)]
fn lowest_first(open: &mut [Open]) -> (usize, Option<Open>) {
    let batch = batch_size(open.len());
    if open.len() <= batch {
        return (open.len(), None);
    }
    if open.len() > SAMPLE * LEAST_BATCH {
        // Unlike a selection, this leaves the rest in order, and so their prices are read in order.
        let mut sample: [Open; SAMPLE] = std::array::from_fn(|k| open[scattered(k, open.len())]);
        let (pivot, mut below) = (*sample.select_nth_unstable(PIVOT).1, 0);
        for place in 0..open.len() {
            if open[place].value <= pivot.value && open[place] < pivot {
                open.swap(below, place);
                below += 1;
            }
        }
        if below >= batch {
            return (below, Some(pivot));
        }
    }
    (batch, Some(*open.select_nth_unstable(batch).1))
}

/// Serves the least of `batch` again and again, while it comes before the `next` item outside.
fn serve_in_turn<T: Number>(
    shop: &mut Shop<T>,
    mut batch: &mut [Open],
    next: Option<Open>,
    turns: usize,
) -> Result<(), Error> {
    heap::arrange(batch);
    let mut misses = 0;
    for _ in 0..turns {
        let few_misses = batch.len() / ITEMS_PER_MISS;
        let Some(first) = batch
            .first_mut()
            .filter(|first| first.value < UNLIMITED && next.is_none_or(|next| **first < next))
        else {
            break;
        };
        misses += usize::from(!shop.fits(first.item));
        if misses <= few_misses {
            shop.serve(first)?;
            heap::sink(batch, 0);
        } else {
            // Probably many others no longer fit either.
            let fitting = move_to_front(batch, |open| shop.fits(open.item));
            let (kept, closed) = batch.split_at_mut(fitting);
            closed.iter_mut().for_each(|open| open.value = UNLIMITED);
            (batch, misses) = (kept, 0);
            heap::arrange(batch);
        }
    }
    Ok(())
}
