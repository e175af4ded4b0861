//! Finds the least finish. Each probe moves an end of the bracket to a time that some run really takes,
//! so the number of probes follows the number of such times and not the bits of the type.

use std::mem;

use super::adder::Adder;
use super::chain::Chain;
use super::guess::Guess;
use super::machines::Machines;
use super::probe::{NEVER, probe};
use super::recall;
use super::settle::Work;
use super::sums::Sums;
use crate::data::Error;
use crate::host::Engine;
use crate::host::memory::{Buffer, STACK_ITEMS};
use crate::number::{Number, Ordinal, UNLIMITED};

/// Tuned: guesses that have not ended the search after this many probes give way to bisection.
const GUESSED_PROBES: usize = 10;
/// Tuned: after this many failed probes in a row, the best finish so far is tested for being the least.
const FAILURES_PER_CHECK: usize = 3;

/// `earliest` gets the earliest cuts that meet it, and `spare` is as long.
pub fn least_finish<'c, T: Number, A: Adder<T>>(
    chain: &Chain<T>,
    weights: &Sums<T, A>,
    earliest: &mut &'c mut [usize],
    spare: &mut &'c mut [usize],
    work: &mut Work,
    engine: Engine,
) -> Result<Ordinal, Error> {
    let (mut store, mut lengths) = (Buffer::<u8, { STACK_ITEMS + 1 }>::new(), None);
    if recall::suits(chain, weights, engine) {
        lengths = Some(store.refill_with(0, chain.n + 1)?);
    }
    let mut probe = |finish, cuts: &mut [usize]| {
        engine.pass(chain.m);
        probe(Machines::new(chain, weights, finish), lengths.as_deref_mut(), cuts, work)
    };
    let time_of = |run| weights.approximate_load(run) * chain.fastest;
    let even = time_of(0..chain.n) / chain.speed_of(0..chain.m);
    let (mut guess, mut hint) = (Guess::new(even), Some(T::level_near(even)));

    // No finish below `least` can be met, and `met` can, if it fits `T`.
    let (mut least, mut met) = (lower_bound(chain, weights), T::END_ORDINAL);
    let (mut probes, mut failures, mut finish_of_earliest) = (0, 0, NEVER);
    while least < met {
        let finish = match hint.filter(|_| probes < GUESSED_PROBES) {
            Some(hint) => hint.clamp(least, met - 1),
            None if met == T::END_ORDINAL || failures == FAILURES_PER_CHECK => met - 1,
            None => least.midpoint(met - 1),
        };
        let outcome = probe(finish, spare)?;
        (least, met) = (least.max(*outcome.bounds.start()), met.min(*outcome.bounds.end()));
        hint = outcome.took_rest.filter(|_| least < met).map(|j| {
            let finish = T::approximate_level(finish);
            let busy = time_of(spare[j + 1]..chain.n) + finish * chain.speed(j);
            T::level_near(guess.after(finish, busy / chain.speed_of(j..chain.m)))
        });
        (probes, failures) = (probes + 1, failures % FAILURES_PER_CHECK + 1);
        if met <= finish {
            mem::swap(earliest, spare);
            (finish_of_earliest, failures) = (met, 0);
        }
    }

    if met == T::END_ORDINAL {
        let has_cuts = *probe(UNLIMITED, spare)?.bounds.end() != NEVER;
        return Err(if has_cuts { Error::Overflow } else { Error::Infeasible { index: None } });
    }
    if finish_of_earliest != met {
        probe(met, earliest)?;
    }
    Ok(met)
}

/// Some machine takes the heaviest item, and of equal machines some takes at least the mean.
fn lower_bound<T: Number, A: Adder<T>>(chain: &Chain<T>, weights: &Sums<T, A>) -> Ordinal {
    let heaviest = weights.heaviest;
    match chain.c {
        Some(_) => (0..chain.m).map(|j| chain.time(j, heaviest)).min().unwrap_or(0),
        None if T::IS_INTEGER => heaviest.max(weights.load(0..chain.n).div_ceil(chain.m as u128)),
        None => heaviest,
    }
}
