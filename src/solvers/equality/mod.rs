//! Spending the budget exactly. A level is affordable if what it leaves can itself be spent.

mod distinct;
mod payable;

use crate::data::{Error, Options, Solution, Takes};
use crate::number::{Arithmetic, cost_of};
use crate::parts::answer::answer_level;
use crate::parts::input::{Free, PaperProblem};
use crate::parts::promises::{self, keeps_bounds};
use crate::passes::scan;
use crate::search::{Allowance, best_level};
use crate::stairs::Rates;
use payable::Payable;

/// Maximises the least `c[i] * x[i]` with the sum of `a[i] * x[i]` exactly `b`.
///
/// Prices must be positive. The problem is NP-hard, so it has a limit: with `m` the least price
/// over the prices' greatest common divisor, `m` may be up to 10^7, and `m` times the number of
/// distinct prices up to 2 x 10^9. The time grows with that product and not with `b`, and the
/// memory stays under 200 MB. The solution has no `next_budget`.
///
/// Takes the option [`lower`](Options::lower).
///
/// # Errors
///
/// Bad input, [`Error::TooLarge`] past the limit, [`Error::Infeasible`] if no `x` spends exactly
/// `b`, [`Error::Overflow`] or [`Error::OutOfMemory`].
///
/// ```
/// use bottleneck::{Options, equality};
///
/// let mut x = [0; 2];
/// let best = equality(&[1, 1], &[3, 5], 34, Options::new(), &mut x)?;
/// assert_eq!((best.objective, x), (3, [3, 5]));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn equality(
    c: &[i64],
    a: &[i64],
    b: i64,
    options: Options,
    x: &mut [i64],
) -> Result<Solution<i64>, Error> {
    options.allow(&[Takes::Lower])?;
    promises::kept(
        x,
        None,
        |x, _| spend_exactly(c, a, b, &options, x),
        |_, x| cost_of(a, x) == b.ordinal() && keeps_bounds(x, &options),
    )
}

fn spend_exactly(
    c: &[i64],
    a: &[i64],
    b: i64,
    options: &Options,
    x: &mut [i64],
) -> Result<Solution<i64>, Error> {
    let rates = Rates { c };
    let problem = PaperProblem::checked(&rates, a, b, Free::Refused, options, x.len())?;
    let budget = ExactSpend { b, payable: Payable::new(a)? };
    if !budget.admits(&scan(&problem, 0, None).cost) {
        return Err(Error::Infeasible { index: None });
    }
    let level = answer_level(&problem, best_level(&problem, &budget, 0..=i64::END_ORDINAL))?;

    let cost = scan(&problem, level, Some(x)).cost;
    budget.payable.pay((b.ordinal() - cost) as u64, a, x);
    let limits = |(&rate, &count): (&i64, &i64)| rate.value(count as u64) == level;
    Ok(Solution {
        objective: level as i64,
        spent: b,
        next_budget: None,
        index: c.iter().zip(&*x).position(limits).expect("no higher level is affordable"),
    })
}

struct ExactSpend {
    b: i64,
    payable: Payable,
}

impl Allowance<i64> for ExactSpend {
    fn admits(&self, cost: &u128) -> bool {
        let left = self.b.ordinal().checked_sub(*cost);
        left.is_some_and(|left| self.payable.contains(left as u64))
    }

    fn estimate(&self) -> f64 {
        self.b as f64
    }
}
