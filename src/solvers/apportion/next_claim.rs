//! Finds the strongest claim that got no seat, which the result reports with the item that made it.

use super::census::Claimants;
use super::house::{HIGH_VALUE, House, Nearby};
use super::judge::Claim;
use crate::data::Divisors;
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};
use crate::parts::ties::Ties;

/// The strongest of some next claims.
#[derive(Clone, Copy)]
pub struct Strongest {
    pub claim: Claim,
    pub item: usize,
    /// Equal claims may round differently, and this is the greatest.
    strength: f64,
    /// The first item that made any of the claims.
    first: usize,
}

impl<T: Number> House<'_, T> {
    /// The figures of `x`, whose weakest served claim has the strength `most`.
    pub fn divisors(&self, most: f64, nearby: Nearby, x: &mut [i64]) -> Divisors {
        self.divisors_from(self.least_value(nearby, x), most, nearby, x)
    }

    /// The same where the strongest next claim has a value of at most `next`, or is in doubt with one.
    pub fn divisors_from(
        &self,
        next: Ordinal,
        most: f64,
        nearby: Nearby,
        x: &mut [i64],
    ) -> Divisors {
        let end = if next < HIGH_VALUE.ordinal() { self.doubt.above(next) } else { UNLIMITED };
        if matches!(nearby, Nearby::Listed(_, listed_to) if listed_to < end) {
            return self.divisors(most, Nearby::All, x);
        }
        let mut strongest = None;
        if self.mark(end, nearby, x).count > 0 {
            self.each_claim(nearby, 0..x.len(), x, &mut |Claimants { claim, first, .. }| {
                self.compete(&mut strongest, claim, first);
            });
            self.serve_before(0, nearby, x, Ties::new(None));
        }
        match strongest {
            Some(strongest) => self.report(strongest, end, most, nearby, x),
            None => Divisors { least: 0.0, most, index: None },
        }
    }

    /// Lets one more claim contend for being the `strongest`.
    #[inline(never)]
    pub fn compete(&self, strongest: &mut Option<Strongest>, claim: Claim, item: usize) {
        let strength = self.judge.strength(claim);
        let best = strongest.get_or_insert(Strongest { claim, item, strength, first: item });
        best.first = best.first.min(item);
        let order = self.judge.verdict(claim, best.claim).order;
        if order.then(strength.total_cmp(&best.strength)).is_gt() {
            *best = Strongest { claim, item, strength, ..*best };
        }
    }

    /// The figures, when `next` is the strongest of the next claims with values below `end`.
    pub fn report(
        &self,
        next: Strongest,
        end: Ordinal,
        most: f64,
        nearby: Nearby,
        x: &[i64],
    ) -> Divisors {
        let ties = |&i: &usize| {
            self.items.value(i, x[i] as u64) < end
                && self.judge.verdict(self.judge.claim(i, x[i]), next.claim).ties
        };
        let index = nearby.items(next.first..next.item).find(ties).or(Some(next.item));
        Divisors { least: next.strength, most, index }
    }
}
