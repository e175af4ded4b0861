"""The one rule for names and layouts, in every container that has them. No warning goes unasked."""

import array
import dataclasses
import math
from collections import namedtuple

import bottleneck_solver as bs
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

pytestmark = pytest.mark.filterwarnings("error")
drawn = settings(max_examples=400, deadline=None, derandomize=True, database=None)


def records(columns):
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def structured(columns):
    return np.rec.fromarrays(list(columns.values()), names=list(columns))


# Each makes a table from a dict of columns.
FRAMES = [
    pd.DataFrame,
    pl.DataFrame,
    pa.table,
    pa.record_batch,
    structured,
    records,
    lambda columns: pl.DataFrame(columns).to_struct(),
    lambda columns: pa.array(records(columns)),
    lambda columns: [namedtuple("Row", columns)(**row) for row in records(columns)],
    lambda columns: [dataclasses.make_dataclass("Row", columns)(**row) for row in records(columns)],
]
# Each makes a vector from a dict.
NAMED = [
    dict,
    pd.Series,
    lambda pairs: namedtuple("Named", pairs)(**pairs),
    lambda pairs: structured({key: [value] for key, value in pairs.items()})[0],
]


def shuffled(data, pairs):
    return dict(data.draw(st.permutations(list(pairs.items()))))


@drawn
@given(st.data(), st.integers(1, 3), st.integers(1, 3), st.booleans())
def test_names_decide_which_way_round_a_table_is(data, n, m, by_budget):
    def numbers(count, low, high):
        return data.draw(st.lists(st.integers(low, high), min_size=count, max_size=count))

    c, a, b = numbers(n, 1, 9), [numbers(n, 1, 9) for _ in range(m)], numbers(m, 0, 200)
    items, budgets = [f"item{i}" for i in range(n)], [f"budget{k}" for k in range(m)]
    frame, named = data.draw(st.sampled_from(FRAMES)), data.draw(st.sampled_from(NAMED))
    expected = bs.solve_multi(c, a, b)
    if by_budget:
        table = frame(shuffled(data, dict(zip(budgets, a, strict=True))))
        found = bs.solve_multi(c, table, named(dict(zip(budgets, b, strict=True))))
        assert found.binding == tuple(np.array(budgets)[list(expected.binds)])
    else:
        table = frame(shuffled(data, dict(zip(items, np.transpose(a).tolist(), strict=True))))
        found = bs.solve_multi(named(dict(zip(items, c, strict=True))), table, b)
        assert found.limiting == items[expected.index]
    assert (found.x.tolist(), found.spent) == (expected.x.tolist(), expected.spent)


@drawn
@given(st.data(), st.integers(2, 5), st.sampled_from(["{} ", " {}", "{}x", "upper", "repeat"]))
def test_a_stray_or_repeated_name_is_never_misread(data, n, fault):
    need = {f"part{i}": data.draw(st.integers(1, 5)) for i in range(n)}
    stock = shuffled(data, {part: data.draw(st.integers(0, 50)) for part in need})
    labels, at = list(stock), data.draw(st.integers(0, n - 1))
    spoilt = {"upper": labels[at].upper(), "repeat": labels[at - 1]}
    labels[at] = spoilt.get(fault, fault.format(labels[at]))

    def kits(stock):
        return bs.plan(1, 1, 0, need=pd.Series(need), stock=stock).objective

    series = pd.Series(list(stock.values()), labels)
    if list(stock) != list(need) or fault == "repeat":
        with pytest.raises(bs.InputError) as caught:
            kits(series)
        assert repr(list(stock)[at] if fault == "repeat" else labels[at]) in str(caught.value)
    elif fault == "{}x":
        with pytest.warns(RuntimeWarning, match="read by position"):
            assert kits(series) == kits(stock)
    else:
        assert kits(series) == kits(stock)


def test_row_numbers_are_no_names():
    need, stock = pd.Series({"top": 1, "leg": 4}), pd.Series({"leg": 40, "top": 3})
    assert bs.plan(pd.Series([1, 1]), 1, 0, need=need, stock=stock).objective == 3
    assert bs.solve(pd.Series([2, 1, 5], [0, 2, 3]), pd.Series([4, 3, 5]), 30).x.tolist() == [
        2,
        4,
        1,
    ]
    with pytest.raises(bs.InputError, match="label '2'"):
        bs.solve(pd.Series([1, 2], [1, 2]), pd.Series([1, 2], ["2", "1"]), 9)
    assert bs.plan(1, 1, 0, need=need, stock=stock[:1]).objective == 0


@pytest.mark.parametrize("frame", FRAMES[:3])
def test_a_square_frame_without_names_to_go_by(frame):
    table = frame({"gpu": [2, 1], "cpu": [8, 4]})
    assert bs.solve_multi(pd.Series([10, 2]), table, {"gpu": 16, "cpu": 200}).objective == 20
    with pytest.warns(RuntimeWarning, match="so 'gpu' is an item"):
        assert bs.solve_multi(pd.Series([10, 2]), table, [16, 200]).objective == 2


@pytest.mark.parametrize("frame", [*FRAMES, dict])
def test_choose_goes_by_the_names_value_and_price(frame):
    tables = [frame({"price": [1, 5], "value": [10, 20]}), frame({"Price": [1], "Value": [30]})]
    assert bs.choose(tables, 6).value.tolist() == [20, 30]
    with pytest.raises(bs.InputError, match="'speed'"):
        bs.choose([frame({"price": [1, 5], "speed": [10, 20]})], 99)


@pytest.mark.parametrize("frame", [*FRAMES[:5], dict])
def test_choose_takes_the_long_form_from_any_frame(frame):
    best = bs.choose(frame({"price": [1, 5, 1], "item": list("aab"), "value": [1, 2, 3]}), 6)
    assert (best.by_label["a"], best.limiting) == (1, "a")


@pytest.mark.parametrize("frame", FRAMES)
def test_a_batch_goes_by_name(frame):
    prices = pd.Series({"y": 3, "x": 4})
    each = bs.solve_batch(frame({"x": [2, 1], "y": [1, 2]}), prices, [10, 11])
    assert each.x.tolist() == [[1, 2], [2, 1]]


def test_a_batch_may_have_a_row_for_each_item():
    rates = pd.DataFrame({"dry": [2, 1], "wet": [1, 3]}, ["x", "y"])
    assert bs.solve_batch(rates, {"y": 3, "x": 4}, 15).x.tolist() == [[1, 2], [3, 1]]


def test_one_part_on_two_lines():
    need = pd.Series([4, 4], ["screw", "screw"])
    with pytest.raises(bs.InputError, match="stock of 'screw' would count once for each"):
        bs.plan(1, 1, 0, need=need, stock={"screw": 40})
    with pytest.warns(RuntimeWarning, match="'screw' is listed twice"):
        bs.plan(1, 1, 0, need=need, stock=need * 10)
    assert bs.plan(1, {"screw": 1}, 8, need=need[:1]).objective == 2


def test_single_precision_is_widened_in_any_container():
    tenths = array.array("f", [0.1, 0.1])
    for a in (
        tenths,
        memoryview(tenths),
        pl.Series(tenths, dtype=pl.Float32),
        pa.array(np.array(tenths)),
    ):
        assert bs.solve([1, 1], a, 15).x.tolist() == [75, 75]
    mixed = pl.DataFrame({"p": np.float32([0.1]), "q": [0.1]})
    assert bs.solve_multi({"p": 1, "q": 1}, mixed, [15]).x.tolist() == [75, 75]


@pytest.mark.parametrize("column", [pl.Series, pa.array])
def test_nulls(column):
    assert bs.solve([1, 1], 1, 9, upper=column([None, 2])).x.tolist() == [2, 2]
    with pytest.raises(bs.InputError, match=r"a\[1\] is missing"):
        bs.solve([1, 1], column([1, None]), 9)


def test_messages_are_true():
    with pytest.raises(OverflowError, match="is infinite"):
        bs.plan([1], [1], math.inf)
    with pytest.raises(bs.InfeasibleError, match="every weight is 0"):
        bs.apportion([0, 0], 3, "hill")
    with pytest.raises(bs.InfeasibleError, match=r"more than b\['gpu'\]"):
        bs.solve_multi([1], {"cpu": [1], "gpu": [5]}, {"cpu": 9, "gpu": 9}, lower=2)
    with pytest.warns(RuntimeWarning, match="lower alone does the work 6"):
        bs.split(5, time=[1, 1], lower=3)
    assert bs.split(0.3, time=[1], work=0.1, lower=3).x.tolist() == [3]
