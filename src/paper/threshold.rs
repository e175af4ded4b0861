//! §4: from a point above the optimum, lower the item that loses least by it.

use super::standings::Standings;
use super::walk::{Algorithm, Walk, walk};
use crate::data::{Error, Options, Takes};
use crate::host::memory::filled;
use crate::number::{Cost, Number, Ordinal, cost_of, units_within};
use crate::parts::input::{Free, PaperProblem};
use crate::search::{Allowance, Budget};
use crate::stairs::Rates;

/// The paper's Threshold algorithm: it comes down to the `x` that [`solve`](crate::solve()) gives.
///
/// Each item starts at the most that the budget buys beside one unit of every other, and a step
/// takes one unit off in O(log n). So its time grows with `b`, and the points before the last may
/// be over budget. Prices must be positive.
///
/// Takes the options [`max_steps`](Options::max_steps) and [`on_step`](Options::on_step).
///
/// # Errors
///
/// Bad input, [`Error::OutOfMemory`], or [`Error::Overflow`], also when a count of the first
/// point does not fit `i64`.
///
/// ```
/// use bottleneck::{End, Options, threshold};
///
/// let mut x = [0; 4];
/// let walk = threshold(&[2, 1, 5, 4], &[4, 3, 5, 2], 32, Options::new(), &mut x)?;
/// assert_eq!((walk.end, walk.steps, x), (End::Optimal, 18, [2, 4, 1, 1]));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn threshold<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: Options,
    x: &mut [i64],
) -> Result<Walk<T>, Error> {
    options.allow(&[Takes::Steps])?;
    let rates = Rates { c };
    let problem = PaperProblem::checked(&rates, a, b, Free::Refused, &options, x.len())?;
    let budget = Budget::new(b, problem.tolerance);
    let start = first_point(a, &budget)?;
    let algorithm = Threshold {
        problem: &problem,
        budget: &budget,
        cost: cost_of(a, &start),
        standings: Standings::new(c.iter().copied().zip(start.iter().copied()))?,
        x: start,
        best: None,
    };
    walk(algorithm, &problem, &budget, options, x)
}

/// Step 1°. The paper assumes that all ones fit; if they do not, zeros are optimal.
fn first_point<T: Number>(a: &[T], budget: &Budget<T>) -> Result<Vec<i64>, Error> {
    let mut x = filled(a.len(), 1)?;
    if !budget.admits(&cost_of(a, &x)) {
        x.fill(0);
        return Ok(x);
    }
    let left = budget.left_after(&cost_of(a, &x));
    for (count, &price) in x.iter_mut().zip(a) {
        let more = units_within(&left, price).exact();
        *count = more.and_then(|more| count.checked_add_unsigned(more)).ok_or(Error::Overflow)?;
    }
    Ok(x)
}

struct Threshold<'a, T: Number> {
    problem: &'a PaperProblem<'a, T>,
    budget: &'a Budget<T>,
    x: Vec<i64>,
    cost: T::Cost,
    standings: Standings,
    /// The paper's f*, once it is known.
    best: Option<Ordinal>,
}

impl<T: Number> Algorithm for Threshold<'_, T> {
    /// The item to lower.
    type Move = usize;

    fn point(&self) -> &[i64] {
        &self.x
    }

    /// Step 3°. The paper's tests use f* before it is known. The objective never falls below f*,
    /// so the first point within the budget reveals it.
    fn choose(&mut self) -> Option<usize> {
        let reserve = self.standings.greatest_reserve()?;
        if self.best.is_none() && self.budget.admits(&self.cost) {
            self.best = Some(self.standings.objective());
        }
        // No tolerance brings an infinite optimum down to a finite one.
        let tolerance = |best| if best < T::END_ORDINAL { self.problem.tolerance } else { 0 };
        if self.best.is_some_and(|best| reserve + tolerance(best) < best) {
            return None;
        }
        self.standings.first_reserve_reaching(reserve)
    }

    /// Step 4°.
    fn make(&mut self, i: usize) -> Result<(), Error> {
        self.x[i] -= 1;
        self.cost.remove(self.problem.price(i), 1);
        self.standings.update(i, self.problem.c[i], self.x[i]);
        Ok(())
    }
}
