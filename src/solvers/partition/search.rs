//! Bisects on the finish. Each probe moves an end of the bracket to a time that some run really takes,
//! so the number of probes follows the number of such times and not the bits of the type.

use std::iter::repeat_n;

use super::chain::Chain;
use super::cuts::{self, Ends};
use super::places::words_for;
use super::probe;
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
    let finish = least_finish::<T>(hints, &mut |finish| match is_greedy {
        true => probe::greedy(chain, finish, None),
        false if probe::by_places(chain, finish, sets) => {
            Ok(cuts::even(chain, finish, Ends::Sets(sets), shares, &mut []).0)
        }
        false => Err(finish + 1),
    })?;

    let is_met = if is_greedy {
        probe::greedy(chain, finish, Some(x)).is_ok()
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

/// `probe` gives a finish that it met, or else one below which none can be.
fn least_finish<T: Number>(
    hints: [Ordinal; 2],
    probe: &mut dyn FnMut(Ordinal) -> Result<Ordinal, Ordinal>,
) -> Result<Ordinal, Error> {
    let (mut least, mut met, mut failures, mut is_first) = (0, T::END_ORDINAL, 0, true);
    let mut hints = hints.into_iter().chain([T::END_ORDINAL - 1]);
    while least < met {
        let hint = if met == T::END_ORDINAL {
            hints.find(|hint| (least..met).contains(hint))
        } else {
            None
        };
        // If the first hint is met, it is mostly the least.
        let is_check = (hint.is_none() && least == 0 && std::mem::take(&mut is_first))
            || failures == FAILURES_PER_CHECK;
        let finish = hint.unwrap_or(if is_check { met - 1 } else { least.midpoint(met - 1) });
        match probe(finish) {
            Ok(latest) => (met, failures) = (latest, 0),
            Err(next) => (least, failures) = (next, failures % FAILURES_PER_CHECK + 1),
        }
    }
    match met < T::END_ORDINAL {
        true => Ok(met),
        false if probe(UNLIMITED).is_ok() => Err(Error::Overflow),
        false => Err(Error::Infeasible { index: None }),
    }
}
