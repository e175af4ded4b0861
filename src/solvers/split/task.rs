//! The workers and the work of a split.

use crate::data::{Error, Options};
use crate::host::bits::{Bits, WORD};
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::{Cost, Number, Ordinal, Rough};
use crate::passes::Problem;
use crate::search::{Allowance, Margin, Shortfall};
use crate::stairs::{Finishes, Items, Stairs};

pub struct Task<'a, T: Number> {
    pub items: Items<'a, Finishes<'a, T>>,
    pub b: T,
    /// Admits any work that does not cover `b`.
    pub shortfall: Shortfall<T>,
    pub margin: Margin,
    vectors: Vectors,
}

/// The latest end so far, and the first item that has it.
#[derive(Default)]
pub struct Finish {
    pub time: Ordinal,
    pub item: Option<usize>,
}

impl Finish {
    #[inline]
    pub fn note(&mut self, end: Ordinal, i: usize) {
        if end > self.time || (end == self.time && Some(i) < self.item) {
            *self = Self { time: end, item: Some(i) };
        }
    }
}

/// The least work that covers `b`.
#[inline]
pub fn least_covering<T: Number>(b: T, margin: Margin) -> T {
    T::from_ordinal(margin.below(b.ordinal())).unwrap_or_default()
}

impl<'a, T: Number> Task<'a, T> {
    #[inline]
    pub fn new(items: Items<'a, Finishes<'a, T>>, b: T, options: &Options) -> Self {
        let margin = Margin::of_ordinals(options.tolerance::<T>());
        let shortfall = Shortfall(T::Cost::of(least_covering(b, margin), 1));
        Self { items, b, shortfall, margin, vectors: options.serial_engine().vectors }
    }

    #[inline]
    pub fn is_covered_by(&self, work: &T::Cost) -> bool {
        !self.shortfall.admits(work)
    }

    /// What `work` lacks, if it is short.
    pub fn missing_from(&self, work: &T::Cost) -> T::Cost {
        let mut missing = self.shortfall.0;
        missing.subtract(work);
        missing
    }

    #[inline]
    pub fn work_of(&self, i: usize) -> T {
        self.items.stairs.work.map_or(T::ONE, |work| work[i])
    }

    /// The last end of a unit under a lower bound. One that is before `from` may be left out.
    #[inline]
    pub fn last_forced(&self, problem: Option<&Problem<T>>, from: Ordinal) -> Finish {
        let may_matter =
            |problem: &Problem<T>| problem.survey.lower_may_bind(T::approximate_level(from));
        let mut forced = Finish::default();
        let lower = self.items.lower.filter(|_| problem.is_none_or(may_matter)).unwrap_or_default();
        for (first, counts) in (0..).step_by(WORD).zip(lower.chunks(WORD)) {
            let word = self.items.stairs.part(first..first + counts.len());
            let time = T::approximate_level(from.max(forced.time));
            for place in may_end_from(self.vectors, &word, counts, time) {
                forced.note(word.end(place, counts[place] as u64), first + place);
            }
        }
        forced
    }

    /// Work as callers see it: never below `b` if it covers that.
    pub fn reported(&self, work: &T::Cost) -> Result<T, Error> {
        let rounded = work.rounded();
        let ordinal = if self.margin.ordinals == 0 { rounded.downward } else { rounded.nearest };
        let least = if self.is_covered_by(work) { self.b.ordinal() } else { 0 };
        let fits = Ordinal::from(rounded.nearest) < T::END_ORDINAL;
        T::from_ordinal(least.max(ordinal.into())).filter(|_| fits).ok_or(Error::Overflow)
    }

    /// The refusal, where no time that fits the type covers the work.
    pub fn why_never(&self) -> Error {
        let (items, mut most) = (&self.items, T::Cost::default());
        for i in (0..items.len()).filter(|&i| !items.stairs.is_idle(i)) {
            let Some(upper) = items.upper(i) else { return Error::Overflow };
            most.add(self.work_of(i), upper as u64);
        }
        if self.is_covered_by(&most) { Error::Overflow } else { Error::Infeasible { index: None } }
    }
}

/// The workers that may end at `time` or later with these `counts`. Rounded ends rule out most, on vectors.
#[inline]
fn may_end_from<T: Number>(
    vectors: Vectors,
    word: &Finishes<T>,
    counts: &[i64],
    time: f64,
) -> Bits {
    let no_setup = [T::default(); WORD];
    let (c, setup) = (&word.c[..counts.len()], &word.setup.unwrap_or(&no_setup)[..counts.len()]);
    on_vectors!(vectors, _simd => Bits::below(counts.len(), |k| {
        let end = setup[k].approximate() + c[k].approximate() * counts[k] as f64;
        !Rough::new(end).is_surely_below(time)
    }))
}
