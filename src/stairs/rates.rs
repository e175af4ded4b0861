//! The paper's items: the value is `c * x`.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Staircase, Stairs, WholeLine};
use crate::number::lanes::Doubles;
use crate::number::{Chunk, Count, Number, Ordinal};

#[derive(Clone, Copy)]
pub struct Rates<'a, T> {
    pub c: &'a [T],
}

impl<T: Number> Staircase for Rates<'_, T> {
    fn len(&self) -> usize {
        self.c.len()
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.c[i].ordinal() as u64, 0, 0]
    }

    #[inline(always)]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        self.c[i].value(count)
    }

    #[inline(always)]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        self.c[i].units(level)
    }
}

impl<T: Number> Stairs for Rates<'_, T> {
    type Data = T;
    type Level = T;
    type Price = T;

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { c: &self.c[items] }
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S> {
        Line::new(chunk.load(self.c), None, None)
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.rate * counts
    }

    fn starts_at_zero(&self) -> bool {
        true
    }

    #[inline(always)]
    fn whole_line(&self) -> Option<WholeLine<'_, T>> {
        Some(WholeLine { rate: self.c, need: None, stock: None })
    }

    /// A value is one product, so a second costs less than choosing between two.
    #[inline(always)]
    fn reach_from<S: Simd>(
        &self,
        line: &Line<S>,
        guess: Doubles<S>,
        levels: Doubles<S>,
    ) -> (Doubles<S>, Doubles<S>) {
        let counts = self.values(line, guess).simd_lt(levels).select(guess + 1.0, guess);
        (counts, self.values(line, counts))
    }
}
