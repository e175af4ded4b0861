//! Draws a call of `plan` or `plan_target`, for the reference to judge.

use bottleneck::{Error, Options, Solution};
use num_bigint::BigInt;

use super::Tune;
use super::draw::{Draw, Plain, Terms, UNWRITTEN};
use super::reference::{Answer, Case};

/// So many units of leftover are followed one by one.
const PATIENCE: usize = 60;

/// A case without budgets, and a level on one of its steps.
fn goods<T: Plain>(draw: &mut Draw) -> (Case<T>, Terms, u64) {
    let n = draw.size().min(20);
    let (c, need, stock) = (draw.values::<T>(n, 0), draw.maybe(n, 10), draw.maybe::<T>(n, 20));
    let signed = |stock: &T| if draw.below(3) == 0 { stock.negated() } else { *stock };
    let stock = stock.map(|stock| stock.iter().map(signed).collect());
    let terms = draw.terms(n, 3);
    let (lower, upper) = (Some(terms.lower.clone()), Some(terms.upper.clone()));
    let case = Case { c, need, stock, lower, upper, strict: terms.strict, ..Case::default() };
    let count = if draw.below(4) == 0 { draw.bits(6) >> draw.below(40) } else { draw.bits(1) % 30 };
    let level = case.value(draw.below(n), &count.into()).min(T::END.into());
    (case, terms, level.try_into().expect("a place"))
}

pub fn answer<T: Plain>(seen: Result<Vec<Solution<T>>, Error>, x: Vec<i64>) -> Answer<T> {
    assert!(seen.is_ok() || x.iter().all(|&count| count == UNWRITTEN));
    let figures = |each: &Solution<T>| (each.objective, each.spent, each.next_budget, each.index);
    seen.map(|all| (x, all.iter().map(figures).collect()))
}

pub fn call<T: Plain>(case: &Case<T>, options: Options) -> Answer<T> {
    let (need, stock, mut x) =
        (case.need.as_deref(), case.stock.as_deref(), vec![UNWRITTEN; case.c.len()]);
    answer(bottleneck::plan(&case.c, &case.a.concat(), &case.b, need, stock, options, &mut x), x)
}

/// `b[0]` is the target.
pub fn call_target<T: Plain>(case: &Case<T>, options: Options) -> Answer<T> {
    let (need, stock, mut x) =
        (case.need.as_deref(), case.stock.as_deref(), vec![UNWRITTEN; case.c.len()]);
    let seen =
        bottleneck::plan_target(&case.c, &case.a[0], case.b[0], need, stock, options, &mut x);
    answer(seen.map(|one| vec![one]), x)
}

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let ((mut case, terms, level), leftover) = (goods::<T>(draw), draw.below(3) == 0);
    let n = case.c.len();
    let step = case.least(&level.into()).unwrap_or(vec![BigInt::from(9); n]);
    for k in 0..1 + draw.below(3) {
        case.a.push(draw.values(n, 10));
        let is_infinite = draw.below(8) == 0 && T::ULPS > 0;
        case.b.push(if is_infinite { T::at(T::END) } else { draw.near(&case.cost(k, &step)) });
    }

    let mut expected = case.solve();
    if leftover {
        expected = expected.and_then(|(x, _)| case.spend_in_bulk(&x));
        assert!(case.spend_leftover(PATIENCE).is_none_or(|slow| slow == expected), "{case:?}");
    }
    let seen = call(&case, tune(terms.options().spend_leftover(leftover)));
    assert_eq!(seen, expected, "{case:?}, leftover {leftover}");
}

pub fn judge_target<T: Plain>(draw: &mut Draw, tune: Tune) {
    let (mut case, terms, level) = goods::<T>(draw);
    let (n, kits) = (case.c.len(), T::of_kits(level.min(T::MOST_UNITS as u64)).place());
    case.a.push(draw.values(n, 10));
    case.b.push(draw.near(&T::numerator(if case.need.is_some() { kits } else { level })));
    assert_eq!(call_target(&case, tune(terms.options())), case.min_budget(), "{case:?}");
}
