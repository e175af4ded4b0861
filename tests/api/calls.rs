//! The library's functions on a `Case`, in the reference's terms.

use bottleneck::{Error, Options, Solution};

use crate::reference::{Answer, Case, Exact, Figures};

const UNWRITTEN: i64 = -7;

pub fn plain<T: Exact>(c: &[T], a: &[T], b: T) -> Case<T> {
    Case { c: c.to_vec(), a: vec![a.to_vec()], b: vec![b], ..Case::default() }
}

pub fn figures<T>(solution: Solution<T>) -> Figures<T> {
    (solution.objective, solution.spent, solution.next_budget, solution.index)
}

pub fn options<T>(case: &Case<T>) -> Options<'_> {
    let mut options = Options::new().strict(case.strict);
    if let Some(lower) = &case.lower {
        options = options.lower(lower);
    }
    if let Some(upper) = &case.upper {
        options = options.upper(upper);
    }
    options
}

/// Also checks that a refusal leaves x alone.
fn answer<T>(
    n: usize,
    call: impl FnOnce(&mut [i64]) -> Result<Vec<Solution<T>>, Error>,
) -> Answer<T> {
    let mut x = vec![UNWRITTEN; n];
    let solutions = call(&mut x).inspect_err(|_| assert_eq!(x, vec![UNWRITTEN; n]))?;
    Ok((x, solutions.into_iter().map(figures).collect()))
}

/// Calls a function that has the arguments of `solve`.
pub fn call<T: Exact>(
    case: &Case<T>,
    function: impl FnOnce(&[T], &[T], T, Options, &mut [i64]) -> Result<Solution<T>, Error>,
) -> Answer<T> {
    answer(case.c.len(), |x| Ok(vec![function(&case.c, &case.a[0], case.b[0], options(case), x)?]))
}

pub fn solve<T: Exact>(case: &Case<T>) -> Answer<T> {
    call(case, bottleneck::solve)
}

pub fn spend_leftover<T: Exact>(case: &Case<T>) -> Answer<T> {
    call(case, |c, a, b, options, x| bottleneck::solve(c, a, b, options.spend_leftover(true), x))
}

pub fn primal<T: Exact>(case: &Case<T>) -> Answer<T> {
    call(case, |c, a, b, options, x| Ok(bottleneck::primal(c, a, b, options, x)?.solution))
}

pub fn threshold<T: Exact>(case: &Case<T>) -> Answer<T> {
    call(case, |c, a, b, options, x| Ok(bottleneck::threshold(c, a, b, options, x)?.solution))
}

pub fn solve_multi<T: Exact>(case: &Case<T>) -> Answer<T> {
    answer(case.c.len(), |x| {
        bottleneck::solve_multi(&case.c, &case.a.concat(), &case.b, options(case), x)
    })
}

pub fn kits(case: &Case<i64>) -> Answer<i64> {
    let (need, stock) = case.need.as_ref().zip(case.stock.as_ref()).expect("a recipe");
    call(case, |c, a, b, options, x| bottleneck::kits(c, a, need, Some(stock), b, options, x))
}
