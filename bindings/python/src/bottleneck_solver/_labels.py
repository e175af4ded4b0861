"""Lining arguments up along the items, or along the budgets."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError
from ._native import Status
from ._numbers import NO_CAP, Numbers, status_of

# What a key that a dict leaves out stands for. Other dicts must have every key.
_ABSENT = {"lower": 0, "upper": NO_CAP, "stock": 0, "setup": 0}


class Axis:
    """The number of items and their labels, from the first arguments that show them."""

    def __init__(self, arguments: Sequence[Numbers], along: int = -1) -> None:
        arrays = [given for given in arguments if given.array.ndim]
        if not arrays:
            names = " or ".join(given.name for given in arguments)
            raise InputError(
                f"{names} must be an array, to say how many there are", Status.BAD_SIZE
            )
        owns = [_labels_of(given, along) for given in arrays]
        is_dict = [isinstance(own, list) for own in owns]
        full = (k for k, given in enumerate(arrays) if not (is_dict[k] and given.name in _ABSENT))
        first = next(full, 0)
        self.size: int = arrays[first].array.shape[along]
        # A later dict has no order of its own to give.
        known = [owns[first], *(own for own in owns if not isinstance(own, list))]
        self.labels = next((own for own in known if own is not None), None)
        self._leader, self._along = arrays[first].name, along

    def arrange(self, given: Numbers) -> Numbers:
        """`given` in this axis's order. One number stands for all."""
        if not given.array.ndim:
            return replace(given, array=np.broadcast_to(given.array, self.size), is_repeated=True)
        own = _labels_of(given, self._along)
        if isinstance(own, list):
            return self._by_key(given, own)
        order = None if own is None else self.order_in(given.name, own)
        if order is None:
            return given
        return self._relabelled(given, given.array.take(order, self._along), self.labels)

    def order_in(self, name: str, index: Any) -> NDArray[np.intp] | None:
        """Where each of our labels is in a pandas index, if that has the same ones."""
        if self.labels is None or len(index) != len(self.labels):
            return None
        ours = (
            sys.modules["pandas"].Index(self.labels)
            if isinstance(self.labels, list)
            else self.labels
        )
        if index.equals(ours):
            return np.arange(len(index))
        ours, theirs = ours.to_flat_index().astype(object), index.to_flat_index().astype(object)
        if not (theirs.isin(ours).all() and ours.isin(theirs).all()):
            return None
        if not theirs.is_unique:
            message = f"{name} has the labels of {self._leader} in another order, and some repeat"
            raise InputError(message, status_of(name))
        return np.asarray(theirs.get_indexer(ours))

    def labelled(self, values: Any) -> Any:
        """`values` as a Series or a dict, whichever the labels came from; else None."""
        if self.labels is None:
            return None
        if isinstance(self.labels, list):
            return dict(zip(self.labels, values.T.tolist(), strict=True))
        pandas = sys.modules["pandas"]
        if values.ndim == 2:
            return pandas.DataFrame(values, columns=self.labels, copy=True)
        return pandas.Series(values, index=self.labels, copy=True)

    def _by_key(self, given: Numbers, keys: list[Any]) -> Numbers:
        labels = list(range(self.size) if self.labels is None else self.labels)
        known, places = set(labels), {key: place for place, key in enumerate(keys)}
        strays = [key for key in keys if key not in known]
        missing = [label for label in labels if label not in places]
        if strays:
            fault = f"has the key {strays[0]!r}, which {self._leader} does not have"
        elif missing and given.name not in _ABSENT:
            fault = f"lacks the key {missing[0]!r}"
        else:
            array = given.array
            if missing:
                array = np.append(array.astype(object), _ABSENT[given.name])
            order = np.array([places.get(label, -1) for label in labels], np.intp)
            return self._relabelled(given, array.take(order, self._along), labels)
        raise InputError(f"{given.name} {fault}", status_of(given.name))

    def _relabelled(self, given: Numbers, array: NDArray[Any], labels: Any) -> Numbers:
        each = [*given.labels, *[None] * array.ndim]
        each[self._along % array.ndim] = labels
        return replace(given, array=array, labels=tuple(each))


def _labels_of(given: Numbers, along: int) -> Any:
    axis = along % given.array.ndim
    return given.labels[axis] if axis < len(given.labels) else None


def upright(table: Numbers, items: Numbers, budgets: Numbers) -> Numbers:
    """`table` with a row for each budget, if its labels show that it has a row for each item."""
    if table.array.ndim != 2:
        return table
    rows, columns = table.labels[:2]

    def same(own: Any, other: Numbers) -> bool:
        theirs = other.labels[0]
        if own is None or theirs is None or set(own) != set(theirs):
            return False
        # Labels that only count the rows say nothing, unless the shape agrees.
        return table.array.shape[0] != table.array.shape[1] or set(own) != set(range(len(own)))

    if same(columns, items) or same(rows, budgets):
        return table
    if same(rows, items) or same(columns, budgets):
        return replace(table, array=table.array.T, labels=(columns, rows))
    return table
