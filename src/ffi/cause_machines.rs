//! Which of a status's causes holds for a call that puts items on machines.

use std::ffi::CStr;

use super::cause::{Bounds, general_cause};
use super::status::*;
use crate::number::{Cost, Number};
use crate::search::{Allowance, Budget};

/// What is known of such a call, once it has returned. An array that was not given is empty.
pub struct MachineCall<'a, T> {
    pub function: &'a [u8],
    pub items: Option<usize>,
    pub size: &'a [T],
    /// Each machine's time, or its speed.
    pub c: &'a [T],
    pub room: &'a [T],
    pub bounds: Bounds<'a>,
    pub is_strict: bool,
}

impl<T: Number> MachineCall<'_, T> {
    /// As `Call::cause`.
    pub fn cause(&self, status: bottleneck_status, index: &mut i64) -> Option<&'static CStr> {
        Some(match status {
            BOTTLENECK_INFEASIBLE => self.why_infeasible(index),
            BOTTLENECK_OVERFLOW => c"the finish is too large",
            BOTTLENECK_BAD_A => c"size[index] must be non-negative and finite",
            BOTTLENECK_BAD_B => c"room[index] must be non-negative",
            BOTTLENECK_BAD_START if *index < 0 => {
                c"start gives a machine more jobs than upper allows"
            }
            BOTTLENECK_BAD_START if self.has_speeds() => {
                c"start[index] must be one of the machines, with a speed above 0"
            }
            BOTTLENECK_BAD_START => c"start[index] must be one of the machines",
            BOTTLENECK_BAD_OPTIONS if self.function.starts_with(b"assign") => {
                c"gap must be non-negative and finite, and each option one that assign takes"
            }
            BOTTLENECK_TOO_LARGE => {
                c"these lower bounds take over 10^9 steps of search: loosen them, or cut fewer items"
            }
            _ => return general_cause(self.function, status, self.bounds, index),
        })
    }

    fn has_speeds(&self) -> bool {
        self.function.ends_with(b"_by_speed")
    }

    fn is_live(&self, j: usize) -> bool {
        !self.has_speeds() || self.c.get(j).is_none_or(|speed| speed.ordinal() > 0)
    }

    fn why_infeasible(&self, index: &mut i64) -> &'static CStr {
        let Bounds { lower, upper } = self.bounds;
        let required: i128 = lower.iter().copied().map(i128::from).sum();
        let allowed: i128 =
            (0..upper.len()).filter(|&j| self.is_live(j)).map(|j| i128::from(upper[j])).sum();
        if !self.c.is_empty() && !(0..self.c.len()).any(|j| self.is_live(j)) {
            c"no machine can take an item: every speed is 0"
        } else if self.items.is_some_and(|items| required > items as i128) {
            c"the lower bounds take more items than there are"
        } else if !upper.is_empty() && self.items.is_some_and(|items| allowed < items as i128) {
            c"the upper bounds allow fewer items than there are"
        } else if let Some(i) = self.item_above_every_room() {
            *index = i as i64;
            c"no cuts keep the rooms: size[index] is above every room that can be used"
        } else {
            c"no cuts keep the bounds and the rooms"
        }
    }

    fn item_above_every_room(&self) -> Option<usize> {
        let usable = (0..self.room.len()).filter(|&j| self.is_live(j) && self.bounds.upper(j) > 0);
        let largest = usable.map(|j| self.room[j]).max_by_key(|room| room.ordinal())?;
        let tolerance = if self.is_strict { 0 } else { T::TOLERANCE };
        let room = largest.is_amount().then(|| Budget::new(largest, tolerance))?;
        self.size.iter().position(|&size| size.is_amount() && !room.admits(&T::Cost::of(size, 1)))
    }
}
