//! Seats by a law's own rule, for many districts or polls.

use super::apportion::by_rule;
use crate::data::{Divisors, Error, Options, Rule, Takes};
use crate::host::memory::filled;
use crate::number::Number;
use crate::parts::batch::{Outcomes, Outputs, Rows, share_out};
use crate::parts::input::{check_bounds, check_sizes};

/// Shares out each of `seats` among `n` items by a [`Rule`]. `x` and `tied` have a row of `n` for each.
///
/// With a divisor method alone, each problem gets what [`apportion`](crate::apportion()) gives it.
/// With largest remainders, an item that holds `k` seats claims the next with `weight - quota * k`,
/// and both of the [`Divisors`] are the quota.
///
/// A problem that is refused keeps its rows, and does not stop the others.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper), which all the
/// problems share.
///
/// # Errors
///
/// A fault of the call itself: in the sizes, the options, the rule or the bounds.
///
/// ```
/// use bottleneck::{Options, Rows, Rule, apportion_batch};
///
/// let (votes, mut x) = (Rows::strided(&[45, 30, 25, 90, 6, 4], 3), [0; 6]);
/// apportion_batch(3, votes, &[20, 20], Rule::hare().threshold(0.05), Options::new(), &mut x, None)?;
/// assert_eq!(x, [9, 6, 5, 19, 1, 0]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn apportion_batch<T: Number>(
    n: usize,
    weight: Rows<T>,
    seats: &[i64],
    rule: Rule,
    options: Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Vec<Result<Divisors, Error>>, Error> {
    let mut outcomes = filled(seats.len(), Err(Error::BadSize))?;
    apportion_batch_into((n, weight, seats), Ok(rule), options, (x, tied), &mut outcomes[..])
        .map(|_| outcomes)
}

/// Returns the first problem's refusal, if there is one. `rule` is a fault if C's could not be read.
pub fn apportion_batch_into<T: Number>(
    (n, weight, seats): (usize, Rows<T>, &[i64]),
    rule: Result<Rule, Error>,
    options: Options,
    (x, tied): (&mut [i64], Option<&mut [i8]>),
    outcomes: impl Outcomes<Divisors>,
) -> Result<Option<Error>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    check_sizes(n, &[], &options)?;
    if n.checked_mul(seats.len()) != Some(x.len())
        || tied.as_deref().is_some_and(|tied| tied.len() != x.len())
        || !weight.has_shape(seats.len(), n)
    {
        return Err(Error::BadSize);
    }
    let rule = rule?;
    rule.check()?;
    check_bounds(&options)?;

    let outputs = Outputs { x, tied, outcomes };
    Ok(share_out((seats.len(), n), &options, outputs, &|run, options, mut outputs| {
        let mut refusal = None;
        for (place, (k, x)) in run.zip(outputs.x.chunks_mut(n)).enumerate() {
            let tied = outputs.tied.as_deref_mut().map(|tied| &mut tied[place * n..][..n]);
            let outcome = by_rule(weight.row(k, n), seats[k], &rule, options, x, tied);
            refusal = refusal.or(outcome.err());
            outputs.outcomes.set(place, outcome);
        }
        refusal
    }))
}
