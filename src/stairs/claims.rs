//! Parties under a divisor method: the value is about `d(x) / weight`, the inverse of the claim to
//! the next seat. So the count for a level is that of the claims which are stronger than it.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Staircase, Stairs};
use super::weights::Weights;
use crate::number::lanes::{Doubles, greater, nearest, one_if, rough_ceiling, splat};
use crate::number::{Arithmetic, Chunk, Count, Number, Ordinal, UNLIMITED};

/// A divisor method. An item that holds `k` seats claims the next with `weight / d(k)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Method {
    /// `d(k) = k`: smallest divisors.
    Adams,
    /// `d(k) = k (k + 1) / (k + 1/2)`: the harmonic mean.
    Dean,
    /// `d(k) = sqrt(k (k + 1))`: Huntington–Hill, or equal proportions.
    Hill,
    /// `d(k) = k + 1/2`: Sainte-Laguë.
    Webster,
    /// `d(k) = k + 1`: Jefferson.
    DHondt,
}

impl Method {
    /// Whether `d(0)` is 0, so that every first claim comes before all others.
    pub(crate) fn starts_at_zero(self) -> bool {
        matches!(self, Self::Adams | Self::Dean | Self::Hill)
    }
}

/// The same roundings for one count and for lanes.
macro_rules! divisor {
    ($claims:expr, $k:ident) => {
        match $claims.method {
            Method::Dean => $k * ($k + 1.0) / ($k + 0.5),
            Method::Hill => ($k * ($k + 1.0)).sqrt(),
            _ => ($k + $claims.ahead).max($claims.first),
        }
    };
}

#[derive(Clone, Copy)]
pub struct Claims<'a, T> {
    pub weights: Weights<'a, T>,
    method: Method,
    /// About `d(k) - k`.
    ahead: f64,
    /// Webster's `d(0)` where a law raises it, which is at most 1; else 0.
    first: f64,
}

impl<'a, T: Number> Claims<'a, T> {
    pub fn new(weights: Weights<'a, T>, method: Method, first: f64) -> Self {
        let ahead = match method {
            Method::Adams => 0.0,
            Method::Dean | Method::Hill | Method::Webster => 0.5,
            Method::DHondt => 1.0,
        };
        Self { weights, method, ahead, first }
    }

    /// `d(held)`, good to a few roundings.
    #[inline]
    pub fn divisor(&self, held: u64) -> f64 {
        let held = held as f64;
        divisor!(self, held)
    }
}

impl<T: Number> Staircase for Claims<'_, T> {
    fn len(&self) -> usize {
        self.weights.all.len()
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.weights.ordinal(i), 0, 0]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        match self.weights.ordinal(i) {
            0 => UNLIMITED,
            // An infinite inverse times a divisor of 0 is NaN, and so the level 0.
            _ => f64::level_near(self.divisor(count) * (1.0 / self.weights.scaled(i))),
        }
    }

    #[inline]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        let estimate = f64::approximate_level(level) * self.weights.scaled(i);
        Count::least(estimate, |count| self.value(i, count) >= level.min(f64::END_ORDINAL))
    }
}

impl<T: Number> Stairs for Claims<'_, T> {
    type Data = T;
    type Level = f64;
    type Price = i64;

    const COVERS: bool = true;
    const HAS_NEED: bool = true;

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { weights: self.weights.part(items), ..*self }
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S> {
        Line::new(splat(chunk.simd, 1.0), Some(self.weights.load(chunk)), None)
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.or_idle(divisor!(self, counts) * (line.rate / line.need.unwrap()), f64::INFINITY)
    }

    /// One inverse serves both counts.
    #[inline(always)]
    fn reach_from<S: Simd>(
        &self,
        line: &Line<S>,
        guess: Doubles<S>,
        levels: Doubles<S>,
    ) -> (Doubles<S>, Doubles<S>) {
        let (next, inverse) = (guess + 1.0, line.rate / line.need.unwrap());
        let value = line.or_idle(divisor!(self, guess) * inverse, f64::INFINITY);
        let falls_short = value.simd_lt(levels);
        (
            guess + one_if::<S>(falls_short),
            falls_short.select(divisor!(self, next) * inverse, value),
        )
    }

    #[inline(always)]
    fn ahead(&self) -> f64 {
        self.ahead
    }

    #[inline(always)]
    fn ahead_at_any_step(&self) -> f64 {
        0.5 * (self.ahead + greater(self.first, self.ahead))
    }

    fn starts_at_zero(&self) -> bool {
        self.method.starts_at_zero()
    }

    #[inline(always)]
    fn is_curved(&self) -> bool {
        matches!(self.method, Method::Dean | Method::Hill) || self.first > 0.0
    }

    /// Only one step lies between two whole quotas, so one comparison places it.
    #[inline(always)]
    fn rough_counts<S: Simd>(&self, units: Doubles<S>) -> Doubles<S> {
        if !self.is_curved() {
            return rough_ceiling::<S>(units);
        }
        let (quota, below) = (units + 0.5, nearest::<S>(units));
        let is_past = match self.method {
            Method::Hill => below.mul_add(below, below).simd_lt(quota * quota),
            Method::Dean => below.mul_add(below, below).simd_lt(quota * (below + 0.5)),
            _ => (below + 0.5).max(self.first).simd_lt(quota),
        };
        below + one_if::<S>(is_past)
    }
}
