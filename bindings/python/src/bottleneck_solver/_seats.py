"""Sharing out seats."""

import ctypes
import unicodedata
from functools import lru_cache
from typing import Any

import numpy as np

from . import _header
from ._batch import run_batch
from ._call import Call, invoke, number
from ._containers import Flag, Number, Values
from ._errors import InputError, warn
from ._native import STRICT, Method, Status, address, library, start_of
from ._plain import options_with
from ._results import Apportionment, BatchApportionment

_METHODS = {method.name.lower(): method for method in Method} | {
    "smallestdivisors": Method.ADAMS,
    "harmonicmean": Method.DEAN,
    "huntingtonhill": Method.HILL,
    "equalproportions": Method.HILL,
    "saintelague": Method.WEBSTER,
    "jefferson": Method.DHONDT,
    "greatestdivisors": Method.DHONDT,
    "majorfractions": Method.WEBSTER,
    "geometricmean": Method.HILL,
    "hamilton": Method.HARE,
    "hareniemeyer": Method.HARE,
    "largestremainder": Method.HARE,
    "largestremainders": Method.HARE,
}


def apportion(
    weight: Values,
    seats: Number,
    method: Method | str | int | np.integer[Any],
    *,
    threshold: Number | None = None,
    first_divisor: Number | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Apportionment:
    """Shares out seats in proportion to the weights.

    The method is a Method or a name in any letter case: Adams (smallest divisors), Dean (harmonic
    mean), Hill (Huntington-Hill, equal proportions, geometric mean), Webster (Sainte-Lague, major
    fractions), D'Hondt (Jefferson, greatest divisors), Hare (Hamilton, largest remainder) or Droop.

    An item with less than the share `threshold` of the total weight counts as having none. With
    Webster, `first_divisor` replaces the 1 in the divisors 1, 3, 5.
    """
    arguments = {"weight": weight, "seats": seats, "lower": lower, "upper": upper}
    method = _method(method)
    if threshold is None and first_divisor is None and method < Method.HARE:
        reply = invoke("apportion", arguments, strict, threads, method=method)
    else:
        rule = _rule(method, threshold, first_divisor, strict)
        reply = invoke("apportion_batch", arguments, strict, threads, rule=rule, count=1, stride=0)
        if (far := _first_far(method, rule, strict, reply.arguments, reply.x, 0)) >= 0:
            _warn_of_disproportion(method, reply.x, far, reply.label(far))
    least, most, index = reply.figures[0]
    index = index if index >= 0 else None
    labels = reply.labelled(reply.x), reply.label(index)
    return Apportionment(reply.x, least, most, index, reply.codes, *labels)._of(reply.problem())


def apportion_batch(
    weight: Values,
    seats: Values,
    method: Method | str | int | np.integer[Any],
    *,
    threshold: Number | None = None,
    first_divisor: Number | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    keep_going: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> BatchApportionment:
    """`apportion` for a table with a row of weights for each district or poll.

    The rows and `seats` broadcast, and refusals are handled, as in `solve_batch`.
    """
    call = Call("apportion_batch", strict, threads)
    method = _method(method)
    rule = call.others["rule"] = _rule(method, threshold, first_divisor, strict)
    call.read(weight=weight, seats=seats, lower=lower, upper=upper)
    results, status, by_label, labels = run_batch(call, {"weight": "stride"}, "seats", keep_going)
    x, arrays, stride = call.arrays["x"], call.arrays, call.others["stride"]
    if stride and status.any():
        # A problem that was refused has no seats to judge, and may have bad weights.
        arrays = arrays | {"weight": np.where(status[..., None], 0, arrays["weight"])}
    if x.size and (far := _first_far(method, rule, strict, arrays, x, stride)) >= 0:
        _warn_of_disproportion(method, x, far, call.items and call.items.label(far % x.shape[-1]))
    figures = results["least"], results["most"], results["index"]
    return BatchApportionment(x, *figures, call.arrays["tied"], status, by_label)._of(labels)


def _first_far(
    method: Method, rule: Any, strict: Flag, arguments: dict[str, Any], x: Any, stride: int
) -> int:
    """The place in x of the first item whose seats are far from its proportion, or -1."""
    weight, lower, upper = map(arguments.get, ("weight", "lower", "upper"))
    # These are never far, so they are spared the pass.
    if method < Method.HARE or (method == Method.HARE and lower is None and upper is None):
        return -1
    is_float = memoryview(arguments["weight"]).format.endswith("d")
    find = (
        library.bottleneck_disproportion_f64 if is_float else library.bottleneck_disproportion_i64
    )
    options, far = options_with(STRICT if strict else 0, lower, upper), ctypes.c_int64(-1)
    n = x.shape[-1]
    find(x.size // n, n, address(weight), stride, start_of(x), rule, options, ctypes.byref(far))
    return far.value


def _warn_of_disproportion(method: Method, x: Any, far: int, label: Any) -> None:
    *problem, item = map(int, np.unravel_index(far, x.shape))
    who = f"item {item}" if label is None else repr(label)
    warn(
        f"{f'problem {problem}: ' if problem else ''}{method.name.title()} gives {who} "
        f"{x.flat[far]} seats, far from its proportion among the items that no bound holds. "
        "Webster keeps the proportions"
    )


def _rule(method: Method, threshold: Any, first_divisor: Any, strict: Flag) -> Any:
    share = first = 0.0
    if threshold is not None:
        share = number("threshold", threshold, Status.BAD_RULE, strict, is_exact=bool(strict))
    if first_divisor is not None:
        # The library takes it to the nearest millionth, so a rounding here changes nothing.
        first = number("first_divisor", first_divisor, Status.BAD_RULE, strict)
    if not 0 <= share <= 1:
        hint = f": for {share:g}%, give {share / 100:g}" if 1 < share <= 100 else ""
        raise InputError(f"threshold is a share, from 0 to 1{hint}", Status.BAD_RULE)
    if first and method != Method.WEBSTER:
        raise InputError("first_divisor is for Webster (Sainte-Lague) alone", Status.BAD_RULE)
    if first and not 1 <= first <= 2:
        raise InputError("first_divisor must be from 1 to 2, as in 1.4, 3, 5", Status.BAD_RULE)
    return ctypes.byref(_header.rule(ctypes.sizeof(_header.rule), method, first, share))


def _method(given: object) -> Method:
    if isinstance(given, str):
        found = _method_named(given)
    elif isinstance(given, Method):
        found = given
    else:
        is_number = isinstance(given, int | np.integer) and not isinstance(given, bool)
        found = next((method for method in Method if is_number and method == given), None)
    if found is None:
        message = (
            f"method must be Adams, Dean, Hill, Webster, D'Hondt, Hare or Droop, not {given!r}"
        )
        raise InputError(message, Status.BAD_METHOD)
    return found


@lru_cache
def _method_named(name: str) -> Method | None:
    letters = unicodedata.normalize("NFKD", name.casefold())
    return _METHODS.get("".join(c for c in letters if c.isascii() and c.isalnum()))
