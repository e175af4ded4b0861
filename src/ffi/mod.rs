//! The C boundary. The comments on the public items here become
//! `bottleneck.h`, so they speak C.

#![allow(non_camel_case_types)]
// The header states the one contract on pointers that all entry points share.
#![allow(clippy::missing_safety_doc)]
// The comments are C's, where `x[i]` is no link.
#![allow(rustdoc::broken_intra_doc_links)]

mod adapt;
mod call;
mod cause;
mod fortran_data;
mod guard;
mod loan;
mod routines;
mod status;
mod types;

// The entry points, by question.
mod buying;
mod explain;
mod fortran77;
mod preparing;
mod sharing;
mod studying;
