//! Turns a few items into many, by following each with copies of itself.

use super::dice::Dice;
use super::table::SIZES;
use crate::engine_tests::forms::draw::Terms;

/// Problems are padded past a size of `n` items with odds of this in `n`, so each size takes the same time.
const PADDING: usize = 16;
/// Likewise for crowds, which the reference must judge item by item.
pub const CROWDING: usize = 1;
const LARGEST_CROWD: usize = 4096;

/// For each place, the item that it has or copies.
pub struct Layout(Vec<usize>);

impl Layout {
    /// The sizes at which `n` items are to be padded: each on a limit, or just past it.
    pub fn paddings(dice: &mut Dice, n: usize) -> Vec<Self> {
        Self::some(dice, n, PADDING, usize::MAX)
    }

    /// Mostly the `n` items as they are.
    pub fn crowd(dice: &mut Dice, n: usize, odds: usize) -> Self {
        let crowds = if dice.one_in(2) { Self::some(dice, n, odds, LARGEST_CROWD) } else { vec![] };
        crowds.into_iter().last().unwrap_or(Self((0..n).collect()))
    }

    fn some(dice: &mut Dice, n: usize, odds: usize, largest: usize) -> Vec<Self> {
        let mut layouts = Vec::new();
        for size in SIZES.into_iter().filter(|size| (n..=largest).contains(size)) {
            if dice.one_in(size.div_ceil(odds)) {
                let len = size + dice.pick(&[0, 1, 1, 1, 6]);
                // The copies follow one item, or all.
                let (one, mut origins) = (dice.below(2 * n), Vec::from_iter(0..n));
                origins.extend((0..len - n).map(|k| if one < n { one } else { k * n / (len - n) }));
                origins.sort();
                layouts.push(Self(origins));
            }
        }
        layouts
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The place of an original item.
    pub fn place(&self, item: usize) -> usize {
        self.0.partition_point(|&origin| origin < item)
    }

    pub fn copied<E: Clone>(&self, values: &[E]) -> Vec<E> {
        self.0.iter().map(|&origin| values[origin].clone()).collect()
    }

    /// The originals keep their `values`, and the copies get `idle`.
    pub fn padded<E: Copy>(&self, values: &[E], idle: E) -> Vec<E> {
        let mut padded = vec![idle; self.len()];
        values.iter().enumerate().for_each(|(item, &value)| padded[self.place(item)] = value);
        padded
    }

    pub fn copied_terms(&self, terms: &Terms) -> Terms {
        Terms { lower: self.copied(&terms.lower), upper: self.copied(&terms.upper), ..*terms }
    }

    /// The copies have no lower bound, and an upper bound of 0 if they `are_shut`.
    pub fn padded_terms(&self, terms: &Terms, are_shut: bool) -> Terms {
        let upper = self.padded(&terms.upper, if are_shut { 0 } else { i64::MAX });
        Terms { lower: self.padded(&terms.lower, 0), upper, ..*terms }
    }
}
