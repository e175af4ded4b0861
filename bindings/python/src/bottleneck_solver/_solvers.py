"""What a budget buys, and the paper's algorithms. bottleneck.h defines each answer in full."""

import operator
from typing import Any, overload

import numpy as np

from ._call import Call, invoke, setting
from ._containers import Flag, Number, Values, is_container
from ._native import SPEND_LEFTOVER, Role
from ._reply import Reply
from ._results import Check, MultiSolution, Solution
from ._steps import OnStep

_ROLES = list(Role)


def solve(
    c: Values,
    a: Values,
    b: Number,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> Solution:
    """The least x that maximises min c[i] * x[i] with sum a[i] * x[i] at most b.

    `lower` and `upper` bound x; None or infinity in `upper` means none. `spend_leftover` goes on
    buying, always for the item with the lowest value, until nothing more fits.
    """
    arguments = {"c": c, "a": a, "b": b, "lower": lower, "upper": upper}
    return _solution(invoke("solve", arguments, strict, threads, _leftover(spend_leftover)))


def min_budget(
    c: Values,
    a: Values,
    target: Number,
    *,
    need: Values | None = None,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Solution:
    """The least x whose objective reaches `target`. Its `spent` is the budget that it needs.

    `need` and `stock` are as in `plan`. With `need`, the target is a number of kits, rounded up.
    """
    arguments = {"c": c, "a": a, "target": target, "stock": stock, "lower": lower, "upper": upper}
    if need is not None:
        arguments = {"c": c, "a": a, "need": need} | arguments
    return _solution(invoke("plan_target", arguments, strict, threads))


def solve_multi(
    c: Values,
    a: Values,
    b: Values,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> MultiSolution:
    """As `solve`, within every budget in b. Row k of a holds the prices in budget k."""
    arguments = {"c": c, "a": a, "b": b, "lower": lower, "upper": upper}
    return _multi_solution(invoke("solve_multi", arguments, strict, threads, has_rows=True))


@overload
def plan(  # type: ignore[overload-overlap]
    c: Values,
    a: Values,
    b: Number,
    *,
    need: Values | None = None,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> Solution: ...


@overload
def plan(
    c: Values,
    a: Values,
    b: Values,
    *,
    need: Values | None = None,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> MultiSolution: ...


def plan(
    c: Values,
    a: Values,
    b: Values,
    *,
    need: Values | None = None,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: Flag = False,
    strict: Flag = False,
    threads: Number = 1,
) -> Solution | MultiSolution:
    """As `solve`, or as `solve_multi` if b holds several budgets, with stock and recipes.

    Without `need`, an item's value is stock[i] + c[i] * x[i]. With it, the value is the whole kits
    that the item serves, where a kit takes need[i]. A negative stock is a debt, and an infinite
    budget counts as the largest double.
    """
    arguments = {
        "c": c,
        "a": a,
        "b": b,
        "need": need,
        "stock": stock,
        "lower": lower,
        "upper": upper,
    }
    if need is None:
        del arguments["need"]
    has_rows = type(b) not in (int, float) and is_container(b)
    reply = invoke("plan", arguments, strict, threads, _leftover(spend_leftover), has_rows)
    return _multi_solution(reply) if has_rows else _solution(reply)


def equality(
    c: Values, a: Values, b: Number, *, lower: Values | None = None, threads: Number = 1
) -> Solution:
    """An optimal x that spends exactly b. Whole numbers only, and min(a) / gcd(a) up to 10^7."""
    return _solution(invoke("equality", {"c": c, "a": a, "b": b, "lower": lower}, False, threads))


def kits(
    c: Values,
    a: Values,
    need: Values,
    b: Number,
    *,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    threads: Number = 1,
) -> Solution:
    """The least packs x that make the most whole kits. Whole numbers only.

    Item i comes in packs of c[i] at the price a[i], a kit takes need[i], and stock[i] is on hand.
    """
    arguments = {
        "c": c,
        "a": a,
        "need": need,
        "stock": stock,
        "b": b,
        "lower": lower,
        "upper": upper,
    }
    return _solution(invoke("kits", arguments, False, threads))


def check(
    c: Values,
    a: Values,
    b: Number,
    x: Values,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Check:
    """Judges any x by the paper's condition. An infeasible x gets a verdict, not an exception."""
    arguments = {"c": c, "a": a, "b": b, "x": x, "lower": lower, "upper": upper}
    reply = invoke("check", arguments, strict, threads)
    objective, spent, next_budget, index, _ = reply.figures[0]
    roles = tuple(map(_ROLES.__getitem__, reply.codes.tolist()))
    index = index if index >= 0 else None
    by_label = reply.items and reply.labelled(np.array(_ROLES, dtype=object)[reply.codes])
    figures = objective, spent, next_budget or None, index
    return Check(reply.status, *figures, roles, by_label, reply.label(index))._of(
        reply.problem("x")
    )


def primal(
    c: Values,
    a: Values,
    b: Number,
    *,
    start: Values | None = None,
    max_steps: Number = 10**7,
    on_step: OnStep | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Solution:
    """The paper's Primal algorithm, one unit a step from `start`, or from all ones.

    `on_step(step, x)` sees the first point as step 0, then each step's; a true return stops there.
    """
    return _walk(
        "primal", {"c": c, "a": a, "b": b, "start": start}, max_steps, on_step, strict, threads
    )


def threshold(
    c: Values,
    a: Values,
    b: Number,
    *,
    max_steps: Number = 10**7,
    on_step: OnStep | None = None,
    strict: Flag = False,
    threads: Number = 1,
) -> Solution:
    """The paper's Threshold algorithm, one unit a step from above. `on_step` is as in `primal`."""
    return _walk("threshold", {"c": c, "a": a, "b": b}, max_steps, on_step, strict, threads)


def _leftover(is_spent: Flag) -> int:
    return SPEND_LEFTOVER if is_spent else 0


def _walk(
    function: str,
    arguments: dict[str, Any],
    max_steps: Number,
    on_step: OnStep | None,
    strict: Flag,
    threads: Number,
) -> Solution:
    steps = setting("max_steps", max_steps, 1, 2**64 - 1)
    if on_step is None:
        return _solution(invoke(function, arguments, strict, threads, max_steps=steps))
    call = Call(function, strict, threads).read(**arguments).line_up()
    return _solution(call.with_steps(steps, on_step).finish())


def _solution(reply: Reply) -> Solution:
    objective, spent, next_budget, index, steps = reply.figures[0]
    figures = objective, spent, next_budget or None, index, steps
    labels = reply.labelled(reply.x), reply.label(index)
    return Solution(reply.x, *figures, reply.status, *labels)._of(reply.problem())


def _multi_solution(reply: Reply) -> MultiSolution:
    (objective, *_), spent, next_budgets, (index, *_), _ = zip(*reply.figures, strict=True)
    binds = tuple(map(operator.gt, next_budgets, reply.arguments["b"].tolist()))
    binding = None
    if reply.budgets and reply.budgets.labels is not None:
        binding = tuple(reply.budgets.label(k) for k, does in enumerate(binds) if does)
    figures = objective, spent, tuple([budget or None for budget in next_budgets]), binds, index
    labels = reply.labelled(reply.x), reply.label(index), binding
    return MultiSolution(reply.x, *figures, *labels)._of(reply.problem())
