//! Items that are heavier than a machine's share, and which machine should take each.
//!
//! Such an item takes a machine to itself, so the others' shares must leave it out. The light items
//! before it get a whole number of machines. All this is in rounded arithmetic: it only guides the
//! choice among cuts that are all optimal.

use super::adder::Adder;
use super::chain::Chain;
use super::machines::Machines;
use super::settle::Work;
use super::sums::Sums;
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::Number;

/// Tuned: the search for heavy items ends once leaving them out keeps this part of the share.
const SETTLED: f64 = 0.9;

#[derive(Clone, Copy)]
pub struct Heavy {
    pub item: usize,
    /// The weight of all the light items after it.
    light_after: f64,
}

/// Lists, in order, the items that are heavier than the fastest machine's share of the other items.
pub fn find<T: Number, A: Adder<T>>(
    chain: &Chain<T>,
    weights: &Sums<T, A>,
    heavy: &mut Buffer<Heavy>,
) -> Result<(), Error> {
    let speed = chain.speed_of(0..chain.m);
    // The total may overflow though the finish does not.
    let mut share = weights.approximate_load(0..chain.n).min(f64::MAX) / speed;
    while weights.heaviest > T::level_near(share) {
        let most = T::from_ordinal(T::level_near(share)).expect("it is below a weight");
        heavy.truncate(0);
        for (item, _) in weights.weight.iter().enumerate().filter(|&(_, &weight)| weight > most) {
            heavy.push(Heavy { item, light_after: 0.0 })?;
        }
        let (mut light, mut end) = (0.0, chain.n);
        for heavy in heavy.iter_mut().rev() {
            light += weights.approximate_load(heavy.item + 1..end);
            (heavy.light_after, end) = (light, heavy.item);
        }
        let next = (light + weights.approximate_load(0..end)) / (speed - heavy.len() as f64);
        if !(0.0..SETTLED * share).contains(&next) {
            break;
        }
        share = next;
    }
    Ok(())
}

/// The machine that should take the first of the `heavy` items that are left, if machine `first` starts
/// at `start`. Of those that can, it is the one with the least estimate of the squared loads.
pub fn taker<T: Number, A: Adder<T>>(
    machines: &mut Machines<T, A>,
    heavy: &[Heavy],
    (first, start): (usize, usize),
    earliest: &[usize],
    work: &mut Work,
) -> usize {
    let (chain, weights, Heavy { item, light_after }) =
        (machines.chain, machines.weights, heavy[0]);
    // In units of the heavy item, so that its square does not overflow.
    let unit = weights.weight[item].approximate();
    let (before, after) = (weights.approximate_load(start..item) / unit, light_after / unit);
    let (mut best, mut least_squares) = (None, f64::INFINITY);
    // The last place that the machines before `j` can reach, up to the item.
    let mut reached = start;
    for j in (first..chain.m).take_while(|&j| earliest[j] <= item) {
        let (later_heavy, later_machines) = (heavy.len() - 1, chain.m - j - 1);
        // Two heavy items on one machine cost more than the machine that this frees can gain.
        if best.is_some() && later_machines < later_heavy {
            break;
        }
        work.takers_tried += 1;
        let speed_before = chain.speed_of(first..j);
        let for_light = 1.0 - later_heavy as f64 / later_machines.max(1) as f64;
        let speed_after = chain.speed_of(j + 1..chain.m) * for_light;
        let end = machines.reach(j, reached..item + 1);
        if end > item {
            // Light items that no other machine can take go with the heavy one.
            let joined = weights.approximate_load(reached..item) / unit;
            let with_it = joined + if speed_after > 0.0 { 0.0 } else { after };
            // The taker's square less 1, multiplied out so that rounding does not lose a light load.
            let own = (with_it * (2.0 + with_it) + (1.0 - chain.speed(j))) / chain.speed(j);
            let squares =
                squared(before - joined, speed_before) + squared(after, speed_after) + own;
            if best.is_none() || squares < least_squares {
                (best, least_squares) = (Some(j), squares);
            }
        }
        // From here on the machines before the item would only get idler, and those after it busier.
        if best.is_some() && before * speed_after <= after * speed_before {
            break;
        }
        reached = end.min(item);
    }
    best.unwrap_or(first)
}

/// The sum of load times time over machines of this total `speed` that share a `load` evenly.
fn squared(load: f64, speed: f64) -> f64 {
    if speed > 0.0 { load * load / speed } else { 0.0 }
}
