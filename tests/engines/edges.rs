//! Each proved bound of `docs/exactness.md`, from both sides. Every engine must agree with the plain
//! loops on either side, and lanes must run on the inner one.

use super::engines::{metered, on, on_every_engine};
use crate::host::Engine;
use crate::{Method, Number, Options, apportion, plan_target};

const N: usize = 1000;

/// Whether the scan for `target` ran in lanes.
fn runs_in_lanes<T: Number>(c: impl Fn(usize) -> T, a: impl Fn(usize) -> T, target: T) -> bool {
    let (c, a): (Vec<T>, Vec<T>) = (0..N).map(|i| (c(i), a(i))).unzip();
    let cheapest = |engine: &Engine| {
        let mut x = vec![0; N];
        (plan_target(&c, &a, target, None, None, on(engine, Options::new()), &mut x), x)
    };
    on_every_engine(target, cheapest).0.unwrap();
    metered(cheapest).1 < N
}

fn uneven(i: usize) -> f64 {
    1.0 + i as f64 / 997.0
}

#[test]
fn counts_up_to_the_limit_of_lemma_3() {
    let sides = [0.999e14, 1.0e14].map(|target| runs_in_lanes(uneven, |_| 1.0, target));
    assert_eq!(sides, [true, false]);
}

#[test]
fn levels_up_to_the_lane_limit_of_doubles() {
    let sides =
        [0.99e300, 1.01e300].map(|target| runs_in_lanes(|i| 1e290 * uneven(i), |_| 1.0, target));
    assert_eq!(sides, [true, false]);
}

#[test]
fn integers_on_both_sides_of_lemma_4_and_up_to_lemma_5() {
    let rate = |base: i64| move |i| base - 7 * i as i64;
    for target in
        [(1 << 51) - (1 << 33), (1 << 51) - 1, 1 << 51, (1 << 53) + 1, i64::MAX - (1 << 40)]
    {
        assert!(runs_in_lanes(rate(1 << 30), |_| 1, target), "{target}");
    }
    let sides = [(1 << 51) - 1, 1 << 51].map(|base| runs_in_lanes(rate(base), |_| 1, 1 << 60));
    assert_eq!(sides, [true, false]);
}

#[test]
fn prices_down_to_the_quanta_of_lemmas_6_and_7() {
    let tiny =
        |halvings: i32| move |i| uneven(i) * if i % 2 == 0 { 1.0 } else { 0.5f64.powi(halvings) };
    let sides: Vec<bool> =
        (0..120).map(|halvings| runs_in_lanes(uneven, tiny(halvings), 1e3)).collect();
    assert!(
        sides[..60].iter().all(|&in_lanes| in_lanes)
            && !sides[119]
            && sides.is_sorted_by(|one, other| one >= other)
    );
}

#[test]
fn costs_to_both_ends_of_the_shifters() {
    let sides = [1e-240, 1e-230, 1e280, 1e290]
        .map(|scale| runs_in_lanes(uneven, |i| scale * uneven(i), 1e3));
    assert_eq!(sides, [false, true, true, false]);
}

/// Weights up to 60 ordinals apart straddle the doubt of lemma 8.
#[test]
fn claims_on_both_sides_of_the_doubt() {
    for (apart, method) in (0..60).flat_map(|apart| {
        [Method::Dean, Method::Hill, Method::Webster].map(|method| (apart, method))
    }) {
        let weight: Vec<f64> =
            (0..100).map(|i| f64::from_bits(1.9f64.to_bits() + apart * (i % 2))).collect();
        for strict in [false, true] {
            let x = on_every_engine((apart, method), |engine| {
                let mut x = [0; 100];
                apportion(
                    &weight,
                    701,
                    method,
                    on(engine, Options::new().strict(strict)),
                    &mut x,
                    None,
                )
                .map(|_| x)
                .unwrap()
            });
            // 7 ordinals of 1.9 are within 2^-50 of it, and 8 are not.
            assert_eq!(
                x[usize::from(apart > if strict { 0 } else { 7 })],
                8,
                "{apart}, {method:?}"
            );
        }
    }
}
