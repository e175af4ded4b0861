"""A refusal in the caller's own terms. The library works out the cause."""

import ctypes
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import Error, error_for
from ._native import Status, address, library
from ._numbers import Numbers


def refusal(
    function: str,
    status: Status,
    index: int,
    given: dict[str, Numbers],
    problem: dict[str, NDArray[Any]],
    sizes: tuple[int, int],
    options: Any,
) -> Error:
    """`problem` has the arrays of the one problem that was refused, under their names in C.

    `sizes` are its n and m.
    """
    is_on_machines = function.startswith(("partition", "assign"))
    explain, data = (_on_machines if is_on_machines else _of_amounts)(problem, *sizes)
    named = ctypes.c_int64(index)
    passed = [each if type(each) is int else address(each) for each in data]
    text = explain(function.encode(), status, *passed, ctypes.byref(options), ctypes.byref(named))

    def place(match: re.Match[str]) -> str:
        argument = given.get(match[1])
        return argument.place(named.value if named.value >= 0 else None) if argument else match[1]

    at = named.value if status == Status.BAD_BOUNDS or is_on_machines else index
    message = re.sub(r"(\w+)\[index\]", place, text.decode())
    return error_for(status)(message, status, int(at) if at >= 0 else None)


def _of_amounts(problem: dict[str, NDArray[Any]], n: int, _: int) -> tuple[Any, list[Any]]:
    a = problem.get("a", problem.get("weight"))
    dtype = next((each.dtype for each in (a, problem.get("price")) if each is not None), np.int64)
    b = problem.get("b", problem.get("seats"))
    b = None if b is None or (a is None and b.dtype != dtype) else np.array(b, dtype, ndmin=1)
    data = [n, 1 if b is None else b.size, a, b, problem.get("need")]
    is_float = dtype == np.float64
    return library.bottleneck_explain_f64 if is_float else library.bottleneck_explain_i64, data


def _on_machines(problem: dict[str, NDArray[Any]], n: int, m: int) -> tuple[Any, list[Any]]:
    c = problem.get("c", problem.get("speed"))
    data = [n, problem.get("size"), m, c, problem.get("room")]
    if problem["weight"].dtype == np.float64:
        return library.bottleneck_explain_machines_f64, data
    return library.bottleneck_explain_machines_i64, data
