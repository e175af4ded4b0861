//! Estimates the window of levels that holds the answer.
//!
//! The cost at a level is that of the items' lines, plus the unused part of each item's last unit.
//! If those parts are random, the survey alone gives a narrow span. Where they are not, samples and
//! sweeps narrow it. A bad estimate costs a pass and cannot change the answer, so every constant here
//! is tuned, and none needs a proof.

use std::array;
use std::ops::Range;

use super::curve::{NOISE, Scatter, Span, UNIFORM_VARIANCE, interpolate};
use super::few_distinct::{self, Crowds};
use crate::number::lanes::{greater, lesser};
use crate::number::{Number, Ordinal};
use crate::passes::{FEW_LEVELS, MAX_LEVELS, Problem, sample, sweep};

pub const MAX_SWEEPS: usize = 10;
pub const MAX_SAMPLES: usize = 4;
/// With fewer items, a sample is too unsure to save a sweep.
const MIN_SAMPLED: usize = 1 << 15;
/// A sample's span allows for so many of its standard errors, which hold 99 in 100.
const SAMPLE_DEVIATIONS: f64 = 2.6;
/// Sampling goes on while the span is this many times as wide as the sample's own error.
const WORTH_RESAMPLING: f64 = 3.0;
/// The first span allows for this many standard deviations for each bit of n. A miss costs a pass,
/// and a wider window only some sqrt(n) steps, so large problems play safer.
const DEVIATIONS_PER_BIT: f64 = 0.18;
const LEAST_BITS: u32 = 10;
/// No span need allow for more standard deviations than this.
const MOST_DEVIATIONS: f64 = 5.0;
/// The share of the prices by which the unused parts may lean, where counts are about 1.
const BIAS: f64 = 0.1;
/// A sweep takes as long as collecting so many steps, and one more for each so many items.
const STEPS_PER_SWEEP: f64 = 64.0;
const ITEMS_PER_STEP: usize = 24;
const ITEMS_PER_STEP_IF_SMOOTH: usize = 64;
/// Likewise, a second scan is sooner than collecting more steps than this.
const STEPS_PER_SCAN: f64 = 96.0;
const ITEMS_PER_STEP_OF_SCAN: usize = 16;
const ITEMS_PER_SAMPLED_STEP: usize = 256;
/// An integer level with many divisors has the steps of up to so many ordinary ones.
const DIVISIBLE_LEVEL: f64 = 8.0;
/// The staircase counts as smooth while each sweep narrows the span this many times.
const SMOOTH_GAIN: f64 = 16.0;
/// A span whose ends differ by more than this factor is swept by orders of magnitude.
const WIDE_SPAN: f64 = 64.0;
/// However well the cost is known, the step that crosses it may be so many steps away.
const STEPS_OF_DOUBT: f64 = 4.0;
/// Each surprise makes the next guess this many times as cautious.
const GROWTH: f64 = 4.0;

/// The levels for one exact scan.
pub struct Window {
    pub from: Ordinal,
    pub to: Ordinal,
    pub expected_steps: f64,
}

impl Window {
    #[inline]
    pub fn levels(&self) -> Range<Ordinal> {
        self.from..self.to
    }
}

pub struct Estimate<'a, T: Number> {
    problem: &'a Problem<'a, T>,
    budget: f64,
    /// Where the answer probably is.
    focus: Span,
    /// Where the items are of a few kinds, until that has been used.
    crowds: Option<Crowds>,
    /// The cost and the steps for each unit of level, near the focus.
    slope: f64,
    density: f64,
    /// Whether the last look found the staircase smooth, so that a sweep needs few levels.
    is_smooth: bool,
    /// Whether a window has missed. Then the staircase may have jumps, which no curve follows.
    has_missed: bool,
    /// Whether the focus is on the step of a crowd.
    is_on_crowd: bool,
    /// Whether a window has shown the density, in place of the survey.
    has_counted_steps: bool,
    /// The steps in the whole bracket, once a sample has shown them to be few.
    steps_in_bracket: Option<f64>,
    samples_left: usize,
    sweeps_left: usize,
    /// How far past its estimate the next look goes after a miss, in widths of the focus.
    caution: f64,
}

impl<'a, T: Number> Estimate<'a, T> {
    #[inline]
    pub fn new(problem: &'a Problem<'a, T>, budget: f64) -> Self {
        Self {
            problem,
            budget,
            focus: first_focus(problem, budget),
            crowds: None,
            slope: problem.survey.slope.estimate(),
            density: problem.survey.density.estimate(),
            is_smooth: false,
            has_missed: false,
            is_on_crowd: false,
            has_counted_steps: false,
            steps_in_bracket: None,
            samples_left: if problem.items.len() < MIN_SAMPLED { 0 } else { MAX_SAMPLES },
            sweeps_left: MAX_SWEEPS,
            caution: 0.5,
        }
    }

    /// Goes straight to the right step, where the items are of a few kinds.
    #[inline]
    pub fn look_for_crowds(&mut self) {
        let Some(crowds) = Crowds::of(self.problem) else { return };
        self.crowds = Some(crowds);
        if let Some(span) = few_distinct::span_of_lines(self.problem, self.budget) {
            self.narrow_to_crowd(span);
        }
    }

    /// The focus, narrowed until its steps are few, and padded with the tolerance.
    #[inline]
    pub fn window(&mut self, bracket: Range<Ordinal>) -> Window {
        if let Some(expected_steps) = self.steps_in_bracket {
            // Padding would take the crowds on either side back in.
            return Window { from: bracket.start, to: bracket.end, expected_steps };
        }
        let levels = self.problem.levels();
        let mut outer = Span {
            from: levels.approximate(bracket.start),
            to: lesser(levels.approximate(bracket.end), f64::MAX),
        };
        self.focus = self.focus.within(outer);
        while self.sweep_would_pay() {
            match (self.samples_left, self.is_smooth) {
                (1.., _) => self.narrow_by_sample(outer),
                (0, true) => self.narrow_by_sweep::<FEW_LEVELS>(&mut outer),
                (0, false) => self.narrow_by_sweep::<MAX_LEVELS>(&mut outer),
            }
            // Crowds put the staircase up to a step away from any curve.
            let (Span { from, to }, survey) = (self.focus, &self.problem.survey);
            let step = survey.price_sum.estimate() / survey.slope.estimate();
            self.narrow_to_crowd(Span { from: from - step, to: to + step }.within(outer));
        }
        self.samples_left = 0;
        let (tolerance, last) = (self.problem.tolerance, bracket.end - 1);
        let from = levels.near(self.focus.from).clamp(bracket.start, last);
        let to = levels.near(self.focus.to).clamp(from, last) + 1 + tolerance;
        let from = from.saturating_sub(tolerance);
        Window {
            from,
            to: to.min(from + Ordinal::from(u64::MAX)).min(levels.max()),
            expected_steps: self.steps_worth_collecting(),
        }
    }

    /// The answer was outside the window, whose `edge` has this `cost`.
    #[cold]
    pub fn look_beyond(&mut self, edge: Ordinal, cost: f64) {
        (self.has_missed, self.is_smooth, self.is_on_crowd) = (true, false, false);
        self.refocus(self.problem.levels().approximate(edge), cost, self.slope);
    }

    /// The bracket now lies within a window, and has about so many `steps`.
    pub fn expect_within_bracket(&mut self, steps: f64) {
        self.steps_in_bracket = Some(GROWTH * steps);
    }

    /// The window had about so many `steps`, far more than expected: stocks may put the items' first
    /// steps close together. Returns true if it is worth another try.
    #[cold]
    pub fn correct_density(&mut self, steps: f64) -> bool {
        let density = steps / (self.focus.width() + self.spacing());
        let is_news = density > self.density && density.is_finite() && !self.has_counted_steps;
        if is_news {
            (self.density, self.has_counted_steps) = (density, true);
        }
        is_news && self.steps_in_bracket.is_none()
    }

    fn spacing(&self) -> f64 {
        self.problem.levels().spacing()
    }

    /// Looks twice as far as `slope` suggests, and further with every miss.
    fn refocus(&mut self, edge: f64, cost: f64, slope: f64) {
        let width =
            self.focus.width() + edge * NOISE + self.spacing() + STEPS_OF_DOUBT / self.density;
        let slope = if slope > 0.0 { slope } else { self.slope / self.caution.max(1.0) };
        let reach = 2.0 * (self.budget - cost).abs() / slope + self.caution * width;
        self.caution *= GROWTH;
        let (from, to) =
            if cost <= self.budget { (edge, edge + reach) } else { (edge - reach, edge) };
        self.focus = Span { from, to };
    }

    /// Only a sample of a crowd, which is sooner priced by a second scan.
    #[inline]
    fn steps_worth_collecting(&self) -> f64 {
        let steps = (self.focus.width() + self.spacing()) * self.density;
        let items = self.problem.items.len();
        if self.is_on_crowd || steps > STEPS_PER_SCAN + (items / ITEMS_PER_STEP_OF_SCAN) as f64 {
            lesser((items / ITEMS_PER_SAMPLED_STEP) as f64, STEPS_PER_SCAN)
        } else {
            steps + DIVISIBLE_LEVEL * self.spacing() * self.density
        }
    }

    #[inline]
    fn sweep_would_pay(&self) -> bool {
        let items_per_step = if self.is_smooth { ITEMS_PER_STEP_IF_SMOOTH } else { ITEMS_PER_STEP };
        let (width, finest) = (self.focus.width(), self.spacing() + GROWTH * NOISE * self.focus.to);
        width * self.density > STEPS_PER_SWEEP + (self.problem.items.len() / items_per_step) as f64
            && width > finest
            && self.sweeps_left > 0
    }

    /// Does nothing unless the items are of a few kinds, which have few steps within `span`.
    #[inline(never)]
    fn narrow_to_crowd(&mut self, span: Span) {
        let Some(steps) =
            self.crowds.as_ref().and_then(|crowds| crowds.steps_within(self.problem, span))
        else {
            return;
        };
        if let Some(level) = self
            .crowds
            .take()
            .and_then(|crowds| crowds.breaking_step(self.problem, &steps, self.budget))
        {
            self.focus = Span { from: level * (1.0 - NOISE), to: level * (1.0 + NOISE) };
            self.is_on_crowd = true;
        }
    }

    #[inline(never)]
    fn narrow_by_sample(&mut self, outer: Span) {
        let levels = self.spread_over_focus::<MAX_LEVELS>();
        let [costs, errors] = sample(self.problem, &levels);
        let top = MAX_LEVELS - 1;
        let falls_short = costs[top] + SAMPLE_DEVIATIONS * errors[top] < self.budget;
        if falls_short && self.problem.survey.first_cap.estimate() < levels[top] {
            // So many items have dropped out that the answer is beyond the focus.
            let slope = (costs[top] - costs[top - 1]) / (levels[top] - levels[top - 1]);
            self.refocus(levels[top], costs[top], slope);
            (self.focus, self.samples_left) = (self.focus.within(outer), 0);
            return;
        }
        let k =
            costs.iter().take_while(|&&cost| cost <= self.budget).count().clamp(1, MAX_LEVELS - 1)
                - 1;
        let span = interpolate(&levels, &costs, k, self.budget, self.scatter());
        let error =
            errors[k].max(errors[k + 1]) * (levels[k + 1] - levels[k]) / (costs[k + 1] - costs[k]);
        // The sample may have missed a few items that outweigh the rest.
        let survey = &self.problem.survey;
        let doubt = greater(
            SAMPLE_DEVIATIONS * error,
            2.0 * survey.price_squares.estimate().sqrt() / survey.slope.estimate(),
        );
        let span = Span { from: span.from - doubt, to: span.to + doubt };
        let is_better = (0.0..self.focus.width()).contains(&span.width())
            && span.from < self.focus.to
            && self.focus.from < span.to;
        let goes_on = is_better && span.width() > WORTH_RESAMPLING * doubt;
        self.samples_left = if goes_on { self.samples_left - 1 } else { 0 };
        if is_better {
            (self.focus, self.is_smooth) = (span.within(self.focus).within(outer), true);
        }
    }

    /// Integer levels are shared by the steps of many items, which do not average out, unless their
    /// needs differ. A step that is there or not has a variance of at most a quarter.
    fn scatter(&self) -> Scatter {
        let survey = &self.problem.survey;
        let are_shared = survey.least_need == survey.greatest_need;
        Scatter {
            per_level: 1.0 / self.density + if are_shared { self.spacing() / 4.0 } else { 0.0 },
            most: MOST_DEVIATIONS * UnusedParts::of(self.problem).deviation,
        }
    }

    #[inline(never)]
    fn narrow_by_sweep<const LEVELS: usize>(&mut self, outer: &mut Span) {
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
            self.follow_slope((costs[LEVELS - 1] - costs[0]) / (levels[LEVELS - 1] - levels[0]));
            let span = match self.has_missed {
                true => *outer,
                false => interpolate(&levels, &costs, affordable - 1, self.budget, self.scatter()),
            };
            let doubt = STEPS_OF_DOUBT / self.density;
            self.focus = Span { from: span.from - doubt, to: span.to + doubt };
        } else {
            // The half of the sweep that is nearer to the budget has the truer slope.
            let (edge, middle) = (affordable.min(LEVELS - 1), LEVELS / 2);
            let slope_to = |k: usize| (costs[edge] - costs[k]) / (levels[edge] - levels[k]);
            let slope =
                if slope_to(middle) > 0.0 { slope_to(middle) } else { slope_to(LEVELS - 1 - edge) };
            self.refocus(levels[edge], costs[edge], slope);
        }
        self.focus = self.focus.within(*outer);
        self.is_smooth &= SMOOTH_GAIN * self.focus.width() < levels[LEVELS - 1] - levels[0];
    }

    /// Where most items have dropped out, the cost rises far more slowly than the survey says, and by
    /// fewer steps.
    fn follow_slope(&mut self, slope: f64) {
        let usual = self.problem.survey.slope.estimate();
        let is_flatter = slope > 0.0 && GROWTH * slope < usual;
        if self.problem.items.upper.is_some() && usual.is_normal() {
            let slope = if is_flatter { slope } else { usual };
            (self.slope, self.density) = (slope, self.density * (slope / self.slope));
        }
    }

    /// Evenly, or by orders of magnitude where the focus spans several.
    fn spread_over_focus<const LEVELS: usize>(&self) -> [f64; LEVELS] {
        let (Span { from, to }, survey) = (self.focus, &self.problem.survey);
        let foot = greater(from, survey.least_rate / survey.greatest_need);
        let gaps = LEVELS as u64 - 1;
        let spread: [f64; LEVELS] = if to > WIDE_SPAN * foot {
            let stride = (to.to_bits() - foot.to_bits()) / gaps;
            array::from_fn(|k| f64::from_bits(to.to_bits() - stride * (gaps - k as u64)))
        } else {
            array::from_fn(|k| from + (to - from) / gaps as f64 * k as f64)
        };
        let levels = self.problem.levels();
        spread.map(|level| levels.approximate(levels.near(level + self.spacing() / 2.0)))
    }
}

/// The parts of their last units that the items do not need. If they are uniform and independent,
/// they cost half the prices, give or take `deviation`.
struct UnusedParts {
    /// The height of the tallest step, and by how much the others differ.
    tallest: f64,
    spread: f64,
    deviation: f64,
}

impl UnusedParts {
    #[inline(always)]
    fn of<T: Number>(problem: &Problem<T>) -> Self {
        let (survey, levels) = (&problem.survey, problem.levels());
        let tallest = survey.greatest_rate / survey.least_need;
        let spread = tallest - survey.least_rate / survey.greatest_need + levels.spacing();
        // Integer rates repeat, and items with one rate leave the same part unused.
        let repeats = if levels.are_integers {
            survey.price_sum.estimate() * survey.price_sum.estimate() / spread
        } else {
            0.0
        };
        Self {
            tallest,
            spread,
            deviation: ((survey.price_squares.estimate() + repeats) * UNIFORM_VARIANCE).sqrt(),
        }
    }
}

/// The cost at level `t` is `t * slope - credit`, plus the unused parts.
#[inline(always)]
fn first_focus<T: Number>(problem: &Problem<T>, budget: f64) -> Span {
    let (items, survey) = (&problem.items, &problem.survey);
    if problem.kind.starts_at_zero
        && !items.drops_out
        && budget < survey.price_sum.estimate() * (1.0 - NOISE)
    {
        return Span { from: 0.0, to: 0.0 };
    }
    if !survey.slope.estimate().is_normal() {
        return Span::EVERYTHING;
    }
    let (per_slope, half_sum) = (1.0 / survey.slope.estimate(), survey.price_sum.estimate() / 2.0);
    let centre =
        (budget + problem.credit() - half_sum) * per_slope + problem.levels().spacing() / 2.0;

    let UnusedParts { tallest, spread, deviation } = UnusedParts::of(problem);
    // They are not quite uniform where the counts are small or close together.
    let bias = (BIAS * survey.price_sum.estimate() * (tallest / centre) * (tallest / spread)).abs();
    let deviations = DEVIATIONS_PER_BIT * f64::from(items.len().ilog2().max(LEAST_BITS));
    let doubt = lesser(deviations * deviation + bias, half_sum) * per_slope + centre.abs() * NOISE;

    let mut focus = Span { from: centre - doubt, to: centre + doubt };
    if problem.kind.is_curved {
        // A first step may be half a unit from the line, either way.
        let astray = lesser(bias, half_sum) * per_slope;
        focus = Span { from: focus.from - astray, to: focus.to + astray };
    }
    if survey.held_up_to().estimate() > focus.from {
        // A head start that all the items have only shifts the levels.
        let shared = greater(survey.least_stock, 0.0) / survey.greatest_need;
        focus.from -= (survey.lower_cost.estimate() + survey.on_hand_worth.estimate()) * per_slope
            - shared * (1.0 - NOISE);
    }
    if items.drops_out && survey.first_cap.estimate() < focus.to {
        focus.to = greater(focus.to, lesser(survey.last_cap.estimate(), GROWTH * focus.to));
    }
    focus
}
