"""The same problem as a MILP in HiGHS, for context."""

import ctypes
import time
import timeit
from pathlib import Path

import highspy
import plain

TIME_LIMIT = 30


def compare(library: Path, n: int) -> list[str]:
    """A table row for one plain problem of n items, in integers."""
    c, a = plain.rates_and_prices(n)
    b = 1000 * sum(a)

    solve = ctypes.CDLL(str(library)).bottleneck_solve_i64
    arguments, best = plain.arguments(c, a, b)
    if solve(*arguments) != 0:
        raise RuntimeError("the library refused the problem")
    our_seconds = timeit.timeit(lambda: solve(*arguments), number=1000) / 1000
    optimum = min(rate * count for rate, count in zip(c, best, strict=True))

    model = highspy.Highs()  # type: ignore[no-untyped-call]
    model.setOptionValue("output_flag", False)
    for option, value in [("mip_rel_gap", 0), ("mip_abs_gap", 0), ("time_limit", TIME_LIMIT)]:
        model.setOptionValue(option, float(value))
    level, x = model.addVariable(), [model.addIntegral() for _ in range(n)]
    for rate, count in zip(c, x, strict=True):
        model.addConstr(rate * count >= level)
    model.addConstr(model.qsum(price * count for price, count in zip(a, x, strict=True)) <= b)
    start = time.perf_counter()
    model.maximize(level)
    seconds = time.perf_counter() - start

    found = [round(value) for value in model.getSolution().col_value[1:]]
    shortfall = optimum - min(rate * count for rate, count in zip(c, found, strict=True))
    if sum(price * count for price, count in zip(a, found, strict=True)) > b:
        answer = "over budget"
    else:
        answer = f"{shortfall:,} short of {optimum:,}" if shortfall else "optimal"
    verdict = model.modelStatusToString(model.getModelStatus()).lower()
    return [f"{n:,}", f"{our_seconds * 1e6:.1f} µs", f"{seconds:.3f} s", verdict, answer]
