"""A user's program, which must pass `mypy --strict`."""

from typing import assert_type

import bottleneck_solver as bs
import numpy as np

c, a = np.array([2, 1, 5, 4]), np.array([4.0, 3, 5, 2])
b, threads, is_on = np.int64(32), np.int32(1), np.bool_(True)
assert_type(bs.solve(c, a, b, threads=threads, spend_leftover=is_on), bs.Solution)
assert_type(bs.plan(c, a, np.float32(32)), bs.Solution)
assert_type(bs.plan(c, [a, a], [32, 40]), bs.MultiSolution)
assert_type(bs.plan(c, np.array([a]), np.array([32])), bs.MultiSolution)
assert_type(bs.apportion(c, b, "Hill").x, np.typing.NDArray[np.int64])
assert_type(bs.primal(c, a, a.sum(), max_steps=b).steps, int)
assert_type(bs.assign({"a": 1.5}, speed=a, start={"a": 0}, gap=0).proved, bool)
assert_type(bs.choose_nested([[(1, 2)]], b, "0"), bs.NestedChoice)
