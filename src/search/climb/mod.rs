//! The short cut for few items, where setting up the search would take longer than the search.
//!
//! `walk` jumps to an estimate, and goes up or down the staircase from there, in rounded arithmetic,
//! to the step that seems to cross the amount. `proof` then finds the least point just below that
//! step and prices it exactly. `within` and `cover` say what makes that an answer (lemma 9 of
//! `docs/exactness.md`). Whatever they cannot prove, bad input included, goes to the search.

mod cover;
mod group;
mod proof;
mod walk;
mod within;

pub use cover::{LastStep, Margin, last_step};
pub use group::{Climb, GENERAL, Group, PLAIN};
pub use walk::{LineSums, MAX_PASSES};
pub use within::{Peak, Priced};
