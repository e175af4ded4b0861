//! Exact sums of prices times counts, in vectors of doubles (lemmas 6 and 7).
//!
//! The running sum starts at 1.5 times a power of two, the *shifter*, which is more than twice the
//! total. So it stays in one binade, and both the part of a product that it takes in and the part
//! that it drops are known exactly. The dropped parts add up exactly too, if every price is a
//! multiple of the *quantum*, 2^-95 of the shifter. Finer prices are split at the quantum, and a
//! second tier adds up the remainders in the same way.

use fearless_simd::prelude::*;

use super::chunk::BLOCK;
use super::lanes::{Doubles, splat};

/// Proved: a block's dropped parts, each at most 2^-52 of the shifter, sum to at most 2^53 quanta.
const QUANTUM_PER_SHIFTER: f64 = BLOCK as f64 / (1u128 << 105) as f64;
/// Proved: a price of at least this much of the shifter is a multiple of the quantum.
pub const LEAST_PRICE_PER_SHIFTER: f64 = QUANTUM_PER_SHIFTER / f64::EPSILON;
/// Proved: shifters in this range keep both tiers' quanta normal, and every split finite.
pub const SHIFTERS: std::ops::Range<f64> = 1e-230..1e290;
/// Proved: whole numbers whose sum is below this add up exactly as they are.
const WHOLE_SUMS: f64 = (1u64 << 53) as f64;
/// Proved (lemma 6): Veltkamp's constant, 2^27 + 1, which splits a double into two parts of 26 bits.
const SPLITTER: f64 = 134_217_729.0;
const EXPONENT_BITS: u64 = f64::INFINITY.to_bits();

/// How much a sum must do to be exact.
#[derive(Clone, Copy, PartialEq)]
pub enum SumPlan {
    Whole,
    OneTier { shifter: f64 },
    TwoTiers { shifter: f64, fine_shifter: f64 },
}

impl SumPlan {
    #[inline(always)]
    pub fn shifter(self) -> f64 {
        match self {
            Self::Whole => 0.0,
            Self::OneTier { shifter } | Self::TwoTiers { shifter, .. } => shifter,
        }
    }

    /// For a total up to `cost`, and counts up to `count`. `None` if two tiers are too few.
    #[inline]
    pub fn covering(cost: f64, count: f64, least_price: f64, whole_prices: bool) -> Option<Self> {
        let shifter_for = |total: f64| 4.0 * f64::from_bits(total.to_bits() & EXPONENT_BITS);
        let holds_every_bit = |shifter| least_price >= shifter * LEAST_PRICE_PER_SHIFTER;
        let shifter = shifter_for(cost);
        if cost == 0.0 || (whole_prices && cost < WHOLE_SUMS) {
            Some(Self::Whole)
        } else if !SHIFTERS.contains(&shifter) {
            None
        } else if holds_every_bit(shifter) || (whole_prices && shifter * QUANTUM_PER_SHIFTER <= 1.0)
        {
            Some(Self::OneTier { shifter })
        } else {
            // A split leaves at most a quantum of a small price, and an ulp of a large one.
            let remainders = shifter * (BLOCK as f64 * QUANTUM_PER_SHIFTER * count + f64::EPSILON);
            let fine_shifter = shifter_for(remainders);
            (!whole_prices && holds_every_bit(fine_shifter))
                .then_some(Self::TwoTiers { shifter, fine_shifter })
        }
    }
}

/// Powers of two more than twice each of `totals`.
#[inline(always)]
pub fn shifters_for<S: Simd>(totals: Doubles<S>) -> Doubles<S> {
    (totals.bitcast::<S::u64s>() & EXPONENT_BITS).bitcast::<S::f64s>() * 4.0
}

/// One running sum, and what it dropped.
#[derive(Clone, Copy)]
pub struct Tier<S: Simd> {
    start: Doubles<S>,
    taken: Doubles<S>,
    dropped: Doubles<S>,
}

impl<S: Simd> Tier<S> {
    #[inline(always)]
    pub fn new(shifters: Doubles<S>) -> Self {
        Self { start: shifters * 1.5, taken: shifters * 1.5, dropped: splat(shifters.token(), 0.0) }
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

#[inline(always)]
fn halves<S: Simd>(doubles: Doubles<S>) -> [Doubles<S>; 2] {
    let spread = doubles * SPLITTER;
    let high = spread - (spread - doubles);
    [high, doubles - high]
}

/// The exact cost of up to a block of items.
pub struct ExactSum<S: Simd> {
    plan: SumPlan,
    coarse: Tier<S>,
    fine: Tier<S>,
}

impl<S: Simd> ExactSum<S> {
    #[inline(always)]
    pub fn new(simd: S, plan: SumPlan) -> Self {
        let fine =
            if let SumPlan::TwoTiers { fine_shifter, .. } = plan { fine_shifter } else { 0.0 };
        Self {
            plan,
            coarse: Tier::new(splat(simd, plan.shifter())),
            fine: Tier::new(splat(simd, fine)),
        }
    }

    #[inline(always)]
    pub fn add(&mut self, prices: Doubles<S>, counts: Doubles<S>) {
        match self.plan {
            SumPlan::Whole => self.coarse.add_whole(prices, counts),
            SumPlan::OneTier { .. } => self.coarse.add(prices, counts),
            SumPlan::TwoTiers { shifter, .. } => {
                let rounder = shifter * LEAST_PRICE_PER_SHIFTER;
                let coarse = (prices + rounder) - rounder;
                self.coarse.add(coarse, counts);
                self.fine.add(prices - coarse, counts);
            }
        }
    }

    /// Doubles of either sign whose exact sum is the cost.
    #[inline(always)]
    pub fn parts(self) -> [f64; 4] {
        let ([first, second], [third, fourth]) = (self.coarse.parts(), self.fine.parts());
        let taken = first.reduce_sum();
        let room = if self.plan == SumPlan::Whole { WHOLE_SUMS } else { self.plan.shifter() / 2.0 };
        debug_assert!(taken <= room, "lemma 6");
        match self.plan {
            SumPlan::Whole => [taken, 0.0, 0.0, 0.0],
            SumPlan::OneTier { .. } => [taken, second.reduce_sum(), 0.0, 0.0],
            SumPlan::TwoTiers { .. } => {
                [taken, second.reduce_sum(), third.reduce_sum(), fourth.reduce_sum()]
            }
        }
    }
}
