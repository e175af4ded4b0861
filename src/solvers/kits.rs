//! The most whole kits for a budget.

use crate::data::{Error, Options, Solution, Takes};
use crate::parts::answer::optimum;
use crate::parts::few_items::Few;
use crate::parts::goods::Goods;
use crate::parts::input::{Input, check_budget_and_bounds, check_sizes, first_where};
use crate::parts::promises::{self, is_optimal_within, keeps_bounds};
use crate::search::Budget;

/// Maximises the whole kits that the stock and a budget `b` allow.
///
/// Item `i` comes in packs of `c[i]` at the price `a[i]`, a kit takes `need[i]` of it (0 for
/// none), and `stock[i]` is on hand. Writes the least packs `x` that make the most kits. The
/// objective is the least `(stock[i] + c[i] * x[i]) / need[i]`, rounded down.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] if the lower bounds cost more than `b`, or
/// [`Error::Overflow`], as when a kit needs nothing.
///
/// ```
/// use bottleneck::{Options, kits};
///
/// // A bicycle takes a frame and two wheels. Wheels come in fours, and three are in stock.
/// let mut packs = [0; 2];
/// let most = kits(&[1, 4], &[50, 30], &[1, 2], Some(&[0, 3]), 320, Options::new(), &mut packs)?;
/// assert_eq!((most.objective, packs), (5, [5, 2]));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn kits(
    c: &[i64],
    a: &[i64],
    need: &[i64],
    stock: Option<&[i64]>,
    b: i64,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<i64>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    check_sizes(
        c.len(),
        &[Some(a.len()), Some(need.len()), stock.map(<[_]>::len), Some(x.len())],
        &options,
    )?;
    let goods = Goods::new(c, Some(need), stock, 0);
    promises::kept(
        x,
        None,
        |x, _| most_kits(&goods, a, b, &options, x),
        |most, x| is_optimal_within(most, b) && keeps_bounds(x, &options),
    )
}

fn most_kits(
    goods: &Goods<i64>,
    a: &[i64],
    b: i64,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<i64>, Error> {
    let ((_, _, stock), mut solution) = (goods.arrays(), [Solution::default()]);
    if (Few { a, b: &[b], options, takes_debts: false }).solve(goods, x, &mut solution) {
        return Ok(solution[0]);
    }
    let problem = Input::new(goods.kernels(), options).problem(Some(a));
    if !problem.survey.proves_valid() || problem.survey.least_stock < 0.0 || b < 0 {
        goods.check(a, Ok(()))?;
        first_where(stock.unwrap_or(&[]), |stock| stock < 0, |index| Error::BadStock { index })?;
        check_budget_and_bounds(b, options)?;
    }
    optimum(&problem, &Budget::new(b, 0), x)
}
