//! Gives out the last seats, among the claims whose rounded values are too close to tell apart.
//!
//! An item with such a claim is *marked*: its place in `x` holds the complement of its count, which is
//! negative. So a crowd of any size needs no memory.

use std::cmp::Ordering;
use std::ops::Range;

use super::judge::{Claim, Judge, Verdicts};
use crate::data::Divisors;
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};
use crate::passes::{AnyItems, Problem, scan_run};
use crate::search::climb::Margin;
use crate::search::{GOLDEN, lowest_value};
use crate::solvers::last_step::{Listed, RUN, Ties};

/// Proved (lemma 8): below this, no value has overflowed on the way.
pub const HIGH_VALUE: f64 = 1e290;

/// Tuned: marked items are listed from runs of this many.
const LIST: usize = 64;

/// The items to look at.
#[derive(Clone, Copy)]
pub enum Nearby<'a> {
    /// These include all whose next claim has a value below this level.
    Listed(Listed<'a, i64>, Ordinal),
    All,
}

impl Nearby<'_> {
    /// Those of them within `all`, in order.
    #[inline(always)]
    fn items(mut self, mut all: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || match &mut self {
            Self::Listed(items, _) => items.find(|i| all.contains(i)),
            Self::All => all.next(),
        })
    }

    /// Visits the marked items in order, with their places in `x`. It lists a run of them first, so
    /// that no branch depends on which they are.
    #[inline(always)]
    fn each_marked(mut self, x: &mut [i64], mut visit: impl FnMut(usize, &mut i64)) {
        let (mut list, mut runs) = ([0; LIST], (0..x.len()).step_by(LIST));
        loop {
            let mut listed = 0;
            let mut note = |i: usize, count: i64| {
                list[listed % LIST] = i;
                listed += usize::from(count < 0);
            };
            let looked_at = match &mut self {
                Self::Listed(items, _) => items.take(LIST).map(|i| note(i, x[i])).count(),
                Self::All => runs.next().map_or(0, |first| {
                    (first..)
                        .zip(x[first..].iter().take(LIST))
                        .for_each(|(i, &count)| note(i, count));
                    LIST
                }),
            };
            list[..listed].iter().for_each(|&i| visit(i, &mut x[i]));
            if looked_at < LIST {
                return;
            }
        }
    }
}

/// The strongest of some next claims.
#[derive(Clone, Copy)]
struct Strongest {
    claim: Claim,
    item: usize,
    /// Equal claims may round differently, and this is the greatest.
    strength: f64,
    /// The first item that made any of the claims.
    first: usize,
}

#[derive(Clone, Copy)]
pub struct House<'a, T> {
    pub items: AnyItems<'a, i64>,
    /// Where there are items enough for passes.
    pub problem: Option<&'a Problem<'a, i64>>,
    pub judge: &'a Judge<'a, T>,
    pub doubt: Margin,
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

    /// The figures of `x`, whose weakest served claim has the strength `most`.
    pub fn divisors(&self, most: f64, nearby: Nearby, x: &mut [i64]) -> Divisors {
        self.divisors_from(self.least_value(nearby, x), most, nearby, x)
    }

    /// The same where the strongest next claim has a value of at most `next`, or is in doubt with one.
    fn divisors_from(&self, next: Ordinal, most: f64, nearby: Nearby, x: &mut [i64]) -> Divisors {
        let end = if next < HIGH_VALUE.ordinal() { self.doubt.above(next) } else { UNLIMITED };
        if matches!(nearby, Nearby::Listed(_, listed_to) if listed_to < end) {
            return self.divisors(most, Nearby::All, x);
        }
        match self.mark(end, nearby, x) {
            (0, _) => Divisors { least: 0.0, most, index: None },
            (1, i) => {
                x[i] = !x[i];
                Divisors {
                    least: self.judge.strength(self.judge.claim(i, x[i])),
                    most,
                    index: Some(i),
                }
            }
            (_, any) => self.report(self.strongest_marked(any, nearby, x), end, most, nearby, x),
        }
    }

    /// Clears the marks, of which item `any` has one.
    #[inline(never)]
    fn strongest_marked(&self, any: usize, nearby: Nearby, x: &mut [i64]) -> Strongest {
        let (mut verdicts, mut strongest) =
            (Verdicts::against(self.judge, self.judge.claim(any, !x[any])), None);
        nearby.each_marked(x, |i, count| {
            *count = !*count;
            let claim = self.judge.claim(i, *count);
            if verdicts.on(claim).is_news(false) {
                self.compete(&mut strongest, claim, i);
            }
        });
        strongest.expect("an item is marked")
    }

    #[inline(never)]
    fn compete(&self, strongest: &mut Option<Strongest>, claim: Claim, item: usize) {
        let strength = self.judge.strength(claim);
        let best = strongest.get_or_insert(Strongest { claim, item, strength, first: item });
        if self
            .judge
            .verdict(claim, best.claim)
            .order
            .then(strength.total_cmp(&best.strength))
            .is_gt()
        {
            *best = Strongest { claim, item, strength, ..*best };
        }
    }

    /// The figures, when `next` is the strongest of the next claims with values below `end`.
    fn report(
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

    /// A pass over the marked items counts as a visit to all.
    fn note_visits(&self, nearby: Nearby, x: &[i64]) {
        if let (Nearby::All, Some(problem)) = (nearby, self.problem) {
            problem.engine.note_scalar_visits(x.len());
        }
    }

    fn least_value(&self, nearby: Nearby, x: &[i64]) -> Ordinal {
        if let (Nearby::All, Some(problem)) = (nearby, self.problem) {
            return lowest_value(problem, x).0;
        }
        nearby
            .items(0..x.len())
            .map(|i| self.items.value(i, x[i] as u64))
            .fold(UNLIMITED, Ordinal::min)
    }

    /// Marks the items whose next claim has a value below `end`. Returns their number, and one of them.
    fn mark(&self, end: Ordinal, nearby: Nearby, x: &mut [i64]) -> (usize, usize) {
        let (mut marked, mut any) = (0, 0);
        if let (Nearby::All, Some(problem), true) = (nearby, self.problem, end < f64::END_ORDINAL) {
            let mut reached = [0; RUN];
            for (first, x) in (0..).step_by(RUN).zip(x.chunks_mut(RUN)) {
                scan_run(
                    problem,
                    end..end,
                    first..first + x.len(),
                    Some(&mut reached[..x.len()]),
                    &mut [],
                );
                let before = marked;
                for (count, &reached) in x.iter_mut().zip(&reached) {
                    // All ones if it falls short. Unlike a comparison, this runs on any vectors.
                    let mask = count.wrapping_sub(reached) >> (i64::BITS - 1);
                    *count ^= mask;
                    marked += (mask & 1) as usize;
                }
                if before == 0 && marked > 0 {
                    any = first + x.iter().position(|&count| count < 0).unwrap_or(0);
                }
            }
            return (marked, any);
        }
        for i in nearby.items(0..x.len()) {
            if self.items.value(i, x[i] as u64) < end {
                (x[i], marked, any) = (!x[i], marked + 1, i);
            }
        }
        (marked, any)
    }
}
