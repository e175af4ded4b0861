//! The members of a tie. A member is *marked*: its place in `x` holds the complement of its count, which
//! is negative. So a crowd of any size can be walked again and again, with no memory of its own.

use std::ops::Range;

use arrayvec::ArrayVec;

use crate::host::bits::{Bits, WORD};
use crate::host::vectors::{Vectors, on_vectors};
use crate::number::{Number, Ordinal, UNLIMITED};
use crate::passes::{AnyItems, Problem, scan_run};

/// Tuned: a pass marks this many items at a time, with their counts on the stack.
const RUN: usize = 512;

/// A few items in order, which include all with a step from the tie up to `end`. They spare the passes
/// that would find the members of this tie and the next, which take about as long as the search.
pub(super) struct Listed {
    pub items: ArrayVec<usize, WORD>,
    pub end: Ordinal,
}

impl Listed {
    /// `None` if there are too many.
    pub fn of(near: impl Iterator<Item = usize>, end: Ordinal) -> Option<Self> {
        let mut items = ArrayVec::new();
        for item in near {
            if let Err(place) = items.binary_search(&item) {
                items.try_insert(place, item).ok()?;
            }
        }
        Some(Self { items, end })
    }
}

pub struct Members<'a, T: Number> {
    x: &'a mut [i64],
    items: AnyItems<'a, T>,
    vectors: Vectors,
    /// `None` after a climb, which takes no survey.
    problem: Option<&'a Problem<'a, T>>,
    listed: Option<Listed>,
    len: usize,
    /// The members' steps are below `end`, and no step lies from there up to `next`.
    end: Ordinal,
    next: Ordinal,
}

impl<'a, T: Number> Members<'a, T> {
    /// Takes `x` with whatever marks it has.
    pub fn of_all(problem: &'a Problem<'a, T>, x: &'a mut [i64]) -> Self {
        Self::new(problem, None, x)
    }

    #[inline]
    pub(super) fn new(
        problem: &'a Problem<'a, T>,
        listed: Option<Listed>,
        x: &'a mut [i64],
    ) -> Self {
        let (items, vectors) = (problem.items, problem.engine.vectors);
        Self { x, items, vectors, problem: Some(problem), listed, len: 0, end: 0, next: 0 }
    }

    #[inline]
    pub(super) fn among_few(
        items: AnyItems<'a, T>,
        vectors: Vectors,
        listed: Listed,
        x: &'a mut [i64],
    ) -> Self {
        Self { x, items, vectors, problem: None, listed: Some(listed), len: 0, end: 0, next: 0 }
    }

    /// How many were marked.
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn end(&self) -> Ordinal {
        self.end
    }

    /// Whether no step lies from the end of the tie up to `level`, as far as is known.
    pub fn is_clear_up_to(&self, level: Ordinal) -> bool {
        level <= self.next
    }

    /// The level of the first step after the tie. Each member must have had its one unit.
    pub fn next_level(&mut self) -> Ordinal {
        if self.listed.take_if(|listed| self.next >= listed.end).is_some() {
            self.mark(self.end);
        }
        self.next
    }

    /// Makes members of all the items whose next steps are below `end`.
    pub fn mark(&mut self, end: Ordinal) {
        self.listed.take_if(|listed| listed.end < end);
        (self.len, self.end, self.next) = (0, end, UNLIMITED);
        match (self.listed.take(), self.problem) {
            (Some(listed), _) => {
                self.next = listed.end;
                listed.items.iter().for_each(|&i| self.mark_item(i));
                self.listed = Some(listed);
            }
            (None, Some(problem)) if end < problem.kind.end => self.mark_by_scans(problem),
            (None, _) => (0..self.x.len()).for_each(|i| self.mark_item(i)),
        }
    }

    fn mark_item(&mut self, i: usize) {
        let held = unmarked(self.x[i]);
        let mut value = self.items.value(i, held as u64);
        if value < self.end {
            (self.x[i], self.len) = (!held, self.len + 1);
            value = self.items.value(i, held as u64 + 1);
        }
        self.next = self.next.min(value);
    }

    /// The members are the items that the least point for the `end` has more of.
    #[inline(never)]
    fn mark_by_scans(&mut self, problem: &Problem<T>) {
        let (end, mut reached) = (self.end, [0; RUN]);
        problem.engine.pass(self.x.len());
        for (first, x) in (0..).step_by(RUN).zip(self.x.chunks_mut(RUN)) {
            let (run, reached) = (first..first + x.len(), &mut reached[..x.len()]);
            let point = scan_run(problem, end..end, run, Some(reached), &mut []);
            self.next = self.next.min(point.objective);
            self.len += mark_short(self.vectors, x, reached);
        }
    }

    /// Each marked item and its count, in order.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = (usize, u64)> {
        let items = (0..self.words()).flat_map(|word| self.marked_in(word));
        items.map(|i| (i, !self.x[i] as u64))
    }

    /// The first member, if they are a crowd that all have its count and its element of `data`. This runs on
    /// vectors, and spares equal items a visit to each.
    #[inline(never)]
    pub fn first_if_alike<D: Number>(&self, data: &[D]) -> Option<(usize, u64)> {
        let (first, held) = self.listed.is_none().then(|| self.iter().next())??;
        let (mark, own) = (self.x[first], data[first]);
        let differs =
            |(&count, &other): (&i64, &D)| (count < 0) & ((count != mark) | (other != own));
        let any_differs = self.x.chunks(RUN).zip(data.chunks(RUN)).any(|(x, data)| {
            on_vectors!(self.vectors, _simd => x.iter().zip(data).fold(false, |any, each| any | differs(each)))
        });
        (!any_differs).then_some((first, held))
    }

    /// Asks for each marked item's new count, in order. One that gets `None` stays marked.
    #[inline]
    pub fn settle(&mut self, mut new_count: impl FnMut(usize, u64) -> Option<u64>) {
        for word in 0..self.words() {
            for i in self.marked_in(word) {
                self.x[i] = new_count(i, !self.x[i] as u64).map_or(self.x[i], |count| count as i64);
            }
        }
    }

    /// Asks for each marked item's new count, in order, until one gets `None`. That one and the rest lose the
    /// tie. If any do, the caller's `tied` gets -1 for them and 1 for the winners.
    #[inline]
    pub fn serve(
        &mut self,
        tied: Option<&mut [i8]>,
        mut new_count: impl FnMut(usize, u64) -> Option<u64>,
    ) {
        let tied = tied.unwrap_or_default();
        tied.fill(0);
        for word in 0..self.words() {
            for i in self.marked_in(word) {
                let Some(count) = new_count(i, !self.x[i] as u64) else {
                    return self.release_from(i, tied);
                };
                self.x[i] = count as i64;
                tied.get_mut(i).into_iter().for_each(|mark| *mark = 1);
            }
        }
        tied.fill(0);
    }

    /// Clears the marks of item `first` and those after it. Each gets -1 in `tied`, unless that is empty.
    #[inline(never)]
    pub fn release_from(&mut self, first: usize, tied: &mut [i8]) {
        let (vectors, n) = (self.vectors, self.x.len());
        let mut release = |items: Range<usize>| {
            release(vectors, &mut self.x[items.clone()], tied.get_mut(items).unwrap_or_default());
        };
        match &self.listed {
            Some(listed) => {
                listed.items.iter().filter(|&&i| i >= first).for_each(|&i| release(i..i + 1))
            }
            None => release(first..n),
        }
    }

    /// Marks are read a word at a time. A listed item is a word of its own.
    #[inline]
    fn words(&self) -> usize {
        self.listed.as_ref().map_or(self.x.len().div_ceil(WORD), |listed| listed.items.len())
    }

    #[inline]
    fn marked_in(&self, word: usize) -> impl Iterator<Item = usize> + use<T> {
        let (first, marks) = match &self.listed {
            Some(Listed { items, .. }) => (items[word], Bits((self.x[items[word]] < 0).into())),
            None => (word * WORD, first_marks(self.vectors, &self.x[word * WORD..])),
        };
        self.problem.inspect(|problem| problem.engine.note_scalar_visits(marks.len()));
        marks.map(move |place| first + place)
    }
}

/// All ones for a negative number, and else 0. Unlike a comparison, this runs on any vectors.
#[inline(always)]
fn sign(number: i64) -> i64 {
    number >> (i64::BITS - 1)
}

#[inline(always)]
fn unmarked(count: i64) -> i64 {
    count ^ sign(count)
}

/// Marks the counts that fall short of those `reached`, and returns their number.
#[inline(never)]
fn mark_short(vectors: Vectors, x: &mut [i64], reached: &[i64]) -> usize {
    on_vectors!(vectors, _simd => {
        let mut marked = 0;
        for (count, &reached) in x.iter_mut().zip(reached) {
            let falls_short = sign(unmarked(*count).wrapping_sub(reached));
            *count = unmarked(*count) ^ falls_short;
            marked -= falls_short;
        }
        marked as usize
    })
}

#[inline(never)]
fn release(vectors: Vectors, x: &mut [i64], tied: &mut [i8]) {
    on_vectors!(vectors, _simd => {
        tied.iter_mut().zip(&*x).for_each(|(mark, &count)| *mark = sign(count) as i8);
        x.iter_mut().for_each(|count| *count = unmarked(*count));
    });
}

/// The marks in the first word of `x`.
#[inline(never)]
fn first_marks(vectors: Vectors, x: &[i64]) -> Bits {
    on_vectors!(vectors, _simd => Bits::passing(&x[..x.len().min(WORD)], |&count| count < 0))
}
