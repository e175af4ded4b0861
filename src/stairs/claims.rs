//! Parties: the value is about `d(x) / weight`, the inverse of the claim to the next seat. So the
//! count for a level is that of the claims which are stronger than it.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Stairs};
use crate::number::lanes::{Doubles, Mask, splat};
use crate::number::{Arithmetic, Number, Rank, Slot, UNLIMITED, least_enough};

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

/// The same roundings for one count and for lanes.
macro_rules! divisor {
    ($claims:expr, $k:ident) => {
        match $claims.method {
            Method::Dean => $k * ($k + 1.0) / ($k + 0.5),
            Method::Hill => ($k * ($k + 1.0)).sqrt(),
            _ => $k + $claims.ahead,
        }
    };
}

#[derive(Clone, Copy)]
pub struct Claims<'a, T> {
    pub weight: &'a [T],
    pub method: Method,
    /// A power of two that multiplies the weights, to keep the values that matter normal.
    pub scale: f64,
    /// About `d(k) - k`.
    ahead: f64,
}

impl<'a, T: Number> Claims<'a, T> {
    pub fn new(weight: &'a [T], method: Method, scale: f64) -> Self {
        let ahead = match method {
            Method::Adams => 0.0,
            Method::Dean | Method::Hill | Method::Webster => 0.5,
            Method::DHondt => 1.0,
        };
        Self { weight, method, scale, ahead }
    }

    /// Good to a few roundings.
    pub fn strength(&self, i: usize, held: u64) -> f64 {
        let held = held as f64;
        self.weight[i].approximate() / divisor!(self, held)
    }

    #[inline]
    fn scaled_weight(&self, i: usize) -> f64 {
        (self.weight[i].approximate() * self.scale).min(f64::MAX)
    }
}

impl<T: Number> Stairs for Claims<'_, T> {
    type Data = T;
    type Level = f64;

    fn len(&self) -> usize {
        self.weight.len()
    }

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { weight: &self.weight[items], ..*self }
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.weight[i].rank() as u64, 0, 0]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Rank {
        let held = count as f64;
        match self.weight[i].rank() {
            0 => UNLIMITED,
            // An infinite inverse times a divisor of 0 is NaN, and so the level 0.
            _ => f64::level_near(divisor!(self, held) * (1.0 / self.scaled_weight(i))),
        }
    }

    #[inline]
    fn units(&self, i: usize, level: Rank) -> u64 {
        let estimate = f64::approximate_level(level) * self.scaled_weight(i);
        least_enough(estimate, u64::MAX, |count| self.value(i, count) >= level.min(f64::TOP))
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, slot: Slot<S, SMALL>) -> Line<S> {
        // A weight too small to scale must not look idle. It then keeps the lanes out.
        let weight = slot.load(self.weight);
        let need = weight.abs().simd_lt(1e-300).select(weight, weight * self.scale);
        Line { rate: splat(slot.simd, 1.0), need: Some(need), stock: None }
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.or_idle(divisor!(self, counts) * (line.rate / line.need.unwrap()), f64::INFINITY)
    }

    /// Mostly without the root or the quotient in `d`, which would take most of a scan's time.
    #[inline(always)]
    fn falls_short<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>, level: f64) -> Mask<S> {
        if matches!(self.method, Method::Dean | Method::Hill) {
            let quota = line.need.unwrap() * level;
            let bar = quota * if self.method == Method::Hill { quota } else { counts + 0.5 };
            let gap = line.or_idle(counts * (counts + 1.0) - bar, 1.0);
            if gap.abs().simd_gt(bar * 1e-14).all_true() {
                return gap.simd_lt(0.0);
            }
        }
        self.values(line, counts).simd_lt(level)
    }

    #[inline(always)]
    fn ahead(&self) -> f64 {
        self.ahead
    }

    fn starts_at_zero(&self) -> bool {
        matches!(self.method, Method::Adams | Method::Dean | Method::Hill)
    }
}
