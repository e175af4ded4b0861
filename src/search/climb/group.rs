//! The items of a climb, held in vectors.

use fearless_simd::prelude::*;

use crate::number::Chunk;
use crate::number::lanes::{Doubles, splat};
use crate::stairs::{Items, Line, NO_UPPER, Stairs};

/// How many extras a group has: none for rates without bounds, and otherwise these.
pub const RATES_ONLY: usize = 0;
pub const GENERAL: usize = 5;
const NEED: usize = 0;
const STOCK: usize = 1;
const LOWER: usize = 2;
const UPPER: usize = 3;
/// Scratch: each item's next step, and at the end the counts of the next higher point. With rates
/// only, working both out again is faster than storing them.
const NEXT: usize = 4;

/// A vector of items. Lanes without an item repeat the last one at the price 0.
#[derive(Clone, Copy)]
pub struct Group<S: Simd, const EXTRAS: usize> {
    pub(super) rate: Doubles<S>,
    pub(super) per_rate: Doubles<S>,
    pub price: Doubles<S>,
    pub counts: Doubles<S>,
    extras: [Doubles<S>; EXTRAS],
}

impl<S: Simd, const EXTRAS: usize> Group<S, EXTRAS> {
    /// An infinite upper bound is none.
    #[inline(always)]
    pub fn new(line: Line<S>, price: Doubles<S>, [lower, upper]: [Doubles<S>; 2]) -> Self {
        let (zero, one) = (splat(price.token(), 0.0), splat(price.token(), 1.0));
        let mut extras = [zero; EXTRAS];
        if EXTRAS == GENERAL {
            (extras[NEED], extras[STOCK]) = (line.need.unwrap_or(one), line.stock.unwrap_or(zero));
            (extras[LOWER], extras[UPPER]) = (lower, upper);
        }
        // A mere copy may be compiled lane by lane, and reading that back as a vector is slow.
        let rate = line.rate + zero;
        Self { rate, per_rate: one / line.rate, price, counts: zero, extras }
    }

    #[inline(always)]
    fn extra(&self, which: usize, default: f64) -> Doubles<S> {
        self.extras.get(which).copied().unwrap_or(splat(self.rate.token(), default))
    }

    #[inline(always)]
    pub(super) fn lower(&self) -> Doubles<S> {
        self.extra(LOWER, 0.0)
    }

    #[inline(always)]
    pub(super) fn upper(&self) -> Doubles<S> {
        self.extra(UPPER, f64::INFINITY)
    }

    /// Another item with the same need, stock and bounds.
    #[inline(always)]
    pub fn replace(&mut self, rate: Doubles<S>, price: Doubles<S>) {
        (self.rate, self.per_rate, self.price) = (rate, splat(rate.token(), 1.0) / rate, price);
    }

    #[inline(always)]
    pub fn load<K: Stairs>(
        chunk: Chunk<S, false>,
        items: &Items<K>,
        prices: Option<&[K::Price]>,
    ) -> Self {
        let mut most = splat(chunk.simd, f64::INFINITY);
        if let Some(upper) = items.upper {
            let upper: S::i64s = chunk.raw(upper);
            most = upper.simd_eq(NO_UPPER).select(most, upper.to_float());
        }
        let price = chunk.trimmed(chunk.load_or(prices, 1.0));
        Self::new(items.stairs.line(chunk), price, [chunk.load_or(items.lower, 0.0), most])
    }

    #[inline(always)]
    pub(super) fn set_next(&mut self, next: Doubles<S>) {
        if let Some(place) = self.extras.get_mut(NEXT) {
            *place = next;
        }
    }

    /// The height of each item's next step.
    #[inline(always)]
    pub(super) fn next_step(&self) -> Doubles<S> {
        if EXTRAS == RATES_ONLY { self.rate * self.counts } else { self.extra(NEXT, 0.0) }
    }

    /// The counts of the next point, once that has been lifted up to `bar`.
    #[inline(always)]
    pub(super) fn next_counts(&self, bar: Doubles<S>) -> Doubles<S> {
        if EXTRAS == RATES_ONLY { self.lifted(bar) } else { self.extra(NEXT, 0.0) }
    }

    /// The counts of the next point, for a kind whose items rise by a level with each unit: one more
    /// unit for each item whose value is at most `bar`.
    #[inline(always)]
    pub(super) fn lifted(&self, bar: Doubles<S>) -> Doubles<S> {
        self.next_step().simd_le(bar).select(self.counts + 1.0, self.counts)
    }

    #[inline(always)]
    pub(super) fn units_per_level<K: Stairs>(&self) -> Doubles<S> {
        self.line::<K>().need.unwrap_or(splat(self.rate.token(), 1.0)) * self.per_rate
    }

    #[inline(always)]
    pub(super) fn line<K: Stairs>(&self) -> Line<S> {
        Line {
            rate: self.rate,
            per_rate: (!K::IS_WHOLE).then_some(self.per_rate),
            need: K::HAS_NEED.then_some(self.extra(NEED, 1.0)),
            stock: K::HAS_STOCK.then_some(self.extra(STOCK, 0.0)),
        }
    }
}

/// With `ACROSS`, the lanes hold the items of one problem. Otherwise each holds a problem of its own.
pub struct Climb<'a, S: Simd, K, const ACROSS: bool, const EXTRAS: usize> {
    pub simd: S,
    pub stairs: &'a K,
    pub groups: &'a mut [Group<S, EXTRAS>],
    pub has_lower: bool,
    /// Whether upper bounds cap the level, or make their items drop out. At most one is true.
    pub has_ceiling: bool,
    pub drops_out: bool,
    /// Whether a negative stock is valid.
    pub takes_debts: bool,
}

impl<S: Simd, K, const ACROSS: bool, const EXTRAS: usize> Climb<'_, S, K, ACROSS, EXTRAS> {
    /// Combines the lanes, if they hold one problem. So does `least`.
    #[inline(always)]
    pub(super) fn sum(&self, lanes: Doubles<S>) -> Doubles<S> {
        if ACROSS { self.all(lanes.reduce_sum()) } else { lanes }
    }

    #[inline(always)]
    pub(super) fn least(&self, lanes: Doubles<S>) -> Doubles<S> {
        if ACROSS { self.all(lanes.reduce_min()) } else { lanes }
    }

    #[inline(always)]
    pub(super) fn all(&self, value: f64) -> Doubles<S> {
        splat(self.simd, value)
    }
}
