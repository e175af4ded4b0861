//! Why a call was refused.

use std::array;
use std::collections::TryReserveError;
use std::ffi::CStr;

/// Why there is no answer. The caller's `x` is as it was.
///
/// An `index` is the first bad element of the first bad argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
#[non_exhaustive]
pub enum Error {
    /// The lower bounds or the cheapest choices cost too much, no `x` spends exactly the budget,
    /// or the bounds rule out the target, the work or the seats.
    Infeasible {
        /// The item whose bound is the cause, if one is.
        index: Option<usize>,
    },
    /// There are no items or no budgets, or the slices differ in length.
    BadSize,
    /// A rate is not positive and finite.
    BadC {
        /// Its place in `c`.
        index: usize,
    },
    /// A price is negative, not finite, or zero in a function that takes no free items.
    BadA {
        /// Its place in `a`.
        index: usize,
    },
    /// A budget or the target is negative or not finite.
    BadB {
        /// Its place in `b`, where `b` is a slice.
        index: Option<usize>,
    },
    /// A lower bound is negative or above its upper bound.
    BadBounds {
        /// The item.
        index: usize,
    },
    /// The starting point has a negative count or is over budget.
    BadStart {
        /// The place of the negative count.
        index: Option<usize>,
    },
    /// An option was set that the function does not take.
    BadOptions,
    /// The objective, the cost or a count of the answer does not fit its type. With `f64`, counts
    /// end at 10^14.
    Overflow,
    /// The prices are past the limit of [`equality`](crate::equality()), the seats past that of
    /// [`apportion`](crate::apportion()), or the size past that of [`partition`](crate::partition()).
    TooLarge,
    /// An allocation failed.
    OutOfMemory,
    /// A kit's need is negative or not finite.
    BadNeed {
        /// Its place in `need`.
        index: usize,
    },
    /// A stock is not finite, or is negative in [`kits`](crate::kits()).
    BadStock {
        /// Its place in `stock`.
        index: usize,
    },
    /// A set-up time is negative or not finite.
    BadSetup {
        /// Its place in `setup`.
        index: usize,
    },
    /// A weight is negative or not finite.
    BadWeight {
        /// Its place in `weight`.
        index: usize,
    },
    /// A choice's value is negative or not finite.
    BadValue {
        /// Its place in `value`.
        index: usize,
    },
    /// The method's number is not one that the function takes. Only C can give one.
    BadMethod,
    /// A rule's threshold is not from 0 to 1, or its first divisor is not Webster's and from 1 to 2.
    BadRule,
    /// An item has no choice, or `first` does not start at 0.
    BadTable {
        /// The item.
        index: usize,
    },
    /// The layout of [`choose_nested`](crate::choose_nested()) has an unknown or repeated name, a stray or
    /// mixed operator or bracket, or brackets over 64 deep, or it ends too early.
    #[non_exhaustive]
    BadLayout {
        /// The byte at which that is noticed, or the layout's length.
        index: usize,
        /// The bytes from there on, padded with zeros, for the message.
        excerpt: [u8; 15],
    },
}

impl Error {
    pub(crate) fn bad_layout(layout: &[u8], index: usize) -> Self {
        let excerpt = array::from_fn(|k| layout.get(index + k).copied().unwrap_or(0));
        Self::BadLayout { index, excerpt }
    }

    /// Its text in every language. `[index]` stands for the element at fault.
    pub(crate) fn message(self) -> &'static CStr {
        match self {
            Self::Infeasible { .. } => c"no x[index] meets the budget, target, work or seats with these items and bounds",
            Self::BadSize => c"the arrays must be non-empty and of matching lengths",
            Self::BadC { .. } => c"c[index] must be positive and finite",
            Self::BadA { .. } => c"a[index] must be finite and positive, or zero where items may be free",
            Self::BadB { .. } => c"b[index] (or the target) must be non-negative and finite",
            Self::BadBounds { .. } => c"lower[index] must be non-negative and at most upper[index]",
            Self::BadStart { .. } => c"start[index] must be non-negative and within the budget",
            Self::BadOptions => c"an option is not one that this function takes, or threads or the options' size is bad",
            Self::Overflow => c"the objective, the cost or a count of the answer is too large",
            Self::TooLarge => c"the prices are too large for an exact spend, the seats are over 10^14, or the lower bounds take over 10^9 steps",
            Self::OutOfMemory => c"out of memory",
            Self::BadNeed { .. } => c"need[index] must be non-negative and finite",
            Self::BadStock { .. } => c"stock[index] must be finite, and non-negative for kits",
            Self::BadSetup { .. } => c"setup[index] must be non-negative and finite",
            Self::BadWeight { .. } => c"weight[index] must be non-negative and finite",
            Self::BadMethod => c"the method must be Adams, Dean, Hill, Webster or D'Hondt, or in a rule Hare or Droop",
            Self::BadRule => c"the rule's size, threshold (0 to 1) or first divisor (1 to 2, for Webster) is bad",
            Self::BadTable { .. } => c"table[index] must have a choice, and the first must start at 0",
            Self::BadValue { .. } => c"value[index] must be non-negative and finite",
            Self::BadLayout { .. } => c"layout[index] is wrong: a layout must name each item once, match its brackets, and not mix | and + in a group",
        }
    }

    fn text(self) -> String {
        let subscript = self.index().map_or_else(String::new, |index| format!("[{index}]"));
        let text = self.message().to_string_lossy().replace("[index]", &subscript);
        match self {
            Self::BadLayout { excerpt, .. } => format!("{text} (at {})", quoted(&excerpt)),
            _ => text,
        }
    }

    /// The element at fault, if there is one.
    pub fn index(self) -> Option<usize> {
        match self {
            Self::BadC { index }
            | Self::BadA { index }
            | Self::BadBounds { index }
            | Self::BadNeed { index }
            | Self::BadStock { index }
            | Self::BadSetup { index }
            | Self::BadWeight { index }
            | Self::BadValue { index }
            | Self::BadLayout { index, .. }
            | Self::BadTable { index } => Some(index),
            Self::Infeasible { index } | Self::BadB { index } | Self::BadStart { index } => index,
            Self::BadSize
            | Self::BadOptions
            | Self::BadMethod
            | Self::BadRule
            | Self::Overflow
            | Self::TooLarge
            | Self::OutOfMemory => None,
        }
    }
}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

/// Leaves out a last character that the excerpt cuts in two.
fn quoted(excerpt: &[u8]) -> String {
    let text = excerpt.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    match text.trim_end_matches('\0') {
        "" => "its end".into(),
        text => format!("{text:?}"),
    }
}
