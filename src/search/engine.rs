//! Where a pass over the items runs: the vector level and the threads.

use std::ops::Range;

use fearless_simd::Level;

use crate::ffi::host::threads;
use crate::number::lanes::BLOCK;

/// With fewer items than this, a thread costs more to start than it saves.
const ITEMS_PER_THREAD: usize = 1 << 19;

#[derive(Clone, Copy)]
pub struct Engine {
    pub vectors: Level,
    threads: usize,
}

impl Engine {
    #[inline]
    pub fn new(allowed_threads: usize, items: usize) -> Self {
        let useful = allowed_threads.min(items / ITEMS_PER_THREAD);
        let engine = Self {
            vectors: Level::new(),
            threads: if useful > 1 { useful.min(threads::cores()) } else { 1 },
        };
        #[cfg(test)]
        let engine = super::tests::forced(engine);
        engine
    }

    #[cfg(test)]
    pub fn with(vectors: Level, threads: usize) -> Self {
        Self { vectors, threads }
    }

    /// Starts a pass over all `items`.
    #[inline]
    pub fn pass(self, items: usize) -> Share {
        #[cfg(test)]
        super::tests::count_pass();
        Share { items: 0..items, threads: self.threads }
    }
}

/// A run of items, and the threads that may work on it.
pub struct Share {
    pub items: Range<usize>,
    pub threads: usize,
}

impl Share {
    /// Two shares, if there are threads for both.
    #[inline]
    pub fn split(&self) -> Option<(Self, Self)> {
        if self.threads == 1 {
            return None;
        }
        let threads = self.threads / 2;
        let middle = self.items.start + self.items.len() / self.threads * threads;
        let first = Self { items: self.items.start..middle, threads };
        let second = Self { items: middle..self.items.end, threads: self.threads - threads };
        Some((first, second))
    }

    /// Runs `work` on each thread's items, and merges the results in the items' order.
    #[inline(always)]
    pub fn reduce<R: Send>(
        self,
        work: &(impl Fn(Range<usize>) -> R + Sync),
        merge: fn(R, R) -> R,
    ) -> R {
        match self.split() {
            None => work(self.items),
            Some(halves) => reduce_halves(halves, work, merge),
        }
    }
}

#[inline(never)]
fn reduce_halves<R: Send>(
    (first, second): (Share, Share),
    work: &(impl Fn(Range<usize>) -> R + Sync),
    merge: fn(R, R) -> R,
) -> R {
    let (first, second) =
        threads::join(|| first.reduce(work, merge), || second.reduce(work, merge));
    merge(first, second)
}

/// `items` in runs that fit the first-level cache.
#[inline(always)]
pub fn blocks(items: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let end = items.end;
    items.step_by(BLOCK).map(move |start| start..end.min(start + BLOCK))
}
