//! The items of a climb, held in vectors.

use fearless_simd::prelude::*;

use crate::number::Chunk;
use crate::number::lanes::{Doubles, one_if, splat};
use crate::stairs::{Items, Line, NO_UPPER, Stairs};

/// A vector of items. Lanes without an item repeat the last one at the price 0.
#[derive(Clone, Copy)]
pub struct Group<S: Simd> {
    pub(super) rate: Doubles<S>,
    pub(super) per_rate: Doubles<S>,
    need: Doubles<S>,
    stock: Doubles<S>,
    pub price: Doubles<S>,
    pub lower: Doubles<S>,
    /// Infinite for none.
    pub upper: Doubles<S>,
    pub counts: Doubles<S>,
    /// Scratch: each item's next step, and at the end the counts of the next higher point.
    pub(super) next: Doubles<S>,
}

impl<S: Simd> Group<S> {
    #[inline(always)]
    pub fn new(Line { rate, need, stock, .. }: Line<S>, price: Doubles<S>) -> Self {
        let (zero, one) = (splat(rate.token(), 0.0), splat(rate.token(), 1.0));
        let (need, stock, upper) =
            (need.unwrap_or(one), stock.unwrap_or(zero), splat(rate.token(), f64::INFINITY));
        Self {
            rate,
            per_rate: one / rate,
            need,
            stock,
            price,
            lower: zero,
            upper,
            counts: zero,
            next: zero,
        }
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
        let mut group =
            Self::new(items.stairs.line(chunk), chunk.trimmed(chunk.load_or(prices, 1.0)));
        if let Some(lower) = items.lower {
            group.lower = chunk.load(lower);
        }
        if let Some(upper) = items.upper {
            let most: S::i64s = chunk.raw(upper);
            group.upper = most.simd_eq(NO_UPPER).select(group.upper, most.to_float());
        }
        group
    }

    /// Turns `next` from values into the counts of the next point, for a kind whose items rise by a
    /// level with each unit: one more unit for each item whose value is at most `bar`.
    #[inline(always)]
    pub(super) fn lift_up_to(&mut self, bar: Doubles<S>) {
        self.next = self.counts + one_if::<S>(self.next.simd_le(bar));
    }

    #[inline(always)]
    pub(super) fn line<K: Stairs>(&self) -> Line<S> {
        Line {
            rate: self.rate,
            per_rate: (!K::IS_WHOLE).then_some(self.per_rate),
            need: K::HAS_NEED.then_some(self.need),
            stock: K::HAS_STOCK.then_some(self.stock),
        }
    }
}

/// With `ACROSS`, the lanes hold the items of one problem. Otherwise each holds a problem of its own.
pub struct Climb<'a, S: Simd, K, const ACROSS: bool> {
    pub simd: S,
    pub stairs: &'a K,
    pub groups: &'a mut [Group<S>],
    pub has_lower: bool,
    /// Whether upper bounds cap the level, or make their items drop out. At most one is true.
    pub has_ceiling: bool,
    pub drops_out: bool,
    /// Whether a negative stock is valid.
    pub takes_debts: bool,
}

/// Each of these combines the lanes, if they hold one problem.
impl<S: Simd, K, const ACROSS: bool> Climb<'_, S, K, ACROSS> {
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
