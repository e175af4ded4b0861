//! Sections 2 to 4 of Zhang Bao-kang, "The primal and threshold algorithms for a bottleneck
//! problem with an inequality", with the repairs that `docs/algorithms.md` lists.

mod optimality;
mod primal;
mod standings;
mod threshold;
mod tournament;
mod walk;

pub(crate) use optimality::check_into;
pub use optimality::{Check, Role, Verdict, check};
pub use primal::primal;
pub use threshold::threshold;
pub use walk::Walk;
