//! The weights of parties, as the kinds that share out seats read them.

use std::ops::Range;

use fearless_simd::prelude::*;

use crate::number::lanes::{Doubles, splat};
use crate::number::{Chunk, Number};

/// Below this a weight is left unscaled in lanes, lest it become 0 and look idle. It is also below
/// `SAFELY_NORMAL`, and so sends the pass to the plain loop.
const TOO_SMALL_TO_SCALE: f64 = 1e-300;

#[derive(Clone, Copy)]
pub struct Weights<'a, T> {
    pub all: &'a [T],
    /// The ordinal of the least weight that passes the threshold. Those below it count as 0.
    pub least: u64,
    /// A power of two that multiplies the weights, to keep the values that matter normal.
    pub scale: f64,
}

impl<T: Number> Weights<'_, T> {
    #[inline(always)]
    pub fn part(&self, items: Range<usize>) -> Self {
        Self { all: &self.all[items], ..*self }
    }

    #[inline]
    pub fn ordinal(&self, i: usize) -> u64 {
        let ordinal = self.all[i].ordinal() as u64;
        if ordinal < self.least { 0 } else { ordinal }
    }

    #[inline]
    pub fn scaled(&self, i: usize) -> f64 {
        (self.all[i].approximate() * self.scale).min(f64::MAX)
    }

    /// `scaled` in lanes, with 0 for those below the threshold.
    #[inline(always)]
    pub fn load<S: Simd, const SMALL: bool>(&self, chunk: Chunk<S, SMALL>) -> Doubles<S> {
        let weight = chunk.load(self.all);
        let scaled = match T::IS_INTEGER {
            true => weight * self.scale,
            false => weight.abs().simd_lt(TOO_SMALL_TO_SCALE).select(weight, weight * self.scale),
        };
        match self.least {
            0 => scaled,
            least => chunk
                .load_bits(self.all)
                .simd_le((least - 1) as i64)
                .select(splat(chunk.simd, 0.0), scaled),
        }
    }
}
