//! Everything at once: stock, needs and several budgets.

use crate::data::{Error, Options, Solution, Takes};
use crate::number::Number;
use crate::parts::answer::Report;
use crate::parts::budgets::{self, gathered};
use crate::parts::goods::Goods;
use crate::parts::input::first_where;

/// As [`solve_multi`](crate::solve_multi), with stock on hand, kits, and the leftover spent.
///
/// Without `need`, an item's value is `stock[i] + c[i] * x[i]`, or 0 if that is negative. With it,
/// the value is the whole kits that the item serves, where a kit takes `need[i]` (0 for none) and
/// a negative stock is a debt to pay first. An infinite budget counts as the largest double.
///
/// Takes the options [`lower`](Options::lower), [`upper`](Options::upper) and
/// [`spend_leftover`](Options::spend_leftover).
///
/// # Errors
///
/// As for [`solve_multi`](crate::solve_multi). With `f64`, kits end at 10^14.
///
/// ```
/// use bottleneck::{Options, plan};
///
/// // A batch takes 0.086 litres of dye, sold in 0.5 litres. There are 0.86 left, and no money.
/// let mut bottles = [0];
/// let most = plan(&[0.5], &[7.0], &[0.0], Some(&[0.086]), Some(&[0.86]), Options::new(), &mut bottles)?;
/// assert_eq!((most[0].objective, most[0].next_budget), (10.0, Some(7.0)));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn plan<T: Number>(
    c: &[T],
    a: &[T],
    b: &[T],
    need: Option<&[T]>,
    stock: Option<&[T]>,
    options: Options,
    x: &mut [i64],
) -> Result<Vec<Solution<T>>, Error> {
    gathered(b.len(), |report| plan_into((c, a, b), need, stock, options, x, report))
}

/// Hands each budget's solution to `report`, once nothing can be refused.
pub fn plan_into<T: Number>(
    (c, a, b): (&[T], &[T], &[T]),
    need: Option<&[T]>,
    stock: Option<&[T]>,
    options: Options,
    x: &mut [i64],
    report: Report<T>,
) -> Result<(), Error> {
    options.allow(&[Takes::Lower, Takes::Upper, Takes::Leftover])?;
    let is_bad = |b: T| b.partial_cmp(&T::default()).is_none_or(|order| order.is_lt());
    let fault = first_where(b, is_bad, |k| Error::BadB { index: Some(k) });
    let goods = Goods::new(c, need, stock, options.tolerance::<T>());
    budgets::solve(&goods, (a, b), fault, &options, x, report)
}
