//! Parts of a kit: the value is the most kits whose demand, `debt + need * kits`, fits the supply,
//! `on_hand + c * x`. A positive stock is on hand, and a negative one is a debt.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Staircase, Stairs, WholeLine};
use crate::number::lanes::{Doubles, nearest, one_if, shifted, splat};
use crate::number::{Chunk, Count, Number, Ordinal, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Kits<'a, T> {
    pub c: &'a [T],
    pub need: &'a [T],
    pub stock: Option<&'a [T]>,
    /// By how many ordinals a demand may exceed its supply.
    pub tolerance: Ordinal,
}

impl<T: Number> Kits<'_, T> {
    #[inline]
    fn on_hand_and_debt(&self, i: usize) -> (i128, i128) {
        let stock = self.stock.map_or(0, |stock| stock[i].signed_ordinal());
        (stock.max(0), -stock.min(0))
    }

    #[inline(always)]
    fn supply_and_debt<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> [Doubles<S>; 2] {
        let zero = splat(counts.token(), 0.0);
        let stock = line.stock.unwrap_or(zero);
        if Self::IS_WHOLE {
            // Nothing rounds, so a debt may as well come off the supply.
            return [line.rate.mul_add(counts, stock), zero];
        }
        let on_hand = stock.max(zero);
        [on_hand + line.rate * counts, on_hand - stock]
    }

    /// The greatest demand that fits. For no supply it is above 0, but below any need in lanes.
    #[inline(always)]
    fn limit<S: Simd>(&self, supply: Doubles<S>) -> Doubles<S> {
        if Self::IS_WHOLE { supply } else { shifted::<S>(supply, self.tolerance as i64) }
    }
}

impl<T: Number> Staircase for Kits<'_, T> {
    fn len(&self) -> usize {
        self.c.len()
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        let stock = self.stock.map_or(0, |stock| stock[i].signed_ordinal());
        [self.c[i].ordinal() as u64, self.need[i].ordinal() as u64, stock as u64]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        // The survey comes here before a bad need is refused.
        let is_needed = self.need[i] > T::default();
        if !is_needed || count >= T::SATURATED_COUNT {
            return UNLIMITED;
        }
        let (on_hand, debt) = self.on_hand_and_debt(i);
        let limit = T::limit(self.c[i].value_over(on_hand, count), self.tolerance);
        self.need[i].units_under(debt, limit)
    }

    #[inline]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        let ((on_hand, debt), need) = (self.on_hand_and_debt(i), self.need[i]);
        if level == 0 || need.ordinal() == 0 {
            return Count::Exactly(0);
        }
        let demand = match u64::try_from(level) {
            Ok(kits) => need.value_over(debt, kits),
            Err(_) => need.value_of_huge(debt, level),
        };
        match demand < T::MAX_LEVEL {
            true => self.c[i].units_over(on_hand, demand.saturating_sub(self.tolerance).max(1)),
            false => Count::Countless,
        }
    }
}

impl<T: Number> Stairs for Kits<'_, T> {
    type Data = T;
    type Level = i64;
    type Price = T;

    const HAS_NEED: bool = true;
    const HAS_STOCK: bool = true;
    const END_ORDINAL: Ordinal = T::MAX_COUNT as Ordinal + 1;
    const COUNT_LIMIT: u64 = T::SATURATED_COUNT;
    const COUNTS_KITS: bool = true;

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        let stock = self.stock.map(|stock| &stock[items.clone()]);
        Self { c: &self.c[items.clone()], need: &self.need[items], stock, ..*self }
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S> {
        let (need, stock) = (chunk.load(self.need), chunk.load_or(self.stock, 0.0));
        Line::new(chunk.load(self.c), Some(need), Some(stock))
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        let ([supply, debt], need) = (self.supply_and_debt(line, counts), line.need.unwrap());
        let kits = if Self::IS_WHOLE && S::f64s::LEN > 2 {
            (supply / need).floor()
        } else {
            let limit = self.limit::<S>(supply);
            // The limit of no supply is subnormal, which some processors are slow to divide.
            let spare = limit.simd_lt(f64::MIN_POSITIVE).select(supply, limit) - debt;
            // Far above `END_ORDINAL`, doubles no longer count kits exactly.
            let most = splat(need.token(), 2.0 * T::MAX_COUNT as f64);
            let kits = nearest::<S>((spare / need).min(most));
            (debt + need * kits).simd_gt(limit).select(kits - 1.0, kits)
        };
        line.or_idle(kits, f64::INFINITY)
    }

    /// A demand is compared with a supply much faster than kits are counted.
    #[inline(always)]
    fn reach_from<S: Simd>(
        &self,
        line: &Line<S>,
        guess: Doubles<S>,
        levels: Doubles<S>,
    ) -> (Doubles<S>, Doubles<S>) {
        let ([supply, debt], need) = (self.supply_and_debt(line, guess), line.need.unwrap());
        let counts = guess
            + one_if::<S>(
                (debt + need * levels).simd_gt(self.limit::<S>(supply)) & need.simd_ne(0.0),
            );
        (counts, self.values(line, counts))
    }

    #[inline(always)]
    fn whole_line(&self) -> Option<WholeLine<'_, T>> {
        Some(WholeLine { rate: self.c, need: Some(self.need), stock: self.stock })
    }

    #[inline(always)]
    fn heights<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.level(counts)
    }
}
