//! What is said about a point `x`.

/// The figures of a point `x`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution<T> {
    /// The least `c[i] * x[i]`.
    pub objective: T,
    /// The sum of `a[i] * x[i]`.
    pub spent: T,
    /// The least cost of a higher objective. Above the budget, it proves `x` optimal. `None` if an
    /// upper bound rules a higher objective out, or its cost does not fit `T`.
    pub next_budget: Option<T>,
    /// The first item whose value is the objective.
    pub index: usize,
}
