//! Where to look. All of it is estimates: a bad one costs a pass, and cannot change the answer.

use std::array;
use std::ops::Range;

use super::curve::{NOISE, Scatter, Span, interpolate};
use super::ties;
use crate::number::lanes::{greater, lesser};
use crate::number::{Arithmetic, Cost, Number, Rank};
use crate::passes::{Problem, poll, sweep};
use crate::stairs::Stairs;

pub const MAX_SWEEPS: usize = 12;
pub const MAX_POLLS: usize = 4;
/// With fewer items, a poll is too unsure to save a sweep.
const MIN_POLLED: usize = 1 << 17;

/// The levels for one exact scan.
pub struct Window {
    pub from: Rank,
    pub to: Rank,
    pub expected_steps: f64,
}

impl Window {
    #[inline]
    pub fn levels(&self) -> Range<Rank> {
        self.from..self.to
    }
}

pub struct Guide<'a, K, T> {
    problem: &'a Problem<'a, K, T>,
    budget: f64,
    /// Where the answer probably is.
    focus: Span,
    /// Steps for each unit of level.
    density: f64,
    /// Whether the last look found the staircase smooth, so that a sweep needs few levels.
    is_smooth: bool,
    polls_left: usize,
    sweeps_left: usize,
    /// How far past its estimate the next look goes after a miss, in widths of the focus.
    caution: f64,
}

impl<'a, K: Stairs, T: Number> Guide<'a, K, T> {
    #[inline]
    pub fn new(problem: &'a Problem<'a, K, T>, budget: f64) -> Self {
        let crowded_step = ties::breaking_step(problem, budget);
        let around = |level: f64| Span { from: level * (1.0 - NOISE), to: level * (1.0 + NOISE) };
        Self {
            problem,
            budget,
            focus: crowded_step.map_or_else(|| first_focus(problem, budget), around),
            density: problem.survey.density,
            is_smooth: false,
            polls_left: if problem.items.len() < MIN_POLLED { 0 } else { MAX_POLLS },
            sweeps_left: MAX_SWEEPS,
            caution: 0.5,
        }
    }

    /// The focus, narrowed until its steps are few, and padded with the tolerance.
    #[inline]
    pub fn window(&mut self, bracket: Range<Rank>) -> Window {
        let mut outer = Span {
            from: K::Level::approximate_level(bracket.start),
            to: lesser(K::Level::approximate_level(bracket.end), f64::MAX),
        };
        self.focus = self.focus.within(outer);
        while self.sweep_would_pay() {
            match (self.polls_left, self.is_smooth) {
                (1.., _) => self.consult_poll::<8>(outer),
                (0, true) => self.narrow::<3>(&mut outer),
                (0, false) => self.narrow::<8>(&mut outer),
            }
        }
        self.polls_left = 0;
        let (tolerance, last) = (self.problem.tolerance, bracket.end - 1);
        let from = K::Level::level_near(self.focus.from).clamp(bracket.start, last);
        let to = K::Level::level_near(self.focus.to).clamp(from, last) + 1 + tolerance;
        let from = from.saturating_sub(tolerance);
        Window {
            from,
            to: to.min(from + Rank::from(u64::MAX)).min(K::Level::HIGHEST),
            expected_steps: self.steps_worth_collecting(),
        }
    }

    /// The answer was outside the window, whose `edge` has this `cost`.
    #[cold]
    pub fn look_beyond(&mut self, edge: Rank, cost: &T::Cost) {
        let slope = self.problem.survey.slope;
        self.refocus(K::Level::approximate_level(edge), cost.approximate(), slope);
    }

    /// The window held more steps than expected.
    pub fn expect_crowds(&mut self) {
        self.density *= 4.0;
    }

    /// Looks twice as far as `slope` suggests, and further with every miss.
    fn refocus(&mut self, edge: f64, cost: f64, slope: f64) {
        let width = self.focus.width() + edge * NOISE + K::Level::GRAIN;
        let reach = 2.0 * (self.budget - cost).abs() / slope + self.caution * width;
        self.caution *= 4.0;
        let (from, to) =
            if cost <= self.budget { (edge, edge + reach) } else { (edge - reach, edge) };
        self.focus = Span { from, to };
    }

    /// About as many steps as take the time of a sweep to collect and select.
    #[inline]
    fn few_steps(&self) -> f64 {
        64.0 + (self.problem.items.len() / if self.is_smooth { 64 } else { 24 }) as f64
    }

    /// Zero for a crowd, which is sooner lifted by a second scan.
    #[inline]
    fn steps_worth_collecting(&self) -> f64 {
        let steps = (self.focus.width() + K::Level::GRAIN) * self.density;
        // An integer level with many divisors has the steps of several ordinary ones.
        if steps > 96.0 + (self.problem.items.len() / 16) as f64 {
            0.0
        } else {
            steps + 8.0 * K::Level::GRAIN * self.density
        }
    }

    #[inline]
    fn sweep_would_pay(&self) -> bool {
        let width = self.focus.width();
        width * self.density > self.few_steps()
            && width > K::Level::GRAIN + 4.0 * NOISE * self.focus.to
            && self.sweeps_left > 0
    }

    /// Goes on polling for as long as that, and not the sample's own error, limits the focus.
    #[inline(never)]
    fn consult_poll<const LEVELS: usize>(&mut self, outer: Span) {
        let levels = self.spread_over_focus::<LEVELS>();
        let [costs, errors] = poll(self.problem, &levels);
        let k =
            costs.iter().take_while(|&&cost| cost <= self.budget).count().clamp(1, LEVELS - 1) - 1;
        let span = interpolate(&levels, &costs, k, self.budget, self.scatter());
        let doubt = 2.6 * errors[k].max(errors[k + 1]) * (levels[k + 1] - levels[k])
            / (costs[k + 1] - costs[k]);
        // The sample may have missed a few items that outweigh the rest.
        let survey = &self.problem.survey;
        let doubt = greater(doubt, 2.0 * survey.price_squares.sqrt() / survey.slope);
        let span = Span { from: span.from - doubt, to: span.to + doubt };
        let is_better = span.width() < self.focus.width()
            && span.from < self.focus.to
            && self.focus.from < span.to;
        self.polls_left =
            if is_better && span.width() > 3.0 * doubt { self.polls_left - 1 } else { 0 };
        if is_better {
            (self.focus, self.is_smooth) = (span.within(self.focus).within(outer), true);
        }
    }

    /// Integer levels are shared by the steps of many items, which do not average out, unless their
    /// needs differ.
    fn scatter(&self) -> Scatter {
        let survey = &self.problem.survey;
        let are_shared = survey.least_need == survey.greatest_need;
        Scatter {
            per_level: 1.0 / self.density + if are_shared { K::Level::GRAIN / 4.0 } else { 0.0 },
            most: 5.0 * Overshoots::of(self.problem).deviation,
        }
    }

    #[inline(never)]
    fn narrow<const LEVELS: usize>(&mut self, outer: &mut Span) {
        self.sweeps_left -= 1;
        let levels = self.spread_over_focus::<LEVELS>();
        let costs = sweep(self.problem, &levels);
        let affordable = costs.iter().take_while(|&&cost| cost <= self.budget).count();
        if affordable > 0 {
            outer.from = levels[affordable - 1];
        }
        if affordable < LEVELS {
            outer.to = levels[affordable];
        }
        if (1..LEVELS).contains(&affordable) {
            self.focus = interpolate(&levels, &costs, affordable - 1, self.budget, self.scatter());
        } else {
            let slope = (costs[LEVELS - 1] - costs[0]) / (levels[LEVELS - 1] - levels[0]);
            let edge = affordable.min(LEVELS - 1);
            self.refocus(levels[edge], costs[edge], slope);
        }
        self.focus = self.focus.within(*outer);
        self.is_smooth &= 16.0 * self.focus.width() < levels[LEVELS - 1] - levels[0];
    }

    /// Evenly, or by orders of magnitude where the focus spans several.
    fn spread_over_focus<const LEVELS: usize>(&self) -> [f64; LEVELS] {
        let Span { from, to } = self.focus;
        let first_step = self.problem.survey.least_rate / self.problem.survey.greatest_need;
        let foot = greater(from, first_step);
        let gaps = LEVELS as u64 - 1;
        let levels: [f64; LEVELS] = if to > 64.0 * foot {
            let stride = (to.to_bits() - foot.to_bits()) / gaps;
            array::from_fn(|k| f64::from_bits(to.to_bits() - stride * (gaps - k as u64)))
        } else {
            array::from_fn(|k| from + (to - from) / gaps as f64 * k as f64)
        };
        levels.map(|level| {
            K::Level::approximate_level(K::Level::level_near(level + K::Level::GRAIN / 2.0))
        })
    }
}

/// Overshoots that are uniform and independent add up to half the prices, give or take `deviation`.
struct Overshoots {
    /// The height of the tallest step, and by how much the others differ.
    tallest: f64,
    spread: f64,
    deviation: f64,
}

impl Overshoots {
    #[inline(always)]
    fn of<K: Stairs, T: Number>(problem: &Problem<K, T>) -> Self {
        let (survey, grain) = (&problem.survey, K::Level::GRAIN);
        let tallest = survey.greatest_rate / survey.least_need;
        let spread = tallest - survey.least_rate / survey.greatest_need + grain;
        // Integer rates repeat, and items with one rate overshoot together.
        let repeats = if grain > 0.0 { survey.price_sum * survey.price_sum / spread } else { 0.0 };
        Self { tallest, spread, deviation: ((survey.price_squares + repeats) / 12.0).sqrt() }
    }
}

/// The cost at level `t` is `t * slope - credit`, plus the part of a unit by which each item
/// overshoots.
#[inline(always)]
fn first_focus<K: Stairs, T: Number>(problem: &Problem<K, T>, budget: f64) -> Span {
    let (items, survey, grain) = (&problem.items, &problem.survey, K::Level::GRAIN);
    if items.stairs.starts_at_zero() && budget < survey.price_sum * (1.0 - NOISE) {
        return Span { from: 0.0, to: 0.0 };
    }
    if !survey.slope.is_normal() {
        return Span::EVERYTHING;
    }
    let (per_slope, half_sum) = (1.0 / survey.slope, survey.price_sum / 2.0);
    let centre = (budget + problem.credit() - half_sum) * per_slope + grain / 2.0;

    let Overshoots { tallest, spread, deviation } = Overshoots::of(problem);
    // They are not quite uniform where the counts are small or close together.
    let bias = 0.1 * survey.price_sum * (tallest / centre) * (tallest / spread);
    // A miss costs a pass, and a wider window some sqrt(n) steps. So large problems play safer.
    let deviations = 0.18 * f64::from(items.len().ilog2().max(10));
    let doubt =
        lesser(deviations * deviation + bias.abs(), half_sum) * per_slope + centre.abs() * NOISE;

    let mut focus = Span { from: centre - doubt, to: centre + doubt };
    if survey.lower_reach > focus.from {
        focus.from -= (survey.lower_cost + survey.on_hand_worth) * per_slope;
    }
    if items.drops_out && survey.first_cap < focus.to {
        focus.to = greater(focus.to, lesser(survey.last_cap, f64::MAX));
    }
    focus
}
