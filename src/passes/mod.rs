//! The loops over the items. Each is written once, and compiled for every kind of item and vector
//! level. The floors above reach them through [`Problem`], and so are compiled only once.

mod kernels;
mod limits;
mod problem;
mod scan;
mod scan_lanes;
pub mod steps;
mod survey;
mod survey_lanes;
mod sweep;

pub use problem::{AnyItems, Kernels, MAX_LEVELS, Problem};
pub use scan::{glance, outgrows_lanes, scan, scan_run, scan_window};
pub use steps::Scan;
pub use sweep::{FEW_LEVELS, sample, sweep};
