//! The neighbouring forms on every engine: against their references, and on large problems.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::engines::{metered, on, on_every_engine};
use super::forms;
use super::samples::{FAMILIES, Family, Sample};
use crate::host::Engine;
use crate::host::vectors::Vectors;
use crate::{Method, Number, Options, Rows, apportion, plan, solve_batch, split};

fn seeded(cases: u32) -> ProptestConfig {
    let config = ProptestConfig { failure_persistence: None, ..ProptestConfig::with_cases(cases) };
    let is_unset = config.rng_seed == RngSeed::Random;
    ProptestConfig {
        rng_seed: if is_unset { RngSeed::Fixed(1) } else { config.rng_seed },
        ..config
    }
}

proptest! {
    #![proptest_config(seeded(12_000))]

    #[test]
    fn each_engine_agrees_with_the_references(bytes in vec(any::<u8>(), 8..100), level in 0..4u8) {
        let engine = Engine { vectors: Vectors::up_to(level), plain: level == 3, ..Engine::new(1) };
        let engine: &'static Engine = Box::leak(Box::new(engine));
        forms::run(&bytes, &|options| on(engine, options));
    }
}

/// A call of each form, as text.
fn each_form<T: Number>(
    sample: &Sample<T>,
    form: usize,
    engine: &Engine,
) -> (String, Vec<i64>, Vec<i8>) {
    let (Sample { c, a, b, .. }, n) = (sample, sample.c.len());
    let (options, mut x, mut tied) = (on(engine, sample.options()), vec![-7; n], vec![7; n]);
    let (others, ties): (Vec<T>, _) = (c.iter().rev().copied().collect(), Some(&mut tied[..]));
    let (rows, budgets) = ([&a[..], &a[1..], &a[..1]].concat(), [*b; 2]);
    let seats = |method| (n as i64 * 700 + 3, method);
    let text = match form {
        0 => format!("{:?}", plan(c, a, &[*b], None, Some(&others), options, &mut x).unwrap()),
        1 => format!(
            "{:?}",
            plan(c, &rows, &budgets, Some(a), Some(&others), options, &mut x).unwrap()
        ),
        2 => format!("{:?}", split(c, Some(a), Some(&others), *b, options, &mut x, ties).unwrap()),
        3 => format!(
            "{:?}",
            split(c, None, None, *b, on(engine, Options::new()), &mut x, ties).unwrap()
        ),
        4..=8 => {
            let methods =
                [Method::Adams, Method::Dean, Method::Hill, Method::Webster, Method::DHondt];
            let (seats, method) = seats(methods[form - 4]);
            format!("{:?}", apportion(c, seats, method, options, &mut x, ties).unwrap())
        }
        9 => {
            let options = options.spend_leftover(true);
            format!("{:?}", plan(c, &rows, &budgets, None, Some(&others), options, &mut x).unwrap())
        }
        _ => {
            let (width, options) = (n.min(11), on(engine, Options::new()));
            let [rates, prices] = [c, a].map(|all| Rows::strided(&all[..n / width * width], width));
            let x = &mut x[..n / width * width];
            format!(
                "{:?}",
                solve_batch(width, rates, prices, &others[..n / width], options, x).unwrap()
            )
        }
    };
    (text, x, tied)
}

fn assert_engines_agree<T: Number>(convert: fn(f64) -> T) {
    let families = FAMILIES.into_iter().filter(|&family| family != Family::Rich);
    for (n, family) in families.flat_map(|family| [37, 1025, 20_000].map(|n| (n, family))) {
        let sample = Sample::new(family, n, n as u64, convert);
        for form in 0..=10 {
            on_every_engine((family, n, form), |engine| each_form(&sample, form, engine));
        }
    }
    let sample = Sample::new(Family::Plain, 300_000, 1, convert);
    for form in 0..=8 {
        let (passes, scalar_visits) = metered(|engine| each_form(&sample, form, engine));
        assert!(
            passes <= if form == 1 { 14 } else { 4 } && scalar_visits < 300_000 / 16,
            "form {form}: {passes}"
        );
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

/// A plan whose stocks, of up to 500 units, hold many items above the level.
fn passes_with_stock<T: Number>(n: usize, seed: u64, convert: fn(f64) -> T) -> [usize; 2] {
    let Sample { c, a, b, .. } = &Sample::new(Family::Plain, n, seed, convert);
    let other = Sample::new(Family::Plain, n, !seed, convert);
    let amounts = c.iter().zip(other.a.iter().rev());
    let stock: Vec<T> =
        amounts.map(|(c, a)| convert(c.approximate() * a.approximate() / 2.0)).collect();
    [None, Some(&other.a[..])].map(|need| {
        let x = &mut vec![0; n];
        let work = |engine: &Engine| {
            plan(c, a, &[*b], need, Some(&stock), on(engine, Options::new()), x).unwrap()
        };
        metered(work).0
    })
}

#[test]
fn stock_and_needs_mostly_cost_one_sweep() {
    for n in [20_000, 1_000_000] {
        let of_seed = |seed| {
            [passes_with_stock(n, seed, |value| value as i64), passes_with_stock(n, seed, |v| v)]
        };
        let passes: Vec<usize> = (0..4).flat_map(of_seed).flatten().collect();
        assert!(passes.iter().all(|&passes| passes <= 4), "{n}: {passes:?}");
        assert!(passes.iter().filter(|&&passes| passes == 3).count() >= 12, "{n}: {passes:?}");
    }
}

fn assert_debts_and_empty_shelves_agree<T: Number>(convert: fn(f64) -> T) {
    let cycle = |values: &[f64]| -> Vec<T> {
        values.iter().cycle().take(210).map(|&value| convert(value)).collect()
    };
    let (c, a, need) =
        (cycle(&[1.0, 2.5, 7.0]), cycle(&[3.0, 1.5]), cycle(&[2.0, 0.0, 1.1, 3.0, 1.0]));
    let stocks = [&[0.0, -0.0, 9.0][..], &[0.0, -7.0, 9.0, -1.0, -2.5, -0.0, 0.0]].map(cycle);
    for (stock, b) in stocks.iter().flat_map(|stock| (0..60).map(move |k| (stock, 50 * k))) {
        for (need, spend) in [(None, false), (Some(&need[..]), false), (Some(&need[..]), true)] {
            on_every_engine((b, spend), |engine| {
                let (options, mut x) =
                    (on(engine, Options::new().spend_leftover(spend)), [-7; 210]);
                let b = [convert(f64::from(b))];
                (plan(&c, &a, &b, need, Some(stock), options, &mut x).unwrap(), x)
            });
        }
    }
}

#[test]
fn debts_and_empty_shelves_agree_on_every_engine() {
    assert_debts_and_empty_shelves_agree(|value| value as i64);
    assert_debts_and_empty_shelves_agree(|value| value);
}
