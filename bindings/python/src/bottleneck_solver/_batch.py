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
from ._numbers import Numbers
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
    given = call.read(c=c, a=a, b=b, lower=lower, upper=upper).given
    for name, other in ("ca", "ac"):
        across = [given[each] for each in (other, "lower", "upper") if each in given]
        given[name] = upright(given[name], across, [given["b"]])
    items = Axis([numbers for name, numbers in given.items() if name != "b"])
    n = items.size
    for name in [name for name in given if name != "b"]:
        given[name] = items.arrange(given[name])
        call.require(name, (*given[name].array.shape[: -1 if name in ("c", "a") else 0], n))
    problems = _match_problems(given)
    as_given = dict(given)

    shapes = given["c"].array.shape[:-1], given["a"].array.shape[:-1], given["b"].array.shape
    try:
        shape = np.broadcast_shapes(*shapes)
    except ValueError:
        message = "the problems of c, a and b have the shapes {}, {} and {}, which do not broadcast"
        raise InputError(message.format(*shapes), Status.BAD_SIZE) from None
    count = math.prod(shape)
    for name in ("c", "a"):
        is_shared = given[name].array.size == n
        call.others[f"{name}_stride"] = 0 if is_shared else n
        given[name] = given[name] if is_shared else _spread(given[name], (*shape, n))
    given["b"] = _spread(given["b"], shape or (1,))
    call.others |= {"n": n, "count": count}
    x = call.arrays["x"] = np.zeros((*shape, n), np.int64)
    status = call.arrays["status"] = np.zeros(shape or (1,), np.int32)
    results = call.attempt(count)
    results = np.frombuffer(results, np.dtype(results._type_), count).reshape(shape)

    if call.status != Status.OK and not (keep_going and status.any()):
        raise _first_refusal(call, as_given, results)
    by_label = items.labelled(x) if x.ndim <= 2 else None
    if problems is not None and by_label is not None and hasattr(by_label, "columns"):
        by_label.index = problems
    figures = results["objective"], results["spent"], results["next_budget"], results["index"]
    return BatchSolution(x, *figures, status.reshape(shape), by_label)


def _match_problems(given: dict[str, Numbers]) -> Any:
    """Matches labelled rows and budgets with each other, and returns their labels."""
    names = [name for name in "cab" if given[name].array.ndim == (1 if name == "b" else 2)]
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


def _first_refusal(call: Call, given: dict[str, Numbers], results: Any) -> Exception:
    arrays, status = call.arrays, call.status
    if not arrays["status"].any():
        return call.refusal(-1, given, {})

    first, n = int(np.argmax(arrays["status"] != 0)), call.others["n"]
    problem = np.unravel_index(first, results.shape)
    name = {Status.BAD_C: "c", Status.BAD_A: "a", Status.BAD_B: "b"}.get(status)
    if name is None:
        prices = arrays["a"].reshape(-1, n)[first if call.others["a_stride"] else 0]
        error = call.refusal(-1, given, {"a": prices, "b": arrays["b"].flat[first]})
        return type(error)(f"problem {[int(k) for k in problem]}: {error}", status)
    own = given[name].array.shape
    place = problem if name == "b" else (*problem, results["index"][problem])
    place = tuple(k % size for k, size in zip(place[len(place) - len(own) :], own, strict=True))
    return call.refusal(int(np.ravel_multi_index(place, own)), given, {})
