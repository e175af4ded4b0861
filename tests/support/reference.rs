//! The problem's definitions in big rationals, written for trust and not for speed. It shares no
//! arithmetic with the library.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Debug;

use bottleneck::{Error, Number, Role, Verdict};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// A number type. *Places* number its non-negative values in order, from 0 up to `END`.
pub trait Exact: Number + Debug + PartialOrd + Default + Copy {
    const END: u64;
    const ULPS: u64;
    const MOST_UNITS: i64;

    fn place(self) -> u64;
    fn at(place: u64) -> Self;
    /// The numerator over a denominator that all values of the type share.
    fn numerator(place: u64) -> BigInt;
    /// The place nearest to a numerator; a double's stops at `END`.
    fn nearest_place(numerator: &BigInt) -> BigInt;
    /// The least count whose rounded product with `self` has at least this place.
    fn count_for(self, place: &BigInt) -> BigInt;
}

impl Exact for i64 {
    const END: u64 = 1 << 63;
    const ULPS: u64 = 0;
    const MOST_UNITS: i64 = i64::MAX;

    fn place(self) -> u64 {
        self as u64
    }

    fn at(place: u64) -> Self {
        place as i64
    }

    fn numerator(place: u64) -> BigInt {
        place.into()
    }

    fn nearest_place(numerator: &BigInt) -> BigInt {
        numerator.clone()
    }

    fn count_for(self, place: &BigInt) -> BigInt {
        BigRational::new_raw(place.clone(), self.into()).ceil().to_integer()
    }
}

impl Exact for f64 {
    const END: u64 = f64::INFINITY.to_bits();
    const ULPS: u64 = 4;
    const MOST_UNITS: i64 = 10i64.pow(14);

    fn place(self) -> u64 {
        self.abs().to_bits()
    }

    fn at(place: u64) -> Self {
        f64::from_bits(place)
    }

    fn numerator(place: u64) -> BigInt {
        match (place >> 52, place % (1 << 52)) {
            (0, fraction) => fraction.into(),
            (exponent, fraction) => BigInt::from(fraction + (1 << 52)) << (exponent - 1),
        }
    }

    fn nearest_place(numerator: &BigInt) -> BigInt {
        let rational = BigRational::new_raw(numerator.clone(), BigInt::one() << 1074);
        rational.to_f64().expect("not a NaN").place().into()
    }

    fn count_for(self, place: &BigInt) -> BigInt {
        let place = place.to_u64().expect("a double's place").min(Self::END);
        if place == 0 {
            return BigInt::zero();
        }
        // Products round up to this place from half way below it; a tie goes to an even place.
        let twice_half_way = Self::numerator(place - 1) + Self::numerator(place);
        let least_twice_product = twice_half_way + place % 2;
        BigRational::new_raw(least_twice_product, Self::numerator(self.place()) * 2)
            .ceil()
            .to_integer()
    }
}

/// The objective, spent, next budget and limiting item.
pub type Figures<T> = (T, T, Option<T>, usize);

/// A point, and its figures for each budget.
pub type Answer<T> = Result<(Vec<i64>, Vec<Figures<T>>), Error>;

/// A valid problem.
#[derive(Clone, Debug, Default)]
pub struct Case<T> {
    pub c: Vec<T>,
    /// A row for each budget.
    pub a: Vec<Vec<T>>,
    pub b: Vec<T>,
    pub lower: Option<Vec<i64>>,
    pub upper: Option<Vec<i64>>,
    pub strict: bool,
    /// The need and the stock of kits.
    pub recipe: Option<(Vec<i64>, Vec<i64>)>,
}

pub fn big(x: &[i64]) -> Vec<BigInt> {
    x.iter().map(|&count| count.into()).collect()
}

impl<T: Exact> Case<T> {
    pub fn solve(&self) -> Answer<T> {
        let affordable = |level: u64| self.least(&level.into()).is_ok_and(|x| self.fits(&x));
        if !affordable(0) {
            return Err(Error::Infeasible { index: None });
        }
        if affordable(T::END) {
            return Err(Error::Overflow);
        }
        let best = (0..63).rev().fold(0u64, |best, bit| {
            let higher = best | 1 << bit;
            if higher < T::END && affordable(higher) { higher } else { best }
        });
        self.answer(&self.least(&best.saturating_sub(self.ulps()).into())?, true)
    }

    /// `b[0]` is the target.
    pub fn min_budget(&self) -> Answer<T> {
        self.answer(&self.least(&self.b[0].place().saturating_sub(self.ulps()).into())?, false)
    }

    /// One unit at a time; `None` if that takes more than `patience` units.
    pub fn spend_leftover(&self, patience: usize) -> Option<Answer<T>> {
        let mut x = match self.solve() {
            Ok((x, _)) => big(&x),
            refusal => return Some(refusal),
        };
        let price = |i: usize| T::numerator(self.a[0][i].place());
        let mut left = self.limit(0) - self.cost(0, &x);
        for _ in 0..=patience {
            let open = |&i: &usize| {
                price(i).is_positive() && price(i) <= left && !self.exceeds(i, &(&x[i] + 1))
            };
            let Some(i) =
                (0..x.len()).filter(open).min_by_key(|&i| (self.value(i, &x[i]), -price(i)))
            else {
                return Some(self.answer(&x, true));
            };
            x[i] += 1;
            left -= price(i);
        }
        None
    }

    pub fn check(&self, point: &[i64]) -> (Verdict, Figures<T>, Vec<Role>) {
        let x: Vec<BigInt> = point.iter().map(|&count| count.max(0).into()).collect();
        if T::ULPS > 0 && self.objective(&x).0 == T::END.into() && self.fits(&x) {
            // Values that all overflow compare as they do with 200 off each exponent.
            let c = self.c.iter().map(|rate| T::at(rate.place() - (200 << 52))).collect();
            let (verdict, figures, roles) = Case { c, ..self.clone() }.check(point);
            return (verdict, (T::at(T::END - 1), figures.1, figures.2, figures.3), roles);
        }
        let outside = |&i: &usize| point[i] < self.lower(i) || self.exceeds(i, &x[i]);
        let verdict = match (0..x.len()).find(outside) {
            Some(index) => Verdict::OutOfBounds { index },
            None if !self.fits(&x) => Verdict::OverBudget,
            None if self.better(&x).is_some_and(|better| self.fits(&better)) => Verdict::NotOptimal,
            None => Verdict::Optimal,
        };
        let objective = self.objective(&x).0;
        let mut level = &objective + self.ulps();
        if T::ULPS > 0 && objective < T::END.into() {
            level = level.min((T::END - 1).into());
        }
        let role = |i: usize| match () {
            () if self.value(i, &x[i]) <= level => Role::Limiting,
            () if self.value(i, &(&x[i] - 1)) <= level => Role::Needed,
            () => Role::Spare,
        };
        let (objective, spent, next, index) = self.figures(0, &x, true);
        let largest = T::at(T::END - 1);
        let figures = (objective.unwrap_or(largest), spent.unwrap_or(largest), next, index);
        (verdict, figures, (0..x.len()).map(role).collect())
    }

    /// The best objective with `b[0]` spent exactly, for integers. It stops at `u64::MAX`.
    pub fn equality(&self) -> Option<u64> {
        // Dijkstra's method finds the least payable amount for each remainder by the least price.
        let prices: Vec<u128> = self.a[0].iter().map(|price| price.place().into()).collect();
        let cheapest = prices.iter().min().expect("there are items");
        let (mut least, mut queue) = (HashMap::new(), BTreeSet::from([0]));
        while let Some(amount) = queue.pop_first() {
            if *least.entry(amount % cheapest).or_insert(amount) == amount {
                queue.extend(prices.iter().map(|price| amount + price));
            }
        }
        let payable =
            |rest: u128| least.get(&(rest % cheapest)).is_some_and(|&first| first <= rest);
        let reachable = |level: u64| {
            let x = self.least(&level.into()).expect("no upper bounds");
            (self.b[0].place() - self.cost(0, &x)).to_u128().is_some_and(payable)
        };
        let higher =
            |best: u64, bit: u32| if reachable(best | 1 << bit) { best | 1 << bit } else { best };
        reachable(0).then(|| (0..64).rev().fold(0, higher))
    }

    /// The place of the least value, and the first item that has it.
    pub fn objective(&self, x: &[BigInt]) -> (BigInt, usize) {
        (0..x.len()).map(|i| (self.value(i, &x[i]), i)).min().expect("there are items")
    }

    pub fn cost(&self, budget: usize, x: &[BigInt]) -> BigInt {
        self.a[budget].iter().zip(x).map(|(price, count)| T::numerator(price.place()) * count).sum()
    }

    pub fn least(&self, level: &BigInt) -> Result<Vec<BigInt>, Error> {
        let count = |i: usize| {
            let wanted = match &self.recipe {
                None => level.clone(),
                Some((need, stock)) => level * need[i] - stock[i],
            };
            let count = self.c[i].count_for(&wanted).max(self.lower(i).into());
            if self.exceeds(i, &count) {
                Err(Error::Infeasible { index: Some(i) })
            } else {
                Ok(count)
            }
        };
        (0..self.c.len()).map(count).collect()
    }

    fn ulps(&self) -> u64 {
        if self.strict { 0 } else { T::ULPS }
    }

    fn lower(&self, i: usize) -> i64 {
        self.lower.as_ref().map_or(0, |lower| lower[i])
    }

    fn exceeds(&self, i: usize, count: &BigInt) -> bool {
        self.upper.as_ref().is_some_and(|upper| upper[i] != i64::MAX && *count > upper[i].into())
    }

    fn value(&self, i: usize, count: &BigInt) -> BigInt {
        let product = T::nearest_place(&(T::numerator(self.c[i].place()) * count));
        match &self.recipe {
            None => product,
            Some((need, _)) if need[i] == 0 => BigInt::one() << 200,
            Some((need, stock)) => (product + stock[i]) / need[i],
        }
    }

    fn limit(&self, budget: usize) -> BigInt {
        match self.b[budget].place() {
            0 => BigInt::zero(),
            place => T::numerator((place + self.ulps()).min(T::END - 1)),
        }
    }

    pub fn fits(&self, x: &[BigInt]) -> bool {
        (0..self.b.len()).all(|budget| self.cost(budget, x) <= self.limit(budget))
    }

    fn better(&self, x: &[BigInt]) -> Option<Vec<BigInt>> {
        self.least(&(self.objective(x).0 + self.ulps() + 1)).ok()
    }

    fn of_place(place: &BigInt) -> Option<T> {
        place.to_u64().filter(|&place| place < T::END).map(T::at)
    }

    fn figures(
        &self,
        budget: usize,
        x: &[BigInt],
        capped: bool,
    ) -> (Option<T>, Option<T>, Option<T>, usize) {
        let report = |x: &[BigInt]| {
            let cost = self.cost(budget, x);
            let mut place = T::nearest_place(&cost);
            if self.strict && T::numerator(Self::of_place(&place)?.place()) < cost {
                place += 1;
            }
            if capped && cost <= self.limit(budget) {
                place = place.min(self.b[budget].place().into());
            }
            Self::of_place(&place)
        };
        let (objective, index) = self.objective(x);
        (Self::of_place(&objective), report(x), self.better(x).and_then(|x| report(&x)), index)
    }

    pub fn answer(&self, x: &[BigInt], capped: bool) -> Answer<T> {
        let count = |count: &BigInt| count.to_i64().filter(|&count| count <= T::MOST_UNITS);
        let counts = x.iter().map(count).collect::<Option<_>>().ok_or(Error::Overflow)?;
        let figures = |budget| {
            let (objective, spent, next, index) = self.figures(budget, x, capped);
            Some((objective?, spent?, next, index))
        };
        Ok((counts, (0..self.b.len()).map(figures).collect::<Option<_>>().ok_or(Error::Overflow)?))
    }
}
