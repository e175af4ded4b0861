//! How does a law share out seats, in many districts or polls?

use std::ptr;

use super::call::{RawOptions, Unreadable, call, read_growing};
use super::pointers::{In, MaybeOut, Out};
use super::results::{NO_RESULT, Reports};
use super::status::*;
use super::types::*;
use crate::data::{Error, Rule};
use crate::number::Number;
use crate::parts::batch::Rows;
use crate::solvers;

/// Shares out seats by a rule, in count districts or polls: thresholds, a first divisor, Hare and Droop.
///
/// Problem k has the weights at weight + k * stride, and seats[k] seats. A stride of 0 shares one row
/// among all. With a divisor method alone, each gets what bottleneck_apportion_i64 would give. With
/// BOTTLENECK_HARE or BOTTLENECK_DROOP, an item that holds k seats claims the next with weight - q k,
/// and `least` and `most` are both the quota q. Refusals are as for bottleneck_solve_batch_i64.
///
/// Hare and Droop share out what their quotas leave over evenly, not in proportion. With bounds, or with
/// Droop on small weights such as percentages, that can be many seats: Hare gives (90, 9, 1) the seats
/// (10, 49, 41) of 100 if the first is capped at 10. bottleneck_disproportion_i64 finds such answers.
/// BOTTLENECK_WEBSTER keeps the proportions, and gives (10, 81, 9).
///
/// Arrays:   seats has count elements, and x has count rows of n. tied is NULL or like x. r and status
///           are each NULL or have count. count may be 0, and any pointer may then be NULL.
/// Options:  lower and upper, which all the problems share.
/// Statuses: BAD_METHOD, BAD_RULE or BAD_BOUNDS for the call; else the first of the problems' that is
///           not OK, if any.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_apportion_batch_i64(
    count: usize,
    n: usize,
    weight: *const i64,
    stride: usize,
    seats: *const i64,
    rule: *const bottleneck_rule,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_divisors,
    status: *mut bottleneck_status,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        apportion_batch(
            n,
            (weight, stride),
            In(seats, count),
            rule,
            o,
            (x, tied),
            (MaybeOut(r, count), MaybeOut(status, count)),
        )
    }
}

/// As bottleneck_apportion_batch_i64, with the same arrays, options and statuses, for doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_apportion_batch_f64(
    count: usize,
    n: usize,
    weight: *const f64,
    stride: usize,
    seats: *const i64,
    rule: *const bottleneck_rule,
    o: *const bottleneck_options,
    x: *mut i64,
    tied: *mut i8,
    r: *mut bottleneck_divisors,
    status: *mut bottleneck_status,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe {
        apportion_batch(
            n,
            (weight, stride),
            In(seats, count),
            rule,
            o,
            (x, tied),
            (MaybeOut(r, count), MaybeOut(status, count)),
        )
    }
}

unsafe fn apportion_batch<T: Number>(
    n: usize,
    (weight, stride): (*const T, usize),
    seats: In<i64>,
    rule: *const bottleneck_rule,
    o: RawOptions,
    (x, tied): (*mut i64, *mut i8),
    reports: (MaybeOut<bottleneck_divisors>, MaybeOut<bottleneck_status>),
) -> bottleneck_status {
    let (count, cells) = (seats.1, n.saturating_mul(seats.1));
    let weight = In(weight, Rows::<T>::extent(count, n, stride).unwrap_or(usize::MAX));
    // SAFETY: the caller's promise.
    let (lent, read) = unsafe { read_rule(rule, count) };
    let arrays = ((weight, seats, lent), Out(x, cells), MaybeOut(tied, cells), reports);
    // SAFETY: the caller's promise.
    unsafe {
        call(
            n,
            arrays,
            o,
            NO_RESULT,
            |((weight, seats, _), x, tied, (results, statuses)), options, _| {
                let problems = (n, Rows::strided(weight, stride), seats);
                let refusal = solvers::apportion_batch_into(
                    problems,
                    rule_of(read),
                    options,
                    (x, tied),
                    Reports(results, statuses),
                )?;
                Ok(refusal.map_or(BOTTLENECK_OK, of_error))
            },
        )
    }
}

type ReadRule = Option<Result<bottleneck_rule, Unreadable>>;

/// The rule's memory, which no output may overlap, and a copy of it if there are problems.
///
/// # Safety
///
/// `rule` is null, misaligned, or valid for the `size` that it starts with.
pub(super) unsafe fn read_rule(
    rule: *const bottleneck_rule,
    count: usize,
) -> (In<usize>, ReadRule) {
    if count == 0 {
        return (In(ptr::null(), 0), None);
    }
    // SAFETY: the caller's promise, and the checks here.
    let read = (!rule.is_null() && rule.is_aligned()).then(|| unsafe { read_growing(rule) });
    let words = if let Some(Ok(rule)) = &read { rule.size / size_of::<usize>() } else { 1 };
    (In(rule.cast(), words), read)
}

pub(super) fn rule_of(read: ReadRule) -> Result<Rule, Error> {
    // With no problems, any rule will do.
    let Some(read) = read else { return Ok(Rule::hare()) };
    let rule = read.map_err(|_| Error::BadRule)?;
    let method = match rule.method {
        BOTTLENECK_HARE => Rule::hare(),
        BOTTLENECK_DROOP => Rule::droop(),
        number => method_numbered(number).ok_or(Error::BadMethod)?.into(),
    };
    Ok(method.first_divisor(rule.first_divisor).threshold(rule.threshold))
}
