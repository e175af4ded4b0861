"""How long the paper's algorithms take to give up on a huge budget, and equality at its limit."""

import ctypes
import random
import time
from pathlib import Path

import plain

STEP_LIMIT = 4


def measure(library: Path, n: int) -> list[str]:
    """The times of Primal and Threshold on one plain problem of n items."""
    arguments, _ = plain.arguments(*plain.rates_and_prices(n), 10**18)

    def timed(algorithm: str) -> str:
        function = ctypes.CDLL(str(library))[f"bottleneck_{algorithm}_i64"]
        start = time.perf_counter()
        if function(*arguments) != STEP_LIMIT:
            raise RuntimeError(f"{algorithm} did not reach the step limit")
        return f"{time.perf_counter() - start:.2f} s"

    return [timed("primal"), timed("threshold")]


def equality(library: Path) -> str:
    """The time with the largest table, and the most distinct prices that it may have."""
    a = [10**7, *random.Random(0).sample(range(10**7 + 1, 2 * 10**7), 199)]
    arguments, _ = plain.arguments([1] * len(a), a, 10**12)
    start = time.perf_counter()
    if ctypes.CDLL(str(library)).bottleneck_equality_i64(*arguments) != 0:
        raise RuntimeError("equality was refused")
    return f"{time.perf_counter() - start:.0f} s"
