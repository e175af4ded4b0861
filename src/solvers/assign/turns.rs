//! The searches take turns, each with a target between the bound and the best finish.
//!
//! First fit has the turns until it fails. Then half of them go to the local search. In a quarter, the
//! exact search tries the one target that would settle the problem. The last quarter raises the bound: by
//! `pieces` at first, and then by exact searches at earlier targets, which are easier to rule out.

use std::collections::TryReserveError;

use super::best::Best;
use super::exact::{Exact, Verdict};
use super::first_fit::first_fit;
use super::local::Local;
use super::packing::Turn;
use super::pieces;
use super::schedule::Schedule;
use super::steps::Steps;
use super::timing::Timing;
use crate::number::{Number, Ordinal};

/// Measured: the operations to find one kind's capacity, and to pass over one job or machine.
const CAPACITY_COST: usize = 40;
const ITEM_COST: usize = 3;
/// Tuned: the fewest passes over the problem that a turn has room for.
const PASSES_IN_A_TURN: usize = 8;
/// Tuned: first fit tries to divide the way to the goal by this.
const GREEDY_GAIN: Ordinal = 4;
/// Tuned: the tries without progress, for each machine, after which the local search gives up on a target.
const STALLED_TRIES: usize = 20;
/// Tuned: the turns after which an attempt to raise the bound gives way to an easier one.
const RAISING_TURNS: u64 = 2;

/// A share of the way to a target: a half at first. It is halved on a failure and doubled on a success.
#[derive(Default)]
struct Stride {
    failures: u32,
}

impl Stride {
    fn of(&self, way: Ordinal) -> Ordinal {
        way.unbounded_shr(self.failures + 1)
    }

    fn lengthen(&mut self) {
        self.failures = self.failures.saturating_sub(1);
    }

    fn shorten(&mut self) {
        self.failures += 1;
    }
}

/// An exact search under way.
struct Attempt<'a> {
    exact: Exact<'a>,
    target: Ordinal,
    operations: u64,
}

struct Search<'a, 'b, T> {
    timing: Timing<'a, T>,
    best: &'a mut Best<'b, T>,
    /// The best finish by the grid's sizes. Rounding may put the true one a little later.
    finish: Ordinal,
    /// The operations of a pass over the problem.
    pass: usize,
    /// It starts once first fit has failed.
    local: Option<Local<'a>>,
    local_target: Option<Ordinal>,
    local_stride: Stride,
    settling: Option<Attempt<'a>>,
    raising: Option<Attempt<'a>>,
    raising_stride: Stride,
    ways_cut: usize,
}

/// Improves `best` until it is settled or the grid has no more to give, and no further than the step `until`.
pub fn search<T: Number>(
    timing: Timing<T>,
    best: &mut Best<T>,
    steps: &mut Steps,
    until: u64,
) -> Result<(), TryReserveError> {
    let (n, m) = (timing.grid.sizes.len(), timing.machines.len());
    let finish = timing.least_finish(&best.by_rank()?)?.min(T::END_ORDINAL);
    let mut search = Search {
        timing,
        best,
        finish,
        pass: ITEM_COST * (n + m) + CAPACITY_COST * timing.machines.kinds.len(),
        local: None,
        local_target: None,
        local_stride: Stride::default(),
        settling: None,
        raising: None,
        raising_stride: Stride::default(),
        ways_cut: 0,
    };
    // The exact search passes over all the jobs for each bin, so a large problem waits for it.
    let exact_from = (n as u64).saturating_mul(m.min(n) as u64) / 2;
    let (least, mut round) = ((PASSES_IN_A_TURN * search.pass) as u64, 0);
    while search.is_open()
        && steps.after(least) <= until
        && let Some(mut turn) = steps.turn(least)
    {
        match round % 4 {
            _ if search.local.is_none() => search.pack_greedily(&mut turn)?,
            1 if steps.taken() >= exact_from => search.settle(&mut turn)?,
            3 if search.ways_cut < pieces::WAYS => search.bound_by_pieces(&mut turn)?,
            3 if steps.taken() >= exact_from => search.raise_bound(&mut turn)?,
            _ => search.improve(&mut turn)?,
        }
        steps.count(turn.done, &search.best.machine);
        round += 1;
    }
    Ok(())
}

impl<'a, T: Number> Search<'a, '_, T> {
    fn is_open(&self) -> bool {
        !self.best.is_settled() && self.best.bound < self.finish
    }

    /// Takes an assignment that is known to end earlier, given as each rank's bin.
    fn accept(&mut self, mut bins: Vec<usize>, turn: &mut Turn) -> Result<(), TryReserveError> {
        turn.spend(2 * self.pass);
        bins.iter_mut().for_each(|bin| *bin = self.timing.machines.usable()[*bin]);
        self.finish = self.timing.least_finish(&bins)?;
        self.best.offer_by_rank(&bins)
    }

    fn pack_greedily(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        let (sizes, machines) = (&self.timing.grid.sizes, self.timing.machines);
        let goal = self.best.goal().min(self.finish - 1);
        let bins = self.timing.bins(goal + (self.finish - goal) / GREEDY_GAIN)?;
        if let Some(bins) = first_fit(sizes, &bins, turn)? {
            return self.accept(bins, turn);
        }
        turn.spend(2 * self.pass);
        let slots = (0..machines.len()).map(|j| machines.slots(j));
        self.local = Some(Local::new(sizes, Schedule::new(sizes, self.best.by_rank()?, slots)?)?);
        Ok(())
    }

    fn improve(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        while self.is_open()
            && !turn.is_over()
            && let Some(local) = &mut self.local
        {
            turn.spend(ITEM_COST * self.timing.machines.len());
            let stride = self.local_stride.of(self.finish.saturating_sub(self.best.goal()));
            let worthwhile = self.best.bound..self.finish;
            if self.local_target.is_none_or(|target| !worthwhile.contains(&target)) {
                turn.spend(CAPACITY_COST * self.timing.machines.kinds.len());
                let target = *self.local_target.insert(self.finish - stride.max(1));
                let bins = self.timing.bins(target)?;
                let each = self.timing.machines.each_kind().zip(&bins);
                local
                    .aim_at(each.flat_map(|(kind, bins)| kind.iter().map(|&j| (j, bins.capacity))));
            }
            if local.run(turn) {
                self.local_stride.lengthen();
            } else if local.stalled > STALLED_TRIES * self.timing.machines.len()
                && self.local_target < Some(self.finish - 1)
            {
                self.local_stride.shorten();
                self.local_target = None;
            }
            let finish = self.timing.latest(local.schedule.loads());
            if finish < self.finish {
                turn.spend(self.pass);
                self.finish = finish;
                self.best.offer_by_rank(&local.schedule.machine)?;
            }
        }
        Ok(())
    }

    /// The latest target that is worth ruling out.
    fn last_target(&self) -> Ordinal {
        self.best.bound_needed().min(self.finish) - 1
    }

    fn settle(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        let target = self.last_target();
        let attempt = self.settling.take().filter(|attempt| attempt.target == target);
        self.settling = self.attempt(attempt, target, turn)?;
        Ok(())
    }

    fn bound_by_pieces(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        if let Some(pieces) = pieces::cut(&self.timing.grid.sizes, self.ways_cut, turn)? {
            self.best.bound =
                self.timing.bound(self.best.bound, self.best.spacing(), |bins, holds| {
                    turn.spend(CAPACITY_COST * bins.len());
                    pieces::rule_out(&pieces, bins, holds, turn)
                })?;
        }
        self.ways_cut += 1;
        Ok(())
    }

    fn raise_bound(&mut self, turn: &mut Turn) -> Result<(), TryReserveError> {
        while self.is_open() && !turn.is_over() {
            turn.spend(self.pass);
            let (bound, last) = (self.best.bound, self.last_target());
            if self.timing.next_time(&self.timing.bins(bound)?) > last {
                return self.settle(turn);
            }
            let stride = self.raising_stride.of(last - bound);
            let attempt =
                self.raising.take().filter(|attempt| (bound..last).contains(&attempt.target));
            self.raising = self.attempt(attempt, bound + stride, turn)?;
            let is_slow = |attempt: &mut Attempt| attempt.operations > RAISING_TURNS * turn.length;
            if self.raising.is_none() {
                self.raising_stride.lengthen();
            } else if stride > 0 && self.raising.take_if(is_slow).is_some() {
                self.raising_stride.shorten();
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
        let (timing, before) = (self.timing, turn.done);
        let mut attempt = match attempt {
            Some(attempt) => attempt,
            None => {
                turn.spend(self.pass);
                Attempt {
                    exact: Exact::new(&timing.grid.sizes, timing.bins(target)?)?,
                    target,
                    operations: 0,
                }
            }
        };
        match attempt.exact.run(turn) {
            None => {
                attempt.operations += turn.done - before;
                return Ok(Some(attempt));
            }
            Some(Verdict::CannotFit) => self.best.bound = timing.next_time(&attempt.exact.kinds),
            Some(Verdict::Fits) => self.accept(attempt.exact.packing()?, turn)?,
        }
        Ok(None)
    }
}
