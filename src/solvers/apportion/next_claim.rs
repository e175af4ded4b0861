//! Finds the strongest claim that got no seat, which the result reports.

use super::judge::{Claim, HIGH_VALUE, Judge};
use super::memo::all_distinct;
use crate::number::{Arithmetic, Number, Ordinal, UNLIMITED};
use crate::parts::last_step::Members;

/// The strongest of some claims.
#[derive(Clone, Copy)]
pub struct Strongest {
    claim: Claim,
    /// Equal claims may round differently, and this is the greatest.
    pub strength: f64,
}

impl Strongest {
    #[inline(never)]
    pub fn contend<T: Number>(so_far: &mut Option<Self>, judge: &Judge<T>, claim: Claim) {
        let strength = judge.strength(claim);
        let best = so_far.get_or_insert(Self { claim, strength });
        if judge.order(claim, best.claim).then(strength.total_cmp(&best.strength)).is_gt() {
            (best.claim, best.strength) = (claim, strength);
        }
    }
}

/// Its strength, or 0 if there is none, and the first item whose claim ties with it. No item is marked, and
/// the least value of a claim is at most `lowest`.
#[inline(never)]
pub fn find<T: Number>(
    judge: &Judge<T>,
    members: &mut Members<i64>,
    lowest: Ordinal,
) -> (f64, Option<usize>) {
    members.mark(if lowest < HIGH_VALUE.ordinal() { judge.doubt.above(lowest) } else { UNLIMITED });
    let found = match members.first_if_alike(judge.weights.all) {
        Some((i, held)) => (judge.strength(judge.claim(i, held)), Some(i)),
        None => among(judge, members),
    };
    members.release_from(0, &mut []);
    found
}

fn among<T: Number>(judge: &Judge<T>, members: &Members<i64>) -> (f64, Option<usize>) {
    let (mut strongest, mut first_tying) = (None, None);
    all_distinct(judge, members.iter(), &mut |_, claim| {
        Strongest::contend(&mut strongest, judge, claim);
        true
    });
    let Some(strongest) = strongest else { return (0.0, None) };
    all_distinct(judge, members.iter(), &mut |i, claim| {
        first_tying = judge.verdict(claim, strongest.claim).ties.then_some(i);
        first_tying.is_none()
    });
    (strongest.strength, first_tying)
}
