//! What every pass works on: items of any kind, one row of prices, and their survey.

use std::ops::Range;

use super::steps::{Collector, Scan};
use super::survey::{Outline, Survey};
use crate::host::Engine;
use crate::number::{Levels, Number, Ordinal, blocks};
use crate::stairs::{Items, Staircase};

/// Tuned: the sums for this many levels just fit the registers.
pub const MAX_LEVELS: usize = 8;

/// The loops over a run of one kind of items, with prices of type `T`. A call through this trait
/// costs little beside a loop, and spares a copy of all that is above for each kind.
pub trait Kernels<T: Number>: Staircase {
    fn outline(&self) -> Outline;
    fn survey_lines(&self, prices: Option<&[T]>, engine: Engine, run: Range<usize>) -> Survey;
    fn survey_bounds(&self, problem: &Problem<T>, run: Range<usize>, so_far: &Survey) -> Survey;
    /// About the cost at each of the `levels`, or only at the first three if they `are_few`.
    fn sweep(
        &self,
        problem: &Problem<T>,
        run: Range<usize>,
        levels: &[f64; MAX_LEVELS],
        are_few: bool,
    ) -> [f64; MAX_LEVELS];
    fn scan(
        &self,
        problem: &Problem<T>,
        run: Range<usize>,
        x: Option<&mut [i64]>,
        steps: &mut Collector<T>,
        scan: &mut Scan<T>,
    );
}

pub type AnyItems<'a, T> = Items<'a, &'a dyn Kernels<T>>;

#[derive(Clone, Copy)]
pub struct Problem<'a, T: Number> {
    pub items: AnyItems<'a, T>,
    /// `None` if every price is 1.
    pub prices: Option<&'a [T]>,
    pub kind: Outline,
    pub survey: Survey,
    /// How many ordinals apart two levels may be and still count as equal.
    pub tolerance: Ordinal,
    pub engine: Engine<'a>,
}

impl<'a, T: Number> Problem<'a, T> {
    /// Surveys the items, whose values may be valid or not. The lengths must match.
    #[inline(never)]
    pub fn new(
        items: AnyItems<'a, T>,
        prices: Option<&'a [T]>,
        tolerance: Ordinal,
        engine: Engine<'a>,
    ) -> Self {
        let kind = items.stairs.outline();
        let mut problem = Self { items, prices, kind, survey: Survey::EMPTY, tolerance, engine };
        problem.survey =
            engine.pass(items.len()).reduce(&|run| problem.survey_run(run), Survey::merge);
        problem
    }

    fn survey_run(&self, run: Range<usize>) -> Survey {
        let stairs = self.items.stairs;
        if self.items.lower.is_none() && self.items.upper.is_none() {
            return stairs.survey_lines(self.prices, self.engine, run);
        }
        // A block at a time, so that the second look finds it in the cache.
        blocks(run).fold(Survey::EMPTY, |so_far, block| {
            let so_far = so_far.merge(stairs.survey_lines(self.prices, self.engine, block.clone()));
            so_far.merge(stairs.survey_bounds(self, block, &so_far))
        })
    }

    /// The same items held at the counts `x` or more, whose least point for level 0 is `x`.
    pub fn held_at<'b>(&self, x: &'b [i64]) -> Problem<'b, T>
    where
        'a: 'b,
    {
        let items = Items {
            lower: Some(x),
            upper: self.items.upper.filter(|_| self.items.drops_out),
            ..self.items
        };
        let mut held = Problem { items, survey: self.survey.without_bounds(), ..*self };
        let work = |run| items.stairs.survey_bounds(&held, run, &held.survey);
        held.survey = held.survey.merge(self.engine.pass(x.len()).reduce(&work, Survey::merge));
        held
    }

    #[inline(always)]
    pub fn price(&self, i: usize) -> T {
        self.prices.map_or(T::ONE, |prices| prices[i])
    }

    #[inline]
    pub fn levels(&self) -> Levels {
        self.kind.levels
    }

    #[inline]
    pub fn credit(&self) -> f64 {
        self.survey.credit(self.kind.ahead)
    }

    /// The first level that counts as higher than `objective`, unless an upper bound forbids it.
    #[inline]
    pub fn level_above(&self, objective: Ordinal) -> Option<Ordinal> {
        let level = (objective + self.tolerance + 1).min(self.levels().max());
        (level <= self.survey.ceiling).then_some(level)
    }
}
