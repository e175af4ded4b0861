//! Compares claims exactly, under any rule.

use std::cmp::Ordering;

use super::claim::Quotient;
use super::quota::Quota;
use crate::number::Number;
use crate::search::GOLDEN;
use crate::stairs::{Claims, Method, Weights};

/// Proved: doubles that are more ordinals apart than this differ by more than 2^-50 of the larger.
pub const NEAR_ORDINALS: u64 = 8;

/// An item's claim to one more seat than it holds.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Claim {
    /// The ordinal of its weight, which is positive.
    pub weight: u64,
    pub held: u64,
}

pub enum Claiming<'a, T> {
    /// `first` is Webster's first divisor in millionths, or 0.
    Divisors {
        stairs: Claims<'a, T>,
        method: Method,
        first: u64,
    },
    Remainders(&'a Quota),
}

pub struct Judge<'a, T> {
    pub weights: Weights<'a, T>,
    pub claiming: Claiming<'a, T>,
    /// Whether only equal claims tie.
    pub is_exact: bool,
}

/// How a claim stands to another.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub order: Ordering,
    pub ties: bool,
}

impl Verdict {
    pub const EQUAL: Self = Self { order: Ordering::Equal, ties: true };
}

impl<T: Number> Judge<'_, T> {
    #[inline]
    pub fn claim(&self, i: usize, held: i64) -> Claim {
        Claim { weight: self.weights.all[i].ordinal() as u64, held: held as u64 }
    }

    #[inline]
    pub fn verdict(&self, one: Claim, other: Claim) -> Verdict {
        if one == other { Verdict::EQUAL } else { self.compare(one, other) }
    }

    #[inline(never)]
    fn compare(&self, one: Claim, other: Claim) -> Verdict {
        match self.claiming {
            Claiming::Divisors { method, first, .. } => {
                let is_far =
                    one.held == other.held && one.weight.abs_diff(other.weight) > NEAR_ORDINALS;
                let [one, other] = [one, other]
                    .map(|claim| Quotient::new::<T>(claim.weight, claim.held, method, first));
                let order = one.cmp(&other);
                Verdict {
                    order,
                    ties: order.is_eq() || !(self.is_exact || is_far) && one.is_near(&other),
                }
            }
            Claiming::Remainders(quota) => {
                let (order, ties) =
                    quota.compare::<T>([one, other].map(|claim| (claim.weight, claim.held)));
                Verdict { order, ties }
            }
        }
    }

    /// The claim as callers see it, good to a few roundings. Largest remainders report the quota instead.
    #[inline]
    pub fn strength(&self, claim: Claim) -> f64 {
        match &self.claiming {
            Claiming::Divisors { stairs, .. } => {
                T::approximate_level(claim.weight.into()) / stairs.divisor(claim.held)
            }
            Claiming::Remainders(_) => 0.0,
        }
    }
}

/// Verdicts on many claims against one rival. A crowd mostly repeats a few claims, so the latest
/// verdicts are kept by hash.
pub struct Verdicts<'a, T> {
    judge: &'a Judge<'a, T>,
    rival: Claim,
    known: [Known; KNOWN],
}

#[derive(Clone, Copy)]
pub struct Known {
    claim: Claim,
    pub verdict: Verdict,
    /// Whether it was seen to lose, and to win.
    was_seen: [bool; 2],
}

impl Known {
    /// True at least once for each claim and outcome, and seldom for a repeat.
    #[inline(always)]
    pub fn is_news(&mut self, wins: bool) -> bool {
        let is_news = !self.was_seen[usize::from(wins)];
        if is_news {
            self.was_seen[usize::from(wins)] = true;
        }
        is_news
    }
}

/// Tuned, and a power of two.
const KNOWN: usize = 128;

impl<'a, T: Number> Verdicts<'a, T> {
    pub fn against(judge: &'a Judge<'a, T>, rival: Claim) -> Self {
        let known = Known { claim: rival, verdict: Verdict::EQUAL, was_seen: [false; 2] };
        Self { judge, rival, known: [known; KNOWN] }
    }

    pub fn forget_sightings(&mut self) {
        self.known.iter_mut().for_each(|known| known.was_seen = [false; 2]);
    }

    #[inline(always)]
    pub fn on(&mut self, claim: Claim) -> &mut Known {
        let hash = (claim.weight ^ claim.weight >> u32::BITS)
            .wrapping_add(claim.held)
            .wrapping_mul(GOLDEN);
        let known = &mut self.known[(hash >> (u64::BITS - KNOWN.ilog2())) as usize];
        if known.claim != claim {
            *known = Known {
                claim,
                verdict: self.judge.verdict(claim, self.rival),
                was_seen: [false; 2],
            };
        }
        known
    }
}
