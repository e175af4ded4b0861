"""The bridge from the library's step callback to `on_step`."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import StepFunction

OnStep = Callable[[int, NDArray[np.int64]], object]


class Relay:
    """ctypes drops what a callback raises, so this keeps it and stops the walk.

    A signal handler, such as Ctrl-C's, runs on entry to the callback, before any `try`. So the
    handlers are wrapped for the length of the call.
    """

    def __init__(self, on_step: OnStep) -> None:
        self._on_step = on_step
        self._raised: BaseException | None = None
        self._may_raise = False

    @contextmanager
    def callback(self) -> Iterator[Any]:
        with ExitStack() as stack:
            if threading.current_thread() is threading.main_thread():
                for number in signal.valid_signals():
                    if callable(signal.getsignal(number)):
                        stack.enter_context(self._wrapped(number))
            yield StepFunction(self._step)
        if self._raised is not None:
            raise self._raised

    def _step(self, _user: object, step: int, n: int, x: Any) -> bool:
        try:
            try:
                self._may_raise = True
                if self._raised is not None:
                    return True
                return bool(self._on_step(step, np.ctypeslib.as_array(x, (n,)).copy()))
            finally:
                self._may_raise = False
        except BaseException as raised:
            self._raised = raised
            return True

    @contextmanager
    def _wrapped(self, number: int) -> Iterator[None]:
        handler: Any = signal.getsignal(number)

        def wrapper(*arguments: object) -> None:
            try:
                handler(*arguments)
            except BaseException as raised:
                if self._may_raise:
                    self._may_raise = False
                    raise
                self._raised = raised

        try:
            signal.signal(number, wrapper)
            yield
        finally:
            if signal.getsignal(number) is wrapper:
                signal.signal(number, handler)
