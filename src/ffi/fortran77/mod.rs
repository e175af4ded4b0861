//! The Fortran 77 interface.

mod capitals;
mod data;
mod jobs;
mod routines;
