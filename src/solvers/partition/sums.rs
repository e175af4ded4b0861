//! Exact running sums of weights, and the questions about runs that they answer in logarithmic time.
//!
//! A *place* is a number of items from the front. The sum is stored at every `stride`th place, and the
//! items after it are added when they are needed.

use std::ops::Range;

use super::adder::{Adder, Limit, LongSums, ShortSums};
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS, prefetch};
use crate::number::{Extremes, FixedPoint, Number, Ordinal, least_enough};

/// Tuned: a run of average length has about this many stored sums, unless `MAX_STRIDE` gives it more.
const SUMS_PER_RUN: usize = 16;
const MAX_STRIDE: usize = 64;
/// Tuned: a search first looks among this many sums around its guess, without a branch: for a group of
/// them, and then within that.
const WINDOW: usize = 16;
const GROUP: usize = 4;
/// Tuned: a probe prefetches at the offsets `NEARBY` from where it expects to be `RUNS_AHEAD` runs later.
const NEARBY: [isize; 5] = [-16, -8, 0, 8, 16];
const RUNS_AHEAD: usize = 3;

pub struct Sums<'a, T, A: Adder<T>> {
    pub weight: &'a [T],
    adder: A,
    stored: &'a [A::Sum],
    /// The stride is 2 to this power.
    stride_bits: u32,
    pub total: A::Sum,
    /// About the items in a unit of load, to guess where a run ends.
    items_per_load: f64,
    pub heaviest: Ordinal,
}

/// The sums in the narrowest form that holds them exactly.
pub enum AnySums<'a, T: Number> {
    Short(&'a Sums<'a, T, ShortSums>),
    Fixed(&'a Sums<'a, T, FixedPoint>),
    Long(&'a Sums<'a, T, LongSums>),
}

/// Evaluates `$work` with the [`Sums`] inside an [`AnySums`]. It is not compiled for forms that `$T` never has.
macro_rules! on_sums {
    ($any:expr, $T:ty, $sums:ident => $work:expr) => {
        match *$any {
            AnySums::Short($sums) if const { <$T>::IS_INTEGER } => $work,
            AnySums::Long($sums) if const { !<$T>::IS_INTEGER } => $work,
            AnySums::Fixed($sums) => $work,
            _ => unreachable!("short sums are of integers, and long sums of doubles"),
        }
    };
}
pub(super) use on_sums;

/// A [`Limit`] in the terms of one [`Sums`].
#[derive(Clone, Copy)]
pub struct Capacity<Sum> {
    /// The greatest sum within the limit, or the total if that is less.
    pub most: Sum,
    /// About the items in a run with that sum.
    items: usize,
}

/// Where a search for the start of a run ended.
pub struct Found<Sum> {
    pub start: usize,
    /// The sum of the run.
    pub taken: Sum,
    /// The least sum that was over the capacity, or the total if none was.
    pub refused: Sum,
}

type Work<'a, T, R> = &'a mut dyn FnMut(&AnySums<T>) -> Result<R, Error>;

/// Lends `work` the sums of valid weights, for runs of about `items_per_run`.
pub fn with_sums<T: Number, R>(
    weight: &[T],
    extremes: Extremes,
    items_per_run: usize,
    work: Work<T, R>,
) -> Result<R, Error> {
    const ON_STACK: usize = STACK_ITEMS + 1;
    const LONG_ON_STACK: usize = STACK_ITEMS / <LongSums as Adder<f64>>::LEAST_STRIDE + 1;
    let n = weight.len();
    let stride = if n < STACK_ITEMS { 1 } else { (items_per_run / SUMS_PER_RUN).min(MAX_STRIDE) };
    let input = (weight, extremes, stride);
    match FixedPoint::covering::<T>(extremes, n) {
        _ if T::IS_INTEGER && ShortSums::hold(extremes, n) => {
            lend::<T, _, R, ON_STACK>(input, ShortSums, |sums| work(&AnySums::Short(sums)))
        }
        Some(adder) => lend::<T, _, R, ON_STACK>(input, adder, |sums| work(&AnySums::Fixed(sums))),
        None => lend::<T, _, R, LONG_ON_STACK>(input, LongSums, |sums| work(&AnySums::Long(sums))),
    }
}

#[inline(never)]
fn lend<T: Number, A: Adder<T>, R, const ON_STACK: usize>(
    (weight, extremes, stride): (&[T], Extremes, usize),
    adder: A,
    work: impl FnOnce(&Sums<T, A>) -> Result<R, Error>,
) -> Result<R, Error> {
    let stride_bits = stride.max(A::LEAST_STRIDE).ilog2();
    let (mut total, mut stored) = (A::Sum::default(), Buffer::<A::Sum, ON_STACK>::new());
    let stored = stored.refill_with(total, (weight.len() >> stride_bits) + 1)?;
    if stride_bits == 0 {
        for (after, &weight) in stored[1..].iter_mut().zip(weight) {
            adder.add(&mut total, weight);
            *after = total;
        }
    } else {
        let mut blocks = weight.chunks(1 << stride_bits);
        for before in &mut *stored {
            *before = total;
            blocks.next().unwrap_or(&[]).iter().for_each(|&weight| adder.add(&mut total, weight));
        }
    }
    let items_per_load = weight.len() as f64 / T::approximate_level(adder.nearest(&total));
    let heaviest = extremes.greatest.into();
    work(&Sums { weight, adder, stored, stride_bits, total, items_per_load, heaviest })
}

impl<T: Number, A: Adder<T>> Sums<'_, T, A> {
    /// The load of a sum: its ordinal, rounded to nearest.
    #[inline(always)]
    pub fn rounded(&self, sum: &A::Sum) -> Ordinal {
        self.adder.nearest(sum)
    }

    #[inline(always)]
    pub fn load(&self, run: Range<usize>) -> Ordinal {
        self.rounded(&self.sum(run))
    }

    pub fn approximate_load(&self, run: Range<usize>) -> f64 {
        T::approximate_level(self.load(run))
    }

    pub fn capacity(&self, limit: Limit) -> Capacity<A::Sum> {
        let n = self.weight.len();
        match (limit, self.adder.most(limit)) {
            (Limit::Rounded(load) | Limit::Exact(load), Some(most)) if most < self.total => {
                let items = T::approximate_level(load) * self.items_per_load;
                Capacity { most, items: n.min(items as usize) }
            }
            _ => Capacity { most: self.total, items: n },
        }
    }

    /// The longest run within the capacity that is inside `run` and ends with it.
    #[inline(always)]
    pub fn reach_back(&self, run: Range<usize>, capacity: &Capacity<A::Sum>) -> Found<A::Sum> {
        let at_end = self.before(run.end);
        if capacity.most < at_end {
            let least = A::minus(at_end, &capacity.most);
            self.prefetch_around(run.end.wrapping_sub(capacity.items.wrapping_mul(RUNS_AHEAD)));
            let guess = run.end.saturating_sub(capacity.items);
            let (too_early, sum) = self.last_place(guess, |sum| *sum < least);
            if too_early >= run.start {
                let taken = A::minus(at_end, &self.after(too_early, sum));
                return Found { start: too_early + 1, taken, refused: A::minus(at_end, &sum) };
            }
        }
        let taken = A::minus(at_end, &self.before(run.start));
        Found { start: run.start, taken, refused: self.total }
    }

    /// Whether `run` is within the capacity, and would not be with the item before it. Only for a run
    /// that starts after place 0, and sums that [are all stored](Self::are_all_stored).
    #[inline(always)]
    pub fn confirm(&self, run: Range<usize>, capacity: &Capacity<A::Sum>) -> Option<Found<A::Sum>> {
        let sum_from = |start: usize| A::minus(self.stored[run.end], &self.stored[start]);
        let (start, taken, refused) = (run.start, sum_from(run.start), sum_from(run.start - 1));
        (taken..refused).contains(&capacity.most).then_some(Found { start, taken, refused })
    }

    pub fn are_all_stored(&self) -> bool {
        self.stride_bits == 0
    }

    /// The end of the longest run within the capacity that is inside `run` and starts with it.
    #[inline(always)]
    pub fn reach(&self, run: Range<usize>, capacity: &Capacity<A::Sum>) -> usize {
        let most = A::plus(self.before(run.start), &capacity.most);
        if self.before(run.end) <= most {
            return run.end;
        }
        self.last_place(run.end.min(run.start + capacity.items), |sum| *sum <= most).0
    }

    /// Slides `run` forward until it is within the capacity. If it never is, it ends one place past the items.
    pub fn slide(&self, mut run: Range<usize>, capacity: &Capacity<A::Sum>) -> Found<A::Sum> {
        let (mut taken, mut refused) = (self.sum(run.clone()), self.total);
        while taken > capacity.most {
            refused = refused.min(taken);
            let Some(&next) = self.weight.get(run.end) else {
                return Found { start: run.start + 1, taken: A::Sum::default(), refused };
            };
            self.adder.add(&mut taken, next);
            self.adder.remove(&mut taken, self.weight[run.start]);
            run = run.start + 1..run.end + 1;
        }
        Found { start: run.start, taken, refused }
    }

    /// The place that is nearest to this share of the weight of `run`. Items of no weight make several
    /// as near, and then it is the one that is nearest to this share of the items.
    #[inline(always)]
    pub fn place_at_share(&self, run: Range<usize>, share: f64) -> usize {
        let at_start = self.before(run.start);
        let target = A::plus(A::share(A::minus(self.before(run.end), &at_start), share), &at_start);
        let by_count = run.start + (share * run.len() as f64 + 0.5) as usize;
        let (mut place, under) = self.last_place(by_count, |sum| *sum <= target);
        if place < self.weight.len() {
            let over = self.after(place, under);
            place += usize::from(A::minus(over, &target) < A::minus(target, &under));
        }
        let is_weightless = |i: usize| self.weight.get(i).is_some_and(|w| w.ordinal() == 0);
        let is_beside_weightless = is_weightless(place.wrapping_sub(1)) || is_weightless(place);
        if is_beside_weightless { self.past_weightless(place, by_count) } else { place }
    }

    /// The place nearest to `wish` that only items of no weight part from `place`.
    #[inline(never)]
    fn past_weightless(&self, place: usize, wish: usize) -> usize {
        let nothing = Capacity { most: A::Sum::default(), items: 0 };
        if wish < place {
            self.reach_back(wish..place, &nothing).start
        } else {
            self.reach(place..wish, &nothing)
        }
    }

    #[inline(always)]
    fn sum(&self, run: Range<usize>) -> A::Sum {
        A::minus(self.before(run.end), &self.before(run.start))
    }

    #[inline(always)]
    fn before(&self, place: usize) -> A::Sum {
        if self.stride_bits == 0 { self.stored[place] } else { self.between_stored(place) }
    }

    fn between_stored(&self, place: usize) -> A::Sum {
        let mut sum = self.stored[place >> self.stride_bits];
        self.weight[place >> self.stride_bits << self.stride_bits..place]
            .iter()
            .for_each(|&weight| self.adder.add(&mut sum, weight));
        sum
    }

    /// The sum at the next place, given the `sum` at this one.
    #[inline(always)]
    fn after(&self, place: usize, mut sum: A::Sum) -> A::Sum {
        if self.stride_bits == 0 {
            return self.stored[place + 1];
        }
        self.adder.add(&mut sum, self.weight[place]);
        sum
    }

    /// The last place whose sum passes a test, with that sum. Place 0 passes, and no place after one
    /// that fails.
    #[inline(always)]
    fn last_place(&self, guess: usize, passes: impl Fn(&A::Sum) -> bool) -> (usize, A::Sum) {
        // With short runs a search is mostly mispredicted branches, which counting avoids.
        if self.stride_bits == 0 {
            let first =
                guess.saturating_sub(WINDOW / 2).min(self.stored.len().saturating_sub(WINDOW));
            let Some(window) = self.stored[first..].first_chunk::<WINDOW>() else {
                let place = self.stored.partition_point(&passes) - 1;
                return (place, self.stored[place]);
            };
            let (groups, _) = window.as_chunks::<GROUP>();
            let earlier = &groups[..groups.len() - 1];
            let group = earlier.iter().filter(|group| passes(&group[GROUP - 1])).count();
            let passed = group * GROUP + groups[group].iter().filter(|sum| passes(sum)).count();
            if (1..WINDOW).contains(&passed) {
                return (first + passed - 1, window[passed - 1]);
            }
        }
        self.gallop(guess, passes)
    }

    #[inline(never)]
    fn gallop(&self, guess: usize, passes: impl Fn(&A::Sum) -> bool) -> (usize, A::Sum) {
        let (guess, blocks) = ((guess >> self.stride_bits) as f64, self.stored.len() as u64);
        let block = least_enough(guess, blocks, |k| !passes(&self.stored[k as usize])) as usize - 1;
        let (mut place, mut sum) = (block << self.stride_bits, self.stored[block]);
        for &weight in self.weight[place..].iter().take((1 << self.stride_bits) - 1) {
            self.adder.add(&mut sum, weight);
            if !passes(&sum) {
                self.adder.remove(&mut sum, weight);
                break;
            }
            place += 1;
        }
        (place, sum)
    }

    /// Each run of a probe starts where the last ended, so the processor cannot look ahead by itself.
    #[inline(always)]
    fn prefetch_around(&self, place: usize) {
        if self.stride_bits > 0 {
            for place in NEARBY.map(|offset| place.wrapping_add_signed(offset)) {
                prefetch(self.stored.as_ptr().wrapping_add(place >> self.stride_bits));
                prefetch(self.weight.as_ptr().wrapping_add(place));
            }
        }
    }
}
