//! Where the answer probably is: first by the survey, and after a miss by the cost that was seen.
//!
//! The cost at a level is that of the items' lines, plus the unused part of each item's last unit. If those
//! parts are random, the survey alone gives a narrow span.

use std::array;

use super::span::{NOISE, Span};
use crate::number::Number;
use crate::number::lanes::{greater, lesser};
use crate::passes::Problem;

/// The variance of a number drawn evenly from 0 to 1, as the unused part of an item's last unit is.
pub const UNIFORM_VARIANCE: f64 = 1.0 / 12.0;
/// The first span allows for `DEVIATIONS_PER_BIT * max(log2 n, LEAST_BITS)` standard deviations. A miss
/// costs a pass, and a wider window only about sqrt(n) steps, so large problems play safer.
const DEVIATIONS_PER_BIT: f64 = 0.18;
const LEAST_BITS: u32 = 10;
/// The share of the prices by which the unused parts may lean, where counts are about 1.
const BIAS: f64 = 0.1;
/// A span whose ends differ by more than this factor is swept by orders of magnitude.
const WIDE_SPAN: f64 = 64.0;
/// However well the cost is known, the step that crosses it may be this many steps away.
const STEPS_OF_DOUBT: f64 = 4.0;
/// Each surprise makes the next guess more cautious by this factor.
const GROWTH: f64 = 4.0;

pub struct Focus<'a, T: Number> {
    pub problem: &'a Problem<'a, T>,
    pub budget: f64,
    pub span: Span,
    /// The cost and the steps for each unit of level, near the span.
    pub slope: f64,
    pub density: f64,
    /// How far past its estimate the next span goes after a miss, in widths of this one.
    caution: f64,
}

impl<'a, T: Number> Focus<'a, T> {
    #[inline]
    pub fn from_survey(problem: &'a Problem<'a, T>, budget: f64) -> Self {
        let (slope, density) = (problem.survey.slope.estimate(), problem.survey.density.estimate());
        Self { problem, budget, span: first_span(problem, budget), slope, density, caution: 0.5 }
    }

    #[inline]
    pub fn spacing(&self) -> f64 {
        self.problem.levels().spacing()
    }

    #[inline]
    pub fn levels_spanned(&self) -> f64 {
        self.span.width() + self.spacing()
    }

    /// Whether rounded passes could not tell its ends apart.
    #[inline]
    pub fn is_at_finest(&self) -> bool {
        self.span.width() <= self.spacing() + GROWTH * NOISE * self.span.to
    }

    #[inline]
    pub fn keep_within(&mut self, outer: Span) {
        self.span = self.span.within(outer);
    }

    /// The levels that a few steps take.
    pub fn least_doubt(&self) -> f64 {
        STEPS_OF_DOUBT / self.density
    }

    /// Crowds put the staircase up to one item's step away from any curve.
    pub fn widened_by_a_step(&self) -> Span {
        let survey = &self.problem.survey;
        self.span.widened((survey.price_sum / survey.slope).estimate())
    }

    /// The level `edge` has this `cost`. Looks twice as far from there as `slope` suggests, and further
    /// with every miss.
    pub fn move_beyond(&mut self, edge: f64, cost: f64, slope: f64) {
        let width = self.levels_spanned() + edge * NOISE + self.least_doubt();
        let slope = if slope > 0.0 { slope } else { self.slope / self.caution.max(1.0) };
        let reach = 2.0 * (self.budget - cost).abs() / slope + self.caution * width;
        self.caution *= GROWTH;
        let (from, to) =
            if cost <= self.budget { (edge, edge + reach) } else { (edge - reach, edge) };
        self.span = Span { from, to };
    }

    /// Where most items have dropped out, the cost rises far more slowly than the survey says, and by
    /// fewer steps.
    pub fn follow_slope(&mut self, slope: f64) {
        let usual = self.problem.survey.slope.estimate();
        let is_flatter = slope > 0.0 && GROWTH * slope < usual;
        if self.problem.items.upper.is_some() && usual.is_normal() {
            let slope = if is_flatter { slope } else { usual };
            (self.slope, self.density) = (slope, self.density * (slope / self.slope));
        }
    }

    /// Levels across the span: evenly, or by orders of magnitude where it spans several.
    pub fn spread<const LEVELS: usize>(&self) -> [f64; LEVELS] {
        let (Span { from, to }, survey) = (self.span, &self.problem.survey);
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
pub struct UnusedParts {
    /// The height of the tallest step, and by how much the others differ.
    tallest: f64,
    spread: f64,
    pub deviation: f64,
}

impl UnusedParts {
    #[inline(always)]
    pub fn of<T: Number>(problem: &Problem<T>) -> Self {
        let (survey, levels) = (&problem.survey, problem.levels());
        let tallest = survey.greatest_rate / survey.least_need;
        let spread = tallest - survey.least_rate / survey.greatest_need + levels.spacing();
        // Integer rates repeat, and items with one rate leave the same part unused.
        let repeats =
            if levels.are_integers { survey.price_sum.estimate().powi(2) / spread } else { 0.0 };
        let deviation = ((survey.price_squares.estimate() + repeats) * UNIFORM_VARIANCE).sqrt();
        Self { tallest, spread, deviation }
    }
}

/// The cost at level `t` is `t * slope - credit`, plus the unused parts.
#[inline(always)]
fn first_span<T: Number>(problem: &Problem<T>, budget: f64) -> Span {
    let (items, survey) = (&problem.items, &problem.survey);
    let (slope, prices) = (survey.slope.estimate(), survey.price_sum.estimate());
    if problem.kind.starts_at_zero && !items.drops_out && budget < prices * (1.0 - NOISE) {
        return Span { from: 0.0, to: 0.0 };
    }
    if !slope.is_normal() {
        return Span::EVERYTHING;
    }
    let (per_slope, half_sum) = (1.0 / slope, prices / 2.0);
    let centre =
        (budget + problem.credit() - half_sum) * per_slope + problem.levels().spacing() / 2.0;

    let UnusedParts { tallest, spread, deviation } = UnusedParts::of(problem);
    // They are not quite uniform where the counts are small or close together.
    let bias = (BIAS * prices * (tallest / centre) * (tallest / spread)).abs();
    let deviations = DEVIATIONS_PER_BIT * f64::from(items.len().ilog2().max(LEAST_BITS));
    let doubt = lesser(deviations * deviation + bias, half_sum) * per_slope + centre.abs() * NOISE;

    let mut span = Span { from: centre, to: centre }.widened(doubt);
    if problem.kind.is_curved {
        // A first step may be half a unit from the line, either way.
        span = span.widened(lesser(bias, half_sum) * per_slope);
    }
    if survey.held_up_to().estimate() > span.from {
        // A head start that all the items have only shifts the levels.
        let shared = greater(survey.least_stock, 0.0) / survey.greatest_need;
        let held = (survey.lower_cost + survey.on_hand_worth).estimate();
        span.from -= held * per_slope - shared * (1.0 - NOISE);
    }
    if items.drops_out && survey.first_cap.estimate() < span.to {
        span.to = greater(span.to, lesser(survey.last_cap.estimate(), GROWTH * span.to));
    }
    span
}
