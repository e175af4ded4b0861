//! Draws items around one level. The level, or the first item, lies on a limit. Most other items have a
//! step within a few places of that level, and the rest are of any scale.

use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};

use super::dice::{Aim, Dice, Focus};
use super::table::{BEYOND_COUNTING, CLAMPS, MARGINS};
use crate::engine_tests::forms::draw::Terms;

/// Whether items start from a stock or a set-up, and whether that may be a debt.
#[derive(Clone, Copy, PartialEq)]
pub enum Bases {
    None,
    Positive,
    Signed,
}

/// Items whose values are `base + rate * count`.
pub struct Sketch<T> {
    pub level: T,
    pub rate: Vec<T>,
    pub base: Option<Vec<T>>,
    /// About the count at which each meets the level.
    pub counts: Vec<f64>,
}

impl<T: Aim> Sketch<T> {
    /// With needs, the level is a number of kits, and an item's value is its supply.
    pub fn new(dice: &mut Dice, n: usize, bases: Bases, need: Option<&[T]>) -> Self {
        let tries_clamp = dice.focus == Focus::Clamp;
        let (first_rate, first_count) = match tries_clamp {
            true => (dice.ordinary(), dice.pick(&CLAMPS) * dice.pick(&MARGINS)),
            false => (dice.amount(T::of_kits(1)), dice.count()),
        };
        let level = match need {
            Some(_) => T::near(dice.count()),
            None if dice.focus == Focus::Level => dice.limit(),
            None => {
                let level = T::near(first_rate.size() * first_count);
                dice.beside(level)
            }
        };
        let mut sketch = Self { level, rate: vec![], base: None, counts: vec![] };
        let (mut all_bases, strangers) = (Vec::new(), dice.pick(&[2, 3, 16, 16]));
        let countless =
            (dice.focus == Focus::Countless && bases != Bases::None).then(|| dice.below(n));
        for i in 0..n {
            let goal = need.map_or(level, |need| T::near(need[i].size() * level.size()));
            let base = Self::base(dice, bases, goal);
            let far_below = T::near(goal.size() / dice.ratio());
            let (rate, base) = if countless == Some(i) {
                (T::near(goal.size() / dice.pick(&BEYOND_COUNTING)), dice.beside(goal))
            } else if i == 0 && (tries_clamp || dice.one_in(4)) {
                (first_rate, T::default())
            } else if i > 0 && dice.one_in(6) {
                (dice.beside(sketch.rate[i - 1]), all_bases[i - 1])
            } else if dice.one_in(strangers) {
                let (far_above, any) = (T::near(goal.size() * dice.ratio()), dice.amount(goal));
                (dice.pick(&[far_below, far_above, any]), base)
            } else {
                // Where the base alone meets the level, the units may be lost in its rounding.
                let is_met = base.place().abs_diff(goal.place()) < 32 && dice.one_in(2);
                let rate = goal.rate(base, dice.count()).filter(|_| !is_met);
                (rate.unwrap_or(far_below).moved(dice.places()), base)
            };
            let count = (goal.size() - base.size()) / rate.size();
            sketch.counts.push(count.round().clamp(0.0, f64::MAX));
            sketch.rate.push(rate);
            all_bases.push(base);
        }
        Self { base: (bases != Bases::None).then_some(all_bases), ..sketch }
    }

    fn base(dice: &mut Dice, bases: Bases, goal: T) -> T {
        let size = match dice.below(7) {
            _ if bases == Bases::None => return T::default(),
            0..=2 => return dice.zero(),
            3 | 4 => dice.beside(goal),
            5 => T::near(goal.size() * dice.pick(&[0.25, 0.9, 3.0])),
            _ => dice.amount(goal),
        };
        if bases == Bases::Signed && dice.one_in(3) { size.negated() } else { size }
    }

    /// Bounds on none, some or all of the items, mostly at the level.
    pub fn terms(&self, dice: &mut Dice) -> Terms {
        let tries_clamp = dice.focus == Focus::Clamp;
        let [lower_odds, upper_odds] =
            [(); 2].map(|()| if dice.adds(3) { dice.pick(&[1, 3]) } else { 0 });
        let upper_odds = if tries_clamp { 1 } else { upper_odds };
        let strays = dice.pick(&[3, 50]);
        let mut terms = Terms { lower: vec![], upper: vec![], strict: dice.one_in(3) };
        for (i, &count) in self.counts.iter().enumerate() {
            let mut bound = |odds: usize| {
                let count = match () {
                    () if odds == 0 || !dice.one_in(odds) => return None,
                    () if i == 0 && tries_clamp => count * dice.pick(&[1.5, 1000.0]),
                    () if dice.one_in(4 * strays) => dice.count(),
                    () if dice.one_in(strays) => count + dice.pick(&[-1.0, 1.0]),
                    () => count,
                };
                Some((count as i64).clamp(0, i64::MAX - 1))
            };
            let (lower, upper) = (bound(lower_odds).unwrap_or(0), bound(upper_odds));
            terms.upper.push(upper.unwrap_or(i64::MAX));
            terms.lower.push(lower.min(terms.upper[i]));
        }
        terms
    }

    /// About the point for the level, within the bounds. One item may be a unit off.
    pub fn point(&self, dice: &mut Dice, terms: &Terms) -> Vec<BigInt> {
        let (odd_one, off) = (dice.below(self.counts.len()), dice.pick(&[0, 0, -1, 1]));
        let count = |(i, &count): (usize, &f64)| {
            let count =
                BigInt::from_f64(count).expect("it is finite") + off * i64::from(i == odd_one);
            let is_over = count.to_u128().is_some_and(|count| count > terms.cap(i));
            if is_over { terms.upper[i].into() } else { count.max(terms.lower[i].into()) }
        };
        self.counts.iter().enumerate().map(count).collect()
    }
}
