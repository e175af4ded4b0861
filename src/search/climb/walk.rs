//! Finds, in rounded arithmetic, the step at which the cost passes an amount. Nothing rests on it,
//! so its constants are all tuned.

use fearless_simd::prelude::*;

use super::group::{Climb, Group, RATES_ONLY};
use crate::number::lanes::{Doubles, splat};
use crate::stairs::Stairs;

const MAX_JUMPS: usize = 4;
const MAX_STEPS: usize = 20;
/// The loading, the line, the jumps, the steps, and the proof.
pub const MAX_PASSES: usize = 2 + MAX_JUMPS + MAX_STEPS + 3;
/// A jump is made again if it misses by more than `STEPS_PER_JUMP` mean prices plus `SHARE_PER_JUMP` of
/// their sum.
const STEPS_PER_JUMP: f64 = 2.0;
const SHARE_PER_JUMP: f64 = 1.0 / 16.0;

/// The cost of the items' lines is `level * slope - credit`.
#[derive(Clone, Copy)]
pub struct CostLine<S: Simd> {
    pub slope: Doubles<S>,
    /// `None` for 0.
    pub credit: Option<Doubles<S>>,
    pub prices: Doubles<S>,
}

impl<S: Simd> CostLine<S> {
    /// Where `amount` runs out, if each item leaves half a unit unused.
    #[inline(always)]
    pub fn level_for(&self, amount: Doubles<S>) -> Doubles<S> {
        let spent = self.prices.mul_add(-0.5, amount);
        (if let Some(credit) = self.credit { spent + credit } else { spent }) / self.slope
    }
}

/// The sums that make a cost line, lane by lane.
#[derive(Clone, Copy)]
pub struct LineSums<S: Simd> {
    slope: Doubles<S>,
    credit: Doubles<S>,
    prices: Doubles<S>,
}

impl<S: Simd> LineSums<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        let zero = splat(simd, 0.0);
        Self { slope: zero, credit: zero, prices: zero }
    }

    #[inline(always)]
    pub fn add<K: Stairs, const EXTRAS: usize>(&mut self, group: &Group<S, EXTRAS>) {
        let line = group.line::<K>();
        let price = line.or_idle(group.price, 0.0);
        self.slope = price.mul_add(group.units_per_level::<K>(), self.slope);
        if let Some(stock) = line.stock {
            self.credit = price.mul_add(stock * group.per_rate, self.credit);
        }
        self.prices += price;
    }
}

impl<S: Simd, K: Stairs, const ACROSS: bool, const EXTRAS: usize> Climb<'_, S, K, ACROSS, EXTRAS> {
    #[inline(always)]
    pub fn cost_line(&self) -> CostLine<S> {
        let mut sums = LineSums::new(self.simd);
        for group in &*self.groups {
            sums.add::<K, EXTRAS>(group);
        }
        self.cost_line_from(sums)
    }

    /// The same, if the sums of all the groups are at hand.
    #[inline(always)]
    pub fn cost_line_from(&self, LineSums { slope, credit, prices }: LineSums<S>) -> CostLine<S> {
        let prices = self.sum(prices);
        let credit = if K::HAS_STOCK { self.sum(credit) } else { credit };
        let credit = if K::HAS_NEED { prices.mul_add(self.stairs.ahead(), credit) } else { credit };
        let credit = (K::HAS_STOCK || K::HAS_NEED).then_some(credit);
        CostLine { slope: self.sum(slope), credit, prices }
    }

    /// Probably the height of the first step that `amount` does not pay for, or `ceiling` if lower.
    #[inline(always)]
    pub(super) fn walk(
        &mut self,
        line: &CostLine<S>,
        amount: Doubles<S>,
        ceiling: Doubles<S>,
    ) -> Doubles<S> {
        let (zero, one, infinity) = (self.all(0.0), self.all(1.0), self.all(f64::INFINITY));
        let (left, [above, below]) = self.jump(line, amount, ceiling);

        // Going down, heights are negated, so that the next step is the least either way.
        let rising = left.simd_ge(zero);
        let (sign, back) = (rising.select(one, -one), rising.select(zero, one));
        let (stairs, stops) = (self.stairs, self.may_bend());
        let (mut lowest, drops_out) = (infinity, S::mask64s::splat(self.simd, self.drops_out));
        // Where nothing stops, a height is in proportion to its count, which can then carry the sign.
        let stride = if stops { sign } else { one };
        macro_rules! place_next_step {
            ($group:ident) => {{
                let mut height = stairs.heights(&$group.line::<K>(), $group.counts);
                if stops {
                    let is_out = $group.counts.simd_lt($group.lower())
                        | (rising & drops_out & $group.counts.simd_ge($group.upper()));
                    height *= sign;
                    height = (is_out | height.simd_eq(-infinity)).select(infinity, height);
                    $group.set_next(height);
                }
                lowest = lowest.min(height);
            }};
        }
        for group in &mut *self.groups {
            group.counts =
                if stops { group.counts - back } else { group.counts.mul_add(sign, back) };
            place_next_step!(group);
        }

        // One problem of rates only need not wait for the direction to find its first step.
        let mut step = if EXTRAS == RATES_ONLY && ACROSS {
            rising.select(self.least(above), self.least(below))
        } else {
            self.least(lowest)
        };
        let mut gap = left.abs();
        for _ in 0..MAX_STEPS {
            let mut paid = zero;
            lowest = infinity;
            for group in &mut *self.groups {
                let height = if stops {
                    group.next_step()
                } else {
                    stairs.heights(&group.line::<K>(), group.counts)
                };
                // Choosing among counts or prices would compile to slow masked stores and loads.
                let moved = height.simd_eq(step).select(stride, zero);
                group.counts += moved;
                // A fused product would lengthen the chain of additions.
                paid += group.price * moved;
                place_next_step!(group);
            }
            gap -= if stops { self.sum(paid).abs() } else { self.sum(paid) };
            let mut goes_on = gap.simd_gt(zero) | (gap.simd_eq(zero) & rising);
            if self.has_ceiling {
                goes_on &= step.simd_lt(ceiling);
            }
            if !goes_on.any_true() {
                break;
            }
            // One problem's lanes all go on, so its next step need not wait for the sum.
            step = if ACROSS { self.least(lowest) } else { goes_on.select(lowest, step) };
        }
        self.capped(if stops { step * sign } else { step.abs() }, ceiling)
    }

    /// Sets the counts to those of a level near the crossing, and returns what they leave of `amount`.
    /// Bounds and stocks bend the cost away from its line, and Newton's method follows the bend.
    ///
    /// With rates only, one jump is enough, and it also returns each lane's lowest step above the counts, and
    /// negated, its highest below them. Finding those fills the wait for the sum.
    #[inline(always)]
    fn jump(
        &mut self,
        line: &CostLine<S>,
        amount: Doubles<S>,
        ceiling: Doubles<S>,
    ) -> (Doubles<S>, [Doubles<S>; 2]) {
        let (zero, one) = (self.all(0.0), self.all(1.0));
        let [mut above, mut below] = [self.all(f64::INFINITY); 2];
        let may_bend = self.may_bend();
        let (mut level, mut left) = (self.capped(line.level_for(amount).max(zero), ceiling), zero);
        let items = self.groups.len() * if ACROSS { S::f64s::LEN } else { 1 };
        let near = line.prices * (STEPS_PER_JUMP / items as f64 + SHARE_PER_JUMP);
        for _ in 0..MAX_JUMPS {
            let (mut cost, mut slope) = (zero, zero);
            for group in &mut *self.groups {
                let mut units = level * group.units_per_level::<K>();
                if let Some(stock) = group.line::<K>().stock {
                    units -= stock * group.per_rate;
                }
                if K::HAS_NEED {
                    units -= self.stairs.ahead();
                }
                group.counts = self.stairs.rough_counts::<S>(units);
                if may_bend {
                    let free = group.counts;
                    group.counts = free.max(group.lower()).min(group.upper());
                    slope += group.counts.simd_eq(free).select(group.price, zero)
                        * group.units_per_level::<K>();
                }
                cost = group.price.mul_add(group.counts, cost);
                if EXTRAS == RATES_ONLY {
                    let line = group.line::<K>();
                    above = above.min(self.stairs.heights(&line, group.counts));
                    below = below.min(self.stairs.heights(&line, one - group.counts));
                }
            }
            left = amount - self.sum(cost);
            let is_far = left.abs().simd_gt(near) & (left.simd_lt(zero) | level.simd_lt(ceiling));
            if !may_bend || !is_far.any_true() {
                break;
            }
            let slope = self.sum(slope);
            let moved = level + left / slope.simd_gt(zero).select(slope, line.slope);
            level = is_far.select(self.capped(moved.max(zero), ceiling), level);
        }
        (left, [above, below])
    }

    #[inline(always)]
    fn capped(&self, level: Doubles<S>, ceiling: Doubles<S>) -> Doubles<S> {
        if self.has_ceiling { level.min(ceiling) } else { level }
    }

    /// Whether an item may stop rising or falling while the others go on.
    #[inline(always)]
    fn may_bend(&self) -> bool {
        self.has_lower || self.drops_out || K::HAS_NEED || K::HAS_STOCK
    }
}
