//! Problems too large for the reference. `check` and `min_budget` judge them instead: those are
//! held to the reference elsewhere, and use no estimate, window or selection.

use bottleneck::{Verdict, check, min_budget};
use proptest::prelude::*;

use crate::calls;
use crate::reference::{Case, Exact};
use crate::strategies::{seeded, wild};

/// The items again and again. Each copy moves the rates and prices by `drift` places; 0 makes ties.
fn repeated<T: Exact>(case: &Case<T>, n: usize, drift: [u64; 2]) -> Case<T> {
    let few = case.c.len();
    let drifting = |values: &[T], drift: u64| -> Vec<T> {
        let place = |i: usize| values[i % few].place() + drift * (i / few) as u64;
        (0..n).map(|i| T::at(place(i).min(T::END - 1))).collect()
    };
    let cycled = |counts: &Vec<i64>| counts.iter().copied().cycle().take(n).collect();
    Case {
        c: drifting(&case.c, drift[0]),
        a: vec![drifting(&case.a[0], drift[1])],
        lower: case.lower.as_ref().map(cycled),
        upper: case.upper.as_ref().map(cycled),
        strict: true,
        ..case.clone()
    }
}

fn assert_least_optimum<T: Exact>(small: &Case<T>, n: usize, drift: [u64; 2], nudge: i64) {
    let mut case = repeated(small, n, drift);
    let cheapest =
        |case: &Case<T>, target| calls::call(&Case { b: vec![target], ..case.clone() }, min_budget);
    // The budget goes near the step of the level that the small problem reaches.
    let level = calls::solve(small).map_or(case.c[0], |(_, figures)| figures[0].0);
    let Ok((_, step)) = cheapest(&case, level) else { return };
    case.b[0] = T::at(step[0].1.place().saturating_add_signed(nudge).min(T::END - 1));

    match calls::solve(&case) {
        Ok((x, figures)) => {
            let checked =
                check(&case.c, &case.a[0], case.b[0], calls::options(&case), &x, None).unwrap();
            assert_eq!(
                (checked.verdict, calls::figures(checked.solution)),
                (Verdict::Optimal, figures[0])
            );
            assert!(cheapest(&case, figures[0].0).unwrap().0 == x);
        }
        refusal => assert_eq!(refusal.err(), case.solve().err()),
    }
}

fn shapes() -> impl Strategy<Value = (usize, [u64; 2], i64)> {
    let drift = || prop::sample::select(vec![0, 0, 1, 37, 1 << 20, 1 << 40]);
    let nudge = prop::sample::select(vec![0, -1, 1, 1000, 1 << 30, 1 << 48]);
    (prop_oneof![100..1500usize, 8000..12_000usize], [drift(), drift()], nudge)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn integers(small in wild::<i64>(12, 1), (n, drift, nudge) in shapes()) {
        assert_least_optimum(&small, n, drift, nudge);
    }

    #[test]
    fn doubles(small in wild::<f64>(12, 1), (n, drift, nudge) in shapes()) {
        assert_least_optimum(&small, n, drift, nudge);
    }
}
