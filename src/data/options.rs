//! The optional arguments, and which function takes which.

use std::fmt;
use std::ops::ControlFlow;

use super::error::Error;
use crate::host::Engine;
use crate::number::{Number, Ordinal};

const DEFAULT_MAX_STEPS: u64 = 10_000_000;

pub(crate) type OnStep<'a> = &'a mut dyn FnMut(u64, &[i64]) -> ControlFlow<()>;

/// Optional arguments. Every function takes [`strict`](Self::strict) and
/// [`threads`](Self::threads), names the others that it takes, and refuses the rest with
/// [`Error::BadOptions`].
///
/// ```
/// use bottleneck::{Options, solve};
///
/// let mut x = [0; 2];
/// solve(&[3, 5], &[2, 2], 100, Options::new().upper(&[4, i64::MAX]), &mut x)?;
/// assert_eq!(x, [4, 3]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
#[derive(Default)]
#[must_use]
pub struct Options<'a> {
    pub(crate) lower: Option<&'a [i64]>,
    pub(crate) upper: Option<&'a [i64]>,
    pub(crate) start: Option<&'a [i64]>,
    pub(crate) max_steps: Option<u64>,
    pub(crate) on_step: Option<OnStep<'a>>,
    pub(crate) spend_leftover: bool,
    pub(crate) minimise: bool,
    pub(crate) threads: usize,
    /// In ordinals, where it is not the number type's own.
    pub(crate) tolerance: Option<u32>,
    /// Where it is not the best that the host has.
    pub(crate) engine: Option<&'a Engine<'a>>,
}

/// The options that only some functions take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    Lower,
    Upper,
    Leftover,
    Minimise,
    Start,
    Steps,
}

impl<'a> Options<'a> {
    /// The defaults: no bounds, the least `x`, one thread.
    pub fn new() -> Self {
        Self::default()
    }

    /// The least count of each item, such as the machines already installed. They are paid for
    /// from the budget.
    pub fn lower(mut self, lower: &'a [i64]) -> Self {
        self.lower = Some(lower);
        self
    }

    /// The greatest count of each item. `i64::MAX` means none.
    pub fn upper(mut self, upper: &'a [i64]) -> Self {
        self.upper = Some(upper);
        self
    }

    /// Goes on from the least `x` as if one unit at a time. Of the items with a positive price
    /// that still fits and with room under their upper bound, the lowest `c[i] * x[i]` gets the
    /// unit; ties go to the higher price, then the lower index.
    pub fn spend_leftover(mut self, spend: bool) -> Self {
        self.spend_leftover = spend;
        self
    }

    /// Makes the largest value least in [`choose`](crate::choose()), as for times.
    pub fn minimise(mut self, minimise: bool) -> Self {
        self.minimise = minimise;
        self
    }

    /// Another spelling of [`minimise`](Self::minimise).
    pub fn minimize(self, minimize: bool) -> Self {
        self.minimise(minimize)
    }

    /// Takes doubles at their binary values, without the 4 ulps of tolerance that make typed
    /// decimals behave. Integers are always strict.
    pub fn strict(mut self, strict: bool) -> Self {
        self.tolerance = strict.then_some(0);
        self
    }

    /// Allows up to this many threads, the caller's included; `usize::MAX` allows every core.
    /// They start only on large problems, end before the call does, and never change the answer.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// The first point of [`primal`](crate::primal), or the assignment that
    /// [`assign`](crate::assign()) must improve on.
    pub fn start(mut self, start: &'a [i64]) -> Self {
        self.start = Some(start);
        self
    }

    /// The most steps to take. The default is 10^7.
    pub fn max_steps(mut self, max_steps: u64) -> Self {
        self.max_steps = Some(max_steps);
        self
    }

    /// Shows the first point to `on_step` as step 0, then each step's point. `Break` stops there.
    pub fn on_step(mut self, on_step: &'a mut impl FnMut(u64, &[i64]) -> ControlFlow<()>) -> Self {
        self.on_step = Some(on_step);
        self
    }

    pub(crate) fn step_limit(&self) -> u64 {
        self.max_steps.unwrap_or(DEFAULT_MAX_STEPS)
    }

    #[inline]
    pub(crate) fn tolerance<T: Number>(&self) -> Ordinal {
        self.tolerance.map_or(T::TOLERANCE, Ordinal::from)
    }

    /// For work that takes no threads.
    #[inline(always)]
    pub(crate) fn serial_engine(&self) -> Engine<'a> {
        self.engine.map_or_else(|| Engine::new(1), |&engine| engine)
    }

    /// For `work` items, where fewer than `per_thread` do not repay a thread's start.
    #[inline(always)]
    pub(crate) fn engine(&self, work: usize, per_thread: usize) -> Engine<'a> {
        if let Some(&engine) = self.engine {
            return engine;
        }
        let engine = Engine::new(self.threads.min(work / per_thread));
        if engine.threads > 1 && self.threads == usize::MAX {
            engine.within_quota()
        } else {
            engine
        }
    }

    /// Refuses any option that is set and not `taken`.
    #[inline(always)]
    pub(crate) fn allow(&self, taken: &[Takes]) -> Result<(), Error> {
        let stray = |option, set: bool| set && !taken.contains(&option);
        let refused = stray(Takes::Lower, self.lower.is_some())
            || stray(Takes::Upper, self.upper.is_some())
            || stray(Takes::Leftover, self.spend_leftover)
            || stray(Takes::Minimise, self.minimise)
            || stray(Takes::Start, self.start.is_some())
            || stray(Takes::Steps, self.max_steps.is_some() || self.on_step.is_some());
        if refused { Err(Error::BadOptions) } else { Ok(()) }
    }
}

impl fmt::Debug for Options<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Options")
            .field("lower", &self.lower)
            .field("upper", &self.upper)
            .field("start", &self.start)
            .field("max_steps", &self.max_steps)
            .field("spend_leftover", &self.spend_leftover)
            .field("minimise", &self.minimise)
            .field("strict", &(self.tolerance == Some(0)))
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}
