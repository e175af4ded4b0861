//! The search for the highest level that a budget affords.
//!
//! The cost of the least `x` for a level never falls as the level rises. Each round takes a window
//! of levels from [`estimate`], prices its foot exactly with a [`scan()`] that also collects the steps
//! inside, and lets [`select`] find the step that breaks the budget. Where they are too many, it
//! probes the levels that [`crowd`] suggests. Every exact cost narrows a bracket, which is bisected
//! if the rounds run out. Estimates only choose where to look: no answer
//! depends on one.

use std::ops::RangeInclusive;

use super::budget::Allowance;
use super::estimate::{self, Estimate, Window};
use super::figures::{Figures, scan_unless_saturated};
use super::select::{self, Crossing};
use super::{climb, crowd, few_distinct};
use crate::number::{Cost, Number, Ordinal, least_enough};
use crate::passes::steps::{self, Step};
use crate::passes::{Problem, Scan, glance, scan, scan_window};

/// Tuned: after this many windows the search bisects, which bounds its passes whatever the data.
const ROUNDS: usize = 6;
/// Tuned: the most probes that samples of crowds may lead, in all the rounds.
const CROWD_PROBES: usize = 12;

/// The most passes over the items that [`solve`](crate::solve()) makes, whatever the data and the
/// budget, before it spends any leftover. Ordinary data takes two.
pub const MAX_PASSES: usize = 128;

// Few items get the climb, and many get the samples; none get both.
const _: () = assert!(few_distinct::MAX_SWEEPS + estimate::MAX_SAMPLES <= climb::MAX_PASSES);
const _: () = {
    // The survey, a closer look at the input, and the lower bounds' cost; and then the answer.
    let (before, after) = (3, 4);
    let search = estimate::MAX_SWEEPS + ROUNDS + CROWD_PROBES + u64::BITS as usize;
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

/// The highest of `levels` that `allowance` admits. It must admit the first.
pub fn best_level<T: Number>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    levels: RangeInclusive<Ordinal>,
) -> Ordinal {
    let mut search = Search::new(problem, allowance, *levels.end(), false);
    search.bracket.rise_to(*levels.start());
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
    /// About the cost of the bracket's foot, once a scan has raised that.
    cost_so_far: f64,
    crowd_probes_left: usize,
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
        Self {
            problem,
            allowance,
            bracket,
            cost_so_far: 0.0,
            crowd_probes_left: CROWD_PROBES,
            wants_figures,
            below_crowd: None,
        }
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
            estimate.look_beyond(window.from, foot.cost.approximate());
            return false;
        }
        self.bracket.rise_to(foot.objective);
        let Some(found) = foot.steps_found else {
            self.cross_crowd(window, &foot, room, estimate);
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
            estimate.look_beyond(self.bracket.fits, foot.cost.approximate());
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

    /// Narrows the bracket to one of the steps in `room`, or to the gap between two of them.
    #[cold]
    fn cross_crowd(
        &mut self,
        window: &Window,
        foot: &Scan<T>,
        room: &mut [Step<T>],
        estimate: &mut Estimate<T>,
    ) {
        let problem = self.problem;
        self.cost_so_far = foot.cost.approximate();
        let left = self.allowance.estimate() - self.cost_so_far;
        let sample = crowd::sample(room, problem.items.len(), left);
        let level = |k: usize| sample.steps.get(k).map(|step| step.level(window.from));

        // If the budget cannot lift the first tie, the foot of the window is the answer. Between two
        // steps, that is the better probe whatever the sample says.
        if self.wants_figures
            && (sample.steps.len() <= 2
                || level(sample.likely) <= Some(foot.objective + problem.tolerance))
            && window.from <= foot.objective.saturating_sub(problem.tolerance)
            && let Some(figures) = self.figures_unless_lifted(foot)
        {
            self.below_crowd = Some(figures);
            return;
        }

        let breaking = least_enough(sample.likely as f64, sample.steps.len() as u64, |k| {
            !level(k as usize).is_some_and(|step| self.affords(step + 1))
        });
        // Steps that the sample missed may break the budget sooner.
        self.affords(level(breaking as usize).unwrap_or(window.to));
        if self.bracket.fails <= window.to {
            estimate.expect_within_bracket(sample.scale);
        } else {
            estimate.look_beyond(self.bracket.fits, self.cost_so_far);
        }
    }

    /// The figures of `foot`, if no higher objective fits.
    fn figures_unless_lifted(&mut self, foot: &Scan<T>) -> Option<Figures> {
        let mut next_cost = None;
        if let Some(level) = self.problem.level_above(foot.objective) {
            self.crowd_probes_left = self.crowd_probes_left.checked_sub(1)?;
            if let Some(above) = scan_unless_saturated(self.problem, level) {
                if self.judge(&above) {
                    return None;
                }
                next_cost = Some(above.cost.rounded());
            } else if self.affords(level) || self.bracket.fails > level {
                return None;
            }
        }
        Some(Figures::scanned(self.problem, foot, next_cost))
    }

    /// Whether `level` is known to fit, after a probe if it is in doubt and one is left.
    fn affords(&mut self, level: Ordinal) -> bool {
        if (self.bracket.fits + 1..self.bracket.fails).contains(&level)
            && self.crowd_probes_left > 0
        {
            self.crowd_probes_left -= 1;
            self.probe(level);
        }
        level <= self.bracket.fits
    }

    #[inline(never)]
    fn probe(&mut self, level: Ordinal) {
        let too_dear = glance(self.problem, level).filter(|few| !self.allowance.admits(&few.cost));
        self.judge(&too_dear.unwrap_or_else(|| scan(self.problem, level, None)));
    }

    /// Narrows the bracket by a scan, and says whether that fits.
    fn judge(&mut self, point: &Scan<T>) -> bool {
        let fits = self.allowance.admits(&point.cost);
        if fits {
            self.bracket.rise_to(point.objective);
            self.cost_so_far = point.cost.approximate();
        } else {
            self.bracket.fall_to(point.level);
        }
        fits
    }

    #[inline(never)]
    fn bisect(&mut self) -> Ordinal {
        while self.bracket.is_open() {
            self.probe(self.bracket.fits.midpoint(self.bracket.fails));
        }
        self.bracket.fits
    }
}
