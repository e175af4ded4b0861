//! Checked tables. A choice's *merit* is the ordinal of its value, mirrored where less is better.

use std::ops::Range;

use arrayvec::ArrayVec;

use crate::number::{Cost, Number};

/// Tuned: up to here, upgrading one item at a time is faster than the search.
const FEW_ITEMS: usize = 64;
const FEW_CHOICES: usize = 512;

/// The ordinal of a price that no choice has.
pub const NONE: u64 = u64::MAX;

pub struct Tables<'a, T> {
    first: &'a [i64],
    value: &'a [T],
    price: &'a [T],
    mirror: u64,
    /// Whether merits and prices both rise along every table, so that it can be searched by halves.
    is_ordered: bool,
    /// The highest merit that every item can reach.
    pub ceiling: u64,
}

impl<'a, T: Number> Tables<'a, T> {
    pub fn new(first: &'a [i64], value: &'a [T], price: &'a [T], minimise: bool) -> Self {
        let mirror = if minimise { i64::MAX as u64 } else { 0 };
        let mut tables = Self { first, value, price, mirror, is_ordered: false, ceiling: u64::MAX };
        // Ordered tables fall back only where a new one starts.
        let rises = |value: [T; 2], price: [T; 2]| {
            (if minimise { value[1] < value[0] } else { value[1] > value[0] })
                & (price[1] > price[0])
        };
        let pairs = value.iter().zip(&value[1..]).zip(price.iter().zip(&price[1..]));
        let falls = pairs.filter(|&((&v0, &v1), (&p0, &p1))| !rises([v0, v1], [p0, p1])).count();
        let starts = first[1..first.len() - 1].iter().map(|&k| k as usize);
        tables.is_ordered = falls
            == starts
                .filter(|&k| !rises([value[k - 1], value[k]], [price[k - 1], price[k]]))
                .count();
        let best_of = |i: usize| match tables.is_ordered {
            true => tables.merit(tables.span(i).end - 1),
            false => tables.of(i).fold(0, |best, (merit, _)| best.max(merit)),
        };
        tables.ceiling = (0..tables.items()).map(best_of).min().unwrap_or(u64::MAX);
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
            (0..self.items()).for_each(|i| cost.add(self.price[self.pick(i, level)], 1));
            cost
        })
    }

    /// The choice of item `i` for a `level` that it can reach.
    #[inline(always)]
    pub fn pick(&self, i: usize, level: u64) -> usize {
        let span = self.span(i);
        if self.is_ordered {
            return span.start
                + self.value[span]
                    .partition_point(|value| (value.ordinal() as u64 ^ self.mirror) < level);
        }
        let key = |(merit, price): (u64, u64)| {
            u128::from(price | u64::from(merit < level).wrapping_neg()) << 64 | u128::from(!merit)
        };
        self.of(i).map(key).zip(span).min_by_key(|&(key, _)| key).expect("a table has a choice").1
    }

    /// Probably the best merit that `amount` affords, for few and ordered tables. It upgrades the weakest
    /// item again and again, in rounded arithmetic.
    pub fn guess_level(&self, mut amount: f64) -> Option<u64> {
        if !self.is_ordered || self.items() > FEW_ITEMS || self.choices() > FEW_CHOICES {
            return None;
        }
        let (mut held, mut merits) =
            (ArrayVec::<usize, FEW_ITEMS>::new(), ArrayVec::<u64, FEW_ITEMS>::new());
        for &start in &self.first[..self.items()] {
            held.push(start as usize);
            merits.push(self.merit(start as usize));
            amount -= self.price[start as usize].approximate();
        }
        loop {
            let (i, merit) = merits.iter().copied().enumerate().min_by_key(|&(_, merit)| merit)?;
            if merit >= self.ceiling {
                return Some(merit);
            }
            amount -= self.price[held[i] + 1].approximate() - self.price[held[i]].approximate();
            if amount < 0.0 {
                return Some(merit);
            }
            held[i] += 1;
            merits[i] = self.merit(held[i]);
        }
    }

    /// The choices of item `i` that may have merits within `levels`.
    #[inline]
    pub fn among(&self, i: usize, levels: &Range<u64>) -> Range<usize> {
        if self.is_ordered {
            self.pick(i, levels.start)..self.pick(i, levels.end)
        } else {
            self.span(i)
        }
    }

    #[inline]
    pub fn price(&self, choice: usize) -> u64 {
        self.price[choice].ordinal() as u64
    }

    #[inline]
    fn span(&self, i: usize) -> Range<usize> {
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
