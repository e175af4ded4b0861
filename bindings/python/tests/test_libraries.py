"""Other libraries' containers give the answer of plain data, or one of our errors."""

import itertools
import re
from fractions import Fraction

import bottleneck_solver as bs
import ml_dtypes
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import xarray as xr

pytestmark = pytest.mark.filterwarnings("error")

C, A, B, X = [2, 1, 5, 4], [4, 3, 5, 2], 32, [2, 4, 1, 1]
VOTES = pd.DataFrame([[6, 4], [1, 9]], ["x", "y"], ["red", "blue"])
SEATS, WON = {"y": 20, "x": 10}, [[6, 4], [2, 18]]
POLLS = xr.DataArray(
    [VOTES, VOTES],
    {"district": VOTES.index, "party": VOTES.columns},
    ("poll", "district", "party"),
)


def won(votes, seats, **bounds):
    return bs.apportion_batch(votes, seats, "webster", **bounds).x.tolist()


@pytest.mark.parametrize(
    "seats",
    [
        SEATS,
        pd.Series(SEATS),
        pd.Series(SEATS).rename_axis("district").to_xarray(),
        pd.DataFrame([SEATS] * 2),
        pd.DataFrame({"seats": SEATS}),
    ],
)
@pytest.mark.parametrize(
    "votes",
    [
        [VOTES, VOTES],
        [VOTES, VOTES.iloc[::-1, ::-1]],
        [VOTES, VOTES.T],
        {"may": VOTES, "june": VOTES[::-1]},
        [VOTES.to_dict("index")] * 2,
        [POLLS[0], POLLS[1].T],
        POLLS,
        POLLS.to_dataset("poll"),
    ],
)
def test_a_stack_of_tables_goes_by_name(votes, seats):
    assert won(votes, seats) == [WON, WON]


def test_a_stack_of_tables_refuses_other_names():
    with pytest.raises(bs.InputError, match="seats has the key 'z'"):
        won([VOTES, VOTES], {"z": 20, "x": 10})
    with pytest.raises(bs.InputError, match="seats has the key 'y'"):
        won([VOTES[:1], VOTES[:1]], SEATS)
    with pytest.raises(bs.InputError, match=r"weight\[1\] has the label 'z'"):
        won([VOTES, VOTES.set_axis(["z", "x"])], 10)
    with pytest.raises(bs.InputError, match=r"weight\[1, 'x', 'red'\] must be"):
        won([VOTES, -VOTES], 10)
    with pytest.raises(bs.InputError, match="the axes of seats cannot be matched"):
        won([VOTES, VOTES], pd.DataFrame([SEATS] * 2).T)


def test_amounts_go_along_the_axis_that_has_their_names():
    assert won({"may": VOTES, "june": VOTES}, {"june": 0, "may": 10}) == [
        VOTES.values.tolist(),
        [[0, 0], [0, 0]],
    ]
    assert won(VOTES, pl.DataFrame({"seats": [10, 20]})) == WON
    budgets = pd.DataFrame({"b": [10, 20, 30]})
    assert bs.solve_batch(VOTES, 1, budgets).x.shape == (3, 2, 2)


@pytest.mark.parametrize("labels", [None, [0, 1]])
@pytest.mark.parametrize("order", list(itertools.permutations(POLLS.dims)))
def test_dimensions_go_by_name(order, labels):
    def array(values, *dims):
        return xr.DataArray(values, dict.fromkeys(dims, labels) if labels else None, dims)

    votes, seats = array(POLLS.values, *POLLS.dims).transpose(*order), array([10, 20], "district")
    assert won(votes.isel(poll=0), seats) == WON
    found = won(votes, seats, lower=array([0, 0], "party"))
    kept = [dim for dim in order if dim != "party"]
    assert xr.DataArray(found, dims=[*kept, "party"]).transpose(*POLLS.dims).values.tolist() == [
        WON,
        WON,
    ]


def test_dimensions_of_prices_and_of_two_tables():
    c, b = xr.DataArray([10, 25], dims="item"), xr.DataArray([64, 4], dims="budget")
    a = xr.DataArray([[4, 2], [0, 1]], dims=("budget", "item"))
    assert bs.solve_multi(c, a.T, b).x.tolist() == bs.solve_multi(c, a, b).x.tolist() == [10, 4]
    assert bs.solve_multi([10, 25], a.T, pd.Series([64, 4]).rename_axis("budget")).objective == 100
    rates, prices = a + 1, a * 2 + 1
    expected = bs.solve_batch(rates.values, prices.values, b.values).x.tolist()
    for one, other in itertools.product([rates, rates.T], [prices, prices.T]):
        assert bs.solve_batch(one, other, b).x.tolist() == expected
    with pytest.warns(RuntimeWarning, match="c and a have different last axes"):
        bs.solve_batch(rates, prices.T, 50)


def test_dimensions_that_leave_a_doubt():
    assert won(xr.DataArray(VOTES.values), xr.DataArray([10, 20])) == WON
    with pytest.warns(RuntimeWarning, match="seats has the dimension 'state' where weight has"):
        won(POLLS.drop_vars("district"), xr.DataArray([10, 20], dims="state"))
    with pytest.raises(bs.InputError, match="nothing shows which has them"):
        won(POLLS.transpose("party", "poll", "district"), SEATS)


def test_choose_takes_the_names_of_an_xarray():
    coordinates = {"item": ["ice", "sea"], "figure": ["price", "value"]}
    tables = xr.DataArray([[[1, 5], [2, 7]]] * 2, coordinates, ("item", "choice", "figure"))
    assert bs.choose(tables, 4).by_label.to_dict() == {"ice": 1, "sea": 1}
    assert bs.choose(tables.T, 4).x.tolist() == [1, 1]
    with pytest.raises(bs.InputError, match="must have a table for each item"):
        bs.choose(tables.rename(item="part").T, 4)
    long = pd.DataFrame({"item": list("aab"), "value": [1, 2, 3], "price": [1, 5, 1]}).to_xarray()
    assert bs.choose(long, 6).by_label == {"a": 1, "b": 0}
    assert bs.choose(b=6, item=long["item"][::-1], value=long.value, price=long.price).spent == 6


TENTHS = np.float32([0.1, 0.1])


@pytest.mark.parametrize(
    "a",
    [
        pd.Series(TENTHS, dtype=pd.SparseDtype(np.float32)),
        pd.arrays.SparseArray(TENTHS, fill_value=TENTHS[0]),
        pd.Series(TENTHS, dtype="category"),
        pd.Series(TENTHS, dtype="float32[pyarrow]"),
        pd.arrays.ArrowExtensionArray(pa.array(TENTHS).dictionary_encode()),
        pa.array(TENTHS).dictionary_encode(),
        pa.array(TENTHS)[0],
        list(pa.array(TENTHS)),
        xr.DataArray(TENTHS),
        TENTHS.astype(ml_dtypes.bfloat16),
        list(TENTHS.astype(ml_dtypes.bfloat16)),
    ],
)
def test_low_precision_is_widened(a):
    assert bs.solve([1, 1], a, 15).x.tolist() == [75, 75]
    assert bs.solve([1, 1], a, 15, strict=True).x.tolist() == [74, 74]


def test_a_whole_bfloat16_is_itself():
    assert bs.solve(np.array([4096], ml_dtypes.bfloat16), 1, 1).objective == 4096


@pytest.mark.parametrize("call", [bs.apportion, bs.apportion_batch])
def test_a_strict_call_warns_of_a_rounded_threshold(call):
    with pytest.warns(RuntimeWarning, match="threshold has numbers that float64 does not hold"):
        call([50, 950], 20, "webster", threshold=Fraction(1, 20), strict=True)
    assert call([50, 950], 20, "webster", threshold=Fraction(1, 20)).x.tolist() == [1, 19]
    assert call([1, 15], 16, "webster", threshold=Fraction(1, 16), strict=True).x[0] == 1


class Sparse(dict):
    """As SciPy's dok_array, which is a dict of the elements that are not 0."""

    def toarray(self):
        return np.array([self.get(i, 0) for i in range(4)])


class Tensor:
    """As torch's, where NumPy has no such type or a gradient is kept."""

    def __init__(self, ndim):
        self.ndim = ndim

    def __array__(self, *_, **__):
        raise RuntimeError("Got unsupported ScalarType BFloat16")


class Follower:
    """As Dask's frames and series, which follow pandas and do not derive from it."""

    def __init__(self, held):
        self._held, self.index, self.ndim = held, held.index, held.ndim

    @property
    def columns(self):
        return self._held.columns

    def __getitem__(self, name):
        return self._held[name]

    def __array__(self, *_, **__):
        return self._held.values


def test_sparse_arrays_and_other_frames():
    assert bs.apportion(Sparse({2: 30, 3: 70}), 10, "hare").x.tolist() == [0, 0, 3, 7]
    assert won(Follower(VOTES), Follower(pd.Series(SEATS))) == WON


@pytest.mark.parametrize(
    "arguments", [(C, Tensor(1), B), (C, A, Tensor(0)), (C, [Tensor(0)] * 4, B)]
)
def test_another_librarys_exception_becomes_ours(arguments):
    with pytest.raises(bs.InputTypeError, match="of the type Tensor, cannot be read: .* BFloat16"):
        bs.solve(*arguments)


@pytest.mark.parametrize(
    "upper",
    [
        pa.nulls(4),
        pa.chunked_array([pa.nulls(4)]),
        pa.array([None] * 4, pa.float32()),
        pl.Series([None] * 4),
        pa.scalar(None),
    ],
)
def test_an_upper_of_nulls_is_no_cap(upper):
    assert bs.solve(C, A, B, upper=upper).x.tolist() == X


def test_arrow_scalars_are_numbers():
    assert bs.solve(C, A, pa.scalar(B), threads=pa.scalar(1)).x.tolist() == X
    assert bs.plan([1], [1], pa.scalar(2**60 + 1)).objective == 2**60 + 1
    assert bs.partition(C, pa.scalar(2)).x.tolist() == [3, 1]
    with pytest.raises(bs.InputError, match="b is missing"):
        bs.solve(C, A, pa.scalar(None, pa.int64()))
    with pytest.raises(bs.InputTypeError, match="b must be a real number"):
        bs.solve(C, A, pa.scalar("32"))


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame, pa.table])
def test_a_frame_of_one_column_or_one_row_is_a_vector(frame):
    assert bs.partition(frame({"ms": C}), time=frame({"time": [1, 1]})).x.tolist() == [3, 1]
    assert bs.solve(frame({"c": C}), frame({"a": A}), B).x.tolist() == X
    assert bs.solve_multi(C, [A], frame({"b": [B]})).x.tolist() == X
    assert bs.apportion(frame({"red": [6], "blue": [4]}), 5, "hill").by_label["blue"] == 2
    assert won(VOTES, 10, upper=frame({"cap": [5, 9]})) == [[5, 5], [1, 9]]


@pytest.mark.parametrize(
    ("words", "call"),
    [
        (
            "b must be one number, but has the shape (2,): for several problems call solve_batch",
            lambda: bs.solve(C, A, [32, 40]),
        ),
        ("at once solve_multi", lambda: bs.solve(C, [A, A], [32, 40])),
        ("call solve_batch", lambda: bs.solve([C, C], A, B)),
        ("call apportion_batch", lambda: bs.apportion(VOTES, 10, "hill")),
        ("call apportion_batch", lambda: bs.apportion(C, [10, 20], "hare")),
        ("target must be one number", lambda: bs.min_budget(C, A, [1, 2])),
        (
            "weight has the shape (2, 2), but must have one dimension",
            lambda: bs.partition(VOTES, 2),
        ),
        (
            "one number in each cell",
            lambda: bs.solve(pl.DataFrame({"c": [[1]]}).cast(pl.Array(int, 1)), 1, 1),
        ),
    ],
)
def test_a_wrong_shape_is_named(words, call):
    with pytest.raises(bs.InputError, match=re.escape(words)):
        call()
