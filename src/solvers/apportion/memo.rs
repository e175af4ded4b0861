//! Remembers what was worked out for each claim. A crowd mostly repeats a few claims, and comparing two
//! exactly takes many times as long as looking one up.

use std::mem::replace;

use arrayvec::ArrayVec;

use super::judge::{Claim, Judge};
use crate::number::Number;
use crate::search::GOLDEN;

/// Tuned: the claims that are kept at a time, and a table in which they seldom collide.
const KEPT: usize = 128;
const SLOTS: usize = 8 * KEPT;

/// A hash table of the latest claims.
pub struct Memo<V> {
    /// Places in `kept`. A claim has a pair of slots, and a stale one does no harm.
    slots: [u8; SLOTS],
    kept: ArrayVec<(Claim, V), KEPT>,
}

impl<V: Copy> Memo<V> {
    #[inline]
    pub fn new() -> Self {
        Self { slots: [0; _], kept: ArrayVec::new() }
    }

    /// Calls `work` if the claim is new, or has been forgotten.
    #[inline(always)]
    pub fn get(&mut self, claim: Claim, work: impl FnOnce() -> V) -> V {
        let key = (claim.weight ^ claim.weight >> u32::BITS).wrapping_add(claim.held);
        let slot = (key.wrapping_mul(GOLDEN) >> (u64::BITS - SLOTS.ilog2())) as usize;
        for place in [slot, slot ^ 1].map(|slot| usize::from(self.slots[slot])) {
            if let Some(&(_, value)) = self.kept.get(place).filter(|known| known.0 == claim) {
                return value;
            }
        }
        if self.kept.is_full() {
            self.kept.clear();
        }
        let value = work();
        (self.slots[slot ^ 1], self.slots[slot]) = (self.slots[slot], self.kept.len() as u8);
        self.kept.push((claim, value));
        value
    }
}

/// Visits the claims of `members` with their first items, for as long as `visit` returns true, and says
/// whether it did to the end. It leaves out most claims that repeat an earlier one.
#[inline]
pub fn all_distinct<T: Number>(
    judge: &Judge<T>,
    mut members: impl Iterator<Item = (usize, u64)>,
    visit: &mut dyn FnMut(usize, Claim) -> bool,
) -> bool {
    // No claim has the default's weight of 0.
    let (mut seen, mut latest) = (Memo::new(), Claim::default());
    members.all(|(i, held)| {
        let claim = judge.claim(i, held);
        replace(&mut latest, claim) == claim || seen.get(claim, || visit(i, claim))
    })
}
