"""Many problems in one call, by NumPy's broadcasting."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ._call import Call
from ._containers import Flag, Number, Values
from ._errors import InputError, warn
from ._labels import Axis, labels_of
from ._native import SPEND_LEFTOVER, Status
from ._numbers import Numbers, status_of
from ._reply import Problem
from ._results import BatchSolution
from ._tables import along_with, as_vector, is_frame, is_named, kinship, upright


def solve_batch(
    c: Values,
    a: Values,
    b: Values,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: Flag = False,
    keep_going: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> BatchSolution:
    """`solve` for many problems. The items are the last axis of c and a.

    Their other axes and those of b broadcast, and the bounds are shared. The first problem that is
    refused raises its error. With `keep_going`, it gets its status and zeros instead.
    """
    call = Call("solve_batch", strict, threads, SPEND_LEFTOVER if spend_leftover else 0)
    call.read(c=c, a=a, b=b, lower=lower, upper=upper)
    strides = {"c": "c_stride", "a": "a_stride"}
    results, status, by_label, labels = run_batch(call, strides, "b", keep_going)
    figures = results["objective"], results["spent"], results["next_budget"], results["index"]
    return BatchSolution(call.arrays["x"], *figures, status, by_label)._of(labels)


def run_batch(
    call: Call, tables: dict[str, str], amount: str, keep_going: Flag
) -> tuple[Any, Any, Any, Problem]:
    """The results, the statuses, x by label, and the labels. `tables` names each one's stride."""
    given = call.given
    per_item = [name for name in given if name != amount]
    given |= {name: as_vector(given[name]) for name in per_item if name not in tables}
    _turn_tables(given, list(tables), amount)
    items = call.items = Axis([given[name] for name in per_item])
    n = items.size
    for name in per_item:
        given[name] = items.arrange(given[name])
        call.require(name, (*given[name].array.shape[: -1 if name in tables else 0], n))
    problems = _match_problems(given, list(tables), amount)
    as_given = dict(given)

    shapes = [*(given[name].array.shape[:-1] for name in tables), given[amount].array.shape]
    try:
        shape = np.broadcast_shapes(*shapes)
    except ValueError:
        names, sizes = ", ".join(tables), ", ".join(map(str, shapes[:-1]))
        message = f"the problems of {names} and {amount} have the shapes {sizes} and {shapes[-1]}"
        raise InputError(f"{message}, which do not broadcast", Status.BAD_SIZE) from None
    count = math.prod(shape)
    for name, stride in tables.items():
        is_shared = given[name].array.size == n
        call.others[stride] = 0 if is_shared else n
        given[name] = given[name] if is_shared else _spread(given[name], (*shape, n))
    given[amount] = _spread(given[amount], shape or (1,))
    call.others |= {"n": n, "count": count}
    x = call.arrays["x"] = np.zeros((*shape, n), np.int64)
    if amount == "seats":
        call.arrays["tied"] = np.zeros(x.shape, np.int8)
    status = call.arrays["status"] = np.zeros(shape or (1,), np.int32)
    results = call.attempt(count)
    results = np.frombuffer(results, np.dtype(results._type_), count).reshape(shape)

    if call.status != Status.OK and not (keep_going and status.any()):
        raise _first_refusal(call, as_given, [*tables.items()][-1], amount, results)
    by_label = items.labelled(x) if x.ndim <= 2 else None
    if problems is not None and by_label is not None and hasattr(by_label, "columns"):
        by_label.index = problems
    is_labelled = problems is not None and shape == (len(problems),)
    labels = {"items": items.labels, "problems": problems if is_labelled else None}
    return results, status.reshape(shape), by_label, labels


def _turn_tables(given: dict[str, Numbers], tables: list[str], amount: str) -> None:
    """Puts the items on the last axis of each table."""

    def turned(name: str, ignored: list[str]) -> Numbers:
        across = [each for other, each in given.items() if other not in (name, amount, *ignored)]
        return upright(given[name], across, [given[amount]])

    # Any table with names may be the wrong way round, so at first none is a guide to another.
    in_doubt = [name for name in tables if given[name].array.ndim > 1 and is_named(given[name])]
    given |= {name: turned(name, in_doubt) for name in in_doubt}
    if len(in_doubt) == 2:
        first, second = in_doubt
        if all(turned(name, []) is not given[name] for name in in_doubt):
            warn(f"{first} and {second} have different last axes: {second}'s is read as the items")
        for name in in_doubt:
            given[name] = turned(name, [])


def _match_problems(given: dict[str, Numbers], tables: list[str], amount: str) -> Any:
    """Lines up each axis of the problems by name, and returns the labels of the last."""
    names = [*tables, amount]
    if not any(is_named(given[name]) for name in names):
        return None
    amounts = given[amount]
    is_a_column = is_frame(amounts) and amounts.array.shape[1] == 1
    if is_a_column and any(
        given[name].array.shape[-2:-1] == (amounts.array.size,) for name in tables
    ):
        amounts = as_vector(amounts)
    # With a last axis of its own, as the tables have for the items, it can be treated as they are.
    given[amount] = amounts.with_axes([*range(amounts.array.ndim), None])

    leader = max((given[name] for name in names), key=lambda each: each.array.ndim)
    depth, problems = leader.array.ndim - 1, None
    for name in names:
        given[name] = along_with(given[name], given[name].array.ndim - 1, leader, depth)
    for along in range(-1 - depth, -1):
        named = _to_match({name: given[name] for name in names}, along)
        problems = Axis([given[name] for name in named], along) if named else None
        if problems:
            given |= {name: problems.arrange(given[name]) for name in named}
    given[amount] = given[amount].with_axes(range(given[amount].array.ndim - 1))
    return problems and problems.labels


def _to_match(arguments: dict[str, Numbers], along: int) -> list[str]:
    """Those that name this axis of the problems, by labels or else as a dimension."""
    having = {name: given for name, given in arguments.items() if given.array.ndim >= -along}

    def only_broadcasts(given: Numbers) -> bool:
        is_spacer = given.array.ndim > 2 and given.array.shape[along] == 1
        others = [other for other in having.values() if other is not given]
        return is_spacer and not any(kinship(given, along, other, along) for other in others)

    names = [name for name, given in having.items() if not only_broadcasts(given)]
    labelled = [name for name in names if labels_of(having[name], along) is not None]
    return labelled + [n for n in names if n not in labelled and having[n].dimension(along)]


def _spread(given: Numbers, shape: tuple[int, ...]) -> Numbers:
    if given.array.shape == shape:
        return given
    return replace(
        given,
        array=np.broadcast_to(given.array, shape),
        labels=(),
        dimensions=(),
        is_repeated=not given.array.ndim,
    )


def _first_refusal(
    call: Call, given: dict[str, Numbers], priced: tuple[str, str], amount: str, results: Any
) -> Exception:
    """`priced` names the table of prices or weights, and its stride."""
    arrays, status, (table, stride) = call.arrays, call.status, priced
    if not arrays["status"].any():
        return call.refusal(-1, given, {})

    first, n = int(np.argmax(arrays["status"] != 0)), call.others["n"]
    problem = np.unravel_index(first, results.shape)
    name = next((name for name in given if status_of(name) == status), None)
    if name is None:
        row = arrays[table].reshape(-1, n)[first if call.others[stride] else 0]
        error = call.refusal(-1, given, {table: row, amount: arrays[amount].flat[first]})
        return type(error)(f"problem {[int(k) for k in problem]}: {error}", status)
    own = given[name].array.shape
    place = problem if name == amount else (*problem, results["index"][problem])
    place = tuple(k % size for k, size in zip(place[len(place) - len(own) :], own, strict=True))
    index = int(np.ravel_multi_index(place, own))
    if name == "weight" and 0 <= given[name].array.flat[index] < math.inf:
        return given[name].refusal(index, "must be whole for Droop's quota")
    return call.refusal(index, given, {})
