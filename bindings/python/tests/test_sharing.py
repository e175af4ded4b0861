"""partition, rules for seats, and buying for an order."""

import math
import re

import bottleneck_solver as bn
import numpy as np
import pandas as pd
import pytest


@pytest.mark.parametrize("kind", [list, tuple, np.array, pd.Series, iter, np.float32])
def test_a_partition_gives_what_callers_index_with(kind):
    runs = bn.partition(kind([4, 1, 1, 2, 3, 1]), 3)
    assert (runs.x.tolist(), runs.finish, runs.index) == ([1, 3, 2], 4, 0)
    assert (runs.boundaries.tolist(), runs.loads.tolist()) == ([0, 1, 4, 6], [4, 4, 4])
    assert runs.machine.tolist() == [0, 1, 1, 1, 2, 2]


def test_unequal_machines():
    layers = [1] * 27 + [33] * 21
    assert bn.partition(layers, time=[15, 16]).x.tolist() == [37, 11]
    assert bn.partition(layers, speed=[16, 0, 15]).x.tolist() == [37, 0, 11]
    assert bn.partition(layers, speed=[16, 0, 15], upper=40).x.tolist() == [37, 0, 11]
    assert bn.partition([1, 1, 9, 9], time=[1, 8, 1], lower=1).finish == 18
    assert bn.partition([1] * 4, size=1, room=[math.inf, 1]).x.tolist() == [3, 1]


@pytest.mark.parametrize("hold", [list, iter])
def test_a_dead_machine_changes_nothing(hold):
    weight = [9] + [1] * 8
    assert bn.partition(hold(weight), speed=[0.01] * 3).x.tolist() == [1, 4, 4]
    assert bn.partition(hold(weight), speed=[0.01] * 3 + [0]).x.tolist() == [1, 4, 4, 0]


def test_loads_are_exact():
    assert bn.partition([0.1] * 10, 1).loads[0] == 1
    assert bn.partition([2**62] * 3, 4).loads.tolist() == [2**62] * 3 + [0]


def test_items_and_machines_each_go_by_their_own_names():
    weight, size = {"embed": 1, "block": 1, "head": 1}, {"head": 9, "embed": 1, "block": 1}
    runs = bn.partition(weight, speed={"a": 1, "b": 9}, size=size, room={"b": 9, "a": 20})
    assert (runs.by_label, runs.limiting) == ({"a": 2, "b": 1}, "a")
    assert runs.machine_by_label == {"embed": "a", "block": "a", "head": "b"}
    assert bn.partition([1, 1], 2, speed={"a": 1, "b": 9}, upper={"b": 0}).by_label == {
        "a": 2,
        "b": 0,
    }


VOTES = [47000, 16000, 15800, 12000, 6100, 3100]


@pytest.mark.parametrize(
    ("votes", "seats", "method", "rule", "expected"),
    [
        ([100, 25], 3, "Sainte-Laguë", {"first_divisor": 1.4}, [3, 0]),
        ([100, 25], 3, "major fractions", {}, [2, 1]),
        (VOTES, 10, "Hamilton", {}, [5, 2, 1, 1, 1, 0]),
        (VOTES, 10, "largest remainder", {}, [5, 2, 1, 1, 1, 0]),
        (VOTES, 10, bn.Method.DROOP, {}, [5, 2, 2, 1, 0, 0]),
        ([93, 7], 20, "webster", {"threshold": 0.07}, [19, 1]),
        ([93.0, 7.0], 20, "webster", {"threshold": np.float32(0.07)}, [19, 1]),
        ([93, 7], 20, "webster", {"threshold": 0.07, "strict": True}, [20, 0]),
    ],
)
def test_rules(votes, seats, method, rule, expected):
    assert bn.apportion(votes, seats, method, **rule).x.tolist() == expected
    assert bn.apportion(pd.Series(votes), seats, method, **rule).x.tolist() == expected
    assert bn.apportion_batch([votes] * 2, seats, method, **rule).x.tolist() == [expected] * 2


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("hold", [list, np.float64, iter])
def test_seats_far_from_their_proportion_come_with_a_warning(hold):
    with pytest.warns(RuntimeWarning, match="Hare gives item 1 49 seats.*Webster") as caught:
        house = bn.apportion(hold([90, 9, 1]), 100, "hare", upper=[10, None, None])
    assert (house.x.tolist(), caught[0].filename) == ([10, 49, 41], __file__)
    with pytest.warns(RuntimeWarning, match="Droop gives item 0"):
        bn.apportion(hold([50, 30, 20]), 150, "droop")
    bn.apportion(hold([90, 9, 1]), 100, "webster", upper=[10, None, None])
    bn.apportion(hold([90, 9, 1]), 100, "hare", upper=[89, None, None])
    bn.apportion(hold(VOTES), 10, "droop")


def test_a_batch_names_the_problem_that_is_out_of_proportion():
    votes = pd.DataFrame([[-1, 1, 1], [90, 9, 1]], columns=["red", "blue", "green"])
    with pytest.warns(RuntimeWarning, match=r"problem \[1\]: Hare gives 'blue' 49 seats"):
        bn.apportion_batch(votes, 100, "hare", upper={"red": 10}, keep_going=True)


def test_a_table_of_districts_keeps_its_names():
    votes = pd.DataFrame({"red": [45, 0], "blue": [30, 9], "green": [25, 1]}, ["north", "south"])
    seats = bn.apportion_batch(votes, {"south": 2, "north": 10}, "hare")
    assert seats.by_label.equals(pd.DataFrame([[5, 3, 2], [0, 2, 0]], votes.index, votes.columns))
    assert (seats.tied[0].tolist(), seats.least.tolist()) == ([1, 0, -1], [10, 5])
    kept = bn.apportion_batch([[1, 2], [0, 0]], 3, "hill", keep_going=True)
    assert kept.status.tolist() == [bn.Status.OK, bn.Status.INFEASIBLE]


def test_buying_for_an_order():
    pack, price = {"top": 5, "leg": 20}, [90, 30]
    order = bn.min_budget(pack, price, 100, need={"leg": 4, "top": 1}, stock=[3, 36])
    assert (order.by_label, order.spent) == ({"top": 20, "leg": 19}, 2370)
    assert bn.min_budget([5, 20], price, 2.5, need=[1, 8]).x.tolist() == [1, 2]


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("for 5%, give 0.05", lambda: bn.apportion([1], 1, "hare", threshold=5)),
        ("for Webster", lambda: bn.apportion([1], 1, "hill", first_divisor=1.4)),
        ("from 1 to 2", lambda: bn.apportion([1], 1, "webster", first_divisor=0.7)),
        ("weight[1] must be whole", lambda: bn.apportion([1, 1.5], 1, "droop")),
        ("weight[1, 0] must be whole", lambda: bn.apportion_batch([[1], [1.5]], 1, "droop")),
        ("weight[1, 0] must be non", lambda: bn.apportion_batch([[1], [-1]], 1, "droop")),
        ("seats[1] must be non", lambda: bn.apportion_batch([1], [1, -1], "hare")),
        ("problem [1]: the seats", lambda: bn.apportion_batch([[1], [0]], 1, "hare")),
        ("weight[2] must be", lambda: bn.partition([1, 1, math.nan], 2)),
        ("size[1] must be", lambda: bn.partition([1, 1], 2, size=[1, -1], room=5)),
        ("time[1] must be", lambda: bn.partition([1, 1], time=[1, 0])),
        ("lower bounds take more", lambda: bn.partition([1.0], 2, lower=1)),
        ("no cuts keep", lambda: bn.partition([1, 1], 2, size=[1, 9], room=5)),
        ("size[1] is above every room", lambda: bn.partition([1, 1], 2, size=[1, 9], room=5)),
        ("since speed[1] is 0", lambda: bn.partition([1, 1], speed=[1, 0], lower=1)),
        ("since speed['b'] is 0", lambda: bn.split(2, speed={"a": 1, "b": 0}, lower=1)),
        ("every speed is 0", lambda: bn.partition([1, 1], speed=[0, 0])),
        ("every need is 0", lambda: bn.min_budget([1, 1], 1, 5, need=0)),
        ("both size and room", lambda: bn.partition([1, 1], 2, size=[1, 9])),
        ("give a list as time or speed", lambda: bn.partition([1, 1], [1, 2])),
        ("time has the shape (2,)", lambda: bn.partition([1, 1], 3, time=[1, 2])),
        ("number of machines", lambda: bn.partition([1, 1])),
        ("upper is too low", lambda: bn.min_budget([1], [1], 5, need=2, upper=9)),
    ],
)
def test_refusals_name_the_cause(words, call):
    with pytest.raises(bn.Error, match=re.escape(words)):
        call()
