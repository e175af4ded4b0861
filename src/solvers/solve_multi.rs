//! Several budgets at once.

use crate::data::{Error, Options, Solution, Takes};
use crate::number::Number;
use crate::parts::answer::Report;
use crate::parts::budgets::{self, gathered};
use crate::parts::goods::Goods;
use crate::parts::input::first_where;
use crate::stairs::Rates;

/// As [`solve`](crate::solve()), within several budgets at once.
///
/// `a` holds a row of prices for each budget in `b`, one row after another. Solution `k` speaks of
/// budget `k`, which binds when its `next_budget` is above `b[k]`.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// As for [`solve`](crate::solve()), or [`Error::OutOfMemory`]. [`Error::BadA`] counts its index
/// through all the rows.
///
/// ```
/// use bottleneck::{Options, solve_multi};
///
/// let (cpus, gpus) = ([4, 2], [0, 1]);
/// let mut x = [0; 2];
/// let each = solve_multi(&[10, 25], &[cpus, gpus].concat(), &[64, 4], Options::new(), &mut x)?;
/// assert_eq!(x, [10, 4]);
/// assert_eq!((each[0].next_budget, each[1].next_budget), (Some(54), Some(5)));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn solve_multi<T: Number>(
    c: &[T],
    a: &[T],
    b: &[T],
    options: Options,
    x: &mut [i64],
) -> Result<Vec<Solution<T>>, Error> {
    gathered(b.len(), |report| solve_multi_into(c, a, b, options, x, report))
}

/// Hands each budget's solution to `report`, once nothing can be refused.
pub fn solve_multi_into<T: Number>(
    c: &[T],
    a: &[T],
    b: &[T],
    options: Options,
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let fault = first_where(b, |b| !b.is_amount(), |k| Error::BadB { index: Some(k) });
    budgets::solve(&Goods::Rates(Rates { c }), (a, b), fault, &options, x, report)
}
