//! Quick proofs that jobs do not fit bins. Lemma 17 in `docs/exactness.md` has the argument for each.
//!
//! If all jobs fit, so do the `p` heaviest alone. So the rules are tried for every `p`, which stops light
//! jobs from hiding how badly the heavy ones pack.

use super::packing::{Bins, Size, Sizes, Space, Turn, first_where, times};

/// Tuned: with more kinds than this, some `p` are skipped, so that the work stays linear.
const KINDS_FOR_EVERY_P: usize = 16;
/// Measured: the operations for one `p` and one kind.
const RULE_COST: usize = 6;

/// The `p` heaviest jobs, and bins for them.
pub struct Heaviest<'a> {
    sizes: &'a Sizes,
    kinds: &'a [Bins],
    p: usize,
    /// For each kind, the most of these jobs that one bin holds.
    holds: &'a mut [usize],
    /// The sum of that over all bins.
    places: u128,
}

/// Whether some rule proves that the jobs do not fit. `holds` is scratch space, a number for each kind.
pub fn rule_out(sizes: &Sizes, kinds: &[Bins], holds: &mut [usize], turn: &mut Turn) -> bool {
    let (n, space, mut jobs) = (sizes.len(), Space::of(kinds), Heaviest::none(sizes, kinds, holds));
    turn.spend(n);
    // A job that surely finds room adds nothing to the heavier ones' trouble.
    let tight = (1..n).filter(|&p| !space.surely_takes(sizes, p - 1));
    let stride = kinds.len().div_ceil(KINDS_FOR_EVERY_P);
    let is_ruled_out = tight.step_by(stride).chain([n]).any(|p| {
        turn.spend(RULE_COST * kinds.len());
        jobs.extend_to(p);
        jobs.exceed_volume() || jobs.crowd_a_kind()
    });
    is_ruled_out || jobs.lack_light_company()
}

/// The most jobs that the bins can hold, by their slots and the lightest that fit.
pub fn places(sizes: &Sizes, kinds: &[Bins], holds: &mut [usize]) -> u128 {
    let mut jobs = Heaviest::none(sizes, kinds, holds);
    jobs.extend_to(sizes.len());
    jobs.places
}

impl<'a> Heaviest<'a> {
    pub fn none(sizes: &'a Sizes, kinds: &'a [Bins], holds: &'a mut [usize]) -> Self {
        holds.fill(0);
        Self { sizes, kinds, p: 0, holds, places: 0 }
    }

    /// A bin holds no more jobs than its slots, nor than the lightest that fit. Both only grow with `p`.
    #[inline]
    pub fn extend_to(&mut self, p: usize) {
        (self.p, self.places) = (p, 0);
        for (bins, holds) in self.kinds.iter().zip(&mut *self.holds) {
            let one_more_is_over = |count| self.sizes.lightest(count + 1, p) > bins.capacity;
            *holds = first_where(*holds..bins.slots.min(p), one_more_is_over);
            self.places += *holds as u128 * bins.count as u128;
        }
    }

    fn each_kind(&self) -> impl Iterator<Item = (&Bins, usize)> {
        self.kinds.iter().zip(self.holds.iter().copied())
    }

    /// A bin takes no more than its capacity, nor than the heaviest jobs that it has places for.
    #[inline]
    pub fn exceed_volume(&self) -> bool {
        let volumes = self
            .each_kind()
            .map(|(bins, holds)| times(bins.capacity.min(self.sizes.sum(0..holds)), bins.count));
        volumes.fold(0, Size::saturating_add) < self.sizes.sum(0..self.p)
    }

    /// The pigeonhole rule. A kind must take the jobs that the others have no places for. If that is
    /// `k` for each bin and `r` more, its `r` fullest bins have `r (k + 1)` jobs, at best the lightest.
    #[inline]
    pub fn crowd_a_kind(&self) -> bool {
        let Some(spare) = self.places.checked_sub(self.p as u128) else { return true };
        self.each_kind().any(|(bins, holds)| {
            let own = (holds as u128 * bins.count as u128).saturating_sub(spare) as usize;
            own > 0 && {
                let (k, r) = ((own - 1) / bins.count, (own - 1) % bins.count + 1);
                self.sizes.lightest(r * (k + 1), self.p) > times(bins.capacity, r)
            }
        })
    }

    /// The `r` heaviest jobs lie within some `r` bins. Those must also take the jobs that the other bins
    /// have no places for, at best the lightest.
    pub fn lack_light_company(&self) -> bool {
        let Some(spare) = self.places.checked_sub(self.p as u128) else { return true };
        let in_use = || self.each_kind().filter(|(bins, _)| bins.count > 0);
        let capacity = in_use().map(|(bins, _)| bins.capacity).max().unwrap_or(0);
        let fewest = in_use().map(|(_, holds)| holds).min().unwrap_or(0);
        let bin_count: usize = in_use().map(|(bins, _)| bins.count).sum();
        (1..=bin_count.min(self.p)).any(|r| {
            let own = (r as u128 * fewest as u128).saturating_sub(spare) as usize;
            let company = self.sizes.lightest(own.saturating_sub(r), self.p);
            self.sizes.sum(0..r) + company > times(capacity, r)
        })
    }
}
