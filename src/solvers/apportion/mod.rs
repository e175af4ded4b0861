//! Seats in proportion. The search finds the last seat's claim to within a few roundings, and the
//! claims that close to it are then compared exactly.

mod claim;

use std::ops::Range;

use super::input::{Input, first_where};
use super::ties::{Near, Nearby, Ties, cross, near};
use crate::data::{Divisors, Error, Options, Takes};
use crate::host::memory::STACK_ITEMS;
use crate::number::{Arithmetic, Number, Rank};
use crate::passes::{Problem, scan};
use crate::search::{Budget, best_level};
use crate::stairs::{Claims, Method, Stairs};
use arrayvec::ArrayVec;
use claim::Claim;

const MAX_SEATS: i64 = 100_000_000_000_000;

/// Values this many ranks apart are ordered as their claims are, and do not tie: 5 roundings in
/// each, and 8 for the tolerance. Twice that is less than the gap between one item's claims.
const DOUBT: Rank = 19;

/// The scales to try. The first keeps the inverse of every weight normal, and the second is for
/// when the last seat goes to a weight so small that its value would overflow.
const SCALES: [f64; 2] = [0.25, 1.0715086071862673e301];

/// From here on a value may have overflowed on the way.
const HIGH_VALUE: f64 = 1e290;

type Parties<'a, T> = Problem<'a, Claims<'a, T>, i64>;

/// Shares out `seats` in proportion to `weight`, by a divisor [`Method`].
///
/// From the lower bounds, each seat goes to the strongest claim. Claims with `d = 0` come first,
/// the larger weight first, and a weight of 0 claims nothing. Claims are compared exactly; with
/// `f64`, those within 2^-50 of the last seat's tie with it, unless the call is strict. The time
/// taken does not grow with `seats`.
///
/// Ties go to the lower index, and `tied` shows them as for [`split`](crate::split()).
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
pub fn apportion_by<T: Number>(
    weight: &[T],
    seats: i64,
    method: Option<Method>,
    options: Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Divisors, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let claims = Claims::new(weight, method.unwrap_or(Method::Adams), SCALES[0]);
    let mut input = Input::new(claims, &options);
    (input.items.drops_out, input.tolerance) = (true, 0);
    input.check_sizes(&[Some(x.len()), tied.as_deref().map(<[_]>::len)])?;
    let mut problem: Parties<T> = input.problem(None);
    if !(problem.survey.vouches() && (0..=MAX_SEATS).contains(&seats) && method.is_some()) {
        first_where(weight, |weight| !weight.is_amount(), |index| Error::BadWeight { index })?;
        match seats {
            ..0 => return Err(Error::BadB { index: None }),
            0..=MAX_SEATS => method.ok_or(Error::BadMethod)?,
            _ => return Err(Error::TooLarge),
        };
        input.check_bounds()?;
    }

    // Whole numbers up to 2^53 add up exactly, so the survey's sum will do.
    let free_seats = seats as f64 - problem.survey.lower_cost;
    if free_seats < 0.0 {
        return Err(Error::Infeasible { index: None });
    }
    let (budget, is_strict) = (Budget::new((seats - 1).max(0), 0), options.tolerance::<T>() == 0);
    if free_seats == 0.0 {
        Ties::new(tied).close();
        scan(&problem, 0, Some(x));
        let house = House { problem: &problem, is_strict, seats };
        return Ok(house.divisors(f64::INFINITY, Nearby::All(0..x.len()), Rank::MAX, x));
    }
    let latest = (seats as f64 + problem.survey.price_sum) / problem.survey.slope;
    if latest < problem.survey.first_cap.min(HIGH_VALUE) && problem.survey.vouches() {
        let (house, mut tied) = (House { problem: &problem, is_strict, seats }, tied);
        return Ok(cross(
            &problem,
            &budget,
            (DOUBT, |last| house.beyond(last)),
            x,
            &mut |last, near, x| house.fill(last, near, x, Ties::new(tied.take())),
        ));
    }

    let mut last = best_level(&problem, &budget, f64::TOP);
    if last >= HIGH_VALUE.rank() {
        input.items.stairs.scale = SCALES[1];
        problem = input.problem(None);
        last = best_level(&problem, &budget, f64::TOP);
    }
    if last == f64::TOP {
        return Err(Error::Infeasible { index: None });
    }
    let house = House { problem: &problem, is_strict, seats };
    Ok(near(&problem, last.saturating_sub(DOUBT)..house.beyond(last), Some(x), |near, x| {
        house.fill(last, near, x.expect("it was given"), Ties::new(tied))
    }))
}

struct House<'a, T> {
    problem: &'a Parties<'a, T>,
    is_strict: bool,
    seats: i64,
}

impl<T: Number> House<'_, T> {
    /// A level far enough above `last` to be past the next few claims too.
    fn beyond(&self, last: Rank) -> Rank {
        let further = f64::approximate_level(last) + 16.0 / self.problem.survey.density;
        f64::level_near(further).max(last + DOUBT + 1)
    }

    /// `last` is the value of the last seat's claim.
    fn fill(&self, last: Rank, near: Near<i64>, x: &mut [i64], mut ties: Ties) -> Divisors {
        let (items, nearby) = (&self.problem.items, near.items);
        let close = near.levels.start..last + DOUBT + 1;
        let mut open = (self.seats.rank() - near.cost) as usize;
        let cut = self.cut(nearby.clone(), &close, open, x);
        let rival = |i: usize, x: &[i64]| {
            (items.value(i, x[i] as u64) < close.end).then(|| self.claim(i, x[i] as u64))
        };
        let mut weakest = f64::INFINITY;
        let mut serve = |i: usize, x: &mut [i64]| {
            weakest = weakest.min(items.stairs.strength(i, x[i] as u64));
            x[i] += 1;
        };
        for i in nearby.clone() {
            if rival(i, x).is_some_and(|claim| claim > cut && !self.tie(&claim, &cut)) {
                serve(i, x);
                open -= 1;
            }
        }
        for i in nearby.clone() {
            if rival(i, x).is_some_and(|claim| self.tie(&claim, &cut)) {
                ties.note(i, open > 0);
                if open > 0 {
                    serve(i, x);
                    open -= 1;
                }
            }
        }
        ties.close();
        self.divisors(weakest, nearby, near.levels.end, x)
    }

    /// Of the next claims whose values are `close`, the one that is `place`th in strength.
    fn cut(&self, nearby: Nearby<i64>, close: &Range<Rank>, place: usize, x: &mut [i64]) -> Claim {
        let items = &self.problem.items;
        let is_close = |i: usize, x: &[i64]| items.value(i, x[i] as u64) < close.end;
        let mut few = ArrayVec::<usize, STACK_ITEMS>::new();
        if nearby.clone().filter(|&i| is_close(i, x)).all(|i| few.try_push(i).is_ok()) {
            let claim = |i: usize| self.claim(i, x[i] as u64);
            return claim(
                *few.select_nth_unstable_by(place - 1, |&i, &j| claim(j).cmp(&claim(i))).1,
            );
        }
        // A crowd is listed in x, which a scan then restores. So no allocation can fail.
        let mut crowd = 0;
        for i in nearby {
            if is_close(i, x) {
                (x[crowd], crowd) = (i as i64, crowd + 1);
            }
        }
        let claim = |i: i64| self.claim(i as usize, items.units(i as usize, close.start));
        let shape = |i: i64| items.stairs.shape(i as usize);
        let by_strength = |&i: &i64, &j: &i64| match shape(i) == shape(j) {
            true => std::cmp::Ordering::Equal,
            false => claim(j).cmp(&claim(i)),
        };
        let cut = claim(*x[..crowd].select_nth_unstable_by(place - 1, by_strength).1);
        scan(self.problem, close.start, Some(x));
        cut
    }

    /// `nearby` has every item whose next claim has a value below `end`.
    fn divisors(&self, most: f64, nearby: Nearby<i64>, end: Rank, x: &[i64]) -> Divisors {
        let items = &self.problem.items;
        let value = |i: usize| items.value(i, x[i] as u64);
        let least = nearby.clone().map(value).min().unwrap_or(Rank::MAX / 2);
        if least + DOUBT >= end {
            return self.divisors(most, Nearby::All(0..x.len()), Rank::MAX, x);
        }
        let bar = if least < HIGH_VALUE.rank() { least + DOUBT } else { f64::TOP };
        let next = nearby.filter(|&i| value(i) <= bar).map(|i| (i, self.claim(i, x[i] as u64)));
        let Some((strongest, claim)) = next.clone().max_by(|one, other| one.1.cmp(&other.1)) else {
            return Divisors { least: 0.0, most, index: None };
        };
        let index = next.into_iter().find(|(_, other)| self.tie(other, &claim)).map(|(i, _)| i);
        Divisors { least: items.stairs.strength(strongest, x[strongest] as u64), most, index }
    }

    fn claim(&self, i: usize, held: u64) -> Claim {
        let Claims { weight, method, .. } = self.problem.items.stairs;
        Claim::new(weight[i], held, method)
    }

    fn tie(&self, one: &Claim, other: &Claim) -> bool {
        if self.is_strict { one == other } else { one.is_near(other) }
    }
}
