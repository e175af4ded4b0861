"""Data as people hold it gives the answer of a plain array, or an error that names the cause."""

import array
import collections
import ctypes
import math
import signal
import sys
from decimal import Decimal
from fractions import Fraction

import bottleneck_solver as bs
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

C, A, B = [2, 1, 5, 4], [4, 3, 5, 2], 32
NAMES = ["web", "db", "cache", "queue"]
SERIES = pd.Series(C, NAMES)

WHOLE_TYPES = [int, float, Decimal, Fraction, np.int16, np.uint64, np.float32, np.longdouble]
DECIMAL_TYPES = [float, Decimal, Fraction, np.float16, np.float32, np.float64, np.longdouble]


def strided(values):
    return np.repeat(np.array(values)[::-1], 3)[::-3]


def swapped(values):
    plain = np.array(values)
    return plain.astype(plain.dtype.newbyteorder()) if plain.dtype.kind != "O" else plain


IN_ORDER = [
    list,
    tuple,
    iter,
    collections.deque,
    np.array,
    np.ma.array,
    strided,
    swapped,
    lambda values: np.fromiter(values, object),
    lambda values: dict(enumerate(values)).values(),
    lambda values: pd.Series(values, range(50, 50 + len(values))),
]
BY_LABEL = [
    dict,
    lambda pairs: pd.Series(dict(pairs)),
    lambda pairs: pd.Series(dict(pairs), dtype=object),
]


@st.composite
def held(draw, texts, types, first=False):
    """The numbers that `texts` spell, in some type, container and order."""
    kind = draw(st.sampled_from(types))
    pairs = [(f"item {i}", kind(text)) for i, text in enumerate(texts)]
    if first or draw(st.booleans()):
        return draw(st.sampled_from(BY_LABEL))(pairs if first else draw(st.permutations(pairs)))
    return draw(st.sampled_from(IN_ORDER))([value for _, value in pairs])


@settings(max_examples=1500, deadline=None, derandomize=True, database=None)
@given(st.data(), st.integers(1, 6), st.sampled_from(["solve", "min_budget", "kits", "check"]))
def test_any_container_gives_the_plain_answer(data, n, function):
    def numbers(low, high, scale=1):
        return [str(Decimal(data.draw(st.integers(low, high))) / scale) for _ in range(n)]

    scale = 1 if function == "kits" else data.draw(st.sampled_from([1, 10]))
    texts = {"c": numbers(1, 99, scale), "a": numbers(1, 99, scale)}
    texts |= {"lower": numbers(0, 2), "upper": numbers(60, 200)}
    if function == "kits":
        texts |= {"need": numbers(1, 5), "stock": numbers(0, 9)}
    if function == "check":
        texts["x"] = numbers(0, 70)
    amount = (
        {"target": 5} if function == "min_budget" else {"b": data.draw(st.integers(1200, 5000))}
    )
    plain = {name: np.array(values, float) for name, values in texts.items()}
    dressed = {
        name: data.draw(
            held(values, DECIMAL_TYPES if scale > 1 and name in "ca" else WHOLE_TYPES, name == "c")
        )
        for name, values in texts.items()
    }
    expected, found = (
        getattr(bs, function)(**amount, **arguments) for arguments in (plain, dressed)
    )
    answer = "roles" if function == "check" else "x"
    assert list(getattr(found, answer)) == list(getattr(expected, answer))
    assert (found.objective, found.spent) == (expected.objective, expected.spent)
    assert [found.by_label[f"item {i}"] for i in range(n)] == list(getattr(expected, answer))


@pytest.mark.parametrize("dtype", ["Int64", "UInt8", "Float64", "Float32", "category", "object"])
def test_nullable_columns(dtype):
    frame = pd.DataFrame({"c": C, "a": A}, NAMES).astype(dtype)
    s = bs.solve(frame.c, frame.a.sort_values(), B)
    assert s.by_label.to_dict() == dict(zip(NAMES, [2, 4, 1, 1], strict=True))
    assert type(s.x) is np.ndarray and bs.solve(frame.c.array, frame.a.values, B).by_label is None
    frame.loc["db", "a"] = pd.NA
    with pytest.raises(bs.InputError, match=r"a\['db'\] is missing"):
        bs.solve(frame.c, frame.a, B)


def test_labels():
    assert bs.solve(SERIES, A, B, upper={"db": 2}).x.tolist() == [1, 2, 1, 1]
    assert bs.solve(C, A, B, upper={1: 2}, lower={2: 2}).x.tolist() == [1, 2, 2, 1]
    assert bs.solve(SERIES, pd.Series(A), B).x.tolist() == [2, 4, 1, 1]
    assert bs.solve({"p": 1, "q": 2}, 1, 9).by_label == {"p": 6, "q": 3}
    twice = pd.Series([1, 2, 3], ["p", "p", "q"])
    assert bs.solve(twice, twice, 18).x.tolist() == [6, 3, 2]
    with pytest.raises(
        bs.InputError, match="a has the labels of c in another order, and some repeat"
    ):
        bs.solve(twice, twice[::-1], 18)


def test_several_budgets_by_label():
    rates, b = pd.Series({"p": 10, "q": 25}), pd.Series({"cpus": 64, "gpus": 4})
    table = pd.DataFrame({"q": np.float32([1, 2]), "p": [0, 4]}, ["gpus", "cpus"])
    nested = {"gpus": {"q": 1, "p": 0}, "cpus": {"p": 4, "q": 2}}
    for a in (table, table.T, nested, [table.loc["cpus"], table.loc["gpus"][::-1]]):
        for budgets in (b, b.to_dict()):
            s = bs.solve_multi(rates, a, budgets)
            assert (s.by_label.to_dict(), s.spent) == ({"p": 10, "q": 4}, (48, 4))


def test_more_ways_to_write_an_argument():
    assert bs.solve(C, 1, 8, lower=1).x.tolist() == [2, 4, 1, 1]
    assert bs.solve(array.array("i", C), dict.fromkeys(A).keys(), B).x.tolist() == [2, 4, 1, 1]
    for upper in ([None, 2, None, 9], np.array([math.inf, 2, 9, 9]), np.array([None, 2, 9, 9])):
        assert bs.solve(C, A, B, upper=upper).x.tolist() == [1, 2, 1, 1]
    assert bs.primal(C, A, B, max_steps=1e6, threads=2.0).steps == 5


def test_precision():
    tenths = np.float32([0.1, 0.1])
    for a in (
        tenths,
        list(tenths),
        [tenths[0], 0.1],
        tenths[0],
        pd.Series(tenths, dtype="Float32"),
    ):
        assert bs.solve([1, 1], a, 15).x.tolist() == [75, 75]
    assert bs.solve([1, 1], tenths, 15, strict=True).x.tolist() == [74, 74]
    assert bs.solve([1], [0.1], np.float32(0.7)).x.tolist() == [7]
    assert bs.solve([1], [Decimal(2**53 + 1)], Decimal(2**53)).x.tolist() == [0]
    assert bs.solve([Decimal(2**62)], [Fraction(1)], 8).objective == 2.0**65
    assert bs.solve([1], [Decimal("1e29")], Decimal("1e30")).x.tolist() == [10]
    with pytest.warns(RuntimeWarning, match="a has numbers that float64 does not hold") as caught:
        bs.solve([1], [Decimal("0.1")], 1, strict=True)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"a": np.ma.array(A, mask=[0, 0, 1, 0])}, "a[2] is missing"),
        ({"a": [4, np.ma.masked, 5, 2]}, "a[1] is missing"),
        ({"b": np.ma.masked}, "b is missing"),
        ({"upper": [9, 9, 9, pd.NA]}, "upper[3] is missing"),
        ({"c": np.array(C, "datetime64[ns]")}, "c[0] must be a real number"),
        ({"c": pd.Series(C, dtype="timedelta64[ns]")}, "c[0] must be a real number"),
        ({"b": np.timedelta64(32, "ns")}, "b must be a real number"),
        ({"a": "4352"}, "a must be a real number"),
        ({"a": None}, "a must be a real number"),
        ({"a": [4, 3j, 5, 2]}, "a[1] must be a real number"),
        ({"a": set(A)}, "a is a set, which has no order"),
        ({"a": [4, Fraction(1, 10**400), 5, 2]}, "a[1] is too small for float64"),
        ({"a": [0.5, Decimal(2**53 + 1), 5, 2]}, "a[1] does not fit float64 exactly"),
        ({"a": -1}, "a must be finite and positive"),
        ({"c": SERIES, "a": {"web": 1}}, "a lacks the key 'db'"),
        ({"c": SERIES, "upper": {"bd": 1}}, "upper has the key 'bd', which c does not have"),
        ({"c": SERIES - 1}, "c['db'] must be positive"),
        ({"c": 1, "a": 1}, "c or a must be an array"),
        ({"upper": [-1, 9, 9, 9]}, "upper[0] must be non-negative"),
        ({"lower": 9}, "the lower bounds cost more than b"),
        ({"a": 0}, "the objective is unbounded: every price is 0"),
        ({"threads": 1.5}, "threads must be a whole number"),
        ({"threads": "2"}, "threads must be a real number"),
    ],
)
def test_the_cause_is_named(arguments, message):
    with pytest.raises(bs.Error) as caught:
        bs.solve(**{"c": C, "a": A, "b": B} | arguments)
    assert str(caught.value).startswith(message)
    assert isinstance(caught.value, TypeError) == ("real number" in message or "a set" in message)


def test_ctrl_c_is_never_lost():
    # The timer starts inside a walk that cannot end, so wherever it fires, it fires in the call.
    before, hook = signal.signal(signal.SIGALRM, signal.default_int_handler), sys.unraisablehook
    for attempt in range(300):

        def on_step(step, x, delay=(attempt + 1) * 1e-5):
            if step == 0:
                signal.setitimer(signal.ITIMER_REAL, delay)

        with pytest.raises(KeyboardInterrupt):
            bs.primal(C, A, 10**15, on_step=on_step, max_steps=10**14)
    assert signal.signal(signal.SIGALRM, before) is signal.default_int_handler
    assert sys.unraisablehook is hook


def test_a_walk_leaves_the_signal_handlers_alone():
    def disposition():
        action = ctypes.create_string_buffer(256)
        assert ctypes.CDLL(None).sigaction(signal.SIGUSR1, None, action) == 0
        # Past the handler and the kernel's mask, glibc leaves bytes unset until the flags.
        return action[:16], action[136:140]

    before = signal.signal(signal.SIGUSR1, lambda *_: None)
    signal.siginterrupt(signal.SIGUSR1, False)
    expected, seen = disposition(), []
    bs.primal(C, A, B, on_step=lambda step, x: seen.append(disposition()))
    assert {*seen, disposition()} == {expected}
    signal.signal(signal.SIGUSR1, before)
