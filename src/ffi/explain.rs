//! Why was a call refused?

use std::ffi::{CStr, c_char};

use super::call::read_options;
use super::cause::Call;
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
/// or -1 if the name stands for the whole argument.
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

unsafe fn explain<T: Number>(
    function: *const c_char,
    status: bottleneck_status,
    [n, m]: [usize; 2],
    [a, b, need]: [*const T; 3],
    o: *const bottleneck_options,
    index: *mut i64,
) -> *const c_char {
    // SAFETY: the caller's promise.
    let options = match unsafe { read_options(o) } {
        Ok(options) => options,
        Err((fault, text)) if fault == status => return text.as_ptr(),
        Err(_) => return bottleneck_status_message(status),
    };
    let arrays = (
        MaybeIn(a, n.saturating_mul(m)),
        MaybeIn(b, m),
        MaybeIn(need, n),
        MaybeIn(options.lower, n),
        MaybeIn(options.upper, n),
    );
    let is_unusable = arrays.any(|region| region.too_large || region.is_unusable);
    if n == 0 || function.is_null() || is_unusable || !index.is_aligned() {
        return bottleneck_status_message(status);
    }
    // SAFETY: the caller's promise, and the checks above. `index` is written after the last read.
    let (function, (a, b, need, lower, upper), mut element) =
        unsafe { (CStr::from_ptr(function), arrays.slices(), index.as_ref().map_or(-1, |&at| at)) };
    let [a, b, need] = [a, b, need].map(Option::unwrap_or_default);
    let [lower, upper] = [lower, upper].map(Option::unwrap_or_default);
    let is_strict = options.flags & BOTTLENECK_STRICT != 0;
    // These have the causes of the function that they extend.
    let function: &[u8] = match function.to_bytes() {
        b"apportion_batch" => b"apportion",
        b"plan_target" => b"min_budget",
        name => name,
    };
    let call = Call { function, n, a, b, need, lower, upper, is_strict };
    let text = guarded(|_| call.cause(status, &mut element)).flatten();
    if !index.is_null() {
        // SAFETY: it is non-null and aligned.
        unsafe { index.write(element) };
    }
    text.map_or(bottleneck_status_message(status), CStr::as_ptr)
}
