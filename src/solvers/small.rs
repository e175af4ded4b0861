//! One small problem without bounds, with its items in the lanes of the climb.

use arrayvec::ArrayVec;
use fearless_simd::prelude::*;

use crate::data::{Options, Solution};
use crate::host::vectors::on_vectors;
use crate::number::lanes::{integer, integers, splat};
use crate::number::{Number, Rank, Slot, each_slot};
use crate::search::climb::{Group, Peak, climb};

const MAX_VECTORS: usize = 32;
pub const MAX_ITEMS: usize = 128;

/// The answer, or `None` with `x` untouched.
#[inline(always)]
pub fn climb_one<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Option<Solution<T>> {
    let (n, engine, tolerance) = (c.len(), options.engine(0, 1), options.tolerance::<T>());
    if !(1..=MAX_ITEMS).contains(&n) || a.len() != n || x.len() != n || engine.plain {
        return None;
    }
    // So few vectors stay in registers.
    on_vectors!(engine.vectors, simd => match vectors_for(simd, n) {
        1 => climb_lanes::<_, T, 1>(simd, c, a, b, tolerance, x),
        2 => climb_lanes::<_, T, 2>(simd, c, a, b, tolerance, x),
        ..=MAX_VECTORS => climb_lanes::<_, T, MAX_VECTORS>(simd, c, a, b, tolerance, x),
        _ => None,
    })
}

#[inline(always)]
fn vectors_for<S: Simd>(_: S, items: usize) -> usize {
    items.div_ceil(S::f64s::LEN)
}

#[inline(always)]
fn climb_lanes<S: Simd, T: Number, const VECTORS: usize>(
    simd: S,
    c: &[T],
    a: &[T],
    b: T,
    tolerance: Rank,
    x: &mut [i64],
) -> Option<Solution<T>> {
    let mut groups = ArrayVec::<_, VECTORS>::new();
    each_slot(
        simd,
        c.len(),
        #[inline(always)]
        |slot: Slot<S, false>| groups.push(Group::new(slot.load(c), slot.trimmed(slot.load(a)))),
    );
    let groups = if VECTORS < MAX_VECTORS { &mut groups[..VECTORS] } else { &mut groups[..] };
    let peak = climb::<S, T, true>(groups, splat(simd, b.approximate()), tolerance);
    if !peak.proven.all_true() {
        return None;
    }
    each_slot(
        simd,
        c.len(),
        #[inline(always)]
        |slot: Slot<S, false>| slot.store(integers::<S>(groups[slot.at / S::f64s::LEN].counts), x),
    );
    Some(solution_in(&peak, 0))
}

#[inline(always)]
pub fn solution_in<S: Simd, T: Number>(peak: &Peak<S>, lane: usize) -> Solution<T> {
    Solution {
        objective: T::from_lane(peak.objective[lane]),
        spent: T::from_lane(peak.spent[lane]),
        next_budget: Some(T::from_lane(peak.next_budget[lane])),
        index: integer(peak.index[lane]) as usize,
    }
}
