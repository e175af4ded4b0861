//! The sets I and J2 of a moving point, in O(log n) a question.

use super::tournament::{ABSENT, Tournament};
use crate::data::Error;
use crate::number::{Number, Ordinal};

/// The items' values and reserves, in the order that breaks an algorithm's ties. An item's
/// *reserve* is its value with one unit less.
pub struct Standings {
    values: Tournament,
    /// Mirrored, so that the greatest wins.
    reserves: Tournament,
}

impl Standings {
    pub fn new<T: Number>(
        rates_and_counts: impl ExactSizeIterator<Item = (T, i64)> + Clone,
    ) -> Result<Self, Error> {
        Ok(Self {
            values: Tournament::new(rates_and_counts.clone().map(value))?,
            reserves: Tournament::new(rates_and_counts.map(mirrored_reserve))?,
        })
    }

    pub fn update<T: Number>(&mut self, place: usize, rate: T, count: i64) {
        self.values.update(place, value((rate, count)));
        self.reserves.update(place, mirrored_reserve((rate, count)));
    }

    pub fn objective(&self) -> Ordinal {
        self.values.least()
    }

    /// `None` if no item has a unit.
    pub fn greatest_reserve(&self) -> Option<Ordinal> {
        let key = self.reserves.least();
        (key != ABSENT).then(|| mirror(key))
    }

    /// The first place whose reserve is at least `level`.
    pub fn first_reserve_reaching(&self, level: Ordinal) -> Option<usize> {
        self.reserves.first_within(mirror(level), 0)
    }

    /// The last place whose value is at most `level`.
    pub fn last_value_within(&self, level: Ordinal) -> Option<usize> {
        self.values.last_within(level)
    }

    /// The first place from `from` on whose value is at most `level`.
    pub fn first_value_within(&self, level: Ordinal, from: usize) -> Option<usize> {
        self.values.first_within(level, from)
    }
}

fn value<T: Number>((rate, count): (T, i64)) -> Ordinal {
    rate.value(count as u64)
}

fn mirrored_reserve<T: Number>((rate, count): (T, i64)) -> Ordinal {
    if count > 0 { mirror(value((rate, count - 1))) } else { ABSENT }
}

fn mirror(ordinal: Ordinal) -> Ordinal {
    ABSENT - 1 - ordinal
}
