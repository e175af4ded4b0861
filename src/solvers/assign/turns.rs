//! The searches take turns, each with a target between the bound and the best finish.

use std::collections::TryReserveError;

use super::best::Best;
use super::bounds;
use super::exact::{Exact, Verdict};
use super::grid::Grid;
use super::local::Local;
use super::machines::Machines;
use super::packing::Turn;
use super::steps::Steps;
use crate::host::memory::filled;
use crate::number::{Number, Ordinal, least_enough};

/// Measured: the operations to find one kind's capacity, and for each job or machine of an assignment.
const CAPACITY_COST: usize = 40;
const ITEM_COST: usize = 3;

/// Raises the bound as far as `bounds` can without a search.
pub fn first_bound<T: Number>(
    grid: &Grid,
    machines: &Machines<T>,
    best: &mut Best<T>,
) -> Result<(), TryReserveError> {
    let speed: f64 = machines.usable().iter().map(|&j| 1.0 / machines.c(j).approximate()).sum();
    let total = T::approximate_level(grid.least_load::<T>(grid.sizes.total()));
    let guess = T::level_near(total / speed).max(best.bound);
    let (mut holds, mut outcome) = (filled(machines.kinds.len(), 0)?, Ok(()));
    let mut not_ruled_out = T::END_ORDINAL;
    least_enough(guess as f64, T::END_ORDINAL as u64, |target| {
        let target = Ordinal::from(target);
        if (best.bound..not_ruled_out).contains(&target) {
            match machines.bins(grid, target) {
                Ok(bins)
                    if bounds::rule_out(
                        &grid.sizes,
                        &bins,
                        &mut holds,
                        &mut Turn { done: 0, length: 0 },
                    ) =>
                {
                    best.raise_bound(machines.next_time(grid, &bins));
                }
                Ok(bins) => not_ruled_out = machines.first_time(grid, &bins),
                Err(error) => outcome = Err(error),
            }
        }
        target >= best.bound
    });
    outcome
}

/// An exact search under way.
struct Attempt<'a> {
    exact: Exact<'a>,
    target: Ordinal,
    operations: u64,
}

struct Search<'a, 'b, T> {
    grid: &'a Grid,
    machines: &'a Machines<'a, T>,
    best: &'a mut Best<'b, T>,
    /// The best finish by the grid's sizes. Rounding may put the true one a little later.
    finish: Ordinal,
    local: Local<'a>,
    local_target: Ordinal,
    /// How often the way from the finish down to the goal is halved, for the local search's target.
    local_halvings: u32,
    /// The attempt to prove that the finish is near enough.
    proof: Option<Attempt<'a>>,
    /// An attempt at an earlier target, which is easier to rule out.
    raise: Option<Attempt<'a>>,
    raise_halvings: u32,
}

/// Improves `best` until it is settled, the grid has no more to give, or the steps reach `until` or end.
pub fn search<T: Number>(
    grid: &Grid,
    machines: &Machines<T>,
    best: &mut Best<T>,
    steps: &mut Steps,
    until: u64,
) -> Result<(), TryReserveError> {
    let (n, m) = (grid.sizes.len(), machines.len());
    let machine = best.by_rank()?;
    let mut search = Search {
        grid,
        machines,
        best,
        finish: machines.least_finish(grid, &machine)?.min(T::END_ORDINAL),
        local: Local::new(&grid.sizes, machine, (0..m).map(|j| machines.slots(j)))?,
        local_target: Ordinal::MAX,
        local_halvings: 1,
        proof: None,
        raise: None,
        raise_halvings: 1,
    };
    let overhead = ITEM_COST * (n + m) + CAPACITY_COST * machines.kinds.len();
    let mut round = 0;
    while search.is_open()
        && steps.taken() < until
        && let Some(mut turn) = steps.turn(4 * overhead as u64)
    {
        // An exact search passes over all the jobs for each bin, so large problems wait for it.
        let is_exact_due = steps.taken() >= (n as u64).saturating_mul(m.min(n) as u64) / 2;
        match round % 4 {
            1 if is_exact_due => search.prove(&mut turn)?,
            3 if is_exact_due => search.raise_bound(&mut turn)?,
            _ => search.improve(&mut turn)?,
        }
        steps.count(turn.done + overhead as u64, &search.best.machine);
        round += 1;
    }
    Ok(())
}

impl<'a, T: Number> Search<'a, '_, T> {
    fn is_open(&self) -> bool {
        !self.best.is_settled() && self.best.bound < self.finish
    }

    fn improve(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        while self.is_open() && !turn.is_over() {
            let way = self.finish.saturating_sub(self.best.goal());
            let target = self.finish - way.unbounded_shr(self.local_halvings).max(1);
            let is_stalled = self.local.stalled > (20 * self.machines.len()) as u64;
            if !(self.best.bound..self.finish).contains(&self.local_target)
                || (is_stalled && target > self.local_target)
            {
                let bins = self.machines.bins(self.grid, target)?;
                let kinds = self.machines.kinds.iter().zip(&bins);
                let order = &self.machines.order;
                self.local.aim_at(kinds.flat_map(|(kind, bins)| {
                    order[kind.clone()].iter().map(|&j| (j, bins.capacity))
                }));
                self.local_target = target;
                turn.spend(ITEM_COST * self.machines.len() + CAPACITY_COST * bins.len());
            }
            if self.local.run(turn) {
                self.local_halvings = (self.local_halvings - 1).max(1);
                turn.spend(ITEM_COST * (self.grid.sizes.len() + self.machines.len()));
            } else if self.local.stalled > (20 * self.machines.len()) as u64
                && way.unbounded_shr(self.local_halvings) > 1
            {
                self.local_halvings += 1;
            }
            let finish = self.machines.least_finish(self.grid, &self.local.machine)?;
            if finish < self.finish {
                self.finish = finish;
                self.best.offer_by_rank(&self.local.machine)?;
            }
        }
        Ok(())
    }

    /// The latest target that is worth ruling out.
    fn last_target(&self) -> Ordinal {
        self.best.bound_needed().min(self.finish) - 1
    }

    fn prove(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        let target = self.last_target();
        let attempt = self.proof.take().filter(|attempt| attempt.target == target);
        self.proof = self.attempt(attempt, target, turn)?;
        Ok(())
    }

    fn raise_bound(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        while self.is_open() && !turn.is_over() {
            let (bound, last) = (self.best.bound, self.last_target());
            if self.machines.next_time(self.grid, &self.machines.bins(self.grid, bound)?) > last {
                return self.prove(turn);
            }
            let step = (last - bound).unbounded_shr(self.raise_halvings);
            let attempt =
                self.raise.take().filter(|attempt| (bound..last).contains(&attempt.target));
            self.raise = self.attempt(attempt, bound + step, turn)?;
            match &self.raise {
                None => self.raise_halvings = (self.raise_halvings - 1).max(1),
                Some(attempt) if attempt.operations > 2 * turn.length && step > 0 => {
                    (self.raise, self.raise_halvings) = (None, self.raise_halvings + 1);
                }
                Some(_) => {}
            }
        }
        Ok(())
    }

    /// Goes on with an attempt, or starts one at `target`. It comes back if it has no verdict yet.
    fn attempt(
        &mut self,
        attempt: Option<Attempt<'a>>,
        target: Ordinal,
        turn: &mut Turn,
    ) -> Result<Option<Attempt<'a>>, TryReserveError> {
        let (grid, machines, before) = (self.grid, self.machines, turn.done);
        let mut attempt = match attempt {
            Some(attempt) => attempt,
            None => {
                turn.spend(ITEM_COST * grid.sizes.len() + CAPACITY_COST * machines.kinds.len());
                let exact = Exact::new(&grid.sizes, machines.bins(grid, target)?)?;
                Attempt { exact, target, operations: 0 }
            }
        };
        match attempt.exact.run(turn) {
            None => {
                attempt.operations += turn.done - before;
                return Ok(Some(attempt));
            }
            Some(Verdict::CannotFit) => {
                self.best.raise_bound(machines.next_time(grid, &attempt.exact.kinds))
            }
            Some(Verdict::Fits) => {
                let mut machine = filled(grid.sizes.len(), 0)?;
                let mut used = filled(machines.kinds.len(), 0)?;
                for (kind, ranks) in attempt.exact.packing() {
                    let j = machines.order[machines.kinds[kind].start + used[kind]];
                    ranks.for_each(|rank| machine[rank] = j);
                    used[kind] += 1;
                }
                self.finish = machines.least_finish(grid, &machine)?;
                self.best.offer_by_rank(&machine)?;
            }
        }
        Ok(None)
    }
}
