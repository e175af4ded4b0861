//! Several budgets at once: the best level is the lowest of each budget's own.

use crate::budget::{Allowance, Budget};
use crate::buffer::Buffer;
use crate::number::{Arithmetic, Number};
use crate::options::Takes;
use crate::problem::Input;
use crate::search::{Survey, best_level, scan};
use crate::solve::{answer_level, solution_at, write_level};
use crate::{Error, Options, Solution};

/// Up to this many budgets need no heap.
const STACK_BUDGETS: usize = 16;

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
    let mut solutions = crate::buffer::filled(b.len(), Solution::default())?;
    solve_multi_into(c, a, b, options, x, |k, solution| solutions[k] = solution)?;
    Ok(solutions)
}

/// Hands each budget's solution to `report`, once nothing can be refused.
pub(crate) fn solve_multi_into<T: Number>(
    c: &[T],
    a: &[T],
    b: &[T],
    options: Options,
    x: &mut [i64],
    mut report: impl FnMut(usize, Solution<T>),
) -> Result<(), Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let input = Input {
        b_is_array: true,
        b,
        ..Input::new(c, a, b.first().ok_or(Error::BadSize)?, &options)
    };
    input.check_sizes(x.len())?;
    let survey = |k| Survey::of(&input.items, input.prices(k), input.engine);
    let surveys: Buffer<Survey, STACK_BUDGETS> = Buffer::collect((0..b.len()).map(survey))?;
    input.check_values(surveys.iter().all(Survey::vouches))?;

    let row = |k: usize| (input.row(k, surveys[k]), Budget::new(b[k], input.tolerance));
    for (problem, budget) in (0..b.len()).map(row) {
        problem.check_lower_fits(&budget)?;
    }

    // The budget that looks tightest goes first; the others then mostly need one scan each.
    let reach = |&k: &usize| (b[k].approximate() / surveys[k].slope).rank();
    let tightest = (0..b.len()).min_by_key(reach).expect("there is a budget");
    let others = || (0..b.len()).filter(|&k| k != tightest);
    let (first, first_budget) = row(tightest);
    let mut best = best_level(&first, &first_budget, T::TOP);
    for (problem, budget) in others().map(row) {
        if !budget.admits(&scan(&problem, best, None).cost) {
            best = best_level(&problem, &budget, best - 1);
        }
    }

    let level = answer_level::<T>(best, input.tolerance)?;
    report(tightest, write_level(&first, level, Some(&first_budget), x)?);
    for k in others() {
        let (problem, budget) = row(k);
        report(k, solution_at(&problem, level, Some(&budget))?);
    }
    Ok(())
}
