//! The C boundary. The comments on the public items here become
//! `bottleneck.h`, so they speak C.

#![allow(non_camel_case_types)]
// The header states the one contract on pointers that all entry points share.
#![allow(clippy::missing_safety_doc)]
// The comments are C's, where `x[i]` is no link.
#![allow(rustdoc::broken_intra_doc_links)]

mod call;
mod cause;
mod cause_machines;
mod guard;
mod pointers;
mod results;
mod status;
mod types;

// The entry points. `build.rs` has their order in the header.
mod apportion;
mod apportion_batch;
mod assign;
mod by_speed;
mod check;
mod choose;
mod choose_nested;
mod disproportion;
mod equality;
mod explain;
mod fortran77;
mod kits;
mod loads;
mod min_budget;
mod partition;
mod plan;
mod plan_target;
mod primal;
mod solve;
mod solve_batch;
mod solve_multi;
mod split;
mod threshold;
mod widen;
