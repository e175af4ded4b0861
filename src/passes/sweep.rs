//! The rough passes. A sweep prices several levels in rounded arithmetic, for little more than the
//! time of one. A sample does so from a sixteenth of the items. Both only guide the search.

use std::array;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::problem::{MAX_LEVELS, Problem};
use crate::host::vectors::on_vectors;
use crate::number::lanes::{Doubles, has_own_loops, splat};
use crate::number::{Chunk, Number, each_chunk};
use crate::stairs::{Items, Stairs};

/// A sweep has either the most levels, or just enough to show a bend.
pub const FEW_LEVELS: usize = 3;
/// Tuned: two lanes get one loop for both, which takes this many levels at a time.
const FALLBACK_LEVELS: usize = 4;
/// Tuned: a sample reads `RUN` items out of every `STRETCH`.
const RUN: usize = 128;
const STRETCH: usize = 16 * RUN;

/// About the cost of the least `x` for each of the rising `levels`.
pub fn sweep<T: Number, const LEVELS: usize>(
    problem: &Problem<T>,
    levels: &[f64; LEVELS],
) -> [f64; LEVELS] {
    let add =
        |first: [f64; LEVELS], second: [f64; LEVELS]| array::from_fn(|k| first[k] + second[k]);
    problem.engine.pass(problem.items.len()).reduce(&|run| sweep_run(problem, levels, run), add)
}

/// As `sweep` from a sample of the items, with the standard error of each cost. The survey knows
/// the lines, so only the staircases' excess over those is sampled.
pub fn sample<T: Number, const LEVELS: usize>(
    problem: &Problem<T>,
    levels: &[f64; LEVELS],
) -> [[f64; LEVELS]; 2] {
    let (n, survey) = (problem.items.len(), &problem.survey);
    let [mut sums, mut squares] = [[0.0; LEVELS]; 2];
    for start in (0..n / STRETCH).map(|k| k * STRETCH + (STRETCH - RUN) / 2) {
        let lines =
            problem.items.stairs.survey_lines(problem.prices, problem.engine, start..start + RUN);
        let costs = sweep_run(problem, levels, start..start + RUN);
        for k in 0..LEVELS {
            let excess =
                costs[k] - (levels[k] * lines.slope.estimate() - lines.credit(problem.kind.ahead));
            (sums[k], squares[k]) = (sums[k] + excess, squares[k] + excess * excess);
        }
    }
    let (runs, scale) = ((n / STRETCH) as f64, n as f64 / (n / STRETCH * RUN) as f64);
    [
        array::from_fn(|k| {
            levels[k] * survey.slope.estimate() - problem.credit() + scale * sums[k]
        }),
        array::from_fn(|k| scale * (squares[k] - sums[k] * sums[k] / runs).abs().sqrt()),
    ]
}

fn sweep_run<T: Number, const LEVELS: usize>(
    problem: &Problem<T>,
    levels: &[f64; LEVELS],
    run: Range<usize>,
) -> [f64; LEVELS] {
    let padded = array::from_fn(|k| levels[k.min(LEVELS - 1)]);
    let costs = problem.items.stairs.sweep(problem, run, &padded, LEVELS == FEW_LEVELS);
    array::from_fn(|k| costs[k])
}

/// The sweep of a run of one kind of items.
#[inline(always)]
pub fn of_kind<K: Stairs>(
    stairs: K,
    problem: &Problem<K::Price>,
    run: Range<usize>,
    levels: &[f64; MAX_LEVELS],
    are_few: bool,
) -> [f64; MAX_LEVELS] {
    let (items, a) =
        (problem.items.with(stairs).part(run.clone()), problem.prices.map(|a| &a[run]));
    let lower = items.lower.filter(|_| problem.survey.lower_may_bind(levels[0]));
    let items = Items { lower, upper: items.upper.filter(|_| items.drops_out), ..items };
    on_vectors!(problem.engine.vectors, simd => match (has_own_loops(simd), are_few) {
        (true, true) => lanes::<_, K, FEW_LEVELS>(simd, levels, items, a),
        (true, false) => lanes::<_, K, MAX_LEVELS>(simd, levels, items, a),
        (false, _) => {
            let mut costs = [0.0; MAX_LEVELS];
            let end = if are_few { FEW_LEVELS } else { MAX_LEVELS };
            for first in (0..end).step_by(FALLBACK_LEVELS) {
                let some = lanes::<_, K, FALLBACK_LEVELS>(simd, &levels[first..], items, a);
                costs[first..][..FALLBACK_LEVELS].copy_from_slice(&some[..FALLBACK_LEVELS]);
            }
            costs
        }
    })
}

/// The costs at the first `LEVELS` of the `levels`.
#[inline(always)]
fn lanes<S: Simd, K: Stairs, const LEVELS: usize>(
    simd: S,
    levels: &[f64],
    items: Items<K>,
    a: Option<&[K::Price]>,
) -> [f64; MAX_LEVELS] {
    let levels: [f64; LEVELS] = array::from_fn(|k| levels[k]);
    let (items, a) = (items.part(0..items.len()), a.map(|a| &a[..items.len()]));
    // Whole amounts are often multiples of a rate, where a rounding would add a unit.
    let (shaving, zero) = (if K::IS_WHOLE { 0.5 } else { 0.0 }, splat(simd, 0.0));
    let mut costs = [zero; LEVELS];
    each_chunk(
        simd,
        items.len(),
        #[inline(always)]
        |chunk: Chunk<S, false>| {
            let line = items.stairs.line(chunk);
            let per_rate = line.or_idle(splat(simd, 1.0) / line.rate, 0.0);
            let price = chunk.trimmed(chunk.load_or(a, 1.0));
            let slope = line.need.unwrap_or(splat(simd, 1.0)) * per_rate;
            let mut ahead = splat(simd, items.stairs.ahead());
            if let Some(stock) = line.stock {
                ahead = stock.mul_add(per_rate, ahead);
            }
            let start = -if shaving > 0.0 { per_rate.mul_add(shaving, ahead) } else { ahead };
            let mut units: [Doubles<S>; LEVELS] = costs;
            for (units, level) in units.iter_mut().zip(levels) {
                *units = items.stairs.rough_counts::<S>(slope.mul_add(level, start));
            }
            if K::HAS_STOCK || K::HAS_NEED || items.lower.is_some() {
                let least = chunk.load_or(items.lower, 0.0);
                for units in &mut units {
                    *units = units.max(least);
                }
            }
            if let Some(upper) = items.upper {
                let most = chunk.load(upper);
                for units in &mut units {
                    *units = units.min(most);
                }
            }
            for (cost, &units) in costs.iter_mut().zip(&units) {
                *cost = price.mul_add(units, *cost);
            }
        },
    );
    let mut sums = [0.0; MAX_LEVELS];
    for (sum, cost) in sums.iter_mut().zip(costs) {
        *sum = cost.reduce_sum();
    }
    sums
}
