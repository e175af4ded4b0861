//! What the solvers need of `i64` and `f64`, one value at a time: the value of a count of units, the
//! count that reaches a level, and exact costs. These plain functions are the definition that the
//! vector code is held against.

use std::fmt::Debug;

use super::count::Count;
use super::lanes::Lanes;

/// The type of rates, prices and budgets: `i64` or `f64`. Counts are `i64` with both.
///
/// This trait is sealed. Its supertraits and their items are no part of the interface, and may change
/// in any release.
pub trait Number: Arithmetic {}

/// A non-negative value's place among all values: an integer itself, or a double's bit pattern.
/// Levels are ordinals, so one more than a level is the very next level for both types.
pub type Ordinal = u128;

/// Above the value of any item that can limit the objective.
pub const UNLIMITED: Ordinal = 1 << 127;

pub trait Arithmetic: Lanes + Default + PartialOrd + Debug {
    type Cost: Cost<Self>;

    /// Proved (lemmas 3 and 10): how many ordinals apart two amounts may be and still count as equal.
    const TOLERANCE: Ordinal;
    /// The first ordinal that does not fit the type.
    const END_ORDINAL: Ordinal;
    /// The highest level that an item can reach: infinity, or about 2^127.
    const MAX_LEVEL: Ordinal;
    const LARGEST: Self;
    const MAX_COUNT: u64;
    /// On top of a stock, counting stops here: one more unit need not change a value.
    const SATURATED_COUNT: u64;
    const ONE: Self;
    const IS_INTEGER: bool;

    /// Non-negative and finite.
    fn is_amount(self) -> bool;
    /// The ordinal of the magnitude.
    fn ordinal(self) -> Ordinal;
    fn from_ordinal(ordinal: Ordinal) -> Option<Self>;

    /// The value of `count` units at this rate.
    fn value(self, count: u64) -> Ordinal;
    /// The least count whose value at this rate reaches `level`.
    fn units(self, level: Ordinal) -> Count;
    /// The value of `count` units on top of `base`, or 0 if that is negative.
    fn value_over(self, base: i128, count: u64) -> Ordinal;
    /// The least count whose value on top of `base` reaches `level`, up to `SATURATED_COUNT`.
    fn units_over(self, base: i128, level: Ordinal) -> Count;
    /// The most units whose value on top of `base` is within `level`, or else 0. With doubles, a
    /// number beyond 64 bits is given as a [`huge`](super::huge) ordinal.
    fn units_under(self, base: i128, level: Ordinal) -> Ordinal;
    /// As `value_over`, for a result of `units_under` that is beyond 64 bits.
    fn value_of_huge(self, base: i128, count: Ordinal) -> Ordinal;
    /// The cost of all the units whose values on top of `base` are below `level`, where they are countless.
    /// It is exact, unless it is above every amount of the type.
    fn countless_cost(self, base: Self, level: Ordinal, price: Self) -> Self::Cost;

    fn approximate(self) -> f64;
    fn approximate_level(level: Ordinal) -> f64;
    /// The highest level not above `estimate`; 0 for NaN.
    fn level_near(estimate: f64) -> Ordinal;

    /// The ordinal with the value's sign: the form that a `base` takes.
    #[inline]
    fn signed_ordinal(self) -> i128 {
        if self < Self::default() { -(self.ordinal() as i128) } else { self.ordinal() as i128 }
    }

    /// The highest ordinal that fits within an amount of this `ordinal`.
    #[inline]
    fn limit(ordinal: Ordinal, tolerance: Ordinal) -> Ordinal {
        if ordinal == 0 { 0 } else { (ordinal + tolerance).min(Self::MAX_LEVEL - 1) }
    }
}

/// The ordinals of an exact cost rounded each way. They stop at the type's `END_ORDINAL`.
#[derive(Clone, Copy)]
pub struct Rounded {
    pub downward: u64,
    pub nearest: u64,
    pub upward: u64,
}

impl Rounded {
    #[inline]
    pub fn exactly(ordinal: u64) -> Self {
        Self { downward: ordinal, nearest: ordinal, upward: ordinal }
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
    /// Adds an exact sum that vectors found, whose parts may have either sign.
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

/// How many units at a positive `price` the amount `left` buys.
pub fn units_within<T: Arithmetic>(left: &T::Cost, price: T) -> Count {
    let estimate = left.approximate() / price.approximate();
    Count::least(estimate - 1.0, |count| T::Cost::of(price, count + 1) > *left)
}

/// The type whose ordinals are a problem's levels, for code that is compiled once for both.
#[derive(Clone, Copy)]
pub struct Levels {
    pub are_integers: bool,
}

impl Levels {
    /// The gap between neighbouring levels, as far as an estimate need allow for it.
    #[inline]
    pub fn spacing(self) -> f64 {
        if self.are_integers { 1.0 } else { 0.0 }
    }

    #[inline]
    pub fn max(self) -> Ordinal {
        if self.are_integers { i64::MAX_LEVEL } else { f64::MAX_LEVEL }
    }

    #[inline]
    pub fn approximate(self, level: Ordinal) -> f64 {
        if self.are_integers {
            i64::approximate_level(level)
        } else {
            f64::approximate_level(level)
        }
    }

    /// The highest level not above `estimate`; 0 for NaN.
    #[inline]
    pub fn near(self, estimate: f64) -> Ordinal {
        if self.are_integers { i64::level_near(estimate) } else { f64::level_near(estimate) }
    }
}
