"""A refusal in the caller's own terms. The library works out the cause."""

import ctypes
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import Error, error_for
from ._native import Status, library
from ._numbers import Numbers


def refusal(
    function: str,
    status: Status,
    index: int,
    given: dict[str, Numbers],
    problem: dict[str, NDArray[Any]],
    n: int,
    options: Any,
) -> Error:
    """`problem` has the arrays of the one problem that was refused, under their names in C."""
    a = problem.get("a", problem.get("weight"))
    dtype = np.int64 if a is None else a.dtype
    b = problem.get("b", problem.get("seats"))
    b = None if b is None or (a is None and b.dtype != dtype) else np.array(b, dtype, ndmin=1)
    addresses = [None if each is None else each.ctypes.data for each in (a, b, problem.get("need"))]
    explain = (
        library.bottleneck_explain_i64 if dtype == np.int64 else library.bottleneck_explain_f64
    )
    named, m = ctypes.c_int64(index), 1 if b is None else b.size
    text = explain(
        function.encode(), status, n, m, *addresses, ctypes.byref(options), ctypes.byref(named)
    )

    def place(match: re.Match[str]) -> str:
        argument = given.get(match[1])
        return argument.place(named.value if named.value >= 0 else None) if argument else match[1]

    at = named.value if status == Status.BAD_BOUNDS else index
    message = re.sub(r"(\w+)\[index\]", place, text.decode())
    return error_for(status)(message, status, int(at) if at >= 0 else None)
