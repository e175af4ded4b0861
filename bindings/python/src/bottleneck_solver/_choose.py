"""Choosing from tables, in whichever form they come."""

import ctypes
import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._call import Call
from ._containers import Flag, Number, converted, is_container, joined, read
from ._errors import InputError, InputTypeError
from ._frames import columns_of, index_of, keys_of
from ._labels import Axis, as_text, listed
from ._native import MINIMISE, Status
from ._numbers import Numbers
from ._reply import Reply
from ._results import Choice, NestedChoice

_PAIR = ("value", "price")


def choose(
    tables: Any = None,
    b: Number | None = None,
    *,
    item: Any = None,
    value: Any = None,
    price: Any = None,
    minimise: Flag = False,
    minimize: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> Choice:
    """Picks one choice for each item, so that the least value is greatest within b.

    With `minimise` the values are times, and the largest is made least. The choices come as

    - `tables`: a list or a dict with a table of (value, price) pairs for each item; or
    - a data frame with a row for each choice, where `item`, `value` and `price` name the columns,
      unless those are their names; or
    - three such columns, as `item`, `value` and `price`. Items are in order of first appearance.
    """
    call = Call("choose", strict, threads, MINIMISE if minimise or minimize else 0)
    order = _read_choices(call, tables, b, {"item": item, "value": value, "price": price})
    reply = call.finish()
    objective, spent, next_budget, index, _ = reply.figures[0]
    figures = objective, spent, next_budget or None, index
    labels = reply.labelled(reply.x), reply.label(index)
    return Choice(reply.x, *figures, *_chosen(reply, order), *labels)._of(reply.problem())


def choose_nested(
    tables: Any = None,
    b: Number | None = None,
    layout: str | None = None,
    *,
    item: Any = None,
    value: Any = None,
    price: Any = None,
    strict: Flag = False,
    threads: Number = 1,
) -> NestedChoice:
    """Picks one choice for each component of a coupled model, for the least time on b processors.

    The choices come as in `choose`. A value is a time, and a price is a whole number of processors.
    `layout` says how the components run, as in "((ice | land) + atmosphere) | ocean": `|` is side
    by side, and `+` is one after another on the same processors. It calls them by their labels, or
    by their numbers from 0 if they have none.
    """
    if not isinstance(layout, str):
        message = f"layout must be a text such as '(a + b) | c', not {layout!r}"
        raise InputTypeError(message, Status.BAD_LAYOUT)
    call = Call("choose_nested", strict, threads)
    order = _read_choices(call, tables, b, {"item": item, "value": value, "price": price})
    text = call.others["layout"] = _c_text(layout)
    if call.items and call.items.labels is not None:
        names = list(map(_c_text, listed(call.items.labels)))
        call.others["names"] = (ctypes.c_char_p * len(names))(*names)
    offset = call.output("offset", np.int64)
    try:
        reply = call.finish()
    except InputError as error:
        if error.status != Status.BAD_LAYOUT:
            raise
        at = len(text[: error.index].decode(errors="surrogatepass"))
        place = f'"{layout[at:]}"' if layout[at:] else "its end"
        raise InputError(f"{error} (at {place})", error.status, at) from None
    objective, spent, next_budget, *_ = reply.figures[0]
    figures = objective, spent, next_budget or None
    labels = reply.labelled(reply.x), reply.labelled(offset)
    return NestedChoice(reply.x, *figures, *_chosen(reply, order), offset, *labels)._of(
        reply.problem()
    )


def _c_text(name: Any) -> bytes:
    """A layout, or a label as a layout would spell it."""
    text = name if isinstance(name, bytes) else str(name).encode(errors="surrogatepass")
    if 0 in text:
        raise InputError(f"{name!r} has a null character, which a layout cannot", Status.BAD_LAYOUT)
    return text


def _read_choices(call: Call, tables: Any, b: Any, columns: dict[str, Any]) -> NDArray[Any] | None:
    """Returns the row that each choice came from, unless they are in that order already."""
    call.read(b=b).require_one("b")
    order: NDArray[np.int64] | None
    if tables is None:
        sizes, labels, order = _from_columns(call, **columns)
    elif any(column is not None for column in columns.values()) or _is_long_form(tables):
        found = {name: _column(tables, name, key) for name, key in columns.items()}
        sizes, labels, order = _from_columns(call, **found)
    else:
        sizes, labels, order = _from_tables(call, tables)

    first = np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])
    call.given["first"], call.others["n"] = Numbers("first", first), len(sizes)
    call.items = Axis([Numbers("tables", sizes, (labels,))])
    return order


def _chosen(reply: Reply, order: NDArray[Any] | None) -> tuple[Any, Any, Any]:
    """The value, the price and the row of each item's choice."""
    chosen = reply.arguments["first"][:-1] + reply.x
    rows = chosen if order is None else order[chosen]
    return reply.arguments["value"][chosen], reply.arguments["price"][chosen], rows


@dataclass(frozen=True)
class _Gathered(Numbers):
    """Numbers that the caller holds in another order, or in several places."""

    where: Any = None

    def place(self, i: int | None) -> str:
        return self.name if i is None else str(self.where(i))


def _is_long_form(tables: Any) -> bool:
    if isinstance(tables, Mapping):
        return tables.keys() == {"item", "value", "price"}
    return converted("tables", columns_of, tables) is not None


def _pairs(name: str, table: Any, strict: bool) -> Numbers:
    """One item's table, with the values in its first column and the prices in its second."""
    frame = converted(name, columns_of, table)
    if frame and {"value", "price"} <= set(frame[1]):
        by_name = dict(zip(frame[1], frame[2], strict=True))
        table = {key: by_name[key] for key in _PAIR}
    elif isinstance(table, Mapping) and {"value", "price"} <= table.keys():
        table = {key: table[key] for key in _PAIR}
    given = read(name, table, strict)
    if given.array.ndim != 2:
        return given
    texts = [[] if own is None else list(map(as_text, listed(own))) for own in given.labels[:2]]
    if not set(_PAIR) & set(texts[1]) and set(_PAIR) & set(texts[0]) and len(texts[0]) == 2:
        given = given.with_axes([1, 0])
        texts.reverse()
    (rows, columns), names = given.labels[:2], texts[1]
    if set(_PAIR) <= set(names):
        order = [names.index(key) for key in _PAIR]
        return replace(given, array=given.array[:, order], labels=(rows, _PAIR))
    if len(names) == 2 and (names[0] == "price" or names[1] == "value"):
        stray = listed(columns)[names[0] == "price"]
        message = f"{name} has {stray!r} where a choice is (value, price): name them so"
        raise InputError(message, Status.BAD_TABLE)
    return given


def _column(frame: Any, name: str, key: Any) -> Any:
    key = name if key is None else key
    names = (columns_of(frame) or (None, [key]))[1]
    try:
        if key not in names:
            raise LookupError
        return frame[key]
    except (LookupError, TypeError, ValueError):
        message = f"tables has no column {key!r}: name the column for each {name} with {name}="
        raise InputError(message, Status.BAD_TABLE) from None


def _from_tables(call: Call, tables: Any) -> tuple[NDArray[Any], Any, None]:
    if not is_container(tables):
        raise InputTypeError("tables must hold a table for each item", Status.BAD_TABLE)
    if hasattr(type(tables), "indexes") and "item" in tables.dims:  # xarray
        tables = tables.transpose("item", ...)
    labels = converted("tables", index_of, tables)
    if isinstance(tables, Mapping):
        labels, tables = list(tables), tables.values()
    elif isinstance(tables, set | frozenset):
        raise InputTypeError("tables is a set, which has no order", Status.BAD_TABLE)
    if labels is not None and len(labels) == 2 and set(listed(labels)) == set(_PAIR):
        message = "tables has a value and a price, but must have a table for each item"
        raise InputError(message, Status.BAD_TABLE)
    each = []
    for i, table in enumerate(converted("tables", iter, tables)):
        name = f"tables[{i if labels is None else labels[i]!r}]"
        each.append(given := _pairs(name, table, call.strict))
        if not given.array.size or given.array.shape[1:] != (2,):
            message = f"{name} must hold one or more (value, price) pairs"
            raise InputError(message, Status.BAD_TABLE, i)
    if not each:
        raise InputError("tables must not be empty", Status.BAD_SIZE)

    sizes = [len(given.array) for given in each]
    pairs, starts = joined([given.array for given in each], np.concatenate), np.cumsum([0, *sizes])
    for column, name in enumerate(("value", "price")):

        def where(k: int, column: int = column, name: str = name) -> str:
            i = int(np.searchsorted(starts, k, "right")) - 1
            return f"the {name} {each[i].place(2 * (k - starts[i]) + column)}"

        call.given[name] = _Gathered(name, pairs[:, column], where=where)
    return np.array(sizes), labels, None


def _from_columns(
    call: Call, item: Any, value: Any, price: Any
) -> tuple[NDArray[Any], Any, NDArray[np.int64]]:
    if any(column is None for column in (item, value, price)) or not is_container(item):
        raise InputTypeError("give tables, or all of item, value and price", Status.BAD_TABLE)
    rows = converted("item", index_of, item)
    if isinstance(item, Mapping):
        rows, item = list(item), item.values()
    keys = keys_of(item)
    numbers = {key: code for code, key in enumerate(converted("item", dict.fromkeys, keys))}
    codes = np.array([numbers[key] for key in keys], np.int64)
    given = call.given["item"] = Numbers("item", codes, (rows, None))
    for key, code in numbers.items():
        if key is None or key is getattr(sys.modules.get("pandas"), "NA", None) or key != key:
            raise given.refusal(int((codes == code).argmax()), "is missing")

    call.read(value=value, price=price).line_up()
    del call.given["item"]
    order = np.argsort(codes, kind="stable")
    for name in ("value", "price"):
        given = call.given[name]
        call.given[name] = _Gathered(
            name, given.array[order], where=lambda k, given=given: given.place(order[k])
        )
    labels: Any = list(numbers)
    if hasattr(item, "iloc"):
        labels = sys.modules["pandas"].Index(labels, name=item.name)
    return np.bincount(codes), labels, order
