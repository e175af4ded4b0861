//! Any goods within any number of budgets. The best level is the lowest of the budgets' own.

use arrayvec::ArrayVec;

use super::answer::{Report, Row, answer_level, check_lower_fits, fitted, optimum};
use super::few_items::Few;
use super::goods::Goods;
use super::input::{Input, check_bounds, check_sizes};
use super::leftover;
use super::promises::{self, keeps_bounds, rules_out_higher};
use crate::data::{Error, Options, Solution};
use crate::host::memory::{Buffer, filled};
use crate::number::{Arithmetic, Number, Ordinal};
use crate::passes::scan;
use crate::search::{Allowance, Budget, Figures, best_level};

/// Up to this many budgets need no heap, as the header promises.
const STACK_BUDGETS: usize = 16;

/// What `solver` reports on `m` budgets, as a list.
pub fn gathered<T: Number>(
    m: usize,
    solver: impl FnOnce(Report<T>) -> Result<(), Error>,
) -> Result<Vec<Solution<T>>, Error> {
    let mut solutions = filled(m, Solution::default())?;
    solver(&mut |k, solution| solutions[k] = solution)?;
    Ok(solutions)
}

/// `a` has a row for each of `b`. `budgets` is the first fault in those, if there is one.
#[inline]
pub fn solve<T: Number>(
    goods: &Goods<T>,
    (a, b): (&[T], &[T]),
    budgets: Result<(), Error>,
    options: &Options,
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    if !cfg!(debug_assertions) {
        return check_and_solve(goods, (a, b), budgets, options, x, report);
    }
    let solver = |x: &mut _, _: Option<&mut _>| {
        let (mut all_fit, mut one_binds) = (true, false);
        check_and_solve(goods, (a, b), budgets, options, x, &mut |k, solution| {
            all_fit &= solution.spent <= b[k];
            one_binds |= rules_out_higher(&solution, b[k]);
            report(k, solution);
        })?;
        Ok(all_fit && one_binds)
    };
    promises::kept(x, None, solver, |&is_optimal, x| is_optimal && keeps_bounds(x, options))
        .map(drop)
}

#[inline]
fn check_and_solve<T: Number>(
    goods: &Goods<T>,
    (a, b): (&[T], &[T]),
    budgets: Result<(), Error>,
    options: &Options,
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    let (c, need, stock) = goods.arrays();
    check_sizes(c.len(), &[Some(x.len()), need.map(<[_]>::len), stock.map(<[_]>::len)], options)?;
    if b.is_empty() || x.len().checked_mul(b.len()) != Some(a.len()) {
        return Err(Error::BadSize);
    }
    if budgets.is_err() {
        return goods.check(a, budgets);
    }
    let few = Few { a, b, options, takes_debts: true };
    let is_solved = match options.spend_leftover {
        true => {
            leftover::spend_on_few(&few, goods, x).map(|solution| report(0, solution)).is_some()
        }
        false => climb(&few, goods, x, report),
    };
    if is_solved { Ok(()) } else { search(&few, goods, x, report) }
}

#[inline]
fn climb<T: Number>(few: &Few<T>, goods: &Goods<T>, x: &mut [i64], report: Report<T>) -> bool {
    if few.b.len() > STACK_BUDGETS {
        return false;
    }
    let mut solutions = ArrayVec::<_, STACK_BUDGETS>::new();
    few.b.iter().for_each(|_| solutions.push(Solution::default()));
    let is_solved = few.solve(goods, x, &mut solutions);
    solutions
        .iter()
        .enumerate()
        .filter(|_| is_solved)
        .for_each(|(k, &solution)| report(k, solution));
    is_solved
}

#[inline(never)]
fn search<T: Number>(
    few: &Few<T>,
    goods: &Goods<T>,
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    // One budget is common, and comes with deeper stacks, so it does not reserve the room for many.
    let with_rows =
        if few.b.len() == 1 { with_rows::<T, 1> } else { with_rows::<T, STACK_BUDGETS> };
    with_rows(few, goods, &mut |rows| search_rows(few, goods, rows, x, report))
}

type OnRows<'a, T> = &'a mut dyn FnMut(&[Row<T>]) -> Result<(), Error>;

#[inline(never)]
fn with_rows<T: Number, const ON_STACK: usize>(
    few: &Few<T>,
    goods: &Goods<T>,
    work: OnRows<T>,
) -> Result<(), Error> {
    let (input, mut rows) =
        (Input::new(goods.kernels(), few.options), Buffer::<_, ON_STACK>::new());
    work(rows.refill(few.a.chunks(input.items.len()).zip(few.b).map(|(prices, &b)| Row {
        problem: input.problem(Some(prices)),
        budget: Budget::new(b, few.options.tolerance::<T>()),
        is_finite: b.is_amount(),
    }))?)
}

fn search_rows<T: Number>(
    few: &Few<T>,
    goods: &Goods<T>,
    rows: &[Row<T>],
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    let options = few.options;
    if !rows.iter().all(|row| row.problem.survey.proves_valid()) {
        goods.check(few.a, Ok(()))?;
        check_bounds(options)?;
    }
    if !options.spend_leftover {
        return least_optimum(rows, x, report);
    }
    let least = &mut |x: &mut [i64], report: Report<T>| {
        if climb(few, goods, x, report) { Ok(()) } else { least_optimum(rows, x, report) }
    };
    leftover::spend(goods, rows, x, least, report)
}

#[inline(never)]
fn least_optimum<T: Number>(
    rows: &[Row<T>],
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    if let [Row { problem, budget, .. }] = rows {
        return optimum(problem, budget, x).map(|solution| report(0, solution));
    }
    rows.iter().try_for_each(|row| check_lower_fits(&row.problem, &row.budget))?;

    // The budget that looks tightest mostly is, and the others then take one scan each.
    let reach = |row: &&Row<T>| {
        let spend = row.budget.estimate() + row.problem.credit();
        (spend / row.problem.survey.slope.estimate()).signed_ordinal()
    };
    let Row { problem, budget, .. } = rows.iter().min_by_key(reach).expect("there is a budget");
    let mut best = best_level(problem, budget, 0..=problem.kind.end);
    let mut figures = Buffer::<_, STACK_BUDGETS>::new();
    let at = |row: &Row<T>, best: Ordinal| {
        Figures::at(&row.problem, answer_level(problem, best).ok()?, best, None)
    };
    let holds = |row| at(row, best).filter(|at| at.objective == best && row.budget.fits(at.cost));
    if figures.refill(rows.iter().map_while(holds))?.len() < rows.len() {
        // Those that held so far hold at any lower level too.
        for Row { problem, budget, .. } in &rows[figures.len()..] {
            if !budget.admits(&scan(problem, best, None).cost) {
                best = best_level(problem, budget, 0..=best - 1);
            }
        }
        if figures.refill(rows.iter().map_while(|row| at(row, best)))?.len() < rows.len() {
            return Err(Error::Overflow);
        }
    }

    scan(problem, best.saturating_sub(problem.tolerance), Some(x));
    for (k, (row, figures)) in rows.iter().zip(&*figures).enumerate() {
        report(k, fitted(problem.levels(), figures, |cost| row.budget.reported(cost))?);
    }
    Ok(())
}
