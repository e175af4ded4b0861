//! First fit decreasing: each bin in turn takes the heaviest jobs that fit.
//!
//! With only two or three jobs for each of many machines, it packs far tighter than longest-first, and far
//! faster than the local search.

use std::collections::TryReserveError;
use std::iter::repeat_n;

use super::packing::{Bins, Sizes, Turn};
use crate::host::memory::{collected, filled};

/// Measured: the operations for each job or bin, and each halving of the search for a job.
const SEARCH_COST: usize = 2;

/// Each rank's bin, where the bins are numbered kind by kind. `None` if some job is left over.
pub fn first_fit(
    sizes: &Sizes,
    kinds: &[Bins],
    turn: &mut Turn,
) -> Result<Option<Vec<usize>>, TryReserveError> {
    let n = sizes.len();
    // A packed rank points to a later one, and the others to themselves.
    let (mut next, mut bin_of) = (collected(0..n + 1)?, filled(n, 0)?);
    for (bin, bins) in kinds.iter().flat_map(|bins| repeat_n(bins, bins.count)).enumerate() {
        let (mut room, mut rank) = (bins.capacity, 0);
        for _ in 0..bins.slots {
            turn.spend(SEARCH_COST * n.ilog2() as usize);
            rank = unpacked_from(&mut next, sizes.first_within(room, rank));
            if rank == n {
                break;
            }
            (bin_of[rank], next[rank], room) = (bin, rank + 1, room - sizes.get(rank));
        }
    }
    Ok((unpacked_from(&mut next, 0) == n).then_some(bin_of))
}

/// It halves the path on its way, as in a disjoint-set forest.
fn unpacked_from(next: &mut [usize], mut rank: usize) -> usize {
    while next[rank] != rank {
        next[rank] = next[next[rank]];
        rank = next[rank];
    }
    rank
}
