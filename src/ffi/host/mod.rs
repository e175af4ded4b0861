//! Safe interfaces to the state that the library shares with its host process.

pub(super) mod float_state;
pub(crate) mod threads;
