//! A climb that covers an amount. It finds the last step, and the items that may tie on it, for a
//! solver to share out (lemma 9).

use arrayvec::ArrayVec;
use fearless_simd::prelude::*;

use super::group::{Climb, GENERAL, Group};
use crate::host::Engine;
use crate::host::bits::{Bits, WORD};
use crate::host::vectors::on_vectors;
use crate::number::lanes::{Doubles, Lanes, SAFELY_NORMAL, has_own_loops, integers, shifted};
use crate::number::{Arithmetic, Chunk, Ordinal, each_chunk};
use crate::search::margin::Margin;
use crate::stairs::{Items, Stairs};

/// A set of items is the bits of a word, so there are no more items than this.
const MAX_ITEMS: usize = WORD;
/// Tuned: the walk aims this far short of the amount, so that a cost which equals it counts as past.
const JUST_SHORT: f64 = 1.0 - 4.0 * f64::EPSILON;

/// The levels that are `times` margins higher.
#[inline(always)]
fn moved<S: Simd>(levels: Doubles<S>, times: i64, margin: Margin) -> Doubles<S> {
    shifted::<S>(levels, times * i64::from(margin.ordinals)) + times as f64 * margin.amount
}

/// The cost of `x` falls short of the amount, and covers it with one more unit of each `tied` item.
pub struct LastStep {
    /// The least value of `x`. No other step is within a margin of the tied ones.
    pub level: Ordinal,
    /// Doubles whose exact sum is the cost of `x`.
    pub cost: [f64; 2],
    /// The items whose values are within a margin of `level`.
    pub tied: Bits,
    /// All the items whose values are below `near_end`, which is mostly past the next tie too.
    pub near: Bits,
    pub near_end: Ordinal,
}

/// Writes `x` only if it finds the step. The items drop out at their upper bounds.
#[inline]
pub fn last_step<K: Stairs>(
    engine: Engine,
    items: &Items<K>,
    prices: Option<&[K::Price]>,
    amount: f64,
    margin: Margin,
    x: &mut [i64],
) -> Option<LastStep> {
    if items.len() > MAX_ITEMS || engine.plain {
        return None;
    }
    on_vectors!(engine.vectors.for_items(items.len()), simd => match has_own_loops(simd) {
        true => in_lanes(simd, items, prices, amount, margin, x),
        false => None,
    })
}

#[inline(always)]
fn in_lanes<S: Simd, K: Stairs>(
    simd: S,
    items: &Items<K>,
    prices: Option<&[K::Price]>,
    amount: f64,
    margin: Margin,
    x: &mut [i64],
) -> Option<LastStep> {
    let mut groups = ArrayVec::<Group<S, GENERAL>, { MAX_ITEMS / 2 }>::new();
    each_chunk(
        simd,
        items.len(),
        #[inline(always)]
        |chunk| groups.push(Group::load(chunk, items, prices)),
    );
    let (has_lower, drops_out) = (items.lower.is_some(), items.upper.is_some());
    let mut climb = Climb::<S, K, true, GENERAL> {
        simd,
        stairs: &items.stairs,
        groups: &mut groups,
        has_lower,
        has_ceiling: false,
        drops_out,
        takes_debts: false,
    };
    let (line, amount, infinity) = (climb.cost_line(), climb.all(amount), climb.all(f64::INFINITY));
    let step = climb.walk(&line, amount * JUST_SHORT, infinity);

    let foot = moved::<S>(step, -3, margin);
    let (level, mut is_proved) = climb.least_point(foot);
    is_proved &= foot.simd_gt(SAFELY_NORMAL)
        & moved::<S>(foot, 2, margin).simd_le(level)
        & level.simd_lt(K::Level::LANE_LIMIT);
    let bar = moved::<S>(level, 1, margin);
    let (tied, second) = climb.up_to(bar);
    is_proved &= second.simd_gt(moved::<S>(level, 2, margin));
    // Lanes cannot show what ties with a value beyond their limit, so then the list ends with this tie.
    let near_bar = moved::<S>(second, 2, margin);
    let near_bar = near_bar.simd_lt(K::Level::LANE_LIMIT).select(near_bar, bar);
    let (near, _) = climb.up_to(near_bar);

    debug_assert!(K::Data::IS_INTEGER || !K::Level::IS_INTEGER, "each unit raises its item");
    for group in &mut *climb.groups {
        group.set_next(group.lifted(bar));
    }
    let ([before, after], is_exact) =
        climb.costs(bar, amount + line.prices, K::Price::IS_INTEGER || prices.is_none());
    let falls_short = before.nearest.simd_lt(amount)
        | (before.nearest.simd_eq(amount) & before.rest.simd_lt(0.0));
    let covers =
        after.nearest.simd_gt(amount) | (after.nearest.simd_eq(amount) & after.rest.simd_ge(0.0));
    if !(is_proved & is_exact & falls_short & covers).all_true() {
        return None;
    }
    each_chunk(
        simd,
        items.len(),
        #[inline(always)]
        |chunk: Chunk<S, false>| {
            chunk.store(integers::<S>(groups[chunk.at / S::f64s::LEN].counts), x)
        },
    );
    let present = u64::MAX >> (MAX_ITEMS - items.len());
    Some(LastStep {
        level: K::Level::level_near(level[0]),
        cost: [before.nearest[0], before.rest[0]],
        tied: Bits(tied & present),
        near: Bits(near & present),
        near_end: K::Level::level_near(near_bar[0]) + 1,
    })
}

impl<S: Simd, K: Stairs> Climb<'_, S, K, true, GENERAL> {
    /// A bit for each item whose value is at most `bar`, and the least of the other values.
    #[inline(always)]
    fn up_to(&self, bar: Doubles<S>) -> (u64, Doubles<S>) {
        let (mut bits, mut least) = (0, self.all(f64::INFINITY));
        for group in self.groups.iter().rev() {
            let is_within = group.next_step().simd_le(bar);
            bits = bits << S::f64s::LEN | is_within.to_bitmask();
            least = least.min(is_within.select(self.all(f64::INFINITY), group.next_step()));
        }
        (bits, self.least(least))
    }
}
