//! The first pass: sums and extremes that vouch for the input and bound the answer.

use std::ops::Range;

use fearless_simd::prelude::*;

use crate::host::Engine;
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::lanes::{Lanes, MARGIN, MAX_LANE_COUNT, greater, lesser, splat};
use crate::number::tally::Grids;
use crate::number::{Arithmetic, Number, Rank, Slot, UNLIMITED, blocks, each_slot};
use crate::stairs::{Items, NO_UPPER, Stairs};

/// Declares the survey from its fields, each with its start and the way that two of them merge.
macro_rules! survey {
    ($($(#[$doc:meta])* $field:ident: $type:ty = $start:expr, $merge:expr;)*) => {
        #[derive(Clone, Copy)]
        pub struct Survey {
            $($(#[$doc])* pub $field: $type,)*
        }

        impl Survey {
            const EMPTY: Self = Self { $($field: $start,)* };

            fn merge(self, other: Self) -> Self {
                Self { $($field: $merge(self.$field, other.$field),)* }
            }
        }
    };
}

fn sum(first: f64, second: f64) -> f64 {
    first + second
}

survey! {
    /// The staircase's cost for each unit of level.
    slope: f64 = 0.0, sum;
    /// Its steps for each unit of level.
    density: f64 = 0.0, sum;
    /// Idle items count as free in these two.
    price_sum: f64 = 0.0, sum;
    price_squares: f64 = 0.0, sum;
    /// Of those that are not 0.
    least_price: f64 = f64::INFINITY, lesser;
    least_need: f64 = f64::INFINITY, lesser;
    greatest_need: f64 = 0.0, greater;
    least_rate: f64 = f64::INFINITY, lesser;
    greatest_rate: f64 = 0.0, greater;
    least_stock: f64 = 0.0, lesser;
    greatest_stock: f64 = 0.0, greater;
    /// What the stock would cost to buy.
    stock_worth: f64 = 0.0, sum;
    /// The same without the debts.
    on_hand_worth: f64 = 0.0, sum;
    /// The prices of the idle items too.
    all_prices: f64 = 0.0, sum;
    lower_cost: f64 = 0.0, sum;
    greatest_lower: f64 = 0.0, greater;
    /// The level above which no lower bound or stock is enough by itself.
    lower_reach: f64 = 0.0, greater;
    /// The first and the last level at which an item meets its upper bound.
    first_cap: f64 = f64::INFINITY, lesser;
    last_cap: f64 = 0.0, greater;
    bounds_valid: bool = true, bool::min;
    /// The highest level that the upper bounds allow. Exact, unlike the rest.
    ceiling: Rank = UNLIMITED, Rank::min;
}

impl Survey {
    /// Takes any values, valid or not. The lengths must match.
    #[inline]
    pub fn of<K: Stairs, T: Number>(items: &Items<K>, a: Option<&[T]>, engine: Engine) -> Self {
        let work = |run| Self::of_run(engine.vectors, items, a, run);
        engine.pass(items.len()).reduce(&work, Self::merge)
    }

    /// True only if every rate, need, price and bound is valid, and every stock finite. Valid ones
    /// of extreme size may fail it.
    #[inline]
    pub fn vouches(&self) -> bool {
        // A NaN can slip through a least or a greatest, but not through a sum.
        lesser(self.least_rate, lesser(self.least_need, self.least_price)) > 0.0
            && (self.greatest_rate + self.slope + self.stock_worth + self.all_prices).is_finite()
            && self.bounds_valid
    }

    /// What the staircases' head start saves: their lines cost `level * slope - credit`.
    #[inline]
    pub fn credit(&self, stairs: &impl Stairs) -> f64 {
        self.stock_worth + stairs.ahead() * self.price_sum
    }

    #[inline]
    pub fn lower_may_bind(&self, level: f64) -> bool {
        (self.lower_reach - self.least_stock / self.least_need) * MARGIN + f64::MIN_POSITIVE
            >= level
    }

    #[inline]
    fn stock_size(&self) -> f64 {
        greater(self.greatest_stock, -self.least_stock)
    }

    /// Whether the data may be loaded as small numbers.
    #[inline]
    pub fn is_small<K: Stairs, T: Number>(&self) -> bool {
        self.greatest_rate + self.greatest_need + self.stock_size() < K::Data::LANE_LIMIT
            && self.all_prices < T::LANE_LIMIT
    }

    /// No count of the least `x` for `level` is above this, nor any stock in units.
    #[inline]
    pub fn count_at(&self, level: f64) -> f64 {
        let units = (level * self.greatest_need + self.stock_size()) / self.least_rate;
        greater(units + 1.0, self.greatest_lower) * MARGIN
    }

    /// How lanes can sum the cost at `level`, if they are exact for these items at all. They hold
    /// it as `in_lanes`.
    #[inline]
    pub fn grids<K: Stairs, T: Number>(
        &self,
        [level, in_lanes]: [f64; 2],
        whole_prices: bool,
    ) -> Option<Grids> {
        let count = self.count_at(level);
        let amount = (in_lanes + 1.0) * self.greatest_need
            + self.stock_size()
            + self.greatest_rate * (self.greatest_lower + 2.0);
        // Levels that are not whole never have a need multiplied in.
        let amount = match K::Level::GRAIN > 0.0 || K::Data::GRAIN == 0.0 {
            true => amount,
            false => self.greatest_need * 8.0,
        };
        let counts_kits = K::Level::GRAIN > 0.0 && K::Data::GRAIN == 0.0;
        let are_exact = count < MAX_LANE_COUNT
            && amount < K::Data::LANE_LIMIT
            && self.all_prices < T::LANE_LIMIT
            && self.least_need > 1e-290
            && (level > 0.0 || self.least_stock == 0.0)
            && !(counts_kits && self.stock_size() > self.least_need * MAX_LANE_COUNT);
        // Quotients that underflowed in the slope add up to less than the least normal number.
        let slope = self.slope + if self.price_sum > 0.0 { f64::MIN_POSITIVE } else { 0.0 };
        let debts = self.on_hand_worth * MARGIN - self.stock_worth;
        let cost = level * slope + debts + self.price_sum + self.lower_cost;
        Grids::covering(cost * MARGIN, count, self.least_price, whole_prices).filter(|_| are_exact)
    }

    /// At least `amount / slope`, whatever underflowed in the sums. Infinite if that is unsure.
    #[inline]
    pub fn level_bought_by(&self, amount: f64) -> f64 {
        let lost = f64::MIN_POSITIVE * (1.0 + self.price_sum);
        match self.slope > 1e18 * lost && self.slope.is_finite() && self.least_need > 1e-290 {
            true => ((amount + lost) / self.slope + f64::MIN_POSITIVE) * MARGIN,
            false => f64::INFINITY,
        }
    }

    /// No level above this costs `budget` or less, if no item drops out.
    #[inline]
    pub fn summit<K: Stairs>(&self, budget: f64) -> f64 {
        let ceiling = K::Level::approximate_level(self.ceiling);
        lesser(self.level_bought_by(budget + self.on_hand_worth), ceiling)
    }

    #[inline]
    fn of_run<K: Stairs, T: Number>(
        vectors: Vectors,
        items: &Items<K>,
        a: Option<&[T]>,
        run: Range<usize>,
    ) -> Self {
        let of_lines = |run: Range<usize>| {
            Self::of_lines(vectors, items.stairs.part(run.clone()), a.map(|a| &a[run]))
        };
        if items.lower.is_none() && items.upper.is_none() {
            return of_lines(run);
        }
        let mut survey = Self::EMPTY;
        for block in blocks(run) {
            let (lines, items, a) =
                (of_lines(block.clone()), items.part(block.clone()), a.map(|a| &a[block]));
            let mut bounds = on_vectors!(vectors, simd => Self::of_bounds(simd, &items, a));
            // Rounding in the line may hide a few levels, and a debt many more.
            let slack = (lines.stock_size() / lines.least_need) * (MARGIN - 1.0);
            let lowest = K::Level::approximate_level(survey.ceiling) * MARGIN + K::Level::GRAIN;
            let is_higher = bounds.first_cap - slack > lowest && lines.greatest_need < 1e280;
            if !is_higher && bounds.ceiling == 0 && !items.drops_out {
                bounds.ceiling = exact_ceiling(&items);
            } else {
                bounds.ceiling = UNLIMITED;
            }
            survey = survey.merge(lines).merge(bounds);
        }
        survey
    }

    /// Without the bounds, on the caller's thread.
    #[inline]
    pub fn of_lines<K: Stairs, T: Number>(vectors: Vectors, stairs: K, a: Option<&[T]>) -> Self {
        on_vectors!(vectors, simd => Self::of_lanes(simd, stairs, a))
    }

    #[inline(always)]
    fn of_lanes<S: Simd, K: Stairs, T: Number>(simd: S, stairs: K, a: Option<&[T]>) -> Self {
        let (zero, infinity) = (splat(simd, 0.0), splat(simd, f64::INFINITY));
        let [mut slope, mut density, mut sum, mut squares, mut all_prices] = [zero; 5];
        let [mut greatest_rate, mut greatest_need] = [zero; 2];
        let [mut least_stock, mut greatest_stock, mut worth, mut on_hand_worth] = [zero; 4];
        let [mut least_rate, mut least_price, mut least_need] = [infinity; 3];
        let (mut has_needs, mut has_stock) = (false, false);
        each_slot(
            simd,
            stairs.len(),
            #[inline(always)]
            |slot: Slot<S, false>| {
                let line = stairs.line(slot);
                let listed = slot.trimmed(slot.load_or(a, 1.0));
                let (price, per_rate) = (line.or_idle(listed, 0.0), splat(simd, 1.0) / line.rate);
                let mut units_per_level = per_rate;
                if let Some(need) = line.need {
                    has_needs = true;
                    units_per_level *= need;
                    least_need = least_need.min(line.or_idle(need, f64::INFINITY));
                    greatest_need = greatest_need.max(need);
                    all_prices += listed;
                }
                if let Some(stock) = line.stock {
                    has_stock = true;
                    least_stock = least_stock.min(stock);
                    greatest_stock = greatest_stock.max(stock);
                    // Units first: what underflows then is far less than a unit's price.
                    let units = stock * per_rate;
                    worth = price.mul_add(units, worth);
                    on_hand_worth = price.mul_add(units.max(zero), on_hand_worth);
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
        let price_sum = sum.reduce_sum();
        let mut survey = Self {
            slope: slope.reduce_sum(),
            density: density.reduce_sum(),
            price_sum,
            all_prices: price_sum,
            price_squares: squares.reduce_sum(),
            least_rate: least_rate.reduce_min(),
            greatest_rate: greatest_rate.reduce_max(),
            least_price: least_price.reduce_min(),
            least_need: 1.0,
            greatest_need: 1.0,
            ..Self::EMPTY
        };
        if has_needs {
            survey.all_prices = all_prices.reduce_sum();
            survey.least_need = least_need.reduce_min();
            survey.greatest_need = greatest_need.reduce_max();
        }
        if has_stock {
            survey.least_stock = least_stock.reduce_min();
            survey.greatest_stock = greatest_stock.reduce_max();
            survey.stock_worth = worth.reduce_sum();
            survey.on_hand_worth = on_hand_worth.reduce_sum();
            survey.lower_reach = survey.greatest_stock / survey.least_need;
        }
        survey
    }

    /// The ceiling is 0 if there is any upper bound.
    #[inline(always)]
    fn of_bounds<S: Simd, K: Stairs, T: Number>(
        simd: S,
        items: &Items<K>,
        a: Option<&[T]>,
    ) -> Self {
        let (zero, infinity) = (splat(simd, 0.0), splat(simd, f64::INFINITY));
        let ([mut cost, mut reach, mut greatest, mut last], mut first) = ([zero; 4], infinity);
        let mut signs = S::i64s::splat(simd, 0);
        let mut any_upper = S::mask64s::splat(simd, false);
        each_slot(
            simd,
            items.len(),
            #[inline(always)]
            |slot: Slot<S, false>| {
                let line = items.stairs.line(slot);
                let mut least = S::i64s::splat(simd, 0);
                if let Some(lower) = items.lower {
                    least = slot.raw(lower);
                    let count: S::f64s = least.to_float();
                    cost = slot.trimmed(slot.load_or(a, 1.0)).mul_add(count, cost);
                    let level = line.level(count + items.stairs.ahead());
                    reach = reach.max(count.simd_eq(0.0).select(zero, level));
                    greatest = greatest.max(count);
                    signs |= least;
                }
                if let Some(upper) = items.upper {
                    let most: S::i64s = slot.raw(upper);
                    let bounded = most.simd_ne(NO_UPPER);
                    let cap = bounded.select(line.level(most.to_float()), infinity);
                    (first, last) = (first.min(cap), last.max(line.or_idle(cap, 0.0)));
                    any_upper |= bounded;
                    signs |= most | (most - least);
                }
            },
        );
        Self {
            lower_cost: cost.reduce_sum(),
            lower_reach: reach.reduce_max(),
            greatest_lower: greatest.reduce_max(),
            first_cap: first.reduce_min(),
            last_cap: last.reduce_max(),
            bounds_valid: signs.simd_ge(0).all_true(),
            ceiling: if any_upper.any_true() { 0 } else { UNLIMITED },
            ..Self::EMPTY
        }
    }
}

#[inline(never)]
fn exact_ceiling<K: Stairs>(items: &Items<K>) -> Rank {
    (0..items.len()).map(|i| items.ceiling(i)).fold(UNLIMITED, Rank::min)
}
