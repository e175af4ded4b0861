//! Finds seats that largest remainders have shared out of proportion.

use super::apportion::least_weight;
use crate::data::{Error, Formula, Options, Rule, Takes};
use crate::number::{Accumulator, Cost, Number};
use crate::parts::input::{check_bounds, check_sizes, first_where};

/// More than the relative error of a share, which has ten roundings. They must not raise an alarm.
const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// The first item that no bound holds, and whose seats `x[i]` are far from its proportion of those
/// that all such items have: by more than one seat under Hare's rule, or two under Droop's.
///
/// Those rules share out what the quotas leave over evenly, not in proportion. That shows when a bound
/// frees or takes many seats, or when Droop's whole quota is coarse, as on percentages. A divisor
/// method, such as Webster's, has no such fault, and gives `None`.
///
/// The arguments are those of one problem of [`apportion_batch`](crate::apportion_batch()). A bound
/// holds an item that is at its upper bound, or at a positive lower one.
///
/// # Errors
///
/// A fault in the sizes, the options, the rule, the bounds or the weights.
///
/// ```
/// use bottleneck::{Options, Rule, disproportion};
///
/// let capped = || Options::new().upper(&[10, i64::MAX, i64::MAX]);
/// assert_eq!(disproportion(&[90, 9, 1], &[10, 49, 41], Rule::hare(), capped())?, Some(1));
/// assert_eq!(disproportion(&[90, 9, 1], &[10, 81, 9], Rule::hare(), capped())?, None);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn disproportion<T: Number>(
    weight: &[T],
    x: &[i64],
    rule: Rule,
    options: Options,
) -> Result<Option<usize>, Error> {
    disproportion_in(weight, x, &rule, &options)
}

pub fn disproportion_in<T: Number>(
    weight: &[T],
    x: &[i64],
    rule: &Rule,
    options: &Options,
) -> Result<Option<usize>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    check_sizes(weight.len(), &[Some(x.len())], options)?;
    rule.check()?;
    check_bounds(options)?;
    first_where(weight, |weight| !weight.is_amount(), |index| Error::BadWeight { index })?;
    let seats_allowed = match rule.formula {
        Formula::Divisors(_) => return Ok(None),
        Formula::Hare => 1.0,
        Formula::Droop => 2.0,
    };

    let least = least_weight(weight, rule.threshold, options.tolerance == Some(0)).max(1);
    let is_held = |i: usize| {
        options.upper.is_some_and(|upper| x[i] >= upper[i])
            || options.lower.is_some_and(|lower| lower[i] > 0 && x[i] <= lower[i])
    };
    let free = (0..x.len()).filter(|&i| weight[i].ordinal() >= least.into() && !is_held(i));
    // Weights are taken relative to the greatest, so that their sum cannot overflow.
    let greatest = free.clone().map(|i| weight[i].approximate()).fold(0.0, f64::max);
    let relative = |i: usize| weight[i].approximate() / greatest;
    let seats = free.clone().map(|i| i128::from(x[i])).sum::<i128>() as f64;
    let mut total = Accumulator::default();
    free.clone().for_each(|i| total.add(relative(i), 1));
    let total = total.approximate();
    Ok(free.into_iter().find(|&i| {
        let share = seats * relative(i) / total;
        (x[i] as f64 - share).abs() > seats_allowed + ROUNDING * (share + seats_allowed)
    }))
}
