//! Narrows the levels in doubt with a few passes, until few choices have their merits among them. On
//! thousands of tables that is five times as fast as pruning all the choices.
//!
//! Cost mostly rises smoothly with the level, so the secant method finds the best in a few steps. Where
//! it does not, as with ties or heavy tails, a choice in doubt gives the next level, as in a quickselect.
//! The first secant needs only a sample, which makes a call on thousands of tables about 1.2 times as fast.

use std::ops::Range;

use super::pricing::{Priced, estimate, price};
use super::tables::Tables;
use crate::number::Number;
use crate::search::{Allowance, Budget, scattered};

/// Keeps the time linear on any data.
const MAX_PASSES: usize = 12;
/// Tuned: if this many levels fit and none has been too dear, the sample misled, and the ceiling is next.
const MAX_FITS_BELOW_CEILING: usize = 3;
/// Tuned: pruning one choice takes about as long as a pass over this many ordered tables, or unordered choices.
const LOOKS_PER_CHOICE: usize = 32;
/// Tuned: another pass never pays while at most this many choices are in doubt.
const FEW_CHOICES: usize = 8;
/// Tuned: a secant aims past the budget by this part of the choices that may stay in doubt.
const OVERSHOOT: f64 = 0.15;

/// What is known of the best level.
pub struct Bracket {
    /// The highest level that is known to fit.
    pub best: Option<u64>,
    /// The levels above that which are not known to be too dear.
    pub doubt: Range<u64>,
}

impl Bracket {
    pub fn narrow(&mut self, level: u64, fits: bool) {
        if fits {
            (self.best, self.doubt.start) = (Some(level), level + 1);
        } else {
            self.doubt.end = level;
        }
    }
}

/// A level costs as much as the next merit up from it. So if the `best` that this gives is no merit, a merit
/// in doubt fits. The ceiling is never left in doubt.
/// With it comes the pricing of `best`, where few choices are left in doubt.
pub fn find<T: Number>(tables: &Tables<T>, budget: &Budget<T>) -> (Bracket, Option<Priced>) {
    let mut bracket = Bracket { best: None, doubt: 0..tables.ceiling + 1 };
    let looks = if tables.is_ordered { tables.items() } else { tables.choices() };
    let few = (FEW_CHOICES + looks / LOOKS_PER_CHOICE) as f64;
    let miss = |priced: Priced| (priced.cost - budget.estimate()).abs();
    let (start, mut last) = start_by_sample(tables, budget.estimate()).unzip();
    let (mut level, mut ranks) = (start.unwrap_or(tables.ceiling), 0.0..f64::INFINITY);
    let mut fitting = None;
    for pass in 1..=MAX_PASSES {
        let ((priced, fits), were_in_doubt) =
            (price(tables, level, budget), ranks.end - ranks.start);
        bracket.narrow(level, fits);
        if fits {
            (ranks.start, fitting) = (priced.rank, Some(priced));
        } else {
            ranks.end = priced.rank;
        }
        let in_doubt = ranks.end - ranks.start;
        if bracket.doubt.is_empty() {
            break;
        } else if in_doubt <= few {
            return (bracket, fitting);
        }
        let has_gained = |&last: &Priced| {
            pass == 2 || 2.0 * in_doubt <= were_in_doubt || 2.0 * miss(priced) < miss(last)
        };
        let by_secant = last.replace(priced).filter(has_gained).and_then(|last| {
            secant(last, priced, budget.estimate(), OVERSHOOT * few)
                .filter(|level| bracket.doubt.contains(level))
        });
        let next = if bracket.doubt.contains(&tables.ceiling) {
            by_secant.filter(|_| pass < MAX_FITS_BELOW_CEILING).or(Some(tables.ceiling))
        } else {
            by_secant.or_else(|| merit_within(tables, &bracket.doubt, pass))
        };
        let Some(next) = next else {
            bracket.doubt.end = bracket.doubt.start;
            break;
        };
        level = next;
    }
    (bracket, None)
}

/// The level that a sample suggests, if that is below the ceiling, and the ceiling as the sample prices it.
fn start_by_sample<T: Number>(tables: &Tables<T>, amount: f64) -> Option<(u64, Priced)> {
    let top = estimate(tables, tables.ceiling).filter(|top| top.cost > amount)?;
    let levels = 0..tables.ceiling;
    let level = secant(top, estimate(tables, merit_within(tables, &levels, 0)?)?, amount, 0.0)?;
    levels.contains(&level).then_some((level, top))
}

/// Where the line through two levels reaches the `amount`, and then some `choices` further from the
/// latest, so that the next pass closes the bracket from the other side.
fn secant(earlier: Priced, latest: Priced, amount: f64, choices: f64) -> Option<u64> {
    let to_amount = (amount - latest.cost) / (earlier.cost - latest.cost);
    let further = (choices / (earlier.rank - latest.rank)).copysign(to_amount);
    let step = (to_amount + further) * (earlier.level as i64 - latest.level as i64) as f64;
    latest.level.checked_add_signed(step as i64)
}

/// Each `pass` starts to look at another item, in the middle of its choices in doubt.
fn merit_within<T: Number>(tables: &Tables<T>, levels: &Range<u64>, pass: usize) -> Option<u64> {
    let first = scattered(pass, tables.items());
    (first..tables.items()).chain(0..first).find_map(|i| {
        let merits = tables.among(i, levels).0.map(|choice| tables.merit(choice));
        let mut in_doubt = merits.filter(|merit| levels.contains(merit));
        in_doubt.nth(in_doubt.clone().count() / 2)
    })
}
