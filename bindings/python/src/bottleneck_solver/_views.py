"""What the table and the picture of each kind of result show.

`problem` is what the result kept of its call: see `Result`. Nothing here decides an answer, so all
is reckoned in doubles.
"""

import math
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import warn
from ._native import Status
from ._plot import Bars
from ._reply import MAX_COPIED, Problem
from ._text import Table, name_of, worded

# A supply that falls short of a whole kit by its roundings alone serves that kit.
_ROUNDINGS = 1 + 8 * sys.float_info.epsilon
# The most characters of a name in the first column, in a title and in a heading.
_KEY_WIDTH = 44
_TITLE_WIDTH = 20
_HEADING_WIDTH = 14
_BATCH_WIDTH = 64
_SOLUTION = ("objective", "spent", "next_budget")


def solution_table(result: Any, problem: Problem) -> Table:
    walk = ("steps", "status") if result.steps or result.status != Status.OK else ()
    return _table(result, problem, "item", {"x": result.x}, _figures(result, *_SOLUTION, *walk))


def multi_solution_table(result: Any, problem: Problem) -> Table:
    figures, budgets = _figures(result, *_SOLUTION), problem.get("budgets")
    for name in ("spent", "next_budget") if budgets is not None else ():
        figures[name] = [
            f"{worded(x)} ({name_of(budgets, k)})" for k, x in enumerate(figures[name])
        ]
    binding = [name_of(budgets, k) for k, binds in enumerate(result.binds) if binds]
    return _table(result, problem, "item", {"x": result.x}, figures | {"binding": binding or None})


def check_table(result: Any, problem: Problem) -> Table:
    figures = _figures(result, "status", *_SOLUTION)
    return _table(result, problem, "item", {"role": result.roles}, figures)


def split_table(result: Any, problem: Problem) -> Table:
    figures = _figures(result, "finish", "work", "work_sooner")
    return _table(result, problem, "item", _with_ties(result), figures)


def apportionment_table(result: Any, problem: Problem) -> Table:
    figures = _figures(result, "least", "most")
    return _table(result, problem, "item", _with_ties(result), figures, "next_seat")


def choice_table(result: Any, problem: Problem) -> Table:
    columns = _figures(result, "x", "value", "price")
    return _table(result, problem, "item", columns, _figures(result, *_SOLUTION))


def nested_choice_table(result: Any, problem: Problem) -> Table:
    columns = _figures(result, "x", "value", "price", "offset")
    return _table(result, problem, "item", columns, _figures(result, *_SOLUTION))


def assignment_table(result: Any, problem: Problem) -> Table:
    def jobs(j: int) -> str:
        return worded(name_of(problem.get("items"), i) for i in result.jobs[j])

    columns = {"count": list(map(len, result.jobs)), "load": result.loads, "jobs": jobs}
    figures = _figures(result, "finish", "bound")
    figures |= {"gap": f"{100 * result.gap:.3g}%", "proved": result.proved}
    return _table(result, problem, "machine", columns, figures)


def partition_table(result: Any, problem: Problem) -> Table:
    def run(j: int) -> str:
        items = range(*result.boundaries[j : j + 2])
        ends = dict.fromkeys([*items[:1], *items[-1:]])
        return " to ".join(name_of(problem.get("items"), i) for i in ends)

    columns = {"x": result.x, "load": result.loads, "items": run}
    return _table(result, problem, "machine", columns, _figures(result, "finish"))


def batch_solution_table(result: Any, problem: Problem) -> Table:
    return _batch_table(result, problem, _figures(result, "objective", "spent"))


def batch_apportionment_table(result: Any, problem: Problem) -> Table:
    return _batch_table(result, problem, {})


def solution_bars(result: Any, problem: Problem) -> Bars:
    x = np.asarray(problem["x"] if "x" in problem else result.x)
    with np.errstate(all="ignore"):
        values = np.maximum(_doubles(problem, "stock", 0) + _doubles(problem, "c") * x, 0)
        if "need" in problem:
            values = np.floor(values / _doubles(problem, "need") * _ROUNDINGS)
    # An item that no kit needs has no bar.
    values[np.isinf(values)] = np.nan
    measure = "kits" if "need" in problem else "value"
    return _against("objective", result, problem, "item", measure, values, _notes("x = {}", x))


def split_bars(result: Any, problem: Problem) -> Bars:
    times = _doubles(problem, "setup", 0) + _times(problem, result.x, _doubles(problem, "a", 1))
    times[result.x == 0] = 0
    return _against("finish", result, problem, "item", "time", times, _notes("x = {}", result.x))


def choice_bars(result: Any, problem: Problem) -> Bars:
    prices = _notes("price {}", result.price)
    return _against("objective", result, problem, "item", "value", result.value, prices)


def partition_bars(result: Any, problem: Problem) -> Bars:
    times = _times(problem, result.loads)
    return _against("finish", result, problem, "machine", "time", times, _counted("item", result.x))


def nested_choice_bars(result: Any, problem: Problem) -> Bars:
    title = f"objective {result.objective:.7g}, on {worded(result.spent)} processors"
    prices, labels = _notes("price {}", result.price), problem.get("items")
    return Bars(title, "item", "time", result.value, labels, prices, result.objective)


def assignment_bars(result: Any, problem: Problem) -> Bars:
    times, counts = _times(problem, result.loads), list(map(len, result.jobs))
    return _against("finish", result, problem, "machine", "time", times, _counted("job", counts))


def seats_bars(result: Any, problem: Problem) -> Bars:
    each = result.x.reshape(-1, result.x.shape[-1])
    seats = each.sum(0)
    title = f"{seats.sum():,} seats" + (f" in {len(each):,} problems" if len(each) != 1 else "")
    return Bars(title, "item", "seats", seats, problem.get("items"), _notes("{}", seats))


def batch_solution_bars(result: Any, problem: Problem) -> Bars:
    objectives = result.objective.ravel()
    title = f"{len(objectives):,} problems"
    return Bars(title, "problem", "objective", objectives, problem.get("problems"))


def _figures(result: Any, *names: str) -> dict[str, Any]:
    return {name: getattr(result, name) for name in names}


def _with_ties(result: Any) -> dict[str, Any]:
    return _figures(result, "x", "tied") if result.tied.any() else {"x": result.x}


def _table(
    result: Any,
    problem: Problem,
    kind: str,
    columns: dict[str, Any],
    figures: dict[str, Any],
    at_index: str = "limiting",
) -> Table:
    """A row for each item or machine. A column is an array, or a function of the row."""
    labels, index = problem.get(f"{kind}s"), getattr(result, "index", None)
    cells: dict[str, Callable[[int], Any]] = {kind: lambda i: name_of(labels, i, _KEY_WIDTH)}
    cells |= {name: each if callable(each) else each.__getitem__ for name, each in columns.items()}
    if index is not None:
        figures[at_index] = f"{kind} {index}" if labels is None else cells[kind](index)
    return Table(len(next(iter(columns.values()))), list(cells.items()), figures, index)


def _batch_table(result: Any, problem: Problem, figures: dict[str, Any]) -> Table:
    """A row for each problem, with the counts of the first items."""
    *shape, n = result.x.shape
    x, labels = result.x.reshape(-1, n), problem.get("problems")

    def place(k: int) -> str:
        return worded(np.unravel_index(k, shape)) if len(shape) > 1 else name_of(labels, k)

    cells: list[tuple[str, Callable[[int], Any]]] = [("problem", place)]
    items, room = problem.get("items"), _BATCH_WIDTH - _HEADING_WIDTH * len(figures)
    for i in range(n):
        heading = f"x[{i}]" if items is None else name_of(items, i, _HEADING_WIDTH)
        room -= max(len(heading), len("x[0]")) + len("  ")
        if room < 0:
            cells.append(("...", lambda k: "..."))
            break
        cells.append((heading, x[:, i].__getitem__))
    cells += [(name, each.ravel().__getitem__) for name, each in figures.items()]
    if not result.status.any():
        return Table(len(x), cells, {})
    refused = np.flatnonzero(result.status)
    cells.append(("status", lambda k: Status(result.status.flat[k])))
    return Table(len(x), cells, {"refused": len(refused)}, int(refused[0]))


def _notes(form: str, figures: Any) -> Callable[[int], str]:
    return lambda i: form.format(worded(figures[i]))


def _counted(thing: str, counts: Any) -> Callable[[int], str]:
    return lambda i: f"{counts[i]:,} {thing}{'' if counts[i] == 1 else 's'}"


def _doubles(problem: Problem, name: str, absent: float = 1) -> NDArray[np.float64]:
    return np.asarray(problem.get(name, absent), np.float64)


def _times(problem: Problem, counts: NDArray[Any], work: Any = 1) -> NDArray[np.float64]:
    """`work` is that of a unit. A time, unlike a speed, already allows for it."""
    if "speed" not in problem:
        return np.asarray(counts * _doubles(problem, "c"))
    speeds = _doubles(problem, "speed")
    return np.asarray(counts * (work / np.where(speeds > 0, speeds, math.inf)))


def _against(
    figure: str,
    result: Any,
    problem: Problem,
    kind: str,
    measure: str,
    lengths: NDArray[Any],
    note: Callable[[int], str],
) -> Bars:
    """Bars with a line at the objective or the finish."""
    level, labels, index = getattr(result, figure), problem.get(f"{kind}s"), result.index
    title = f"{figure} {level:.7g}"
    if index is not None:
        name = f"{kind} {index}" if labels is None else name_of(labels, index, _TITLE_WIDTH)
        title += f", {'limited' if figure == 'objective' else 'set'} by {name}"
        if len(lengths) > MAX_COPIED and not math.isclose(lengths[index], level):
            warn("the arrays have changed since the call, so the bars are not those of its answer")
    return Bars(title, kind, measure, lengths, labels, note, level, index)
