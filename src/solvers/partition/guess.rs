//! Where to look for the least finish. No answer depends on it.

use crate::number::{Number, Ordinal};

/// Tuned: each of `m` machines wastes some time, and their mean is known to this over the root of `m`.
const DOUBT: f64 = 1.5;

/// With no bounds or rooms, the least finish is at least both of these times, and at most their sum.
pub struct Guess {
    /// The time of a perfectly even load.
    pub even: f64,
    pub heaviest: f64,
    /// The first machine's part of all the speed.
    pub first_share: f64,
}

impl Guess {
    pub fn first<T: Number>(&self) -> Ordinal {
        T::level_near(self.even.max(self.heaviest))
    }

    /// A finish has `failed`, and left the first machine busy until `rest`. Spread over all the machines,
    /// that excess gives nearly the least finish. Returns one on either side of it, and a safe one.
    pub fn after<T: Number>(&self, failed: Ordinal, rest: Ordinal) -> [Ordinal; 3] {
        let [failed, rest] = [failed, rest].map(T::approximate_level);
        let rise = (rest - failed) * self.first_share;
        let doubt = DOUBT * rise * self.first_share.sqrt();
        [failed + rise - doubt, failed + rise + doubt, self.even + self.heaviest].map(T::level_near)
    }
}
