//! "Can all jobs end by a given time?" as bin packing in whole numbers. The bounds and the searches see
//! nothing else: no weights, speeds or number types.

use std::collections::TryReserveError;
use std::ops::Range;

/// A job's weight, or a machine's load, in the units of a `Grid`.
pub type Size = u128;

/// The sizes of jobs in falling order. A job's *rank* is its place in that order.
pub struct Sizes {
    /// The sum of the sizes before each rank, and the total.
    before: Vec<Size>,
}

impl Sizes {
    pub fn new(sizes: impl ExactSizeIterator<Item = Size>) -> Result<Self, TryReserveError> {
        let mut new = Self { before: Vec::new() };
        new.before.try_reserve_exact(sizes.len() + 1)?;
        new.refill(sizes);
        Ok(new)
    }

    /// Takes no memory for as many sizes as it began with.
    pub fn refill(&mut self, sizes: impl Iterator<Item = Size>) {
        let mut sum = 0;
        self.before.clear();
        self.before.push(0);
        self.before.extend(sizes.map(|size| {
            sum += size;
            sum
        }));
    }

    pub fn len(&self) -> usize {
        self.before.len() - 1
    }

    pub fn get(&self, rank: usize) -> Size {
        self.sum(rank..rank + 1)
    }

    pub fn sum(&self, ranks: Range<usize>) -> Size {
        self.before[ranks.end] - self.before[ranks.start]
    }

    pub fn total(&self) -> Size {
        self.before[self.len()]
    }

    /// The sum of the `count` lightest among the `heaviest` jobs.
    pub fn lightest(&self, count: usize, heaviest: usize) -> Size {
        self.sum(heaviest - count..heaviest)
    }

    /// The first rank from `from` on whose size is at most `room`, or else the number of jobs.
    pub fn first_within(&self, room: Size, from: usize) -> usize {
        first_where(from..self.len(), |rank| self.get(rank) <= room)
    }
}

/// The first number that passes a test which all later ones pass too, or else the range's end.
#[inline]
pub fn first_where(
    Range { mut start, mut end }: Range<usize>,
    test: impl Fn(usize) -> bool,
) -> usize {
    // Most searches here end where they start.
    if start >= end || test(start) {
        return start;
    }
    while start < end {
        let middle = start.midpoint(end);
        if test(middle) { end = middle } else { start = middle + 1 }
    }
    start
}

/// A kind of machine, with a time to end by.
#[derive(Clone, Copy, Debug)]
pub struct Bins {
    /// The greatest load of each.
    pub capacity: Size,
    /// The most jobs that each takes.
    pub slots: usize,
    pub count: usize,
}

/// All the bins together.
#[derive(Clone, Copy)]
pub struct Space {
    pub volume: Size,
    pub bins: usize,
}

impl Space {
    pub fn of(kinds: &[Bins]) -> Self {
        let volumes = kinds.iter().map(|bins| times(bins.capacity, bins.count));
        Self {
            volume: volumes.fold(0, Size::saturating_add),
            bins: kinds.iter().map(|bins| bins.count).sum(),
        }
    }

    /// Whether some bin has room for the job of this rank, wherever the heavier ones are. If none had,
    /// the room in all would be less than a job's for each bin.
    #[inline]
    pub fn surely_takes(&self, sizes: &Sizes, rank: usize) -> bool {
        let too_little = times(sizes.get(rank).saturating_sub(1), self.bins);
        self.volume.saturating_sub(sizes.sum(0..rank)) > too_little
    }
}

/// The sum of `count` equal sizes. Where it saturates, it is above any sum of jobs, as the true one is.
pub fn times(size: Size, count: usize) -> Size {
    size.saturating_mul(count as Size)
}

/// A search's turn, in *operations*: a few instructions each, such as one round of a merge.
#[derive(Default)]
pub struct Turn {
    pub done: u64,
    pub length: u64,
}

impl Turn {
    pub fn spend(&mut self, operations: usize) {
        self.done += operations as u64;
    }

    pub fn is_over(&self) -> bool {
        self.done >= self.length
    }
}
