//! The leftover of one budget among few items, bought one unit at a time after a climb. It needs no
//! survey, and leaves to the general way whatever is more than a few units or raises the objective.

use std::cmp::Reverse;

use arrayvec::ArrayVec;

use super::shop::Open;
use crate::data::Solution;
use crate::number::{Cost, Number, UNLIMITED, cost_of};
use crate::search::Budget;
use crate::solvers::few_items::Few;
use crate::solvers::goods::Goods;
use crate::stairs::Items;

/// Tuned: past either of these, the rounds are the faster.
const MAX_ITEMS: usize = 64;
const MAX_UNITS: usize = 24;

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
    let mut left = budget.left_after(&cost_of(prices, point));
    let mut affordable = left.rounded().downward;

    let mut open = ArrayVec::<Open, MAX_ITEMS>::new();
    for (item, price) in prices.iter().enumerate() {
        let price = price.ordinal() as u64;
        if (1..=affordable).contains(&price) {
            open.push(Open {
                value: items.value(item, point[item] as u64),
                price: Reverse(price),
                item,
            });
        }
    }
    for _ in 0..MAX_UNITS {
        let fitting = open.iter_mut().filter(|open| open.price.0 <= affordable);
        let Some(first) = fitting.min().filter(|first| first.value < UNLIMITED) else {
            x.copy_from_slice(point);
            return Some(Solution {
                spent: budget.reported(budget.left_after(&left).rounded())?,
                ..solution
            });
        };
        if first.item == solution.index {
            break;
        }
        point[first.item] += 1;
        first.value = items.value(first.item, point[first.item] as u64);
        left.remove(prices[first.item], 1);
        affordable = left.rounded().downward;
    }
    None
}
