//! Workers: the value is the time when the next unit would end, `setup + c * (x + 1)`. So the
//! count for a level is that of the units which end before it.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Staircase, Stairs, WholeLine};
use crate::number::lanes::{Doubles, splat};
use crate::number::{Chunk, Count, Number, Ordinal, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Finishes<'a, T> {
    pub c: &'a [T],
    pub setup: Option<&'a [T]>,
    /// A worker whose units do no work is idle.
    pub work: Option<&'a [T]>,
}

impl<T: Number> Finishes<'_, T> {
    /// When `count` units of item `i` are done.
    #[inline(always)]
    pub fn end(&self, i: usize, count: u64) -> Ordinal {
        match self.setup {
            _ if count == 0 => 0,
            Some(setup) => self.c[i].value_over(setup[i].ordinal() as i128, count),
            None => self.c[i].value(count),
        }
    }

    #[inline]
    pub fn is_idle(&self, i: usize) -> bool {
        self.work.is_some_and(|work| work[i].ordinal() == 0)
    }

    #[inline]
    pub fn setup(&self, i: usize) -> T {
        self.setup.map_or(T::default(), |setup| setup[i])
    }
}

impl<T: Number> Staircase for Finishes<'_, T> {
    fn len(&self) -> usize {
        self.c.len()
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.c[i].ordinal() as u64, self.setup(i).ordinal() as u64, self.is_idle(i).into()]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        if self.is_idle(i) { UNLIMITED } else { self.end(i, count + 1) }
    }

    #[inline]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        let time = T::approximate_level(level) - self.setup(i).approximate();
        let estimate = if self.is_idle(i) { 0.0 } else { time / self.c[i].approximate() };
        Count::least(estimate, |count| self.value(i, count) >= level.min(T::MAX_LEVEL))
    }
}

impl<T: Number> Stairs for Finishes<'_, T> {
    type Data = T;
    type Level = T;
    type Price = T;

    const COVERS: bool = true;
    const HAS_NEED: bool = true;
    const HAS_STOCK: bool = true;

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        let [setup, work] = [self.setup, self.work].map(|all| Some(&all?[items.clone()]));
        Self { c: &self.c[items], setup, work }
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S> {
        let (zero, one) = (splat(chunk.simd, 0.0), splat(chunk.simd, 1.0));
        let need = chunk.load_or(self.work, 1.0).simd_eq(zero).select(zero, one);
        Line::new(chunk.load(self.c), Some(need), Some(chunk.load_or(self.setup, 0.0)))
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.or_idle(line.stock.unwrap() + line.rate * (counts + 1.0), f64::INFINITY)
    }

    /// After a set-up, countless units may end at one rounded time. An answer may take none of them, and
    /// yet depend on how much work they do.
    fn countless_cost(&self, i: usize, level: Ordinal, work: T) -> T::Cost {
        self.c[i].countless_cost(self.setup(i), level, work)
    }

    #[inline(always)]
    fn ahead(&self) -> f64 {
        1.0
    }

    #[inline(always)]
    fn whole_line(&self) -> Option<WholeLine<'_, T>> {
        Some(WholeLine { rate: self.c, need: None, stock: self.setup })
    }
}
