"""The same problem as a MILP in HiGHS, for context."""

import ctypes
import random
import time
import timeit
from pathlib import Path

import highspy

TIME_LIMIT = 30


def compare(library: Path, n: int) -> list[str]:
    """A table row for one plain problem of n items, in integers."""
    draw = random.Random(n)
    c = [draw.randrange(10**4, 10**6) for _ in range(n)]
    a = [draw.randrange(1, 1000) for _ in range(n)]
    b = 1000 * sum(a)

    solve, array = ctypes.CDLL(str(library)).bottleneck_solve_i64, ctypes.c_int64 * n
    best = array()
    arguments = (ctypes.c_size_t(n), array(*c), array(*a), ctypes.c_int64(b), None, best, None)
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
