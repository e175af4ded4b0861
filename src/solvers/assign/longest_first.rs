//! The first assignment: jobs by falling size, each to the machine with room that would end it first.
//!
//! Machines of one speed share a heap, whose top is their best. With many speeds, a heap has a band of
//! near speeds, and its top is the machine that is free first.

use std::cmp::Reverse;
use std::collections::binary_heap::PeekMut;
use std::collections::{BinaryHeap, TryReserveError};

use arrayvec::ArrayVec;

use super::machines::sort_machines;
use super::timing::Timing;
use crate::host::memory::{collected, filled};
use crate::number::{Number, Ordinal};

const MAX_HEAPS: usize = 16;

/// Each rank's machine. The machines have slots for all jobs.
pub fn longest_first<T: Number>(timing: Timing<T>) -> Result<Vec<usize>, TryReserveError> {
    let Timing { grid, machines } = timing;
    let c = |j: usize| machines.c(j).ordinal();
    let mut by_speed = collected(machines.usable().iter().copied())?;
    sort_machines(&mut by_speed, &c);
    let are_banded = by_speed.chunk_by(|&j, &k| c(j) == c(k)).count() > MAX_HEAPS;
    // A double's bits are nearly its logarithm, so the bands have about equal ratios.
    let logarithm = |j: usize| machines.c(j).approximate().to_bits();
    let [least, most] = [by_speed[0], by_speed[by_speed.len() - 1]].map(logarithm);
    let width = (most - least) / MAX_HEAPS as u64 + 1;
    let band = |j: usize| if are_banded { ((logarithm(j) - least) / width).into() } else { c(j) };

    let mut heaps = ArrayVec::<BinaryHeap<Reverse<(Ordinal, usize)>>, MAX_HEAPS>::new();
    for members in by_speed.chunk_by(|&j, &k| band(j) == band(k)) {
        heaps.push(collected(members.iter().map(|&j| Reverse((0, j))))?.into());
    }
    let mut loads_and_counts = filled(machines.len(), (0, 0))?;
    collected((0..grid.sizes.len()).map(|rank| {
        // A size of 0 may be a weight too small for the grid, which still takes time on a slow machine.
        let size = grid.sizes.get(rank).max(1);
        let end_on = |j: usize| timing.least_time(j, loads_and_counts[j].0 + size);
        let heap = match &mut heaps[..] {
            [only] => Some(only),
            all => all.iter_mut().min_by_key(|heap| {
                heap.peek().map_or((Ordinal::MAX, 0), |&Reverse((_, j))| (end_on(j), j))
            }),
        };
        let mut top = heap.and_then(BinaryHeap::peek_mut).expect("a machine has a slot");
        let Reverse((_, j)) = *top;
        let (load, count) = &mut loads_and_counts[j];
        (*load, *count) = (*load + size, *count + 1);
        if *count == machines.slots(j) {
            PeekMut::pop(top);
        } else {
            *top = Reverse((if are_banded { timing.least_time(j, *load) } else { *load }, j));
        }
        j
    }))
}
