"""The numbers of one argument, and their conversion to C's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, warn
from ._native import Status, library

NO_CAP = 2**63 - 1
EXACT_IN_FLOAT = 2**53
_CACHED = 1 << 14  # The elements that stay in the cache from one operation to the next.
_STATUSES = {
    "c": Status.BAD_C,
    "a": Status.BAD_A,
    "b": Status.BAD_B,
    "target": Status.BAD_B,
    "need": Status.BAD_NEED,
    "stock": Status.BAD_STOCK,
    "time": Status.BAD_C,
    "speed": Status.BAD_C,
    "work": Status.BAD_A,
    "price": Status.BAD_A,
    "seats": Status.BAD_B,
    "setup": Status.BAD_SETUP,
    "weight": Status.BAD_WEIGHT,
    "value": Status.BAD_VALUE,
    "tables": Status.BAD_TABLE,
    "item": Status.BAD_TABLE,
    "first": Status.BAD_TABLE,
    "lower": Status.BAD_BOUNDS,
    "upper": Status.BAD_BOUNDS,
    "start": Status.BAD_START,
    "size": Status.BAD_A,
    "room": Status.BAD_B,
    "threshold": Status.BAD_RULE,
    "first_divisor": Status.BAD_RULE,
    "x": Status.OVERFLOW,
}


def status_of(name: str) -> Status:
    """The status that refuses an element of this argument."""
    return _STATUSES.get(name.partition("[")[0], Status.BAD_OPTIONS)


@dataclass(frozen=True)
class Numbers:
    """`array` holds integers, float64, or objects that are real numbers."""

    name: str
    array: NDArray[Any]
    labels: tuple[Any, ...] = (None, None)
    """For each axis: None, a pandas index, a tuple of names, or the list of a dict's keys."""
    is_repeated: bool = False
    """One number that stands for every item."""
    dimensions: tuple[Any, ...] = ()
    """For each axis, if any has one: None, or the name of the axis itself, as in xarray."""

    @property
    def is_float(self) -> bool:
        if self.array.dtype.kind != "O":
            return self.array.dtype.kind == "f"
        return not all(map(_counts_as_integer, self._distinct))

    @property
    def has_whole_fractions(self) -> bool:
        """Whether a Decimal or the like stands for an integer."""
        values = self._distinct if self.array.dtype.kind == "O" else ()
        return any(not isinstance(value, Integral) for value in values)

    @property
    def _distinct(self) -> Any:
        """The elements, or just one where that is broadcast to all."""
        return self.array.flat if any(self.array.strides) else self.array.flat[:1]

    def dimension(self, axis: int) -> Any:
        return self.dimensions[axis] if self.dimensions else None

    def with_axes(self, order: Sequence[int | None]) -> "Numbers":
        """A view of these axes, where None is a new one. Any that is left out has the length 1."""
        kept, shape = [k for k in order if k is not None], self.array.shape
        array = self.array.transpose(*kept, *(k for k in range(len(shape)) if k not in kept))

        def picked(each: Sequence[Any], otherwise: Any = None) -> tuple[Any, ...]:
            return tuple(otherwise if k is None or k >= len(each) else each[k] for k in order)

        return replace(
            self,
            array=array.reshape(picked(shape, 1)),
            labels=(*picked(self.labels), None, None),
            dimensions=picked(self.dimensions),
        )

    def place(self, i: int | None) -> str:
        """Element `i` of the flattened array, as the caller would write it."""
        if i is None or self.is_repeated or not self.array.ndim:
            return self.name
        places = np.unravel_index(i, self.array.shape)
        labels = [*self.labels, *[None] * len(places)]
        keys = [at if own is None else own[at] for at, own in zip(places, labels, strict=False)]
        return self.name + str([key.item() if isinstance(key, np.number) else key for key in keys])

    def refusal(self, i: int, fault: str, kind: type[Exception] = InputError) -> Exception:
        index = i if self.array.ndim and not self.is_repeated else None
        return kind(f"{self.place(i)} {fault}", status_of(self.name), index)

    def to(self, as_float: bool, strict: bool = False) -> NDArray[Any]:
        """As contiguous float64 or int64: the caller's own array, if it is that already."""
        array, dtype = self.array, np.float64 if as_float else np.int64
        if array.size > 1 and not any(array.strides):
            return np.full(array.shape, replace(self, array=self._distinct).to(as_float, strict)[0])
        if self.name == "upper" and array.dtype.kind == "f":
            if (caps := _as_caps(array)) is not None:
                return caps
        if not self._casts_exactly(as_float):
            values = enumerate(array.ravel().tolist())
            converted = [
                self._float(*at, strict) if as_float else self._whole(*at) for at in values
            ]
            array = np.array(converted, dtype).reshape(array.shape)
        return np.require(array, dtype, ["C_CONTIGUOUS", "ALIGNED"])

    def _casts_exactly(self, as_float: bool) -> bool:
        kind = self.array.dtype.kind
        if kind == "f" and not as_float:
            return not has_large(self.array) and bool((self.array == np.floor(self.array)).all())
        if kind in "iu" and (as_float or kind == "u"):
            return not has_large(self.array)
        return kind != "O"

    def _float(self, i: int, value: Any, strict: bool) -> float:
        if _is_nan(value):
            return math.nan
        try:
            rounded = float(value)
        except OverflowError:
            rounded = math.inf
        if rounded == value:
            return rounded
        if isinstance(value, Integral) or _counts_as_integer(value) or math.isinf(rounded):
            raise self.refusal(i, "does not fit float64 exactly")
        if rounded == 0:
            raise self.refusal(i, "is too small for float64, and would be 0")
        if strict:
            warn(f"{self.name} has numbers that float64 does not hold, which are rounded")
        return rounded

    def _whole(self, i: int, value: Any) -> int:
        if not _is_nan(value) and self.name == "upper" and value == math.inf:
            return NO_CAP
        if not _is_whole(value):
            raise self.refusal(i, "must be a whole number")
        if not -NO_CAP - 1 <= int(value) <= NO_CAP:
            raise self.refusal(i, "does not fit int64")
        return int(value)


def _is_nan(value: Any) -> bool:
    return bool(value.is_nan() if hasattr(value, "is_nan") else value != value)


def _is_whole(value: Any) -> bool:
    return not _is_nan(value) and value not in (math.inf, -math.inf) and value == int(value)


def _counts_as_integer(value: Any) -> bool:
    if isinstance(value, Integral | float | np.floating):
        return isinstance(value, Integral)
    return _is_whole(value) and abs(int(value)) <= NO_CAP


def _as_caps(caps: NDArray[Any]) -> NDArray[np.int64] | None:
    """Doubles as upper bounds, if each is a count or infinite."""
    counts = np.empty(len(caps), np.int64)
    with np.errstate(invalid="ignore"):
        for start in range(0, len(caps), _CACHED):
            block, whole = caps[start : start + _CACHED], counts[start : start + _CACHED]
            whole[:], is_infinite = block, block == math.inf
            if not (block.min() >= 0 and ((whole == block) | is_infinite).all()):
                return None
            np.maximum(whole, is_infinite * np.int64(NO_CAP), out=whole)
    return counts


def has_large(array: NDArray[Any]) -> bool:
    """Whether some value may be past the whole numbers that float64 holds."""
    if array.size == 0:
        return False
    return not -EXACT_IN_FLOAT < float(array.min()) <= float(array.max()) < EXACT_IN_FLOAT


def is_narrow(dtype: np.dtype[Any]) -> bool:
    """Whether these are floats of less than double precision. bfloat16 comes from JAX."""
    return dtype.itemsize < 8 and (dtype.kind == "f" or dtype.name == "bfloat16")


def widened(narrow: NDArray[Any], strict: bool) -> NDArray[np.float64]:
    """Single or half precision as it was typed, or under `strict` at its binary value."""
    if strict:
        return narrow.astype(np.float64)
    if narrow.dtype.itemsize == 2:
        halves, places = np.unique(narrow, return_inverse=True)
        exact, is_bfloat = halves.astype(np.float64), narrow.dtype.name == "bfloat16"
        typed = np.array([float(f"{half:.{2 if is_bfloat else 3}g}") for half in exact.tolist()])
        # With bfloat16's two digits, 4096 would be 4100. Subnormal numbers have fewer digits still.
        is_kept = exact == np.floor(exact) if is_bfloat else abs(exact) < 2.0**-14
        with np.errstate(over="ignore", invalid="ignore"):
            reads_back = (typed.astype(narrow.dtype) == halves) & ~is_kept
        return np.asarray(np.where(reads_back, typed, exact)[places]).reshape(narrow.shape)
    single, wide = np.require(narrow, np.float32, ["C", "ALIGNED"]), np.empty(narrow.shape)
    library.bottleneck_widen_f32(single.size, single.ctypes.data, wide.ctypes.data)
    return wide
