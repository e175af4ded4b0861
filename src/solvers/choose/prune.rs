//! The best affordable merit, in linear time. Each round prices the median of the merits still in
//! doubt, and so settles half of them.

use std::ops::Range;

use super::tables::{Tables, cheapest, plus};
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::Number;
use crate::search::{Allowance, Budget, scattered};

/// A search among so many sampled merits mostly leaves little to copy.
const SAMPLE: usize = 31;

/// A choice in doubt.
#[derive(Clone, Copy)]
struct Open {
    merit: u64,
    /// The rank of its price.
    price: u64,
    /// That of its item's cheapest choice above all doubt.
    fallback: u64,
    item: usize,
}

/// `None` if the cheapest choices do not fit.
pub fn best_level<T: Number>(tables: &Tables<T>, budget: &Budget<T>) -> Result<Option<u64>, Error> {
    let fits = |cost: Option<T::Cost>| cost.is_some_and(|cost| budget.admits(&cost));
    let (mut best, mut doubt) = (None, 0..u64::MAX);
    if tables.choices() > STACK_ITEMS {
        let mut sample: [u64; SAMPLE] =
            std::array::from_fn(|k| tables.merit(scattered(k, tables.choices())));
        sample.sort_unstable();
        let mut sample = &sample[..];
        while let Some(&level) = sample.get(sample.len() / 2) {
            narrow(&mut best, &mut doubt, level, fits(tables.cost_at(level)));
            let below = sample.partition_point(|&merit| merit < doubt.start);
            sample = &sample[below..sample.partition_point(|&merit| merit < doubt.end).max(below)];
        }
    }

    // The cost of the items that have no choice in doubt. `None` if one of them is out of reach.
    let mut settled = Some(T::Cost::default());
    let (mut open, mut merits) = (Buffer::<Open>::new(), Buffer::<u64>::new());
    open.refill((0..tables.items()).flat_map(|item| {
        let (fallback, doubt) = (cheapest(tables.of(item), doubt.end), doubt.clone());
        let matters =
            move |&(merit, price): &(u64, u64)| doubt.contains(&merit) & (price < fallback);
        if !tables.of(item).any(|choice| matters(&choice)) {
            settled = settled.and_then(|cost| plus::<T>(cost, fallback));
        }
        tables.of(item).filter(matters).map(move |(merit, price)| Open {
            merit,
            price,
            fallback,
            item,
        })
    }))?;

    while !open.is_empty() {
        let merits = merits.refill(open.iter().map(|choice| choice.merit))?;
        let level = *merits.select_nth_unstable(merits.len() / 2).1;
        let price_at = |choices: &[Open], level| {
            cheapest(choices.iter().map(|open| (open.merit, open.price)), level)
                .min(choices[0].fallback)
        };
        let mut by_item = open.chunk_by(|one, other| one.item == other.item);
        let cost = settled.and_then(|cost| {
            by_item.try_fold(cost, |cost, choices| plus::<T>(cost, price_at(choices, level)))
        });
        narrow(&mut best, &mut doubt, level, fits(cost));

        for choices in open.chunk_by_mut(|one, other| one.item == other.item) {
            let fallback = price_at(choices, doubt.end);
            choices.iter_mut().for_each(|choice| choice.fallback = fallback);
            if !choices.iter().any(|choice| doubt.contains(&choice.merit)) {
                settled = settled.and_then(|cost| plus::<T>(cost, fallback));
            }
        }
        open.retain(|choice| doubt.contains(&choice.merit));
    }
    Ok(best)
}

fn narrow(best: &mut Option<u64>, doubt: &mut Range<u64>, level: u64, fits: bool) {
    if fits {
        (*best, doubt.start) = (Some(level), level + 1);
    } else {
        doubt.end = level;
    }
}
