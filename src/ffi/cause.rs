//! Which of a status's causes holds for a call. Every language's messages come from here.

use std::ffi::CStr;

use super::status::*;
use crate::number::{Number, cost_of};
use crate::search::{Allowance, Budget};
use crate::stairs::NO_UPPER;

/// What is known of a call that has returned. An array that was not given is empty.
pub struct Call<'a, T> {
    pub function: &'a [u8],
    pub n: usize,
    /// A row of `n` for each of `b`.
    pub a: &'a [T],
    pub b: &'a [T],
    pub need: &'a [T],
    pub bounds: Bounds<'a>,
    pub is_strict: bool,
}

impl<T: Number> Call<'_, T> {
    /// `None` where the status's own message says all. `index` becomes the element that the text names.
    pub fn cause(&self, status: bottleneck_status, index: &mut i64) -> Option<&'static CStr> {
        Some(match (status, self.function) {
            (BOTTLENECK_INFEASIBLE, _) => return self.why_infeasible(index),
            (
                BOTTLENECK_OVERFLOW,
                b"solve" | b"solve_multi" | b"solve_batch" | b"kits" | b"plan",
            ) => {
                return self.why_unbounded();
            }
            (BOTTLENECK_OVERFLOW, b"min_budget") if are_all_zero(self.need) => {
                c"the objective is unbounded: a kit needs nothing, since every need is 0"
            }
            (BOTTLENECK_OVERFLOW, b"split" | b"split_by_speed") => {
                c"the finish, the work or a count is too large"
            }
            (BOTTLENECK_BAD_WEIGHT, _)
                if self.a.get(*index as usize).is_some_and(|weight| weight.is_amount()) =>
            {
                c"weight[index] must be whole for Droop's quota"
            }
            (BOTTLENECK_BAD_A, b"primal" | b"threshold" | b"equality") => {
                c"a[index] must be finite and positive"
            }
            (BOTTLENECK_BAD_A, b"choose") => c"price[index] must be non-negative and finite",
            (BOTTLENECK_BAD_A, b"choose_nested") if T::IS_INTEGER => {
                c"price[index] must be non-negative"
            }
            (BOTTLENECK_BAD_A, b"choose_nested") => {
                c"price[index] must be a whole number from 0 to 2^53"
            }
            (BOTTLENECK_OVERFLOW, b"choose_nested") => c"the least time is too large",
            (BOTTLENECK_BAD_A, b"plan" | b"split" | b"split_by_speed") => {
                c"a[index] must be non-negative and finite"
            }
            (BOTTLENECK_BAD_A, _) => c"a[index] must be finite and positive, or 0 for a free item",
            (BOTTLENECK_BAD_B, b"min_budget") => c"target[index] must be non-negative and finite",
            (BOTTLENECK_BAD_B, b"apportion") => c"seats[index] must be non-negative",
            (BOTTLENECK_BAD_B, b"plan") => c"b[index] must be non-negative",
            (BOTTLENECK_BAD_B, _) => c"b[index] must be non-negative and finite",
            (BOTTLENECK_BAD_START, _) if *index < 0 => c"start costs more than b[index]",
            (BOTTLENECK_BAD_START, _) => c"start[index] must be non-negative",
            (BOTTLENECK_BAD_STOCK, b"kits") => c"stock[index] must be non-negative",
            (BOTTLENECK_BAD_STOCK, _) => c"stock[index] must be finite",
            (BOTTLENECK_TOO_LARGE, b"apportion") => c"seats[index] must be at most 10^14",
            (BOTTLENECK_TOO_LARGE, b"equality") => c"the prices are too large for an exact spend",
            _ => return general_cause(self.function, status, self.bounds, index),
        })
    }

    fn rows(&self) -> impl Iterator<Item = (&[T], T)> + Clone {
        self.a.chunks(self.n).zip(self.b.iter().copied())
    }

    fn why_infeasible(&self, index: &mut i64) -> Option<&'static CStr> {
        let all_zero = are_all_zero(self.a);
        let lower_is_over_b = || {
            let least: i128 = self.bounds.lower.iter().copied().map(i128::from).sum();
            self.b.first().is_some_and(|b| least as f64 > b.approximate())
        };
        Some(match self.function {
            b"min_budget" => c"upper[index] is too low to reach the target",
            b"choose" | b"choose_nested" => c"the cheapest choices cost more than b[index]",
            b"check" if *index < 0 => c"x costs more than b[index]",
            b"check" => c"x[index] is negative or breaks its bounds",
            b"split" | b"split_by_speed" if all_zero => c"no item does any work",
            b"split" => c"the items cannot do the work b[index]: all are capped, or do none",
            b"split_by_speed" => {
                c"the items cannot do the work b[index]: each is capped, or has a speed or a work of 0"
            }
            b"apportion" if lower_is_over_b() => c"the lower bounds take more than the seats",
            b"apportion" if all_zero => c"the seats cannot be placed: every weight is 0",
            b"apportion" => {
                c"the seats cannot all be placed: every item is capped, or has no weight that counts"
            }
            _ => match self.budget_below_lower_bounds() {
                Some(k) => {
                    *index = if self.b.len() > 1 { k as i64 } else { -1 };
                    c"the lower bounds cost more than b[index]"
                }
                None if self.function != b"equality" => return None,
                None if self.bounds.lower.is_empty() => c"no x spends exactly b[index]",
                None => c"no x from the lower bounds up spends exactly b[index]",
            },
        })
    }

    fn budget_below_lower_bounds(&self) -> Option<usize> {
        let tolerance = if self.is_strict { 0 } else { T::TOLERANCE };
        self.rows().position(|(prices, b)| {
            prices.iter().all(|price| price.is_amount())
                && !Budget::new(b, tolerance).admits(&cost_of(prices, self.bounds.lower))
        })
    }

    fn why_unbounded(&self) -> Option<&'static CStr> {
        let n = self.a.len().min(self.n);
        let needed = (0..n).filter(|&i| self.need.get(i).is_none_or(|need| need.ordinal() > 0));
        let is_capped = needed.clone().any(|i| self.bounds.upper(i) != NO_UPPER);
        let priced =
            self.rows().filter(|(prices, _)| needed.clone().any(|i| prices[i].ordinal() > 0));
        if n == 0 || is_capped || priced.clone().any(|(_, b)| b.is_amount()) {
            return None;
        }
        Some(match (needed.clone().count(), priced.count()) {
            (0, _) => c"the objective is unbounded: a kit needs nothing",
            (_, 1..) => c"the objective is unbounded: every budget that is spent is infinite, and nothing is capped",
            (all, 0) if all == n => c"the objective is unbounded: every price is 0, and nothing is capped",
            _ => c"the objective is unbounded: every price of a needed item is 0, and nothing is capped",
        })
    }
}

fn are_all_zero<T: Number>(values: &[T]) -> bool {
    !values.is_empty() && values.iter().all(|value| value.ordinal() == 0)
}

/// The causes that are told alike for every function.
pub fn general_cause(
    function: &[u8],
    status: bottleneck_status,
    bounds: Bounds,
    index: &mut i64,
) -> Option<&'static CStr> {
    let has_speeds = function.ends_with(b"_by_speed");
    match status {
        BOTTLENECK_BAD_C if has_speeds => Some(
            c"speed[index] must be non-negative and finite, and give a time that a double holds",
        ),
        BOTTLENECK_BAD_BOUNDS => match bounds.first_bad() {
            Some(i) => {
                *index = i as i64;
                bounds.negative_bound(i)
            }
            None => has_speeds.then_some(c"lower[index] must be 0, since speed[index] is 0"),
        },
        BOTTLENECK_BAD_OPTIONS => Some(c"an option is not one that this function takes"),
        _ => None,
    }
}

/// A call's bounds. One that was not given is empty.
#[derive(Clone, Copy)]
pub struct Bounds<'a> {
    pub lower: &'a [i64],
    pub upper: &'a [i64],
}

impl Bounds<'_> {
    fn lower(self, i: usize) -> i64 {
        self.lower.get(i).copied().unwrap_or(0)
    }

    pub fn upper(self, i: usize) -> i64 {
        self.upper.get(i).copied().unwrap_or(NO_UPPER)
    }

    fn first_bad(self) -> Option<usize> {
        let mut bounded = 0..self.lower.len().max(self.upper.len());
        bounded.find(|&i| self.lower(i) < 0 || self.upper(i) < self.lower(i))
    }

    fn negative_bound(self, i: usize) -> Option<&'static CStr> {
        match (self.lower(i), self.upper(i)) {
            (..0, _) => Some(c"lower[index] must be non-negative"),
            (_, ..0) => Some(c"upper[index] must be non-negative"),
            _ => None,
        }
    }
}
