//! Parties under a method of largest remainders. A party's share is its weight over the quota, and
//! it claims the next seat with `share - x`. The value is that claim taken from the greatest share,
//! so that it is a rising line as a worker's finish is, with a set-up that falls as the weight rises.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kind::{Line, Staircase, Stairs};
use super::weights::Weights;
use crate::number::lanes::{Doubles, splat};
use crate::number::{Arithmetic, Chunk, Count, Number, Ordinal, UNLIMITED};

#[derive(Clone, Copy)]
pub struct Quotas<'a, T> {
    pub weights: Weights<'a, T>,
    /// The share that each unit of scaled weight is worth.
    pub per_weight: f64,
    /// No share is above this.
    pub greatest_share: f64,
}

impl<T: Number> Quotas<'_, T> {
    #[inline]
    fn setup(&self, i: usize) -> f64 {
        self.greatest_share - self.weights.scaled(i) * self.per_weight
    }
}

impl<T: Number> Staircase for Quotas<'_, T> {
    fn len(&self) -> usize {
        self.weights.all.len()
    }

    fn shape(&self, i: usize) -> [u64; 3] {
        [self.weights.ordinal(i), 0, 0]
    }

    #[inline]
    fn value(&self, i: usize, count: u64) -> Ordinal {
        match self.weights.ordinal(i) {
            0 => UNLIMITED,
            _ => f64::level_near(self.setup(i) + count as f64),
        }
    }

    #[inline]
    fn units(&self, i: usize, level: Ordinal) -> Count {
        let estimate = f64::approximate_level(level) - self.setup(i);
        Count::least(estimate, |count| self.value(i, count) >= level.min(f64::END_ORDINAL))
    }
}

impl<T: Number> Stairs for Quotas<'_, T> {
    type Data = T;
    type Level = f64;
    type Price = i64;

    const COVERS: bool = true;
    const HAS_NEED: bool = true;
    const HAS_STOCK: bool = true;

    #[inline(always)]
    fn part(&self, items: Range<usize>) -> Self {
        Self { weights: self.weights.part(items), ..*self }
    }

    /// The weights are loaded at full size, since no bound on the line is a bound on them.
    #[inline(always)]
    fn line<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Line<S> {
        let (zero, one) = (splat(chunk.simd, 0.0), splat(chunk.simd, 1.0));
        let counts =
            chunk.load_bits(self.weights.all).simd_gt(self.weights.least.saturating_sub(1) as i64);
        let share =
            T::doubles::<S>(chunk.raw(self.weights.all)) * self.weights.scale * self.per_weight;
        let setup = splat(chunk.simd, self.greatest_share) - share;
        Line::new(one, Some(counts.select(one, zero)), Some(setup))
    }

    #[inline(always)]
    fn values<S: Simd>(&self, line: &Line<S>, counts: Doubles<S>) -> Doubles<S> {
        line.or_idle(line.stock.unwrap() + counts, f64::INFINITY)
    }
}
