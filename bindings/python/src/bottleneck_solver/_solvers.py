"""The public functions. bottleneck.h defines each answer in full."""

import numpy as np
from numpy.typing import ArrayLike

from ._call import Call, OnStep, address
from ._native import SPEND_LEFTOVER, Role
from ._results import Check, MultiSolution, Solution


def solve(
    c: ArrayLike,
    a: ArrayLike,
    b: float,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    spend_leftover: bool = False,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The least x that maximises min c[i] * x[i] with sum a[i] * x[i] at most b.

    `lower` and `upper` bound x; infinity in `upper` means none. `spend_leftover` goes on buying,
    always for the item with the lowest value, until nothing more fits.
    """
    call = Call("solve", c, a, b, strict, threads).with_counts(lower=lower, upper=upper)
    if spend_leftover:
        call.options.flags |= SPEND_LEFTOVER
    return call.solution()


def min_budget(
    c: ArrayLike,
    a: ArrayLike,
    target: float,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The least x whose objective reaches `target`. Its `spent` is the budget that it needs."""
    call = Call("min_budget", c, a, target, strict, threads)
    return call.with_counts(lower=lower, upper=upper).solution()


def solve_multi(
    c: ArrayLike,
    a: ArrayLike,
    b: ArrayLike,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    strict: bool = False,
    threads: int = 1,
) -> MultiSolution:
    """As `solve`, within every budget in b. Row k of a holds the prices in budget k."""
    call = Call("solve_multi", c, a, b, strict, threads).with_counts(lower=lower, upper=upper)
    call.run()
    each = call.results
    return MultiSolution(
        call.x,
        each[0].objective,
        tuple(r.spent for r in each),
        tuple(r.next_budget or None for r in each),
        tuple(r.next_budget > budget for r, budget in zip(each, call.b.tolist(), strict=True)),
        each[0].index,
    )


def equality(
    c: ArrayLike, a: ArrayLike, b: int, *, lower: ArrayLike | None = None, threads: int = 1
) -> Solution:
    """An optimal x that spends exactly b. Whole numbers only, and min(a) / gcd(a) up to 10^7."""
    return Call("equality", c, a, b, False, threads).with_counts(lower=lower).solution()


def kits(
    c: ArrayLike,
    a: ArrayLike,
    need: ArrayLike,
    b: int,
    *,
    stock: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    threads: int = 1,
) -> Solution:
    """The least packs x that make the most whole kits. Whole numbers only.

    Item i comes in packs of c[i] at the price a[i], a kit takes need[i], and stock[i] is on hand.
    """
    call = Call("kits", c, a, b, False, threads).with_counts(lower=lower, upper=upper)
    return call.solution(call.counts("need", need), call.counts("stock", stock))


def check(
    c: ArrayLike,
    a: ArrayLike,
    b: float,
    x: ArrayLike,
    *,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Check:
    """Judges any x by the paper's condition. An infeasible x gets a verdict, not an exception."""
    call = Call("check", c, a, b, strict, threads).with_counts(lower=lower, upper=upper)
    codes = np.empty(call.c.shape, np.int8)
    status, r = call.run(point=(call.counts("x", x), address(codes))), call.results[0]
    roles = tuple(np.array(list(Role), dtype=object)[codes])
    return Check(status, r.objective, r.spent, r.next_budget or None, call.index(), roles)


def primal(
    c: ArrayLike,
    a: ArrayLike,
    b: float,
    *,
    start: ArrayLike | None = None,
    max_steps: int = 10**7,
    on_step: OnStep | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The paper's Primal algorithm, one unit a step from `start`, or from all ones.

    `on_step(step, x)` sees the first point as step 0, then each step's; a true return stops there.
    """
    call = Call("primal", c, a, b, strict, threads).with_counts(start=start)
    return call.with_steps(max_steps, on_step).solution()


def threshold(
    c: ArrayLike,
    a: ArrayLike,
    b: float,
    *,
    max_steps: int = 10**7,
    on_step: OnStep | None = None,
    strict: bool = False,
    threads: int = 1,
) -> Solution:
    """The paper's Threshold algorithm, one unit a step from above. `on_step` is as in `primal`."""
    return Call("threshold", c, a, b, strict, threads).with_steps(max_steps, on_step).solution()
