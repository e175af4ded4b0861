//! Drives the C entry points with arbitrary bits, and holds them against the exact reference.
//! The tests replay the inputs kept in `tests/support/fuzzing/kept`.

#![no_main]

#[path = "../tests/support/fuzzing/mod.rs"]
mod fuzzing;
#[path = "../tests/support/reference.rs"]
mod reference;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fuzzing::run(bytes));
