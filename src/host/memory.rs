//! Working memory that reports a failed allocation instead of aborting.

use std::collections::TryReserveError;
use std::iter::repeat_n;
use std::ops::{Deref, DerefMut};

use arrayvec::ArrayVec;

use super::bits::{Bits, WORD};

/// Up to this many items, the solvers need no heap.
pub const STACK_ITEMS: usize = 256;

/// A list that lives on the stack while it has at most `N` elements.
pub struct Buffer<T, const N: usize = STACK_ITEMS> {
    stack: ArrayVec<T, N>,
    heap: Vec<T>,
}

impl<T, const N: usize> Buffer<T, N> {
    #[inline]
    pub fn new() -> Self {
        Self { stack: ArrayVec::new(), heap: Vec::new() }
    }

    /// Replaces the contents. A buffer is filled in place, since moving it would copy all of `N`.
    pub fn refill(
        &mut self,
        values: impl IntoIterator<Item = T>,
    ) -> Result<&mut [T], TryReserveError> {
        let mut values = values.into_iter();
        self.truncate(0);
        match values.size_hint() {
            (_, Some(most)) if most <= N => self.stack.extend(values),
            (len, Some(most)) if len == most => {
                self.heap.try_reserve_exact(len)?;
                self.heap.extend(values);
            }
            _ => values.try_for_each(|value| self.push(value))?,
        }
        Ok(self)
    }

    /// Replaces the contents with `len` copies of `value`.
    pub fn refill_with(&mut self, value: T, len: usize) -> Result<&mut [T], TryReserveError>
    where
        T: Copy,
    {
        self.truncate(0);
        if len <= N {
            self.stack.extend(repeat_n(value, len));
        } else {
            self.heap.try_reserve_exact(len)?;
            self.heap.resize(len, value);
        }
        Ok(self)
    }

    #[inline(never)]
    pub fn push(&mut self, value: T) -> Result<(), TryReserveError> {
        if self.heap.is_empty() && !self.stack.is_full() {
            self.stack.push(value);
        } else {
            self.heap.try_reserve(self.stack.len() + 1)?;
            self.heap.extend(self.stack.drain(..).chain([value]));
        }
        Ok(())
    }

    pub fn truncate(&mut self, len: usize) {
        self.stack.truncate(len);
        self.heap.truncate(len);
    }

    /// Keeps the elements that pass the test, in order.
    #[inline]
    pub fn keep(&mut self, mut test: impl FnMut(&T) -> bool)
    where
        T: Copy,
    {
        let (values, mut kept) = (&mut **self, 0);
        for first in (0..values.len()).step_by(WORD) {
            for place in Bits::passing(&values[first..values.len().min(first + WORD)], &mut test) {
                values[kept] = values[first + place];
                kept += 1;
            }
        }
        self.truncate(kept);
    }
}

impl<T, const N: usize> Deref for Buffer<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        if self.heap.is_empty() { &self.stack } else { &self.heap }
    }
}

impl<T, const N: usize> DerefMut for Buffer<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        if self.heap.is_empty() { &mut self.stack } else { &mut self.heap }
    }
}

pub fn filled<T: Clone>(len: usize, value: T) -> Result<Vec<T>, TryReserveError> {
    collected(repeat_n(value, len))
}

pub fn collected<T>(values: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, TryReserveError> {
    let mut vector = reserved(values.len())?;
    vector.extend(values);
    Ok(vector)
}

/// An empty vector that takes `len` elements without more memory.
pub fn reserved<T>(len: usize) -> Result<Vec<T>, TryReserveError> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(len)?;
    Ok(vector)
}

/// Asks for an address to be brought into the cache.
#[inline(always)]
pub fn prefetch<E>(_address: *const E) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has the instruction, and it reads nothing. Later compilers know that.
    #[allow(unused_unsafe)]
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
}
