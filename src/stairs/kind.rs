//! What a kind of item must do: go from a count to a level and back, one item at a time in
//! [`Staircase`], which is the definition, and a vector at a time in [`Stairs`].

use std::ops::Range;

use fearless_simd::prelude::*;

use crate::number::lanes::{Doubles, nearest, one_if, rough_ceiling, splat};
use crate::number::{Arithmetic, Chunk, Cost, Count, Number, Ordinal};

/// The link between counts and levels, for a list of items. Prices play no part here.
pub trait Staircase: Sync {
    fn len(&self) -> usize;
    /// Items of one shape have the same staircase.
    fn shape(&self, i: usize) -> [u64; 3];
    /// The level that `count` units of item `i` reach. It never falls as the count rises. With a stock or
    /// a need, it is unlimited from `SATURATED_COUNT` units on.
    fn value(&self, i: usize, count: u64) -> Ordinal;
    /// The least count of item `i` that reaches `level`.
    fn units(&self, i: usize, level: Ordinal) -> Count;
}

impl<K: Staircase + ?Sized> Staircase for &K {
    #[inline(always)]
    fn len(&self) -> usize {
        (**self).len()
    }

    #[inline(always)]
    fn shape(&self, i: usize) -> [u64; 3] {
        (**self).shape(i)
    }

    #[inline(always)]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        (**self).value(i, count)
    }

    #[inline(always)]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        (**self).units(i, level)
    }
}

/// The same in lanes, which give the same bits where the numbers are small enough (lemma 3).
pub trait Stairs: Staircase + Copy {
    /// The type of the caller's arrays.
    type Data: Number;
    /// The type whose ordinals are the levels.
    type Level: Number;
    type Price: Number;

    /// The first level that cannot be an answer.
    const END_ORDINAL: Ordinal = Self::Level::END_ORDINAL;
    /// The count from which `units` is countless.
    const COUNT_LIMIT: u64 = u64::MAX;
    /// Whether a level is a number of kits, which one more unit may or may not raise.
    const COUNTS_KITS: bool = false;
    /// Whether its items are asked to cover an amount, and not to stay within one.
    const COVERS: bool = false;
    /// Whether its lines have a `need`, and a `stock`.
    const HAS_NEED: bool = false;
    const HAS_STOCK: bool = false;
    /// Whether lines and levels are all integers, whose quotients need no correction (lemma 4).
    const IS_WHOLE: bool = Self::Data::IS_INTEGER && Self::Level::IS_INTEGER;

    fn part(&self, items: Range<usize>) -> Self;
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S>;
    /// `value` in lanes. An unpaid debt may give less than 0, so lanes never scan level 0 with one.
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S>;

    /// The cost of item `i`'s units for `level`, where they are countless. The default is too low. It serves
    /// a kind whose counts rise gradually, so that an answer's is too large long before, and `plan`, which
    /// defines such a cost in this way.
    fn countless_cost(
        &self,
        _i: usize,
        _level: Ordinal,
        price: Self::Price,
    ) -> <Self::Price as Arithmetic>::Cost {
        Cost::of(price, Self::COUNT_LIMIT)
    }

    /// The rate, need and stock of `line` as they are in memory, for a kind that `IS_WHOLE`.
    #[inline(always)]
    fn whole_line(&self) -> Option<WholeLine<'_, Self::Data>> {
        None
    }

    /// `values` before any rounding down to a whole level, so that each unit has a step of its own.
    #[inline(always)]
    fn heights<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        self.values(line, counts)
    }

    /// The part of a unit by which every item's staircase is ahead of its line.
    #[inline(always)]
    fn ahead(&self) -> f64 {
        0.0
    }

    /// Within a quarter of how far ahead any one step is (lemma 3).
    #[inline(always)]
    fn ahead_at_any_step(&self) -> f64 {
        self.ahead()
    }

    /// Whether every level above 0 takes a unit of each item.
    #[inline(always)]
    fn starts_at_zero(&self) -> bool {
        false
    }

    /// Whether the first few steps are off the line, so that `rough_counts` is more than a ceiling.
    #[inline(always)]
    fn is_curved(&self) -> bool {
        false
    }

    /// For estimates: about the counts where the lines, less `ahead`, ask for these `units`.
    #[inline(always)]
    fn rough_counts<S: Simd>(&self, units: Doubles<S>) -> Doubles<S> {
        rough_ceiling::<S>(units)
    }

    /// `units` in lanes, from the counts `least` on, with their values: the nearest count on the
    /// line, or the next.
    #[inline(always)]
    fn reach<S: Simd>(
        &self,
        line: &Line<S>,
        levels: Doubles<S>,
        least: Option<Doubles<S>>,
    ) -> (Doubles<S>, Doubles<S>) {
        self.reach_by(line, line.units(levels), levels, least)
    }

    /// The same from the `units` that the lines ask for.
    #[inline(always)]
    fn reach_by<S: Simd>(
        &self,
        line: &Line<S>,
        units: Doubles<S>,
        levels: Doubles<S>,
        least: Option<Doubles<S>>,
    ) -> (Doubles<S>, Doubles<S>) {
        let mut units = units - self.ahead_at_any_step();
        if least.is_some() || Self::HAS_NEED || Self::HAS_STOCK {
            units = units.max(least.unwrap_or(splat(levels.token(), 0.0)));
        }
        // Two lanes have no ceiling instruction on x86.
        if Self::IS_WHOLE && S::f64s::LEN > 2 && line.per_rate.is_none() {
            return (units.ceil(), self.values(line, units.ceil()));
        }
        self.reach_from(line, nearest::<S>(units), levels)
    }

    /// The same from a `guess` that is right or one short. Both are evaluated side by side, which is
    /// faster than waiting for the first.
    #[inline(always)]
    fn reach_from<S: Simd>(
        &self,
        line: &Line<S>,
        guess: Doubles<S>,
        levels: Doubles<S>,
    ) -> (Doubles<S>, Doubles<S>) {
        let [value, next] = [self.values(line, guess), self.values(line, guess + 1.0)];
        let falls_short = value.simd_lt(levels);
        (guess + one_if::<S>(falls_short), falls_short.select(next, value))
    }
}

/// The arrays behind the lines of integer items.
pub struct WholeLine<'a, T> {
    pub rate: &'a [T],
    pub need: Option<&'a [T]>,
    pub stock: Option<&'a [T]>,
}

/// The straight line under a vector of staircases: `stock + rate * count = need * level`.
pub struct Line<S: Simd> {
    pub rate: Doubles<S>,
    /// Its inverse, where that is at hand and a quotient need not be exact.
    pub per_rate: Option<Doubles<S>>,
    /// `None` for 1. An item that needs 0 is idle: it reaches every level.
    pub need: Option<Doubles<S>>,
    /// `None` for 0.
    pub stock: Option<Doubles<S>>,
}

impl<S: Simd> Line<S> {
    #[inline(always)]
    pub fn new(rate: Doubles<S>, need: Option<Doubles<S>>, stock: Option<Doubles<S>>) -> Self {
        Self { rate, per_rate: None, need, stock }
    }

    /// The counts, not yet whole, that reach `levels`.
    #[inline(always)]
    pub fn units(&self, levels: Doubles<S>) -> Doubles<S> {
        let mut wanted = levels;
        if let Some(need) = self.need {
            wanted *= need;
        }
        if let Some(stock) = self.stock {
            wanted -= stock;
        }
        self.or_idle(
            if let Some(per_rate) = self.per_rate { wanted * per_rate } else { wanted / self.rate },
            0.0,
        )
    }

    /// About the level that `counts` reach.
    #[inline(always)]
    pub fn level(&self, counts: Doubles<S>) -> Doubles<S> {
        let supply = self.supply(counts);
        self.or_idle(if let Some(need) = self.need { supply / need } else { supply }, f64::INFINITY)
    }

    /// The same from the inverse of the need, with one more rounding.
    #[inline(always)]
    pub fn level_by(&self, per_need: Option<Doubles<S>>, counts: Doubles<S>) -> Doubles<S> {
        let supply = self.supply(counts);
        self.or_idle(
            if let Some(per_need) = per_need { supply * per_need } else { supply },
            f64::INFINITY,
        )
    }

    #[inline(always)]
    fn supply(&self, counts: Doubles<S>) -> Doubles<S> {
        if let Some(stock) = self.stock { self.rate * counts + stock } else { self.rate * counts }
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
