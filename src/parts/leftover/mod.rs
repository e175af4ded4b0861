//! Spends what the least `x` leaves, with the result of buying one unit at a time.
//!
//! An item is *open* while its price fits every budget and it is under its upper bound.
//!
//! ```text
//! while any item is open:
//!     if much is left, or rounds have stalled: leap over all units up to the next that closes an item
//!     serve the open items of lowest value, in turn or as a crowd
//!     close those that no longer fit
//! ```
//!
//! That loop is in `round`. With many budgets that pay for different items, `stretch` runs it on one or a few at a time.

mod crowd;
mod dear;
mod few;
mod funds;
mod heap;
mod leap;
mod open;
mod round;
mod shop;
mod stretch;
mod subset;

use super::answer::{Report, Row, fitted};
use super::goods::Goods;
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Arithmetic, Cost, Number};
use crate::search::{Figures, cost_above, lowest_value};
use crate::stairs::Items;
pub use few::spend_on_few;
use funds::Funds;
use open::Open;
use shop::Shop;

/// Tuned: with more budgets than this, their funds go on the heap.
const STACK_FUNDS: usize = 4;

/// Writes the least optimal point, and reports on each budget.
type Least<'a, T> = &'a mut dyn FnMut(&mut [i64], Report<T>) -> Result<(), Error>;

/// Goes on from the point that `least` writes until nothing more fits, and reports on each budget.
#[inline(never)]
pub fn spend<T: Number>(
    goods: &Goods<T>,
    rows: &[Row<T>],
    x: &mut [i64],
    least: Least<T>,
    report: Report<T>,
) -> Result<(), Error> {
    let (mut point, mut funds) = (Buffer::<i64>::new(), Buffer::<Funds<T>, STACK_FUNDS>::new());
    let (point, funds) =
        (point.refill_with(0, x.len())?, funds.refill(rows.iter().map(Funds::new))?);
    least(point, &mut |k, solution| funds[k].start = solution)?;
    let (problem, start) = (&rows[0].problem, funds[0].start);
    let counts_kits = problem.levels().are_integers != T::IS_INTEGER;
    let level = if counts_kits {
        i64::level_near(start.objective.approximate())
    } else {
        start.objective.ordinal()
    };
    funds.iter_mut().for_each(|funds| funds.pay_for(level, point));

    let limiting_count = point[start.index];
    let items = Items { drops_out: true, ..problem.items };
    buy_all_that_fits(&mut Shop { goods, items, x: point, funds })?;

    // Unless the first limiting item has risen, only the costs have changed.
    let risen = (point[start.index] != limiting_count).then(|| lowest_value(problem, point));
    for (k, Funds { row: Row { problem, budget, .. }, left, start, .. }) in funds.iter().enumerate()
    {
        let cost = budget.left_after(left).rounded();
        let mut solution = *start;
        solution.spent = budget.reported(cost).expect("it fits the budget");
        match risen {
            Some((objective, index, _)) if objective == level => solution.index = index,
            // All budgets share the objective, so only the first can be refused.
            Some((objective, ..)) if objective >= problem.kind.end => return Err(Error::Overflow),
            Some((objective, index, _)) => {
                let figures =
                    Figures { objective, index, cost, next_cost: cost_above(problem, objective) };
                solution = fitted(problem.levels(), &figures, |cost| budget.reported(cost))?;
            }
            None => {}
        }
        report(k, solution);
    }
    x.copy_from_slice(point);
    Ok(())
}

#[inline(never)]
fn buy_all_that_fits<T: Number>(shop: &mut Shop<T>) -> Result<(), Error> {
    let mut open = Buffer::<Open>::new();
    shop.list_open(&mut open)?;
    // Budgets that pay for most items gain nothing by turns: the first to run out closes most of them.
    let is_many = |budgets| budgets > stretch::FEW_BUDGETS;
    if is_many(shop.funds.len()) && !open.is_empty() && is_many(shop.narrow_budgets(&open)) {
        stretch::spend(shop, &mut open)?;
    }
    round::spend(shop, &mut open)
}
