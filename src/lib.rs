//! An exact solver for the integer bottleneck problem:
//!
//! ```text
//! maximise  min c[i] * x[i]   subject to  sum a[i] * x[i] <= b,   x[i] whole and >= 0
//! ```
//!
//! Each stage of a line has a rate `c[i]` and a price `a[i]` for each machine. How many machines
//! `x[i]` give the most throughput for the budget `b`?
//!
//! ```
//! use bottleneck::{Options, solve};
//!
//! let mut x = [0; 4];
//! let best = solve(&[2, 1, 5, 4], &[4, 3, 5, 2], 32, Options::new(), &mut x)?;
//! assert_eq!(x, [2, 4, 1, 1]);
//! assert_eq!((best.objective, best.spent, best.next_budget), (4, 27, Some(36)));
//! # Ok::<(), bottleneck::Error>(())
//! ```
//!
//! | question | function |
//! | --- | --- |
//! | What is the most that this budget buys? | [`solve()`] |
//! | ... and within several budgets at once? | [`solve_multi`] |
//! | ... and if it must be spent exactly? | [`equality()`] |
//! | ... for many problems in one call? | [`solve_batch`] |
//! | ... with stock, decimal recipes and several budgets together? | [`plan()`] |
//! | ... from tables of choices or timings? | [`choose()`] |
//! | ... for components that run side by side and in turn? | [`choose_nested()`] |
//! | How do I split work so that it ends soonest? | [`split()`] |
//! | ... if it is a sequence of unequal items? | [`partition()`] |
//! | ... if it is unequal jobs, in any order? | [`assign()`] |
//! | ... on machines that are known by their speeds? | [`split_by_speed`], [`partition_by_speed`], [`assign_by_speed`] |
//! | How do I share out seats in proportion? | [`apportion()`] |
//! | ... by a law's own rule, or for many polls? | [`apportion_batch()`] |
//! | What does this target cost? | [`min_budget`] |
//! | ... with stock and a recipe? | [`plan_target`] |
//! | How many whole kits do the stock and the budget make? | [`kits`] |
//! | Is this plan optimal? | [`check`] |
//! | How do the paper's algorithms get there? | [`primal`], [`threshold`] |
//!
//! Rates, prices and budgets are all `i64` or all `f64`. Integers are exact. With doubles, costs
//! are summed exactly and compared with 4 ulps of tolerance, so that three items at 0.1 fit a
//! budget of 0.3. On an [`Error`], `x` is left as it was.
//!
//! The default feature `c-interface` builds the C symbols and their header, and `c-symbols` only
//! the former. A Rust program can leave both out.
//!
//! The problem and the last three functions come from Zhang Bao-kang, "The primal and threshold
//! algorithms for a bottleneck problem with an inequality".

// Some items serve only the C interface.
#![cfg_attr(not(feature = "c-symbols"), allow(dead_code, unused_imports))]

// From the ground up. Each floor uses only those before it: see `docs/ARCHITECTURE.md`.
#[allow(unsafe_code)]
mod host;

mod number;

mod stairs;

mod passes;

mod search;

mod data;

mod parts;

mod solvers;

mod paper;

#[cfg(feature = "c-symbols")]
#[allow(unsafe_code)]
mod ffi;

#[cfg(test)]
extern crate self as bottleneck;
#[cfg(test)]
#[path = "../tests/engines/mod.rs"]
mod engine_tests;

pub use data::{
    Assignment, Divisors, End, Error, Nested, Options, Partition, Rule, Solution, Split,
};
pub use number::Number;
pub use paper::{Check, Role, Verdict, Walk, check, primal, threshold};
pub use parts::batch::Rows;
pub use search::MAX_PASSES;
pub use solvers::{
    apportion, apportion_batch, assign, choose, choose_flat, choose_nested, equality, kits,
    min_budget, partition, plan, plan_target, solve, solve_batch, solve_multi, split, widen,
};
pub use solvers::{assign_by_speed, disproportion, loads, partition_by_speed, split_by_speed};
pub use stairs::Method;
