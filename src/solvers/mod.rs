//! A file for each public function: check the input, search, write the answer.

mod apportion;
mod choose;
mod equality;
mod kits;
mod min_budget;
mod plan;
mod solve;
mod solve_batch;
mod solve_multi;
mod split;
mod widen;

// What they share.
pub mod answer;
pub mod input;
mod leftover;
mod several;
mod small;
mod ties;

pub use apportion::{apportion, apportion_by};
pub use choose::{choices_in, choose, choose_flat};
pub use equality::equality;
pub use kits::kits;
pub use min_budget::min_budget;
pub use plan::{plan, plan_into};
pub use solve::solve;
pub use solve_batch::{Outcomes, Rows, solve_batch, solve_batch_into};
pub use solve_multi::{solve_multi, solve_multi_into};
pub use split::split;
pub use widen::{as_typed, widen};
