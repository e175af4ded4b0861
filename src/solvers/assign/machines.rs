//! The machines, grouped into kinds that are alike.

use std::collections::TryReserveError;
use std::ops::Range;

use crate::host::memory::collected;
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};

pub struct Machines<'a, T> {
    /// The number of jobs.
    n: usize,
    c: Option<&'a [T]>,
    upper: Option<&'a [i64]>,
    /// All machines, by rising slots, and for equal slots from the slowest.
    order: Vec<usize>,
    /// The runs of `order` that are alike in time and slots, but for those with no slots.
    pub kinds: Vec<Range<usize>>,
}

impl<'a, T: Number> Machines<'a, T> {
    pub fn new(
        n: usize,
        m: usize,
        c: Option<&'a [T]>,
        upper: Option<&'a [i64]>,
    ) -> Result<Self, TryReserveError> {
        let mut machines = Self { n, c, upper, order: Vec::new(), kinds: Vec::new() };
        let (mut order, mut kinds, mut end) = (collected(0..m)?, Vec::new(), 0);
        // By rising slots, and then from the slowest.
        let kind = |j: usize| {
            (machines.slots(j) as Ordinal) << u64::BITS | (T::END_ORDINAL - machines.c(j).ordinal())
        };
        sort_machines(&mut order, &kind);
        for alike in order.chunk_by(|&j, &k| kind(j) == kind(k)) {
            end += alike.len();
            if machines.slots(alike[0]) > 0 {
                kinds.try_reserve(1)?;
                kinds.push(end - alike.len()..end);
            }
        }
        (machines.order, machines.kinds) = (order, kinds);
        Ok(machines)
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn c(&self, j: usize) -> T {
        self.c.map_or(T::ONE, |c| c[j])
    }

    pub fn slots(&self, j: usize) -> usize {
        self.upper.map_or(self.n, |upper| upper[j].min(self.n as i64) as usize)
    }

    pub fn each_kind(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.kinds.iter().map(|kind| &self.order[kind.clone()])
    }

    /// The machines that can take a job, kind by kind.
    pub fn usable(&self) -> &[usize] {
        &self.order[self.kinds[0].start..]
    }

    /// The time of a load, both as ordinals. An integer's may be beyond the type.
    #[inline]
    pub fn time(&self, j: usize, load: Ordinal) -> Ordinal {
        match self.c {
            None => load,
            Some(c) if T::IS_INTEGER => load.saturating_mul(c[j].ordinal()).min(UNLIMITED),
            Some(c) => (c[j].approximate() * f64::approximate_level(load)).ordinal(),
        }
    }
}

/// By rising key, and then by index. One copy of the sort serves every key and both number types.
#[inline(never)]
pub fn sort_machines(machines: &mut [usize], key: &dyn Fn(usize) -> Ordinal) {
    machines.sort_unstable_by_key(|&j| (key(j), j));
}
