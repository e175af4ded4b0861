//! The last step of a crossing, which `split` and `apportion` share out among the items on it.

use std::ops::Range;

use crate::host::bits::Bits;
use crate::number::{Number, Ordinal};
use crate::passes::steps::Step;
use crate::passes::{Problem, Scan};
use crate::search::{Allowance, Crossing, Found, best_crossing};

/// Tuned: where many items are on the last step, they are found again in runs of this many.
pub const RUN: usize = 512;

/// A few items, in order.
#[derive(Clone, Copy)]
pub enum Listed<'a, T> {
    /// Those of these steps, which are sorted by item.
    Steps(&'a [Step<T>]),
    Bits(Bits),
}

impl<T> Iterator for Listed<'_, T> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        match self {
            Self::Bits(bits) => bits.next(),
            Self::Steps(steps) => {
                let item = steps.first()?.item;
                *steps = &steps[steps.iter().take_while(|step| step.item == item).count()..];
                Some(item)
            }
        }
    }
}

/// `x` is the least point for the foot of `levels`, and `items` has all that take a step within them.
pub struct Near<'a, T: Number> {
    pub best: Ordinal,
    pub levels: Range<Ordinal>,
    pub cost: &'a T::Cost,
    pub items: Listed<'a, T>,
}

/// The last step, with `x` below it.
pub enum Last<'a, T: Number> {
    Listed(Near<'a, T>),
    /// Probably the crowd at the objective of this scan. No step is within the margin below that.
    Crowd(&'a Scan<T>),
}

/// Finds the best level, and lets `go_on` continue from `margin` below it. The listed levels go on
/// towards what `end` makes of that level and the mean gap between steps, and past `margin` above it.
/// Where that would take another pass, or `go_on` gives up, it returns only the best level. `x` is
/// scratch, so nothing may be refused.
pub fn cross<T: Number, R>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    (margin, end): (Ordinal, impl Fn(Ordinal, Ordinal) -> Ordinal),
    x: &mut [i64],
    mut go_on: impl FnMut(Last<T>, &mut [i64]) -> Option<R>,
) -> Result<R, Ordinal> {
    let mut outcome = None;
    best_crossing(&Problem { tolerance: margin, ..*problem }, allowance, x, &mut |found, x| {
        let last = match found {
            Found::BelowCrowd(foot) => Last::Crowd(foot),
            Found::Steps(Crossing { best, level, cost, window, steps }) => {
                let gap = (window.end - window.start) as u64 / steps.len() as u64;
                let (levels, mut kept) = (level..end(best, gap.into()).min(window.end), 0);
                for place in 0..steps.len() {
                    if levels.contains(&steps[place].level(window.start)) {
                        steps.swap(kept, place);
                        kept += 1;
                    }
                }
                by_item(&mut steps[..kept]);
                Last::Listed(Near { best, levels, cost, items: Listed::Steps(&steps[..kept]) })
            }
        };
        outcome = go_on(last, x);
        outcome.is_some()
    })?;
    Ok(outcome.expect("the search went on"))
}

#[inline(never)]
fn by_item<T>(steps: &mut [Step<T>]) {
    steps.sort_unstable_by_key(|step| step.item);
}
