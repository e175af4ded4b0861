//! What does a budget buy if it must be spent exactly?

use super::pointers::{In, Out};
use super::results::answer;
use super::status::*;
use super::types::*;
use crate::solvers;

/// Maximises the least c[i] * x[i] with the sum of a[i] * x[i] exactly b. r->next_budget is 0.
///
/// The problem is NP-hard, so it has a limit: min(a) / gcd(a) may be up to 10^7, and that times the
/// number of distinct prices up to 2 x 10^9. The time grows with that product and not with b, and the
/// memory stays under 200 MB.
///
/// Arrays:   c, a and x have n elements. Prices must be positive.
/// Options:  lower.
/// Statuses: OK; INFEASIBLE if no x spends exactly b; TOO_LARGE, at once, past the limit;
///           BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_equality_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::equality) }
}
