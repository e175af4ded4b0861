"""assign: jobs in any order."""

import math
import re
import signal
import sys

import bottleneck_solver as bs
import numpy as np
import pandas as pd
import polars as pl
import pytest

pytestmark = pytest.mark.filterwarnings("error")

TESTS = {"login": 5, "search": 9, "cart": 2, "pay": 4}
# No search proves the best way to share these among 20 machines.
HARD = np.random.default_rng(0).integers(10**11, 10**12, 90)


@pytest.mark.parametrize(
    "hold", [list, np.float32, iter, pl.Series, lambda w: pl.DataFrame({"w": w})]
)
def test_each_machine_has_its_jobs_and_its_load(hold):
    best = bs.assign(hold([3, 3, 2, 2, 2]), 2)
    assert (best.finish, best.bound, best.gap, best.proved) == (6, 6, 0, True)
    assert sorted(own.tolist() for own in best.jobs) == [[0, 1], [2, 3, 4]]
    assert all((best.machine[own] == j).all() for j, own in enumerate(best.jobs))
    assert (best.loads.tolist(), best.index, best.by_label) == ([6, 6], 0, None)


def test_machines_and_their_caps():
    assert bs.assign([9, 1, 1, 1], 2, upper=2).finish == 10
    assert bs.assign([9, 1, 1, 1], upper=[2, None]).finish == 9
    assert bs.assign([6, 3], time=[1, 2]).machine.tolist() == [0, 1]
    by_speed = bs.assign([6, 3], speed=[1, 0, 2])
    assert (by_speed.finish, by_speed.loads.tolist()) == (3, [3, 0, 6])
    assert sorted(map(len, bs.assign([1], 300).jobs)) == [0] * 299 + [1]
    assert bs.assign([0.1] * 10, 1).loads.tolist() == [1]
    assert bs.assign([0, 0], 2).gap == 0


def test_names():
    assert sorted(bs.assign(TESTS, 2).by_label.values()) == [["login", "pay"], ["search", "cart"]]
    best = bs.assign(TESTS, time={"slow": 3, "fast": 1}, upper={"slow": 1})
    assert best.by_label == {"slow": ["login"], "fast": ["search", "cart", "pay"]}
    assert (best.machine_by_label["pay"], best.limiting) == ("fast", "slow")
    assert "fast         3    15  search, cart, pay" in str(best)
    by_number = bs.assign([6, 3], time=pd.Series({"slow": 2, "fast": 1}))
    assert by_number.by_label.to_dict() == {"slow": [1], "fast": [0]}


@pytest.mark.parametrize(
    "start",
    [
        [0, 1, 0, 0],
        list("pqpp"),
        pl.Series(list("pqpp")),
        {"d": "p", "c": "p", "b": "q", "a": "p"},
        pd.Series({"b": "q", "d": "p", "c": "p", "a": "p"}),
        pd.Series({"b": 1, "d": 0, "c": 0, "a": 0}),
    ],
)
def test_a_start_within_the_gap_is_kept(start):
    jobs = {"a": 10, "b": 10, "c": 1, "d": 1}
    kept = bs.assign(jobs, time={"p": 1, "q": 1}, start=start, gap=0.1)
    assert (kept.machine.tolist(), kept.finish, kept.proved) == ([0, 1, 0, 0], 12, True)


def test_a_start_on_machines_whose_labels_are_numbers():
    def kept(start, labels):
        return bs.assign({"a": 1, "b": 1}, time=dict.fromkeys(labels, 1), start=start).machine

    assert kept([20, 10], [10, 20]).tolist() == kept([1, 0], [10, 20]).tolist() == [1, 0]
    with pytest.warns(RuntimeWarning, match="read as their labels"):
        assert kept({"a": 1, "b": 0}, [1, 0]).tolist() == [0, 1]
    with pytest.warns(RuntimeWarning, match="read as their places"):
        assert kept([1, 0], [1, 0]).tolist() == [1, 0]


def test_the_limit_is_no_error():
    short = bs.assign(HARD, 20, gap=0, max_steps=1)
    assert (short.status, short.proved) == (bs.Status.STEP_LIMIT, False)
    assert short.gap == pytest.approx(short.finish / short.bound - 1) and short.gap > 0
    seen = []
    stopped = bs.assign(HARD, 20, gap=0, on_step=lambda step, machine: seen.append(machine) or True)
    assert (stopped.status, stopped.machine.tolist()) == (bs.Status.STOPPED, seen[0].tolist())


def test_ctrl_c_stops_the_search():
    def interrupt_the_library(_, frame):
        if frame.f_code.co_name in ("run", "_step"):
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    before, hook = signal.signal(signal.SIGALRM, interrupt_the_library), sys.unraisablehook
    signal.setitimer(signal.ITIMER_REAL, 0.05, 0.05)
    with pytest.raises(KeyboardInterrupt):
        bs.assign(HARD, 20, gap=0, max_steps=10**15)
    signal.signal(signal.SIGALRM, before)
    assert sys.unraisablehook is hook


@pytest.mark.parametrize(
    ("words", "arguments"),
    [
        ("weight['b'] must be", {"weight": {"a": 1, "b": math.nan}, "machines": 2}),
        ("time[1] must be", {"time": [1, 0]}),
        ("speed['q'] must be", {"speed": {"p": 1, "q": -1}}),
        ("every speed is 0", {"speed": [0, 0]}),
        ("either time or speed", {"time": [1], "speed": [1]}),
        ("number of machines", {}),
        ("upper bounds allow fewer", {"machines": 2, "upper": 1}),
        ("upper[1] must be non-negative", {"upper": [9, -1]}),
        ("gap must be non-negative", {"machines": 2, "gap": -1}),
        (
            "start['pay'] must be one of the machines",
            {"machines": 2, "start": TESTS | dict.fromkeys(["login", "search", "cart"], 0)},
        ),
        (
            "start[3] must be one of the machines, not 'r'",
            {"time": {"p": 1}, "start": list("pppr")},
        ),
        ("start lacks the key 'search'", {"machines": 2, "start": {"login": 0}}),
        ("more jobs than upper allows", {"machines": 2, "upper": 3, "start": 0}),
        ("some labels repeat", {"time": pd.Series(1, ["p", "p"]), "start": list("pppp")}),
    ],
)
def test_refusals_name_the_cause(words, arguments):
    with pytest.raises(bs.Error, match=re.escape(words)):
        bs.assign(**{"weight": TESTS} | arguments)
