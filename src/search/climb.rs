//! A short cut for problems of a few vectors, where setting up the search takes longer than the
//! search. From the foot of the guide's first window it climbs the staircase a step at a time,
//! exactly. It declines whatever is unusual, bad input included.

use std::hint::select_unpredictable;

use fearless_simd::{dispatch, prelude::*};

use super::engine::Engine;
use super::guide::first_focus;
use super::survey::Survey;
use crate::budget::{Allowance, Budget};
use crate::items::{Form, Items};
use crate::number::slot::each_slot;
use crate::number::{Number, Rank, Rounded};
use crate::solution::{Figures, Solution};

const MAX_VECTORS: usize = 16;
/// How far below the estimate the climb starts.
const DEVIATIONS: f64 = 2.2;
const MAX_STEPS: usize = 28;
/// The survey, the foot, its cost, the steps, and the answer.
pub const MAX_PASSES: usize = MAX_STEPS + 4;

/// The answer for a problem without bounds, or `None` with `x` untouched.
#[inline(always)]
pub fn climb<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    tolerance: Rank,
    x: &mut [i64],
) -> Option<Solution<T>> {
    #[cfg(test)]
    if super::tests::plain_only() {
        return None;
    }
    let vectors = Engine::new(1, c.len()).vectors;
    // One vector stays in registers.
    dispatch!(vectors, simd => if fits_one_vector(simd, c.len()) {
        climb_lanes::<_, T, 1>(simd, c, a, b, tolerance, x)
    } else {
        climb_lanes::<_, T, MAX_VECTORS>(simd, c, a, b, tolerance, x)
    })
}

#[inline(always)]
fn fits_one_vector<S: Simd>(_: S, items: usize) -> bool {
    items <= S::f64s::LEN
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
    let (n, lanes) = (c.len(), S::f64s::LEN);
    if !((1..=VECTORS * lanes).contains(&n) && a.len() == n && x.len() == n && b.is_amount()) {
        return None;
    }
    let budget = Budget::new(b, tolerance);
    let items = Items { c, lower: None, upper: None, form: Form::Rates };
    let survey = Survey::of_prices(simd, c, a, None);
    let focus = first_focus(&items, &survey, budget.estimate(), DEVIATIONS);
    // No affordable level is above this, and the climb ends one step after the last of those.
    let summit = budget.estimate() / survey.slope;
    let plan = T::plan(&survey.extent::<T>(summit)?).filter(T::can_round_tally)?;
    let is_near = focus.from <= summit && focus.width() * survey.density <= MAX_STEPS as f64;
    if !(survey.vouches() && survey.slope.is_normal() && is_near) {
        return None;
    }
    let foot = T::level_near(focus.from).saturating_sub(tolerance);
    let foot_level = T::from_rank(foot)?;

    let zeros = T::Vector::<S>::splat(simd, T::default());
    let mut groups = [Group { c: zeros, a: zeros, counts: zeros }; VECTORS];
    each_slot(
        simd,
        n,
        #[inline(always)]
        |slot| {
            let c = slot.load(c);
            let counts = T::reach::<S>(c, foot_level, None).multiples;
            groups[slot.at / lanes] = Group { c, a: slot.load_or_zero(a), counts };
        },
    );
    let groups = &mut groups[..n.div_ceil(lanes)];

    // `here` is the least point for every level from `lowest` to its objective.
    let (mut lowest, mut here) = (foot, raise::<S, T>(simd, groups, None, &plan));
    if !budget.fits(here.cost) {
        return None;
    }
    for _ in 0..MAX_STEPS {
        let (next, objective) =
            (raise(simd, groups, Some(here.objective), &plan), here.objective.rank());
        if budget.fits(next.cost) {
            (lowest, here) = (objective + 1, next);
            continue;
        }
        // Steps within the tolerance of each other are left to the search.
        if lowest > objective.saturating_sub(tolerance)
            || next.objective.rank() <= objective + tolerance
        {
            return None;
        }
        let index = step_back(simd, groups, here.objective, x);
        let figures = Figures { objective, index, cost: here.cost, next_cost: Some(next.cost) };
        return figures.answer(Some(&budget), tolerance).ok();
    }
    None
}

/// One vector of items.
#[derive(Clone, Copy)]
struct Group<V> {
    c: V,
    a: V,
    counts: V,
}

struct Point<T> {
    objective: T,
    cost: Rounded,
}

/// Adds a unit to each item whose value is `limit`, and measures the point reached.
#[inline(always)]
fn raise<S: Simd, T: Number>(
    simd: S,
    groups: &mut [Group<T::Vector<S>>],
    limit: Option<T>,
    plan: &T::Plan,
) -> Point<T> {
    #[cfg(test)]
    super::tests::count_pass();
    let mut tally = T::open_tally(simd, plan);
    let one = T::Vector::<S>::splat(simd, T::ONE);
    let mut least = T::Vector::<S>::splat(simd, T::LARGEST);
    for Group { c, a, counts } in groups {
        if let Some(limit) = limit {
            *counts = (*c * *counts).simd_eq(limit).select(*counts + one, *counts);
        }
        T::tally(&mut tally, plan, *a, *counts);
        least = least.min(*c * *counts);
    }
    Point { objective: least.reduce_min(), cost: T::round_tally(tally, plan) }
}

/// Writes the point before the last raise, which was from `objective`. Returns its limiting item.
#[inline(always)]
fn step_back<S: Simd, T: Number>(
    simd: S,
    groups: &[Group<T::Vector<S>>],
    objective: T,
    x: &mut [i64],
) -> usize {
    let mut first = usize::MAX;
    each_slot(
        simd,
        x.len(),
        #[inline(always)]
        |slot| {
            let Group { c, counts, .. } = groups[slot.at / S::f64s::LEN];
            let fewer = counts - T::Vector::<S>::splat(simd, T::ONE);
            let limiting = (c * fewer).simd_eq(objective);
            slot.store(T::counts::<S>(limiting.select(fewer, counts)), x);
            let bits = limiting.to_bitmask();
            let place = slot.at + bits.trailing_zeros() as usize;
            first = first.min(select_unpredictable(bits != 0, place, usize::MAX));
        },
    );
    first
}
