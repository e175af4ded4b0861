"""Which way round a table is."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ._errors import warn
from ._labels import as_text, labels_of, listed, only_numbers_rows
from ._numbers import Numbers


def upright(
    table: Numbers, across: Sequence[Numbers], down: Sequence[Numbers], of_budgets: bool = False
) -> Numbers:
    """`table` with the last axis of `across` in its columns, and the first of `down` in its rows.

    A table without labels is taken as it is. So is one that fits both ways, unless names turn it.
    """
    rows, columns = table.labels[:2]
    if table.array.ndim != 2 or (rows is None and columns is None):
        return table
    across, down = ([given for given in each if given.array.ndim] for each in (across, down))
    height, width = table.array.shape
    wanted_width = across[0].array.shape[-1] if across else None
    wanted_height = down[0].array.shape[0] if down and of_budgets else None
    may_stay = wanted_height in (None, height) and wanted_width in (None, width)
    may_turn = wanted_height in (None, width) and wanted_width in (None, height)
    stays = _shared(columns, across, -1) + _shared(rows, down, 0)
    turns = _shared(rows, across, -1) + _shared(columns, down, 0)
    if may_turn and (turns > stays or (of_budgets and not may_stay)):
        return replace(table, array=table.array.T, labels=(columns, rows))

    # A frame mostly has a row for each item, which is not how it is read here.
    looks_turned = of_budgets and may_turn and not stays and _names(columns) and not _names(rows)
    if looks_turned and not np.array_equal(table.array, table.array.T):
        warn(
            f"{table.name} is read with a row for each budget, so {listed(columns)[0]!r} is an "
            "item. If it is a budget, give b the names of the columns"
        )
    return table


def _names(labels: Any) -> set[str]:
    return (
        set() if labels is None or only_numbers_rows(labels) else set(map(as_text, listed(labels)))
    )


def _shared(labels: Any, others: Sequence[Numbers], along: int) -> int:
    """The most names that an axis has in common with one of `others`."""
    theirs = [own for given in others if (own := labels_of(given, along)) is not None]
    names = _names(labels) if theirs else set()
    return max((len(names & _names(own)) for own in theirs if names), default=0)
