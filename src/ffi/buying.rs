//! What does a budget buy, and what does a target cost?

use super::adapt::*;
use super::loan::{In, MaybeIn, MaybeOut, Out};
use super::status::*;
use super::types::*;
use crate::solvers;

/// Maximises the least c[i] * x[i] with the sum of a[i] * x[i] at most b.
///
/// Writes the optimal x that is least in every component, so also the cheapest. It takes O(n) time,
/// and at most 128 passes over the items before it spends any leftover.
///
/// Arrays:   c, a and x have n elements. A price of 0 is a free item.
/// Options:  lower, upper, BOTTLENECK_SPEND_LEFTOVER.
/// Statuses: OK; INFEASIBLE if the lower bounds cost more than b; BAD_BOUNDS, OVERFLOW;
///           OUT_OF_MEMORY only when it spends the leftover.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::solve) }
}

/// As bottleneck_solve_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::solve) }
}

/// Finds the least x whose objective reaches `target`. r->spent is the budget that it needs.
///
/// Arrays:   c, a and x have n elements. A price of 0 is a free item.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if upper[index] rules the target out; BAD_BOUNDS, OVERFLOW.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_min_budget_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    target: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), target, o, r, solvers::min_budget) }
}

/// As bottleneck_min_budget_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_min_budget_f64(
    n: usize,
    c: *const f64,
    a: *const f64,
    target: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), target, o, r, solvers::min_budget) }
}

/// As bottleneck_solve_i64, within m budgets at once, such as CPUs, GPUs and money.
///
/// r[k] speaks of budget k, which binds when r[k].next_budget > b[k]. A refusal is in r[0].
///
/// Arrays:   c and x have n elements, and b has m. r is NULL or has m. a has m rows of n:
///           a[k * n + i] is item i's price in budget k, and BAD_A's index counts the same way.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if the lower bounds break a budget; BAD_BOUNDS, OVERFLOW;
///           OUT_OF_MEMORY only with more than 16 budgets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_multi_i64(
    n: usize,
    m: usize,
    c: *const i64,
    a: *const i64,
    b: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { solve_multi(n, (In(c, n), In(a, n.saturating_mul(m)), In(b, m), Out(x, n)), o, r) }
}

/// As bottleneck_solve_multi_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_multi_f64(
    n: usize,
    m: usize,
    c: *const f64,
    a: *const f64,
    b: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { solve_multi(n, (In(c, n), In(a, n.saturating_mul(m)), In(b, m), Out(x, n)), o, r) }
}

/// Maximises the whole kits that the stock and the budget b allow.
///
/// Item i comes in packs of c[i] at the price a[i], a kit takes need[i] of it (0 for none), and
/// stock[i] is on hand. Writes the least packs x that make the most kits. The objective is the least
/// (stock[i] + c[i] * x[i]) / need[i], rounded down.
///
/// Arrays:   c, a, need and x have n elements. stock is NULL or has n. A price of 0 is a free item.
/// Options:  lower, upper.
/// Statuses: OK; INFEASIBLE if the lower bounds cost more than b; BAD_NEED, BAD_STOCK, BAD_BOUNDS;
///           OVERFLOW, as when a kit needs nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_kits_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    need: *const i64,
    stock: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { kits(n, (In(c, n), In(a, n), In(need, n), MaybeIn(stock, n), Out(x, n)), b, o, r) }
}

/// As bottleneck_solve_multi_i64, with stock on hand, kits, and the leftover spent.
///
/// Without need, an item's value is stock[i] + c[i] * x[i], or 0 if that is negative. With it, the
/// value is the whole kits that the item serves: a kit takes need[i] (0 for none), and a negative
/// stock is a debt to pay first. With doubles, a demand fits a supply as a cost fits a budget, kits
/// end at 10^14, and an infinite b[k] counts as the largest double. A unit of leftover must fit every
/// budget and have a price in a finite one; ties go by the first row's prices.
///
/// Arrays:   as for bottleneck_solve_multi_i64. need and stock are each NULL or have n elements.
/// Options:  lower, upper, BOTTLENECK_SPEND_LEFTOVER.
/// Statuses: OK; INFEASIBLE if the lower bounds break a budget; BAD_NEED, BAD_STOCK, BAD_BOUNDS,
///           OVERFLOW; OUT_OF_MEMORY only with more than 16 budgets or the leftover.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_plan_i64(
    n: usize,
    m: usize,
    c: *const i64,
    a: *const i64,
    b: *const i64,
    need: *const i64,
    stock: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        plan(
            n,
            (
                In(c, n),
                In(a, n.saturating_mul(m)),
                In(b, m),
                MaybeIn(need, n),
                MaybeIn(stock, n),
                Out(x, n),
            ),
            o,
            r,
        )
    }
}

/// As bottleneck_plan_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_plan_f64(
    n: usize,
    m: usize,
    c: *const f64,
    a: *const f64,
    b: *const f64,
    need: *const f64,
    stock: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        plan(
            n,
            (
                In(c, n),
                In(a, n.saturating_mul(m)),
                In(b, m),
                MaybeIn(need, n),
                MaybeIn(stock, n),
                Out(x, n),
            ),
            o,
            r,
        )
    }
}

/// Picks one choice from each item's table, so that the least value is greatest within b.
///
/// Item i has the choices first[i] to first[i + 1] - 1, in any order. x[i] is the place among those,
/// from 0, of the cheapest that reaches the best level; ties go to the better value, then the first.
/// The time taken is linear in the number of choices.
///
/// Arrays:   first has n + 1 elements, value and price have first[n], and x has n.
/// Options:  BOTTLENECK_MINIMISE.
/// Statuses: OK; INFEASIBLE if the cheapest choices cost more than b; BAD_TABLE; BAD_VALUE and (for
///           a price) BAD_A, whose index counts through all the choices; OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_choose_i64(
    n: usize,
    first: *const i64,
    value: *const i64,
    price: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { choose(n, (In(first, n.saturating_add(1)), value, price, Out(x, n)), b, o, r) }
}

/// As bottleneck_choose_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_choose_f64(
    n: usize,
    first: *const i64,
    value: *const f64,
    price: *const f64,
    b: f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { choose(n, (In(first, n.saturating_add(1)), value, price, Out(x, n)), b, o, r) }
}

/// Maximises the least c[i] * x[i] with the sum of a[i] * x[i] exactly b. r->next_budget is 0.
///
/// The problem is NP-hard, so it has a limit: min(a) / gcd(a) may be up to 10^7, and that times the
/// number of distinct prices up to 2 x 10^9. The time grows with that product and not with b, and the
/// memory stays under 200 MB.
///
/// Arrays:   c, a and x have n elements. Prices must be positive.
/// Options:  lower.
/// Statuses: OK; INFEASIBLE if no x spends exactly b; TOO_LARGE, at once, past the limit;
///           BAD_BOUNDS, OVERFLOW, OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_equality_i64(
    n: usize,
    c: *const i64,
    a: *const i64,
    b: i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { answer(n, (In(c, n), In(a, n), Out(x, n)), b, o, r, solvers::equality) }
}

/// Solves count problems, each with the x, result and status that bottleneck_solve_i64 would give.
///
/// Problem k has the rates at c + k * c_stride, the prices at a + k * a_stride and the budget b[k]. A
/// stride of 0 shares one row among all. One that is refused keeps its row of x, and does not stop the
/// others. A fault in the pointers, sizes, options or bounds is returned at once, with nothing written.
///
/// Arrays:   b has count elements, and x has count rows of n. r and status are each NULL or have
///           count. count may be 0, and any pointer may then be NULL.
/// Options:  lower and upper, which all the problems share; BOTTLENECK_SPEND_LEFTOVER.
/// Statuses: the first of the problems' that is not OK, if any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_batch_i64(
    count: usize,
    n: usize,
    c: *const i64,
    c_stride: usize,
    a: *const i64,
    a_stride: usize,
    b: *const i64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<i64>,
    status: *mut bottleneck_status,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        solve_batch(
            n,
            [(c, c_stride), (a, a_stride)],
            (In(b, count), x),
            o,
            (MaybeOut(r, count), MaybeOut(status, count)),
        )
    }
}

/// As bottleneck_solve_batch_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_solve_batch_f64(
    count: usize,
    n: usize,
    c: *const f64,
    c_stride: usize,
    a: *const f64,
    a_stride: usize,
    b: *const f64,
    o: *const bottleneck_options,
    x: *mut i64,
    r: *mut bottleneck_result<f64>,
    status: *mut bottleneck_status,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        solve_batch(
            n,
            [(c, c_stride), (a, a_stride)],
            (In(b, count), x),
            o,
            (MaybeOut(r, count), MaybeOut(status, count)),
        )
    }
}
