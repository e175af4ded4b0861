//! How are unequal jobs shared out, in any order?

use super::call::{RawOptions, call_with_lengths};
use super::pointers::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::solvers;

/// Puts each of n jobs on one of m machines, so that the last finishes earliest or nearly so.
///
/// Job i goes to machine[i], from 0 to m - 1. Machine j takes the time c[j] times the exact sum of its
/// weights. On equal machines without upper or start, none is empty if n >= m.
///
/// The problem is NP-hard, so this is the one solver that may stop short of the best. r->bound says how
/// far short: no assignment finishes earlier. The search ends once finish <= bound * (1 + gap), so a gap
/// of 0 asks for the optimum; 1e-4 suits most uses. The same call gives the same answer on every
/// platform, and more steps never give a worse one. A later release may give another machine, finish,
/// bound, steps or status, so that the search can improve.
///
/// Arrays:   weight and machine have n elements. c is NULL (for ones) or has m.
/// Options:  upper (m elements): the most jobs that each machine may take.
///           start (n): an assignment in use, which may be machine itself. It comes back as it is if no
///           earlier finish is found, or if it is within the gap of the bound known before any step.
///           max_steps: a step is 10 to 30 ns of work, after a first assignment in O(n log n).
///           on_step: sees the first assignment, then the best so far at least every 10^6 steps.
/// Statuses: OK within the gap, or with doubles within 4 ulps of the bound. STEP_LIMIT if the steps ran
///           out first, or rounding alone prevents a proof, and STOPPED: both write machine and all of r.
///           INFEASIBLE if upper adds up to less than n. BAD_OPTIONS for a gap that is negative or not
///           finite. BAD_WEIGHT, BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY. BAD_START if start[index] is no
///           machine, or (with index -1) start breaks upper.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_assign_i64(
    n: usize,
    weight: *const i64,
    m: usize,
    c: *const i64,
    gap: f64,
    o: *const bottleneck_options,
    machine: *mut i64,
    r: *mut bottleneck_assign_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { assign([n, m], [weight, c], gap, o, machine, r) }
}

/// As bottleneck_assign_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_assign_f64(
    n: usize,
    weight: *const f64,
    m: usize,
    c: *const f64,
    gap: f64,
    o: *const bottleneck_options,
    machine: *mut i64,
    r: *mut bottleneck_assign_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { assign([n, m], [weight, c], gap, o, machine, r) }
}

unsafe fn assign<T: Number>(
    [n, m]: [usize; 2],
    [weight, c]: [*const T; 2],
    gap: f64,
    o: RawOptions,
    machine: *mut i64,
    r: *mut bottleneck_assign_result<T>,
) -> bottleneck_status {
    let (arrays, r) = ((In(weight, n), MaybeIn(c, m), Out(machine, n)), MaybeOut(r, 1));
    // SAFETY: the caller's promise.
    unsafe {
        call_with_lengths([m, n], arrays, o, r, |(weight, c, machine), options, mut results| {
            let done = solvers::assign(weight, m, c, gap, options, machine)?;
            results.set(0, done);
            Ok(of_end(done.end))
        })
    }
}
