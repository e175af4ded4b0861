//! The problem's definitions in big rationals, written for trust and not for speed. It shares no
//! arithmetic with the library.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::fmt::Debug;

use bottleneck::{Error, Number, Role, Verdict};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// A number type. *Places* number its non-negative values in order, from 0 up to `END`.
pub trait Exact: Number + Debug + PartialOrd + Default + Copy {
    const END: u64;
    const ULPS: u64;
    const MOST_UNITS: i64;
    /// Stands for any count too large.
    const BEYOND: u128;

    fn place(self) -> u64;
    fn at(place: u64) -> Self;
    /// The numerator over a denominator that all values of the type share.
    fn numerator(place: u64) -> BigInt;
    /// The place nearest to a numerator; a double's stops at `END`.
    fn nearest_place(numerator: &BigInt) -> BigInt;
    /// The least count whose rounded product with `self` has at least this place.
    fn count_for(self, place: &BigInt) -> BigInt;
    fn negated(self) -> Self;
    /// The place of `base + self * count` as C computes it, or 0 if that is negative.
    fn line(self, base: Self, count: u128) -> u128;
    fn of_kits(kits: u64) -> Self;
}

impl Exact for i64 {
    const END: u64 = 1 << 63;
    const ULPS: u64 = 0;
    const MOST_UNITS: i64 = i64::MAX;
    const BEYOND: u128 = 1 << 66;

    fn negated(self) -> Self {
        -self
    }

    fn line(self, base: Self, count: u128) -> u128 {
        (self as u128).saturating_mul(count).saturating_add_signed(base.into())
    }

    fn of_kits(kits: u64) -> Self {
        kits as i64
    }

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
    const BEYOND: u128 = 1 << 53;

    fn negated(self) -> Self {
        -self
    }

    fn line(self, base: Self, count: u128) -> u128 {
        (base + self * count as f64).max(0.0).place().into()
    }

    fn of_kits(kits: u64) -> Self {
        kits as f64
    }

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
    /// With needs, a level is a number of kits.
    pub need: Option<Vec<T>>,
    pub stock: Option<Vec<T>>,
}

pub fn big(x: &[i64]) -> Vec<BigInt> {
    x.iter().map(|&count| count.into()).collect()
}

/// The least number up to `most` that is `enough`, or else `most`.
pub fn least(most: u128, enough: impl Fn(u128) -> bool) -> u128 {
    let (mut low, mut high) = (0, most);
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if enough(middle) { (low, middle) } else { (middle + 1, high) };
    }
    low
}

impl<T: Exact> Case<T> {
    pub fn solve(&self) -> Answer<T> {
        let affordable = |level: u64| self.least(&level.into()).is_ok_and(|x| self.fits(&x));
        if !affordable(0) {
            return Err(Error::Infeasible { index: None });
        }
        if affordable(self.top()) {
            return Err(Error::Overflow);
        }
        let best = (0..63).rev().fold(0u64, |best, bit| {
            let higher = best | 1 << bit;
            if higher < self.top() && affordable(higher) { higher } else { best }
        });
        self.answer(&self.least(&best.saturating_sub(self.level_ulps()).into())?, true)
    }

    /// `b[0]` is the target.
    pub fn min_budget(&self) -> Answer<T> {
        let mut level = BigInt::from(self.b[0].place().saturating_sub(self.ulps()));
        if self.need.is_some() {
            let one = T::numerator(T::of_kits(1).place());
            level = (T::numerator(level.to_u64().expect("a place")) + &one - 1) / one;
        }
        self.answer(&self.least(&level)?, false)
    }

    /// One unit at a time; `None` if that takes more than `patience` units.
    pub fn spend_leftover(&self, patience: usize) -> Option<Answer<T>> {
        let mut x = match self.solve() {
            Ok((x, _)) => big(&x),
            refusal => return Some(refusal),
        };
        for _ in 0..=patience {
            let Some(i) = self.taker(&x) else { return Some(self.answer(&x, true)) };
            x[i] += 1;
        }
        None
    }

    /// Who gets the next unit of the leftover.
    pub fn taker(&self, x: &[BigInt]) -> Option<usize> {
        let budgets = || 0..self.b.len();
        let left: Vec<BigInt> = budgets().map(|k| self.limit(k) - self.cost(k, x)).collect();
        let takes = |&i: &usize| {
            budgets().any(|k| self.a[k][i].place() > 0 && self.b[k].place() < T::END)
                && budgets().all(|k| T::numerator(self.a[k][i].place()) <= left[k])
                && self.need.as_ref().is_none_or(|need| need[i].place() > 0)
                && !self.exceeds(i, &(&x[i] + 1))
        };
        (0..x.len())
            .filter(takes)
            .min_by_key(|&i| (self.value(i, &x[i]), Reverse(self.a[0][i].place())))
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
            let count = self.units(i, level).max(self.lower(i).into());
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

    fn level_ulps(&self) -> u64 {
        if self.need.is_some() { 0 } else { self.ulps() }
    }

    /// The first level that cannot be an answer.
    fn top(&self) -> u64 {
        if self.need.is_some() { T::MOST_UNITS as u64 + 1 } else { T::END }
    }

    fn lower(&self, i: usize) -> i64 {
        self.lower.as_ref().map_or(0, |lower| lower[i])
    }

    fn exceeds(&self, i: usize, count: &BigInt) -> bool {
        self.upper.as_ref().is_some_and(|upper| upper[i] != i64::MAX && *count > upper[i].into())
    }

    /// What is on hand, and what is owed.
    fn stock_of(&self, i: usize) -> (T, T) {
        let (zero, stock) =
            (T::default(), self.stock.as_ref().map_or(T::default(), |stock| stock[i]));
        if stock > zero { (stock, zero) } else { (zero, stock.negated()) }
    }

    /// Whether `count` units of an item of doubles, with a need or a stock, reach `level`.
    fn reaches(&self, i: usize, count: u128, level: u128) -> bool {
        let (on_hand, debt) = self.stock_of(i);
        let Some(need) = &self.need else {
            return self.c[i].line(self.stock.as_ref().expect("a stock")[i], count)
                >= level.min(T::END.into());
        };
        let supply = self.c[i].line(on_hand, count);
        let limit = if supply == 0 {
            0
        } else {
            (supply + u128::from(self.ulps())).min((T::END - 1).into())
        };
        level == 0 || need[i].place() == 0 || need[i].line(debt, level) <= limit
    }

    fn units(&self, i: usize, level: &BigInt) -> BigInt {
        let ((on_hand, debt), need) =
            (self.stock_of(i), self.need.as_ref().map(|need| need[i].place()));
        if self.need.is_none() && self.stock.is_none() {
            self.c[i].count_for(level)
        } else if T::ULPS > 0 {
            least(T::BEYOND, |count| self.reaches(i, count, level.to_u128().unwrap_or(u128::MAX)))
                .into()
        } else if level.is_zero() || need == Some(0) {
            BigInt::zero()
        } else {
            self.c[i].count_for(&(level * need.unwrap_or(1) + debt.place() - on_hand.place()))
        }
    }

    pub fn value(&self, i: usize, count: &BigInt) -> BigInt {
        let ((on_hand, debt), need) =
            (self.stock_of(i), self.need.as_ref().map(|need| need[i].place()));
        let (product, units) =
            (T::numerator(self.c[i].place()) * count, count.to_u128().unwrap_or(T::BEYOND));
        match (need, &self.stock) {
            (None, None) => T::nearest_place(&product),
            (Some(0), _) => BigInt::one() << 200,
            _ if T::ULPS == 0 => {
                (product + on_hand.place() - debt.place()).max(BigInt::zero()) / need.unwrap_or(1)
            }
            (None, Some(stock)) => self.c[i].line(stock[i], units).into(),
            (Some(_), _) => (least(1 << 64, |kits| !self.reaches(i, units, kits)) - 1).into(),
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
        self.least(&(self.objective(x).0 + self.level_ulps() + 1)).ok().filter(|x| {
            T::ULPS == 0
                || (self.need.is_none() && self.stock.is_none())
                || !x.contains(&T::BEYOND.into())
        })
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
        let fitting = objective.to_u64().filter(|&level| level < self.top());
        (
            fitting.map(if self.need.is_some() { T::of_kits } else { T::at }),
            report(x),
            self.better(x).and_then(|x| report(&x)),
            index,
        )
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
