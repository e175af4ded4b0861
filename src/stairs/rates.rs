//! The paper's items: the value is `c * x`.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Stairs};
use crate::number::lanes::Doubles;
use crate::number::{Number, Rank, Slot};

#[derive(Clone, Copy)]
pub struct Rates<'a, T> {
    pub c: &'a [T],
    base: f64,
}

impl<'a, T> Rates<'a, T> {
    pub fn new(c: &'a [T]) -> Self {
        Self { c, base: 0.0 }
    }
}

impl<T: Number> Stairs for Rates<'_, T> {
    type Data = T;
    type Level = T;

    fn len(&self) -> usize {
        self.c.len()
    }

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { c: &self.c[items], ..*self }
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
        if T::GRAIN > 0.0 { line.rate.mul_add(counts, -self.base) } else { line.rate * counts }
    }

    #[inline(always)]
    fn counted_from(&self, base: f64) -> Option<Self> {
        (T::GRAIN > 0.0).then_some(Self { base, ..*self })
    }

    #[inline(always)]
    fn base(&self) -> f64 {
        if T::GRAIN > 0.0 { self.base } else { -0.0 }
    }

    fn starts_at_zero(&self) -> bool {
        true
    }
}
