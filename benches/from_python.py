"""The Python package beside NumPy, and beside the apportionment packages on PyPI."""

import statistics
import timeit
from collections.abc import Callable
from importlib import import_module

import numpy as np


def seconds(*entrants: Callable[[], object]) -> list[float]:
    """Each one's median time for a call. They take turns."""
    timers = [timeit.Timer(entrant) for entrant in entrants]
    calls = [max(1, int(0.01 / min(timer.repeat(2, 1)))) for timer in timers]
    rounds = [[t.timeit(n) / n for t, n in zip(timers, calls, strict=True)] for _ in range(5)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def over_numpy() -> dict[str, float]:
    """The time of a call on 8 items in arrays, over that of `numpy.ceil(t / c)`."""
    ours, random = import_module("bottleneck_solver"), np.random.default_rng(0)
    c, a, caps = random.uniform(1e4, 1e6, 8), random.uniform(1, 1e3, 8), np.full(8, 10**6)
    calls: dict[str, Callable[[], object]] = {
        "solve": lambda: ours.solve(c, a, 4e6, upper=caps),
        "plan": lambda: ours.plan(c, a, 4e6, need=a, stock=c),
        "split": lambda: ours.split(80, speed=c),
        "apportion": lambda: ours.apportion(c, 80, "webster"),
        "partition": lambda: ours.partition(c, 3),
    }
    theirs, *times = seconds(lambda: np.ceil(4e6 / c), *calls.values())
    return {name: time / theirs for name, time in zip(calls, times, strict=True)}


def endless_over_whole_caps() -> float:
    """The time of a call on 10^6 items with an `upper` of inf, over that with integer caps."""
    ours, random, n = import_module("bottleneck_solver"), np.random.default_rng(0), 10**6
    c, a = random.uniform(1e4, 1e6, n), random.uniform(1, 1e3, n)
    endless, whole = np.full(n, np.inf), np.full(n, 10**6)
    first, second = seconds(
        lambda: ours.solve(c, a, 5e11, upper=endless), lambda: ours.solve(c, a, 5e11, upper=whole)
    )
    return first / second


def polls() -> list[float]:
    """Our time and NumPy's, for 20 seats by D'Hondt in 10^5 polls of 8 parties."""
    ours = import_module("bottleneck_solver")
    votes, seats = np.random.default_rng(0).dirichlet(np.full(8, 4), 10**5), 20

    def among_all_claims() -> object:
        claims = votes[:, :, None] / np.arange(1, seats + 1)
        last = np.partition(claims.reshape(len(votes), -1), -seats)[:, -seats]
        return (claims >= last[:, None, None]).sum(2)

    if not np.array_equal(
        ours.apportion_batch(votes, seats, "dhondt").x, np.asarray(among_all_claims())
    ):
        raise AssertionError("NumPy disagrees on the polls")
    return seconds(lambda: ours.apportion_batch(votes, seats, "dhondt"), among_all_claims)


def apportionments(parties: int, method: str) -> list[str]:
    """The time of each package, for ten seats a party. Their answers must agree."""
    ours, methods = import_module("bottleneck_solver"), import_module("apportionment.methods")
    voting = import_module("voting.apportionment")
    names = {"D'Hondt": ("dhondt", "dhondt"), "Hill": ("huntington", "huntington_hill")}[method]
    votes = np.random.default_rng(parties).integers(10**4, 10**7, parties).tolist()
    seats, labels = 10 * parties, [str(party) for party in range(parties)]
    entrants: list[Callable[[], object]] = [
        lambda: ours.apportion(votes, seats, method).x.tolist(),
        lambda: list(methods.compute(names[0], votes, seats, parties=labels, verbose=False)),
        lambda: list(getattr(voting, names[1])(votes, seats)),
    ]
    answer, by_apportionment, by_voting = (np.array(entrant()) for entrant in entrants)
    differences = [np.count_nonzero(other != answer) for other in (by_apportionment, by_voting)]
    # Hill's method gives every party a seat, so an answer that does not is no witness.
    voting_is_wrong = method == "Hill" and not by_voting.all()
    if differences[0] or (differences[1] and not voting_is_wrong):
        raise AssertionError(f"the packages disagree on {method} for {parties} parties")
    own, *others = seconds(*entrants)
    cells = (
        f"{1e3 * other:,.2f} ms ({other / own:,.0f} times), "
        + (f"differs for {count} parties" if count else "agrees")
        for other, count in zip(others, differences, strict=True)
    )
    return [f"{method}, {parties:,} parties", f"{1e3 * own:.3f} ms", *cells]
