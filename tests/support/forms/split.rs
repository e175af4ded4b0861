//! `split` by bisection on the time.

use std::collections::BTreeMap;

use bottleneck::Error;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::Tune;
use super::draw::{Draw, Plain, Terms, UNWRITTEN, cost};
use super::reference::least_near;

#[derive(Clone, Debug)]
pub struct Split<T> {
    pub c: Vec<T>,
    pub a: Option<Vec<T>>,
    pub setup: Option<Vec<T>>,
    pub b: T,
    pub terms: Terms,
}

/// x, the ties, the finish, the work, the work sooner and the index.
pub type Outcome<T> = (Vec<i64>, Vec<i8>, T, T, T, Option<usize>);

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let n = draw.size().min(20);
    let (c, a, setup) = (draw.values::<T>(n, 0), draw.maybe(n, 10), draw.maybe(n, 30));
    let mut split = Split { c, a, setup, b: T::default(), terms: draw.terms(n, 3) };
    let count = if draw.below(4) == 0 { draw.bits(6) >> draw.below(40) } else { draw.bits(1) % 12 };
    let mut done = split.done_by(split.end(draw.below(n), count.into()));
    done[0] = (&done[0] - draw.below(3)).max(BigInt::zero());
    split.b = draw.near(&cost(&split.works(), &done));
    assert_eq!(split.call(tune), split.solve_near(T::default()), "{split:?}");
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
    pub fn call(&self, tune: Tune) -> Result<Outcome<T>, Error> {
        let unwritten = (vec![UNWRITTEN; self.c.len()], vec![7; self.c.len()]);
        let ((mut x, mut tied), options) = (unwritten.clone(), tune(self.terms.options()));
        let (a, setup) = (self.a.as_deref(), self.setup.as_deref());
        let seen = bottleneck::split(&self.c, a, setup, self.b, options, &mut x, Some(&mut tied));
        assert!(seen.is_ok() || (&x, &tied) == (&unwritten.0, &unwritten.1), "written: {self:?}");
        seen.map(|s| (x, tied, s.finish, s.work, s.work_sooner, s.index))
    }

    pub fn works(&self) -> Vec<T> {
        self.a.clone().unwrap_or(vec![T::of_kits(1); self.c.len()])
    }

    fn setup(&self, i: usize) -> T {
        self.setup.as_ref().map_or(T::default(), |setup| setup[i])
    }

    fn end(&self, i: usize, count: u128) -> u128 {
        if count == 0 { 0 } else { self.c[i].line(self.setup(i), count) }
    }

    pub fn done_by(&self, time: u128) -> Vec<BigInt> {
        let too_late = BigInt::from(time.min((T::END - 1).into()) + 1);
        let mut known = BTreeMap::new();
        let count = |(i, work): (usize, &T)| {
            let (c, setup) = (self.c[i], self.setup(i));
            let able = known.entry((c.place(), setup.place()));
            let able: &BigInt = able.or_insert_with(|| c.count_over(setup, &too_late) - 1);
            let able = if work.place() == 0 { BigInt::zero() } else { able.clone() };
            let able = able.max(self.terms.lower[i].into());
            if self.terms.upper[i] == i64::MAX {
                able
            } else {
                able.min(self.terms.upper[i].into())
            }
        };
        self.works().iter().enumerate().map(count).collect()
    }

    fn missing(&self, x: &[BigInt]) -> BigInt {
        T::numerator(self.b.place().saturating_sub(self.terms.ulps::<T>() as u64))
            - cost(&self.works(), x)
    }

    fn covers(&self, x: &[BigInt]) -> bool {
        self.missing(x) <= 0.into()
    }

    fn work(&self, x: &[BigInt]) -> Result<T, Error> {
        let work = cost(&self.works(), x);
        let place = T::nearest_place(&work)
            .to_u64()
            .filter(|&place| place < T::END)
            .ok_or(Error::Overflow)?;
        let place = place - u64::from(self.terms.strict && T::numerator(place) > work);
        Ok(T::at(if self.covers(x) { place.max(self.b.place()) } else { place }))
    }

    /// A good guess at the `finish` only saves time.
    pub fn solve_near(&self, finish: T) -> Result<Outcome<T>, Error> {
        let (n, ulps, works) = (self.c.len(), self.terms.ulps::<T>(), self.works());
        let (mut x, mut tie) = (self.done_by(0), Vec::new());
        if !self.covers(&x) {
            let covers_by = |time| self.covers(&self.done_by(time));
            let time = least_near(finish.place().into(), T::END.into(), covers_by);
            if time == T::END.into() {
                let caps: Vec<BigInt> = (0..n).map(|i| self.terms.cap(i).into()).collect();
                let has_free =
                    (0..n).any(|i| self.terms.upper[i] == i64::MAX && works[i].place() > 0);
                return Err(if has_free || self.covers(&caps) {
                    Error::Overflow
                } else {
                    Error::Infeasible { index: None }
                });
            }
            x = self.done_by(time.saturating_sub(ulps + 1));
            let mut missing = self.missing(&x);
            for (i, most) in self.done_by(time + ulps).into_iter().enumerate() {
                if most > x[i] {
                    let each = T::numerator(works[i].place());
                    let units = ((&missing + &each - 1u8) / &each).clamp(0.into(), most - &x[i]);
                    tie.push((i, !units.is_zero()));
                    missing -= each * &units;
                    x[i] += units;
                }
            }
        }
        let fitted = |count: &BigInt| count.to_i64().filter(|&count| count <= T::MOST_UNITS);
        let counts: Vec<i64> =
            x.iter().map(fitted).collect::<Option<_>>().ok_or(Error::Overflow)?;
        let end = |i: usize| self.end(i, counts[i] as u128);
        let finish = (0..n).map(end).max().expect("there are items");
        if finish >= T::END.into() {
            return Err(Error::Overflow);
        }
        let forced = (0..n).any(|i| self.end(i, self.terms.lower[i] as u128) + ulps >= finish);
        let work = self.work(&x)?;
        let sooner =
            if forced { T::default() } else { self.work(&self.done_by(finish - ulps - 1))? };
        let index = (0..n).find(|&i| counts[i] > 0 && end(i) == finish);
        Ok((counts, marks(n, &tie), T::at(finish as u64), work, sooner, index))
    }
}
