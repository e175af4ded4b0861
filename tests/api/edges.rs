//! The ends of `i64` and `f64`, and the limits of the wider forms.

use bottleneck::{
    End, Error, Method, Options, Role, Verdict, apportion, check, equality, threshold,
};

use crate::calls::{self, plain};
use crate::reference::{Case, Exact, big};

const MAX: i64 = i64::MAX;

/// Every pair of rates and of prices from `values`, under every budget.
fn assert_all_agree<T: Exact>(values: &[T]) {
    let pairs: Vec<[T; 2]> =
        values.iter().flat_map(|&one| values.iter().map(move |&other| [one, other])).collect();
    for (c, a) in pairs.iter().flat_map(|c| pairs.iter().map(move |a| (c, a))) {
        for &b in values.iter().chain(&[T::default()]) {
            let case = plain(c, a, b);
            assert_eq!(calls::solve(&case), case.solve(), "{case:?}");
        }
    }
}

#[test]
fn extreme_integers() {
    assert_all_agree(&[1, 3, (1 << 53) + 1, 1 << 62, MAX]);
}

#[test]
fn extreme_doubles() {
    assert_all_agree(&[5e-324, 3e-323, f64::MIN_POSITIVE, 1.0, f64::MAX]);
}

#[test]
fn the_largest_integer_answer_fits_and_one_more_does_not() {
    assert_eq!(calls::solve(&plain(&[1], &[1], MAX)), Ok((vec![MAX], vec![(MAX, MAX, None, 0)])));
    assert_eq!(calls::solve(&plain(&[MAX], &[1], 2)), Err(Error::Overflow));
}

#[test]
fn counts_of_doubles_end_at_ten_to_the_fourteen() {
    assert_eq!(calls::solve(&plain(&[1.0], &[1.0], 1e14)).unwrap().0, [100_000_000_000_000]);
    assert_eq!(calls::solve(&plain(&[1.0], &[1.0], 1e14 + 1.0)), Err(Error::Overflow));
    assert_eq!(
        calls::spend_leftover(&plain(&[1.0; 2], &[1e15, 1.0], 1.5e15)),
        Err(Error::Overflow)
    );
}

#[test]
fn the_walks_do_not_take_the_largest_double_for_infinity() {
    let from_1_3 = Options::new().start(&[1, 3]);
    let walk = bottleneck::primal(&[f64::MAX; 2], &[1.0; 2], 4.0, from_1_3, &mut [0; 2]);
    assert_eq!(walk, Err(Error::Overflow));
    assert_eq!(calls::threshold(&plain(&[f64::MAX], &[1.0], 2.0)), Err(Error::Overflow));
}

#[test]
fn check_tells_values_apart_at_the_top_of_the_range() {
    fn judged<T: Exact>(rate: T, price: T, b: T, x: [i64; 2]) -> (Verdict, [Role; 2]) {
        let mut roles = [Role::Limiting; 2];
        let checked = check(&[rate; 2], &[price; 2], b, Options::new(), &x, Some(&mut roles));
        (checked.unwrap().verdict, roles)
    }
    use {Role::*, Verdict::*};
    for (b, x, expected) in [
        (4, [1, 3], (NotOptimal, [Limiting, Spare])),
        (3, [1, 2], (Optimal, [Limiting, Needed])),
        (4, [2, 2], (Optimal, [Limiting, Limiting])),
        (5, [3, 2], (Optimal, [Needed, Limiting])),
        (6, [2, 4], (NotOptimal, [Limiting, Spare])),
    ] {
        assert_eq!(judged(f64::MAX, 1.0, b as f64, x), expected);
        assert_eq!(judged(MAX, 1, b, x), expected);
    }
}

#[test]
fn the_least_subnormal_price_tips_a_huge_cost() {
    let case = Case { strict: true, ..plain(&[1.0; 2], &[1e300, 5e-324], 2e300) };
    assert_eq!(calls::solve(&case).unwrap().0, [1, 1]);
}

#[test]
fn negative_zero_is_zero() {
    assert_eq!(calls::solve(&plain(&[1.0; 2], &[-0.0, 1.0], 3.0)).unwrap().0, [3, 3]);
    assert_eq!(calls::solve(&plain(&[1.0], &[1.0], -0.0)).unwrap().0, [0]);
}

#[test]
fn free_items_alone_are_unbounded_without_an_upper_bound() {
    let free = |upper| calls::solve(&Case { upper: Some(vec![upper]), ..plain(&[1], &[0], 0) });
    assert_eq!(free(MAX), Err(Error::Overflow));
    assert_eq!(free(5), Ok((vec![5], vec![(5, 0, None, 0)])));
}

#[test]
fn a_point_short_of_an_answer_saturates() {
    let checked = check(&[MAX; 2], &[MAX; 2], 1, Options::new(), &[MAX; 2], None).unwrap();
    assert_eq!(
        (checked.verdict, calls::figures(checked.solution)),
        (Verdict::OverBudget, (MAX, MAX, None, 0))
    );
    let walk =
        threshold(&[MAX; 3], &[1; 3], MAX, Options::new().max_steps(1), &mut [0; 3]).unwrap();
    assert_eq!(
        (walk.end, walk.solution.objective, walk.solution.spent),
        (End::StepLimit, MAX, MAX)
    );
}

#[test]
fn a_leftover_goes_to_values_past_the_end_of_the_type() {
    let integers = plain(&[1, MAX, MAX / 2], &[1000, 3, 2], 1999);
    assert_eq!(Some(calls::spend_leftover(&integers)), integers.spend_leftover(1000));
    let doubles = plain(&[1.0, 1e308, 1e307], &[1000.0, 3.0, 2.0], 1999.0);
    assert_eq!(Some(calls::spend_leftover(&doubles)), doubles.spend_leftover(1000));
}

#[test]
fn a_leftover_of_ten_to_the_fifteen_units_is_spent_to_the_last() {
    let n = 100_000;
    let mut a: Vec<i64> =
        (0..n).map(|i| 10f64.powf(9.0 * f64::from(i) / f64::from(n)) as i64).collect();
    let c: Vec<i64> = (0..i64::from(n)).map(|i| 1 + i * 7919 % 1000).collect();
    a[1] = 2 * 10i64.pow(15);
    let b = a.iter().sum::<i64>() + 10i64.pow(15);
    let case = plain(&c, &a, b);
    let (x, figures) = calls::spend_leftover(&case).unwrap();
    assert_eq!((x[1], figures[0].0, figures[0].1), (1, c[1], b));
    assert_eq!(case.cost(0, &big(&x)), b.into());
}

#[test]
fn equality_takes_any_budget_within_its_limit() {
    let exact = |a: &[i64], b| {
        let mut x = vec![0; a.len()];
        equality(&vec![1; a.len()], a, b, Options::new(), &mut x).map(|_| x)
    };
    assert_eq!(exact(&[2, 3], MAX), Ok(vec![MAX / 5 + 1, MAX / 5]));
    assert_eq!(exact(&[10_000_000, 10_000_001], 30_000_002), Ok(vec![1, 2]));
    assert_eq!(exact(&[1 << 60, 3 << 60], 5 << 60), Ok(vec![2, 1]));
    assert_eq!(exact(&[10_000_001, 10_000_002], 0), Err(Error::TooLarge));

    // 199 multiples of the least price and one other are 200 distinct prices, however often listed.
    let mut prices: Vec<i64> = (1..200).map(|k| k * 10_000_000).chain([10_000_001; 5]).collect();
    assert_eq!(exact(&prices, 1), Err(Error::Infeasible { index: None }));
    prices.push(10_000_002);
    assert_eq!(exact(&prices, 1), Err(Error::TooLarge));
}

/// The inverse of a subnormal weight is infinite, which must not hide the other items' caps.
#[test]
fn a_house_without_room_is_refused_untouched_whatever_the_weights() {
    for (n, tiny) in [2, 9, 70, 3000].into_iter().flat_map(|n| [0, 1, n - 1].map(|at| (n, at))) {
        for (method, most) in [(Method::Hill, 0), (Method::DHondt, 0), (Method::Webster, 2)] {
            let (mut weight, mut upper, mut x) = (vec![1.0; n], vec![most; n], vec![-7; n]);
            (weight[tiny], upper[tiny]) = (1e-317, 0);
            let (seats, options) = (3 * n as i64, Options::new().upper(&upper));
            let refused = apportion(&weight, seats, method, options, &mut x, None);
            assert_eq!(refused, Err(Error::Infeasible { index: None }));
            assert!(x == vec![-7; n], "{n}, {tiny}, {method:?}");
        }
    }
}
