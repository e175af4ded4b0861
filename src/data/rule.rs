//! How a law shares out seats.

use super::error::Error;
use crate::stairs::Method;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formula {
    Divisors(Method),
    Hare,
    Droop,
}

/// A method of apportionment with the settings that laws add, for
/// [`apportion_batch`](crate::apportion_batch()).
///
/// ```
/// use bottleneck::{Method, Rule};
///
/// let norway = Rule::divisors(Method::Webster).first_divisor(1.4);
/// let largest_remainders = Rule::hare().threshold(0.05);
/// assert_ne!(norway, largest_remainders);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Rule {
    pub(crate) formula: Formula,
    pub(crate) first_divisor: f64,
    pub(crate) threshold: f64,
}

impl Rule {
    /// A divisor method.
    pub fn divisors(method: Method) -> Self {
        Self::of(Formula::Divisors(method))
    }

    /// Largest remainders with the quota `total / seats`: Hamilton's method, or Hare–Niemeyer.
    pub fn hare() -> Self {
        Self::of(Formula::Hare)
    }

    /// Largest remainders with the quota `floor(total / (seats + 1)) + 1`. Weights must be whole.
    pub fn droop() -> Self {
        Self::of(Formula::Droop)
    }

    /// An item with less than this share of the total weight, from 0 to 1, counts as having none.
    pub fn threshold(self, threshold: f64) -> Self {
        Self { threshold, ..self }
    }

    /// For Webster's method alone: replaces the 1 in the divisors 1, 3, 5. It is from 1 to 2, and is
    /// taken as the nearest whole number of millionths. 0 means none.
    pub fn first_divisor(self, first_divisor: f64) -> Self {
        Self { first_divisor, ..self }
    }

    fn of(formula: Formula) -> Self {
        Self { formula, first_divisor: 0.0, threshold: 0.0 }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let is_webster = self.formula == Formula::Divisors(Method::Webster);
        let first_is_valid =
            self.first_divisor == 0.0 || (is_webster && (1.0..=2.0).contains(&self.first_divisor));
        if first_is_valid && (0.0..=1.0).contains(&self.threshold) {
            Ok(())
        } else {
            Err(Error::BadRule)
        }
    }
}

impl From<Method> for Rule {
    fn from(method: Method) -> Self {
        Self::divisors(method)
    }
}
