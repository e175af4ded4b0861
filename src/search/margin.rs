//! How far apart two levels may be and still tie.

use crate::number::{Arithmetic, Ordinal};

/// A distance in `ordinals`, and then an `amount` more. Only levels that are doubles have an amount.
#[derive(Clone, Copy)]
pub struct Margin {
    pub ordinals: u32,
    pub amount: f64,
}

impl Margin {
    #[inline]
    pub const fn of_ordinals(ordinals: Ordinal) -> Self {
        Self { ordinals: ordinals as u32, amount: 0.0 }
    }

    /// The least level that may tie with `level`.
    #[inline]
    pub fn below(self, level: Ordinal) -> Ordinal {
        moved(level.saturating_sub(self.ordinals.into()), -self.amount)
    }

    /// The first level above all that may tie with `level`.
    #[inline]
    pub fn above(self, level: Ordinal) -> Ordinal {
        moved(level + Ordinal::from(self.ordinals), self.amount) + 1
    }
}

#[inline]
fn moved(level: Ordinal, amount: f64) -> Ordinal {
    if amount == 0.0 { level } else { f64::level_near(f64::approximate_level(level) + amount) }
}
