//! Covers an amount of work as early as possible. The level is a time, and an item's count for it is
//! that of the units which end sooner. The search finds the earliest time that covers the work.

mod crowd;
mod task;

use crate::data::{Error, Options, Split, Takes};
use crate::host::bits::Bits;
use crate::number::lanes::greater;
use crate::number::{Cost, Number, Ordinal, Rough};
use crate::parts::input::{
    Free, Input, check_budget_and_bounds, check_rates_and_prices, check_sizes, first_where,
};
use crate::parts::last_step::{Last, Listed, Near, cross};
use crate::parts::ties::Ties;
use crate::passes::scan;
use crate::search::climb::{LastStep, Margin, last_step};
use crate::search::{Allowance, best_level};
use crate::stairs::{Finishes, Items};
use task::Task;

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
    let (stairs, tolerance) = (Finishes { c, setup, work: a }, options.tolerance::<T>());
    let items = Items { stairs, lower: options.lower, upper: options.upper, drops_out: true };
    let least = T::from_ordinal(b.ordinal().saturating_sub(tolerance)).unwrap_or_default();
    let task = || Task {
        items,
        b,
        amount: T::Cost::of(least, 1),
        tolerance,
        floors_may_end_last: options.lower.is_some(),
        vectors: options.engine(0, 1).vectors,
    };

    let margin = Margin { ordinals: tolerance as i64, amount: 0.0 };
    if b.is_amount()
        && let Some(step) =
            last_step(options.engine(0, 1), &items, a, least.approximate(), margin, x)
    {
        let ties = Ties::new(tied);
        if let Some(split) = serve_clear_winner(&items, b, &step, x) {
            return Ok(split);
        }
        let task = task();
        let (mut cost, levels) = (T::Cost::default(), step.level..task.end_of_tie(step.level));
        cost.add_parts(&step.cost);
        let near =
            Near { best: step.level, levels, cost: &cost, items: Listed::Bits(Bits(step.tied)) };
        return task.hand_out_listed(near, x, ties);
    }
    search(&mut task(), least.approximate(), &options, x, tied)
}

/// Mostly one unit alone ends last, and the work is a whole number that a double holds.
#[inline(always)]
fn serve_clear_winner<T: Number>(
    items: &Items<Finishes<T>>,
    b: T,
    step: &LastStep,
    x: &mut [i64],
) -> Option<Split<T>> {
    let is_whole = T::IS_INTEGER || items.stairs.work.is_none();
    if !(is_whole && items.lower.is_none() && step.tied.is_power_of_two()) {
        return None;
    }
    let (i, finish) = (step.tied.trailing_zeros() as usize, T::from_ordinal(step.level)?);
    let last = items.stairs.work.map_or(T::ONE, |work| work[i]).approximate();
    let work = T::from_lane(greater(step.cost[0] + last, b.approximate()));
    x[i] += 1;
    Some(Split { finish, work, work_sooner: T::from_lane(step.cost[0]), index: Some(i) })
}

/// `least` is about the least work that covers `b`.
#[inline(never)]
fn search<T: Number>(
    task: &mut Task<T>,
    least: f64,
    options: &Options,
    x: &mut [i64],
    mut tied: Option<&mut [i8]>,
) -> Result<Split<T>, Error> {
    let (stairs, b) = (task.items.stairs, task.b);
    let mut input = Input::new(&stairs, options);
    input.items.drops_out = true;
    let problem = input.problem(stairs.work);
    let survey = &problem.survey;
    if !(survey.proves_valid() && survey.least_stock >= 0.0 && b.is_amount()) {
        check_rates_and_prices(stairs.c, stairs.work.unwrap_or(&[]), Free::Allowed)?;
        first_where(
            stairs.setup.unwrap_or(&[]),
            |time| !time.is_amount(),
            |index| Error::BadSetup { index },
        )?;
        check_budget_and_bounds(b, options)?;
    }
    let may_be_covered = !survey.lower_cost.is_surely_below(least);
    let is_covered = may_be_covered && !task.admits(&scan(&problem, 0, None).cost);

    // x may be written only once nothing can be refused.
    let fits_by = |time: f64| {
        let work = survey.all_prices + survey.lower_cost + b.approximate();
        let forced = survey.greatest_lower * survey.greatest_rate + survey.greatest_stock;
        work.max(Rough::new(forced)).max(Rough::new(time)).is_surely_below(T::LARGEST.approximate())
            && survey.count_at(time) < T::MAX_COUNT as f64
    };
    let floors_may_end_after = |level: Ordinal| {
        options.lower.is_some() && survey.lower_may_bind(T::approximate_level(level))
    };
    let latest = survey.level_covering(b.approximate(), problem.levels());
    let time = if is_covered {
        0
    } else if fits_by(latest) {
        let around = (2 * task.tolerance, |time, _| task.end_of_tie(time));
        match cross(&problem, task, around, x, |last, x| {
            let ties = Ties::new(tied.as_deref_mut());
            let from = |foot| Task { floors_may_end_last: floors_may_end_after(foot), ..*task };
            match last {
                Last::Listed(near) => Some(from(near.levels.start).hand_out_listed(near, x, ties)),
                Last::Crowd(foot) => from(foot.level).hand_out_crowd(&problem, foot, x, ties),
            }
        }) {
            Ok(split) => return split,
            Err(time) => time,
        }
    } else {
        best_level(&problem, task, 0..=T::END_ORDINAL)
    };
    if time == T::END_ORDINAL {
        return Err(task.why_never());
    }
    task.floors_may_end_last = floors_may_end_after(time.saturating_sub(2 * task.tolerance));
    if !fits_by(T::approximate_level(time)) {
        task.hand_out_at(&problem, time, None, Ties::new(None))?;
    }
    task.hand_out_at(&problem, time, Some(x), Ties::new(tied))
}
