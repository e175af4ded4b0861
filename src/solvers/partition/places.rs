//! Sets of places, with a bit for each.

use std::ops::Range;

use crate::host::bits::WORD;

pub fn words_for(places: usize) -> usize {
    places.div_ceil(WORD)
}

pub fn insert(set: &mut [u64], places: Range<usize>) {
    let mut place = places.start;
    while place < places.end {
        let count = (WORD - place % WORD).min(places.end - place);
        set[place / WORD] |= u64::MAX >> (WORD - count) << (place % WORD);
        place += count;
    }
}

/// The stretches of neighbouring places in the set, in order.
pub fn stretches(set: &[u64]) -> impl Iterator<Item = Range<usize>> {
    // The first place from `from` on whose bit differs from those of `other`.
    let next = move |from: usize, other: u64| {
        let mut words = set
            .iter()
            .enumerate()
            .skip(from / WORD)
            .map(|(k, word)| (k, (word ^ other) & (u64::MAX << from.saturating_sub(k * WORD))));
        words
            .find(|&(_, word)| word != 0)
            .map(|(k, word)| k * WORD + word.trailing_zeros() as usize)
    };
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = next(end, 0)?;
        end = next(start, u64::MAX).unwrap_or(set.len() * WORD);
        Some(start..end)
    })
}
