//! A span of levels, in rounded numbers.

use crate::number::lanes::{greater, lesser};

/// The relative error of the sums behind an estimate.
pub const NOISE: f64 = 32.0 * f64::EPSILON;

#[derive(Clone, Copy)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub const EVERYTHING: Self = Self { from: 0.0, to: f64::MAX };

    #[inline]
    pub fn width(self) -> f64 {
        self.to - self.from
    }

    #[inline]
    pub fn widened(self, doubt: f64) -> Self {
        Self { from: self.from - doubt, to: self.to + doubt }
    }

    /// Moves both ends inside `outer`. An end that is NaN goes to the outer end.
    #[inline]
    pub fn within(self, outer: Self) -> Self {
        let from = lesser(greater(self.from, outer.from), outer.to);
        let to = greater(lesser(self.to, outer.to), from);
        Self { from, to }
    }
}
