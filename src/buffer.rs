//! Working memory that reports a failed allocation instead of aborting.

use std::ops::{Deref, DerefMut};

use crate::Error;

/// Up to this many items, the search and the leftover need no heap.
pub const STACK_ITEMS: usize = 256;

/// A slice that lives on the stack while it has at most `N` elements.
pub enum Buffer<T, const N: usize = STACK_ITEMS> {
    Stack([T; N], usize),
    Heap(Vec<T>),
}

impl<T: Copy + Default, const N: usize> Buffer<T, N> {
    pub fn zeroed(len: usize) -> Result<Self, Error> {
        if len <= N {
            Ok(Self::Stack([T::default(); N], len))
        } else {
            filled(len, T::default()).map(Self::Heap)
        }
    }

    pub fn collect(values: impl ExactSizeIterator<Item = T>) -> Result<Self, Error> {
        let mut buffer = Self::zeroed(values.len())?;
        for (place, value) in buffer.iter_mut().zip(values) {
            *place = value;
        }
        Ok(buffer)
    }
}

impl<T, const N: usize> Deref for Buffer<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        match self {
            Self::Stack(array, len) => &array[..*len],
            Self::Heap(vector) => vector,
        }
    }
}

impl<T, const N: usize> DerefMut for Buffer<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::Stack(array, len) => &mut array[..*len],
            Self::Heap(vector) => vector,
        }
    }
}

pub fn filled<T: Clone>(len: usize, value: T) -> Result<Vec<T>, Error> {
    collected(std::iter::repeat_n(value, len))
}

pub fn collected<T>(values: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, Error> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(values.len())?;
    vector.extend(values);
    Ok(vector)
}
