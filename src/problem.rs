//! Checked input.

use crate::budget::Allowance;
use crate::items::{Form, Items};
use crate::number::{Cost, Number, Rank, Rounded};
use crate::search::{Engine, Survey, scan};
use crate::{Error, Options};

/// Items with one row of prices, all valid.
#[derive(Clone, Copy)]
pub struct Problem<'a, T> {
    pub items: Items<'a, T>,
    pub a: &'a [T],
    pub survey: Survey,
    pub tolerance: Rank,
    pub engine: Engine,
}

/// Whether a function takes items whose price is 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Free {
    Allowed,
    Refused,
}

/// A call's arguments, not yet checked.
pub struct Input<'a, T> {
    pub items: Items<'a, T>,
    /// A row of prices for each budget.
    pub a: &'a [T],
    /// The budgets, or the target.
    pub b: &'a [T],
    pub b_is_array: bool,
    pub free: Free,
    pub tolerance: Rank,
    pub engine: Engine,
}

impl<'a, T: Number> Input<'a, T> {
    /// The plain form with one budget.
    #[inline(always)]
    pub fn new<'o: 'a>(c: &'a [T], a: &'a [T], b: &'a T, options: &Options<'o>) -> Self {
        Self {
            items: Items { c, lower: options.lower, upper: options.upper, form: Form::Rates },
            a,
            b: std::slice::from_ref(b),
            b_is_array: false,
            free: Free::Allowed,
            tolerance: options.tolerance::<T>(),
            engine: Engine::new(options.threads, c.len()),
        }
    }

    pub fn without_free_items(self) -> Self {
        Self { free: Free::Refused, ..self }
    }

    /// The problem of the one budget, for an `x` of this length.
    #[inline(always)]
    pub fn checked(&self, x_len: usize) -> Result<Problem<'a, T>, Error> {
        self.check_sizes(x_len)?;
        let problem = self.row(0, Survey::of(&self.items, self.a, self.engine));
        self.check_values(problem.survey.vouches())?;
        Ok(problem)
    }

    #[inline(always)]
    pub fn prices(&self, budget: usize) -> &'a [T] {
        &self.a[budget * self.items.len()..][..self.items.len()]
    }

    #[inline(always)]
    pub fn row(&self, budget: usize, survey: Survey) -> Problem<'a, T> {
        Problem {
            items: self.items,
            a: self.prices(budget),
            survey,
            tolerance: self.tolerance,
            engine: self.engine,
        }
    }

    #[inline(always)]
    pub fn check_sizes(&self, x_len: usize) -> Result<(), Error> {
        let n = self.items.len();
        let matches = |array: Option<&[i64]>| array.is_none_or(|array| array.len() == n);
        let recipe_matches = match self.items.form {
            Form::Kits { need, stock } => need.len() == n && matches(stock),
            Form::Rates | Form::Filling => true,
        };
        let sound = !self.a.is_empty()
            && n.checked_mul(self.b.len()) == Some(self.a.len())
            && x_len == n
            && matches(self.items.lower)
            && matches(self.items.upper)
            && recipe_matches;
        if sound { Ok(()) } else { Err(Error::BadSize) }
    }

    /// `vouched` is the surveys' word that the rates, prices and bounds are valid.
    #[inline(always)]
    pub fn check_values(&self, vouched: bool) -> Result<(), Error> {
        let all_known_good = vouched
            && self.free == Free::Allowed
            && matches!(self.items.form, Form::Rates)
            && self.b.iter().all(|b| b.is_amount());
        if all_known_good { Ok(()) } else { self.first_fault().map_or(Ok(()), Err) }
    }

    #[inline(never)]
    fn first_fault(&self) -> Option<Error> {
        let items = &self.items;
        let not_positive = |value: &T| !value.is_amount() || value.rank() == 0;
        let bad_price = |price: &T| match self.free {
            Free::Allowed => !price.is_amount(),
            Free::Refused => not_positive(price),
        };
        let negative = |counts: &[i64]| counts.iter().position(|&count| count < 0);
        let bad_bounds = |&i: &usize| {
            items.lower(i) < 0 || items.upper(i).is_some_and(|upper| upper < items.lower(i))
        };

        if let Some(index) = items.c.iter().position(not_positive) {
            return Some(Error::BadC { index });
        }
        if let Some(index) = self.a.iter().position(bad_price) {
            return Some(Error::BadA { index });
        }
        if let Form::Kits { need, stock } = items.form {
            if let Some(index) = negative(need) {
                return Some(Error::BadNeed { index });
            }
            if let Some(index) = stock.and_then(negative) {
                return Some(Error::BadStock { index });
            }
        }
        if let Some(index) = self.b.iter().position(|b| !b.is_amount()) {
            let index = self.b_is_array.then_some(index);
            return Some(Error::BadB { index });
        }
        (0..items.len()).find(bad_bounds).map(|index| Error::BadBounds { index })
    }
}

impl<T: Number> Problem<'_, T> {
    /// The first level that counts as higher than `objective`, unless an upper bound forbids it.
    #[inline]
    pub fn level_above(&self, objective: Rank) -> Option<Rank> {
        let level = (objective + self.tolerance + 1).min(T::HIGHEST);
        (level <= self.survey.ceiling).then_some(level)
    }

    /// The least cost of an objective higher than `objective`.
    pub fn cost_above(&self, objective: Rank) -> Option<Rounded> {
        self.level_above(objective).map(|level| scan(self, level, None).cost.rounded())
    }

    /// Refuses lower bounds that cost more than `budget`.
    #[inline]
    pub fn check_lower_fits(&self, budget: &impl Allowance<T>) -> Result<(), Error> {
        let clearly_fits = self.survey.lower_cost_at_most(budget.estimate());
        if clearly_fits || budget.admits(&scan(self, 0, None).cost) {
            Ok(())
        } else {
            Err(Error::Infeasible { index: None })
        }
    }
}
