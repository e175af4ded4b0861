//! Fewer seats than first claims, under a method whose `d(0)` is 0. Those claims all have the value 0,
//! so the search cannot tell them apart. The largest weights get the seats.

use std::ops::{Range, RangeInclusive};

use super::house::{House, Nearby};
use super::judge::{Claim, NEAR_ORDINALS};
use super::marks;
use crate::data::Divisors;
use crate::host::bits::{Bits, WORD};
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::Number;
use crate::parts::last_step::RUN;
use crate::parts::ties::Ties;
use crate::search::scattered;

/// Tuned: with fewer items than this, a sample saves no time.
const MIN_SAMPLED: usize = 256;

/// Shares out `open` seats, unless that is more than there are first claims.
#[inline(never)]
pub fn share<T: Number>(
    house: &House<T>,
    mut open: usize,
    x: &mut [i64],
    tied: &mut Option<&mut [i8]>,
) -> Option<Divisors> {
    let (n, vectors, mut room) = (x.len(), house.vectors, [0; RUN]);
    let runs = || (0..n).step_by(RUN).map(|first| first..n.min(first + RUN));
    let claims_in = |run| count_above(vectors, house.first_weights(run, &mut room), 0);
    if open > n || runs().map(claims_in).sum::<usize>() < open {
        return None;
    }

    // Nothing can be refused now, so x is the room for the selection.
    let mut last_within = |range: RangeInclusive<i64>, x: &mut [i64]| {
        let (mut above, mut within) = (0, 0);
        for run in runs() {
            let weights = house.first_weights(run, &mut room);
            above += count_above(vectors, weights, *range.end());
            within += copy_within(vectors, weights, &range, &mut x[within..]);
        }
        (above + 1..=above + within)
            .contains(&open)
            .then(|| largest(&mut x[..within], open - above))
    };
    let likely = (n >= MIN_SAMPLED).then(|| house.likely_weights(open, x));
    let last = likely.and_then(|likely| last_within(likely, x));
    let tie = house.tying(last.or_else(|| last_within(1..=i64::MAX, x)).expect("there are enough"));

    let mut strongest = 0;
    for run in runs() {
        let (weights, x) = (house.first_weights(run.clone(), &mut room), &mut x[run.clone()]);
        match house.items.lower {
            Some(lower) => x.copy_from_slice(&lower[run]),
            None => x.fill(0),
        }
        open -= count_above(vectors, weights, *tie.end());
        strongest = strongest.max(serve_above(vectors, weights, &tie, x));
    }
    let cut = marks::after(vectors, x, open);
    house.each_claim(Nearby::All, cut..n, x, &mut |lost| {
        strongest = strongest.max(lost.claim.weight as i64);
    });
    house.serve_before(cut, Nearby::All, x, Ties::new(tied.take()));
    if strongest == 0 {
        return Some(house.divisors(f64::INFINITY, Nearby::All, x));
    }
    let least = *house.tying(strongest).start();
    let index = runs().find_map(|run| {
        let weights = house.first_weights(run.clone(), &mut room);
        // A winner's weight becomes negative.
        weights.iter_mut().zip(&x[run.clone()]).for_each(|(weight, count)| *weight |= -count);
        (count_above(vectors, weights, least - 1) > 0)
            .then(|| run.zip(weights).find(|(_, weight)| **weight >= least).map(|(i, _)| i))?
    });
    Some(Divisors { least: f64::INFINITY, most: f64::INFINITY, index })
}

impl<T: Number> House<'_, T> {
    /// The ordinals of a run's weights, but 0 for an item that has no first claim.
    #[inline(never)]
    fn first_weights<'a>(&self, run: Range<usize>, room: &'a mut [i64]) -> &'a mut [i64] {
        let (weights, room) = (self.judge.weights.part(run.clone()), &mut room[..run.len()]);
        let [lower, upper] =
            [self.items.lower, self.items.upper].map(|all| Some(&all?[run.clone()]));
        on_vectors!(self.vectors, _simd => {
            room.iter_mut().enumerate().for_each(|(k, place)| *place = weights.ordinal(k) as i64);
            for (bounds, must_be_zero) in [(lower, true), (upper, false)] {
                for (place, &bound) in room.iter_mut().zip(bounds.unwrap_or_default()) {
                    *place &= -i64::from((bound == 0) == must_be_zero);
                }
            }
        });
        room
    }

    /// The range that probably has the weight which is `place`th in size, from a sample in `room`.
    fn likely_weights(&self, place: usize, room: &mut [i64]) -> RangeInclusive<i64> {
        // The sizes are those of Floyd and Rivest's selection: n^(2/3), and three standard deviations.
        let n = room.len();
        let sample = &mut room[..1 << (2 * n.ilog2() / 3)];
        for (k, weight) in sample.iter_mut().enumerate() {
            let i = scattered(k, n);
            let has_claim = self.items.lower(i) == 0 && self.items.upper(i) != Some(0);
            *weight = if has_claim { self.judge.weights.ordinal(i) as i64 } else { 0 };
        }
        let middle = (place as f64 / n as f64 * sample.len() as f64) as usize;
        let doubt = 3 * sample.len().isqrt() / 2;
        let least = if middle + doubt < sample.len() { largest(sample, middle + doubt) } else { 0 };
        let most = if middle > doubt { largest(sample, middle - doubt) } else { i64::MAX };
        least.max(1)..=most
    }

    /// The weights whose first claims tie with that of this one.
    fn tying(&self, weight: i64) -> RangeInclusive<i64> {
        let (weight, claim) = (weight as u64, |weight| Claim { weight, held: 0 });
        let ties = |other: &u64| self.judge.verdict(claim(*other), claim(weight)).ties;
        let below = weight.saturating_sub(NEAR_ORDINALS).max(1)..weight;
        let above = weight + 1..(weight + NEAR_ORDINALS + 1).min(T::END_ORDINAL as u64);
        let (least, most) = (below.rev().take_while(ties).last(), above.take_while(ties).last());
        least.unwrap_or(weight) as i64..=most.unwrap_or(weight) as i64
    }
}

/// The weight that is `place`th in size, counted from 1.
#[inline(never)]
fn largest(weights: &mut [i64], place: usize) -> i64 {
    *weights.select_nth_unstable(weights.len() - place).1
}

#[inline(never)]
fn count_above(vectors: Vectors, weights: &[i64], bar: i64) -> usize {
    on_vectors!(vectors, _simd => weights.iter().map(|&weight| usize::from(weight > bar)).sum())
}

/// Copies the weights that are in `range` to the front of `room`, and returns their number.
#[inline(never)]
fn copy_within(
    vectors: Vectors,
    weights: &[i64],
    range: &RangeInclusive<i64>,
    room: &mut [i64],
) -> usize {
    let (least, most, mut copied) = (*range.start(), *range.end(), 0);
    on_vectors!(vectors, _simd => {
        for word in weights.chunks(WORD) {
            for place in Bits::passing(word, |&weight| (least <= weight) & (weight <= most)) {
                room[copied] = word[place];
                copied += 1;
            }
        }
    });
    copied
}

/// Gives a seat to the weights above the `tie`, marks those in it, and returns the greatest below it.
#[inline(never)]
fn serve_above(vectors: Vectors, weights: &[i64], tie: &RangeInclusive<i64>, x: &mut [i64]) -> i64 {
    let (least, most, mut strongest) = (*tie.start(), *tie.end(), 0);
    on_vectors!(vectors, _simd => {
        for (count, &weight) in x.iter_mut().zip(weights) {
            // An item with a first claim holds no seat, so its mark is -1.
            *count += 2 * i64::from(weight > most) - i64::from(weight >= least);
            strongest = strongest.max(if weight < least { weight } else { 0 });
        }
    });
    strongest
}
