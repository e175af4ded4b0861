//! The rough pass: the staircase's cost at several levels, for little more than the time of one.

use std::array;
use std::ops::Range;

use fearless_simd::{dispatch, prelude::*};

use super::engine::blocks;
use crate::items::Form;
use crate::number::Number;
use crate::number::slot::{Slot, each_slot};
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
    let mut totals = [0.0; LEVELS];
    for block in blocks(run) {
        let (c, a) = (&items.c[block.clone()], &problem.a[block.clone()]);
        let [lower, upper, need, stock] =
            [lower, upper, need, stock].map(|counts| counts.map(|counts| &counts[block.clone()]));
        // Each arm compiles to a loop of its own, free of these tests.
        let costs = match (lower, upper, need) {
            (None, None, None) => sweep_block(simd, levels, c, a, [None; 4]),
            (Some(_), None, None) => sweep_block(simd, levels, c, a, [lower, None, None, None]),
            _ => sweep_block(simd, levels, c, a, [lower, upper, need, stock]),
        };
        for (total, cost) in totals.iter_mut().zip(costs) {
            *total += cost.reduce_sum();
        }
    }
    totals
}

#[inline(always)]
fn sweep_block<S: Simd, T: Number>(
    simd: S,
    levels: &[f64; LEVELS],
    c: &[T],
    a: &[T],
    [lower, upper, need, stock]: [Option<&[i64]>; 4],
) -> [S::f64s; LEVELS] {
    let mut costs = [S::f64s::splat(simd, 0.0); LEVELS];
    each_slot(
        simd,
        c.len(),
        #[inline(always)]
        |slot| {
            let per_rate = S::f64s::splat(simd, 1.0) / T::doubles::<S>(slot.load(c));
            let mut units = costs;
            for (units, &level) in units.iter_mut().zip(levels) {
                *units = S::f64s::splat(simd, level);
            }
            adjust(
                slot,
                &mut units,
                need,
                #[inline(always)]
                |wanted, need| wanted * need,
            );
            adjust(
                slot,
                &mut units,
                stock,
                #[inline(always)]
                |wanted, stock| (wanted - stock).max(0.0),
            );
            for units in &mut units {
                *units = (*units * per_rate).ceil();
            }
            adjust(
                slot,
                &mut units,
                lower,
                #[inline(always)]
                |units, lower| units.max(lower),
            );
            adjust(
                slot,
                &mut units,
                upper,
                #[inline(always)]
                |units, upper| units.min(upper),
            );
            let price = T::doubles::<S>(slot.load_or_zero(a));
            for (cost, &units) in costs.iter_mut().zip(&units) {
                *cost = price.mul_add(units, *cost);
            }
        },
    );
    costs
}

/// Applies `counts`, if the problem has them, to the amount at each level.
#[inline(always)]
fn adjust<S: Simd>(
    slot: Slot<S>,
    amounts: &mut [S::f64s; LEVELS],
    counts: Option<&[i64]>,
    operation: impl Fn(S::f64s, S::f64s) -> S::f64s,
) {
    if let Some(counts) = counts {
        let counts = slot.load::<S::i64s>(counts).to_float();
        for amount in amounts {
            *amount = operation(*amount, counts);
        }
    }
}
