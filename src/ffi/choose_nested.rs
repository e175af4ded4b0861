//! How are processors shared among nested components?

use std::ffi::{CStr, c_char};
use std::ptr;

use super::call::{RawOptions, call};
use super::choose::tables;
use super::pointers::{In, MaybeIn, MaybeOut, Out, Pointers};
use super::status::*;
use super::types::*;
use crate::host::memory::collected;
use crate::number::Number;
use crate::solvers;

/// Picks one choice from each component's table, so that a coupled model takes the least time on at
/// most b processors.
///
/// The tables are those of bottleneck_choose_i64: a value is a time, and a price is a whole number of
/// processors. `layout` says how the components run, as in "((ice | land) + atmosphere) | ocean":
///     a | b    side by side: the largest of their times, on the sum of their processors
///     a + b    one after another: the sum of their times, on the largest of their processors
///
/// Brackets may be 64 deep, and one group cannot have both operators. Every item stands in the layout
/// once, as names[i], or as its number from 0 if names is NULL. White space around a name is ignored.
///
/// x[i] is the place of item i's choice, and offset[i] is its first processor, both from 0. `objective`
/// is the least time, `spent` the fewest processors that reach it, `next_budget` the fewest that are
/// faster, or 0, and `index` is -1. With N choices in all, the time taken is O(N log N + N n).
///
/// Arrays:   first has n + 1 elements, value and price have first[n], and x has n. names and offset are
///           NULL or have n. The layout and each name end with a zero byte.
/// Options:  BOTTLENECK_MINIMISE, which changes nothing.
/// Statuses: OK; INFEASIBLE if nothing fits b; BAD_TABLE; BAD_VALUE and (for a price) BAD_A, whose index
///           counts through all the choices; BAD_LAYOUT; OVERFLOW; OUT_OF_MEMORY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_choose_nested_i64(
    n: usize,
    first: *const i64,
    value: *const i64,
    price: *const i64,
    b: i64,
    layout: *const c_char,
    names: *const *const c_char,
    o: *const bottleneck_options,
    x: *mut i64,
    offset: *mut i64,
    r: *mut bottleneck_result<i64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { choose_nested(n, (first, value, price), b, (layout, names), o, [x, offset], r) }
}

/// As bottleneck_choose_nested_i64, for doubles. Times are added from the left, and rounded each time.
/// A price must be whole and at most 2^53, and b is rounded down to such a number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_choose_nested_f64(
    n: usize,
    first: *const i64,
    value: *const f64,
    price: *const f64,
    b: f64,
    layout: *const c_char,
    names: *const *const c_char,
    o: *const bottleneck_options,
    x: *mut i64,
    offset: *mut i64,
    r: *mut bottleneck_result<f64>,
) -> bottleneck_status {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { choose_nested(n, (first, value, price), b, (layout, names), o, [x, offset], r) }
}

unsafe fn choose_nested<T: Number>(
    n: usize,
    (first, value, price): (*const i64, *const T, *const T),
    b: T,
    (layout, names): (*const c_char, *const *const c_char),
    o: RawOptions,
    [x, offset]: [*mut i64; 2],
    r: *mut bottleneck_result<T>,
) -> bottleneck_status {
    let (names, x, offset, r) = (MaybeIn(names, n), Out(x, n), MaybeOut(offset, n), MaybeOut(r, 1));
    // SAFETY: the caller's promise. `call` checks each region, and no name is unsound if it goes on.
    unsafe {
        let texts = (text(layout), names, unsound_name(names, (x, offset, r)));
        let arrays = (tables(first, value, price, x), texts, x, offset);
        call(n, arrays, o, r, |(tables, (_, names, _), x, offset), options, mut results| {
            let bytes = |&text: &*const c_char| CStr::from_ptr(text).to_bytes();
            let names = names.map(|names| collected(names.iter().map(bytes))).transpose()?;
            let (layout, names) = (bytes(&layout), names.as_deref());
            let best = solvers::choose_nested_flat(tables, b, layout, names, options, x, offset)?;
            Ok(results.set(0, best))
        })
    }
}

/// The bytes of a string with its final zero. They are unusable if it is null.
///
/// # Safety
///
/// `first` is null or a string.
unsafe fn text(first: *const c_char) -> In<c_char> {
    // SAFETY: the caller's promise.
    let len = if first.is_null() { 0 } else { unsafe { CStr::from_ptr(first) }.count_bytes() };
    In(first, len + 1)
}

/// The first name that is null or overlaps the `outputs`, for `call` to refuse. Else no bytes.
///
/// # Safety
///
/// `names` is null, misaligned or valid for its length, and each name is null or a string.
unsafe fn unsound_name(names: MaybeIn<*const c_char>, outputs: impl Pointers) -> In<c_char> {
    let is_readable = !names.any(|region| region.too_large || region.is_unusable);
    // SAFETY: the caller's promise, and the check above.
    let names = is_readable.then(|| unsafe { names.slices() }).flatten().unwrap_or_default();
    // SAFETY: the caller's promise.
    let mut texts = names.iter().map(|&name| unsafe { text(name) });
    texts.find(|name| name.0.is_null() || name.overlaps(outputs)).unwrap_or(In(ptr::null(), 0))
}
