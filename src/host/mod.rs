//! What the library shares with its host: threads, vectors, words, memory and the floating-point state.

pub mod bits;
pub mod engine;
pub mod float_state;
pub mod memory;
mod quota;
pub mod threads;
pub mod vectors;

pub use engine::{Engine, Share};
