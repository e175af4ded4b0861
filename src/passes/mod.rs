//! The loops over the items. Each is written once, for every kind of item and vector level.

mod problem;
mod scan;
pub mod steps;
mod survey;
mod sweep;

pub use problem::Problem;
pub use scan::{Scan, scan, scan_window};
pub use sweep::{poll, sweep};
