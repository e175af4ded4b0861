//! What a solver promises, asserted on its way out in debug builds.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::data::{Error, Options, Solution};
use crate::number::Number;

/// Runs `solver`. A refusal must leave `x` and `tied` as they were, and an answer must pass `is_certified`.
#[inline(always)]
pub fn kept<R>(
    x: &mut [i64],
    mut tied: Option<&mut [i8]>,
    solver: impl FnOnce(&mut [i64], Option<&mut [i8]>) -> Result<R, Error>,
    is_certified: impl FnOnce(&R, &[i64]) -> bool,
) -> Result<R, Error> {
    if !cfg!(debug_assertions) {
        return solver(x, tied);
    }
    let before = fingerprint(x, tied.as_deref());
    let outcome = solver(x, tied.as_deref_mut());
    match &outcome {
        Ok(answer) => assert!(is_certified(answer, x), "an answer fails its certificate"),
        Err(_) => assert_eq!(fingerprint(x, tied.as_deref()), before, "a refusal wrote an output"),
    }
    outcome
}

/// A copy would take heap, which some solvers promise not to do.
fn fingerprint(x: &[i64], tied: Option<&[i8]>) -> u64 {
    let mut hasher = DefaultHasher::new();
    (x, tied).hash(&mut hasher);
    hasher.finish()
}

pub fn keeps_bounds(x: &[i64], &Options { lower, upper, .. }: &Options) -> bool {
    let range = |i: usize| lower.map_or(0, |all| all[i])..=upper.map_or(i64::MAX, |all| all[i]);
    x.iter().enumerate().all(|(i, count)| range(i).contains(count))
}

/// Whether the solution fits the budget `b`, and no higher objective does.
pub fn is_optimal_within<T: Number>(solution: &Solution<T>, b: T) -> bool {
    solution.spent <= b && rules_out_higher(solution, b)
}

/// A cost just above the largest double may be rounded to it.
pub fn rules_out_higher<T: Number>(solution: &Solution<T>, b: T) -> bool {
    solution.next_budget.is_none_or(|next| next > b || next == T::LARGEST)
}
