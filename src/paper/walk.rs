//! What Primal and Threshold share: the step count, its limit, the callback and the report.

use crate::data::{End, Error, Options, Solution};
use crate::number::Number;
use crate::parts::answer::{answer_for, saturated};
use crate::parts::input::PaperProblem;
use crate::parts::promises::is_optimal_within;
use crate::search::{Budget, Figures};

/// Where a step-by-step algorithm ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Walk<T> {
    /// Why it ended.
    pub end: End,
    /// The steps that it took.
    pub steps: u64,
    /// The figures of the point reached. Short of the optimum, an objective or a cost too large
    /// for `T` is given as its largest value.
    pub solution: Solution<T>,
}

pub(super) trait Algorithm {
    type Move;

    fn point(&self) -> &[i64];
    /// `None` at an optimum.
    fn choose(&mut self) -> Option<Self::Move>;
    fn make(&mut self, chosen: Self::Move) -> Result<(), Error>;
}

pub(super) fn walk<T: Number>(
    mut algorithm: impl Algorithm,
    problem: &PaperProblem<T>,
    budget: &Budget<T>,
    mut options: Options,
    x: &mut [i64],
) -> Result<Walk<T>, Error> {
    let max_steps = options.step_limit();
    let mut steps = 0;
    let end = loop {
        if let Some(on_step) = &mut options.on_step
            && on_step(steps, algorithm.point()).is_break()
        {
            break End::Stopped;
        }
        match algorithm.choose() {
            None => break End::Optimal,
            Some(_) if steps == max_steps => break End::StepLimit,
            Some(chosen) => algorithm.make(chosen)?,
        }
        steps += 1;
    };

    let point = algorithm.point();
    let solution = match end {
        End::Optimal => answer_for(problem, budget, point)?,
        End::Stopped | End::StepLimit => saturated(&Figures::of(problem, point), budget),
    };
    debug_assert!(end != End::Optimal || is_optimal_within(&solution, budget.stated()));
    x.copy_from_slice(point);
    Ok(Walk { end, steps, solution })
}
