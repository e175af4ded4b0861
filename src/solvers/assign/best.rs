//! The best assignment so far with its true finish, the best bound, and whether they are near enough.

use std::collections::TryReserveError;

use super::machines::Machines;
use crate::host::memory::{collected, filled};
use crate::number::{Extremes, Number, Ordinal, decompose, least_enough};
use crate::solvers::loads::sums;

/// Tuned: from this many jobs times kinds of machine, a bound may fall short by one of these parts of the gap.
const SLOW_RULES: usize = 1 << 18;
const PARTS_OF_GAP: Ordinal = 16;

pub struct Best<'a, T> {
    weight: &'a [T],
    extremes: Extremes,
    machines: &'a Machines<'a, T>,
    /// The job of each rank.
    jobs: &'a [usize],
    gap: Gap,
    /// Whether every machine must have a job.
    leaves_none_empty: bool,
    /// Each job's machine.
    pub machine: Vec<i64>,
    pub finish: Ordinal,
    pub index: usize,
    pub bound: Ordinal,
}

/// How far a finish may be above the bound: by a share of it, or by some ordinals.
#[derive(Clone, Copy)]
pub struct Gap {
    pub share: f64,
    pub tolerance: Ordinal,
}

impl Gap {
    /// The latest finish that is near enough to `bound`. Nothing is rounded up.
    pub fn above<T: Number>(self, bound: Ordinal) -> Ordinal {
        const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        let bound = bound.min(T::END_ORDINAL - 1) as u64;
        let (digits, shift) =
            if T::IS_INTEGER { (bound, 0) } else { decompose(f64::from_bits(bound)) };
        let [(share, share_shift), (_, one_shift)] = [self.share, 1.0].map(decompose);
        let (product, point) =
            (u128::from(digits) * u128::from(share), one_shift + FRACTION_BITS as usize);
        // A huge share would overflow 128 bits, so the sum is in units of 2^`coarser`.
        let (slack, coarser) = match share_shift.checked_sub(point).filter(|_| product > 0) {
            Some(up) => {
                let fitting = (up as u32).min(product.leading_zeros() - 1);
                (product << fitting, up as u32 - fitting)
            }
            None => (product.unbounded_shr(point.saturating_sub(share_shift) as u32), 0),
        };
        let mut latest = slack + u128::from(digits.unbounded_shr(coarser));
        if !T::IS_INTEGER {
            let dropped =
                (u128::BITS - latest.leading_zeros()).saturating_sub(f64::MANTISSA_DIGITS);
            let exponent = shift as u128 + u128::from(coarser + dropped);
            latest = (latest >> dropped) + (exponent << FRACTION_BITS);
        }
        latest.max(T::limit(bound.into(), self.tolerance)).min(T::END_ORDINAL - 1)
    }
}

impl<'a, T: Number> Best<'a, T> {
    pub fn new(
        (weight, extremes): (&'a [T], Extremes),
        jobs: &'a [usize],
        machines: &'a Machines<'a, T>,
        gap: Gap,
        leaves_none_empty: bool,
    ) -> Self {
        let heaviest =
            machines.usable().iter().map(|&j| machines.time(j, extremes.greatest.into()));
        Self {
            weight,
            extremes,
            machines,
            jobs,
            gap,
            leaves_none_empty,
            machine: Vec::new(),
            finish: Ordinal::MAX,
            index: 0,
            bound: heaviest.min().expect("a machine has a slot"),
        }
    }

    /// The latest finish that would end the search.
    pub fn goal(&self) -> Ordinal {
        self.gap.above::<T>(self.bound)
    }

    /// How far apart the targets for a rule need be. Where trying one is slow, a small part of the gap
    /// takes a quarter of the tries that the last bit of a double does.
    pub fn spacing(&self) -> Ordinal {
        let is_slow = self.jobs.len().saturating_mul(self.machines.kinds.len()) >= SLOW_RULES;
        if is_slow { self.goal().saturating_sub(self.bound) / PARTS_OF_GAP + 1 } else { 1 }
    }

    /// The least bound that would end the search.
    pub fn bound_needed(&self) -> Ordinal {
        let is_enough = |bound: u64| self.finish <= self.gap.above::<T>(bound.into());
        least_enough(self.finish as f64, T::END_ORDINAL as u64, is_enough).into()
    }

    /// Whether the finish is near enough, or none can fit the type.
    pub fn is_settled(&self) -> bool {
        self.finish <= self.goal() || self.bound >= T::END_ORDINAL
    }

    /// Each rank's machine.
    pub fn by_rank(&self) -> Result<Vec<usize>, TryReserveError> {
        collected(self.jobs.iter().map(|&job| self.machine[job] as usize))
    }

    pub fn offer_by_rank(&mut self, by_rank: &[usize]) -> Result<(), TryReserveError> {
        let mut machine = filled(by_rank.len(), 0)?;
        self.jobs.iter().zip(by_rank).for_each(|(&job, &j)| machine[job] = j as i64);
        self.offer(machine)
    }

    /// Keeps an assignment if it ends earlier, by the exact sums of the weights themselves.
    pub fn offer(&mut self, mut machine: Vec<i64>) -> Result<(), TryReserveError> {
        if self.leaves_none_empty {
            self.fill_empty(&mut machine)?;
        }
        let loads = sums(self.weight, self.extremes, &machine, self.machines.len())?;
        let times = loads.iter().enumerate().map(|(j, &load)| (self.machines.time(j, load), j));
        let (finish, index) =
            times.fold((0, 0), |latest, next| if next.0 > latest.0 { next } else { latest });
        if finish < self.finish {
            (self.machine, self.finish, self.index) = (machine, finish, index);
        }
        Ok(())
    }

    /// Gives each empty machine a job from one that has several. On equal machines that delays nothing.
    fn fill_empty(&self, machine: &mut [i64]) -> Result<(), TryReserveError> {
        let mut counts = filled(self.machines.len(), 0usize)?;
        machine.iter().for_each(|&j| counts[j as usize] += 1);
        let mut jobs = machine.iter_mut();
        for empty in 0..counts.len() {
            if counts[empty] == 0
                && let Some(j) = jobs.find(|j| counts[**j as usize] > 1)
            {
                counts[*j as usize] -= 1;
                *j = empty as i64;
            }
        }
        Ok(())
    }
}
