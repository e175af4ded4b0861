//! Some of the open items, copied side by side so that the search sees no others.

use super::funds::Funds;
use super::open::Open;
use super::shop::Shop;
use crate::data::Error;
use crate::host::memory::Buffer;
use crate::number::{Cost, Number, Ordinal};
use crate::parts::goods::Goods;
use crate::passes::{AnyItems, Problem, scan};
use crate::search::{ExactBudget, best_level};
use crate::stairs::{Items, NO_UPPER};

/// Gives `work` the `chosen` items, with their counts so far as lower bounds.
#[inline]
pub fn with_items<T: Number, R>(
    shop: &Shop<T>,
    chosen: &[Open],
    work: impl FnOnce(AnyItems<T>) -> Result<R, Error>,
) -> Result<R, Error> {
    let (mut c, [mut lower, mut upper]) =
        (Buffer::<T>::new(), [(); 2].map(|()| Buffer::<i64>::new()));
    // Only `solve` promises to take no heap, and the stack is deepest here.
    let [mut need, mut stock] = [(); 2].map(|()| Buffer::<T, 0>::new());
    let (all_c, all_need, all_stock) = shop.goods.arrays();
    let need = all_need.map(|all| gather(&mut need, all, chosen)).transpose()?;
    let stock = all_stock.map(|all| gather(&mut stock, all, chosen)).transpose()?;
    let tolerance = shop.funds[0].row.budget.tolerance;
    let goods = Goods::new(gather(&mut c, all_c, chosen)?, need, stock, tolerance);
    let upper = shop.items.upper.map(|all| gather(&mut upper, all, chosen)).transpose()?;
    work(Items {
        stairs: goods.kernels(),
        lower: Some(gather(&mut lower, shop.x, chosen)?),
        upper: upper.filter(|upper| upper.iter().any(|&most| most != NO_UPPER)),
        drops_out: true,
    })
}

/// The items of [`with_items`] at the prices of one budget.
pub struct Purchase<'a, T: Number> {
    pub problem: Problem<'a, T>,
    /// The cost of the units that they have, and what is left.
    pub budget: ExactBudget<T>,
    /// Up to this level they need nothing more.
    lowest: Ordinal,
}

impl<'a, T: Number> Purchase<'a, T> {
    #[inline]
    pub fn new(
        items: AnyItems<'a, T>,
        chosen: &[Open],
        funds: &Funds<'a, T>,
        prices: &'a mut Buffer<T>,
    ) -> Result<Self, Error> {
        let (prices, whole) = (gather(prices, funds.prices, chosen)?, &funds.row.problem);
        let problem = Problem::new(items, Some(prices), 0, whole.engine);
        let lowest = chosen.iter().fold(whole.kind.end - 1, |lowest, open| open.value.min(lowest));
        let mut budget = ExactBudget::<T>(scan(&problem, lowest, None).cost);
        budget.0.merge(&funds.left);
        Ok(Self { problem, budget, lowest })
    }

    /// The highest level, up to `most`, to which what is left lifts them all.
    pub fn reach(&self, most: Ordinal) -> Ordinal {
        let Self { problem, budget, lowest } = self;
        let is_free = problem.survey.all_prices.is_zero();
        if is_free || (most < problem.kind.end && scan(problem, most, None).cost <= budget.0) {
            most
        } else {
            best_level(problem, budget, *lowest..=most)
        }
    }
}

#[inline(never)]
fn gather<'a, E: Copy, const N: usize>(
    buffer: &'a mut Buffer<E, N>,
    all: &[E],
    items: &[Open],
) -> Result<&'a [E], Error> {
    Ok(buffer.refill(items.iter().map(|open| all[open.item]))?)
}
