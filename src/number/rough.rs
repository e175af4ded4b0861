//! Rounded figures, which may choose where to look but must not decide an answer (lemma 2 of
//! `docs/exactness.md`).

use std::ops::{Add, Div};

/// Proved (lemma 2): covers the rounding in a sum of up to 2^36 terms that are not negative, and in a
/// few more operations on it.
pub const SUM_MARGIN: f64 = 1.0 + 1e-5;

/// A figure that is within [`SUM_MARGIN`] of its true value, give or take the least normal number. It has
/// no `<`, and no subtraction, which would lose that precision.
#[derive(Clone, Copy, Debug)]
pub struct Rough(f64);

impl Rough {
    #[inline(always)]
    pub const fn new(rounded: f64) -> Self {
        Self(rounded)
    }

    /// For guesses alone.
    #[inline(always)]
    pub fn estimate(self) -> f64 {
        self.0
    }

    /// At least the true value.
    #[inline(always)]
    pub fn upper_bound(self) -> f64 {
        self.0 * SUM_MARGIN + f64::MIN_POSITIVE
    }

    /// False for a NaN, as `is_surely_above` is.
    #[inline(always)]
    pub fn is_surely_below(self, amount: f64) -> bool {
        self.upper_bound() < amount
    }

    #[inline(always)]
    pub fn is_surely_above(self, amount: f64) -> bool {
        Self(amount).is_surely_below(self.0)
    }

    /// Exact for a sum of prices times counts, since no such term underflows to 0.
    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.0 == 0.0
    }

    #[inline(always)]
    pub fn is_finite(self) -> bool {
        self.0.is_finite()
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(super::lanes::lesser(self.0, other.0))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(super::lanes::greater(self.0, other.0))
    }
}

impl Add for Rough {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

/// The amount must not be negative.
impl Add<f64> for Rough {
    type Output = Self;

    #[inline(always)]
    fn add(self, amount: f64) -> Self {
        Self(self.0 + amount)
    }
}

impl Div for Rough {
    type Output = Self;

    #[inline(always)]
    fn div(self, divisor: Self) -> Self {
        Self(self.0 / divisor.0)
    }
}
