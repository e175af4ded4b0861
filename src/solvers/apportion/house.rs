//! The items whose seats are being shared out, and the claims among theirs that need a closer look.
//!
//! An item with such a claim is *marked*: its place in `x` holds the complement of its count, which is
//! negative. So a crowd of any size needs no memory.

use std::ops::Range;

use super::judge::Judge;
use crate::host::bits::{Bits, WORD};
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};
use crate::passes::{AnyItems, Problem, scan_run};
use crate::search::climb::Margin;
use crate::search::lowest_value;
use crate::solvers::last_step::{Listed, RUN};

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

    /// Visits the marked items in order, with their places in `x`.
    #[inline(always)]
    pub fn each_marked(mut self, x: &mut [i64], mut visit: impl FnMut(usize, &mut i64)) {
        let mut words = (0..x.len()).step_by(WORD);
        while let Some((first, len)) = match &mut self {
            Self::Listed(items, _) => items.next().map(|i| (i, 1)),
            Self::All => words.next().map(|first| (first, WORD.min(x.len() - first))),
        } {
            for place in Bits::passing(&x[first..first + len], |&count| count < 0) {
                visit(first + place, &mut x[first + place]);
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct House<'a, T> {
    pub items: AnyItems<'a, i64>,
    /// Where there are items enough for passes.
    pub problem: Option<&'a Problem<'a, i64>>,
    pub judge: &'a Judge<'a, T>,
    pub doubt: Margin,
}

impl<T: Number> House<'_, T> {
    /// A pass over the marked items counts as a visit to all.
    pub fn note_visits(&self, nearby: Nearby, x: &[i64]) {
        if let (Nearby::All, Some(problem)) = (nearby, self.problem) {
            problem.engine.note_scalar_visits(x.len());
        }
    }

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

    /// Marks the items whose next claim has a value below `end`. Returns their number, and one of them.
    pub fn mark(&self, end: Ordinal, nearby: Nearby, x: &mut [i64]) -> (usize, usize) {
        let (mut marked, mut any) = (0, 0);
        if let (Nearby::All, Some(problem), true) = (nearby, self.problem, end < f64::END_ORDINAL) {
            let mut reached = [0; RUN];
            for (first, x) in (0..).step_by(RUN).zip(x.chunks_mut(RUN)) {
                scan_run(
                    problem,
                    end..end,
                    first..first + x.len(),
                    Some(&mut reached[..x.len()]),
                    &mut [],
                );
                let before = marked;
                for (count, &reached) in x.iter_mut().zip(&reached) {
                    // All ones if it falls short. Unlike a comparison, this runs on any vectors.
                    let mask = count.wrapping_sub(reached) >> (i64::BITS - 1);
                    *count ^= mask;
                    marked += (mask & 1) as usize;
                }
                if before == 0 && marked > 0 {
                    any = first + x.iter().position(|&count| count < 0).unwrap_or(0);
                }
            }
            return (marked, any);
        }
        for i in nearby.items(0..x.len()) {
            if self.items.value(i, x[i] as u64) < end {
                (x[i], marked, any) = (!x[i], marked + 1, i);
            }
        }
        (marked, any)
    }
}
