//! Checked tables. A choice's *merit* is the rank of its value, mirrored where less is better.

use std::ops::Range;

use crate::number::{Cost, Number};

/// The rank of a price that no choice has.
pub const NONE: u64 = u64::MAX;

pub struct Tables<'a, T> {
    first: &'a [i64],
    value: &'a [T],
    price: &'a [T],
    mirror: u64,
}

impl<'a, T: Number> Tables<'a, T> {
    pub fn new(first: &'a [i64], value: &'a [T], price: &'a [T], minimise: bool) -> Self {
        Self { first, value, price, mirror: if minimise { i64::MAX as u64 } else { 0 } }
    }

    pub fn items(&self) -> usize {
        self.first.len() - 1
    }

    pub fn choices(&self) -> usize {
        self.value.len()
    }

    #[inline]
    pub fn merit(&self, choice: usize) -> u64 {
        self.value[choice].rank() as u64 ^ self.mirror
    }

    /// The merit and the rank of the price of each choice of item `i`.
    #[inline]
    pub fn of(&self, i: usize) -> impl Iterator<Item = (u64, u64)> + Clone {
        let pairs = self.value[self.span(i)].iter().zip(&self.price[self.span(i)]);
        pairs.map(|(value, price)| (value.rank() as u64 ^ self.mirror, price.rank() as u64))
    }

    /// The least cost of `level`, if every item can reach it.
    pub fn cost_at(&self, level: u64) -> Option<T::Cost> {
        (0..self.items())
            .try_fold(T::Cost::default(), |cost, i| plus::<T>(cost, cheapest(self.of(i), level)))
    }

    /// The choice of item `i` for a `level` that it can reach.
    pub fn pick(&self, i: usize, level: u64) -> usize {
        let least = cheapest(self.of(i), level);
        let cheap = self.of(i).zip(self.span(i)).filter(|&((_, price), _)| price == least);
        cheap.min_by_key(|&((merit, _), _)| !merit).expect("it can reach the level").1
    }

    #[inline]
    fn span(&self, i: usize) -> Range<usize> {
        self.first[i] as usize..self.first[i + 1] as usize
    }
}

/// The rank of the least price among the `choices` that reach `level`.
#[inline]
pub fn cheapest(choices: impl Iterator<Item = (u64, u64)>, level: u64) -> u64 {
    choices.fold(NONE, |least, (merit, price)| {
        least.min(price | u64::from(merit < level).wrapping_neg())
    })
}

#[inline]
pub fn plus<T: Number>(mut cost: T::Cost, price: u64) -> Option<T::Cost> {
    cost.add(T::from_rank(price.into())?, 1);
    Some(cost)
}
