//! The best point for a budget.

use crate::data::{Error, Options, Solution, Takes};
use crate::number::Number;
use crate::parts::answer::optimum;
use crate::parts::budgets;
use crate::parts::few_items::solve_rates;
use crate::parts::goods::Goods;
use crate::parts::input::{Free, Input, check_paper_problem, check_sizes};
use crate::parts::promises::{self, is_optimal_within};
use crate::search::Budget;
use crate::stairs::Rates;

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
    if options.allow(&[]).is_err() {
        return with_options(c, a, b, &options, x);
    }
    let solver = |x: &mut _, _: Option<&mut _>| solve_rates(c, a, b, &options, x, search);
    promises::kept(x, None, solver, |best, _| is_optimal_within(best, b))
}

#[inline(never)]
fn search<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    // The steps of `PaperProblem::checked`, compiled in place so that the problem is not copied on return.
    check_sizes(c.len(), &[Some(a.len()), Some(x.len())], options)?;
    let rates = Rates { c };
    let problem = Input::new(&rates, options).problem(Some(a));
    check_paper_problem(&problem, c, b, Free::Allowed, options)?;
    optimum(&problem, &Budget::new(b, problem.tolerance), x)
}

#[inline(never)]
fn with_options<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper, Takes::Leftover])?;
    let (goods, mut answer) = (Goods::Rates(Rates { c }), Solution::default());
    let budget = if b.is_amount() { Ok(()) } else { Err(Error::BadB { index: None }) };
    budgets::solve(&goods, (a, &[b]), budget, options, x, &mut |_, solution| answer = solution)?;
    Ok(answer)
}
