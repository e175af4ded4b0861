//! An item whose claim needs a closer look is *marked*: its place in `x` holds the complement of its
//! count, which is negative. So a crowd of any size needs no memory. These loops run on vectors.

use crate::host::bits::Bits;
use crate::host::vectors::{Vectors, on_vectors};
use crate::parts::last_step::RUN;

/// All ones for a negative number, and else 0. Unlike a comparison, this runs on any vectors.
#[inline(always)]
fn sign(number: i64) -> i64 {
    number >> (i64::BITS - 1)
}

/// Marks the counts that fall short of those `reached`, and returns their number.
#[inline(never)]
pub fn mark_short(vectors: Vectors, x: &mut [i64], reached: &[i64]) -> usize {
    on_vectors!(vectors, _simd => {
        let mut marked = 0;
        for (count, &reached) in x.iter_mut().zip(reached) {
            let falls_short = sign(count.wrapping_sub(reached));
            *count ^= falls_short;
            marked -= falls_short;
        }
        marked as usize
    })
}

#[inline(never)]
pub fn count(vectors: Vectors, x: &[i64]) -> usize {
    on_vectors!(vectors, _simd => -x.iter().map(|&count| sign(count)).sum::<i64>() as usize)
}

/// The marked places in a word's worth of counts.
#[inline(never)]
pub fn places(vectors: Vectors, word: &[i64]) -> Bits {
    on_vectors!(vectors, _simd => Bits::passing(word, |&count| count < 0))
}

/// The first item that is marked after so many `others`, or else the end.
pub fn after(vectors: Vectors, x: &[i64], mut others: usize) -> usize {
    for (first, run) in (0..).step_by(RUN).zip(x.chunks(RUN)) {
        let marked = count(vectors, run);
        if marked > others {
            let place = (0..run.len()).filter(|&place| run[place] < 0).nth(others);
            return first + place.expect("so many are marked");
        }
        others -= marked;
    }
    x.len()
}

/// Clears the marks, and gives each marked item a seat if they `won`.
#[inline(never)]
pub fn clear(vectors: Vectors, x: &mut [i64], won: bool) {
    on_vectors!(vectors, _simd => {
        x.iter_mut().for_each(|count| *count = (*count ^ sign(*count)) + (sign(*count) & i64::from(won)));
    });
}
