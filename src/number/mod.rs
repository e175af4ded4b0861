//! All that differs between `i64` and `f64`. The solvers see only these traits.

mod double;
mod integer;
pub(crate) mod lanes;
pub(crate) mod slot;
mod tiers;
mod wide;

use std::fmt::Debug;

/// The type of rates, prices and budgets: `i64` or `f64`. Counts are `i64` with both.
///
/// This trait is sealed.
pub trait Number: Arithmetic {}

impl Number for i64 {}
impl Number for f64 {}

/// A non-negative value's place among all values: an integer itself, or a double's bit pattern.
/// Levels are ranks, so one more than a level is the very next level for both types.
pub type Rank = u128;

/// Above the value of any item that can limit the objective.
pub const UNLIMITED: Rank = 1 << 127;

pub trait Arithmetic: lanes::Lanes + Default + PartialOrd + Debug {
    /// How many ranks apart two amounts may be and still count as equal.
    const TOLERANCE: Rank;
    /// The first rank that does not fit the type.
    const TOP: Rank;
    /// No item's value ranks higher.
    const HIGHEST: Rank;
    const LARGEST: Self;
    const MAX_COUNT: u64;
    const ONE: Self;
    /// The gap between neighbouring values, where it is constant; else 0.
    const GRAIN: f64;

    /// Non-negative and finite.
    fn is_amount(self) -> bool;
    fn rank(self) -> Rank;
    fn from_rank(rank: Rank) -> Option<Self>;

    /// The value of `count` units at this rate.
    fn value(self, count: u64) -> Rank;
    /// The least count whose value at this rate reaches `level`, or `u64::MAX` if that is less.
    fn units(self, level: Rank) -> u64;

    fn approximate(self) -> f64;
    fn approximate_level(level: Rank) -> f64;
    /// The highest level not above `estimate`; 0 for NaN.
    fn level_near(estimate: f64) -> Rank;
}

/// The ranks of an exact cost rounded both ways. They stop at the type's `TOP`.
#[derive(Clone, Copy)]
pub struct Rounded {
    pub nearest: u64,
    pub upward: u64,
}

impl Rounded {
    #[inline]
    fn exactly(rank: u64) -> Self {
        Self { nearest: rank, upward: rank }
    }
}

/// An exact sum of prices times counts.
pub trait Cost<T>: Clone + Default + Ord + Send + Sync + Debug {
    fn add(&mut self, price: T, count: u64);
    /// Takes away an amount that is no more than the sum.
    fn remove(&mut self, price: T, count: u64);
    fn merge(&mut self, other: &Self);
    fn rounded(&self) -> Rounded;
    fn approximate(&self) -> f64;

    #[inline]
    fn of(price: T, count: u64) -> Self {
        let mut cost = Self::default();
        cost.add(price, count);
        cost
    }
}

/// The cost of the counts `x` at prices `a`. A negative count costs nothing.
pub fn cost_of<T: Arithmetic>(a: &[T], x: &[i64]) -> T::Cost {
    let mut cost = T::Cost::default();
    for (&price, &count) in a.iter().zip(x) {
        cost.add(price, count.max(0) as u64);
    }
    cost
}

/// The least count that is `enough`, or `u64::MAX`, from an estimate good to a few roundings.
pub fn least_count_near(estimate: f64, enough: impl Fn(u64) -> bool) -> u64 {
    let slack = 8.0 * f64::EPSILON;
    let mut low = ((estimate * (1.0 - slack)) as u64).saturating_sub(1);
    let mut high = ((estimate * (1.0 + slack)) as u64).saturating_add(2);
    while low < high {
        let middle = low.midpoint(high);
        if enough(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}

/// How many units at a positive `price` the amount `left` buys, or about `u64::MAX` if more.
pub fn units_within<T: Arithmetic>(left: &T::Cost, price: T) -> u64 {
    let estimate = left.approximate() / price.approximate();
    least_count_near(estimate, |count| T::Cost::of(price, count) > *left) - 1
}
