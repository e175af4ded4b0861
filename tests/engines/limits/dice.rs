//! Draws numbers on the limits, a few places beside them, and of scales far apart.

use std::ops::{Deref, DerefMut};

use num_bigint::BigInt;

use super::table::{COUNTS, DOUBLES, INTEGERS, MARGINS, PLACES, RATIOS};
use crate::engine_tests::forms::draw::{Draw, Plain};

/// What the generator needs of a number type. None of it has to be exact: it only aims.
pub trait Aim: Plain {
    const LIMITS: &[f64];
    /// The nearest positive value.
    fn near(size: f64) -> Self;
    fn size(self) -> f64;
    /// The rate at which `count` units on top of `base` come to about `self`, if there is one.
    fn rate(self, base: Self, count: f64) -> Option<Self>;

    fn moved(self, places: i64) -> Self {
        Self::at(self.place().saturating_add_signed(places).clamp(1, Self::END - 1))
    }
}

impl Aim for i64 {
    const LIMITS: &[f64] = &INTEGERS;

    fn near(size: f64) -> Self {
        (size as i64).max(1)
    }

    fn size(self) -> f64 {
        self as f64
    }

    fn rate(self, base: Self, count: f64) -> Option<Self> {
        let rate = (i128::from(self) - i128::from(base)) / (count as i128).max(1);
        (rate > 0).then(|| rate.try_into().unwrap_or(i64::MAX))
    }
}

impl Aim for f64 {
    const LIMITS: &[f64] = &DOUBLES;

    fn near(size: f64) -> Self {
        size.clamp(5e-324, f64::MAX)
    }

    fn size(self) -> f64 {
        self
    }

    fn rate(self, base: Self, count: f64) -> Option<Self> {
        (self > base).then(|| Self::near((self - base) / count))
    }
}

/// The kind of limit that a problem tries.
#[derive(Clone, Copy, PartialEq)]
pub enum Focus {
    /// The level lies on a limit.
    Level,
    /// The first item meets the level at a clamp, and has a bound beyond that. The others are capped there.
    Clamp,
    /// One item has more units at the level than 64 bits count, hidden in the last place of its base.
    Countless,
    /// The level follows from the first item, whose rate or count may lie on a limit.
    Item,
}

/// Each problem has habits of its own, so that rare choices come together more often than by chance.
pub struct Dice<'a> {
    draw: Draw<'a>,
    pub focus: Focus,
    /// How far from each other, in places, its near ties lie.
    spread: i64,
    /// Its usual ratio between scales.
    ratio: f64,
    /// Its usual count is up to this many bits long.
    count_bits: usize,
}

impl<'a> Deref for Dice<'a> {
    type Target = Draw<'a>;

    fn deref(&self) -> &Draw<'a> {
        &self.draw
    }
}

impl DerefMut for Dice<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.draw
    }
}

impl<'a> Dice<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let draw = Draw::new(bytes);
        let mut dice = Self { draw, focus: Focus::Item, spread: 0, ratio: 1.0, count_bits: 0 };
        dice.focus = dice.pick(&[Focus::Level, Focus::Clamp, Focus::Countless, Focus::Item]);
        dice.spread = match dice.focus {
            Focus::Countless => dice.pick(&[4, 4, 6]),
            _ => dice.pick(&[0, 1, 1, 4, 9]),
        };
        (dice.ratio, dice.count_bits) =
            (dice.pick(&RATIOS), dice.pick(&[0, 0, 2, 3, 3, 10, 30, 43]));
        dice
    }

    /// One time in `odds`, or mostly with this `focus`.
    pub fn one_in_unless(&mut self, odds: usize, focus: Focus) -> bool {
        if self.focus == focus { !self.one_in(8) } else { self.one_in(odds) }
    }

    /// Whether to add a feature that the focus does not need: one time in `odds`, or less often.
    pub fn adds(&mut self, odds: usize) -> bool {
        let is_narrow = matches!(self.focus, Focus::Clamp | Focus::Countless);
        self.one_in(if is_narrow { 2 * odds } else { odds })
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        (self.bits(4) as usize).is_multiple_of(odds)
    }

    pub fn pick<E: Copy>(&mut self, among: &[E]) -> E {
        among[self.below(among.len())]
    }

    /// Within the spread, or now and then just where ties end.
    pub fn places(&mut self) -> i64 {
        let within = self.bits(1) as i64 % (self.spread + 1);
        let places = if self.one_in(16) { self.pick(&PLACES) } else { within };
        places * self.pick(&[1, -1])
    }

    pub fn ratio(&mut self) -> f64 {
        if self.one_in(4) { self.pick(&RATIOS) } else { self.ratio }
    }

    /// A few places from `value`. An integer may also move among those that are the same double.
    pub fn beside<T: Aim>(&mut self, value: T) -> T {
        let ulp = if T::ULPS == 0 && self.one_in(2) { (value.place() >> 52) as i64 } else { 0 };
        value.moved(self.places() + self.bits(2) as i64 % (2 * ulp + 1) - ulp)
    }

    pub fn margin(&mut self) -> f64 {
        if self.one_in(2) { 1.0 } else { self.pick(&MARGINS) }
    }

    /// On a limit, or on it but for a margin.
    pub fn limit<T: Aim>(&mut self) -> T {
        let limit = T::near(self.pick(T::LIMITS) * self.margin());
        self.beside(limit)
    }

    pub fn ordinary<T: Aim>(&mut self) -> T {
        match self.below(3) {
            0 => T::of_kits(1),
            1 => T::from_tenths(1 + self.bits(1) % 40),
            _ => T::from_tenths(1 + self.bits(2) % 4000),
        }
    }

    /// Ordinary, on a limit, a limiting ratio from `other`, or of any scale.
    pub fn amount<T: Aim>(&mut self, other: T) -> T {
        match self.below(8) {
            0..=3 => self.ordinary(),
            4 => self.limit(),
            5 => T::near(other.size() / self.ratio()).moved(self.places()),
            6 => T::near(other.size() * self.ratio()).moved(self.places()),
            _ if T::ULPS == 0 => T::at(self.bits(8) >> (1 + self.below(63))).moved(0),
            _ => T::at(self.bits(8) >> 1).moved(0),
        }
    }

    /// Prices, needs or work: all ordinary, all alike, or of mixed scales with a few that are 0.
    pub fn amounts<T: Aim>(&mut self, n: usize) -> Vec<T> {
        let (style, first) = (self.below(4), self.amount(T::of_kits(1)));
        let mut one = || match style {
            0 => self.ordinary(),
            1 => first,
            _ if self.one_in(8) => self.zero(),
            _ => self.amount(first),
        };
        (0..n).map(|_| one()).collect()
    }

    /// As `amounts`, or else such that these `counts` of each item weigh about the same.
    pub fn prices<T: Aim>(&mut self, counts: &[f64]) -> Vec<T> {
        if !self.one_in_unless(2, Focus::Countless) {
            return self.amounts(counts.len());
        }
        let scale =
            if T::ULPS > 0 { 1.0 } else { counts.iter().fold(1.0, |most, count| count.max(most)) };
        counts
            .iter()
            .map(|count| T::near(self.ordinary::<T>().size() * scale / count.max(1.0)))
            .collect()
    }

    /// Of either sign.
    pub fn zero<T: Aim>(&mut self) -> T {
        self.pick(&[T::default(), T::default().negated()])
    }

    /// Mostly of the usual size, and otherwise a few, or on a limit.
    pub fn count(&mut self) -> f64 {
        match self.below(12) {
            0 => (self.pick(&COUNTS) / self.margin()).round() + self.places() as f64,
            1 | 2 => 1.0 + self.below(5) as f64,
            _ => 1.0 + (self.bits(6) % (1 << self.count_bits)) as f64,
        }
    }

    /// Within a few places of `cost`, or now and then far from it.
    pub fn budget<T: Aim>(&mut self, cost: &BigInt) -> T {
        let near: T = self.near(cost);
        match self.below(16) {
            0 => self.zero(),
            1 => self.amount(near),
            2 => self.limit(),
            3 => T::at(T::END - 1),
            4 | 5 => T::near(near.size() * self.pick(&[1.1, 3.0, 0.9])),
            _ => near,
        }
    }
}
