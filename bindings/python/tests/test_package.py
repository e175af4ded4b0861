"""Tests of the installed package."""

import doctest
import math
import pickle
import sys
import threading
import tracemalloc
from fractions import Fraction
from importlib import metadata

import bottleneck_solver as bs
import numpy as np
import pytest

C, A, B = [2, 1, 5, 4], [4, 3, 5, 2], 32


def test_the_docstring():
    assert doctest.testmod(bs) == (0, 2)


def test_the_version_is_the_librarys():
    assert bs.__version__ == metadata.version("bottleneck-solver")
    assert bs.status_message(bs.Status.OK) == "optimal"


@pytest.mark.parametrize("dtype", ["i1", "u1", "i4", "i8", "u8", ">i8", "f2", "f4", "f8", "O"])
def test_any_array_of_numbers(dtype):
    strided = np.repeat(np.array(C, dtype), 2)[::2]
    s = bs.solve(strided, np.array(A, dtype), B)
    assert (s.x.tolist(), s.objective, s.spent, s.next_budget, s.index) == (
        [2, 4, 1, 1],
        4,
        27,
        36,
        0,
    )
    assert type(s.objective) is (float if dtype[0] == "f" else int)


def test_each_form():
    assert bs.solve(C, A, B, spend_leftover=True).x.tolist() == [3, 4, 1, 1]
    capped = bs.solve(C, A, B, lower=[0, 0, 2, 0], upper=[math.inf, 2, 9, 9], threads=-1)
    assert (capped.x.tolist(), capped.next_budget) == ([1, 2, 2, 1], None)
    assert bs.min_budget(C, A, 5).spent == 36
    assert bs.equality([1, 1], [3, 5], 34).x.tolist() == [3, 5]
    assert bs.kits([1, 4], [50, 30], [1, 2], 320, stock=[0, 3]).x.tolist() == [5, 2]
    assert bs.kits([1, 4], [50, 30], [1, 2], 320).objective == 4
    multi = bs.solve_multi([10, 25], np.asfortranarray([[4, 2], [0, 1]]), [64, 4])
    assert (multi.x.tolist(), multi.spent, multi.binds) == ([10, 4], (48, 4), (False, True))


def test_check():
    checked = bs.check([2, 1], [1, 2], 5, [3, 1])
    assert (checked.status, checked.roles) == (
        bs.Status.NOT_OPTIMAL,
        (bs.Role.SPARE, bs.Role.LIMITING),
    )
    assert bs.check([2, 1], [1, 2], 5.0, [1, 2]).optimal
    assert bs.check([2, 1], [1, 2], 5, [9, 9]).status == bs.Status.INFEASIBLE


def test_decimals_and_strict():
    assert bs.solve([1, 1, 1], [0.1] * 3, 0.3).objective == 1
    assert bs.solve([1, 1, 1], [Fraction(1, 10)] * 3, 0.3, strict=True).objective == 0


def test_steps():
    seen = []
    s = bs.primal(C, A, B, on_step=lambda step, x: seen.append(x))
    assert (s.steps, seen[0].tolist(), seen[5].tolist()) == (5, [1, 1, 1, 1], [3, 4, 1, 1])
    assert bs.primal(C, A, B, start=[2, 4, 1, 1]).steps == 1
    assert bs.threshold(C, A, B, on_step=lambda step, x: step == 3).status == bs.Status.STOPPED
    assert bs.threshold(C, A, B, max_steps=2).status == bs.Status.STEP_LIMIT
    with pytest.raises(ZeroDivisionError):
        bs.primal(C, A, B, on_step=lambda step, x: 1 // step)


def test_no_value_is_truncated_or_wrapped():
    assert bs.solve([1], [1.5], 3).x.tolist() == [2]
    assert bs.solve([1], [1], 2.9).x.tolist() == [2]
    assert bs.solve([1], [1], 2**63 - 1).objective == 2**63 - 1
    assert bs.solve([1], [1], 2**60, upper=[2**53 + 1]).objective == 2**53 + 1
    assert bs.solve([1, 1], [1, 1], 2**60, upper=[2**53 + 1, math.inf]).objective == 2**53 + 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: bs.solve([1, 1, 1, math.nan], A, B), "c[3] must be positive and finite"),
        (lambda: bs.solve([1, 2**63], [1, 1], 9), "c[1] does not fit int64"),
        (lambda: bs.solve([1, 1], [2**63, -1], 9), "a[0] does not fit int64"),
        (lambda: bs.solve(np.array([2**64 - 1], "u8"), [1], 9), "c[0] does not fit int64"),
        (lambda: bs.solve([1], [1], 2**64 + 5), "b does not fit int64"),
        (lambda: bs.solve([0.5, 2**53 + 1], [1, 1], 9), "c[1] does not fit float64 exactly"),
        (lambda: bs.solve([0.5], [1], 10**400), "b does not fit float64 exactly"),
        (lambda: bs.solve(C, A, B, lower=[0, 0.5, 0, 0]), "lower[1] must be a whole number"),
        (lambda: bs.solve(C, A, B, upper=[1, 1, math.nan, 1]), "upper[2] must be a whole number"),
        (lambda: bs.kits([1.5], [1], [1], 9), "c[0] must be a whole number"),
        (lambda: bs.equality([1], [1], 2.5), "b must be a whole number"),
        (lambda: bs.solve(C, A[:3], B), "a has the shape (3,), but needs (4,)"),
        (lambda: bs.solve([], [], B), "the arrays must be non-empty"),
        (lambda: bs.solve_multi([1, 1], [[1, 1], [1]], [9, 9]), "a has rows of different lengths"),
        (lambda: bs.solve_multi([1, 1], [[1, 1], [-1, 1]], [9, 9]), "a[1, 0] must be finite"),
        (lambda: bs.solve(C, A, B, threads=2**32), "threads must be from -1"),
        (lambda: bs.primal(C, A, B, max_steps=0), "max_steps must be from 1"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(bs.InputError) as caught:
        call()
    assert str(caught.value).startswith(message)


def test_other_errors():
    with pytest.raises(TypeError, match=r"c\[1\] must be a real number, not '2'"):
        bs.solve([1, "2"], [1, 1], 9)
    with pytest.raises(OverflowError):
        bs.solve([2**62], [1], 9)
    with pytest.raises(bs.InfeasibleError) as caught:
        bs.min_budget(C, A, 9, upper=[9, 1, 9, 9])
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (copy.status, copy.index, str(copy)) == (bs.Status.INFEASIBLE, 1, str(caught.value))


@pytest.mark.parametrize("dtype", [np.int64, np.float64])
def test_contiguous_data_is_not_copied(dtype):
    c = np.arange(1, 10**6, dtype=dtype)
    c.flags.writeable = False
    tracemalloc.start()
    x = bs.solve(c, c, 10**13).x
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert x.nbytes <= peak < 1.05 * x.nbytes


def test_the_gil_is_released():
    # With no forced switches, this thread gets the GIL back only when the worker gives it up.
    finished, interval = [], sys.getswitchinterval()
    worker = threading.Thread(target=lambda: finished.append(bs.primal(C, A, 10**18)))
    sys.setswitchinterval(1000)
    try:
        worker.start()
        inside = sys._current_frames()[worker.ident].f_code.co_name
    finally:
        worker.join()
        sys.setswitchinterval(interval)
    assert (inside, finished[0].status) == ("run", bs.Status.STEP_LIMIT)
