//! The link between a level and a count, for each problem form. Prices play no part here.

use crate::number::{Arithmetic, Number, Rank, UNLIMITED};

/// The upper bound that means none.
pub const NO_UPPER: i64 = i64::MAX;

#[derive(Clone, Copy)]
pub enum Form<'a> {
    /// An item's value is `c * x`, and its upper bound caps the level.
    Rates,
    /// As `Rates`, but an item at its upper bound drops out and the level goes on.
    Filling,
    /// An item's value is the whole kits that it serves. Only for integers.
    Kits { need: &'a [i64], stock: Option<&'a [i64]> },
}

#[derive(Clone, Copy)]
pub struct Items<'a, T> {
    pub c: &'a [T],
    pub lower: Option<&'a [i64]>,
    pub upper: Option<&'a [i64]>,
    pub form: Form<'a>,
}

impl<T: Number> Items<'_, T> {
    #[inline]
    pub fn len(&self) -> usize {
        self.c.len()
    }

    #[inline]
    pub fn lower(&self, i: usize) -> i64 {
        self.lower.map_or(0, |lower| lower[i])
    }

    #[inline]
    pub fn upper(&self, i: usize) -> Option<i64> {
        self.upper.map(|upper| upper[i]).filter(|&bound| bound != NO_UPPER)
    }

    /// The level that `count` units of item `i` reach.
    #[inline(always)]
    pub fn value(&self, i: usize, count: u64) -> Rank {
        let product = self.c[i].value(count);
        match self.form {
            Form::Rates => product,
            Form::Filling => match self.upper(i) {
                Some(upper) if count >= upper as u64 => UNLIMITED,
                _ => product,
            },
            Form::Kits { need, stock } => {
                (product + on_hand(stock, i)).checked_div(need[i] as Rank).unwrap_or(UNLIMITED)
            }
        }
    }

    /// The least count of item `i` that reaches `level` and its lower bound.
    #[inline(always)]
    pub fn units(&self, i: usize, level: Rank) -> u64 {
        let units = match self.form {
            Form::Rates => self.c[i].units(level),
            Form::Filling => {
                let room = self.upper(i).map_or(u64::MAX, |upper| upper as u64);
                self.c[i].units(level).min(room)
            }
            Form::Kits { need, stock } => {
                let wanted = level.saturating_mul(need[i] as Rank);
                self.c[i].units(wanted.saturating_sub(on_hand(stock, i)))
            }
        };
        units.max(self.lower(i) as u64)
    }

    /// The highest level that item `i`'s upper bound allows.
    #[inline]
    pub fn ceiling(&self, i: usize) -> Rank {
        self.upper(i).map_or(UNLIMITED, |upper| self.value(i, upper as u64))
    }
}

/// The survey asks for values before the input is checked. With every operand within 64 bits,
/// even bad ones cannot overflow.
#[inline]
fn on_hand(stock: Option<&[i64]>, i: usize) -> Rank {
    stock.map_or(0, |stock| stock[i].rank())
}
