//! What a number type must do, one value at a time.

use std::fmt::Debug;

use super::lanes::Lanes;

/// The type of rates, prices and budgets: `i64` or `f64`. Counts are `i64` with both.
///
/// This trait is sealed.
pub trait Number: Arithmetic {}

/// A non-negative value's place among all values: an integer itself, or a double's bit pattern.
/// Levels are ranks, so one more than a level is the very next level for both types.
pub type Rank = u128;

/// Above the value of any item that can limit the objective.
pub const UNLIMITED: Rank = 1 << 127;

pub trait Arithmetic: Lanes + Default + PartialOrd + Debug {
    type Cost: Cost<Self>;

    /// How many ranks apart two amounts may be and still count as equal.
    const TOLERANCE: Rank;
    /// The first rank that does not fit the type.
    const TOP: Rank;
    /// No item's value ranks higher.
    const HIGHEST: Rank;
    const LARGEST: Self;
    const MAX_COUNT: u64;
    /// Stands for any count too large to tell from its neighbours.
    const MANY: u64;
    const ONE: Self;
    /// The gap between neighbouring values, where it is constant; else 0.
    const GRAIN: f64;

    /// Non-negative and finite.
    fn is_amount(self) -> bool;
    /// The rank of the magnitude.
    fn rank(self) -> Rank;
    fn from_rank(rank: Rank) -> Option<Self>;

    /// The value of `count` units at this rate.
    fn value(self, count: u64) -> Rank;
    /// The least count whose value at this rate reaches `level`, or `u64::MAX` if that is less.
    fn units(self, level: Rank) -> u64;
    /// The value of `count` units on top of `base`, or 0 if that is negative.
    fn value_over(self, base: i128, count: u64) -> Rank;
    /// The least count whose value on top of `base` reaches `level`, or `MANY` if that is less.
    fn units_over(self, base: i128, level: Rank) -> u64;
    /// The most units whose value on top of `base` is within `level`, or else 0.
    fn units_under(self, base: i128, level: Rank) -> Rank;

    fn approximate(self) -> f64;
    fn approximate_level(level: Rank) -> f64;
    /// The highest level not above `estimate`; 0 for NaN.
    fn level_near(estimate: f64) -> Rank;

    /// The rank with the value's sign: the form that a `base` takes.
    #[inline]
    fn signed_rank(self) -> i128 {
        if self < Self::default() { -(self.rank() as i128) } else { self.rank() as i128 }
    }

    /// The highest rank that fits within an amount of this `rank`.
    #[inline]
    fn limit(rank: Rank, tolerance: Rank) -> Rank {
        if rank == 0 { 0 } else { (rank + tolerance).min(Self::HIGHEST - 1) }
    }
}

/// The ranks of an exact cost rounded each way. They stop at the type's `TOP`.
#[derive(Clone, Copy)]
pub struct Rounded {
    pub downward: u64,
    pub nearest: u64,
    pub upward: u64,
}

impl Rounded {
    #[inline]
    pub fn exactly(rank: u64) -> Self {
        Self { downward: rank, nearest: rank, upward: rank }
    }
}

/// An exact sum of prices times counts.
pub trait Cost<T>: Copy + Default + Ord + Send + Sync + Debug {
    fn add(&mut self, price: T, count: u64);
    /// Takes away an amount that is no more than the sum.
    fn remove(&mut self, price: T, count: u64);
    fn merge(&mut self, other: &Self);
    /// Takes away a sum that is no greater.
    fn subtract(&mut self, other: &Self);
    /// Adds a cost that lanes found, in parts of either sign.
    fn add_parts(&mut self, parts: &[f64]);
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

/// The least count that is `enough`, or `most` if that is less. A good `estimate` saves time.
#[inline]
pub fn least_enough(estimate: f64, most: u64, enough: impl Fn(u64) -> bool) -> u64 {
    let (mut low, mut high) = (0, most);
    let (mut probe, mut stride) = ((estimate as u64).min(most - 1), 1u64);
    while low < high {
        if enough(probe) {
            (high, probe) = (probe, probe.saturating_sub(stride));
        } else {
            (low, probe) = (probe + 1, probe.saturating_add(stride));
        }
        stride = stride.saturating_mul(4);
        if !(low..high).contains(&probe) {
            probe = low.midpoint(high);
        }
    }
    low
}

/// How many units at a positive `price` the amount `left` buys, or about `u64::MAX` if more.
pub fn units_within<T: Arithmetic>(left: &T::Cost, price: T) -> u64 {
    let estimate = left.approximate() / price.approximate();
    least_enough(estimate, u64::MAX, |count| T::Cost::of(price, count) > *left) - 1
}
