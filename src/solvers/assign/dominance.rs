//! Fills of a bin that the exact search may skip, because another is at least as good.
//!
//! Each rule names an exchange that keeps any packing valid, and moves the bin's heaviest job to a smaller
//! bin or gives the bin a heavier job. That cannot go on for ever, so if the jobs fit at all, they fit with
//! a fill that no rule rejects. Lemma 17 in `docs/exactness.md` has the argument for each.
//!
//! A *place* is a rank among the jobs that are `left`. A bin takes its jobs in rising places.

use super::packing::{Bins, Size, Sizes, Turn};

/// Tuned: the number of a bin's heaviest jobs among which pairs are sought.
const PAIRED_JOBS: usize = 6;
/// Measured: the operations for one pair.
const PAIR_COST: usize = 8;

/// The least load for a bin of this kind. With less, it could trade contents with a smaller bin that is
/// not yet open.
pub fn above_smaller_bin(kinds: &[Bins], kind: usize) -> Size {
    let smaller = kinds[..kind].iter().rfind(|bins| bins.count > 0);
    smaller.filter(|bins| bins.slots == kinds[kind].slots).map_or(0, |bins| bins.capacity + 1)
}

/// Whether a job after the place `last` could join the bin, which must then not be closed.
pub fn can_add(left: &Sizes, last: usize, room: Size, free_slots: usize) -> bool {
    free_slots > 0 && last + 1 < left.len() && left.get(left.len() - 1) <= room
}

/// The next place to try instead of this one. A job of the same size would give the same fills.
pub fn next_lighter(left: &Sizes, place: usize) -> usize {
    left.get(place).checked_sub(1).map_or(left.len(), |size| left.first_within(size, place + 1))
}

/// The least load for a bin that takes the job at `place` next after the one at `last`. With less, it
/// could swap that job for the one before it, which it passed over.
pub fn past_swap(left: &Sizes, last: usize, place: usize, capacity: Size) -> Size {
    if place == last + 1 {
        return 0;
    }
    (capacity + 1).saturating_sub(left.get(place - 1) - left.get(place))
}

/// Whether two of the bin's jobs, other than its first, could be swapped for one that is as heavy as
/// both. The other bin gains a job, so this holds only where slots are no limit.
pub fn can_swap_pair(
    left: &Sizes,
    places: impl Iterator<Item = usize> + Clone,
    room: Size,
    turn: &mut Turn,
) -> bool {
    let mut later = places.clone().skip(1).take(PAIRED_JOBS);
    while let Some(first) = later.next() {
        for second in later.clone() {
            turn.spend(PAIR_COST);
            let pair = left.get(first) + left.get(second);
            let mut other = left.first_within(pair + room, 0);
            for place in places.clone().take_while(|&place| place < first) {
                other += usize::from(place == other);
            }
            if other < first && left.get(other) >= pair {
                return true;
            }
        }
    }
    false
}
