//! Counts of units, which a search may carry beyond what 64 bits hold.

/// A number of units. It takes no arithmetic, so each caller must say what a countless one means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Count {
    Exactly(u64),
    /// At or past the limit where counting stopped, which is beyond the counts of any answer.
    Countless,
}

impl Count {
    /// The result of counting that stops at `limit`.
    #[inline(always)]
    pub fn below(limit: u64, counted: u64) -> Self {
        if counted < limit { Self::Exactly(counted) } else { Self::Countless }
    }

    /// The least count that is `enough`, from an `estimate` of it.
    #[inline(always)]
    pub fn least(estimate: f64, enough: impl FnMut(u64) -> bool) -> Self {
        Self::below(u64::MAX, least_enough(estimate, u64::MAX, enough))
    }

    #[inline(always)]
    pub fn exact(self) -> Option<u64> {
        match self {
            Self::Exactly(count) => Some(count),
            Self::Countless => None,
        }
    }

    /// The lesser of the two.
    #[inline(always)]
    pub fn at_most(self, most: u64) -> u64 {
        self.exact().map_or(most, |count| count.min(most))
    }

    #[inline(always)]
    pub fn exceeds(self, most: u64) -> bool {
        self > Self::Exactly(most)
    }
}

/// The least count that is `enough`, or `most` if that is less. It gallops away from the `estimate`
/// and then bisects, so a good one takes two probes.
#[inline]
pub fn least_enough(estimate: f64, most: u64, mut enough: impl FnMut(u64) -> bool) -> u64 {
    // Only a signed conversion is one instruction.
    let first =
        if estimate < i64::MAX as f64 { (estimate as i64).max(0) as u64 } else { estimate as u64 };
    let (mut low, mut high) = (0, most);
    let (mut probe, mut stride) = (first.min(most - 1), 1u64);
    while low < high {
        if enough(probe) {
            (high, probe) = (probe, probe.saturating_sub(stride));
        } else {
            (low, probe) = (probe + 1, probe.saturating_add(stride));
        }
        stride = stride.saturating_mul(4);
        if !(low..high).contains(&probe) {
            probe = low.midpoint(high);
        }
    }
    low
}
