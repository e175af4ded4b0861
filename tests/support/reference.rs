//! The problem's definitions in big rationals, written for trust and not for speed. It shares no
//! arithmetic with the library, and its counts, kits and costs have no upper limit.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::fmt::Debug;

use bottleneck::{Error, Number, Role, Verdict};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// With doubles and a need or a stock, `plan` promises to price a larger count as this one.
const PRICED_COUNT: u64 = 1 << 53;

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
    fn negated(self) -> Self;
    /// The place of `base + self * count`, with the product and the sum each rounded once, or 0 if
    /// that is negative.
    fn over(self, base: Self, count: &BigInt) -> BigInt;
    /// The least count for which `over` has at least this place.
    fn count_over(self, base: Self, place: &BigInt) -> BigInt;
    fn of_kits(kits: u64) -> Self;
}

impl Exact for i64 {
    const END: u64 = 1 << 63;
    const ULPS: u64 = 0;
    const MOST_UNITS: i64 = i64::MAX;

    fn negated(self) -> Self {
        -self
    }

    fn over(self, base: Self, count: &BigInt) -> BigInt {
        (count * self + base).max(BigInt::zero())
    }

    fn count_over(self, base: Self, place: &BigInt) -> BigInt {
        if place.is_zero() { BigInt::zero() } else { self.count_for(&(place - base)).max(0.into()) }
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

    fn negated(self) -> Self {
        -self
    }

    fn over(self, base: Self, count: &BigInt) -> BigInt {
        let product = match count.to_u64().filter(|&count| count <= PRICED_COUNT) {
            Some(count) => self * count as f64,
            None => {
                let place = Self::nearest_place(&(Self::numerator(self.place()) * count));
                Self::at(place.to_u64().expect("a double's place"))
            }
        };
        (base + product).max(0.0).place().into()
    }

    fn count_over(self, base: Self, place: &BigInt) -> BigInt {
        let place = place.to_u64().expect("a double's place").min(Self::END);
        let reaches = |product| (base + Self::at(product as u64)).max(0.0).place() >= place;
        self.count_for(&least(Self::END.into(), reaches).into())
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

/// Above any quotient of two doubles, and so above every count and number of kits that can be reached.
fn never() -> BigInt {
    BigInt::one() << 2200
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

/// As `least`, in fewer steps if the answer is near the `hint`. Any hint gives the same answer.
pub fn least_near(hint: u128, most: u128, enough: impl Fn(u128) -> bool) -> u128 {
    let (low, high) = (hint.min(most).saturating_sub(8), (hint + 7).min(most));
    if (low == 0 || !enough(low - 1)) && (high == most || enough(high)) {
        low + least(high - low, |above| enough(low + above))
    } else {
        least(most, enough)
    }
}

impl<T: Exact> Case<T> {
    pub fn solve(&self) -> Answer<T> {
        self.solve_near(T::default())
    }

    /// A good guess at the `objective` only saves time.
    pub fn solve_near(&self, objective: T) -> Answer<T> {
        let affordable = |level: u64| self.least(&level.into()).is_ok_and(|x| self.fits(&x));
        if !affordable(0) {
            return Err(Error::Infeasible { index: None });
        }
        if affordable(self.top()) {
            return Err(Error::Overflow);
        }
        let hint = self.level_of(objective.place()).to_u128().unwrap_or(0);
        let best =
            least_near(hint, self.top().into(), |level| !affordable(level as u64)) as u64 - 1;
        self.answer(&self.least(&best.saturating_sub(self.level_ulps()).into())?, true)
    }

    /// `b[0]` is the target.
    pub fn min_budget(&self) -> Answer<T> {
        let level = self.level_of(self.b[0].place().saturating_sub(self.ulps()));
        self.answer(&self.least(&level)?, false)
    }

    /// The level that an objective at this `place` asks for.
    fn level_of(&self, place: u64) -> BigInt {
        let one = T::numerator(T::of_kits(1).place());
        if self.need.is_some() { (T::numerator(place) + &one - 1) / one } else { place.into() }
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

    /// Goes on from the least optimal `x` as `spend_leftover` does, however many units that takes.
    pub fn spend_in_bulk(&self, x: &[i64]) -> Answer<T> {
        let mut x = big(x);
        while self.taker(&x).is_some() {
            let open = self.open(&x);
            let values = |x: &[BigInt], fewer: u8| -> Vec<BigInt> {
                open.iter().map(|&i| self.value(i, &(&x[i] - fewer).max(0.into()))).collect()
            };
            // Bisects for the highest level to which all the open items can rise. Each end moves on to
            // a value that an item has, so the number of steps between them bounds the work.
            let lowest = |x: &[BigInt]| values(x, 0).into_iter().min().expect("an item is open");
            let is_infinite =
                |value: &BigInt| T::ULPS > 0 && self.need.is_none() && *value == T::END.into();
            let mut low = lowest(&x);
            let mut high = values(&self.each_alone(&x, &open), 0).into_iter().min().expect("open");
            while low < high {
                let level: BigInt = (&low + &high + 1) / 2;
                let mut risen = x.clone();
                open.iter().for_each(|&i| risen[i] = self.exact_units(i, &level).max(x[i].clone()));
                if self.fits(&risen) {
                    (low, x) = (lowest(&risen), risen);
                } else {
                    let below = values(&risen, 1).into_iter().filter(|value| *value < level);
                    high = below.max().expect("an item has risen");
                }
            }
            while let Some(i) = self.taker(&x).filter(|&i| self.value(i, &x[i]) <= low) {
                let most = self.each_alone(&x, &[i]).swap_remove(i);
                x[i] = if is_infinite(&low) {
                    most
                } else {
                    self.exact_units(i, &(&low + 1)).min(most)
                };
            }
            if x.iter().any(|count| *count > T::MOST_UNITS.into()) {
                return Err(Error::Overflow);
            }
        }
        self.answer(&x, true)
    }

    /// The count that each of the `open` items could reach if no other got a unit.
    fn each_alone(&self, x: &[BigInt], open: &[usize]) -> Vec<BigInt> {
        let (mut most, left) = (x.to_vec(), self.left(x));
        for &i in open {
            let prices = self.a.iter().map(|row| T::numerator(row[i].place()));
            let bought = prices.zip(&left).filter(|(price, _)| !price.is_zero());
            let counts = bought.map(|(price, left)| left / price + &x[i]);
            most[i] = counts.chain(self.upper(i).map(BigInt::from)).min().expect("it has a price");
        }
        most
    }

    fn left(&self, x: &[BigInt]) -> Vec<BigInt> {
        (0..self.b.len()).map(|k| self.limit(k) - self.cost(k, x)).collect()
    }

    /// The items that may get a unit of the leftover.
    fn open(&self, x: &[BigInt]) -> Vec<usize> {
        let (budgets, left) = (|| 0..self.b.len(), self.left(x));
        let takes = |&i: &usize| {
            budgets().any(|k| self.a[k][i].place() > 0 && self.b[k].place() < T::END)
                && budgets().all(|k| T::numerator(self.a[k][i].place()) <= left[k])
                && self.need.as_ref().is_none_or(|need| need[i].place() > 0)
                && !self.exceeds(i, &(&x[i] + 1))
        };
        (0..x.len()).filter(takes).collect()
    }

    /// Who gets the next unit of the leftover.
    fn taker(&self, x: &[BigInt]) -> Option<usize> {
        let turn = |&i: &usize| (self.value(i, &x[i]), Reverse(self.a[0][i].place()));
        self.open(x).into_iter().min_by_key(turn)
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

    fn upper(&self, i: usize) -> Option<i64> {
        self.upper.as_ref().map(|upper| upper[i]).filter(|&most| most != i64::MAX)
    }

    fn exceeds(&self, i: usize, count: &BigInt) -> bool {
        self.upper(i).is_some_and(|most| *count > most.into())
    }

    /// What is on hand, and what is owed.
    fn stock_of(&self, i: usize) -> (T, T) {
        let (zero, stock) =
            (T::default(), self.stock.as_ref().map_or(T::default(), |stock| stock[i]));
        if stock > zero { (stock, zero) } else { (zero, stock.negated()) }
    }

    fn stops_pricing(&self) -> bool {
        T::ULPS > 0 && (self.need.is_some() || self.stock.is_some())
    }

    fn units(&self, i: usize, level: &BigInt) -> BigInt {
        let units = self.exact_units(i, level);
        if self.stops_pricing() { units.min(PRICED_COUNT.into()) } else { units }
    }

    fn exact_units(&self, i: usize, level: &BigInt) -> BigInt {
        let (on_hand, debt) = self.stock_of(i);
        match (&self.need, &self.stock) {
            (None, None) => self.c[i].count_for(level),
            (None, Some(stock)) => self.c[i].count_over(stock[i], level),
            (Some(need), _) if level.is_zero() || need[i].place() == 0 => BigInt::zero(),
            (Some(need), _) => match need[i].over(debt, level) {
                demand if T::ULPS > 0 && demand == T::END.into() => never(),
                demand => self.c[i].count_over(on_hand, &(demand - self.ulps()).max(1.into())),
            },
        }
    }

    pub fn value(&self, i: usize, count: &BigInt) -> BigInt {
        let (on_hand, debt) = self.stock_of(i);
        match (&self.need, &self.stock) {
            (None, None) => T::nearest_place(&(T::numerator(self.c[i].place()) * count)),
            (None, Some(stock)) => self.c[i].over(stock[i], count),
            (Some(need), _) if need[i].place() == 0 => never(),
            (Some(need), _) => {
                let mut most = self.c[i].over(on_hand, count);
                if T::ULPS > 0 && !most.is_zero() {
                    most = (most + self.ulps()).min((T::END - 1).into());
                }
                need[i].count_over(debt, &(most + 1)).max(1.into()) - 1
            }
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
        let better = self.least(&(self.objective(x).0 + self.level_ulps() + 1)).ok();
        better.filter(|x| !(self.stops_pricing() && x.contains(&PRICED_COUNT.into())))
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
