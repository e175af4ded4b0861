//! Why was a call refused?

use std::ffi::{CStr, c_char};

use super::call::{RawOptions, read_options};
use super::cause::{Bounds, Call};
use super::cause_machines::MachineCall;
use super::guard::guarded;
use super::pointers::{MaybeIn, Pointers};
use super::status::*;
use super::types::*;
use crate::number::Number;

/// As bottleneck_status_message, but it names the one cause that holds for a call that has returned.
///
/// `function` is the solver's name without prefix or suffix, such as "plan". The arguments after
/// `status` are those of that call, and n is the length of its x, or of one row of x. The text is
/// static. On entry *index is the result's; on return it is the element that the text calls "[index]",
/// or -1 if the name stands for the whole argument. For partition and assign, see
/// bottleneck_explain_machines_i64.
///
/// Arrays:   a has m rows of n: the prices, split's work, or the weights. b has m elements: the
///           budgets, the work, the seats, or partition's number of items. need has n. For a batch,
///           give one problem's rows. Any pointer may be NULL, and the text is then more general.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_explain_i64(
    function: *const c_char,
    status: bottleneck_status,
    n: usize,
    m: usize,
    a: *const i64,
    b: *const i64,
    need: *const i64,
    o: *const bottleneck_options,
    index: *mut i64,
) -> *const c_char {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { explain(function, status, [n, m], [a, b, need], o, index) }
}

/// As bottleneck_explain_i64, for a call in doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_explain_f64(
    function: *const c_char,
    status: bottleneck_status,
    n: usize,
    m: usize,
    a: *const f64,
    b: *const f64,
    need: *const f64,
    o: *const bottleneck_options,
    index: *mut i64,
) -> *const c_char {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { explain(function, status, [n, m], [a, b, need], o, index) }
}

/// As bottleneck_explain_i64, for partition, assign and their forms by speed.
///
/// Arrays:   size has n elements, one for each item. c (the times or the speeds) and room have m. Any
///           pointer may be NULL, and the text is then more general.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_explain_machines_i64(
    function: *const c_char,
    status: bottleneck_status,
    n: usize,
    size: *const i64,
    m: usize,
    c: *const i64,
    room: *const i64,
    o: *const bottleneck_options,
    index: *mut i64,
) -> *const c_char {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { explain_machines(function, status, [n, m], [size, c, room], o, index) }
}

/// As bottleneck_explain_machines_i64, for a call in doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bottleneck_explain_machines_f64(
    function: *const c_char,
    status: bottleneck_status,
    n: usize,
    size: *const f64,
    m: usize,
    c: *const f64,
    room: *const f64,
    o: *const bottleneck_options,
    index: *mut i64,
) -> *const c_char {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { explain_machines(function, status, [n, m], [size, c, room], o, index) }
}

unsafe fn explain<T: Number>(
    function: *const c_char,
    status: bottleneck_status,
    [n, m]: [usize; 2],
    [a, b, need]: [*const T; 3],
    o: RawOptions,
    index: *mut i64,
) -> *const c_char {
    let arrays = [MaybeIn(a, n.saturating_mul(m)), MaybeIn(b, m), MaybeIn(need, n)];
    // SAFETY: the caller's promise.
    unsafe {
        tell(function, status, arrays, (o, n), index, |known, index| {
            let Known { function, arrays: [a, b, need], bounds, is_strict } = known;
            let function: &[u8] = match function {
                // These have the causes of the function that they extend.
                b"apportion_batch" => b"apportion",
                b"plan_target" => b"min_budget",
                b"partition" => {
                    let items = b.first().map(|items| items.approximate() as usize);
                    let (size, c, room) = Default::default();
                    let call =
                        MachineCall::<T> { function, items, size, c, room, bounds, is_strict };
                    return call.cause(status, index);
                }
                name => name,
            };
            Call { function, n, a, b, need, bounds, is_strict }.cause(status, index)
        })
    }
}

unsafe fn explain_machines<T: Number>(
    function: *const c_char,
    status: bottleneck_status,
    [n, m]: [usize; 2],
    [size, c, room]: [*const T; 3],
    o: RawOptions,
    index: *mut i64,
) -> *const c_char {
    let arrays = [MaybeIn(size, n), MaybeIn(c, m), MaybeIn(room, m)];
    // SAFETY: the caller's promise.
    unsafe {
        tell(function, status, arrays, (o, m), index, |known, index| {
            let Known { function, arrays: [size, c, room], bounds, is_strict } = known;
            let items = Some(n);
            MachineCall { function, items, size, c, room, bounds, is_strict }.cause(status, index)
        })
    }
}

/// A call's arguments as slices, of which those that were not given are empty.
struct Known<'a, T> {
    function: &'a [u8],
    arrays: [&'a [T]; 3],
    bounds: Bounds<'a>,
    is_strict: bool,
}

/// The text that `cause` finds, or else the status's own. The bounds in `o` have `bounded` elements.
unsafe fn tell<T: Number>(
    function: *const c_char,
    status: bottleneck_status,
    [first, second, third]: [MaybeIn<T>; 3],
    (o, bounded): (RawOptions, usize),
    index: *mut i64,
    cause: impl FnOnce(Known<T>, &mut i64) -> Option<&'static CStr>,
) -> *const c_char {
    // SAFETY: the caller's promise.
    let options = match unsafe { read_options(o) } {
        Ok(options) => options,
        Err((fault, text)) if fault == status => return text.as_ptr(),
        Err(_) => return bottleneck_status_message(status),
    };
    let arrays =
        (first, second, third, MaybeIn(options.lower, bounded), MaybeIn(options.upper, bounded));
    let is_unusable = arrays.any(|region| region.too_large || region.is_unusable);
    if bounded == 0 || function.is_null() || is_unusable || !index.is_aligned() {
        return bottleneck_status_message(status);
    }
    // SAFETY: the caller's promise, and the checks above. `index` is written after the last read.
    let (function, (first, second, third, lower, upper), mut element) =
        unsafe { (CStr::from_ptr(function), arrays.slices(), index.as_ref().map_or(-1, |&at| at)) };
    let known = Known {
        function: function.to_bytes(),
        arrays: [first, second, third].map(Option::unwrap_or_default),
        bounds: Bounds { lower: lower.unwrap_or_default(), upper: upper.unwrap_or_default() },
        is_strict: options.flags & BOTTLENECK_STRICT != 0,
    };
    let text = guarded(|_| cause(known, &mut element)).flatten();
    if !index.is_null() {
        // SAFETY: it is non-null and aligned.
        unsafe { index.write(element) };
    }
    text.map_or(bottleneck_status_message(status), CStr::as_ptr)
}
