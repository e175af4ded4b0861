"""Which way round a table is, as the names on its axes show."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._errors import InputError, warn
from ._labels import as_text, labels_of, listed, only_numbers_rows
from ._native import Status
from ._numbers import Numbers

# Two axes with one dimension name are the same axis, however many labels any others share.
_SAME_DIMENSION = 2**64


def as_vector(given: Numbers, advice: str = "") -> Numbers:
    """A frame of one column, or else of one row, stands for that. Other tables are refused."""
    shape = given.array.shape
    if len(shape) < 2:
        return given
    if is_frame(given) and 1 in shape:
        return given.with_axes([0 if shape[1] == 1 else 1])
    message = f"{given.name} has the shape {shape}, but must have one dimension{advice}"
    raise InputError(message, Status.BAD_SIZE)


def is_frame(given: Numbers) -> bool:
    return given.array.ndim == 2 and labels_of(given, 1) is not None


def is_named(given: Numbers) -> bool:
    return any(names is not None for names in (*given.labels, *given.dimensions))


def upright(
    table: Numbers, across: Sequence[Numbers], down: Sequence[Numbers], of_budgets: bool = False
) -> Numbers:
    """`table` with the items last: the last axis of `across`, and none of the axes of `down`.

    A table without names is taken as it is. So is one that fits both ways, unless names turn it.
    """
    shape = table.array.shape
    if len(shape) < 2 or not is_named(table):
        return table
    across, down = ([given for given in each if given.array.ndim] for each in (across, down))
    *others, last = axes = range(len(shape))
    n = across[0].array.shape[-1] if across else None
    m = down[0].array.shape[0] if down and of_budgets else None
    fits = [n in (None, shape[k]) and m in (None, shape[k - 1]) for k in axes]

    as_items = [max((kinship(table, k, given, -1) for given in across), default=0) for k in axes]
    leanings = _lead(as_items)
    for given in down:
        for along in range(given.array.ndim):
            as_down = _lead([kinship(table, k, given, along) for k in axes])
            leanings = [mine - theirs for mine, theirs in zip(leanings, as_down, strict=True)]
    rivals = [k for k in others if fits[k] and leanings[k] == max(leanings[:last])]
    if rivals and (leanings[rivals[0]] > leanings[last] or (of_budgets and not fits[last])):
        if len(rivals) > 1:
            fault = "does not have the items on its last axis, and nothing shows which has them"
            raise InputError(f"{table.name} {fault}: put them last", Status.BAD_SIZE)
        return table.with_axes([*(k for k in axes if k != rivals[0]), rivals[0]])

    if of_budgets and len(shape) == 2 and fits[0] and not as_items[1]:
        _warn_if_it_looks_turned(table)
    return table


def along_with(given: Numbers, count: int, leader: Numbers, depth: int) -> Numbers:
    """Moves the first `count` axes of `given` to their like among the first `depth` of `leader`.

    An axis that has no like stays where NumPy's broadcasting puts it.
    """
    usual = list(range(depth - count, depth))
    if depth < 2 or given is leader or not (is_named(given) and is_named(leader)):
        return given
    places = [
        max((kinship(given, k, leader, at), at == usual[k], at) for at in range(depth))[-1]
        for k in range(count)
    ]
    if places == usual:
        return given
    if len(set(places)) < count:
        message = f"the axes of {given.name} cannot be matched with those of {leader.name}"
        raise InputError(f"{message}: give them in the same order", Status.BAD_SIZE)
    order = [places.index(at) if at in places else None for at in range(depth)]
    return given.with_axes([*order, *range(count, given.array.ndim)])


def _warn_if_it_looks_turned(prices: Numbers) -> None:
    """A frame mostly has a row for each item, which is not how prices are read."""
    rows, columns = prices.labels[:2]
    if _names(columns) and not _names(rows) and not np.array_equal(prices.array, prices.array.T):
        warn(
            f"{prices.name} is read with a row for each budget, so {listed(columns)[0]!r} is an "
            "item. If it is a budget, give b the names of the columns"
        )


def _lead(scores: list[int]) -> list[int]:
    """For the best score, its lead over the next; 0 for the others."""
    runner_up = sorted(scores)[-2]
    return [max(score - runner_up, 0) for score in scores]


def kinship(one: Numbers, axis: int, other: Numbers, along: int) -> int:
    """How surely two axes are the same: by a dimension's name, or by the labels that they share."""
    ours, theirs = labels_of(one, axis), labels_of(other, along)
    if one.dimension(axis) is not None or other.dimension(along) is not None:
        # xarray takes the name of a pandas index as that of its dimension.
        name = one.dimension(axis) or getattr(ours, "name", None)
        if name == (other.dimension(along) or getattr(theirs, "name", None)):
            return _SAME_DIMENSION
    return 0 if ours is None or theirs is None else len(_names(ours) & _names(theirs))


def _names(labels: Any) -> set[str]:
    return (
        set() if labels is None or only_numbers_rows(labels) else set(map(as_text, listed(labels)))
    )
