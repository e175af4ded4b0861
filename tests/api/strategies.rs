//! Seeded random problems.

use num_traits::ToPrimitive;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::reference::{Case, Exact};

/// The same cases on every run, unless `PROPTEST_RNG_SEED` picks others.
pub fn seeded(cases: u32) -> ProptestConfig {
    let mut config = ProptestConfig::with_cases(cases);
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1987);
    }
    config.failure_persistence = None;
    config
}

pub trait Sampled: Exact + 'static {
    /// `n` positive values of one kind: small, spread out, or at an edge of the type.
    fn positives(n: usize) -> BoxedStrategy<Vec<Self>>;
}

impl Sampled for i64 {
    fn positives(n: usize) -> BoxedStrategy<Vec<i64>> {
        let bits = prop::sample::select(vec![2, 4, 10, 20, 31, 53, 63]);
        let value = |bits: u32| prop_oneof![3 => 1..=i64::MAX >> (63 - bits), 1 => 1..10i64];
        bits.prop_flat_map(move |bits| vec(value(bits), n)).boxed()
    }
}

impl Sampled for f64 {
    fn positives(n: usize) -> BoxedStrategy<Vec<f64>> {
        let scale = prop::sample::select(vec![1.0, 1.0, 1.0, 1.0, 1e-100, 1e100, 1e-322, 1e280]);
        let decades = prop::sample::select(vec![0.3, 2.0, 6.0, 12.0, 25.0]);
        let scaled = (scale, decades).prop_flat_map(move |(scale, decades)| {
            let spread = (0.0..decades).prop_map(|power| 10f64.powf(power));
            let tenths = (1..40).prop_map(|tenths| f64::from(tenths) / 10.0);
            vec(prop_oneof![spread, tenths].prop_map(move |value| value * scale), n)
        });
        prop_oneof![9 => scaled, 1 => vec((1..f64::END).prop_map(f64::from_bits), n)].boxed()
    }
}

type Bounds = (Option<Vec<i64>>, Option<Vec<i64>>);

fn bounds(n: usize, lows: &'static [i64], gaps: &'static [i64]) -> impl Strategy<Value = Bounds> {
    let of = move |values| option::weighted(0.4, vec(prop::sample::select(values), n));
    (of(lows), of(gaps)).prop_map(|(lower, gaps): Bounds| {
        let low = |i: usize| lower.as_ref().map_or(0, |lower| lower[i]);
        let upper =
            gaps.map(|gaps| (0..gaps.len()).map(|i| gaps[i].saturating_add(low(i))).collect());
        (lower, upper)
    })
}

/// Any magnitudes, with each budget on a step of the cost or a few places from it.
pub fn wild<T: Sampled>(most_items: usize, budgets: usize) -> impl Strategy<Value = Case<T>> {
    let nudge = prop::sample::select(vec![0, 0, -1, 1, -4, -5, 3, 1 << 20, 1 << 45]);
    let count = prop_oneof![0..10i64, 0..1000i64, 0..1i64 << 30, 0..1i64 << 49];
    let parts = (1..=most_items).prop_flat_map(move |n| {
        let row = (T::positives(n), vec(prop::bool::weighted(0.05), n), nudge.clone());
        let bounds = bounds(n, &[0, 0, 0, 1, 1, 4, 300], &[9, 50, 1 << 30, i64::MAX, i64::MAX]);
        (T::positives(n), vec(row, budgets), bounds, any::<bool>(), 0..n, count.clone())
    });
    parts.prop_map(|(c, rows, (lower, upper), strict, item, count)| {
        let level = T::nearest_place(&(T::numerator(c[item].place()) * count));
        let mut case = Case { c, lower, strict, ..Case::default() };
        let x = case.least(&level).expect("no upper bounds yet");
        for (k, (prices, free, nudge)) in rows.into_iter().enumerate() {
            case.a.push(
                prices
                    .iter()
                    .zip(free)
                    .map(|(&a, free)| if free { T::default() } else { a })
                    .collect(),
            );
            let step = T::nearest_place(&case.cost(k, &x)).to_u64().unwrap_or(u64::MAX);
            case.b.push(T::at(step.saturating_add_signed(nudge).min(T::END - 1)));
        }
        Case { upper, ..case }
    })
}

/// Few enough points within the budget to try them all. The first row's prices are positive.
pub fn tiny(budgets: usize) -> impl Strategy<Value = Case<i64>> {
    let parts = (1..=4usize).prop_flat_map(move |n| {
        let rows = (vec(1..9i64, n), vec(vec(0..9i64, n), budgets - 1));
        let bounds = bounds(n, &[0, 0, 1, 2], &[0, 2, 5, i64::MAX]);
        (vec(1..9i64, n), rows, vec(0..45i64, budgets), bounds)
    });
    parts.prop_map(|(c, (first, others), b, (lower, upper))| Case {
        c,
        a: [vec![first], others].concat(),
        b,
        lower,
        upper,
        ..Case::default()
    })
}

pub fn unbounded<T>(case: Case<T>) -> Case<T> {
    Case { lower: None, upper: None, ..case }
}

/// The case as people would type it: rates in tenths, and prices in cents.
pub fn as_decimals(case: &Case<i64>) -> Case<f64> {
    let over = |values: &[i64], by: f64| values.iter().map(|&value| value as f64 / by).collect();
    Case {
        c: over(&case.c, 10.0),
        a: case.a.iter().map(|row| over(row, 100.0)).collect(),
        b: over(&case.b, 100.0),
        lower: case.lower.clone(),
        upper: case.upper.clone(),
        ..Case::default()
    }
}
