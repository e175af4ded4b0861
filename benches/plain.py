"""Plain integer problems, for the measurements that are made from Python."""

import ctypes
import random


def rates_and_prices(n: int) -> tuple[list[int], list[int]]:
    draw = random.Random(n)
    c = [draw.randrange(10**4, 10**6) for _ in range(n)]
    return c, [draw.randrange(1, 1000) for _ in range(n)]


def arguments(
    c: list[int], a: list[int], b: int
) -> tuple[tuple[object, ...], "ctypes.Array[ctypes.c_int64]"]:
    """What a solver takes, and the x that it writes."""
    array = ctypes.c_int64 * len(c)
    x = array()
    return (ctypes.c_size_t(len(c)), array(*c), array(*a), ctypes.c_int64(b), None, x, None), x
