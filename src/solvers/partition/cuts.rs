//! Picks even cuts among those that meet a finish. From the front, each machine ends as near as it may
//! to its share, by speed, of the weight that is left.

use super::chain::Chain;
use super::places::{stretches, words_for};
use crate::number::{Number, Ordinal};

/// Where a probe found that each machine may end.
#[derive(Clone, Copy)]
pub enum Ends<'a> {
    /// From the place in `x` on, while the later machines keep their lower bounds.
    FromEarliest,
    Sets(&'a [u64]),
}

/// Writes the counts, and returns the latest time and the first machine that has it. `shares` has each
/// machine's speed over that of all from it on, or is empty for equal machines. `x` may be empty with sets.
pub fn even<T: Number>(
    chain: &Chain<T>,
    finish: Ordinal,
    ends: Ends,
    shares: &[f64],
    x: &mut [i64],
) -> (Ordinal, usize) {
    let (n, mut start, mut required_later, mut latest) = (chain.n, 0, chain.required, (0, 0));
    for j in 0..chain.m {
        let (machine, later) = (chain.machine(j, finish), chain.m - 1 - j);
        required_later -= machine.lower;
        let mut end = n;
        if later > 0 && start < n {
            let share = shares.get(j).copied().unwrap_or(1.0 / (later + 1) as f64);
            let (first, last) = chain.weights.nearest_places(start, share);
            let even_count = (share * (n - start) as f64 + 0.5) as usize;
            let mut wish = (start + even_count).clamp(first, last);
            // It would like an item, and to leave one for each later machine. With too few, one each.
            wish = wish.min(n.saturating_sub(later)).max(start + 1);

            let (least, most) =
                (start + machine.lower, machine.reach(start).min(n - required_later));
            end = match ends {
                Ends::FromEarliest => wish.max(least).max(x[j] as usize).min(most),
                Ends::Sets(sets) => {
                    let allowed =
                        stretches(&sets[(j + 1) * words_for(n + 1)..][..words_for(n + 1)])
                            .map(|ends| (ends.start.max(least), most.min(ends.end - 1)));
                    let nearest = allowed
                        .filter(|(first, last)| first <= last)
                        .map(|(first, last)| wish.clamp(first, last));
                    nearest.min_by_key(|end| end.abs_diff(wish)).expect("the probe found a way")
                }
            };
        }
        let time = chain.time(j, chain.weights.load(start..end));
        if time > latest.0 {
            latest = (time, j);
        }
        if let Some(count) = x.get_mut(j) {
            *count = (end - start) as i64;
        }
        start = end;
    }
    latest
}
