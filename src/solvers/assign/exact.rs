//! The exact search: do the jobs fit these bins? It is bin completion (Korf, 2003), without recursion.
//!
//! The heaviest job that is left opens a bin, of each kind in turn. Lighter jobs join it, in every way
//! that leaves no more for the other bins than they can take, and that `dominance` does not reject. Then
//! `bounds` is asked about the jobs and the bins that are left, and the next bin is opened.

use std::collections::TryReserveError;
use std::ops::RangeInclusive;

use super::packing::{Bins, Size, Sizes, Turn, times};
use super::{bounds, dominance};
use crate::host::memory::{collected, filled, reserved};

/// Measured: the operations of one move of the search.
const MOVE_COST: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Fits,
    CannotFit,
}

/// A bin that is being filled, or has been.
struct Bin {
    kind: usize,
    /// Where its jobs start among the picks.
    first_pick: usize,
    /// With less than these, the later bins would have too much.
    least_load: Size,
    least_jobs: usize,
    /// The loads that are being tried. Tight fills come first, since they leave room for the rest.
    loads: RangeInclusive<Size>,
}

/// A job in a bin.
#[derive(Clone, Copy)]
struct Pick {
    rank: usize,
    /// Its place among the jobs that were left when the bin was opened.
    place: usize,
    /// The bin's load with it.
    load: Size,
    /// The bin must reach this, or the picks so far are not worth having.
    least_load: Size,
}

#[derive(Clone, Copy)]
enum Move {
    /// Open a bin of this kind or a later one.
    Open(usize),
    /// Add a lighter job to the last bin, or close it.
    Add,
    /// Take the last job out, and try a lighter one.
    Replace,
    End(Verdict),
}

pub struct Exact<'a> {
    all: &'a Sizes,
    /// The counts are those of the bins not yet opened.
    pub kinds: Vec<Bins>,
    holds: Vec<usize>,
    bins: Vec<Bin>,
    picks: Vec<Pick>,
    is_packed: Vec<bool>,
    /// The jobs that are in no closed bin, and their ranks.
    left: Sizes,
    ranks: Vec<usize>,
    next: Move,
}

impl<'a> Exact<'a> {
    /// Among `kinds` of equal slots, which stand together, the capacities must not fall.
    pub fn new(all: &'a Sizes, kinds: Vec<Bins>) -> Result<Self, TryReserveError> {
        let n = all.len();
        Ok(Self {
            all,
            holds: filled(kinds.len(), 0)?,
            bins: reserved(n.min(kinds.iter().map(|bins| bins.count).sum()))?,
            kinds,
            picks: reserved(n)?,
            is_packed: filled(n, false)?,
            left: Sizes::new((0..n).map(|rank| all.get(rank)))?,
            ranks: collected(0..n)?,
            next: Move::Open(0),
        })
    }

    /// Goes on from where it was. `None` if the turn ends first.
    pub fn run(&mut self, turn: &mut Turn) -> Option<Verdict> {
        while !turn.is_over() {
            turn.spend(MOVE_COST);
            self.next = match self.next {
                Move::Open(kind) => self.open(kind, turn),
                Move::Add => self.add(turn),
                Move::Replace => self.replace(),
                Move::End(verdict) => return Some(verdict),
            };
        }
        None
    }

    /// Once the jobs fit: each bin's kind, and the ranks of its jobs.
    pub fn packing(&self) -> impl Iterator<Item = (usize, impl Iterator<Item = usize>)> {
        let ends = self.bins.iter().skip(1).map(|bin| bin.first_pick).chain([self.picks.len()]);
        let ranks = |picks: std::ops::Range<usize>| self.picks[picks].iter().map(|pick| pick.rank);
        self.bins.iter().zip(ends).map(move |(bin, end)| (bin.kind, ranks(bin.first_pick..end)))
    }

    fn open(&mut self, from_kind: usize, turn: &mut Turn) -> Move {
        turn.spend(MOVE_COST * self.kinds.len());
        let can_open = |bins: &Bins| bins.count > 0 && bins.capacity >= self.left.get(0);
        let kind = (from_kind..self.kinds.len()).find(|&kind| can_open(&self.kinds[kind]));
        let Some(kind) =
            kind.filter(|_| !bounds::rule_out(&self.left, &self.kinds, &mut self.holds, turn))
        else {
            return self.reopen(turn);
        };
        self.kinds[kind].count -= 1;
        let (mut volume, mut places, mut later_bins) = (0 as Size, 0usize, 0);
        for (bins, &holds) in self.kinds.iter().zip(&self.holds) {
            volume = volume.saturating_add(times(bins.capacity, bins.count));
            places = places.saturating_add(holds.saturating_mul(bins.count));
            later_bins += bins.count;
        }
        let capacity = self.kinds[kind].capacity;
        let needed = self.left.total().saturating_sub(volume);
        let least_load = needed.max(dominance::above_smaller_bin(&self.kinds, kind));
        let fair_waste = capacity.saturating_sub(needed) / (later_bins as Size + 1);
        self.bins.push(Bin {
            kind,
            first_pick: self.picks.len(),
            least_load,
            least_jobs: self.left.len().saturating_sub(places),
            loads: least_load.max(capacity - fair_waste)..=capacity,
        });
        self.pick_heaviest()
    }

    fn pick_heaviest(&mut self) -> Move {
        let least_load = *self.bin().loads.start();
        self.picks.push(Pick { rank: self.ranks[0], place: 0, load: self.left.get(0), least_load });
        Move::Add
    }

    fn add(&mut self, turn: &mut Turn) -> Move {
        let last = self.last_pick();
        let room = self.kinds[self.bin().kind].capacity - last.load;
        if dominance::can_add(&self.left, last.place, room, self.free_slots()) {
            self.pick_from(last.place + 1, 0)
        } else {
            self.close(turn)
        }
    }

    fn replace(&mut self) -> Move {
        let Pick { place, .. } = self.picks.pop().expect("a bin has a job");
        if place > 0 {
            // A lighter job that ends the bin could be swapped for this one, so more must follow it.
            return self.pick_from(dominance::next_lighter(&self.left, place), 1);
        }
        let bin = self.bins.last_mut().expect("the job was in a bin");
        let (kind, tried) = (bin.kind, *bin.loads.start());
        if tried > bin.least_load {
            let waste = self.kinds[kind].capacity.saturating_sub(tried) + 1;
            bin.loads = tried.saturating_sub(3 * waste).max(bin.least_load)..=tried - 1;
            return self.pick_heaviest();
        }
        self.bins.pop();
        self.kinds[kind].count += 1;
        Move::Open(kind + 1)
    }

    /// Adds the heaviest job from a place on that leaves room for `followers` more, and for as many as
    /// the bin needs.
    fn pick_from(&mut self, from: usize, followers: usize) -> Move {
        let (bin, last, left) = (self.bin(), self.last_pick(), &self.left);
        let jobs = self.picks.len() - bin.first_pick;
        let followers = followers.max(bin.least_jobs.saturating_sub(jobs + 1));
        if followers >= self.free_slots().min(left.len() - from) {
            return Move::Replace;
        }
        let taken = last.load + left.lightest(followers, left.len());
        let Some(room) = bin.loads.end().checked_sub(taken) else { return Move::Replace };
        let place = left.first_within(room, from);
        let most = last.load + left.sum(place..left.len().min(place + self.free_slots()));
        if place + followers >= left.len() || most < last.least_load {
            return Move::Replace;
        }
        let capacity = self.kinds[bin.kind].capacity;
        self.picks.push(Pick {
            rank: self.ranks[place],
            place,
            load: last.load + left.get(place),
            least_load: last
                .least_load
                .max(dominance::past_swap(left, last.place, place, capacity)),
        });
        Move::Add
    }

    fn close(&mut self, turn: &mut Turn) -> Move {
        let (bin, last) = (self.bin(), self.last_pick());
        let picks = &self.picks[bin.first_pick..];
        if !(last.least_load..=*bin.loads.end()).contains(&last.load)
            || picks.len() < bin.least_jobs
        {
            return Move::Replace;
        }
        // The first kind has the fewest slots.
        if self.kinds[0].slots >= self.all.len() {
            let room = self.kinds[bin.kind].capacity - last.load;
            let places = picks.iter().map(|pick| pick.place);
            if dominance::can_swap_pair(&self.left, places, room, turn) {
                return Move::Replace;
            }
        }
        self.mark_last_bin(true, turn);
        if self.ranks.is_empty() { Move::End(Verdict::Fits) } else { Move::Open(0) }
    }

    /// The jobs that are left do not fit, so the last bin must be filled in another way.
    fn reopen(&mut self, turn: &mut Turn) -> Move {
        if self.bins.is_empty() {
            return Move::End(Verdict::CannotFit);
        }
        self.mark_last_bin(false, turn);
        Move::Replace
    }

    fn mark_last_bin(&mut self, is_packed: bool, turn: &mut Turn) {
        for pick in &self.picks[self.bin().first_pick..] {
            self.is_packed[pick.rank] = is_packed;
        }
        self.ranks.clear();
        self.ranks.extend((0..self.all.len()).filter(|&rank| !self.is_packed[rank]));
        self.left.refill(self.ranks.iter().map(|&rank| self.all.get(rank)));
        turn.spend(self.all.len() + self.ranks.len());
    }

    fn bin(&self) -> &Bin {
        self.bins.last().expect("a bin is open")
    }

    fn last_pick(&self) -> Pick {
        *self.picks.last().expect("an open bin has a job")
    }

    fn free_slots(&self) -> usize {
        self.kinds[self.bin().kind].slots - (self.picks.len() - self.bin().first_pick)
    }
}
