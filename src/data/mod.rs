//! What callers hand in and get back. Plain data.

mod error;
mod options;
mod solution;

pub use error::Error;
pub use options::{Options, Takes};
pub use solution::{Divisors, Solution, Split};
