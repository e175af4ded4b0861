//! Drives every solver with arbitrary bits, and holds it against an exact reference.
//! The tests replay the inputs kept in `tests/support/fuzzing/kept`.

#![no_main]

#[path = "../tests/support/forms/mod.rs"]
mod forms;
#[path = "../tests/support/fuzzing/mod.rs"]
mod fuzzing;
#[path = "../tests/support/reference.rs"]
mod reference;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match bytes {
    [0..128, rest @ ..] => forms::run(rest, &|options| options),
    _ => fuzzing::run(bytes),
});
