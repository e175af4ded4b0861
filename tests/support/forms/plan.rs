//! `plan` by bisection, and its leftover a unit at a time.

use std::cmp::Reverse;

use bottleneck::Error;

use super::Tune;
use super::draw::{Draw, Plain, Terms, cost, least};
use super::reference::Answer;

#[derive(Debug)]
struct Plan<T> {
    c: Vec<T>,
    rows: Vec<(Vec<T>, T)>,
    need: Option<Vec<T>>,
    stock: Vec<T>,
    terms: Terms,
    leftover: bool,
}

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let n = draw.size().min(20);
    let (c, need, stock) = (draw.values::<T>(n, 0), draw.maybe(n, 10), draw.maybe::<T>(n, 20));
    let signed = |stock: &T| if draw.below(3) == 0 { stock.negated() } else { *stock };
    let stock: Option<Vec<T>> = stock.map(|stock| stock.iter().map(signed).collect());
    let mut plan = Plan {
        c,
        rows: Vec::new(),
        need,
        stock: stock.clone().unwrap_or(vec![T::default(); n]),
        terms: draw.terms(n, 3),
        leftover: draw.below(3) == 0,
    };
    let count = if draw.below(4) == 0 { draw.bits(6) >> draw.below(40) } else { draw.bits(1) % 30 };
    let step = plan.least(plan.value(draw.below(n), count.into()).min(T::END.into()));
    for _ in 0..1 + draw.below(3) {
        let a = draw.values::<T>(n, 10);
        let b = match draw.below(8) {
            0 if T::ULPS > 0 => T::at(T::END),
            _ => draw.near(&cost(&a, &step.clone().unwrap_or(vec![9; n]))),
        };
        plan.rows.push((a, b));
    }

    let (a, b): (Vec<Vec<T>>, Vec<T>) = plan.rows.iter().cloned().unzip();
    let (options, mut x) = (tune(plan.terms.options().spend_leftover(plan.leftover)), vec![-7; n]);
    let (need, stock) = (plan.need.as_deref(), stock.as_deref());
    let seen = bottleneck::plan(&plan.c, &a.concat(), &b, need, stock, options, &mut x);
    assert!(seen.is_ok() || x == vec![-7; n], "{plan:?}");
    let figures =
        |each: &bottleneck::Solution<T>| (each.objective, each.spent, each.next_budget, each.index);
    let seen = seen.map(|all| (x, all.iter().map(figures).collect()));
    match (plan.solve(), &seen) {
        (Some(expected), _) => assert_eq!(seen, expected, "{plan:?}"),
        // Too many units to follow: at least the figures are right, and nothing more fits.
        (None, Ok((x, _))) => {
            let x: Vec<u128> = x.iter().map(|&count| count as u128).collect();
            assert_eq!((plan.taker(&x), &plan.answer(&x)), (None, &seen), "{plan:?}");
        }
        (None, Err(error)) => assert_eq!(*error, Error::Overflow, "{plan:?}"),
    }
}

impl<T: Plain> Plan<T> {
    fn value(&self, i: usize, count: u128) -> u128 {
        let (zero, stock) = (T::default(), self.stock[i]);
        let Some(need) = &self.need else { return self.c[i].line(stock, count) };
        let (on_hand, debt) = if stock > zero { (stock, zero) } else { (zero, stock.negated()) };
        let limit = self.terms.limit::<T>(self.c[i].line(on_hand, count));
        match need[i].place() {
            0 => u128::MAX,
            _ => least(if T::ULPS > 0 { 1 << 64 } else { 1 << 127 }, |kits| {
                need[i].line(debt, kits) > limit
            })
            .saturating_sub(1),
        }
    }

    fn reaches(&self, i: usize, count: u128, level: u128) -> bool {
        let (zero, stock) = (T::default(), self.stock[i]);
        let Some(need) = &self.need else { return self.value(i, count) >= level };
        let (on_hand, debt) = if stock > zero { (stock, zero) } else { (zero, stock.negated()) };
        let limit = self.terms.limit::<T>(self.c[i].line(on_hand, count));
        level == 0 || need[i].place() == 0 || need[i].line(debt, level) <= limit
    }

    fn least(&self, level: u128) -> Option<Vec<u128>> {
        let count = |i: usize| {
            let units = least(T::BEYOND, |count| self.reaches(i, count, level.min(self.top())));
            Some(units.max(self.terms.lower[i] as u128)).filter(|&count| count <= self.terms.cap(i))
        };
        (0..self.c.len()).map(count).collect()
    }

    fn top(&self) -> u128 {
        if self.need.is_some() { T::MOST_UNITS as u128 + 1 } else { T::END.into() }
    }

    fn ulps(&self) -> u128 {
        if self.need.is_some() { 0 } else { self.terms.ulps::<T>() }
    }

    fn fits(&self, x: &[u128]) -> bool {
        self.rows.iter().all(|(a, b)| self.terms.fits(&cost(a, x), *b))
    }

    /// Who gets the next unit of the leftover.
    fn taker(&self, x: &[u128]) -> Option<usize> {
        let takes = |&i: &usize| {
            let mut more = x.to_vec();
            more[i] += 1;
            self.rows.iter().any(|(a, b)| a[i].place() > 0 && b.place() < T::END)
                && self.need.as_ref().is_none_or(|need| need[i].place() > 0)
                && x[i] < self.terms.cap(i)
                && self.fits(&more)
        };
        (0..x.len())
            .filter(takes)
            .min_by_key(|&i| (self.value(i, x[i]), Reverse(self.rows[0].0[i].place())))
    }

    /// `None` if the leftover buys too many units.
    fn solve(&self) -> Option<Answer<T>> {
        let fails = |level| !self.least(level).is_some_and(|x| self.fits(&x));
        let mut x = match least(self.top() + 1, fails) {
            0 => return Some(Err(Error::Infeasible { index: None })),
            level if level > self.top() => return Some(Err(Error::Overflow)),
            level => self.least((level - 1).saturating_sub(self.ulps())).expect("it is lower"),
        };
        for _ in 0..60 {
            let Some(i) = self.taker(&x).filter(|_| self.leftover) else {
                return Some(self.answer(&x));
            };
            x[i] += 1;
        }
        None
    }

    fn answer(&self, x: &[u128]) -> Answer<T> {
        let (level, index) =
            (0..x.len()).map(|i| (self.value(i, x[i]), i)).min().expect("there are items");
        if level >= self.top() || x.iter().any(|&count| count > T::MOST_UNITS as u128) {
            return Err(Error::Overflow);
        }
        let objective = if self.need.is_some() { T::of_kits(level) } else { T::at(level as u64) };
        let better = self.least(level + self.ulps() + 1).filter(|x| !x.contains(&T::BEYOND));
        let figures = |(a, b): &(Vec<T>, T)| {
            let reported = |x: &[u128]| self.terms.reported(&cost(a, x), *b);
            (objective, reported(x).expect("it fits"), better.as_deref().and_then(reported), index)
        };
        Ok((x.iter().map(|&count| count as i64).collect(), self.rows.iter().map(figures).collect()))
    }
}
