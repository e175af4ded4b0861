//! From bytes to a call, valid or not.

use num_traits::ToPrimitive;

use crate::reference::{Case, Exact};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Solve,
    Primal,
    Threshold,
    MinBudget,
    Check,
    Multi,
    Equality,
    Kits,
}

#[derive(Debug)]
pub struct Request<T> {
    pub function: Function,
    pub case: Case<T>,
    pub flags: u32,
    pub threads: i32,
    pub start: Option<Vec<i64>>,
    /// 0 leaves `max_steps` and `on_step` unset.
    pub max_steps: u64,
    pub stop_at: u64,
    /// What x holds before the call.
    pub x: Vec<i64>,
}

pub trait Fuzzed: Exact {
    const FUNCTIONS: &[Function];

    fn from_bits(bits: u64) -> Self;
    fn bits(self) -> u64;
    fn typed(digits: u64) -> Self;

    fn is_valid(self) -> bool {
        self >= Self::default() && self.place() < Self::END
    }
}

use Function::*;

impl Fuzzed for i64 {
    const FUNCTIONS: &[Function] =
        &[Solve, Primal, Threshold, MinBudget, Check, Multi, Equality, Kits];

    fn from_bits(bits: u64) -> Self {
        bits as i64
    }

    fn bits(self) -> u64 {
        self as u64
    }

    fn typed(digits: u64) -> Self {
        digits as i64
    }
}

impl Fuzzed for f64 {
    const FUNCTIONS: &[Function] = &[Solve, Primal, Threshold, MinBudget, Check, Multi];

    fn from_bits(bits: u64) -> Self {
        f64::from_bits(bits)
    }

    fn bits(self) -> u64 {
        self.to_bits()
    }

    fn typed(digits: u64) -> Self {
        digits as f64 / 10.0
    }
}

/// Reads zeros once the bytes run out.
pub struct Reader<'a>(pub std::slice::Iter<'a, u8>);

impl Reader<'_> {
    pub fn number(&mut self, bytes: usize) -> u64 {
        (0..bytes).fold(0, |number, _| number << 8 | u64::from(*self.0.next().unwrap_or(&0)))
    }

    fn chance(&mut self, in_256: u64) -> bool {
        self.number(1) >= 256 - in_256
    }

    fn value<T: Fuzzed>(&mut self, previous: T) -> T {
        let tag = self.number(1);
        match tag {
            0..100 => T::typed(tag + 1),
            100..140 => T::typed(self.number(3) + 1),
            140..180 => T::from_bits(previous.bits().wrapping_add(tag % 9).wrapping_sub(4)),
            180..200 => T::from_bits(previous.bits() ^ self.number(7) >> (tag % 8)),
            200..230 => T::from_bits(self.number(8) >> 1 >> (self.number(1) % 64)),
            230..245 => T::from_bits(self.number(8) >> 1),
            245..250 => T::at(T::END - 1 - tag % 5),
            250..254 => T::default(),
            _ => T::from_bits(self.number(8)),
        }
    }

    /// A few values and then their echoes, so that short inputs make long arrays.
    fn values<T: Fuzzed>(&mut self, n: usize) -> Vec<T> {
        let (fresh, drift) = (1 + self.number(1) as usize % 12, self.number(1));
        let mut values: Vec<T> = Vec::new();
        for i in 0..n {
            values.push(match i.checked_sub(fresh) {
                None => self.value(values.last().copied().unwrap_or(T::typed(10))),
                Some(earlier) => {
                    T::from_bits(values[earlier].bits().wrapping_add(1 << (drift % 52) >> 1))
                }
            });
        }
        values
    }

    fn counts(&mut self, n: usize, in_256: u64) -> Option<Vec<i64>> {
        self.chance(in_256).then(|| self.values(n))
    }

    pub fn request<T: Fuzzed>(&mut self) -> Request<T> {
        let function = T::FUNCTIONS[self.number(1) as usize % T::FUNCTIONS.len()];
        let walks = matches!(function, Primal | Threshold);
        let most_items = if self.chance(8) { 256 } else { 12 };
        let n = 1 + self.number(1) as usize % most_items;
        let m = if function == Multi { 1 + self.number(1) as usize % 3 } else { 1 };
        // Options that the function does not take are rare, since they end the call at once.
        let odds = |taken: bool| if taken { 100 } else { 2 };

        let strict = self.chance(100);
        let flags = u32::from(self.chance(odds(function == Solve)))
            | u32::from(strict) << 1
            | u32::from(self.chance(2)) << (2 + self.number(1) % 30);
        let threads = if self.chance(8) { self.number(4) as i32 } else { 0 };
        let mut case = Case {
            c: self.values(n),
            a: (0..m).map(|_| self.values(n)).collect(),
            b: self.values(m),
            lower: self.counts(n, odds(!walks)),
            upper: self.counts(n, odds(!walks && function != Equality)),
            strict,
            need: (function == Kits).then(|| self.values(n)),
            stock: (function == Kits)
                .then(|| if self.chance(128) { self.values(n) } else { vec![T::default(); n] }),
        };
        if self.chance(160) {
            self.move_budgets_to_a_step(&mut case);
        }
        Request {
            function,
            case,
            flags,
            threads,
            start: self.counts(n, odds(function == Primal)),
            max_steps: if walks || self.chance(2) { 1 + self.number(1) } else { 0 },
            stop_at: self.number(2),
            x: self.values(n),
        }
    }

    /// Chance alone would never put a budget within a few places of a cost.
    fn move_budgets_to_a_step<T: Fuzzed>(&mut self, case: &mut Case<T>) {
        let sound = case.c.iter().all(|c| c.is_valid() && c.place() > 0)
            && case.a.iter().chain(&case.need).chain(&case.stock).flatten().all(|a| a.is_valid());
        if !sound {
            return;
        }
        let rate = case.c[self.number(1) as usize % case.c.len()];
        let level = T::nearest_place(&(T::numerator(rate.place()) * self.value(1i64).max(0)));
        let x = Case { upper: None, ..case.clone() }.least(&level).expect("no upper bounds");
        for k in 0..case.b.len() {
            let step = T::nearest_place(&case.cost(k, &x)).to_u64().unwrap_or(T::END);
            let nudged = step.saturating_add(self.number(1) % 12).saturating_sub(6);
            case.b[k] = T::at(nudged.min(T::END - 1));
        }
    }
}
