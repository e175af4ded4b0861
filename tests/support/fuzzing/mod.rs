//! One fuzzing round: any bytes become a call through the C interface, which the reference judges.

mod c_interface;
mod request;

use bottleneck::{Error, Verdict};
use num_bigint::BigInt;

use crate::reference::{Answer, Figures, big};
use c_interface::{Callable, Reply, call};
use request::Function::*;
use request::{Fuzzed, Reader, Request};

const OK: i32 = 0;
const INFEASIBLE: i32 = 1;
const NOT_OPTIMAL: i32 = 2;
const STOPPED: i32 = 3;
const STEP_LIMIT: i32 = 4;
const OVERFLOW: i32 = -9;
const TOO_LARGE: i32 = -10;

/// Panics if the library and the reference disagree.
pub fn run(bytes: &[u8]) {
    let mut reader = Reader(bytes.iter());
    match reader.number(1) % 2 {
        0 => judge::<i64>(&reader.request()),
        _ => judge::<f64>(&reader.request()),
    }
}

fn judge<T: Callable>(request: &Request<T>) {
    let case = &request.case;
    if let Some(refusal) = refusal(request) {
        return assert_refused(request, &call(request), refusal);
    }
    match request.function {
        Solve if request.flags & 1 == 1 => judge_leftover(request),
        Solve | Multi | Kits => assert_answer(request, &call(request), case.solve()),
        MinBudget => assert_answer(request, &call(request), case.min_budget()),
        Check => judge_check(request),
        Primal | Threshold => judge_walk(request),
        Equality => judge_equality(request),
    }
}

/// The status and index that the header promises for bad input.
fn refusal<T: Fuzzed>(request: &Request<T>) -> Option<(i32, i64)> {
    let (function, case) = (request.function, &request.case);
    let walks = matches!(function, Primal | Threshold);
    let bad_options = request.flags > 3
        || request.threads < -1
        || (request.flags & 1 == 1 && function != Solve)
        || (case.lower.is_some() && walks)
        || (case.upper.is_some() && (walks || function == Equality))
        || (request.start.is_some() && function != Primal)
        || (request.max_steps > 0 && !walks);
    let first_bad = |values: &[T], zero_is_bad: bool| {
        values.iter().position(|value| !value.is_valid() || (zero_is_bad && value.place() == 0))
    };
    let negative = |counts: &Vec<i64>| counts.iter().position(|&count| count < 0);
    let crossed = |&i: &usize| {
        let lower = case.lower.as_ref().map_or(0, |lower| lower[i]);
        lower < 0 || case.upper.as_ref().is_some_and(|upper| upper[i] < lower)
    };
    let at = |index: Option<usize>| index.map(|index| index as i64);
    let faults = [
        (-8, bad_options.then_some(-1)),
        (-3, at(first_bad(&case.c, true))),
        (-4, at(first_bad(&case.a.concat(), walks || function == Equality))),
        (-13, at(case.need.as_ref().and_then(|need| first_bad(need, false)))),
        (-14, at(case.stock.as_ref().and_then(|stock| first_bad(stock, false)))),
        (-5, at(first_bad(&case.b, false)).map(|k| if function == Multi { k } else { -1 })),
        (-6, at((0..case.c.len()).find(crossed))),
        (-7, at(request.start.as_ref().and_then(negative))),
    ];
    faults.into_iter().find_map(|(status, index)| Some((status, index?))).or_else(|| {
        let start = request.start.as_ref()?;
        (case.check(start).0 == Verdict::OverBudget).then_some((-7, -1))
    })
}

fn assert_refused<T: Fuzzed>(request: &Request<T>, reply: &Reply<T>, refusal: (i32, i64)) {
    let seen = ((reply.status, reply.reports[0].index), &reply.x);
    assert_eq!(seen, (refusal, &request.x), "{request:?}");
}

fn figures<T: Fuzzed>(reply: &Reply<T>) -> Vec<Figures<T>> {
    let given = |budget: T| (budget.place() > 0).then_some(budget);
    reply
        .reports
        .iter()
        .map(|r| (r.objective, r.spent, given(r.next_budget), r.index as usize))
        .collect()
}

/// C cannot tell a next budget of 0 from none.
fn as_in_c<T: Fuzzed>((objective, spent, next, index): Figures<T>) -> Figures<T> {
    (objective, spent, next.filter(|budget| budget.place() > 0), index)
}

fn assert_answer<T: Fuzzed>(request: &Request<T>, reply: &Reply<T>, answer: Answer<T>) {
    match answer {
        Ok((x, expected)) => {
            let expected: Vec<_> = expected.into_iter().map(as_in_c).collect();
            assert_eq!((reply.status, &reply.x, figures(reply)), (OK, &x, expected), "{request:?}");
        }
        Err(Error::Infeasible { index }) => {
            assert_refused(request, reply, (INFEASIBLE, index.map_or(-1, |index| index as i64)));
        }
        Err(_) => assert_refused(request, reply, (OVERFLOW, -1)),
    }
}

fn judge_leftover<T: Callable>(request: &Request<T>) {
    let (case, reply) = (&request.case, call(request));
    let bulk = || case.solve().and_then(|(least, _)| case.spend_in_bulk(&least));
    assert_answer(request, &reply, case.spend_leftover(200).unwrap_or_else(bulk));
}

fn judge_check<T: Callable>(request: &Request<T>) {
    let reply = call(request);
    let (verdict, mut expected, roles) = request.case.check(&request.x);
    let status = match verdict {
        Verdict::Optimal => OK,
        Verdict::NotOptimal => NOT_OPTIMAL,
        Verdict::OverBudget => {
            expected.3 = usize::MAX;
            INFEASIBLE
        }
        Verdict::OutOfBounds { index } => {
            expected.3 = index;
            INFEASIBLE
        }
    };
    let roles: Vec<i8> = roles.into_iter().map(|role| role as i8).collect();
    let seen = (reply.status, figures(&reply)[0], &reply.roles, &reply.x);
    assert_eq!(seen, (status, as_in_c(expected), &roles, &request.x), "{request:?}");
}

fn judge_walk<T: Callable>(request: &Request<T>) {
    let (case, reply) = (&request.case, call(request));
    let Some(last) = reply.points.last() else {
        // Only Threshold's first point can be too large to show.
        let overflows = |i: usize| {
            let mut x = vec![BigInt::from(1); case.c.len()];
            x[i] <<= 63;
            case.fits(&x)
        };
        assert!(request.function == Threshold && (0..case.c.len()).any(overflows), "{request:?}");
        return assert_refused(request, &reply, (OVERFLOW, -1));
    };
    let steps = reply.points.len() as u64 - 1;
    let (verdict, expected, _) = case.check(last);
    assert!(request.function == Threshold || verdict != Verdict::OverBudget, "{request:?}");
    match reply.status {
        STOPPED | STEP_LIMIT => {
            let due = if reply.status == STOPPED { request.stop_at } else { request.max_steps };
            let seen = (steps, reply.reports[0].steps, &reply.x, figures(&reply)[0]);
            assert_eq!(seen, (due, due, last, as_in_c(expected)), "{request:?}");
        }
        OVERFLOW if last.contains(&i64::MAX) => assert_refused(request, &reply, (OVERFLOW, -1)),
        _ if request.function == Threshold => assert_answer(request, &reply, case.solve()),
        _ => {
            assert!(
                verdict == Verdict::Optimal || case.objective(&big(last)).0 >= T::END.into(),
                "{request:?}"
            );
            assert_answer(request, &reply, case.answer(&big(last), true));
        }
    }
}

fn judge_equality<T: Callable>(request: &Request<T>) {
    let case = &request.case;
    let gcd = |mut first: u64, mut second: u64| {
        while second != 0 {
            (first, second) = (second, first % second);
        }
        first
    };
    let prices = || case.a[0].iter().map(|price| price.place());
    match prices().min().expect("there are items") / prices().fold(0, gcd) {
        10_000_001.. => return assert_refused(request, &call(request), (TOO_LARGE, -1)),
        // Tables this large take too long for a fuzzer.
        5_001.. => return,
        _ => {}
    }
    let reply = call(request);
    match case.equality() {
        None => assert_refused(request, &reply, (INFEASIBLE, -1)),
        Some(best) if best >= T::END => assert_refused(request, &reply, (OVERFLOW, -1)),
        Some(best) => {
            let (x, b) = (big(&reply.x), case.b[0]);
            let (objective, index) = case.objective(&x);
            let seen = (reply.status, objective, case.cost(0, &x), figures(&reply)[0]);
            let expected = (OK, best.into(), b.place().into(), (T::at(best), b, None, index));
            assert_eq!(seen, expected, "{request:?}");
            assert!(!matches!(case.check(&reply.x).0, Verdict::OutOfBounds { .. }), "{request:?}");
        }
    }
}
