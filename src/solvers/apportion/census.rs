//! The distinct claims of the marked items. A crowd mostly repeats a few, and only those need the exact
//! comparisons, which are slow.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::house::{House, Nearby};
use super::judge::Claim;
use super::marks;
use crate::host::bits::WORD;
use crate::host::vectors::on_vectors;
use crate::number::Number;
use crate::parts::last_step::RUN;
use crate::search::GOLDEN;

/// Tuned: so many claims are kept at a time, in a table where they seldom collide.
pub const KEPT: usize = 128;
const SLOTS: usize = 8 * KEPT;

/// Some items that make one claim.
#[derive(Clone, Copy)]
pub struct Claimants {
    pub claim: Claim,
    pub first: usize,
    pub count: usize,
}

/// Takes each claim once, or seldom a few times, with different items.
pub type Visit<'a> = &'a mut dyn FnMut(Claimants);

/// A hash table of the latest claims.
pub struct Census {
    /// Places in `kept`. A claim has a pair of slots, and a stale one does no harm.
    slots: [u8; SLOTS],
    kept: ArrayVec<Claimants, KEPT>,
}

impl Census {
    pub fn new() -> Self {
        Self { slots: [0; _], kept: ArrayVec::new() }
    }

    /// Counts `item`, and returns the place of its claim and whether that is new. When the table is full,
    /// `visit` takes what it has.
    #[inline(always)]
    pub fn count(&mut self, claim: Claim, item: usize, visit: Visit) -> (usize, bool) {
        let key = (claim.weight ^ claim.weight >> u32::BITS).wrapping_add(claim.held);
        let slot = (key.wrapping_mul(GOLDEN) >> (u64::BITS - SLOTS.ilog2())) as usize;
        for place in [slot, slot ^ 1].map(|slot| usize::from(self.slots[slot])) {
            if let Some(known) = self.kept.get_mut(place).filter(|known| known.claim == claim) {
                known.count += 1;
                return (place, false);
            }
        }
        (self.insert(slot, Claimants { claim, first: item, count: 1 }, visit), true)
    }

    #[cold]
    fn insert(&mut self, slot: usize, claimants: Claimants, visit: Visit) -> usize {
        if self.kept.is_full() {
            self.kept.drain(..).for_each(visit);
        }
        let place = self.kept.len();
        (self.slots[slot ^ 1], self.slots[slot]) = (self.slots[slot], place as u8);
        self.kept.push(claimants);
        place
    }
}

impl<T: Number> House<'_, T> {
    /// Visits the claims of the marked `items`, in the order of their first claimants.
    #[inline(never)]
    pub fn each_claim(&self, nearby: Nearby, items: Range<usize>, x: &[i64], visit: Visit) {
        let mut census = Census::new();
        if let Nearby::Listed(..) = nearby {
            for i in nearby.items(items).filter(|&i| x[i] < 0) {
                census.count(self.judge.claim(i, !x[i]), i, visit);
            }
        } else {
            for first in items.clone().step_by(RUN) {
                self.count_run(&mut census, first..items.end.min(first + RUN), x, visit);
            }
        }
        census.kept.drain(..).for_each(visit);
    }

    /// Vectors show if the run only repeats the latest claim, as a crowd of equal items does.
    fn count_run(&self, census: &mut Census, run: Range<usize>, x: &[i64], visit: Visit) {
        let (weights, counts) = (&self.judge.weights.all[run.clone()], &x[run.clone()]);
        if let [only] = &mut census.kept[..] {
            let (weight, mark) = (self.judge.weights.all[only.first], x[only.first]);
            let is_repeat = |(&own, &count)| usize::from((own == weight) & (count == mark));
            let repeats: usize =
                on_vectors!(self.vectors, _simd => weights.iter().zip(counts).map(is_repeat).sum());
            if repeats == marks::count(self.vectors, counts) {
                only.count += repeats;
                return;
            }
        }
        for (first, word) in run.step_by(WORD).zip(counts.chunks(WORD)) {
            let places = marks::places(self.vectors, word);
            self.problem.inspect(|problem| problem.engine.note_scalar_visits(places.len()));
            for place in places {
                census.count(self.judge.claim(first + place, !word[place]), first + place, visit);
            }
        }
    }
}
