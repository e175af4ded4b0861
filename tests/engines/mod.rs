//! Tests that choose the engine, and so are compiled into the library's own test build.

mod cliffs;
mod cuts_and_choices;
mod edges;
mod engines;
#[path = "../support/forms/mod.rs"]
mod forms;
mod large_forms;
mod limits;
#[allow(dead_code)]
#[path = "../support/reference.rs"]
mod reference;
mod samples;
