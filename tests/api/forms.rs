//! Small cases of the neighbouring forms whose answers are known, and the crowds that they meet.

use bottleneck::Method::*;
use bottleneck::{Error, Method, Number, Options, Rows};
use bottleneck::{apportion, choose, choose_flat, plan, solve, solve_batch, split};

use crate::reference::Case;

fn parts<T: Number>(c: &[T], setup: Option<&[T]>, b: T) -> (Vec<i64>, T) {
    let mut x = vec![0; c.len()];
    let done = split(c, None, setup, b, Options::new(), &mut x, None).unwrap();
    (x, done.finish)
}

fn seats<T: Number>(method: Method, weight: &[T], seats: i64) -> (Vec<i64>, Vec<i8>) {
    let (mut x, mut tied) = (vec![0; weight.len()], vec![0; weight.len()]);
    apportion(weight, seats, method, Options::new(), &mut x, Some(&mut tied)).unwrap();
    (x, tied)
}

#[test]
fn splits() {
    assert_eq!(parts(&[1.0, 1.0 / 9.0], None, 12.0).0, [1, 11]);
    assert_eq!(parts(&[312.0, 518.0, 1024.0].map(f64::recip), None, 12.0).0, [2, 3, 7]);
    assert_eq!(parts(&[1; 4], Some(&[2, 0, 0, 2]), 10), (vec![2, 4, 3, 1], 4));
}

#[test]
fn apportionments() {
    assert_eq!(seats(Webster, &[170, 110, 60], 7).0, [4, 2, 1]);
    assert_eq!(seats(Webster, &[250, 0, 100], 3).0, [2, 0, 1]);
    assert_eq!(seats(DHondt, &[720, 720, 120], 7), (vec![4, 3, 0], vec![1, -1, 0]));
    assert_eq!(seats(Adams, &[10, 90], 1).0, [0, 1]);
    assert_eq!(seats(Adams, &[5.0, 15.0], 13), (vec![4, 9], vec![1, -1]));
}

#[test]
fn a_million_items_that_all_tie() {
    let (n, total) = (1_000_000, 99_999_999_600_000);
    let expected: Vec<i64> = (0..n).map(|i| 99_999_999 + i64::from(i < 600_000)).collect();
    assert!(parts(&vec![0.1; n], None, total as f64).0 == expected);
    // Within the tolerance of each other, and the weakest first.
    let weight: Vec<f64> = (0..n).map(|i| 1.5 + (3 * i / n) as f64 * f64::EPSILON).collect();
    let (x, tied) = seats(Hill, &weight, total);
    assert!(x == expected && tied[599_999..=600_000] == [1, -1]);
}

#[test]
fn plans() {
    let (mut x, none) = ([0; 2], Options::new);
    let dye = plan(&[1.0], &[1.0], &[0.0], Some(&[0.086]), Some(&[0.86]), none(), &mut [0]);
    assert_eq!(dye.unwrap()[0].objective, 10.0);
    let owed = plan(&[1; 2], &[1; 2], &[0], Some(&[2; 2]), Some(&[-6, 4090]), none(), &mut x);
    assert_eq!(owed.unwrap()[0].objective, 0);

    let (c, a, b) =
        ([2.0, 1.0], [4.0, 3.0, 1.0, 9.0, 5.0, 0.0], [32.0, f64::INFINITY, f64::INFINITY]);
    let one = solve(&c, &a[..2], 32.0, none(), &mut x).unwrap();
    assert_eq!(plan(&c, &a, &b, None, None, none(), &mut [0; 2]).unwrap()[0], one);

    let (mut x, pinned) =
        ([0; 3], none().lower(&[2, 0, 0]).upper(&[2, 99, 99]).spend_leftover(true));
    plan(&[1; 3], &[1, 1, 1, 0, 1, 2], &[12, 30], None, None, pinned, &mut x).unwrap();
    assert_eq!(x, [2, 5, 5]);
}

#[test]
fn counts_that_must_divide_the_work() {
    let table = |work: i64| (1..=work).filter(|k| work % k == 0).map(|k| (work / k, k)).collect();
    let (tables, mut x): ([Vec<_>; 2], _) = ([12, 8].map(table), [0; 2]);
    choose(&tables, 8, Options::new().minimize(true), &mut x).unwrap();
    assert_eq!([0, 1].map(|i| tables[i][x[i] as usize].1), [4, 4]);
}

/// Each dear item costs 1 more than is left in its turn, but perhaps the last. The cheap items
/// have one rate, or so many that a scan takes over from the heap.
#[test]
fn a_leftover_that_stays_just_out_of_reach() {
    let (dear, left) = (34, 18_000);
    for (spread, last) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        let cheap: Vec<i64> = (0..260).map(|i| 1000 + spread * i).collect();
        let level = |k: i64| 1000 + 1000 * k;
        let spent = |k| cheap.iter().map(|rate| (level(k) - 1) / rate).sum::<i64>();
        let price = |k| left - spent(k) + if k < dear { 1 } else { last };
        let c = [vec![1000], cheap.clone(), (1..=dear).map(level).collect()].concat();
        let a = [vec![left + 1], vec![1; cheap.len()], (1..=dear).map(price).collect()].concat();
        let b = vec![a.iter().sum::<i64>() + left];
        let case = Case { c, b, a: vec![a], ..Case::default() };
        let answer = crate::calls::spend_leftover(&case);
        assert_eq!(answer.as_ref().unwrap().0.last(), Some(&(2 - last)));
        assert_eq!(Some(answer), case.spend_leftover(left as usize));
    }
}

#[test]
fn refusals_name_the_element_and_leave_the_outputs() {
    let (x, tied, none) = (&mut [-7; 2], &mut [7; 2], Options::new);
    let (ones, bad, index) = (&[1.0; 2], &[1.0, f64::NAN], 1);
    let rows = Rows::shared(ones);
    let seen = [
        split(ones, None, Some(bad), 1.0, none(), x, Some(tied)).err(),
        split(ones, Some(&[1.0]), None, 1.0, none(), x, Some(tied)).err(),
        split(ones, None, None, 1e15, none(), x, Some(tied)).err(),
        split(ones, None, None, 3.0, none().upper(&[1; 2]), x, Some(tied)).err(),
        apportion(bad, 1, Hill, none(), x, Some(tied)).err(),
        apportion(ones, 1 << 47, Hill, none(), x, Some(tied)).err(),
        apportion(ones, 1, Hill, none().spend_leftover(true), x, Some(tied)).err(),
        plan(ones, ones, &[1.0], Some(bad), None, none(), x).err(),
        plan(ones, ones, &[1.0], None, Some(bad), none(), x).err(),
        plan(ones, ones, &[1.0], None, None, none().minimise(true), x).err(),
        choose_flat(&[0, 1, 2], bad, ones, 9.0, none(), x).err(),
        choose_flat(&[0, 2, 2], ones, ones, 9.0, none(), x).err(),
        solve_batch(2, rows, Rows::strided(ones, 1), &[1.0], none(), x).err(),
        solve_batch(2, rows, rows, &[1.0], none().lower(&[0, -1]), x).err(),
    ];
    use Error::*;
    let expected = [
        BadSetup { index },
        BadSize,
        Overflow,
        Infeasible { index: None },
        BadWeight { index },
        TooLarge,
        BadOptions,
        BadNeed { index },
        BadStock { index },
        BadOptions,
        BadValue { index },
        BadTable { index },
        BadSize,
        BadBounds { index },
    ];
    assert_eq!((seen, x, tied), (expected.map(Some), &mut [-7; 2], &mut [7; 2]));
}

#[test]
fn stock_whose_worth_underflows_is_refused_before_x_is_written() {
    let refused = |c: &[f64], a: &[f64], need: &[f64], stock: &[f64]| {
        let mut x = vec![-7; c.len()];
        let outcome = plan(c, a, &[0.0], Some(need), Some(stock), Options::new(), &mut x);
        assert_eq!((outcome.err(), x), (Some(Error::Overflow), vec![-7; c.len()]));
    };
    // The stock makes 10^18 kits.
    refused(&[1e298], &[1e-188], &[1e281], &[1e299]);
    // The tolerance makes five kits of the first item, which take too many of the second.
    refused(&[1e-300, 1.0], &[1.0, 0.0], &[5e-324, 5e13], &[5e-324, 0.0]);
}

#[test]
fn a_cap_whose_supply_overflows_does_not_bind() {
    let (mut x, caps) = ([0; 2], Options::new().upper(&[3, 70_000_000_000]));
    let most = plan(&[4e297; 2], &[0.4, 0.0], &[47.2], Some(&[1e297; 2]), None, caps, &mut x);
    assert_eq!((x, most.unwrap()[0].objective), ([3, 3], 12.0));
}
