//! `partition` and `choose` on families of data, with their passes and their scalar visits counted. For
//! `partition` a pass is a probe, and a visit is a step that lower bounds cost.

use super::engines::{metered, on, on_every_engine};
use super::samples::Random;
use crate::host::Engine;
use crate::{Number, Options, choose, partition};

type Family = (&'static str, fn(&mut Random) -> f64);

fn up_to(random: &mut Random, most: u64) -> f64 {
    (1 + random.bits() % most) as f64
}

const WEIGHTS: [Family; 4] = [
    ("mesh blocks", |r| 512.0 * up_to(r, 4) * up_to(r, 4) * up_to(r, 4)),
    ("spread", |r| 100.0 + r.between(0.0, 90.0) * r.between(0.0, 100.0)),
    ("equal", |_| 700.0),
    ("heavy tail", |r| 10.0 / r.between(1e-6, 1.0)),
];

fn work_of_partition<T: Number>(
    weight: &[T],
    m: usize,
    c: Option<&[T]>,
    least: i64,
) -> (usize, usize) {
    let lower = vec![least; m];
    metered(|engine| {
        let options = on(engine, Options::new().lower(&lower));
        partition(weight, c, None, options, &mut vec![0; m]).unwrap()
    })
}

fn assert_partition_meets_no_cliff<T: Number>(convert: fn(f64) -> T) {
    let (n, random) = (48_000, &mut Random(7));
    for ((name, draw), items_each) in WEIGHTS.into_iter().flat_map(|f| [6, 24, 480].map(|k| (f, k)))
    {
        let (weight, m): (Vec<T>, _) =
            ((0..n).map(|_| convert(draw(random))).collect(), n / items_each);
        let (probes, steps) = work_of_partition(&weight, m, None, 0);
        assert!(probes <= 14 && steps == 0, "{name}, {m} machines: {probes} probes");

        let unequal: Vec<T> = (0..m).map(|_| convert(1.0 + up_to(random, 3))).collect();
        for (c, least) in [None, Some(&unequal[..])]
            .into_iter()
            .flat_map(|c| [1, items_each / 3, items_each * 5 / 6].map(|least| (c, least as i64)))
        {
            let (probes, steps) = work_of_partition(&weight, m, c, least);
            let what = format!("{name}, {m} machines, unequal {}, lower {least}", c.is_some());
            assert!(probes <= 48 && steps <= 400 * n, "{what}: {probes} probes, {steps} steps");
        }
    }
}

#[test]
fn partition_of_integers_meets_no_cliff() {
    assert_partition_meets_no_cliff(|value| value as i64);
}

#[test]
fn partition_of_doubles_meets_no_cliff() {
    assert_partition_meets_no_cliff(|value| value);
}

/// Runs of weightless items are longer than a remembered length can be, and lower bounds end the recall.
#[test]
fn recalled_runs_give_the_same_cuts_as_searched_ones() {
    fn assert_same<T: Number>(what: &str, weight: &[T], lower: &[i64]) {
        on_every_engine(what, |engine| {
            let (options, mut x) = (on(engine, Options::new().lower(lower)), vec![0; lower.len()]);
            (partition(weight, None, None, options, &mut x).unwrap(), x)
        });
    }
    let random = &mut Random(7);
    for ((name, draw), round) in WEIGHTS.into_iter().flat_map(|f| (0..120).map(move |k| (f, k))) {
        let (m, items_each) = ([2, 7, 60, 500][round % 4], [1, 3, 6, 20, 31][round / 4 % 5]);
        let mut weight: Vec<f64> = (0..m * items_each).map(|_| draw(random)).collect();
        if round / 20 % 2 == 1 {
            weight.iter_mut().skip(m / 2).take(300).for_each(|weight| *weight = 0.0);
        }
        let most = [0, 1, items_each as u64][round / 40];
        let lower: Vec<i64> = (0..m).map(|_| up_to(random, most + 1) as i64 - 1).collect();
        let what = format!("{name}, round {round}");
        assert_same(&what, &weight, &lower);
        assert_same(&what, &weight.iter().map(|&w| w as i64).collect::<Vec<_>>(), &lower);
    }
}

/// One tiny weight calls for the long sums, on which each step is dear.
#[test]
fn a_lower_bound_costs_few_steps_beside_a_tiny_weight() {
    let random = &mut Random(7);
    let mut cells: Vec<f64> = (0..100_000).map(|_| 1.0 / random.between(1e-5, 1.0)).collect();
    cells[0] = 1e-17;
    let (probes, steps) = work_of_partition(&cells, 100, None, 40);
    assert!(probes <= 32 && steps <= cells.len(), "{probes} probes, {steps} steps");
}

/// An item's rate. Its choice of k units has the value of that times k, and a price of its own times k.
const RATES: [Family; 4] = [
    ("smooth", |r| r.between(1e4, 2e4)),
    ("equal", |_| 700.0),
    ("small", |r| up_to(r, 3)),
    ("heavy tail", |r| 1e3 / r.between(1e-6, 1.0)),
];

fn assert_choose_meets_no_cliff<T: Number>(convert: fn(f64) -> T) {
    let random = &mut Random(7);
    let shapes = [(100, 8), (3001, 7), (70, 100)];
    for ((name, draw), (n, len)) in RATES.into_iter().flat_map(|f| shapes.map(|shape| (f, shape))) {
        for (minimise, is_ordered) in [(false, true), (true, true), (false, false)] {
            let mut table = || {
                let (rate, price) = (draw(random), up_to(random, 40) * 1.1);
                let value = |k: f64| if minimise { 1e12 / (rate * k) } else { rate * k };
                let units = (1..=len).map(|k| f64::from(if is_ordered { k } else { len + 1 - k }));
                units.map(|k| (convert(value(k)), convert(price * k))).collect()
            };
            let tables: Vec<Vec<(T, T)>> = (0..n).map(|_| table()).collect();
            let solve = |b: T, engine: &Engine| {
                let (options, mut x) = (on(engine, Options::new().minimise(minimise)), vec![0; n]);
                (choose(&tables, b, options, &mut x).unwrap(), x)
            };
            // A budget on a step is too close for rounded sums to judge.
            let loose = convert(n as f64 * f64::from(8 * len));
            for b in [loose, solve(loose, &Engine::new(1)).0.spent] {
                let what = format!("{name}, {n} tables, minimise {minimise}, {b:?}");
                on_every_engine(&what, |engine| solve(b, engine));
                let (passes, visits) = metered(|engine| solve(b, engine));
                assert!(
                    passes <= 13 && visits <= n + n * len as usize / 8,
                    "{what}: {passes} passes, {visits} visits"
                );
            }
        }
    }
}

#[test]
fn choose_of_integers_meets_no_cliff() {
    assert_choose_meets_no_cliff(|value| value as i64);
}

#[test]
fn choose_of_doubles_meets_no_cliff() {
    assert_choose_meets_no_cliff(|value| value);
}

/// Lengths on both sides of a vector window, repeated values and prices, and integer prices whose total
/// is on both sides of 2^63.
#[test]
fn ragged_tables_get_the_same_choices_on_every_engine() {
    let random = &mut Random(7);
    for round in 0..600 {
        let (n, minimise) = ([3, 40, 200][round % 3], round % 2 == 1);
        let dearest = [9, i64::MAX / n - 1, i64::MAX / n * 2][round / 6 % 3];
        let mut rising = |len, step: i64| {
            let mut list: Vec<_> = (0..len).map(|_| (random.bits() % 10) as i64 * step).collect();
            list.sort_unstable();
            list
        };
        let tables: Vec<Vec<(i64, i64)>> = (0..n)
            .map(|i| {
                let len = 3 + (i as usize * 7 + round) % 9;
                let values = rising(len, 1).into_iter().map(|v| if minimise { 9 - v } else { v });
                values.zip(rising(len, dearest / 9)).collect()
            })
            .collect();
        let b = (dearest / 100).saturating_mul(n * (random.bits() % 60) as i64).max(3 * n);
        on_every_engine(format!("round {round}"), |engine| {
            let options = on(engine, Options::new().minimise(minimise));
            let mut x = vec![0; n as usize];
            (choose(&tables, b, options, &mut x).ok(), x)
        });
    }
}

/// A stretch of dear tables is in the sample for some places and outside it for others, so the sample
/// overrates the cost or underrates it. A budget that affords the ceiling must soon price it.
#[test]
fn a_misleading_sample_changes_no_choice() {
    let (n, random) = (640, &mut Random(7));
    for dear_from in (0..n / 8).step_by(5) {
        let mut table = |i: usize| {
            let each = if (dear_from..dear_from + 5).contains(&i) { 1000 } else { 1 };
            let rate = random.between(1e4, 2e4) as i64;
            (1..=8).map(|k| (rate * k, each * k)).collect()
        };
        let tables: Vec<Vec<(i64, i64)>> = (0..n).map(&mut table).collect();
        let solve = |b: i64, engine: &Engine| {
            let mut x = vec![0; n];
            (choose(&tables, b, on(engine, Options::new()), &mut x).unwrap(), x)
        };
        let most = solve(i64::MAX, &Engine::new(1)).0.spent;
        for b in [most / 3, most * 9 / 10, most - 1, most, most + 1, 2 * most] {
            let what = format!("dear from {dear_from}, {b}");
            on_every_engine(&what, |engine| solve(b, engine));
            let (passes, _) = metered(|engine| solve(b, engine));
            assert!(passes <= if b < most { 13 } else { 4 }, "{what}: {passes} passes");
        }
    }
}

/// Without the sample, these 20 budgets take 111 passes.
#[test]
fn a_sample_saves_passes_over_many_tables() {
    let (n, random) = (20_000, &mut Random(7));
    let mut table = || {
        let (rate, each) = (random.between(1e4, 2e4) as i64, up_to(random, 40) as i64);
        (1..=8).map(|k| (rate * k, each * k)).collect()
    };
    let tables: Vec<Vec<(i64, i64)>> = (0..n).map(|_| table()).collect();
    let passes_for = |each: usize| {
        let (b, mut x) = ((each * n) as i64, vec![0; n]);
        metered(|engine| choose(&tables, b, on(engine, Options::new()), &mut x).unwrap()).0
    };
    let passes: usize = (30..110).step_by(4).map(passes_for).sum();
    assert!(passes <= 90, "{passes} passes");
}
