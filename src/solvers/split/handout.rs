//! Hands out the last units of a split. All that end before the tie are in `x` already. Those within it go
//! item by item, until the work is covered.

use super::task::{Finish, Task};
use crate::data::{Error, Split};
use crate::number::{Cost, Count, Number, Ordinal, Rough, units_within};
use crate::passes::Problem;

pub struct Handout<'a, T: Number> {
    task: &'a Task<'a, T>,
    /// The first time after the tie.
    end: Ordinal,
    work: T::Cost,
    is_covered: bool,
    /// The work that was missing before the tie, and that of the units handed out since.
    missing: f64,
    handed_out: Rough,
    finish: Finish,
    overflows: bool,
    /// The last item, if it had just one unit in the tie, and how many like it have had theirs since. Their
    /// work is not yet in `work`. On equal machines that saves a fifth of a call.
    last: Option<Unit<T>>,
    repeats: u64,
}

/// All that decides when an item's next unit ends, and what it does.
#[derive(Clone, Copy, PartialEq)]
struct Unit<T> {
    time: T,
    setup: T,
    work: T,
    held: u64,
}

impl<'a, T: Number> Handout<'a, T> {
    /// From the `work` of the units that end before the tie.
    #[inline]
    pub fn new(task: &'a Task<T>, work: T::Cost, end: Ordinal) -> Self {
        let is_covered = task.is_covered_by(&work);
        let missing = if is_covered { 0.0 } else { task.missing_from(&work).approximate() };
        let (handed_out, finish) = (Rough::new(0.0), Finish::default());
        let (overflows, last, repeats) = (false, None, 0);
        Self { task, end, work, is_covered, missing, handed_out, finish, overflows, last, repeats }
    }

    /// The new count of item `i`, whose next unit ends within the tie, unless the work is covered.
    #[inline(always)]
    pub fn serve(&mut self, i: usize, held: u64) -> Option<u64> {
        if self.is_covered {
            return None;
        }
        let (items, each) = (&self.task.items, self.task.work_of(i));
        let unit = Unit { time: items.stairs.c[i], setup: items.stairs.setup(i), work: each, held };
        let with_it = self.handed_out + each.approximate();
        if self.last == Some(unit) && with_it.is_surely_below(self.missing) {
            (self.handed_out, self.repeats) = (with_it, self.repeats + 1);
            return Some(held + 1);
        }
        self.add_repeats();
        // A tie of integers is one time, at which an item ends one unit.
        let has_second = !T::IS_INTEGER && items.value(i, held + 1) < self.end;
        let count = if has_second { self.count_wanted(i, held) } else { held + 1 };
        // Only doubles gain by counting repeats, since only their exact sum is slow.
        self.last = (!T::IS_INTEGER && !has_second).then_some(unit);
        self.overflows |= count > T::MAX_COUNT;
        self.work.add(each, count - held);
        self.handed_out = self.handed_out + each.approximate() * (count - held) as i64 as f64;
        self.is_covered =
            !self.handed_out.is_surely_below(self.missing) && self.task.is_covered_by(&self.work);
        if !T::IS_INTEGER || self.finish.item.is_none() {
            self.finish.note(items.stairs.end(i, count), i);
        }
        Some(count)
    }

    #[inline(always)]
    fn add_repeats(&mut self) {
        if let Some(unit) = self.last.filter(|_| self.repeats > 0) {
            self.work.add(unit.work, std::mem::take(&mut self.repeats));
        }
    }

    /// The count that covers the work, or all of the item's units in the tie, or one that overflows.
    #[cold]
    fn count_wanted(&self, i: usize, held: u64) -> u64 {
        let most = self.task.items.units(i, self.end).at_most(T::MAX_COUNT + 1);
        let (each, missing) = (self.task.work_of(i), self.task.missing_from(&self.work));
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
        self.add_repeats();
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
