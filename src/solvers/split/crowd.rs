//! Hands out a tie with any number of items in it. Scans at its two ends price a run of items at once.
//! Only a run that covers the work, or that has a later finish than any before, is taken item by item.

use std::ops::Range;

use super::task::{Finish, Task};
use crate::data::{Error, Split};
use crate::number::{Cost, Count, Number, Ordinal};
use crate::parts::last_step::RUN;
use crate::parts::ties::Ties;
use crate::passes::{Problem, Scan, scan, scan_run};
use crate::search::Allowance;

impl<T: Number> Task<'_, T> {
    /// `time` is the earliest that covers the work, or 0 if the lower bounds do. Without `x`, it finds
    /// out whether the answer overflows.
    pub fn hand_out_at(
        &self,
        problem: &Problem<T>,
        time: Ordinal,
        mut x: Option<&mut [i64]>,
        ties: Ties,
    ) -> Result<Split<T>, Error> {
        let end = if time == 0 { 0 } else { self.end_of_tie(time) };
        let start = scan(problem, time.saturating_sub(self.tolerance), x.as_deref_mut());
        self.hand_out_by_scans(problem, &start, end..end, x, ties)
            .expect("the time covers the work")
    }

    /// Tries whether the crowd at the objective of `foot`, which is in `x`, covers the work. The earliest
    /// time may then be any in its tie, and all give the same answer if no other step is near.
    pub fn hand_out_crowd(
        &self,
        problem: &Problem<T>,
        foot: &Scan<T>,
        x: &mut [i64],
        ties: Ties,
    ) -> Option<Result<Split<T>, Error>> {
        let end = self.end_of_tie(foot.objective);
        self.hand_out_by_scans(problem, foot, end..self.end_of_tie(end - 1), Some(x), ties)
    }

    /// Hands out the steps from `start` up to the `gap`. `None` if they leave work uncovered, or if a
    /// step that may matter lies in the gap.
    #[inline(never)]
    fn hand_out_by_scans(
        &self,
        problem: &Problem<T>,
        start: &Scan<T>,
        gap: Range<Ordinal>,
        mut x: Option<&mut [i64]>,
        mut ties: Ties,
    ) -> Option<Result<Split<T>, Error>> {
        let (mut work, mut finish, mut most) = (start.cost, Finish::default(), start.huge_count);
        let (n, [mut before, mut after]) = (self.items.len(), [[0; RUN]; 2]);
        for run in (0..n).step_by(RUN).map(|first| first..n.min(first + RUN)) {
            let is_open = self.admits(&work);
            if !is_open && !ties.are_wanted() {
                break;
            }
            let (before, after) = (&mut before[..run.len()], &mut after[..run.len()]);
            let scan_at = |level, counts: &mut _| {
                scan_run(problem, level..level, run.clone(), Some(counts), &mut [])
            };

            // Mostly no unit of the run ends after the finish so far.
            let keeps_finish = (is_open && finish.1.is_some())
                .then(|| scan_at(finish.0 + 1, after))
                .filter(|high| high.objective >= gap.start);
            let high =
                keeps_finish.as_ref().map_or_else(|| scan_at(gap.start, after), |high| *high);
            if high.objective < gap.end {
                return None;
            }
            let mut with_all = work;
            match &x {
                Some(x) if !is_open => before.copy_from_slice(&x[run.clone()]),
                _ => {
                    with_all.merge(&high.cost);
                    with_all.subtract(&scan_at(start.level, before).cost);
                }
            }
            let serves_all = is_open && self.admits(&with_all);
            if !is_open || (serves_all && keeps_finish.is_some()) {
                if ties.are_wanted() {
                    before.iter_mut().zip(&*after).for_each(|(held, all)| *held -= all);
                    ties.note_run(self.vectors, run.start, before, serves_all);
                }
                if serves_all {
                    (work, most) = (with_all, most.max(high.huge_count));
                    x.iter_mut().for_each(|x| x[run.clone()].copy_from_slice(after));
                }
                continue;
            }
            problem.engine.note_scalar_visits(run.len());
            for ((i, &held), &all) in run.zip(&*before).zip(&*after) {
                let count = self.serve(i, held as u64..all as u64, &mut work, &mut ties);
                if count > held as u64 {
                    finish.note(self.items.stairs.end(i, count), i);
                    most = most.max(Count::Exactly(count));
                    x.iter_mut().for_each(|x| x[i] = count as i64);
                }
            }
        }
        if most.exceeds(T::MAX_COUNT) {
            return Some(Err(Error::Overflow));
        }
        if self.admits(&work) && gap.start > 0 {
            return None;
        }
        Some(self.figures(finish, &work, ties, |before| {
            let is_start = (start.level..=start.objective).contains(&before);
            if is_start { start.cost } else { scan(problem, before, None).cost }
        }))
    }
}
