//! The rough pass: the staircase's cost at several levels, for little more than the time of one.

use std::array;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::problem::Problem;
use crate::host::vectors::on_vectors;
use crate::number::lanes::{rough_ceiling, splat};
use crate::number::{Arithmetic, Number, Slot, blocks, each_slot};
use crate::stairs::{Items, Stairs};

pub const LEVELS: usize = 8;

/// About the cost of the least `x` for each of the rising `levels`.
#[inline(never)]
pub fn sweep<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    levels: &[f64; LEVELS],
) -> [f64; LEVELS] {
    let mut items = problem.items;
    items.lower = items.lower.filter(|_| problem.survey.lower_may_bind(levels[0]));
    items.upper = items.upper.filter(|_| items.drops_out);
    let work = |run: Range<usize>| {
        blocks(run).fold([0.0; LEVELS], |totals, block| {
            let (items, a) = (items.part(block.clone()), problem.prices.map(|a| &a[block]));
            let vectors = problem.engine.vectors;
            add(totals, on_vectors!(vectors, simd => sweep_block(simd, levels, &items, a)))
        })
    };
    problem.engine.pass(items.len()).reduce(&work, add)
}

fn add(first: [f64; LEVELS], second: [f64; LEVELS]) -> [f64; LEVELS] {
    array::from_fn(|k| first[k] + second[k])
}

#[inline(always)]
fn sweep_block<S: Simd, K: Stairs, T: Number>(
    simd: S,
    levels: &[f64; LEVELS],
    items: &Items<K>,
    a: Option<&[T]>,
) -> [f64; LEVELS] {
    // Whole amounts are often multiples of a rate, where a rounding would add a unit.
    let shaving = K::Data::GRAIN * K::Level::GRAIN / 2.0;
    let mut costs = [splat(simd, 0.0); LEVELS];
    each_slot(
        simd,
        items.len(),
        #[inline(always)]
        |slot: Slot<S, false>| {
            let line = items.stairs.line(slot);
            let per_rate = splat(simd, 1.0) / line.rate;
            let slope = line.need.map_or(
                per_rate,
                #[inline(always)]
                |need| need * per_rate,
            );
            let held = line.stock.unwrap_or(splat(simd, 0.0)) + shaving;
            let start = line.or_idle(-(held * per_rate + items.stairs.ahead()), 0.0);
            let (price, least) =
                (slot.trimmed(slot.load_or(a, 1.0)), slot.load_or(items.lower, 0.0));
            let mut units = costs;
            for (units, &level) in units.iter_mut().zip(levels) {
                *units = rough_ceiling::<S>(slope.mul_add(level, start)).max(least);
            }
            if let Some(upper) = items.upper {
                let most = slot.load(upper);
                for units in &mut units {
                    *units = units.min(most);
                }
            }
            for (cost, &units) in costs.iter_mut().zip(&units) {
                *cost = price.mul_add(units, *cost);
            }
        },
    );
    let mut sums = [0.0; LEVELS];
    for (sum, cost) in sums.iter_mut().zip(costs) {
        *sum = cost.reduce_sum();
    }
    sums
}
