//! What a number type does on a vector of items at once.

use fearless_simd::prelude::*;

use super::Cost;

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
    pub counts: S::i64s,
    /// The counts again, as `T`.
    pub multiples: T::Vector<S>,
    pub values: T::Vector<S>,
}

pub trait Lanes: fearless_simd::SimdElement + Send + Sync {
    type Cost: Cost<Self>;
    type Vector<S: Simd>: SimdBase<S, Element = Self, Mask = S::mask64s>;
    /// Proof that lanes are exact within some extent, and what they need to be so.
    type Plan: Sync;
    /// The exact cost of up to [`BLOCK`] items.
    type Tally<S: Simd>;

    fn doubles<S: Simd>(vector: Self::Vector<S>) -> S::f64s;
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
}

/// For lanes from 0 to 2^52. Cheaper than a conversion below AVX-512.
#[inline(always)]
pub fn nearest_whole<S: Simd>(doubles: S::f64s) -> S::i64s {
    (doubles + ROUNDER).bitcast::<S::i64s>() - ROUNDER.to_bits() as i64
}

/// The vector at `at`. Lanes past the end repeat the last element, which moves no least or most.
#[inline(always)]
pub fn load<S: Simd, V: SimdBase<S>>(simd: S, values: &[V::Element], at: usize) -> V {
    match values.get(at..at + V::LEN) {
        Some(whole) => V::from_slice(simd, whole),
        None => V::from_fn(simd, |lane| values[(at + lane).min(values.len() - 1)]),
    }
}

/// The vector at `at`. Lanes past the end are 0, which moves no sum.
#[inline(always)]
pub fn load_or_zero<S: Simd, V: SimdBase<S>>(simd: S, values: &[V::Element], at: usize) -> V {
    match values.get(at..at + V::LEN) {
        Some(whole) => V::from_slice(simd, whole),
        None => V::from_fn(simd, |lane| values.get(at + lane).copied().unwrap_or_default()),
    }
}

/// Stores the lanes that have a place from `at` on.
#[inline(always)]
pub fn store<S: Simd, V: SimdBase<S>>(vector: V, values: &mut [V::Element], at: usize) {
    match values.get_mut(at..at + V::LEN) {
        Some(whole) => vector.store_slice(whole),
        None => {
            let (lanes, rest) = (vector.to_array(), &mut values[at..]);
            rest.copy_from_slice(&lanes.as_ref()[..rest.len()]);
        }
    }
}
