//! The last step of a crossing: the tie that `split` and `apportion` share out.
//!
//! The *last* level is that of the step which covers the amount, and the steps within a margin of it tie.
//! [`Tie::climbed`] and [`Tie::searched`] both leave `x` at the least point below the tie, with the items
//! that have a step in it marked as its [`Members`]. A solver checks its input between the two, since a
//! climb that succeeds has proved it valid.

mod members;

use std::ops::RangeInclusive;

use members::Listed;
pub use members::Members;

use crate::host::vectors::Vectors;
use crate::number::{Cost, Number, Ordinal};
use crate::passes::{AnyItems, Problem, Scan, scan};
use crate::search::climb::LastStep;
use crate::search::{Crossing, Margin, Shortfall, best_crossing};

pub struct Tie<'a, T: Number> {
    /// The cost of `x`, which falls short of the amount.
    pub cost: T::Cost,
    /// Levels whose least point is `x`.
    pub plateau: RangeInclusive<Ordinal>,
    pub members: Members<'a, T>,
}

impl<'a, T: Number> Tie<'a, T> {
    /// The tie that a climb found, which has written `x`.
    #[inline]
    pub fn climbed(
        step: &LastStep,
        items: AnyItems<'a, T>,
        vectors: Vectors,
        margin: Margin,
        x: &'a mut [i64],
    ) -> Self {
        let mut cost = T::Cost::default();
        cost.add_parts(&step.cost);
        let listed = Listed { items: step.near.collect(), end: step.near_end };
        let mut members = Members::among_few(items, vectors, listed, x);
        members.mark(margin.above(step.level));
        Self { cost, plateau: margin.below(step.level)..=step.level, members }
    }

    /// Searches with `x` as scratch, so some level that can be an answer must cover the amount.
    pub fn searched(
        problem: &'a Problem<'a, T>,
        shortfall: &Shortfall<T>,
        margin: Margin,
        x: &'a mut [i64],
    ) -> Self {
        let mut collected = None;
        let (last, in_x) = best_crossing(problem, shortfall, margin, x, &mut |crossing| {
            collected = Some((*crossing.cost, crossing.plateau(), list(&crossing, margin)));
        });
        let Some((cost, plateau, listed)) = collected else {
            let foot = margin.below(last);
            let in_x = in_x.filter(|point| (point.level..=point.objective).contains(&foot));
            let point = in_x.unwrap_or_else(|| scan(problem, foot, Some(x)));
            return Self::above(problem, &point, margin.above(last), x);
        };
        let mut members = Members::new(problem, listed, x);
        members.mark(margin.above(last).min(problem.kind.end));
        Self { cost, plateau, members }
    }

    /// The tie of the steps below `end`, from the `point` that `x` holds.
    pub fn above(
        problem: &'a Problem<'a, T>,
        point: &Scan<T>,
        end: Ordinal,
        x: &'a mut [i64],
    ) -> Self {
        let mut members = Members::new(problem, None, x);
        members.mark(end.min(problem.kind.end));
        Self { cost: point.cost, plateau: point.level..=point.objective, members }
    }
}

/// The items with a step in the last tie or the next, if they are few.
fn list<T: Number>(crossing: &Crossing<T>, margin: Margin) -> Option<Listed> {
    let window = &crossing.window;
    let steps = || crossing.steps.iter().map(|step| (step.level(window.start), step.item));
    let tie_end = margin.above(crossing.best);
    let later = steps().map(|(level, _)| level).filter(|&level| level >= tie_end);
    let end = later.min().map_or(window.end, |next| margin.above(next).min(window.end));
    let near = steps().filter(|(level, _)| (crossing.level..end).contains(level));
    Listed::of(near.map(|(_, item)| item), end)
}
