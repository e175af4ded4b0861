//! Items with a head start: the value is `stock + c * x`, or 0 if that is negative.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Staircase, Stairs, WholeLine};
use crate::number::lanes::Doubles;
use crate::number::{Chunk, Count, Number, Ordinal, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Offsets<'a, T> {
    pub c: &'a [T],
    pub stock: &'a [T],
}

impl<T: Number> Staircase for Offsets<'_, T> {
    fn len(&self) -> usize {
        self.c.len()
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.c[i].ordinal() as u64, self.stock[i].signed_ordinal() as u64, 0]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        match count < T::SATURATED_COUNT {
            true => self.c[i].value_over(self.stock[i].signed_ordinal(), count),
            false => UNLIMITED,
        }
    }

    #[inline]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        self.c[i].units_over(self.stock[i].signed_ordinal(), level)
    }
}

impl<T: Number> Stairs for Offsets<'_, T> {
    type Data = T;
    type Level = T;
    type Price = T;

    const HAS_STOCK: bool = true;
    const COUNT_LIMIT: u64 = T::SATURATED_COUNT;

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { c: &self.c[items.clone()], stock: &self.stock[items] }
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S> {
        Line::new(chunk.load(self.c), None, Some(chunk.load(self.stock)))
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.stock.unwrap() + line.rate * counts
    }

    #[inline(always)]
    fn whole_line(&self) -> Option<WholeLine<'_, T>> {
        Some(WholeLine { rate: self.c, need: None, stock: Some(self.stock) })
    }
}
