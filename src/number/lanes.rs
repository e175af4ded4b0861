//! What a number type does on a vector of items at once.

use fearless_simd::prelude::*;

use super::{Cost, Rounded};

/// The most items in one tally. The exactness of a tally of doubles rests on it.
pub const BLOCK: usize = 1024;

/// The largest count that lanes handle: a quotient of doubles is then off by less than a half.
pub const MAX_LANE_COUNT: u64 = 1 << 50;

/// Adding this to a small non-negative double rounds it to a whole number.
pub const ROUNDER: f64 = (1u64 << 52) as f64;

/// Bounds on what a pass over the items will meet.
pub struct Extent {
    pub count: f64,
    pub value: f64,
    pub cost: f64,
    pub least_positive_price: f64,
}

/// The least counts that reach a level, and their values.
pub struct Reached<S: Simd, T: Lanes> {
    /// The counts, as `T`.
    pub multiples: T::Vector<S>,
    pub values: T::Vector<S>,
}

pub trait Lanes: fearless_simd::SimdElement + Send + Sync {
    type Cost: Cost<Self>;
    type Vector<S: Simd>: SimdBase<S, Element = Self>;
    /// Proof that lanes are exact within some extent, and what they need to be so.
    type Plan: Copy;
    /// The exact cost of up to [`BLOCK`] items.
    type Tally<S: Simd>;

    fn doubles<S: Simd>(vector: Self::Vector<S>) -> S::f64s;
    fn counts<S: Simd>(multiples: Self::Vector<S>) -> S::i64s;
    fn plan(extent: &Extent) -> Option<Self::Plan>;
    fn reach<S: Simd>(c: Self::Vector<S>, level: Self, lower: Option<S::i64s>) -> Reached<S, Self>;

    fn open_tally<S: Simd>(simd: S, plan: &Self::Plan) -> Self::Tally<S>;
    fn tally<S: Simd>(
        tally: &mut Self::Tally<S>,
        plan: &Self::Plan,
        a: Self::Vector<S>,
        counts: Self::Vector<S>,
    );
    fn close_tally<S: Simd>(tally: Self::Tally<S>, plan: &Self::Plan, cost: &mut Self::Cost);
    /// Whether a tally that holds a whole cost can be rounded without a detour through `Cost`.
    fn can_round_tally(plan: &Self::Plan) -> bool;
    fn round_tally<S: Simd>(tally: Self::Tally<S>, plan: &Self::Plan) -> Rounded;
}

/// For lanes from 0 to 2^52. Cheaper than a conversion below AVX-512.
#[inline(always)]
pub fn nearest_whole<S: Simd>(doubles: S::f64s) -> S::i64s {
    (doubles + ROUNDER).bitcast::<S::i64s>() - ROUNDER.to_bits() as i64
}
