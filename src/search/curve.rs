//! Interpolates between the costs that a sweep found, to say in which span of levels the budget
//! probably falls. Its constants are all tuned: they set the speed, and never the answer.

use crate::number::lanes::{greater, lesser};

/// The relative error of the sums behind an estimate.
pub const NOISE: f64 = 32.0 * f64::EPSILON;

/// The variance of a number drawn evenly from 0 to 1, as the unused part of an item's last unit is.
pub const UNIFORM_VARIANCE: f64 = 1.0 / 12.0;
/// How many standard deviations of the staircase's scatter a span allows for.
const SCATTER_DEVIATIONS: f64 = 1.5;
/// A parabola replaces the straight line only if it fits this many times as well.
const PARABOLA_ADVANTAGE: f64 = 8.0;

#[derive(Clone, Copy)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub const EVERYTHING: Self = Self { from: 0.0, to: f64::MAX };

    #[inline]
    pub fn width(self) -> f64 {
        self.to - self.from
    }

    /// Moves both ends inside `outer`. An end that is NaN goes to the outer end.
    #[inline]
    pub fn within(self, outer: Self) -> Self {
        let from = lesser(greater(self.from, outer.from), outer.to);
        let to = greater(lesser(self.to, outer.to), from);
        Self { from, to }
    }
}

/// How far the staircase strays from a smooth curve through two of its points.
#[derive(Clone, Copy)]
pub struct Scatter {
    /// The variance that each unit of level adds.
    pub per_level: f64,
    /// The cost at which that stops growing, once every item has taken a step.
    pub most: f64,
}

/// Where the budget falls between level `k` and the next, give or take how unlike its neighbours
/// that stretch of the staircase is.
pub fn interpolate<const LEVELS: usize>(
    levels: &[f64; LEVELS],
    costs: &[f64; LEVELS],
    k: usize,
    budget: f64,
    scatter: Scatter,
) -> Span {
    let slope_after = |k: usize| (costs[k + 1] - costs[k]) / (levels[k + 1] - levels[k]);
    let bend_at = |knot: usize| (slope_after(knot) - slope_after(knot - 1)) / slope_after(k);
    let inner_ends = [k, k + 1].into_iter().filter(|knot| (1..LEVELS - 1).contains(knot));
    let mut misfit = inner_ends.map(|knot| bend_at(knot).abs()).fold(1.0, f64::min);
    let mut fraction = (budget - costs[k]) / (costs[k + 1] - costs[k]);

    // Where the bend is steady, as under lower bounds, a parabola fits better than a line.
    let knot = k.min(LEVELS - 3).max(1);
    let (bend, next_bend) = (bend_at(knot), bend_at((knot + 1).min(LEVELS - 2)));
    // Three levels show only one bend, so a quarter of it is taken as its error.
    let wobble = if LEVELS == 3 { bend / 4.0 } else { bend - next_bend };
    // A parabola departs from its chord by at most a quarter of its bend.
    let parabola_misfit = (wobble.abs() + bend * bend) / 4.0;
    if parabola_misfit < misfit / PARABOLA_ADVANTAGE {
        misfit = parabola_misfit;
        fraction += bend.midpoint(next_bend) * fraction * (1.0 - fraction) / 2.0;
    }

    let width = levels[k + 1] - levels[k];
    let centre = levels[k] + fraction * width;
    let stray = lesser(
        SCATTER_DEVIATIONS * (width * scatter.per_level).sqrt(),
        scatter.most / slope_after(k),
    );
    let doubt = misfit * width + stray + centre * NOISE;
    Span { from: centre - doubt, to: centre + doubt }
}
