"""One call of the C library."""

import ctypes
import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._arrays import Argument
from ._errors import InputError, refusal
from ._native import Status
from ._results import Solution

OnStep = Callable[[int, NDArray[np.int64]], object]


def address(array: NDArray[Any] | None) -> ctypes.c_void_p:
    return ctypes.c_void_p(None if array is None else array.ctypes.data)


class Call:
    """Holds the converted arguments, so that they outlive the call."""

    def __init__(
        self, function: str, c: ArrayLike, a: ArrayLike, b: ArrayLike, strict: bool, threads: int
    ) -> None:
        self._function = function
        given = [
            Argument("c", c),
            Argument("a", a),
            Argument("target" if function == "min_budget" else "b", b),
        ]
        has_floats = function not in ("equality", "kits")
        self._is_float = has_floats and any(argument.is_float for argument in given)
        n, m = given[0].array.size, given[2].array.size
        shapes = [(n,), (m, n), (m,)] if function == "solve_multi" else [(n,), (n,), ()]
        self.c, self.a, self.b = (
            argument.to(self._is_float, shape)
            for argument, shape in zip(given, shapes, strict=True)
        )
        self.x = np.empty(n, np.int64)
        self.results: Any = (
            (_native.ResultF64 if self._is_float else _native.ResultI64) * max(m, 1)
        )()
        self.options = _native.Options(
            size=ctypes.sizeof(_native.Options),
            flags=_native.STRICT if strict else 0,
            threads=_setting("threads", threads, -1, 2**31 - 1),
        )
        self._lent: list[NDArray[np.int64]] = []
        self._raised: BaseException | None = None

    def counts(self, name: str, values: ArrayLike | None) -> ctypes.c_void_p:
        if values is None:
            return address(None)
        self._lent.append(Argument(name, values).to(False, self.c.shape))
        return address(self._lent[-1])

    def with_counts(self, **arrays: ArrayLike | None) -> "Call":
        for name, values in arrays.items():
            setattr(self.options, name, self.counts(name, values))
        return self

    def with_steps(self, max_steps: int, on_step: OnStep | None) -> "Call":
        self.options.max_steps = _setting("max_steps", max_steps, 1, 2**64 - 1)
        if on_step is None:
            return self

        def relay(_user: object, step: int, n: int, x: Any) -> int:
            try:
                return bool(on_step(step, np.ctypeslib.as_array(x, (n,)).copy()))
            except BaseException as raised:
                self._raised = raised
                return True

        self.options.on_step = _native.StepFunction(relay)
        return self

    def run(self, *, recipe: tuple[object, ...] = (), point: tuple[object, ...] = ()) -> Status:
        """`recipe` goes before b, and `point` in place of x."""
        sizes = [ctypes.c_size_t(size) for size in reversed(self.a.shape)]
        number: Any = ctypes.c_double if self._is_float else ctypes.c_int64
        name = f"bottleneck_{self._function}_{'f64' if self._is_float else 'i64'}"
        returned = getattr(_native.library, name)(
            *sizes,
            address(self.c),
            address(self.a),
            *recipe,
            address(self.b) if self.b.ndim else number(self.b.item()),
            ctypes.byref(self.options),
            *(point or [address(self.x)]),
            self.results,
        )
        if self._raised is not None:
            raise self._raised
        status = Status(returned)
        if status < 0 or (status == Status.INFEASIBLE and not point):
            raise refusal(
                status, self.index(), (self.a if status == Status.BAD_A else self.c).shape
            )
        return status

    def index(self) -> int | None:
        return int(self.results[0].index) if self.results[0].index >= 0 else None

    def solution(self, *recipe: object) -> Solution:
        status, r = self.run(recipe=recipe), self.results[0]
        return Solution(
            self.x, r.objective, r.spent, r.next_budget or None, r.index, r.steps, status
        )


def _setting(name: str, value: int, least: int, most: int) -> int:
    if not least <= operator.index(value) <= most:
        raise InputError(f"{name} must be from {least} to {most}", Status.BAD_OPTIONS)
    return operator.index(value)
