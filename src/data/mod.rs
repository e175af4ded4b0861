//! What callers hand in and get back. It imports no solver.

mod error;
mod options;
mod rule;
mod solution;

pub use error::Error;
pub use options::{Options, Takes};
pub use rule::{Formula, Rule};
pub use solution::{Assignment, Divisors, End, Nested, Partition, Solution, Split};
