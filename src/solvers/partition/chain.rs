//! The items and the machines of a partition, and what one machine can take by a finish.

use std::ops::Range;

use super::adder::Limit;
use super::sums::{Reach, Runs};
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Chain<'a, T> {
    pub n: usize,
    pub m: usize,
    pub weights: &'a dyn Runs,
    /// With each machine's room.
    pub sizes: Option<(&'a dyn Runs, &'a [T])>,
    pub c: Option<&'a [T]>,
    pub lower: Option<&'a [i64]>,
    pub upper: Option<&'a [i64]>,
    /// The sum of the lower bounds, which is at most `n`.
    pub required: usize,
    pub tolerance: Ordinal,
}

/// One machine, with a finish to meet.
pub struct Machine<'a> {
    weights: (&'a dyn Runs, Limit),
    sizes: Option<(&'a dyn Runs, Limit)>,
    pub lower: usize,
    upper: usize,
}

impl<'a, T: Number> Chain<'a, T> {
    #[inline(always)]
    pub fn time(&self, j: usize, load: Ordinal) -> Ordinal {
        match self.c {
            None => load,
            Some(c) if T::IS_INTEGER => load.saturating_mul(c[j].ordinal()).min(UNLIMITED),
            Some(c) => (c[j].approximate() * f64::approximate_level(load)).ordinal(),
        }
    }

    /// `finish` is a level that fits `T`, or `UNLIMITED`.
    #[inline(always)]
    pub fn machine(&self, j: usize, finish: Ordinal) -> Machine<'a> {
        let room = |room: T| {
            if room.is_amount() {
                Limit::Exact(T::limit(room.ordinal(), self.tolerance))
            } else {
                Limit::None
            }
        };
        Machine {
            weights: (
                self.weights,
                if finish == UNLIMITED {
                    Limit::None
                } else {
                    Limit::Rounded(self.c.map_or(finish, |c| self.greatest_load(c[j], j, finish)))
                },
            ),
            sizes: self.sizes.map(|(sizes, rooms)| (sizes, room(rooms[j]))),
            lower: self.lower.map_or(0, |lower| lower[j] as usize),
            upper: self.upper.map_or(self.n, |upper| self.n.min(upper[j] as usize)),
        }
    }

    fn greatest_load(&self, c: T, j: usize, finish: Ordinal) -> Ordinal {
        if T::IS_INTEGER {
            return (finish as u64 / c.ordinal() as u64).into();
        }
        // The quotient is mostly within an ordinal, but underflow can make many loads take one time.
        let guess = f64::level_near(f64::approximate_level(finish) / c.approximate())
            .min(T::END_ORDINAL - 1);
        let (mut fits, mut fails) = (0, T::END_ORDINAL);
        let mut guesses = [guess, guess + 1, guess.saturating_sub(1), guess + 2].into_iter();
        while fails - fits > 1 {
            let load = guesses
                .find(|load| (fits + 1..fails).contains(load))
                .unwrap_or(fits.midpoint(fails));
            if self.time(j, load) <= finish { fits = load } else { fails = load }
        }
        fits
    }
}

impl Machine<'_> {
    fn limits(&self) -> impl Iterator<Item = (&dyn Runs, Limit)> {
        [self.weights].into_iter().chain(self.sizes)
    }

    /// The longest run that it can take at the end of `run`, whatever its lower bound.
    #[inline(always)]
    pub fn reach_back(&self, run: Range<usize>) -> Reach {
        let mut start = run.start.max(run.end.saturating_sub(self.upper));
        if let Some((sizes, room)) = self.sizes {
            start = sizes.reach_back(start..run.end, room).start;
        }
        self.weights.0.reach_back(start..run.end, self.weights.1)
    }

    /// The last place at which it can end from `start`, whatever its lower bound.
    pub fn reach(&self, start: usize) -> usize {
        let end = self.weights.0.reach(start, self.weights.1).min(start + self.upper);
        self.sizes.map_or(end, |(sizes, room)| end.min(sizes.reach(start, room)))
    }

    /// Whether its lower bound fits, from `start` on.
    pub fn can_start_at(&self, start: usize) -> bool {
        self.limits().all(|(runs, limit)| runs.fits(start..start + self.lower, limit))
    }

    pub fn can_surely_start_anywhere(&self) -> bool {
        self.lower == 0 || self.limits().all(|(runs, limit)| runs.all_fit(self.lower, limit))
    }
}
