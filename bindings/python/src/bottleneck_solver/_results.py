"""What the functions return. Figures are ints in a call on integers, and floats otherwise."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import Role, Status


@dataclass(frozen=True, eq=False)
class Solution:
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


@dataclass(frozen=True, eq=False)
class MultiSolution:
    """As Solution, with an entry for each budget in `spent`, `next_budget` and `binds`."""

    x: NDArray[np.int64]
    objective: float
    spent: tuple[float, ...]
    next_budget: tuple[float | None, ...]
    binds: tuple[bool, ...]
    """Whether `next_budget` is above that budget."""
    index: int
    by_label: Any = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class Check:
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
