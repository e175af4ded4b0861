//! Bisects on the finish. Each probe moves an end of the bracket to a time that some run really takes,
//! so the number of probes follows the number of such times and not the bits of the type.

use std::iter::repeat_n;
use std::ops::RangeInclusive;

use super::chain::Chain;
use super::cuts::{self, Ends};
use super::places::words_for;
use super::probe::{self, NEVER};
use crate::data::{Error, Partition};
use crate::host::memory::Buffer;
use crate::number::{Number, Ordinal, UNLIMITED};

/// Tuned: after so many failed probes in a row, the best finish so far is tested for being the least.
const FAILURES_PER_CHECK: usize = 3;

#[inline(never)]
pub fn solve<T: Number>(
    chain: &Chain<T>,
    is_greedy: bool,
    x: &mut [i64],
) -> Result<Partition<T>, Error> {
    let (mut shares, mut sets) = (Buffer::<f64>::new(), Buffer::<u64>::new());
    let times = chain.c.unwrap_or(&[]).iter().map(|time| time.approximate());
    let fastest = times.clone().reduce(f64::min).unwrap_or(1.0);
    let (shares, mut speed) = (shares.refill(times.map(|time| fastest / time))?, 0.0);
    for share in shares.iter_mut().rev() {
        speed += *share;
        *share = (*share / speed).min(1.0);
    }
    let sets = sets
        .refill(repeat_n(0, if is_greedy { 0 } else { (chain.m + 1) * words_for(chain.n + 1) }))?;

    // With no bounds or rooms, the least finish is at least the first of these and near it.
    let [total, heaviest] = [chain.weights.load(0..chain.n), chain.weights.heaviest()]
        .map(|load| T::approximate_level(load) * fastest);
    let even = total / if chain.c.is_some() { speed } else { chain.m as f64 };
    let hints = [even.max(heaviest), even + heaviest].map(T::level_near);
    let least = (0..chain.c.map_or(1, <[_]>::len))
        .map(|j| chain.time(j, chain.weights.heaviest()))
        .min()
        .unwrap_or(0);
    let finish = least_finish::<T>(least, hints, &mut |finish| match is_greedy {
        true => probe::greedy(chain, finish, None),
        false if probe::by_places(chain, finish, sets) => {
            0..=cuts::even(chain, finish, Ends::Sets(sets), shares, &mut []).0
        }
        false => finish + 1..=NEVER,
    })?;

    let is_met = if is_greedy {
        *probe::greedy(chain, finish, Some(x)).end() == finish
    } else {
        probe::by_places(chain, finish, sets)
    };
    let (latest, index) = cuts::even(
        chain,
        finish,
        if is_greedy { Ends::FromEarliest } else { Ends::Sets(sets) },
        shares,
        x,
    );
    debug_assert!(is_met && latest == finish);
    Ok(Partition { finish: T::from_ordinal(latest).expect("the finish fits"), index })
}

/// `probe` tests a finish, and gives bounds on the least of which the upper can be met.
fn least_finish<T: Number>(
    mut least: Ordinal,
    hints: [Ordinal; 2],
    probe: &mut dyn FnMut(Ordinal) -> RangeInclusive<Ordinal>,
) -> Result<Ordinal, Error> {
    let (mut met, mut failures, mut hints) =
        (T::END_ORDINAL, 0, hints.map(|hint| hint.max(least)).into_iter());
    while least < met {
        let is_check = met == T::END_ORDINAL || failures == FAILURES_PER_CHECK;
        let hint = hints.find(|hint| (least..met).contains(hint));
        let finish = hint.unwrap_or(if is_check { met - 1 } else { least.midpoint(met - 1) });
        let bounds = probe(finish);
        (least, met) = (least.max(*bounds.start()), met.min(*bounds.end()));
        failures = match (*bounds.end() <= finish, hints.len()) {
            // If the first hint is met, it is mostly the least.
            (true, 1) => FAILURES_PER_CHECK,
            (true, _) => 0,
            (false, _) => failures % FAILURES_PER_CHECK + 1,
        };
    }
    match met < T::END_ORDINAL {
        true => Ok(met),
        false if *probe(UNLIMITED).end() != NEVER => Err(Error::Overflow),
        false => Err(Error::Infeasible { index: None }),
    }
}
