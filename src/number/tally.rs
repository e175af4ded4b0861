//! Exact sums of products in vectors of doubles.
//!
//! A running sum that starts at 1.5 times a power of two, its anchor, stays in one binade. So
//! the part of each product that it takes in is known exactly, and so is the part that it drops.
//! The dropped parts add up exactly too, if every price is a multiple of a grain 2^-95 of the
//! anchor. Finer prices are split at the grain, and a second tier adds the rest.

use fearless_simd::prelude::*;

use super::arithmetic::{Arithmetic, Cost};
use super::lanes::{Doubles, splat};
use super::slot::BLOCK;

/// A block's dropped parts, each at most 2^-52 of the anchor, must sum within 53 bits of grains.
const GRAIN_PER_ANCHOR: f64 = BLOCK as f64 / (1u128 << 105) as f64;
/// A price of at least this much of the anchor is a multiple of the grain.
pub const LEAST_PRICE_PER_ANCHOR: f64 = GRAIN_PER_ANCHOR / f64::EPSILON;
/// Anchors in this range keep every constant here finite and normal.
pub const ANCHORS: std::ops::Range<f64> = 1e-230..1e290;
/// Whole numbers below this add up exactly with no anchor.
pub const WHOLE_SUMS: f64 = (1u64 << 53) as f64;

/// What a tally needs to be exact.
#[derive(Clone, Copy, PartialEq)]
pub enum Grids {
    Whole,
    One { anchor: f64 },
    Two { anchor: f64, fine_anchor: f64 },
}

impl Grids {
    #[inline(always)]
    pub fn anchor(self) -> f64 {
        match self {
            Self::Whole => 0.0,
            Self::One { anchor } | Self::Two { anchor, .. } => anchor,
        }
    }

    /// For a `cost` and counts up to these. `None` if two tiers are too few for such prices.
    #[inline]
    pub fn covering(cost: f64, count: f64, least_price: f64, whole_prices: bool) -> Option<Self> {
        let anchor_for = |total: f64| 4.0 * f64::from_bits(total.to_bits() & EXPONENT);
        let holds_every_bit = |anchor| least_price >= anchor * LEAST_PRICE_PER_ANCHOR;
        let anchor = anchor_for(cost);
        if cost == 0.0 || (whole_prices && cost < WHOLE_SUMS) {
            Some(Self::Whole)
        } else if !ANCHORS.contains(&anchor) {
            None
        } else if holds_every_bit(anchor) || (whole_prices && anchor * GRAIN_PER_ANCHOR <= 1.0) {
            Some(Self::One { anchor })
        } else {
            // A split leaves at most a grain of a small price, and an ulp of a large one.
            let fine_anchor =
                anchor_for(anchor * (BLOCK as f64 * GRAIN_PER_ANCHOR * count + f64::EPSILON));
            (!whole_prices && holds_every_bit(fine_anchor))
                .then_some(Self::Two { anchor, fine_anchor })
        }
    }
}

const EXPONENT: u64 = f64::INFINITY.to_bits();

/// Powers of two more than twice each of `totals`.
#[inline(always)]
pub fn anchors_for<S: Simd>(totals: Doubles<S>) -> Doubles<S> {
    (totals.bitcast::<S::u64s>() & EXPONENT).bitcast::<S::f64s>() * 4.0
}

#[derive(Clone, Copy)]
pub struct Tier<S: Simd> {
    start: Doubles<S>,
    taken: Doubles<S>,
    dropped: Doubles<S>,
}

impl<S: Simd> Tier<S> {
    #[inline(always)]
    pub fn new(anchors: Doubles<S>) -> Self {
        Self { start: anchors * 1.5, taken: anchors * 1.5, dropped: splat(anchors.token(), 0.0) }
    }

    #[inline(always)]
    pub fn add(&mut self, prices: Doubles<S>, counts: Doubles<S>) {
        let before = self.taken;
        // Only the processor's own fused multiply-add will do: some maths libraries round twice.
        if cfg!(target_arch = "aarch64") || S::f64s::LEN >= 4 {
            self.taken = prices.mul_add_precise(counts, before);
            self.dropped += prices.mul_add_precise(counts, before - self.taken);
        } else {
            // Dekker's product: those of the halves are exact.
            let ([p1, p2], [k1, k2]) = (halves::<S>(prices), halves::<S>(counts));
            let product = prices * counts;
            let error = (p1 * k1 - product) + p1 * k2 + p2 * k1 + p2 * k2;
            self.taken = before + product;
            self.dropped += (product - (self.taken - before)) + error;
        }
    }

    /// For products and sums that cannot round.
    #[inline(always)]
    pub fn add_whole(&mut self, prices: Doubles<S>, counts: Doubles<S>) {
        self.taken = prices.mul_add(counts, self.taken);
    }

    /// Two parts that make up the sum. Each may be added across the lanes exactly.
    #[inline(always)]
    pub fn parts(&self) -> [Doubles<S>; 2] {
        [self.taken - self.start, self.dropped]
    }
}

/// Veltkamp's split into two parts of 26 bits.
#[inline(always)]
fn halves<S: Simd>(doubles: Doubles<S>) -> [Doubles<S>; 2] {
    let spread = doubles * 134_217_729.0;
    let high = spread - (spread - doubles);
    [high, doubles - high]
}

/// The exact cost of up to a block of items.
pub struct Tally<S: Simd> {
    grids: Grids,
    coarse: Tier<S>,
    fine: Tier<S>,
}

impl<S: Simd> Tally<S> {
    #[inline(always)]
    pub fn new(simd: S, grids: Grids) -> Self {
        let fine = if let Grids::Two { fine_anchor, .. } = grids { fine_anchor } else { 0.0 };
        Self {
            grids,
            coarse: Tier::new(splat(simd, grids.anchor())),
            fine: Tier::new(splat(simd, fine)),
        }
    }

    #[inline(always)]
    pub fn add(&mut self, prices: Doubles<S>, counts: Doubles<S>) {
        match self.grids {
            Grids::Whole => self.coarse.add_whole(prices, counts),
            Grids::One { .. } => self.coarse.add(prices, counts),
            Grids::Two { anchor, .. } => {
                let splitter = anchor * LEAST_PRICE_PER_ANCHOR;
                let coarse = (prices + splitter) - splitter;
                self.coarse.add(coarse, counts);
                self.fine.add(prices - coarse, counts);
            }
        }
    }

    #[inline(always)]
    pub fn close<T: Arithmetic>(self, cost: &mut T::Cost) {
        let ([first, second], [third, fourth]) = (self.coarse.parts(), self.fine.parts());
        let (first, second) = (first.reduce_sum(), second.reduce_sum());
        match self.grids {
            Grids::Whole => cost.add_parts(&[first]),
            Grids::One { .. } => cost.add_parts(&[first, second]),
            Grids::Two { .. } => {
                cost.add_parts(&[first, second, third.reduce_sum(), fourth.reduce_sum()]);
            }
        }
    }
}
