//! The paper's items: the value is `c * x`.

use std::ops::Range;

use fearless_simd::Simd;

use super::kind::{Line, Stairs};
use crate::number::lanes::Doubles;
use crate::number::{Number, Rank, Slot};

#[derive(Clone, Copy)]
pub struct Rates<'a, T> {
    pub c: &'a [T],
}

impl<T: Number> Stairs for Rates<'_, T> {
    type Data = T;
    type Level = T;

    fn len(&self) -> usize {
        self.c.len()
    }

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { c: &self.c[items] }
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.c[i].rank() as u64, 0, 0]
    }

    #[inline(always)]
    fn value(&self, i: usize, count: u64) -> Rank {
        self.c[i].value(count)
    }

    #[inline(always)]
    fn units(&self, i: usize, level: Rank) -> u64 {
        self.c[i].units(level)
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, slot: Slot<S, SMALL>) -> Line<S> {
        Line { rate: slot.load(self.c), need: None, stock: None }
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.rate * counts
    }

    fn starts_at_zero(&self) -> bool {
        true
    }
}
