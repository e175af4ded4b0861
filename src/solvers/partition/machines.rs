//! What each machine can take by one finish, within its room and its upper bound.

use std::ops::Range;

use super::adder::Adder;
use super::chain::Chain;
use super::sums::{Capacity, Found, Sums};
use crate::number::{Number, Ordinal, UNLIMITED};

/// Neighbouring machines are often equally fast. They then share one capacity, and their loads are
/// compared as sums and turned into times only once.
pub struct Machines<'a, T: Number, A: Adder<T>> {
    pub chain: &'a Chain<'a, T>,
    pub weights: &'a Sums<'a, T, A>,
    pub finish: Ordinal,
    /// A machine of the speed that the next three fields are for.
    current: usize,
    capacity: Capacity<A::Sum>,
    most_taken: A::Sum,
    least_refused: A::Sum,
    /// As [`Self::same_outcome`], but for the machines of the current speed.
    earlier: Range<Ordinal>,
}

impl<'a, T: Number, A: Adder<T>> Machines<'a, T, A> {
    #[inline(always)]
    pub fn new(chain: &'a Chain<T>, weights: &'a Sums<T, A>, finish: Ordinal) -> Self {
        let capacity = weights.capacity(chain.limit(0, finish));
        let (most_taken, least_refused, earlier) = (A::Sum::default(), weights.total, 0..UNLIMITED);
        Self { chain, weights, finish, current: 0, capacity, most_taken, least_refused, earlier }
    }

    /// The finishes for which every call of `reach_back` and `slide` so far has the same result: from
    /// the latest time of a run that they took, up to the earliest time of one that they refused.
    #[inline(always)]
    pub fn same_outcome(&self) -> Range<Ordinal> {
        let time = |sum| self.chain.time(self.current, self.weights.rounded(sum));
        let is_refused = self.least_refused > self.capacity.most;
        let refused = if is_refused { time(&self.least_refused) } else { UNLIMITED };
        self.earlier.start.max(time(&self.most_taken))..self.earlier.end.min(refused)
    }

    /// The start of the longest run that machine `j` can take at the end of `run`.
    #[inline(always)]
    pub fn reach_back(&mut self, j: usize, run: Range<usize>) -> usize {
        self.turn_to(j);
        let start = self.reach_back_in_any_time(j, run.clone());
        self.note(self.weights.reach_back(start..run.end, &self.capacity))
    }

    /// Whether `reach_back` would give this `run` from any earlier start, on equal machines that only
    /// the finish limits. If so, it counts as that call.
    #[inline(always)]
    pub fn is_longest(&mut self, run: Range<usize>) -> bool {
        self.weights.confirm(run, &self.capacity).map(|found| self.note(found)).is_some()
    }

    #[inline(always)]
    pub fn reach_back_in_any_time(&self, j: usize, run: Range<usize>) -> usize {
        let start = run.start.max(run.end.saturating_sub(self.chain.upper(j)));
        self.chain.rooms.as_ref().map_or(start, |rooms| rooms.reach_back(j, start..run.end))
    }

    /// The end of the longest run that machine `j` can take at the start of `run`.
    #[inline(always)]
    pub fn reach(&mut self, j: usize, Range { start, end }: Range<usize>) -> usize {
        self.turn_to(j);
        let end = end.min(start + self.chain.upper(j));
        let end = self.chain.rooms.as_ref().map_or(end, |rooms| rooms.reach(j, start..end));
        self.weights.reach(start..end, &self.capacity)
    }

    /// The first place from `start` on at which machine `j` can take as many items as its lower bound.
    /// If there is none, it is the first place with too few items after it.
    #[inline(always)]
    pub fn slide(&mut self, j: usize, mut start: usize) -> usize {
        self.turn_to(j);
        let (n, count) = (self.chain.n, self.chain.lower(j));
        while start + count <= n {
            let in_time = self.note(self.weights.slide(start..start + count, &self.capacity));
            start = match &self.chain.rooms {
                Some(rooms) if in_time + count <= n => rooms.slide(j, in_time..in_time + count),
                _ => in_time,
            };
            if start == in_time {
                break;
            }
        }
        start
    }

    #[inline(always)]
    fn note(&mut self, found: Found<A::Sum>) -> usize {
        self.most_taken = self.most_taken.max(found.taken);
        self.least_refused = self.least_refused.min(found.refused);
        found.start
    }

    #[inline(always)]
    fn turn_to(&mut self, j: usize) {
        if self.chain.c.is_some_and(|c| c[j] != c[self.current]) {
            self.earlier = self.same_outcome();
            self.capacity = self.weights.capacity(self.chain.limit(j, self.finish));
            (self.most_taken, self.least_refused) = (A::Sum::default(), self.weights.total);
            self.current = j;
        }
    }
}
