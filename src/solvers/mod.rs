//! A file or folder for each public function: check the input, search, write the answer.

mod apportion;
mod apportion_batch;
mod assign;
mod by_speed;
mod choose;
mod choose_nested;
mod disproportion;
mod equality;
mod kits;
mod loads;
mod partition;
mod plan;
mod solve;
mod solve_batch;
mod solve_multi;
mod split;
mod target;
mod widen;

pub use apportion::{apportion, apportion_by};
pub use apportion_batch::{apportion_batch, apportion_batch_into};
pub use assign::assign;
pub use by_speed::{assign_by_speed, partition_by_speed, split_by_speed};
pub use choose::{choices_in, choose, choose_flat};
pub use choose_nested::{choose_nested, choose_nested_flat};
pub use disproportion::{disproportion, disproportion_in};
pub use equality::equality;
pub use kits::kits;
pub use loads::loads;
pub use partition::partition;
pub use plan::{plan, plan_into};
pub use solve::solve;
pub use solve_batch::{solve_batch, solve_batch_into};
pub use solve_multi::{solve_multi, solve_multi_into};
pub use split::split;
pub use target::{min_budget, plan_target};
pub use widen::{as_typed, widen};
