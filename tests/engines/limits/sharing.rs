//! `split` and `apportion_batch` at the limits.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::assert_same;
use super::dice::{Aim, Dice, Focus};
use super::layout::{CROWDING, Layout};
use super::sketch::{Bases, Sketch};
use crate::engine_tests::forms::Tune;
use crate::engine_tests::forms::apportion::{Formula, METHODS, Poll, near_a_share};
use crate::engine_tests::forms::draw::cost;
use crate::engine_tests::forms::split::Split;
use crate::engine_tests::reference::Exact;
use crate::{Error, Method};

/// The reference is slow to compare claims.
const MOST_JUDGED: usize = 300;
/// It is quick with the copies in a split.
const SPLIT_CROWDING: usize = 4 * CROWDING;

pub fn judge_split<T: Aim>(dice: &mut Dice, n: usize, tune: Tune) {
    let bases = if dice.one_in_unless(2, Focus::Countless) { Bases::Positive } else { Bases::None };
    let sketch = Sketch::<T>::new(dice, n, bases, None);
    let (terms, crowd) = (sketch.terms(dice), Layout::crowd(dice, n, SPLIT_CROWDING));
    // A set-up may hide countless units in its last place.
    let hidden = |rate: &T| sketch.level.size() * f64::EPSILON / rate.size();
    let counts =
        sketch.counts.iter().zip(&sketch.rate).map(|(count, rate)| count.max(hidden(rate)));
    let works = dice.prices(&counts.collect::<Vec<f64>>());
    let mut split = Split {
        c: crowd.copied(&sketch.rate),
        a: dice.one_in_unless(2, Focus::Countless).then(|| crowd.copied(&works)),
        setup: sketch.base.as_ref().map(|setup| crowd.copied(setup)),
        b: T::default(),
        terms: crowd.copied_terms(&terms),
    };
    // What is done by the level, or a unit more than what is done just before it.
    let (is_before, level) =
        (dice.one_in_unless(2, Focus::Countless), u128::from(dice.beside(sketch.level).place()));
    let mut done = split.done_by(level.saturating_sub(if is_before { 10 } else { 0 }));
    done[dice.below(n)] += u8::from(is_before);
    split.b = dice.budget(&cost(&split.works(), &done));

    let seen = split.call(tune);
    let hint = seen.as_ref().map_or(T::default(), |outcome| outcome.2);
    assert_same(&seen, &split.solve_near(hint), &split);
    for layout in Layout::paddings(dice, split.c.len()) {
        // A copy is idle if it does no work, or has no room.
        let are_shut = split.a.is_none() || dice.one_in(2);
        let works =
            |a: &[T]| if are_shut { layout.copied(a) } else { layout.padded(a, T::default()) };
        let padded = Split {
            c: layout.copied(&split.c),
            a: split.a.as_deref().map(works),
            setup: split.setup.as_ref().map(|setup| layout.copied(setup)),
            b: split.b,
            terms: layout.padded_terms(&split.terms, are_shut),
        };
        let expected = seen.clone().map(|(x, tied, finish, work, sooner, index)| {
            let index = index.map(|index| layout.place(index));
            (layout.padded(&x, 0), layout.padded(&tied, 0), finish, work, sooner, index)
        });
        assert_same(&padded.call(tune), &expected, ("padded", layout.len(), &padded));
    }
}

pub fn judge_seats<T: Aim>(dice: &mut Dice, n: usize, tune: Tune) {
    let formula = match dice.below(8) {
        0 => Formula::Hare,
        1 => Formula::Droop,
        2 => Formula::FirstDivisor(dice.pick(&[1_000_001, 1_400_000, 2_000_000])),
        _ => Formula::Divisors(dice.pick(&METHODS)),
    };
    // The library's levels are the inverses of claims, with the weights scaled by a quarter. Its limits apply to those, and to the weights.
    let mut sketch = Sketch::<T>::new(dice, n, Bases::None, None);
    let is_inverse = T::ULPS > 0 && dice.one_in(2);
    let quota = if is_inverse { 4.0 / sketch.level.size() } else { sketch.level.size() / 5.0 };
    let most = if dice.one_in(8) { 1e14 } else { 1e14 / n as f64 };
    sketch.counts.iter_mut().for_each(|count| *count = count.min(most.floor()));
    let mut weight = |&count: &f64| {
        let tying = T::near(quota * divisor(formula, (count - 1.0).max(0.0)));
        match dice.below(8) {
            0 if dice.one_in(2) => dice.zero(),
            1 => dice.amount(tying),
            _ => dice.beside(tying),
        }
    };
    let weight: Vec<T> = sketch.counts.iter().map(&mut weight).collect();
    let (terms, crowd) = (sketch.terms(dice), Layout::crowd(dice, n, CROWDING));
    let point = sketch.point(dice, &terms);
    let rises: Vec<bool> =
        point.iter().zip(&terms.lower).map(|(count, &least)| *count > least.into()).collect();
    // The claims at the level are served in part, or are all next in line.
    let point = crowd.copied(&point);
    let rising = crowd.copied(&rises).into_iter().filter(|&rises| rises).count();
    let seats = point.iter().sum::<BigInt>()
        - if dice.one_in(2) { rising } else { dice.below(1 + point.len()) };
    let poll = Poll {
        seats: seats.to_i64().unwrap_or(i64::MAX).clamp(0, f64::MOST_UNITS),
        threshold: if dice.one_in(8) { near_a_share(dice, &weight) } else { 0.0 },
        weight: crowd.copied(&weight),
        formula,
        terms: crowd.copied_terms(&terms),
    };

    let seen = poll.call(&[poll.seats], tune).remove(0);
    if poll.weight.len() <= MOST_JUDGED {
        assert_same(&seen, &poll.solve_near(&seen), &poll);
    }
    let batch = poll.call(&[poll.seats + 1, poll.seats, poll.seats / 2], tune);
    assert_same(&batch[1], &seen, ("batch", &poll));
    for layout in Layout::paddings(dice, poll.weight.len()) {
        // A copy is idle if it has no weight, or no room where the total plays no part.
        let keeps_weight =
            matches!(formula, Formula::Divisors(_)) && poll.threshold == 0.0 && dice.one_in(2);
        let padded = Poll {
            weight: match keeps_weight {
                true => layout.copied(&poll.weight),
                false => layout.padded(&poll.weight, T::default()),
            },
            terms: layout.padded_terms(&poll.terms, keeps_weight || dice.one_in(2)),
            ..poll
        };
        let expected = match seen.clone() {
            Ok((x, tied, next)) => {
                Ok((layout.padded(&x, 0), layout.padded(&tied, 0), next.map(|i| layout.place(i))))
            }
            Err(Error::BadWeight { index }) => Err(Error::BadWeight { index: layout.place(index) }),
            Err(other) => Err(other),
        };
        let seen = padded.call(&[poll.seats], tune).remove(0);
        assert_same(&seen, &expected, ("padded", layout.len(), &padded));
    }
}

/// About the weight, in quotas, at which an item that holds `held` seats just claims another.
fn divisor(formula: Formula, held: f64) -> f64 {
    match formula {
        Formula::Divisors(Method::Adams) => held.max(0.5),
        Formula::Divisors(Method::Dean) if held > 0.0 => held * (held + 1.0) / (held + 0.5),
        Formula::Divisors(Method::Hill) if held > 0.0 => (held * (held + 1.0)).sqrt(),
        Formula::Divisors(Method::DHondt) | Formula::Droop => held + 1.0,
        Formula::FirstDivisor(first) if held == 0.0 => f64::from(first) / 2e6,
        _ => held + 0.5,
    }
}
