//! Statuses and their messages. The numbers never change.

use std::ffi::{CStr, c_char};

use crate::data::{End, Error};
use crate::paper::Verdict;

/// What every solver returns. Zero is success, positive values are other outcomes, and negative
/// values are refusals.
pub type bottleneck_status = i32;

/// x is optimal. A budget too small for one unit of each item is OK, with the objective 0.
pub const BOTTLENECK_OK: bottleneck_status = 0;
/// No x meets the budget and the bounds, or a checked x breaks them; each function says when.
/// `index` is the item whose bound is the cause, or -1.
pub const BOTTLENECK_INFEASIBLE: bottleneck_status = 1;
/// The checked x is feasible, but a higher objective is within reach.
pub const BOTTLENECK_NOT_OPTIMAL: bottleneck_status = 2;
/// `on_step` asked to stop. x is the point reached.
pub const BOTTLENECK_STOPPED: bottleneck_status = 3;
/// `max_steps` were taken and more are needed. x is the point reached.
pub const BOTTLENECK_STEP_LIMIT: bottleneck_status = 4;
/// A required pointer is NULL, a pointer is misaligned, or an output overlaps another argument.
pub const BOTTLENECK_BAD_POINTER: bottleneck_status = -1;
/// n or m is 0, a stride is from 1 to n - 1, or an array would be over PTRDIFF_MAX bytes.
pub const BOTTLENECK_BAD_SIZE: bottleneck_status = -2;
/// c[index] is not positive and finite.
pub const BOTTLENECK_BAD_C: bottleneck_status = -3;
/// a[index] is negative or not finite, or it is 0 in a function that takes no free items.
pub const BOTTLENECK_BAD_A: bottleneck_status = -4;
/// The budget (b[index] where there are several), target, work or seats is negative or not finite.
pub const BOTTLENECK_BAD_B: bottleneck_status = -5;
/// lower[index] is negative, or upper[index] is below it.
pub const BOTTLENECK_BAD_BOUNDS: bottleneck_status = -6;
/// start[index] is negative, or (with `index` -1) start is over budget.
pub const BOTTLENECK_BAD_START: bottleneck_status = -7;
/// An option that the function does not take, an unknown flag, `threads` below -1, or a bad `size`.
pub const BOTTLENECK_BAD_OPTIONS: bottleneck_status = -8;
/// The answer's objective, cost or a count does not fit its type, or the objective is unbounded.
/// In the _f64 functions counts end at 10^14. Sums and products on the way may be of any size.
pub const BOTTLENECK_OVERFLOW: bottleneck_status = -9;
/// The problem is past the limit that equality, apportion or partition states.
pub const BOTTLENECK_TOO_LARGE: bottleneck_status = -10;
/// An allocation failed. The process lives on.
pub const BOTTLENECK_OUT_OF_MEMORY: bottleneck_status = -11;
/// The library caught a fault of its own. This is always a bug, and x may hold anything.
pub const BOTTLENECK_INTERNAL: bottleneck_status = -12;
/// need[index] is negative or not finite.
pub const BOTTLENECK_BAD_NEED: bottleneck_status = -13;
/// stock[index] is not finite, or is negative in bottleneck_kits_i64.
pub const BOTTLENECK_BAD_STOCK: bottleneck_status = -14;
/// setup[index] is negative or not finite.
pub const BOTTLENECK_BAD_SETUP: bottleneck_status = -15;
/// weight[index] is negative or not finite.
pub const BOTTLENECK_BAD_WEIGHT: bottleneck_status = -16;
/// The method is not a divisor method or, in a bottleneck_rule, Hare or Droop.
pub const BOTTLENECK_BAD_METHOD: bottleneck_status = -17;
/// first[0] is not 0 (with `index` 0), or item `index` has no choice.
pub const BOTTLENECK_BAD_TABLE: bottleneck_status = -18;
/// value[index] is negative or not finite.
pub const BOTTLENECK_BAD_VALUE: bottleneck_status = -19;
/// A rule's size, threshold or first divisor is bad, or it has a first divisor and is not Webster's.
pub const BOTTLENECK_BAD_RULE: bottleneck_status = -20;
/// The layout has an unknown or repeated name, a stray or mixed operator or bracket, or brackets over 64
/// deep, starting at the byte `index`. If `index` is its length, an item or a bracket is missing.
pub const BOTTLENECK_BAD_LAYOUT: bottleneck_status = -21;

/// A static English text for a status; never NULL, for any number. Where it says "[index]", the
/// result's `index` names the element. A later release may correct the wording.
#[unsafe(no_mangle)]
pub extern "C" fn bottleneck_status_message(status: bottleneck_status) -> *const c_char {
    message(status).as_ptr()
}

/// The version of the library in use, such as "1.3.0". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn bottleneck_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

fn message(status: bottleneck_status) -> &'static CStr {
    match status {
        BOTTLENECK_OK => c"optimal",
        BOTTLENECK_NOT_OPTIMAL => c"x is feasible but not optimal",
        BOTTLENECK_STOPPED => c"stopped by on_step",
        BOTTLENECK_STEP_LIMIT => c"the step limit was reached",
        BOTTLENECK_BAD_POINTER => {
            c"a pointer is null or misaligned, or an output overlaps another argument"
        }
        BOTTLENECK_INTERNAL => c"internal error: this is a bug in libbottleneck",
        _ => error_of(status).map_or(c"unknown status", Error::message),
    }
}

/// Pairs each status with an error of its kind, and writes the conversion each way.
macro_rules! statuses_of_errors {
    ($($status:ident => $error:ident $({ $($any:tt)* })?,)*) => {
        pub(super) fn of_error(error: Error) -> bottleneck_status {
            match error {
                $(Error::$error { .. } => $status,)*
            }
        }

        fn error_of(status: bottleneck_status) -> Option<Error> {
            match status {
                $($status => Some(Error::$error $({ $($any)* })?),)*
                _ => None,
            }
        }
    };
}

statuses_of_errors! {
    BOTTLENECK_INFEASIBLE => Infeasible { index: None },
    BOTTLENECK_BAD_SIZE => BadSize,
    BOTTLENECK_BAD_C => BadC { index: 0 },
    BOTTLENECK_BAD_A => BadA { index: 0 },
    BOTTLENECK_BAD_B => BadB { index: None },
    BOTTLENECK_BAD_BOUNDS => BadBounds { index: 0 },
    BOTTLENECK_BAD_START => BadStart { index: None },
    BOTTLENECK_BAD_OPTIONS => BadOptions,
    BOTTLENECK_OVERFLOW => Overflow,
    BOTTLENECK_TOO_LARGE => TooLarge,
    BOTTLENECK_OUT_OF_MEMORY => OutOfMemory,
    BOTTLENECK_BAD_NEED => BadNeed { index: 0 },
    BOTTLENECK_BAD_STOCK => BadStock { index: 0 },
    BOTTLENECK_BAD_SETUP => BadSetup { index: 0 },
    BOTTLENECK_BAD_WEIGHT => BadWeight { index: 0 },
    BOTTLENECK_BAD_METHOD => BadMethod,
    BOTTLENECK_BAD_RULE => BadRule,
    BOTTLENECK_BAD_TABLE => BadTable { index: 0 },
    BOTTLENECK_BAD_VALUE => BadValue { index: 0 },
    BOTTLENECK_BAD_LAYOUT => BadLayout { index: 0, excerpt: Default::default() },
}

pub(super) fn of_end(end: End) -> bottleneck_status {
    match end {
        End::Optimal => BOTTLENECK_OK,
        End::Stopped => BOTTLENECK_STOPPED,
        End::StepLimit => BOTTLENECK_STEP_LIMIT,
    }
}

pub(super) fn of_verdict(verdict: Verdict) -> bottleneck_status {
    match verdict {
        Verdict::Optimal => BOTTLENECK_OK,
        Verdict::NotOptimal => BOTTLENECK_NOT_OPTIMAL,
        Verdict::OverBudget | Verdict::OutOfBounds { .. } => BOTTLENECK_INFEASIBLE,
    }
}
