//! The optimum of a few jobs, from the exact loads of all their subsets. It needs no grid, so it settles
//! what the searches cannot: doubles that span more bits than a size has.

use std::collections::TryReserveError;

use super::best::Best;
use super::machines::{Machines, sort_machines};
use crate::host::memory::{collected, filled};
use crate::number::{Cost, Number, Ordinal};

pub const FEW_JOBS: usize = 9;

/// At most the operations of `settle`: a job is in a machine's subset, in an earlier one's, or in neither.
pub fn cost(n: usize, m: usize) -> u64 {
    3u64.pow(n as u32) * m.min(n * n) as u64
}

pub fn settle<T: Number>(
    weight: &[T],
    machines: &Machines<T>,
    best: &mut Best<T>,
) -> Result<(), TryReserveError> {
    let (n, sets) = (weight.len(), 1usize << weight.len());
    let members = |set: usize| (0..n).filter(move |job| set >> job & 1 == 1);
    let loads = collected((0..sets).map(|set| {
        let mut load = T::Cost::default();
        members(set).for_each(|job| load.add(weight[job], 1));
        Ordinal::from(load.rounded().nearest)
    }))?;
    let useful = useful_machines(n, machines)?;

    // For each set: its least finish on the machines so far, and what each of them takes of it.
    let mut finish = collected((0..sets).map(|set| if set == 0 { 0 } else { Ordinal::MAX }))?;
    let mut shares = filled(useful.len() * sets, 0u16)?;
    for (&j, shares) in useful.iter().zip(shares.chunks_mut(sets)) {
        for set in (1..sets).rev() {
            let mut share = set;
            while share > 0 {
                let latest = finish[set - share].max(machines.time(j, loads[share]));
                if latest < finish[set] && share.count_ones() as usize <= machines.slots(j) {
                    (finish[set], shares[set]) = (latest, share as u16);
                }
                share = (share - 1) & set;
            }
        }
    }
    let (mut machine, mut set) = (filled(n, 0)?, sets - 1);
    for (&j, shares) in useful.iter().zip(shares.chunks(sets)).rev() {
        members(shares[set].into()).for_each(|job| machine[job] = j as i64);
        set -= usize::from(shares[set]);
    }
    best.bound = finish[sets - 1];
    best.offer(machine)
}

/// A machine is of no use if `n` others are as fast and have as many slots, since one of them is idle.
fn useful_machines<T: Number>(
    n: usize,
    machines: &Machines<T>,
) -> Result<Vec<usize>, TryReserveError> {
    let mut useful = collected(machines.usable().iter().copied())?;
    sort_machines(&mut useful, &|j| machines.c(j).ordinal());
    let mut with_slots = [0; FEW_JOBS + 1];
    useful.retain(|&j| {
        let as_good = with_slots[machines.slots(j)];
        with_slots[..=machines.slots(j)].iter_mut().for_each(|count| *count += 1);
        as_good < n
    });
    Ok(useful)
}
