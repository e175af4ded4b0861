//! Whether a level fits the budget, and how far it is from the best.
//!
//! In an ordered table, a level above a choice's merit takes the next choice. So a level costs the first
//! choices, and the rise in price after each choice below it. No table's last choice is below a level
//! that every item can reach, so that is one sum over all the choices, which runs on vectors.

use std::collections::TryReserveError;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::tables::{Tables, add};
use crate::data::Error;
use crate::host::bits::Bits;
use crate::host::memory::Buffer;
use crate::host::vectors::on_vectors;
use crate::number::lanes::splat;
use crate::number::{Chunk, Cost, Number, Rough, each_chunk};
use crate::search::{Allowance, Budget};

/// Tuned: with more choices a table, searching each by halves is faster than the sum on vectors. With 8,
/// that sum makes a call on 3,000 tables 1.7 times as fast.
const MAX_MEAN_CHOICES: usize = 32;

#[derive(Clone, Copy)]
pub struct Priced {
    pub level: u64,
    /// Exact. The other two figures only guide the search.
    pub fits: bool,
    pub cost: f64,
    /// The number of choices with a lower merit.
    pub rank: f64,
}

/// Every item can reach `level`.
pub fn price<T: Number>(tables: &Tables<T>, level: u64, budget: &Budget<T>) -> Priced {
    tables.engine.pass(tables.choices());
    if suits_lanes(tables) {
        let (cost, rank) = on_vectors!(tables.engine.vectors, simd => sum(simd, tables, level));
        let fits = cost.is_surely_below(budget.estimate());
        if fits || cost.is_surely_above(budget.estimate()) {
            return Priced { level, fits, cost: cost.estimate(), rank };
        }
    }
    let (mut cost, mut rank) = (T::Cost::default(), 0);
    for i in 0..tables.items() {
        let (price, below) = tables.price_and_rank(i, level);
        add::<T>(&mut cost, price);
        rank += below;
    }
    Priced { level, fits: budget.admits(&cost), cost: cost.approximate(), rank: rank as f64 }
}

/// Probably the best level, if the one that is `priced` fits and few choices in `doubt` are above it.
/// On thousands of short tables, proving that guess in place of pruning saves 10 to 25% of a call.
pub fn guess_level<T: Number>(
    tables: &Tables<T>,
    priced: Priced,
    doubt: &Range<u64>,
    amount: f64,
) -> Result<Option<u64>, Error> {
    if !suits_lanes(tables) {
        return Ok(None);
    }
    tables.engine.pass(tables.choices());
    let mut steps = Buffer::<(u64, usize)>::new();
    // Choices with the priced level as their merit are not paid for yet.
    let levels = priced.level..doubt.end;
    on_vectors!(tables.engine.vectors, simd => list(simd, tables, levels, &mut steps))?;
    steps.sort_unstable();
    let mut left = amount - priced.cost;
    let too_dear = steps.iter().find(|&&(_, choice)| {
        left -= tables.rough_price(choice + 1) - tables.rough_price(choice);
        left < 0.0
    });
    Ok(too_dear.map(|&(merit, _)| merit))
}

fn suits_lanes<T: Number>(tables: &Tables<T>) -> bool {
    let are_short = tables.choices() / MAX_MEAN_CHOICES < tables.items();
    let highest_cost = u128::from(tables.dearest) * tables.items() as u128;
    let are_small = !T::IS_INTEGER || highest_cost < T::END_ORDINAL;
    tables.is_ordered && are_short && are_small && !tables.engine.plain
}

/// No term is negative, and each is rounded at most once, as `Rough` needs. Integers add up exactly.
#[inline(always)]
fn sum<S: Simd, T: Number>(simd: S, tables: &Tables<T>, level: u64) -> (Rough, f64) {
    let pairs = tables.choices() - 1;
    let (value, price, next_price) =
        (&tables.value[..pairs], &tables.price[..pairs], &tables.price[1..][..pairs]);
    let zero = S::i64s::splat(simd, 0);
    let (mut rises, mut whole_rises, mut rank) = (splat(simd, 0.0), zero, zero);
    each_chunk::<S, true>(
        simd,
        pairs,
        #[inline(always)]
        |chunk| {
            let is_below = chunk.within(merits(chunk, value, tables.mirror).simd_lt(level as i64));
            // All ones, which is -1.
            let below = is_below.select(!zero, zero);
            if T::IS_INTEGER {
                whole_rises += below & (chunk.load_bits(next_price) - chunk.load_bits(price));
            } else {
                let rise = chunk.load(next_price) - chunk.load(price);
                rises += is_below.select(rise, splat(simd, 0.0));
            }
            rank -= below;
        },
    );
    let total = |lanes: S::i64s| lanes.as_slice().iter().sum::<i64>() as f64;
    (tables.first_prices + rises.as_slice().iter().sum::<f64>() + total(whole_rises), total(rank))
}

/// Lists each choice whose merit is among the `levels`, after that merit.
#[inline(always)]
fn list<S: Simd, T: Number>(
    simd: S,
    tables: &Tables<T>,
    levels: Range<u64>,
    steps: &mut Buffer<(u64, usize)>,
) -> Result<(), TryReserveError> {
    let (value, mut outcome) = (tables.value, Ok(()));
    each_chunk::<S, true>(
        simd,
        value.len(),
        #[inline(always)]
        |chunk| {
            let merits = merits(chunk, value, tables.mirror);
            let within = merits.simd_ge(levels.start as i64) & merits.simd_lt(levels.end as i64);
            for choice in Bits(within.to_bitmask()).map(|lane| chunk.at + lane) {
                if choice < value.len() && outcome.is_ok() {
                    outcome = steps.push((tables.merit(choice), choice));
                }
            }
        },
    );
    outcome
}

#[inline(always)]
pub fn merits<S: Simd, T: Number>(chunk: Chunk<S, true>, value: &[T], mirror: u64) -> S::i64s {
    let bits = chunk.load_bits(value);
    // Clearing the sign takes -0.0 as 0.
    (if T::IS_INTEGER { bits } else { bits & i64::MAX }) ^ mirror as i64
}
