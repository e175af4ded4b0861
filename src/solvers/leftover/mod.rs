//! Spending what the least `x` leaves, as if one unit at a time.
//!
//! Mostly a few rounds do: each serves the items that tie for the lowest value. When those have
//! taken long enough, a leap buys all the units up to the next one that changes the picture. An
//! item is *dear* if two of its units do not fit, so buying one halves what is left, and so does
//! going on until a *cheap* one does not fit.

mod dear;

use std::iter::repeat_n;

use super::answer::{Row, answer_for};
use crate::data::{Error, Solution};
use crate::host::memory::Buffer;
use crate::number::{Arithmetic, Cost, Number, Rank, UNLIMITED, cost_of, units_within};
use crate::passes::Problem;
use crate::search::{Purse, best_level};
use crate::stairs::{Items, NO_UPPER, Stairs};

/// Goes on from the point that `least` writes until nothing more fits, and reports on each budget.
#[inline(never)]
pub fn spend<K: Stairs, T: Number>(
    rows: &[Row<K, T>],
    x: &mut [i64],
    least: impl FnOnce(&mut [i64]) -> Result<(), Error>,
    report: &mut dyn FnMut(usize, Solution<T>),
) -> Result<(), Error> {
    let (mut point, mut left) = (Buffer::<i64>::new(), Buffer::<T::Cost, 4>::new());
    let point = point.refill(repeat_n(0, x.len()))?;
    least(point)?;
    let left = left.refill(rows.iter().map(|row| row.budget.left_after(prices(row), point)))?;
    Shop { rows, items: Items { drops_out: true, ..rows[0].problem.items }, x: point, left }
        .empty()?;

    // Each budget's solution has the same objective and counts, so only the first can be refused.
    for (k, Row { problem, budget, .. }) in rows.iter().enumerate() {
        report(k, answer_for(problem, budget, point)?);
    }
    x.copy_from_slice(point);
    Ok(())
}

fn prices<'a, K, T>(row: &Row<'a, K, T>) -> &'a [T] {
    row.problem.prices.expect("a budget has prices")
}

/// By `key`, then by index. One copy of the sort serves every kind of item.
fn sort(items: &mut [usize], key: &dyn Fn(usize) -> Rank) {
    items.sort_unstable_by_key(|&i| (key(i), i));
}

struct Shop<'a, K, T: Number> {
    rows: &'a [Row<'a, K, T>],
    items: Items<'a, K>,
    x: &'a mut [i64],
    /// Of each budget.
    left: &'a mut [T::Cost],
}

impl<K: Stairs, T: Number> Shop<'_, K, T> {
    #[inline(never)]
    fn empty(&mut self) -> Result<(), Error> {
        let is_priced =
            |i: usize| self.rows.iter().any(|row| row.is_finite && prices(row)[i].rank() > 0);
        let mut open = Buffer::<usize>::new();
        open.refill((0..self.x.len()).filter(|&i| is_priced(i)))?;
        let mut work = 0;
        loop {
            let mut purse = Buffer::<u64, 4>::new();
            let purse = purse.refill(self.left.iter().map(|left| left.rounded().downward))?;
            let fits = |i: usize| {
                self.rows
                    .iter()
                    .zip(&*purse)
                    .all(|(row, &left)| prices(row)[i].rank() <= left.into())
            };
            open.retain(|&i| fits(i) && self.value(i) < UNLIMITED);
            if open.is_empty() {
                return Ok(());
            }
            work += open.len() + 4;
            if work > 4 * self.x.len() + 32 {
                self.leap(&mut open)?;
                work = 0;
            }
            self.serve_lowest(&mut open)?;
        }
    }

    /// Each item of the lowest value gets the units that lift it above that, while they fit.
    fn serve_lowest(&mut self, open: &mut [usize]) -> Result<(), Error> {
        let (mut level, mut tied) = (Rank::MAX, 0);
        for place in 0..open.len() {
            let value = self.value(open[place]);
            if value <= level {
                tied = if value < level { 0 } else { tied };
                open.swap(tied, place);
                (level, tied) = (value, tied + 1);
            }
        }
        let first_prices = prices(&self.rows[0]);
        sort(&mut open[..tied], &|i| Rank::MAX - first_prices[i].rank());
        for &i in &open[..tied] {
            // Infinite values tie for ever.
            let wanted = match level < K::Level::HIGHEST {
                true => self.items.units(i, level + 1),
                false => self.items.upper(i).map_or(u64::MAX, |upper| upper as u64),
            };
            let mut units = wanted.saturating_sub(self.x[i] as u64);
            for (row, left) in self.rows.iter().zip(&*self.left) {
                if T::Cost::of(prices(row)[i], units) > *left {
                    units = if units == 1 { 0 } else { units_within(left, prices(row)[i]) };
                }
            }
            self.buy(i, units)?;
        }
        Ok(())
    }

    /// Buys the cheap units below the first level where one does not fit, or a dear one does.
    /// The dear items below that level did not fit in their turn, and so close.
    #[inline(never)]
    fn leap(&mut self, open: &mut Buffer<usize>) -> Result<(), Error> {
        let is_cheap = |i: usize| {
            self.rows
                .iter()
                .zip(&*self.left)
                .all(|(row, left)| T::Cost::of(prices(row)[i], 2) <= *left)
        };
        let mut first_dear = 0;
        for place in 0..open.len() {
            if is_cheap(open[place]) {
                open.swap(first_dear, place);
                first_dear += 1;
            }
        }
        let (cheap, dear) = open.split_at_mut(first_dear);
        sort(dear, &|i| self.value(i));

        let mut caps = Buffer::<i64>::new();
        let caps = caps.refill(self.x.iter().copied())?;
        for &i in &*cheap {
            caps[i] = self.items.upper(i).unwrap_or(NO_UPPER);
        }
        let items = Items { lower: Some(self.x), upper: Some(caps), ..self.items };
        let (mut level, mut first_fit) = (K::Level::HIGHEST, 0);
        for (row, left) in self.rows.iter().zip(&*self.left) {
            let problem = Problem::new(items, row.problem.prices, 0, row.problem.engine);
            let mut purse = Purse::<T>(cost_of(prices(row), self.x));
            purse.0.merge(left);
            level = best_level(&problem, &purse, level);
            let waiting = dear.iter().map(|&i| (self.value(i), prices(row)[i]));
            let funds = (*left, &purse.0);
            first_fit = dear::first_fit(&problem, cheap, funds, waiting, level)?.max(first_fit);
        }

        let level = level.min(first_fit);
        for &i in &*cheap {
            self.buy(i, self.items.units(i, level).saturating_sub(self.x[i] as u64))?;
        }
        open.retain(|&i| self.value(i) >= level);
        Ok(())
    }

    #[inline]
    fn value(&self, i: usize) -> Rank {
        self.items.value(i, self.x[i] as u64)
    }

    fn buy(&mut self, i: usize, units: u64) -> Result<(), Error> {
        if units > T::MAX_COUNT - self.x[i] as u64 {
            return Err(Error::Overflow);
        }
        self.x[i] += units as i64;
        for (row, left) in self.rows.iter().zip(&mut *self.left) {
            left.remove(prices(row)[i], units);
        }
        Ok(())
    }
}
