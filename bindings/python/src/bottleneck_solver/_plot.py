"""A result as a bar for each item or machine, against the level that they reach together."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._text import name_of

_BLUE, _ORANGE = "#4c78a8", "#f58518"
_MAX_NAMED = 40
# More bars than this would be thinner than a pixel.
_MAX_DRAWN = 400


@dataclass(frozen=True)
class Bars:
    title: str
    kind: str
    """What a bar stands for, such as an item."""
    measure: str
    """What its length is, such as a time."""
    lengths: NDArray[Any]
    labels: Any = None
    note: Callable[[int], str] | None = None
    """What is written at the end of a bar."""
    level: float | None = None
    marked: int | None = None

    def draw(self, axes: Any) -> Any:
        is_few = len(self.lengths) <= _MAX_NAMED
        if axes is None:
            inches = 1.2 + 0.25 * max(len(self.lengths), 4) if is_few else 5
            _, axes = _pyplot().subplots(figsize=(6.4, inches), layout="constrained")
        if is_few:
            self._draw_each(axes)
        else:
            self._draw_many(axes)
        if self.level is not None:
            axes.axvline(self.level, color="black", linestyle="--", linewidth=1, zorder=1.5)
        if self.lengths.dtype.kind == "i":
            axes.locator_params(axis="x", integer=True)
        # matplotlib would take a name with two dollar signs for a formula.
        axes.set_title(self.title, fontsize="medium", parse_math=False)
        axes.set_xlabel(self.measure)
        axes.set_xlim(left=0)
        axes.set_ylim(max(len(self.lengths), 1) - 0.5, -0.5)
        axes.spines[["top", "right"]].set_visible(False)
        return axes

    def _draw_each(self, axes: Any) -> None:
        places = range(len(self.lengths))
        colours = [_ORANGE if i == self.marked else _BLUE for i in places]
        bars = axes.barh(places, self.lengths, color=colours or None)
        axes.set_yticks(places, [name_of(self.labels, i) for i in places], parse_math=False)
        if self.note:
            clear = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
            axes.bar_label(bars, list(map(self.note, places)), padding=4, bbox=clear)
            axes.margins(x=0.2)

    def _draw_many(self, axes: Any) -> None:
        """Neighbours share a bar. It is solid as far as the shortest, and pale to the longest."""
        n = len(self.lengths)
        to_a_bar = math.ceil(n / _MAX_DRAWN)
        starts = np.arange(0, n, to_a_bar)
        edges = np.append(starts, n) - 0.5
        for extreme, opacity in ((np.fmax, 0.3), (np.fmin, 1)):
            lengths = np.nan_to_num(extreme.reduceat(self.lengths, starts))
            style = {"color": _BLUE, "alpha": opacity, "linewidth": 0}
            axes.stairs(lengths, edges, orientation="horizontal", fill=True, **style)
        if self.marked is not None:
            axes.plot(self.lengths[self.marked], self.marked, "o", color=_ORANGE, clip_on=False)
        shared = f", {to_a_bar:,} to a bar: solid to their least" if to_a_bar > 1 else ""
        axes.set_ylabel(f"{self.kind}s{shared}")


def _pyplot() -> Any:
    try:
        return import_module("matplotlib.pyplot")
    except ModuleNotFoundError as missing:
        message = "plot needs matplotlib: install it with `pip install matplotlib`"
        raise ModuleNotFoundError(message, name=missing.name) from missing
