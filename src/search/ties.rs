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
    // Multiples of the golden ratio spread evenly, and fall in with no period of the data.
    let place = |k: usize| ((k as f64 * 0.618_033_988_749_895).fract() * c.len() as f64) as usize;
    let mut rates: [f64; SAMPLE] = array::from_fn(|k| c[place(k)].approximate());
    let rates = distinct(&mut rates);
    if rates.len() > SAMPLE / 2 {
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
    while steps.len() > 1 {
        let stride = steps.len().div_ceil(LEVELS);
        let just_below = |k: usize| steps[(k * stride).min(steps.len() - 1)] * (1.0 - 1e-15);
        let costs = sweep(problem, &array::from_fn(just_below));
        let affordable = costs.iter().take_while(|&&cost| cost <= budget).count();
        steps = steps.chunks(stride).take(affordable).next_back()?;
    }
    steps.first().copied()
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
