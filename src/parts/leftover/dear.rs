//! Which dear item is the first to fit, as the cheap ones eat into what is left.
//!
//! A pass over the cheap items for each dear one would take quadratic time. So items of one shape
//! move as one, and a heap visits only those that have taken a step since the last look.
//! Where that is most of them, the pass is the faster after all.

use super::heap;
use super::subset::Purchase;
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::{Cost, Count, Number, Ordinal};
use crate::passes::scan;

/// Proved: an exact sum of prices is itself a sum of fewer values than this, at 53 bits each.
const MAX_PARTS: usize = 64;
/// Tuned: a scan takes about this many items in the time of one visit to the heap.
const ITEMS_PER_VISIT: usize = 256;
/// Tuned: this many scans take less time than building the heap.
const FIRST_SCANS: usize = 32;

/// Cheap items that rise together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Riser {
    value: Ordinal,
    count: u64,
    item: usize,
    /// The ordinal of their prices' sum.
    price: u64,
}

/// The first of the rising levels in `dear` whose price fits there, or else `end`. What is `left`
/// pays for the `cheap` items up to `end`.
pub fn first_fit<T: Number>(
    Purchase { problem: cheap, budget, .. }: &Purchase<T>,
    mut left: T::Cost,
    dear: impl Iterator<Item = (Ordinal, T)>,
    end: Ordinal,
) -> Result<Ordinal, Error> {
    let fits_after_scan = |level, price: T| {
        price.ordinal() == 0 || {
            let mut cost = scan(cheap, level, None).cost;
            cost.add(price, 1);
            cost <= budget.0
        }
    };
    // Up to `STACK_ITEMS`, this allocates nothing.
    let first_scans = if cheap.items.len() <= STACK_ITEMS { usize::MAX } else { FIRST_SCANS };
    let mut dear = dear.take_while(|&(level, _)| level < end).fuse().peekable();
    if let Some((level, _)) =
        dear.by_ref().take(first_scans).find(|&(level, price)| fits_after_scan(level, price))
    {
        return Ok(level);
    }
    if dear.peek().is_none() {
        return Ok(end);
    }

    let (items, mut risers) = (&cheap.items, Buffer::<Riser, 0>::new());
    let all = (0..items.len()).map(|item| {
        let count = items.lower(item) as u64;
        Riser {
            value: items.value(item, count),
            count,
            item,
            price: cheap.price(item).ordinal() as u64,
        }
    });
    risers.refill(all.filter(|riser| riser.value < end && riser.price > 0))?;
    let key = |riser: &Riser| {
        (riser.value, riser.count, items.stairs.shape(riser.item), items.upper(riser.item))
    };
    sort(&mut risers, &|one, other| key(one).cmp(&key(other)));
    risers.chunk_by_mut(|one, other| key(one) == key(other)).for_each(pool_prices::<T>);
    risers.keep(|riser| riser.price > 0);
    heap::arrange(&mut risers);

    for (level, price) in dear {
        let (cost, mut visits) = (T::Cost::of(price, 1), MAX_PARTS + items.len() / ITEMS_PER_VISIT);
        while cost <= left
            && visits > 0
            && let Some(riser) = risers.first_mut().filter(|riser| riser.value < level)
        {
            // To stop early is always safe.
            let Count::Exactly(count) = items.units(riser.item, level) else { return Ok(level) };
            left.remove(riser.price(), count - riser.count);
            (riser.count, riser.value) = (count, items.value(riser.item, count).max(level));
            heap::sink(&mut risers, 0);
            visits -= 1;
        }
        if cost <= left && (visits > 0 || fits_after_scan(level, price)) {
            return Ok(level);
        }
    }
    Ok(end)
}

impl Riser {
    fn price<T: Number>(&self) -> T {
        T::from_ordinal(self.price.into()).expect("a price is finite")
    }
}

/// One copy of the sort serves both number types.
fn sort(risers: &mut [Riser], order: &dyn Fn(&Riser, &Riser) -> std::cmp::Ordering) {
    risers.sort_unstable_by(order);
}

/// Leaves the same exact sum of prices on the first few of a large crowd.
fn pool_prices<T: Number>(crowd: &mut [Riser]) {
    if crowd.len() <= MAX_PARTS {
        return;
    }
    let mut sum = T::Cost::default();
    crowd.iter().for_each(|riser| sum.add(riser.price(), 1));
    if Ordinal::from(sum.rounded().upward) < T::END_ORDINAL {
        for riser in crowd {
            riser.price = sum.rounded().downward;
            sum.remove(riser.price(), 1);
        }
    }
}
