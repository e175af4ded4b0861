//! The exact search: do the jobs fit these bins? It is bin completion (Korf, 2003), without recursion.
//!
//! The heaviest job that is left opens a bin, of each kind in turn. Lighter jobs join it, in every way
//! that leaves no more for the other bins than they can take, and that `dominance` does not reject. Then
//! `bounds` is asked about the jobs and the bins that are left, and the next bin is opened.

use std::collections::TryReserveError;
use std::iter::repeat_n;
use std::ops::RangeInclusive;

use super::packing::{Bins, Size, Sizes, Space, Turn};
use super::{bounds, dominance};
use crate::host::memory::{collected, filled, reserved};

/// Measured: the operations of one move of the search.
const MOVE_COST: usize = 10;
/// Tuned: each range of loads that a bin tries is `WIDENING` times as wide as all before it.
const WIDENING: Size = 3;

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
    /// Whether slots are no limit on any bin.
    has_free_slots: bool,
    /// The counts are those of the bins not yet opened.
    pub kinds: Vec<Bins>,
    holds: Vec<usize>,
    bins: Vec<Bin>,
    picks: Vec<Pick>,
    /// For each job that is searched.
    is_packed: Vec<bool>,
    /// The jobs that are in no closed bin, and their ranks.
    left: Sizes,
    ranks: Vec<usize>,
    next: Move,
}

impl<'a> Exact<'a> {
    /// `kinds` come by rising slots, and among equal slots the capacities do not fall.
    pub fn new(all: &'a Sizes, kinds: Vec<Bins>) -> Result<Self, TryReserveError> {
        // Light jobs that surely find room are left until the end, unless they might lack a slot.
        let (space, has_free_slots) = (Space::of(&kinds), kinds[0].slots >= all.len());
        let is_searched = |&rank: &usize| !(has_free_slots && space.surely_takes(all, rank));
        let n = (0..all.len()).rfind(is_searched).unwrap_or(0) + 1;
        Ok(Self {
            all,
            has_free_slots,
            holds: filled(kinds.len(), 0)?,
            bins: reserved(n.min(space.bins))?,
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

    /// Once the jobs fit: each rank's bin, where the bins are numbered kind by kind.
    pub fn packing(mut self) -> Result<Vec<usize>, TryReserveError> {
        self.bins.iter().for_each(|bin| self.kinds[bin.kind].count += 1);
        let (mut rooms, mut unused) = (reserved(Space::of(&self.kinds).bins)?, self.holds);
        for (bins, first) in self.kinds.iter().zip(&mut unused) {
            *first = rooms.len();
            rooms.extend(repeat_n(bins.capacity, bins.count));
        }
        let mut bin_of = filled(self.all.len(), 0)?;
        for bin in self.bins.iter().rev() {
            for pick in self.picks.drain(bin.first_pick..) {
                bin_of[pick.rank] = unused[bin.kind];
                rooms[unused[bin.kind]] -= self.all.get(pick.rank);
            }
            unused[bin.kind] += 1;
        }
        let mut bin = 0;
        for (rank, bin_of) in bin_of.iter_mut().enumerate().skip(self.is_packed.len()) {
            let size = self.all.get(rank);
            bin = (bin..rooms.len())
                .chain(0..bin)
                .find(|&bin| rooms[bin] >= size)
                .expect("it finds room");
            (*bin_of, rooms[bin]) = (bin, rooms[bin] - size);
        }
        Ok(bin_of)
    }

    fn open(&mut self, from_kind: usize, turn: &mut Turn) -> Move {
        turn.spend(MOVE_COST * self.kinds.len());
        let can_open = |bins: &Bins| bins.count > 0 && bins.capacity >= self.left.get(0);
        let Some(kind) = (from_kind..self.kinds.len()).find(|&kind| can_open(&self.kinds[kind]))
        else {
            return self.reopen(turn);
        };
        if from_kind == 0 && bounds::rule_out(&self.left, &self.kinds, &mut self.holds, turn) {
            return self.reopen(turn);
        }
        self.kinds[kind].count -= 1;
        let (capacity, later) = (self.kinds[kind].capacity, Space::of(&self.kinds));
        let places = bounds::places(&self.left, &self.kinds, &mut self.holds);
        let needed = self.left.total().saturating_sub(later.volume);
        let least_load = needed.max(dominance::above_smaller_bin(&self.kinds, kind));
        let fair_waste = capacity.saturating_sub(needed) / (later.bins as Size + 1);
        self.bins.push(Bin {
            kind,
            first_pick: self.picks.len(),
            least_load,
            least_jobs: (self.left.len() as u128).saturating_sub(places) as usize,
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
            bin.loads = tried.saturating_sub(WIDENING * waste).max(bin.least_load)..=tried - 1;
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
        if self.has_free_slots {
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
        self.ranks.extend((0..self.is_packed.len()).filter(|&rank| !self.is_packed[rank]));
        self.left.refill(self.ranks.iter().map(|&rank| self.all.get(rank)));
        turn.spend(self.is_packed.len() + self.ranks.len());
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
