"""split, apportion, plan, choose and solve_batch, in the containers that people have."""

import math
from decimal import Decimal

import bottleneck_solver as bn
import numpy as np
import pandas as pd
import pytest

CONTAINERS = [
    list,
    tuple,
    iter,
    np.array,
    lambda values: np.array(values, np.float32),
    lambda values: np.repeat(values, 2)[::2],
    lambda values: dict(enumerate(values)),
    lambda values: pd.Series(values, dtype="Int64"),
    lambda values: [Decimal(value) for value in values],
]


@pytest.mark.parametrize("hold", CONTAINERS)
def test_each_container_gives_the_plain_answer(hold):
    assert bn.split(12, speed=hold([1, 9])).x.tolist() == [1, 11]
    assert bn.split(12, speed=hold([312, 518, 1024])).x.tolist() == [2, 3, 7]
    stages = bn.split(10, time=hold([1] * 4), work=hold([1] * 4), setup=hold([2, 0, 0, 2]))
    assert (stages.x.tolist(), stages.finish, stages.work_sooner) == ([2, 4, 3, 1], 4, 8)
    house = bn.apportion(hold([720, 720, 120]), 7, "D'Hondt", lower=hold([0, 0, 0]))
    assert (house.x.tolist(), house.tied.tolist(), house.index) == ([4, 3, 0], [1, -1, 0], 1)
    assert bn.plan(hold([1, 1]), 1, 0, need=hold([2, 2]), stock=hold([-6, 4090])).objective == 0
    long = {"item": list("aab"), "value": hold([1, 2, 3]), "price": hold([1, 5, 1])}
    assert bn.choose(b=6, **long).by_label == {"a": 1, "b": 0}
    assert bn.solve_batch(hold([2, 1]), hold([4, 3]), hold([10, 20])).x.tolist() == [[1, 2], [2, 4]]


@pytest.mark.parametrize(
    ("method", "names"),
    [
        (bn.Method.ADAMS, ["adams", "Smallest Divisors"]),
        (bn.Method.DEAN, ["DEAN", "harmonic_mean"]),
        (bn.Method.HILL, ["Hill", "Huntington–Hill", "equal proportions"]),
        (bn.Method.WEBSTER, ["Webster", "SAINTE-LAGUË", "sainte-lague"]),
        (bn.Method.DHONDT, ["d’hondt", "dhondt", "Jefferson"]),
    ],
)
def test_methods_have_names(method, names):
    figures = {bn.apportion([170, 110, 60], 7, name).most for name in [method, *names]}
    assert len(figures) == 1


def test_labels_are_matched_and_returned():
    speed = pd.Series({"old": 1, "new": 9, "down": 0})
    done = bn.split(12, speed=speed, upper={"new": 10}, setup=speed.sort_values() * 0)
    assert done.by_label.to_dict() == {"old": 2, "new": 10, "down": 0}
    assert bn.apportion({"a": 10, "b": 90}, 1, "adams").by_label == {"a": 0, "b": 1}
    rates = pd.DataFrame({"x": [2, 1], "y": [1, 2]}, index=["dry", "wet"])
    each = bn.solve_batch(rates, {"y": 3, "x": 4}, pd.Series({"wet": 11, "dry": 10}))
    assert each.by_label.to_dict("index") == {"dry": {"x": 1, "y": 2}, "wet": {"x": 2, "y": 1}}


def test_plan_takes_one_budget_or_several():
    assert bn.plan([1], [1], 0, need=[0.086], stock=[0.86]).objective == 10
    several = bn.plan([2, 1], [[4, 3], [1, 1], [0, 9]], [32, math.inf, math.inf])
    assert several.x.tolist() == bn.solve([2, 1], [4, 3], 32).x.tolist()
    assert several.binds == (True, False, False)


def test_choose_takes_tables_and_the_long_form():
    tables = {"ocean": [(90, 16), (50, 32), (30, 64)], "air": np.array([[70.0, 32], [40, 64]])}
    best = bn.choose(tables, 100, minimise=True)
    assert (best.by_label, best.price.tolist()) == ({"ocean": 1, "air": 1}, [32, 64])
    rows = [(name, *pair) for name, table in tables.items() for pair in table]
    frame = pd.DataFrame(rows, columns=["item", "seconds", "price"]).iloc[[3, 0, 4, 1, 2]]
    best = bn.choose(frame, 100, value="seconds", minimize=True)
    assert frame.iloc[best.rows].values.tolist() == [["air", 40, 64], ["ocean", 50, 32]]
    shuffled = {"value": frame["seconds"].sort_values(), "price": frame["price"]}
    assert bn.choose(b=100, item=frame["item"], **shuffled, minimise=True).objective == 50
    swapped = [pd.DataFrame({"price": [1, 5], "value": [1, 2]}), [{"price": 1, "value": 3}]]
    assert bn.choose(swapped, 6).value.tolist() == [2, 3]


def test_a_batch_broadcasts_and_agrees_with_solve():
    random = np.random.default_rng(1)
    c, a = random.integers(1, 30, (4, 1, 5)), random.integers(1, 9, (3, 5)) / 10
    b = random.integers(0, 99, (2, 1, 3))
    each = bn.solve_batch(c, a, b, threads=2)
    assert each.x.shape == (2, 4, 3, 5)
    for i, j, k in np.ndindex(2, 4, 3):
        one = bn.solve(c[j, 0], a[k], b[i, 0, k])
        assert each.x[i, j, k].tolist() == one.x.tolist()
        assert (each.spent[i, j, k], each.index[i, j, k]) == (one.spent, one.index)
    assert bn.solve_batch([2, 1], 1, 3).x.tolist() == [1, 2]
    assert bn.solve_batch([2, 1], 1, []).x.shape == (0, 2)
    going = bn.solve_batch([2, 1], 1, [3, -1], keep_going=True)
    assert (going.x.tolist(), going.status.tolist()) == ([[1, 2], [0, 0]], [0, bn.Status.BAD_B])


@pytest.mark.parametrize("dtype", [np.int64, np.float64])
def test_the_short_cut_gives_what_the_usual_way_gives(dtype):
    c, a = np.array([2, 1, 5, 4] * 2, dtype)[::2], np.array([4, 3, 5, 2], dtype)
    for b in (0, 32, np.int64(32), 32.5, 2**53 - 1):
        if b > 1e14 and dtype is np.float64:
            with pytest.raises(bn.ResultOverflowError):
                bn.solve(c, a, b)
        else:
            assert repr(bn.solve(c, a, b)) == repr(bn.solve(iter(c), iter(a), b))


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("either time or speed", lambda: bn.split(1)),
        (r"speed\['b'\] must be non-neg", lambda: bn.split(1, speed={"a": 1, "b": -1})),
        (r"time\[1\] must be positive", lambda: bn.split(1, time=[1, 0])),
        (r"work\[0\] must be non-neg", lambda: bn.split(1, time=[1], work=[-1])),
        (r"setup\[0\] is missing", lambda: bn.split(1, time=[1], setup=[np.ma.masked])),
        ("all are capped", lambda: bn.split(5, time=[1, 1], upper=2)),
        ("not 'lot'", lambda: bn.apportion([1], 1, "lot")),
        ("seats must be a whole", lambda: bn.apportion([1], 1.5, "hill")),
        ("seats must be non-neg", lambda: bn.apportion([1], -1, "hill")),
        ("seats must be at most", lambda: bn.apportion([1], 10**15, "hill")),
        ("lower bounds take more", lambda: bn.apportion([1, 1], 1, "hill", lower=1)),
        (r"weight\[1\]", lambda: bn.apportion([1, math.nan], 1, "hill")),
        ("^b must be non-neg", lambda: bn.plan([1], [1], -1)),
        (r"stock\[0\] must be finite", lambda: bn.plan([1], [1], 1, stock=[math.inf])),
        (r"price tables\['b'\]\[1, 1\]", lambda: bn.choose({"b": [(1, 1), (1, -1)]}, 9)),
        (r"tables\[1\] must hold", lambda: bn.choose([[(1, 1)], []], 9)),
        (r"value\[1\]", lambda: bn.choose(b=9, item=[0, 1, 0], value=[1, -1, 1], price=1)),
        (r"item\[1\] is missing", lambda: bn.choose(b=9, item=[0, None], value=1, price=1)),
        ("no column 'value'", lambda: bn.choose(pd.DataFrame({"item": [1]}), 9)),
        ("cheapest choices", lambda: bn.choose([[(1, 2)]], 1)),
        (r"c\[1, 0, 1\]", lambda: bn.solve_batch([[[1, 1]], [[1, 0]]], 1, [5, 6])),
        (r"b\[1\]", lambda: bn.solve_batch([1, 1], 1, [5, -6])),
        (r"problem \[0\]: the lower", lambda: bn.solve_batch([1, 1], 1, [1, 6], lower=1)),
        (r"lower\[1\]", lambda: bn.solve_batch([1, 1], 1, [1], lower=[0, -1], keep_going=True)),
        ("do not broadcast", lambda: bn.solve_batch(np.ones((2, 3)), 1, [1, 2, 3])),
    ],
)
def test_refusals_name_what_the_caller_wrote(words, call):
    with pytest.raises(bn.Error, match=words):
        call()
