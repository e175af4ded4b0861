"""From Python's numbers to C's, without changing a value."""

import math
from collections.abc import Sequence
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError, subscript
from ._native import Status

_STATUSES = {
    "c": Status.BAD_C,
    "a": Status.BAD_A,
    "b": Status.BAD_B,
    "target": Status.BAD_B,
    "need": Status.BAD_NEED,
    "stock": Status.BAD_STOCK,
    "lower": Status.BAD_BOUNDS,
    "upper": Status.BAD_BOUNDS,
    "start": Status.BAD_START,
    "x": Status.OVERFLOW,
}
_INT64_MAX = 2**63 - 1
_EXACT_IN_FLOAT = 2**53


class Argument:
    """The numbers of one argument, as given."""

    def __init__(self, name: str, values: ArrayLike) -> None:
        self.name = name
        try:
            array = np.asarray(values)
        except ValueError:
            raise InputError(f"{name} has rows of different lengths", Status.BAD_SIZE) from None
        # NumPy makes floats of a list that mixes large integers with others, and rounds them.
        if array.dtype.kind == "f" and isinstance(values, Sequence) and _has_large(array):
            array = np.array(values, dtype=object)
        self.array: NDArray[Any] = array
        if array.dtype.kind in "biuf":
            self.is_float = array.dtype.kind == "f"
            return
        self.array = np.array(values, dtype=object)
        for i, value in enumerate(self.array.flat):
            if not isinstance(value, Real | Decimal):
                raise TypeError(f"{self._element(i)} must be a real number, not {value!r}")
        self.is_float = not all(isinstance(value, Integral) for value in self.array.flat)

    def to(self, as_float: bool, shape: tuple[int, ...]) -> NDArray[Any]:
        """As contiguous float64 or int64: the caller's own array, if it is that already."""
        array, dtype = self.array, np.float64 if as_float else np.int64
        if array.shape != shape:
            message = f"{self.name} has the shape {array.shape}, but needs {shape}"
            raise InputError(message, Status.BAD_SIZE)
        if not self._casts_exactly(as_float):
            convert = self._float if as_float else self._integer
            values = [convert(i, value) for i, value in enumerate(array.ravel().tolist())]
            array = np.array(values, dtype).reshape(shape)
        return np.require(array, dtype, ["C_CONTIGUOUS", "ALIGNED"])

    def _casts_exactly(self, as_float: bool) -> bool:
        kind = self.array.dtype.kind
        if kind == "f" and not as_float:
            return not _has_large(self.array) and bool((self.array == np.floor(self.array)).all())
        if kind in "iu" and (as_float or kind == "u"):
            return not _has_large(self.array)
        return kind != "O"

    def _float(self, i: int, value: Any) -> float:
        try:
            if not isinstance(value, Integral) or float(value) == int(value):
                return float(value)
        except OverflowError:
            pass
        raise self._refusal(i, "does not fit float64 exactly")

    def _integer(self, i: int, value: Any) -> int:
        if self.name == "upper" and value == math.inf:
            return _INT64_MAX
        if value != value or value in (math.inf, -math.inf) or value != int(value):
            raise self._refusal(i, "must be a whole number")
        if not -_INT64_MAX - 1 <= int(value) <= _INT64_MAX:
            raise self._refusal(i, "does not fit int64")
        return int(value)

    def _element(self, i: int) -> str:
        return self.name + subscript(i, self.array.shape)

    def _refusal(self, i: int, fault: str) -> InputError:
        index = i if self.array.ndim else None
        return InputError(f"{self._element(i)} {fault}", _STATUSES[self.name], index)


def _has_large(array: NDArray[Any]) -> bool:
    """Whether some value may be past the whole numbers that float64 holds."""
    if array.size == 0:
        return False
    return not -_EXACT_IN_FLOAT < float(array.min()) <= float(array.max()) < _EXACT_IN_FLOAT
