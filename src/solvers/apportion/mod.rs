//! Seats in proportion. The search finds the last seat's claim to within a few roundings, and the
//! claims that close to it are then compared exactly.

mod contest;
mod first_claims;
mod judge;
mod memo;
mod next_claim;
mod quota;
mod quotient;
mod threshold;

use crate::data::{Divisors, Error, Formula, Options, Rule, Takes};
use crate::host::bits::Bits;
use crate::number::{Arithmetic, Number};
use crate::parts::input::{Input, check_bounds, check_sizes, first_where};
use crate::parts::last_step::Tie;
use crate::parts::promises::{self, keeps_bounds};
use crate::passes::{Kernels, scan};
use crate::search::climb::{LastStep, last_step};
use crate::search::{Margin, Shortfall, best_level};
use crate::stairs::{Claims, Items, Method, Stairs, Weights};
use judge::{Claiming, HIGH_VALUE, Judge};
use quota::Quota;
use quotient::{MILLION, millionths};
pub(super) use threshold::least_weight;

/// Proved (lemma 8): up to here, one item's claims are more than twice the doubt apart.
const MAX_SEATS: i64 = 100_000_000_000_000;

/// Proved (lemma 8): under a divisor method, values this far apart are ordered as their claims are,
/// and do not tie. Twice that is less than the gap between one item's claims.
const DOUBT: Margin = Margin { ordinals: 19, amount: 0.0 };

/// The first scale keeps the inverse of every weight normal. The second, 2^1000, is for when the last
/// seat goes to a weight so small that its value would overflow.
const SCALES: [f64; 2] = [0.25, 1.0715086071862673e301];

/// Shares out `seats` in proportion to `weight`, by a divisor [`Method`].
///
/// From the lower bounds, each seat goes to the strongest claim. Claims with `d = 0` come first,
/// the larger weight first, and a weight of 0 claims nothing. Claims are compared exactly; with
/// `f64`, those within 2^-50 of the last seat's tie with it, unless the call is strict. The time
/// taken does not grow with `seats`.
///
/// Ties go to the lower index, and `tied` shows them as for [`split`](crate::split()).
///
/// [`apportion_batch`](crate::apportion_batch()) also has thresholds and largest remainders.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// Bad input, [`Error::TooLarge`] above 10^14 seats, or [`Error::Infeasible`] if the bounds take
/// more seats or leave some unplaced.
///
/// ```
/// use bottleneck::{Method, Options, apportion};
///
/// let (mut x, mut tied) = ([0; 3], [0; 3]);
/// apportion(&[720, 720, 120], 7, Method::DHondt, Options::new(), &mut x, Some(&mut tied))?;
/// assert_eq!((x, tied), ([4, 3, 0], [1, -1, 0]));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn apportion<T: Number>(
    weight: &[T],
    seats: i64,
    method: Method,
    options: Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Divisors, Error> {
    apportion_by(weight, seats, Some(method), options, x, tied)
}

/// The `method` is `None` if a C caller gave an unknown number. That is refused after the weights and seats.
#[inline]
pub fn apportion_by<T: Number>(
    weight: &[T],
    seats: i64,
    method: Option<Method>,
    options: Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Divisors, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    check_sizes(weight.len(), &[Some(x.len()), tied.as_deref().map(<[_]>::len)], &options)?;
    match method {
        Some(method) => by_rule(weight, seats, &method.into(), &options, x, tied),
        None => check_weights_and_seats(weight, seats, false).and(Err(Error::BadMethod)),
    }
}

/// One problem, whose rule and sizes are valid.
#[inline]
pub fn by_rule<T: Number>(
    weight: &[T],
    seats: i64,
    rule: &Rule,
    options: &Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Divisors, Error> {
    // Claims that tie are within 2^-50, and each figure has a few roundings.
    const TIE_AND_ROUNDINGS: f64 = 1.0 + 16.0 * f64::EPSILON;
    let is_certified = |divisors: &Divisors, x: &[i64]| {
        divisors.least <= divisors.most * TIE_AND_ROUNDINGS + f64::MIN_POSITIVE
            && x.iter().sum::<i64>() == seats
            && keeps_bounds(x, options)
    };
    promises::kept(
        x,
        tied,
        |x, tied| by_formula(weight, seats, rule, options, x, tied),
        is_certified,
    )
}

#[inline(never)]
fn by_formula<T: Number>(
    weight: &[T],
    seats: i64,
    rule: &Rule,
    options: &Options,
    x: &mut [i64],
    mut tied: Option<&mut [i8]>,
) -> Result<Divisors, Error> {
    let mut weights = Weights { all: weight, least: 0, scale: SCALES[0] };
    // The climb and the survey check the weights, so only a rule that needs their total does so here.
    let needs_total = !matches!(rule.formula, Formula::Divisors(_)) || rule.threshold != 0.0;
    if needs_total || !(0..=MAX_SEATS).contains(&seats) {
        check_weights_and_seats(weight, seats, rule.formula == Formula::Droop)?;
        weights.least = least_weight(weight, rule.threshold, options.tolerance == Some(0));
    }
    let is_exact = options.tolerance::<T>() == 0;
    let Formula::Divisors(method) = rule.formula else {
        let (quota, stairs, doubt) = Quota::new(weights, seats as u64, rule.formula, is_exact);
        let judge = Judge { weights, claiming: Claiming::Remainders(&quota), is_exact, doubt };
        let divisors = share(stairs, &judge, seats, options, x, &mut tied)?
            .ok_or(Error::Infeasible { index: None })?;
        return Ok(Divisors { least: quota.approximate, most: quota.approximate, ..divisors });
    };
    let first = millionths(rule.first_divisor);
    for scale in SCALES {
        let stairs =
            Claims::new(Weights { scale, ..weights }, method, first as f64 / (2 * MILLION) as f64);
        let claiming = Claiming::Divisors { stairs, method, first };
        let judge = Judge { weights, claiming, is_exact, doubt: DOUBT };
        if let Some(divisors) = share(stairs, &judge, seats, options, x, &mut tied)? {
            return Ok(divisors);
        }
    }
    Err(Error::Infeasible { index: None })
}

#[inline(never)]
fn check_weights_and_seats<T: Number>(
    weight: &[T],
    seats: i64,
    are_whole: bool,
) -> Result<(), Error> {
    let has_fraction = |weight: T| {
        !T::IS_INTEGER
            && weight.approximate() < f64::SATURATED_COUNT as f64
            && weight.approximate() as i64 as f64 != weight.approximate()
    };
    first_where(
        weight,
        |weight| !weight.is_amount() | (are_whole && has_fraction(weight)),
        |index| Error::BadWeight { index },
    )?;
    match seats {
        ..0 => Err(Error::BadB { index: None }),
        0..=MAX_SEATS => Ok(()),
        _ => Err(Error::TooLarge),
    }
}

/// `None` if the seats cannot be placed at values below `HIGH_VALUE`.
#[inline(always)]
fn share<T: Number, K: Stairs<Price = i64>>(
    stairs: K,
    judge: &Judge<T>,
    seats: i64,
    options: &Options,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Result<Option<Divisors>, Error> {
    let items = Items { stairs, lower: options.lower, upper: options.upper, drops_out: true };
    let engine = options.serial_engine();
    let Some(step) = last_step(engine, &items, None, seats as f64, judge.doubt, x) else {
        return search(&stairs, judge, seats, options, x, tied);
    };
    if let Some(divisors) = serve_clear_winner(&items, judge, &step, x) {
        tied.take().unwrap_or_default().fill(0);
        return Ok(Some(divisors));
    }
    let any_items = items.with(&stairs as &dyn Kernels<i64>);
    let mut tie = Tie::climbed(&step, any_items, engine.vectors, judge.doubt, x);
    Ok(Some(contest::share(judge, &mut tie, seats, tied.take())))
}

/// Mostly one claim alone is on the last step and one on the next, and then none need be compared. That
/// spares a call with few items the two markings of a contest.
#[inline(always)]
fn serve_clear_winner<T: Number, K: Stairs>(
    items: &Items<K>,
    judge: &Judge<T>,
    step: &LastStep,
    x: &mut [i64],
) -> Option<Divisors> {
    let (winner, next) = (step.tied.only()?, Bits(step.near.0 & !step.tied.0).only()?);
    if items.value(winner, x[winner] as u64 + 1) < step.near_end {
        return None;
    }
    let [most, least] = [winner, next].map(|i| judge.strength(judge.claim(i, x[i] as u64)));
    x[winner] += 1;
    Some(Divisors { least, most, index: Some(next) })
}

#[inline(never)]
fn search<T: Number>(
    stairs: &dyn Kernels<i64>,
    judge: &Judge<T>,
    seats: i64,
    options: &Options,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Result<Option<Divisors>, Error> {
    let problem = &Input::dropping_out(stairs, options).problem(None);
    let survey = &problem.survey;
    if !survey.proves_valid() {
        check_weights_and_seats(judge.weights.all, seats, false)?;
        check_bounds(options)?;
    }

    // The lower bounds may leave fewer than no seats, none, or no more than there are first claims.
    let first_claims = if problem.kind.starts_at_zero { x.len() } else { 0 };
    if !(survey.lower_cost + first_claims as f64).is_surely_below(seats as f64) {
        let held = options.lower.unwrap_or_default().iter().map(|count| count.ordinal()).sum();
        let open = seats.ordinal().checked_sub(held).ok_or(Error::Infeasible { index: None })?;
        if open == 0 {
            let mut tie = Tie::above(problem, &scan(problem, 0, Some(x)), 0, x);
            return Ok(Some(contest::share(judge, &mut tie, seats, tied.take())));
        }
        if open <= first_claims as u128 && first_claims::suffice(judge, problem, open as usize) {
            return Ok(Some(first_claims::share(judge, problem, open as usize, x, tied.take())));
        }
    }

    // x may be written only once nothing can be refused.
    let (shortfall, doubt) = (Shortfall(seats.ordinal()), judge.doubt);
    let latest = survey.level_covering(seats as f64, problem.levels());
    let mut tie = if latest < HIGH_VALUE && survey.proves_valid() {
        Tie::searched(problem, &shortfall, doubt, x)
    } else {
        let last = best_level(problem, &shortfall, 0..=f64::END_ORDINAL);
        if last >= HIGH_VALUE.ordinal() {
            return Ok(None);
        }
        Tie::above(problem, &scan(problem, doubt.below(last), Some(x)), doubt.above(last), x)
    };
    Ok(Some(contest::share(judge, &mut tie, seats, tied.take())))
}
