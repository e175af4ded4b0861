"""Sharing out equal units of work."""

import math
import sys

import numpy as np

from ._call import invoke
from ._containers import Flag, Number, Values
from ._errors import InputTypeError, warn
from ._native import Status
from ._reply import Reply
from ._results import Split

_ROUNDING = 4 * sys.float_info.epsilon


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
    if speed is None:
        reply = invoke("split", {"time": time} | rest, strict, threads)
    else:
        reply = invoke("split_by_speed", {"speed": speed} | rest, strict, threads)
    finish, done, sooner, index = reply.figures[0]
    if lower is not None:
        _warn_of_excess(reply, done)
    index = index if index >= 0 else None
    labels = reply.labelled(reply.x), reply.label(index)
    return Split(reply.x, finish, done, sooner, index, reply.codes, *labels)._of(reply.problem("a"))


def _warn_of_excess(reply: Reply, done: float) -> None:
    b = reply.arguments["b"]
    b = b.item() if isinstance(b, np.ndarray) else b
    is_rounding = isinstance(done, float) and math.isclose(done, b, rel_tol=_ROUNDING)
    if done > b and not is_rounding and np.array_equal(reply.x, reply.arguments["lower"]):
        warn(f"lower alone does the work {done}, which is more than b")
