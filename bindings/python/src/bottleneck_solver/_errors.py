"""Refusals as exceptions, and doubts as warnings."""

import sys
import warnings
from pathlib import Path

from ._native import Status


class Error(Exception):
    """There is no answer. `index` is the element at fault, if there is one."""

    def __init__(self, message: str, status: Status, index: int | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.index = index

    def __reduce__(self) -> tuple[type["Error"], tuple[str, Status, int | None]]:
        return type(self), (str(self), self.status, self.index)


class InputError(Error, ValueError):
    """An argument is not valid, or is past the limit that a function states."""


class InputTypeError(Error, TypeError):
    """An argument, or an element of one, is not of a type that holds numbers."""


class InfeasibleError(Error, ValueError):
    """No x meets the budget, the target and the bounds."""


class ResultOverflowError(Error, OverflowError):
    """The objective, the cost or a count of the answer is too large, or unbounded."""


class OutOfMemoryError(Error, MemoryError):
    """The library could not allocate."""


_CLASSES = {
    Status.INFEASIBLE: InfeasibleError,
    Status.OVERFLOW: ResultOverflowError,
    Status.OUT_OF_MEMORY: OutOfMemoryError,
    Status.INTERNAL: Error,
}


def error_for(status: Status) -> type[Error]:
    return _CLASSES.get(status, InputError)


def warn(message: str) -> None:
    """Points at the caller's line, however deep in the package the doubt arose."""
    frame, depth = sys._getframe(), 1
    while frame.f_back and Path(frame.f_code.co_filename).parent == Path(__file__).parent:
        frame, depth = frame.f_back, depth + 1
    warnings.warn(message, RuntimeWarning, stacklevel=depth)
