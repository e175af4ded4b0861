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
from ._native import STRICT, Status, address, library, start_of
from ._numbers import EXACT_IN_FLOAT, NO_CAP
from ._reply import C_NAMES, COUNTS, OPTIONAL, SINGLES, Reply, layout_of, result_struct

MAX_ITEMS = 512
_INT64, _INT8 = np.dtype(np.int64), np.dtype(np.int8)
# NumPy's types whose every number int64 or float64 holds, under their codes in `array`.
_TYPECODES: dict[Any, str] = {np.dtype(code): code for code in "bBhHiIqfd"}
_SCALARS: dict[type, type] = {int: int, float: float, np.int64: int, np.float64: float}
_INTEGERS, _NUMBERS = {int}, {int, float}
_OPTIONS = layout_of(_header.options)
_STATUSES = {int(status): status for status in Status}
_NO_CODES = np.empty(0, _INT8)


def call_plainly(
    function: str, arguments: dict[str, Any], flags: int, has_rows: bool, others: dict[str, Any]
) -> Reply | None:
    """`others` go to C as they are. With `has_rows`, a has a row for each budget in b."""
    held: dict[str, Any] = {}
    n, m, is_float, is_strict = 0, 1, "speed" in arguments, bool(flags & STRICT)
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
        numbers = packed(values, name, is_strict)
        if not numbers or (name in SINGLES and not has_rows):
            return None
        n = n or len(numbers)
        if len(numbers) != (
            n if not has_rows else m if name == "b" else m * n if name == "a" else n
        ):
            return None
        held[C_NAMES.get(name, name)], is_float = numbers, is_float or numbers.typecode == "d"
    route = _route(function, is_float)
    return _run(route, held, n, m, flags, is_float, others) if route else None


def _run(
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
    known = {"n": n, "m": m, "x": start_of(x), "r": results, **others}
    if not _pass_on(held, known, parameters, flags, is_float):
        return None
    codes = _NO_CODES
    if codes_name:
        codes = np.empty(n, _INT8)
        known[codes_name] = start_of(codes)
    status = solver(*map(known.get, parameters))
    if status < 0 or (status == Status.INFEASIBLE and codes_name != "role"):
        return None
    return Reply(_STATUSES[status], x, codes, list(layout.iter_unpack(results)), held)


def run_partition(function: str, held: dict[str, Any], m: int, flags: int, is_float: bool) -> Any:
    """For packed arguments: the counts, the finish and its machine, or None."""
    solver, parameters, layout, _ = _route(function, is_float)
    x, result = np.empty(m, _INT64), (ctypes.c_char * layout.size)()
    known = {"n": len(held["weight"]), "m": m, "x": start_of(x), "r": result}
    if _pass_on(held, known, parameters, flags, is_float):
        if solver(*map(known.get, parameters)) == Status.OK:
            return x, *layout.unpack(result)
    return None


def _pass_on(
    held: dict[str, Any], known: dict[str, Any], parameters: Any, flags: int, is_float: bool
) -> bool:
    """Puts the arguments in `known` as C takes them, unless an integer does not fit float64."""
    for name, values in held.items():
        if type(values) is not array and parameters.get(name) is ctypes.c_void_p:
            values = held[name] = array("d" if is_float and name == "b" else "q", (values,))
        if type(values) is array:
            if is_float and values.typecode == "q" and name not in COUNTS:
                if not -EXACT_IN_FLOAT < min(values) <= max(values) < EXACT_IN_FLOAT:
                    return False
                values = held[name] = array("d", values)
            values = values.buffer_info()[0]
        known[name] = values
    if flags or "lower" in held or "upper" in held or "start" in held or "max_steps" in known:
        lower, upper = known.get("lower", 0), known.get("upper", 0)
        start, steps = known.get("start", 0), known.get("max_steps", 0)
        known["o"] = _OPTIONS.pack(_OPTIONS.size, flags, 0, lower, upper, start, steps, 0, 0)
    return True


def options_with(flags: int, lower: Any, upper: Any) -> bytes:
    """C's options, for bounds that are packed, in NumPy's arrays, or None."""
    return _OPTIONS.pack(_OPTIONS.size, flags, 0, address(lower), address(upper), 0, 0, 0, 0)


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


def packed(values: Any, name: str, is_strict: bool) -> "array[Any] | None":
    """The argument of that name, as int64 or float64."""
    kind, is_count = type(values), name in COUNTS
    if kind is np.ndarray:
        typecode = _TYPECODES.get(values.dtype)
        if not typecode or values.ndim != 1 or len(values) > MAX_ITEMS:
            return None
        numbers = array(typecode, values.tobytes())
        if typecode not in "qd":
            numbers = _widened(numbers, is_strict)
        if not is_count or numbers.typecode == "q":
            return numbers
        values = numbers.tolist()
    elif kind is array and values.typecode == "d" and not is_count and len(values) <= MAX_ITEMS:
        return array("d", values)
    elif (kind is not list and kind is not tuple) or len(values) > MAX_ITEMS:
        return None
    types = set(map(type, values))
    try:
        if types == _INTEGERS:
            return array("q", values)
        if is_count:
            if name == "upper" and types <= {int, float, type(None)}:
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


def one_each(values: Any, name: str, n: int, is_strict: bool) -> "array[Any] | None":
    """As `packed`, if there are n numbers or one that stands for all."""
    numbers = packed([values] * n if type(values) in _NUMBERS else values, name, is_strict)
    return numbers if numbers and len(numbers) == n else None


def _widened(narrow: "array[Any]", is_strict: bool) -> "array[Any]":
    if narrow.typecode != "f":
        return array("q", narrow)
    wide = array("d", narrow)
    if not is_strict:
        library.bottleneck_widen_f32(len(narrow), narrow.buffer_info()[0], wide.buffer_info()[0])
    return wide
