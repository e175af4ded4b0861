//! No more seats than first claims, under a method whose `d(0)` is 0. Those claims all have the value 0,
//! so the search cannot tell them apart. The largest weights get the seats, and selecting them as mere
//! numbers is several times as fast as a contest.

use std::ops::{Range, RangeInclusive};

use super::judge::{Claim, Judge, NEAR_ORDINALS};
use super::next_claim;
use crate::data::Divisors;
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::{BLOCK, Number, blocks};
use crate::parts::last_step::Members;
use crate::passes::Problem;

/// Whether there are `open` first claims or more.
#[inline(never)]
pub fn suffice<T: Number>(judge: &Judge<T>, problem: &Problem<i64>, open: usize) -> bool {
    let mut room = [0; BLOCK];
    let claims_in = |block: Range<usize>| {
        let weights = &mut room[..block.len()];
        write_first_weights(judge, problem, block, weights);
        count_above(problem.engine.vectors, weights, 0)
    };
    blocks(0..problem.items.len()).map(claims_in).sum::<usize>() >= open
}

/// Shares out the `open` seats, for which the first claims [`suffice`].
#[inline(never)]
pub fn share<T: Number>(
    judge: &Judge<T>,
    problem: &Problem<i64>,
    mut open: usize,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Divisors {
    // Nothing can be refused now, so x is the room for the selection.
    let (n, vectors) = (x.len(), problem.engine.vectors);
    write_first_weights(judge, problem, 0..n, x);
    let tie = tying(judge, *x.select_nth_unstable(n - open).1);

    write_first_weights(judge, problem, 0..n, x);
    open -= count_above(vectors, x, *tie.end());
    let strongest_untied = serve_above(vectors, &tie, x);
    if let Some(lower) = problem.items.lower {
        x.iter_mut().zip(lower).for_each(|(count, least)| *count += least);
    }
    let mut members = Members::of_all(problem, x);
    let losers = members.iter().skip(open).map(|(i, _)| judge.weights.ordinal(i) as i64);
    let strongest = losers.fold(strongest_untied, i64::max);
    members.serve(tied, |_, _| {
        open = open.checked_sub(1)?;
        Some(1)
    });

    if strongest == 0 {
        // Every first claim was served, so x is the least point for the level just above 0.
        members.mark(1);
        let lowest = members.next_level();
        let (least, index) = next_claim::find(judge, &mut members, lowest);
        return Divisors { least, most: f64::INFINITY, index };
    }
    let least = *tying(judge, strongest).start() as u64;
    let ties = |&i: &usize| {
        judge.weights.ordinal(i) >= least && x[i] == 0 && problem.items.upper(i) != Some(0)
    };
    Divisors { least: f64::INFINITY, most: f64::INFINITY, index: (0..n).find(ties) }
}

/// The ordinals of a run's weights, but 0 for an item that has no first claim.
#[inline(never)]
fn write_first_weights<T: Number>(
    judge: &Judge<T>,
    problem: &Problem<i64>,
    run: Range<usize>,
    room: &mut [i64],
) {
    let (weights, items) = (judge.weights.part(run.clone()), &problem.items);
    let [lower, upper] = [items.lower, items.upper].map(|all| Some(&all?[run.clone()]));
    on_vectors!(problem.engine.vectors, _simd => {
        room.iter_mut().enumerate().for_each(|(k, place)| *place = weights.ordinal(k) as i64);
        for (bounds, must_be_zero) in [(lower, true), (upper, false)] {
            for (place, &bound) in room.iter_mut().zip(bounds.unwrap_or_default()) {
                *place &= -i64::from((bound == 0) == must_be_zero);
            }
        }
    });
}

/// The weights whose first claims tie with that of this one.
fn tying<T: Number>(judge: &Judge<T>, weight: i64) -> RangeInclusive<i64> {
    let (weight, claim) = (weight as u64, |weight| Claim { weight, held: 0 });
    let ties = |other: &u64| judge.verdict(claim(*other), claim(weight)).ties;
    let below = weight.saturating_sub(NEAR_ORDINALS).max(1)..weight;
    let above = weight + 1..(weight + NEAR_ORDINALS + 1).min(T::END_ORDINAL as u64);
    let (least, most) = (below.rev().take_while(ties).last(), above.take_while(ties).last());
    least.unwrap_or(weight) as i64..=most.unwrap_or(weight) as i64
}

#[inline(never)]
fn count_above(vectors: Vectors, weights: &[i64], bar: i64) -> usize {
    on_vectors!(vectors, _simd => weights.iter().map(|&weight| usize::from(weight > bar)).sum())
}

/// Replaces each weight in `x` with a seat if it is above the `tie`, a marked 0 if it is in it, and else 0.
/// Returns the greatest weight below the tie.
#[inline(never)]
fn serve_above(vectors: Vectors, tie: &RangeInclusive<i64>, x: &mut [i64]) -> i64 {
    let (least, most, mut strongest) = (*tie.start(), *tie.end(), 0);
    on_vectors!(vectors, _simd => {
        for place in x {
            strongest = strongest.max(if *place < least { *place } else { 0 });
            *place = 2 * i64::from(*place > most) - i64::from(*place >= least);
        }
    });
    strongest
}
