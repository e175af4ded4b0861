//! Finding the level at which the priced sum of the staircases crosses an amount.

mod budget;
pub mod climb;
mod curve;
mod figures;
mod guide;
mod level;
mod select;
mod ties;

pub use budget::{Allowance, Budget, Purse, reported};
pub use figures::Figures;
pub use level::{MAX_PASSES, best_level, best_point, best_tread};
pub use ties::scattered;
