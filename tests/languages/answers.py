"""The answers from Python: see test_same_answers.py."""

import sys
import warnings
from pathlib import Path

import bottleneck_solver as bn
import numpy as np


def say(function, fields, solver, *arguments, **options):
    try:
        result = solver(*arguments, **options)
        numbers = np.hstack([getattr(result, field) for field in fields.split()])
        print(function, 0, *numbers.tolist())
    except bn.Error as error:
        print(function, int(error.status))


def answer(rows, number):
    (b,), c, a, time = ([*map(number, rows[k])] for k in (1, 2, 3, 5))
    (_, _, seats), upper, lower = ([*map(int, rows[k])] for k in (0, 4, 7))
    speed = [*map(float, rows[6])]
    tables = {name: [(c[i], 2), (a[i], 9)] for i, name in enumerate("pqr")}

    say("solve", "objective spent index x", bn.solve, c, a, b, upper=upper, spend_leftover=True)
    say("plan", "objective spent x", bn.plan, c, a, b, need=a, stock=c, upper=upper)
    say("min_budget", "spent x", bn.min_budget, c, a, c[0], upper=upper)
    say("split", "finish work x tied", bn.split, b, time=c, work=a, upper=upper)
    say("apportion", "x tied", bn.apportion, a, seats, "Hare", threshold=0.05, upper=upper)
    say("partition", "finish index x", bn.partition, a, time=time, lower=lower)
    say("assign", "finish bound machine", bn.assign, a, time=time)
    say("choose", "objective spent x", bn.choose, tables, b)
    say("choose_nested", "objective x offset", bn.choose_nested, tables, b, "(p + q) | r")
    say("split_by_speed", "finish x", bn.split, b, speed=speed, lower=lower)
    say("partition_by_speed", "finish x loads", bn.partition, a, speed=speed, lower=lower)
    say("assign_by_speed", "finish machine loads", bn.assign, a, speed=speed)


warnings.simplefilter("ignore", RuntimeWarning)
lines = [line.split() for line in Path(sys.argv[1]).read_text().splitlines()]
for first in range(0, len(lines), 8):
    answer(lines[first : first + 8], int if sys.argv[2] == "whole" else float)
