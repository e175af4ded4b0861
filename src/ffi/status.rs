//! Statuses and their messages. The numbers never change.

use std::ffi::{CStr, c_char};

use crate::data::Error;
use crate::paper::{End, Verdict};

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
/// The method is none of the five, nor in a rule Hare or Droop.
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
/// result's `index` names the element.
#[unsafe(no_mangle)]
pub extern "C" fn bottleneck_status_message(status: bottleneck_status) -> *const c_char {
    message(status).as_ptr()
}

/// The version of the library in use, such as "1.2.0". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn bottleneck_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

fn message(status: bottleneck_status) -> &'static CStr {
    match status {
        BOTTLENECK_OK => c"optimal",
        BOTTLENECK_INFEASIBLE => {
            c"no x[index] meets the budget, target, work or seats with these items and bounds"
        }
        BOTTLENECK_NOT_OPTIMAL => c"x is feasible but not optimal",
        BOTTLENECK_STOPPED => c"stopped by on_step",
        BOTTLENECK_STEP_LIMIT => c"the step limit was reached",
        BOTTLENECK_BAD_POINTER => {
            c"a pointer is null or misaligned, or an output overlaps another argument"
        }
        BOTTLENECK_BAD_SIZE => c"the arrays must be non-empty and of matching lengths",
        BOTTLENECK_BAD_C => c"c[index] must be positive and finite",
        BOTTLENECK_BAD_A => {
            c"a[index] must be finite and positive, or zero where items may be free"
        }
        BOTTLENECK_BAD_B => c"b[index] (or the target) must be non-negative and finite",
        BOTTLENECK_BAD_BOUNDS => c"lower[index] must be non-negative and at most upper[index]",
        BOTTLENECK_BAD_START => c"start[index] must be non-negative and within the budget",
        BOTTLENECK_BAD_OPTIONS => {
            c"an option is not one that this function takes, or threads or the options' size is bad"
        }
        BOTTLENECK_OVERFLOW => c"the objective, the cost or a count of the answer is too large",
        BOTTLENECK_TOO_LARGE => {
            c"the prices are too large for an exact spend, the seats are over 10^14, or n m is over 10^8"
        }
        BOTTLENECK_OUT_OF_MEMORY => c"out of memory",
        BOTTLENECK_INTERNAL => c"internal error: this is a bug in libbottleneck",
        BOTTLENECK_BAD_NEED => c"need[index] must be non-negative and finite",
        BOTTLENECK_BAD_STOCK => c"stock[index] must be finite, and non-negative for kits",
        BOTTLENECK_BAD_SETUP => c"setup[index] must be non-negative and finite",
        BOTTLENECK_BAD_WEIGHT => c"weight[index] must be non-negative and finite",
        BOTTLENECK_BAD_METHOD => c"the method must be Adams, Dean, Hill, Webster or D'Hondt, or in a rule Hare or Droop",
        BOTTLENECK_BAD_RULE => c"the rule's size, threshold (0 to 1) or first divisor (1 to 2, for Webster) is bad",
        BOTTLENECK_BAD_TABLE => c"table[index] must have a choice, and the first must start at 0",
        BOTTLENECK_BAD_VALUE => c"value[index] must be non-negative and finite",
        BOTTLENECK_BAD_LAYOUT => c"layout[index] is wrong: a layout must name each item once, match its brackets, and not mix | and + in a group",
        _ => c"unknown status",
    }
}

pub(super) fn of_error(error: Error) -> bottleneck_status {
    match error {
        Error::Infeasible { .. } => BOTTLENECK_INFEASIBLE,
        Error::BadSize => BOTTLENECK_BAD_SIZE,
        Error::BadC { .. } => BOTTLENECK_BAD_C,
        Error::BadA { .. } => BOTTLENECK_BAD_A,
        Error::BadB { .. } => BOTTLENECK_BAD_B,
        Error::BadBounds { .. } => BOTTLENECK_BAD_BOUNDS,
        Error::BadStart { .. } => BOTTLENECK_BAD_START,
        Error::BadOptions => BOTTLENECK_BAD_OPTIONS,
        Error::Overflow => BOTTLENECK_OVERFLOW,
        Error::TooLarge => BOTTLENECK_TOO_LARGE,
        Error::OutOfMemory => BOTTLENECK_OUT_OF_MEMORY,
        Error::BadNeed { .. } => BOTTLENECK_BAD_NEED,
        Error::BadStock { .. } => BOTTLENECK_BAD_STOCK,
        Error::BadSetup { .. } => BOTTLENECK_BAD_SETUP,
        Error::BadWeight { .. } => BOTTLENECK_BAD_WEIGHT,
        Error::BadMethod => BOTTLENECK_BAD_METHOD,
        Error::BadRule => BOTTLENECK_BAD_RULE,
        Error::BadTable { .. } => BOTTLENECK_BAD_TABLE,
        Error::BadValue { .. } => BOTTLENECK_BAD_VALUE,
        Error::BadLayout { .. } => BOTTLENECK_BAD_LAYOUT,
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rust_and_c_word_each_error_alike() {
        let (index, some) = (7, Some(7));
        for error in [
            Error::Infeasible { index: some },
            Error::BadSize,
            Error::BadC { index },
            Error::BadA { index },
            Error::BadB { index: some },
            Error::BadBounds { index },
            Error::BadStart { index: some },
            Error::BadOptions,
            Error::Overflow,
            Error::TooLarge,
            Error::OutOfMemory,
            Error::BadNeed { index },
            Error::BadStock { index },
            Error::BadSetup { index },
            Error::BadWeight { index },
            Error::BadMethod,
            Error::BadRule,
            Error::BadTable { index },
            Error::BadValue { index },
        ] {
            let in_c = message(of_error(error)).to_string_lossy();
            assert_eq!(error.to_string(), in_c.replace("[index]", "[7]"));
        }
        let error = Error::bad_layout(b"ice | (+ land)", index);
        let in_c = message(of_error(error)).to_string_lossy().replace("[index]", "[7]");
        assert_eq!(error.to_string(), in_c + r#" (at "+ land)")"#);
    }
}
