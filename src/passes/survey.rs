//! The first pass: sums and extremes over the items. They prove most input valid, bound the answer,
//! and give the line that the search estimates from. All but the ceiling are rounded, so bounds that
//! are drawn from them have a margin (lemma 2 of `docs/exactness.md`).

use crate::number::lanes::{SAFELY_NORMAL, SUM_MARGIN, greater, lesser};
use crate::number::{Levels, Ordinal, UNLIMITED};

/// Proved (lemma 2): a slope this far above all that underflow can take from it is good to its margin.
const CLEAR_OF_UNDERFLOW: f64 = 1e18;
/// Proved (lemma 2): a unit to pass an amount, one for a staircase's head start, and one for underflow.
const SPARE_UNITS: f64 = 3.0;

/// What the code above the passes must know of a kind of item.
#[derive(Clone, Copy)]
pub struct Outline {
    pub levels: Levels,
    pub has_integer_data: bool,
    /// The first level that cannot be an answer.
    pub end: Ordinal,
    pub max_count: u64,
    /// Where counts stop, if a cost with such a count is less than the true one and may be reported.
    pub saturated_count: Option<u64>,
    // As in `Stairs`.
    pub ahead: f64,
    pub starts_at_zero: bool,
    pub is_curved: bool,
}

/// Declares the survey from its fields, each with its start and the way that two of them merge.
macro_rules! survey {
    ($($(#[$doc:meta])* $field:ident: $type:ty = $start:expr, $merge:expr;)*) => {
        #[derive(Clone, Copy)]
        pub struct Survey {
            $($(#[$doc])* pub $field: $type,)*
        }

        impl Survey {
            pub const EMPTY: Self = Self { $($field: $start,)* };

            pub fn merge(self, other: Self) -> Self {
                Self { $($field: $merge(self.$field, other.$field),)* }
            }
        }
    };
}

fn sum(first: f64, second: f64) -> f64 {
    first + second
}

survey! {
    /// The cost of the lines for each unit of level.
    slope: f64 = 0.0, sum;
    /// The staircases' steps for each unit of level.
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
    least_stock: f64 = f64::INFINITY, lesser;
    greatest_stock: f64 = 0.0, greater;
    /// What the stock would cost to buy.
    stock_worth: f64 = 0.0, sum;
    /// The same without the debts.
    on_hand_worth: f64 = 0.0, sum;
    /// The prices of the idle items too.
    all_prices: f64 = 0.0, sum;
    lower_cost: f64 = 0.0, sum;
    greatest_lower: f64 = 0.0, greater;
    /// About the highest level that a lower bound reaches by itself.
    lower_reach: f64 = 0.0, greater;
    /// The first and the last level at which an item meets its upper bound.
    first_cap: f64 = f64::INFINITY, lesser;
    last_cap: f64 = 0.0, greater;
    /// At most what the items cost at their upper bounds, but for the idle ones.
    upper_cost: f64 = 0.0, sum;
    bounds_valid: bool = true, bool::min;
    /// The highest level that the upper bounds allow. Exact, unlike the rest.
    ceiling: Ordinal = UNLIMITED, Ordinal::min;
}

impl Survey {
    /// True only if every rate, need, price and bound is valid, and every stock finite. Valid ones
    /// of extreme size may fail it.
    #[inline]
    pub fn proves_valid(&self) -> bool {
        // A NaN can slip through a least or a greatest, but not through a sum.
        lesser(self.least_rate, lesser(self.least_need, self.least_price)) > 0.0
            && (self.greatest_rate + self.slope + self.stock_worth + self.all_prices).is_finite()
            && self.bounds_valid
    }

    pub fn without_bounds(&self) -> Self {
        let Self {
            lower_cost,
            greatest_lower,
            lower_reach,
            first_cap,
            last_cap,
            upper_cost,
            bounds_valid,
            ceiling,
            ..
        } = Self::EMPTY;
        Self {
            lower_cost,
            greatest_lower,
            lower_reach,
            first_cap,
            last_cap,
            upper_cost,
            bounds_valid,
            ceiling,
            ..*self
        }
    }

    /// What the staircases' head start saves: their lines cost `level * slope - credit`.
    #[inline]
    pub fn credit(&self, ahead: f64) -> f64 {
        self.stock_worth + ahead * self.price_sum
    }

    /// The level above which no lower bound or stock is enough by itself.
    #[inline]
    pub fn held_up_to(&self) -> f64 {
        greater(self.lower_reach, self.greatest_stock / self.least_need)
    }

    /// False only if every item needs its lower bound or more for `level`.
    #[inline]
    pub fn lower_may_bind(&self, level: f64) -> bool {
        (self.held_up_to() + self.greatest_debt() / self.least_need) * SUM_MARGIN
            + f64::MIN_POSITIVE
            >= level
    }

    #[inline]
    pub fn greatest_debt(&self) -> f64 {
        greater(-self.least_stock, 0.0)
    }

    #[inline]
    pub fn stock_size(&self) -> f64 {
        greater(self.greatest_stock, -self.least_stock)
    }

    /// No count of the least `x` for `level` is above this, nor any stock in units.
    #[inline]
    pub fn count_at(&self, level: f64) -> f64 {
        let units = (level * self.greatest_need + self.stock_size()) / self.least_rate;
        greater(units + 1.0, self.greatest_lower) * SUM_MARGIN
    }

    /// The least `x` for `level` costs no more than this.
    #[inline]
    pub fn cost_at(&self, level: f64) -> f64 {
        // Quotients that underflowed in the slope add up to less than the least normal number.
        let slope = self.slope + if self.price_sum > 0.0 { f64::MIN_POSITIVE } else { 0.0 };
        let debts = self.on_hand_worth * SUM_MARGIN - self.stock_worth;
        (level * slope + debts + self.price_sum + self.lower_cost) * SUM_MARGIN
    }

    /// At least `amount / slope`, whatever underflowed in the sums. Infinite if that is unsure.
    #[inline]
    pub fn level_bought_by(&self, amount: f64) -> f64 {
        let lost = f64::MIN_POSITIVE * (1.0 + self.price_sum);
        let is_sure = self.slope > CLEAR_OF_UNDERFLOW * lost
            && self.slope.is_finite()
            && self.least_need > SAFELY_NORMAL;
        if is_sure {
            ((amount + lost) / self.slope + f64::MIN_POSITIVE) * SUM_MARGIN
        } else {
            f64::INFINITY
        }
    }

    /// A level that costs more than `amount` however many items drop out, or infinity. By then each
    /// item is at its upper bound, or costs that much alone.
    #[inline]
    pub fn level_beyond(&self, amount: f64) -> f64 {
        let units = amount / self.least_price + SPARE_UNITS;
        let level = (units * self.greatest_rate + self.greatest_stock) / self.least_need;
        if self.upper_cost > amount * SUM_MARGIN { level * SUM_MARGIN } else { f64::INFINITY }
    }

    /// No level above this costs `budget` or less, if no item drops out.
    #[inline]
    pub fn level_bound(&self, budget: f64, levels: Levels) -> f64 {
        lesser(self.level_bought_by(budget + self.on_hand_worth), levels.approximate(self.ceiling))
    }
}
