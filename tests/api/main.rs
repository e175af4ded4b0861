//! Tests of the public Rust interface, as one binary so that it links once.

mod against_exhaustive;
mod against_reference;
mod assign;
mod by_speed;
mod calls;
mod crowds;
mod decimals;
mod edges;
mod even_cuts;
mod floors;
mod forms;
mod fuzzed;
#[path = "../support/fuzzing/mod.rs"]
mod fuzzing;
mod header;
mod large;
mod margins;
mod nested;
mod paper;
#[path = "../support/reference.rs"]
mod reference;
mod refusals;
mod sharing;
mod strategies;
mod widen;
