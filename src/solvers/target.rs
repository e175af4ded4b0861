//! The cheapest point for a target.

use crate::data::{Error, Options, Solution, Takes};
use crate::number::{Number, huge};
use crate::parts::answer::fitted;
use crate::parts::goods::Goods;
use crate::parts::input::{Input, check_bounds, check_sizes};
use crate::parts::promises::{self, keeps_bounds};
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
    plan_target(c, a, target, None, None, options, x)
}

/// As [`min_budget`], with the values of [`plan`](crate::plan()): what to buy for an order.
///
/// With `need`, the target is a number of kits, rounded up.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// As for [`min_budget`].
///
/// ```
/// use bottleneck::{Options, plan_target};
///
/// // 100 tables of a top and four legs, which come in fives and twenties. Some are in stock.
/// let mut packs = [0; 2];
/// let order = plan_target(&[5, 20], &[90, 30], 100, Some(&[1, 4]), Some(&[3, 36]), Options::new(), &mut packs)?;
/// assert_eq!((packs, order.spent), ([20, 19], 2370));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn plan_target<T: Number>(
    c: &[T],
    a: &[T],
    target: T,
    need: Option<&[T]>,
    stock: Option<&[T]>,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    check_sizes(
        c.len(),
        &[Some(a.len()), need.map(<[_]>::len), stock.map(<[_]>::len), Some(x.len())],
        &options,
    )?;
    let tolerance = options.tolerance::<T>();
    let goods = Goods::new(c, need, stock, tolerance);
    promises::kept(
        x,
        None,
        |x, _| cheapest(&goods, a, target, &options, x),
        |point, x| {
            point.objective.ordinal() + tolerance >= target.ordinal() && keeps_bounds(x, &options)
        },
    )
}

fn cheapest<T: Number>(
    goods: &Goods<T>,
    a: &[T],
    target: T,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    let tolerance = options.tolerance::<T>();
    let problem = Input::new(goods.kernels(), options).problem(Some(a));
    if !(problem.survey.proves_valid() && target.is_amount()) {
        goods
            .check(a, if target.is_amount() { Ok(()) } else { Err(Error::BadB { index: None }) })?;
        check_bounds(options)?;
    }

    let (mut level, mut likely) = (target.ordinal().saturating_sub(tolerance), target.ordinal());
    if problem.levels().are_integers != T::IS_INTEGER {
        level = huge::ordinal_of_double(T::approximate_level(level).ceil());
        likely = level;
    }
    // The survey's ceiling is exact only among the levels that can be an answer.
    if (level > problem.survey.ceiling || level >= problem.kind.end)
        && let index @ Some(_) = (0..x.len()).find(|&i| problem.items.ceiling(i) < level)
    {
        return Err(Error::Infeasible { index });
    }
    let figures =
        (level < problem.kind.end).then(|| Figures::at(&problem, level, likely, None)).flatten();
    let solution = fitted(problem.levels(), &figures.ok_or(Error::Overflow)?, |cost| {
        reported(cost, tolerance)
    })?;
    scan(&problem, level, Some(x));
    Ok(solution)
}
