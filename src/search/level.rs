//! The search for the highest level that a budget affords.
//!
//! The cost of the least `x` for a level never falls as the level rises. Each round takes a window
//! of levels from [`estimate`], prices its foot exactly with a [`scan()`] that also collects the steps
//! inside, and lets [`select`] find the step that breaks the budget. Where they are too many, it
//! probes the levels that [`crowd`] suggests. Every exact cost narrows a bracket, which is bisected
//! if the rounds run out. Estimates only choose where to look: no answer depends on one.

use std::ops::RangeInclusive;

use super::budget::Allowance;
use super::estimate::{self, Estimate, Window};
use super::figures::{Figures, scan_unless_underpriced};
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
    search.try_windows(None, &mut |_, _| false);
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
    search.try_windows(Some(x), &mut |found, _| {
        if let Found::Steps(crossing) = found {
            figures = Some(crossing.figures(problem));
        }
        figures.is_some()
    });
    figures.or(search.below_crowd).ok_or_else(|| search.bisect())
}

/// As [`best_point`], but lets `go_on` continue from what is found. That returns false if it cannot.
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

/// What `x` holds.
pub enum Found<'a, T: Number> {
    /// The answer, with the steps around it.
    Steps(Crossing<'a, T>),
    /// A point that fits, and has no step within the tolerance below its objective. The crowd at that
    /// objective probably breaks the budget, which is yet to be shown.
    BelowCrowd(&'a Scan<T>),
}

type GoOn<'a, T> = &'a mut dyn FnMut(Found<T>, &mut [i64]) -> bool;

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
        estimate.look_for_crowds();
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
            return self.cross_crowd(window, &foot, room, estimate, x, go_on);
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
        go_on(Found::Steps(crossing), x)
    }

    /// Narrows the bracket to one of the steps in `room`, or to the gap between two of them. Returns true
    /// if `x` came to hold the answer.
    #[cold]
    fn cross_crowd(
        &mut self,
        window: &Window,
        foot: &Scan<T>,
        room: &mut [Step<T>],
        estimate: &mut Estimate<T>,
        x: Option<&mut [i64]>,
        go_on: GoOn<T>,
    ) -> bool {
        let (problem, tolerance) = (self.problem, self.problem.tolerance);
        self.cost_so_far = foot.cost.approximate();
        let left = self.allowance.estimate() - self.cost_so_far;
        let sample = crowd::sample(room, problem.items.len(), left);
        if !sample.has_crowds && estimate.correct_density(sample.scale * sample.steps.len() as f64)
        {
            return false;
        }
        let level = |k: usize| sample.steps.get(k).map(|step| step.level(window.from));

        if let (Some(x), Some(likely)) = (x, level(sample.likely)) {
            // Between two steps, the first is the better try whatever the sample says.
            let is_first = likely <= foot.objective + tolerance;
            if (is_first || sample.steps.len() <= 2) && self.stops_at(foot, x, go_on) {
                return true;
            }
            let is_possible = (self.bracket.fits..self.bracket.fails).contains(&likely);
            if !is_first && is_possible && sample.has_crowds && self.takes_probe() {
                // The crowd's steps may start a tolerance lower.
                let foot = scan(problem, likely.saturating_sub(2 * tolerance), Some(x));
                if self.judge(&foot) && self.stops_at(&foot, x, go_on) {
                    return true;
                }
            }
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
        false
    }

    /// Whether the budget runs out in the crowd just above `foot`, which is in `x` and fits.
    fn stops_at(&mut self, foot: &Scan<T>, x: &mut [i64], go_on: GoOn<T>) -> bool {
        if foot.level > foot.objective.saturating_sub(self.problem.tolerance) {
            return false;
        }
        if !self.wants_figures {
            return go_on(Found::BelowCrowd(foot), x);
        }
        self.below_crowd = self.figures_unless_lifted(foot);
        self.below_crowd.is_some()
    }

    /// The figures of `foot`, if no higher objective fits.
    fn figures_unless_lifted(&mut self, foot: &Scan<T>) -> Option<Figures> {
        let mut next_cost = None;
        if let Some(level) = self.problem.level_above(foot.objective) {
            self.takes_probe().then_some(())?;
            if let Some(above) = scan_unless_underpriced(self.problem, level) {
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
        if (self.bracket.fits + 1..self.bracket.fails).contains(&level) && self.takes_probe() {
            self.probe(level);
        }
        level <= self.bracket.fits
    }

    /// Uses up one of the crowds' probes, if one is left.
    fn takes_probe(&mut self) -> bool {
        self.crowd_probes_left.checked_sub(1).map(|left| self.crowd_probes_left = left).is_some()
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
