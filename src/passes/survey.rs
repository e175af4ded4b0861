//! The first pass: sums and extremes over the items. They prove most input valid, bound the answer,
//! and give the line that the search estimates from. The sums are [`Rough`], and the bounds that are
//! drawn from them have its margin (lemma 2 of `docs/exactness.md`).

use std::ops::Add;

use crate::number::lanes::{SAFELY_NORMAL, greater, lesser};
use crate::number::{Levels, Ordinal, Rough, UNLIMITED};

const ZERO: Rough = Rough::new(0.0);
const INFINITY: Rough = Rough::new(f64::INFINITY);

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
    /// Whether countless units may cost so little in a scan that the figure could be reported.
    pub underprices_countless: bool,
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

survey! {
    /// The cost of the lines for each unit of level.
    slope: Rough = ZERO, Rough::add;
    /// The staircases' steps for each unit of level.
    density: Rough = ZERO, Rough::add;
    /// Idle items count as free in these two.
    price_sum: Rough = ZERO, Rough::add;
    price_squares: Rough = ZERO, Rough::add;
    /// Of those that are not 0.
    least_price: f64 = f64::INFINITY, lesser;
    least_need: f64 = f64::INFINITY, lesser;
    greatest_need: f64 = 0.0, greater;
    least_rate: f64 = f64::INFINITY, lesser;
    greatest_rate: f64 = 0.0, greater;
    least_stock: f64 = f64::INFINITY, lesser;
    greatest_stock: f64 = 0.0, greater;
    /// What it would cost to buy the stock that is on hand, and that which is owed.
    on_hand_worth: Rough = ZERO, Rough::add;
    debt_worth: Rough = ZERO, Rough::add;
    /// The prices of the idle items too.
    all_prices: Rough = ZERO, Rough::add;
    lower_cost: Rough = ZERO, Rough::add;
    greatest_lower: f64 = 0.0, greater;
    /// About the highest level that a lower bound reaches by itself.
    lower_reach: Rough = ZERO, Rough::max;
    /// The first and the last level at which an item meets its upper bound. They may be too low.
    first_cap: Rough = INFINITY, Rough::min;
    last_cap: Rough = ZERO, Rough::max;
    /// At most what the items cost at their upper bounds, but for the idle ones.
    upper_cost: Rough = ZERO, Rough::add;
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
            && (self.slope + self.debt_worth + self.all_prices + self.greatest_rate).is_finite()
            && self.on_hand_worth.is_finite()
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

    /// About what the staircases' head start saves: their lines cost `level * slope - credit`.
    #[inline]
    pub fn credit(&self, ahead: f64) -> f64 {
        self.on_hand_worth.estimate() - self.debt_worth.estimate()
            + ahead * self.price_sum.estimate()
    }

    /// The level above which no lower bound or stock is enough by itself.
    #[inline]
    pub fn held_up_to(&self) -> Rough {
        self.lower_reach.max(Rough::new(self.greatest_stock / self.least_need))
    }

    /// False only if every item needs its lower bound or more for `level`.
    #[inline]
    pub fn lower_may_bind(&self, level: f64) -> bool {
        !(self.held_up_to() + self.greatest_debt() / self.least_need).is_surely_below(level)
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
        Rough::new(greater(units + 1.0, self.greatest_lower)).upper_bound()
    }

    /// The least `x` for `level` costs no more than this.
    #[inline]
    pub fn cost_at(&self, level: f64) -> f64 {
        if (self.price_sum + self.lower_cost).is_zero() {
            return 0.0;
        }
        // Quotients that underflowed in the slope add up to less than the least normal number.
        let lines = Rough::new(level * (self.slope + f64::MIN_POSITIVE).estimate());
        (lines + self.debt_worth + self.price_sum + self.lower_cost).upper_bound()
    }

    /// At least `amount / slope`, whatever underflowed in the sums. Infinite if that is unsure.
    #[inline]
    fn level_bought_by(&self, amount: Rough) -> f64 {
        let lost = f64::MIN_POSITIVE * (self.price_sum + 1.0).upper_bound();
        let is_sure = self.slope.is_surely_above(CLEAR_OF_UNDERFLOW * lost)
            && self.slope.is_finite()
            && self.least_need > SAFELY_NORMAL;
        if is_sure { ((amount + lost) / self.slope).upper_bound() } else { f64::INFINITY }
    }

    /// A level that costs more than `amount` however many items drop out, or infinity. By then each
    /// item is at its upper bound, or costs that much alone.
    #[inline]
    fn level_beyond(&self, amount: f64) -> f64 {
        let units = amount / self.least_price + SPARE_UNITS;
        let level =
            Rough::new((units * self.greatest_rate + self.greatest_stock) / self.least_need);
        if self.upper_cost.is_surely_above(amount) { level.upper_bound() } else { f64::INFINITY }
    }

    /// No level above this costs `budget` or less, if no item drops out.
    #[inline]
    pub fn level_bound(&self, budget: f64, levels: Levels) -> f64 {
        lesser(self.level_bought_by(self.on_hand_worth + budget), levels.approximate(self.ceiling))
    }

    /// A level that costs `amount` or more where items drop out, or infinity if the survey shows none.
    #[inline]
    pub fn level_covering(&self, amount: f64, levels: Levels) -> f64 {
        // No staircase is more than a unit ahead of its line.
        let head_start = self.on_hand_worth + self.price_sum;
        let uncapped = self.level_bought_by(head_start + amount) + levels.spacing();
        match self.first_cap.is_surely_above(uncapped) {
            true => uncapped,
            false => self.level_beyond(amount) + levels.spacing(),
        }
    }
}
