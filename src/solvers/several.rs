//! Any kind of item within any number of budgets. The best level is the lowest of their own.

use super::answer::{Row, answer_level, check_lower_fits, fitted, optimum};
use super::input::Input;
use super::leftover;
use crate::data::{Error, Options, Solution};
use crate::host::memory::{Buffer, filled};
use crate::number::{Arithmetic, Number};
use crate::passes::scan;
use crate::search::{Allowance, Budget, Figures, best_level};
use crate::stairs::Stairs;

/// Up to this many budgets need no heap.
const STACK_BUDGETS: usize = 16;

/// Takes each budget's solution, once nothing can be refused.
pub type Report<'a, T> = &'a mut dyn FnMut(usize, Solution<T>);

/// What `solver` reports on `m` budgets, as a list.
pub fn gathered<T: Number>(
    m: usize,
    solver: impl FnOnce(Report<T>) -> Result<(), Error>,
) -> Result<Vec<Solution<T>>, Error> {
    let mut solutions = filled(m, Solution::default())?;
    solver(&mut |k, solution| solutions[k] = solution)?;
    Ok(solutions)
}

/// `check` names any fault but in the bounds, and is told if the surveys vouch for the items.
#[inline(never)]
pub fn solve<K: Stairs, T: Number>(
    input: Input<K>,
    a: &[T],
    b: &[T],
    options: &Options,
    check: &dyn Fn(bool) -> Result<(), Error>,
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    input.check_sizes(&[Some(x.len())])?;
    if b.is_empty() || x.len().checked_mul(b.len()) != Some(a.len()) {
        return Err(Error::BadSize);
    }
    let mut rows = Buffer::<_, STACK_BUDGETS>::new();
    let rows = rows.refill(a.chunks(x.len()).zip(b).map(|(prices, &b)| Row {
        problem: input.problem(Some(prices)),
        budget: Budget::new(b, options.tolerance::<T>()),
        is_finite: b.is_amount(),
    }))?;
    let vouched = rows.iter().all(|row| row.problem.survey.vouches());
    check(vouched)?;
    if !vouched {
        input.check_bounds()?;
    }
    match options.spend_leftover {
        true => leftover::spend(rows, x, |x| least_optimum(rows, x, &mut |_, _| {}), report),
        false => least_optimum(rows, x, report),
    }
}

fn least_optimum<K: Stairs, T: Number>(
    rows: &[Row<K, T>],
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    if let [Row { problem, budget, .. }] = rows {
        return optimum(problem, budget, x).map(|solution| report(0, solution));
    }
    rows.iter().try_for_each(|row| check_lower_fits(&row.problem, &row.budget))?;

    // The budget that looks tightest mostly is, and the others then take one scan each.
    let reach = |row: &&Row<K, T>| {
        let survey = &row.problem.survey;
        ((row.budget.estimate() + survey.stock_worth) / survey.slope).signed_rank()
    };
    let Row { problem, budget, .. } = rows.iter().min_by_key(reach).expect("there is a budget");
    let mut best = best_level(problem, budget, K::TOP);
    let mut figures = Buffer::<_, STACK_BUDGETS>::new();
    let at = |row: &Row<K, T>, best| {
        Figures::at(&row.problem, answer_level::<K>(best, problem.tolerance).ok()?, best)
    };
    let holds = |row| at(row, best).filter(|at| at.objective == best && row.budget.fits(at.cost));
    if figures.refill(rows.iter().map_while(holds))?.len() < rows.len() {
        for Row { problem, budget, .. } in rows {
            if !budget.admits(&scan(problem, best, None).cost) {
                best = best_level(problem, budget, best - 1);
            }
        }
        if figures.refill(rows.iter().map_while(|row| at(row, best)))?.len() < rows.len() {
            return Err(Error::Overflow);
        }
    }

    scan(problem, best.saturating_sub(problem.tolerance), Some(x));
    for (k, (row, figures)) in rows.iter().zip(&*figures).enumerate() {
        report(k, fitted::<K::Level, T>(figures, |cost| row.budget.reported(cost))?);
    }
    Ok(())
}
