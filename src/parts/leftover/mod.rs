//! Spends what the least `x` leaves, with the result of buying one unit at a time.
//!
//! An item is *open* while its price fits every budget and it is under its upper bound. A round
//! serves the open items of lowest value, in turn or as a `crowd`, and then closes those that no
//! longer fit. Each round mostly closes a large share of them. When rounds stop doing so, or what is
//! left looks large, `leap` buys many units at once with the search.

mod crowd;
mod dear;
mod few;
mod funds;
mod heap;
mod leap;
mod open;
mod round;
mod shop;

use super::answer::{Report, Row, fitted};
use super::goods::Goods;
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::{Arithmetic, Cost, Number, Ordinal};
use crate::search::{Figures, cost_above, lowest_value};
use crate::stairs::Items;
pub use few::spend_on_few;
use funds::Funds;
use open::Open;
use shop::Shop;

/// Tuned: a round stalls if it halves no budget and closes under one item in so many. So many stalls
/// call for a leap.
const ITEMS_PER_CLOSED: usize = 8;
const STALLS_PER_LEAP: usize = 2;
/// Tuned: a crowd is at the objective if the next one costs this share of all the prices more.
const CROWDED_SHARE: f64 = 1.0 / 8.0;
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
    let rise = start.next_budget.map_or(0.0, |next| next.approximate() - start.spent.approximate());
    let is_crowded = rise > CROWDED_SHARE * problem.survey.price_sum.estimate();
    buy_all_that_fits(&mut Shop { goods, items, x: point, funds }, is_crowded.then_some(level))?;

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

/// `crowded` is the objective, if many items seem to be at it.
#[inline(never)]
fn buy_all_that_fits<T: Number>(shop: &mut Shop<T>, crowded: Option<Ordinal>) -> Result<(), Error> {
    let (mut open, mut stalls) = (Buffer::<Open>::new(), 0);
    if let Some(objective) = crowded.filter(|_| shop.x.len() > STACK_ITEMS) {
        crowd::serve_limiting(shop, &mut open, objective)?;
    }
    shop.list_open(&mut open, None)?;
    while !open.is_empty() {
        let before = open.len();
        shop.funds[0].row.problem.engine.note_scalar_visits(before);
        let mut is_served = stalls < STALLS_PER_LEAP && round::serve_crowd(shop, &mut open)?;
        let is_rich = || shop.buys(STALLS_PER_LEAP * round::turns(before), &open);
        if !is_served && (stalls >= STALLS_PER_LEAP || is_rich()) {
            leap::leap(shop, &mut open)?;
            (stalls, is_served) = (0, round::serve_crowd(shop, &mut open)?);
        }
        if !is_served {
            round::serve_lowest(shop, &mut open)?;
        }
        shop.close(&mut open);
        let halved = shop.funds.iter_mut().map(Funds::has_halved).filter(|&halved| halved).count();
        stalls += usize::from(halved == 0 && (before - open.len()) * ITEMS_PER_CLOSED < before);
    }
    Ok(())
}
