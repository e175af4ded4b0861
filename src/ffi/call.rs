//! From a call's raw arguments to slices, and from its outcome to a status and a result.

use std::ops::ControlFlow;
use std::{ptr, slice};

use super::guard::guarded;
use super::host::float_state::HostFloatState;
use super::status::*;
use super::types::*;
use crate::buffer::collected;
use crate::{Error, Number, Options};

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

/// An entry point's pointers. Those that it does not have are `None` or null.
pub(super) struct Call<T> {
    n: usize,
    m: usize,
    c: *const T,
    a: *const T,
    b: Option<*const T>,
    need: Option<*const i64>,
    stock: *const i64,
    options: *const bottleneck_options,
    x: *mut i64,
    /// `x` is a point to check, and is never written.
    x_is_input: bool,
    role: *mut i8,
    results: *mut bottleneck_result<T>,
}

/// The same arguments, checked. Those that an entry point does not have are empty or `None`.
pub(super) struct Arguments<'a, T> {
    pub c: &'a [T],
    pub a: &'a [T],
    pub b: &'a [T],
    pub need: &'a [i64],
    pub stock: Option<&'a [i64]>,
    pub options: Options<'a>,
    pub x: &'a mut [i64],
    pub point: &'a [i64],
    pub role: Option<&'a mut [RoleCode]>,
    pub results: Results<'a, T>,
}

pub(super) struct Results<'a, T>(Option<&'a mut [bottleneck_result<T>]>);

impl<T> Results<'_, T> {
    #[inline(always)]
    pub fn set(&mut self, budget: usize, result: bottleneck_result<T>) {
        if let Some(results) = &mut self.0 {
            results[budget] = result;
        }
    }
}

impl<T: Number> Call<T> {
    /// The arguments that every solver has.
    #[inline(always)]
    pub fn new(
        n: usize,
        c: *const T,
        a: *const T,
        options: *const bottleneck_options,
        x: *mut i64,
        results: *mut bottleneck_result<T>,
    ) -> Self {
        Self {
            n,
            m: 1,
            c,
            a,
            b: None,
            need: None,
            stock: ptr::null(),
            options,
            x,
            x_is_input: false,
            role: ptr::null_mut(),
            results,
        }
    }

    #[inline(always)]
    pub fn with_budgets(self, m: usize, b: *const T) -> Self {
        Self { m, b: Some(b), ..self }
    }

    #[inline(always)]
    pub fn with_recipe(self, need: *const i64, stock: *const i64) -> Self {
        Self { need: Some(need), stock, ..self }
    }

    #[inline(always)]
    pub fn checking(self, role: *mut i8) -> Self {
        Self { x_is_input: true, role, ..self }
    }

    /// Checks the arguments and runs `solver` on them, behind the guard.
    ///
    /// # Safety
    ///
    /// Each pointer, those in the options too, is null, misaligned or valid for its length.
    #[inline(always)]
    pub unsafe fn run(
        self,
        solver: impl FnOnce(Arguments<T>) -> Result<bottleneck_status, Error>,
    ) -> bottleneck_status {
        // SAFETY: the caller's promise.
        let (options, mut fault) = match unsafe { read_options(self.options) } {
            Ok(options) => (options, None),
            Err(status) => (DEFAULT_OPTIONS, Some(status)),
        };
        let (pointer_fault, results_usable) = self.inspect(&options);
        fault = pointer_fault.or(fault);

        let (status, index) = match fault {
            Some(status) => (status, None),
            // SAFETY: `inspect` found no fault.
            None => match guarded(|host| unsafe { self.lend(&options, host, solver) }) {
                Some(Ok(status)) => return status,
                Some(Err(error)) => (of_error(error), error.index()),
                None => (BOTTLENECK_INTERNAL, None),
            },
        };
        if results_usable {
            let refusal = bottleneck_result { index: c_index(index), ..Default::default() };
            // SAFETY: it is non-null, aligned, has room for one result, and overlaps nothing.
            unsafe { self.results.write(refusal) };
        }
        status
    }

    /// What is wrong with the sizes or pointers, and whether a refusal may go in `results`.
    #[inline(always)]
    fn inspect(&self, options: &bottleneck_options) -> (Option<bottleneck_status>, bool) {
        let most = isize::MAX as usize;
        let sizes_fit = self
            .n
            .checked_mul(self.m)
            .is_some_and(|prices| (1..=most / size_of::<T>()).contains(&prices))
            && self.m <= most / size_of::<bottleneck_result<T>>();
        let (n, m) = if sizes_fit { (self.n, self.m) } else { (self.n.min(1), self.m.min(1)) };

        let x = Region::of(self.x, n);
        let (role, results) = (Region::of(self.role, n), Region::of(self.results, m));
        let start = Region::of(options.start, n);
        let inputs = [
            Region::of(self.c, n),
            Region::of(self.a, n * m),
            Region::of(self.b.unwrap_or_default(), m),
            Region::of(self.need.unwrap_or_default(), n),
            Region::of(self.stock, n),
            Region::of(self.options.cast::<u8>(), options.size),
            Region::of(options.lower, n),
            Region::of(options.upper, n),
        ];
        let meets_input = |output: Region| inputs.iter().any(|input| input.overlaps(output));

        let results_clash =
            meets_input(results) || [x, role, start].iter().any(|other| other.overlaps(results));
        let role_clashes = meets_input(role) || x.overlaps(role) || start.overlaps(role);
        let x_clashes =
            !self.x_is_input && (meets_input(x) || (x.overlaps(start) && start.first != x.first));
        let missing = self.c.is_null()
            || self.a.is_null()
            || self.x.is_null()
            || self.b.is_some_and(<*const T>::is_null)
            || self.need.is_some_and(<*const i64>::is_null);
        let misaligned =
            inputs.iter().chain([&x, &start, &results]).any(|region| region.misaligned);

        let fault = if !sizes_fit {
            Some(BOTTLENECK_BAD_SIZE)
        } else if missing || misaligned || results_clash || role_clashes || x_clashes {
            Some(BOTTLENECK_BAD_POINTER)
        } else {
            None
        };
        (fault, results.bytes > 0 && !results.misaligned && !results_clash)
    }

    /// # Safety
    ///
    /// As for `run`, and `inspect` found no fault.
    #[inline(always)]
    unsafe fn lend(
        &self,
        raw: &bottleneck_options,
        host: &HostFloatState,
        solver: impl FnOnce(Arguments<T>) -> Result<bottleneck_status, Error>,
    ) -> Result<bottleneck_status, Error> {
        let (n, m) = (self.n, self.m);
        let mut on_step = raw.on_step.map(|callback| {
            move |step, x: &[i64]| {
                // SAFETY: the caller's own function, with the arguments that the header promises.
                match host.lend_back(|| unsafe { callback(raw.user, step, x.len(), x.as_ptr()) }) {
                    0 => ControlFlow::Continue(()),
                    _ => ControlFlow::Break(()),
                }
            }
        });

        // SAFETY: each pointer is null, or aligned and valid for this length. No output overlaps
        // another argument, but for a start that is x, which is copied before x is borrowed.
        unsafe {
            let copy_of_start;
            let mut start = input(raw.start, n);
            if let Some(shared) = start.filter(|_| ptr::eq(raw.start, self.x)) {
                copy_of_start = collected(shared.iter().copied())?;
                start = Some(&copy_of_start);
            }
            let mut options = Options {
                lower: input(raw.lower, n),
                upper: input(raw.upper, n),
                start,
                max_steps: Some(raw.max_steps).filter(|&steps| steps > 0),
                ..Options::new()
            }
            .spend_leftover(raw.flags & BOTTLENECK_SPEND_LEFTOVER != 0)
            .strict(raw.flags & BOTTLENECK_STRICT != 0)
            .threads(raw.threads.try_into().unwrap_or(usize::MAX));
            if let Some(on_step) = &mut on_step {
                options = options.on_step(on_step);
            }
            let (x, point): (&mut [i64], &[i64]) = if self.x_is_input {
                (&mut [], slice::from_raw_parts(self.x, n))
            } else {
                (slice::from_raw_parts_mut(self.x, n), &[])
            };
            solver(Arguments {
                c: slice::from_raw_parts(self.c, n),
                a: slice::from_raw_parts(self.a, n * m),
                b: self.b.map_or(&[], |b| slice::from_raw_parts(b, m)),
                need: self.need.map_or(&[], |need| slice::from_raw_parts(need, n)),
                stock: input(self.stock, n),
                options,
                x,
                point,
                role: output(self.role.cast(), n),
                results: Results(output(self.results, m)),
            })
        }
    }
}

/// # Safety
///
/// Each pointer is null, misaligned or valid for `n` elements.
pub(super) unsafe fn widen(n: usize, from: *const f32, to: *mut f64) -> bottleneck_status {
    if n > isize::MAX as usize / size_of::<f64>() {
        return BOTTLENECK_BAD_SIZE;
    }
    let (read, written) = (Region::of(from, n), Region::of(to, n));
    if n == 0 {
        BOTTLENECK_OK
    } else if [read, written].iter().any(|at| at.bytes == 0 || at.misaligned)
        || read.overlaps(written)
    {
        BOTTLENECK_BAD_POINTER
    } else {
        // SAFETY: both are non-null, aligned, valid and apart.
        let (from, to) =
            unsafe { (slice::from_raw_parts(from, n), slice::from_raw_parts_mut(to, n)) };
        guarded(|_| crate::widen(from, to)).map_or(BOTTLENECK_INTERNAL, |_| BOTTLENECK_OK)
    }
}

/// # Safety
///
/// `options` is null, misaligned, or valid for the `size` that it starts with.
#[inline(always)]
unsafe fn read_options(
    options: *const bottleneck_options,
) -> Result<bottleneck_options, bottleneck_status> {
    if options.is_null() {
        return Ok(DEFAULT_OPTIONS);
    }
    if !options.is_aligned() {
        return Err(BOTTLENECK_BAD_POINTER);
    }
    // SAFETY: every version of the struct starts with its size.
    let size = unsafe { options.cast::<usize>().read() };
    if !(DEFAULT_OPTIONS.size..=MAX_OPTIONS_SIZE).contains(&size) {
        return Err(BOTTLENECK_BAD_OPTIONS);
    }
    // SAFETY: the struct has `size` bytes, which cover today's fields.
    let (known, tail) = unsafe {
        let tail = slice::from_raw_parts(options.add(1).cast::<u8>(), size - DEFAULT_OPTIONS.size);
        (options.read(), tail)
    };
    let understood = known.flags & !(BOTTLENECK_SPEND_LEFTOVER | BOTTLENECK_STRICT) == 0
        && known.threads >= -1
        && tail.iter().all(|&byte| byte == 0);
    if understood { Ok(known) } else { Err(BOTTLENECK_BAD_OPTIONS) }
}

/// # Safety
///
/// `first` is null, or fit for [`slice::from_raw_parts`].
#[inline(always)]
unsafe fn input<'a, E>(first: *const E, len: usize) -> Option<&'a [E]> {
    // SAFETY: the caller's promise.
    (!first.is_null()).then(|| unsafe { slice::from_raw_parts(first, len) })
}

/// # Safety
///
/// `first` is null, or fit for [`slice::from_raw_parts_mut`].
#[inline(always)]
unsafe fn output<'a, E>(first: *mut E, len: usize) -> Option<&'a mut [E]> {
    // SAFETY: the caller's promise.
    (!first.is_null()).then(|| unsafe { slice::from_raw_parts_mut(first, len) })
}

/// An argument's bytes. A null pointer has none.
#[derive(Clone, Copy)]
struct Region {
    first: usize,
    bytes: usize,
    misaligned: bool,
}

impl Region {
    #[inline(always)]
    fn of<E>(first: *const E, len: usize) -> Self {
        Self {
            first: first.addr(),
            bytes: if first.is_null() { 0 } else { len * size_of::<E>() },
            misaligned: !first.is_aligned(),
        }
    }

    #[inline(always)]
    fn overlaps(self, other: Self) -> bool {
        let starts_within =
            |inner: Self, outer: Self| inner.first.wrapping_sub(outer.first) < outer.bytes;
        self.bytes > 0
            && other.bytes > 0
            && (starts_within(self, other) || starts_within(other, self))
    }
}
