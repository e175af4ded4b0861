"""What the functions return. Figures are ints in a call on integers, and floats otherwise."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _views
from ._errors import InputError
from ._native import Role, Status
from ._plot import Bars
from ._reply import Problem
from ._text import Table

_Result = TypeVar("_Result", bound="Result")


class Result:
    """`print` and notebooks show a result as a short table, and `plot` draws it.

    For that it keeps a part of its problem: some arguments, under their names in C, and the labels
    of its "items", "machines", "budgets" or "problems".
    """

    # A slot stays out of the fields, and out of `vars`.
    __slots__ = ("_problem",)
    _table: ClassVar[Callable[[Any, Problem], Table]]
    _bars: ClassVar[Callable[[Any, Problem], Bars]]

    def __str__(self) -> str:
        return self._table(getattr(self, "_problem", {})).as_text()

    def _repr_html_(self) -> str:
        return self._table(getattr(self, "_problem", {})).as_html()

    def plot(self, ax: Any = None) -> Any:
        """Draws a bar for each item or machine, and marks the one that limits. It needs matplotlib.

        Returns the Axes: `ax`, or those of a new figure of pyplot's. A result shares arrays of over
        8,192 numbers with its caller, so plot it before you change those.
        """
        if not hasattr(self, "_problem"):
            message = "plot needs a result as its solver returned it, or a copy of one"
            raise InputError(message, Status.BAD_POINTER)
        return self._bars(self._problem).draw(ax)

    def _of(self: _Result, problem: Problem) -> _Result:
        object.__setattr__(self, "_problem", problem)
        return self

    # The usual way would set the slot as an attribute, which a frozen class refuses.
    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | ({"_problem": self._problem} if hasattr(self, "_problem") else {})

    def __setstate__(self, state: dict[str, Any]) -> None:
        for name, value in state.items():
            object.__setattr__(self, name, value)


@dataclass(frozen=True, eq=False)
class Solution(Result):
    x: NDArray[np.int64]
    objective: float
    """The least c[i] * x[i]."""
    spent: float
    """The sum of a[i] * x[i]."""
    next_budget: float | None
    """The least cost of a higher objective; None if a bound rules one out or it is too large."""
    index: int
    """The first item whose value is the objective."""
    steps: int
    status: Status
    """OK, or STOPPED or STEP_LIMIT from `primal` and `threshold`."""
    by_label: Any = field(default=None, repr=False)
    """x as a pandas Series or a dict, if the items came with labels; else None."""
    limiting: Any = field(default=None, repr=False)
    """The label of the item at `index`, if the items came with labels; else None."""

    _table, _bars = _views.solution_table, _views.solution_bars


@dataclass(frozen=True, eq=False)
class MultiSolution(Result):
    """As Solution, with an entry for each budget in `spent`, `next_budget` and `binds`."""

    x: NDArray[np.int64]
    objective: float
    spent: tuple[float, ...]
    next_budget: tuple[float | None, ...]
    binds: tuple[bool, ...]
    """Whether `next_budget` is above that budget."""
    index: int
    by_label: Any = field(default=None, repr=False)
    limiting: Any = field(default=None, repr=False)
    binding: tuple[Any, ...] | None = field(default=None, repr=False)
    """The labels of the budgets that bind, if they came with labels; else None."""

    _table, _bars = _views.multi_solution_table, _views.solution_bars


@dataclass(frozen=True, eq=False)
class Check(Result):
    """The verdict on a point, and its figures as in Solution."""

    status: Status
    """OK, NOT_OPTIMAL or INFEASIBLE."""
    objective: float
    spent: float
    next_budget: float | None
    index: int | None
    """The limiting item; if the point is infeasible, the item that breaks its bound, if any."""
    roles: tuple[Role, ...]
    by_label: Any = field(default=None, repr=False)
    """The roles as a pandas Series or a dict, if the items came with labels; else None."""

    @property
    def optimal(self) -> bool:
        return self.status == Status.OK

    limiting: Any = field(default=None, repr=False)

    _table, _bars = _views.check_table, _views.solution_bars


@dataclass(frozen=True, eq=False)
class Split(Result):
    x: NDArray[np.int64]
    finish: float
    """When the last unit is done."""
    work: float
    """The work that x does."""
    work_sooner: float
    """The most work that can be done earlier. Below b, it proves x optimal."""
    index: int | None
    """The first item that ends at `finish`; None if x is all zeros."""
    tied: NDArray[np.int8]
    """1 for an item that won the last tie by its index, and -1 for one that lost it; else 0."""
    by_label: Any = field(default=None, repr=False)
    limiting: Any = field(default=None, repr=False)

    _table, _bars = _views.split_table, _views.split_bars


@dataclass(frozen=True, eq=False)
class Partition(Result):
    x: NDArray[np.int64]
    """The number of items on each machine."""
    finish: float
    """The latest time of any machine."""
    index: int
    """The first machine whose time that is."""
    boundaries: NDArray[np.int64]
    """Machine j has the items boundaries[j] : boundaries[j + 1]."""
    loads: NDArray[Any]
    """The sum of each machine's weights."""
    machine: NDArray[np.int64]
    """That of each item, from 0."""
    by_label: Any = field(default=None, repr=False)
    """x by the machines' labels, if they came with any."""
    limiting: Any = field(default=None, repr=False)
    machine_by_label: Any = field(default=None, repr=False)
    """Each item's machine, or that machine's label, by the items' labels if they came with any."""

    _table, _bars = _views.partition_table, _views.partition_bars


@dataclass(frozen=True, eq=False)
class Assignment(Result):
    machine: NDArray[np.int64]
    """That of each job, from 0."""
    finish: float
    """The latest time of any machine."""
    bound: float
    """No assignment finishes earlier."""
    index: int
    """The first machine whose time is `finish`."""
    steps: int
    status: Status
    """OK, or STEP_LIMIT or STOPPED if the search ended outside the gap."""
    loads: NDArray[Any]
    """The sum of each machine's weights."""
    jobs: tuple[NDArray[np.int64], ...] = field(repr=False)
    """Each machine's jobs, by their places in `weight`, in that order."""
    by_label: Any = field(default=None, repr=False)
    """A list of jobs for each machine, if either came with labels. The other goes by number."""
    limiting: Any = field(default=None, repr=False)
    machine_by_label: Any = field(default=None, repr=False)
    """As in Partition."""

    @property
    def proved(self) -> bool:
        """Whether `finish` is within the gap that was asked for."""
        return self.status == Status.OK

    @property
    def gap(self) -> float:
        """The share by which `finish` is above `bound`, and so at most above the best."""
        if self.finish == self.bound:
            return 0.0
        return (self.finish - self.bound) / self.bound if self.bound else math.inf

    _table, _bars = _views.assignment_table, _views.assignment_bars


@dataclass(frozen=True, eq=False)
class Apportionment(Result):
    x: NDArray[np.int64]
    least: float
    most: float
    """Any divisor strictly between `least` and `most`, with the method's rounding, gives x.
    With Hare or Droop, both are the quota."""
    index: int | None
    """Who would get one more seat, if anyone could."""
    tied: NDArray[np.int8]
    """As in Split."""
    by_label: Any = field(default=None, repr=False)
    next_seat: Any = field(default=None, repr=False)
    """The label of the item at `index`."""

    _table, _bars = _views.apportionment_table, _views.seats_bars


@dataclass(frozen=True, eq=False)
class Choice(Result):
    """As Solution, where x[i] is the place of item i's choice among its own, from 0."""

    x: NDArray[np.int64]
    objective: float
    spent: float
    next_budget: float | None
    index: int
    value: NDArray[Any]
    price: NDArray[Any]
    """Those of each item's choice."""
    rows: NDArray[np.int64]
    """The place of each item's choice among all that were given, as for `frame.iloc`."""
    by_label: Any = field(default=None, repr=False)
    limiting: Any = field(default=None, repr=False)

    _table, _bars = _views.choice_table, _views.choice_bars


@dataclass(frozen=True, eq=False)
class NestedChoice(Result):
    """As Choice, where the objective is the time of the whole, and prices are processors."""

    x: NDArray[np.int64]
    objective: float
    spent: float
    next_budget: float | None
    value: NDArray[Any]
    price: NDArray[Any]
    rows: NDArray[np.int64]
    offset: NDArray[np.int64]
    """Each item's first processor, from 0."""
    by_label: Any = field(default=None, repr=False)
    offset_by_label: Any = field(default=None, repr=False)

    _table, _bars = _views.nested_choice_table, _views.nested_choice_bars


@dataclass(frozen=True, eq=False)
class BatchSolution(Result):
    """As Solution, with an array over the problems for each figure. Items are x's last axis."""

    x: NDArray[np.int64]
    objective: NDArray[Any]
    spent: NDArray[Any]
    next_budget: NDArray[Any]
    """0 where there is none."""
    index: NDArray[np.int64]
    status: NDArray[np.int32]
    """Values of Status. All are OK, unless the call was told to keep going."""
    by_label: Any = field(default=None, repr=False)

    _table, _bars = _views.batch_solution_table, _views.batch_solution_bars


@dataclass(frozen=True, eq=False)
class BatchApportionment(Result):
    """As Apportionment, with an array over the problems for each figure."""

    x: NDArray[np.int64]
    least: NDArray[np.float64]
    most: NDArray[np.float64]
    index: NDArray[np.int64]
    """-1 where nobody could get one more seat."""
    tied: NDArray[np.int8]
    status: NDArray[np.int32]
    """As in BatchSolution."""
    by_label: Any = field(default=None, repr=False)

    _table, _bars = _views.batch_apportionment_table, _views.seats_bars
