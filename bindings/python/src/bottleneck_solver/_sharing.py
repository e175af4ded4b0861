"""Sharing out equal units of work."""

import math
import sys
from array import array
from dataclasses import replace
from typing import Any

import numpy as np

from ._call import Call, are_plain_threads, invoke
from ._containers import Flag, Number, Values
from ._errors import InputTypeError, warn
from ._native import STRICT, Status
from ._plain import are_amounts, call_plainly, one_each, packed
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
    elif are_plain_threads(threads) and (plain := _plainly_at_speeds(speed, rest, bool(strict))):
        reply = plain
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


def _plainly_at_speeds(speed: Any, rest: dict[str, Any], is_strict: bool) -> Reply | None:
    """`_speeds_to_times` and the call, for a few plain numbers."""
    speeds = packed(speed, "speed", is_strict)
    if not speeds or not are_amounts(speeds):
        return None
    if "work" not in rest and all(speeds):
        times = [1 / each for each in speeds]
    else:
        works = one_each(rest.get("work", 1), "work", len(speeds), is_strict)
        if not works or not are_amounts(works):
            return None
        pairs = list(zip(works, speeds, strict=True))
        times = [work / each if work and each else 1 for work, each in pairs]
        if not all(speeds):
            works = array("d", [work if each else 0 for work, each in pairs])
        rest = {**rest, "work": works if works.typecode == "d" else array("d", works)}
    arguments = {"time": array("d", times), **rest}
    return call_plainly("split", arguments, STRICT if is_strict else 0, False, {})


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
