//! From a call's raw arguments to slices and options, and from its outcome to a status.

use std::ffi::CStr;
use std::ops::ControlFlow;
use std::{ptr, slice};

use super::guard::guarded;
use super::pointers::{MaybeIn, MaybeOut, Pointers, Region};
use super::status::*;
use super::types::*;
use crate::data::{Error, Options};
use crate::host::float_state::HostFloatState;
use crate::host::memory::collected;

/// A `size` beyond this is an uninitialised struct, whose tail must not be read.
const MAX_STRUCT_SIZE: usize = 1 << 16;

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

pub type RawOptions = *const bottleneck_options;
pub type Outcome = Result<bottleneck_status, Error>;

/// Checks the pointers of a call on `n` items, and runs `solver` on them behind the guard. It
/// gives the results, or the refusal goes in the first of them.
///
/// # Safety
///
/// Each pointer, those in the options too, is null, misaligned or valid for its length.
#[inline(always)]
pub unsafe fn call<'a, L: Pointers + 'a, R: Refusal + 'a>(
    n: usize,
    arrays: L,
    o: *const bottleneck_options,
    results: MaybeOut<R>,
    solver: impl FnOnce(L::Slices<'a>, Options, Results<R>) -> Outcome,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    unsafe { call_with_lengths([n, n], arrays, o, results, solver) }
}

/// As `call`, where the bounds have `m` elements and the start has `n`.
///
/// # Safety
///
/// As for `call`.
#[inline(always)]
pub unsafe fn call_with_lengths<'a, L: Pointers + 'a, R: Refusal + 'a>(
    [m, n]: [usize; 2],
    arrays: L,
    o: *const bottleneck_options,
    results: MaybeOut<R>,
    solver: impl FnOnce(L::Slices<'a>, Options, Results<R>) -> Outcome,
) -> bottleneck_status {
    // SAFETY: the caller's promise.
    let read = unsafe { read_options(o) };
    let raw = read.as_ref().unwrap_or(&DEFAULT_OPTIONS);
    let bounds = (MaybeIn(o.cast::<u8>(), raw.size), MaybeIn(raw.lower, m), MaybeIn(raw.upper, m));
    let (start, pointers) = (MaybeIn(raw.start, n), (arrays, results));
    let is_start = |region: Region| region.first == start.0.addr() && region.bytes / 8 == n;
    let overlaps_start = |region| !is_start(region) && start.any(|start| start.overlaps(region));

    let is_empty = m == 0 || n == 0 || results.1 == 0;
    let fault = if is_empty || (pointers, start, bounds.2).any(|region| region.too_large) {
        Some(BOTTLENECK_BAD_SIZE)
    } else if pointers.any(|region| region.is_unusable)
        || pointers.overlaps_itself()
        || (!o.is_null()
            && ((bounds, start).any(|region| region.is_unusable)
                || bounds.overlaps(pointers)
                || arrays.any(overlaps_start)
                || start.overlaps(results)))
    {
        Some(BOTTLENECK_BAD_POINTER)
    } else {
        read.as_ref().err().map(|&(status, _)| status)
    };
    let (status, index) = match fault {
        Some(status) => (status, None),
        // SAFETY: no region is unusable or overlaps, but for a start that is x.
        None => match guarded(|host| unsafe {
            with_options(raw, [m, n], arrays.overlaps(start), host, |options| {
                solver(arrays.slices(), options, Results(results.slices()))
            })
        }) {
            Some(Ok(status)) => return status,
            Some(Err(error)) => (of_error(error), error.index()),
            None => (BOTTLENECK_INTERNAL, None),
        },
    };
    let has_room = |region: Region| region.bytes > 0 && !region.is_unusable;
    if results.any(has_room) && !results.overlaps((arrays, bounds, start)) {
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
/// Each pointer in `raw` is null, or aligned and valid for its counts: `m` for a bound and `n` for the
/// start. `work` does not write them, but for those of a start that `is_shared`.
#[inline(always)]
unsafe fn with_options(
    raw: &bottleneck_options,
    [m, n]: [usize; 2],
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
        unsafe { (MaybeIn(raw.lower, m), MaybeIn(raw.upper, m), MaybeIn(raw.start, n)).slices() };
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
    // SAFETY: the caller's promise, and the checks above.
    let known = match unsafe { read_growing(options) } {
        Ok(known) => known,
        Err(Unreadable::Size) => return refused(
            c"the size in the options must be that of their struct: see BOTTLENECK_OPTIONS_INIT",
        ),
        Err(Unreadable::Tail) => {
            return refused(
                c"the options set a field that this version of the library does not have",
            );
        }
    };
    if known.flags & !(BOTTLENECK_SPEND_LEFTOVER | BOTTLENECK_STRICT | BOTTLENECK_MINIMISE) != 0 {
        refused(c"a flag in the options is unknown")
    } else if known.threads < -1 {
        refused(c"threads must be -1 or more")
    } else {
        Ok(known)
    }
}

pub enum Unreadable {
    Size,
    /// A field that this version does not have is set.
    Tail,
}

/// Reads a struct that starts with its size, and that later versions may extend.
///
/// # Safety
///
/// `first` is non-null, aligned, and valid for that size.
#[inline(always)]
pub unsafe fn read_growing<S: Copy>(first: *const S) -> Result<S, Unreadable> {
    // SAFETY: every version of the struct starts with its size.
    let size = unsafe { first.cast::<usize>().read() };
    if !(size_of::<S>()..=MAX_STRUCT_SIZE).contains(&size) {
        return Err(Unreadable::Size);
    }
    // SAFETY: the struct has `size` bytes, which cover today's fields.
    let (known, tail) = unsafe {
        (first.read(), slice::from_raw_parts(first.add(1).cast::<u8>(), size - size_of::<S>()))
    };
    if tail.iter().all(|&byte| byte == 0) { Ok(known) } else { Err(Unreadable::Tail) }
}
