//! Vectors of numbers. Lanes hold doubles for both types, so integers run there while they are small.
//! The lemmas are those of `docs/exactness.md`.

use fearless_simd::prelude::*;

pub type Doubles<S> = <S as Simd>::f64s;
pub type Mask<S> = <S as Simd>::mask64s;

/// Proved (lemma 3): up to this many units, roundings move a quotient by less than a half.
pub const MAX_LANE_COUNT: f64 = 1e14;

/// Proved (lemma 1): adding this to a double below 2^51 in size rounds it to a whole number, and
/// leaves that in the low bits.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// Proved: a positive number with up to 7 roundings, times this, is below its true value.
pub const JUST_BELOW: f64 = 1.0 - 4.5 * f64::EPSILON;

/// Proved (lemma 3): above this a number is normal, and stays so when 2^53 divides it.
pub const SAFELY_NORMAL: f64 = 1e-290;

/// Tuned: adding this and rounding to nearest gives the ceiling, but just above a whole number.
const ALMOST_HALF: f64 = 0.499_999_999;

pub trait Lanes: fearless_simd::SimdElement + Send + Sync {
    type Vector<S: Simd>: SimdBase<S, Element = Self>;

    /// Proved (lemmas 3 and 4): below this size, lanes compute what the type itself does.
    const LANE_LIMIT: f64;

    fn doubles<S: Simd>(vector: Self::Vector<S>) -> Doubles<S>;
    /// As `doubles` below the limit, and cheaper.
    fn small_doubles<S: Simd>(vector: Self::Vector<S>) -> Doubles<S>;
    /// The bits of each element, which for integers are the elements.
    fn bits<S: Simd>(vector: Self::Vector<S>) -> S::i64s;
    /// A lane that holds a value of the type, below the limit.
    fn from_lane(lane: f64) -> Self;
}

impl Lanes for f64 {
    type Vector<S: Simd> = S::f64s;

    const LANE_LIMIT: f64 = 1e300;

    #[inline(always)]
    fn doubles<S: Simd>(vector: S::f64s) -> S::f64s {
        vector
    }

    #[inline(always)]
    fn small_doubles<S: Simd>(vector: S::f64s) -> S::f64s {
        vector
    }

    #[inline(always)]
    fn bits<S: Simd>(vector: S::f64s) -> S::i64s {
        vector.bitcast()
    }

    #[inline(always)]
    fn from_lane(lane: f64) -> f64 {
        lane
    }
}

impl Lanes for i64 {
    type Vector<S: Simd> = S::i64s;

    const LANE_LIMIT: f64 = (1u64 << 51) as f64;

    #[inline(always)]
    fn doubles<S: Simd>(vector: S::i64s) -> S::f64s {
        vector.to_float()
    }

    #[inline(always)]
    fn small_doubles<S: Simd>(vector: S::i64s) -> S::f64s {
        match S::f64s::LEN {
            // Only AVX-512 has an instruction for it.
            8 => vector.to_float(),
            _ => (vector + ROUNDER.to_bits() as i64).bitcast::<S::f64s>() - ROUNDER,
        }
    }

    #[inline(always)]
    fn bits<S: Simd>(vector: S::i64s) -> S::i64s {
        vector
    }

    #[inline(always)]
    fn from_lane(lane: f64) -> i64 {
        integer(lane)
    }
}

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f64) -> Doubles<S> {
    S::f64s::splat(simd, value)
}

#[inline(always)]
pub fn one_if<S: Simd>(mask: Mask<S>) -> Doubles<S> {
    mask.select(splat(mask.token(), 1.0), splat(mask.token(), 0.0))
}

/// The nearest whole numbers, for lanes below 2^51.
#[inline(always)]
pub fn nearest<S: Simd>(doubles: Doubles<S>) -> Doubles<S> {
    if S::f64s::LEN > 2 { doubles.round_ties_even() } else { (doubles + ROUNDER) - ROUNDER }
}

/// About the ceilings. Two lanes have no instruction for it on x86.
#[inline(always)]
pub fn rough_ceiling<S: Simd>(doubles: Doubles<S>) -> Doubles<S> {
    if S::f64s::LEN > 2 { doubles.ceil() } else { nearest::<S>(doubles + ALMOST_HALF) }
}

/// A whole lane below 2^51. Unlike `as`, this spends no time on saturating.
#[inline(always)]
pub fn integer(lane: f64) -> i64 {
    debug_assert!(lane.abs() <= i64::LANE_LIMIT, "lemma 1");
    (lane + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// The reverse of [`integer`]. Unlike `as`, a loop of these runs on any vectors.
#[inline(always)]
pub fn small_double(integer: i64) -> f64 {
    f64::from_bits(ROUNDER.to_bits().wrapping_add_signed(integer)) - ROUNDER
}

/// Whole lanes below 2^51, as integers.
#[inline(always)]
pub fn integers<S: Simd>(doubles: Doubles<S>) -> S::i64s {
    (doubles + ROUNDER).bitcast::<S::i64s>() - ROUNDER.to_bits() as i64
}

/// The doubles that are `ordinals` further from zero.
#[inline(always)]
pub fn shifted<S: Simd>(doubles: Doubles<S>, ordinals: i64) -> Doubles<S> {
    (doubles.bitcast::<S::i64s>() + ordinals).bitcast()
}

/// The most lanes at any level.
pub const MAX_LANES: usize = 8;

/// Exchanges rows and columns in the square that the first vectors make.
#[inline(always)]
pub fn transposed<S: Simd>(mut rows: [Doubles<S>; MAX_LANES]) -> [Doubles<S>; MAX_LANES] {
    let half = S::f64s::LEN / 2;
    for _ in 0..S::f64s::LEN.ilog2() {
        let before = rows;
        for k in 0..half {
            (rows[2 * k], rows[2 * k + 1]) = before[k].interleave(before[k + half]);
        }
    }
    rows
}

/// Unlike `f64::min`, one instruction; a NaN may or may not come through.
#[inline(always)]
pub fn lesser(first: f64, second: f64) -> f64 {
    if first < second { first } else { second }
}

#[inline(always)]
pub fn greater(first: f64, second: f64) -> f64 {
    if first > second { first } else { second }
}

/// Whether the usual cases get loops of their own. On x86, two lanes are the rare fallback, which is
/// kept small instead.
#[inline(always)]
pub fn has_own_loops<S: Simd>(_: S) -> bool {
    S::f64s::LEN > 2 || cfg!(target_arch = "aarch64")
}
