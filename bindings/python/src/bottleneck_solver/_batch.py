"""Many problems in one call, by NumPy's broadcasting."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ._call import Call
from ._containers import Flag, Number, Values
from ._errors import InputError
from ._labels import Axis
from ._native import SPEND_LEFTOVER, Status
from ._numbers import Numbers, status_of
from ._results import BatchSolution
from ._tables import upright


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
    results, status, by_label = run_batch(call, {"c": "c_stride", "a": "a_stride"}, "b", keep_going)
    figures = results["objective"], results["spent"], results["next_budget"], results["index"]
    return BatchSolution(call.arrays["x"], *figures, status, by_label)


def run_batch(
    call: Call, tables: dict[str, str], amount: str, keep_going: Flag
) -> tuple[Any, Any, Any]:
    """The results, the statuses and x by label. `tables` has the name of each table's stride."""
    given = call.given
    per_item = [name for name in given if name != amount]
    for name in tables:
        across = [given[other] for other in per_item if other != name]
        given[name] = upright(given[name], across, [given[amount]])
    items = Axis([given[name] for name in per_item])
    n = items.size
    for name in per_item:
        given[name] = items.arrange(given[name])
        call.require(name, (*given[name].array.shape[: -1 if name in tables else 0], n))
    problems = _match_problems(given, dict.fromkeys(tables, 2) | {amount: 1})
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
    return results, status.reshape(shape), by_label


def _match_problems(given: dict[str, Numbers], ranks: dict[str, int]) -> Any:
    """Matches labelled rows and amounts with each other, and returns their labels."""
    names = [name for name, rank in ranks.items() if given[name].array.ndim == rank]
    names = [name for name in names if given[name].labels[0] is not None]
    if not names:
        return None
    problems = Axis([given[name] for name in names], 0)
    given |= {name: problems.arrange(given[name]) for name in names}
    return problems.labels


def _spread(given: Numbers, shape: tuple[int, ...]) -> Numbers:
    if given.array.shape == shape:
        return given
    return replace(
        given,
        array=np.broadcast_to(given.array, shape),
        labels=(),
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
