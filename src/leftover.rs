//! Spending what the least `x` leaves, as if one unit at a time.
//!
//! Each round at least halves what is left. An item is *dear* if it costs more than half of it,
//! so a round buys at most one dear unit. Until then the *cheap* items rise together, and the
//! search finds how far without taking their steps one by one.

use std::cmp::Reverse;

use crate::Error;
use crate::budget::Allowance;
use crate::buffer::Buffer;
use crate::items::{Form, Items, NO_UPPER};
use crate::number::{Cost, Number, Rank, cost_of, units_within};
use crate::problem::Problem;
use crate::search::{Survey, best_level, scan};

/// Raises `x` until `left` buys nothing more.
pub fn spend<T: Number>(problem: &Problem<T>, left: T::Cost, x: &mut [i64]) -> Result<(), Error> {
    let (items, a) = (&problem.items, problem.a);
    let upper = |i| items.upper(i).unwrap_or(NO_UPPER);
    let may_buy = |&i: &usize| a[i].rank() > 0 && x[i] < upper(i) && T::Cost::of(a[i], 1) <= left;

    // Dearest first: that breaks ties, and the items still affordable are always a suffix.
    let mut order: Buffer<usize> = Buffer::zeroed((0..a.len()).filter(may_buy).count())?;
    for (place, i) in order.iter_mut().zip((0..a.len()).filter(may_buy)) {
        *place = i;
    }
    order.sort_unstable_by_key(|&i| (Reverse(a[i].rank()), i));

    let c: Buffer<T> = Buffer::collect(order.iter().map(|&i| items.c[i]))?;
    let a: Buffer<T> = Buffer::collect(order.iter().map(|&i| a[i]))?;
    let upper: Buffer<i64> = Buffer::collect(order.iter().map(|&i| upper(i)))?;
    let mut counts: Buffer<i64> = Buffer::collect(order.iter().map(|&i| x[i]))?;
    let mut queue: Buffer<usize> = Buffer::zeroed(order.len())?;
    let mut shop = Shop {
        problem,
        c: &c,
        a: &a,
        upper: upper.iter().any(|&bound| bound != NO_UPPER).then_some(&upper),
        x: &mut counts,
        left,
    };
    while shop.round(&mut queue)? {}

    for (&i, &count) in order.iter().zip(counts.iter()) {
        x[i] = count;
    }
    Ok(())
}

/// The items that may get more, dearest first.
struct Shop<'a, T: Number> {
    problem: &'a Problem<'a, T>,
    c: &'a [T],
    a: &'a [T],
    upper: Option<&'a [i64]>,
    x: &'a mut [i64],
    left: T::Cost,
}

impl<T: Number> Shop<'_, T> {
    /// Returns whether another round may buy more.
    fn round(&mut self, queue: &mut [usize]) -> Result<bool, Error> {
        let [first_dear, first_cheap] = [1, 2]
            .map(|units| self.a.partition_point(|&price| T::Cost::of(price, units) > self.left));
        let dear = &mut queue[first_dear..first_cheap];
        for (place, i) in dear.iter_mut().zip(first_dear..) {
            *place = i;
        }
        dear.sort_unstable_by_key(|&i| (self.value(i), i));

        for &i in dear.iter() {
            if !self.can_buy(i) {
                continue;
            }
            if self.raise_cheap(first_cheap, self.value(i))? < self.value(i) {
                return Ok(true);
            }
            if self.can_buy(i) {
                self.buy(i, 1)?;
                return Ok(true);
            }
        }
        if self.raise_cheap(first_cheap, T::HIGHEST)? < T::HIGHEST {
            return Ok(true);
        }
        // What is still affordable has an infinite value, and so ties for ever.
        for i in first_dear..self.a.len() {
            self.buy(i, units_within(&self.left, self.a[i]).min(self.room(i)))?;
        }
        Ok(false)
    }

    /// Buys the units of the items from `first` on whose values are below `ceiling`, in order,
    /// until the level where one does not fit. Returns that level, or else `ceiling`.
    fn raise_cheap(&mut self, first: usize, ceiling: Rank) -> Result<Rank, Error> {
        let (a, held) = (&self.a[first..], &self.x[first..]);
        if a.is_empty() {
            return Ok(ceiling);
        }
        let items = Items {
            c: &self.c[first..],
            lower: Some(held),
            upper: self.upper.map(|upper| &upper[first..]),
            form: Form::Filling,
        };
        let cheap = Problem {
            items,
            a,
            survey: Survey::of(&items, a, self.problem.engine),
            tolerance: 0,
            engine: self.problem.engine,
        };
        let mut purse = Purse::<T>(cost_of(a, held));
        purse.0.merge(&self.left);
        let level = if purse.admits(&scan(&cheap, ceiling, None).cost) {
            ceiling
        } else {
            best_level(&cheap, &purse, ceiling - 1)
        };

        for i in first..self.a.len() {
            let wanted = self.c[i].units(level).saturating_sub(self.x[i] as u64);
            self.buy(i, wanted.min(self.room(i)))?;
        }
        if level < ceiling {
            for i in first..self.a.len() {
                if self.value(i) == level && self.can_buy(i) {
                    self.buy(i, 1)?;
                }
            }
        }
        Ok(level)
    }

    fn value(&self, i: usize) -> Rank {
        self.c[i].value(self.x[i] as u64)
    }

    fn room(&self, i: usize) -> u64 {
        match self.upper.map(|upper| upper[i]) {
            None | Some(NO_UPPER) => u64::MAX,
            Some(upper) => (upper - self.x[i]) as u64,
        }
    }

    fn can_buy(&self, i: usize) -> bool {
        self.room(i) > 0 && T::Cost::of(self.a[i], 1) <= self.left
    }

    fn buy(&mut self, i: usize, units: u64) -> Result<(), Error> {
        if units > T::MAX_COUNT - self.x[i] as u64 {
            return Err(Error::Overflow);
        }
        self.x[i] += units as i64;
        self.left.remove(self.a[i], units);
        Ok(())
    }
}

/// An exact amount to spend, which need not be a value of `T`.
struct Purse<T: Number>(T::Cost);

impl<T: Number> Allowance<T> for Purse<T> {
    fn admits(&self, cost: &T::Cost) -> bool {
        *cost <= self.0
    }

    fn estimate(&self) -> f64 {
        self.0.approximate()
    }
}
