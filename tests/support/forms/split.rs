//! `split` by bisection on the time.

use bottleneck::Error;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::Tune;
use super::draw::{Draw, Plain, Terms, cost, least};

#[derive(Debug)]
struct Split<T> {
    c: Vec<T>,
    a: Vec<T>,
    setup: Vec<T>,
    b: T,
    terms: Terms,
}

/// x, the ties, the finish, the work, the work sooner and the index.
type Outcome<T> = (Vec<i64>, Vec<i8>, T, T, T, Option<usize>);

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let n = draw.size().min(20);
    let (c, a, setup) = (draw.values::<T>(n, 0), draw.maybe(n, 10), draw.maybe(n, 30));
    let mut split = Split {
        c,
        a: a.clone().unwrap_or(vec![T::of_kits(1); n]),
        setup: setup.clone().unwrap_or(vec![T::default(); n]),
        b: T::default(),
        terms: draw.terms(n, 3),
    };
    let count = if draw.below(4) == 0 { draw.bits(6) >> draw.below(40) } else { draw.bits(1) % 12 };
    let mut done = split.done_by(split.end(draw.below(n), count.into()));
    done[0] = done[0].saturating_sub(draw.below(3) as u128);
    split.b = draw.near(&cost(&split.a, &done));

    let (mut x, mut tied, options) = (vec![-7; n], vec![7; n], tune(split.terms.options()));
    let (a, setup) = (a.as_deref(), setup.as_deref());
    let seen = bottleneck::split(&split.c, a, setup, split.b, options, &mut x, Some(&mut tied));
    assert!(seen.is_ok() || (x == vec![-7; n] && tied == vec![7; n]), "{split:?}");
    let seen = seen.map(|s| (x, tied, s.finish, s.work, s.work_sooner, s.index));
    assert_eq!(seen, split.solve(), "{split:?}");
}

/// The marks of a last tie, from who won and who lost it.
pub fn marks(n: usize, tie: &[(usize, bool)]) -> Vec<i8> {
    let mut marks = vec![0; n];
    for &(i, won) in tie.iter().filter(|_| tie.iter().any(|&(_, won)| !won)) {
        marks[i] = if won { 1 } else { -1 };
    }
    marks
}

impl<T: Plain> Split<T> {
    fn end(&self, i: usize, count: u128) -> u128 {
        if count == 0 { 0 } else { self.c[i].line(self.setup[i], count) }
    }

    fn done_by(&self, time: u128) -> Vec<u128> {
        let count = |i: usize| {
            let able =
                least(1 << 66, |count| self.end(i, count + 1) > time.min((T::END - 1).into()));
            let able = if self.a[i].place() == 0 { 0 } else { able };
            able.clamp(self.terms.lower[i] as u128, self.terms.cap(i))
        };
        (0..self.c.len()).map(count).collect()
    }

    fn missing(&self, x: &[u128]) -> BigInt {
        T::numerator(self.b.place().saturating_sub(self.terms.ulps::<T>() as u64))
            - cost(&self.a, x)
    }

    fn covers(&self, x: &[u128]) -> bool {
        self.missing(x) <= 0.into()
    }

    fn work(&self, x: &[u128]) -> Result<T, Error> {
        let work = cost(&self.a, x);
        let place = T::nearest_place(&work)
            .to_u64()
            .filter(|&place| place < T::END)
            .ok_or(Error::Overflow)?;
        let place = place - u64::from(self.terms.strict && T::numerator(place) > work);
        Ok(T::at(if self.covers(x) { place.max(self.b.place()) } else { place }))
    }

    fn solve(&self) -> Result<Outcome<T>, Error> {
        let (n, ulps) = (self.c.len(), self.terms.ulps::<T>());
        let (mut x, mut tie) = (self.done_by(0), Vec::new());
        if !self.covers(&x) {
            let time = least(T::END.into(), |time| self.covers(&self.done_by(time)));
            if time == T::END.into() {
                let caps: Vec<u128> = (0..n).map(|i| self.terms.cap(i)).collect();
                let has_free = (0..n).any(|i| caps[i] == u128::MAX && self.a[i].place() > 0);
                return Err(if has_free || self.covers(&caps) {
                    Error::Overflow
                } else {
                    Error::Infeasible { index: None }
                });
            }
            x = self.done_by(time.saturating_sub(ulps + 1));
            for (i, most) in self.done_by(time + ulps).into_iter().enumerate() {
                if most > x[i] {
                    let (missing, each) = (self.missing(&x), T::numerator(self.a[i].place()));
                    let units = least(most - x[i], |units| &each * units >= missing);
                    x[i] += units;
                    tie.push((i, units > 0));
                }
            }
        }
        let finish = (0..n).map(|i| self.end(i, x[i])).max().expect("there are items");
        if finish >= T::END.into() || x.iter().any(|&count| count > T::MOST_UNITS as u128) {
            return Err(Error::Overflow);
        }
        let forced = (0..n).any(|i| self.end(i, self.terms.lower[i] as u128) + ulps >= finish);
        let work = self.work(&x)?;
        let sooner =
            if forced { T::default() } else { self.work(&self.done_by(finish - ulps - 1))? };
        let index = (0..n).find(|&i| x[i] > 0 && self.end(i, x[i]) == finish);
        let x = x.iter().map(|&count| count as i64).collect();
        Ok((x, marks(n, &tie), T::at(finish as u64), work, sooner, index))
    }
}
