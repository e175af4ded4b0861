//! The mirror problem: cover an amount of work as early as possible.

use super::input::{Free, Input, check_rates_and_prices, first_where};
use super::ties::{Near, Ties, cross, near};
use crate::data::{Error, Options, Split, Takes};
use crate::number::lanes::MARGIN;
use crate::number::{Cost, Number, Rank, units_within};
use crate::passes::{Problem, scan};
use crate::search::{Allowance, best_level};
use crate::stairs::Finishes;

type Workers<'a, T> = Problem<'a, Finishes<'a, T>, T>;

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
    let mut input = Input::new(Finishes { c, setup, work: a }, &options);
    input.items.drops_out = true;
    let tied_len = tied.as_deref().map(<[_]>::len);
    input.check_sizes(&[a.map(<[_]>::len), setup.map(<[_]>::len), Some(x.len()), tied_len])?;
    let problem = input.problem(a);
    let survey = &problem.survey;
    if !(survey.vouches() && survey.least_stock == 0.0 && b.is_amount()) {
        check_rates_and_prices(c, a.unwrap_or(&[]), Free::Allowed)?;
        let setup = setup.unwrap_or(&[]);
        first_where(setup, |time| !time.is_amount(), |index| Error::BadSetup { index })?;
        input.check_budget_and_bounds(b)?;
    }

    let least = T::from_rank(b.rank().saturating_sub(problem.tolerance)).expect("it is below b");
    let task = Task { problem: &problem, b, amount: T::Cost::of(least, 1) };
    let may_be_covered = survey.lower_cost * MARGIN >= least.approximate();
    let is_covered = may_be_covered && !task.admits(&scan(&problem, 0, None).cost);

    // x may be written only once nothing can be refused.
    let fits_by = |time: f64| {
        let work = b.approximate() + survey.all_prices + survey.lower_cost;
        let forced = survey.greatest_lower * survey.greatest_rate + survey.greatest_stock;
        time * MARGIN < T::LARGEST.approximate()
            && work.max(forced) * MARGIN < T::LARGEST.approximate()
            && survey.count_at(time) < T::MAX_COUNT as f64
    };
    let (margin, mut tied) = (2 * problem.tolerance, tied);
    let end = |time: Rank| (time + problem.tolerance + 1).min(T::TOP);
    let latest = survey.level_bought_by(b.approximate() + problem.credit()) + T::GRAIN;
    if !is_covered && latest < survey.first_cap && fits_by(latest) {
        return cross(&problem, &task, (margin, end), x, &mut |time, near, x| {
            task.hand_out(time, near, Some(x), Ties::new(tied.take()))
        });
    }

    let time = if is_covered { 0 } else { best_level(&problem, &task, T::TOP) };
    if time == T::TOP {
        return Err(task.why_never());
    }
    let levels = if is_covered { 0..0 } else { time.saturating_sub(margin)..end(time) };
    if !fits_by(T::approximate_level(time)) {
        near(&problem, levels.clone(), None, |near, x| {
            task.hand_out(time, near, x, Ties::new(None))
        })?;
    }
    near(&problem, levels, Some(x), |near, x| task.hand_out(time, near, x, Ties::new(tied)))
}

/// As an allowance, it admits any work that falls short.
struct Task<'a, T: Number> {
    problem: &'a Workers<'a, T>,
    b: T,
    /// The least work that covers `b`.
    amount: T::Cost,
}

impl<T: Number> Allowance<T> for Task<'_, T> {
    fn admits(&self, work: &T::Cost) -> bool {
        *work < self.amount
    }

    fn estimate(&self) -> f64 {
        self.b.approximate()
    }
}

impl<T: Number> Task<'_, T> {
    /// `time` is the earliest that covers the work, which is 0 if the lower bounds do.
    fn hand_out(
        &self,
        time: Rank,
        Near { levels, cost, huge_count, items: nearby }: Near<T>,
        mut x: Option<&mut [i64]>,
        mut ties: Ties,
    ) -> Result<Split<T>, Error> {
        let (problem, tolerance) = (self.problem, self.problem.tolerance);
        let (items, workers) = (&problem.items, &problem.items.stairs);
        // The units that end in `tie` go by index. Those just before it may bear on the figures.
        let (foot, tie) = (levels.start, time.saturating_sub(tolerance)..levels.end);
        let (mut work, mut most) = (cost, huge_count);
        for i in nearby.clone() {
            work.add(problem.price(i), items.units(i, tie.start) - items.units(i, foot));
        }
        let mut last = (0, None);
        let mut note_end = |i: usize, count: u64| {
            let end = workers.end(i, count);
            if end > last.0 || (end == last.0 && Some(i) < last.1) {
                last = (end, Some(i));
            }
        };
        for i in nearby.clone() {
            let held = items.units(i, tie.start);
            let room = items.units(i, tie.end) - held;
            let count = held + self.take(&mut work, problem.price(i), room);
            if room > 0 {
                ties.note(i, count > held);
            }
            note_end(i, count);
            most = most.max(count);
            if let Some(x) = &mut x {
                x[i] = count as i64;
            }
        }
        // A unit under a lower bound may end last, and then rules an earlier finish out.
        let mut forced = 0;
        if items.lower.is_some() && problem.survey.lower_may_bind(T::approximate_level(foot)) {
            for i in 0..items.len() {
                note_end(i, items.lower(i) as u64);
                forced = forced.max(workers.end(i, items.lower(i) as u64));
            }
        }
        if most > T::MAX_COUNT {
            return Err(Error::Overflow);
        }

        let (finish, index) = last;
        let (mut work_sooner, before) = (T::default(), finish.saturating_sub(tolerance));
        if forced < before {
            let mut sooner = cost;
            for i in nearby {
                sooner.add(problem.price(i), items.units(i, before) - items.units(i, foot));
            }
            work_sooner = self.reported(&sooner)?;
        }
        ties.close();
        Ok(Split {
            finish: T::from_rank(finish).ok_or(Error::Overflow)?,
            work: self.reported(&work)?,
            work_sooner,
            index,
        })
    }

    /// Adds up to `room` units to `work`, but no more than cover the amount.
    fn take(&self, work: &mut T::Cost, each: T, room: u64) -> u64 {
        if room == 0 || !self.admits(work) {
            return 0;
        }
        let mut units = 1;
        if room > 1 {
            let mut missing = self.amount;
            missing.subtract(work);
            units = units_within(&missing, each);
            units = room.min(units + u64::from(T::Cost::of(each, units) < missing));
        }
        work.add(each, units);
        units
    }

    fn reported(&self, work: &T::Cost) -> Result<T, Error> {
        let rounded = work.rounded();
        let rank = if self.problem.tolerance == 0 { rounded.downward } else { rounded.nearest };
        let least = if self.admits(work) { 0 } else { self.b.rank() };
        let fits = Rank::from(rounded.nearest) < T::TOP;
        T::from_rank(least.max(rank.into())).filter(|_| fits).ok_or(Error::Overflow)
    }

    /// The work is not covered at any time that fits the type.
    fn why_never(&self) -> Error {
        let (items, mut most) = (&self.problem.items, T::Cost::default());
        for i in (0..items.len()).filter(|&i| !items.stairs.is_idle(i)) {
            let Some(upper) = items.upper(i) else { return Error::Overflow };
            most.add(self.problem.price(i), upper as u64);
        }
        if self.admits(&most) { Error::Infeasible { index: None } } else { Error::Overflow }
    }
}
