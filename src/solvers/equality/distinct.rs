//! Counting distinct prices in bounded memory.

use crate::data::Error;

/// Tuned: 64 MB of prices.
const BATCH: usize = 1 << 23;

/// Whether the positive `prices` have more than `limit` distinct values.
pub fn more_distinct_than(prices: &[i64], limit: usize) -> Result<bool, Error> {
    if prices.len() <= limit {
        return Ok(false);
    }
    count_exceeds(prices, limit, BATCH.min(2 * (limit + 1)))
}

/// Each sweep counts the least prices not yet counted, at least half a batch of them.
fn count_exceeds(prices: &[i64], limit: usize, batch: usize) -> Result<bool, Error> {
    let mut least = Vec::new();
    least.try_reserve_exact(batch)?;
    let (mut counted, mut counted_up_to) = (0, 0);
    loop {
        let mut kept_up_to = u64::MAX;
        for (i, price) in prices.iter().map(|price| price.unsigned_abs()).enumerate() {
            if price > counted_up_to && price <= kept_up_to {
                least.push(price);
            }
            if least.len() == batch || i + 1 == prices.len() {
                least.sort_unstable();
                least.dedup();
                if counted + least.len() > limit {
                    return Ok(true);
                }
                if least.len() > batch / 2 {
                    least.truncate(batch / 2);
                    kept_up_to = least[batch / 2 - 1];
                }
            }
        }
        if kept_up_to == u64::MAX {
            return Ok(false);
        }
        (counted, counted_up_to) = (counted + least.len(), kept_up_to);
        least.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::count_exceeds;

    #[test]
    fn counts_across_batches() {
        let prices: Vec<i64> = (0..1000).map(|i| i * 37 % 101 + 1).collect();
        for batch in [2, 7, 64, 202, 4096] {
            assert_eq!(count_exceeds(&prices, 100, batch), Ok(true));
            assert_eq!(count_exceeds(&prices, 101, batch), Ok(false));
        }
    }
}
