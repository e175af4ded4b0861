//! Bad input names its element, and leaves x alone: `calls` checks that on every refusal.

use std::ops::ControlFlow;

use bottleneck::{
    Error, Options, equality, min_budget, plan, plan_target, primal, solve, solve_multi, split,
    threshold,
};

use crate::calls::{self, plain};
use crate::reference::{Case, Exact};

fn assert_each_place_is_named<T: Exact>(good: T, bad: &[T]) {
    let zero = T::default();
    let solvers = [calls::solve, calls::solve_multi, calls::primal, calls::threshold];
    for (n, index) in
        (1..20).flat_map(|n| (0..n).map(move |i| (n, i))).chain([(3000, 1024), (3000, 2999)])
    {
        let sound = vec![good; n];
        let spoiled = |value| [&sound[..index], &[value], &sound[index + 1..]].concat();
        for (solver, &value) in
            solvers.iter().flat_map(|solver| bad.iter().map(move |value| (solver, value)))
        {
            assert_eq!(solver(&plain(&spoiled(value), &sound, good)), Err(Error::BadC { index }));
            assert_eq!(
                solver(&plain(&spoiled(value), &spoiled(zero), good)),
                Err(Error::BadC { index })
            );
            assert_eq!(
                solver(&plain(&spoiled(zero), &vec![value; n], value)),
                Err(Error::BadC { index })
            );
            assert_eq!(solver(&plain(&sound, &spoiled(value), good)), Err(Error::BadA { index }));
        }
        for solver in &solvers[2..] {
            assert_eq!(solver(&plain(&sound, &spoiled(zero), good)), Err(Error::BadA { index }));
        }
        let counts =
            |usual, odd| Some((0..n).map(|i| if i == index { odd } else { usual }).collect());
        for (lower, upper) in [
            (counts(0, -1), None),
            (None, counts(0, -1)),
            (counts(1, 5), counts(9, 4)),
            (counts(1, 5), counts(9, i64::MIN)),
        ] {
            let case = Case { lower, upper, ..plain(&sound, &sound, good) };
            assert_eq!(calls::solve(&case), Err(Error::BadBounds { index }));
        }
    }
    for &b in bad {
        assert_eq!(calls::solve(&plain(&[good], &[good], b)), Err(Error::BadB { index: None }));
    }
}

#[test]
fn bad_integers() {
    assert_each_place_is_named(2, &[-1, i64::MIN]);
}

#[test]
fn bad_doubles() {
    assert_each_place_is_named(
        2.0,
        &[-5e-324, f64::NAN, -f64::NAN, f64::INFINITY, f64::NEG_INFINITY],
    );
}

/// The survey finds the level at each bound before the data is checked, and must not overflow on it.
fn assert_named_beside_bounds<T: Exact>(sound: [T; 3], debt: T, bad: &[T]) {
    let pairs = || sound.into_iter().flat_map(|one| sound.map(|other| (one, other)));
    for (n, bound) in [1, 300].into_iter().flat_map(|n| [0, 1, 1 << 52, 1 << 62].map(|k| (n, k))) {
        let (index, bounds, x) = (n - 1, vec![bound; n], &mut vec![-7; n]);
        let options = || Options::new().lower(&bounds).upper(&bounds);
        for ((rate, other), &value) in pairs().flat_map(|p| bad.iter().map(move |bad| (p, bad))) {
            let (c, others, debts) = (vec![rate; n], vec![other; n], vec![debt; n]);
            let spoiled = [&others[..index], &[value]].concat();
            let mut faults = vec![
                (&spoiled, Some(&others), None, Error::BadC { index }),
                (&spoiled, None, Some(&debts), Error::BadC { index }),
                (&c, Some(&spoiled), None, Error::BadNeed { index }),
                (&c, Some(&spoiled), Some(&debts), Error::BadNeed { index }),
            ];
            if !value.approximate().is_finite() {
                faults.push((&c, Some(&others), Some(&spoiled), Error::BadStock { index }));
                faults.push((&c, None, Some(&spoiled), Error::BadStock { index }));
            }
            for (c, need, stock, fault) in faults {
                let (need, stock) = (need.map(Vec::as_slice), stock.map(Vec::as_slice));
                assert_eq!(plan(c, &others, &[rate], need, stock, options(), x).err(), Some(fault));
                let cheapest = plan_target(c, &others, rate, need, stock, options(), x);
                assert_eq!(cheapest.err(), Some(fault));
            }
            let shared = split(&c, Some(&others), Some(&spoiled), rate, options(), x, None);
            assert_eq!(shared.err(), Some(Error::BadSetup { index }));
        }
        assert!(x.iter().all(|&count| count == -7));
    }
}

#[test]
fn bad_items_are_named_beside_any_bounds() {
    assert_named_beside_bounds([1, 1 << 40, i64::MAX], i64::MIN, &[-1, i64::MIN]);
    let bad = [-5e-324, -1.0, f64::MIN, f64::NAN, -f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
    assert_named_beside_bounds([5e-324, 1.0, f64::MAX], -1e300, &bad);
}

#[test]
fn several_budgets_count_through_their_rows() {
    let case = |a, b| Case { c: vec![1, 1], a: vec![vec![1, 1], a], b, ..Case::default() };
    assert_eq!(calls::solve_multi(&case(vec![1, -1], vec![-1, 9])), Err(Error::BadA { index: 3 }));
    assert_eq!(
        calls::solve_multi(&case(vec![1, 1], vec![9, -1])),
        Err(Error::BadB { index: Some(1) })
    );
}

#[test]
fn a_bad_recipe() {
    let kits = |need, stock| {
        calls::kits(&Case { need: Some(need), stock: Some(stock), ..plain(&[1, 1], &[1, 1], 9) })
    };
    assert_eq!(kits(vec![1, -1], vec![-1, 0]), Err(Error::BadNeed { index: 1 }));
    assert_eq!(kits(vec![1, 1], vec![-1, 0]), Err(Error::BadStock { index: 0 }));
    assert_eq!(kits(vec![1], vec![0, 0]), Err(Error::BadSize));
    assert_eq!(kits(vec![0, 0], vec![0, 0]), Err(Error::Overflow));
}

#[test]
fn a_bad_start() {
    let from = |start| primal(&[1, 1], &[1, 1], 9, Options::new().start(start), &mut [0; 2]).err();
    assert_eq!(from(&[1, -1]), Some(Error::BadStart { index: Some(1) }));
    assert_eq!(from(&[5, 5]), Some(Error::BadStart { index: None }));
    assert_eq!(from(&[1]), Some(Error::BadSize));
}

#[test]
fn lengths_that_differ() {
    let new = Options::new;
    for refusal in [
        solve::<i64>(&[], &[], 9, new(), &mut []).err(),
        solve(&[1, 1], &[1], 9, new(), &mut [0; 2]).err(),
        solve(&[1], &[1], 9, new(), &mut [0; 2]).err(),
        solve(&[1], &[1], 9, new().lower(&[]), &mut [0]).err(),
        solve(&[1], &[1], 9, new().upper(&[1, 1]), &mut [0]).err(),
        solve_multi(&[1], &[], &[], new(), &mut [0]).err(),
        solve_multi(&[1], &[1], &[9, 9], new(), &mut [0]).err(),
    ] {
        assert_eq!(refusal, Some(Error::BadSize));
    }
}

#[test]
fn options_that_a_function_does_not_take() {
    let (new, x) = (Options::new, &mut [0]);
    let mut on_step = |_, _: &[i64]| ControlFlow::Continue(());
    for refusal in [
        solve(&[1], &[1], 9, new().start(&[1]), x).err(),
        solve(&[1], &[1], 9, new().max_steps(1), x).err(),
        solve(&[1], &[1], 9, new().on_step(&mut on_step), x).err(),
        primal(&[1], &[1], 9, new().lower(&[1]), x).err(),
        threshold(&[1], &[1], 9, new().start(&[1]), x).err(),
        min_budget(&[1], &[1], 9, new().spend_leftover(true), x).err(),
        equality(&[1], &[1], 9, new().upper(&[9]), x).err(),
    ] {
        assert_eq!(refusal, Some(Error::BadOptions));
    }
}
