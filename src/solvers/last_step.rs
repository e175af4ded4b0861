//! The last step of a crossing, which `split` and `apportion` share out among the items on it.

use std::ops::Range;

use crate::host::bits::Bits;
use crate::number::{Number, Ordinal};
use crate::passes::Problem;
use crate::passes::steps::Step;
use crate::search::{Allowance, best_crossing};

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

/// Finds the best level, and lets `go_on` continue from `margin` below it. The levels go on towards
/// `end`, and past `margin` above it. Where that would take another pass, as when the step is crowded,
/// it returns only the best level. `x` is scratch, so nothing may be refused.
pub fn cross<T: Number, R>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    (margin, end): (Ordinal, impl Fn(Ordinal) -> Ordinal),
    x: &mut [i64],
    mut go_on: impl FnMut(Near<T>, &mut [i64]) -> R,
) -> Result<R, Ordinal> {
    let mut outcome = None;
    best_crossing(&Problem { tolerance: margin, ..*problem }, allowance, x, &mut |crossing, x| {
        let (levels, mut kept) = (crossing.level..end(crossing.best).min(crossing.window.end), 0);
        for place in 0..crossing.steps.len() {
            if levels.contains(&crossing.steps[place].level(crossing.window.start)) {
                crossing.steps.swap(kept, place);
                kept += 1;
            }
        }
        by_item(&mut crossing.steps[..kept]);
        let items = Listed::Steps(&crossing.steps[..kept]);
        outcome = Some(go_on(Near { best: crossing.best, levels, cost: crossing.cost, items }, x));
    })?;
    Ok(outcome.expect("the search went on"))
}

#[inline(never)]
fn by_item<T>(steps: &mut [Step<T>]) {
    steps.sort_unstable_by_key(|step| step.item);
}

/// The marks for the caller: 1 for a tie won by the index, and -1 for one lost.
pub struct Ties<'a> {
    marks: Option<&'a mut [i8]>,
    winners: Range<usize>,
    any_lost: bool,
}

impl<'a> Ties<'a> {
    pub fn new(mut marks: Option<&'a mut [i8]>) -> Self {
        marks.iter_mut().for_each(|marks| marks.fill(0));
        Self { marks, winners: 0..0, any_lost: false }
    }

    pub fn are_wanted(&self) -> bool {
        self.marks.is_some()
    }

    /// In the order of the items.
    #[inline]
    pub fn note(&mut self, item: usize, won: bool) {
        if let Some(marks) = &mut self.marks {
            marks[item] = if won { 1 } else { -1 };
        }
        self.any_lost |= !won;
        if won {
            self.winners =
                if self.winners.is_empty() { item } else { self.winners.start }..item + 1;
        }
    }

    /// A tie that nobody lost is none.
    pub fn close(self) {
        if let Some(marks) = self.marks.filter(|_| !self.any_lost) {
            marks[self.winners].fill(0);
        }
    }
}
