"""One call of the C library."""

import ctypes
from contextlib import nullcontext
from ctypes import c_void_p
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _header
from ._containers import read
from ._errors import InputError, InputTypeError
from ._labels import Axis
from ._native import STRICT, Status, library
from ._numbers import Numbers
from ._plain import call_plainly
from ._reasons import refusal
from ._reply import C_NAMES, COUNTS, OPTIONAL, SINGLES, Reply, layout_of, result_struct
from ._steps import OnStep, Relay
from ._tables import as_vector, upright

MAX_THREADS = 2**31 - 1
# For a call that was given the data of several problems.
_ADVICE = {
    "solve": ": for several problems call solve_batch, and for several budgets at once solve_multi",
    "apportion": ": for several problems call apportion_batch",
    "apportion_batch": ": for several problems call apportion_batch",
}


def are_plain_threads(threads: Any) -> bool:
    return type(threads) is int and -1 <= threads <= MAX_THREADS


def invoke(
    function: str,
    arguments: dict[str, Any],
    strict: Any,
    threads: Any,
    flags: int = 0,
    has_rows: bool = False,
    **others: Any,
) -> Reply:
    """Solves one problem. With `has_rows`, a has a row for each budget in b."""
    if are_plain_threads(threads):
        all_flags = flags | STRICT if strict else flags
        if reply := call_plainly(function, arguments, all_flags, has_rows, others):
            return reply
    call = Call(function, strict, threads, flags).read(**arguments).line_up(has_rows)
    call.options.max_steps = others.pop("max_steps", 0)
    call.others |= others
    return call.finish()


class Call:
    """Gathers arguments under their names in bottleneck.h, and calls the function on them."""

    def __init__(self, function: str, strict: Any, threads: Any, flags: int = 0) -> None:
        self.function, self.strict = function, bool(strict)
        self.options = _header.options(
            size=ctypes.sizeof(_header.options),
            flags=flags | (STRICT if strict else 0),
            threads=setting("threads", threads, -1, MAX_THREADS),
        )
        self.given: dict[str, Numbers] = {}
        self.arrays: dict[str, NDArray[Any]] = {}
        self.others: dict[str, Any] = {"m": 1}
        self.items: Axis | None = None
        self.budgets: Axis | None = None
        self._relay: Relay | None = None

    def read(self, **arguments: Any) -> "Call":
        for name, values in arguments.items():
            if values is not None or name not in OPTIONAL:
                self.given[C_NAMES.get(name, name)] = read(name, values, self.strict)
        return self

    def line_up(self, has_rows: bool = False) -> "Call":
        """Puts all but the single numbers in the items' order."""
        given = self.given
        per_item = [name for name in given if name not in SINGLES]
        advice = _ADVICE.get(self.function, "")
        for name in sorted(given, key=per_item.__contains__):
            if name in SINGLES and not has_rows:
                self.require_one(name, advice)
            elif name != "a" or not has_rows:
                given[name] = as_vector(given[name], advice)
        if has_rows:
            across = [given[name] for name in per_item if name != "a"]
            across.sort(key=lambda each: each.name in OPTIONAL)
            given["a"] = upright(given["a"], across, [given["b"]], of_budgets=True)
            self.budgets = Axis([given["b"], *[given["a"]] * (given["a"].array.ndim == 2)], 0)
            given["b"] = self.budgets.arrange(given["b"])
            if given["a"].array.ndim == 2:
                given["a"] = self.budgets.arrange(given["a"])
            self.others["m"] = self.budgets.size
        self.items = Axis([given[name] for name in per_item])
        n = self.others["n"] = self.items.size
        for name in given:
            if name in per_item:
                given[name] = self.items.arrange(given[name])
            rows = (self.others["m"],) if has_rows and name in ("a", "b") else ()
            self.require(name, (*rows, n) if name in per_item else rows)
        if "stock" in given:
            self.items.warn_of_repeats(given["stock"])
        return self

    def require(self, name: str, shape: tuple[int, ...]) -> None:
        given = self.given[name]
        if given.array.shape != shape:
            message = f"{given.name} has the shape {given.array.shape}, but needs {shape}"
            raise InputError(message, Status.BAD_SIZE)

    def require_one(self, name: str, advice: str = "") -> None:
        if shape := self.given[name].array.shape:
            message = f"{name} must be one number, but has the shape {shape}{advice}"
            raise InputError(message, Status.BAD_SIZE)

    def with_steps(self, max_steps: int, on_step: OnStep | None) -> "Call":
        """Even without `on_step`, the library then calls back, which lets Ctrl-C stop it."""
        if on_step is not None and not callable(on_step):
            raise InputTypeError(f"on_step must be callable, not {on_step!r}", Status.BAD_OPTIONS)
        self.options.max_steps, self._relay = max_steps, Relay(on_step)
        return self

    def output(self, name: str, dtype: type[np.integer[Any]], *shape: int) -> NDArray[Any]:
        self.arrays[name] = np.empty(shape or self.others["n"], dtype)
        return self.arrays[name]

    def finish(self) -> Reply:
        """Calls a function that solves one problem. A refusal is raised."""
        parameters = _header.FUNCTIONS[f"{self.function}_{self._suffixes()[0]}"][1]
        x, codes = self.output("x", np.int64), np.empty(0, np.int8)
        for name in parameters.keys() & {"tied", "role"}:
            codes = self.output(name, np.int8)
        results = self.attempt(self.others["m"])
        if self.status < 0 or (self.status == Status.INFEASIBLE and self.function != "check"):
            raise self.refusal(results[0].index, self.given, self.arrays)
        figures = list(layout_of(results._type_).iter_unpack(results))
        return Reply(self.status, x, codes, figures, self.arrays, self.items, self.budgets)

    def refusal(self, index: int, given: dict[str, Numbers], problem: dict[str, Any]) -> Exception:
        sizes = self.others["n"], self.others["m"]
        return refusal(self.function, self.status, index, given, problem, sizes, self.options)

    def _suffixes(self) -> list[str]:
        """Of the function's forms in C, which are for integers, for doubles, or for both."""
        return [each for each in ("i64", "f64") if f"{self.function}_{each}" in _header.FUNCTIONS]

    def attempt(self, count: int) -> Any:
        """The `count` result structs that the function fills."""
        data = [given for name, given in self.given.items() if name not in COUNTS]
        suffixes = self._suffixes()
        has_floats = "f64" in suffixes
        is_float = has_floats and ("i64" not in suffixes or any(given.is_float for given in data))
        results = self.run(is_float, count)
        # Whole Decimals count as integers, but have the range of doubles too.
        if self.status == Status.OVERFLOW and has_floats and not is_float:
            if any(given.has_whole_fractions for given in data):
                results = self.run(True, count)
        return results

    def run(self, is_float: bool, count: int) -> Any:
        suffix, arrays = "f64" if is_float else "i64", self.arrays
        for name, given in self.given.items():
            arrays[name] = given.to(is_float and name not in COUNTS, self.strict)
        results = (result_struct(self.function, suffix) * max(count, 1))()
        results[0].index = -1
        function = f"{self.function}_{suffix}"
        parameters = _header.FUNCTIONS[function][1]
        known = {
            name: at.ctypes.data if parameters.get(name, c_void_p) is c_void_p else at.item()
            for name, at in arrays.items()
        }
        known |= self.others | {"o": ctypes.byref(self.options), "r": results}
        for name in ("lower", "upper", "start"):
            setattr(self.options, name, known.get(name))

        arguments = [known.get(name) for name in parameters]
        with self._relay.callback() if self._relay else nullcontext() as callback:
            self.options.on_step = callback and ctypes.cast(callback, c_void_p)
            self.status = Status(getattr(library, f"bottleneck_{function}")(*arguments))
        return results


def number(name: str, value: Any, status: Status, strict: Any, is_exact: bool = False) -> float:
    """A setting that is a double in every call. If it `is_exact`, a rounding draws a warning."""
    if type(value) is float:
        return value
    given = read(name, value, bool(strict))
    if given.array.ndim:
        raise InputTypeError(f"{name} must be one number", status)
    return float(given.to(True, is_exact).item())


def setting(name: str, value: Any, least: int, most: int) -> int:
    if type(value) is not int:
        given = read(name, value)
        if given.array.ndim:
            raise InputTypeError(f"{name} must be one number", Status.BAD_OPTIONS)
        value = given.array.item()
        if least <= value <= most and value != int(value):
            raise given.refusal(0, "must be a whole number")
    if not least <= value <= most:
        raise InputError(f"{name} must be from {least} to {most}", Status.BAD_OPTIONS)
    return int(value)
