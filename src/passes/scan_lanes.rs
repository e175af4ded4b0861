//! The scan of one block in lanes. For each vector of items it finds the least counts for the level,
//! adds their cost to an exact sum, and marks the items whose values lie in the window.

use fearless_simd::prelude::*;

use super::limits::LanePlan;
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::exact_sum::{ExactSum, SumPlan};
use crate::number::lanes::{Doubles, MAX_LANE_COUNT, has_own_loops, integers, nearest, splat};
use crate::number::{Arithmetic, Chunk, Marks, each_chunk};
use crate::stairs::{Items, Line, Stairs};

/// Proved (lemma 5): a surplus that doubles put below this has not wrapped around in 64 bits.
pub const UNWRAPPED: f64 = (1u64 << 62) as f64;

#[derive(Clone, Copy)]
pub struct Job {
    pub plan: LanePlan,
    /// The level to reach: as near as a double is, and exactly where the plan `is_wide`.
    pub level: f64,
    pub whole_level: i64,
    /// The level for the lines' guess: 0 where that is as good, since subnormal quotients are slow.
    pub rough_level: f64,
    /// Values below this are in the window. A wide plan counts both from the level.
    pub until: f64,
}

/// The parts of the block's exact cost, and its least value.
#[inline(always)]
pub fn block<K: Stairs>(
    vectors: Vectors,
    job: &Job,
    items: &Items<K>,
    a: Option<&[K::Price]>,
    x: Option<&mut [i64]>,
    marks: &mut Marks,
) -> ([f64; 4], f64) {
    on_vectors!(vectors, simd => specialised(simd, job, items, a, x, marks))
}

/// Each arm compiles to a loop of its own. That for the usual sum without bounds is free of the tests for
/// the others, without which `solve` takes 1.3 times as long on uniform data.
#[inline(always)]
fn specialised<S: Simd, K: Stairs>(
    simd: S,
    job: &Job,
    items: &Items<K>,
    a: Option<&[K::Price]>,
    x: Option<&mut [i64]>,
    marks: &mut Marks,
) -> ([f64; 4], f64) {
    // Copies, cut to one length, so that the loop need not read them again or test each for its end.
    let (job, items) = (&{ *job }, &items.part(0..items.len()));
    let (a, x) = (a.map(|a| &a[..items.len()]), x.map(|x| &mut x[..items.len()]));
    // Whole prices mostly add up as they are, and so do the ones of the workers and parties that cover.
    let (sum, usual_a) = (job.plan.sum, a.filter(|_| !K::COVERS));
    let usual_sum = match K::Price::IS_INTEGER || K::COVERS {
        true => SumPlan::Whole,
        false => SumPlan::OneTier { shifter: sum.shifter() },
    };
    let is_usual = sum == usual_sum && a.is_none() == K::COVERS;
    let is_unbounded = items.lower.is_none() && items.upper.is_none();
    if K::IS_WHOLE && job.plan.is_wide {
        lanes::<S, K, true>(simd, job, sum, items, a, x, marks)
    } else if is_usual && is_unbounded && has_own_loops(simd) {
        let items = &Items { lower: None, upper: None, ..*items };
        lanes::<S, K, false>(simd, job, usual_sum, items, usual_a, x, marks)
    } else {
        lanes::<S, K, false>(simd, job, sum, items, a, x, marks)
    }
}

#[inline(always)]
fn lanes<S: Simd, K: Stairs, const WIDE: bool>(
    simd: S,
    job: &Job,
    plan: SumPlan,
    items: &Items<K>,
    a: Option<&[K::Price]>,
    mut x: Option<&mut [i64]>,
    marks: &mut Marks,
) -> ([f64; 4], f64) {
    let (mut cost, infinity) = (ExactSum::new(simd, plan), splat(simd, f64::INFINITY));
    let (mut least, level, until) = (infinity, splat(simd, job.level), job.until);
    let rough_level = splat(simd, job.rough_level);
    each_chunk(
        simd,
        items.len(),
        #[inline(always)]
        |chunk: Chunk<S, true>| {
            let lower = items.lower.map(
                #[inline(always)]
                |lower| chunk.load(lower),
            );
            let (mut counts, mut values) = if WIDE {
                wide_reach(&items.stairs, chunk.at_full_size(), job, lower)
            } else {
                let line = items.stairs.line(chunk);
                let on_line = line.units(if K::IS_WHOLE { level } else { rough_level });
                items.stairs.reach_by(&line, on_line, level, lower)
            };
            debug_assert!(counts.simd_lt(MAX_LANE_COUNT).all_true(), "lemma 3");
            if let Some(upper) = items.upper {
                let most = chunk.load_counts(upper);
                (counts, values) =
                    (counts.min(most), counts.simd_ge(most).select(infinity, values));
            }
            cost.add(chunk.trimmed(chunk.load_or(a, 1.0)), counts);
            least = least.min(values);
            marks.set(chunk, values.simd_lt(until));
            if let Some(x) = &mut x {
                chunk.store(integers::<S>(counts), x);
            }
        },
    );
    (cost.parts(), least.reduce_min())
}

/// The counts of integer items, and their values less the level (lemma 5). Doubles guess the count,
/// and integers modulo 2^64 give the exact surplus of its supply over the level's demand.
#[inline(always)]
fn wide_reach<S: Simd, K: Stairs>(
    stairs: &K,
    chunk: Chunk<S, false>,
    job: &Job,
    lower: Option<Doubles<S>>,
) -> (Doubles<S>, Doubles<S>) {
    let (line, whole): (Line<S>, _) =
        (stairs.line(chunk), stairs.whole_line().expect("the kind is whole"));
    let zero = splat(chunk.simd, 0.0);
    let on_line = line.units(splat(chunk.simd, job.level)) - stairs.ahead();
    let guess = nearest::<S>(on_line.max(lower.unwrap_or(zero)));

    let mut surplus = chunk.load_bits(whole.rate) * integers::<S>(guess + stairs.ahead());
    if let Some(stock) = whole.stock {
        surplus += chunk.load_bits(stock);
    }
    surplus -= match whole.need {
        Some(need) => chunk.load_bits(need) * job.whole_level,
        None => S::i64s::splat(chunk.simd, job.whole_level),
    };
    let rough = (guess - on_line) * line.rate;
    let surplus = rough.simd_lt(UNWRAPPED).select(surplus.to_float::<S::f64s>(), rough);

    let more = line.or_idle(surplus.simd_lt(0.0).select(zero + 1.0, zero), 0.0);
    let mut above = more.mul_add(line.rate, surplus);
    if let Some(need) = line.need.filter(|_| whole.need.is_some()) {
        above = (above / need).floor();
    }
    (guess + more, line.or_idle(above, f64::INFINITY))
}
