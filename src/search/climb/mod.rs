//! The short cut for few items, where setting up the search would take longer than the search. It is up to
//! 6 times as fast there. One item at a time, it would be:
//!
//! ```text
//! level = where the items' lines cost the amount                     walk, in rounded arithmetic
//! x = the counts for that level
//! while x leaves some of the amount: buy the unit with the lowest step
//! or while x costs too much: give back the unit with the highest step
//!
//! x = the least point for a level just below the last of those steps     proof, exactly
//! next = x with one more unit of each item that is at the least value
//! if x is within the amount and next is not, x is the answer             within, or cover
//! ```
//!
//! Lemma 9 of `docs/exactness.md` says why. Whatever it cannot prove, bad input included, goes to the search.

mod cover;
mod group;
mod proof;
mod walk;
mod within;

pub use cover::{LastStep, last_step};
pub use group::{Climb, GENERAL, Group, RATES_ONLY};
pub use walk::{LineSums, MAX_PASSES};
pub use within::{Peak, Priced};
