//! Finding the level at which the priced sum of the staircases crosses an amount.

mod budget;
pub mod climb;
mod crowd;
mod curve;
mod estimate;
mod few_distinct;
mod figures;
mod level;
mod select;

pub use budget::{Allowance, Budget, ExactBudget, reported};
pub use few_distinct::{GOLDEN, scattered};
pub use figures::{Figures, cost_above, lowest_value};
pub use level::{Found, MAX_PASSES, best_crossing, best_level, best_point};
pub use select::Crossing;
