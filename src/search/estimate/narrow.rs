//! Narrows the focus by rough passes: it prices levels across the focus, and interpolates between the two
//! on either side of the budget.

use super::focus::{Focus, UnusedParts};
use super::span::{NOISE, Span};
use crate::number::Number;
use crate::number::lanes::{greater, lesser};
use crate::passes::{MAX_LEVELS, sample, sweep};

/// A sample's span allows for this many of its standard errors, which hold 99 cases in 100.
const SAMPLE_DEVIATIONS: f64 = 2.6;
/// Another sample may help while the span is wider than the sample's own error by this factor.
const WORTH_RESAMPLING: f64 = 3.0;
/// A span allows for this many standard deviations of the staircase's scatter between two levels, but for
/// no more than `MOST_DEVIATIONS` of the scatter that it has over any distance.
const SCATTER_DEVIATIONS: f64 = 1.5;
const MOST_DEVIATIONS: f64 = 5.0;
/// A parabola replaces the straight line only if its misfit is less by this factor.
const PARABOLA_ADVANTAGE: f64 = 8.0;

/// What a sample did for the focus.
#[derive(PartialEq)]
pub enum Gain {
    None,
    AllItCan,
    MayGrow,
}

/// A sample takes a sixteenth of a sweep's time, and mostly saves one on tight budgets and under bounds.
pub fn by_sample<T: Number>(focus: &mut Focus<T>, outer: Span) -> Gain {
    let (levels, survey) = (focus.spread::<MAX_LEVELS>(), &focus.problem.survey);
    let ([costs, errors], top) = (sample(focus.problem, &levels), MAX_LEVELS - 1);
    let falls_short = costs[top] + SAMPLE_DEVIATIONS * errors[top] < focus.budget;
    if falls_short && survey.first_cap.estimate() < levels[top] {
        // Items have dropped out, which puts the answer beyond the focus.
        focus.move_beyond(levels[top], costs[top], slope(&levels, &costs, top - 1, top));
        focus.keep_within(outer);
        return Gain::None;
    }
    let k = affordable(&costs, focus.budget).clamp(1, top) - 1;
    let error = errors[k].max(errors[k + 1]) / slope(&levels, &costs, k, k + 1);
    // The sample may have missed a few items that outweigh the rest.
    let outliers = 2.0 * survey.price_squares.estimate().sqrt() / survey.slope.estimate();
    let doubt = greater(SAMPLE_DEVIATIONS * error, outliers);
    let (old, new) = (focus.span, interpolate(focus, &levels, &costs, k).widened(doubt));
    if !((0.0..old.width()).contains(&new.width()) && new.from < old.to && old.from < new.to) {
        return Gain::None;
    }
    focus.span = new.within(old).within(outer);
    if new.width() > WORTH_RESAMPLING * doubt { Gain::MayGrow } else { Gain::AllItCan }
}

/// A sweep sees every item, and so also narrows the `outer` span that no focus leaves.
pub fn by_sweep<T: Number, const LEVELS: usize>(
    focus: &mut Focus<T>,
    outer: &mut Span,
    interpolates: bool,
) {
    let levels = focus.spread::<LEVELS>();
    let (costs, top) = (sweep(focus.problem, &levels), LEVELS - 1);
    let paid = affordable(&costs, focus.budget);
    if paid > 0 {
        outer.from = levels[paid - 1];
    }
    if paid < LEVELS {
        outer.to = levels[paid];
    }
    if (1..LEVELS).contains(&paid) {
        focus.follow_slope(slope(&levels, &costs, 0, top));
        let span =
            if interpolates { interpolate(focus, &levels, &costs, paid - 1) } else { *outer };
        focus.span = span.widened(focus.least_doubt());
    } else {
        // The half of the sweep that is nearer to the budget has the truer slope, unless it is flat.
        let edge = paid.min(top);
        let [near, whole] = [LEVELS / 2, top - edge].map(|k| slope(&levels, &costs, k, edge));
        focus.move_beyond(levels[edge], costs[edge], if near > 0.0 { near } else { whole });
    }
    focus.keep_within(*outer);
}

pub fn affordable(costs: &[f64], budget: f64) -> usize {
    costs.iter().take_while(|&&cost| cost <= budget).count()
}

fn slope(levels: &[f64], costs: &[f64], from: usize, to: usize) -> f64 {
    (costs[to] - costs[from]) / (levels[to] - levels[from])
}

/// Where the budget falls between level `k` and the next, give or take the bend and the scatter there.
fn interpolate<T: Number>(focus: &Focus<T>, levels: &[f64], costs: &[f64], k: usize) -> Span {
    let slope_after = |k: usize| slope(levels, costs, k, k + 1);
    let bend_at = |knot: usize| (slope_after(knot) - slope_after(knot - 1)) / slope_after(k);
    let last_knot = levels.len() - 2;
    let inner_ends = [k, k + 1].into_iter().filter(|knot| (1..=last_knot).contains(knot));
    let mut misfit = inner_ends.map(|knot| bend_at(knot).abs()).fold(1.0, f64::min);
    let mut fraction = (focus.budget - costs[k]) / (costs[k + 1] - costs[k]);

    // Stocks and lower bounds bend the cost steadily, and there a parabola saves one pass in four.
    let knot = k.min(last_knot - 1).max(1);
    let (bend, next_bend) = (bend_at(knot), bend_at((knot + 1).min(last_knot)));
    // Three levels show only one bend, so a quarter of it is taken as its error.
    let wobble = if last_knot == 1 { bend / 4.0 } else { bend - next_bend };
    // A parabola departs from its chord by at most a quarter of its bend.
    let parabola_misfit = (wobble.abs() + bend * bend) / 4.0;
    if parabola_misfit < misfit / PARABOLA_ADVANTAGE {
        misfit = parabola_misfit;
        fraction += bend.midpoint(next_bend) * fraction * (1.0 - fraction) / 2.0;
    }
    let width = levels[k + 1] - levels[k];
    let centre = levels[k] + fraction * width;

    // An integer level is shared by the steps of many items, which do not average out unless their needs
    // differ. A step that is there or not has a variance of at most a quarter.
    let survey = &focus.problem.survey;
    let shared =
        if survey.least_need == survey.greatest_need { focus.spacing() / 4.0 } else { 0.0 };
    let scatter = lesser(
        SCATTER_DEVIATIONS * (width * (1.0 / focus.density + shared)).sqrt(),
        MOST_DEVIATIONS * UnusedParts::of(focus.problem).deviation / slope_after(k),
    );
    Span { from: centre, to: centre }.widened(misfit * width + scatter + centre * NOISE)
}
