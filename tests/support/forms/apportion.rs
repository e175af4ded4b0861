//! `apportion` and `apportion_batch` a seat at a time, with claims as fractions.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bottleneck::{Error, Method, Rows, Rule};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::Tune;
use super::draw::{Draw, Plain, Terms, UNWRITTEN};
use super::split::marks;

/// Whether the divisor is 0, and the square of the strength; or a remainder.
type Claim = (bool, BigRational);

/// x, the ties, and who is next.
pub type Outcome = (Vec<i64>, Vec<i8>, Option<usize>);

pub const METHODS: [Method; 5] =
    [Method::Adams, Method::Dean, Method::Hill, Method::Webster, Method::DHondt];
const MOST_SEATS: i64 = 10i64.pow(14);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Formula {
    Divisors(Method),
    /// Webster's method with a first divisor, in millionths.
    FirstDivisor(u32),
    Hare,
    Droop,
}

/// One problem of `apportion_batch`.
#[derive(Clone, Debug)]
pub struct Poll<T> {
    pub weight: Vec<T>,
    pub seats: i64,
    pub formula: Formula,
    pub threshold: f64,
    pub terms: Terms,
}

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
    let house = House::<T> {
        weight: draw.values(n, 10),
        method: METHODS[draw.below(5)],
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
    let (weight, terms) = (draw.values::<T>(n, 10), draw.terms(n, 3));
    let seats = if is_large {
        (draw.bits(6) >> (2 + draw.below(40))) as i64
    } else {
        draw.below(30) as i64
    };
    let threshold = if draw.below(2) == 0 { near_a_share(draw, &weight) } else { 0.0 };
    let first = [1_000_000, 1_200_000, 1_400_000, 2_000_000, 1_000_001][draw.below(5)];
    let formula = [
        Formula::Hare,
        Formula::Droop,
        Formula::FirstDivisor(first),
        Formula::Divisors(Method::Hill),
    ][kind];
    let poll = Poll { weight, seats, formula, threshold, terms };
    let seen = poll.call(&[seats], tune).remove(0);
    assert_eq!(seen, poll.solve_near(&seen), "{poll:?}");
}

/// A threshold a few places from an item's own share.
pub fn near_a_share<T: Plain>(draw: &mut Draw, weight: &[T]) -> f64 {
    let total: BigRational = weight.iter().map(exact).sum();
    if total.is_zero() {
        return 0.0;
    }
    let share = exact(&weight[draw.below(weight.len())]) / total;
    let share: f64 = num_traits::ToPrimitive::to_f64(&share).unwrap();
    f64::from_bits((share.to_bits() + draw.bits(1) % 12).saturating_sub(2)).min(1.0)
}

fn exact<T: Plain>(weight: &T) -> BigRational {
    T::numerator(weight.place()).into()
}

impl<T: Plain> Poll<T> {
    /// A batch with each of these `seats` in place of its own.
    pub fn call(&self, seats: &[i64], tune: Tune) -> Vec<Result<Outcome, Error>> {
        let rule = match self.formula {
            Formula::Divisors(method) => Rule::divisors(method),
            Formula::FirstDivisor(first) => {
                Rule::divisors(Method::Webster).first_divisor(f64::from(first) / 1e6)
            }
            Formula::Hare => Rule::hare(),
            Formula::Droop => Rule::droop(),
        };
        let (n, rule) = (self.weight.len(), rule.threshold(self.threshold));
        let (mut x, mut tied) = (vec![UNWRITTEN; n * seats.len()], vec![7; n * seats.len()]);
        let (rows, options) = (Rows::shared(&self.weight), tune(self.terms.options()));
        let each =
            bottleneck::apportion_batch(n, rows, seats, rule, options, &mut x, Some(&mut tied));
        let rows = each.unwrap().into_iter().zip(x.chunks(n).zip(tied.chunks(n)));
        rows.map(|(seen, (x, tied))| {
            let is_unwritten = x == vec![UNWRITTEN; n] && tied == vec![7; n];
            assert!(seen.is_ok() || is_unwritten, "written: {self:?}");
            seen.map(|divisors| (x.to_vec(), tied.to_vec(), divisors.index))
        })
        .collect()
    }

    /// Fills the house from a little below what was `seen`, and checks that start.
    pub fn solve_near(&self, seen: &Result<Outcome, Error>) -> Result<Outcome, Error> {
        let (house, Terms { lower, upper, .. }) = (self.house(), &self.terms);
        let items = || 0..self.weight.len();
        let is_fraction =
            |&i: &usize| !(exact(&self.weight[i]) / exact(&T::of_kits(1))).is_integer();
        let most = |i: usize| if house.weight[i].place() > 0 { upper[i] } else { lower[i] };
        if let Some(index) = items().filter(|_| self.formula == Formula::Droop).find(is_fraction) {
            return Err(Error::BadWeight { index });
        }
        if self.seats > MOST_SEATS {
            return Err(Error::TooLarge);
        }
        let least: i128 = lower.iter().map(|&count| i128::from(count)).sum();
        if !(least..=items().map(|i| i128::from(most(i))).sum()).contains(&self.seats.into()) {
            return Err(Error::Infeasible { index: None });
        }
        let (x, ..) = seen.as_ref().unwrap_or_else(|error| panic!("{error:?} for {self:?}"));
        assert_eq!(x.iter().sum::<i64>(), self.seats, "{self:?}");
        house.fill(items().map(|i| (x[i] - 2).clamp(lower[i], most(i))).collect(), self.seats)
    }

    fn house(&self) -> House<T> {
        let total =
            |weight: &[T]| weight.iter().map(|weight| exact(weight).to_integer()).sum::<BigInt>();
        let (near, terms) = (BigRational::new(1.into(), (1u64 << 50).into()), self.terms.clone());
        let bar = BigRational::from_float(self.threshold).unwrap() * total(&self.weight);
        let bar = if terms.strict { bar } else { &bar - &bar * &near };
        let counted = |weight: &T| if exact(weight) < bar { T::default() } else { *weight };
        let weight: Vec<T> = self.weight.iter().map(counted).collect();
        let (total, unit) = (total(&weight), T::numerator(T::of_kits(1).place()));

        let mut house =
            House { weight, method: Method::Webster, first_divisor: None, quota: None, terms };
        match self.formula {
            Formula::Divisors(method) => house.method = method,
            Formula::FirstDivisor(first) => house.first_divisor = Some(first),
            Formula::Hare => {
                let greatest = house.weight.iter().map(exact).max().unwrap();
                let slack =
                    if house.terms.ulps::<T>() > 0 { greatest * near } else { Zero::zero() };
                house.quota = Some((BigRational::new(total, self.seats.max(1).into()), slack));
            }
            Formula::Droop => {
                let quota: BigInt = (total / &unit / (self.seats + 1) + 1) * unit;
                house.quota = Some((quota.into(), BigRational::zero()));
            }
        }
        house
    }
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
        let next =
            |i: usize, x: &[i64]| self.has_room(i, x).then(|| (self.claim(i, x[i]), Reverse(i)));
        let mut claims: BinaryHeap<_> = (0..n).filter_map(|i| next(i, &x)).collect();
        for _ in 0..usize::try_from(seats - x.iter().sum::<i64>()).map_err(|_| infeasible)? {
            let (claim, Reverse(i)) = claims.pop().ok_or(infeasible)?;
            x[i] += 1;
            claims.extend(next(i, &x));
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
