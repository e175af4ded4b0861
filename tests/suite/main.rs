//! Tests of the public Rust interface, as one binary so that it links once.

mod against_exhaustive;
mod against_reference;
mod calls;
mod decimals;
mod edges;
mod header;
mod paper;
#[path = "../support/reference.rs"]
mod reference;
mod refusals;
mod strategies;
