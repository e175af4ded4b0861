//! Every function against the big-rational reference, on numbers of any size.

use bottleneck::{Role, Verdict};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::calls;
use crate::reference::{Case, Exact, big};
use crate::strategies::{seeded, tiny, unbounded, wild};

fn assert_check_agrees<T: Exact>(case: &Case<T>, x: &[i64]) -> Verdict {
    let mut roles = vec![Role::Limiting; x.len()];
    let options = calls::options(case);
    let checked =
        bottleneck::check(&case.c, &case.a[0], case.b[0], options, x, Some(&mut roles)).unwrap();
    assert_eq!((checked.verdict, calls::figures(checked.solution), roles), case.check(x));
    checked.verdict
}

macro_rules! for_each_type {
    ($($module:ident: $T:ty),*) => {$(
        mod $module {
            use super::*;

            proptest! {
                #![proptest_config(seeded(1500))]

                #[test]
                fn solve_and_check_its_answer(case in prop_oneof![9 => wild::<$T>(12, 1), 1 => wild(90, 1)]) {
                    let answer = calls::solve(&case);
                    prop_assert_eq!(&answer, &case.solve());
                    if let Ok((x, _)) = answer {
                        prop_assert_eq!(assert_check_agrees(&case, &x), Verdict::Optimal);
                    }
                }

                #[test]
                fn solve_multi(case in wild::<$T>(10, 3)) {
                    prop_assert_eq!(calls::solve_multi(&case), case.solve());
                }

                #[test]
                fn min_budget(mut case in wild::<$T>(12, 1), places in 0..1u64 << 57) {
                    case.b[0] = <$T>::at((case.c[0].place() + places).min(<$T>::END - 1));
                    prop_assert_eq!(calls::call(&case, bottleneck::min_budget), case.min_budget());
                }

                #[test]
                fn check_any_point(case in wild::<$T>(6, 1), x in vec(prop_oneof![-1..9i64, 0..i64::MAX], 6)) {
                    assert_check_agrees(&case, &x[..case.c.len()]);
                }

                #[test]
                fn spend_leftover(case in wild::<$T>(12, 1)) {
                    let expected = case.spend_leftover(300);
                    prop_assume!(expected.is_some());
                    prop_assert_eq!(Some(calls::spend_leftover(&case)), expected);
                }
            }
        }
    )*};
}

for_each_type!(integers: i64, doubles: f64);

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn kits(
        mut case in wild::<i64>(10, 1),
        need in vec(prop::sample::select(vec![0, 1, 1, 7, 1 << 30, i64::MAX]), 10),
        stock in vec(prop::sample::select(vec![0, 5, 1 << 40, i64::MAX]), 10),
    ) {
        (case.need, case.stock) = (Some(need[..case.c.len()].to_vec()), Some(stock[..case.c.len()].to_vec()));
        prop_assert_eq!(calls::kits(&case), case.solve());
    }

    #[test]
    fn equality(case in tiny(1), a in vec(20..200i64, 4), unit in 1..4i64, b in 0..5000i64) {
        let a: Vec<i64> = a[..case.c.len()].iter().map(|price| price * unit).collect();
        let case = Case { a: vec![a], b: vec![b], ..unbounded(case) };
        let seen = calls::call(&case, bottleneck::equality).ok().map(|(x, _)| big(&x));
        let seen = seen.map(|x| (case.objective(&x).0, case.cost(0, &x)));
        prop_assert_eq!(seen, case.equality().map(|best| (best.into(), b.into())));
    }
}
