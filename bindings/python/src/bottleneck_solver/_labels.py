"""Lining arguments up along the items, or along the budgets, by the rule in docs/languages.md.

An axis of an argument has a pandas index, a tuple of names such as columns or fields, the list of a
dict's keys, or None. Keys differ from the others in having no order of their own to fall back on.
"""

import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, warn
from ._native import Status
from ._numbers import NO_CAP, Numbers, status_of

# What a name that an argument leaves out stands for. Other arguments must have every name.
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
        self._along = along
        leader = next((given for given in arrays if not self._may_be_partial(given)), arrays[0])
        self.size: int = leader.array.shape[along]
        ordered = [
            given
            for given in arrays
            if given.array.shape[along] == self.size
            and not isinstance(labels_of(given, along), list)
        ]
        named = next((g for g in [leader, *ordered] if labels_of(g, along) is not None), leader)
        self.labels, self._leader = labels_of(named, along), named.name
        # Arguments that go by position name the same items, so later ones may match any of them.
        self._known = [] if self.labels is None else [(named.name, self.labels)]
        self._with_dimension = next((g for g in arrays if g.dimension(along) is not None), leader)
        self.dimension = self._with_dimension.dimension(along)

    def arrange(self, given: Numbers) -> Numbers:
        """`given` in this axis's order. One number stands for all."""
        if not given.array.ndim:
            return replace(given, array=np.broadcast_to(given.array, self.size), is_repeated=True)
        own = labels_of(given, self._along)
        if self.dimension is not None and given.dimension(self._along) not in (
            None,
            self.dimension,
        ):
            self._warn_of_another_dimension(given)
        if own is None:
            return given
        is_whole = len(own) == self.size
        if isinstance(own, list) or (not is_whole and self._known and not only_numbers_rows(own)):
            return self._by_key(given, listed(own))
        order = self._order_in(given.name, own) if is_whole else None
        if order is None:
            return given
        return self._relabelled(given, given.array.take(order, self._along), self.labels)

    def label(self, index: int | None) -> Any:
        if self.labels is None or index is None:
            return None
        return listed(self.labels[index : index + 1])[0]

    def labelled(self, values: Any) -> Any:
        """`values` as a Series or a dict, whichever the labels came from; else None."""
        if self.labels is None:
            return None
        if isinstance(self.labels, list | tuple):
            return dict(zip(self.labels, values.T.tolist(), strict=True))
        pandas = sys.modules["pandas"]
        if values.ndim == 2:
            return pandas.DataFrame(values, columns=self.labels, copy=True)
        return pandas.Series(values, index=self.labels, copy=True)

    def warn_of_repeats(self, stock: Numbers) -> None:
        """Each line of a part would draw on that line's stock, and no other line would miss it."""
        for _, labels in self._known:
            if not getattr(labels, "is_unique", True):
                is_stocked = labels.duplicated(keep=False) & (stock.array != 0)
                if is_stocked.any():
                    part = listed(labels[is_stocked])[0]
                    return warn(f"{part!r} is listed twice, and each line has a stock of its own")

    def _warn_of_another_dimension(self, given: Numbers) -> None:
        """Where both have labels, those settle it."""
        leader, along = self._with_dimension, self._along
        if labels_of(given, along) is None or labels_of(leader, along) is None:
            theirs = f"{given.name} has the dimension {given.dimension(along)!r}"
            warn(f"{theirs} where {leader.name} has {self.dimension!r}, so it is read by position")

    def _may_be_partial(self, given: Numbers) -> bool:
        return given.name in _ABSENT and isinstance(labels_of(given, self._along), list)

    def _order_in(self, name: str, own: Any) -> NDArray[np.intp] | None:
        """Where each item is in `own`, or None if it goes by position."""
        if any(_are_same(own, known) for _, known in self._known):
            return None
        theirs = listed(own)
        places = {label: place for place, label in enumerate(theirs)}
        for leader, known in self._known:
            if places.keys() == set(ours := listed(known)):
                if len(places) < len(theirs):
                    fault = f"has the labels of {leader} in another order, and some repeat"
                    raise InputError(f"{name} {fault}: {_repeated(theirs)[0]!r}", status_of(name))
                return np.array([places[label] for label in ours], np.intp)
        for leader, known in self._known:
            _check_positions(name, own, leader, known)
        self._known.append((name, own))
        return None

    def _by_key(self, given: Numbers, keys: list[Any]) -> Numbers:
        places = {key: place for place, key in enumerate(keys)}
        candidates = [listed(known) for _, known in self._known]
        if self.labels is None or isinstance(self.labels, tuple):
            candidates.append(list(range(self.size)))
        labels = max(candidates, key=lambda known: len(places.keys() & set(known)))
        known = set(labels)
        strays = [key for key in keys if key not in known]
        missing = [label for label in labels if label not in places]
        shared = [label for label in _repeated(labels) if label in places]
        if given.name == "stock":
            shared = [label for label in shared if given.array[places[label]] != 0]
        if strays:
            fault = f"has the key {strays[0]!r}, which {self._leader} does not have"
        elif len(places) < len(keys):
            fault = f"has the label {_repeated(keys)[0]!r} twice"
        elif missing and given.name not in _ABSENT:
            fault = f"lacks the key {missing[0]!r}"
        elif shared and given.name == "stock":
            fault = f"of {shared[0]!r} would count once for each of its lines: add their needs up"
        else:
            if shared and given.name in ("lower", "upper"):
                warn(f"{shared[0]!r} is listed twice, and {given.name} bounds each line alone")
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


def labels_of(given: Numbers, along: int) -> Any:
    axis = along % given.array.ndim
    return given.labels[axis] if axis < len(given.labels) else None


def listed(labels: Any) -> list[Any]:
    return list(labels if isinstance(labels, list | tuple) else labels.tolist())


def as_text(label: Any) -> str:
    """The form in which a person would take two labels for the same."""
    if isinstance(label, tuple):
        return "\t".join(map(as_text, label))
    if isinstance(label, float) and label.is_integer():
        label = int(label)
    return (
        str(label.decode(errors="replace") if isinstance(label, bytes) else label)
        .strip()
        .casefold()
    )


def only_numbers_rows(labels: Any) -> bool:
    """Whether this is what pandas gives an axis that has no labels."""
    return _is_bare_integers(labels) and np.array_equal(labels, np.arange(len(labels)))


def _is_bare_integers(labels: Any) -> bool:
    return hasattr(labels, "dtype") and labels.dtype.kind in "iu" and labels.name is None


def _are_same(one: Any, other: Any) -> bool:
    if hasattr(one, "equals") and hasattr(other, "equals"):
        return bool(one.equals(other))
    return listed(one) == listed(other)


def _repeated(labels: list[Any]) -> list[Any]:
    return [label for label, times in Counter(labels).items() if times > 1]


def _check_positions(name: str, own: Any, leader: str, known: Any) -> None:
    """For labels that cannot be matched: refuses them if they put an item in another place."""
    if only_numbers_rows(own) or only_numbers_rows(known):
        return
    theirs, ours = listed(own), listed(known)
    their_texts, our_texts = list(map(as_text, theirs)), list(map(as_text, ours))
    moved = [pair for pair in zip(their_texts, our_texts, strict=True) if pair[0] != pair[1]]
    if not moved:
        return
    in_ours, in_theirs, exact = set(our_texts), set(their_texts), set(ours)
    stray = next((label for label in theirs if label not in exact), None)
    fault = f"{name} has the label {stray!r}, which {leader} does not have"
    if stray is None:
        lacking = next(
            label for label in ours if as_text(label) not in in_theirs or label not in theirs
        )
        fault = f"{name} lacks the label {lacking!r}, which {leader} has"
    # Rising integers may be no more than what is left of the row numbers of two frames.
    may_be_rows = [
        _is_bare_integers(labels) and all(low < high for low, high in pairwise(values))
        for labels, values in ((own, theirs), (known, ours))
    ]
    is_contradicted = any(text in in_ours or other in in_theirs for text, other in moved)
    if is_contradicted and not all(may_be_rows):
        raise InputError(f"{fault}, and its labels are in another order", status_of(name))
    if is_contradicted or not (_is_bare_integers(own) or _is_bare_integers(known)):
        warn(f"{fault}, so it is read by position")
