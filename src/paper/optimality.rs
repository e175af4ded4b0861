//! §2: the necessary and sufficient condition for an optimum.

use crate::data::{Error, Options, Solution, Takes};
use crate::host::vectors::on_vectors;
use crate::number::lanes::{Lanes, small_double};
use crate::number::{Cost, Number};
use crate::parts::answer::saturated;
use crate::parts::input::{Free, PaperProblem};
use crate::search::{Budget, Figures};
use crate::stairs::Rates;

/// Brings any double times any count back into range, and changes no digit of a large one.
const SCALE: f64 = 1.0 / (1u128 << 100) as f64;

/// An item's part in a point `x`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    /// The paper's set I: its value is the objective.
    #[default]
    Limiting,
    /// The set J1: above the objective, but not with one unit less.
    Needed,
    /// The set J2: above the objective even with one unit less.
    Spare,
}

/// What [`check`] makes of a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// No point within the budget and the bounds has a higher objective.
    Optimal,
    /// Some point has.
    NotOptimal,
    /// The point keeps its bounds but costs too much.
    OverBudget,
    /// A count is negative or breaks a bound.
    OutOfBounds {
        /// The first such item.
        index: usize,
    },
}

/// The verdict on a point, and its figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check<T> {
    /// Whether the point is optimal.
    pub verdict: Verdict,
    /// An objective or a cost too large for `T` is given as its largest value. A negative count
    /// is measured as 0.
    pub solution: Solution<T>,
}

/// Judges any `x` by the paper's condition, and gives each item's [`Role`] if asked.
///
/// `x` is optimal exactly when the cheapest way to a higher objective is out of reach. That way
/// raises every item of I, keeps those of J1, and takes from those of J2 all that they can spare.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper).
///
/// # Errors
///
/// Bad input. A point that breaks the budget or a bound gets a [`Verdict`], not an error.
///
/// ```
/// use bottleneck::{Options, Role, Verdict, check};
///
/// let mut roles = [Role::Limiting; 2];
/// let checked = check(&[2, 1], &[1, 2], 5, Options::new(), &[3, 1], Some(&mut roles))?;
/// assert_eq!((checked.verdict, roles), (Verdict::NotOptimal, [Role::Spare, Role::Limiting]));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn check<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: Options,
    x: &[i64],
    roles: Option<&mut [Role]>,
) -> Result<Check<T>, Error> {
    check_into(c, a, b, options, x, roles)
}

/// [`check`], for roles of any type.
pub(crate) fn check_into<T: Number, R: From<Role>>(
    c: &[T],
    a: &[T],
    b: T,
    options: Options,
    x: &[i64],
    roles: Option<&mut [R]>,
) -> Result<Check<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    if roles.as_ref().is_some_and(|roles| roles.len() != x.len()) {
        return Err(Error::BadSize);
    }
    let rates = Rates { c };
    let problem = PaperProblem::checked(&rates, a, b, Free::Allowed, &options, x.len())?;
    let (items, budget) = (&problem.items, Budget::new(b, problem.tolerance));
    let mut figures = Figures::of(&problem, x);

    // No tolerance reaches from a finite objective to a value that overflowed. If all did, and
    // the verdict may hang on them, they are compared at a smaller scale.
    let mut level =
        (figures.objective + problem.tolerance).min(T::MAX_LEVEL - 1).max(figures.objective);
    let all_overflow = figures.objective == T::MAX_LEVEL && budget.fits(figures.cost);
    let scaled =
        |rate: T| if all_overflow { T::from_lane(rate.approximate() * SCALE) } else { rate };
    if all_overflow {
        let rate = |i: usize| scaled(c[i]);
        let values = (0..x.len()).map(|i| (rate(i).value(x[i] as u64), i));
        (level, figures.index) = values.min().expect("there are items");
        level += problem.tolerance;
        figures.next_cost = (0..x.len())
            .try_fold(T::Cost::default(), |mut cost, i| {
                let count = rate(i).units(level + 1).exact()?.max(items.lower(i) as u64);
                cost.add(a[i], count);
                items.upper(i).is_none_or(|upper| count <= upper as u64).then_some(cost)
            })
            .map(|cost| cost.rounded());
    }

    let verdict = if let Some(index) = first_out_of_bounds(x, options.lower, options.upper) {
        Verdict::OutOfBounds { index }
    } else if !budget.fits(figures.cost) {
        Verdict::OverBudget
    } else if figures.next_cost.is_some_and(|cost| budget.fits(cost)) {
        Verdict::NotOptimal
    } else {
        Verdict::Optimal
    };

    let (roles, bar) = (roles.unwrap_or_default(), T::approximate_level(level));
    let engine = problem.engine;
    let in_lanes = bar < T::LANE_LIMIT
        && !(all_overflow || engine.plain)
        && on_vectors!(engine.vectors, _simd => roles_in_lanes(c, x, bar, roles));
    if !in_lanes {
        for ((place, &rate), &count) in roles.iter_mut().zip(c).zip(x) {
            let is_above = |count: i64| scaled(rate).value(count.max(0) as u64) > level;
            *place = role(is_above(count), is_above(count.saturating_sub(1))).into();
        }
    }
    Ok(Check { verdict, solution: saturated(&figures, &budget) })
}

/// A point mostly keeps its bounds, so signs first show that on vectors. The bounds are valid.
fn first_out_of_bounds(x: &[i64], lower: Option<&[i64]>, upper: Option<&[i64]>) -> Option<usize> {
    let are_in_order = |less: &[i64], more: &[i64]| {
        less.iter()
            .zip(more)
            .fold(0, |signs, (&less, &more)| signs | more.wrapping_sub(less) | more)
            >= 0
    };
    if are_in_order(lower.unwrap_or(x), x) && upper.is_none_or(|upper| are_in_order(x, upper)) {
        return None;
    }
    (0..x.len()).find(|&i| {
        x[i] < lower.map_or(0, |lower| lower[i]) || upper.is_some_and(|upper| x[i] > upper[i])
    })
}

/// The roles from products in doubles, which are right if this returns true. `bar` is the highest level
/// that counts as the objective. It is within the lanes' limit, so no rounding takes a product across it.
#[inline(always)]
fn roles_in_lanes<T: Number, R: From<Role>>(c: &[T], x: &[i64], bar: f64, roles: &mut [R]) -> bool {
    let mut all_bits = 0;
    for ((place, rate), &count) in roles.iter_mut().zip(c).zip(x) {
        all_bits |= count;
        let (rate, count) = (rate.approximate(), small_double(count));
        *place = role(rate * count > bar, rate * (count - 1.0) > bar).into();
    }
    (0..i64::LANE_LIMIT as i64).contains(&all_bits)
}

/// From whether an item is above the objective, as it is and with one unit less.
#[inline(always)]
fn role(is_above: bool, stays_above: bool) -> Role {
    match u8::from(is_above) + u8::from(stays_above) {
        0 => Role::Limiting,
        1 => Role::Needed,
        _ => Role::Spare,
    }
}
