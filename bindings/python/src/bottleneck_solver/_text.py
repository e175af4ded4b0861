"""A result as a short table and its figures, in plain text or for a notebook."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from html import escape
from typing import Any

import numpy as np

_MAX_ROWS = 18
_ROWS_AT_EACH_END = 7
_NAME_WIDTH = 28
_LIST_WIDTH = 36
_FIGURE_WIDTH = 64


@dataclass(frozen=True)
class Table:
    rows: int
    columns: Sequence[tuple[str, Callable[[int], Any]]]
    """A heading, and the cell of each row. Only the cells that are shown cost anything."""
    figures: Mapping[str, Any]
    marked: int | None = None
    """A row that is shown however many are left out."""

    def as_text(self) -> str:
        grid = [self._headings(), *self._cells()]
        widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
        pads = [str.rjust if is_number else str.ljust for is_number in self._are_numbers()]
        lines = [
            "  ".join(pads[k](cell, widths[k]) for k, cell in enumerate(row)).rstrip()
            for row in grid
        ]
        return "\n".join([*lines, *self._figures()])

    def as_html(self) -> str:
        sides = ["right" if is_number else "left" for is_number in self._are_numbers()]

        def row(tag: str, cells: Iterable[str]) -> str:
            pairs = zip(sides, map(escape, cells), strict=True)
            tagged = [f'<{tag} style="text-align: {side}">{cell}</{tag}>' for side, cell in pairs]
            return f"<tr>{''.join(tagged)}</tr>"

        head, body = row("th", self._headings()), "".join(row("td", each) for each in self._cells())
        figures = "<br>".join(map(escape, self._figures()))
        return f"<table><thead>{head}</thead><tbody>{body}</tbody></table><p>{figures}</p>"

    def _headings(self) -> list[str]:
        return [heading for heading, _ in self.columns]

    def _are_numbers(self) -> list[bool]:
        """The first column names the rows, even where it does so by numbers."""
        firsts = [cell(0) if self.rows else None for _, cell in self.columns]
        return [False, *(type(_plain(first)) in (int, float) for first in firsts[1:])]

    def _cells(self) -> list[list[str]]:
        end = _ROWS_AT_EACH_END if self.rows > _MAX_ROWS else self.rows
        shown = {*range(end), *range(self.rows - end, self.rows)}
        if self.marked is not None:
            shown.add(self.marked)
        cells = []
        for i in sorted(shown):
            if i > 0 and i - 1 not in shown:
                cells.append(["..."] * len(self.columns))
            cells.append([worded(cell(i)) for _, cell in self.columns])
        return cells

    def _figures(self) -> list[str]:
        size = [f"({self.rows:,} {self._headings()[0]}s)"] if self.rows > _MAX_ROWS else []
        return size + [f"{name}: {worded(x, _FIGURE_WIDTH)}" for name, x in self.figures.items()]


def worded(value: Any, width: int = _LIST_WIDTH) -> str:
    """A number, a text, or as many of several as fit the width."""
    value = _plain(value)
    if isinstance(value, float):
        # Twelve digits are enough to tell figures apart, and leave the roundings out.
        return f"{value:.12g}"
    if isinstance(value, Enum):
        return value.name
    if value is None:
        return "none"
    if isinstance(value, str) or not isinstance(value, Iterable):
        return str(value)
    text = ""
    for each in map(worded, value):
        if text and len(text) + len(each) > width:
            return f"{text}, ..."
        text = f"{text}, {each}" if text else each
    return text


def name_of(labels: Any, i: int, width: int = _NAME_WIDTH) -> str:
    """Item i's label, or else its number. A long one loses its middle, as either end may tell."""
    label = i if labels is None else labels[i]
    parts = label if isinstance(label, tuple) else [label]
    text = " ".join(" ".join(map(str, parts)).split())
    half = (width - len("...")) // 2
    return text if len(text) <= width else f"{text[: half + 1]}...{text[-half:]}"


def _plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.generic) else value
