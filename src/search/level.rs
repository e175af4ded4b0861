//! The search for the highest level that a budget affords. Every problem form goes through it.
//!
//! The cost of the least `x` for a level is a rising staircase. The [`guide`] estimates where the
//! budget meets it, an exact [`scan()`] prices the foot of that window and collects the steps
//! inside, and [`select`] finds the step that breaks the budget. Estimates only choose where to
//! look: no answer depends on one.

use super::budget::Allowance;
use super::figures::{Figures, next_cost};
use super::guide::{self, Guide, Window};
use super::select::{self, Tread};
use super::{climb, ties};
use crate::number::{Number, Rank};
use crate::passes::steps::{self, Step};
use crate::passes::{Problem, Scan, scan, scan_window};
use crate::stairs::Stairs;

/// After this many windows the search bisects, which bounds its passes whatever the data.
const GUIDED_ROUNDS: usize = 6;

/// The most passes over the items that [`solve`](crate::solve()) makes, whatever the data and the
/// budget, before it spends any leftover. Ordinary data takes two.
pub const MAX_PASSES: usize = 128;

// The climb is for small problems, and the look at ties for large ones. After either: the survey,
// a closer look at the input, the lower bounds' cost, the polls and sweeps, two scans a window, 64 halvings,
// and four passes for the answer.
const _: () = assert!(ties::MAX_SWEEPS <= climb::MAX_PASSES);
const _: () = assert!(
    climb::MAX_PASSES + 3 + guide::MAX_POLLS + guide::MAX_SWEEPS + 2 * GUIDED_ROUNDS + 64 + 4
        <= MAX_PASSES
);

/// The answer is at least `fits` and below `fails`.
#[derive(Clone, Copy)]
struct Bracket {
    fits: Rank,
    fails: Rank,
}

impl Bracket {
    #[inline]
    fn is_open(self) -> bool {
        self.fails - self.fits > 1
    }

    #[inline]
    fn rise_to(&mut self, affordable: Rank) {
        self.fits = affordable.clamp(self.fits, self.fails - 1);
    }

    #[inline]
    fn fall_to(&mut self, unaffordable: Rank) {
        self.fails = unaffordable.min(self.fails);
    }
}

/// The highest level up to `ceiling` that `allowance` admits. It must admit level 0.
#[inline(never)]
pub fn best_level<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    allowance: &impl Allowance<T>,
    ceiling: Rank,
) -> Rank {
    let mut search = Search::new(problem, allowance, ceiling);
    search.follow_guide(None, |_, _| ());
    search.bisect()
}

/// Either writes the answer into `x` on the way, which saves the passes that follow
/// [`best_level`], or returns that level. `x` is scratch until then.
#[inline]
pub fn best_point<K: Stairs, T: Number>(
    problem: &Problem<K, T>,
    allowance: &impl Allowance<T>,
    x: &mut [i64],
) -> Result<Figures, Rank> {
    let mut search = Search::new(problem, allowance, K::TOP);
    match search.follow_guide(Some(x), |tread, _| tread.figures(problem)) {
        Some(Found::OnTread(figures) | Found::InCrowd(figures)) => Ok(figures),
        None => Err(search.bisect()),
    }
}

/// As [`best_point`], but lets `land` go on from the answer and the steps around it.
#[inline]
pub fn best_tread<K: Stairs, T: Number, R>(
    problem: &Problem<K, T>,
    allowance: &impl Allowance<T>,
    x: &mut [i64],
    land: impl FnMut(Tread<T>, &mut [i64]) -> R,
) -> Result<R, Rank> {
    let mut search = Search::new(problem, allowance, K::TOP);
    match search.follow_guide(Some(x), land) {
        Some(Found::OnTread(outcome)) => Ok(outcome),
        _ => Err(search.bisect()),
    }
}

enum Found<R> {
    OnTread(R),
    InCrowd(Figures),
}

struct Search<'a, K, T, A> {
    problem: &'a Problem<'a, K, T>,
    allowance: &'a A,
    bracket: Bracket,
}

impl<'a, K: Stairs, T: Number, A: Allowance<T>> Search<'a, K, T, A> {
    #[inline]
    fn new(problem: &'a Problem<'a, K, T>, allowance: &'a A, ceiling: Rank) -> Self {
        let fails = ceiling.min(problem.survey.ceiling) + 1;
        Self { problem, allowance, bracket: Bracket { fits: 0, fails } }
    }

    /// Narrows the bracket, and finds the answer if `x` came to hold it.
    #[inline]
    fn follow_guide<R>(
        &mut self,
        mut x: Option<&mut [i64]>,
        mut land: impl FnMut(Tread<T>, &mut [i64]) -> R,
    ) -> Option<Found<R>> {
        let mut guide = Guide::new(self.problem, self.allowance.estimate());
        for _ in 0..GUIDED_ROUNDS {
            if !self.bracket.is_open() {
                break;
            }
            let window = guide.window(self.bracket.fits..self.bracket.fails);
            let found = steps::with_room(window.expected_steps, self.problem.items.len(), |room| {
                self.try_window(&window, &mut guide, x.as_deref_mut(), room, &mut land)
            });
            if found.is_some() {
                return found;
            }
        }
        None
    }

    #[inline]
    fn try_window<R>(
        &mut self,
        window: &Window,
        guide: &mut Guide<K, T>,
        mut x: Option<&mut [i64]>,
        room: &mut [Step<T>],
        land: impl FnOnce(Tread<T>, &mut [i64]) -> R,
    ) -> Option<Found<R>> {
        let problem = self.problem;
        let mut foot = scan_window(problem, window.levels(), x.as_deref_mut(), room);
        if !self.allowance.admits(&foot.cost) {
            self.bracket.fall_to(window.from);
            guide.look_beyond(window.from, &foot.cost);
            return None;
        }
        self.bracket.rise_to(foot.objective);
        let Some(found) = foot.steps_found else {
            guide.expect_crowds();
            return self.try_first_step(window, foot, x.is_some()).map(Found::InCrowd);
        };

        let steps = &mut room[..found];
        let paid = select::pay_in_order(
            steps,
            (window.to - window.from) as u64,
            &mut foot.cost,
            self.allowance,
        );
        let highest_paid = steps.get(paid).map_or(window.to, |step| step.level(window.from));
        self.bracket.rise_to(highest_paid);
        if paid < found {
            self.bracket.fall_to(highest_paid + 1);
        }
        if self.bracket.is_open() {
            guide.look_beyond(self.bracket.fits, &foot.cost);
            return None;
        }
        // The answer is the least x within the tolerance below the best level.
        let best = self.bracket.fits;
        let level = best.saturating_sub(problem.tolerance);
        let covered = window.from <= level && best + problem.tolerance < window.to;
        let x = x.filter(|_| covered)?;
        let mut tread = Tread { best, level, cost: &mut foot.cost, window: window.levels(), steps };
        tread.settle(paid, x);
        Some(Found::OnTread(land(tread, x)))
    }

    /// A crowd of steps is mostly many items that tie. If the budget cannot lift the first tie,
    /// the foot of the window is the answer.
    #[cold]
    fn try_first_step(&mut self, window: &Window, foot: Scan<T>, written: bool) -> Option<Figures> {
        let problem = self.problem;
        let mut next = None;
        if let Some(level) = problem.level_above(foot.objective) {
            let above = scan(problem, level, None);
            if self.allowance.admits(&above.cost) {
                self.bracket.rise_to(above.objective);
                return None;
            }
            self.bracket.fall_to(level);
            next = next_cost::<K, T>(&above);
        }
        let is_least = window.from <= foot.objective.saturating_sub(problem.tolerance);
        (written && is_least).then(|| Figures::scanned(problem, &foot, next))
    }

    #[inline(never)]
    fn bisect(&mut self) -> Rank {
        while self.bracket.is_open() {
            let middle = self.bracket.fits.midpoint(self.bracket.fails);
            let probe = scan(self.problem, middle, None);
            if self.allowance.admits(&probe.cost) {
                self.bracket.rise_to(probe.objective);
            } else {
                self.bracket.fall_to(middle);
            }
        }
        self.bracket.fits
    }
}
