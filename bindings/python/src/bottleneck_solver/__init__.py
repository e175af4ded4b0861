"""An exact solver for: maximise min c[i] * x[i] subject to sum a[i] * x[i] <= b, x whole and >= 0.

>>> s = solve([2, 1, 5, 4], [4, 3, 5, 2], 32)
>>> s.x.tolist(), s.objective, s.spent, s.next_budget
([2, 4, 1, 1], 4, 27, 36)

If c, a and b are all integers, the arithmetic is exact in int64. Otherwise it is in float64, with
4 ulps of tolerance unless `strict` is set. Contiguous arrays of that type are used in place. Every
call releases the GIL, and `threads` (-1 for every core) lets a large one use more than one.

An argument with a number for each item is an array, any other iterable, or one number for all.
Where it has names, such as keys, labels, columns or fields, they decide, and give the result a
`by_label`. A RuntimeWarning says where they leave a doubt. `print` shows a result as a table, and
its `plot` draws it.
"""

from ._assign import assign
from ._batch import solve_batch
from ._choose import choose, choose_nested
from ._errors import (
    Error,
    InfeasibleError,
    InputError,
    InputTypeError,
    OutOfMemoryError,
    ResultOverflowError,
)
from ._native import Method, Role, Status, status_message, version
from ._partition import partition
from ._results import (
    Apportionment,
    Assignment,
    BatchApportionment,
    BatchSolution,
    Check,
    Choice,
    MultiSolution,
    NestedChoice,
    Partition,
    Solution,
    Split,
)
from ._seats import apportion, apportion_batch
from ._sharing import split
from ._solvers import check, equality, kits, min_budget, plan, primal, solve, solve_multi, threshold

__version__ = version()

__all__ = [
    "Apportionment",
    "Assignment",
    "BatchApportionment",
    "BatchSolution",
    "Check",
    "Choice",
    "Error",
    "InfeasibleError",
    "InputError",
    "InputTypeError",
    "Method",
    "MultiSolution",
    "NestedChoice",
    "OutOfMemoryError",
    "Partition",
    "ResultOverflowError",
    "Role",
    "Solution",
    "Split",
    "Status",
    "apportion",
    "apportion_batch",
    "assign",
    "check",
    "choose",
    "choose_nested",
    "equality",
    "kits",
    "min_budget",
    "partition",
    "plan",
    "primal",
    "solve",
    "solve_batch",
    "solve_multi",
    "split",
    "status_message",
    "threshold",
    "version",
]
