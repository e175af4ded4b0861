//! The cheapest point for a target.

use super::answer::fitted;
use super::input::{Free, Input};
use crate::data::{Error, Options, Solution, Takes};
use crate::number::Number;
use crate::passes::scan;
use crate::search::{Figures, reported};

/// Finds the least `x` whose objective reaches `target`. Its `spent` is the budget that it needs.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] with the first item whose upper bound rules the target out,
/// or [`Error::Overflow`].
///
/// ```
/// use bottleneck::{Options, min_budget};
///
/// let mut x = [0; 2];
/// let cheapest = min_budget(&[30, 45], &[7, 9], 100, Options::new(), &mut x)?;
/// assert_eq!((x, cheapest.spent), ([4, 3], 55));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn min_budget<T: Number>(
    c: &[T],
    a: &[T],
    target: T,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let problem = Input::rates(c, &options).checked(a, target, Free::Allowed, x.len())?;
    let level = target.rank().saturating_sub(problem.tolerance);
    if level > problem.survey.ceiling {
        let index = (0..c.len()).find(|&i| problem.items.ceiling(i) < level);
        return Err(Error::Infeasible { index });
    }
    let figures = Figures::at(&problem, level, target.rank()).ok_or(Error::Overflow)?;
    let solution = fitted::<T, T>(&figures, |cost| reported(cost, problem.tolerance))?;
    scan(&problem, level, Some(x));
    Ok(solution)
}
