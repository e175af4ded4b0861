"""From whatever holds an argument to its numbers and labels."""

import array as standard_array
import ctypes
import math
import sys
from collections.abc import Iterable, Mapping, MappingView, Set
from dataclasses import replace
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError, InputTypeError
from ._frames import columns_of, fields_of, is_data_object
from ._labels import Axis
from ._native import Status
from ._numbers import Numbers, has_large, status_of, widened

Number = float | Decimal | Real | np.integer[Any] | np.floating[Any]
Values = ArrayLike | Number | Iterable[Any]
Flag = bool | np.bool_


def read(name: str, values: Any, strict: bool = False) -> Numbers:
    if frame := columns_of(values):
        return _of_frame(name, *frame, len(values), strict)
    if record := fields_of(values):
        return _of_list(name, record[1], record[0], strict)
    pandas = sys.modules.get("pandas")
    if pandas and isinstance(values, pandas.Series):
        return _of_column(name, values, (values.index, None), strict)
    if pandas and isinstance(values, pandas.Index | pandas.api.extensions.ExtensionArray):
        return _of_column(name, values, (None, None), strict)
    if isinstance(values, Mapping):
        return _of_list(name, list(values.values()), list(values), strict)
    if isinstance(values, Set) and not isinstance(values, MappingView):
        raise InputTypeError(f"{name} is a set, which has no order", status_of(name))
    if isinstance(values, np.ndarray) or hasattr(values, "__array__"):
        return _of_array(name, values, strict)
    if isinstance(values, standard_array.array | memoryview | ctypes.Array):
        return _checked(Numbers(name, np.asarray(memoryview(values))), strict)
    if is_container(values):
        return _of_list(name, list(values), None, strict)
    return _checked(Numbers(name, _objects([values]).reshape(())), strict)


def is_container(value: Any) -> bool:
    if isinstance(value, np.void) or is_data_object(value):
        return fields_of(value) is not None
    if isinstance(value, str | bytes) or getattr(value, "ndim", 1) == 0:
        return False
    return isinstance(value, Iterable) or hasattr(value, "__len__")


def _of_column(name: str, column: Any, labels: tuple[Any, Any], strict: bool) -> Numbers:
    if isinstance(column.dtype, np.dtype):
        return _checked(Numbers(name, np.asarray(column), labels), strict)
    _refuse_missing(Numbers(name, np.asarray(column.isna()), labels))
    array = np.asarray(column, getattr(column.dtype, "numpy_dtype", None))
    return _checked(Numbers(name, array, labels), strict)


def _of_array(name: str, values: Any, strict: bool) -> Numbers:
    if hasattr(type(values), "is_null"):  # polars and Arrow
        is_null = np.asarray(values.is_null())
        if name == "upper" and is_null.any():
            caps = np.asarray(values.fill_null(0)).astype(object)
            caps[is_null] = None
            return read(name, caps, strict)
        _refuse_missing(Numbers(name, is_null))
    given = Numbers(name, np.asanyarray(values))
    if hasattr(type(values), "indexes"):  # xarray
        given = replace(given, labels=(*map(values.indexes.get, values.dims), None, None))
    return _checked(given, strict)


def _of_frame(
    name: str, rows: Any, names: Any, columns: list[Any], height: int, strict: bool
) -> Numbers:
    """A column at a time, since a common type would round some."""
    each = [
        read(f"{name}[{label!r}]", column, strict).array
        for label, column in zip(names, columns, strict=True)
    ]
    return Numbers(name, joined(each).T if each else np.empty((height, 0)), (rows, names))


def _of_list(name: str, values: list[Any], keys: Any, strict: bool) -> Numbers:
    types = set(map(type, values))
    if name == "upper" and type(None) in types:
        return _of_list(name, [math.inf if cap is None else cap for cap in values], keys, strict)
    if types <= {int, float, bool} or (len(types) == 1 and isinstance(values[0], np.number)):
        array = np.array(values)
        # NumPy makes floats of a list that mixes large integers with others, and rounds them.
        if int not in types or array.dtype.kind != "f" or not has_large(array[np.isfinite(array)]):
            return _checked(Numbers(name, array, (keys, None)), strict)
    if not all(map(is_container, values)):
        return _checked(Numbers(name, _objects(values), (keys, None)), strict)

    places = keys or range(len(values))
    rows = [read(f"{name}[{at!r}]", row, strict) for at, row in zip(places, values, strict=True)]
    columns = Axis(rows)
    arrays = [columns.arrange(row).array for row in rows]
    if len({array.shape for array in arrays}) > 1:
        raise InputError(f"{name} has rows of different lengths", Status.BAD_SIZE)
    return Numbers(name, joined(arrays), (keys, columns.labels))


def _objects(values: list[Any]) -> NDArray[Any]:
    return np.fromiter(values, object, len(values))


def joined(arrays: list[NDArray[Any]], join: Any = np.stack) -> NDArray[Any]:
    """In a type that rounds none of them."""
    is_mixed = len({array.dtype for array in arrays}) > 1
    if is_mixed and any(array.dtype.kind in "iu" and has_large(array) for array in arrays):
        arrays = [array.astype(object) for array in arrays]
    return np.asarray(join(arrays))


def _refuse_missing(mask: Numbers) -> None:
    if mask.array.any():
        raise mask.refusal(int(mask.array.argmax()), "is missing")


def _checked(given: Numbers, strict: bool) -> Numbers:
    """Refuses what is missing or no number, and leaves only the types that `Numbers` holds."""
    array = given.array
    if type(array) is not np.ndarray:
        if isinstance(array, np.ma.MaskedArray) and array.dtype.names is None:
            _refuse_missing(replace(given, array=np.ma.getmaskarray(array)))
        array = np.asarray(array)
    kind, size = array.dtype.kind, array.dtype.itemsize
    if kind == "f" and size < 8:
        array = widened(array, strict)
    elif kind not in "biuf" or size > 8:
        values = [_number(given, i, value, strict) for i, value in enumerate(array.flat)]
        array = _objects(values).reshape(array.shape)
    return given if array is given.array else replace(given, array=array)


def _number(given: Numbers, i: int, value: Any, strict: bool) -> Any:
    if type(value) in (int, float):
        return value
    if value is None and given.name == "upper":
        return math.inf
    if np.ma.is_masked(value) or value is getattr(sys.modules.get("pandas"), "NA", np.ma.masked):
        raise given.refusal(i, "is missing")
    if getattr(value, "ndim", None) == 0 and hasattr(value, "__array__"):
        array = np.asarray(value)
        if array.dtype.kind == "f" and array.dtype.itemsize < 8:
            return widened(array, strict).item()
        value = array[()] if array.dtype.kind in "mM" else array.item()
    if isinstance(value, np.timedelta64) or not isinstance(value, Real | Decimal):
        raise given.refusal(i, f"must be a real number, not {value!r}", InputTypeError)
    return value
