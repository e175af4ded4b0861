//! Finding the level at which the priced sum of the staircases crosses an amount.

mod budget;
pub mod climb;
mod crowd;
mod estimate;
mod figures;
mod level;
mod margin;
mod scatter;
mod select;

pub use budget::{Allowance, Budget, ExactBudget, Shortfall, reported};
pub use figures::{Figures, cost_above, lowest_value};
pub use level::{MAX_PASSES, best_crossing, best_level, best_point};
pub use margin::Margin;
pub use scatter::{GOLDEN, scattered};
pub use select::Crossing;
