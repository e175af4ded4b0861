//! Which of the optimal cuts `partition` picks, where a heavy item or a lower bound leaves a choice.

use bottleneck::{Options, partition};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

fn loads(weight: &[i64], m: usize, c: Option<&[i64]>, options: Options) -> Vec<i64> {
    let (mut x, mut items) = (vec![0; m], weight.iter());
    partition(weight, c, None, options, &mut x).unwrap();
    x.iter().map(|&count| items.by_ref().take(count as usize).sum()).collect()
}

#[test]
fn a_heavy_item_leaves_the_others_even() {
    let (ones, none) = (|count| vec![1; count], Options::new);
    assert_eq!(loads(&[ones(12), vec![30]].concat(), 4, None, none()), [4, 4, 4, 30]);
    assert_eq!(loads(&[vec![30], ones(12)].concat(), 4, None, none()), [30, 4, 4, 4]);
    let two = [ones(8), vec![1 << 60], ones(4), vec![1 << 60], ones(12)].concat();
    assert_eq!(loads(&two, 8, None, none()), [4, 4, 1 << 60, 4, 1 << 60, 4, 4, 4]);
    let (last, c) = ([ones(15), vec![90]].concat(), Some(&[1, 2, 1, 1][..]));
    assert_eq!(loads(&last, 4, c, none().lower(&[1; 4])), [6, 3, 6, 90]);
}

#[test]
fn several_heavy_items_at_either_end_leave_the_others_even() {
    for heavy in [[30, 100, 1000], [20, 20, 100], [1000, 30, 30]] {
        let mut weight = [&[1; 60][..], &heavy].concat();
        let mut expected = [&[10; 6][..], &heavy].concat();
        for _ in 0..2 {
            assert_eq!(loads(&weight, 9, None, Options::new()), expected);
            weight.reverse();
            expected.reverse();
        }
    }
}

#[test]
fn huge_doubles_leave_the_others_even() {
    for (light, heavy) in [(1.0, 1e18), (1e-30, 1e100), (1e305, 1e308)] {
        let (weight, mut x) = ([&[light; 60][..], &[heavy; 2]].concat(), [0; 8]);
        partition(&weight, None, None, Options::new(), &mut x).unwrap();
        assert_eq!(x, [10, 10, 10, 10, 10, 10, 1, 1], "{heavy}");
    }
}

/// The least sum of squared loads on `m` machines with no load above `finish`.
fn least_squares(weight: &[i64], m: usize, finish: i64) -> i64 {
    let mut best: Vec<Option<i64>> =
        (0..=weight.len()).map(|end| (end == 0).then_some(0)).collect();
    for _ in 0..m {
        let via = |start: usize, end: usize| {
            let load: i64 = weight[start..end].iter().sum();
            Some(best[start].filter(|_| load <= finish)? + load * load)
        };
        best = (0..best.len())
            .map(|end| (0..=end).filter_map(|start| via(start, end)).min())
            .collect();
    }
    best[weight.len()].unwrap()
}

#[test]
fn beside_heavy_items_the_squared_loads_are_within_2_percent_of_the_least() {
    const CHAINS: usize = 150;
    let runner = &mut TestRunner::deterministic();
    for heavy_items in 1..=3 {
        let chains = (vec(5..16i64, 14..40), 5..11usize, vec((0..40usize, 12..40i64), heavy_items));
        let excess = (0..CHAINS).map(|_| {
            let (mut weight, m, heavy) = chains.new_tree(runner).unwrap().current();
            let (n, share) = (weight.len(), weight.iter().sum::<i64>() / m as i64);
            heavy
                .iter()
                .for_each(|&(place, tenths)| weight[place.min(n - 1)] = share * tenths / 10);
            let loads = loads(&weight, m, None, Options::new());
            let finish = *loads.iter().max().unwrap();
            let least = least_squares(&weight, m, finish);
            let squares: i64 = loads.iter().map(|load| load * load).sum();
            (squares - least) as f64 / (least - finish * finish) as f64
        });
        let mean = excess.sum::<f64>() / CHAINS as f64;
        assert!(mean < 0.02, "{heavy_items} heavy items: {mean}");
    }
}

#[test]
fn a_lower_bound_that_the_best_cut_keeps_changes_nothing() {
    let weight: Vec<i64> = (0..122_880).map(|i: i64| 5 + i * i % 1009 % 56).collect();
    let c: Vec<i64> = (0..1024).map(|j: i64| 1 + j * j % 7 % 2).collect();
    for (c, least) in [(Some(&c[..]), 1), (None, 2)] {
        let bounded = loads(&weight, 1024, c, Options::new().lower(&[least; 1024]));
        assert!(bounded == loads(&weight, 1024, c, Options::new()));
    }
}
