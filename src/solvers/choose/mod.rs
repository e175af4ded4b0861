//! Tables in place of straight lines. The level is the worst value among the items' choices.
//!
//! For a few ordered tables, `upgrade` guesses the best level. Otherwise `bracket` narrows it down with a
//! few passes of `pricing`, and `walk` guesses from there. `selection` takes the `places` for a level,
//! and proves a guess. Without a guess that holds, `prune` finds the level in linear time.

mod bracket;
mod places;
mod pricing;
mod prune;
mod selection;
mod tables;
mod upgrade;
mod walk;

use crate::data::{Error, Options, Solution, Takes};
use crate::host::memory::{Buffer, collected};
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::Number;
use crate::parts::input::{first_true, first_where};
use crate::parts::promises::{is_optimal_within, kept};
use crate::search::{Allowance, Budget};
use selection::Selection;
use tables::Tables;

/// Picks one `(value, price)` from each table, so that the least value is greatest within `b`.
///
/// With [`minimise`](Options::minimise) the values are times, and the largest is made least.
/// `x[i]` is the place in table `i` of the cheapest choice that reaches the best level; ties go to
/// the better value, then the first. The time taken is linear in the number of choices.
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] if the cheapest choices cost more than `b`, or
/// [`Error::OutOfMemory`]. The index of a bad value or price counts through all the tables.
///
/// ```
/// use bottleneck::{Options, choose};
///
/// // Seconds a step, and processors, for an ocean and an atmosphere.
/// let tables = [vec![(90, 16), (50, 32), (30, 64)], vec![(70, 32), (40, 64)]];
/// let mut x = [0; 2];
/// let best = choose(&tables, 100, Options::new().minimise(true), &mut x)?;
/// assert_eq!((x, best.objective, best.spent), ([1, 1], 50, 96));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn choose<T: Number>(
    tables: &[impl AsRef<[(T, T)]>],
    b: T,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    flattened(tables, |first, value, price| choose_flat(first, value, price, b, options, x))
}

/// Gives `solver` the tables end to end, as `first`, `value` and `price`.
pub fn flattened<T: Number, R>(
    tables: &[impl AsRef<[(T, T)]>],
    solver: impl FnOnce(&[i64], &[T], &[T]) -> Result<R, Error>,
) -> Result<R, Error> {
    let mut first = collected((0..tables.len() + 1).map(|_| 0))?;
    for (i, table) in tables.iter().enumerate() {
        first[i + 1] = first[i] + table.as_ref().len() as i64;
    }
    let choices = || tables.iter().flat_map(|table| table.as_ref());
    let [mut value, mut price] = [Buffer::<T>::new(), Buffer::new()];
    let value = value.refill(choices().map(|choice| choice.0))?;
    solver(&first, value, price.refill(choices().map(|choice| choice.1))?)
}

/// As [`choose`], with the tables end to end: item `i` has the choices from `first[i]` up to
/// `first[i + 1]`.
///
/// # Errors
///
/// As for [`choose`].
pub fn choose_flat<T: Number>(
    first: &[i64],
    value: &[T],
    price: &[T],
    b: T,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    let solver = |x: &mut [i64], _: Option<&mut [i8]>| solve(first, value, price, b, &options, x);
    kept(x, None, solver, |best, x| {
        let mut places = x.iter().zip(first.windows(2));
        is_optimal_within(best, b) && places.all(|(k, span)| (0..span[1] - span[0]).contains(k))
    })
}

#[inline(always)]
fn solve<T: Number>(
    first: &[i64],
    value: &[T],
    price: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<T>, Error> {
    check_shape(first, value, price, options, x.len())?;
    let tables = Tables::new(first, value, price, options.minimise, options.serial_engine());
    if !tables.is_ordered {
        first_where(value, |value| !value.is_amount(), |index| Error::BadValue { index })?;
        first_where(price, |price| !price.is_amount(), |index| Error::BadA { index })?;
    }
    if !b.is_amount() {
        return Err(Error::BadB { index: None });
    }

    let budget = Budget::new(b, options.tolerance::<T>());
    let best = select(&tables, &budget, x)?;
    Ok(Solution {
        objective: value[(first[best.index] + x[best.index]) as usize],
        spent: budget.reported(best.cost).expect("it fits the budget"),
        next_budget: best.next_cost.and_then(|cost| budget.reported(cost)),
        index: best.index,
    })
}

/// Tries the cheap guesses first. Each writes `x` only once it is proved.
#[inline(always)]
fn select<T: Number>(
    tables: &Tables<T>,
    budget: &Budget<T>,
    x: &mut [i64],
) -> Result<Selection, Error> {
    if let Some(places) = [0; upgrade::FEW_ITEMS].get_mut(..x.len())
        && let Some(level) = upgrade::guess_level(tables, budget.estimate(), places)
        && let Some(best) = Selection::at(tables, level, budget, places).proved(budget)
    {
        x.copy_from_slice(places);
        return Ok(best);
    }
    search(tables, budget, x)
}

#[inline(never)]
fn search<T: Number>(
    tables: &Tables<T>,
    budget: &Budget<T>,
    x: &mut [i64],
) -> Result<Selection, Error> {
    let (bracket, fitting) = bracket::find(tables, budget);
    if let Some(priced) = fitting
        && let Some(level) = walk::guess_level(tables, priced, &bracket.doubt, budget.estimate())?
    {
        let mut places = Buffer::<i64>::new();
        let places = places.refill_with(0, x.len())?;
        if let Some(best) = Selection::at(tables, level, budget, places).proved(budget) {
            x.copy_from_slice(places);
            return Ok(best);
        }
    }
    let level = prune::best_level(tables, budget, bracket)?;
    Ok(Selection::at(tables, level.ok_or(Error::Infeasible { index: None })?, budget, x))
}

/// Checks the options, and that the arrays make `n` tables.
#[inline(always)]
pub fn check_shape<T>(
    first: &[i64],
    value: &[T],
    price: &[T],
    options: &Options,
    n: usize,
) -> Result<(), Error> {
    options.allow(&[Takes::Minimise])?;
    if n == 0 || first.len() != n + 1 {
        return Err(Error::BadSize);
    }
    if choices_in(first)? != value.len() as u64 || price.len() != value.len() {
        return Err(Error::BadSize);
    }
    Ok(())
}

/// The number of choices, if `first` starts at 0 and gives each item some.
pub fn choices_in(first: &[i64]) -> Result<u64, Error> {
    let are_empty = first.iter().zip(&first[1..]).map(|(start, end)| start >= end);
    match on_vectors!(Vectors::widest(), _simd => first_true(are_empty)) {
        _ if first[0] != 0 => Err(Error::BadTable { index: 0 }),
        Some(index) => Err(Error::BadTable { index }),
        None => Ok(first[first.len() - 1] as u64),
    }
}
