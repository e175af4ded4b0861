"""What one call of the C library gave, whichever way it was made."""

from struct import Struct
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _header
from ._labels import Axis
from ._native import Status

# Arguments that are integers in every call.
COUNTS = frozenset({"lower", "upper", "start", "x", "seats", "first"})
# Those that are one number. So is b, unless there are several budgets.
SINGLES = frozenset({"b", "target", "seats"})
OPTIONAL = frozenset({"lower", "upper", "start", "stock", "setup"})
# Where Python's name for an argument is not that of bottleneck.h.
C_NAMES = {"time": "c", "work": "a"}

# Larger arrays are shared with the caller, since a copy would add much to the call.
MAX_COPIED = 8192
_PICTURED = ("c", "speed", "need", "stock", "setup")

Problem = dict[str, Any]

_RESULTS = {
    "split": "split_result",
    "partition": "partition_result",
    "assign": "assign_result",
    "apportion": "divisors",
    "apportion_batch": "divisors",
}


class Reply(NamedTuple):
    status: Status
    x: NDArray[np.int64]
    codes: NDArray[np.int8]
    """The ties or the roles, where the function has them."""
    figures: list[tuple[Any, ...]]
    """The fields of each result struct."""
    arguments: dict[str, Any]
    """As C read them."""
    items: Axis | None = None
    budgets: Axis | None = None

    def problem(self, *more: str) -> Problem:
        """What a result keeps, with these arguments beside the usual ones."""
        if self.items is None:
            # The short cut has no labels, and has made copies already.
            return self.arguments
        return kept(self.arguments, more, items=self.items, budgets=self.budgets)

    def labelled(self, values: Any) -> Any:
        return self.items.labelled(values) if self.items else None

    def label(self, index: int | None) -> Any:
        return self.items.label(index) if self.items else None


def kept(arrays: dict[str, Any], more: tuple[str, ...] = (), **axes: Axis | None) -> Problem:
    """The arguments that a picture shows, and the labels of each axis."""
    shown = {name: arrays[name] for name in (*_PICTURED, *more) if name in arrays}
    problem = {
        name: each.copy() if each.size <= MAX_COPIED else each for name, each in shown.items()
    }
    return problem | {name: axis.labels for name, axis in axes.items() if axis}


def result_struct(function: str, suffix: str) -> Any:
    name = _RESULTS.get(function.removesuffix("_by_speed"), "result")
    return getattr(_header, f"{name}_{suffix}", None) or getattr(_header, name)


def layout_of(struct: Any) -> Struct:
    return Struct("".join(field[1]._type_ for field in struct._fields_))
