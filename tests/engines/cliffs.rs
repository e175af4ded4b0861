//! Every function on every family of data, with its passes and its scalar visits counted. A slow path
//! shows here with no clock. Each answer is also held against the plain loops.

use super::engines::{metered, on};
use super::samples::Random;
use crate::host::Engine;
use crate::{Method, Number, Options, Rows, Rule, apportion_batch, check, min_budget, plan, split};

const N: usize = 20_000;
/// No call may take more passes than this, nor more scalar visits than this many for each item.
const MOST: (usize, usize) = (20, 2);
const MOST_WITH_LEFTOVER: (usize, usize) = (32, 8);

/// Its name, a rate or weight, a price or need, and the units that a budget buys of each item.
type Family = (&'static str, fn(&mut Random) -> f64, fn(&mut Random) -> f64, f64);

fn whole(random: &mut Random, most: u64) -> f64 {
    (1 + random.bits() % most) as f64
}

const FAMILIES: [Family; 14] = [
    ("uniform", |r| r.between(1e4, 1e6), |r| r.between(1.0, 1e3), 1e3),
    ("equal", |_| 700.0, |_| 30.0, 1000.4),
    ("few", |r| 777.0 * whole(r, 7) + 1.0, |r| 10.0 * whole(r, 3), 1e3),
    ("small", |r| whole(r, 12), |r| whole(r, 12), 100.3),
    ("decimals", |r| whole(r, 200) / 10.0 + 1.0, |r| whole(r, 9999) / 100.0 + 1.0, 1e3),
    ("decades", |r| 10f64.powf(r.between(1.0, 6.0)), |r| 10f64.powf(r.between(0.0, 5.0)), 1e3),
    ("tail", |r| 1e3 / r.between(1e-6, 1.0), |r| 10.0 / r.between(1e-4, 1.0), 1e3),
    ("softmax", |r| 10f64.powf(r.between(-20.0, 0.0)), |r| r.between(1.0, 1e3), 1e3),
    ("tenths", |r| whole(r, 100) / 10.0, |r| whole(r, 100) / 10.0, 1e3),
    ("nanoseconds", |r| r.between(1e12, 1e14), |r| r.between(1.0, 1e3), 1e3),
    ("bytes", |r| r.between(1e4, 1e6), |r| r.between(1e6, 1e9), 1e3),
    ("tight", |r| r.between(1e4, 1e6), |r| r.between(1.0, 1e3), 1.5),
    ("scarce", |r| r.between(1e4, 1e6), |r| r.between(1.0, 1e3), 0.3),
    ("rich", |r| r.between(1e4, 1e6), |r| r.between(1.0, 1e3), 1e8),
];

const CALLS: [&str; 17] = [
    "solve",
    "stock",
    "kits",
    "target",
    "check",
    "split",
    "split with work",
    "split since 1970",
    "leftover",
    "leftover of kits",
    "Adams",
    "Dean",
    "Hill",
    "Webster",
    "D'Hondt",
    "Hare",
    "Droop",
];

/// `bounds` is 0 for none, 1 for floors that mostly bind, and 2 for caps that do.
fn call<T: Number>(
    name: &str,
    (_, rate, price, units): Family,
    bounds: usize,
    convert: fn(f64) -> T,
    engine: &Engine,
) -> (String, Vec<i64>) {
    let (random, method) =
        (&mut Random(7), CALLS.iter().position(|call| *call == name).unwrap().checked_sub(10));
    let [c, a] =
        [rate, price].map(|draw| (0..N).map(|_| convert(draw(random))).collect::<Vec<T>>());
    let is_priced = name != "split" && method.is_none();
    let each = |i: usize| if is_priced { a[i].approximate() } else { 1.0 };
    let per_level = |i: usize| match method {
        Some(_) => c[i].approximate(),
        None => (if name.ends_with("kits") { each(i) } else { 1.0 }) / c[i].approximate(),
    };
    let amount = ((0..N).map(each).sum::<f64>() * units).ceil();
    let level = amount / (0..N).map(|i| each(i) * per_level(i)).sum::<f64>();
    let mut counts = |low, high| {
        (0..N)
            .map(|i| (level * per_level(i) * random.between(low, high)) as i64)
            .collect::<Vec<i64>>()
    };
    let (lower, mut upper) = (counts(0.5, 1.05), counts(0.8, 1.1));
    upper.iter_mut().step_by(10).for_each(|most| *most = i64::MAX);
    let options = on(
        engine,
        [Options::new(), Options::new().lower(&lower), Options::new().upper(&upper)]
            .into_iter()
            .nth(bounds)
            .unwrap(),
    );

    let (b, mut x) = (convert(amount), vec![0; N]);
    let stock: Vec<T> = (0..N).map(|i| convert(level * (i % 3) as f64 / 4.0)).collect();
    let text = match (name, method) {
        ("solve", _) => format!("{:?}", plan(&c, &a, &[b], None, None, options, &mut x)),
        ("stock", _) => format!("{:?}", plan(&c, &a, &[b], None, Some(&stock), options, &mut x)),
        ("kits", _) => format!("{:?}", plan(&c, &a, &[b], Some(&a), None, options, &mut x)),
        ("target", _) => format!("{:?}", min_budget(&c, &a, convert(level), options, &mut x)),
        ("check", _) => format!("{:?}", check(&c, &a, b, options, &lower, None)),
        ("leftover" | "leftover of kits", _) => {
            let (need, options) =
                (name.ends_with("kits").then_some(&a[..]), options.spend_leftover(true));
            format!("{:?}", plan(&c, &a, &[b], need, None, options, &mut x))
        }
        ("split since 1970", _) => {
            // In nanoseconds, with about a millisecond for a unit. Under 10^-14 of the set-up is beyond lanes.
            let scale = 1e6 * level.recip() * units;
            let c: Vec<T> =
                c.iter().map(|time| convert(1e5 + time.approximate() * scale)).collect();
            let setup: Vec<T> =
                stock.iter().map(|stock| convert(1.7e18 + stock.approximate() * scale)).collect();
            format!("{:?}", split(&c, Some(&a), Some(&setup), b, options, &mut x, None))
        }
        (_, None) => {
            format!("{:?}", split(&c, is_priced.then_some(&a[..]), None, b, options, &mut x, None))
        }
        (_, Some(method)) => {
            let divisors =
                [Method::Adams, Method::Dean, Method::Hill, Method::Webster, Method::DHondt]
                    .map(Rule::divisors);
            let rule = [&divisors[..], &[Rule::hare(), Rule::droop()]].concat()[method];
            format!(
                "{:?}",
                apportion_batch(N, Rows::shared(&c), &[amount as i64], rule, options, &mut x, None)
            )
        }
    };
    (text, x)
}

fn assert_no_cliff<T: Number>(convert: fn(f64) -> T) {
    let mut cliffs = Vec::new();
    for (family, name) in FAMILIES.into_iter().flat_map(|family| CALLS.map(|name| (family, name))) {
        for bounds in 0..3 {
            let mut seen = Default::default();
            let (passes, visits) =
                metered(|engine| seen = call(name, family, bounds, convert, engine));
            let plain = Engine { plain: true, ..Engine::new(1) };
            assert!(
                seen == call(name, family, bounds, convert, &plain),
                "{name}, {}, {bounds}",
                family.0
            );
            let most = match name {
                "leftover" | "leftover of kits" => MOST_WITH_LEFTOVER,
                _ => MOST,
            };
            if passes > most.0 || visits > most.1 * N {
                cliffs.push(format!(
                    "{name}, {}, bounds {bounds}: {passes} passes, {} visits an item",
                    family.0,
                    visits / N
                ));
            }
        }
    }
    assert!(cliffs.is_empty(), "{}", cliffs.join("\n"));
}

#[test]
fn integers_meet_no_cliff() {
    assert_no_cliff(|value| value.ceil() as i64);
}

#[test]
fn doubles_meet_no_cliff() {
    assert_no_cliff(|value| value);
}

/// Its name, and whether the budget `k` of `m` pays for item `i`.
type Departments = (&'static str, fn(usize, usize, usize) -> bool);

const DEPARTMENTS: [Departments; 4] = [
    ("separate", |k, m, i| i % m == k),
    ("under one shared budget", |k, m, i| k == 0 || i % m == k),
    ("overlapping", |k, m, i| [i % m, (i + 1) % m, i / m % m].contains(&k)),
    ("in divisions", |k, m, i| if k < 5 { i % m % 5 == k } else { i % m == k }),
];

/// The leftover's work grows with the budgets plus the items, and not with their product.
fn assert_departments_meet_no_cliff<T: Number>(convert: fn(f64) -> T) {
    let (n, m, random) = (3000, 100, &mut Random(7));
    for ((name, pays), is_even) in
        DEPARTMENTS.into_iter().flat_map(|each| [(each, false), (each, true)])
    {
        let c: Vec<T> = (0..n).map(|_| convert(whole(random, 100))).collect();
        let (mut a, mut b) = (Vec::new(), Vec::new());
        for k in 0..m {
            a.extend(
                (0..n).map(|i| convert(if pays(k, m, i) { whole(random, 1000) } else { 0.0 })),
            );
            let each = if is_even { 1e6 } else { random.between(1e5, 1e7) };
            b.push(convert(each * (0..n).filter(|&i| pays(k, m, i)).count() as f64));
        }
        let (passes, visits) = metered(|engine| {
            let options = on(engine, Options::new().spend_leftover(true));
            plan(&c, &a, &b, None, None, options, &mut vec![0; n]).unwrap()
        });
        assert!(passes <= 30 * m && visits <= 16 * n, "{name}: {passes} passes, {visits} visits");
    }
}

#[test]
fn departments_meet_no_cliff() {
    assert_departments_meet_no_cliff(|value| value.ceil() as i64);
    assert_departments_meet_no_cliff(|value| value);
}

/// One kit would take counts far beyond lanes, which a few items show.
#[test]
fn a_kit_out_of_reach_is_not_priced_item_by_item() {
    let random = &mut Random(7);
    for n in [500, 1000, 5000] {
        let c: Vec<f64> = (0..n).map(|_| 10f64.powf(random.between(-20.0, 0.0))).collect();
        let (a, mut x) = (vec![500.0; n], vec![0; n]);
        let (_, visits) = metered(|engine| {
            let found = plan(&c, &a, &[1e9], Some(&a), None, on(engine, Options::new()), &mut x);
            assert_eq!(found.unwrap()[0].objective, 0.0);
        });
        assert!(visits <= n / 2, "{visits} visits to {n} items");
    }
}

/// Beside a giant, every other claim is in doubt with the last seat's, and no two are alike.
#[test]
fn a_capped_giant_costs_a_few_visits_to_each_claim() {
    /// A quickselect visits each about 3.4 times, to count and again to unmark.
    const MOST_VISITS: usize = 16;
    /// The steps are bunched at whole levels, so the estimate uses up its sweeps and the search its probes.
    const MOST_PASSES: usize = 32;
    let random = &mut Random(7);
    for (giant, seats) in [(1e13, 9 * N), (1e15, 9 * N), (1e15, 9 * N + N / 3), (1e17, N / 2)] {
        let mut weight: Vec<f64> = (0..N).map(|_| random.between(0.0, 1.0)).collect();
        let (mut upper, mut x) = (vec![i64::MAX; N], vec![0; N]);
        (weight[0], upper[0]) = (giant, 10);
        let (passes, visits) = metered(|engine| {
            let (options, weight) =
                (on(engine, Options::new().upper(&upper)), Rows::shared(&weight));
            let seats = [seats as i64];
            apportion_batch(N, weight, &seats, Rule::hare(), options, &mut x, None).unwrap()[0]
                .unwrap()
        });
        assert!(passes <= MOST_PASSES && visits <= MOST_VISITS * N, "{giant}: {passes}, {visits}");
    }
}
