"""Cutting a sequence into runs."""

import math
from array import array
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from ._call import Call, are_plain_threads, setting
from ._containers import Flag, Number, Values, is_container
from ._errors import InputError, InputTypeError
from ._labels import Axis, listed
from ._native import STRICT, Status
from ._numbers import NO_CAP, Numbers
from ._plain import MAX_ITEMS, are_amounts, one_each, packed, run_partition
from ._reply import C_NAMES
from ._results import Partition
from ._tables import as_vector

_PER_ITEM = ("weight", "size")


def partition(
    weight: Values,
    machines: Number | None = None,
    *,
    time: Values | None = None,
    speed: Values | None = None,
    size: Values | None = None,
    room: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Partition:
    """Cuts the items, in their order, into a run for each machine, so that the last ends soonest.

    Give the number of equal `machines`, or each one's `time` for a unit of weight, or its `speed`.
    A speed of 0 gets nothing. With `size` and `room`, the sizes of a machine's items must fit its
    room. `lower` and `upper` bound the number of items on each machine.
    """
    if time is not None and speed is not None:
        raise InputTypeError("give either time or speed", Status.BAD_C)
    if (size is None) != (room is None):
        raise InputTypeError("give both size and room, or neither", Status.BAD_POINTER)
    optional = {
        "size": size,
        "time": time,
        "speed": speed,
        "room": room,
        "lower": lower,
        "upper": upper,
    }
    optional = {name: values for name, values in optional.items() if values is not None}
    if are_plain_threads(threads) and (plain := _plainly(weight, machines, optional, bool(strict))):
        return plain

    call = Call("partition", strict, threads)
    given = call.read(weight=weight, **optional).given
    given |= {name: as_vector(each) for name, each in given.items()}
    items = Axis([given[name] for name in _PER_ITEM if name in given])
    stages = _machines(machines, [each for name, each in given.items() if name not in _PER_ITEM])
    for name in given:
        axis = items if name in _PER_ITEM else stages
        given[name] = axis.arrange(given[name])
        call.require(name, (axis.size,))
    if speed is not None:
        _speeds_to_times(call)

    call.others |= {"n": items.size, "m": stages.size}
    x = call.output("x", np.int64, stages.size)
    [result] = call.attempt(1)
    if call.status != Status.OK:
        call.others["n"] = stages.size
        raise call.refusal(result.index, given, {"b": np.array(items.size)})

    boundaries, loads, machine = _runs(x, call.arrays["weight"], type(result.finish) is float)
    named = machine
    if items.labels is not None and stages.labels is not None:
        named = np.fromiter(listed(stages.labels), object, stages.size)[machine]
    labels = stages.labelled(x), stages.label(result.index), items.labelled(named)
    return Partition(x, result.finish, result.index, boundaries, loads, machine, *labels)


def _plainly(weight: Any, m: Any, optional: dict[str, Any], is_strict: bool) -> Partition | None:
    """The same for a few plain numbers, on m machines or as many as have a time or a speed."""
    if not (weights := packed(weight, "weight", is_strict)):
        return None
    if m is None:
        rates = packed(optional.get("time", optional.get("speed")), "time", is_strict)
        m = len(rates or ())
    if type(m) is not int or not 0 < m <= MAX_ITEMS:
        return None
    held, n, is_float = {"weight": weights}, len(weights), weights.typecode == "d"
    for name, values in optional.items():
        if not (numbers := one_each(values, name, n if name in _PER_ITEM else m, is_strict)):
            return None
        held[C_NAMES.get(name, name)], is_float = numbers, is_float or numbers.typecode == "d"
    if "speed" in optional:
        if not are_amounts(speeds := held["c"]):
            return None
        fastest = max(speeds) or 1
        held["c"], is_float = array("d", [1 / (each or fastest) for each in speeds]), True
        if not all(speeds):
            pairs = zip(held.get("upper", [NO_CAP] * m), speeds, strict=True)
            held["upper"] = array("q", [cap if each else min(cap, 0) for cap, each in pairs])
    if not (cut := run_partition(held, m, STRICT if is_strict else 0, is_float)):
        return None
    x, finish, index = cut
    return Partition(x, finish, index, *_runs(x, held["weight"], is_float))


def _runs(x: Any, weights: Any, is_float: bool) -> tuple[Any, Any, Any]:
    """The boundaries, the exact loads, and each item's machine."""
    boundaries = [0, *accumulate(x.tolist())]
    if type(weights) is np.ndarray and not is_float:
        # The running sum may wrap, but each load fits.
        loads = np.diff(np.append(0, weights.cumsum())[boundaries])
    else:
        total: Any = math.fsum if is_float else sum
        loads = np.array([total(weights[at:end].tolist()) for at, end in pairwise(boundaries)])
    return np.array(boundaries), loads, np.arange(len(x)).repeat(x)


def _machines(count: Number | None, arguments: list[Numbers]) -> Axis:
    if count is not None:
        if is_container(count):
            raise InputTypeError(
                "machines is their number: give a list as time or speed", Status.BAD_SIZE
            )
        counted = Numbers("machines", np.broadcast_to(0, setting("machines", count, 1, 2**40)))
        return Axis(
            [given for given in [*arguments, counted] if given.array.shape == counted.array.shape]
        )
    if not any(given.array.ndim for given in arguments):
        raise InputError(
            "give the number of machines, or the time or speed of each", Status.BAD_SIZE
        )
    return Axis(arguments)


def _speeds_to_times(call: Call) -> None:
    speed = call.given["c"]
    speeds = speed.to(True, call.strict)
    if not (is_valid := np.isfinite(speeds) & (speeds >= 0)).all():
        raise speed.refusal(int(is_valid.argmin()), "must be non-negative and finite")
    with np.errstate(over="ignore"):
        times = 1 / np.where(speeds > 0, speeds, speeds.max(initial=0) or 1)
    if not (is_valid := np.isfinite(times)).all():
        raise speed.refusal(int(is_valid.argmin()), "gives a time that float64 does not hold")
    call.given["c"] = replace(speed, array=times)
    if not speeds.all():
        upper = call.given.get("upper", Numbers("upper", np.full(len(speeds), NO_CAP)))
        caps = upper.to(False)
        call.given["upper"] = replace(upper, array=np.where(speeds > 0, caps, caps.clip(max=0)))
