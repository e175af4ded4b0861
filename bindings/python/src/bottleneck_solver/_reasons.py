"""A refusal in the caller's own terms."""

import re
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import Error, error_for
from ._native import Status, status_message
from ._numbers import NO_CAP, Numbers

Arrays = dict[str, NDArray[Any]]


def refusal(
    function: str, status: Status, results: Any, given: dict[str, Numbers], arrays: Arrays
) -> Error:
    index = int(results[0].index) if results[0].index >= 0 else None

    def place(match: re.Match[str]) -> str:
        name = "target" if match[1] == "b" and "target" in given else match[1]
        return given[name].place(index) if name in given else name

    text = _reason(function, status, index, arrays) or status_message(status)
    text = re.sub(r"(\w+)\[index\]", place, text.replace(" (or the target)", ""))
    return error_for(status)(text, status, index)


def _reason(function: str, status: Status, index: int | None, arrays: Arrays) -> str | None:
    """Where the status has several causes, the one that holds."""
    if status == Status.BAD_BOUNDS:
        negative = [
            name for name in ("lower", "upper") if name in arrays and arrays[name][index] < 0
        ]
        return f"{negative[0]}[index] must be non-negative" if negative else None
    if status == Status.OVERFLOW and function in ("solve", "solve_multi", "kits"):
        return _why_unbounded(arrays)
    if status != Status.INFEASIBLE:
        return None
    if function == "min_budget":
        return "upper[index] is too low to reach the target"
    if function == "equality" and _lower_cost(arrays) <= arrays["b"].item():
        return "no x spends exactly b"
    return "the lower bounds cost more than " + ("a budget in b" if arrays["b"].ndim else "b")


def _lower_cost(arrays: Arrays) -> Fraction:
    pairs = zip(arrays["a"].tolist(), arrays.get("lower", np.empty(0)).tolist(), strict=False)
    return sum((Fraction(price) * count for price, count in pairs), Fraction())


def _why_unbounded(arrays: Arrays) -> str | None:
    needed = arrays.get("need", arrays["c"]) > 0
    prices = np.atleast_2d(arrays["a"])[np.isfinite(np.atleast_1d(arrays["b"]))]
    if not needed.any():
        return "the objective is unbounded: a kit needs nothing"
    if prices[:, needed].any() or ("upper" in arrays and (arrays["upper"][needed] < NO_CAP).any()):
        return None
    which = "every price" if needed.all() else "every price of a needed item"
    return f"the objective is unbounded: {which} is 0, and nothing is capped"
