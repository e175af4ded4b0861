//! Running sums of weights, and the questions about runs that they answer in logarithmic time.
//!
//! A *place* is a number of items from the front. The sum is stored at every `stride`th place, and the
//! items after it are added when they are needed.

use std::ops::Range;

use super::adder::{Adder, Limit, LongSums};
use crate::data::Error;
use crate::host::memory::{Buffer, STACK_ITEMS, prefetch};
use crate::number::{Extremes, FixedPoint, Number, Ordinal, least_enough};

/// Tuned: the stride is about this share of the items between two looks, and at most so many.
const LOOKS_PER_STRIDE: usize = 16;
const MAX_STRIDE: usize = 64;
/// Tuned: among so few places, halving without a branch is faster than going from a guess.
const FEW_PLACES: usize = 128;
/// Tuned: a probe asks for the memory at these offsets from where it expects to be after so many runs.
const NEARBY: [isize; 5] = [-16, -8, 0, 8, 16];
const RUNS_AHEAD: f64 = 3.0;

/// The longest run up to some place.
pub struct Reach {
    pub start: usize,
    pub load: Ordinal,
    /// The load with one more item, where the limit is what stopped it.
    pub next_load: Option<Ordinal>,
}

/// Loads are the ordinals of sums rounded to nearest.
pub trait Runs {
    fn load(&self, run: Range<usize>) -> Ordinal;
    fn heaviest(&self) -> Ordinal;
    fn fits(&self, run: Range<usize>, limit: Limit) -> bool;
    /// Whether every run of so many items surely fits.
    fn all_fit(&self, count: usize, limit: Limit) -> bool;
    /// The longest run within `limit` that ends where `run` does and is inside it.
    fn reach_back(&self, run: Range<usize>, limit: Limit) -> Reach;
    /// The last place that a run from `start` reaches within `limit`.
    fn reach(&self, start: usize, limit: Limit) -> usize;
    /// The first and last of the places at which a run from `start` is nearest to this share of all
    /// the weight from there on.
    fn nearest_places(&self, start: usize, share: f64) -> (usize, usize);
}

type Work<'a, R> = &'a mut dyn FnMut(&dyn Runs) -> Result<R, Error>;

/// Lends `work` the sums of valid weights, which it will look up about `items_per_look` apart.
pub fn with_sums<T: Number, R>(
    weight: &[T],
    extremes: Extremes,
    items_per_look: usize,
    work: Work<R>,
) -> Result<R, Error> {
    let stride = if weight.len() < STACK_ITEMS {
        1
    } else {
        (items_per_look / LOOKS_PER_STRIDE).clamp(1, MAX_STRIDE)
    };
    if let Some(adder) = FixedPoint::covering::<T>(extremes, weight.len()) {
        lend::<T, _, R, { STACK_ITEMS + 1 }>(weight, adder, extremes, stride, work)
    } else {
        lend::<T, _, R, { STACK_ITEMS / <LongSums as Adder<f64>>::LEAST_STRIDE + 1 }>(
            weight, LongSums, extremes, stride, work,
        )
    }
}

#[inline(never)]
fn lend<T: Number, A: Adder<T>, R, const ON_STACK: usize>(
    weight: &[T],
    adder: A,
    extremes: Extremes,
    stride: usize,
    work: Work<R>,
) -> Result<R, Error> {
    let (stride_bits, mut stored) =
        (stride.max(A::LEAST_STRIDE).ilog2(), Buffer::<A::Sum, ON_STACK>::new());
    let mut sum = A::Sum::default();
    let stored = stored.refill_with(sum, (weight.len() >> stride_bits) + 1)?;
    if stride_bits == 0 {
        for (after, &weight) in stored[1..].iter_mut().zip(weight) {
            adder.add(&mut sum, weight);
            *after = sum;
        }
    } else {
        let mut blocks = weight.chunks(1 << stride_bits);
        for before in &mut *stored {
            *before = sum;
            blocks.next().unwrap_or(&[]).iter().for_each(|&weight| adder.add(&mut sum, weight));
        }
    }
    let per_load = weight.len() as f64 / T::approximate_level(adder.nearest(&sum));
    work(&Sums {
        weight,
        adder,
        stored,
        stride_bits,
        total: sum,
        per_load,
        heaviest: extremes.greatest.into(),
    })
}

struct Sums<'a, T, A: Adder<T>> {
    weight: &'a [T],
    adder: A,
    stored: &'a [A::Sum],
    stride_bits: u32,
    total: A::Sum,
    /// About the items in a unit of load, to guess where a run ends.
    per_load: f64,
    heaviest: Ordinal,
}

impl<T: Number, A: Adder<T>> Sums<'_, T, A> {
    #[inline(always)]
    fn before(&self, place: usize) -> A::Sum {
        if self.stride_bits == 0 {
            return self.stored[place];
        }
        let mut sum = self.stored[place >> self.stride_bits];
        self.weight[place >> self.stride_bits << self.stride_bits..place]
            .iter()
            .for_each(|&weight| self.adder.add(&mut sum, weight));
        sum
    }

    /// The last place whose sum passes a test, with that sum. Place 0 passes, and no place after one
    /// that fails.
    #[inline(always)]
    fn last_place(&self, guess: f64, passes: impl Fn(&A::Sum) -> bool) -> (usize, A::Sum) {
        if self.stride_bits == 0 && self.stored.len() <= FEW_PLACES {
            let place = self.stored.partition_point(&passes) - 1;
            return (place, self.stored[place]);
        }
        let guess = guess / f64::from(1 << self.stride_bits);
        let block = least_enough(guess, self.stored.len() as u64, |block| {
            !passes(&self.stored[block as usize])
        }) as usize
            - 1;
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

    fn last_within(&self, guess: f64, most: &A::Sum) -> (usize, A::Sum) {
        self.last_place(guess, |sum| sum <= most)
    }

    fn items_in(&self, limit: Limit) -> f64 {
        let (Limit::Rounded(load) | Limit::Exact(load)) = limit else { return 0.0 };
        T::approximate_level(load) * self.per_load
    }
}

impl<T: Number, A: Adder<T>> Runs for Sums<'_, T, A> {
    fn load(&self, run: Range<usize>) -> Ordinal {
        self.adder.nearest(&A::minus(self.before(run.end), &self.before(run.start)))
    }

    fn heaviest(&self) -> Ordinal {
        self.heaviest
    }

    fn fits(&self, run: Range<usize>, limit: Limit) -> bool {
        let mut sum = A::Sum::default();
        if run.len() <= A::LEAST_STRIDE {
            self.weight[run].iter().for_each(|&weight| self.adder.add(&mut sum, weight));
        } else {
            sum = A::minus(self.before(run.end), &self.before(run.start));
        }
        self.adder.most(limit).is_none_or(|most| sum <= most)
    }

    fn all_fit(&self, count: usize, limit: Limit) -> bool {
        let (Limit::Rounded(load) | Limit::Exact(load)) = limit else { return true };
        // A product of doubles is rounded, so only one that is below the limit is sure.
        let most = T::from_ordinal(self.heaviest).expect("it is a weight").value(count as u64);
        most < load || (most == load && (T::IS_INTEGER || count <= 1))
    }

    fn reach_back(&self, run: Range<usize>, limit: Limit) -> Reach {
        let at_end = self.before(run.end);
        let load_from = |sum: &A::Sum| self.adder.nearest(&A::minus(at_end, sum));
        if let Some(most) = self.adder.most(limit).filter(|most| *most < at_end) {
            let least = A::minus(at_end, &most);
            let (end, items) = (run.end as f64, self.items_in(limit));
            self.prefetch_around((end - RUNS_AHEAD * items) as usize);
            let (too_early, mut sum) = self.last_place(end - items, |sum| *sum < least);
            if too_early >= run.start {
                let next_load = Some(load_from(&sum));
                self.adder.add(&mut sum, self.weight[too_early]);
                return Reach { start: too_early + 1, load: load_from(&sum), next_load };
            }
        }
        Reach { start: run.start, load: load_from(&self.before(run.start)), next_load: None }
    }

    fn reach(&self, start: usize, limit: Limit) -> usize {
        let Some(most) = self.adder.most(limit) else { return self.weight.len() };
        self.last_within(start as f64 + self.items_in(limit), &A::plus(self.before(start), &most)).0
    }

    fn nearest_places(&self, start: usize, share: f64) -> (usize, usize) {
        let (n, at_start) = (self.weight.len(), self.before(start));
        let target = A::plus(A::share(A::minus(self.total, &at_start), share), &at_start);
        let (mut place, under) =
            self.last_within(start as f64 + share * (n - start) as f64, &target);
        if let Some(&weight) = self.weight.get(place) {
            let mut over = under;
            self.adder.add(&mut over, weight);
            place += usize::from(A::minus(over, &target) < A::minus(target, &under));
        }
        let is_free = |i: usize| self.weight.get(i).is_some_and(|weight| weight.ordinal() == 0);
        let first = if is_free(place.wrapping_sub(1)) {
            self.reach_back(start..place, Limit::Exact(0)).start
        } else {
            place
        };
        (first, if is_free(place) { self.reach(place, Limit::Exact(0)) } else { place })
    }
}
