//! The rough pass: the staircase's cost at several levels, for little more than the time of one.

use std::array;
use std::ops::Range;

use fearless_simd::{dispatch, prelude::*};

use super::engine::blocks;
use crate::items::Form;
use crate::number::Number;
use crate::number::lanes::{load, load_or_zero};
use crate::problem::Problem;

pub const LEVELS: usize = 8;

/// About the cost of the least `x` for each of the rising `levels`.
pub fn sweep<T: Number>(problem: &Problem<T>, levels: &[f64; LEVELS]) -> [f64; LEVELS] {
    // Whole levels are often multiples of a rate, where a rounding would add a unit.
    let levels = levels.map(|level| level - T::GRAIN / 2.0);
    let work =
        |run| dispatch!(problem.engine.vectors, simd => sweep_run(simd, problem, &levels, run));
    problem.engine.pass(problem.items.len()).reduce(&work, add)
}

#[inline(always)]
fn add(first: [f64; LEVELS], second: [f64; LEVELS]) -> [f64; LEVELS] {
    array::from_fn(|k| first[k] + second[k])
}

#[inline(always)]
fn sweep_run<S: Simd, T: Number>(
    simd: S,
    problem: &Problem<T>,
    levels: &[f64; LEVELS],
    run: Range<usize>,
) -> [f64; LEVELS] {
    let items = &problem.items;
    let lower = items.lower.filter(|_| problem.survey.lower_may_bind(levels[0]));
    let (need, stock, upper) = match items.form {
        Form::Rates => (None, None, None),
        Form::Filling => (None, None, items.upper),
        Form::Kits { need, stock } => (Some(need), stock, None),
    };
    let [zero, one, infinity] = [0.0, 1.0, f64::INFINITY].map(|v| S::f64s::splat(simd, v));

    let mut totals = [0.0; LEVELS];
    for block in blocks(run) {
        let (c, a) = (&items.c[block.clone()], &problem.a[block.clone()]);
        let [lower, upper, need, stock] =
            [lower, upper, need, stock].map(|counts| counts.map(|counts| &counts[block.clone()]));
        let mut costs = [zero; LEVELS];
        for at in (0..c.len()).step_by(S::f64s::LEN) {
            let per_rate = one / T::doubles::<S>(load(simd, c, at));
            let price = T::doubles::<S>(load_or_zero(simd, a, at));
            if lower.is_none() && upper.is_none() && need.is_none() {
                for (cost, &level) in costs.iter_mut().zip(levels) {
                    *cost = price.mul_add((per_rate * level).ceil(), *cost);
                }
                continue;
            }
            let per_level = load_or(need, at, one) * per_rate;
            let head_start = load_or(stock, at, zero) * per_rate;
            let (least, most) = (load_or(lower, at, zero), load_or(upper, at, infinity));
            for (cost, &level) in costs.iter_mut().zip(levels) {
                let units = per_level.mul_sub(level, head_start).ceil();
                *cost = price.mul_add(units.max(least).min(most), *cost);
            }
        }
        for (total, cost) in totals.iter_mut().zip(costs) {
            *total += cost.reduce_sum();
        }
    }
    totals
}

#[inline(always)]
fn load_or<S: Simd, V: SimdFloat<S> + SimdCvtFloat<S::i64s>>(
    counts: Option<&[i64]>,
    at: usize,
    default: V,
) -> V {
    match counts {
        Some(counts) => load::<S, S::i64s>(default.token(), counts, at).to_float(),
        None => default,
    }
}
