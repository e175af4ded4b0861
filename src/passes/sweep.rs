//! The rough passes: the staircase's cost at several levels, for little more than the time of one.

use std::array;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::problem::Problem;
use super::survey::Survey;
use crate::host::vectors::on_vectors;
use crate::number::lanes::{Doubles, rough_ceiling, splat};
use crate::number::{Arithmetic, Number, Slot, each_slot};
use crate::stairs::{Items, Stairs};

/// A poll reads a run of so many items out of each stretch.
const RUN: usize = 256;
const STRETCH: usize = 16 * RUN;

/// About the cost of the least `x` for each of the rising `levels`.
pub fn sweep<K: Stairs, T: Number, const LEVELS: usize>(
    problem: &Problem<K, T>,
    levels: &[f64; LEVELS],
) -> [f64; LEVELS] {
    let work = |run| sweep_run(problem, levels, run);
    let add =
        |first: [f64; LEVELS], second: [f64; LEVELS]| array::from_fn(|k| first[k] + second[k]);
    problem.engine.pass(problem.items.len()).reduce(&work, add)
}

/// As `sweep` from a sample of the items, with the standard error of each cost. The survey knows
/// the lines, so only the staircases' excess over those is sampled.
pub fn poll<K: Stairs, T: Number, const LEVELS: usize>(
    problem: &Problem<K, T>,
    levels: &[f64; LEVELS],
) -> [[f64; LEVELS]; 2] {
    let (n, survey) = (problem.items.len(), &problem.survey);
    let [mut sums, mut squares] = [[0.0; LEVELS]; 2];
    for start in (0..n / STRETCH).map(|k| k * STRETCH + (STRETCH - RUN) / 2) {
        let run = start..start + RUN;
        let stairs = problem.items.stairs.part(run.clone());
        let a = problem.prices.map(|a| &a[run.clone()]);
        let lines = Survey::of_lines(problem.engine.vectors, stairs, a);
        let costs = sweep_run(problem, levels, run);
        for k in 0..LEVELS {
            let excess = costs[k] - (levels[k] * lines.slope - lines.credit(&stairs));
            (sums[k], squares[k]) = (sums[k] + excess, squares[k] + excess * excess);
        }
    }
    let (runs, scale) = ((n / STRETCH) as f64, n as f64 / (n / STRETCH * RUN) as f64);
    [
        array::from_fn(|k| levels[k] * survey.slope - problem.credit() + scale * sums[k]),
        array::from_fn(|k| scale * (squares[k] - sums[k] * sums[k] / runs).abs().sqrt()),
    ]
}

#[inline(never)]
fn sweep_run<K: Stairs, T: Number, const LEVELS: usize>(
    problem: &Problem<K, T>,
    levels: &[f64; LEVELS],
    run: Range<usize>,
) -> [f64; LEVELS] {
    let (items, a) = (problem.items.part(run.clone()), problem.prices.map(|a| &a[run]));
    let lower = items.lower.filter(|_| problem.survey.lower_may_bind(levels[0]));
    let upper = items.upper.filter(|_| items.drops_out);
    let is_usual = lower.is_none() && upper.is_none() && problem.survey.is_small::<K, T>();
    // The usual case compiles to a loop of its own, free of the tests for what it lacks.
    on_vectors!(problem.engine.vectors, simd => if is_usual {
        sweep_lanes::<_, K, T, LEVELS, true>(simd, *levels, Items { lower: None, upper: None, ..items }, a)
    } else {
        sweep_lanes::<_, K, T, LEVELS, false>(simd, *levels, Items { lower, upper, ..items }, a)
    })
}

#[inline(always)]
fn sweep_lanes<S: Simd, K: Stairs, T: Number, const LEVELS: usize, const SMALL: bool>(
    simd: S,
    levels: [f64; LEVELS],
    items: Items<K>,
    a: Option<&[T]>,
) -> [f64; LEVELS] {
    // Whole amounts are often multiples of a rate, where a rounding would add a unit.
    let (shaving, zero) = (K::Data::GRAIN * K::Level::GRAIN / 2.0, splat(simd, 0.0));
    let mut costs = [zero; LEVELS];
    each_slot(
        simd,
        items.len(),
        #[inline(always)]
        |slot: Slot<S, SMALL>| {
            let line = items.stairs.line(slot);
            let per_rate = line.or_idle(splat(simd, 1.0) / line.rate, 0.0);
            let price = slot.trimmed(slot.load_or(a, 1.0));
            let slope = line.need.unwrap_or(splat(simd, 1.0)) * per_rate;
            let mut ahead = line.or_idle(splat(simd, items.stairs.ahead()), 0.0);
            if let Some(stock) = line.stock {
                ahead = stock.mul_add(per_rate, ahead);
            }
            let start = -if shaving > 0.0 { per_rate.mul_add(shaving, ahead) } else { ahead };
            let mut units: [Doubles<S>; LEVELS] = costs;
            for (units, level) in units.iter_mut().zip(levels) {
                *units = rough_ceiling::<S>(slope.mul_add(level, start));
            }
            if line.stock.is_some() || items.lower.is_some() {
                let least = slot.load_or(items.lower, 0.0);
                for units in &mut units {
                    *units = units.max(least);
                }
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
