//! The local search. It proves nothing, and only tries to bring every load within its capacity.
//!
//! A machine that is over takes a partner with room, and they make their best `exchange` unless it does
//! harm. Once that stalls, the search *walks*: it tries all sorts of pairs, so that an excess is passed on
//! until it meets room. When many pairs are of no use, the least harmful of their exchanges is made.

use std::collections::TryReserveError;

use super::exchange::{Effort, Exchange, best_exchange};
use super::packing::{Size, Sizes, Turn};
use super::random::Random;
use super::schedule::Schedule;
use super::subset_sum::{MAX_NUMBERS, SubsetSums};
use crate::host::memory::{filled, reserved};

/// Tuned: the moves of most exchanges.
const USUAL_MOVES: usize = 10;
/// Tuned: the harmful exchanges that are refused before the least harmful is made.
const PATIENCE: usize = 50;
/// Tuned: the tries without progress after which the search starts to walk.
const TRIES_BEFORE_WALKING: usize = 8;
/// Tuned: on the walk, one try in `ANY_MACHINE_ODDS` starts from any machine.
const ANY_MACHINE_ODDS: usize = 3;
/// Tuned: the machines that are drawn, of which the one with the most room is the partner.
const CANDIDATES: usize = 8;
/// Measured: the operations of a try, beside those for its jobs and sums.
const TRY_COST: usize = 70;

pub struct Local<'a> {
    sizes: &'a Sizes,
    pub schedule: Schedule,
    /// The machines that are over, and some that were.
    listed: Vec<usize>,
    is_listed: Vec<bool>,
    /// The sum of the loads above capacity, and the least that it has been.
    excess: i128,
    least_excess: i128,
    /// The tries since then.
    pub stalled: usize,
    refused: usize,
    least_harmful: Option<Exchange>,
    sums: SubsetSums,
    random: Random,
}

impl<'a> Local<'a> {
    /// `schedule` has two machines or more.
    pub fn new(sizes: &'a Sizes, schedule: Schedule) -> Result<Self, TryReserveError> {
        Ok(Self {
            sizes,
            listed: reserved(schedule.machines.len())?,
            is_listed: filled(schedule.machines.len(), false)?,
            schedule,
            excess: 0,
            least_excess: 0,
            stalled: 0,
            refused: 0,
            least_harmful: None,
            sums: SubsetSums::new(sizes.len())?,
            random: Random::default(),
        })
    }

    /// Sets the capacity of each machine that has slots.
    pub fn aim_at(&mut self, capacities: impl Iterator<Item = (usize, Size)>) {
        (self.excess, self.stalled, self.least_harmful) = (0, 0, None);
        for (j, capacity) in capacities {
            let machine = &mut self.schedule.machines[j];
            machine.excess += machine.capacity - capacity as i128;
            machine.capacity = capacity as i128;
            self.excess += machine.excess.max(0);
            self.list_if_over(j);
        }
        self.least_excess = self.excess;
    }

    /// Whether all loads come within their capacities before the turn ends.
    pub fn run(&mut self, turn: &mut Turn) -> bool {
        while self.excess > 0 && !turn.is_over() {
            turn.spend(TRY_COST);
            self.stalled += 1;
            let is_walking = self.stalled > TRIES_BEFORE_WALKING;
            let pair = if is_walking { self.any_pair() } else { self.promising_pair() };
            // Two more moves take twice the work and come half as often, so each size gets an equal share.
            let moves = MAX_NUMBERS.min(USUAL_MOVES + 2 * self.stalled.trailing_zeros() as usize);
            let effort = Effort { moves, gathers_room: is_walking && self.random.one_in(2) };
            let tools = (&mut self.sums, &mut self.random);
            if let Some(exchange) = best_exchange(&mut self.schedule, pair, effort, tools, turn) {
                self.consider(exchange);
            }
        }
        self.excess == 0
    }

    fn promising_pair(&mut self) -> [usize; 2] {
        let first = self.machine_over();
        [first, self.roomiest_of(CANDIDATES, first)]
    }

    /// Machines that are not over take part too, so that they get other jobs to offer.
    fn any_pair(&mut self) -> [usize; 2] {
        let is_any = self.random.one_in(ANY_MACHINE_ODDS);
        let first =
            if is_any { self.random.below(self.is_listed.len()) } else { self.machine_over() };
        if self.random.one_in(2)
            && let Some(rank) = self.lighter_job(first)
            && self.schedule.machine[rank] != first
        {
            self.schedule.turn_to(rank);
            return [first, self.schedule.machine[rank]];
        }
        let candidates = 1 + self.random.below(CANDIDATES / 2);
        [first, self.roomiest_of(candidates, first)]
    }

    fn machine_over(&mut self) -> usize {
        loop {
            let place = self.random.below(self.listed.len());
            let j = self.listed[place];
            if self.schedule.machines[j].excess > 0 {
                return j;
            }
            self.is_listed[self.listed.swap_remove(place)] = false;
        }
    }

    /// Of this many `candidates` drawn at random, other than `first`.
    fn roomiest_of(&mut self, candidates: usize, first: usize) -> usize {
        let machines = &self.schedule.machines;
        let others = (0..candidates).map(|_| self.random.below(machines.len() - 1));
        let others = others.map(|other| other + usize::from(other >= first));
        others.min_by_key(|&j| machines[j].excess).expect("there is a candidate")
    }

    /// A job that would end a machine's excess in a swap for its first. Mostly it is just light enough.
    fn lighter_job(&mut self, j: usize) -> Option<usize> {
        let (rank, n) = (self.schedule.jobs_of(j).next()?, self.sizes.len());
        let size = self.schedule.size(rank) - self.schedule.machines[j].excess.max(0);
        let reach = 1 << self.random.below(n.ilog2() as usize + 1);
        let heaviest = self.sizes.first_within(size.max(0) as Size, rank);
        Some((heaviest + self.random.below(reach)).min(n - 1))
    }

    fn consider(&mut self, exchange: Exchange) {
        if exchange.harm <= 0 {
            return self.make(&exchange);
        }
        if self.least_harmful.as_ref().is_none_or(|other| exchange.harm < other.harm) {
            self.least_harmful = Some(exchange);
        }
        self.refused += 1;
        if self.refused >= PATIENCE
            && let Some(exchange) = self.least_harmful.take()
        {
            self.make(&exchange);
        }
    }

    fn make(&mut self, &Exchange { pair, ref jobs, harm }: &Exchange) {
        for &rank in jobs {
            self.schedule.move_job(rank, pair[0] + pair[1] - self.schedule.machine[rank]);
        }
        pair.into_iter().for_each(|j| self.list_if_over(j));
        // An exchange that was put by holds only while its two machines are as they were.
        self.least_harmful
            .take_if(|other| harm != 0 || other.pair.iter().any(|j| pair.contains(j)));
        if harm != 0 {
            (self.excess, self.refused) = (self.excess + harm, 0);
        }
        if self.excess < self.least_excess {
            (self.least_excess, self.stalled) = (self.excess, 0);
        }
    }

    fn list_if_over(&mut self, j: usize) {
        if self.schedule.machines[j].excess > 0 && !self.is_listed[j] {
            self.is_listed[j] = true;
            self.listed.push(j);
        }
    }
}
