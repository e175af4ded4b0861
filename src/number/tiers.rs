//! Exact sums of products in vectors of doubles.
//!
//! A running sum that starts at 1.5 times a power of two, its anchor, stays in one binade. So
//! the part of each product that it takes in is known exactly, and a fused multiply-add gives the
//! part that it drops. The dropped parts add up exactly too, if every price is a multiple of a
//! grain 2^-96 of the anchor. Finer prices are split at the grain, and a second tier adds the rest.

use fearless_simd::prelude::*;

use super::lanes::{BLOCK, Extent, ROUNDER};
use super::wide::Wide;
use super::{Cost, Rounded};

/// A block's dropped parts, each at most 2^-53 of the anchor, must sum within 53 bits of grains.
const GRAIN_PER_ANCHOR: f64 = BLOCK as f64 / (1u128 << 106) as f64;

/// Anchors in this range keep every constant here finite and normal.
const ANCHORS: std::ops::Range<f64> = 1e-230..1e300;

#[derive(Clone, Copy)]
pub struct Grids {
    anchor: f64,
    fine: Option<FineGrid>,
}

#[derive(Clone, Copy)]
struct FineGrid {
    /// Adding this to a price and taking it off rounds the price to the first tier's grain.
    splitter: f64,
    anchor: f64,
}

impl Grids {
    /// `None` if two tiers are too few for prices so far apart.
    #[inline]
    pub fn covering(extent: &Extent) -> Option<Self> {
        let holds_every_bit =
            |anchor: f64| extent.least_positive_price >= anchor * (GRAIN_PER_ANCHOR * ROUNDER);
        let anchor = anchor_for(extent.cost);
        if !ANCHORS.contains(&anchor) {
            return None;
        }
        if holds_every_bit(anchor) {
            return Some(Self { anchor, fine: None });
        }
        // A split leaves at most a grain of a small price, and an ulp of a large one.
        let grain = anchor * GRAIN_PER_ANCHOR;
        let remainders = BLOCK as f64 * grain * extent.count + anchor * f64::EPSILON;
        let fine = FineGrid { splitter: grain * ROUNDER, anchor: anchor_for(remainders) };
        holds_every_bit(fine.anchor).then_some(Self { anchor, fine: Some(fine) })
    }

    #[inline(always)]
    pub fn has_one_tier(&self) -> bool {
        self.fine.is_none()
    }

    #[inline(always)]
    fn fine_anchor(&self) -> f64 {
        self.fine.as_ref().map_or(0.0, |fine| fine.anchor)
    }
}

/// A power of two more than twice `total`.
#[inline]
fn anchor_for(total: f64) -> f64 {
    4.0 * f64::from_bits(total.to_bits() & f64::INFINITY.to_bits())
}

struct Tier<S: Simd> {
    taken: S::f64s,
    dropped: S::f64s,
}

impl<S: Simd> Tier<S> {
    #[inline(always)]
    fn new(simd: S, anchor: f64) -> Self {
        Self { taken: S::f64s::splat(simd, 1.5 * anchor), dropped: S::f64s::splat(simd, 0.0) }
    }

    #[inline(always)]
    fn add(&mut self, prices: S::f64s, counts: S::f64s) {
        let taken = prices.mul_add_precise(counts, self.taken);
        self.dropped += prices.mul_add_precise(counts, self.taken - taken);
        self.taken = taken;
    }

    #[inline(always)]
    fn parts(&self, anchor: f64) -> [f64; 2] {
        let taken = self.taken - 1.5 * anchor;
        [taken.reduce_sum(), self.dropped.reduce_sum()]
    }
}

pub struct Tiers<S: Simd> {
    coarse: Tier<S>,
    fine: Tier<S>,
}

impl<S: Simd> Tiers<S> {
    #[inline(always)]
    pub fn new(simd: S, grids: &Grids) -> Self {
        Self { coarse: Tier::new(simd, grids.anchor), fine: Tier::new(simd, grids.fine_anchor()) }
    }

    #[inline(always)]
    pub fn add(&mut self, grids: &Grids, prices: S::f64s, counts: S::f64s) {
        match &grids.fine {
            None => self.coarse.add(prices, counts),
            Some(fine) => {
                let coarse = (prices + fine.splitter) - fine.splitter;
                self.coarse.add(coarse, counts);
                self.fine.add(prices - coarse, counts);
            }
        }
    }

    #[inline(always)]
    pub fn round_first_tier(self, grids: &Grids) -> Rounded {
        let [taken, dropped] = self.coarse.parts(grids.anchor);
        // Knuth's two-sum: `error` is exactly what the addition lost.
        let sum = taken + dropped;
        let absorbed = sum - taken;
        let error = (taken - (sum - absorbed)) + (dropped - absorbed);
        Rounded { nearest: sum.to_bits(), upward: sum.to_bits() + u64::from(error > 0.0) }
    }

    #[inline(always)]
    pub fn close(self, grids: &Grids, cost: &mut Wide) {
        let coarse = self.coarse.parts(grids.anchor);
        match &grids.fine {
            None => add_signed(cost, &coarse),
            Some(fine) => add_signed(cost, [coarse, self.fine.parts(fine.anchor)].as_flattened()),
        }
    }
}

/// The positive parts go first, so that the sum never dips below zero.
#[inline]
fn add_signed(cost: &mut Wide, parts: &[f64]) {
    for &part in parts {
        cost.add(part.max(0.0), 1);
    }
    for &part in parts {
        cost.remove(part.min(0.0).abs(), 1);
    }
}
