//! The best point for a budget.

use super::answer::{Row, optimum};
use super::input::{Free, Input};
use super::leftover;
use super::small::climb_one;
use crate::data::{Error, Options, Solution, Takes};
use crate::number::Number;
use crate::search::Budget;

/// Maximises the least `c[i] * x[i]` with the sum of `a[i] * x[i]` at most `b`.
///
/// Writes the optimal `x` that is least in every component, so also the cheapest. A budget too
/// small for one unit of each item gives the objective 0. It takes O(n) time, and at most
/// [`MAX_PASSES`](crate::MAX_PASSES) passes over the items.
///
/// Takes the options [`lower`](Options::lower), [`upper`](Options::upper) and
/// [`spend_leftover`](Options::spend_leftover).
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] if the lower bounds cost more than `b`, or
/// [`Error::Overflow`]. Only spending the leftover can run [out of memory](Error::OutOfMemory).
///
/// ```
/// use bottleneck::{Options, solve};
///
/// let mut x = [0; 3];
/// let best = solve(&[0.7, 1.5, 2.0], &[0.1, 0.1, 0.1], 0.7, Options::new(), &mut x)?;
/// assert_eq!(x, [3, 2, 2]);
/// assert_eq!((best.spent, best.index), (0.7, 0));
/// # Ok::<(), bottleneck::Error>(())
/// ```
#[inline]
pub fn solve<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    if options.allow(&[]).is_ok()
        && let Some(solution) = climb_one(c, a, b, &options, x)
    {
        return Ok(solution);
    }
    options.allow(&[Takes::Lower, Takes::Upper, Takes::Leftover])?;
    search(c, a, b, &options, x)
}

#[inline(never)]
pub(super) fn search<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    let problem = Input::rates(c, options).checked(a, b, Free::Allowed, x.len())?;
    let budget = Budget::new(b, problem.tolerance);
    if !options.spend_leftover {
        return optimum(&problem, &budget, x);
    }
    let mut answer = Solution::default();
    let least = |x: &mut [i64]| optimum::<_, T>(&problem, &budget, x).map(drop);
    leftover::spend(&[Row { problem, budget, is_finite: true }], x, least, &mut |_, solution| {
        answer = solution
    })?;
    Ok(answer)
}
