//! The things that a budget buys, whose kind follows from which arrays the caller gave.

use super::input::{Free, check_rates_and_prices, first_where};
use crate::data::Error;
use crate::number::{Number, Ordinal};
use crate::passes::Kernels;
use crate::stairs::{Kits, Offsets, Rates};

#[derive(Clone, Copy)]
pub enum Goods<'a, T> {
    Rates(Rates<'a, T>),
    Offsets(Offsets<'a, T>),
    Kits(Kits<'a, T>),
}

impl<'a, T: Number> Goods<'a, T> {
    #[inline]
    pub fn new(
        c: &'a [T],
        need: Option<&'a [T]>,
        stock: Option<&'a [T]>,
        tolerance: Ordinal,
    ) -> Self {
        match (need, stock) {
            (Some(need), stock) => Self::Kits(Kits { c, need, stock, tolerance }),
            (None, Some(stock)) => Self::Offsets(Offsets { c, stock }),
            (None, None) => Self::Rates(Rates { c }),
        }
    }

    /// The rates, the needs and the stocks.
    #[inline]
    pub fn arrays(&self) -> (&'a [T], Option<&'a [T]>, Option<&'a [T]>) {
        match *self {
            Self::Rates(Rates { c }) => (c, None, None),
            Self::Offsets(Offsets { c, stock }) => (c, None, Some(stock)),
            Self::Kits(Kits { c, need, stock, .. }) => (c, Some(need), stock),
        }
    }

    #[inline]
    pub fn kernels(&self) -> &dyn Kernels<T> {
        match self {
            Self::Rates(rates) => rates,
            Self::Offsets(offsets) => offsets,
            Self::Kits(kits) => kits,
        }
    }

    /// Names the first fault in the order of `plan`'s arguments, where `amounts` is that in its budgets.
    pub fn check(&self, a: &[T], amounts: Result<(), Error>) -> Result<(), Error> {
        let (c, need, stock) = self.arrays();
        check_rates_and_prices(c, a, Free::Allowed)?;
        amounts?;
        first_where(
            need.unwrap_or(&[]),
            |need| !need.is_amount(),
            |index| Error::BadNeed { index },
        )?;
        first_where(
            stock.unwrap_or(&[]),
            |stock| !stock.approximate().is_finite(),
            |index| Error::BadStock { index },
        )
    }
}
