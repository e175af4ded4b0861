"""From whatever holds an argument to its numbers and labels."""

import array as standard_array
import ctypes
import math
import re
import sys
from collections.abc import Callable, Iterable, Mapping, MappingView, Set
from dataclasses import replace
from decimal import Decimal
from numbers import Real
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError, InputTypeError
from ._frames import columns_of, fields_of, index_of, is_data_object
from ._labels import Axis
from ._native import Status
from ._numbers import Numbers, has_large, is_narrow, status_of, widened
from ._tables import along_with, is_named

Number = float | Decimal | Real | np.integer[Any] | np.floating[Any]
Values = ArrayLike | Number | Iterable[Any]
Flag = bool | np.bool_
_T = TypeVar("_T")


def read(name: str, values: Any, strict: bool = False) -> Numbers:
    if frame := converted(name, columns_of, values):
        return _of_frame(name, values, *frame, strict)
    if record := fields_of(values):
        return _of_list(name, record[1], record[0], strict)
    pandas = sys.modules.get("pandas")
    if pandas and isinstance(values, pandas.Series):
        return _of_column(name, values, (values.index, None), strict)
    if pandas and isinstance(values, pandas.Index | pandas.api.extensions.ExtensionArray):
        return _of_column(name, values, (None, None), strict)
    if hasattr(type(values), "toarray"):  # SciPy's sparse arrays, one of which is also a dict.
        return _of_array(name, values.toarray(), strict)
    if isinstance(values, Mapping):
        return _of_list(name, list(values.values()), list(values), strict)
    if isinstance(values, Set) and not isinstance(values, MappingView):
        raise InputTypeError(f"{name} is a set, which has no order", status_of(name))
    if isinstance(values, np.ndarray) or hasattr(values, "__array__"):
        return _of_array(name, values, strict)
    if isinstance(values, standard_array.array | memoryview | ctypes.Array):
        return _checked(Numbers(name, converted(name, np.asarray, memoryview(values))), strict)
    if is_container(values):
        return _of_list(name, list(converted(name, iter, values)), None, strict)
    return _checked(Numbers(name, _objects([values]).reshape(())), strict)


def converted(name: str, convert: Callable[[Any], _T], values: Any) -> _T:
    """For a step that runs another library's code, which may raise anything."""
    try:
        return convert(values)
    except (MemoryError, Warning):
        raise
    except Exception as cause:
        message = f"{name}, of the type {type(values).__name__}, cannot be read: {cause}"
        raise InputTypeError(message, status_of(name)) from cause


def is_container(value: Any) -> bool:
    if isinstance(value, np.void) or is_data_object(value):
        return fields_of(value) is not None
    if isinstance(value, str | bytes) or getattr(value, "ndim", 1) == 0:
        return False
    return isinstance(value, Iterable) or hasattr(value, "__len__")


def _of_column(name: str, column: Any, labels: tuple[Any, Any], strict: bool) -> Numbers:
    dtype = column.dtype
    if isinstance(dtype, np.dtype):
        return _checked(Numbers(name, np.asarray(column), labels), strict)
    _refuse_missing(Numbers(name, np.asarray(column.isna()), labels))
    if hasattr(dtype, "pyarrow_dtype"):
        return _of_nullable(name, sys.modules["pyarrow"].array(column), labels, strict)
    # Left to itself, pandas gives doubles for some columns of single precision.
    held = dtype.subtype if hasattr(dtype, "fill_value") else getattr(dtype, "numpy_dtype", None)
    return _checked(Numbers(name, np.asarray(column, held), labels), strict)


def _of_nullable(name: str, column: Any, labels: tuple[Any, Any], strict: bool) -> Numbers:
    """A column of Arrow or polars, where a null in `upper` is no cap."""
    is_null = converted(name, lambda column: np.asarray(column.is_null()), column)
    if name == "upper" and is_null.any():
        return _checked(Numbers(name, _objects(list(column)), labels), strict)
    _refuse_missing(Numbers(name, is_null, labels))
    return _checked(Numbers(name, converted(name, np.asarray, column), labels), strict)


def _of_array(name: str, values: Any, strict: bool) -> Numbers:
    if hasattr(type(values), "is_null"):
        return _of_nullable(name, values, (None, None), strict)
    array = values if type(values) is np.ndarray else converted(name, np.asanyarray, values)
    given = Numbers(name, array)
    if hasattr(type(values), "dims") and isinstance(values.dims, tuple):  # xarray
        labels = map(getattr(values, "indexes", {}).get, values.dims)
        dimensions = tuple(dim if _is_a_name(dim) else None for dim in values.dims)
        given = replace(given, labels=(*labels, None, None), dimensions=dimensions)
    elif array is not values and array.ndim == 1:
        given = replace(given, labels=(converted(name, index_of, values), None))
    return _checked(given, strict)


def _is_a_name(dimension: Any) -> bool:
    """dim_0, dim_1 and so on are what xarray calls dimensions that were given no name."""
    return isinstance(dimension, str) and not re.fullmatch(r"dim_\d+", dimension)


def _of_frame(
    name: str, frame: Any, rows: Any, names: Any, columns: list[Any], strict: bool
) -> Numbers:
    """A column at a time, since a common type would round some."""
    each = [
        read(f"{name}[{label!r}]", column, strict).array
        for label, column in zip(names, columns, strict=True)
    ]
    if any(array.ndim != 1 for array in each):
        raise InputError(f"{name} must have one number in each cell", Status.BAD_SIZE)
    return Numbers(name, joined(each).T if each else np.empty((len(frame), 0)), (rows, names))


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
    depth = rows[0].array.ndim
    labels, dimensions = [keys], [None]
    if all(row.array.ndim == depth for row in rows):
        if depth > 1:
            leader = next(filter(is_named, rows), rows[0])
            rows = [along_with(row, depth, leader, depth) for row in rows]
        for k in range(depth):
            axis = Axis(rows, k)
            rows = [axis.arrange(row) for row in rows]
            labels.append(axis.labels)
            dimensions.append(axis.dimension)
    if len({row.array.shape for row in rows}) > 1:
        raise InputError(f"{name} has rows of different lengths", Status.BAD_SIZE)
    array = joined([row.array for row in rows])
    return Numbers(name, array, (*labels, None), dimensions=tuple(dimensions))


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
    if is_narrow(array.dtype):
        array = widened(array, strict)
    elif array.dtype.kind not in "biuf" or array.dtype.itemsize > 8:
        values = [_number(given, i, value, strict) for i, value in enumerate(array.flat)]
        array = _objects(values).reshape(array.shape)
    return given if array is given.array else replace(given, array=array)


def _number(given: Numbers, i: int, value: Any, strict: bool) -> Any:
    if type(value) in (int, float):
        return value
    if hasattr(
        type(value), "as_py"
    ):  # An Arrow scalar. By way of an array, it keeps its precision.
        if value.is_valid:
            value = converted(given.name, _from_arrow, value)
        else:
            value = None if given.name == "upper" else np.ma.masked
    if value is None and given.name == "upper":
        return math.inf
    if np.ma.is_masked(value) or value is getattr(sys.modules.get("pandas"), "NA", np.ma.masked):
        raise given.refusal(i, "is missing")
    if getattr(value, "ndim", None) == 0 and hasattr(value, "__array__"):
        array = converted(given.place(i), np.asarray, value)
        if is_narrow(array.dtype):
            return widened(array, strict).item()
        value = array[()] if array.dtype.kind in "mM" else array.item()
    if isinstance(value, np.timedelta64) or not isinstance(value, Real | Decimal):
        raise given.refusal(i, f"must be a real number, not {value!r}", InputTypeError)
    return value


def _from_arrow(scalar: Any) -> Any:
    return np.asarray(sys.modules["pyarrow"].repeat(scalar, 1))[0]
