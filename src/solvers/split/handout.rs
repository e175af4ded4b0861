//! Hands out the last units of a split. All that end before the tie are in `x` already. Those within it go
//! item by item, until the work is covered.

use super::task::{Finish, Task};
use crate::data::{Error, Split};
use crate::number::{Cost, Count, Number, Ordinal, units_within};
use crate::passes::Problem;

pub struct Handout<'a, T: Number> {
    task: &'a Task<'a, T>,
    /// The first time after the tie.
    end: Ordinal,
    work: T::Cost,
    is_covered: bool,
    finish: Finish,
    overflows: bool,
}

impl<'a, T: Number> Handout<'a, T> {
    /// From the `work` of the units that end before the tie.
    #[inline]
    pub fn new(task: &'a Task<T>, work: T::Cost, end: Ordinal) -> Self {
        let is_covered = task.is_covered_by(&work);
        Self { task, end, work, is_covered, finish: Finish::default(), overflows: false }
    }

    /// The new count of item `i`, whose next unit ends within the tie, unless the work is covered.
    #[inline(always)]
    pub fn serve(&mut self, i: usize, held: u64) -> Option<u64> {
        if self.is_covered {
            return None;
        }
        let (items, each) = (&self.task.items, self.task.work_of(i));
        let has_second = items.value(i, held + 1) < self.end;
        let count = if has_second { self.count_wanted(i, held) } else { held + 1 };
        self.overflows |= count > T::MAX_COUNT;
        self.work.add(each, count - held);
        self.is_covered = self.task.is_covered_by(&self.work);
        self.finish.note(items.stairs.end(i, count), i);
        Some(count)
    }

    /// The count that covers the work, or all of the item's units in the tie, or one that overflows.
    #[cold]
    fn count_wanted(&self, i: usize, held: u64) -> u64 {
        let most = self.task.items.units(i, self.end).at_most(T::MAX_COUNT + 1);
        let (each, mut missing) = (self.task.work_of(i), self.task.shortfall.0);
        missing.subtract(&self.work);
        match units_within(&missing, each) {
            Count::Exactly(units) if units < most - held => {
                held + units + u64::from(T::Cost::of(each, units) < missing)
            }
            _ => most,
        }
    }

    /// `work_before` gives the work of the units that end before a time. The `problem`, if there is one,
    /// may show that no lower bound matters.
    #[inline]
    pub fn figures(
        mut self,
        problem: Option<&Problem<T>>,
        work_before: impl FnOnce(Ordinal) -> T::Cost,
    ) -> Result<Split<T>, Error> {
        if self.overflows {
            return Err(Error::Overflow);
        }
        // A unit under a lower bound may end last, and then rules an earlier finish out.
        let forced = self.task.last_forced(problem, self.task.margin.below(self.finish.time));
        forced.item.inspect(|&i| self.finish.note(forced.time, i));
        let before = self.task.margin.below(self.finish.time);
        let work_sooner = if forced.time < before {
            self.task.reported(&work_before(before))?
        } else {
            T::default()
        };
        Ok(Split {
            finish: T::from_ordinal(self.finish.time).ok_or(Error::Overflow)?,
            work: self.task.reported(&self.work)?,
            work_sooner,
            index: self.finish.item,
        })
    }
}
