//! A file for each public function: check the input, search, write the answer.

mod equality;
mod kits;
mod min_budget;
mod solve;
mod solve_multi;
mod widen;

// What they share.
pub mod answer;
pub mod input;
mod leftover;
mod several;
mod small;

pub use equality::equality;
pub use kits::kits;
pub use min_budget::min_budget;
pub use solve::solve;
pub use solve_multi::{solve_multi, solve_multi_into};
pub use widen::{as_typed, widen};
