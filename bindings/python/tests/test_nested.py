"""choose_nested: components side by side, and one after another."""

import re

import bottleneck_solver as bs
import pandas as pd
import polars as pl
import pytest
from matplotlib.figure import Figure

TABLES = {
    "glacé": [(8, 2), (4, 4)],
    "land": [(6, 1), (3, 2)],
    "air": [(12, 3), (6, 6)],
    "ocean": [(20, 1), (10, 2), (5, 4)],
}
ROWS = [(name, *pair) for name, table in TABLES.items() for pair in table]
LONG = pd.DataFrame(ROWS, columns=["item", "value", "price"])
LAYOUT = "((glacé | land) + air) | ocean"


@pytest.mark.parametrize(
    "tables", [TABLES, pd.Series(TABLES), LONG, pl.DataFrame(LONG.to_dict("list"))]
)
def test_the_layout_uses_the_tables_names(tables):
    best = bs.choose_nested(tables, 9, LAYOUT)
    assert (best.objective, best.spent, best.next_budget) == (10, 8, None)
    assert (best.value.tolist(), best.price.tolist()) == ([4, 3, 6, 10], [4, 2, 6, 2])
    assert dict(best.by_label) == dict.fromkeys(TABLES, 1)
    assert dict(best.offset_by_label) == {"glacé": 0, "land": 4, "air": 0, "ocean": 6}


def test_items_without_names_count_from_0():
    best = bs.choose_nested(TABLES.values(), 8.5, "3 | ((0 | 1) + 2)")
    assert (best.objective, best.offset.tolist(), best.by_label) == (10, [2, 6, 2, 0], None)
    assert bs.choose_nested({7: [(1, 1)], 0: [(2, 3)]}, 4, "0 | 7").offset.tolist() == [3, 0]


def test_rows_lead_back_to_the_frame():
    frame = LONG[::-1].rename(columns={"value": "seconds"})
    best = bs.choose_nested(frame, 8, LAYOUT, value="seconds")
    assert frame.iloc[best.rows].seconds.tolist() == best.value.tolist() == [10, 6, 3, 4]


def test_it_is_shown_with_each_items_first_processor():
    best = bs.choose_nested(TABLES, 9, LAYOUT)
    assert "ocean  1     10      2       6" in str(best)
    assert [bar.get_width() for bar in best.plot(Figure().subplots()).patches] == [4, 3, 6, 10]


@pytest.mark.parametrize(
    ("layout", "rest"),
    [
        ("(glacé | lnad) + air + ocean", "lnad) + air + ocean"),
        ("glacé | land + air | ocean", "+ air | ocean"),
        ("glacé | land | air", ""),
    ],
)
def test_a_bad_layout_is_quoted_from_the_fault(layout, rest):
    with pytest.raises(bs.InputError) as caught:
        bs.choose_nested(TABLES, 9, layout)
    assert str(caught.value).endswith(f'(at "{rest}")' if rest else "(at its end)")
    assert (caught.value.status, layout[caught.value.index :]) == (bs.Status.BAD_LAYOUT, rest)


@pytest.mark.parametrize(
    ("words", "arguments"),
    [
        ("layout must be a text", (TABLES, 9)),
        ("has a null character", (TABLES, 9, LAYOUT + "\0 + more")),
        ("has a null character", ({"a\0b": [(1, 1)]}, 9, "a")),
        ("the price tables['a'][0, 1] must be a whole", ({"a": [(1, 1.5)]}, 9, "a")),
        ("cheapest choices cost more than b", (TABLES, 3, LAYOUT)),
    ],
)
def test_refusals_name_the_cause(words, arguments):
    with pytest.raises(bs.Error, match=re.escape(words)):
        bs.choose_nested(*arguments)
