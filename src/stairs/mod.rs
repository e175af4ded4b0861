//! The kinds of item. Each is a staircase of counts against a level, and one file.

mod items;
mod kind;
mod kits;
mod rates;

pub use items::{Items, NO_UPPER};
pub use kind::Stairs;
pub use kits::Kits;
pub use rates::Rates;
