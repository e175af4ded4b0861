//! Estimates the window of levels that holds the answer. [`Estimate::window`] shows the strategies in order.
//!
//! A bad estimate costs a pass and cannot change the answer, so every constant in this folder is tuned, and
//! none needs a proof.

mod few_distinct;
mod focus;
mod narrow;
mod span;

use std::ops::Range;

use super::margin::Margin;
use crate::number::lanes::lesser;
use crate::number::{Number, Ordinal};
use crate::passes::{FEW_LEVELS, MAX_LEVELS, Problem};
use few_distinct::Crowds;
use focus::Focus;
use span::{NOISE, Span};

const MAX_SWEEPS: usize = 10;
const MAX_SAMPLES: usize = 4;
/// The most passes that only many items get: the samples add up to less than one.
pub const SAMPLING_PASSES: usize = 1 + few_distinct::MAX_SWEEPS;
pub const MAX_PASSES: usize = MAX_SWEEPS + SAMPLING_PASSES;
/// With fewer items, a sample is too unsure to save a sweep.
const MIN_SAMPLED: usize = 1 << 15;

/// What a pass over `n` items costs, in the time of collecting one step: `fixed + n / items_per_step`.
struct PassCost {
    fixed: usize,
    items_per_step: usize,
}

const SWEEP: PassCost = PassCost { fixed: 64, items_per_step: 24 };
const SHORT_SWEEP: PassCost = PassCost { fixed: 64, items_per_step: 64 };
const SCAN: PassCost = PassCost { fixed: 96, items_per_step: 16 };
/// Where the steps are too many to collect, one for this many items is a sample of them.
const ITEMS_PER_SAMPLED_STEP: usize = 256;
/// An integer level with many divisors has up to this many times the steps of an ordinary one.
const DIVISIBLE_LEVEL: f64 = 8.0;
/// The staircase counts as smooth while each sweep narrows the focus by this factor.
const SMOOTH_GAIN: f64 = 16.0;

impl PassCost {
    #[inline]
    fn is_below(&self, steps: f64, items: usize) -> bool {
        ((self.fixed + items / self.items_per_step) as f64) < steps
    }
}

/// The levels for one exact scan.
pub struct Window {
    pub levels: Range<Ordinal>,
    pub expected_steps: f64,
}

/// What has been seen of the staircase near the focus.
#[derive(Clone, Copy, PartialEq)]
enum Terrain {
    Unknown,
    /// A sweep of few levels will do.
    Smooth,
    /// A window has missed, so there may be jumps that no interpolation follows.
    Jumpy,
    /// The focus is one step that a crowd shares.
    Crowd,
}

pub struct Estimate<'a, T: Number> {
    focus: Focus<'a, T>,
    terrain: Terrain,
    /// An item of each shape, if the items have few shapes and that has not yet set the focus.
    crowds: Option<Crowds>,
    samples_left: usize,
    sweeps_left: usize,
    has_counted_steps: bool,
}

impl<'a, T: Number> Estimate<'a, T> {
    #[inline]
    pub fn new(problem: &'a Problem<'a, T>, budget: f64) -> Self {
        Self {
            focus: Focus::from_survey(problem, budget),
            terrain: Terrain::Unknown,
            crowds: Crowds::of(problem),
            samples_left: if problem.items.len() < MIN_SAMPLED { 0 } else { MAX_SAMPLES },
            sweeps_left: MAX_SWEEPS,
            has_counted_steps: false,
        }
    }

    /// The part of the `bracket` to scan next, padded with the `margin`.
    #[inline]
    pub fn window(&mut self, bracket: Range<Ordinal>, margin: Margin) -> Window {
        let (problem, levels) = (self.focus.problem, self.focus.problem.levels());
        let to = lesser(levels.approximate(bracket.end), f64::MAX);
        let mut outer = Span { from: levels.approximate(bracket.start), to };

        // 1. On ordinary data the survey has set a focus that is narrow enough.
        self.focus.keep_within(outer);
        // 2. Items of a few shapes have only a few steps to choose from.
        if self.crowds.is_some()
            && let Some(span) = few_distinct::span_of_lines(problem, self.focus.budget)
        {
            self.focus_on_crowd(span);
        }
        // 3. Otherwise rough passes narrow it: samples for as long as they help, and then sweeps.
        while self.is_worth_narrowing() {
            if self.samples_left > 0 {
                self.sample(outer)
            } else {
                self.sweep(&mut outer)
            }
            self.focus_on_crowd(self.focus.widened_by_a_step().within(outer));
        }
        self.samples_left = 0;

        let (Span { from, to }, last) = (self.focus.span, bracket.end - 1);
        let from = levels.near(from).clamp(bracket.start, last);
        let (from, to) = (margin.below(from), margin.above(levels.near(to).clamp(from, last)));
        Window {
            levels: from..to.min(from + Ordinal::from(u64::MAX)).min(levels.max()),
            expected_steps: self.steps_worth_collecting(),
        }
    }

    /// The answer was outside the window, whose `edge` has this `cost`.
    #[cold]
    pub fn look_beyond(&mut self, edge: Ordinal, cost: f64) {
        (self.terrain, self.crowds) = (Terrain::Jumpy, None);
        let edge = self.focus.problem.levels().approximate(edge);
        self.focus.move_beyond(edge, cost, self.focus.slope);
    }

    /// The window had about this many `steps`, far more than expected: stocks may put the items' first
    /// steps close together. Returns true if that is news, and so worth another try.
    #[cold]
    pub fn correct_density(&mut self, steps: f64) -> bool {
        let density = steps / self.focus.levels_spanned();
        let is_news =
            density > self.focus.density && density.is_finite() && !self.has_counted_steps;
        if is_news {
            (self.focus.density, self.has_counted_steps) = (density, true);
        }
        is_news
    }

    #[inline]
    fn is_worth_narrowing(&self) -> bool {
        let sweep = if self.terrain == Terrain::Smooth { SHORT_SWEEP } else { SWEEP };
        let steps = self.focus.span.width() * self.focus.density;
        sweep.is_below(steps, self.focus.problem.items.len())
            && !self.focus.is_at_finest()
            && self.sweeps_left > 0
    }

    /// Of a crowd only a sample is collected, since a second scan prices it faster.
    #[inline]
    fn steps_worth_collecting(&self) -> f64 {
        let (focus, items) = (&self.focus, self.focus.problem.items.len());
        let steps = focus.levels_spanned() * focus.density;
        if self.terrain == Terrain::Crowd || SCAN.is_below(steps, items) {
            (items / ITEMS_PER_SAMPLED_STEP).min(SCAN.fixed) as f64
        } else {
            steps + DIVISIBLE_LEVEL * focus.spacing() * focus.density
        }
    }

    /// Does nothing unless the items have few shapes, and those have few steps within `span`.
    #[inline(never)]
    fn focus_on_crowd(&mut self, span: Span) {
        let Focus { problem, budget, .. } = self.focus;
        let Some(crowds) = &self.crowds else { return };
        let Some(steps) = crowds.steps_within(problem, span) else { return };
        let breaking = crowds.breaking_step(problem, &steps, budget);
        self.crowds = None;
        if let Some(level) = breaking {
            self.focus.span = Span { from: level * (1.0 - NOISE), to: level * (1.0 + NOISE) };
            self.terrain = Terrain::Crowd;
        }
    }

    #[inline(never)]
    fn sample(&mut self, outer: Span) {
        let gain = narrow::by_sample(&mut self.focus, outer);
        self.samples_left = if gain == narrow::Gain::MayGrow { self.samples_left - 1 } else { 0 };
        if gain != narrow::Gain::None {
            self.terrain = Terrain::Smooth;
        }
    }

    #[inline(never)]
    fn sweep(&mut self, outer: &mut Span) {
        self.sweeps_left -= 1;
        let (width, interpolates) = (self.focus.span.width(), self.terrain != Terrain::Jumpy);
        if self.terrain != Terrain::Smooth {
            return narrow::by_sweep::<T, MAX_LEVELS>(&mut self.focus, outer, interpolates);
        }
        narrow::by_sweep::<T, FEW_LEVELS>(&mut self.focus, outer, interpolates);
        if SMOOTH_GAIN * self.focus.span.width() >= width {
            self.terrain = Terrain::Unknown;
        }
    }
}
