"""Containers whose parts have names: data frames and records, from any library."""

import dataclasses
import sys
from typing import Any

import numpy as np


def columns_of(values: Any) -> tuple[Any, Any, list[Any]] | None:
    """A frame's row labels, column names and columns; None for anything else."""
    pandas = sys.modules.get("pandas")
    if pandas and isinstance(values, pandas.DataFrame):
        return values.index, values.columns, [column for _, column in values.items()]
    if isinstance(values, np.ndarray):
        names = values.dtype.names if values.ndim == 1 else None
        return (None, names, [values[name] for name in names]) if names else None
    kind = type(values)
    if hasattr(kind, "get_columns"):  # polars
        return None, tuple(values.columns), values.get_columns()
    if hasattr(kind, "column_names"):  # An Arrow table or record batch.
        return None, tuple(values.column_names), list(values.columns)
    if hasattr(kind, "struct") and hasattr(values.dtype, "fields") and hasattr(kind, "to_arrow"):
        return columns_of(values.struct.unnest())
    if hasattr(kind, "flatten") and getattr(getattr(values, "type", None), "names", None):
        return None, tuple(values.type.names), values.flatten()
    if hasattr(kind, "columns") and hasattr(kind, "__array__") and getattr(values, "ndim", 2) == 2:
        columns = [values[name] for name in values.columns]
        if kind not in map(type, columns):
            return index_of(values), tuple(values.columns), columns
    return None


def index_of(values: Any) -> Any:
    """The labels of the first axis, in xarray, pandas, or what follows it as Dask does; or None."""
    if hasattr(type(values), "indexes"):
        return values.indexes.get(next(iter(values.dims), None))
    index, pandas = getattr(values, "index", None), sys.modules.get("pandas")
    if not pandas or not hasattr(index, "__array__"):
        return None
    if isinstance(index, pandas.Index):
        return index
    return pandas.Index(np.asarray(index), name=getattr(index, "name", None))


def keys_of(column: Any) -> list[Any]:
    """The elements of a column of names, as Python's own objects."""
    if hasattr(column, "to_pylist"):
        return list(column.to_pylist())
    if hasattr(column, "tolist"):
        return list(column.tolist())
    if hasattr(type(column), "dims"):
        return list(np.asarray(column).tolist())
    return [key.as_py() if hasattr(key, "as_py") else key for key in column]


def fields_of(values: Any) -> tuple[tuple[str, ...], list[Any]] | None:
    """A record's field names and fields; None for anything else."""
    if isinstance(values, np.void) and values.dtype.names:
        names = values.dtype.names
        return names, [values[name] for name in names]
    if isinstance(values, tuple) and hasattr(values, "_fields"):
        return tuple(values._fields), list(values)
    if is_data_object(values):
        names = tuple(field.name for field in dataclasses.fields(values))
        return names, [getattr(values, name) for name in names]
    return None


def is_data_object(value: Any) -> bool:
    """A data class that does not say for itself what it holds."""
    has_its_own_way = hasattr(value, "__iter__") or hasattr(value, "__array__")
    return dataclasses.is_dataclass(value) and not isinstance(value, type) and not has_its_own_way
