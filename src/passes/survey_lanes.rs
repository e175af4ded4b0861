//! The loops that take the survey: one over the items' lines and prices, and one over their bounds.

use fearless_simd::prelude::*;

use super::survey::Survey;
use crate::host::Engine;
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::lanes::{Doubles, Lanes, SAFELY_NORMAL, splat};
use crate::number::{
    Arithmetic, Chunk, Levels, Marks, Ordinal, Rough, SUM_MARGIN, UNLIMITED, each_chunk,
};
use crate::stairs::{Items, NO_UPPER, Stairs};

/// Proved (lemma 2): with needs and stocks below this, the line's level at a bound cannot overflow
/// unless the true level is far above any answer too.
const LARGEST_TRUSTED: f64 = 1e280;

/// A level that may be anywhere up to infinity.
const UNKNOWN: Rough = Rough::new(f64::INFINITY);

#[inline(always)]
fn total<S: Simd>(sums: Doubles<S>) -> Rough {
    Rough::new(sums.reduce_sum())
}

pub fn of_lines<K: Stairs>(vectors: Vectors, stairs: K, a: Option<&[K::Price]>) -> Survey {
    on_vectors!(vectors, simd => line_lanes(simd, stairs, a))
}

#[inline(always)]
fn line_lanes<S: Simd, K: Stairs>(simd: S, stairs: K, a: Option<&[K::Price]>) -> Survey {
    let (zero, infinity) = (splat(simd, 0.0), splat(simd, f64::INFINITY));
    let a = a.map(|a| &a[..stairs.len()]);
    let [mut slope, mut density, mut sum, mut squares, mut all_prices] = [zero; 5];
    let [mut greatest_rate, mut greatest_need] = [zero; 2];
    let [mut greatest_stock, mut on_hand_worth, mut debt_worth] = [zero; 3];
    let [mut least_rate, mut least_price, mut least_need, mut least_stock] = [infinity; 4];
    each_chunk(
        simd,
        stairs.len(),
        #[inline(always)]
        |chunk: Chunk<S, false>| {
            let line = stairs.line(chunk);
            let listed = chunk.trimmed(chunk.load_or(a, 1.0));
            let (price, per_rate) = (line.or_idle(listed, 0.0), splat(simd, 1.0) / line.rate);
            let mut units_per_level = per_rate;
            if let Some(need) = line.need {
                units_per_level *= need;
                least_need = least_need.min(line.or_idle(need, f64::INFINITY));
                greatest_need = greatest_need.max(need);
                all_prices += listed;
            }
            if let Some(stock) = line.stock {
                least_stock = least_stock.min(stock);
                greatest_stock = greatest_stock.max(stock);
                // Units first: what underflows then is far less than a unit's price.
                let units = stock * per_rate;
                let on_hand = units.max(zero);
                on_hand_worth = price.mul_add(on_hand, on_hand_worth);
                debt_worth = price.mul_add(on_hand - units, debt_worth);
            }
            slope = price.mul_add(units_per_level, slope);
            density += units_per_level;
            sum += price;
            squares = price.mul_add(price, squares);
            least_rate = least_rate.min(line.rate);
            greatest_rate = greatest_rate.max(line.rate);
            least_price = least_price.min(listed.simd_eq(zero).select(infinity, listed));
        },
    );
    let price_sum = total::<S>(sum);
    let mut survey = Survey {
        slope: total::<S>(slope),
        density: total::<S>(density),
        price_sum,
        all_prices: price_sum,
        price_squares: total::<S>(squares),
        least_rate: least_rate.reduce_min(),
        greatest_rate: greatest_rate.reduce_max(),
        least_price: least_price.reduce_min(),
        least_stock: 0.0,
        least_need: 1.0,
        greatest_need: 1.0,
        ..Survey::EMPTY
    };
    if K::HAS_NEED {
        survey.all_prices = total::<S>(all_prices);
        survey.least_need = least_need.reduce_min();
        survey.greatest_need = greatest_need.reduce_max();
    }
    if K::HAS_STOCK {
        survey.least_stock = least_stock.reduce_min();
        survey.greatest_stock = greatest_stock.reduce_max();
        survey.debt_worth = total::<S>(debt_worth);
        survey.on_hand_worth = total::<S>(on_hand_worth);
    }
    survey
}

/// With upper bounds that cap the level, `items` is at most a block. `so_far` has its lines, and the
/// ceiling of the earlier blocks.
pub fn of_bounds<K: Stairs>(
    engine: Engine,
    items: &Items<K>,
    a: Option<&[K::Price]>,
    so_far: &Survey,
) -> Survey {
    let marks = &mut Marks::default();
    let mut bounds = bounds_marking(engine.vectors, items, a, 0.0, marks);
    if bounds.greatest_lower >= i64::LANE_LIMIT / 2.0 {
        let prices = (0..items.len()).map(|i| a.map_or(1.0, |a| a[i].approximate()));
        let lowers = items.lower.unwrap_or_default().iter().map(|&count| count as f64);
        let costs = prices.zip(lowers.clone()).map(|(price, count)| price * count);
        bounds.lower_cost = Rough::new(costs.sum());
        (bounds.greatest_lower, bounds.lower_reach) = (lowers.fold(0.0, f64::max), UNKNOWN);
    }
    // The inverse of so small a need may be infinite, and then no level at a bound is known.
    if so_far.least_need <= SAFELY_NORMAL {
        if items.lower.is_some() {
            bounds.lower_reach = UNKNOWN;
        }
        if items.upper.is_some() {
            (bounds.first_cap, bounds.last_cap) = (Rough::new(0.0), UNKNOWN);
        }
    }
    let is_capped = |upper: &[i64]| upper.iter().any(|&most| most != NO_UPPER);
    if !items.drops_out && so_far.ceiling > 0 && items.upper.is_some_and(is_capped) {
        bounds.ceiling = ceiling(engine.vectors, items, bounds.first_cap, so_far, marks);
    }
    bounds
}

/// The exact ceiling of a block, where that is below the one `so_far`. It is the ceiling of an item whose
/// line meets its bound at about the `first_cap`, so mostly only those are evaluated (lemma 2).
#[inline]
fn ceiling<K: Stairs>(
    vectors: Vectors,
    items: &Items<K>,
    first_cap: Rough,
    so_far: &Survey,
    marks: &mut Marks,
) -> Ordinal {
    let of_every_item = || (0..items.len()).map(|i| items.ceiling(i)).fold(UNLIMITED, Ordinal::min);
    if !(so_far.greatest_need.max(so_far.stock_size()) < LARGEST_TRUSTED
        && so_far.least_need > SAFELY_NORMAL)
    {
        return of_every_item();
    }
    // Beyond its own rounding, a cap is off by that of a debt, and a whole level is up to 1 below it.
    let levels = Levels { are_integers: K::Level::IS_INTEGER };
    let debt_rounding = so_far.stock_size() / so_far.least_need * (SUM_MARGIN - 1.0);
    let (slack, earlier) = (debt_rounding + levels.spacing(), levels.approximate(so_far.ceiling));
    if first_cap.is_surely_above(earlier + 2.0 * debt_rounding) {
        return UNLIMITED;
    }

    // Any bar would be right. This one leaves room for the margin of the test that follows.
    let lowest = first_cap.min(Rough::new(earlier)).max(Rough::new(0.0));
    let bar = Rough::new((lowest + 2.0 * slack).upper_bound()).upper_bound();
    bounds_marking(vectors, &Items { lower: None, ..*items }, None, bar, marks);
    let ceiling =
        marks.below(items.len()).map(|i| items.ceiling(i)).fold(so_far.ceiling, Ordinal::min);
    let unmarked_are_higher = Rough::new(bar).is_surely_above(levels.approximate(ceiling) + slack);
    if unmarked_are_higher { ceiling } else { of_every_item() }
}

/// Bounds are read as no more than this, which a cheap conversion takes. So a cap may seem lower than it is.
const LARGEST_BOUND: i64 = 1 << 50;

/// Marks the items whose lines meet their upper bounds by the level `bar`.
#[inline(never)]
fn bounds_marking<K: Stairs>(
    vectors: Vectors,
    items: &Items<K>,
    a: Option<&[K::Price]>,
    bar: f64,
    marks: &mut Marks,
) -> Survey {
    on_vectors!(vectors, simd => bound_lanes(simd, items, a, bar, marks))
}

#[inline(always)]
fn bound_lanes<S: Simd, K: Stairs>(
    simd: S,
    items: &Items<K>,
    a: Option<&[K::Price]>,
    bar: f64,
    marks: &mut Marks,
) -> Survey {
    let (zero, infinity) = (splat(simd, 0.0), splat(simd, f64::INFINITY));
    let ([mut cost, mut reach, mut greatest, mut last, mut upper_cost], mut first) =
        ([zero; 5], infinity);
    let mut signs = S::i64s::splat(simd, 0);
    // Copies, cut to one length, so that the loop need not read them again or test each for its end.
    let (items, a) = (items.part(0..items.len()), a.map(|a| &a[..items.len()]));
    each_chunk(
        simd,
        items.len(),
        #[inline(always)]
        |chunk: Chunk<S, false>| {
            let line = items.stairs.line(chunk);
            // One division serves both bounds.
            let per_need = line.need.map(
                #[inline(always)]
                |need| splat(simd, 1.0) / need,
            );
            let (price, mut least) =
                (chunk.trimmed(chunk.load_or(a, 1.0)), S::i64s::splat(simd, 0));
            if let Some(lower) = items.lower {
                least = chunk.raw(lower);
                let count = i64::small_doubles::<S>(least.min(LARGEST_BOUND));
                cost = price.mul_add(count, cost);
                let level = line.level_by(per_need, count + items.stairs.ahead());
                reach = reach.max(count.simd_eq(0.0).select(zero, level));
                greatest = greatest.max(count);
                signs |= least;
            }
            if let Some(upper) = items.upper {
                let most: S::i64s = chunk.raw(upper);
                let count = i64::small_doubles::<S>(most.min(LARGEST_BOUND));
                let cap = most.simd_ne(NO_UPPER).select(line.level_by(per_need, count), infinity);
                if K::COVERS {
                    upper_cost = line.or_idle(price, 0.0).mul_add(count, upper_cost);
                }
                (first, last) = (first.min(cap), last.max(line.or_idle(cap, 0.0)));
                marks.set(chunk, cap.simd_le(bar));
                signs |= most | (most - least);
            }
        },
    );
    Survey {
        lower_cost: total::<S>(cost),
        lower_reach: Rough::new(reach.reduce_max()),
        greatest_lower: greatest.reduce_max(),
        first_cap: Rough::new(first.reduce_min()),
        last_cap: Rough::new(last.reduce_max()),
        upper_cost: total::<S>(upper_cost),
        bounds_valid: signs.simd_ge(0).all_true(),
        ..Survey::EMPTY
    }
}
