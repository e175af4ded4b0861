//! `f64`: values rounded once, costs exact.

use fearless_simd::prelude::*;

use super::lanes::{Extent, Lanes, ROUNDER, Reached, nearest_whole};
use super::tiers::{Grids, Tiers};
use super::wide::{Wide, decompose};
use super::{Arithmetic, Rank, Rounded, least_count_near};

/// Below this, the count that reaches a level is the nearest quotient or the next.
const SMALL_QUOTIENT: f64 = (1u64 << 49) as f64;

impl Arithmetic for f64 {
    const TOLERANCE: Rank = 4;
    const TOP: Rank = f64::INFINITY.to_bits() as Rank;
    const HIGHEST: Rank = Self::TOP;
    const LARGEST: Self = f64::MAX;
    const MAX_COUNT: u64 = 100_000_000_000_000;
    const ONE: Self = 1.0;
    const GRAIN: f64 = 0.0;

    #[inline]
    fn is_amount(self) -> bool {
        (0.0..f64::INFINITY).contains(&self)
    }

    #[inline]
    fn rank(self) -> Rank {
        self.abs().to_bits().into()
    }

    #[inline]
    fn from_rank(rank: Rank) -> Option<Self> {
        (rank < Self::TOP).then(|| f64::from_bits(rank as u64))
    }

    #[inline]
    fn value(self, count: u64) -> Rank {
        if count <= 1 << f64::MANTISSA_DIGITS {
            (self * count as i64 as f64).rank()
        } else {
            product_rounded_once(self, count).rank()
        }
    }

    #[inline]
    fn units(self, level: Rank) -> u64 {
        let target = Self::approximate_level(level);
        let quotient = target / self;
        if quotient < SMALL_QUOTIENT {
            let nearest = (quotient + ROUNDER) - ROUNDER;
            nearest as i64 as u64 + u64::from(self * nearest < target)
        } else {
            let estimate = target.min(f64::MAX) / self;
            least_count_near(estimate, |count| self.value(count) >= target.rank())
        }
    }

    #[inline]
    fn approximate(self) -> f64 {
        self
    }

    #[inline]
    fn approximate_level(level: Rank) -> f64 {
        f64::from_bits(level.min(Self::TOP) as u64)
    }

    #[inline]
    fn level_near(estimate: f64) -> Rank {
        if estimate > 0.0 { estimate.rank() } else { 0 }
    }
}

/// For a count that would itself be rounded on its way to a double.
#[cold]
fn product_rounded_once(rate: f64, count: u64) -> f64 {
    let (significand, _) = decompose(rate);
    let last_place = rate / significand as f64;
    (u128::from(significand) * u128::from(count)) as f64 * last_place
}

impl Lanes for f64 {
    type Cost = Wide;
    type Vector<S: Simd> = S::f64s;
    type Plan = Grids;
    type Tally<S: Simd> = Tiers<S>;

    #[inline(always)]
    fn doubles<S: Simd>(vector: S::f64s) -> S::f64s {
        vector
    }

    #[inline(always)]
    fn counts<S: Simd>(multiples: S::f64s) -> S::i64s {
        nearest_whole::<S>(multiples)
    }

    #[inline]
    fn plan(extent: &Extent) -> Option<Grids> {
        Grids::covering(extent).filter(|_| extent.value.is_finite())
    }

    #[inline(always)]
    fn reach<S: Simd>(c: S::f64s, level: f64, lower: Option<S::i64s>) -> Reached<S, Self> {
        let mut nearest = (S::f64s::splat(c.token(), level) / c + ROUNDER) - ROUNDER;
        if let Some(lower) = lower {
            nearest = nearest.max(lower.to_float::<S::f64s>());
        }
        let multiples = (c * nearest).simd_lt(level).select(nearest + 1.0, nearest);
        Reached { multiples, values: c * multiples }
    }

    #[inline(always)]
    fn open_tally<S: Simd>(simd: S, grids: &Grids) -> Tiers<S> {
        Tiers::new(simd, grids)
    }

    #[inline(always)]
    fn tally<S: Simd>(tally: &mut Tiers<S>, grids: &Grids, a: S::f64s, counts: S::f64s) {
        tally.add(grids, a, counts);
    }

    #[inline(always)]
    fn close_tally<S: Simd>(tally: Tiers<S>, grids: &Grids, cost: &mut Wide) {
        tally.close(grids, cost);
    }

    #[inline(always)]
    fn can_round_tally(grids: &Grids) -> bool {
        grids.has_one_tier()
    }

    #[inline(always)]
    fn round_tally<S: Simd>(tally: Tiers<S>, grids: &Grids) -> Rounded {
        tally.round_first_tier(grids)
    }
}
