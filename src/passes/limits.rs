//! Where the lanes are exact: the preconditions of the lemmas in `docs/exactness.md`, read off the
//! survey. A scan that meets none of them takes the plain loop.

use std::ops::Range;

use super::problem::Problem;
use crate::number::exact_sum::SumPlan;
use crate::number::lanes::{Lanes, MAX_LANE_COUNT, SAFELY_NORMAL};
use crate::number::{Number, Ordinal};

/// A need is a scaled weight, and the weight may be up to this many times as large.
const WEIGHT_PER_NEED: f64 = 8.0;

/// How lanes can scan a window of levels.
#[derive(Clone, Copy)]
pub struct LanePlan {
    pub sum: SumPlan,
    /// Whether values are integers too large for a double, and so are counted from the level (lemma 5).
    pub is_wide: bool,
}

impl LanePlan {
    #[inline]
    pub fn of<T: Number>(problem: &Problem<T>, window: &Range<Ordinal>) -> Option<Self> {
        let (survey, kind) = (&problem.survey, &problem.kind);
        let [level, until] = [window.start, window.end].map(|level| kind.levels.approximate(level));
        let count = survey.count_at(level);

        // Lemma 3: the line's guess is within a half of the count.
        let guess_is_close = count < MAX_LANE_COUNT
            && survey.least_need > SAFELY_NORMAL
            && survey.least_rate >= f64::MIN_POSITIVE;
        // Lanes would pay a debt to reach level 0, where the definition stops values at 0.
        let has_no_debt_at_zero = level > 0.0 || survey.least_stock >= 0.0;
        // Lemma 3 again, for the quotient that counts kits of doubles.
        let counts_real_kits = kind.levels.are_integers && !kind.has_integer_data;
        let kits_are_close =
            !counts_real_kits || survey.greatest_debt() <= survey.least_need * MAX_LANE_COUNT;
        let prices_load = survey.all_prices.is_surely_below(T::LANE_LIMIT);
        if problem.engine.plain
            || window.end >= kind.end
            || !(guess_is_close && has_no_debt_at_zero && kits_are_close && prices_load)
        {
            return None;
        }

        let greatest_amount = (level + 1.0) * survey.greatest_need
            + survey.stock_size()
            + survey.greatest_rate * (survey.greatest_lower + 2.0);
        let is_wide = match (kind.has_integer_data, kind.levels.are_integers) {
            (false, _) => (greatest_amount.max(until) < f64::LANE_LIMIT).then_some(false),
            // Integer weights become doubles before any arithmetic, so they need only load.
            (true, false) => {
                (survey.greatest_need * WEIGHT_PER_NEED < i64::LANE_LIMIT).then_some(false)
            }
            // Lemma 4: every supply and demand is an integer that a double holds.
            (true, true) if greatest_amount.max(until) < i64::LANE_LIMIT => Some(false),
            // Lemma 5: what a supply has over its demand is one, inside the window.
            (true, true) => {
                let height = (window.end - window.start) as u64 as f64;
                (survey.greatest_rate.max((height + 1.0) * survey.greatest_need) < i64::LANE_LIMIT)
                    .then_some(true)
            }
        }?;
        let whole_prices = T::IS_INTEGER || problem.prices.is_none();
        Some(Self {
            sum: SumPlan::covering(survey.cost_at(level), count, survey.least_price, whole_prices)?,
            is_wide,
        })
    }
}
