//! Workers: the value is the time when the next unit would end, `setup + c * (x + 1)`. So the
//! count for a level is that of the units which end before it.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Stairs};
use crate::number::lanes::{Doubles, splat};
use crate::number::{Number, Rank, Slot, UNLIMITED, least_enough};

#[derive(Clone, Copy)]
pub struct Finishes<'a, T> {
    pub c: &'a [T],
    pub setup: Option<&'a [T]>,
    /// A worker whose units do no work is idle.
    pub work: Option<&'a [T]>,
}

impl<T: Number> Finishes<'_, T> {
    /// When `count` units of item `i` are done.
    #[inline]
    pub fn end(&self, i: usize, count: u64) -> Rank {
        if count == 0 { 0 } else { self.c[i].value_over(self.setup(i).signed_rank(), count) }
    }

    #[inline]
    pub fn is_idle(&self, i: usize) -> bool {
        self.work.is_some_and(|work| work[i].rank() == 0)
    }

    #[inline]
    fn setup(&self, i: usize) -> T {
        self.setup.map_or(T::default(), |setup| setup[i])
    }
}

impl<T: Number> Stairs for Finishes<'_, T> {
    type Data = T;
    type Level = T;

    fn len(&self) -> usize {
        self.c.len()
    }

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        let [setup, work] = [self.setup, self.work].map(|all| Some(&all?[items.clone()]));
        Self { c: &self.c[items], setup, work }
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.c[i].rank() as u64, self.setup(i).rank() as u64, self.is_idle(i).into()]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Rank {
        match count.checked_add(1) {
            Some(next) if !self.is_idle(i) => self.end(i, next),
            _ => UNLIMITED,
        }
    }

    #[inline]
    fn units(&self, i: usize, level: Rank) -> u64 {
        let time = T::approximate_level(level) - self.setup(i).approximate();
        let estimate = if self.is_idle(i) { 0.0 } else { time / self.c[i].approximate() };
        least_enough(estimate, u64::MAX, |count| self.value(i, count) >= level.min(T::HIGHEST))
    }

    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, slot: Slot<S, SMALL>) -> Line<S> {
        let (zero, one) = (splat(slot.simd, 0.0), splat(slot.simd, 1.0));
        let need = slot.load_or(self.work, 1.0).simd_eq(zero).select(zero, one);
        Line {
            rate: slot.load(self.c),
            need: Some(need),
            stock: Some(slot.load_or(self.setup, 0.0)),
        }
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.or_idle(line.stock.unwrap() + line.rate * (counts + 1.0), f64::INFINITY)
    }

    #[inline(always)]
    fn ahead(&self) -> f64 {
        1.0
    }
}
