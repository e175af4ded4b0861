//! Each proved bound of `docs/exactness.md`, from both sides. Every engine must agree with the plain
//! loops on either side, and lanes must run on the inner one.

use super::engines::{metered, on, on_every_engine};
use crate::host::Engine;
use crate::search::scattered;
use crate::{Error, Method, Number, Options, apportion, plan_target, solve, split};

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

/// Lanes take such a level as 0 for their guess, unless the rates are as small.
#[test]
fn levels_of_next_to_nothing() {
    for target in [f64::from_bits(5), 1e-310, 0.99e-290, 1.01e-290] {
        for scale in [1e-300, 1e-292, 0.99e-270, 1.01e-270, 1.0, 1e200] {
            assert!(runs_in_lanes(|i| scale * uneven(i), |_| 1.0, target), "{target}, {scale}");
        }
    }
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

/// The caps take one unit more than is asked, just as many, or one less (lemma 2).
#[test]
fn caps_that_only_just_cover_the_amount() {
    let c: Vec<f64> = (0..N).map(uneven).collect();
    let upper: Vec<i64> = (0..N as i64).map(|i| 1000 * (i % 7)).collect();
    let room: i64 = upper.iter().sum();
    for amount in [room - room / 1000, room - 1, room, room + 1] {
        let outcomes = on_every_engine(amount, |engine| {
            let (options, [mut x, mut y]) =
                (|| on(engine, Options::new().upper(&upper)), [[-7; N]; 2]);
            let work = split(&c, None, None, amount as f64, options(), &mut x, None).err();
            let seats = apportion(&c, amount, Method::DHondt, options(), &mut y, None).err();
            [(work, x), (seats, y)]
        });
        for (error, x) in outcomes {
            let expected = match amount > room {
                true => (Some(Error::Infeasible { index: None }), -7 * N as i64),
                false => (None, amount),
            };
            assert_eq!((error, x.iter().sum()), expected);
        }
    }
}

/// What is left after the least point is within a few ordinals of the cheap item's price, and a rounded
/// subtraction cannot tell on which side (lemma 10).
#[test]
fn leftovers_within_the_doubt() {
    let (c, a) = ([1.0, 1.0, 1000.0], [1e6 / 3.0, 1e6 / 7.0, 0.1]);
    let enough = f64::to_bits(10.0 * (a[0] + a[1]) + 4.0 * a[2]);
    for strict in [false, true] {
        let bought = |ordinal| {
            on_every_engine(ordinal, |engine| {
                let (options, mut x) = (Options::new().strict(strict).spend_leftover(true), [0; 3]);
                (solve(&c, &a, f64::from_bits(ordinal), on(engine, options), &mut x).unwrap(), x)
            })
            .1[2]
        };
        let counts: Vec<i64> = (enough - 200..enough + 200).map(bought).collect();
        assert!(counts.is_sorted() && (counts[0], counts[399]) == (3, 4));
    }
}

/// The sample sees only the lightest items, or only the heaviest.
#[test]
fn first_claims_that_mislead_their_sample() {
    for sampled_weight in [1, 1 << 40] {
        let mut weight: Vec<i64> = (0..N as i64).map(|i| 2 + i * 7919 % 1009).collect();
        (0..100).for_each(|k| weight[scattered(k, N)] = sampled_weight);
        let (mut x, mut expected) = ([0; N], [0; N]);
        apportion(&weight, 400, Method::Adams, Options::new(), &mut x, None).unwrap();
        let mut order: Vec<usize> = (0..N).collect();
        order.sort_by_key(|&i| -weight[i]);
        order[..400].iter().for_each(|&i| expected[i] = 1);
        assert_eq!(x, expected);
    }
}
