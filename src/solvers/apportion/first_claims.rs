//! Fewer seats than first claims, under a method whose `d(0)` is 0. Those claims all have the value 0,
//! so the search cannot tell them apart. The largest weights get the seats.

use std::hint::select_unpredictable;

use super::house::{House, Nearby};
use super::judge::{Claim, NEAR_ORDINALS};
use crate::data::Divisors;
use crate::number::Number;
use crate::solvers::last_step::Ties;

/// Shares out `open` seats, unless that is more than there are first claims.
pub fn share<T: Number>(
    house: &House<T>,
    mut open: usize,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Option<Divisors> {
    let (judge, n) = (house.judge, x.len());
    // Copies, cut to one length, so that the loops need not read them again or test each for its end.
    let [lower, upper] = [house.items.lower, house.items.upper].map(|bounds| Some(&bounds?[..n]));
    let weights = judge.weights.part(0..n);
    let floor = |i: usize| lower.map_or(0, |lower| lower[i]);
    // 0 for an item that has no first claim.
    let weight = |i: usize| {
        let has_room = (floor(i) == 0) & upper.is_none_or(|upper| upper[i] > 0);
        select_unpredictable(has_room, weights.ordinal(i), 0)
    };
    if open > n || (0..n).map(|i| usize::from(weight(i) > 0)).sum::<usize>() < open {
        return None;
    }
    let tying = |weight: u64| {
        let ties = |other: &u64| {
            judge.verdict(Claim { weight: *other, held: 0 }, Claim { weight, held: 0 }).ties
        };
        let least =
            (weight.saturating_sub(NEAR_ORDINALS).max(1)..weight).rev().take_while(ties).last();
        let most = (weight + 1..(weight + NEAR_ORDINALS + 1).min(T::END_ORDINAL as u64))
            .take_while(ties)
            .last();
        least.unwrap_or(weight)..=most.unwrap_or(weight)
    };

    // Nothing can be refused now, so x is the room for the selection.
    x.iter_mut().enumerate().for_each(|(i, place)| *place = weight(i) as i64);
    let (_, &mut cut, larger) = x.select_nth_unstable(n - open);
    let (tie, mut ties, mut strongest) = (tying(cut as u64), Ties::new(tied.take()), 0);
    open -= larger.iter().filter(|&&weight| weight as u64 > *tie.end()).count();
    for (i, count) in x.iter_mut().enumerate() {
        let weight = weight(i);
        let mut wins = weight > *tie.end();
        if weight.wrapping_sub(*tie.start()) <= tie.end() - tie.start() {
            wins = open > 0;
            open -= usize::from(wins);
            ties.note(i, wins);
        }
        *count = floor(i) + i64::from(wins);
        strongest = strongest.max(select_unpredictable(wins, 0, weight));
    }
    ties.close();
    if strongest == 0 {
        return Some(house.divisors(f64::INFINITY, Nearby::All, x));
    }
    let least = *tying(strongest).start();
    Some(Divisors {
        least: f64::INFINITY,
        most: f64::INFINITY,
        index: (0..n).find(|&i| (weight(i) >= least) & (x[i] == 0)),
    })
}
