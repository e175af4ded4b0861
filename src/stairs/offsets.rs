//! Items with a head start: the value is `stock + c * x`, or 0 if that is negative.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Stairs};
use crate::number::lanes::Doubles;
use crate::number::{Number, Rank, Slot, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Offsets<'a, T> {
    pub c: &'a [T],
    pub stock: &'a [T],
}

impl<T: Number> Stairs for Offsets<'_, T> {
    type Data = T;
    type Level = T;

    const SATURATES: bool = true;
    const IS_WHOLE: bool = T::GRAIN > 0.0;

    fn len(&self) -> usize {
        self.c.len()
    }

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { c: &self.c[items.clone()], stock: &self.stock[items] }
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.c[i].rank() as u64, self.stock[i].signed_rank() as u64, 0]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Rank {
        match count < T::MANY {
            true => self.c[i].value_over(self.stock[i].signed_rank(), count),
            false => UNLIMITED,
        }
    }

    #[inline]
    fn units(&self, i: usize, level: Rank) -> u64 {
        self.c[i].units_over(self.stock[i].signed_rank(), level)
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, slot: Slot<S, SMALL>) -> Line<S> {
        Line { rate: slot.load(self.c), need: None, stock: Some(slot.load(self.stock)) }
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.stock.unwrap() + line.rate * counts
    }
}
