"""Putting unequal jobs on machines, in any order."""

import math
from collections.abc import Hashable, Mapping
from dataclasses import replace
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._call import Call, number, setting
from ._containers import Flag, Number, Values, converted, is_container, read
from ._errors import InputError, InputTypeError, warn
from ._frames import columns_of, fields_of, index_of, keys_of
from ._labels import Axis, listed
from ._machines import function_for, loads_of, machine_by_label, read_items, read_machines
from ._native import Status
from ._numbers import Numbers
from ._reply import kept
from ._results import Assignment
from ._steps import OnStep


def assign(
    weight: Values,
    machines: Number | None = None,
    *,
    time: Values | None = None,
    speed: Values | None = None,
    upper: Values | None = None,
    start: Values | None = None,
    gap: Number = 1e-4,
    max_steps: Number = 10**7,
    on_step: OnStep | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Assignment:
    """Puts each job on a machine, so that the last ends soonest or nearly so.

    The machines are as in `partition`, and `upper` is the most jobs that each may take. The search
    ends once the finish is `proved` to be within the share `gap` of the best, or after `max_steps`,
    which is no error. The default takes a tenth of a second or two, and Ctrl-C stops it.

    `start` is an assignment in use, such as an earlier result's `machine` or `machine_by_label`. It
    is kept unless another finishes earlier. `on_step(step, machine)` sees the best so far from time
    to time, and a true return stops there.
    """
    call = Call(function_for("assign", time, speed), strict, threads)
    call.others["gap"] = number("gap", gap, Status.BAD_OPTIONS, strict)
    if not 0 <= call.others["gap"] < math.inf:
        raise InputError("gap must be non-negative and finite", Status.BAD_OPTIONS)
    call.with_steps(setting("max_steps", max_steps, 1, 2**64 - 1), on_step)
    pool = read_machines(call, machines, time=time, speed=speed, upper=upper)
    if start is not None:
        call.given["start"] = _start(start, pool)
    items = read_items(call, weight)

    machine = call.output("machine", np.int64)
    [result] = call.attempt(1)
    if call.status not in (Status.OK, Status.STEP_LIMIT, Status.STOPPED):
        raise call.refusal(result.index, call.given, call.arrays)
    jobs = _jobs(machine, pool.size)
    return Assignment(
        machine,
        *(result.finish, result.bound, result.index, result.steps, call.status),
        loads=loads_of(call.arrays["weight"], machine, pool.size, type(result.finish) is float),
        jobs=jobs,
        by_label=_jobs_by_label(jobs, items, pool),
        limiting=pool.label(result.index),
        machine_by_label=machine_by_label(machine, items, pool),
    )._of(kept(call.arrays, items=items, machines=pool))


def _start(start: Any, pool: Axis) -> Numbers:
    """Each job's machine by its place, whether it was given so or by its label."""
    if pool.labels is None or not is_container(start):
        return read("start", start)
    jobs, values = _entries(start)
    labels = listed(pool.labels)
    places = {label: j for j, label in enumerate(labels)}
    by_label = [places.get(each, -1) if isinstance(each, Hashable) else -1 for each in values]
    given = Numbers("start", np.array(by_label, np.int64), (jobs, None))

    numbers = set(range(pool.size))
    are_places = all(isinstance(each, Real) and each in numbers for each in values)
    if are_places and -1 not in by_label and by_label != values:
        # `machine_by_label` has the jobs' labels, and `machine` has none.
        reading = "places, from 0" if jobs is None else "labels"
        warn(f"start could give the machines by label or by place: it is read as their {reading}")
        are_places = jobs is None
    if are_places:
        return replace(given, array=np.array(values, np.int64))
    if -1 in by_label:
        stray = by_label.index(-1)
        raise given.refusal(stray, f"must be one of the machines, not {values[stray]!r}")
    if len(places) < len(labels):
        raise InputError("start gives machines by label, but some labels repeat", Status.BAD_START)
    return given


def _entries(start: Any) -> tuple[Any, list[Any]]:
    """The jobs' labels, if any, and what stands for each job's machine. That need be no number."""
    if isinstance(start, Mapping):
        return list(start), keys_of(start.values())
    if record := fields_of(start):
        return record[0], keys_of(record[1])
    if frame := converted("start", columns_of, start):
        rows, _, columns = frame
        if len(columns) != 1:
            raise InputError("start must have one column", Status.BAD_SIZE)
        return rows, keys_of(columns[0])
    if isinstance(start, set | frozenset):
        raise InputTypeError("start is a set, which has no order", Status.BAD_START)
    return index_of(start), keys_of(start)


def _jobs(machine: NDArray[np.int64], m: int) -> tuple[NDArray[np.int64], ...]:
    # NumPy sorts its narrow integers in linear time.
    order = np.argsort(machine.astype(np.min_scalar_type(m)), kind="stable")
    ends = np.bincount(machine, minlength=m).cumsum().tolist()
    return tuple(order[start:end] for start, end in pairwise([0, *ends]))


def _jobs_by_label(jobs: tuple[NDArray[np.int64], ...], items: Axis, pool: Axis) -> Any:
    if items.labels is None and pool.labels is None:
        return None
    labels = range(items.size) if items.labels is None else listed(items.labels)
    named = [[labels[i] for i in own.tolist()] for own in jobs]
    if pool.labels is None:
        return dict(enumerate(named))
    return pool.labelled(np.fromiter(named, object, pool.size))
