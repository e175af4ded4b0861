"""Results as people read them: printed, in a notebook, and plotted."""

import copy
import dataclasses
import pickle
import re
import sys

import bottleneck_solver as bs
import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot
from matplotlib.colors import to_hex
from matplotlib.figure import Figure

pytestmark = pytest.mark.filterwarnings("error")

C, A, B = [2, 1, 5, 4], [4, 3, 5, 2], 32
NAMED = dict(zip(["web", "db", "cache", "queue"], C, strict=True))


def test_print_gives_a_labelled_table_and_the_figures():
    best = bs.solve(NAMED, [4.1, 3, 5, 2.2], B)
    assert str(best).splitlines() == [
        "item   x",
        "web    2",
        "db     4",
        "cache  1",
        "queue  1",
        "objective: 4",
        "spent: 27.4",
        "next_budget: 36.7",
        "limiting: web",
    ]
    assert repr(best).startswith("Solution(x=array([2, 4, 1, 1]), objective=4.0, spent=27.")
    assert "spent: 90.6\n" in str(bs.solve([1], [30.2], 91))


# A call on n items, what it prints for the named ones, and the lengths of their bars.
KINDS = [
    (lambda c: bs.solve(c, 1, 9), "limiting: web", [4, 4, 5, 4]),
    (lambda c: bs.plan(c, 1, 4, stock=-1), "objective: 0", [0, 0, 0, 0]),
    (lambda c: bs.plan(c, 1, 9, need=2, stock=1), "objective: 2", [2, 2, 3, 2]),
    (lambda c: bs.plan(c, [c], {"cpu": 17}), "spent: 17 (cpu)", [4, 4, 5, 4]),
    (lambda c: bs.check(c, 1, 9, 2), "db     LIMITING", [4, 2, 10, 8]),
    (lambda c: bs.threshold(c, 1, 9), "status: OK", [4, 4, 5, 4]),
    (lambda c: bs.split(3, time=c, setup=1), "finish: 3", [3, 3, 0, 0]),
    (lambda c: bs.split(24, speed=c, work=2), "finish: 2", [2, 2, 2, 2]),
    (lambda c: bs.partition(c, speed=[8, 0, 4]), "web to cache", [1, 0, 1]),
    (lambda c: bs.partition([1] * 3, time=c), "limiting: web", [2, 2, 0, 0]),
    (lambda c: bs.apportion(c, 12, "hill"), "next_seat: cache", C),
    (lambda c: bs.apportion_batch(c, [12, 24], "hill"), "web  db  cache  queue", [6, 3, 15, 12]),
    (lambda c: bs.solve_batch(c, 1, [-1, 9], keep_going=True), "BAD_B", [0, 4]),
    (lambda c: bs.choose({k: [(c[k], 1)] for k in c.keys()}, 1e4), "limiting: db", C),
    (lambda c: bs.assign(c, time=[1, 2], max_steps=10**4), "gap: 0%", [8, 8]),
]


def drawn(result):
    axes = result.plot(Figure().subplots())
    axes.figure.draw_without_rendering()
    return axes


@pytest.mark.parametrize(("call", "words", "lengths"), KINDS)
def test_every_kind_of_result_is_shown(call, words, lengths):
    for result in (call(NAMED), pickle.loads(pickle.dumps(call(pd.Series(NAMED)), 0))):
        assert words in str(result)
        assert re.sub("<.*?>", " ", result._repr_html_()).split() == str(result).split()
        assert [bar.get_width() for bar in result.plot(Figure().subplots()).patches] == lengths


@pytest.mark.parametrize("call", [call for call, _, _ in KINDS])
def test_many_items_with_long_names_fit_a_screen(call):
    result = call({f"{'part/' * 30}\n{i}": 1 + i % 3 for i in range(4000)})
    lines = str(result).splitlines()
    assert len(lines) <= 24 and max(map(len, lines)) <= 100
    assert len(result.plot(Figure().subplots()).patches) <= 4


def test_the_one_that_limits_is_always_shown():
    c = np.full(4000, 5)
    c[1234] = 3
    best = bs.solve(c, 1, 4000)
    assert re.search(r"^1234 +1$", str(best), re.M) and "(4,000 items)" in str(best)
    dot, line = drawn(best).lines
    assert (dot.get_xydata().tolist(), line.get_xdata()) == ([[3, 1234]], [3, 3])


def test_the_picture():
    axes = drawn(bs.solve({"web": 3, "$\\<db>$": 1}, 1, 6))
    assert [label.get_text() for label in axes.get_yticklabels()] == ["web", "$\\<db>$"]
    assert [to_hex(bar.get_facecolor()) for bar in axes.patches] == ["#4c78a8", "#f58518"]
    assert [text.get_text() for text in axes.texts] == ["x = 2", "x = 4"]
    assert axes.get_title() == "objective 4, limited by $\\<db>$"
    assert "&lt;db&gt;" in bs.solve({"<db>": 1}, 1, 6)._repr_html_()


def test_plot_makes_a_figure_or_says_what_it_needs(monkeypatch):
    pyplot.switch_backend("agg")
    assert bs.solve(C, A, B).plot().figure is pyplot.gcf()
    pyplot.close()
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)
    with pytest.raises(ImportError, match="plot needs matplotlib"):
        bs.solve(C, A, B).plot()


@pytest.mark.parametrize("n", [4, 4000])
def test_a_picture_is_of_the_data_as_it_was(n):
    c = np.ones(n)
    best = bs.solve(c, 1, n)
    c *= 7
    assert drawn(copy.deepcopy(best)).dataLim.xmax == 1


def test_a_change_to_a_large_array_is_noticed():
    c = np.ones(10**4)
    best = bs.solve(c, 1, 10**4)
    c *= 7
    with pytest.warns(RuntimeWarning, match="the arrays have changed"):
        drawn(best)


def test_what_a_result_keeps_is_no_field():
    best = bs.solve(C, A, B)
    assert vars(best).keys() == dataclasses.asdict(best).keys()
    assert str(bs.Solution(**vars(best))) == str(best)
    with pytest.raises(bs.InputError, match="as its solver returned it"):
        drawn(bs.Solution(**vars(best)))


def test_a_batch_of_none_or_of_one():
    assert str(bs.solve_batch(C, A, [])).split()[-1] == "spent"
    assert not drawn(bs.solve_batch(C, A, [])).patches
    assert str(bs.solve_batch(C, A, B)).split()[-6:] == ["2", "4", "1", "1", "4", "27"]
