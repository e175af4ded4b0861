//! Cuts a sequence into runs, one for each machine, so that the last machine finishes earliest.
//!
//! The level is a finish. `sums` gives the load of any run from running sums, `probe` tests whether
//! the machines can take all the items by a finish, and `search` bisects on that test from a `guess`.
//! Of the many ways to reach the least finish, `cuts` picks an even one.

mod adder;
mod chain;
mod cuts;
mod guess;
mod places;
mod probe;
mod search;
mod sums;

use crate::data::{Error, Options, Partition, Takes};
use crate::number::{Extremes, Number};
use crate::parts::input::{Free, check_bounds, check_rates_and_prices, check_sizes, first_where};
use chain::Chain;
use sums::with_sums;

/// The most items times machines where lower bounds call for following sets of places.
const MAX_PLACES: usize = 100_000_000;

/// Cuts `weight` into `x.len()` runs, in order, so that the latest finish is least.
///
/// Machine `j` takes the next `x[j]` items, in the time `c[j]` (1 by default) times their exact sum.
/// `sizes_and_rooms` has a size for each item and a room for each machine, which the sizes of its
/// items must fit. An infinite room is no limit.
///
/// Among the best cuts it picks even ones: each is as near as the finish allows to the machine's share
/// of the weight still to place, and no machine is left empty without need.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper), which bound the counts.
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] if no cuts keep the bounds and the rooms, [`Error::Overflow`], or
/// [`Error::OutOfMemory`]. Lower bounds, but for those up to 1 on equal machines without rooms, take
/// time in proportion to the items times the machines, and above 10^8 that is [`Error::TooLarge`].
///
/// ```
/// use bottleneck::{Options, partition};
///
/// let mut x = [0; 3];
/// let done = partition(&[4, 1, 1, 2, 3, 1], None, None, Options::new(), &mut x)?;
/// assert_eq!((x, done.finish), ([1, 3, 2], 4));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn partition<T: Number>(
    weight: &[T],
    c: Option<&[T]>,
    sizes_and_rooms: Option<(&[T], &[T])>,
    options: Options,
    x: &mut [i64],
) -> Result<Partition<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let ((size, room), n, m) = (sizes_and_rooms.unzip(), weight.len(), x.len());
    check_sizes(m, &[c.map(<[_]>::len), room.map(<[_]>::len)], &options)?;
    if n == 0 || size.is_some_and(|size| size.len() != n) {
        return Err(Error::BadSize);
    }
    let extremes = Extremes::of(weight).map_err(|index| Error::BadWeight { index })?;
    let size_extremes = Extremes::of(size.unwrap_or(&[])).map_err(|index| Error::BadA { index })?;
    check_rates_and_prices(c.unwrap_or(&[]), &[], Free::Allowed)?;
    let is_bad = |room: T| room.partial_cmp(&T::default()).is_none_or(|order| order.is_lt());
    first_where(room.unwrap_or(&[]), is_bad, |j| Error::BadB { index: Some(j) })?;
    check_bounds(&options)?;

    let room = room.filter(|room| room.iter().any(|room| room.is_amount()));
    let lower = options.lower.unwrap_or(&[]);
    let required = lower.iter().fold(0usize, |sum, &least| sum.saturating_add(least as usize));
    if required > n {
        return Err(Error::Infeasible { index: None });
    }
    let are_alike = room.is_none() && c.is_none_or(|c| c.iter().all(|&time| time == c[0]));
    let is_greedy = required == 0 || (are_alike && lower.iter().all(|&least| least <= 1));
    if !is_greedy && n.saturating_mul(m) > MAX_PLACES {
        return Err(Error::TooLarge);
    }

    // The sets of places read every item's sum, and a greedy probe only a few for each machine.
    let items_per_look = if is_greedy { n / m } else { 1 };
    with_sums(weight, extremes, items_per_look, &mut |weights| {
        let (lower, upper, tolerance) = (options.lower, options.upper, options.tolerance::<T>());
        let chain = Chain { n, m, weights, sizes: None, c, lower, upper, required, tolerance };
        match size.zip(room) {
            Some((size, room)) => with_sums(size, size_extremes, items_per_look, &mut |sizes| {
                search::solve(&Chain { sizes: Some((sizes, room)), ..chain }, is_greedy, x)
            }),
            None => search::solve(&chain, is_greedy, x),
        }
    })
}
