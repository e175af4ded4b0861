//! Walking slices a vector at a time, without reading or writing past their ends.

use fearless_simd::prelude::*;

/// In elements: a page ahead, where the processor's own prefetcher does not look.
const PREFETCH_DISTANCE: usize = 512;

/// One vector's place in slices of equal length.
#[derive(Clone, Copy)]
pub struct Slot<S> {
    simd: S,
    pub at: usize,
    is_whole: bool,
}

/// `body` is compiled twice, so that the loop over whole vectors never tests for the end.
#[inline(always)]
pub fn each_slot<S: Simd>(simd: S, len: usize, mut body: impl FnMut(Slot<S>)) {
    let mut at = 0;
    while at + S::f64s::LEN <= len {
        body(Slot { simd, at, is_whole: true });
        at += S::f64s::LEN;
    }
    if at < len {
        body(Slot { simd, at, is_whole: false });
    }
}

impl<S: Simd> Slot<S> {
    /// Lanes past the end repeat the last element, which moves no least or greatest.
    #[inline(always)]
    pub fn load<V: SimdBase<S>>(self, values: &[V::Element]) -> V {
        if self.is_whole {
            self.prefetch(values);
            V::from_slice(self.simd, &values[self.at..self.at + V::LEN])
        } else {
            V::from_fn(self.simd, |lane| values[(self.at + lane).min(values.len() - 1)])
        }
    }

    /// Lanes past the end are 0, which moves no sum.
    #[inline(always)]
    pub fn load_or_zero<V: SimdBase<S>>(self, values: &[V::Element]) -> V {
        let vector = self.load(values);
        if self.is_whole {
            return vector;
        }
        let present = V::Mask::from_bitmask(self.simd, (1 << (values.len() - self.at)) - 1);
        present.select(vector, V::splat(self.simd, Default::default()))
    }

    #[inline(always)]
    pub fn store<V: SimdBase<S>>(self, vector: V, values: &mut [V::Element]) {
        if self.is_whole {
            self.prefetch(values);
            vector.store_slice(&mut values[self.at..self.at + V::LEN]);
        } else {
            // Backwards, so that each lane with a place overwrites those without one.
            let last = values.len() - 1;
            for (lane, &element) in vector.as_slice().iter().enumerate().rev() {
                values[(self.at + lane).min(last)] = element;
            }
        }
    }

    /// Only a hint, so the address need not be in `values`, or even mapped.
    #[inline(always)]
    fn prefetch<E>(self, values: &[E]) {
        let _ahead: *const i8 = values.as_ptr().wrapping_add(self.at + PREFETCH_DISTANCE).cast();
        #[cfg(target_arch = "x86_64")]
        if let Some(sse2) = self.simd.level().as_sse2() {
            use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
            fearless_simd::kernel!(
                #[inline(always)]
                fn hint(sse2: Sse2, address: *const i8) {
                    _mm_prefetch::<_MM_HINT_T0>(address)
                }
            );
            hint(sse2, _ahead);
        }
    }
}
