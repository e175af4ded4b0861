//! Fortran's types, and the tolerance that REAL data needs.

use crate::number::{Number, Ordinal};
use crate::solvers::as_typed;

/// A Fortran type, and the number type that solves for it.
pub trait Data: Copy {
    type Wide: Number;

    fn widen(self) -> Self::Wide;
    fn narrow(wide: Self::Wide) -> Option<Self>;

    /// Whether the value may be a REAL's rounding of what was meant.
    fn is_rounded(self) -> bool {
        false
    }

    /// The array itself, if it needs no widening.
    fn as_wide(_: &[Self]) -> Option<&[Self::Wide]> {
        None
    }
}

impl<T: Number> Data for T {
    type Wide = T;

    fn widen(self) -> T {
        self
    }

    fn narrow(wide: T) -> Option<T> {
        Some(wide)
    }

    fn as_wide(array: &[T]) -> Option<&[T]> {
        Some(array)
    }
}

impl Data for i32 {
    type Wide = i64;

    fn widen(self) -> i64 {
        self.into()
    }

    fn narrow(wide: i64) -> Option<Self> {
        wide.try_into().ok()
    }
}

impl Data for f32 {
    type Wide = f64;

    fn widen(self) -> f64 {
        as_typed(self).unwrap_or(self.into())
    }

    fn is_rounded(self) -> bool {
        let is_whole = self <= (1 << Self::MANTISSA_DIGITS) as f32 && self as i32 as f32 == self;
        !is_whole && as_typed(self).is_none()
    }

    fn narrow(wide: f64) -> Option<Self> {
        Some(wide as f32).filter(|narrow| narrow.is_finite())
    }
}

const REAL_ULP: Ordinal = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);
/// The least tolerance for rounded data. It may be worth a whole unit.
pub const COARSE: Ordinal = REAL_ULP / 2;

/// The ordinals to allow in a total of this many `units`: a quarter of a unit, but at least half an ulp of
/// REAL and at most 4.
pub fn tolerance_among<T: Number>(units: f64, is_rounded: bool) -> Ordinal {
    let quarter_unit = ((1u64 << 50) as f64 / units) as Ordinal;
    if is_rounded { quarter_unit.clamp(COARSE, 4 * REAL_ULP) } else { T::TOLERANCE }
}
