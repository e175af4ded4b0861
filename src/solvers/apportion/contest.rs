//! Gives out the last seats, among the claims whose rounded values are too close to tell apart.

use super::census::{Census, Claimants, KEPT};
use super::house::{House, Marked, Nearby};
use super::judge::{Claim, Verdict};
use super::marks;
use super::next_claim::Strongest;
use crate::data::Divisors;
use crate::host::bits::{Bits, WORD};
use crate::number::{Number, Ordinal};
use crate::parts::ties::Ties;
use crate::search::GOLDEN;

/// What is known of the claims that were served, and of those that were not.
#[derive(Clone, Copy)]
struct Outcome {
    /// The strength of the weakest winner.
    weakest: f64,
    loser: Option<Strongest>,
}

impl Outcome {
    const NONE: Self = Self { weakest: f64::INFINITY, loser: None };
}

impl<T: Number> House<'_, T> {
    /// `last` is the value of the last seat's claim. `x` has all the seats that are surely stronger,
    /// which leaves so many `open`.
    pub fn fill(
        &self,
        last: Ordinal,
        open: usize,
        nearby: Nearby,
        x: &mut [i64],
        ties: Ties,
    ) -> Divisors {
        let marked = self.mark(self.doubt.above(last), nearby, x);
        self.fill_marked(marked, open, nearby, x, ties)
    }

    /// The same once all the claims in doubt with the last seat's are marked.
    #[inline(never)]
    pub fn fill_marked(
        &self,
        marked: Marked,
        open: usize,
        nearby: Nearby,
        x: &mut [i64],
        ties: Ties,
    ) -> Divisors {
        let (mut cut, mut outcome) = (self.marked_after(open, nearby, x), Outcome::NONE);
        if !self.judge_by_index(cut, nearby, x, &mut outcome) {
            let last = self.last_served(open, nearby, x);
            let served;
            (served, outcome) = self.settle_clear_claims(last, nearby, x);
            cut = self.marked_after(open - served, nearby, x);
            self.judge_by_index(cut, nearby, x, &mut outcome);
        }
        self.serve_before(cut, nearby, x, ties);

        let Some(loser) = outcome.loser else {
            let next = marked.beyond.unwrap_or_else(|| self.least_value(nearby, x));
            return self.divisors_from(next, outcome.weakest, nearby, x);
        };
        let next = self.items.value(loser.item, loser.claim.held);
        if self.doubt.above(next) <= marked.beyond.unwrap_or(marked.end) {
            // All that may tie with it were marked too, so no other claim matters.
            self.report(loser, marked.end, outcome.weakest, nearby, x)
        } else {
            self.divisors_from(next, outcome.weakest, nearby, x)
        }
    }

    /// Adds to `outcome` that the marked items before `cut` win, and the rest lose. Returns true if that
    /// is surely right, because none lose or all tie with each other.
    fn judge_by_index(&self, cut: usize, nearby: Nearby, x: &[i64], outcome: &mut Outcome) -> bool {
        let (mut ends, mut is_right) = (None, true);
        for (side, wins) in [(0..cut, true), (cut..x.len(), false)] {
            self.each_claim(nearby, side, x, &mut |Claimants { claim, first, .. }| {
                is_right = is_right
                    && (cut == x.len() || self.widen_tie(ends.get_or_insert([claim; 2]), claim));
                self.note(outcome, claim, first, wins);
            });
        }
        is_right
    }

    /// Adds a claim to the weakest and the strongest `ends` of a tie, and says whether they still tie.
    fn widen_tie(&self, ends: &mut [Claim; 2], claim: Claim) -> bool {
        if self.judge.verdict(claim, ends[0]).order.is_lt() {
            ends[0] = claim;
        } else if self.judge.verdict(claim, ends[1]).order.is_gt() {
            ends[1] = claim;
        } else {
            return true;
        }
        self.judge.verdict(ends[0], ends[1]).ties
    }

    fn note(&self, outcome: &mut Outcome, claim: Claim, item: usize, wins: bool) {
        match wins {
            true => outcome.weakest = outcome.weakest.min(self.judge.strength(claim)),
            false => self.compete(&mut outcome.loser, claim, item),
        }
    }

    /// The marked claim that is `place`th in strength. It is a quickselect that reads the claims in place.
    #[inline(never)]
    fn last_served(&self, place: usize, nearby: Nearby, x: &[i64]) -> Claim {
        let (mut floor, mut ceiling, first) = (None, None, self.marked_after(0, nearby, x));
        let mut pivot = self.judge.claim(first, !x[first]);
        loop {
            let (mut stronger, mut equal) = (0, 0);
            // For each side, a claim between the floor and the ceiling, picked by a hash of its item.
            let mut picks = [(0, None); 2];
            self.each_claim(nearby, 0..x.len(), x, &mut |Claimants { claim, first, count }| {
                let order_to = |other: Claim| self.judge.verdict(claim, other).order;
                let (order, hash) = (order_to(pivot), (first as u64 + 1).wrapping_mul(GOLDEN));
                stronger += if order.is_gt() { count } else { 0 };
                equal += if order.is_eq() { count } else { 0 };
                let pick = &mut picks[usize::from(order.is_gt())];
                if order.is_ne()
                    && hash > pick.0
                    && floor.is_none_or(|floor| order_to(floor).is_gt())
                    && ceiling.is_none_or(|ceiling| order_to(ceiling).is_lt())
                {
                    *pick = (hash, Some(claim));
                }
            });
            if (stronger + 1..=stronger + equal).contains(&place) {
                return pivot;
            }
            let is_stronger = place <= stronger;
            *(if is_stronger { &mut floor } else { &mut ceiling }) = Some(pivot);
            pivot = picks[usize::from(is_stronger)].1.expect("a claim is left");
        }
    }

    /// Serves or refuses each marked claim that does not tie with the `last`, and clears its mark. Returns
    /// how many were served.
    #[inline(never)]
    fn settle_clear_claims(&self, last: Claim, nearby: Nearby, x: &mut [i64]) -> (usize, Outcome) {
        let (mut census, mut verdicts) = (Census::new(), [Verdict::EQUAL; KEPT]);
        let (mut served, mut outcome, mut nearby) = (0, Outcome::NONE, nearby);
        let mut words = (0..x.len()).step_by(WORD);
        while let Some((first, marked)) = match &mut nearby {
            Nearby::Listed(items, _) => items.next().map(|i| (i, Bits((x[i] < 0).into()))),
            Nearby::All => words.next().map(|first| {
                (first, marks::places(self.vectors, &x[first..x.len().min(first + WORD)]))
            }),
        } {
            for i in marked.map(|place| first + place) {
                let claim = self.judge.claim(i, !x[i]);
                let (place, is_new) = census.count(claim, i, &mut |_| {});
                if is_new {
                    verdicts[place] = self.judge.verdict(claim, last);
                }
                let Verdict { order, ties } = verdicts[place];
                if is_new && !ties {
                    self.note(&mut outcome, claim, i, order.is_gt());
                }
                let wins = order.is_gt() & !ties;
                x[i] = if ties { x[i] } else { !x[i] + i64::from(wins) };
                served += usize::from(wins);
            }
        }
        (served, outcome)
    }
}
