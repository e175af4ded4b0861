//! What a kind of item must do.

use std::ops::Range;

use fearless_simd::prelude::*;

use crate::number::lanes::{Doubles, Mask, nearest, splat};
use crate::number::{Arithmetic, Number, Rank, Slot};

/// The link between counts and levels, for a list of items. Prices play no part here.
pub trait Stairs: Copy + Sync {
    /// The type of the caller's arrays.
    type Data: Number;
    /// The type whose ranks are the levels.
    type Level: Number;

    /// The first level that cannot be an answer.
    const TOP: Rank = Self::Level::TOP;
    /// Whether `units` stops at the type's `MANY`.
    const SATURATES: bool = false;
    /// Whether the lines and levels are integers that lanes hold exactly. The quotient of two
    /// such never rounds to a whole number that it is not, so its ceiling and floor are right.
    const IS_WHOLE: bool = false;

    fn len(&self) -> usize;
    fn part(&self, items: Range<usize>) -> Self;
    /// Items of one shape have the same staircase.
    fn shape(&self, i: usize) -> [u64; 3];

    /// The level that `count` units of item `i` reach. It never falls as the count rises.
    fn value(&self, i: usize, count: u64) -> Rank;
    /// The least count of item `i` that reaches `level`.
    fn units(&self, i: usize, level: Rank) -> u64;

    fn line<S: Simd, const SMALL: bool>(&self, slot: Slot<S, SMALL>) -> Line<S>;
    /// The same bits as `value`, where the survey finds the numbers small enough. An unpaid debt may
    /// give less than 0: lanes never scan level 0 where there is one.
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S>;

    /// Whether `values` would be below `level`.
    #[inline(always)]
    fn falls_short<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>, level: f64) -> Mask<S> {
        self.values(line, counts).simd_lt(level)
    }

    /// The part of a unit by which every item's staircase is ahead of its line.
    #[inline(always)]
    fn ahead(&self) -> f64 {
        0.0
    }

    /// Whether every level above 0 takes a unit of each item.
    #[inline(always)]
    fn starts_at_zero(&self) -> bool {
        false
    }

    /// The same items with lanes that count levels from `base`, if they can. That keeps them exact
    /// on integers beyond a double's digits, given a fused multiply-add.
    #[inline(always)]
    fn counted_from(&self, _base: f64) -> Option<Self> {
        None
    }

    #[inline(always)]
    fn base(&self) -> f64 {
        -0.0
    }

    /// `units` in lanes, from the counts `least` on.
    #[inline(always)]
    fn reach<S: Simd>(&self, line: &Line<S>, level: f64, least: Option<Doubles<S>>) -> Doubles<S> {
        let guess = line.units(level + self.base()) - self.ahead();
        let zero = splat(guess.token(), 0.0);
        if Self::IS_WHOLE && S::f64s::LEN > 2 {
            return guess.ceil().max(least.unwrap_or(zero));
        }
        let guess = match least {
            None if line.stock.is_none() && line.need.is_none() && self.ahead() == 0.0 => {
                nearest::<S>(guess)
            }
            least => nearest::<S>(guess.max(least.unwrap_or(zero))),
        };
        self.falls_short(line, guess, level).select(guess + 1.0, guess)
    }
}

/// The straight line under a vector of staircases: `stock + rate * count = need * level`.
pub struct Line<S: Simd> {
    pub rate: Doubles<S>,
    /// `None` for 1. An item that needs 0 is idle: it reaches every level.
    pub need: Option<Doubles<S>>,
    /// `None` for 0.
    pub stock: Option<Doubles<S>>,
}

impl<S: Simd> Line<S> {
    #[inline(always)]
    fn units(&self, level: f64) -> Doubles<S> {
        let mut wanted = splat(self.rate.token(), level);
        if let Some(need) = self.need {
            wanted *= need;
        }
        if let Some(stock) = self.stock {
            wanted -= stock;
        }
        self.or_idle(wanted / self.rate, 0.0)
    }

    /// About the level that `counts` reach.
    #[inline(always)]
    pub fn level(&self, counts: Doubles<S>) -> Doubles<S> {
        let mut level = self.rate * counts;
        if let Some(stock) = self.stock {
            level += stock;
        }
        if let Some(need) = self.need {
            level /= need;
        }
        self.or_idle(level, f64::INFINITY)
    }

    /// `lanes`, but for `idle` in those of idle items.
    #[inline(always)]
    pub fn or_idle(&self, lanes: Doubles<S>, idle: f64) -> Doubles<S> {
        match self.need {
            Some(need) => need.simd_eq(0.0).select(splat(need.token(), idle), lanes),
            None => lanes,
        }
    }
}
