//! The best point for a budget, and the cheapest for a target.

use crate::budget::{Allowance, Budget};
use crate::buffer::Buffer;
use crate::items::Form;
use crate::number::{Cost, Number, Rank};
use crate::options::Takes;
use crate::problem::{Input, Problem};
use crate::search::{best_level, best_point, climb, scan};
use crate::solution::answer_for;
use crate::{Error, Options, Solution, leftover};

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
        && let Some(solution) = climb(c, a, b, options.tolerance::<T>(), x)
    {
        return Ok(solution);
    }
    search(c, a, b, &options, x)
}

#[inline(never)]
fn search<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper, Takes::Leftover])?;
    let problem = Input::new(c, a, &b, options).checked(x.len())?;
    let budget = Budget::new(b, problem.tolerance);
    if options.spend_leftover {
        solve_and_spend(&problem, &budget, x)
    } else {
        least_optimum(&problem, &budget, x)
    }
}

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
    let problem = Input::new(c, a, &target, &options).checked(x.len())?;
    let level = target.rank().saturating_sub(problem.tolerance);
    if level > problem.survey.ceiling {
        let index = (0..c.len()).find(|&i| problem.items.ceiling(i) < level);
        return Err(Error::Infeasible { index });
    }
    write_level(&problem, level, None, x)
}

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
    let mut input = Input::new(c, a, &b, &options);
    input.items.form = Form::Kits { need, stock };
    least_optimum(&input.checked(x.len())?, &Budget::new(b, 0), x)
}

#[inline(never)]
fn least_optimum<T: Number>(
    problem: &Problem<T>,
    budget: &Budget<T>,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    problem.check_lower_fits(budget)?;
    // The search may use x as scratch only once nothing can be refused.
    let cannot_fail = matches!(problem.items.form, Form::Rates)
        && problem.survey.rules_out_overflow::<T>(budget.estimate());
    let best = if cannot_fail {
        match best_point(problem, budget, x) {
            Ok(figures) => return figures.answer(Some(budget), problem.tolerance),
            Err(level) => level,
        }
    } else {
        best_level(problem, budget, T::TOP)
    };
    write_level(problem, answer_level::<T>(best, problem.tolerance)?, Some(budget), x)
}

/// The level of the answer, when `best` is the highest that is affordable.
pub(crate) fn answer_level<T: Number>(best: Rank, tolerance: Rank) -> Result<Rank, Error> {
    if best < T::TOP { Ok(best.saturating_sub(tolerance)) } else { Err(Error::Overflow) }
}

/// Writes the least `x` for `level`, if all its figures fit their types.
#[inline(never)]
pub(crate) fn write_level<T: Number>(
    problem: &Problem<T>,
    level: Rank,
    budget: Option<&Budget<T>>,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    let solution = solution_at(problem, level, budget)?;
    scan(problem, level, Some(x));
    Ok(solution)
}

/// The solution that the least `x` for `level` would be.
pub(crate) fn solution_at<T: Number>(
    problem: &Problem<T>,
    level: Rank,
    budget: Option<&Budget<T>>,
) -> Result<Solution<T>, Error> {
    let point = scan(problem, level, None);
    if point.overflows || point.objective >= T::TOP {
        return Err(Error::Overflow);
    }
    let next_cost = problem.cost_above(point.objective);
    point.figures(problem, next_cost).answer(budget, problem.tolerance)
}

#[inline(never)]
fn solve_and_spend<T: Number>(
    problem: &Problem<T>,
    budget: &Budget<T>,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    let mut point: Buffer<i64> = Buffer::zeroed(x.len())?;
    let mut solution = least_optimum(problem, budget, &mut point)?;
    let left = budget.left_after(problem.a, &point);
    if left > Cost::of(T::default(), 0) {
        leftover::spend(problem, left, &mut point)?;
        solution = answer_for(problem, budget, &point)?;
    }
    x.copy_from_slice(&point);
    Ok(solution)
}
