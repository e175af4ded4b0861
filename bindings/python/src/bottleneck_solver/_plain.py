"""A short cut for a few plain numbers in lists or arrays, where Python's time is all the time.

It declines any other input, and any call that is refused, which `Call` then puts into words.
"""

import ctypes
import math
from array import array
from functools import cache
from itertools import chain
from typing import Any

import numpy as np

from . import _header
from ._native import Status, library
from ._numbers import EXACT_IN_FLOAT, NO_CAP
from ._reply import C_NAMES, COUNTS, OPTIONAL, SINGLES, Reply, layout_of, result_struct

MAX_ITEMS = 512
_INT64, _INT8 = np.dtype(np.int64), np.dtype(np.int8)
_TYPECODES: dict[Any, str] = {_INT64: "q", np.dtype(np.float64): "d"}
_SCALARS: dict[type, type] = {int: int, float: float, np.int64: int, np.float64: float}
_INTEGERS, _NUMBERS = {int}, {int, float}
_OPTIONS = layout_of(_header.options)
_STATUSES = {int(status): status for status in Status}
_NO_CODES = np.empty(0, _INT8)
_address_of: Any = (ctypes.c_char * 0).from_buffer


def call_plainly(
    function: str, arguments: dict[str, Any], flags: int, has_rows: bool, others: dict[str, Any]
) -> Reply | None:
    """`others` go to C as they are. With `has_rows`, a has a row for each budget in b."""
    held: dict[str, Any] = {}
    n, m, is_float = 0, 1, False
    for name, values in arguments.items():
        if values is None and name in OPTIONAL:
            continue
        kind = type(values)
        if kind in _SCALARS and name in SINGLES and not has_rows:
            values = _SCALARS[kind](values)
            if not (0 <= values < EXACT_IN_FLOAT) or (name in COUNTS and type(values) is float):
                return None
            held[name], is_float = values, is_float or type(values) is float
            continue
        if has_rows and name == "a":
            m, values = _flattened(values, n)
        elif kind in _SCALARS and n and name not in SINGLES:
            values = [values] * n
        numbers = _packed(values, name in COUNTS, name == "upper")
        if not numbers or (name in SINGLES and not has_rows):
            return None
        n = n or len(numbers)
        if len(numbers) != (
            n if not has_rows else m if name == "b" else m * n if name == "a" else n
        ):
            return None
        held[C_NAMES.get(name, name)], is_float = numbers, is_float or numbers.typecode == "d"
    route = _route(function, is_float)
    return run(route, held, n, m, flags, is_float, others) if route else None


def run(
    route: Any,
    held: dict[str, Any],
    n: int,
    m: int,
    flags: int,
    is_float: bool,
    others: dict[str, Any],
) -> Reply | None:
    solver, parameters, layout, codes_name = route
    x, results = np.empty(n, _INT64), (ctypes.c_char * (layout.size * m))()
    known = {"n": n, "m": m, "x": _address_of(x), "r": results, **others}
    for name, values in held.items():
        if type(values) is not array and parameters.get(name) is ctypes.c_void_p:
            values = held[name] = array("d" if is_float and name == "b" else "q", (values,))
        if type(values) is array:
            if is_float and values.typecode == "q" and name not in COUNTS:
                if not -EXACT_IN_FLOAT < min(values) <= max(values) < EXACT_IN_FLOAT:
                    return None
                values = held[name] = array("d", values)
            values = values.buffer_info()[0]
        known[name] = values
    codes = _NO_CODES
    if codes_name:
        codes = np.empty(n, _INT8)
        known[codes_name] = _address_of(codes)
    lower, upper, start = known.get("lower", 0), known.get("upper", 0), known.get("start", 0)
    if flags or lower or upper or start or "max_steps" in others:
        steps = others.get("max_steps", 0)
        known["o"] = _OPTIONS.pack(_OPTIONS.size, flags, 0, lower, upper, start, steps, 0, 0)
    status = solver(*map(known.get, parameters))
    if status < 0 or (status == Status.INFEASIBLE and codes_name != "role"):
        return None
    return Reply(_STATUSES[status], x, codes, list(layout.iter_unpack(results)), held)


@cache
def _route(function: str, is_float: bool) -> Any:
    suffix = "f64" if is_float else "i64"
    if f"{function}_{suffix}" not in _header.FUNCTIONS:
        return None
    parameters = _header.FUNCTIONS[f"{function}_{suffix}"][1]
    codes_name = next((name for name in ("tied", "role") if name in parameters), None)
    solver = getattr(library, f"bottleneck_{function}_{suffix}")
    return solver, parameters, layout_of(result_struct(function, suffix)), codes_name


def _flattened(table: Any, n: int) -> tuple[int, Any]:
    """The number of rows of n, and their numbers end to end."""
    if type(table) is np.ndarray and table.shape[1:] == (n,):
        return len(table), table.ravel()
    if type(table) is list and all(type(row) is list and len(row) == n for row in table):
        return len(table), list(chain.from_iterable(table))
    return 0, None


def _packed(values: Any, is_count: bool, is_cap: bool) -> "array[Any] | None":
    kind = type(values)
    if kind is np.ndarray:
        typecode = _TYPECODES.get(values.dtype)
        if not typecode or values.ndim != 1 or len(values) > MAX_ITEMS:
            return None
        if typecode == "q" or not is_count:
            return array(typecode, values.tobytes())
        values = values.tolist()
    elif (kind is not list and kind is not tuple) or len(values) > MAX_ITEMS:
        return None
    types = set(map(type, values))
    try:
        if types == _INTEGERS:
            return array("q", values)
        if is_count:
            if is_cap and types <= {int, float, type(None)}:
                values = [NO_CAP if cap is None or cap == math.inf else cap for cap in values]
            elif not types <= _NUMBERS:
                return None
            counts = list(map(int, values))
            return array("q", counts) if counts == list(values) else None
        if types <= _NUMBERS and (int not in types or max(map(abs, values)) < EXACT_IN_FLOAT):
            return array("d", values)
    except (OverflowError, ValueError):
        pass
    return None


def partition_plainly(weight: Any, machines: int, is_strict: bool) -> tuple[Any, ...] | None:
    """For equal machines: the counts, the weights as C read them, the finish and its machine."""
    weights = _packed(weight, False, False)
    if not weights or not 0 < machines <= MAX_ITEMS or is_strict:
        return None
    solver, _, layout, _ = _route("partition", weights.typecode == "d")
    x, result = np.empty(machines, _INT64), (ctypes.c_char * layout.size)()
    first, n = weights.buffer_info()
    status = solver(n, first, None, machines, None, None, None, _address_of(x), result)
    return (x, weights, *layout.unpack(result)) if status == Status.OK else None
