//! The estimate for items of only a few shapes, where the usual one is poor: this is up to 6 times as
//! fast there. Their cost rises in a few large steps, each shared by a crowd of equal items. A sample finds
//! the crowds and so the steps, and a sweep picks among those.

use std::array;

use arrayvec::ArrayVec;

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
}

/// The one of the rising `steps` that probably breaks the budget.
pub fn breaking_step<T: Number>(
    problem: &Problem<T>,
    mut steps: &[f64],
    budget: f64,
) -> Option<f64> {
    while steps.len() > 1 {
        let stride = steps.len().div_ceil(LEVELS);
        // A level just below the step, whichever way its product was rounded.
        let level = |k: usize| steps[(k * stride).min(steps.len() - 1)] * JUST_BELOW;
        let costs = sweep(problem, &array::from_fn::<_, LEVELS, _>(level));
        steps = steps.chunks(stride).take(affordable(&costs, budget)).next_back()?;
    }
    steps.first().copied()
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
