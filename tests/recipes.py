"""Each recipe of docs/recipes.md prints what the page shows, and agrees with a brute force.

It needs the Python package, so system/test_python.py runs it once that is installed.
"""

import random
import re
from fractions import Fraction
from itertools import combinations, combinations_with_replacement, pairwise, product
from pathlib import Path

import numpy as np
import pytest

PAGE = (Path(__file__).parents[1] / "docs/recipes.md").read_text()
SNIPPET = r"^```python\n# (\w+)\.py\n(.*?)^```\n\n```text\n(.*?)^```$"
RECIPES = {name: (code, shown) for name, code, shown in re.findall(SNIPPET, PAGE, re.M | re.S)}
PROBLEMS = 40


def recipe(name, function):
    names = {}
    exec(RECIPES[name][0], names)
    return names[function]


def draws():
    """For each problem, a function that draws `count` whole numbers from `least` to `most`."""
    rng = random.Random(1)
    return [lambda count, least, most: [rng.randint(least, most) for _ in range(count)]] * PROBLEMS


def shares(total, parts):
    """Every way to write `total` as a sum of so many counts."""
    cuts = combinations_with_replacement(range(total + 1), parts - 1)
    return ([end - start for start, end in pairwise([0, *cut, total])] for cut in cuts)


def heaviest_machine(weights, machine):
    return np.bincount(machine, weights).max()


def best_in_any_order(weights, machines):
    every = product(range(machines), repeat=len(weights) - 1)
    return min(heaviest_machine(weights, [0, *rest]) for rest in every)


def heaviest_run(weights, boundaries):
    return max(sum(weights[start:end]) for start, end in pairwise(boundaries))


def best_in_order(weights, runs):
    return min(heaviest_run(weights, np.cumsum([0, *x])) for x in shares(len(weights), runs))


def test_every_recipe_has_its_output_and_a_brute_force():
    assert len(RECIPES) == PAGE.count("```python") == PAGE.count("\n## ")
    assert [name for name in RECIPES if f"test_{name}" not in globals()] == []


@pytest.mark.parametrize("name", RECIPES)
def test_output(name, capsys):
    code, shown = RECIPES[name]
    exec(code, {})
    assert capsys.readouterr().out == shown


def test_mesh():
    many, few = recipe("mesh", "ranks_of_each_block"), recipe("mesh", "rank_of_each_block")
    for draw in draws():
        cells, [ranks] = draw(4, 1, 99), draw(1, 4, 11)
        least = min(max(map(Fraction, cells, x)) for x in shares(ranks, 4) if all(x))
        x = many(cells, ranks).tolist()
        assert sum(x) == ranks and max(map(Fraction, cells, x)) == least
        assert heaviest_machine(cells, few(cells, 3)) == best_in_any_order(cells, 3)


def test_deadline():
    fewest_machines = recipe("deadline", "fewest_machines")
    for draw in draws():
        seconds, [slack] = draw(5, 1, 20), draw(1, 0, 25)
        deadline = max(seconds) + slack
        fewest = next(m for m in range(1, 6) if best_in_any_order(seconds, m) <= deadline)
        assert fewest_machines(seconds, deadline) == (fewest, True)
    assert fewest_machines([3, 3, 3], 5) == (3, True) and fewest_machines([3], 3) == (1, True)
    with pytest.raises(ValueError, match="misses the deadline"):
        fewest_machines([3, 9], 8)


def test_grid():
    cut_grid = recipe("grid", "cut_grid")
    for draw in draws():
        work = np.reshape(draw(30, 0, 9), (5, 6))
        rows, columns = cut_grid(work, 2, 3)
        assert heaviest_run(work.sum(axis=1), rows) == best_in_order(work.sum(axis=1), 2)
        for (top, bottom), cuts in zip(pairwise(rows), columns, strict=True):
            band = work[top:bottom].sum(axis=0)
            assert heaviest_run(band, cuts) == best_in_order(band, 3)


def test_transfers():
    def period(seconds, transfer, starts):
        sent = [transfer[start - 1] for start in starts[1:]]
        return max([heaviest_run(seconds, [*starts, len(seconds)]), *sent])

    cut_layers = recipe("transfers", "cut_layers")
    for draw in draws():
        seconds, transfer = draw(7, 1, 9), draw(6, 0, 40)
        every = [[0, *cuts] for count in range(3) for cuts in combinations(range(1, 7), count)]
        time, starts = cut_layers(seconds, transfer, 3)
        assert starts in every and time == period(seconds, transfer, starts)
        assert time == min(period(seconds, transfer, each) for each in every)


def test_moves():
    def finish_and_moves(x, time, running):
        return np.multiply(x, time).max(), np.abs(np.subtract(x, running)).sum()

    replan = recipe("moves", "replan")
    for draw in draws():
        time, running, [units] = draw(4, 1, 2), draw(4, 0, 4), draw(1, 1, 10)
        best = min(finish_and_moves(x, time, running) for x in shares(units, 4))
        x = replan(units, time, running)
        assert x.sum() == units and finish_and_moves(x, time, running) == best


def test_machines():
    def rate_and_cost(rates, price, plan):
        served = [rates[stage][kind] * n for stage, (kind, n) in zip(rates, plan, strict=True)]
        return min(served), sum(price[kind] * n for kind, n in plan)

    equip, budget = recipe("machines", "equip"), 12
    for draw in draws():
        rates = {stage: dict(enumerate(draw(2, 1, 30))) for stage in "ab"}
        price = dict(enumerate(draw(2, 1, 5)))
        plans = product(product(price, range(1, budget + 1)), repeat=2)
        every = [rate_and_cost(rates, price, plan) for plan in plans]
        objective, plan = equip(rates, price, budget)
        rate, cost = rate_and_cost(rates, price, plan.values())
        assert cost <= budget
        assert objective == rate == max(rate for rate, cost in every if cost <= budget)


def test_calls():
    def requests(x, rate, calls):
        return min(map(Fraction, np.multiply(x, rate).tolist(), calls))

    replicas = recipe("calls", "replicas")
    for draw in draws():
        rate, calls = draw(3, 1, 9), draw(3, 1, 7)
        x = replicas(rate, calls, 1, 9).x
        assert x.sum() <= 9
        assert requests(x, rate, calls) == max(requests(each, rate, calls) for each in shares(9, 3))


def test_minimum_order():
    order, budget = recipe("minimum_order", "order"), 20
    for draw in draws():
        stock, price, minimum = draw(2, 0, 9), draw(2, 1, 4), draw(2, 1, 8)
        counts = [[0, *range(least, budget + 1)] for least in minimum]
        allowed = [x for x in product(*counts) if np.dot(x, price) <= budget]
        x = order(stock, price, minimum, budget)
        assert tuple(x) in allowed and min(x + stock) == np.add(allowed, stock).min(axis=1).max()


def test_bill():
    packs_to_buy = recipe("bill", "packs_to_buy")
    for draw in draws():
        first, second, pack, stock, kits = draw(5, 1, 20)
        fewest = next(n for n in range(999) if stock + n * pack >= kits * (first + second))
        bill = [("nut", first), ("nut", second)]
        assert packs_to_buy(bill, kits, {"nut": pack}, 1, {"nut": stock}) == {"nut": fewest}


def test_sample():
    def variance(x, size, deviation):
        """That of the estimated total, when sampling without replacement."""
        strata = zip(x, size, deviation, strict=True)
        return sum(Fraction(units * (units - n) * s * s, n) for n, units, s in strata)

    allocate = recipe("sample", "allocate")
    for draw in draws():
        size, deviation = draw(3, 5, 12), draw(3, 1, 20)
        allowed = [x for x in shares(14, 3) if min(x) >= 2 and np.less_equal(x, size).all()]
        x = allocate(size, deviation, 14).tolist()
        assert x in allowed
        assert variance(x, size, deviation) == min(variance(y, size, deviation) for y in allowed)


def test_seat_order():
    winners = recipe("seat_order", "winners")
    for draw in draws():
        votes = draw(3, 1, 30)
        claims = sorted((-Fraction(v, k), i) for i, v in enumerate(votes) for k in range(1, 9))
        assert winners(votes, 8, "D'Hondt").tolist() == [party for _, party in claims[:8]]
