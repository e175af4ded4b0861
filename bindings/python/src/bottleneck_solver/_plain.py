"""A short cut for small arrays of the library's own types, where Python's time is all the time."""

import ctypes
from struct import Struct
from typing import Any

import numpy as np

from . import _header
from ._native import Status, library
from ._results import Solution

_MAX_ITEMS = 512
_INT64 = np.dtype(np.int64)
_OK = Status.OK
_Result = ctypes.c_char * ctypes.sizeof(_header.result_f64)
_view: Any = (ctypes.c_char * 0).from_buffer


def _route(suffix: str, *budgets: type) -> tuple[Any, ...]:
    fields = getattr(_header, f"result_{suffix}")._fields_
    layout = Struct("".join(field[1]._type_ for field in fields))
    return getattr(library, f"bottleneck_solve_{suffix}"), layout.unpack, budgets


_ROUTES = {
    np.dtype(np.float64): _route("f64", float, int, np.float64),
    _INT64: _route("i64", int, np.int64),
}


def solve_small(c: Any, a: Any, b: Any) -> Solution | None:
    """None for any other input, and for a refusal, which the usual way puts into words."""
    if not (type(c) is type(a) is np.ndarray and c.ndim == a.ndim == 1 and c.dtype is a.dtype):
        return None
    n, route = len(c), _ROUTES.get(c.dtype)
    if not (route and type(b) in route[2] and n == len(a) <= _MAX_ITEMS and 0 <= b < 2**53):
        return None
    x, result = np.empty(n, _INT64), _Result()
    # A copy of so few bytes takes less time than asking NumPy for their address.
    if route[0](n, c.tobytes(), a.tobytes(), b, None, _view(x), result):
        return None
    objective, spent, next_budget, index, steps = route[1](result)
    solution = object.__new__(Solution)
    solution.__dict__.update(
        x=x,
        objective=objective,
        spent=spent,
        next_budget=next_budget or None,
        index=index,
        steps=steps,
        status=_OK,
    )
    return solution
