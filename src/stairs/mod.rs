//! The kinds of item. Each is a staircase of counts against a level, and one file.

mod claims;
mod finishes;
mod items;
mod kind;
mod kits;
mod offsets;
mod quotas;
mod rates;
mod weights;

pub use claims::{Claims, Method};
pub use finishes::Finishes;
pub use items::{Items, NO_UPPER};
pub use kind::{Line, Staircase, Stairs};
pub use kits::Kits;
pub use offsets::Offsets;
pub use quotas::Quotas;
pub use rates::Rates;
pub use weights::Weights;
