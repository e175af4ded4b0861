"""A refusal in the caller's own terms."""

import re
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import Error, error_for
from ._native import Status, status_message
from ._numbers import NO_CAP, Numbers

_OTHER_NAMES = {"b": ("target", "seats"), "a": ("price",)}
Arrays = dict[str, NDArray[Any]]


def refusal(
    function: str, status: Status, at: int, given: dict[str, Numbers], arrays: Arrays
) -> Error:
    index = int(at) if at >= 0 else None

    def place(match: re.Match[str]) -> str:
        others = [name for name in _OTHER_NAMES.get(match[1], ()) if name in given]
        name = others[0] if others else match[1]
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
    if status == Status.OVERFLOW and function in ("solve", "solve_multi", "kits", "plan"):
        return _why_unbounded(arrays)
    if status == Status.TOO_LARGE:
        return (
            "seats must be at most 10^14"
            if "seats" in arrays
            else "the prices are too large for an exact spend"
        )
    if status == Status.BAD_STOCK:
        return "stock[index] must be " + ("non-negative" if function == "kits" else "finite")
    if status == Status.BAD_A and function in ("plan", "split", "choose"):
        return "a[index] must be non-negative and finite"
    if status == Status.BAD_B and function == "plan":
        return "b[index] must be non-negative"
    if status != Status.INFEASIBLE:
        return None
    if function == "split":
        return "the items cannot do the work b: all are capped, or do none"
    if function == "choose":
        return "the cheapest choices cost more than b"
    if function == "apportion":
        if "lower" in arrays and sum(arrays["lower"].tolist()) > arrays["seats"].item():
            return "the lower bounds take more than the seats"
        return "the seats cannot all be placed: every item is capped, or has no weight"
    if function == "min_budget":
        return "upper[index] is too low to reach the target"
    if function == "equality" and _lower_cost(arrays) <= arrays["b"].item():
        return "no x spends exactly b"
    return "the lower bounds cost more than " + ("a budget in b" if arrays["b"].size > 1 else "b")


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
