//! From times to capacities, and back. This is all that joins the packing problem to the caller's numbers.

use std::collections::TryReserveError;

use super::grid::Grid;
use super::machines::Machines;
use super::packing::{Bins, Size};
use crate::host::memory::{collected, filled};
use crate::number::{Number, Ordinal, UNLIMITED, least_enough};

/// Machines, with loads on a grid.
#[derive(Clone, Copy)]
pub struct Timing<'a, T> {
    pub grid: &'a Grid,
    pub machines: &'a Machines<'a, T>,
}

impl<T: Number> Timing<'_, T> {
    /// No jobs whose sizes add up to `size` end earlier on machine `j`.
    #[inline]
    pub fn least_time(&self, j: usize, size: Size) -> Ordinal {
        self.machines.time(j, self.grid.least_load::<T>(size))
    }

    /// The finish by `least_time`, where the job of each rank is on `machine[rank]`.
    pub fn least_finish(&self, machine: &[usize]) -> Result<Ordinal, TryReserveError> {
        let mut loads = filled(self.machines.len(), 0)?;
        machine.iter().enumerate().for_each(|(rank, &j)| loads[j] += self.grid.sizes.get(rank));
        Ok(self.latest(loads.into_iter()))
    }

    /// The finish by `least_time`, from each machine's load.
    pub fn latest(&self, loads: impl Iterator<Item = Size>) -> Ordinal {
        loads.enumerate().map(|(j, load)| self.least_time(j, load)).fold(0, Ordinal::max)
    }

    /// Each kind of machine as bins, for ending by `target`.
    pub fn bins(&self, target: Ordinal) -> Result<Vec<Bins>, TryReserveError> {
        collected(self.machines.each_kind().map(|kind| Bins {
            capacity: self.capacity(kind[0], target),
            slots: self.machines.slots(kind[0]),
            count: kind.len(),
        }))
    }

    /// The first time at which a capacity is above those of `bins`. If the jobs do not fit `bins`, no
    /// assignment ends earlier.
    pub fn next_time(&self, bins: &[Bins]) -> Ordinal {
        let kinds = self.machines.each_kind().zip(bins);
        let growing = kinds.filter(|(_, bins)| bins.capacity < self.grid.sizes.total());
        let times = growing.map(|(kind, bins)| self.least_time(kind[0], bins.capacity + 1));
        times.fold(UNLIMITED, Ordinal::min)
    }

    /// The first time at which the capacities are those of `bins`.
    fn first_time(&self, bins: &[Bins]) -> Ordinal {
        let kinds = self.machines.each_kind().zip(bins);
        kinds.map(|(kind, bins)| self.least_time(kind[0], bins.capacity)).fold(0, Ordinal::max)
    }

    /// Raises a `bound` past the targets that a rule `rules_out`, which is given their bins, and a
    /// number of scratch space for each kind. The targets that it tries are `spacing` apart. A rounded guess
    /// only says where to look first.
    pub fn bound(
        &self,
        mut bound: Ordinal,
        spacing: Ordinal,
        mut rules_out: impl FnMut(&mut [Bins], &mut [usize]) -> bool,
    ) -> Result<Ordinal, TryReserveError> {
        let speeds = self.machines.usable().iter().map(|&j| 1.0 / self.machines.c(j).approximate());
        let guess = T::level_near(self.total_weight() / speeds.sum::<f64>()).max(bound);
        let (mut scratch, mut outcome) = (filled(self.machines.kinds.len(), 0)?, Ok(()));
        // The targets from `possible` on have bins at least as large as some that were not ruled out.
        let (first, mut possible) = (bound, T::END_ORDINAL);
        least_enough(
            ((guess - first) / spacing) as f64,
            possible.saturating_sub(first).div_ceil(spacing).max(1) as u64,
            |later| {
                let target = first + Ordinal::from(later) * spacing;
                if (bound..possible).contains(&target) {
                    match self.bins(target) {
                        Ok(mut bins) => match rules_out(&mut bins, &mut scratch) {
                            true => bound = self.next_time(&bins),
                            false => possible = self.first_time(&bins),
                        },
                        Err(error) => outcome = Err(error),
                    }
                }
                bound <= target
            },
        );
        outcome.map(|()| bound)
    }

    fn total_weight(&self) -> f64 {
        T::approximate_level(self.grid.least_load::<T>(self.grid.sizes.total()))
    }

    /// The greatest size, up to the total, whose least time on machine `j` is within `target`. It gallops
    /// away from a guess, and then bisects.
    fn capacity(&self, j: usize, target: Ordinal) -> Size {
        let total = self.grid.sizes.total();
        let share =
            T::approximate_level(target) / self.machines.c(j).approximate() / self.total_weight();
        let mut probe = ((share * total as f64) as Size).min(total);
        let (mut fits, mut fails, mut stride) = (0, total + 1, (probe >> f64::MANTISSA_DIGITS) + 1);
        while fails - fits > 1 {
            if self.least_time(j, probe) <= target {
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
