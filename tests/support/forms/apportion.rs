//! `apportion` a seat at a time, with claims as fractions.

use std::cmp::Reverse;

use bottleneck::{Error, Method};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::Tune;
use super::draw::{Draw, Plain, Terms};
use super::split::marks;

/// Whether the divisor is 0, and the square of the strength.
type Claim = (bool, BigRational);

/// x, the ties, and who is next.
type Outcome = (Vec<i64>, Vec<i8>, Option<usize>);

#[derive(Debug)]
struct House<T> {
    weight: Vec<T>,
    method: Method,
    terms: Terms,
}

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let n = draw.size().min(12);
    let methods = [Method::Adams, Method::Dean, Method::Hill, Method::Webster, Method::DHondt];
    let house = House::<T> {
        weight: draw.values(n, 10),
        method: methods[draw.below(5)],
        terms: draw.terms(n, 3),
    };
    let call = |seats| {
        let (mut x, mut tied, options) = (vec![-7; n], vec![7; n], tune(house.terms.options()));
        let seen = bottleneck::apportion(
            &house.weight,
            seats,
            house.method,
            options,
            &mut x,
            Some(&mut tied),
        );
        assert!(seen.is_ok() || (x == vec![-7; n] && tied == vec![7; n]), "{house:?}");
        seen.map(|divisors| (x, tied, divisors.index))
    };
    // A large house is filled from a point below the answer for a smaller one, which is checked.
    let skipped =
        if draw.below(4) == 0 { (draw.bits(6) >> (2 + draw.below(40))) as i64 } else { 0 };
    let (mut start, mut seats) = (house.terms.lower.clone(), draw.below(30) as i64);
    if let Ok((x, ..)) = call(skipped) {
        start = (0..n).map(|i| (x[i] - 2).max(start[i])).collect();
        seats += skipped;
    }
    assert_eq!(call(seats), house.fill(start, seats), "{house:?}, {seats} seats");
}

impl<T: Plain> House<T> {
    fn claim(&self, i: usize, held: i64) -> Claim {
        let k = BigInt::from(held);
        let (above, below): (BigInt, BigInt) = match self.method {
            Method::Adams => (&k * &k, 1.into()),
            Method::Dean => ((&k * (&k + 1u8) * 2u8).pow(2), (&k * 2u8 + 1u8).pow(2)),
            Method::Hill => (&k * (&k + 1), 1.into()),
            Method::Webster => ((&k * 2u8 + 1u8).pow(2), 4.into()),
            Method::DHondt => ((&k + 1u8).pow(2), 1.into()),
        };
        let (is_first, square) = (above == 0.into(), T::numerator(self.weight[i].place()).pow(2));
        (is_first, BigRational::new_raw(square * below, above.max(1.into())))
    }

    fn ties(&self, one: &Claim, other: &Claim) -> bool {
        let (whole, part) =
            (BigInt::from(1u64 << 52), BigInt::from((1 << 52) - self.terms.ulps::<T>()));
        let (low, high) = ((&one.1).min(&other.1), (&one.1).max(&other.1));
        one.0 == other.0
            && low.numer() * high.denom() * whole.pow(2) >= high.numer() * low.denom() * part.pow(2)
    }

    fn has_room(&self, i: usize, x: &[i64]) -> bool {
        self.weight[i].place() > 0 && x[i] < self.terms.upper[i]
    }

    fn strongest(&self, x: &[i64]) -> Option<(Reverse<Claim>, usize)> {
        (0..x.len())
            .filter(|&i| self.has_room(i, x))
            .map(|i| (Reverse(self.claim(i, x[i])), i))
            .min()
    }

    fn fill(&self, mut x: Vec<i64>, seats: i64) -> Result<Outcome, Error> {
        let (n, infeasible, mut cut) = (x.len(), Error::Infeasible { index: None }, None);
        for _ in 0..usize::try_from(seats - x.iter().sum::<i64>()).map_err(|_| infeasible)? {
            let (Reverse(claim), i) = self.strongest(&x).ok_or(infeasible)?;
            x[i] += 1;
            cut = Some(claim);
        }
        let mut tie = Vec::new();
        if let Some(cut) = cut {
            let holds = |i: usize, x: &[i64]| x[i] > self.terms.lower[i];
            assert!((0..n).all(|i| !holds(i, &x) || self.claim(i, x[i] - 1) >= cut), "a bad start");
            let mut open = 0;
            for i in 0..n {
                if holds(i, &x) && self.ties(&self.claim(i, x[i] - 1), &cut) {
                    (x[i], open) = (x[i] - 1, open + 1);
                }
            }
            for i in 0..n {
                if self.has_room(i, &x) && self.ties(&self.claim(i, x[i]), &cut) {
                    tie.push((i, tie.len() < open));
                    x[i] += i64::from(tie.len() <= open);
                }
            }
        }
        let next = self.strongest(&x).and_then(|(Reverse(claim), _)| {
            (0..n).find(|&i| self.has_room(i, &x) && self.ties(&self.claim(i, x[i]), &claim))
        });
        Ok((x, marks(n, &tie), next))
    }
}
