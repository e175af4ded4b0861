//! The machines, grouped into kinds, and the step from a time to their capacities.

use std::cmp::Reverse;
use std::collections::TryReserveError;
use std::ops::Range;

use super::grid::Grid;
use super::packing::{Bins, Size};
use crate::host::memory::{collected, filled};
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};

pub struct Machines<'a, T> {
    /// The number of jobs.
    n: usize,
    c: Option<&'a [T]>,
    upper: Option<&'a [i64]>,
    /// All machines, by rising slots, and for equal slots from the slowest.
    pub order: Vec<usize>,
    /// The runs of `order` that are alike in time and slots, but for those with no slots.
    pub kinds: Vec<Range<usize>>,
}

impl<'a, T: Number> Machines<'a, T> {
    pub fn new(
        n: usize,
        m: usize,
        c: Option<&'a [T]>,
        upper: Option<&'a [i64]>,
    ) -> Result<Self, TryReserveError> {
        let mut machines = Self { n, c, upper, order: Vec::new(), kinds: Vec::new() };
        let (mut order, mut kinds, mut end) = (collected(0..m)?, Vec::new(), 0);
        let kind = |j: usize| (machines.slots(j), Reverse(machines.c(j).ordinal()));
        order.sort_unstable_by_key(|&j| (kind(j), j));
        for alike in order.chunk_by(|&j, &k| kind(j) == kind(k)) {
            end += alike.len();
            if machines.slots(alike[0]) > 0 {
                kinds.try_reserve(1)?;
                kinds.push(end - alike.len()..end);
            }
        }
        (machines.order, machines.kinds) = (order, kinds);
        Ok(machines)
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn c(&self, j: usize) -> T {
        self.c.map_or(T::ONE, |c| c[j])
    }

    pub fn slots(&self, j: usize) -> usize {
        self.upper.map_or(self.n, |upper| upper[j].min(self.n as i64) as usize)
    }

    /// The machines that can take a job.
    pub fn usable(&self) -> &[usize] {
        &self.order[self.kinds[0].start..]
    }

    /// The time of a load, both as ordinals. An integer's may be beyond the type.
    #[inline]
    pub fn time(&self, j: usize, load: Ordinal) -> Ordinal {
        match self.c {
            None => load,
            Some(c) if T::IS_INTEGER => load.saturating_mul(c[j].ordinal()).min(UNLIMITED),
            Some(c) => (c[j].approximate() * f64::approximate_level(load)).ordinal(),
        }
    }

    /// No jobs whose sizes add up to `size` end sooner on machine `j`.
    #[inline]
    pub fn least_time(&self, grid: &Grid, j: usize, size: Size) -> Ordinal {
        self.time(j, grid.least_load::<T>(size))
    }

    /// The finish by `least_time`, where the job of each rank is on `machine[rank]`.
    pub fn least_finish(&self, grid: &Grid, machine: &[usize]) -> Result<Ordinal, TryReserveError> {
        let mut loads = filled(self.len(), 0)?;
        machine.iter().enumerate().for_each(|(rank, &j)| loads[j] += grid.sizes.get(rank));
        let times = loads.iter().enumerate().map(|(j, &load)| self.least_time(grid, j, load));
        Ok(times.fold(0, Ordinal::max))
    }

    /// Each kind as bins, for ending by `target`.
    pub fn bins(&self, grid: &Grid, target: Ordinal) -> Result<Vec<Bins>, TryReserveError> {
        collected(self.kinds.iter().map(|kind| {
            let j = self.order[kind.start];
            Bins {
                capacity: self.capacity(grid, j, target),
                slots: self.slots(j),
                count: kind.len(),
            }
        }))
    }

    /// The first time at which a capacity is above those of `bins`. If the jobs do not fit `bins`, no
    /// assignment ends sooner.
    pub fn next_time(&self, grid: &Grid, bins: &[Bins]) -> Ordinal {
        let growing =
            self.kinds.iter().zip(bins).filter(|(_, bins)| bins.capacity < grid.sizes.total());
        growing
            .map(|(kind, bins)| self.least_time(grid, self.order[kind.start], bins.capacity + 1))
            .fold(UNLIMITED, Ordinal::min)
    }

    /// The first time at which the capacities are those of `bins`.
    pub fn first_time(&self, grid: &Grid, bins: &[Bins]) -> Ordinal {
        let kinds = self.kinds.iter().zip(bins);
        kinds
            .map(|(kind, bins)| self.least_time(grid, self.order[kind.start], bins.capacity))
            .fold(0, Ordinal::max)
    }

    /// The greatest size, up to the total, whose least time on machine `j` is within `target`.
    fn capacity(&self, grid: &Grid, j: usize, target: Ordinal) -> Size {
        let total = grid.sizes.total();
        let all = T::approximate_level(grid.least_load::<T>(total));
        let share = T::approximate_level(target) / self.c(j).approximate() / all;
        // It gallops away from a guess, and then bisects.
        let mut probe = ((share * total as f64) as Size).min(total);
        let (mut fits, mut fails, mut stride) = (0, total + 1, (probe >> f64::MANTISSA_DIGITS) + 1);
        while fails - fits > 1 {
            if self.least_time(grid, j, probe) <= target {
                (fits, probe) = (probe, probe.saturating_add(stride));
            } else {
                (fails, probe) = (probe, probe.saturating_sub(stride));
            }
            stride = stride.saturating_mul(2);
            if probe <= fits || probe >= fails {
                probe = fits.midpoint(fails);
            }
        }
        fits
    }
}
