//! The best exchange between two machines, among some of their jobs.
//!
//! The jobs are dealt into *moves*: one job that changes sides, or two that swap. Each move shifts some
//! load, and any subset of them keeps the slots. So the best exchange is a subset sum.

use arrayvec::ArrayVec;

use super::packing::Turn;
use super::random::Random;
use super::schedule::Schedule;
use super::subset_sum::{MAX_NUMBERS, SubsetSums};

/// Measured: the operations for each job that is drawn. As many again go to cache misses, for each
/// time that the number of jobs doubles beyond `CACHED_JOBS`.
const JOB_COST: usize = 8;
const CACHED_JOBS: usize = 1 << 12;

type Jobs = ArrayVec<usize, { 2 * MAX_NUMBERS }>;

pub struct Exchange {
    pub pair: [usize; 2],
    /// The ranks of the jobs that change sides.
    pub jobs: Jobs,
    /// What it adds to the sum of the loads above capacity.
    pub harm: i128,
}

#[derive(Clone, Copy)]
pub struct Effort {
    /// The most moves to choose among.
    pub moves: usize,
    /// Whether to fill one machine to the brim, rather than even the two out. That leaves all their room
    /// on the other, where a heavy job may need it.
    pub gathers_room: bool,
}

/// `None` if no subset of the moves shifts any load.
pub fn best_exchange(
    schedule: &mut Schedule,
    pair: [usize; 2],
    Effort { moves, gathers_room }: Effort,
    (sums, random): (&mut SubsetSums, &mut Random),
    turn: &mut Turn,
) -> Option<Exchange> {
    let [first, second] = pair.map(|j| schedule.machines[j]);
    let (mut going, mut coming) = (Jobs::new(), Jobs::new());
    // Three jobs on each side for every four moves make half of the moves swaps.
    draw(schedule, pair[0], moves * 3 / 4, random, &mut going);
    draw(schedule, pair[1], moves * 3 / 4, random, &mut coming);
    let doublings = (schedule.machine.len() / CACHED_JOBS).checked_ilog2().unwrap_or(0) as usize;
    turn.spend(JOB_COST * (1 + doublings) * (going.len() + coming.len()));

    // Jobs are paired off as swaps until each of the rest has a move and a free slot of its own.
    let (may_go, may_come) = (second.slots - second.jobs, first.slots - first.jobs);
    let swaps = (going.len() + coming.len())
        .saturating_sub(moves)
        .max(going.len().saturating_sub(may_go))
        .max(coming.len().saturating_sub(may_come))
        .min(going.len().min(coming.len()));
    going.truncate(swaps + may_go);
    coming.truncate(swaps + may_come);

    // The swaps come first, then the jobs that go alone, and then those that come alone.
    let ranks = |k: usize| match going.get(k) {
        Some(&gone) => [Some(gone), coming[..swaps].get(k).copied()],
        None => [None, Some(coming[k - going.len() + swaps])],
    };
    let mut shifts = ArrayVec::<i128, MAX_NUMBERS>::new();
    for k in 0..going.len() + coming.len() - swaps {
        let [gone, come] = ranks(k).map(|rank| rank.map_or(0, |rank| schedule.size(rank)));
        shifts.push(gone - come);
    }
    // If every job could change sides, the best exchange might only trade the machines' names.
    if going.len() + coming.len() == first.jobs + second.jobs && first.capacity == second.capacity {
        shifts.pop();
    }

    // Every shift from the first's excess to the second's room is as good as can be.
    let (excess, room) = (first.excess, -second.excess);
    let aim = if gathers_room { [excess, room][random.below(2)] } else { excess.midpoint(room) };
    let subset = sums.nearest(&shifts, aim, turn)?;
    let (mut jobs, mut shift) = (Jobs::new(), 0);
    for k in (0..shifts.len()).filter(|k| subset >> k & 1 == 1) {
        jobs.extend(ranks(k).into_iter().flatten());
        shift += shifts[k];
    }
    let over = |shift: i128| (excess - shift).max(0) + (shift - room).max(0);
    Some(Exchange { pair, jobs, harm: over(shift) - over(0) })
}

/// Shuffles a machine's first jobs into `jobs`, and turns its ring so that others come first next time.
fn draw(schedule: &mut Schedule, j: usize, count: usize, random: &mut Random, jobs: &mut Jobs) {
    for (drawn, rank) in schedule.jobs_of(j).take(count).enumerate() {
        jobs.push(rank);
        jobs.swap(drawn, random.below(drawn + 1));
    }
    if let Some(&rank) = jobs.first() {
        schedule.turn_to(rank);
    }
}
