//! The least of many changing keys, and where the low ones are, in O(log n) a question.

use crate::data::Error;
use crate::host::memory::filled;
use crate::number::Ordinal;

/// Tuned: the keys in a cache line. With many items, a step's time goes into waiting for those.
const HEAT: usize = 4;

/// Above every key that is asked for.
pub const ABSENT: Ordinal = Ordinal::MAX;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Heat([Ordinal; HEAT]);

impl Heat {
    fn least(&self) -> Ordinal {
        self.0.into_iter().fold(ABSENT, Ordinal::min)
    }

    /// A bit for each key that is at most `limit`.
    fn within(&self, limit: Ordinal) -> u32 {
        (0..HEAT).map(|lane| u32::from(self.0[lane] <= limit) << lane).sum()
    }
}

pub struct Tournament {
    /// Round 0 has every key. Each later round has the least of each heat before, down to one heat.
    rounds: Vec<Vec<Heat>>,
    least: Ordinal,
}

impl Tournament {
    pub fn new(keys: impl ExactSizeIterator<Item = Ordinal>) -> Result<Self, Error> {
        let mut rounds = Vec::new();
        rounds.try_reserve_exact(keys.len().ilog(HEAT) as usize + 1)?;
        rounds.push(round_of(keys)?);
        while let Some(last) = rounds.last().filter(|heats| heats.len() > 1) {
            rounds.push(round_of(last.iter().map(Heat::least))?);
        }
        Ok(Self { least: rounds[rounds.len() - 1][0].least(), rounds })
    }

    pub fn least(&self) -> Ordinal {
        self.least
    }

    pub fn update(&mut self, mut place: usize, mut key: Ordinal) {
        for heats in &mut self.rounds {
            let heat = &mut heats[place / HEAT];
            if std::mem::replace(&mut heat.0[place % HEAT], key) == key {
                return;
            }
            (place, key) = (place / HEAT, heat.least());
        }
        self.least = key;
    }

    /// The first place from `from` on whose key is at most `limit`.
    pub fn first_within(&self, limit: Ordinal, mut from: usize) -> Option<usize> {
        if from == 0 {
            return (self.least <= limit)
                .then(|| self.descend(self.rounds.len(), 0, limit, u32::trailing_zeros));
        }
        for (round, heats) in self.rounds.iter().enumerate() {
            let found = heats.get(from / HEAT)?.within(limit) >> (from % HEAT);
            if found != 0 {
                let place = from + found.trailing_zeros() as usize;
                return Some(self.descend(round, place, limit, u32::trailing_zeros));
            }
            from = from / HEAT + 1;
        }
        None
    }

    /// The last place whose key is at most `limit`.
    pub fn last_within(&self, limit: Ordinal) -> Option<usize> {
        (self.least <= limit).then(|| self.descend(self.rounds.len(), 0, limit, u32::ilog2))
    }

    /// Follows `place` in `round` back to round 0. `pick` chooses among a heat's low keys.
    fn descend(
        &self,
        round: usize,
        place: usize,
        limit: Ordinal,
        pick: impl Fn(u32) -> u32,
    ) -> usize {
        let earlier = self.rounds[..round].iter().rev();
        earlier.fold(place, |heat, heats| heat * HEAT + pick(heats[heat].within(limit)) as usize)
    }
}

fn round_of(keys: impl ExactSizeIterator<Item = Ordinal>) -> Result<Vec<Heat>, Error> {
    let mut heats = filled(keys.len().div_ceil(HEAT), Heat([ABSENT; HEAT]))?;
    for (place, key) in keys.enumerate() {
        heats[place / HEAT].0[place % HEAT] = key;
    }
    Ok(heats)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn answers_as_a_plain_list_does(
            mut keys in prop::collection::vec(0..50u128, 1..300),
            changes in prop::collection::vec((0..300usize, 0..50u128, 0..8u128), 1..20),
        ) {
            let n = keys.len();
            let mut tournament = Tournament::new(keys.iter().copied()).unwrap();
            for (place, key, limit) in changes {
                keys[place % n] = key;
                tournament.update(place % n, key);
                let is_low = |&place: &usize| keys[place] <= limit;
                assert_eq!(Some(&tournament.least()), keys.iter().min());
                assert_eq!(tournament.last_within(limit), (0..n).rfind(is_low));
                for from in 0..=n {
                    assert_eq!(tournament.first_within(limit, from), (from..n).find(is_low));
                }
            }
        }
    }
}
