//! Decimals as people type them get the answers of decimal arithmetic.

use bottleneck::{Options, Verdict};
use num_traits::ToPrimitive;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::calls::{self, plain};
use crate::reference::{Answer, Case};
use crate::strategies::{as_decimals, seeded, tiny, unbounded};

fn point<T>(answer: Answer<T>) -> Option<Vec<i64>> {
    answer.ok().map(|(x, _)| x)
}

#[test]
fn three_items_at_a_tenth_fit_three_tenths() {
    let case = plain(&[1.0; 3], &[0.1; 3], 0.3);
    let (x, figures) = calls::solve(&case).unwrap();
    assert_eq!((x, figures[0].1), (vec![1; 3], 0.3));
    assert_eq!(point(calls::solve(&Case { strict: true, ..case })), Some(vec![0; 3]));
}

#[test]
fn three_machines_of_rate_seven_tenths_reach_two_point_one() {
    let case = plain(&[0.7], &[1.0], 2.1);
    assert_eq!(point(calls::call(&case, bottleneck::min_budget)), Some(vec![3]));
    assert_eq!(
        point(calls::call(&Case { strict: true, ..case }, bottleneck::min_budget)),
        Some(vec![4])
    );
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn budgets_on_a_step_or_a_cent_off(
        items in vec((1..30i64, 1..300i64), 1..20),
        level in prop_oneof![1..100i64, 1..100_000_000i64],
        cents in -1..=1i64,
    ) {
        let (c, a): (Vec<_>, Vec<_>) = items.into_iter().unzip();
        let mut case = plain(&c, &a, 0);
        case.b[0] = case.cost(0, &case.least(&level.into()).unwrap()).to_i64().unwrap() + cents;
        prop_assert_eq!(point(calls::solve(&as_decimals(&case))), point(case.solve()));
    }

    #[test]
    fn bounds_and_several_budgets(case in tiny(2)) {
        prop_assert_eq!(point(calls::solve_multi(&as_decimals(&case))), point(case.solve()));
    }

    #[test]
    fn the_papers_algorithms(case in tiny(1).prop_map(unbounded)) {
        let typed = as_decimals(&case);
        prop_assert_eq!(point(calls::threshold(&typed)), point(case.solve()));
        let x = point(calls::primal(&typed)).unwrap();
        prop_assert_eq!(&x, &point(calls::primal(&case)).unwrap());
        let checked = bottleneck::check(&typed.c, &typed.a[0], typed.b[0], Options::new(), &x, None);
        prop_assert_eq!(checked.unwrap().verdict, Verdict::Optimal);
    }
}
