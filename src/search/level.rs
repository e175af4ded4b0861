//! The search for the highest level that a budget affords.
//!
//! The cost of the least `x` for a level never falls as the level rises. Each round takes a window
//! of levels from [`estimate`], prices its foot exactly with a [`scan()`] that also collects the steps
//! inside, and lets [`select`] find the step that breaks the budget. Every exact cost narrows a
//! bracket, which is bisected if the rounds run out. Estimates only choose where to look: no answer
//! depends on one.

use super::budget::Allowance;
use super::estimate::{self, Estimate, Window};
use super::figures::{Figures, true_cost};
use super::select::{self, Crossing};
use super::{climb, few_distinct};
use crate::number::{Number, Ordinal};
use crate::passes::steps::{self, Step};
use crate::passes::{Problem, Scan, scan, scan_window};

/// Tuned: after this many windows the search bisects, which bounds its passes whatever the data.
const ROUNDS: usize = 6;
/// Tuned: a bracket of fewer levels than this is mostly one tie, a few roundings wide. So up to
/// `TIE_PROBES` probes go just above its foot, before any goes to its middle.
const NARROW: Ordinal = 128;
const TIE_PROBES: usize = 3;
/// Tuned: a probe that fails does not move to a step. So at first, and after so many fail in a row, one
/// of `CLUSTER_PROBES` asks whether the step at the foot of the bracket is the one.
const FAILURES_PER_CLUSTER_PROBE: usize = 3;
const CLUSTER_PROBES: usize = 3;

/// The most passes over the items that [`solve`](crate::solve()) makes, whatever the data and the
/// budget, before it spends any leftover. Ordinary data takes two.
pub const MAX_PASSES: usize = 128;

// Few items get the climb, and many get the samples; none get both.
const _: () = assert!(few_distinct::MAX_SWEEPS + estimate::MAX_SAMPLES <= climb::MAX_PASSES);
const _: () = {
    // The survey, a closer look at the input, and the lower bounds' cost; and then the answer.
    let (before, after) = (3, 4);
    let search =
        estimate::MAX_SWEEPS + 2 * ROUNDS + TIE_PROBES + CLUSTER_PROBES + u64::BITS as usize;
    assert!(climb::MAX_PASSES + before + search + after <= MAX_PASSES);
};

/// The answer is at least `fits` and below `fails`.
#[derive(Clone, Copy)]
struct Bracket {
    fits: Ordinal,
    fails: Ordinal,
}

impl Bracket {
    #[inline]
    fn is_open(self) -> bool {
        self.fails - self.fits > 1
    }

    #[inline]
    fn rise_to(&mut self, affordable: Ordinal) {
        self.fits = affordable.clamp(self.fits, self.fails - 1);
    }

    #[inline]
    fn fall_to(&mut self, unaffordable: Ordinal) {
        self.fails = unaffordable.min(self.fails);
    }
}

/// The highest level up to `ceiling` that `allowance` admits. It must admit level 0.
pub fn best_level<T: Number>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    ceiling: Ordinal,
) -> Ordinal {
    let mut search = Search::new(problem, allowance, ceiling, false);
    search.try_windows(None, &mut |_, _| {});
    search.bisect()
}

/// Either writes the answer into `x` on the way, which saves the passes that follow
/// [`best_level`], or returns that level. `x` is scratch until then.
#[inline]
pub fn best_point<T: Number>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    x: &mut [i64],
) -> Result<Figures, Ordinal> {
    let (mut search, mut figures) = (Search::new(problem, allowance, problem.kind.end, true), None);
    search.try_windows(Some(x), &mut |crossing, _| figures = Some(crossing.figures(problem)));
    figures.or(search.below_crowd).ok_or_else(|| search.bisect())
}

/// As [`best_point`], but lets `go_on` continue from the answer and the steps around it.
#[inline]
pub fn best_crossing<T: Number>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    x: &mut [i64],
    go_on: GoOn<T>,
) -> Result<(), Ordinal> {
    let mut search = Search::new(problem, allowance, problem.kind.end, false);
    if search.try_windows(Some(x), go_on) { Ok(()) } else { Err(search.bisect()) }
}

type GoOn<'a, T> = &'a mut dyn FnMut(Crossing<T>, &mut [i64]);

struct Search<'a, T: Number> {
    problem: &'a Problem<'a, T>,
    allowance: &'a dyn Allowance<T>,
    bracket: Bracket,
    wants_figures: bool,
    /// The answer's figures, if `x` holds it and the step above it was too crowded to collect.
    below_crowd: Option<Figures>,
}

impl<'a, T: Number> Search<'a, T> {
    #[inline]
    fn new(
        problem: &'a Problem<'a, T>,
        allowance: &'a dyn Allowance<T>,
        ceiling: Ordinal,
        wants_figures: bool,
    ) -> Self {
        let bracket = Bracket { fits: 0, fails: ceiling.min(problem.survey.ceiling) + 1 };
        Self { problem, allowance, bracket, wants_figures, below_crowd: None }
    }

    /// Narrows the bracket. Returns true if `x` came to hold the answer.
    #[inline(never)]
    fn try_windows(&mut self, mut x: Option<&mut [i64]>, go_on: GoOn<T>) -> bool {
        let mut estimate = Estimate::new(self.problem, self.allowance.estimate());
        for _ in 0..ROUNDS {
            if !self.bracket.is_open() {
                break;
            }
            let window = estimate.window(self.bracket.fits..self.bracket.fails);
            if steps::with_room(window.expected_steps, self.problem.items.len(), |room| {
                self.try_window(&window, &mut estimate, x.as_deref_mut(), room, go_on)
            }) {
                return true;
            }
        }
        false
    }

    #[inline]
    fn try_window(
        &mut self,
        window: &Window,
        estimate: &mut Estimate<T>,
        mut x: Option<&mut [i64]>,
        room: &mut [Step<T>],
        go_on: GoOn<T>,
    ) -> bool {
        let problem = self.problem;
        let mut foot = scan_window(problem, window.levels(), x.as_deref_mut(), room);
        if !self.allowance.admits(&foot.cost) {
            self.bracket.fall_to(window.from);
            estimate.look_beyond(window.from, &foot.cost);
            return false;
        }
        self.bracket.rise_to(foot.objective);
        let Some(found) = foot.steps_found else {
            estimate.expect_crowds();
            self.below_crowd = self.try_first_step(window, foot);
            return self.below_crowd.is_some();
        };

        let (steps, height) = (&mut room[..found], (window.to - window.from) as u64);
        let paid = select::pay_in_order(steps, height, &mut foot.cost, self.allowance);
        let highest_paid = steps.get(paid).map_or(window.to, |step| step.level(window.from));
        self.bracket.rise_to(highest_paid);
        if paid < found {
            self.bracket.fall_to(highest_paid + 1);
        }
        if self.bracket.is_open() {
            estimate.look_beyond(self.bracket.fits, &foot.cost);
            return false;
        }
        // The answer is the least x within the tolerance below the best level.
        let best = self.bracket.fits;
        let level = best.saturating_sub(problem.tolerance);
        let is_covered = window.from <= level && best + problem.tolerance < window.to;
        let Some(x) = x.filter(|_| is_covered) else { return false };
        let mut crossing =
            Crossing { best, level, cost: &mut foot.cost, window: window.levels(), steps };
        crossing.settle(paid, x);
        go_on(crossing, x);
        true
    }

    /// A window with too many steps mostly has many items that tie. If the budget cannot lift the
    /// first tie, the foot of the window is the answer.
    #[cold]
    fn try_first_step(&mut self, window: &Window, foot: Scan<T>) -> Option<Figures> {
        let problem = self.problem;
        let just_above = Some(self.bracket.fits + 1).filter(|_| self.bracket.is_open());
        let mut next_cost = None;
        if let Some(level) =
            if self.wants_figures { problem.level_above(foot.objective) } else { just_above }
        {
            let above = scan(problem, level, None);
            if self.allowance.admits(&above.cost) {
                self.bracket.rise_to(above.objective);
                return None;
            }
            self.bracket.fall_to(level);
            next_cost = true_cost(problem, &above);
        }
        let is_least = window.from <= foot.objective.saturating_sub(problem.tolerance);
        (self.wants_figures && is_least).then(|| Figures::scanned(problem, &foot, next_cost))
    }

    #[inline(never)]
    fn bisect(&mut self) -> Ordinal {
        let (mut tie_probes, mut cluster_probes, mut failures) =
            (0..TIE_PROBES, 0..CLUSTER_PROBES, FAILURES_PER_CLUSTER_PROBE);
        while self.bracket.is_open() {
            let Bracket { fits, fails } = self.bracket;
            let is_tie = fails - fits < NARROW && tie_probes.next().is_some();
            let level = if is_tie {
                fits + 1
            } else if fails - fits > NARROW
                && failures >= FAILURES_PER_CLUSTER_PROBE
                && cluster_probes.next().is_some()
            {
                fits + NARROW / 8
            } else {
                fits.midpoint(fails)
            };
            let probe = scan(self.problem, level, None);
            if self.allowance.admits(&probe.cost) {
                self.bracket.rise_to(probe.objective);
                failures = 0;
            } else {
                failures += 1;
                self.bracket.fall_to(level);
            }
        }
        self.bracket.fits
    }
}
