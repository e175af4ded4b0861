//! From a call's raw arguments to slices and options, and from its outcome to a status.

use std::ffi::CStr;
use std::ops::ControlFlow;
use std::{ptr, slice};

use super::guard::guarded;
use super::loan::{Loan, MaybeIn, MaybeOut, Region};
use super::status::*;
use super::types::*;
use crate::data::{Error, Options};
use crate::host::float_state::HostFloatState;
use crate::host::memory::collected;

/// A `size` beyond this is an uninitialised struct, whose tail must not be read.
const MAX_OPTIONS_SIZE: usize = 1 << 16;

const DEFAULT_OPTIONS: bottleneck_options = bottleneck_options {
    size: size_of::<bottleneck_options>(),
    flags: 0,
    threads: 0,
    lower: ptr::null(),
    upper: ptr::null(),
    start: ptr::null(),
    max_steps: 0,
    on_step: None,
    user: ptr::null_mut(),
};

pub type Outcome = Result<bottleneck_status, Error>;

/// Checks the pointers of a call on `n` items, and runs `solver` on them behind the guard. It
/// gives the results, or the refusal goes in the first of them.
///
/// # Safety
///
/// Each pointer, those in the options too, is null, misaligned or valid for its length.
#[inline(always)]
pub unsafe fn call<'a, L: Loan + 'a, R: Refusal + 'a>(
    n: usize,
    arrays: L,
    o: *const bottleneck_options,
    results: MaybeOut<R>,
    solver: impl FnOnce(L::Lent<'a>, Options, Results<R>) -> Outcome,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    let read = unsafe { read_options(o) };
    let raw = read.as_ref().unwrap_or(&DEFAULT_OPTIONS);
    let bounds = (MaybeIn(o.cast::<u8>(), raw.size), MaybeIn(raw.lower, n), MaybeIn(raw.upper, n));
    let (start, loans) = (MaybeIn(raw.start, n), (arrays, results));
    let is_start = |region: Region| region.first == start.0.addr() && region.bytes / 8 == n;
    let start_clashes = |region| !is_start(region) && start.any(|start| start.clashes(region));

    let fault = if n == 0 || results.1 == 0 || (loans, start).any(|region| region.too_large) {
        Some(BOTTLENECK_BAD_SIZE)
    } else if loans.any(|region| region.is_unusable)
        || loans.is_tangled()
        || (!o.is_null()
            && ((bounds, start).any(|region| region.is_unusable)
                || bounds.clashes(loans)
                || arrays.any(start_clashes)
                || start.clashes(results)))
    {
        Some(BOTTLENECK_BAD_POINTER)
    } else {
        read.as_ref().err().map(|&(status, _)| status)
    };
    let (status, index) = match fault {
        Some(status) => (status, None),
        // SAFETY: no region is unusable or clashes, but for a start that is x.
        None => match guarded(|host| unsafe {
            with_options(raw, n, arrays.clashes(start), host, |options| {
                solver(arrays.lend(), options, Results(results.lend()))
            })
        }) {
            Some(Ok(status)) => return status,
            Some(Err(error)) => (of_error(error), error.index()),
            None => (BOTTLENECK_INTERNAL, None),
        },
    };
    let has_room = |region: Region| region.bytes > 0 && !region.is_unusable;
    if results.any(has_room) && !results.clashes((arrays, bounds, start)) {
        // SAFETY: it is non-null, aligned, has room for one result, and overlaps nothing.
        unsafe { results.0.write(R::refusal(c_index(index))) };
    }
    status
}

pub struct Results<'a, R>(Option<&'a mut [R]>);

impl<R> Results<'_, R> {
    #[inline(always)]
    pub fn set(&mut self, place: usize, result: impl Into<R>) -> bottleneck_status {
        if let Some(results) = &mut self.0 {
            results[place] = result.into();
        }
        BOTTLENECK_OK
    }
}

/// # Safety
///
/// Each pointer in `raw` is null, or aligned and valid for `n` counts that `work` does not write.
/// It may write those of a start that `is_shared`.
#[inline(always)]
unsafe fn with_options(
    raw: &bottleneck_options,
    n: usize,
    is_shared: bool,
    host: &HostFloatState,
    work: impl FnOnce(Options) -> Outcome,
) -> Outcome {
    let mut on_step = raw.on_step.map(|callback| {
        move |step, x: &[i64]| {
            // SAFETY: the caller's own function, with the arguments that the header promises.
            match host.lend_back(|| unsafe { callback(raw.user, step, x.len(), x.as_ptr()) }) {
                0 => ControlFlow::Continue(()),
                _ => ControlFlow::Break(()),
            }
        }
    });
    // SAFETY: the caller's promise. A shared start is copied before `work` borrows x.
    let (lower, upper, mut start) =
        unsafe { (MaybeIn(raw.lower, n), MaybeIn(raw.upper, n), MaybeIn(raw.start, n)).lend() };
    let copy_of_start;
    if let Some(shared) = start.filter(|_| is_shared) {
        copy_of_start = collected(shared.iter().copied())?;
        start = Some(&copy_of_start);
    }
    let max_steps = Some(raw.max_steps).filter(|&steps| steps > 0);
    let options = Options { lower, upper, start, max_steps, ..Options::new() }
        .spend_leftover(raw.flags & BOTTLENECK_SPEND_LEFTOVER != 0)
        .minimise(raw.flags & BOTTLENECK_MINIMISE != 0)
        .strict(raw.flags & BOTTLENECK_STRICT != 0)
        .threads(raw.threads.try_into().unwrap_or(usize::MAX));
    work(match &mut on_step {
        Some(on_step) => options.on_step(on_step),
        None => options,
    })
}

/// The options, or a refusal and its cause.
///
/// # Safety
///
/// `options` is null, misaligned, or valid for the `size` that it starts with.
#[inline(always)]
pub unsafe fn read_options(
    options: *const bottleneck_options,
) -> Result<bottleneck_options, (bottleneck_status, &'static CStr)> {
    let refused = |cause| Err((BOTTLENECK_BAD_OPTIONS, cause));
    if options.is_null() {
        return Ok(DEFAULT_OPTIONS);
    }
    if !options.is_aligned() {
        return Err((BOTTLENECK_BAD_POINTER, c"the options are misaligned"));
    }
    // SAFETY: every version of the struct starts with its size.
    let size = unsafe { options.cast::<usize>().read() };
    if !(DEFAULT_OPTIONS.size..=MAX_OPTIONS_SIZE).contains(&size) {
        return refused(
            c"the size in the options must be that of their struct: see BOTTLENECK_OPTIONS_INIT",
        );
    }
    // SAFETY: the struct has `size` bytes, which cover today's fields.
    let (known, tail) = unsafe {
        let tail = slice::from_raw_parts(options.add(1).cast::<u8>(), size - DEFAULT_OPTIONS.size);
        (options.read(), tail)
    };
    if known.flags & !(BOTTLENECK_SPEND_LEFTOVER | BOTTLENECK_STRICT | BOTTLENECK_MINIMISE) != 0 {
        refused(c"a flag in the options is unknown")
    } else if known.threads < -1 {
        refused(c"threads must be -1 or more")
    } else if tail.iter().any(|&byte| byte != 0) {
        refused(c"the options set a field that this version of the library does not have")
    } else {
        Ok(known)
    }
}
