//! The best affordable merit, in linear time. Each round prices the median of the merits still in
//! doubt, and so settles half of them.

use std::ops::Range;

use super::tables::{Tables, add, cheapest};
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::Number;
use crate::search::{Allowance, Budget, scattered};

/// Tuned: a search among so many sampled merits mostly leaves little to copy.
const SAMPLE: usize = 31;

/// A choice in doubt.
#[derive(Clone, Copy)]
struct Open {
    merit: u64,
    /// The ordinal of its price.
    price: u64,
    /// That of its item's cheapest choice above all doubt.
    fallback: u64,
    item: usize,
}

/// `None` if the cheapest choices do not fit.
pub fn best_level<T: Number>(tables: &Tables<T>, budget: &Budget<T>) -> Result<Option<u64>, Error> {
    let fits = |cost: Option<T::Cost>| cost.is_some_and(|cost| budget.admits(&cost));
    if fits(tables.cost_at(tables.ceiling)) {
        return Ok(Some(tables.ceiling));
    }
    let (mut best, mut doubt) = (None, 0..tables.ceiling);
    if tables.choices() > STACK_ITEMS {
        let mut sample: [u64; SAMPLE] =
            std::array::from_fn(|k| tables.merit(scattered(k, tables.choices())));
        sample.sort_unstable();
        let mut sample = &sample[..sample.partition_point(|&merit| merit < doubt.end)];
        while let Some(&level) = sample.get(sample.len() / 2) {
            narrow(&mut best, &mut doubt, level, fits(tables.cost_at(level)));
            let below = sample.partition_point(|&merit| merit < doubt.start);
            sample = &sample[below..sample.partition_point(|&merit| merit < doubt.end).max(below)];
        }
    }

    // The cost of the items that have no choice in doubt.
    let mut settled = T::Cost::default();
    let (mut open, mut merits) = (Buffer::<Open>::new(), Buffer::<u64>::new());
    open.refill((0..tables.items()).flat_map(|item| {
        let (fallback, doubt) = (tables.price(tables.pick(item, doubt.end)), doubt.clone());
        let choices = tables.among(item, &doubt).map(move |k| Open {
            merit: tables.merit(k),
            price: tables.price(k),
            fallback,
            item,
        });
        let matters = move |open: &Open| doubt.contains(&open.merit) & (open.price < fallback);
        if !choices.clone().any(|open| matters(&open)) {
            add::<T>(&mut settled, fallback);
        }
        choices.filter(matters)
    }))?;

    while !open.is_empty() {
        let merits = merits.refill(open.iter().map(|choice| choice.merit))?;
        let level = *merits.select_nth_unstable(merits.len() / 2).1;
        let price_at = |choices: &[Open], level| {
            cheapest(choices.iter().map(|open| (open.merit, open.price)), level)
                .min(choices[0].fallback)
        };
        let mut cost = settled;
        open.chunk_by(|one, other| one.item == other.item)
            .for_each(|choices| add::<T>(&mut cost, price_at(choices, level)));
        narrow(&mut best, &mut doubt, level, budget.admits(&cost));

        for choices in open.chunk_by_mut(|one, other| one.item == other.item) {
            let fallback = price_at(choices, doubt.end);
            choices.iter_mut().for_each(|choice| choice.fallback = fallback);
            if !choices.iter().any(|choice| doubt.contains(&choice.merit)) {
                add::<T>(&mut settled, fallback);
            }
        }
        open.keep(|choice| doubt.contains(&choice.merit));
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
