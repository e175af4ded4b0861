//! §3: from a feasible point, raise a limiting item, paying with a spare unit where need be.

use std::cmp::Reverse;

use super::standings::Standings;
use super::walk::{Algorithm, Walk, walk};
use crate::data::{Error, Options, Takes};
use crate::host::memory::{collected, filled};
use crate::number::{Cost, Number, cost_of};
use crate::parts::input::{Free, PaperProblem};
use crate::search::{Allowance, Budget};
use crate::stairs::Rates;

/// The paper's Primal algorithm: every point is within the budget, and the objective never falls.
///
/// It starts from all ones, or from zeros if those do not fit, and moves one unit a step in
/// O(log n). So its time grows with `b`, and [`solve`](crate::solve()) is the one for real sizes.
/// Prices must be positive.
///
/// Takes the options [`start`](Options::start), [`max_steps`](Options::max_steps) and
/// [`on_step`](Options::on_step).
///
/// # Errors
///
/// Bad input, [`Error::Overflow`] or [`Error::OutOfMemory`].
///
/// ```
/// use bottleneck::{End, Options, primal};
///
/// let mut x = [0; 4];
/// let walk = primal(&[2, 1, 5, 4], &[4, 3, 5, 2], 32, Options::new(), &mut x)?;
/// assert_eq!((walk.end, walk.steps, x), (End::Optimal, 5, [3, 4, 1, 1]));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn primal<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: Options,
    x: &mut [i64],
) -> Result<Walk<T>, Error> {
    options.allow(&[Takes::Start, Takes::Steps])?;
    if options.start.is_some_and(|start| start.len() != c.len()) {
        return Err(Error::BadSize);
    }
    let rates = Rates { c };
    let problem = PaperProblem::checked(&rates, a, b, Free::Refused, &options, x.len())?;
    let budget = Budget::new(b, problem.tolerance);
    let start = first_point(a, &budget, options.start)?;
    walk(Primal::new(&problem, &budget, start)?, &problem, &budget, options, x)
}

/// Step 1°.
fn first_point<T: Number>(
    a: &[T],
    budget: &Budget<T>,
    start: Option<&[i64]>,
) -> Result<Vec<i64>, Error> {
    let Some(start) = start else {
        let mut ones = filled(a.len(), 1)?;
        if !budget.admits(&cost_of(a, &ones)) {
            ones.fill(0);
        }
        return Ok(ones);
    };
    let index = start.iter().position(|&count| count < 0);
    if index.is_some() || !budget.admits(&cost_of(a, start)) {
        return Err(Error::BadStart { index });
    }
    Ok(collected(start.iter().copied())?)
}

struct Primal<'a, T: Number> {
    problem: &'a PaperProblem<'a, T>,
    x: Vec<i64>,
    /// The paper's P.
    left: T::Cost,
    /// The items from dearest to cheapest, then by index. The standings are in this order.
    order: Vec<Item<T>>,
    standings: Standings,
}

/// All that a step reads of an item, in one cache line.
#[repr(align(32))]
struct Item<T> {
    rate: T,
    price: T,
    count: i64,
    index: usize,
}

/// Places in the order.
struct Move {
    raise: Option<usize>,
    lower: Option<usize>,
}

impl<'a, T: Number> Primal<'a, T> {
    fn new(
        problem: &'a PaperProblem<'a, T>,
        budget: &Budget<T>,
        x: Vec<i64>,
    ) -> Result<Self, Error> {
        let (c, a) = (problem.c, problem.prices.unwrap_or_default());
        let item = |index| Item { rate: c[index], price: a[index], count: x[index], index };
        let mut order = collected((0..x.len()).map(item))?;
        order.sort_unstable_by_key(|item| (Reverse(item.price.ordinal()), item.index));
        Ok(Self {
            problem,
            left: budget.left_after(&cost_of(a, &x)),
            standings: Standings::new(order.iter().map(|item| (item.rate, item.count)))?,
            order,
            x,
        })
    }

    fn price(&self, place: usize) -> T {
        self.order[place].price
    }

    fn first_place_where(&self, cheap_enough: impl Fn(T) -> bool) -> usize {
        if cheap_enough(self.price(0)) {
            return 0;
        }
        self.order.partition_point(|item| !cheap_enough(item.price))
    }

    fn shift(&mut self, place: usize, units: i64) -> Result<(), Error> {
        let item = &mut self.order[place];
        item.count = item.count.checked_add(units).ok_or(Error::Overflow)?;
        self.x[item.index] = item.count;
        self.standings.update(place, item.rate, item.count);
        Ok(())
    }
}

impl<T: Number> Algorithm for Primal<'_, T> {
    type Move = Move;

    fn point(&self) -> &[i64] {
        &self.x
    }

    fn choose(&mut self) -> Option<Move> {
        // Step 2°: I is the items at or below this level, and J2 those with a reserve above it.
        let level = self.problem.level_above(self.standings.objective())? - 1;

        // Step 3°: the dearest item of I that P pays for.
        let affordable = self.first_place_where(|price| T::Cost::of(price, 1) <= self.left);
        if let raise @ Some(_) = self.standings.first_value_within(level, affordable) {
            return Some(Move { raise, lower: None });
        }

        // Step 4°: t2 is the dearest item of J2, and t1 the cheapest of I.
        let t2 = self.standings.first_reserve_reaching(level + 1)?;
        let least_price = self.price(self.standings.last_value_within(level)?);
        let t1 = self
            .standings
            .first_value_within(level, self.first_place_where(|price| price <= least_price));
        let mut freed = self.left;
        freed.add(self.price(t2), 1);
        // The paper stops if this swap does not pay. But several spare units together may.
        Some(Move { raise: t1.filter(|_| T::Cost::of(least_price, 1) <= freed), lower: Some(t2) })
    }

    fn make(&mut self, chosen: Move) -> Result<(), Error> {
        if let Some(place) = chosen.lower {
            self.left.add(self.price(place), 1);
            self.shift(place, -1)?;
        }
        if let Some(place) = chosen.raise {
            self.left.remove(self.price(place), 1);
            self.shift(place, 1)?;
        }
        Ok(())
    }
}
