//! The items whose seats are being shared out, and the [`marks`] on those whose claims need a closer look.

use std::ops::Range;

use super::judge::Judge;
use super::marks;
use crate::host::vectors::Vectors;
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};
use crate::parts::last_step::{Listed, RUN};
use crate::parts::ties::Ties;
use crate::passes::{AnyItems, Problem, scan_run};
use crate::search::climb::Margin;
use crate::search::lowest_value;

/// Proved (lemma 8): below this, no value has overflowed on the way.
pub const HIGH_VALUE: f64 = 1e290;

/// The items to look at.
#[derive(Clone, Copy)]
pub enum Nearby<'a> {
    /// These include all whose next claim has a value below this level.
    Listed(Listed<'a, i64>, Ordinal),
    All,
}

impl Nearby<'_> {
    /// Those of them within `all`, in order.
    #[inline(always)]
    pub fn items(mut self, mut all: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || match &mut self {
            Self::Listed(items, _) => items.find(|i| all.contains(i)),
            Self::All => all.next(),
        })
    }
}

/// The items whose next claims have values below `end`.
#[derive(Clone, Copy)]
pub struct Marked {
    pub end: Ordinal,
    pub count: usize,
    /// The least value of a claim that is not below `end`, if a scan has shown it.
    pub beyond: Option<Ordinal>,
}

#[derive(Clone, Copy)]
pub struct House<'a, T> {
    pub items: AnyItems<'a, i64>,
    /// Where there are items enough for passes.
    pub problem: Option<&'a Problem<'a, i64>>,
    pub judge: &'a Judge<'a, T>,
    pub doubt: Margin,
    pub vectors: Vectors,
}

impl<T: Number> House<'_, T> {
    /// The value of the strongest next claim, to within the doubt.
    pub fn least_value(&self, nearby: Nearby, x: &[i64]) -> Ordinal {
        if let (Nearby::All, Some(problem)) = (nearby, self.problem) {
            return lowest_value(problem, x).0;
        }
        nearby
            .items(0..x.len())
            .map(|i| self.items.value(i, x[i] as u64))
            .fold(UNLIMITED, Ordinal::min)
    }

    pub fn mark(&self, end: Ordinal, nearby: Nearby, x: &mut [i64]) -> Marked {
        let mut count = 0;
        if let (Nearby::All, Some(problem), true) = (nearby, self.problem, end < f64::END_ORDINAL) {
            let (mut reached, mut beyond) = ([0; RUN], UNLIMITED);
            problem.engine.pass(x.len());
            for (first, x) in (0..).step_by(RUN).zip(x.chunks_mut(RUN)) {
                let (run, reached) = (first..first + x.len(), &mut reached[..x.len()]);
                beyond =
                    beyond.min(scan_run(problem, end..end, run, Some(reached), &mut []).objective);
                count += marks::mark_short(self.vectors, x, reached);
            }
            return Marked { end, count, beyond: Some(beyond) };
        }
        for i in nearby.items(0..x.len()) {
            if self.items.value(i, x[i] as u64) < end {
                (x[i], count) = (!x[i], count + 1);
            }
        }
        Marked { end, count, beyond: None }
    }

    /// The first item that is marked after so many `others`, or else the end.
    pub fn marked_after(&self, others: usize, nearby: Nearby, x: &[i64]) -> usize {
        match nearby {
            Nearby::Listed(items, _) => items.filter(|&i| x[i] < 0).nth(others).unwrap_or(x.len()),
            Nearby::All => marks::after(self.vectors, x, others),
        }
    }

    /// Clears the marks, and gives a seat to each marked item before the `cut`.
    #[inline(never)]
    pub fn serve_before(&self, cut: usize, nearby: Nearby, x: &mut [i64], mut ties: Ties) {
        if let Nearby::Listed(items, _) = nearby {
            for i in items {
                if x[i] < 0 {
                    ties.note(i, i < cut);
                    x[i] = !x[i] + i64::from(i < cut);
                }
            }
        } else {
            let (winners, losers) = x.split_at_mut(cut);
            for (first, side, won) in [(0, winners, true), (cut, losers, false)] {
                ties.note_run(self.vectors, first, side, won);
                marks::clear(self.vectors, side, won);
            }
        }
        ties.close();
    }
}
