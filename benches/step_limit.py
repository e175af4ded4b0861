"""How long the paper's algorithms take to give up on a huge budget."""

import ctypes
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
