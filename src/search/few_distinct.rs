//! The estimate for problems with only a few distinct kinds of item, where the usual one is poor.
//! Their cost rises in a few large steps, each shared by a crowd of equal items. A sample finds the
//! crowds and so the steps, and a sweep picks among those. The constants are all tuned.

use std::array;

use arrayvec::ArrayVec;

use super::curve::{Span, UNIFORM_VARIANCE};
use crate::number::lanes::JUST_BELOW;
use crate::number::{Number, UNLIMITED};
use crate::passes::{MAX_LEVELS, Problem, sweep};
use crate::stairs::Staircase;

const LEVELS: usize = MAX_LEVELS;
pub const MAX_SWEEPS: usize = 2;
const MAX_STEPS: usize = LEVELS.pow(MAX_SWEEPS as u32);

const SAMPLE: usize = 32;
const MAX_PLACES: usize = 16 * SAMPLE;
const MAX_CROWDS: usize = SAMPLE / 2;
/// One item in this many is sampled for the share of the prices that each crowd has.
const PRICE_STRIDE: usize = 256;
/// A smaller sample rules out too few steps to pay.
const MIN_PRICES: usize = 256;
/// With fewer items, sampling would slow down the problems that have no ties.
const MIN_ITEMS: usize = 1 << 13;
/// How many standard deviations of the sampled cost are left in doubt.
const DEVIATIONS: f64 = 3.0;
/// 2^64 over the golden ratio, as in Knuth's multiplicative hash.
pub const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// An item of each kind that a sample found.
pub struct Crowds(ArrayVec<usize, MAX_CROWDS>);

impl Crowds {
    /// `None` unless the items look few.
    #[inline]
    pub fn of<T: Number>(problem: &Problem<T>) -> Option<Self> {
        (problem.items.len() >= MIN_ITEMS).then(|| Self::sampled(&problem.items.stairs))?
    }

    #[inline(never)]
    fn sampled(stairs: &impl Staircase) -> Option<Self> {
        let (mut crowds, mut keys) = (ArrayVec::new(), ArrayVec::<u64, MAX_CROWDS>::new());
        // Idle items are all alike, and have no steps.
        let places = (0..MAX_PLACES).map(|k| scattered(k, stairs.len()));
        for i in places.filter(|&i| stairs.value(i, 0) < UNLIMITED).take(SAMPLE) {
            if !keys.contains(&key(stairs, i)) {
                crowds.try_push(i).ok()?;
                keys.push(key(stairs, i));
            }
        }
        Some(Self(crowds))
    }

    /// The rising levels of their steps, unless there are too many.
    pub fn steps_within<T: Number>(
        &self,
        problem: &Problem<T>,
        span: Span,
    ) -> Option<ArrayVec<f64, MAX_STEPS>> {
        let (stairs, mut steps) = (&problem.items.stairs, ArrayVec::<_, MAX_STEPS>::new());
        for &i in &self.0 {
            let counts = stairs.units(i, problem.levels().near(span.from)).exact()?..u64::MAX;
            let levels = counts.map(|count| problem.levels().approximate(stairs.value(i, count)));
            for level in levels.take(MAX_STEPS + 1).take_while(|&level| level <= span.to) {
                if let Err(place) = steps.binary_search_by(|step: &f64| step.total_cmp(&level)) {
                    steps.try_insert(place, level).ok()?;
                }
            }
        }
        Some(steps)
    }

    /// The one of `steps` that probably breaks the budget.
    pub fn breaking_step<T: Number>(
        &self,
        problem: &Problem<T>,
        mut steps: &[f64],
        budget: f64,
    ) -> Option<f64> {
        let (survey, (from, to)) = (&problem.survey, (*steps.first()?, *steps.last()?));
        let bounds_bind = survey.lower_may_bind(from)
            || (problem.items.drops_out && survey.first_cap.estimate() < to);
        if problem.items.len() / PRICE_STRIDE >= MIN_PRICES && !bounds_bind {
            steps = plausible_steps(problem, &self.0, steps, budget + problem.credit());
        }
        while steps.len() > 1 {
            let stride = steps.len().div_ceil(LEVELS);
            // A level just below the step, whichever way its product was rounded.
            let level = |k: usize| steps[(k * stride).min(steps.len() - 1)] * JUST_BELOW;
            let costs = sweep(problem, &array::from_fn::<_, LEVELS, _>(level));
            let affordable = costs.iter().take_while(|&&cost| cost <= budget).count();
            steps = steps.chunks(stride).take(affordable).next_back()?;
        }
        steps.first().copied()
    }
}

/// The levels at which the lines allow the budget to run out, unless items drop out before.
pub fn span_of_lines<T: Number>(problem: &Problem<T>, budget: f64) -> Option<Span> {
    let (survey, spend) = (&problem.survey, budget + problem.credit());
    let [from, to] = [spend - survey.price_sum.estimate() - survey.lower_cost.estimate(), spend]
        .map(|amount| amount / survey.slope.estimate());
    (!problem.items.drops_out || to <= survey.first_cap.estimate()).then_some(Span { from, to })
}

/// Those of the rising `steps` that a sample of the prices leaves in doubt. If that is one, no
/// sweep is needed.
fn plausible_steps<'a, T: Number>(
    problem: &Problem<T>,
    crowds: &[usize],
    steps: &'a [f64],
    spend: f64,
) -> &'a [f64] {
    let (stairs, survey) = (&problem.items.stairs, &problem.survey);
    let mut prices = [0.0; MAX_CROWDS + 1];
    let keys: ArrayVec<_, MAX_CROWDS> = crowds.iter().map(|&i| key(stairs, i)).collect();
    for i in (0..stairs.len() / PRICE_STRIDE).map(|k| scattered(k, stairs.len())) {
        // With no branch on the key, so that the reads from memory overlap.
        let own = key(stairs, i);
        let place: usize = (1..).zip(&keys).map(|(k, &key)| k * usize::from(key == own)).sum();
        prices[place] += problem.price(i).approximate() * PRICE_STRIDE as f64;
    }
    // The survey knows the cost if every item overshoots by half a unit. The sample adds the rest.
    let cost_at = |level: f64| {
        let excess = |i: usize| {
            let count =
                stairs.units(i, problem.levels().near(level)).at_most(problem.kind.max_count);
            let [here, next] = [count, count.saturating_add(1)]
                .map(|count| problem.levels().approximate(stairs.value(i, count)));
            (here - level) / (next - here) - 0.5
        };
        let rest = crowds.iter().zip(&prices[1..]).map(|(&i, price)| price * excess(i));
        level * survey.slope.estimate() + survey.price_sum.estimate() / 2.0 + rest.sum::<f64>()
    };
    let doubt = DEVIATIONS
        * (PRICE_STRIDE as f64 * survey.price_squares.estimate() * UNIFORM_VARIANCE).sqrt();
    let within = |spend: f64| steps.partition_point(|&step| cost_at(step) <= spend);
    let plausible = within(spend - doubt).saturating_sub(1)..within(spend + doubt);
    steps.get(plausible).filter(|steps| !steps.is_empty()).unwrap_or(steps)
}

/// A hash of the item's shape. A collision only spoils an estimate.
fn key(stairs: &impl Staircase, i: usize) -> u64 {
    stairs.shape(i).into_iter().rfold(0, |key, part| key.rotate_left(u64::BITS / 3) ^ part)
}

/// The `k`th of a series of places below `len`. Multiples of the golden ratio spread evenly, and
/// fall in with no period of the data.
pub fn scattered(k: usize, len: usize) -> usize {
    let fraction = (k as u64).wrapping_mul(GOLDEN);
    ((u128::from(fraction) * len as u128) >> 64) as usize
}
