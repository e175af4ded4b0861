//! `plan` and its drivers, the leftover, `plan_target` and `check` at the limits.

use super::assert_same;
use super::dice::{Aim, Dice, Focus};
use super::layout::{CROWDING, Layout};
use super::sketch::{Bases, Sketch};
use crate::engine_tests::forms::Tune;
use crate::engine_tests::forms::draw::{Terms, UNWRITTEN, cost};
use crate::engine_tests::forms::plan::{answer, call, call_target};
use crate::engine_tests::reference::{Answer, Case};
use crate::{Error, Rows, Verdict};

/// The reference takes cubic time for a leftover.
const MOST_WITH_LEFTOVER: usize = 40;
/// More problems than any vector has lanes.
const BATCH: usize = 9;

pub fn judge<T: Aim>(dice: &mut Dice, n: usize, tune: Tune) {
    let need = dice.adds(2).then(|| dice.amounts::<T>(n));
    let bases = if dice.one_in_unless(4, Focus::Countless) { Bases::Signed } else { Bases::None };
    let sketch = Sketch::new(dice, n, bases, need.as_deref());
    let (terms, crowd) = (sketch.terms(dice), Layout::crowd(dice, n, CROWDING));
    let point = crowd.copied(&sketch.point(dice, &terms));
    let mut case = Case { c: sketch.rate, need, stock: sketch.base, ..Case::default() };
    case.a =
        (0..dice.pick(&[1, 1, 1, 1, 2, 3, 6, 17])).map(|_| dice.prices(&sketch.counts)).collect();
    if case.a.len() > 3 && dice.one_in(2) {
        // Each budget pays for its own few items.
        let others =
            case.a.iter_mut().enumerate().flat_map(|(k, row)| {
                row.iter_mut().enumerate().filter(move |(i, _)| i % 4 != k % 4)
            });
        others.for_each(|(_, price)| *price = T::default());
    }
    let (mut case, terms) = copied(&case, &terms, &crowd);
    for prices in &case.a {
        let is_infinite = T::ULPS > 0 && dice.one_in(16);
        case.b.push(if is_infinite { T::at(T::END) } else { dice.budget(&cost(prices, &point)) });
    }

    let seen = call(&case, tune(terms.options()));
    let hint = seen.as_ref().map_or(T::default(), |(_, figures)| figures[0].0);
    assert_same(&seen, &case.solve_near(hint), ("plan", &case));
    let paddings = Layout::paddings(dice, case.c.len());
    for layout in &paddings {
        let (case, terms) = padded(&case, &terms, layout);
        let expected = moved(&seen, layout);
        assert_same(
            &call(&case, tune(terms.options())),
            &expected,
            ("padded", layout.len(), &case),
        );
    }
    if case.need.is_none()
        && case.stock.is_none()
        && case.b.len() == 1
        && case.b[0].place() < T::END
    {
        judge_drivers(dice, &case, &terms, &seen, tune);
    }
    if let Ok((least, _)) = &seen
        && least.len() <= MOST_WITH_LEFTOVER
    {
        judge_leftover(&case, &terms, least, paddings.last(), tune);
    }

    (case.a, case.b) = (vec![case.a.remove(0)], vec![dice.beside(sketch.level)]);
    let seen = call_target(&case, tune(terms.options()));
    assert_same(&seen, &case.min_budget(), ("plan_target", &case));
    if let Some(layout) = paddings.last() {
        let (case, terms) = padded(&case, &terms, layout);
        let padded = call_target(&case, tune(terms.options()));
        assert_same(&padded, &moved(&seen, layout), ("padded plan_target", layout.len(), &case));
    }
}

fn judge_leftover<T: Aim>(
    case: &Case<T>,
    terms: &Terms,
    least: &[i64],
    padding: Option<&Layout>,
    tune: Tune,
) {
    let spend =
        |case: &Case<T>, terms: &Terms| call(case, tune(terms.options().spend_leftover(true)));
    let seen = spend(case, terms);
    assert_same(&seen, &case.spend_in_bulk(least), ("leftover", case));
    // Free copies get none of the leftover, and so may hold the objective down. Only x is the same.
    if let (Ok((x, _)), Some(layout)) = (seen, padding) {
        let (case, terms) = padded(case, terms, layout);
        let originals = |all: Vec<i64>| (0..x.len()).map(|i| all[layout.place(i)]).collect();
        let padded: Result<Vec<i64>, _> = spend(&case, &terms).map(|(all, _)| originals(all));
        assert_same(&padded, &Ok(x), ("padded leftover", layout.len(), &case));
    }
}

/// `solve`, `check`, and a batch in which the problem has neighbours with other budgets.
fn judge_drivers<T: Aim>(
    dice: &mut Dice,
    case: &Case<T>,
    terms: &Terms,
    seen: &Answer<T>,
    tune: Tune,
) {
    let (c, a, n, options) = (&case.c, &case.a[0], case.c.len(), || tune(terms.options()));
    let solve = |b: T| {
        let mut x = vec![UNWRITTEN; n];
        answer(crate::solve(c, a, b, options(), &mut x).map(|one| vec![one]), x)
    };
    assert_same(&solve(case.b[0]), seen, ("solve", case));
    if let Ok((x, _)) = seen {
        let verdict = crate::check(c, a, case.b[0], options(), x, None).map(|check| check.verdict);
        assert_same(&verdict, &Ok(Verdict::Optimal), ("check", case));
    }

    let mut b = [(); BATCH]
        .map(|()| if dice.one_in(2) { dice.beside(case.b[0]) } else { dice.amount(case.b[0]) });
    b[dice.below(BATCH)] = case.b[0];
    let mut x = vec![UNWRITTEN; n * BATCH];
    let each = crate::solve_batch(n, Rows::shared(c), Rows::shared(a), &b, options(), &mut x);
    for ((outcome, x), b) in each.unwrap().into_iter().zip(x.chunks(n)).zip(b) {
        assert_same(
            &answer(outcome.map(|one| vec![one]), x.to_vec()),
            &solve(b),
            ("batch", b, case),
        );
    }
}

fn copied<T: Aim>(case: &Case<T>, terms: &Terms, layout: &Layout) -> (Case<T>, Terms) {
    let terms = layout.copied_terms(terms);
    let case = Case {
        c: layout.copied(&case.c),
        a: case.a.iter().map(|prices| layout.copied(prices)).collect(),
        b: case.b.clone(),
        lower: Some(terms.lower.clone()),
        upper: Some(terms.upper.clone()),
        strict: terms.strict,
        need: case.need.as_ref().map(|need| layout.copied(need)),
        stock: case.stock.as_ref().map(|stock| layout.copied(stock)),
    };
    (case, terms)
}

/// A free copy changes no cost, and none of the extremes by which the library picks its path.
fn padded<T: Aim>(case: &Case<T>, terms: &Terms, layout: &Layout) -> (Case<T>, Terms) {
    let (mut padded, terms) = copied(case, terms, layout);
    padded.a = case.a.iter().map(|prices| layout.padded(prices, T::default())).collect();
    (padded, terms)
}

/// The answer that the padded problem must have.
fn moved<T: Aim>(answer: &Answer<T>, layout: &Layout) -> Answer<T> {
    match answer.clone() {
        Ok((x, mut figures)) => {
            figures.iter_mut().for_each(|(.., index)| *index = layout.place(*index));
            Ok((layout.copied(&x), figures))
        }
        Err(Error::Infeasible { index }) => {
            Err(Error::Infeasible { index: index.map(|index| layout.place(index)) })
        }
        Err(other) => Err(other),
    }
}
