//! The last step of a crossing, which `split` and `apportion` share out among the items on it.

use std::ops::Range;

use crate::number::{Number, Rank};
use crate::passes::steps::{Step, with_room};
use crate::passes::{Problem, scan_window};
use crate::search::{Allowance, best_tread};
use crate::stairs::Stairs;

/// The least `x` for the foot of some levels.
pub struct Near<'a, T: Number> {
    pub levels: Range<Rank>,
    pub cost: T::Cost,
    /// Its greatest count, where that may be too large.
    pub huge_count: u64,
    pub items: Nearby<'a, T>,
}

/// In order, each item that has a step in a window; and all the others too, if those are many.
#[derive(Clone)]
pub enum Nearby<'a, T> {
    Listed(&'a [Step<T>]),
    All(Range<usize>),
}

impl<T> Iterator for Nearby<'_, T> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        match self {
            Self::All(items) => items.next(),
            Self::Listed(steps) => {
                let item = steps.first()?.item;
                *steps = &steps[steps.iter().take_while(|step| step.item == item).count()..];
                Some(item)
            }
        }
    }
}

/// Writes the least `x` for the foot of `levels`, and lets `work` go on from there.
pub fn near<K: Stairs, T: Number, R>(
    problem: &Problem<K, T>,
    levels: Range<Rank>,
    mut x: Option<&mut [i64]>,
    work: impl FnOnce(Near<T>, Option<&mut [i64]>) -> R,
) -> R {
    let n = problem.items.len();
    with_room((n / 1024).max(64) as f64, n, |room| {
        let scan = scan_window(problem, levels.clone(), x.as_deref_mut(), room);
        let items =
            scan.steps_found.map_or(Nearby::All(0..n), |found| Nearby::Listed(&room[..found]));
        work(Near { levels, cost: scan.cost, huge_count: scan.huge_count, items }, x)
    })
}

/// Goes on from the best level, the point near it, and `x`.
type Landing<'a, T, R> = &'a mut dyn FnMut(Rank, Near<T>, &mut [i64]) -> R;

/// Finds the best level, and then does as [`near`] from `margin` below it, mostly without another
/// pass. The levels go on towards `end`, and past `margin` above it. Nothing may be refused.
pub fn cross<K: Stairs, T: Number, R>(
    problem: &Problem<K, T>,
    allowance: &impl Allowance<T>,
    (margin, end): (Rank, impl Fn(Rank) -> Rank),
    x: &mut [i64],
    work: Landing<T, R>,
) -> R {
    let landed =
        best_tread(&Problem { tolerance: margin, ..*problem }, allowance, x, |tread, x| {
            let (levels, mut kept) = (tread.level..end(tread.best).min(tread.window.end), 0);
            for place in 0..tread.steps.len() {
                if levels.contains(&tread.steps[place].level(tread.window.start)) {
                    tread.steps.swap(kept, place);
                    kept += 1;
                }
            }
            by_item(&mut tread.steps[..kept]);
            let items = Nearby::Listed(&tread.steps[..kept]);
            work(tread.best, Near { levels, cost: *tread.cost, huge_count: 0, items }, x)
        });
    landed.unwrap_or_else(|best| {
        let levels = best.saturating_sub(margin)..end(best);
        near(problem, levels, Some(x), |near, x| work(best, near, x.expect("it was given")))
    })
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

    /// In the order of the items.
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
