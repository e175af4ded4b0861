//! The leftover of one budget among few items, bought one unit at a time after a climb. It needs no
//! survey, and leaves to the general way whatever is more than a few units or raises the objective.

use std::hint::select_unpredictable;

use arrayvec::ArrayVec;

use crate::data::Solution;
use crate::host::bits::{Bits, WORD};
use crate::number::{Cost, Number, cost_of};
use crate::search::Budget;
use crate::solvers::few_items::Few;
use crate::solvers::goods::Goods;
use crate::stairs::Items;

/// Tuned: past either of these, the rounds are the faster.
const MAX_ITEMS: usize = WORD;
const MAX_UNITS: usize = 24;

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
    let (mut point, mut solution) = ([0; MAX_ITEMS], [Solution::default()]);
    let point = point.get_mut(..x.len())?;
    if !(b.is_amount() && few.solve(goods, point, &mut solution)) {
        return None;
    }
    let ([solution], budget) = (solution, Budget::new(b, options.tolerance::<T>()));
    let items =
        Items { stairs: goods.kernels(), lower: None, upper: options.upper, drops_out: true };
    let mut left = budget.left_after(&if T::IS_INTEGER {
        T::Cost::of(solution.spent, 1)
    } else {
        cost_of(prices, point)
    });
    let mut affordable = left.rounded().downward;

    // The lowest value is first, and then the highest price. The climb's values are far below 2^64.
    let price = |i: usize| prices[i].ordinal() as u64;
    let turn = |i: usize, count: i64| {
        u64::try_from(items.value(i, count as u64))
            .map_or(NEVER, |value| u128::from(value) << u64::BITS | u128::from(!price(i)))
    };
    let fitting =
        Bits::passing(prices, |price| (price.ordinal() as u64).wrapping_sub(1) < affordable);
    let mut open = ArrayVec::<(u128, usize), MAX_ITEMS>::new();
    fitting.for_each(|i| open.push((turn(i, point[i]), i)));

    for _ in 0..MAX_UNITS {
        let (mut earliest, mut first) = (NEVER, 0);
        for (place, &(turn, i)) in open.iter().enumerate() {
            let is_earlier = (turn < earliest) & (price(i) <= affordable);
            (earliest, first) = select_unpredictable(is_earlier, (turn, place), (earliest, first));
        }
        if earliest == NEVER {
            x.copy_from_slice(point);
            let spent = budget.reported(budget.left_after(&left).rounded())?;
            return Some(Solution { spent, ..solution });
        }
        let i = open[first].1;
        if i == solution.index {
            break;
        }
        point[i] += 1;
        open[first].0 = turn(i, point[i]);
        left.remove(prices[i], 1);
        affordable = left.rounded().downward;
    }
    None
}
