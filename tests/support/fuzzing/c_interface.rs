//! The C entry points, declared apart from the library as a C program would see them.

#![allow(unsafe_code)]

use std::ffi::c_void;
use std::{ptr, slice};

use super::request::{Function, Fuzzed, Request};

#[repr(C)]
pub struct Options {
    size: usize,
    flags: u32,
    threads: i32,
    lower: *const i64,
    upper: *const i64,
    start: *const i64,
    max_steps: u64,
    on_step: Option<unsafe extern "C" fn(*mut c_void, u64, usize, *const i64) -> i32>,
    user: *mut c_void,
}

#[repr(C)]
#[derive(Clone, Copy, Debug, Default)]
pub struct Report<T> {
    pub objective: T,
    pub spent: T,
    pub next_budget: T,
    pub index: i64,
    pub steps: u64,
}

pub struct Reply<T> {
    pub status: i32,
    pub x: Vec<i64>,
    pub roles: Vec<i8>,
    pub reports: Vec<Report<T>>,
    /// What `on_step` saw.
    pub points: Vec<Vec<i64>>,
}

struct Watcher {
    points: Vec<Vec<i64>>,
    stop_at: u64,
}

unsafe extern "C" fn watch(user: *mut c_void, step: u64, n: usize, x: *const i64) -> i32 {
    // SAFETY: `user` is the call's `Watcher`, and the header promises `n` counts.
    let (watcher, x) = unsafe { (&mut *user.cast::<Watcher>(), slice::from_raw_parts(x, n)) };
    watcher.points.push(x.to_vec());
    (step == watcher.stop_at).into()
}

pub trait Callable: Fuzzed {
    /// # Safety
    ///
    /// The options' pointers are valid, and all arrays have the lengths that the header states.
    unsafe fn enter(request: &Request<Self>, options: &Options, reply: &mut Reply<Self>) -> i32;
}

macro_rules! callable {
    ($T:ty, $check:ident, $multi:ident, $($kits:ident)?, $($function:ident => $symbol:ident),*) => {
        unsafe extern "C" {
            $(fn $symbol(n: usize, c: *const $T, a: *const $T, b: $T, o: &Options, x: *mut i64, r: *mut Report<$T>) -> i32;)*
            $(fn $kits(n: usize, c: *const $T, a: *const $T, need: *const $T, stock: *const $T, b: $T, o: &Options, x: *mut i64, r: *mut Report<$T>) -> i32;)?
            fn $check(n: usize, c: *const $T, a: *const $T, b: $T, o: &Options, x: *const i64, role: *mut i8, r: *mut Report<$T>) -> i32;
            fn $multi(n: usize, m: usize, c: *const $T, a: *const $T, b: *const $T, o: &Options, x: *mut i64, r: *mut Report<$T>) -> i32;
        }

        impl Callable for $T {
            unsafe fn enter(request: &Request<$T>, o: &Options, reply: &mut Reply<$T>) -> i32 {
                let (case, prices) = (&request.case, request.case.a.concat());
                let (n, c, a, b) = (case.c.len(), case.c.as_ptr(), prices.as_ptr(), &case.b);
                let (x, r) = (reply.x.as_mut_ptr(), reply.reports.as_mut_ptr());
                // SAFETY: the caller's promise.
                unsafe {
                    match (request.function, case.need.as_ref().zip(case.stock.as_ref())) {
                        $((Function::$function, _) => $symbol(n, c, a, b[0], o, x, r),)*
                        $((Function::Kits, Some((need, stock))) => $kits(n, c, a, need.as_ptr(), stock.as_ptr(), b[0], o, x, r),)?
                        (Function::Check, _) => $check(n, c, a, b[0], o, x, reply.roles.as_mut_ptr(), r),
                        (Function::Multi, _) => $multi(n, b.len(), c, a, b.as_ptr(), o, x, r),
                        _ => unreachable!("no such entry point"),
                    }
                }
            }
        }
    };
}

callable!(i64, bottleneck_check_i64, bottleneck_solve_multi_i64, bottleneck_kits_i64,
    Solve => bottleneck_solve_i64, Primal => bottleneck_primal_i64, Threshold => bottleneck_threshold_i64,
    MinBudget => bottleneck_min_budget_i64, Equality => bottleneck_equality_i64);
callable!(f64, bottleneck_check_f64, bottleneck_solve_multi_f64, ,
    Solve => bottleneck_solve_f64, Primal => bottleneck_primal_f64, Threshold => bottleneck_threshold_f64,
    MinBudget => bottleneck_min_budget_f64);

pub fn call<T: Callable>(request: &Request<T>) -> Reply<T> {
    let pointer = |counts: &Option<Vec<i64>>| counts.as_ref().map_or(ptr::null(), Vec::as_ptr);
    let mut watcher = Watcher { points: Vec::new(), stop_at: request.stop_at };
    let options = Options {
        size: size_of::<Options>(),
        flags: request.flags,
        threads: request.threads,
        lower: pointer(&request.case.lower),
        upper: pointer(&request.case.upper),
        start: pointer(&request.start),
        max_steps: request.max_steps,
        on_step: (request.max_steps > 0).then_some(watch as _),
        user: (&raw mut watcher).cast(),
    };
    let mut reply = Reply {
        status: 0,
        x: request.x.clone(),
        roles: vec![-1; request.x.len()],
        reports: vec![Report::default(); request.case.b.len()],
        points: Vec::new(),
    };
    // SAFETY: a request's arrays all have its `n` and `m`.
    let status = unsafe { T::enter(request, &options, &mut reply) };
    Reply { status, points: watcher.points, ..reply }
}
