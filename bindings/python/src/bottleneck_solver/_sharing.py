"""Sharing out work and seats."""

import unicodedata
from dataclasses import replace

import numpy as np

from ._call import Call
from ._containers import Number, Values, read
from ._errors import InputError, InputTypeError
from ._native import Method, Status
from ._results import Apportionment, Split

_METHODS = {method.name.lower(): method for method in Method} | {
    "smallestdivisors": Method.ADAMS,
    "harmonicmean": Method.DEAN,
    "huntingtonhill": Method.HILL,
    "equalproportions": Method.HILL,
    "saintelague": Method.WEBSTER,
    "jefferson": Method.DHONDT,
}


def split(
    b: Number,
    *,
    time: Values | None = None,
    speed: Values | None = None,
    work: Values | None = None,
    setup: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Split:
    """Splits the work b into whole units, so that the last item finishes as early as possible.

    Give either the `time` that each item takes for a unit, or its `speed` in work for each unit of
    time. A capacity, such as a memory size, counts as a speed, and a speed of 0 gets nothing. A
    unit does the `work` 1 by default, and an item that gets any starts after its `setup`.
    """
    if (time is None) == (speed is None):
        raise InputTypeError("give either time or speed", Status.BAD_C)
    call = Call("split", strict, threads)
    call.given["c"] = read("time", time, strict) if speed is None else read("speed", speed, strict)
    if work is not None:
        call.given["a"] = read("work", work, strict)
    call.read(setup=setup, b=b, lower=lower, upper=upper).line_up("b")
    if speed is not None:
        _speeds_to_times(call)
    x, tied = call.output("x", np.int64), call.output("tied", np.int8)
    [r] = call.finish("split_result")
    index = r.index if r.index >= 0 else None
    return Split(x, r.finish, r.work, r.work_sooner, index, tied, call.items.labelled(x))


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


def apportion(
    weight: Values,
    seats: Number,
    method: Method | str,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Apportionment:
    """Shares out seats in proportion to the weights, by a divisor method.

    The method is a Method or a name in any letter case: Adams (smallest divisors), Dean (harmonic
    mean), Hill (Huntington-Hill, equal proportions), Webster (Sainte-Lague) or D'Hondt (Jefferson).
    """
    call = Call("apportion", strict, threads)
    call.read(weight=weight, seats=seats, lower=lower, upper=upper).line_up("seats")
    call.others["method"] = _method(method)
    x, tied = call.output("x", np.int64), call.output("tied", np.int8)
    [r] = call.finish("divisors")
    index = r.index if r.index >= 0 else None
    return Apportionment(x, r.least, r.most, index, tied, call.items.labelled(x))


def _method(given: object) -> Method:
    if isinstance(given, str):
        letters = unicodedata.normalize("NFKD", given.casefold())
        found = _METHODS.get("".join(c for c in letters if c.isascii() and c.isalnum()))
    else:
        is_number = isinstance(given, int | np.integer) and not isinstance(given, bool)
        found = next((method for method in Method if is_number and method == given), None)
    if found is None:
        message = f"method must be Adams, Dean, Hill, Webster or D'Hondt, not {given!r}"
        raise InputError(message, Status.BAD_METHOD)
    return found
