//! Hands out the last units of a split, once the earliest time that covers the work is known. All
//! that end before the tie are handed out. Those within it go item by item until the work is covered.

use std::ops::Range;

use crate::data::{Error, Split};
use crate::host::bits::{Bits, WORD};
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::lanes::{JUST_BELOW, lesser};
use crate::number::{Cost, Number, Ordinal, units_within};
use crate::parts::last_step::Near;
use crate::parts::ties::Ties;
use crate::search::Allowance;
use crate::stairs::{Finishes, Items, Stairs};

/// As an allowance, it admits any work that falls short.
pub struct Task<'a, T: Number> {
    pub items: Items<'a, Finishes<'a, T>>,
    pub b: T,
    /// The least work that covers `b`.
    pub amount: T::Cost,
    pub tolerance: Ordinal,
    /// False if every unit under a lower bound ends well before the tie.
    pub floors_may_end_last: bool,
    pub vectors: Vectors,
}

impl<T: Number> Allowance<T> for Task<'_, T> {
    fn admits(&self, work: &T::Cost) -> bool {
        *work < self.amount
    }

    fn estimate(&self) -> f64 {
        self.b.approximate()
    }
}

/// The latest end so far, and the first item that has it.
#[derive(Default)]
pub struct Finish(pub Ordinal, pub Option<usize>);

impl Finish {
    #[inline]
    pub fn note(&mut self, end: Ordinal, i: usize) {
        if end > self.0 || (end == self.0 && Some(i) < self.1) {
            *self = Self(end, Some(i));
        }
    }
}

impl<T: Number> Task<'_, T> {
    pub fn end_of_tie(&self, time: Ordinal) -> Ordinal {
        (time + self.tolerance + 1).min(T::END_ORDINAL)
    }

    /// Where few items are near the tie, and nothing can overflow.
    pub fn hand_out_listed(
        &self,
        near: Near<T>,
        x: &mut [i64],
        mut ties: Ties,
    ) -> Result<Split<T>, Error> {
        let (items, foot) = (&self.items, near.levels.start);
        let tie = near.best.saturating_sub(self.tolerance).max(foot)..near.levels.end;
        let (mut work, mut finish) = (*near.cost, Finish::default());
        for i in near.items.filter(|_| foot < tie.start) {
            let held = items.units_from(i, x[i] as u64, tie.start).at_most(T::MAX_COUNT);
            work.add(self.work_of(i), held - x[i] as u64);
            x[i] = held as i64;
        }
        for i in near.items {
            let held = x[i] as u64;
            let count = self.serve(
                i,
                held..items.units_from(i, held, tie.end).at_most(T::MAX_COUNT),
                &mut work,
                &mut ties,
            );
            finish.note(items.stairs.end(i, count), i);
            x[i] = count as i64;
        }
        self.figures(finish, &work, ties, |before| {
            let mut sooner = *near.cost;
            for i in near.items.filter(|_| foot < before) {
                sooner.add(
                    self.work_of(i),
                    items.units(i, before).at_most(T::MAX_COUNT)
                        - items.units(i, foot).at_most(T::MAX_COUNT),
                );
            }
            sooner
        })
    }

    /// The count in `counts` or at its end with which item `i` brings `work` closest to covered.
    #[inline]
    pub fn serve(&self, i: usize, counts: Range<u64>, work: &mut T::Cost, ties: &mut Ties) -> u64 {
        let (room, each) = (counts.end - counts.start, self.work_of(i));
        if room == 0 {
            return counts.start;
        }
        let mut units = u64::from(self.admits(work));
        if units > 0 && room > 1 {
            let mut missing = self.amount;
            missing.subtract(work);
            units = units_within(&missing, each).at_most(room);
            units = room.min(units + u64::from(T::Cost::of(each, units) < missing));
        }
        work.add(each, units);
        ties.note(i, units > 0);
        counts.start + units
    }

    fn work_of(&self, i: usize) -> T {
        self.items.stairs.work.map_or(T::ONE, |work| work[i])
    }

    /// `work_before` gives the work of the units that end before a time.
    #[inline]
    pub fn figures(
        &self,
        mut finish: Finish,
        work: &T::Cost,
        ties: Ties,
        work_before: impl FnOnce(Ordinal) -> T::Cost,
    ) -> Result<Split<T>, Error> {
        // A unit under a lower bound may end last, and then rules an earlier finish out.
        let forced = self.last_forced(finish.0.saturating_sub(self.tolerance));
        forced.1.inspect(|&i| finish.note(forced.0, i));
        let before = finish.0.saturating_sub(self.tolerance);
        let work_sooner =
            if forced.0 < before { self.reported(&work_before(before))? } else { T::default() };
        ties.close();
        Ok(Split {
            finish: T::from_ordinal(finish.0).ok_or(Error::Overflow)?,
            work: self.reported(work)?,
            work_sooner,
            index: finish.1,
        })
    }

    /// The last end of a unit under a lower bound. One that is before `from` may be left out.
    #[inline]
    fn last_forced(&self, from: Ordinal) -> Finish {
        let Some(lower) = self.items.lower.filter(|_| self.floors_may_end_last) else {
            return Finish::default();
        };
        let (stairs, mut forced) = (&self.items.stairs, Finish::default());
        let just_before =
            |time| lesser(T::approximate_level(time), f64::MAX) * JUST_BELOW - f64::MIN_POSITIVE;
        let mut bar = just_before(from);
        for (first, counts) in (0..).step_by(WORD).zip(lower.chunks(WORD)) {
            let word = stairs.part(first..first + counts.len());
            for i in ending_after(self.vectors, &word, counts, bar).map(|place| first + place) {
                let end = stairs.end(i, lower[i] as u64);
                if end > forced.0 {
                    (forced, bar) = (Finish(end, Some(i)), just_before(end.max(from)));
                }
            }
        }
        forced
    }

    fn reported(&self, work: &T::Cost) -> Result<T, Error> {
        let rounded = work.rounded();
        let ordinal = if self.tolerance == 0 { rounded.downward } else { rounded.nearest };
        let least = if self.admits(work) { 0 } else { self.b.ordinal() };
        let fits = Ordinal::from(rounded.nearest) < T::END_ORDINAL;
        T::from_ordinal(least.max(ordinal.into())).filter(|_| fits).ok_or(Error::Overflow)
    }

    /// The work is not covered at any time that fits the type.
    pub fn why_never(&self) -> Error {
        let (items, mut most) = (&self.items, T::Cost::default());
        for i in (0..items.len()).filter(|&i| !items.stairs.is_idle(i)) {
            let Some(upper) = items.upper(i) else { return Error::Overflow };
            most.add(self.work_of(i), upper as u64);
        }
        if self.admits(&most) { Error::Infeasible { index: None } } else { Error::Overflow }
    }
}

/// The workers whose rounded ends with these `counts` are at `bar` or later. That rules out most, and
/// much sooner than the exact ends would.
#[inline]
fn ending_after<T: Number>(vectors: Vectors, word: &Finishes<T>, counts: &[i64], bar: f64) -> Bits {
    let no_setup = [T::default(); WORD];
    let (c, setup) = (&word.c[..counts.len()], &word.setup.unwrap_or(&no_setup)[..counts.len()]);
    on_vectors!(vectors, _simd => Bits::below(counts.len(), |k| {
        setup[k].approximate() + c[k].approximate() * counts[k] as f64 >= bar
    }))
}
