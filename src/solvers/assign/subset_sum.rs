//! Which subset of a few numbers adds up nearest to an aim? It meets in the middle (Horowitz and Sahni,
//! 1974): each half's sums are listed in order, and one pass over both lists tries all pairs.

use std::collections::TryReserveError;
use std::hint::select_unpredictable;

use super::packing::Turn;
use crate::host::memory::filled;

/// The most numbers in a half. The two lists then take 1 MB.
const MAX_HALF: usize = 16;
pub const MAX_NUMBERS: usize = 2 * MAX_HALF;
/// The bits of a number that are used. Its sums, with a subset in the bits below, then fit an `i64`.
const PRECISION: u32 = i64::BITS - MAX_HALF as u32 - MAX_NUMBERS.ilog2() - 2;

pub struct SubsetSums {
    lists: [Vec<i64>; 2],
}

impl SubsetSums {
    /// With room for `count` numbers, up to `MAX_NUMBERS`.
    pub fn new(count: usize) -> Result<Self, TryReserveError> {
        let len = 1 << count.div_ceil(2).min(MAX_HALF);
        Ok(Self { lists: [filled(len, 0)?, filled(len, 0)?] })
    }

    /// A subset, as bits, whose sum is not 0. It may be just off the nearest where the sum 0 is nearer still,
    /// or where long numbers lose their last bits.
    pub fn nearest(&mut self, numbers: &[i128], aim: i128, turn: &mut Turn) -> Option<u32> {
        let largest = numbers.iter().map(|number| number.unsigned_abs()).max()?;
        let dropped = (u128::BITS - largest.leading_zeros()).saturating_sub(PRECISION);
        let reach = (largest * numbers.len() as u128) as i128;
        let aim = (aim.clamp(-reach, reach) >> dropped) as i64;
        let (low, high) = numbers.split_at(numbers.len() / 2);
        let [low_sums, high_sums] = &mut self.lists;
        let (rising, falling) = (sums(low, dropped, low_sums), sums(high, dropped, high_sums));
        turn.spend(3 * (rising.len() + falling.len()));

        let (mut i, mut j, mut best, mut least_miss) = (0, falling.len() - 1, None, u64::MAX);
        while i < rising.len() && j < falling.len() {
            let sum = (rising[i] >> MAX_HALF) + (falling[j] >> MAX_HALF);
            if sum.abs_diff(aim) < least_miss && sum != 0 {
                (best, least_miss) = (Some((rising[i], falling[j])), sum.abs_diff(aim));
            }
            (i, j) = (i + usize::from(sum < aim), j.wrapping_sub(usize::from(sum >= aim)));
        }
        let subset = |entry: i64| (entry & ((1 << MAX_HALF) - 1)) as u32;
        best.map(|(first, second)| subset(first) | subset(second) << low.len())
    }
}

/// The sums of all subsets in rising order, each above the bits of its subset.
fn sums<'a>(numbers: &[i128], dropped: u32, list: &'a mut [i64]) -> &'a [i64] {
    list[0] = 0;
    for (bit, number) in numbers.iter().enumerate() {
        let added = (((number >> dropped) as i64) << MAX_HALF) + (1 << bit);
        // The sums without and with it are merged in place, from the top. The lower copy ends last.
        let (lower, higher) = (added.min(0), added.max(0));
        let (mut lows, mut highs) = (1 << bit, 1 << bit);
        while highs > 0 {
            let (low, high) = (list[lows - 1] + lower, list[highs - 1] + higher);
            list[lows + highs - 1] = low.max(high);
            (lows, highs) = select_unpredictable(low > high, (lows - 1, highs), (lows, highs - 1));
        }
        list[..lows].iter_mut().for_each(|sum| *sum += lower);
    }
    &list[..1 << numbers.len()]
}
