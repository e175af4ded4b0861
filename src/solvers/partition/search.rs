//! Bisects on the finish. Each probe moves an end of the bracket to a time that some run really takes,
//! so the number of probes follows the number of such times and not the bits of the type.

use std::ops::RangeInclusive;

use super::chain::Chain;
use super::cuts::{self, Ends};
use super::guess::Guess;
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
    // A greedy probe needs only the first place of each machine's set.
    let words = if is_greedy { chain.m } else { (chain.m + 1) * words_for(chain.n + 1) };
    let sets = sets.refill_with(0, words)?;

    let total = chain.weights.load(0..chain.n);
    let least = lower_bound(chain, total);
    let [total, heaviest] =
        [total, chain.weights.heaviest()].map(|load| T::approximate_level(load) * fastest);
    let guess = Guess {
        even: total / if chain.c.is_some() { speed } else { chain.m as f64 },
        heaviest,
        first_share: shares.first().copied().unwrap_or(1.0 / chain.m as f64),
    };
    let mut finish_in_x = None;
    let finish = least_finish::<T>(least, &guess, &mut |finish| match is_greedy {
        true => {
            let bounds = probe::greedy(chain, finish, sets);
            // Once a finish that fits is met, nothing can be refused, and so `x` may be written.
            if *bounds.end() <= finish && finish < T::END_ORDINAL {
                copy_ends(sets, x);
                finish_in_x = Some(*bounds.end());
            }
            bounds
        }
        false if probe::by_places(chain, finish, sets) => {
            0..=cuts::even(chain, finish, Ends::Sets(sets), shares, &mut []).0
        }
        false => finish + 1..=NEVER,
    })?;

    if !is_greedy {
        probe::by_places(chain, finish, sets);
    } else if finish_in_x != Some(finish) {
        probe::greedy(chain, finish, sets);
        copy_ends(sets, x);
    }
    let (latest, index) = cuts::even(
        chain,
        finish,
        if is_greedy { Ends::FromEarliest } else { Ends::Sets(sets) },
        shares,
        x,
    );
    debug_assert_eq!(latest, finish);
    Ok(Partition { finish: T::from_ordinal(latest).expect("the finish fits"), index })
}

/// Some machine takes the heaviest item, and of equal machines some takes at least the mean.
fn lower_bound<T: Number>(chain: &Chain<T>, total: Ordinal) -> Ordinal {
    let heaviest = chain.weights.heaviest();
    match chain.c {
        Some(_) => (0..chain.m).map(|j| chain.time(j, heaviest)).min().unwrap_or(0),
        None if T::IS_INTEGER => {
            heaviest.max(u64::try_from(total).unwrap_or(u64::MAX).div_ceil(chain.m as u64).into())
        }
        None => heaviest,
    }
}

#[inline]
fn copy_ends(earliest: &[u64], x: &mut [i64]) {
    x.iter_mut().zip(earliest).for_each(|(place, &end)| *place = end as i64);
}

/// `probe` tests a finish, and gives bounds on the least of which the upper can be met.
fn least_finish<T: Number>(
    mut least: Ordinal,
    guess: &Guess,
    probe: &mut dyn FnMut(Ordinal) -> RangeInclusive<Ordinal>,
) -> Result<Ordinal, Error> {
    let first = guess.first::<T>().max(least);
    let (mut met, mut failures, mut hints) = (T::END_ORDINAL, 0, [first; 3].into_iter());
    while least < met {
        let is_check = met == T::END_ORDINAL || failures == FAILURES_PER_CHECK;
        let hint = hints.find(|hint| (least..met).contains(hint));
        let finish = hint.unwrap_or(if is_check { met - 1 } else { least.midpoint(met - 1) });
        let bounds = probe(finish);
        (least, met) = (least.max(*bounds.start()), met.min(*bounds.end()));
        failures = match (*bounds.end() <= finish, finish == first) {
            // If the first guess is met, it is mostly the least.
            (true, true) => FAILURES_PER_CHECK,
            (true, false) => 0,
            (false, true) => {
                hints = guess.after::<T>(finish, *bounds.end()).into_iter();
                0
            }
            (false, false) => failures % FAILURES_PER_CHECK + 1,
        };
    }
    match met < T::END_ORDINAL {
        true => Ok(met),
        false if *probe(UNLIMITED).end() != NEVER => Err(Error::Overflow),
        false => Err(Error::Infeasible { index: None }),
    }
}
