//! The items and the machines of a partition, apart from the sums of the weights.

use std::ops::Range;

use super::adder::Limit;
use super::sums::{AnySums, on_sums};
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Chain<'a, T: Number> {
    pub n: usize,
    pub m: usize,
    pub c: Option<&'a [T]>,
    /// The least of `c`, as a double.
    pub fastest: f64,
    /// The speed of all the machines from each one on, and then 0. Empty without `c`.
    pub speeds_from: &'a [f64],
    pub rooms: Option<Rooms<'a, T>>,
    pub lower: Option<&'a [i64]>,
    pub upper: Option<&'a [i64]>,
    /// The sum of the lower bounds, which is at most `n`.
    pub required: usize,
}

impl<T: Number> Chain<'_, T> {
    #[inline(always)]
    pub fn lower(&self, j: usize) -> usize {
        self.lower.map_or(0, |lower| lower[j] as usize)
    }

    #[inline(always)]
    pub fn upper(&self, j: usize) -> usize {
        self.upper.map_or(self.n, |upper| upper[j].min(self.n as i64) as usize)
    }

    /// The fastest machine has the speed 1. Speeds are rounded, so they only guide.
    #[inline(always)]
    pub fn speed(&self, j: usize) -> f64 {
        self.c.map_or(1.0, |c| self.fastest / c[j].approximate())
    }

    #[inline(always)]
    pub fn speed_of(&self, machines: Range<usize>) -> f64 {
        match self.c {
            None => machines.len() as f64,
            Some(_) => self.speeds_from[machines.start] - self.speeds_from[machines.end],
        }
    }

    /// Exact if it fits `T`. Any other time is only known to be from `T::END_ORDINAL` to `UNLIMITED`.
    #[inline(always)]
    pub fn time(&self, j: usize, load: Ordinal) -> Ordinal {
        match self.c {
            None => load,
            Some(c) if T::IS_INTEGER => load.saturating_mul(c[j].ordinal()).min(UNLIMITED),
            Some(c) => (c[j].approximate() * f64::approximate_level(load)).ordinal(),
        }
    }

    /// The loads that machine `j` is done with by `finish`, which fits `T` or is `UNLIMITED`.
    pub fn limit(&self, j: usize, finish: Ordinal) -> Limit {
        match self.c {
            _ if finish == UNLIMITED => Limit::None,
            None => Limit::Rounded(finish),
            Some(c) => Limit::Rounded(self.greatest_load(c[j], j, finish)),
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

/// The items' sizes and the machines' rooms. Its searches are those of `Sums`, for the room of machine `j`.
#[derive(Clone, Copy)]
pub struct Rooms<'a, T: Number> {
    pub sizes: &'a AnySums<'a, T>,
    pub room: &'a [T],
    pub tolerance: Ordinal,
}

impl<T: Number> Rooms<'_, T> {
    #[inline(never)]
    pub fn reach_back(&self, j: usize, run: Range<usize>) -> usize {
        on_sums!(self.sizes, T, sizes => sizes.reach_back(run, &sizes.capacity(self.limit(j))).start)
    }

    #[inline(never)]
    pub fn reach(&self, j: usize, run: Range<usize>) -> usize {
        on_sums!(self.sizes, T, sizes => sizes.reach(run, &sizes.capacity(self.limit(j))))
    }

    #[inline(never)]
    pub fn slide(&self, j: usize, run: Range<usize>) -> usize {
        on_sums!(self.sizes, T, sizes => sizes.slide(run, &sizes.capacity(self.limit(j))).start)
    }

    fn limit(&self, j: usize) -> Limit {
        match self.room[j] {
            room if room.is_amount() => Limit::Exact(T::limit(room.ordinal(), self.tolerance)),
            _ => Limit::None,
        }
    }
}
