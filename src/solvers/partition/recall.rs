//! Begins a probe with the runs that earlier probes found.
//!
//! After the first two or three, probes test nearly the same finish, so on equal machines they find nearly
//! the same runs. Each place remembers the length of the last run that ended there, and two sums confirm
//! it or not. With 6 items a machine, that makes a call of nine probes 1.7 times as fast.

use super::adder::Adder;
use super::chain::Chain;
use super::machines::Machines;
use super::settle::Work;
use super::sums::Sums;
use crate::host::Engine;
use crate::number::Number;

/// Whether only the finish limits a run, on any machine alike, and confirming one takes no additions.
pub fn suits<T: Number, A: Adder<T>>(
    chain: &Chain<T>,
    weights: &Sums<T, A>,
    engine: Engine,
) -> bool {
    let are_alike = chain.c.is_none() && chain.rooms.is_none() && chain.upper.is_none();
    are_alike && weights.are_all_stored() && !engine.plain
}

/// Makes the probe's first moves, from the last machine back, for as long as each moves only a start.
/// Gives the machine that is due next. `lengths[end]` is a guess at the length of the run that ends there.
/// Any value up to `end` is safe, and 0 stands for a run that is unknown or too long for a byte.
#[inline(never)]
pub fn move_starts<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    lengths: &mut [u8],
    cuts: &mut [usize],
    work: &mut Work,
) -> usize {
    let (chain, mut end) = (machines.chain, machines.chain.n);
    for j in (1..chain.m).rev() {
        let mut start = end - usize::from(lengths[end]);
        if start <= cuts[j] || !machines.is_longest(start..end) {
            start = machines.reach_back(j, cuts[j]..end);
            lengths[end] = u8::try_from(end - start).unwrap_or(0);
            work.runs_searched += 1;
        }
        if start == cuts[j] || start + chain.lower(j) > end {
            return j;
        }
        (cuts[j], end) = (start, start);
    }
    0
}
