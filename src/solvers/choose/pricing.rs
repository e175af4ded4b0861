//! Whether a level fits the budget, and how far it is from the best.
//!
//! In an ordered table, a level above a choice's merit takes the next choice. So a level costs the first
//! choices, and the rise in price after each choice below it. No table's last choice is below a level
//! that every item can reach, so that is one sum over all the choices, which runs on vectors.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::tables::{Tables, add};
use crate::host::vectors::on_vectors;
use crate::number::lanes::splat;
use crate::number::{Chunk, Cost, Number, each_chunk};
use crate::search::{Allowance, Budget};

/// Tuned: with more choices a table, searching each by halves is faster than the sum on vectors. With 8,
/// that sum makes a call on 3,000 tables 1.7 times as fast.
const MAX_MEAN_CHOICES: usize = 32;
/// Tuned: a sample has one choice in 16, and saves passes from this size on. It is taken in a few runs,
/// evenly spaced, because users often sort their tables.
const MIN_SAMPLED_CHOICES: usize = 4096;
const SAMPLE_ONE_IN: usize = 16;
const SAMPLE_RUNS: usize = 8;

/// A level, with rounded figures that only guide the search.
#[derive(Clone, Copy)]
pub struct Priced {
    pub level: u64,
    pub cost: f64,
    /// The number of choices with a lower merit.
    pub rank: f64,
}

/// Also says, exactly, whether the `level` fits. Every item can reach it.
pub fn price<T: Number>(tables: &Tables<T>, level: u64, budget: &Budget<T>) -> (Priced, bool) {
    tables.engine.pass(tables.choices());
    if suits_lanes(tables) {
        let (rises, rank) = rises_below(tables, level, 0..tables.choices() - 1);
        let cost = tables.first_prices + rises;
        let fits = cost.is_surely_below(budget.estimate());
        if fits || cost.is_surely_above(budget.estimate()) {
            return (Priced { level, cost: cost.estimate(), rank }, fits);
        }
    }
    let (mut cost, mut rank) = (T::Cost::default(), 0);
    for i in 0..tables.items() {
        let (price, below) = tables.price_and_rank(i, level);
        add::<T>(&mut cost, price);
        rank += below;
    }
    (Priced { level, cost: cost.approximate(), rank: rank as f64 }, budget.admits(&cost))
}

/// Prices a sample in place of all the choices, if they are many. Every item can reach `level`.
pub fn estimate<T: Number>(tables: &Tables<T>, level: u64) -> Option<Priced> {
    if tables.choices() < MIN_SAMPLED_CHOICES || !suits_lanes(tables) {
        return None;
    }
    let (mut cost, mut rank) = (tables.first_prices.estimate(), 0.0);
    let len = tables.choices() / (SAMPLE_RUNS * SAMPLE_ONE_IN);
    for start in (0..SAMPLE_RUNS).map(|run| (run * SAMPLE_ONE_IN + SAMPLE_ONE_IN / 2) * len) {
        let (rises, below) = rises_below(tables, level, start..start + len);
        cost += SAMPLE_ONE_IN as f64 * rises;
        rank += SAMPLE_ONE_IN as f64 * below;
    }
    Some(Priced { level, cost, rank })
}

pub fn suits_lanes<T: Number>(tables: &Tables<T>) -> bool {
    let are_short = tables.choices() / MAX_MEAN_CHOICES < tables.items();
    let highest_cost = u128::from(tables.dearest) * tables.items() as u128;
    let are_small = !T::IS_INTEGER || highest_cost < T::END_ORDINAL;
    tables.is_ordered && are_short && are_small && !tables.engine.plain
}

/// The sum of the rises in price after those `choices` that are below the `level`, and their number.
#[inline(never)]
fn rises_below<T: Number>(tables: &Tables<T>, level: u64, choices: Range<usize>) -> (f64, f64) {
    on_vectors!(tables.engine.vectors, simd => sum(simd, tables, level, choices))
}

/// No term is negative, and each is rounded at most once, as `Rough` needs. Integers add up exactly.
#[inline(always)]
fn sum<S: Simd, T: Number>(
    simd: S,
    tables: &Tables<T>,
    level: u64,
    choices: Range<usize>,
) -> (f64, f64) {
    let (start, pairs) = (choices.start, choices.len());
    let (value, price) = (&tables.value[start..][..pairs], &tables.price[start..][..pairs]);
    let next_price = &tables.price[start + 1..][..pairs];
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
    (rises.as_slice().iter().sum::<f64>() + total(whole_rises), total(rank))
}

#[inline(always)]
pub fn merits<S: Simd, T: Number>(chunk: Chunk<S, true>, value: &[T], mirror: u64) -> S::i64s {
    let bits = chunk.load_bits(value);
    // Clearing the sign takes -0.0 as 0.
    (if T::IS_INTEGER { bits } else { bits & i64::MAX }) ^ mirror as i64
}
