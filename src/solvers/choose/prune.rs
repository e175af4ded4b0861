//! The best affordable merit, in linear time. Each round prices the median of the merits still in
//! doubt, and so settles half of them.

use super::bracket::Bracket;
use super::tables::{Tables, add, cheapest};
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::Number;
use crate::search::{Allowance, Budget};

/// A choice in doubt.
#[derive(Clone, Copy)]
struct Open {
    merit: u64,
    /// The ordinal of its price.
    price: u64,
    /// The ordinal of the least price in its table among the merits above those in doubt.
    fallback: u64,
    item: usize,
}

/// `None` if the cheapest choices do not fit. The ceiling is not in doubt.
pub fn best_level<T: Number>(
    tables: &Tables<T>,
    budget: &Budget<T>,
    mut bracket: Bracket,
) -> Result<Option<u64>, Error> {
    debug_assert!(!bracket.doubt.contains(&tables.ceiling));
    if bracket.doubt.is_empty() {
        return Ok(bracket.best);
    }

    // The cost of the items that have no choice in doubt.
    let mut settled = T::Cost::default();
    let (mut open, mut merits) = (Buffer::<Open>::new(), Buffer::<u64>::new());
    for item in 0..tables.items() {
        let ((choices, fallback), before) = (tables.among(item, &bracket.doubt), open.len());
        for (merit, price) in choices.map(|k| (tables.merit(k), tables.price(k))) {
            if bracket.doubt.contains(&merit) & (price < fallback) {
                open.push(Open { merit, price, fallback, item })?;
            }
        }
        if open.len() == before {
            add::<T>(&mut settled, fallback);
        }
    }

    while !open.is_empty() {
        tables.engine.note_scalar_visits(open.len());
        let merits = merits.refill(open.iter().map(|choice| choice.merit))?;
        let level = *merits.select_nth_unstable(merits.len() / 2).1;
        let price_at = |choices: &[Open], level| {
            cheapest(choices.iter().map(|open| (open.merit, open.price)), level)
                .min(choices[0].fallback)
        };
        let mut cost = settled;
        open.chunk_by(|one, other| one.item == other.item)
            .for_each(|choices| add::<T>(&mut cost, price_at(choices, level)));
        bracket.narrow(level, budget.admits(&cost));

        for choices in open.chunk_by_mut(|one, other| one.item == other.item) {
            let fallback = price_at(choices, bracket.doubt.end);
            choices.iter_mut().for_each(|choice| choice.fallback = fallback);
            if !choices.iter().any(|choice| bracket.doubt.contains(&choice.merit)) {
                add::<T>(&mut settled, fallback);
            }
        }
        open.keep(|choice| bracket.doubt.contains(&choice.merit));
    }
    Ok(bracket.best)
}
