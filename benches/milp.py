"""The same problems as MILPs in HiGHS, for context."""

import ctypes
import random
import time
import timeit
from pathlib import Path

import highspy
import plain

TIME_LIMIT = 30
JOBS_TIME_LIMIT = 10
GAP = 1e-4


def quiet_model(gap: float, time_limit: float) -> highspy.Highs:
    model = highspy.Highs()  # type: ignore[no-untyped-call]
    model.setOptionValue("output_flag", False)
    for option, value in [("mip_rel_gap", gap), ("mip_abs_gap", 0), ("time_limit", time_limit)]:
        model.setOptionValue(option, float(value))
    return model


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

    model = quiet_model(0, TIME_LIMIT)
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


def compare_jobs(library: Path, n: int, m: int) -> list[str]:
    """A table row for n jobs on m equal machines, in integers."""
    draw = random.Random(n)
    weight = [draw.randrange(1, 10**4) for _ in range(n)]

    assign, array = ctypes.CDLL(str(library)).bottleneck_assign_i64, ctypes.c_int64 * n
    problem = ctypes.c_size_t(n), array(*weight), ctypes.c_size_t(m), None, ctypes.c_double(GAP)
    result = (ctypes.c_int64 * 4)()  # finish, bound, index and steps
    start = time.perf_counter()
    if assign(*problem, None, array(), result) < 0:
        raise RuntimeError("the library refused the problem")
    ours = time.perf_counter() - start, result[0], result[1]

    model = quiet_model(GAP, JOBS_TIME_LIMIT)
    finish, x = model.addIntegral(), [[model.addBinary() for _ in range(n)] for _ in range(m)]
    for job in zip(*x, strict=True):
        model.addConstr(model.qsum(job) == 1)
    for has in x:
        model.addConstr(model.qsum(w * on for w, on in zip(weight, has, strict=True)) <= finish)
    start = time.perf_counter()
    model.minimize(finish)
    info = model.getInfo()
    theirs = time.perf_counter() - start, info.objective_function_value, info.mip_dual_bound
    cells = ("{:.2g} s, finish {:,.0f}, bound {:,.0f}".format(*each) for each in (ours, theirs))
    return [f"{n} on {m}", *cells]
