//! The first pass: sums and extremes that vouch for the input and bound the answer.

use std::ops::Range;

use fearless_simd::{dispatch, prelude::*};

use super::engine::{Engine, blocks};
use crate::items::{Form, Items, NO_UPPER};
use crate::number::lanes::{Extent, MAX_LANE_COUNT};
use crate::number::slot::each_slot;
use crate::number::{Number, Rank, UNLIMITED};

/// Covers the rounding in these sums, for any number of items that fits in memory.
const MARGIN: f64 = 1.0 + 1e-5;

#[derive(Clone, Copy)]
pub struct Survey {
    /// The sum of `a / c`: the staircase's cost for each unit of level.
    pub slope: f64,
    /// The sum of `1 / c`: the staircase's steps for each unit of level.
    pub density: f64,
    pub price_sum: f64,
    pub price_squares: f64,
    pub least_rate: f64,
    pub greatest_rate: f64,
    least_nonzero_price: f64,
    /// The cost of the lower bounds.
    pub lower_cost: f64,
    /// The level above which no lower bound binds.
    pub lower_reach: f64,
    greatest_lower: f64,
    bounds_valid: bool,
    /// The highest level that the upper bounds allow. Exact, unlike the rest.
    pub ceiling: Rank,
}

impl Default for Survey {
    #[inline]
    fn default() -> Self {
        Self {
            slope: 0.0,
            density: 0.0,
            price_sum: 0.0,
            price_squares: 0.0,
            least_rate: f64::INFINITY,
            greatest_rate: 0.0,
            least_nonzero_price: f64::INFINITY,
            lower_cost: 0.0,
            lower_reach: 0.0,
            greatest_lower: 0.0,
            bounds_valid: true,
            ceiling: UNLIMITED,
        }
    }
}

impl Survey {
    /// Takes any values, valid or not. The lengths must match.
    #[inline(always)]
    pub fn of<T: Number>(items: &Items<T>, a: &[T], engine: Engine) -> Self {
        let work = |run| dispatch!(engine.vectors, simd => Self::of_run(simd, items, a, run));
        engine.pass(a.len()).reduce(&work, Self::merge)
    }

    /// True only if every rate, price and bound is valid. Valid ones of extreme size may fail it.
    #[inline]
    pub fn vouches(&self) -> bool {
        // A NaN can slip through a least or a greatest, but not through the slope.
        self.least_rate > 0.0
            && self.greatest_rate.is_finite()
            && self.least_nonzero_price > 0.0
            && self.slope.is_finite()
            && self.bounds_valid
    }

    #[inline]
    pub fn lower_cost_at_most(&self, budget: f64) -> bool {
        self.lower_cost * MARGIN <= budget
    }

    #[inline]
    pub fn lower_may_bind(&self, level: f64) -> bool {
        self.lower_reach * MARGIN >= level
    }

    /// Bounds on the least `x` for `level`, if its counts are valid and small enough for lanes.
    #[inline]
    pub fn extent<T: Number>(&self, level: f64) -> Option<Extent> {
        let count = greater(level / self.least_rate + 1.0, self.greatest_lower) * MARGIN;
        // Quotients that underflowed in the slope add up to less than the least normal number.
        let cost = level * (self.slope + f64::MIN_POSITIVE) + self.price_sum + self.lower_cost;
        (count < T::MAX_COUNT.min(MAX_LANE_COUNT) as f64).then(|| Extent {
            count,
            value: greater(level + self.greatest_rate, self.lower_reach) * MARGIN,
            cost: cost * MARGIN,
            least_positive_price: self.least_nonzero_price,
        })
    }

    /// True only if, at values `c * x`, the answer within `budget` fits its types.
    #[inline]
    pub fn rules_out_overflow<T: Number>(&self, budget: f64) -> bool {
        let mut level = T::approximate_level(self.ceiling);
        if self.slope > 1e-290 && self.slope.is_finite() {
            level = lesser(level, budget / self.slope + f64::MIN_POSITIVE);
        }
        let count = greater(level / self.least_rate + 1.0, self.greatest_lower);
        level * MARGIN < T::LARGEST.approximate() && count * MARGIN < T::MAX_COUNT as f64
    }

    #[inline(always)]
    fn merge(self, other: Self) -> Self {
        Self {
            slope: self.slope + other.slope,
            density: self.density + other.density,
            price_sum: self.price_sum + other.price_sum,
            price_squares: self.price_squares + other.price_squares,
            least_rate: lesser(self.least_rate, other.least_rate),
            greatest_rate: greater(self.greatest_rate, other.greatest_rate),
            least_nonzero_price: lesser(self.least_nonzero_price, other.least_nonzero_price),
            lower_cost: self.lower_cost + other.lower_cost,
            lower_reach: greater(self.lower_reach, other.lower_reach),
            greatest_lower: greater(self.greatest_lower, other.greatest_lower),
            bounds_valid: self.bounds_valid && other.bounds_valid,
            ceiling: self.ceiling.min(other.ceiling),
        }
    }

    #[inline(always)]
    fn of_run<S: Simd, T: Number>(simd: S, items: &Items<T>, a: &[T], run: Range<usize>) -> Self {
        let mut survey = Self::default();
        for block in blocks(run) {
            let (c, prices) = (&items.c[block.clone()], &a[block.clone()]);
            survey = survey.merge(match items.form {
                Form::Kits { need, .. } => {
                    Self::of_prices(simd, c, prices, Some(&need[block.clone()]))
                }
                Form::Rates | Form::Filling => Self::of_prices(simd, c, prices, None),
            });
            if items.lower.is_some() || items.upper.is_some() {
                survey.add_bounds(simd, items, a, block);
            }
        }
        survey
    }

    #[inline(always)]
    pub(super) fn of_prices<S: Simd, T: Number>(
        simd: S,
        c: &[T],
        a: &[T],
        need: Option<&[i64]>,
    ) -> Self {
        let (zero, one) = (S::f64s::splat(simd, 0.0), S::f64s::splat(simd, 1.0));
        let infinity = S::f64s::splat(simd, f64::INFINITY);
        let [mut slope, mut density, mut sum, mut squares, mut greatest_rate] = [zero; 5];
        let [mut least_rate, mut least_price] = [infinity; 2];
        each_slot(
            simd,
            c.len(),
            #[inline(always)]
            |slot| {
                let rate = T::doubles::<S>(slot.load(c));
                let price = T::doubles::<S>(slot.load_or_zero(a));
                let units_per_level = match need {
                    None => one,
                    Some(need) => slot.load::<S::i64s>(need).to_float(),
                } / rate;
                slope = price.mul_add(units_per_level, slope);
                density += units_per_level;
                sum += price;
                squares = price.mul_add(price, squares);
                least_rate = least_rate.min(rate);
                greatest_rate = greatest_rate.max(rate);
                least_price = least_price.min(price.simd_eq(zero).select(infinity, price));
            },
        );
        Self {
            slope: slope.reduce_sum(),
            density: density.reduce_sum(),
            price_sum: sum.reduce_sum(),
            price_squares: squares.reduce_sum(),
            least_rate: least_rate.reduce_min(),
            greatest_rate: greatest_rate.reduce_max(),
            least_nonzero_price: least_price.reduce_min(),
            ..Self::default()
        }
    }

    #[inline(always)]
    fn add_bounds<S: Simd, T: Number>(
        &mut self,
        simd: S,
        items: &Items<T>,
        a: &[T],
        block: Range<usize>,
    ) {
        let (c, a) = (&items.c[block.clone()], &a[block.clone()]);
        let lower = items.lower.map(|lower| &lower[block.clone()]);
        let upper = items.upper.map(|upper| &upper[block.clone()]);
        let (zero, infinity) = (S::f64s::splat(simd, 0.0), S::f64s::splat(simd, f64::INFINITY));
        let ([mut cost, mut reach, mut greatest], mut ceiling) = ([zero; 3], infinity);
        let mut signs = S::i64s::splat(simd, 0);
        let mut any_upper = S::mask64s::splat(simd, false);
        each_slot(
            simd,
            c.len(),
            #[inline(always)]
            |slot| {
                let rate = T::doubles::<S>(slot.load(c));
                let mut least = S::i64s::splat(simd, 0);
                if let Some(lower) = lower {
                    least = slot.load(lower);
                    let count: S::f64s = least.to_float();
                    cost = T::doubles::<S>(slot.load_or_zero(a)).mul_add(count, cost);
                    reach = reach.max(rate * count);
                    greatest = greatest.max(count);
                    signs |= least;
                }
                if let Some(upper) = upper {
                    let most: S::i64s = slot.load(upper);
                    let bounded = most.simd_ne(NO_UPPER);
                    ceiling =
                        ceiling.min(bounded.select(rate * most.to_float::<S::f64s>(), infinity));
                    any_upper |= bounded;
                    signs |= most | (most - least);
                }
            },
        );
        self.lower_cost += cost.reduce_sum();
        self.lower_reach = greater(self.lower_reach, reach.reduce_max());
        self.greatest_lower = greater(self.greatest_lower, greatest.reduce_max());
        self.bounds_valid &= signs.simd_ge(0).all_true();

        let may_be_lowest = match items.form {
            Form::Rates => ceiling.reduce_min() <= T::approximate_level(self.ceiling) * MARGIN,
            Form::Kits { .. } => true,
            Form::Filling => false,
        };
        if may_be_lowest && any_upper.any_true() {
            self.ceiling = self.ceiling.min(exact_ceiling(items, block));
        }
    }
}

#[inline(never)]
fn exact_ceiling<T: Number>(items: &Items<T>, block: Range<usize>) -> Rank {
    block.map(|i| items.ceiling(i)).fold(UNLIMITED, Rank::min)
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
