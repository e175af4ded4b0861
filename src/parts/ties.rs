//! Tells the caller which items won or lost a tie on the last step.

use std::ops::Range;

use crate::host::vectors::{Vectors, on_vectors};

/// The marks for the caller: 1 for a tie won by the index, and -1 for one lost.
pub struct Ties<'a> {
    marks: Option<&'a mut [i8]>,
    winners: Range<usize>,
    any_lost: bool,
}

impl<'a> Ties<'a> {
    pub fn new(mut marks: Option<&'a mut [i8]>) -> Self {
        marks.iter_mut().for_each(|marks| marks.fill(0));
        Self { marks, winners: 0..0, any_lost: false }
    }

    pub fn are_wanted(&self) -> bool {
        self.marks.is_some()
    }

    /// In the order of the items.
    #[inline]
    pub fn note(&mut self, item: usize, won: bool) {
        if let Some(marks) = &mut self.marks {
            marks[item] = if won { 1 } else { -1 };
        }
        self.any_lost |= !won;
        if won {
            self.note_winners(item..item + 1);
        }
    }

    /// The same for those of the items from `first` on whose `signs` are negative.
    #[inline(never)]
    pub fn note_run(&mut self, vectors: Vectors, first: usize, signs: &[i64], won: bool) {
        let Some(marks) = &mut self.marks else { return };
        let (places, mark) = (&mut marks[first..], if won { 1 } else { -1 });
        let any = on_vectors!(vectors, _simd => mark_negative(places, signs, mark));
        self.any_lost |= !won && any;
        if won {
            self.note_winners(first..first + signs.len());
        }
    }

    #[inline]
    fn note_winners(&mut self, items: Range<usize>) {
        let start = if self.winners.is_empty() { items.start } else { self.winners.start };
        self.winners = start..items.end;
    }

    /// A tie that nobody lost is none.
    pub fn close(self) {
        if let Some(marks) = self.marks.filter(|_| !self.any_lost) {
            marks[self.winners].fill(0);
        }
    }
}

/// Marks the places whose signs are negative, and returns whether there are any. In a function of its
/// own, the slices are known not to overlap.
#[inline(always)]
fn mark_negative(places: &mut [i8], signs: &[i64], mark: i8) -> bool {
    let mut any = 0;
    for (place, sign) in places.iter_mut().zip(signs) {
        *place = (sign >> (i64::BITS - 1)) as i8 & mark;
        any |= sign;
    }
    any < 0
}
