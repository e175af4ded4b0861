//! Large problems: every engine against the plain loops, and the count of passes.

use std::fmt::Debug;

use super::samples::{FAMILIES, Family::*, Random, Sample};
use crate::host::engine::{Engine, Meter};
use crate::host::vectors::Vectors;
use crate::{Error, MAX_PASSES, Number, Options, Solution, kits, solve, solve_multi};

/// Holds each vector level that this processor has, on one thread and three, to the plain loops.
pub fn on_every_engine<R: PartialEq>(what: impl Debug, work: impl Fn(&Engine) -> R) -> R {
    let expected = work(&Engine { plain: true, ..Engine::new(1) });
    for (level, threads) in (0..3).flat_map(|level| [(level, 1), (level, 3)]) {
        let vectors = Vectors::up_to(level);
        let same = work(&Engine { vectors, threads, ..Engine::new(1) }) == expected;
        assert!(same, "{what:?}, {vectors:?}, {threads} threads");
    }
    expected
}

/// The passes that `work` makes, and the items that it takes one at a time.
pub fn metered<R>(work: impl FnOnce(&Engine) -> R) -> (usize, usize) {
    let meter = Meter::default();
    work(&Engine { meter: Some(&meter), ..Engine::new(1) });
    (meter.passes.into_inner(), meter.scalar_visits.into_inner())
}

pub fn on<'a>(engine: &'a Engine, options: Options<'a>) -> Options<'a> {
    Options { engine: Some(engine), ..options }
}

impl<T: Number> Sample<T> {
    fn solve(&self, options: Options) -> Result<(Solution<T>, Vec<i64>), Error> {
        let mut x = vec![-1; self.c.len()];
        Ok((solve(&self.c, &self.a, self.b, options, &mut x)?, x))
    }

    fn passes(&self) -> (usize, usize) {
        metered(|engine| self.solve(on(engine, self.options())))
    }
}

fn assert_engines_agree<T: Number>(convert: fn(f64) -> T) {
    let sizes = (1..=70).chain([127, 128, 129, 255, 256, 257, 1023, 1024, 1025, 5000, 70_001]);
    for (n, family) in sizes.flat_map(|n| FAMILIES.map(|family| (n, family))) {
        let sample = Sample::new(family, n, n as u64, convert);
        let strict = n % 2 == 0;
        let (solution, x) = on_every_engine((family, n), |engine| {
            sample.solve(on(engine, sample.options().strict(strict)))
        })
        .unwrap();
        // `check` shares nothing with the windows and the selection.
        let checked =
            crate::check(&sample.c, &sample.a, sample.b, sample.options().strict(strict), &x, None)
                .unwrap();
        assert_eq!((checked.verdict, checked.solution), (crate::Verdict::Optimal, solution));
        let spend =
            |engine: &Engine| sample.solve(on(engine, sample.options().spend_leftover(true)));
        on_every_engine((family, n, "leftover"), spend).unwrap();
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
        for seed in 0..if family == Ties { 10 } else { 3 } {
            let passes = [
                Sample::new(family, 1_000_000, seed, |value| value as i64).passes(),
                Sample::new(family, 1_000_000, seed, |value| value).passes(),
            ];
            assert!(
                passes.iter().all(|&(passes, plain)| passes <= most && plain < 1_000_000 / 16),
                "{family:?}, seed {seed}: {passes:?}"
            );
        }
    }
}

#[test]
fn ties_mostly_need_no_sweep() {
    let passes = (0..10).flat_map(|seed| {
        [
            Sample::new(Ties, 1_000_000, seed, |value| value as i64).passes(),
            Sample::new(Ties, 1_000_000, seed, |value| value).passes(),
        ]
    });
    let passes: Vec<_> = passes.map(|(passes, _)| passes).collect();
    assert!(passes.iter().all(|&passes| passes <= 4), "{passes:?}");
    assert!(passes.iter().filter(|&&passes| passes <= 3).count() >= 14, "{passes:?}");
}

#[test]
fn integers_beyond_a_doubles_digits_stay_on_vectors() {
    for shift in 20..=31 {
        let mut sample = Sample::new(Tight, 5000, shift, |value| value as i64);
        sample.c.iter_mut().for_each(|rate| *rate = (*rate << (shift - 1)) + *rate % 1009);
        sample.b *= 3000;
        on_every_engine(shift, |engine| sample.solve(on(engine, Options::new()))).unwrap();
        assert!(sample.passes().1 < 5000 / 4, "{shift}");
    }
}

#[test]
fn several_budgets_run_on_vectors() {
    let [first, second] = [1, 2].map(|seed| Sample::new(Bounded, 10_000, seed, |value| value));
    let (a, b) = ([&first.a[..], &second.a].concat(), [first.b, second.b]);
    let x = &mut vec![0; 10_000];
    let (_, scalar_visits) =
        metered(|engine| solve_multi(&first.c, &a, &b, on(engine, first.options()), x).unwrap());
    assert!(scalar_visits < 10_000 / 8);
}

#[test]
fn kits_run_on_vectors_and_agree_with_the_plain_loops() {
    for (n, family) in [7, 300, 20_000].into_iter().flat_map(|n| FAMILIES.map(|f| (n, f))) {
        let Sample { c, a, b, .. } = &Sample::new(family, n, 3, |value| value as i64);
        let need: Vec<i64> = (0..n as i64).map(|i| (i + 1) * 37 % 500).collect();
        let stock: Vec<i64> = c.iter().rev().map(|rate| 3 * rate).collect();
        let most = |engine: &Engine| {
            let mut x = vec![-1; n];
            (kits(c, a, &need, Some(&stock), *b, on(engine, Options::new()), &mut x).unwrap(), x)
        };
        on_every_engine((family, n), most);
        assert!(family == Rich || n < 20_000 || metered(most).1 < n / 4, "{family:?}, {n}");
    }
}

fn assert_passes_are_bounded<T: Number>() {
    let random = &mut Random(5);
    for round in 0..4000 {
        let n = if round % 50 == 0 { 600 } else { 1 + round % 9 };
        // Bit patterns around one centre, from all alike to anything at all.
        let mut values = |count| -> Vec<T> {
            let (centre, spread) =
                (random.bits() >> (random.bits() % 3 * 20), 1 + random.bits() % 63);
            let ordinal =
                |bits: u64| 1 + u128::from(centre ^ bits >> spread) % (T::END_ORDINAL - 1);
            (0..count).filter_map(|_| T::from_ordinal(ordinal(random.bits()))).collect()
        };
        let sample = Sample { c: values(n), a: values(n), b: values(1)[0], bounds: None };
        assert!(sample.passes().0 <= MAX_PASSES, "round {round}");
    }
}

#[test]
fn no_data_takes_more_than_the_documented_passes() {
    assert_passes_are_bounded::<i64>();
    assert_passes_are_bounded::<f64>();
}
