//! What every pass after the first works on.

use super::survey::Survey;
use crate::host::Engine;
use crate::number::{Arithmetic, Number, Rank};
use crate::stairs::{Items, Stairs};

/// Surveyed items with one row of prices.
#[derive(Clone, Copy)]
pub struct Problem<'a, K, T> {
    pub items: Items<'a, K>,
    /// `None` if every price is 1.
    pub prices: Option<&'a [T]>,
    pub survey: Survey,
    /// How many ranks apart two levels may be and still count as equal.
    pub tolerance: Rank,
    pub engine: Engine<'a>,
}

impl<'a, K: Stairs, T: Number> Problem<'a, K, T> {
    /// Takes any values, valid or not. The lengths must match.
    #[inline]
    pub fn new(
        items: Items<'a, K>,
        prices: Option<&'a [T]>,
        tolerance: Rank,
        engine: Engine<'a>,
    ) -> Self {
        Self { items, prices, survey: Survey::of(&items, prices, engine), tolerance, engine }
    }

    #[inline(always)]
    pub fn price(&self, i: usize) -> T {
        self.prices.map_or(T::ONE, |prices| prices[i])
    }

    #[inline]
    pub fn credit(&self) -> f64 {
        self.survey.credit(&self.items.stairs)
    }

    /// The first level that counts as higher than `objective`, unless an upper bound forbids it.
    #[inline]
    pub fn level_above(&self, objective: Rank) -> Option<Rank> {
        let level = (objective + self.tolerance + 1).min(K::Level::HIGHEST);
        (level <= self.survey.ceiling).then_some(level)
    }
}
