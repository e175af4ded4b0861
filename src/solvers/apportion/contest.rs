//! Gives out the last seats, among the claims whose rounded values are too close to tell apart.

use std::cmp::Ordering;

use super::house::{House, Nearby};
use super::judge::{Claim, Verdicts};
use super::next_claim::Strongest;
use crate::data::Divisors;
use crate::number::{Number, Ordinal};
use crate::search::GOLDEN;
use crate::solvers::last_step::Ties;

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
        let end = self.doubt.above(last);
        if self.mark(end, nearby, x).0 == open {
            let (mut weakest, mut served) = (f64::INFINITY, Claim::default());
            nearby.each_marked(x, |i, count| {
                let claim = self.judge.claim(i, !*count);
                if claim != served {
                    (weakest, served) = (weakest.min(self.judge.strength(claim)), claim);
                }
                *count = !*count + 1;
            });
            return self.divisors(weakest, nearby, x);
        }
        let (weakest, loser) = self.contest(open, nearby, x, ties);
        let next = self.items.value(loser.item, loser.claim.held);
        if next <= last {
            // All that may tie with it were marked too, so no other claim matters.
            self.report(loser, end, weakest, nearby, x)
        } else {
            self.divisors_from(next, weakest, nearby, x)
        }
    }

    /// Serves `open` of the marked claims, which are more. Returns the strength of the weakest that
    /// was served, and the strongest that was not.
    #[inline(never)]
    fn contest(
        &self,
        open: usize,
        nearby: Nearby,
        x: &mut [i64],
        mut ties: Ties,
    ) -> (f64, Strongest) {
        let (mut verdicts, surely_served) = self.last_served(open, nearby, x);
        let (mut for_ties, mut weakest, mut loser) = (open - surely_served, f64::INFINITY, None);
        nearby.each_marked(x, |i, count| {
            let claim = self.judge.claim(i, !*count);
            let known = verdicts.on(claim);
            let mut wins = known.verdict.order.is_gt();
            if known.verdict.ties {
                wins = for_ties > 0;
                ties.note(i, wins);
                for_ties -= usize::from(wins);
            }
            if known.is_news(wins) {
                match wins {
                    true => weakest = weakest.min(self.judge.strength(claim)),
                    false => self.compete(&mut loser, claim, i),
                }
            }
            *count = !*count + i64::from(wins);
        });
        ties.close();
        (weakest, loser.expect("a claim lost"))
    }

    /// The verdicts against the marked claim that is `place`th in strength, and how many are stronger
    /// and do not tie with it. It is a quickselect that reads the claims in place.
    fn last_served(&self, place: usize, nearby: Nearby, x: &mut [i64]) -> (Verdicts<'_, T>, usize) {
        let (mut floor, mut ceiling) = (None, None);
        let mut pivot =
            nearby.items(0..x.len()).find(|&i| x[i] < 0).map(|i| self.judge.claim(i, !x[i]));
        loop {
            let mut verdicts = Verdicts::against(self.judge, pivot.expect("a claim is left"));
            let (mut stronger, mut equal, mut clear) = (0, 0, 0);
            self.note_visits(nearby, x);
            // For each side, a claim between the floor and the ceiling, picked by a hash of its item.
            let mut picks = [(0, None); 2];
            // The weakest and the strongest, for as long as they tie.
            let mut ends = pivot.filter(|_| floor.or(ceiling).is_none()).map(|pivot| [pivot; 2]);
            nearby.each_marked(x, |i, count| {
                let claim = self.judge.claim(i, !*count);
                let known = verdicts.on(claim);
                let (order, ties) = (known.verdict.order, known.verdict.ties);
                stronger += usize::from(order.is_gt());
                equal += usize::from(order.is_eq());
                clear += usize::from(order.is_gt() & !ties);
                if known.is_news(false) && order.is_ne() {
                    ends =
                        ends.filter(|_| ties).and_then(|ends| self.widen_tie(ends, claim, order));
                    let (pick, hash) = (
                        &mut picks[usize::from(order.is_gt())],
                        (i as u64 + 1).wrapping_mul(GOLDEN),
                    );
                    let order_to = |bound: Claim| self.judge.verdict(claim, bound).order;
                    if hash > pick.0
                        && floor.is_none_or(|floor| order_to(floor).is_gt())
                        && ceiling.is_none_or(|ceiling| order_to(ceiling).is_lt())
                    {
                        *pick = (hash, Some(claim));
                    }
                }
            });
            // If all tie with each other, it does not matter which is the last served.
            if ends.is_some() || (stronger + 1..=stronger + equal).contains(&place) {
                verdicts.forget_sightings();
                return (verdicts, clear);
            } else if place <= stronger {
                (floor, pivot) = (pivot, picks[1].1);
            } else {
                (ceiling, pivot) = (pivot, picks[0].1);
            }
        }
    }

    /// The ends of a tie with one more claim, on the `side` given, if they still tie.
    fn widen_tie(&self, mut ends: [Claim; 2], claim: Claim, side: Ordering) -> Option<[Claim; 2]> {
        let end = usize::from(side.is_gt());
        if self.judge.verdict(claim, ends[end]).order != side {
            return Some(ends);
        }
        ends[end] = claim;
        self.judge.verdict(ends[0], ends[1]).ties.then_some(ends)
    }
}
