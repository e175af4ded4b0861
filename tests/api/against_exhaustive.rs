//! Every form against a search of all points, which assumes nothing about levels.

use std::ops::ControlFlow;

use bottleneck::{Error, Options, Verdict};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::calls;
use crate::reference::{Answer, Case};
use crate::strategies::{seeded, tiny, unbounded};

fn cost(a: &[i64], x: &[i64]) -> i64 {
    a.iter().zip(x).map(|(a, x)| a * x).sum()
}

fn objective(case: &Case<i64>, x: &[i64]) -> i64 {
    let value = |i: usize| match case.need.as_ref().zip(case.stock.as_ref()) {
        None => Some(case.c[i] * x[i]),
        Some((need, stock)) => (stock[i] + case.c[i] * x[i]).checked_div(need[i]),
    };
    (0..x.len()).filter_map(value).min().unwrap()
}

/// All points within the budgets and the bounds.
fn points(case: &Case<i64>) -> Vec<Vec<i64>> {
    (0..case.c.len()).fold(vec![vec![]], |prefixes, i| {
        let lower = case.lower.as_ref().map_or(0, |lower| lower[i]);
        let upper = case.upper.as_ref().map_or(i64::MAX, |upper| upper[i]);
        let fits = |x: &Vec<i64>| case.a.iter().zip(&case.b).all(|(a, &b)| cost(a, x) <= b);
        let extend = |prefix: Vec<i64>| {
            (lower..=upper).map(move |count| [&prefix[..], &[count]].concat()).take_while(fits)
        };
        prefixes.into_iter().flat_map(extend).collect()
    })
}

fn best_objective(case: &Case<i64>) -> Option<i64> {
    points(case).iter().map(|x| objective(case, x)).max()
}

/// Of the points that reach `target`, the one that is least in every component.
fn least_reaching(case: &Case<i64>, target: i64) -> Option<Vec<i64>> {
    let reaching = points(case).into_iter().filter(|x| objective(case, x) >= target);
    reaching
        .reduce(|least, x| least.iter().zip(x).map(|(&least, count)| least.min(count)).collect())
}

fn assert_least_optimum(case: &Case<i64>, answer: Answer<i64>) {
    let expected = best_objective(case).map(|best| (least_reaching(case, best).unwrap(), best));
    let seen = answer.map(|(x, figures)| (x, figures[0].0));
    assert_eq!(seen, expected.ok_or(Error::Infeasible { index: None }));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn solve(case in tiny(1)) {
        assert_least_optimum(&case, calls::solve(&case));
    }

    #[test]
    fn solve_multi(case in tiny(3)) {
        assert_least_optimum(&case, calls::solve_multi(&case));
    }

    #[test]
    fn kits(mut case in tiny(1), first in 1..5i64, need in vec(0..5i64, 3), stock in vec(0..20i64, 4)) {
        let n = case.c.len();
        (case.need, case.stock) = (Some([&[first], &need[..n - 1]].concat()), Some(stock[..n].to_vec()));
        assert_least_optimum(&case, calls::kits(&case));
    }

    #[test]
    fn threshold(case in tiny(1).prop_map(unbounded)) {
        assert_least_optimum(&case, calls::threshold(&case));
    }

    #[test]
    fn primal_from_any_start_stays_feasible_and_ends_optimal(
        case in tiny(1).prop_map(unbounded),
        pick in any::<prop::sample::Index>(),
    ) {
        let feasible = points(&case);
        let mut reached = 0;
        let mut watch = |_, x: &[i64]| {
            assert!(cost(&case.a[0], x) <= case.b[0] && objective(&case, x) >= reached);
            reached = objective(&case, x);
            ControlFlow::Continue(())
        };
        let options = Options::new().start(&feasible[pick.index(feasible.len())]).on_step(&mut watch);
        bottleneck::primal(&case.c, &case.a[0], case.b[0], options, &mut vec![0; case.c.len()]).unwrap();
        prop_assert_eq!(Some(reached), best_objective(&case));
    }

    #[test]
    fn check(case in tiny(1)) {
        let best = best_objective(&case);
        for x in points(&case) {
            let checked = bottleneck::check(&case.c, &case.a[0], case.b[0], calls::options(&case), &x, None);
            let optimal = Some(objective(&case, &x)) == best;
            prop_assert_eq!(checked.unwrap().verdict, if optimal { Verdict::Optimal } else { Verdict::NotOptimal });
        }
    }

    #[test]
    fn min_budget(case in tiny(1), target in 0..12i64) {
        let answer = calls::call(&Case { b: vec![target], ..case.clone() }, bottleneck::min_budget);
        let affordable = answer.ok().filter(|(_, figures)| figures[0].1 <= case.b[0]);
        prop_assert_eq!(affordable.map(|(x, _)| x), least_reaching(&case, target));
    }

    #[test]
    fn equality(case in tiny(1)) {
        let case = Case { upper: None, ..case };
        let mut exact = points(&case);
        exact.retain(|x| cost(&case.a[0], x) == case.b[0]);
        let best = exact.iter().map(|x| objective(&case, x)).max();
        let answer = calls::call(&case, bottleneck::equality);
        let seen = answer.map(|(x, figures)| (exact.contains(&x), objective(&case, &x), figures[0].0));
        prop_assert_eq!(seen, best.map(|best| (true, best, best)).ok_or(Error::Infeasible { index: None }));
    }

    #[test]
    fn a_spent_leftover_is_optimal_and_buys_nothing_more(case in tiny(1)) {
        let feasible = points(&case);
        let seen = calls::spend_leftover(&case).ok().map(|(x, _)| {
            let at_least_x = feasible.iter().filter(|other| other.iter().zip(&x).all(|(other, x)| other >= x));
            (objective(&case, &x), at_least_x.count())
        });
        prop_assert_eq!(seen, best_objective(&case).map(|best| (best, 1)));
    }
}
