//! The count of steps, its limit, and the caller's view of the search.

use super::packing::Turn;
use crate::data::{End, Options};

/// Measured: this many operations take 15 to 30 ns, and up to 45 once a problem outgrows the cache.
const OPERATIONS_PER_STEP: u64 = 8;
/// Tuned: a turn is this share of the steps so far, within these limits.
const TURNS_TO_DOUBLE: u64 = 16;
const SHORTEST_TURN: u64 = 64;
const LONGEST_TURN: u64 = 1 << 17;
/// The steps between two calls of `on_step`.
const SHOW_EVERY: u64 = 1 << 18;

/// No turn's length depends on the limit, and none is cut short by it. So a run with more steps passes
/// through every answer of one with fewer.
pub struct Steps<'a> {
    options: Options<'a>,
    taken: u64,
    next_show: u64,
    /// Why no more turns are given.
    pub end: Option<End>,
}

impl<'a> Steps<'a> {
    pub fn new(options: Options<'a>) -> Self {
        Self { options, taken: 0, next_show: 0, end: None }
    }

    /// The last turn may run over, and that is not counted.
    pub fn taken(&self) -> u64 {
        self.taken.min(self.options.step_limit())
    }

    /// The steps after these further `operations`.
    pub fn after(&self, operations: u64) -> u64 {
        self.taken + operations.div_ceil(OPERATIONS_PER_STEP)
    }

    /// The next turn, of at least these `operations`, if the limit has room for it.
    pub fn turn(&mut self, operations: u64) -> Option<Turn> {
        let usual = (self.taken / TURNS_TO_DOUBLE).clamp(SHORTEST_TURN, LONGEST_TURN);
        let steps = usual.max(operations / OPERATIONS_PER_STEP);
        if self.taken + steps > self.options.step_limit() {
            self.end.get_or_insert(End::StepLimit);
        }
        self.end.is_none().then_some(Turn { done: 0, length: steps * OPERATIONS_PER_STEP })
    }

    /// Counts the operations that led to the best assignment so far, and shows that when it is due.
    pub fn count(&mut self, operations: u64, best: &[i64]) {
        self.taken = self.after(operations);
        while self.next_show <= self.taken() && self.end.is_none() {
            if let Some(on_step) = &mut self.options.on_step
                && on_step(self.next_show, best).is_break()
            {
                self.end = Some(End::Stopped);
            }
            self.next_show += SHOW_EVERY;
        }
    }
}
