//! Picks even cuts among those that meet the least finish. From the front, each machine ends as near as
//! it may to its share, by speed, of the weight that is left.

use std::ops::Range;

use super::adder::Adder;
use super::heavy::{self, Heavy};
use super::machines::Machines;
use super::settle::{Work, settle};
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Accumulator, Cost, Number};

/// Writes `cuts`, given the `earliest` that meet the finish.
pub fn even<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    earliest: &[usize],
    cuts: &mut [usize],
    work: &mut Work,
) -> Result<(), Error> {
    by_shares(machines, &[], earliest, cuts, work)?;
    let (mut heavy, mut other) = (Buffer::new(), Buffer::<usize>::new());
    heavy::find(machines.chain, machines.weights, &mut heavy)?;
    if !heavy.is_empty() {
        let other = other.refill_with(0, cuts.len())?;
        by_shares(machines, &heavy, earliest, other, work)?;
        if unevenness(machines, other) < unevenness(machines, cuts) {
            cuts.copy_from_slice(other);
        }
    }
    Ok(())
}

/// The light items before each of the `heavy` ones are shared among the machines before its taker.
#[inline(never)]
fn by_shares<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    mut heavy: &[Heavy],
    earliest: &[usize],
    cuts: &mut [usize],
    work: &mut Work,
) -> Result<(), Error> {
    let (chain, weights, n) = (machines.chain, machines.weights, machines.chain.n);
    let (mut start, mut required_later, mut is_short) = (0, chain.required, false);
    // The machines before `taker` share the items before `goal`.
    let (mut goal, mut taker) = (n, chain.m);
    cuts[0] = 0;
    for j in 0..chain.m {
        if j == 0 || j > taker || start > goal {
            heavy = &heavy[heavy.iter().take_while(|heavy| heavy.item < start).count()..];
            (goal, taker) = heavy.first().map_or((n, chain.m), |next| {
                (next.item, heavy::taker(machines, heavy, (j, start), earliest, work))
            });
        }
        let wish = if j == taker {
            goal + 1
        } else {
            let share = (chain.speed(j) / chain.speed_of(j..taker)).min(1.0);
            weights.place_at_share(start..goal, share).min(goal.saturating_sub(taker - j - 1))
        };
        // It would like an item, and to leave one for each later machine. With too few, one each.
        let wish = wish.min(n.saturating_sub(chain.m - 1 - j)).max(start + 1);

        let lower = chain.lower(j);
        required_later -= lower;
        let wish = wish.max(start + lower).max(earliest[j + 1]).min(n - required_later);
        let end = machines.reach(j, start..wish);
        is_short |= end < start + lower;
        (cuts[j + 1], start) = (end, end);
    }
    if is_short { keep_lower_bounds(machines, cuts, work) } else { Ok(()) }
}

/// Moves cuts back, each by the least that mends a run: a probe's mirror image. They start at or after
/// the earliest cuts, which are valid, so they never pass those, and the first and the last stay.
#[inline(never)]
fn keep_lower_bounds<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    cuts: &mut [usize],
    work: &mut Work,
) -> Result<(), Error> {
    let settled =
        settle(cuts, machines.chain.m - 1, true, work, |j, Range { mut start, mut end }, work| {
            let lower = machines.chain.lower(j);
            loop {
                start = start.min(end - lower);
                end = machines.reach(j, start..end);
                if start + lower <= end {
                    return Ok(Some(start..end));
                }
                work.add(Work::STEPS_PER_SEARCH)?;
            }
        });
    settled.map(drop)
}

/// The sum over the machines of load times time, each as a part of its greatest. The sum is exact, so
/// that the machines with heavy items do not drown out the others.
fn unevenness<T: Number, A: Adder<T>>(machines: &Machines<T, A>, cuts: &[usize]) -> Accumulator {
    let (chain, weights, mut sum) = (machines.chain, machines.weights, Accumulator::default());
    let finish = T::approximate_level(machines.finish);
    for (j, run) in cuts.windows(2).enumerate() {
        let part = T::approximate_level(chain.time(j, weights.load(run[0]..run[1]))) / finish;
        // A finish of 0 gives NaN, which `min` drops.
        sum.add((part * part * chain.speed(j)).min(1.0), 1);
    }
    sum
}
