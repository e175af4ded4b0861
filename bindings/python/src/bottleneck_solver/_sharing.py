"""Sharing out equal units of work."""

import math
import sys
from dataclasses import replace
from typing import Any

import numpy as np

from ._call import Call, invoke
from ._containers import Flag, Number, Values
from ._errors import InputTypeError, warn
from ._native import Status
from ._numbers import EXACT_IN_FLOAT
from ._plain import MAX_ITEMS
from ._reply import Reply
from ._results import Split

_ROUNDING = 4 * sys.float_info.epsilon
_SLOWEST = sys.float_info.min


def split(
    b: Number,
    *,
    time: Values | None = None,
    speed: Values | None = None,
    work: Values | None = None,
    setup: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Split:
    """Splits the work b into whole units, so that the last item finishes as early as possible.

    Give either the `time` that each item takes for a unit, or its `speed` in work for each unit of
    time. A capacity, such as a memory size, counts as a speed, and a speed of 0 gets nothing. A
    unit does the `work` 1 by default, and an item that gets any starts after its `setup`.
    """
    if (time is None) == (speed is None):
        raise InputTypeError("give either time or speed", Status.BAD_C)
    rest = {"setup": setup, "b": b, "lower": lower, "upper": upper}
    rest = rest if work is None else {"work": work} | rest
    times = time if speed is None else _plain_times(speed, work)
    if times is not None:
        reply = invoke("split", {"time": times} | rest, strict, threads)
    else:
        call = Call("split", strict, threads).read(speed=speed, **rest).line_up()
        _speeds_to_times(call)
        reply = call.finish()
    finish, done, sooner, index = reply.figures[0]
    if lower is not None:
        _warn_of_excess(reply, done)
    index = index if index >= 0 else None
    labels = reply.labelled(reply.x), reply.label(index)
    return Split(reply.x, finish, done, sooner, index, reply.codes, *labels)


def _warn_of_excess(reply: Reply, done: float) -> None:
    b = reply.arguments["b"]
    b = b.item() if isinstance(b, np.ndarray) else b
    is_rounding = isinstance(done, float) and math.isclose(done, b, rel_tol=_ROUNDING)
    if done > b and not is_rounding and np.array_equal(reply.x, reply.arguments["lower"]):
        warn(f"lower alone does the work {done}, which is more than b")


def _plain_times(speed: Any, work: Any) -> list[float] | None:
    """The times of a few units of work 1 at positive speeds, which need no closer look."""
    if (
        type(speed) is np.ndarray
        and speed.dtype in (np.int64, np.float64)
        and speed.size <= MAX_ITEMS
    ):
        speed = speed.tolist()
    if work is not None or type(speed) is not list or len(speed) > MAX_ITEMS:
        return None
    is_plain = set(map(type, speed)) <= {int, float}
    if is_plain and all([_SLOWEST < each < EXACT_IN_FLOAT for each in speed]):
        return [1 / each for each in speed]
    return None


def _speeds_to_times(call: Call) -> None:
    speed, work = call.given["c"], call.given.get("a")
    speeds = speed.to(True, call.strict)
    works = np.ones(len(speeds)) if work is None else work.to(True, call.strict)
    for given, values in ((speed, speeds), (work or speed, works)):
        if not (is_valid := np.isfinite(values) & (values >= 0)).all():
            raise given.refusal(int(is_valid.argmin()), "must be non-negative and finite")
    is_idle = (speeds == 0) | (works == 0)
    with np.errstate(all="ignore"):
        times = np.where(is_idle, 1.0, works / speeds)
    if not (is_valid := np.isfinite(times) & (times > 0)).all():
        raise speed.refusal(int(is_valid.argmin()), "gives a time that float64 does not hold")
    call.given["c"] = replace(speed, array=times)
    if is_idle.any():
        call.given["a"] = replace(work or speed, array=np.where(is_idle, 0.0, works))
