//! The estimate for items of only a few shapes, where the usual one is poor: this is up to 6 times as
//! fast there. Their cost rises in a few large steps, each shared by a crowd of equal items. A sample finds
//! the crowds and so the steps, and a sweep picks among those.

use std::array;

use arrayvec::ArrayVec;

use super::focus::UNIFORM_VARIANCE;
use super::narrow::affordable;
use super::span::Span;
use crate::number::lanes::JUST_BELOW;
use crate::number::{Number, UNLIMITED};
use crate::passes::{MAX_LEVELS, Problem, sweep};
use crate::search::scatter::scattered;
use crate::stairs::Staircase;

const LEVELS: usize = MAX_LEVELS;
pub const MAX_SWEEPS: usize = 2;
const MAX_STEPS: usize = LEVELS.pow(MAX_SWEEPS as u32);

/// The items that are sampled, the places that are tried to find them, and the most shapes among them.
const SAMPLE: usize = 32;
const MAX_PLACES: usize = 16 * SAMPLE;
const MAX_CROWDS: usize = SAMPLE / 2;
/// With fewer items, sampling would slow down the problems that have no ties.
const MIN_ITEMS: usize = 1 << 13;
/// One item in `PRICE_STRIDE` is sampled for its price. Fewer than `MIN_PRICES` rule out too few steps to pay.
const PRICE_STRIDE: usize = 256;
const MIN_PRICES: usize = 256;
/// The standard deviations of the sampled cost that are left in doubt.
const DEVIATIONS: f64 = 3.0;

/// An item of each shape that a sample found.
pub struct Crowds(ArrayVec<usize, MAX_CROWDS>);

impl Crowds {
    /// `None` unless the shapes look few.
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

    /// The one of the rising `steps` that probably breaks the budget.
    pub fn breaking_step<T: Number>(
        &self,
        problem: &Problem<T>,
        mut steps: &[f64],
        budget: f64,
    ) -> Option<f64> {
        let (survey, from, to) = (&problem.survey, *steps.first()?, *steps.last()?);
        let caps_bind = problem.items.drops_out && survey.first_cap.estimate() < to;
        if problem.items.len() / PRICE_STRIDE >= MIN_PRICES
            && !(caps_bind || survey.lower_may_bind(from))
        {
            steps = self.plausible_steps(problem, steps, budget + problem.credit());
        }
        while steps.len() > 1 {
            let stride = steps.len().div_ceil(LEVELS);
            // A level just below the step, whichever way its product was rounded.
            let level = |k: usize| steps[(k * stride).min(steps.len() - 1)] * JUST_BELOW;
            let costs = sweep(problem, &array::from_fn::<_, LEVELS, _>(level));
            steps = steps.chunks(stride).take(affordable(&costs, budget)).next_back()?;
        }
        steps.first().copied()
    }

    /// Those of the rising `steps` that a sample of the prices leaves in doubt. That is mostly one, which
    /// saves the sweeps: half the time of a call on 10^5 items of five rates.
    fn plausible_steps<'a, T: Number>(
        &self,
        problem: &Problem<T>,
        steps: &'a [f64],
        spend: f64,
    ) -> &'a [f64] {
        let (stairs, survey, levels) = (&problem.items.stairs, &problem.survey, problem.levels());
        let keys: ArrayVec<_, MAX_CROWDS> = self.0.iter().map(|&i| key(stairs, i)).collect();
        // Each crowd's prices, after those of the items that are in none.
        let mut prices = [0.0; MAX_CROWDS + 1];
        for i in (0..stairs.len() / PRICE_STRIDE).map(|k| scattered(k, stairs.len())) {
            // With no branch on the key, so that the reads from memory overlap.
            let own = key(stairs, i);
            let place: usize = (1..).zip(&keys).map(|(k, &key)| k * usize::from(key == own)).sum();
            prices[place] += problem.price(i).approximate() * PRICE_STRIDE as f64;
        }
        // The survey knows the cost if every item overshoots by half a unit. The sample adds the rest.
        let cost_at = |level: f64| {
            let excess = |i: usize| {
                let count = stairs.units(i, levels.near(level)).at_most(T::MAX_COUNT);
                let [here, next] =
                    [count, count + 1].map(|k| levels.approximate(stairs.value(i, k)));
                (here - level) / (next - here) - 0.5
            };
            let rest = self.0.iter().zip(&prices[1..]).map(|(&i, price)| price * excess(i));
            level * survey.slope.estimate() + survey.price_sum.estimate() / 2.0 + rest.sum::<f64>()
        };
        let variance = PRICE_STRIDE as f64 * survey.price_squares.estimate() * UNIFORM_VARIANCE;
        let doubt = DEVIATIONS * variance.sqrt();
        let within = |spend: f64| steps.partition_point(|&step| cost_at(step) <= spend);
        let plausible = within(spend - doubt).saturating_sub(1)..within(spend + doubt);
        steps.get(plausible).filter(|steps| !steps.is_empty()).unwrap_or(steps)
    }
}

/// The levels at which the lines allow the budget to run out, unless items drop out before.
pub fn span_of_lines<T: Number>(problem: &Problem<T>, budget: f64) -> Option<Span> {
    let (survey, spend) = (&problem.survey, budget + problem.credit());
    let [from, to] = [spend - (survey.price_sum + survey.lower_cost).estimate(), spend]
        .map(|amount| amount / survey.slope.estimate());
    (!problem.items.drops_out || to <= survey.first_cap.estimate()).then_some(Span { from, to })
}

/// A hash of the item's shape. A collision only spoils an estimate.
fn key(stairs: &impl Staircase, i: usize) -> u64 {
    stairs.shape(i).into_iter().rfold(0, |key, part| key.rotate_left(u64::BITS / 3) ^ part)
}
