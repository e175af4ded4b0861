//! Seats in proportion. The search finds the last seat's claim to within a few roundings, and the
//! claims that close to it are then compared exactly.

mod census;
mod claim;
mod contest;
mod first_claims;
mod house;
mod judge;
mod marks;
mod next_claim;
mod quota;
mod threshold;

use crate::data::{Divisors, Error, Formula, Options, Rule, Takes};
use crate::host::bits::Bits;
use crate::number::{Arithmetic, Number, Ordinal};
use crate::parts::input::{Input, check_bounds, check_sizes, first_where};
use crate::parts::last_step::{Last, Listed, Near, cross};
use crate::parts::ties::Ties;
use crate::passes::{Kernels, Scan, scan};
use crate::search::climb::{LastStep, Margin, last_step};
use crate::search::{Budget, best_level};
use crate::stairs::{Claims, Items, Method, Stairs, Weights};
use claim::MILLION;
use house::{HIGH_VALUE, House, Nearby};
use judge::{Claiming, Judge};
use quota::Quota;
pub(super) use threshold::least_weight;

/// Proved (lemma 8): up to here, one item's claims are more than twice the doubt apart.
const MAX_SEATS: i64 = 100_000_000_000_000;

/// Proved (lemma 8): under a divisor method, values this far apart are ordered as their claims are,
/// and do not tie. Twice that is less than the gap between one item's claims.
const DOUBT: Margin = Margin { ordinals: 19, amount: 0.0 };

/// The first scale keeps the inverse of every weight normal. The second, 2^1000, is for when the last
/// seat goes to a weight so small that its value would overflow.
const SCALES: [f64; 2] = [0.25, 1.0715086071862673e301];

/// Tuned: the search lists about so many claims beyond the last seat's, to have the next among them.
const NEXT_CLAIMS: Ordinal = 16;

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

/// `None` is a method that C asked for and there is not.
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
#[inline(never)]
pub fn by_rule<T: Number>(
    weight: &[T],
    seats: i64,
    rule: &Rule,
    options: &Options,
    x: &mut [i64],
    mut tied: Option<&mut [i8]>,
) -> Result<Divisors, Error> {
    let mut weights = Weights { all: weight, least: 0, scale: SCALES[0] };
    let is_plain = matches!(rule.formula, Formula::Divisors(_)) && rule.threshold == 0.0;
    if !(is_plain && (0..=MAX_SEATS).contains(&seats)) {
        check_weights_and_seats(weight, seats, rule.formula == Formula::Droop)?;
        weights.least = least_weight(weight, rule.threshold, options.tolerance == Some(0));
    }
    let is_exact = options.tolerance::<T>() == 0;
    let Formula::Divisors(method) = rule.formula else {
        let (quota, stairs, doubt) = Quota::new(weights, seats as u64, rule.formula, is_exact);
        let judge = Judge { weights, claiming: Claiming::Remainders(&quota), is_exact };
        let divisors = share(stairs, (&judge, doubt), seats, options, x, &mut tied)?
            .ok_or(Error::Infeasible { index: None })?;
        return Ok(Divisors { least: quota.approximate, most: quota.approximate, ..divisors });
    };
    let first = claim::millionths(rule.first_divisor);
    for scale in SCALES {
        let stairs =
            Claims::new(Weights { scale, ..weights }, method, first as f64 / (2 * MILLION) as f64);
        let judge =
            Judge { weights, claiming: Claiming::Divisors { stairs, method, first }, is_exact };
        if let Some(divisors) = share(stairs, (&judge, DOUBT), seats, options, x, &mut tied)? {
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
    (judge, doubt): (&Judge<T>, Margin),
    seats: i64,
    options: &Options,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Result<Option<Divisors>, Error> {
    let items = Items { stairs, lower: options.lower, upper: options.upper, drops_out: true };
    let (any_items, engine) = (items.with(&stairs as &dyn Kernels<i64>), options.engine(0, 1));
    let house = House { items: any_items, problem: None, judge, doubt, vectors: engine.vectors };
    let Some(step) = last_step(engine, &items, None, seats as f64, doubt, x) else {
        return search(house, seats, options, x, tied);
    };
    if let Some(divisors) = serve_clear_winner(&items, judge, &step, x) {
        Ties::new(tied.take()).close();
        return Ok(Some(divisors));
    }
    let (open, nearby) =
        (seats - step.cost[0] as i64, Nearby::Listed(Listed::Bits(Bits(step.next)), step.next_end));
    Ok(Some(house.fill(step.level, open as usize, nearby, x, Ties::new(tied.take()))))
}

/// Mostly one claim alone is on the last step and one on the next, and then none need be compared.
#[inline(always)]
fn serve_clear_winner<T: Number, K: Stairs>(
    items: &Items<K>,
    judge: &Judge<T>,
    step: &LastStep,
    x: &mut [i64],
) -> Option<Divisors> {
    let runner_up = step.next & !step.tied;
    if !(step.tied.is_power_of_two() && runner_up.is_power_of_two()) {
        return None;
    }
    let [winner, next] = [step.tied, runner_up].map(|bit| bit.trailing_zeros() as usize);
    if items.value(winner, x[winner] as u64 + 1) < step.next_end {
        return None;
    }
    let [most, least] = [winner, next].map(|i| judge.strength(judge.claim(i, x[i])));
    x[winner] += 1;
    Some(Divisors { least, most, index: Some(next) })
}

#[inline(never)]
fn search<T: Number>(
    house: House<T>,
    seats: i64,
    options: &Options,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Result<Option<Divisors>, Error> {
    let mut input = Input::new(house.items.stairs, options);
    (input.items.drops_out, input.tolerance) = (true, 0);
    let problem = input.problem(None);
    let (house, survey) = (House { problem: Some(&problem), ..house }, &problem.survey);
    if !survey.proves_valid() {
        check_weights_and_seats(house.judge.weights.all, seats, false)?;
        check_bounds(options)?;
    }

    // Whole numbers up to 2^53 add up exactly, so the survey's sum will do.
    let free_seats = seats as f64 - survey.lower_cost.estimate();
    if free_seats < 0.0 {
        return Err(Error::Infeasible { index: None });
    }
    if free_seats == 0.0 {
        Ties::new(tied.take()).close();
        scan(&problem, 0, Some(x));
        return Ok(Some(house.divisors(f64::INFINITY, Nearby::All, x)));
    }
    if problem.kind.starts_at_zero
        && let Some(divisors) = first_claims::share(&house, free_seats as usize, x, tied)
    {
        return Ok(Some(divisors));
    }

    let budget = Budget::new(seats - 1, 0);
    let latest = survey.level_covering(seats as f64, problem.levels());
    let uncapped = (seats as f64 + problem.credit()) / survey.slope.estimate();
    let last = if latest < HIGH_VALUE && survey.proves_valid() {
        // An amount of doubt spans more ordinals at a lower level, so this margin may prove too narrow.
        let margin = f64::level_near(uncapped / 4.0 + house.doubt.amount)
            - f64::level_near(uncapped / 4.0)
            + house.doubt.ordinals as u128;
        let beyond = |last, gap| house.doubt.above(last).max(last + NEXT_CLAIMS * gap);
        match cross(&problem, &budget, (margin, beyond), x, |last, x| match last {
            Last::Listed(near) => fill_listed(&house, near, seats, x, tied),
            Last::Crowd(foot) => fill_crowd(&house, foot, seats, x, tied),
        }) {
            Ok(divisors) => return Ok(Some(divisors)),
            Err(last) => last,
        }
    } else {
        best_level(&problem, &budget, 0..=f64::END_ORDINAL)
    };
    if last >= HIGH_VALUE.ordinal() {
        return Ok(None);
    }
    let open = (seats - scan(&problem, house.doubt.below(last), Some(x)).cost as i64) as usize;
    Ok(Some(house.fill(last, open, Nearby::All, x, Ties::new(tied.take()))))
}

/// `None` if the listed levels do not span the doubt.
fn fill_listed<T: Number>(
    house: &House<T>,
    near: Near<i64>,
    seats: i64,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Option<Divisors> {
    let (foot, end) = (house.doubt.below(near.best), house.doubt.above(near.best));
    if near.levels.start > foot || near.levels.end < end {
        return None;
    }
    // They may also be so wide that some claims above their foot are surely served.
    let mut open = (seats - *near.cost as i64) as usize;
    for i in near.items.filter(|_| near.levels.start < foot) {
        let held = house.items.units_from(i, x[i] as u64, foot).at_most(seats as u64) as i64;
        open -= (held - x[i]) as usize;
        x[i] = held;
    }
    let nearby = Nearby::Listed(near.items, near.levels.end);
    Some(house.fill(near.best, open, nearby, x, Ties::new(tied.take())))
}

/// `None` unless the claims in doubt with the strongest above `foot` take all the seats that are left,
/// and no other claim is in doubt with any of them.
fn fill_crowd<T: Number>(
    house: &House<T>,
    foot: &Scan<i64>,
    seats: i64,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Option<Divisors> {
    if foot.level > house.doubt.below(foot.objective) {
        return None;
    }
    let marked = house.mark(house.doubt.above(foot.objective), Nearby::All, x);
    let open = (seats - foot.cost as i64) as usize;
    (marked.count >= open && marked.beyond? >= house.doubt.above(marked.end))
        .then(|| house.fill_marked(marked, open, Nearby::All, x, Ties::new(tied.take())))
}
