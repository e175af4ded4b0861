//! The structs and constants that C callers see. Later releases only append to them.

use std::ffi::c_void;

use crate::data::{Assignment, Divisors, Nested, Partition, Solution, Split};
use crate::number::Number;
use crate::paper::Role;
use crate::stairs::Method;

/// A flag: go on from the least x as if one unit at a time. Of the items with a positive price
/// that still fits and with room under `upper`, the one with the lowest value gets
/// the unit; ties go to the higher price, then the lower index.
pub const BOTTLENECK_SPEND_LEFTOVER: u32 = 1;
/// A flag for every function: take doubles at their binary values, without the 4 ulps of tolerance.
pub const BOTTLENECK_STRICT: u32 = 2;
/// A flag for bottleneck_choose_*: the values are times, and the largest is made least.
pub const BOTTLENECK_MINIMISE: u32 = 4;
/// Another spelling of BOTTLENECK_MINIMISE.
#[allow(dead_code)]
pub const BOTTLENECK_MINIMIZE: u32 = 4;

/// A method for bottleneck_apportion_*, with d(k) = k: smallest divisors.
pub const BOTTLENECK_ADAMS: i32 = 1;
/// d(k) = k (k + 1) / (k + 1/2): the harmonic mean.
pub const BOTTLENECK_DEAN: i32 = 2;
/// d(k) = sqrt(k (k + 1)): Huntington-Hill, or equal proportions.
pub const BOTTLENECK_HILL: i32 = 3;
/// d(k) = k + 1/2: Sainte-Lague.
pub const BOTTLENECK_WEBSTER: i32 = 4;
/// d(k) = k + 1: Jefferson.
pub const BOTTLENECK_DHONDT: i32 = 5;
/// For a bottleneck_rule alone: largest remainders (Hamilton), with the quota total / seats.
pub const BOTTLENECK_HARE: i32 = 11;
/// Likewise, with the quota floor(total / (seats + 1)) + 1. The weights must be whole.
pub const BOTTLENECK_DROOP: i32 = 12;

/// The paper's set I: the item's value is the objective.
pub const BOTTLENECK_ROLE_LIMITING: i8 = 0;
/// The paper's set J1: above the objective, but not with one unit less.
pub const BOTTLENECK_ROLE_NEEDED: i8 = 1;
/// The paper's set J2: above the objective even with one unit less.
pub const BOTTLENECK_ROLE_SPARE: i8 = 2;

/// Optional arguments. Start from BOTTLENECK_OPTIONS_INIT; zero in a field means its default.
/// Every function takes `threads` and BOTTLENECK_STRICT, names the others that it takes, and
/// refuses the rest with BOTTLENECK_BAD_OPTIONS.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct bottleneck_options {
    /// sizeof(bottleneck_options). A larger struct from a later header, of up to 65,536 bytes, is
    /// accepted if its extra bytes are all zero.
    pub size: usize,
    /// The BOTTLENECK_* flags, or-ed together.
    pub flags: u32,
    /// 0 or 1: the caller's thread alone. k: at most k. -1: every core. Threads start only on
    /// large problems, end before the call does, and never change the answer.
    pub threads: i32,
    /// n least counts. They are paid for from the budget.
    pub lower: *const i64,
    /// n greatest counts. INT64_MAX means none.
    pub upper: *const i64,
    /// n counts: the first point of bottleneck_primal_* or bottleneck_assign_*. It may be x itself.
    pub start: *const i64,
    /// The most steps to take. The default is 10^7.
    pub max_steps: u64,
    /// Sees the first point as step 0, then each step's point; a non-zero return stops there. Its
    /// x is valid until it returns. It may call the library, but must not throw, longjmp, or touch
    /// the running call's x and r, or change its other arguments.
    pub on_step:
        Option<unsafe extern "C" fn(user: *mut c_void, step: u64, n: usize, x: *const i64) -> i32>,
    /// Passed to `on_step`.
    pub user: *mut c_void,
}

/// How a law shares out seats. Start from BOTTLENECK_RULE_INIT; zero in a later field means none.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct bottleneck_rule {
    /// sizeof(bottleneck_rule). It may grow as that of bottleneck_options does.
    pub size: usize,
    /// One of the five divisor methods, BOTTLENECK_HARE or BOTTLENECK_DROOP.
    pub method: i32,
    /// For Webster alone: replaces the 1 in the divisors 1, 3, 5. It is from 1 to 2, and is taken as
    /// the nearest whole number of millionths.
    pub first_divisor: f64,
    /// An item with less than this share of the total weight, from 0 to 1, counts as having none.
    /// Unless the call is strict, one within 2^-50 of it passes, with integers too.
    pub threshold: f64,
}

/// The figures of x. On a refusal all but `index` are 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct bottleneck_result<T> {
    /// The least c[i] * x[i].
    pub objective: T,
    /// The sum of a[i] * x[i].
    pub spent: T,
    /// The least cost of a higher objective. Above b, it proves x optimal. 0 if an upper bound
    /// rules a higher objective out, or its cost does not fit the type.
    pub next_budget: T,
    /// The first item whose value is the objective. On a refusal or BOTTLENECK_INFEASIBLE, the
    /// element at fault, or -1.
    pub index: i64,
    /// The steps that Primal or Threshold took; else 0.
    pub steps: u64,
}

/// The figures of a split. On a refusal all but `index` are 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct bottleneck_split_result<T> {
    /// When the last unit of x is done; 0 if x is all zeros.
    pub finish: T,
    /// The sum of a[i] * x[i].
    pub work: T,
    /// The most work that can be done earlier; 0 if a lower bound rules an earlier finish out.
    /// Below b, it proves x optimal.
    pub work_sooner: T,
    /// The first item that ends at `finish`. On a refusal, the element at fault. Else -1.
    pub index: i64,
}

/// The figures of a partition. On a refusal `finish` is 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct bottleneck_partition_result<T> {
    /// The latest time of any machine.
    pub finish: T,
    /// The first machine whose time that is. On a refusal, the element at fault, or -1.
    pub index: i64,
}

/// The figures of an assignment. On a refusal all but `index` are 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct bottleneck_assign_result<T> {
    /// The latest time of any machine.
    pub finish: T,
    /// No assignment finishes earlier. Equal to `finish`, it proves that the least.
    pub bound: T,
    /// The first machine whose time is `finish`. On a refusal, the element at fault, or -1.
    pub index: i64,
    /// The work done, in the unit of `max_steps`.
    pub steps: u64,
}

/// The figures of an apportionment: any divisor strictly between `least` and `most`, with the method's
/// rounding, gives x. Both are good to a few roundings. On a refusal all but `index` are 0.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct bottleneck_divisors {
    /// The strongest claim that was not served, or 0 if there is none.
    pub least: f64,
    /// The weakest claim that was served, or infinity if there is none.
    pub most: f64,
    /// Who would get one more seat. On a refusal, the element at fault. Else -1.
    pub index: i64,
}

impl<T> From<Split<T>> for bottleneck_split_result<T> {
    fn from(Split { finish, work, work_sooner, index }: Split<T>) -> Self {
        Self { finish, work, work_sooner, index: c_index(index) }
    }
}

impl<T> From<Partition<T>> for bottleneck_partition_result<T> {
    fn from(Partition { finish, index }: Partition<T>) -> Self {
        Self { finish, index: index as i64 }
    }
}

impl<T> From<Assignment<T>> for bottleneck_assign_result<T> {
    fn from(Assignment { finish, bound, index, steps, .. }: Assignment<T>) -> Self {
        Self { finish, bound, index: index as i64, steps }
    }
}

impl From<Divisors> for bottleneck_divisors {
    fn from(Divisors { least, most, index }: Divisors) -> Self {
        Self { least, most, index: c_index(index) }
    }
}

pub(super) fn method_numbered(method: i32) -> Option<Method> {
    match method {
        BOTTLENECK_ADAMS => Some(Method::Adams),
        BOTTLENECK_DEAN => Some(Method::Dean),
        BOTTLENECK_HILL => Some(Method::Hill),
        BOTTLENECK_WEBSTER => Some(Method::Webster),
        BOTTLENECK_DHONDT => Some(Method::DHondt),
        _ => None,
    }
}

/// A result struct, as it is after a refusal.
pub(super) trait Refusal: Copy {
    fn refusal(index: i64) -> Self;
}

impl<T: Number> Refusal for bottleneck_result<T> {
    fn refusal(index: i64) -> Self {
        Self { index, ..Self::default() }
    }
}

impl<T: Number> Refusal for bottleneck_split_result<T> {
    fn refusal(index: i64) -> Self {
        Self { index, ..Self::default() }
    }
}

impl<T: Number> Refusal for bottleneck_partition_result<T> {
    fn refusal(index: i64) -> Self {
        Self { index, ..Self::default() }
    }
}

impl<T: Number> Refusal for bottleneck_assign_result<T> {
    fn refusal(index: i64) -> Self {
        Self { index, ..Self::default() }
    }
}

impl Refusal for bottleneck_divisors {
    fn refusal(index: i64) -> Self {
        Self { index, ..Self::default() }
    }
}

pub(super) fn c_index(index: Option<usize>) -> i64 {
    index.map_or(-1, |index| index as i64)
}

impl<T: Number> From<Solution<T>> for bottleneck_result<T> {
    #[inline]
    fn from(solution: Solution<T>) -> Self {
        Self {
            objective: solution.objective,
            spent: solution.spent,
            next_budget: solution.next_budget.unwrap_or_default(),
            index: solution.index as i64,
            steps: 0,
        }
    }
}

impl<T: Number> From<Nested<T>> for bottleneck_result<T> {
    fn from(Nested { objective, spent, next_budget }: Nested<T>) -> Self {
        Self { objective, spent, next_budget: next_budget.unwrap_or_default(), index: -1, steps: 0 }
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct RoleCode(i8);

impl From<Role> for RoleCode {
    fn from(role: Role) -> Self {
        Self(match role {
            Role::Limiting => BOTTLENECK_ROLE_LIMITING,
            Role::Needed => BOTTLENECK_ROLE_NEEDED,
            Role::Spare => BOTTLENECK_ROLE_SPARE,
        })
    }
}
