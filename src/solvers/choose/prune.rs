//! The best affordable merit, in linear time. Each round prices the median of the merits still in
//! doubt, and so settles half of them.

use std::ops::Range;

use super::tables::{Tables, add, cheapest};
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::{Number, least_enough};
use crate::search::{Allowance, Budget, scattered};

/// Tuned: a search among so many sampled merits mostly leaves little to copy.
const SAMPLE: usize = 48;
/// Tuned: one item in so many, up to so many, is priced to guess where that search should start.
const ITEMS_PER_PRICED: usize = 32;
const MAX_PRICED: usize = 512;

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
    let (mut best, mut doubt) = (None, 0..tables.ceiling + 1);
    let mut sample = [tables.ceiling; SAMPLE];
    let levels = if tables.choices() > STACK_ITEMS {
        sample_levels(tables, &mut sample)
    } else {
        &sample[..1]
    };
    least_enough(guess(tables, levels, budget), levels.len() as u64, |k| {
        let level = levels[k as usize];
        if doubt.contains(&level) {
            let fits = tables.cost_at(level).is_some_and(|cost| budget.admits(&cost));
            narrow(&mut best, &mut doubt, level, fits);
        }
        level >= doubt.end
    });
    if doubt.is_empty() {
        return Ok(best);
    }

    // The cost of the items that have no choice in doubt.
    let mut settled = T::Cost::default();
    let (mut open, mut merits) = (Buffer::<Open>::new(), Buffer::<u64>::new());
    for item in 0..tables.items() {
        let ((choices, fallback), before) = (tables.among(item, &doubt), open.len());
        for (merit, price) in choices.map(|k| (tables.merit(k), tables.price(k))) {
            if doubt.contains(&merit) & (price < fallback) {
                open.push(Open { merit, price, fallback, item })?;
            }
        }
        if open.len() == before {
            add::<T>(&mut settled, fallback);
        }
    }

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

/// Rising levels that every item can reach, of which the last is the ceiling.
fn sample_levels<'a, T: Number>(tables: &Tables<T>, levels: &'a mut [u64; SAMPLE]) -> &'a [u64] {
    for (k, level) in levels.iter_mut().enumerate().skip(1) {
        *level = tables.merit(scattered(k, tables.choices())).min(tables.ceiling);
    }
    levels.sort_unstable();
    &levels[..=levels.partition_point(|&level| level < tables.ceiling)]
}

/// About the place of the first of `levels` that is too dear, from a sample of the items.
fn guess<T: Number>(tables: &Tables<T>, levels: &[u64], budget: &Budget<T>) -> f64 {
    let priced = tables.items().div_ceil(ITEMS_PER_PRICED).min(MAX_PRICED);
    let share = budget.estimate() / tables.items() as f64 * priced as f64;
    let cost_at = |level: u64| {
        let prices = (0..priced).map(|k| tables.least_price(scattered(k, tables.items()), level));
        prices.map(|price| T::approximate_level(price.into())).sum::<f64>()
    };
    levels.partition_point(|&level| cost_at(level) <= share) as f64
}

fn narrow(best: &mut Option<u64>, doubt: &mut Range<u64>, level: u64, fits: bool) {
    if fits {
        (*best, doubt.start) = (Some(level), level + 1);
    } else {
        doubt.end = level;
    }
}
