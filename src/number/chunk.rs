//! Walking slices a vector at a time, without reading or writing past their ends.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::lanes::{Doubles, Lanes, MAX_LANE_COUNT, MAX_LANES, Mask, splat};
use crate::host::bits::{Bits, WORD};

/// Proved (lemma 6): the most items in one exact sum. Tuned too: their arrays fit the first-level cache.
pub const BLOCK: usize = 1024;

/// Tuned. In elements: a page ahead, where the processor's own prefetcher does not look.
const PREFETCH_DISTANCE: usize = 512;

/// One vector's place in slices of equal length. `SMALL` says that they are within the lanes' limit.
#[derive(Clone, Copy)]
pub struct Chunk<S: Simd, const SMALL: bool> {
    pub simd: S,
    pub at: usize,
    /// `None` for a whole vector.
    present: Option<Mask<S>>,
}

/// `body` is compiled twice, so that the loop over whole vectors never tests for the end.
#[inline(always)]
pub fn each_chunk<S: Simd, const SMALL: bool>(
    simd: S,
    len: usize,
    mut body: impl FnMut(Chunk<S, SMALL>),
) {
    let whole = len / S::f64s::LEN;
    if !super::lanes::has_own_loops(simd) {
        for at in (0..len).step_by(S::f64s::LEN) {
            let is_last = len - at < S::f64s::LEN;
            body(Chunk {
                simd,
                at,
                present: is_last.then(|| Mask::<S>::from_bitmask(simd, (1 << (len - at)) - 1)),
            });
        }
        return;
    }
    for vector in 0..whole {
        body(Chunk { simd, at: vector * S::f64s::LEN, present: None });
    }
    let at = whole * S::f64s::LEN;
    if at < len {
        let present = Some(Mask::<S>::from_bitmask(simd, (1 << (len - at)) - 1));
        body(Chunk { simd, at, present });
    }
}

/// `items` in runs that fit the first-level cache.
#[inline(always)]
pub fn blocks(items: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let end = items.end;
    items.step_by(BLOCK).map(move |start| start..end.min(start + BLOCK))
}

/// Chunk `k` of a slice. In this form the compiler sees that it needs no bounds check.
macro_rules! chunk {
    ($values:ident.$chunks:ident, $k:expr, $lanes:expr $(, $mut:tt)?) => {
        match $lanes {
            8 => &$($mut)? $values.$chunks::<8>().0[$k][..],
            4 => &$($mut)? $values.$chunks::<4>().0[$k][..],
            _ => &$($mut)? $values.$chunks::<2>().0[$k][..],
        }
    };
}

impl<S: Simd, const SMALL: bool> Chunk<S, SMALL> {
    /// The same place, for data that may be beyond the lanes' limit.
    #[inline(always)]
    pub fn at_full_size(self) -> Chunk<S, false> {
        Chunk { simd: self.simd, at: self.at, present: self.present }
    }

    /// Lanes past the end repeat the last element, which moves no least or greatest.
    #[inline(always)]
    pub fn raw<V: SimdBase<S>>(self, values: &[V::Element]) -> V {
        if self.present.is_none() {
            prefetch(values, self.at);
            V::from_slice(self.simd, chunk!(values.as_chunks, self.at / V::LEN, V::LEN))
        } else if SMALL {
            V::from_slice(self.simd, &padded(&values[self.at..])[..V::LEN])
        } else {
            V::from_fn(self.simd, |lane| values[(self.at + lane).min(values.len() - 1)])
        }
    }

    #[inline(always)]
    pub fn load<T: Lanes>(self, values: &[T]) -> Doubles<S> {
        let vector = self.raw(values);
        if SMALL { T::small_doubles::<S>(vector) } else { T::doubles::<S>(vector) }
    }

    #[inline(always)]
    pub fn load_or<T: Lanes>(self, values: Option<&[T]>, default: f64) -> Doubles<S> {
        match values {
            Some(values) => self.load(values),
            None => splat(self.simd, default),
        }
    }

    /// Counts that are not negative. Those too large for lanes stop at a size that no answer has.
    #[inline(always)]
    pub fn load_counts(self, counts: &[i64]) -> Doubles<S> {
        i64::small_doubles::<S>(self.raw::<S::i64s>(counts).min(2 * MAX_LANE_COUNT as i64))
    }

    #[inline(always)]
    pub fn load_bits<T: Lanes>(self, values: &[T]) -> S::i64s {
        T::bits::<S>(self.raw(values))
    }

    /// Without the lanes past the end.
    #[inline(always)]
    pub fn within(self, mask: Mask<S>) -> Mask<S> {
        if let Some(present) = self.present { mask & present } else { mask }
    }

    /// With 0 in the lanes past the end, which moves no sum.
    #[inline(always)]
    pub fn trimmed(self, doubles: Doubles<S>) -> Doubles<S> {
        match self.present {
            Some(present) => present.select(doubles, splat(self.simd, 0.0)),
            None => doubles,
        }
    }

    #[inline(always)]
    pub fn store<V: SimdBase<S>>(self, vector: V, values: &mut [V::Element]) {
        if self.present.is_none() {
            prefetch(values, self.at);
            vector.store_slice(chunk!(values.as_chunks_mut, self.at / V::LEN, V::LEN, mut));
        } else {
            // Backwards, so that each lane with a place overwrites those without one.
            let last = values.len() - 1;
            for (lane, &element) in vector.as_slice().iter().enumerate().rev() {
                values[(self.at + lane).min(last)] = element;
            }
        }
    }
}

/// Only a hint, so the address need not be in `values`, or even mapped.
#[inline(always)]
pub fn prefetch<E>(values: &[E], at: usize) {
    crate::host::memory::prefetch(values.as_ptr().wrapping_add(at + PREFETCH_DISTANCE));
}

/// Out of line, since the scan has many loops and each would have a copy.
#[cold]
#[inline(never)]
pub fn padded<E: Copy>(rest: &[E]) -> [E; MAX_LANES] {
    std::array::from_fn(|lane| rest[lane.min(rest.len() - 1)])
}

/// A bit for each item of a block. Setting bits has no branch to mispredict, where listing the items would.
#[derive(Default)]
pub struct Marks {
    words: [u64; BLOCK / WORD],
    /// A copy of the latest word, which stays in a register.
    filling: u64,
}

impl Marks {
    /// The chunks must come in order.
    #[inline(always)]
    pub fn set<S: Simd, const SMALL: bool>(&mut self, chunk: Chunk<S, SMALL>, mask: Mask<S>) {
        let place = chunk.at % WORD;
        self.filling = if place == 0 { 0 } else { self.filling } | mask.to_bitmask() << place;
        self.words[chunk.at % BLOCK / WORD] = self.filling;
    }

    /// The marked places below `len`, rising.
    #[inline(always)]
    pub fn below(&self, len: usize) -> impl Iterator<Item = usize> {
        let words = self.words.iter().zip((0..len).step_by(WORD));
        let places = words.flat_map(|(&word, first)| Bits(word).map(move |place| first + place));
        places.take_while(move |&place| place < len)
    }
}
