//! The tables. A choice's *merit* is the ordinal of its value, mirrored where less is better.

use std::ops::Range;

use crate::host::Engine;
use crate::host::vectors::on_vectors;
use crate::number::{Cost, Number, Rough, prefetch};

/// The ordinal of a price that no choice has.
pub const NONE: u64 = u64::MAX;

pub struct Tables<'a, T> {
    first: &'a [i64],
    pub value: &'a [T],
    pub price: &'a [T],
    /// An exclusive or with this turns a value's ordinal into its merit.
    pub mirror: u64,
    pub engine: Engine<'a>,
    /// Whether all the numbers are valid, and neither merits nor prices fall along any table. Such a
    /// table can be searched by halves.
    pub is_ordered: bool,
    /// The highest merit that every item can reach.
    pub ceiling: u64,
    /// Of ordered tables: the sum of their first prices, and the ordinal of their highest.
    pub first_prices: Rough,
    pub dearest: u64,
}

impl<'a, T: Number> Tables<'a, T> {
    /// `first` is valid, and the numbers need not be.
    pub fn new(
        first: &'a [i64],
        value: &'a [T],
        price: &'a [T],
        minimise: bool,
        engine: Engine<'a>,
    ) -> Self {
        let mirror = if minimise { i64::MAX as u64 } else { 0 };
        let pairs = value.len() - 1;
        let (earlier, later) = (&value[..pairs], &value[1..]);
        let (worse, better) = if minimise { (later, earlier) } else { (earlier, later) };
        let (cheaper, dearer) = (&price[..pairs], &price[1..][..pairs]);
        let falls_after =
            |k: usize| usize::from(!((worse[k] <= better[k]) & (cheaper[k] <= dearer[k])));
        let mut falls: usize =
            on_vectors!(engine.vectors, _simd => (0..pairs).map(falls_after).sum());
        // Ordered tables fall only where a new one starts, and are valid if their ends are.
        let (mut are_valid, mut ceiling, mut first_prices, mut dearest) = (true, u64::MAX, 0.0, 0);
        for span in first.windows(2) {
            let (start, last) = (span[0] as usize, span[1] as usize - 1);
            prefetch(value, start);
            prefetch(price, start);
            falls -= if last < pairs { falls_after(last) } else { 0 };
            are_valid &= value[start].is_amount()
                & value[last].is_amount()
                & price[start].is_amount()
                & price[last].is_amount();
            ceiling = ceiling.min(value[last].ordinal() as u64 ^ mirror);
            first_prices += price[start].approximate();
            dearest = dearest.max(price[last].ordinal() as u64);
        }
        let (is_ordered, first_prices) = (are_valid && falls == 0, Rough::new(first_prices));
        let mut tables = Self {
            first,
            value,
            price,
            mirror,
            engine,
            is_ordered,
            ceiling,
            first_prices,
            dearest,
        };
        if !tables.is_ordered {
            let best_of = |i: usize| tables.of(i).fold(0, |best, (merit, _)| best.max(merit));
            tables.ceiling = (0..tables.items()).map(best_of).min().unwrap_or(u64::MAX);
        }
        tables
    }

    pub fn items(&self) -> usize {
        self.first.len() - 1
    }

    pub fn choices(&self) -> usize {
        self.value.len()
    }

    #[inline]
    pub fn merit(&self, choice: usize) -> u64 {
        self.value[choice].ordinal() as u64 ^ self.mirror
    }

    /// The merit and the ordinal of the price of each choice of item `i`.
    #[inline]
    pub fn of(&self, i: usize) -> impl Iterator<Item = (u64, u64)> + Clone {
        let pairs = self.value[self.span(i)].iter().zip(&self.price[self.span(i)]);
        pairs.map(|(value, price)| (value.ordinal() as u64 ^ self.mirror, price.ordinal() as u64))
    }

    /// The least cost of `level`, if every item can reach it.
    pub fn cost_at(&self, level: u64) -> Option<T::Cost> {
        (level <= self.ceiling).then(|| {
            let mut cost = T::Cost::default();
            (0..self.items()).for_each(|i| add::<T>(&mut cost, self.least_price(i, level)));
            cost
        })
    }

    /// The ordinal of what item `i` pays for a `level` that it can reach.
    #[inline(always)]
    pub fn least_price(&self, i: usize, level: u64) -> u64 {
        self.price_and_rank(i, level).0
    }

    /// As [`Self::least_price`], with the number of its choices that are below the `level`.
    #[inline(always)]
    pub fn price_and_rank(&self, i: usize, level: u64) -> (u64, usize) {
        if self.is_ordered {
            let choice = self.first_reaching(self.span(i), level);
            (self.price(choice), choice - self.span(i).start)
        } else {
            let mut rank = 0;
            (
                cheapest(
                    self.of(i).inspect(|&(merit, _)| rank += usize::from(merit < level)),
                    level,
                ),
                rank,
            )
        }
    }

    /// The choice of item `i` for a `level` that it can reach: the cheapest, then the best, then the first.
    #[inline(never)]
    pub fn pick(&self, i: usize, level: u64) -> usize {
        let key = |(merit, price): (u64, u64)| {
            u128::from(price | u64::from(merit < level).wrapping_neg()) << 64 | u128::from(!merit)
        };
        self.of(i)
            .map(key)
            .zip(self.span(i))
            .min_by_key(|&(key, _)| key)
            .expect("a table has a choice")
            .1
    }

    /// In an ordered table.
    #[inline(always)]
    pub fn first_reaching(&self, span: Range<usize>, level: u64) -> usize {
        self.prefetch(span.start);
        span.start
            + self.value[span]
                .partition_point(|value| (value.ordinal() as u64 ^ self.mirror) < level)
    }

    /// The processor cannot foresee what a search by halves will read.
    #[inline(always)]
    fn prefetch(&self, choice: usize) {
        prefetch(self.value, choice);
        prefetch(self.price, choice);
    }

    /// The choices of item `i` that may have merits within `levels`, and what it pays for `levels.end`.
    #[inline(always)]
    pub fn among(&self, i: usize, levels: &Range<u64>) -> (Range<usize>, u64) {
        let span = self.span(i);
        if !self.is_ordered {
            return (span, cheapest(self.of(i), levels.end));
        }
        let end = self.first_reaching(span.clone(), levels.end);
        let within = (span.start..end).rev().take_while(|&k| self.merit(k) >= levels.start);
        (end - within.count()..end, self.price(end))
    }

    /// The merit of the value as a double, so that clearing its last bits changes an integer little too.
    #[inline]
    pub fn rough_merit(&self, choice: usize) -> u64 {
        self.value[choice].approximate().abs().to_bits() ^ self.mirror
    }

    #[inline]
    pub fn rough_price(&self, choice: usize) -> f64 {
        self.price[choice].approximate()
    }

    #[inline]
    pub fn price(&self, choice: usize) -> u64 {
        self.price[choice].ordinal() as u64
    }

    #[inline]
    pub fn spans(&self) -> impl Iterator<Item = Range<usize>> {
        self.first.windows(2).map(|pair| pair[0] as usize..pair[1] as usize)
    }

    #[inline]
    pub fn span(&self, i: usize) -> Range<usize> {
        self.first[i] as usize..self.first[i + 1] as usize
    }
}

/// The ordinal of the least price among the `choices` that reach `level`.
#[inline]
pub fn cheapest(choices: impl Iterator<Item = (u64, u64)>, level: u64) -> u64 {
    choices.fold(NONE, |least, (merit, price)| {
        least.min(price | u64::from(merit < level).wrapping_neg())
    })
}

#[inline]
pub fn add<T: Number>(cost: &mut T::Cost, price: u64) {
    cost.add(T::from_ordinal(price.into()).expect("every item reaches the ceiling"), 1);
}
