//! The items that may still get a unit, and the order of their turns.

use std::cmp::Reverse;

use crate::number::Ordinal;

/// An item that may get a unit. The least is served first. A value of `UNLIMITED` closes it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Open {
    pub value: Ordinal,
    /// The ordinal of its price in the first budget.
    price: Reverse<u64>,
    pub item: usize,
}

impl Open {
    #[inline]
    pub fn new(item: usize, value: Ordinal, first_price: u64) -> Self {
        Self { value, price: Reverse(first_price), item }
    }

    /// During a purchase in bulk, the value's field holds the units to buy.
    #[inline]
    pub fn want(&mut self, units: u64) {
        self.value = units.into();
    }

    #[inline]
    pub fn wanted(&self) -> u64 {
        self.value as u64
    }

    /// Its place among items of one value.
    #[inline]
    pub fn turn(&self) -> u128 {
        u128::from(!self.price.0) << u64::BITS | self.item as u128
    }
}

/// Returns how many pass the test. Those keep their order.
#[inline]
pub fn move_to_front(open: &mut [Open], test: impl Fn(&Open) -> bool) -> usize {
    let mut passed = 0;
    for place in 0..open.len() {
        let passes = test(&open[place]);
        open.swap(passed, place);
        passed += usize::from(passes);
    }
    passed
}
