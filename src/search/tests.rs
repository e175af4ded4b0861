//! The search on large problems: every engine against the plain scan, and its count of passes.

use std::cell::Cell;

use fearless_simd::{Level, Simd};

use super::{Engine, MAX_PASSES};
use crate::{Error, Number, Options, Solution, solve, solve_multi};

thread_local! {
    static ENGINE: Cell<Option<Engine>> = const { Cell::new(None) };
    static PASSES: Cell<usize> = const { Cell::new(0) };
    static PLAIN_RUNS: Cell<usize> = const { Cell::new(0) };
    static PLAIN_ONLY: Cell<bool> = const { Cell::new(false) };
}

pub fn forced(engine: Engine) -> Engine {
    ENGINE.get().unwrap_or(engine)
}

pub fn count_pass() {
    PASSES.set(PASSES.get() + 1);
}

pub fn count_plain_run() {
    PLAIN_RUNS.set(PLAIN_RUNS.get() + 1);
}

pub fn plain_only() -> bool {
    PLAIN_ONLY.get()
}

/// Every vector level that this CPU has.
fn levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(target_arch = "x86_64")]
    let lesser = [best.as_avx2().map(Simd::level), best.as_sse4_2().map(Simd::level)];
    #[cfg(not(target_arch = "x86_64"))]
    let lesser = [None];
    [best, Level::baseline()].into_iter().chain(lesser.into_iter().flatten()).collect()
}

/// SplitMix64, after Steele, Lea and Flood.
struct Random(u64);

impl Random {
    fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Family {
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

const FAMILIES: [Family; 9] = [Plain, Tight, Wide, Ties, Seats, Whale, Rich, Bounded, Broke];

struct Sample<T> {
    c: Vec<T>,
    a: Vec<T>,
    b: T,
    bounds: Option<[Vec<i64>; 2]>,
}

impl<T: Number> Sample<T> {
    fn new(family: Family, n: usize, seed: u64, convert: fn(f64) -> T) -> Self {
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

    fn options(&self) -> Options<'_> {
        match &self.bounds {
            Some([lower, upper]) => Options::new().lower(lower).upper(upper),
            None => Options::new(),
        }
    }

    fn solve(&self, strict: bool) -> Result<(Solution<T>, Vec<i64>), Error> {
        let mut x = vec![-1; self.c.len()];
        Ok((solve(&self.c, &self.a, self.b, self.options().strict(strict), &mut x)?, x))
    }

    fn passes(&self) -> usize {
        PASSES.set(0);
        _ = self.solve(false);
        PASSES.get()
    }
}

fn assert_engines_agree<T: Number>(convert: fn(f64) -> T) {
    let sizes = (1..=70).chain([127, 128, 129, 255, 256, 257, 1023, 1024, 1025, 5000, 70_001]);
    for (n, family) in sizes.flat_map(|n| FAMILIES.map(|family| (n, family))) {
        let (sample, strict) = (Sample::new(family, n, n as u64, convert), n % 2 == 0);
        ENGINE.set(None);
        PLAIN_ONLY.set(true);
        let expected = sample.solve(strict).unwrap();
        // `check` shares nothing with the windows and the selection.
        let options = sample.options().strict(strict);
        let checked =
            crate::check(&sample.c, &sample.a, sample.b, options, &expected.1, None).unwrap();
        assert_eq!((checked.verdict, checked.solution), (crate::Verdict::Optimal, expected.0));
        PLAIN_ONLY.set(false);
        for (level, threads) in levels().into_iter().flat_map(|level| [(level, 1), (level, 3)]) {
            ENGINE.set(Some(Engine::with(level, threads.min(n))));
            let same = sample.solve(strict).unwrap() == expected;
            assert!(same, "{family:?}, n = {n}, {level:?}, {threads} threads");
        }
    }
}

#[test]
fn every_engine_gives_the_same_integers() {
    assert_engines_agree(|value| value as i64);
}

#[test]
fn every_engine_gives_the_same_doubles() {
    assert_engines_agree(|value| value);
}

#[test]
fn each_family_takes_few_passes_and_all_on_vectors() {
    for (family, most) in [
        (Plain, 2),
        (Rich, 2),
        (Tight, 3),
        (Wide, 4),
        (Seats, 3),
        (Whale, 4),
        (Ties, 4),
        (Bounded, 3),
        (Broke, 3),
    ] {
        for seed in 0..3 {
            let passes = [
                Sample::new(family, 1_000_000, seed, |value| value as i64).passes(),
                Sample::new(family, 1_000_000, seed, |value| value).passes(),
            ];
            assert!(
                passes.iter().all(|&passes| passes <= most),
                "{family:?}, seed {seed}: {passes:?}"
            );
        }
    }
    assert_eq!(PLAIN_RUNS.get(), 0);
}

#[test]
fn ties_mostly_need_no_sweep() {
    let passes = (0..10).flat_map(|seed| {
        [
            Sample::new(Ties, 1_000_000, seed, |value| value as i64).passes(),
            Sample::new(Ties, 1_000_000, seed, |value| value).passes(),
        ]
    });
    let passes: Vec<_> = passes.collect();
    assert!(passes.iter().all(|&passes| passes <= 4), "{passes:?}");
    assert!(passes.iter().filter(|&&passes| passes <= 3).count() >= 14, "{passes:?}");
}

#[test]
fn several_budgets_run_on_vectors() {
    let [first, second] = [1, 2].map(|seed| Sample::new(Bounded, 10_000, seed, |value| value));
    let (a, b) = ([&first.a[..], &second.a].concat(), [first.b, second.b]);
    solve_multi(&first.c, &a, &b, first.options(), &mut vec![0; 10_000]).unwrap();
    assert_eq!(PLAIN_RUNS.get(), 0);
}

fn assert_passes_are_bounded<T: Number>() {
    let random = &mut Random(5);
    for round in 0..4000 {
        let n = if round % 50 == 0 { 600 } else { 1 + round % 9 };
        // Bit patterns around one centre, from all alike to anything at all.
        let mut values = |count| -> Vec<T> {
            let (centre, spread) =
                (random.bits() >> (random.bits() % 3 * 20), 1 + random.bits() % 63);
            let rank = |bits: u64| 1 + u128::from(centre ^ bits >> spread) % (T::TOP - 1);
            (0..count).filter_map(|_| T::from_rank(rank(random.bits()))).collect()
        };
        let sample = Sample { c: values(n), a: values(n), b: values(1)[0], bounds: None };
        assert!(sample.passes() <= MAX_PASSES, "round {round}");
    }
}

#[test]
fn no_data_takes_more_than_the_documented_passes() {
    assert_passes_are_bounded::<i64>();
    assert_passes_are_bounded::<f64>();
}
