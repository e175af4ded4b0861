//! The leftover of one budget among few items, bought one unit at a time after a climb. It needs no
//! survey, and leaves to the general way whatever is more than a few units or raises the objective.
//! Where the leftover is a few units, it is up to several times faster than the rounds.

use std::hint::select_unpredictable;

use arrayvec::ArrayVec;

use crate::data::{Error, Options, Solution};
use crate::host::bits::{Bits, WORD};
use crate::number::{Cost, Number, UNLIMITED, cost_of};
use crate::parts::few_items::{Few, solve_rates};
use crate::parts::goods::Goods;
use crate::search::{Allowance, Budget};
use crate::stairs::Items;

/// Tuned: with more items, the rounds are faster.
const MAX_ITEMS: usize = WORD;
/// Proved (lemma 10): `DOUBT` allows for this many purchases. For more, the rounds are faster too.
const MAX_UNITS: usize = 24;
/// Proved (lemma 10): the rounded amount that is left is off by less than this share of the budget,
/// for up to `MAX_UNITS` purchases.
const DOUBT: f64 = 64.0 * f64::EPSILON;

/// The turn of an item that is closed.
const NEVER: u128 = u128::MAX;

/// Writes `x` only if it returns the solution.
#[inline(never)]
pub fn spend_on_few<T: Number>(
    few: &Few<T>,
    goods: &Goods<T>,
    x: &mut [i64],
) -> Option<Solution<T>> {
    let (&[b], prices, options) = (few.b, few.a, few.options) else { return None };
    let mut point = [0; MAX_ITEMS];
    let point = point.get_mut(..x.len()).filter(|_| b.is_amount())?;
    let solution = least_point(few, goods, point)?;
    let budget = Budget::new(b, options.tolerance::<T>());
    let items =
        Items { stairs: goods.kernels(), lower: None, upper: options.upper, drops_out: true };
    let mut left = b.approximate() - solution.spent.approximate();
    let doubt = b.approximate() * DOUBT + f64::MIN_POSITIVE;
    let mut dearest = T::level_near(left + doubt) as u64;

    // The lowest value is first, and then the highest price. A value beyond 64 bits is left to the rounds.
    let price = |i: usize| prices[i].ordinal() as u64;
    let turn = |i: usize, count: i64| match items.value(i, count as u64) {
        UNLIMITED => Some(NEVER),
        value => Some(u128::from(u64::try_from(value).ok()?) << u64::BITS | u128::from(!price(i))),
    };
    let fitting = Bits::passing(prices, |price| (price.ordinal() as u64).wrapping_sub(1) < dearest);
    let mut open = ArrayVec::<(u128, usize), MAX_ITEMS>::new();
    for i in fitting {
        open.push((turn(i, point[i])?, i));
    }

    for _ in 0..MAX_UNITS {
        let (mut earliest, mut first) = (NEVER, 0);
        for (place, &(turn, i)) in open.iter().enumerate() {
            let is_earlier = (turn < earliest) & (price(i) <= dearest);
            (earliest, first) = select_unpredictable(is_earlier, (turn, place), (earliest, first));
        }
        if earliest == NEVER {
            let spent = budget.reported(cost_of(prices, point).rounded())?;
            x.copy_from_slice(point);
            return Some(Solution { spent, ..solution });
        }
        let (i, after) = (open[first].1, left - prices[open[first].1].approximate());
        point[i] += 1;
        if after < doubt && !budget.admits(&cost_of(prices, point)) {
            (point[i], open[first].0) = (point[i] - 1, NEVER);
        } else if i == solution.index {
            break;
        } else {
            (left, open[first].0) = (after, turn(i, point[i])?);
            dearest = T::level_near(left + doubt) as u64;
        }
    }
    None
}

/// By a climb alone. Plain rates have a faster one of their own.
#[inline(always)]
fn least_point<T: Number>(few: &Few<T>, goods: &Goods<T>, x: &mut [i64]) -> Option<Solution<T>> {
    if let (Goods::Rates(rates), None, None) = (goods, few.options.lower, few.options.upper) {
        // Where the climb fails, the rounds take over. So this error is never seen.
        let give_up = |_: &_, _: &_, _, _: &Options, _: &mut _| Err(Error::Overflow);
        return solve_rates(rates.c, few.a, few.b[0], few.options, x, give_up).ok();
    }
    let mut solution = [Solution::default()];
    few.solve(goods, x, &mut solution).then_some(solution[0])
}
