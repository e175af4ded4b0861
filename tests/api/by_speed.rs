//! Speeds, loads and the test of proportion, which the other languages leave to the library.

use bottleneck::{
    Error, Method, Options, Rows, Rule, apportion_batch, assign, assign_by_speed, disproportion,
    loads, partition, partition_by_speed, split, split_by_speed,
};
use num_rational::BigRational;
use num_traits::ToPrimitive;
use proptest::collection::vec;
use proptest::prelude::*;

const NONE: i64 = i64::MAX;

#[test]
fn a_dead_machine_does_not_skew_the_cuts() {
    let (weight, mut x) = ([9.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], [0; 4]);
    partition_by_speed(&weight, &[0.01, 0.01, 0.01, 0.0], None, Options::new(), &mut x).unwrap();
    assert_eq!(x, [1, 4, 4, 0]);
}

#[test]
fn bad_speeds_are_refused_with_their_place() {
    let both = |speed: [f64; 2], lower: [i64; 2]| {
        let (options, mut x) = (|| Options::new().lower(&lower), [7; 2]);
        let cut = partition_by_speed(&[1.0; 4], &speed, None, options(), &mut x).unwrap_err();
        let shared = split_by_speed(&speed, None, None, 4.0, options(), &mut x, None).unwrap_err();
        assert_eq!((cut, x), (shared, [7; 2]));
        cut
    };
    for bad in [-1.0, f64::NAN, f64::INFINITY, 1e-320] {
        assert_eq!(both([1.0, bad], [0, 0]), Error::BadC { index: 1 });
    }
    assert_eq!(both([1.0, 0.0], [1, 1]), Error::BadBounds { index: 1 });
    assert_eq!(both([0.0, -0.0], [0, 0]), Error::Infeasible { index: None });

    let rooms = Some((&[1.0][..], &[9.0, 9.0, -1.0][..]));
    let refused = partition_by_speed(&[1.0], &[0.0, 1.0, 0.0], rooms, Options::new(), &mut [0; 3]);
    assert_eq!(refused, Err(Error::BadB { index: Some(2) }));
}

#[test]
fn a_unit_without_work_takes_no_time() {
    let (options, mut x) = (Options::new().lower(&[0, 3]), [0; 2]);
    let done = split_by_speed(&[8.0, 1.0], Some(&[1.0, 0.0]), None, 4.0, options, &mut x, None);
    assert_eq!((x, done.unwrap().finish), ([4, 3], 0.5));
}

#[test]
fn loads_refuse_what_is_no_machine_or_does_not_fit() {
    let mut load = [7; 2];
    assert_eq!(loads(&[1, 1], &[0, 2], &mut load), Err(Error::BadStart { index: Some(1) }));
    assert_eq!(loads(&[1, 1], &[-1, 0], &mut load), Err(Error::BadStart { index: Some(0) }));
    assert_eq!(loads(&[1, -1], &[0, 0], &mut load), Err(Error::BadWeight { index: 1 }));
    assert_eq!(loads(&[1, i64::MAX], &[1, 1], &mut load), Err(Error::Overflow));
    assert_eq!(load, [7; 2]);
    assert_eq!(loads(&[f64::MAX; 2], &[0, 0], &mut [0.0]), Err(Error::Overflow));
}

#[test]
fn largest_remainders_far_from_proportion_are_found() {
    let far = |weight: [i64; 3], seats, rule, upper: [i64; 3]| {
        let (options, mut x) = (|| Options::new().upper(&upper), [0; 3]);
        apportion_batch(3, Rows::shared(&weight), &[seats], rule, options(), &mut x, None).unwrap();
        disproportion(&weight, &x, rule, options()).unwrap()
    };
    assert_eq!(far([90, 9, 1], 100, Rule::hare(), [10, NONE, NONE]), Some(1));
    assert_eq!(far([90, 9, 1], 100, Method::Webster.into(), [10, NONE, NONE]), None);
    assert_eq!(far([50, 30, 20], 150, Rule::droop(), [NONE; 3]), Some(0));
    assert_eq!(far([50_000, 30_000, 20_000], 150, Rule::droop(), [NONE; 3]), None);
    assert_eq!(far([90, 6, 4], 100, Rule::hare().threshold(0.05), [NONE; 3]), None);
}

#[test]
fn many_items_do_not_hide_a_disproportion() {
    let half = 49 * 10i64.pow(12);
    for other in [0, 1] {
        let (mut weight, mut x) = (vec![other; 1000], vec![other; 1000]);
        weight[..2].fill(half);
        for (off, expected) in [(1, None), (2, Some(0))] {
            x[..2].copy_from_slice(&[half + off, half - off]);
            assert_eq!(disproportion(&weight, &x, Rule::hare(), Options::new()), Ok(expected));
        }
    }
}

fn speeds() -> impl Strategy<Value = Vec<f64>> {
    vec(prop_oneof![Just(0.0), Just(0.01), 0.1..9.0], 1..7)
        .prop_filter("one works", |speeds| speeds.iter().any(|&speed| speed > 0.0))
}

proptest! {
    #[test]
    fn speeds_give_what_the_live_machines_times_give(
        speed in speeds(),
        weight in vec((0..9u8).prop_map(f64::from), 1..20),
    ) {
        let live: Vec<_> = (0..speed.len()).filter(|&j| speed[j] > 0.0).collect();
        let times: Vec<_> = live.iter().map(|&j| 1.0 / speed[j]).collect();
        let spread = |counts: &[i64]| {
            let count = |j| live.binary_search(&j).map_or(0, |place| counts[place]);
            (0..speed.len()).map(count).collect::<Vec<_>>()
        };
        let (mut x, mut counts) = (vec![7; speed.len()], vec![0; live.len()]);

        let cut = partition_by_speed(&weight, &speed, None, Options::new(), &mut x)?;
        let plain = partition(&weight, Some(&times), None, Options::new(), &mut counts)?;
        prop_assert_eq!((&x, cut.finish, cut.index), (&spread(&counts), plain.finish, live[plain.index]));

        let (mut machine, mut places) = (vec![7; weight.len()], vec![0; weight.len()]);
        let options = || Options::new().max_steps(1000);
        let placed = assign_by_speed(&weight, &speed, 0.0, options(), &mut machine)?;
        let plain = assign(&weight, live.len(), Some(&times), 0.0, options(), &mut places)?;
        let expected: Vec<_> = places.iter().map(|&place| live[place as usize] as i64).collect();
        prop_assert_eq!((machine, placed.bound, placed.index), (expected, plain.bound, live[plain.index]));

        let b = weight.iter().sum();
        let shared = split_by_speed(&speed, None, None, b, Options::new(), &mut x, None)?;
        let plain = split(&times, None, None, b, Options::new(), &mut counts, None)?;
        prop_assert_eq!((x, shared.finish), (spread(&counts), plain.finish));
    }

    #[test]
    fn loads_are_exact_sums_rounded_once(
        items in vec((0.0..1.0, prop_oneof![9 => -3..3, 1 => -320..300], 0..3i64), 1..12),
    ) {
        let (weight, machine): (Vec<f64>, Vec<_>) =
            items.iter().map(|&(digits, power, j)| (digits * 10f64.powi(power), j)).unzip();
        let mut load = [7.0; 3];
        loads(&weight, &machine, &mut load)?;
        for (j, load) in (0..).zip(load) {
            let own = weight.iter().zip(&machine).filter(|&(_, &at)| at == j);
            let sum: BigRational = own.filter_map(|(&w, _)| BigRational::from_float(w)).sum();
            prop_assert_eq!(Some(load), sum.to_f64());
        }
    }

    #[test]
    fn disproportion_agrees_with_exact_shares(
        items in vec((0..30i64, 0..12i64, 0..3i64, 9..14i64), 1..6),
        is_droop: bool,
    ) {
        let weight: Vec<_> = items.iter().map(|item| item.0).collect();
        let x: Vec<_> = items.iter().map(|item| item.1.clamp(item.2, item.3)).collect();
        let (lower, upper): (Vec<_>, Vec<_>) = items.iter().map(|item| (item.2, item.3)).unzip();
        let is_free = |&i: &usize| weight[i] > 0 && x[i] < upper[i] && (lower[i] == 0 || x[i] > lower[i]);
        let free = || (0..x.len()).filter(is_free);
        let [total, seats] = [&weight, &x].map(|values| free().map(|i| values[i]).sum::<i64>());
        let (rule, allowed) = if is_droop { (Rule::droop(), 2) } else { (Rule::hare(), 1) };
        let far = free().find(|&i| (x[i] * total - weight[i] * seats).abs() > allowed * total);
        prop_assert_eq!(disproportion(&weight, &x, rule, Options::new().lower(&lower).upper(&upper))?, far);
    }
}
