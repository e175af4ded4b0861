"""One call of the C library."""

import ctypes
from contextlib import nullcontext
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _header
from ._containers import read
from ._errors import InputError, InputTypeError
from ._labels import Axis, upright
from ._native import STRICT, Status, library
from ._numbers import Numbers
from ._reasons import refusal
from ._steps import OnStep, Relay

_COUNTS = ("lower", "upper", "start", "x", "seats", "first")
_OPTIONAL = ("lower", "upper", "start", "stock", "setup")


class Call:
    """Gathers arguments under their names in bottleneck.h, and calls the function on them."""

    def __init__(self, function: str, strict: bool, threads: int, flags: int = 0) -> None:
        self.function, self.strict = function, strict
        self.options = _header.options(
            size=ctypes.sizeof(_header.options),
            flags=flags | (STRICT if strict else 0),
            threads=setting("threads", threads, -1, 2**31 - 1),
        )
        self.given: dict[str, Numbers] = {}
        self.arrays: dict[str, NDArray[Any]] = {}
        self.others: dict[str, Any] = {}
        self._relay: Relay | None = None

    def read(self, **arguments: Any) -> "Call":
        for name, values in arguments.items():
            if values is not None or name not in _OPTIONAL:
                self.given[name] = read(name, values, self.strict)
        return self

    def line_up(self, *singles: str, rows: bool = False) -> "Call":
        """All but `singles` go along the items. With `rows`, a has a row for each budget in b."""
        given = self.given
        if rows:
            given["a"] = upright(given["a"], given["c"], given["b"])
            budgets = Axis([given["b"], *[given["a"]] * (given["a"].array.ndim == 2)], 0)
            given["b"] = budgets.arrange(given["b"])
            if given["a"].array.ndim == 2:
                given["a"] = budgets.arrange(given["a"])
            self.others["m"] = budgets.size
            self.require("b", (budgets.size,))
        per_item = [name for name in given if name not in singles and not (rows and name == "b")]
        self.items = Axis([given[name] for name in per_item])
        n = self.others["n"] = self.items.size
        for name in per_item:
            given[name] = self.items.arrange(given[name])
            self.require(name, (self.others["m"], n) if rows and name == "a" else (n,))
        for name in singles:
            self.require(name, ())
        return self

    def require(self, name: str, shape: tuple[int, ...]) -> None:
        given = self.given[name]
        if given.array.shape != shape:
            message = f"{given.name} has the shape {given.array.shape}, but needs {shape}"
            raise InputError(message, Status.BAD_SIZE)

    def with_steps(self, max_steps: float, on_step: OnStep | None) -> "Call":
        self.options.max_steps = setting("max_steps", max_steps, 1, 2**64 - 1)
        if on_step is not None and not callable(on_step):
            raise InputTypeError(f"on_step must be callable, not {on_step!r}", Status.BAD_OPTIONS)
        self._relay = None if on_step is None else Relay(on_step)
        return self

    def output(self, name: str, dtype: type[np.integer[Any]], *shape: int) -> NDArray[Any]:
        self.arrays[name] = np.empty(shape or self.others["n"], dtype)
        return self.arrays[name]

    def finish(self, result: str = "result", count: int = 1) -> Any:
        """The `count` structs of that name that the function fills. A refusal is raised."""
        results = self.attempt(result, count)
        if self.status < 0 or (self.status == Status.INFEASIBLE and self.function != "check"):
            raise refusal(self.function, self.status, results[0].index, self.given, self.arrays)
        return results

    def attempt(self, result: str, count: int) -> Any:
        data = [given for name, given in self.given.items() if name not in _COUNTS]
        has_floats = f"{self.function}_f64" in _header.FUNCTIONS
        is_float = has_floats and any(given.is_float for given in data)
        results = self.run(is_float, result, count)
        # Whole Decimals count as integers, but have the range of doubles too.
        if self.status == Status.OVERFLOW and has_floats and not is_float:
            if any(given.has_whole_fractions for given in data):
                results = self.run(True, result, count)
        return results

    def run(self, is_float: bool, result: str, count: int) -> Any:
        suffix, arrays = "f64" if is_float else "i64", self.arrays
        for name, given in self.given.items():
            arrays[name] = given.to(is_float and name not in _COUNTS, self.strict)
        struct = getattr(_header, f"{result}_{suffix}", None) or getattr(_header, result)
        results = (struct * max(count, 1))()
        results[0].index = -1
        known = {name: at.ctypes.data if at.ndim else at.item() for name, at in arrays.items()}
        known |= self.others | {"o": ctypes.byref(self.options), "r": results}
        for name in ("lower", "upper", "start"):
            setattr(self.options, name, known.get(name))

        function = f"{self.function}_{suffix}"
        arguments = [known.get(name) for name in _header.FUNCTIONS[function][1]]
        with self._relay.callback() if self._relay else nullcontext() as callback:
            self.options.on_step = callback and ctypes.cast(callback, ctypes.c_void_p)
            self.status = Status(getattr(library, f"bottleneck_{function}")(*arguments))
        return results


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
