//! Which amounts are sums of the prices.
//!
//! The table is filled by the round-robin method of Böcker and Lipták, "A Fast and Simple
//! Algorithm for the Money Changing Problem".

use super::distinct::more_distinct_than;
use crate::data::Error;
use crate::host::memory::filled;

/// The limits that the header states: on the least price over the common divisor, and on that times the prices.
const MAX_RESIDUES: u64 = 10_000_000;
const MAX_WORK: u64 = 2_000_000_000;

/// Above every budget. A price added to it still fits 64 bits.
const UNPAYABLE: u64 = 1 << 63;

pub struct Payable {
    /// The prices' greatest common divisor. The table counts in this unit.
    unit: u64,
    cheapest: usize,
    /// The least payable amount in each residue class modulo the cheapest price. Larger amounts
    /// of a class differ from it by units of the cheapest item.
    least: Vec<u64>,
}

impl Payable {
    /// The prices must be positive.
    pub fn new(a: &[i64]) -> Result<Self, Error> {
        let unit = a.iter().fold(0, |unit, &price| gcd(price as u64, unit));
        let cheapest = (0..a.len()).min_by_key(|&i| a[i]).expect("a problem has items");
        let residues = a[cheapest] as u64 / unit;
        if residues > MAX_RESIDUES || more_distinct_than(a, (MAX_WORK / residues) as usize)? {
            return Err(Error::TooLarge);
        }
        let mut payable = Self { unit, cheapest, least: filled(residues as usize, UNPAYABLE)? };
        payable.least[0] = 0;
        for &price in a {
            if !payable.contains(price as u64) {
                payable.include(price as u64 / unit);
            }
        }
        Ok(payable)
    }

    pub fn contains(&self, amount: u64) -> bool {
        let units = amount / self.unit;
        amount.is_multiple_of(self.unit) && self.least[self.residue(units)] <= units
    }

    /// Adds to `x` units that cost exactly `amount`, which must be payable.
    pub fn pay(&self, amount: u64, a: &[i64], x: &mut [i64]) {
        let mut rest = self.least[self.residue(amount / self.unit)] * self.unit;
        x[self.cheapest] += (amount - rest) as i64 / a[self.cheapest];
        // A price that cannot come off the rest cannot come off any part of it, so one turn each
        // is enough.
        for (&price, count) in a.iter().zip(x) {
            while let Some(less) =
                rest.checked_sub(price as u64).filter(|&less| self.contains(less))
            {
                rest = less;
                *count += 1;
            }
        }
        debug_assert_eq!(rest, 0);
    }

    fn residue(&self, units: u64) -> usize {
        (units % self.least.len() as u64) as usize
    }

    /// Adding `price` again and again walks the residues in cycles. Each takes one lap, and then
    /// as much of a second as still improves it.
    fn include(&mut self, price: u64) {
        let (residues, stride) = (self.least.len(), self.residue(price));
        let cycles = gcd(residues as u64, stride as u64) as usize;
        for first in 0..cycles {
            let (mut residue, mut amount) = (first, self.least[first]);
            for hops in 1.. {
                residue += stride;
                if residue >= residues {
                    residue -= residues;
                }
                let known = self.least[residue];
                if hops >= residues / cycles && amount + price >= known {
                    break;
                }
                amount = known.min(amount + price);
                self.least[residue] = amount;
            }
        }
    }
}

fn gcd(mut first: u64, mut second: u64) -> u64 {
    while second != 0 {
        (first, second) = (second, first % second);
    }
    first
}
