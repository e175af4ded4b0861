//! `apportion` and `apportion_batch` a seat at a time, with claims as fractions.

use std::cmp::Reverse;

use bottleneck::{Error, Method, Rows, Rule};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::Tune;
use super::draw::{Draw, Plain, Terms};
use super::split::marks;

/// Whether the divisor is 0, and the square of the strength; or a remainder.
type Claim = (bool, BigRational);

/// x, the ties, and who is next.
type Outcome = (Vec<i64>, Vec<i8>, Option<usize>);

#[derive(Debug)]
struct House<T> {
    weight: Vec<T>,
    method: Method,
    /// Webster's, in millionths.
    first_divisor: Option<u32>,
    /// With largest remainders: the quota, and how far apart claims that tie may be.
    quota: Option<(BigRational, BigRational)>,
    terms: Terms,
}

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let n = draw.size().min(12);
    let methods = [Method::Adams, Method::Dean, Method::Hill, Method::Webster, Method::DHondt];
    let house = House::<T> {
        weight: draw.values(n, 10),
        method: methods[draw.below(5)],
        first_divisor: None,
        quota: None,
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

pub fn judge_rule<T: Plain>(draw: &mut Draw, tune: Tune) {
    let (n, kind, is_large) = (draw.size().min(12), draw.below(4), draw.below(4) == 0);
    let (given, terms) = (draw.values::<T>(n, 10), draw.terms(n, 3));
    let seats = if is_large {
        (draw.bits(6) >> (2 + draw.below(40))) as i64
    } else {
        draw.below(30) as i64
    };
    let exact = |weight: &T| BigRational::from(T::numerator(weight.place()));
    let (total, unit): (BigRational, _) = (given.iter().map(exact).sum(), exact(&T::of_kits(1)));
    // Mostly a few places from an item's own share.
    let mut threshold = 0.0;
    if draw.below(2) == 0 && !total.is_zero() {
        let share: f64 =
            num_traits::ToPrimitive::to_f64(&(exact(&given[draw.below(n)]) / &total)).unwrap();
        threshold =
            f64::from_bits((share.to_bits() + draw.bits(1) % 12).saturating_sub(2)).min(1.0);
    }
    let near = BigRational::new(1.into(), (1u64 << 50).into());
    let bar = BigRational::from_float(threshold).unwrap() * total;
    let bar = if terms.strict { bar } else { &bar - &bar * &near };
    let weight: Vec<T> = given
        .iter()
        .map(|weight| if exact(weight) < bar { T::default() } else { *weight })
        .collect();
    let (total, greatest): (BigRational, _) =
        (weight.iter().map(exact).sum(), weight.iter().map(exact).max().unwrap());

    let first = [1_000_000, 1_200_000, 1_400_000, 2_000_000, 1_000_001][draw.below(5)];
    let mut house =
        House { weight, method: Method::Webster, first_divisor: None, quota: None, terms };
    let rule = match kind {
        0 => {
            let slack =
                if house.terms.ulps::<T>() > 0 { greatest * near } else { BigRational::zero() };
            house.quota = Some((total / BigInt::from(seats.max(1)), slack));
            Rule::hare()
        }
        1 => {
            let quota = (total / &unit / BigInt::from(seats + 1)).floor() * &unit + &unit;
            house.quota = Some((quota, BigRational::zero()));
            Rule::droop()
        }
        2 => {
            house.first_divisor = Some(first);
            Rule::divisors(Method::Webster).first_divisor(f64::from(first) / 1e6)
        }
        _ => {
            house.method = Method::Hill;
            Rule::divisors(Method::Hill)
        }
    };

    let (mut x, mut tied, options) = (vec![-7; n], vec![7; n], tune(house.terms.options()));
    let seen = bottleneck::apportion_batch(
        n,
        Rows::shared(&given),
        &[seats],
        rule.threshold(threshold),
        options,
        &mut x,
        Some(&mut tied),
    );
    let seen = seen.unwrap()[0].map(|divisors| (x.clone(), tied, divisors.index));
    assert!(seen.is_ok() || x == vec![-7; n], "{house:?}");
    let fraction =
        given.iter().position(|weight| kind == 1 && !(exact(weight) / &unit).is_integer());
    let room: u128 = (0..n).map(|i| if house.weight[i].place() > 0 { house.terms.upper[i] } else { house.terms.lower[i] } as u128).sum();
    let expected = match fraction {
        Some(index) => Err(Error::BadWeight { index }),
        None if room < seats as u128 => Err(Error::Infeasible { index: None }),
        // `fill` checks the start.
        None => house.fill((0..n).map(|i| (x[i] - 2).max(house.terms.lower[i])).collect(), seats),
    };
    assert_eq!(seen, expected, "{given:?}, {rule:?}, {threshold:?}, {house:?}, {seats} seats");
}

impl<T: Plain> House<T> {
    fn claim(&self, i: usize, held: i64) -> Claim {
        let k = BigInt::from(held);
        if let Some((quota, _)) = &self.quota {
            return (false, -quota * k + T::numerator(self.weight[i].place()));
        }
        let (above, below): (BigInt, BigInt) = match self.method {
            Method::Adams => (&k * &k, 1.into()),
            Method::Dean => ((&k * (&k + 1u8) * 2u8).pow(2), (&k * 2u8 + 1u8).pow(2)),
            Method::Hill => (&k * (&k + 1), 1.into()),
            Method::Webster if held == 0 && self.first_divisor.is_some() => {
                (BigInt::from(self.first_divisor.unwrap()).pow(2), BigInt::from(2_000_000).pow(2))
            }
            Method::Webster => ((&k * 2u8 + 1u8).pow(2), 4.into()),
            Method::DHondt => ((&k + 1u8).pow(2), 1.into()),
        };
        let (is_first, square) = (above == 0.into(), T::numerator(self.weight[i].place()).pow(2));
        (is_first, BigRational::new_raw(square * below, above.max(1.into())))
    }

    fn ties(&self, one: &Claim, other: &Claim) -> bool {
        if let Some((_, slack)) = &self.quota {
            return (&one.1 - &other.1).abs() <= *slack;
        }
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
