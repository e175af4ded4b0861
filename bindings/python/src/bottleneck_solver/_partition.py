"""Cutting a sequence into runs."""

from itertools import accumulate
from typing import Any

import numpy as np

from ._call import Call, are_plain_threads
from ._containers import Flag, Number, Values
from ._errors import InputTypeError
from ._machines import PER_ITEM, function_for, loads_of, machine_by_label, read_items, read_machines
from ._native import STRICT, Status
from ._plain import MAX_ITEMS, one_each, packed, run_partition
from ._reply import C_NAMES, kept
from ._results import Partition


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
    function = function_for("partition", time, speed)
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
    if are_plain_threads(threads):
        if plain := _plainly(function, weight, machines, optional, bool(strict)):
            return plain

    call = Call(function, strict, threads)
    stages = read_machines(call, machines, **optional)
    items = read_items(call, weight)
    x = call.output("x", np.int64, stages.size)
    [result] = call.attempt(1)
    if call.status != Status.OK:
        raise call.refusal(result.index, call.given, call.arrays)

    boundaries, loads, machine = _runs(x, call.arrays["weight"], type(result.finish) is float)
    labels = (
        stages.labelled(x),
        stages.label(result.index),
        machine_by_label(machine, items, stages),
    )
    runs = Partition(x, result.finish, result.index, boundaries, loads, machine, *labels)
    return runs._of(kept(call.arrays, items=items, machines=stages))


def _plainly(
    function: str, weight: Any, m: Any, optional: dict[str, Any], is_strict: bool
) -> Partition | None:
    """The same for a few plain numbers, on m machines or as many as have a time or a speed."""
    if not (weights := packed(weight, "weight", is_strict)):
        return None
    if m is None:
        rates = packed(optional.get("time", optional.get("speed")), "time", is_strict)
        m = len(rates or ())
    if type(m) is not int or not 0 < m <= MAX_ITEMS:
        return None
    held, n = {"weight": weights}, len(weights)
    is_float = weights.typecode == "d" or "speed" in optional
    for name, values in optional.items():
        if not (numbers := one_each(values, name, n if name in PER_ITEM else m, is_strict)):
            return None
        held[C_NAMES.get(name, name)], is_float = numbers, is_float or numbers.typecode == "d"
    if not (cut := run_partition(function, held, m, STRICT if is_strict else 0, is_float)):
        return None
    x, finish, index = cut
    return Partition(x, finish, index, *_runs(x, held["weight"], is_float))._of(held)


def _runs(x: Any, weights: Any, is_float: bool) -> tuple[Any, Any, Any]:
    """The boundaries, the exact loads, and each item's machine."""
    machine = np.arange(len(x), dtype=x.dtype).repeat(x)
    boundaries = np.array([0, *accumulate(x.tolist())])
    return boundaries, loads_of(weights, machine, len(x), is_float), machine
