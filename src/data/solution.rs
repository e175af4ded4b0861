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

/// The figures of [`choose_nested`](crate::choose_nested()).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nested<T> {
    /// The time of the whole.
    pub objective: T,
    /// The processors of the whole.
    pub spent: T,
    /// The fewest processors on which it is faster. `None` if there are none, or they do not fit `T`.
    pub next_budget: Option<T>,
}

/// The figures of a [`split`](crate::split()).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split<T> {
    /// When the last unit is done; 0 if there is none.
    pub finish: T,
    /// The sum of `a[i] * x[i]`.
    pub work: T,
    /// The most work that can be done earlier; 0 if a lower bound rules an earlier finish out.
    /// Below `b`, it proves `x` optimal.
    pub work_sooner: T,
    /// The first item that ends at `finish`, if any has a unit.
    pub index: Option<usize>,
}

/// The figures of an [`apportion`](crate::apportion())ment. Any divisor strictly between `least`
/// and `most`, with the method's rounding, gives its seats.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Divisors {
    /// The strongest claim that was not served, or 0 if there is none.
    pub least: f64,
    /// The weakest claim that was served, or infinity if there is none.
    pub most: f64,
    /// Who would get one more seat, if anyone could.
    pub index: Option<usize>,
}

/// The figures of a [`partition`](crate::partition()).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Partition<T> {
    /// The latest time of any machine.
    pub finish: T,
    /// The first machine whose time that is.
    pub index: usize,
}

/// Why a step-by-step algorithm ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The point is optimal, or in [`assign`](crate::assign()) within the gap that was asked for.
    Optimal,
    /// [`on_step`](crate::Options::on_step) asked to stop.
    Stopped,
    /// [`max_steps`](crate::Options::max_steps) ran out, and more are needed.
    StepLimit,
}

/// The figures of an [`assign`](crate::assign())ment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assignment<T> {
    /// The latest time of any machine.
    pub finish: T,
    /// No assignment finishes earlier. Equal to `finish`, it proves that the least.
    pub bound: T,
    /// The first machine whose time is `finish`.
    pub index: usize,
    /// The work done, in the unit of [`max_steps`](crate::Options::max_steps).
    pub steps: u64,
    /// Why the search ended.
    pub end: End,
}
