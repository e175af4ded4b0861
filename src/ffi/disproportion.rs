//! Did Hare or Droop share the seats in proportion?

use super::apportion_batch::{read_rule, rule_of};
use super::call::{RawOptions, call};
use super::pointers::{In, Out};
use super::results::NO_RESULT;
use super::status::*;
use super::types::*;
use crate::number::Number;
use crate::parts::batch::Rows;
use crate::solvers;

/// Finds an item whose seats are far from its proportion, in an answer of bottleneck_apportion_batch_i64.
///
/// It looks at the items that have a weight, pass the threshold, and are not at their upper bound or a
/// positive lower one. Far is more than one seat under Hare, or two under Droop, from the item's share
/// by weight of the seats that those items have. *index becomes the place in x of the first that is far,
/// or -1, as it always does for a divisor method.
///
/// Arrays:   weight, x and the rule are as in that call. count may be 0.
/// Options:  lower, upper.
/// Statuses: OK; BAD_METHOD, BAD_RULE, BAD_BOUNDS, BAD_WEIGHT. A refusal leaves *index as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_disproportion_i64(
    count: usize,
    n: usize,
    weight: *const i64,
    stride: usize,
    x: *const i64,
    rule: *const bottleneck_rule,
    o: *const bottleneck_options,
    index: *mut i64,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { disproportion([count, n], (weight, stride), x, rule, o, index) }
}

/// As bottleneck_disproportion_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_disproportion_f64(
    count: usize,
    n: usize,
    weight: *const f64,
    stride: usize,
    x: *const i64,
    rule: *const bottleneck_rule,
    o: *const bottleneck_options,
    index: *mut i64,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { disproportion([count, n], (weight, stride), x, rule, o, index) }
}

unsafe fn disproportion<T: Number>(
    [count, n]: [usize; 2],
    (weight, stride): (*const T, usize),
    x: *const i64,
    rule: *const bottleneck_rule,
    o: RawOptions,
    index: *mut i64,
) -> bottleneck_status {
    let weight = In(weight, Rows::<T>::extent(count, n, stride).unwrap_or(usize::MAX));
    // SAFETY: the caller's promise.
    let (lent, read) = unsafe { read_rule(rule, count) };
    let arrays = (weight, In(x, n.saturating_mul(count)), lent, Out(index, 1));
    // SAFETY: the caller's promise.
    unsafe {
        call(n, arrays, o, NO_RESULT, |(weight, x, _, index), options, _| {
            let (weight, rule, mut far) = (Rows::strided(weight, stride), rule_of(read)?, None);
            for (k, x) in x.chunks(n).enumerate() {
                let item = solvers::disproportion_in(weight.row(k, n), x, &rule, &options)?;
                far = far.or(item.map(|i| k * n + i));
            }
            index[0] = c_index(far);
            Ok(BOTTLENECK_OK)
        })
    }
}
