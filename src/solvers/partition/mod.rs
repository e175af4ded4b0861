//! Cuts a sequence into runs, one for each machine, so that the last machine finishes earliest.
//!
//! The level is a finish. `sums` gives the load of any run from running sums, and `machines` the longest
//! run that each can take by a finish. `probe` tests whether they can `settle` on cuts by then, and
//! `search` repeats that test where `guess` suggests, faster with `recall`. Of the many ways to reach the
//! least finish, `cuts` picks an even one, with the help of `heavy`.

mod adder;
mod chain;
mod cuts;
mod guess;
mod heavy;
mod machines;
mod probe;
mod recall;
mod search;
mod settle;
mod sums;

use crate::data::{Error, Options, Partition, Takes};
use crate::host::Engine;
use crate::host::memory::Buffer;
use crate::number::{Extremes, Number};
use crate::parts::input::{Free, check_bounds, check_rates_and_prices, check_sizes, first_where};
use crate::parts::promises::{keeps_bounds, kept};
use adder::Adder;
use chain::{Chain, Rooms};
use machines::Machines;
use settle::Work;
use sums::{AnySums, Sums, on_sums, with_sums};

/// Up to this many items times machines, which bounds the moves of a probe, no call is refused.
const ALWAYS_SOLVED: u128 = 100_000_000;
/// Above that, the steps that lower bounds may take.
const MAX_STEPS: u64 = 1_000_000_000;

/// Cuts `weight` into `x.len()` runs, in order, so that the latest finish is least.
///
/// Machine `j` takes the next `x[j]` items, in the time `c[j]` (1 by default) times their exact sum.
/// `sizes_and_rooms` has a size for each item and a room for each machine, which the sizes of its
/// items must fit. An infinite room is no limit.
///
/// Among the best cuts it picks even ones: each is as near as the finish allows to the machine's share,
/// by speed, of the weight still to place. Items that are heavier than a share are left out of it. On
/// equal machines without rooms or bounds, none is empty if there are items enough.
///
/// Takes the options [`lower`](Options::lower) and [`upper`](Options::upper), which bound the counts.
///
/// # Errors
///
/// Bad input, [`Error::Infeasible`] if no cuts keep the bounds and the rooms, [`Error::Overflow`], or
/// [`Error::OutOfMemory`]. [`Error::TooLarge`] if the items times the machines are above 10^8, and
/// lower bounds that are hard to keep take over 10^9 steps of search: some seconds.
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
    let is_small = weight.len() as u128 * x.len() as u128 <= ALWAYS_SOLVED;
    let work = &mut Work::within(if is_small { u64::MAX } else { MAX_STEPS });
    kept(
        x,
        None,
        |x, _| cut(weight, c, sizes_and_rooms, &options, work, x),
        |_, x| keeps_bounds(x, &options) && x.iter().sum::<i64>() == weight.len() as i64,
    )
}

fn cut<T: Number>(
    weight: &[T],
    c: Option<&[T]>,
    sizes_and_rooms: Option<(&[T], &[T])>,
    options: &Options,
    work: &mut Work,
    x: &mut [i64],
) -> Result<Partition<T>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let ((size, room), n, m) = (sizes_and_rooms.unzip(), weight.len(), x.len());
    check_sizes(m, &[c.map(<[_]>::len), room.map(<[_]>::len)], options)?;
    if n == 0 || size.is_some_and(|size| size.len() != n) {
        return Err(Error::BadSize);
    }
    let extremes = Extremes::of(weight).map_err(|index| Error::BadWeight { index })?;
    let size_extremes = Extremes::of(size.unwrap_or(&[])).map_err(|index| Error::BadA { index })?;
    check_rates_and_prices(c.unwrap_or(&[]), &[], Free::Allowed)?;
    let is_bad = |room: T| room.partial_cmp(&T::default()).is_none_or(|order| order.is_lt());
    first_where(room.unwrap_or(&[]), is_bad, |j| Error::BadB { index: Some(j) })?;
    check_bounds(options)?;

    let required: u128 = options.lower.unwrap_or(&[]).iter().map(|&least| least as u128).sum();
    if required > n as u128 {
        return Err(Error::Infeasible { index: None });
    }

    let times = c.unwrap_or(&[]).iter().map(|time| time.approximate());
    let fastest = times.clone().reduce(f64::min).unwrap_or(1.0);
    let mut speeds_from = Buffer::<f64>::new();
    let speeds_from = speeds_from.refill(times.map(|time| fastest / time).chain(c.map(|_| 0.0)))?;
    for j in (1..speeds_from.len()).rev() {
        speeds_from[j - 1] += speeds_from[j];
    }
    let (lower, upper, required) = (options.lower, options.upper, required as usize);
    let chain = Chain { n, m, c, fastest, speeds_from, rooms: None, lower, upper, required };
    let (tolerance, engine) = (options.tolerance::<T>(), options.serial_engine());
    with_sums(weight, extremes, n / m, &mut |weights| {
        let mut solve = |rooms: Option<Rooms<T>>| on_sums!(weights, T, weights => solve(&Chain { rooms, ..chain }, weights, work, engine, x));
        match sizes_and_rooms.filter(|(_, room)| room.iter().any(|room| room.is_amount())) {
            Some((size, room)) => with_sums(size, size_extremes, n / m, &mut |sizes| {
                solve(Some(Rooms { sizes, room, tolerance }))
            }),
            None => solve(None),
        }
    })
}

#[inline(never)]
fn solve<T: Number, A: Adder<T>>(
    chain: &Chain<T>,
    weights: &Sums<T, A>,
    work: &mut Work,
    engine: Engine,
    x: &mut [i64],
) -> Result<Partition<T>, Error> {
    let mut both = Buffer::<usize>::new();
    let (mut earliest, mut cuts) =
        both.refill_with(0, 2 * (chain.m + 1))?.split_at_mut(chain.m + 1);
    let finish = search::least_finish(chain, weights, &mut earliest, &mut cuts, work, engine)?;
    let machines = &mut Machines::new(chain, weights, finish);
    cuts::even(machines, earliest, cuts, work)?;
    engine.note_scalar_visits(work.steps as usize);

    let run = |j: usize| cuts[j]..cuts[j + 1];
    debug_assert!(cuts[0] == 0 && cuts[chain.m] == chain.n);
    debug_assert!((0..chain.m).all(|j| {
        let is_allowed = run(j).len() >= chain.lower(j) && machines.reach(j, run(j)) == run(j).end;
        is_allowed && chain.time(j, weights.load(run(j))) <= finish
    }));
    let index = (0..chain.m).position(|j| chain.time(j, weights.load(run(j))) == finish);
    let index = index.expect("no cuts finish earlier");
    x.iter_mut().enumerate().for_each(|(j, count)| *count = run(j).len() as i64);
    Ok(Partition { finish: T::from_ordinal(finish).expect("the finish fits"), index })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::scattered;

    #[test]
    fn only_lower_bounds_count_against_the_limit() {
        // The slow machine must slide past all the heavy items to find one that it can take.
        let (weight, c) = ([&[9; 500][..], &[1, 9]].concat(), Some(&[1, 10_000, 1][..]));
        let (bounded, mut x) = (Options::new().lower(&[1; 3]), [-7; 3]);
        assert_eq!(
            cut(&weight, c, None, &bounded, &mut Work::within(100), &mut x),
            Err(Error::TooLarge)
        );
        assert_eq!(x, [-7; 3]);
        assert_eq!(
            cut(&weight, c, None, &bounded, &mut Work::within(100_000), &mut x).unwrap().finish,
            10_000
        );
        assert!(cut(&weight, c, None, &Options::new(), &mut Work::within(0), &mut x).is_ok());
    }

    /// Without `recall`, each of about nine probes would search for every machine's run.
    #[test]
    fn later_probes_search_for_few_runs() {
        let m = 4096;
        for items_each in [4, 6, 12] {
            let draw = |i: usize| 100 + scattered(i * i, 9000) as i64;
            let (weight, work): (Vec<i64>, _) =
                ((0..items_each * m).map(draw).collect(), &mut Work::within(0));
            cut(&weight, None, None, &Options::new(), work, &mut vec![0; m]).unwrap();
            assert!((m..=3 * m).contains(&work.runs_searched), "{} searches", work.runs_searched);
        }
    }

    /// With fewer weights than machines, every item that has one is heavy.
    #[test]
    fn each_heavy_item_among_weightless_ones_tries_few_machines() {
        let m = 4096;
        for one_in in [10, 50] {
            let draw = |i| if scattered(i, one_in) == 0 { 1.0 + (i % 1000) as f64 } else { 0.0 };
            let (weight, work): (Vec<f64>, _) =
                ((0..6 * m).map(draw).collect(), &mut Work::within(0));
            cut(&weight, None, None, &Options::new(), work, &mut vec![0; m]).unwrap();
            assert!((1..=2 * m).contains(&work.takers_tried), "{} tries", work.takers_tried);
        }
    }
}
