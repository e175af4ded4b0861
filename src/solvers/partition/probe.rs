//! Tests a finish from the last machine back, and so finds where each machine may end.

use std::ops::RangeInclusive;

use super::chain::Chain;
use super::places::{insert, stretches, words_for};
use crate::number::{Number, Ordinal, UNLIMITED};

/// The upper bound of a probe that found no cuts.
pub const NEVER: Ordinal = Ordinal::MAX;

/// Where each machine may take all that it can. Returns bounds on the least finish, of which the upper
/// can be met. `earliest` gets each machine's first possible end. `finish` must allow the heaviest item
/// on the fastest machine.
pub fn greedy<T: Number>(
    chain: &Chain<T>,
    finish: Ordinal,
    earliest: &mut [u64],
) -> RangeInclusive<Ordinal> {
    let (mut end, mut required_before) = (chain.n, chain.required);
    // The runs stay as they are for every finish below `next_finish`.
    let (mut latest, mut next_finish) = (0, UNLIMITED);
    for j in (0..chain.m).rev() {
        earliest[j] = end as u64;
        if end == 0 {
            earliest[..j].fill(0);
            break;
        }
        // The first machine takes the rest however long that is, which gives both bounds at once.
        let machine = chain.machine(j, if j == 0 { UNLIMITED } else { finish });
        required_before -= machine.lower;
        let reach = machine.reach_back(required_before..end);
        latest = latest.max(chain.time(j, reach.load));
        next_finish =
            reach.next_load.map_or(next_finish, |load| next_finish.min(chain.time(j, load)));
        end = reach.start;
    }
    match end {
        0 if latest <= finish => 0..=latest,
        0 => next_finish.min(latest)..=latest,
        _ => next_finish..=NEVER,
    }
}

/// With any lower bounds, whether the finish can be met. `sets` gets the set of each machine's possible
/// ends, after that of the first one's starts.
pub fn by_places<T: Number>(chain: &Chain<T>, finish: Ordinal, sets: &mut [u64]) -> bool {
    let words = words_for(chain.n + 1);
    sets.fill(0);
    insert(&mut sets[chain.m * words..], chain.n..chain.n + 1);
    for j in (0..chain.m).rev() {
        let (machine, (starts, ends)) =
            (chain.machine(j, finish), sets[j * words..][..2 * words].split_at_mut(words));
        let (starts_anywhere, mut done) = (machine.can_surely_start_anywhere(), 0);
        // A start is possible if the first possible end that leaves the lower bound is within reach.
        for ends in stretches(ends).filter(|ends| ends.end > machine.lower) {
            let first_end = ends.start.max(machine.lower);
            let shortest = first_end - machine.lower..ends.end - machine.lower;
            if done < shortest.start {
                insert(starts, machine.reach_back(done..first_end).start..shortest.start);
            }
            done = shortest.end;
            if starts_anywhere {
                insert(starts, shortest);
            } else {
                shortest
                    .filter(|&start| machine.can_start_at(start))
                    .for_each(|start| insert(starts, start..start + 1));
            }
        }
    }
    sets[0] & 1 == 1
}
