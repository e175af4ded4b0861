//! All that differs between `i64` and `f64`. The floors above see only these traits.

mod accumulator;
mod arithmetic;
mod chunk;
mod count;
mod double;
pub mod exact_sum;
mod fixed_point;
pub mod huge;
mod integer;
pub mod lanes;
mod rough;

pub use accumulator::{Accumulator, decompose};
pub use arithmetic::{
    Arithmetic, Cost, Levels, Number, Ordinal, Rounded, UNLIMITED, cost_of, units_within,
};
pub use chunk::{BLOCK, Chunk, Marks, blocks, each_chunk, padded, prefetch};
pub use count::{Count, least_enough};
pub use fixed_point::{Extremes, FixedPoint};
pub use rough::{Rough, SUM_MARGIN};
