//! Places for samples and pivots, the same in every run.

/// 2^64 over the golden ratio, as in Knuth's multiplicative hash.
pub const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// The `k`th of a series of places below `len`. Multiples of the golden ratio spread evenly, and
/// fall in with no period of the data.
pub fn scattered(k: usize, len: usize) -> usize {
    let fraction = (k as u64).wrapping_mul(GOLDEN);
    ((u128::from(fraction) * len as u128) >> 64) as usize
}
