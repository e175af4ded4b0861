//! Seeded problems of each family, at any size.

use crate::{Number, Options};

/// SplitMix64, after Steele, Lea and Flood.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Plain,
    Tight,
    Wide,
    Ties,
    Seats,
    Whale,
    Rich,
    Bounded,
    Broke,
}

use Family::*;

pub const FAMILIES: [Family; 9] = [Plain, Tight, Wide, Ties, Seats, Whale, Rich, Bounded, Broke];

pub struct Sample<T> {
    pub c: Vec<T>,
    pub a: Vec<T>,
    pub b: T,
    pub bounds: Option<[Vec<i64>; 2]>,
}

impl<T: Number> Sample<T> {
    pub fn new(family: Family, n: usize, seed: u64, convert: fn(f64) -> T) -> Self {
        let random = &mut Random(seed);
        let few_rates = [(); 5].map(|()| random.between(1e4, 1e6));
        let (c, mut a): (Vec<f64>, Vec<f64>) = (0..n)
            .map(|_| match family {
                Wide => {
                    (10f64.powf(random.between(2.0, 7.0)), 10f64.powf(random.between(0.0, 5.0)))
                }
                Ties => (few_rates[random.bits() as usize % 5], random.between(1.0, 1e3)),
                Seats => (1e9 * random.between(1e-6, 1.0).powf(1.0 / 1.2), 1.0),
                _ => (random.between(1e4, 1e6), random.between(1.0, 1e3)),
            })
            .unzip();
        if family == Whale {
            a[n / 2] = a.iter().sum();
        }
        let units = match family {
            Tight => 1.5,
            Rich => 1e9,
            Broke => 0.7,
            _ => 1e3,
        };
        let mut counts = |low, high| (0..n).map(|_| random.between(low, high) as i64).collect();
        Self {
            b: convert(units * a.iter().sum::<f64>()),
            c: c.into_iter().map(convert).collect(),
            a: a.into_iter().map(convert).collect(),
            bounds: (family == Bounded).then(|| [counts(0.0, 500.0), counts(1e5, 1e6)]),
        }
    }

    pub fn options(&self) -> Options<'_> {
        match &self.bounds {
            Some([lower, upper]) => Options::new().lower(lower).upper(upper),
            None => Options::new(),
        }
    }
}
