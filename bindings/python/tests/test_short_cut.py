"""The short cut for a few plain numbers takes ordinary calls, and does what the full route does."""

import dataclasses
import math
import warnings
from unittest.mock import patch

import bottleneck_solver as bs
import numpy as np
import pytest
from bottleneck_solver import _call, _plain
from hypothesis import given, settings
from hypothesis import strategies as st

WHOLE_TYPES = [np.int8, np.uint8, np.int16, np.uint16, np.int32, np.uint32, np.int64]
HOLDERS = [list, tuple, np.float32, np.float64, *WHOLE_TYPES]
ODD = [0, -0.0, -1, 0.1, 2.5, 1e-320, 1e308, 2**53 + 1, 2**70, math.inf, math.nan]


@pytest.mark.parametrize("hold", HOLDERS)
@pytest.mark.parametrize("strict", [False, True])
def test_ordinary_calls_take_it(hold, strict):
    some, with_zero = hold([2, 1, 5]), hold([2, 0, 6])
    with patch.object(_call.Call, "__init__", side_effect=AssertionError("the full route")):
        answers = [
            bs.solve(some, some, 16, upper=some, strict=strict),
            bs.split(8, speed=some, strict=strict),
            bs.split(8, speed=with_zero, strict=strict),
            bs.split(16, speed=some, work=2, strict=strict),
            bs.split(8, speed=some, work=some, strict=strict),
            bs.partition([1] * 8, speed=with_zero, strict=strict),
            bs.partition(some, time=hold([1, 9]), lower=1, strict=strict),
            bs.partition(some, 2, size=1, room=hold([1, 2]), strict=strict),
        ]
    expected = [[1, 1, 1], [2, 1, 5], [2, 0, 6], [2, 1, 5], [1, 1, 1], [2, 0, 6], [2, 1], [1, 2]]
    assert [answer.x.tolist() for answer in answers] == expected


@st.composite
def numbers(draw, n, least=1):
    """Mostly n small whole numbers, but also one for all, odd ones, or a wrong count."""
    oddity = draw(st.integers(0, 15))
    values = [draw(st.integers(least, least + 9)) for _ in range(n + (oddity == 1))]
    if oddity == 2:
        return values[0]
    if oddity in (3, 4, 5):
        values[draw(st.integers(0, n - 1))] = draw(st.sampled_from(ODD))
    hold = draw(st.sampled_from(HOLDERS[:4] if oddity in (3, 4, 5) else HOLDERS))
    with np.errstate(over="ignore"):
        return hold(values)


@st.composite
def calls(draw):
    n, m = draw(st.integers(1, 5)), draw(st.integers(1, 4))
    function, rate = draw(st.sampled_from([bs.solve, bs.split, bs.partition])), "speed"
    if draw(st.integers(0, 2)) == 0:
        rate = "time"
    each = m if function is bs.partition else n
    optional = {"lower": st.integers(0, 1), "upper": numbers(each, 2), "strict": st.booleans()}
    if function is bs.solve:
        required = {"c": numbers(n), "a": numbers(n), "b": st.integers(0, 200)}
    elif function is bs.split:
        required = {rate: numbers(n, 0), "b": st.integers(0, 20)}
        optional |= {"work": numbers(n, 0), "setup": numbers(n, 0)}
    else:
        required = {"weight": numbers(n, 0)}
        optional |= {"machines": st.just(m), rate: numbers(m, 0)}
        if draw(st.booleans()):
            required |= {"size": numbers(n, 0), "room": numbers(m, 10)}
    return function, draw(st.fixed_dictionaries(required, optional=optional))


def outcome(function, arguments):
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        try:
            answer = function(**arguments)
            told = [repr(getattr(answer, field.name)) for field in dataclasses.fields(answer)]
        except bs.Error as error:
            told = type(error), str(error)
    return told, [str(warning.message) for warning in warned]


@settings(max_examples=3000, deadline=None, derandomize=True, database=None)
@given(calls())
def test_it_answers_and_refuses_as_the_full_route_does(call):
    with patch.object(_plain, "MAX_ITEMS", 0):
        expected = outcome(*call)
    assert outcome(*call) == expected
