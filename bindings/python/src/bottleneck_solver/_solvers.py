"""What a budget buys, and the paper's algorithms. bottleneck.h defines each answer in full."""

from dataclasses import replace
from typing import Any

import numpy as np

from ._call import Call
from ._containers import Number, Values
from ._native import SPEND_LEFTOVER, Role
from ._results import Check, MultiSolution, Solution
from ._small import solve_small
from ._steps import OnStep


def solve(
    c: Values,
    a: Values,
    b: Number,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: bool = False,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The least x that maximises min c[i] * x[i] with sum a[i] * x[i] at most b.

    `lower` and `upper` bound x; None or infinity in `upper` means none. `spend_leftover` goes on
    buying, always for the item with the lowest value, until nothing more fits.
    """
    if lower is upper is None and not (spend_leftover or strict) and type(threads) is int:
        if threads == 1 and (solution := solve_small(c, a, b)):
            return solution
    call = Call("solve", strict, threads, SPEND_LEFTOVER if spend_leftover else 0)
    return _solution(call.read(c=c, a=a, b=b, lower=lower, upper=upper).line_up("b"))


def min_budget(
    c: Values,
    a: Values,
    target: Number,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The least x whose objective reaches `target`. Its `spent` is the budget that it needs."""
    call = Call("min_budget", strict, threads)
    return _solution(call.read(c=c, a=a, target=target, lower=lower, upper=upper).line_up("target"))


def solve_multi(
    c: Values,
    a: Values,
    b: Values,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: bool = False,
    threads: int = 1,
) -> MultiSolution:
    """As `solve`, within every budget in b. Row k of a holds the prices in budget k."""
    call = Call("solve_multi", strict, threads).read(c=c, a=a, b=b, lower=lower, upper=upper)
    return _multi_solution(call.line_up(rows=True))


def plan(
    c: Values,
    a: Values,
    b: Values,
    *,
    need: Values | None = None,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    spend_leftover: bool = False,
    strict: bool = False,
    threads: int = 1,
) -> Any:
    """As `solve`, or as `solve_multi` if b holds several budgets, with stock and recipes.

    Without `need`, an item's value is stock[i] + c[i] * x[i]. With it, the value is the whole kits
    that the item serves, where a kit takes need[i]. A negative stock is a debt, and an infinite
    budget is no limit.
    """
    call = Call("plan", strict, threads, SPEND_LEFTOVER if spend_leftover else 0)
    call.read(c=c, a=a, b=b, **({} if need is None else {"need": need}))
    call.read(stock=stock, lower=lower, upper=upper)
    if call.given["b"].array.ndim:
        return _multi_solution(call.line_up(rows=True))
    budget = call.line_up("b").given["b"]
    call.given["b"] = replace(budget, array=budget.array.reshape(1), is_repeated=True)
    call.others["m"] = 1
    return _solution(call)


def equality(
    c: Values, a: Values, b: Number, *, lower: Values | None = None, threads: int = 1
) -> Solution:
    """An optimal x that spends exactly b. Whole numbers only, and min(a) / gcd(a) up to 10^7."""
    return _solution(Call("equality", False, threads).read(c=c, a=a, b=b, lower=lower).line_up("b"))


def kits(
    c: Values,
    a: Values,
    need: Values,
    b: Number,
    *,
    stock: Values | None = None,
    lower: Values | None = None,
    upper: Values | None = None,
    threads: int = 1,
) -> Solution:
    """The least packs x that make the most whole kits. Whole numbers only.

    Item i comes in packs of c[i] at the price a[i], a kit takes need[i], and stock[i] is on hand.
    """
    call = Call("kits", False, threads).read(c=c, a=a, need=need, stock=stock, b=b)
    return _solution(call.read(lower=lower, upper=upper).line_up("b"))


def check(
    c: Values,
    a: Values,
    b: Number,
    x: Values,
    *,
    lower: Values | None = None,
    upper: Values | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Check:
    """Judges any x by the paper's condition. An infeasible x gets a verdict, not an exception."""
    call = Call("check", strict, threads).read(c=c, a=a, b=b, x=x, lower=lower, upper=upper)
    codes = call.line_up("b").output("role", np.int8)
    [r] = call.finish()
    roles, index = np.array(list(Role), dtype=object)[codes], r.index if r.index >= 0 else None
    figures = r.objective, r.spent, r.next_budget or None
    return Check(call.status, *figures, index, tuple(roles), call.items.labelled(roles))


def primal(
    c: Values,
    a: Values,
    b: Number,
    *,
    start: Values | None = None,
    max_steps: float = 10**7,
    on_step: OnStep | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The paper's Primal algorithm, one unit a step from `start`, or from all ones.

    `on_step(step, x)` sees the first point as step 0, then each step's; a true return stops there.
    """
    call = Call("primal", strict, threads).read(c=c, a=a, b=b, start=start).line_up("b")
    return _solution(call.with_steps(max_steps, on_step))


def threshold(
    c: Values,
    a: Values,
    b: Number,
    *,
    max_steps: float = 10**7,
    on_step: OnStep | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The paper's Threshold algorithm, one unit a step from above. `on_step` is as in `primal`."""
    call = Call("threshold", strict, threads).read(c=c, a=a, b=b).line_up("b")
    return _solution(call.with_steps(max_steps, on_step))


def _solution(call: Call) -> Solution:
    x = call.output("x", np.int64)
    [r] = call.finish()
    figures = r.objective, r.spent, r.next_budget or None
    return Solution(x, *figures, r.index, r.steps, call.status, call.items.labelled(x))


def _multi_solution(call: Call) -> MultiSolution:
    x = call.output("x", np.int64)
    each = call.finish(count=call.others["m"])
    budgets = call.arrays["b"].tolist()
    return MultiSolution(
        x,
        each[0].objective,
        tuple(r.spent for r in each),
        tuple(r.next_budget or None for r in each),
        tuple(r.next_budget > budget for r, budget in zip(each, budgets, strict=True)),
        each[0].index,
        call.items.labelled(x),
    )
