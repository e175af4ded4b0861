//! The sets I and J2 of a moving point, in O(log n) a question.

use crate::Error;
use crate::buffer::filled;
use crate::number::{Number, Rank};

/// The extremes over a run of places.
#[derive(Clone, Copy)]
struct Extremes {
    least_value: Rank,
    /// One more than the greatest value with a unit less; 0 if no item has a unit.
    past_reserve: Rank,
}

impl Extremes {
    const NONE: Self = Self { least_value: Rank::MAX, past_reserve: 0 };

    fn of<T: Number>(rate: T, count: i64) -> Self {
        let count = count as u64;
        Self {
            least_value: rate.value(count),
            past_reserve: count.checked_sub(1).map_or(0, |less| rate.value(less) + 1),
        }
    }

    fn merge(self, other: Self) -> Self {
        Self {
            least_value: self.least_value.min(other.least_value),
            past_reserve: self.past_reserve.max(other.past_reserve),
        }
    }
}

/// A tournament tree over the items, in the order that breaks an algorithm's ties. An item's
/// *reserve* is its value with one unit less.
pub struct Standings {
    /// Node `k` has the children `2k` and `2k + 1`. The second half holds the places.
    nodes: Vec<Extremes>,
}

impl Standings {
    pub fn new<T: Number>(
        rates_and_counts: impl ExactSizeIterator<Item = (T, i64)>,
    ) -> Result<Self, Error> {
        let leaves = rates_and_counts.len().next_power_of_two();
        let mut nodes = filled(2 * leaves, Extremes::NONE)?;
        for (leaf, (rate, count)) in nodes[leaves..].iter_mut().zip(rates_and_counts) {
            *leaf = Extremes::of(rate, count);
        }
        for node in (1..leaves).rev() {
            nodes[node] = nodes[2 * node].merge(nodes[2 * node + 1]);
        }
        Ok(Self { nodes })
    }

    pub fn update<T: Number>(&mut self, place: usize, rate: T, count: i64) {
        let (mut node, mut extremes) = (self.leaves() + place, Extremes::of(rate, count));
        while node > 1 {
            self.nodes[node] = extremes;
            extremes = extremes.merge(self.nodes[node ^ 1]);
            node /= 2;
        }
        self.nodes[1] = extremes;
    }

    pub fn objective(&self) -> Rank {
        self.nodes[1].least_value
    }

    pub fn greatest_reserve(&self) -> Option<Rank> {
        self.nodes[1].past_reserve.checked_sub(1)
    }

    /// The first place whose reserve is at least `level`.
    pub fn first_reserve_reaching(&self, level: Rank) -> Option<usize> {
        self.descend(1, |extremes| extremes.past_reserve > level, false)
    }

    /// The last place whose value is at most `level`.
    pub fn last_value_within(&self, level: Rank) -> Option<usize> {
        self.descend(1, |extremes| extremes.least_value <= level, true)
    }

    /// The first place from `from` on whose value is at most `level`.
    pub fn first_value_within(&self, level: Rank, from: usize) -> Option<usize> {
        let holds = |extremes: &Extremes| extremes.least_value <= level;
        if from >= self.leaves() {
            return None;
        }
        // Climbs to the widest run that starts at `node`, and moves on past each that fails.
        let mut node = self.leaves() + from;
        loop {
            node >>= node.trailing_zeros();
            if let Some(place) = self.descend(node, holds, false) {
                return Some(place);
            }
            node += 1;
            if node.is_power_of_two() {
                return None;
            }
        }
    }

    fn descend(
        &self,
        mut node: usize,
        holds: impl Fn(&Extremes) -> bool,
        last: bool,
    ) -> Option<usize> {
        if !holds(&self.nodes[node]) {
            return None;
        }
        while node < self.leaves() {
            let preferred = 2 * node + usize::from(last);
            node = preferred ^ usize::from(!holds(&self.nodes[preferred]));
        }
        Some(node - self.leaves())
    }

    fn leaves(&self) -> usize {
        self.nodes.len() / 2
    }
}
