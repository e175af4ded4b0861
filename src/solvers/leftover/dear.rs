//! Which dear item is the first to fit, as the cheap ones eat into what is left.
//!
//! A pass over the cheap items for each dear one would take quadratic time. So items of one shape
//! move as one, and a heap visits only those that have taken a step since the last look.
//! Where that is most of them, the pass is the faster after all.

use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Cost, Number, Rank};
use crate::passes::{Problem, scan};
use crate::stairs::Stairs;

/// An exact sum of prices is itself a sum of fewer values than this.
const MAX_PARTS: usize = 64;
/// A scan takes about this many items in the time of one visit to the heap.
const ITEMS_PER_VISIT: usize = 256;

/// Cheap items that rise together.
#[derive(Clone, Copy)]
struct Riser<T> {
    value: Rank,
    price: T,
    count: u64,
    item: usize,
}

/// The first of the rising levels in `dear` whose price fits there, or else `end`. The `cheap`
/// items start at their lower bounds, and `left` pays for them up to `end`. `purse` is that and
/// what the lower bounds cost.
pub fn first_fit<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    cheap: &[usize],
    (mut left, purse): (T::Cost, &T::Cost),
    dear: impl Iterator<Item = (Rank, T)>,
    end: Rank,
) -> Result<Rank, Error> {
    let mut dear = dear.take_while(|&(level, _)| level < end).peekable();
    if dear.peek().is_none() {
        return Ok(end);
    }
    let (items, mut heap) = (&problem.items, Buffer::<Riser<T>>::new());
    let risers = cheap.iter().map(|&item| {
        let count = items.lower(item) as u64;
        Riser { value: items.value(item, count), price: problem.price(item), count, item }
    });
    heap.refill(risers.filter(|riser| riser.value < end))?;
    // In this order they are a heap too.
    let key = |riser: &Riser<T>| {
        (riser.value, items.stairs.shape(riser.item), riser.count, items.upper(riser.item))
    };
    heap.sort_unstable_by(
        &(|one: &_, other: &_| key(one).cmp(&key(other))) as &dyn Fn(&_, &_) -> _,
    );
    for crowd in heap.chunk_by_mut(|one, other| key(one) == key(other)) {
        pool_prices(crowd);
    }
    heap.retain(|riser| riser.price.rank() > 0);

    for (level, price) in dear {
        let price = T::Cost::of(price, 1);
        let mut visits = MAX_PARTS + items.len() / ITEMS_PER_VISIT;
        while price <= left
            && visits > 0
            && let Some(riser) = heap.first_mut().filter(|riser| riser.value < level)
        {
            let count = items.units(riser.item, level);
            left.remove(riser.price, count - riser.count);
            (riser.count, riser.value) = (count, items.value(riser.item, count).max(level));
            sink_first(&mut heap);
            visits -= 1;
        }
        let fits_after_scan = || {
            let mut cost = scan(problem, level, None).cost;
            cost.merge(&price);
            cost <= *purse
        };
        if price <= left && (visits > 0 || fits_after_scan()) {
            return Ok(level);
        }
    }
    Ok(end)
}

/// Leaves the same exact sum of prices on the first few of a large crowd.
fn pool_prices<T: Number>(crowd: &mut [Riser<T>]) {
    let mut sum = T::Cost::default();
    if crowd.len() > MAX_PARTS {
        crowd.iter().for_each(|riser| sum.add(riser.price, 1));
    }
    if crowd.len() > MAX_PARTS && Rank::from(sum.rounded().upward) < T::TOP {
        for riser in crowd {
            riser.price = T::from_rank(sum.rounded().downward.into()).expect("the sum fits");
            sum.remove(riser.price, 1);
        }
    }
}

fn sink_first<T: Copy>(heap: &mut [Riser<T>]) {
    let (mut place, len) = (0, heap.len());
    while let Some(child) = (2 * place + 1..(2 * place + 3).min(len)).min_by_key(|&k| heap[k].value)
        && heap[child].value < heap[place].value
    {
        heap.swap(place, child);
        place = child;
    }
}
