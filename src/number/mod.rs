//! All that differs between `i64` and `f64`. The floors above see only these traits.

mod arithmetic;
mod double;
mod integer;
pub mod lanes;
mod slot;
pub mod tally;
mod wide;

pub use arithmetic::{
    Arithmetic, Cost, Number, Rank, Rounded, UNLIMITED, cost_of, least_enough, units_within,
};
pub use slot::{BLOCK, Slot, blocks, each_slot, padded, prefetch};
pub use wide::decompose;
