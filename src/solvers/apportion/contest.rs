//! Gives out the last seats, among the claims whose rounded values are too close to tell apart.
//!
//! ```text
//! last = the claim that is `open`th in strength, compared exactly
//! for each claim that does not tie with last:
//!     it gets a seat if it is the stronger
//! the seats that are left go to the claims that tie with last, from the lowest index
//! ```
//!
//! Mostly all the claims get a seat, or all tie with each other, and then only the last line is needed.

use std::cmp::Ordering;

use super::judge::{Claim, Judge};
use super::memo::{Memo, all_distinct};
use super::next_claim::{self, Strongest};
use crate::data::Divisors;
use crate::number::Number;
use crate::parts::last_step::{Members, Tie};
use crate::search::scattered;

/// Shares out what the `tie` leaves of the `seats`.
#[inline(never)]
pub fn share<T: Number>(
    judge: &Judge<T>,
    tie: &mut Tie<i64>,
    seats: i64,
    tied: Option<&mut [i8]>,
) -> Divisors {
    let (members, mut open) = (&mut tie.members, (seats - tie.cost as i64) as usize);
    let all_win = open == members.len();
    let (most, loser) = by_index_alone(judge, members, open).unwrap_or_else(|| {
        let mut most = settle_untied(judge, members, &mut open);
        all_distinct(judge, members.iter().take(open), &mut |_, claim| {
            most = most.min(judge.strength(claim));
            true
        });
        (most, None)
    });
    let mut first_loser = None;
    members.serve(tied, |i, held| {
        first_loser = (open == 0).then_some(i);
        open = open.checked_sub(1)?;
        Some(held + 1)
    });

    let (least, index) = match loser {
        // No other claim comes near the losers', and those all tie.
        Some(least) if members.is_clear_up_to(judge.doubt.above(members.end())) => {
            (least, first_loser)
        }
        _ => {
            let lowest = if all_win { members.next_level() } else { members.end() };
            next_claim::find(judge, members, lowest)
        }
    };
    Divisors { least, most, index }
}

/// The strengths of the weakest winner and the strongest loser, if the first `open` members are the winners
/// because none lose or all tie with each other.
fn by_index_alone<T: Number>(
    judge: &Judge<T>,
    members: &Members<i64>,
    open: usize,
) -> Option<(f64, Option<f64>)> {
    if let Some((i, held)) = members.first_if_alike(judge.weights.all) {
        let strength = judge.strength(judge.claim(i, held));
        return Some((strength, (open < members.len()).then_some(strength)));
    }
    // A claim that ties with two others ties with all between them, so the weakest and the strongest decide.
    let mut ends = None;
    let mut ties_with_all = |claim| {
        let [weakest, strongest] = ends.get_or_insert([claim; 2]);
        if judge.order(claim, *weakest).is_lt() {
            *weakest = claim;
        } else if judge.order(claim, *strongest).is_gt() {
            *strongest = claim;
        } else {
            return true;
        }
        judge.verdict(*weakest, *strongest).ties
    };
    let (mut in_order, mut most, mut loser) = (members.iter(), f64::INFINITY, None);
    let holds = all_distinct(judge, in_order.by_ref().take(open), &mut |_, claim| {
        most = most.min(judge.strength(claim));
        open == members.len() || ties_with_all(claim)
    }) && all_distinct(judge, in_order, &mut |_, claim| {
        Strongest::contend(&mut loser, judge, claim);
        ties_with_all(claim)
    });
    holds.then_some((most, loser.map(|loser| loser.strength)))
}

/// Serves or refuses each claim that does not tie with the last seat's, and takes the seats from `open`.
/// Returns the strength of the weakest that it served.
#[inline(never)]
fn settle_untied<T: Number>(judge: &Judge<T>, members: &mut Members<i64>, open: &mut usize) -> f64 {
    let last = last_served(judge, members, *open);
    let (mut outcomes, mut most) = (Memo::new(), f64::INFINITY);
    members.settle(|i, held| {
        let claim = judge.claim(i, held);
        let (ties, wins) = outcomes.get(claim, || {
            let verdict = judge.verdict(claim, last);
            let wins = verdict.order.is_gt() && !verdict.ties;
            most = if wins { most.min(judge.strength(claim)) } else { most };
            (verdict.ties, wins)
        });
        *open -= usize::from(wins);
        (!ties).then_some(held + u64::from(wins))
    });
    most
}

/// The member's claim that is `place`th in strength. It is a quickselect that takes no memory: each round
/// unmarks the claims on the wrong side of the pivot, and at the end all are marked again.
#[inline(never)]
fn last_served<T: Number>(judge: &Judge<T>, members: &mut Members<i64>, mut place: usize) -> Claim {
    let (mut left, mut round) = (members.len(), 0);
    loop {
        round += 1;
        let (i, held) = members.iter().nth(scattered(round, left)).expect("a claim is left");
        let (pivot, mut orders) = (judge.claim(i, held), Memo::new());
        let mut order_of = |i, held| match judge.claim(i, held) {
            claim if claim.held == pivot.held => judge.order(claim, pivot),
            claim => orders.get(claim, || judge.order(claim, pivot)),
        };
        let (mut stronger, mut equal) = (0, 0);
        members.iter().map(|(i, held)| order_of(i, held)).for_each(|order| {
            stronger += usize::from(order.is_gt());
            equal += usize::from(order.is_eq());
        });
        let side;
        (side, left, place) = if place <= stronger {
            (Ordering::Greater, stronger, place)
        } else if place > stronger + equal {
            (Ordering::Less, left - stronger - equal, place - stronger - equal)
        } else {
            if round > 1 {
                members.mark(members.end());
            }
            return pivot;
        };
        members.settle(|i, held| (order_of(i, held) != side).then_some(held));
    }
}
