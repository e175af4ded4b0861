//! The search for the highest level that a budget affords.
//!
//! The cost of the least `x` for a level never falls as the level rises. Each round takes a window
//! of levels from [`estimate`], prices its foot exactly with a [`scan()`] that also collects the steps
//! inside, and lets [`select`] find the step that breaks the budget. Where they are too many, it
//! probes the levels that [`crowd`] suggests. Every exact cost narrows a bracket, which is bisected
//! if the rounds run out. Estimates only choose where to look: no answer depends on one.

use std::ops::{Range, RangeInclusive};

use super::budget::Allowance;
use super::estimate::{self, Estimate, Window};
use super::figures::{Figures, scan_unless_underpriced};
use super::margin::Margin;
use super::select::{self, Crossing};
use super::{climb, crowd};
use crate::number::{Cost, Number, Ordinal, least_enough};
use crate::passes::steps::{self, Step};
use crate::passes::{Problem, Scan, glance, scan, scan_window};

/// Tuned: after this many windows the search bisects, which bounds its passes whatever the data.
const ROUNDS: usize = 6;
/// Tuned: the most probes that samples of crowds may lead, in all the rounds.
const CROWD_PROBES: usize = 12;
/// Tuned: a gap between sampled steps gets room for this many times the steps that it seems to have.
const ROOM_FOR_GAP: f64 = 4.0;

/// The most passes over the items that [`solve`](crate::solve()) makes, whatever the data and the
/// budget, before it spends any leftover. Ordinary data takes two.
pub const MAX_PASSES: usize = 128;

const _: () = {
    // The survey, a closer look at the input, and the lower bounds' cost; and then the answer.
    let (before, after) = (3, 4);
    let search = estimate::MAX_PASSES + ROUNDS + CROWD_PROBES + u64::BITS as usize;
    // Only few items get the climb, and only many get the estimate's samples.
    assert!(climb::MAX_PASSES - estimate::SAMPLING_PASSES + before + search + after <= MAX_PASSES);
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
    let mut search = Search::new(problem, allowance, *levels.end());
    search.bracket.rise_to(*levels.start());
    search.try_windows(None, &mut |_| {});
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
    let (mut search, mut figures) = (Search::new(problem, allowance, problem.kind.end), None);
    search.wants_figures = true;
    search.try_windows(Some(x), &mut |crossing| figures = Some(crossing.figures(problem)));
    figures.or(search.below_crowd).ok_or_else(|| search.bisect())
}

/// Returns the best level, with `x` as scratch. Mostly `read` gets the steps around it, and `x` is then the
/// least point for the `margin` below it. Otherwise it returns the scan that `x` holds, if it knows that.
#[inline]
pub fn best_crossing<T: Number>(
    problem: &Problem<T>,
    allowance: &dyn Allowance<T>,
    margin: Margin,
    x: &mut [i64],
    read: Read<T>,
) -> (Ordinal, Option<Scan<T>>) {
    let mut search = Search { margin, ..Search::new(problem, allowance, problem.kind.end) };
    search.try_windows(Some(x), read);
    (search.bisect(), search.in_x)
}

type Read<'a, T> = &'a mut dyn FnMut(Crossing<T>);

struct Search<'a, T: Number> {
    problem: &'a Problem<'a, T>,
    allowance: &'a dyn Allowance<T>,
    /// The answer is the least point for this margin below the best level.
    margin: Margin,
    bracket: Bracket,
    /// The steps in the whole bracket, once a sample has shown them to be few.
    steps_in_bracket: Option<f64>,
    /// About the cost of the bracket's foot, once a scan has raised that.
    cost_so_far: f64,
    crowd_probes_left: usize,
    /// The scan that `x` holds, where the steps above it were too crowded to collect.
    in_x: Option<Scan<T>>,
    /// Whether to go on to the figures of that scan, and those if it proved to be the answer.
    wants_figures: bool,
    below_crowd: Option<Figures>,
}

impl<'a, T: Number> Search<'a, T> {
    #[inline]
    fn new(problem: &'a Problem<'a, T>, allowance: &'a dyn Allowance<T>, ceiling: Ordinal) -> Self {
        Self {
            problem,
            allowance,
            margin: Margin::of_ordinals(problem.tolerance),
            bracket: Bracket { fits: 0, fails: ceiling.min(problem.survey.ceiling) + 1 },
            steps_in_bracket: None,
            cost_so_far: 0.0,
            crowd_probes_left: CROWD_PROBES,
            in_x: None,
            wants_figures: false,
            below_crowd: None,
        }
    }

    /// Narrows the bracket, until it is closed or `x` holds the answer.
    #[inline(never)]
    fn try_windows(&mut self, mut x: Option<&mut [i64]>, read: Read<T>) {
        let mut estimate = Estimate::new(self.problem, self.allowance.estimate());
        for _ in 0..ROUNDS {
            if !self.bracket.is_open() || self.below_crowd.is_some() {
                return;
            }
            let levels = self.bracket.fits..self.bracket.fails;
            let window = match self.steps_in_bracket {
                // A margin would take the crowds on either side back in.
                Some(expected_steps) => Window { levels, expected_steps },
                None => estimate.window(levels, self.margin),
            };
            steps::with_room(window.expected_steps, self.problem.items.len(), |room| {
                self.try_window(window.levels, &mut estimate, x.as_deref_mut(), room, read)
            });
        }
    }

    #[inline]
    fn try_window(
        &mut self,
        window: Range<Ordinal>,
        estimate: &mut Estimate<T>,
        mut x: Option<&mut [i64]>,
        room: &mut [Step<T>],
        read: Read<T>,
    ) {
        let mut foot = scan_window(self.problem, window.clone(), x.as_deref_mut(), room);
        self.in_x = None;
        if !self.allowance.admits(&foot.cost) {
            self.bracket.fall_to(window.start);
            return estimate.look_beyond(window.start, foot.cost.approximate());
        }
        self.bracket.rise_to(foot.objective);
        let Some(found) = foot.steps_found else {
            return self.cross_crowd(window, &foot, room, estimate, x);
        };

        let (steps, height) = (&mut room[..found], (window.end - window.start) as u64);
        let paid = select::pay_in_order(steps, height, &mut foot.cost, self.allowance);
        let highest_paid = steps.get(paid).map_or(window.end, |step| step.level(window.start));
        self.bracket.rise_to(highest_paid);
        if paid < found {
            self.bracket.fall_to(highest_paid + 1);
        }
        if self.bracket.is_open() {
            return estimate.look_beyond(self.bracket.fits, foot.cost.approximate());
        }
        let best = self.bracket.fits;
        let level = self.margin.below(best);
        if let Some(x) =
            x.filter(|_| window.start <= level && self.margin.above(best) <= window.end)
        {
            let mut crossing = Crossing { best, level, cost: &mut foot.cost, window, steps };
            crossing.settle(paid, x);
            read(crossing);
        }
    }

    /// Narrows the bracket to one of the steps in `room`, or to the gap between two of them.
    #[cold]
    fn cross_crowd(
        &mut self,
        window: Range<Ordinal>,
        foot: &Scan<T>,
        room: &mut [Step<T>],
        estimate: &mut Estimate<T>,
        x: Option<&mut [i64]>,
    ) {
        let (problem, margin) = (self.problem, self.margin);
        self.cost_so_far = foot.cost.approximate();
        let left = self.allowance.estimate() - self.cost_so_far;
        let sample = crowd::sample(room, problem.items.len(), left);
        let steps = sample.scale * sample.steps.len() as f64;
        if !sample.has_crowds && self.steps_in_bracket.is_none() && estimate.correct_density(steps)
        {
            return;
        }
        let level = |k: usize| sample.steps.get(k).map(|step| step.level(window.start));

        if let (Some(x), Some(likely)) = (x, level(sample.likely)) {
            self.in_x = Some(*foot);
            // Between two steps, the first is the better try whatever the sample says.
            let is_first = likely < margin.above(foot.objective);
            if (is_first || sample.steps.len() <= 2) && self.stops_at(foot) {
                return;
            }
            let is_possible = (self.bracket.fits..self.bracket.fails).contains(&likely);
            if !is_first && is_possible && sample.has_crowds && self.takes_probe() {
                // The crowd's steps may start a margin lower, and the answer a margin below those.
                let foot = scan(problem, margin.below(margin.below(likely)), Some(x));
                self.in_x = Some(foot);
                if self.judge(&foot) && self.stops_at(&foot) {
                    return;
                }
            }
        }

        let breaking = least_enough(sample.likely as f64, sample.steps.len() as u64, |k| {
            !level(k as usize).is_some_and(|step| self.affords(step + 1))
        });
        // Steps that the sample missed may break the budget earlier.
        self.affords(level(breaking as usize).unwrap_or(window.end));
        if self.bracket.fails <= window.end {
            self.steps_in_bracket = Some(ROOM_FOR_GAP * sample.scale);
        } else {
            estimate.look_beyond(self.bracket.fits, self.cost_so_far);
        }
    }

    /// Whether the budget runs out in the crowd just above `foot`, which is in `x` and fits.
    fn stops_at(&mut self, foot: &Scan<T>) -> bool {
        if !self.wants_figures {
            return !self.affords(foot.objective + 1) && !self.bracket.is_open();
        }
        if foot.level <= self.margin.below(foot.objective) {
            self.below_crowd = self.figures_unless_lifted(foot);
        }
        self.below_crowd.is_some()
    }

    /// The figures of `foot`, if no higher objective fits. One scan shows that, and gives the next cost.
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
