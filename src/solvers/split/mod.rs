//! Covers an amount of work as early as possible. The level is a time, and an item's count for it is
//! that of the units which end before it. The search finds the earliest time that covers the work.

mod handout;
mod task;

use crate::data::{Error, Options, Split, Takes};
use crate::number::lanes::greater;
use crate::number::{Number, Ordinal, Rough};
use crate::parts::input::{
    Free, Input, check_budget_and_bounds, check_rates_and_prices, check_sizes, first_where,
};
use crate::parts::last_step::Tie;
use crate::parts::promises::{self, keeps_bounds};
use crate::passes::{Kernels, Problem, Scan, scan};
use crate::search::climb::{LastStep, last_step};
use crate::search::{Margin, best_level};
use crate::stairs::{Finishes, Items};
use handout::Handout;
use task::{Task, least_covering};

/// Splits the work `b` so that the last item finishes as early as possible.
///
/// A unit takes item `i` the time `c[i]` and does the work `a[i]` (1 by default), and an item that
/// gets any starts after its `setup`. `x` is what comes of handing each unit to the item that
/// would finish it first, until the work covers `b`. The time taken does not grow with `b`.
///
/// Ties go to the lower index. If that left an item without any unit of the last tie, `tied` gets
/// -1 for each such item and 1 for those that won; all else is 0.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] if the items can never cover `b`, or [`Error::Overflow`].
///
/// ```
/// use bottleneck::{Options, split};
///
/// // The second machine is nine times as fast.
/// let mut x = [0; 2];
/// let done = split(&[9, 1], None, None, 12, Options::new(), &mut x, None)?;
/// assert_eq!((x, done.finish), ([1, 11], 11));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn split<T: Number>(
    c: &[T],
    a: Option<&[T]>,
    setup: Option<&[T]>,
    b: T,
    options: Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Split<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let tied_len = tied.as_deref().map(<[_]>::len);
    check_sizes(
        c.len(),
        &[a.map(<[_]>::len), setup.map(<[_]>::len), Some(x.len()), tied_len],
        &options,
    )?;
    let stairs = Finishes { c, setup, work: a };
    let items = Items { stairs, lower: options.lower, upper: options.upper, drops_out: true };
    let is_optimal = |done: &Split<T>| done.work_sooner < b || done.work_sooner.ordinal() == 0;
    promises::kept(
        x,
        tied,
        |x, tied| climb_or_search(&items, b, &options, x, tied),
        |done, x| done.work >= b && is_optimal(done) && keeps_bounds(x, &options),
    )
}

#[inline(always)]
fn climb_or_search<T: Number>(
    items: &Items<Finishes<T>>,
    b: T,
    options: &Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Split<T>, Error> {
    let (engine, margin) = (options.serial_engine(), Margin::of_ordinals(options.tolerance::<T>()));
    let amount = least_covering(b, margin).approximate();
    let climb = || last_step(engine, items, items.stairs.work, amount, margin, x);
    let Some(step) = b.is_amount().then(climb).flatten() else {
        return search(&Task::new(*items, b, options), options, x, tied);
    };
    if let Some(split) = serve_clear_winner(items, b, &step, x) {
        tied.unwrap_or_default().fill(0);
        return Ok(split);
    }
    let any_items = items.with(&items.stairs as &dyn Kernels<T>);
    let mut tie = Tie::climbed(&step, any_items, engine.vectors, margin, x);
    hand_out(&Task::new(*items, b, options), &mut tie, None, tied)
}

/// Mostly one unit alone ends last, and the work is a whole number that a double holds. Serving just that
/// spares a call with few items the long sums of a tie.
#[inline(always)]
fn serve_clear_winner<T: Number>(
    items: &Items<Finishes<T>>,
    b: T,
    step: &LastStep,
    x: &mut [i64],
) -> Option<Split<T>> {
    let is_whole = T::IS_INTEGER || items.stairs.work.is_none();
    let i = step.tied.only().filter(|_| is_whole && items.lower.is_none())?;
    let finish = T::from_ordinal(step.level)?;
    let last = items.stairs.work.map_or(T::ONE, |work| work[i]).approximate();
    let work = T::from_lane(greater(step.cost[0] + last, b.approximate()));
    x[i] += 1;
    Some(Split { finish, work, work_sooner: T::from_lane(step.cost[0]), index: Some(i) })
}

#[inline(never)]
fn search<T: Number>(
    task: &Task<T>,
    options: &Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Split<T>, Error> {
    let (stairs, b) = (&task.items.stairs, task.b);
    let problem = &Input::dropping_out(stairs, options).problem(stairs.work);
    let survey = &problem.survey;
    if !(survey.proves_valid() && survey.least_stock >= 0.0 && b.is_amount()) {
        check_rates_and_prices(stairs.c, stairs.work.unwrap_or(&[]), Free::Allowed)?;
        let setup = stairs.setup.unwrap_or(&[]);
        first_where(setup, |time| !time.is_amount(), |index| Error::BadSetup { index })?;
        check_budget_and_bounds(b, options)?;
    }
    let lower_covers =
        !survey.lower_cost.is_surely_below(least_covering(b, task.margin).approximate())
            && task.is_covered_by(&scan(problem, 0, None).cost);

    // x may be written only once nothing can be refused.
    let latest = survey.level_covering(b.approximate(), problem.levels());
    let mut tie = if !lower_covers && surely_fits(problem, b, latest) {
        Tie::searched(problem, &task.shortfall, task.margin, x)
    } else {
        let time =
            (!lower_covers).then(|| best_level(problem, &task.shortfall, 0..=T::END_ORDINAL));
        if time == Some(T::END_ORDINAL) {
            return Err(task.why_never());
        }
        let foot = time.map_or(0, |time| task.margin.below(time));
        let end = time.map_or(0, |time| task.margin.above(time).min(T::END_ORDINAL));
        if !surely_fits(problem, b, T::approximate_level(end)) {
            rehearse(task, problem, &scan(problem, foot, None), end)?;
        }
        Tie::above(problem, &scan(problem, foot, Some(x)), end, x)
    };
    hand_out(task, &mut tie, Some(problem), tied)
}

/// Whether the survey shows that nothing overflows in an answer that ends by `time`.
fn surely_fits<T: Number>(problem: &Problem<T>, b: T, time: f64) -> bool {
    let survey = &problem.survey;
    let work = survey.all_prices + survey.lower_cost + b.approximate();
    let forced = survey.greatest_lower * survey.greatest_rate + survey.greatest_stock;
    work.max(Rough::new(forced)).max(Rough::new(time)).is_surely_below(T::LARGEST.approximate())
        && survey.count_at(time) < T::MAX_COUNT as f64
}

/// After a climb there is no `problem`, and no step near enough to the tie to need one.
#[inline(never)]
fn hand_out<T: Number>(
    task: &Task<T>,
    Tie { cost, plateau, members }: &mut Tie<T>,
    problem: Option<&Problem<T>>,
    tied: Option<&mut [i8]>,
) -> Result<Split<T>, Error> {
    let mut handout = Handout::new(task, *cost, members.end());
    members.serve(tied, |i, held| handout.serve(i, held));
    handout.figures(problem, |time| match plateau.contains(&time) {
        true => *cost,
        false => scan(problem.expect("lemma 9"), time, None).cost,
    })
}

/// Hands out the tie from the point `below` it up to `end` without writing anything, to see if it overflows.
#[cold]
fn rehearse<T: Number>(
    task: &Task<T>,
    problem: &Problem<T>,
    below: &Scan<T>,
    end: Ordinal,
) -> Result<Split<T>, Error> {
    let mut handout = Handout::new(task, below.cost, end);
    for i in 0..task.items.len() {
        let held = task.items.units(i, below.level).exact().filter(|&held| held <= T::MAX_COUNT);
        let held = held.ok_or(Error::Overflow)?;
        if task.items.value(i, held) < end {
            handout.serve(i, held);
        }
    }
    handout.figures(Some(problem), |time| scan(problem, time, None).cost)
}
