//! Tests that choose the engine, and so are compiled into the library's own test build.

mod engines;
mod samples;
