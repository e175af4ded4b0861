//! The local search. It proves nothing, and only tries to bring every load within its capacity.
//!
//! A machine that is over takes a partner, and they make the best exchange among some of their jobs. An
//! exchange that only passes the excess on is made too. When several partners in a row are of no use, the
//! least harmful of their exchanges is made, so that the search walks on.

use std::collections::TryReserveError;

use arrayvec::ArrayVec;

use super::packing::{Size, Sizes, Turn};
use super::subset_sum::{MAX_HALF, SubsetSums};
use crate::host::memory::{collected, filled, reserved};

const MAX_MOVES: usize = 2 * MAX_HALF;
const FEWEST_MOVES: usize = 8;
const PATIENCE: usize = 30;
const JOB_COST: usize = 6;
const EXCHANGE_COST: usize = 30;

/// The jobs that change places between two machines.
#[derive(Clone)]
struct Exchange {
    pair: [usize; 2],
    jobs: ArrayVec<usize, { 2 * MAX_MOVES }>,
    /// What it adds to the sum of the excesses.
    harm: i128,
}

#[derive(Clone, Copy, Default)]
struct Machine {
    capacity: i128,
    load: i128,
    free_slots: usize,
    jobs: usize,
    is_listed: bool,
}

impl Machine {
    fn excess(&self) -> i128 {
        self.load - self.capacity
    }
}

pub struct Local<'a> {
    sizes: &'a Sizes,
    /// Each rank's machine.
    pub machine: Vec<usize>,
    machines: Vec<Machine>,
    /// A ring of each machine's jobs: the nodes before and after each rank, and then each machine's own.
    ring: Vec<[usize; 2]>,
    /// The machines that are over, and some that were.
    over: Vec<usize>,
    excess: i128,
    least_excess: i128,
    /// The tries since the excess was last at a new low.
    pub stalled: u64,
    fallback: Option<Exchange>,
    refused: usize,
    sums: SubsetSums,
    random: u64,
}

impl<'a> Local<'a> {
    pub fn new(
        sizes: &'a Sizes,
        machine: Vec<usize>,
        slots: impl ExactSizeIterator<Item = usize>,
    ) -> Result<Self, TryReserveError> {
        let (n, m) = (sizes.len(), slots.len());
        let mut local = Self {
            sizes,
            machine: filled(n, 0)?,
            machines: collected(
                slots.map(|free_slots| Machine { free_slots, ..Machine::default() }),
            )?,
            ring: collected((0..n + m).map(|node| [node; 2]))?,
            over: reserved(m)?,
            excess: 0,
            least_excess: 0,
            stalled: 0,
            fallback: None,
            refused: 0,
            sums: SubsetSums::new(n)?,
            random: 0,
        };
        machine.iter().enumerate().for_each(|(rank, &j)| local.put(rank, j));
        Ok(local)
    }

    pub fn aim_at(&mut self, capacities: impl Iterator<Item = (usize, Size)>) {
        (self.excess, self.stalled, self.fallback) = (0, 0, None);
        for (j, capacity) in capacities {
            self.machines[j].capacity = capacity as i128;
            self.excess += self.machines[j].excess().max(0);
            self.list_if_over(j);
        }
        self.least_excess = self.excess;
    }

    /// Whether all loads are within their capacities before the turn ends.
    pub fn run(&mut self, turn: &mut Turn) -> bool {
        while self.excess > 0 && !turn.is_over() {
            self.stalled += 1;
            let first = self.machine_over();
            let second = self.partner(first);
            let Some(exchange) = self.best_exchange([first, second], turn) else { continue };
            if exchange.harm <= 0 {
                self.make(&exchange);
                continue;
            }
            if self.fallback.as_ref().is_none_or(|other| exchange.harm < other.harm) {
                self.fallback = Some(exchange);
            }
            self.refused += 1;
            if self.refused >= PATIENCE
                && let Some(exchange) = self.fallback.take()
            {
                self.make(&exchange);
            }
        }
        self.excess == 0
    }

    fn machine_over(&mut self) -> usize {
        loop {
            let place = self.below(self.over.len());
            let machine = &mut self.machines[self.over[place]];
            if machine.excess() > 0 {
                return self.over[place];
            }
            machine.is_listed = false;
            self.over.swap_remove(place);
        }
    }

    fn partner(&mut self, first: usize) -> usize {
        let m = self.machines.len();
        (first + 1 + self.below(m - 1)) % m
    }

    fn best_exchange(&mut self, pair: [usize; 2], turn: &mut Turn) -> Option<Exchange> {
        let most = (FEWEST_MOVES + 2 * self.stalled.trailing_zeros() as usize).min(MAX_MOVES);
        let [first, second] = pair.map(|j| self.machines[j]);
        let mut from_first = self.some_jobs(pair[0], most * 3 / 4);
        let mut from_second = self.some_jobs(pair[1], most * 3 / 4);
        let drawn = from_first.len() + from_second.len();
        turn.spend(EXCHANGE_COST + JOB_COST * drawn);

        // Any subset of the moves keeps the slots: a job goes alone only to a slot that is free now.
        let mut moves = ArrayVec::<[Option<usize>; 2], MAX_MOVES>::new();
        while moves.len() < most {
            let (ones, others) = (from_first.len(), from_second.len());
            let must_swap = moves.len() + ones + others > most
                || ones > second.free_slots
                || others > first.free_slots;
            if !must_swap || ones == 0 || others == 0 {
                break;
            }
            moves.push([from_first.pop(), from_second.pop()]);
        }
        let gone = from_first.iter().take(second.free_slots).map(|&job| [Some(job), None]);
        let come = from_second.iter().take(first.free_slots).map(|&job| [None, Some(job)]);
        moves.extend(gone.chain(come).take(most - moves.len()));
        // All moves together would only trade the machines' names.
        if drawn == first.jobs + second.jobs
            && first.capacity == second.capacity
            && moves.iter().flatten().flatten().count() == drawn
        {
            moves.pop();
        }

        let size = |job: Option<usize>| job.map_or(0, |rank| self.sizes.get(rank) as i128);
        let shifts: ArrayVec<i128, MAX_MOVES> =
            moves.iter().map(|&[gone, come]| size(gone) - size(come)).collect();
        let (e, f) = (first.excess(), second.excess());
        let aim = (e - f) / 2;
        let subset = self.sums.nearest(&shifts, aim, turn)?;
        let chosen = (0..moves.len()).filter(|bit| subset >> bit & 1 == 1);
        let shift: i128 = chosen.clone().map(|bit| shifts[bit]).sum();
        let harm = (e - shift).max(0) + (f + shift).max(0) - e.max(0) - f.max(0);
        Some(Exchange { pair, jobs: chosen.flat_map(|bit| moves[bit]).flatten().collect(), harm })
    }

    /// The next jobs round a machine's ring, shuffled.
    fn some_jobs(&mut self, j: usize, count: usize) -> ArrayVec<usize, MAX_MOVES> {
        let (own, mut jobs) = (self.sizes.len() + j, ArrayVec::new());
        let mut node = own;
        for drawn in 0..count.min(self.machines[j].jobs) {
            node = self.ring[node][1];
            jobs.push(node);
            jobs.swap(drawn, self.below(drawn + 1));
        }
        if let Some(&job) = jobs.first() {
            self.unlink(own);
            self.link_before(own, self.ring[job][1]);
        }
        jobs
    }

    fn make(&mut self, exchange: &Exchange) {
        let [first, second] = exchange.pair;
        let targets: ArrayVec<usize, { 2 * MAX_MOVES }> =
            exchange.jobs.iter().map(|&rank| first + second - self.machine[rank]).collect();
        exchange.jobs.iter().for_each(|&rank| self.take(rank));
        exchange.jobs.iter().zip(targets).for_each(|(&rank, j)| self.put(rank, j));
        exchange.pair.iter().for_each(|&j| self.list_if_over(j));
        self.excess += exchange.harm;
        (self.refused, self.fallback) = (0, None);
        if self.excess < self.least_excess {
            (self.least_excess, self.stalled) = (self.excess, 0);
        }
    }

    fn take(&mut self, rank: usize) {
        let machine = &mut self.machines[self.machine[rank]];
        machine.load -= self.sizes.get(rank) as i128;
        (machine.jobs, machine.free_slots) = (machine.jobs - 1, machine.free_slots + 1);
        self.unlink(rank);
    }

    fn put(&mut self, rank: usize, j: usize) {
        let machine = &mut self.machines[j];
        machine.load += self.sizes.get(rank) as i128;
        (machine.jobs, machine.free_slots) = (machine.jobs + 1, machine.free_slots - 1);
        self.machine[rank] = j;
        self.link_before(rank, self.sizes.len() + j);
    }

    fn unlink(&mut self, node: usize) {
        let [before, after] = self.ring[node];
        (self.ring[before][1], self.ring[after][0]) = (after, before);
    }

    fn link_before(&mut self, node: usize, after: usize) {
        let before = self.ring[after][0];
        (self.ring[before][1], self.ring[after][0], self.ring[node]) =
            (node, node, [before, after]);
    }

    fn list_if_over(&mut self, j: usize) {
        let machine = &mut self.machines[j];
        if machine.excess() > 0 && !machine.is_listed {
            machine.is_listed = true;
            self.over.push(j);
        }
    }

    /// From Knuth's linear congruential generator, which gives the same on every platform.
    fn below(&mut self, end: usize) -> usize {
        self.random =
            self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        ((u128::from(self.random) * end as u128) >> u64::BITS) as usize
    }
}
