"""What `partition` and `assign` share: items on one axis, and machines on another."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._call import Call, setting
from ._containers import Number, is_container
from ._errors import InputError, InputTypeError, error_for
from ._labels import Axis, listed
from ._native import Status, address, library, start_of, status_message
from ._numbers import Numbers
from ._tables import as_vector

PER_ITEM = ("weight", "size", "start")
_MAX_MACHINES = 2**40


def function_for(name: str, time: Any, speed: Any) -> str:
    if time is not None and speed is not None:
        raise InputTypeError("give either time or speed", Status.BAD_C)
    return name if speed is None else f"{name}_by_speed"


def read_machines(call: Call, count: Number | None, **each: Any) -> Axis:
    """Reads those of `each` that are not None, and lines up what has a number for each machine."""
    call.read(**{name: values for name, values in each.items() if values is not None})
    arguments = {name: as_vector(each) for name, each in call.given.items() if name not in PER_ITEM}
    if count is not None:
        if is_container(count):
            message = "machines is their number: give a list as time or speed"
            raise InputTypeError(message, Status.BAD_SIZE)
        m = setting("machines", count, 1, _MAX_MACHINES)
        candidates = [*arguments.values(), Numbers("machines", np.broadcast_to(0, m))]
        machines = Axis([given for given in candidates if given.array.shape == (m,)])
    elif any(given.array.ndim for given in arguments.values()):
        machines = Axis(list(arguments.values()))
    else:
        message = "give the number of machines, or the time or speed of each"
        raise InputError(message, Status.BAD_SIZE)
    call.others["m"] = machines.size
    return _lined_up(call, machines, arguments)


def read_items(call: Call, weight: Any) -> Axis:
    """Reads the weights, and lines up with them what else has a number for each item."""
    call.read(weight=weight)
    arguments = {name: as_vector(call.given[name]) for name in PER_ITEM if name in call.given}
    items = Axis(list(arguments.values()))
    call.others["n"] = items.size
    return _lined_up(call, items, arguments)


def _lined_up(call: Call, axis: Axis, arguments: dict[str, Numbers]) -> Axis:
    for name, given in arguments.items():
        call.given[name] = axis.arrange(given)
        call.require(name, (axis.size,))
    return axis


def loads_of(weights: Any, machine: NDArray[np.int64], m: int, is_float: bool) -> NDArray[Any]:
    loads = np.empty(m, np.float64 if is_float else np.int64)
    add_up = library.bottleneck_loads_f64 if is_float else library.bottleneck_loads_i64
    if status := add_up(len(machine), address(weights), m, start_of(machine), start_of(loads)):
        raise error_for(status)(status_message(status), Status(status))
    return loads


def machine_by_label(machine: NDArray[np.int64], items: Axis, machines: Axis) -> Any:
    if items.labels is None or machines.labels is None:
        return items.labelled(machine)
    return items.labelled(np.fromiter(listed(machines.labels), object, machines.size)[machine])
