//! Staircases with bounds on their counts.

use std::ops::Range;

use super::kind::{Staircase, Stairs};
use crate::number::{Count, Ordinal, UNLIMITED};

/// The upper bound that means none.
pub const NO_UPPER: i64 = i64::MAX;

#[derive(Clone, Copy)]
pub struct Items<'a, K> {
    pub stairs: K,
    pub lower: Option<&'a [i64]>,
    pub upper: Option<&'a [i64]>,
    /// An item at its upper bound drops out and the level goes on. Otherwise it caps the level.
    pub drops_out: bool,
}

impl<K: Stairs> Items<'_, K> {
    #[inline(always)]
    pub fn part(&self, items: Range<usize>) -> Self {
        Self {
            lower: self.lower.map(|lower| &lower[items.clone()]),
            upper: self.upper.map(|upper| &upper[items.clone()]),
            stairs: self.stairs.part(items),
            drops_out: self.drops_out,
        }
    }
}

impl<'a, K: Staircase> Items<'a, K> {
    /// The same bounds on other staircases, or on the same ones under another type.
    #[inline(always)]
    pub fn with<Other>(&self, stairs: Other) -> Items<'a, Other> {
        Items { stairs, lower: self.lower, upper: self.upper, drops_out: self.drops_out }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.stairs.len()
    }

    #[inline]
    pub fn lower(&self, i: usize) -> i64 {
        self.lower.map_or(0, |lower| lower[i])
    }

    #[inline]
    pub fn upper(&self, i: usize) -> Option<i64> {
        self.upper.map(|upper| upper[i]).filter(|&bound| bound != NO_UPPER)
    }

    /// The level that `count` units of item `i` reach.
    #[inline(always)]
    pub fn value(&self, i: usize, count: u64) -> Ordinal {
        let is_out = self.drops_out && self.upper(i).is_some_and(|upper| count >= upper as u64);
        if is_out { UNLIMITED } else { self.stairs.value(i, count) }
    }

    /// The least count of item `i` that reaches `level` and its lower bound.
    #[inline(always)]
    pub fn units(&self, i: usize, level: Ordinal) -> Count {
        let most = if self.drops_out { self.upper(i) } else { None };
        let units = self.stairs.units(i, level).max(Count::Exactly(self.lower(i) as u64));
        most.map_or(units, |most| Count::Exactly(units.at_most(most as u64)))
    }

    /// The highest level that item `i`'s upper bound allows.
    #[inline]
    pub fn ceiling(&self, i: usize) -> Ordinal {
        self.upper(i).map_or(UNLIMITED, |upper| self.value(i, upper as u64))
    }
}
