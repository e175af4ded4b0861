//! Gives out the last seats, among the claims whose rounded values are too close to tell apart.
//!
//! An item with such a claim is *marked*: its place in `x` holds the complement of its count, which is
//! negative. So a crowd of any size needs no memory.

use super::judge::{Claim, Judge, SPREAD, Verdicts};
use crate::data::Divisors;
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};
use crate::passes::{AnyItems, Problem, scan_run};
use crate::search::climb::Margin;
use crate::search::lowest_value;
use crate::solvers::last_step::{Listed, RUN, Ties};

/// Proved (lemma 9): below this, no value has overflowed on the way.
pub const HIGH_VALUE: f64 = 1e290;

/// The items to look at.
#[derive(Clone, Copy)]
pub enum Nearby<'a> {
    /// These include all whose next claim has a value below this level.
    Listed(Listed<'a, i64>, Ordinal),
    All,
}

impl Nearby<'_> {
    #[inline(always)]
    fn each(mut self, n: usize, mut visit: impl FnMut(usize)) {
        let mut all = 0..n;
        while let Some(i) =
            if let Self::Listed(items, _) = &mut self { items.next() } else { all.next() }
        {
            visit(i);
        }
    }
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
        let (marked, _) = self.mark(self.doubt.above(last), nearby, x);
        let mut weakest = f64::INFINITY;
        if marked == open {
            nearby.each(x.len(), |i| {
                if let Some(claim) = self.marked(i, x) {
                    weakest = weakest.min(self.judge.strength(claim));
                    x[i] = !x[i] + 1;
                }
            });
        } else {
            // A claim that lost is within the doubt of the last seat's.
            let weakest = self.contest(open, nearby, x, ties);
            return self.divisors_from(self.doubt.above(last), weakest, nearby, x);
        }
        self.divisors(weakest, nearby, x)
    }

    /// Serves `open` of the marked claims, and returns the strength of the weakest.
    #[inline(never)]
    fn contest(&self, open: usize, nearby: Nearby, x: &mut [i64], mut ties: Ties) -> f64 {
        let (mut verdicts, surely_served) = self.last_served(open, nearby, x);
        let (mut for_ties, mut weakest, mut served) =
            (open - surely_served, f64::INFINITY, Claim::default());
        nearby.each(x.len(), |i| {
            let Some(claim) = self.marked(i, x) else { return };
            let verdict = verdicts.on(claim);
            let wins = if verdict.ties { for_ties > 0 } else { verdict.order.is_gt() };
            if verdict.ties {
                ties.note(i, wins);
                for_ties -= usize::from(wins);
            }
            if wins && claim != served {
                (weakest, served) = (weakest.min(self.judge.strength(claim)), claim);
            }
            x[i] = !x[i] + i64::from(wins);
        });
        ties.close();
        weakest
    }

    /// The verdicts against the marked claim that is `place`th in strength, and how many are stronger
    /// and do not tie with it. It is a quickselect that reads the claims in place.
    fn last_served(&self, place: usize, nearby: Nearby, x: &[i64]) -> (Verdicts<'_, T>, usize) {
        let (mut floor, mut ceiling) = (None::<Verdicts<T>>, None::<Verdicts<T>>);
        let mut pivot = match nearby {
            Nearby::Listed(mut items, _) => items.find_map(|i| self.marked(i, x)),
            Nearby::All => (0..x.len()).find_map(|i| self.marked(i, x)),
        };
        loop {
            let mut verdicts = Verdicts::against(self.judge, pivot.expect("a claim is left"));
            let (mut stronger, mut equal, mut clear) = (0, 0, 0);
            // For each side, the claim between the floor and the ceiling whose item has the highest hash.
            let mut picks = [(0, None); 2];
            nearby.each(x.len(), |i| {
                let Some(claim) = self.marked(i, x) else { return };
                let verdict = verdicts.on(claim);
                stronger += usize::from(verdict.order.is_gt());
                equal += usize::from(verdict.order.is_eq());
                clear += usize::from(verdict.order.is_gt() & !verdict.ties);
                let (pick, hash) = (
                    &mut picks[usize::from(verdict.order.is_gt())],
                    (i as u64 + 1).wrapping_mul(SPREAD),
                );
                if verdict.order.is_ne()
                    && hash > pick.0
                    && floor.as_mut().is_none_or(|floor| floor.on(claim).order.is_gt())
                    && ceiling.as_mut().is_none_or(|ceiling| ceiling.on(claim).order.is_lt())
                {
                    *pick = (hash, Some(claim));
                }
            });
            if place <= stronger {
                (floor, pivot) = (Some(verdicts), picks[1].1);
            } else if place > stronger + equal {
                (ceiling, pivot) = (Some(verdicts), picks[0].1);
            } else {
                return (verdicts, clear);
            }
        }
    }

    /// The figures of `x`, whose weakest served claim has the strength `most`.
    pub fn divisors(&self, most: f64, nearby: Nearby, x: &mut [i64]) -> Divisors {
        self.divisors_from(self.least_value(nearby, x), most, nearby, x)
    }

    /// The same where some next claim has a value of at most `next`.
    fn divisors_from(&self, next: Ordinal, most: f64, nearby: Nearby, x: &mut [i64]) -> Divisors {
        let end = if next < HIGH_VALUE.ordinal() { self.doubt.above(next) } else { UNLIMITED };
        if matches!(nearby, Nearby::Listed(_, listed_to) if listed_to < end) {
            return self.divisors(most, Nearby::All, x);
        }
        match self.mark(end, nearby, x) {
            (0, _) => Divisors { least: 0.0, most, index: None },
            (1, i) => {
                x[i] = !x[i];
                Divisors { least: self.judge.strength(self.claim(i, x[i])), most, index: Some(i) }
            }
            (_, any) => self.strongest_of_marked(any, most, nearby, x),
        }
    }

    #[inline(never)]
    fn strongest_of_marked(
        &self,
        any: usize,
        most: f64,
        nearby: Nearby,
        x: &mut [i64],
    ) -> Divisors {
        let mut verdicts = Verdicts::against(self.judge, self.claim(any, !x[any]));
        let mut strongest = verdicts.rival;
        nearby.each(x.len(), |i| {
            let Some(claim) = self.marked(i, x) else { return };
            let order = verdicts.on(claim).order;
            if order.is_gt() {
                verdicts = Verdicts::against(self.judge, claim);
            }
            if order.is_ge() {
                strongest = claim;
            }
        });
        let mut index = None;
        nearby.each(x.len(), |i| {
            if index.is_none() && self.marked(i, x).is_some_and(|claim| verdicts.on(claim).ties) {
                index = Some(i);
            }
            x[i] = x[i].max(!x[i]);
        });
        Divisors { least: self.judge.strength(strongest), most, index }
    }

    fn least_value(&self, nearby: Nearby, x: &[i64]) -> Ordinal {
        if let (Nearby::All, Some(problem)) = (nearby, self.problem) {
            return lowest_value(problem, x).0;
        }
        let mut least = UNLIMITED;
        nearby.each(x.len(), |i| least = least.min(self.items.value(i, x[i] as u64)));
        least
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
                    let falls_short = (*count as u64) < reached as u64;
                    *count ^= -i64::from(falls_short);
                    marked += usize::from(falls_short);
                }
                if before == 0 && marked > 0 {
                    any = first + x.iter().position(|&count| count < 0).unwrap_or(0);
                }
            }
            return (marked, any);
        }
        nearby.each(x.len(), |i| {
            if self.items.value(i, x[i] as u64) < end {
                (x[i], marked, any) = (!x[i], marked + 1, i);
            }
        });
        (marked, any)
    }

    #[inline]
    fn marked(&self, i: usize, x: &[i64]) -> Option<Claim> {
        (x[i] < 0).then(|| self.claim(i, !x[i]))
    }

    #[inline]
    fn claim(&self, i: usize, held: i64) -> Claim {
        Claim { weight: self.judge.weights.all[i].ordinal() as u64, held: held as u64 }
    }
}
