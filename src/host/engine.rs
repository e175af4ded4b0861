//! Where a pass over the items runs: the vector level and the threads.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::vectors::Vectors;
use super::{quota, threads};

#[derive(Clone, Copy)]
pub struct Engine<'a> {
    pub vectors: Vectors,
    /// Exact work keeps to the plain loops, which the lanes are held against.
    pub plain: bool,
    pub threads: usize,
    pub meter: Option<&'a Meter>,
}

/// Counts the work of a call.
#[derive(Default)]
pub struct Meter {
    pub passes: AtomicUsize,
    /// Items that were taken one at a time, where a pass could have used vectors.
    pub scalar_visits: AtomicUsize,
}

impl Engine<'_> {
    /// The widest vectors, and as many of `threads` as there are cores for.
    #[inline]
    pub fn new(threads: usize) -> Self {
        let threads = if threads > 1 { threads.min(threads::cores()) } else { 1 };
        Self { vectors: Vectors::widest(), plain: false, threads, meter: None }
    }

    /// No more threads than a container's share of the processors can keep busy.
    #[inline(never)]
    pub fn within_quota(self) -> Self {
        let quota = if cfg!(target_os = "linux") { quota::cores() } else { None };
        Self { threads: self.threads.min(quota.unwrap_or(usize::MAX)), ..self }
    }

    /// Starts a pass over all `items`.
    #[inline]
    pub fn pass(self, items: usize) -> Share {
        self.meter.inspect(|meter| _ = meter.passes.fetch_add(1, Relaxed));
        Share { items: 0..items, threads: self.threads }
    }

    #[inline]
    pub fn note_scalar_visits(self, items: usize) {
        self.meter.inspect(|meter| _ = meter.scalar_visits.fetch_add(items, Relaxed));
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
        if self.threads == 1 || self.items.len() < self.threads {
            return None;
        }
        let threads = self.threads / 2;
        let middle = self.items.start + self.items.len() / self.threads * threads;
        let first = Self { items: self.items.start..middle, threads };
        let second = Self { items: middle..self.items.end, threads: self.threads - threads };
        Some((first, second))
    }

    /// Runs `work` on each thread's items, and merges the results in the items' order.
    #[inline]
    pub fn reduce<R: Send>(
        self,
        work: &(dyn Fn(Range<usize>) -> R + Sync),
        merge: fn(R, R) -> R,
    ) -> R {
        let Some((first, second)) = self.split() else { return work(self.items) };
        let (first, second) =
            threads::join(|| first.reduce(work, merge), || second.reduce(work, merge));
        merge(first, second)
    }
}
