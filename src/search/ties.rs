//! Problems with a handful of distinct rates. Their staircase has few steps, each shared by a
//! crowd of items, so the usual estimate is poor; but a sample shows where the steps are.

use std::array;

use super::guide::Span;
use super::sweep::{LEVELS, sweep};
use crate::items::Form;
use crate::number::Number;
use crate::problem::Problem;

pub const MAX_SWEEPS: usize = 2;
const MAX_STEPS: usize = LEVELS.pow(MAX_SWEEPS as u32);

const SAMPLE: usize = 32;
const MAX_RATES: usize = SAMPLE / 2;
/// One item in this many is polled for the share of the prices that each rate has.
const POLL_STRIDE: usize = 256;
/// A smaller poll rules out too few steps to pay.
const MIN_POLL: usize = 256;
/// With fewer items, sampling would slow down the problems that have no ties.
const MIN_ITEMS: usize = 1 << 13;

/// The level of the step that probably breaks the budget, if the rates look few.
#[inline]
pub fn breaking_step<T: Number>(problem: &Problem<T>, budget: f64) -> Option<f64> {
    let worth_a_look =
        problem.items.len() >= MIN_ITEMS && matches!(problem.items.form, Form::Rates);
    worth_a_look.then(|| search_sampled_steps(problem, budget))?
}

#[inline(never)]
fn search_sampled_steps<T: Number>(problem: &Problem<T>, budget: f64) -> Option<f64> {
    let (c, survey) = (problem.items.c, &problem.survey);
    let mut rates: [f64; SAMPLE] = array::from_fn(|k| c[scattered(k, c.len())].approximate());
    let rates = distinct(&mut rates);
    if rates.len() > MAX_RATES {
        return None;
    }

    let least_spend = budget - survey.price_sum - survey.lower_cost;
    let span = Span { from: least_spend / survey.slope, to: budget / survey.slope };
    let (mut steps, mut found) = ([0.0; MAX_STEPS], 0);
    for rate in rates {
        let counts = (span.from / rate).ceil() as u64..=(span.to / rate) as u64;
        for count in counts {
            *steps.get_mut(found)? = rate * count as f64;
            found += 1;
        }
    }

    let mut steps = distinct(&mut steps[..found]);
    if c.len() / POLL_STRIDE >= MIN_POLL && !survey.lower_may_bind(span.from) {
        steps = plausible_steps(problem, rates, steps, budget);
    }
    while steps.len() > 1 {
        let stride = steps.len().div_ceil(LEVELS);
        let level = |k: usize| just_below(steps[(k * stride).min(steps.len() - 1)]);
        let costs = sweep(problem, &array::from_fn(level));
        let affordable = costs.iter().take_while(|&&cost| cost <= budget).count();
        steps = steps.chunks(stride).take(affordable).next_back()?;
    }
    steps.first().copied()
}

/// Those of the rising `steps` that a poll of the prices leaves in doubt. Mostly that is one, which
/// saves the sweep.
fn plausible_steps<'a, T: Number>(
    problem: &Problem<T>,
    rates: &[f64],
    steps: &'a [f64],
    budget: f64,
) -> &'a [f64] {
    let (c, survey) = (problem.items.c, &problem.survey);
    let mut prices = [0.0; MAX_RATES];
    for i in (0..c.len() / POLL_STRIDE).map(|k| scattered(k, c.len())) {
        if let Ok(group) = rates.binary_search_by(|rate| rate.total_cmp(&c[i].approximate())) {
            prices[group] += problem.a[i].approximate() * POLL_STRIDE as f64;
        }
    }
    // The survey knows the cost if every item overshoots by half a unit. The poll adds the rest.
    let cost_at = |level: f64| {
        let excess = |units: f64| units.ceil() - units - 0.5;
        let rest = rates.iter().zip(prices).map(|(rate, price)| price * excess(level / rate));
        level * survey.slope + survey.price_sum / 2.0 + rest.sum::<f64>()
    };
    let doubt = 3.0 * (POLL_STRIDE as f64 * survey.price_squares / 12.0).sqrt();
    let within = |spend: f64| steps.partition_point(|&step| cost_at(just_below(step)) <= spend);
    steps.get(within(budget - doubt).saturating_sub(1)..within(budget + doubt)).unwrap_or(steps)
}

/// A level on the tread that `step` ends, whichever way its product was rounded.
fn just_below(step: f64) -> f64 {
    step * (1.0 - 1e-15)
}

/// The `k`th of a series of places below `len`. Multiples of the golden ratio spread evenly, and
/// fall in with no period of the data.
fn scattered(k: usize, len: usize) -> usize {
    let fraction = (k as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((u128::from(fraction) * len as u128) >> 64) as usize
}

/// Sorts `values`, and returns each of them once.
fn distinct(values: &mut [f64]) -> &[f64] {
    values.sort_unstable_by(f64::total_cmp);
    let mut kept = 0;
    for i in 0..values.len() {
        if kept == 0 || values[i] != values[kept - 1] {
            values[kept] = values[i];
            kept += 1;
        }
    }
    &values[..kept]
}
