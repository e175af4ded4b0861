//! The kinds of item. Each is a staircase of counts against a level, and one file.

mod claims;
mod finishes;
mod items;
mod kind;
mod kits;
mod offsets;
mod rates;

pub use claims::{Claims, Method};
pub use finishes::Finishes;
pub use items::{Items, NO_UPPER};
pub use kind::Stairs;
pub use kits::Kits;
pub use offsets::Offsets;
pub use rates::Rates;
