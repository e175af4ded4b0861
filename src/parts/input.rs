//! From a call's arguments to a problem, or to the first fault in them.

use std::ops::Deref;

use crate::data::{Error, Options};
use crate::host::Engine;
use crate::number::{Number, Ordinal};
use crate::passes::{AnyItems, Kernels, Problem};
use crate::stairs::{Items, Rates};

/// Tuned: with fewer items than this, a thread costs more to start than it saves in a pass.
pub const ITEMS_PER_THREAD: usize = 1 << 19;

/// Whether a function takes items whose price is 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Free {
    Allowed,
    Refused,
}

/// A call's items, not yet checked. The survey proves most input valid; the checks here run where
/// it does not, and name the fault.
#[derive(Clone, Copy)]
pub struct Input<'a, T: Number> {
    pub items: AnyItems<'a, T>,
    pub tolerance: Ordinal,
    pub engine: Engine<'a>,
}

impl<'a, T: Number> Input<'a, T> {
    #[inline(always)]
    pub fn new<'o: 'a>(stairs: &'a dyn Kernels<T>, options: &Options<'o>) -> Self {
        Self {
            items: Items { stairs, lower: options.lower, upper: options.upper, drops_out: false },
            tolerance: if stairs.outline().levels.are_integers {
                0
            } else {
                options.tolerance::<T>()
            },
            engine: options.engine(stairs.len(), ITEMS_PER_THREAD),
        }
    }

    /// For items that drop out at their upper bounds, and whose ties have a margin of their own.
    #[inline(always)]
    pub fn dropping_out<'o: 'a>(stairs: &'a dyn Kernels<T>, options: &Options<'o>) -> Self {
        let input = Self::new(stairs, options);
        Self { items: Items { drops_out: true, ..input.items }, tolerance: 0, ..input }
    }

    #[inline(always)]
    pub fn problem(&self, prices: Option<&'a [T]>) -> Problem<'a, T> {
        Problem::new(self.items, prices, self.tolerance, self.engine)
    }
}

/// Items with rates only, and one budget.
pub struct PaperProblem<'a, T: Number> {
    pub c: &'a [T],
    problem: Problem<'a, T>,
}

impl<'a, T: Number> PaperProblem<'a, T> {
    /// For an `x` of this length.
    #[inline(never)]
    pub fn checked<'o: 'a>(
        rates: &'a Rates<T>,
        a: &'a [T],
        b: T,
        free: Free,
        options: &Options<'o>,
        x_len: usize,
    ) -> Result<Self, Error> {
        check_sizes(rates.c.len(), &[Some(a.len()), Some(x_len)], options)?;
        let problem = Input::new(rates, options).problem(Some(a));
        check_paper_problem(&problem, rates.c, b, free, options)?;
        Ok(Self { c: rates.c, problem })
    }
}

impl<'a, T: Number> Deref for PaperProblem<'a, T> {
    type Target = Problem<'a, T>;

    fn deref(&self) -> &Self::Target {
        &self.problem
    }
}

/// Checks the values of a problem with the rates `c` and one budget.
#[inline(always)]
pub fn check_paper_problem<T: Number>(
    problem: &Problem<T>,
    c: &[T],
    b: T,
    free: Free,
    options: &Options,
) -> Result<(), Error> {
    if problem.survey.proves_valid() && free == Free::Allowed && b.is_amount() {
        return Ok(());
    }
    check_rates_and_prices(c, problem.prices.unwrap_or_default(), free)?;
    check_budget_and_bounds(b, options)
}

/// There must be items, and the bounds and each of `lengths` must match their number `n`.
#[inline(always)]
pub fn check_sizes(n: usize, lengths: &[Option<usize>], options: &Options) -> Result<(), Error> {
    let bounds = [options.lower.map(<[_]>::len), options.upper.map(<[_]>::len)];
    let all_match = lengths.iter().chain(&bounds).flatten().all(|&len| len == n);
    if all_match && n > 0 { Ok(()) } else { Err(Error::BadSize) }
}

pub fn check_budget_and_bounds<T: Number>(b: T, options: &Options) -> Result<(), Error> {
    if b.is_amount() { check_bounds(options) } else { Err(Error::BadB { index: None }) }
}

#[inline(never)]
pub fn check_rates_and_prices<T: Number>(c: &[T], a: &[T], free: Free) -> Result<(), Error> {
    let is_bad =
        |value: T, free| !value.is_amount() || (free == Free::Refused && value.ordinal() == 0);
    first_where(c, |rate| is_bad(rate, Free::Refused), |index| Error::BadC { index })?;
    first_where(a, |price| is_bad(price, free), |index| Error::BadA { index })
}

pub fn check_bounds(&Options { lower, upper, .. }: &Options) -> Result<(), Error> {
    let is_bad = |&i: &usize| {
        let least = lower.map_or(0, |lower| lower[i]);
        least < 0 || upper.is_some_and(|upper| upper[i] < least)
    };
    let first_bad = (0..lower.or(upper).map_or(0, <[_]>::len)).find(is_bad);
    first_bad.map_or(Ok(()), |index| Err(Error::BadBounds { index }))
}

pub fn first_where<T: Copy>(
    values: &[T],
    is_bad: impl Fn(T) -> bool,
    fault: fn(usize) -> Error,
) -> Result<(), Error> {
    first_true(values.iter().map(|&value| is_bad(value))).map_or(Ok(()), |index| Err(fault(index)))
}

/// For tests that are nearly always all false.
#[inline(always)]
pub fn first_true(mut tests: impl Iterator<Item = bool> + Clone) -> Option<usize> {
    // A loop that cannot stop early runs on vectors.
    if !tests.clone().fold(false, |any, test| any | test) {
        return None;
    }
    tests.position(|test| test)
}
