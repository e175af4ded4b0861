//! Tests a finish, by finding the earliest place for each cut.
//!
//! ```text
//! put the last cut after all the items, and the others at 0
//! while some machine's run is wrong:
//!     if it is too long for the finish, the room or the upper bound: move its start forward
//!     if it is shorter than the lower bound: move its end forward
//! the finish can be met if neither the first cut nor the last had to move
//! ```
//!
//! Each move is the least that mends the run, given that no cut can go back. So no cut ever passes its
//! place in any valid partition, whatever the order of the moves. Without lower bounds only starts move,
//! and this is the greedy rule: from the last machine back, each takes all that it can.

use std::ops::{Range, RangeInclusive};

use super::adder::Adder;
use super::machines::Machines;
use super::recall::move_starts;
use super::settle::{Work, settle};
use crate::data::Error;
use crate::number::{Number, Ordinal};

/// The upper bound of a probe that found no cuts.
pub const NEVER: Ordinal = Ordinal::MAX;

pub struct Outcome {
    /// On the least finish. The upper can be met, unless it is [`NEVER`].
    pub bounds: RangeInclusive<Ordinal>,
    /// The machine that took the rest of the items, if one did. Those after it are full.
    pub took_rest: Option<usize>,
}

/// If the finish can be met, `cuts` gets the earliest cuts that meet it.
/// `lengths` holds the lengths of runs from one probe to the next, where [`recall`](super::recall) suits.
#[inline(never)]
pub fn probe<T: Number, A: Adder<T>>(
    mut machines: Machines<T, A>,
    lengths: Option<&mut [u8]>,
    cuts: &mut [usize],
    work: &mut Work,
) -> Result<Outcome, Error> {
    let (chain, finish) = (machines.chain, machines.finish);
    cuts.fill(0);
    if chain.required > 0 && !pack_front(&mut machines, cuts, work)? {
        return Ok(Outcome { bounds: machines.same_outcome().end..=NEVER, took_rest: None });
    }
    cuts[chain.m] = chain.n;

    let due =
        lengths.map_or(chain.m - 1, |lengths| move_starts(&mut machines, lengths, cuts, work));
    let (mut took_rest, mut has_pushed, mut first_time) = (due, false, Some(0));
    let is_met = settle(
        cuts,
        due,
        false,
        work,
        #[inline(always)]
        |j, run, work| {
            if j == 0 {
                // Its start cannot move, so its time for all the rest bounds the finish from both sides.
                let fits = machines.reach_back_in_any_time(0, run.clone()) == 0;
                first_time = fits.then(|| chain.time(0, machines.weights.load(run.clone())));
                return Ok(first_time.filter(|&time| time <= finish).map(|_| run));
            }
            let new = earliest_run(&mut machines, j, run.clone(), work)?;
            has_pushed |= new.end > run.end;
            if new.start > run.start {
                took_rest = took_rest.min(j - 1);
            }
            Ok((new.end <= chain.n).then_some(new))
        },
    )?;

    let same = machines.same_outcome();
    let (bounds, took_rest) = match first_time {
        Some(time) if is_met => (0..=same.start.max(time), Some(took_rest)),
        // After a push, some other machine may not be settled yet.
        Some(time) if time > finish && has_pushed => (same.end.min(time)..=NEVER, Some(0)),
        Some(time) if time > finish => (same.end.min(time)..=time, Some(0)),
        _ => (same.end..=NEVER, None),
    };
    Ok(Outcome { bounds, took_rest })
}

/// Gives each machine its lower bound as early as it can, and leaves the last cut free. Lower bounds push
/// all the later cuts, so each machine waits until those before it are valid. Where lower bounds bind on
/// thousands of unequal machines, that saves up to nine tenths of the moves.
#[inline(never)]
fn pack_front<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    cuts: &mut [usize],
    work: &mut Work,
) -> Result<bool, Error> {
    let mut j = 0;
    while j < machines.chain.m {
        let run = earliest_run(machines, j, cuts[j]..cuts[j + 1], work)?;
        let has_moved = run.start > cuts[j];
        if run.end > machines.chain.n || (has_moved && j == 0) {
            return Ok(false);
        }
        (cuts[j], cuts[j + 1]) = (run.start, run.end);
        if has_moved {
            // One search for the machine before, and one to come back.
            work.add(2 * Work::STEPS_PER_SEARCH)?;
            j -= 1;
        } else {
            j += 1;
        }
    }
    Ok(true)
}

/// The earliest valid run of machine `j` that neither starts nor ends before this one. It ends past the
/// items if there is none.
#[inline(always)]
fn earliest_run<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    j: usize,
    Range { mut start, end }: Range<usize>,
    work: &mut Work,
) -> Result<Range<usize>, Error> {
    let lower = machines.chain.lower(j);
    if start + lower <= end {
        start = machines.reach_back(j, start..end);
        if start + lower <= end {
            return Ok(start..end);
        }
    }
    let fitting = machines.slide(j, start);
    work.add(fitting - start)?;
    Ok(fitting..fitting + lower)
}
