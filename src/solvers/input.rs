//! From a call's arguments to a problem, or to the first fault in them.

use crate::data::{Error, Options};
use crate::host::Engine;
use crate::number::{Arithmetic, Number, Rank};
use crate::passes::Problem;
use crate::stairs::{Items, Rates, Stairs};

/// With fewer items than this, a thread costs more to start than it saves in a pass.
const ITEMS_PER_THREAD: usize = 1 << 19;

/// The paper's problem.
pub type Plain<'a, T> = Problem<'a, Rates<'a, T>, T>;

/// Whether a function takes items whose price is 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Free {
    Allowed,
    Refused,
}

/// A call's items, not yet checked. The survey vouches for most input; the checks here run where
/// it does not, and name the fault.
#[derive(Clone, Copy)]
pub struct Input<'a, K> {
    pub items: Items<'a, K>,
    pub tolerance: Rank,
    pub engine: Engine<'a>,
}

impl<'a, K: Stairs> Input<'a, K> {
    #[inline(always)]
    pub fn new<'o: 'a>(stairs: K, options: &Options<'o>) -> Self {
        Self {
            items: Items { stairs, lower: options.lower, upper: options.upper, drops_out: false },
            tolerance: if K::Level::GRAIN > 0.0 { 0 } else { options.tolerance::<K::Data>() },
            engine: options.engine(stairs.len(), ITEMS_PER_THREAD),
        }
    }

    /// There must be items, and the bounds and each of `lengths` must match them.
    #[inline(always)]
    pub fn check_sizes(&self, lengths: &[Option<usize>]) -> Result<(), Error> {
        let Items { lower, upper, .. } = self.items;
        let bounds = [lower.map(<[_]>::len), upper.map(<[_]>::len)];
        let all_match = lengths.iter().chain(&bounds).flatten().all(|&len| len == self.items.len());
        if all_match && self.items.len() > 0 { Ok(()) } else { Err(Error::BadSize) }
    }

    #[inline(always)]
    pub fn problem<T: Number>(&self, prices: Option<&'a [T]>) -> Problem<'a, K, T> {
        Problem::new(self.items, prices, self.tolerance, self.engine)
    }

    pub fn check_bounds(&self) -> Result<(), Error> {
        check_bounds(self.items.lower, self.items.upper)
    }

    pub fn check_budget_and_bounds<T: Number>(&self, b: T) -> Result<(), Error> {
        if b.is_amount() { self.check_bounds() } else { Err(Error::BadB { index: None }) }
    }
}

impl<'a, T: Number> Input<'a, Rates<'a, T>> {
    #[inline(always)]
    pub fn rates<'o: 'a>(c: &'a [T], options: &Options<'o>) -> Self {
        Self::new(Rates::new(c), options)
    }

    /// The problem of one budget or target, for an `x` of this length.
    #[inline(always)]
    pub fn checked(
        &self,
        a: &'a [T],
        b: T,
        free: Free,
        x_len: usize,
    ) -> Result<Plain<'a, T>, Error> {
        self.check_sizes(&[Some(a.len()), Some(x_len)])?;
        let problem = self.problem(Some(a));
        if !(problem.survey.vouches() && free == Free::Allowed && b.is_amount()) {
            check_rates_and_prices(self.items.stairs.c, a, free)?;
            self.check_budget_and_bounds(b)?;
        }
        Ok(problem)
    }
}

pub fn check_rates_and_prices<T: Number>(c: &[T], a: &[T], free: Free) -> Result<(), Error> {
    let is_bad =
        |value: T, free| !value.is_amount() || (free == Free::Refused && value.rank() == 0);
    first_where(c, |rate| is_bad(rate, Free::Refused), |index| Error::BadC { index })?;
    first_where(a, |price| is_bad(price, free), |index| Error::BadA { index })
}

pub fn check_bounds(lower: Option<&[i64]>, upper: Option<&[i64]>) -> Result<(), Error> {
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
    values.iter().position(|&value| is_bad(value)).map_or(Ok(()), |index| Err(fault(index)))
}
