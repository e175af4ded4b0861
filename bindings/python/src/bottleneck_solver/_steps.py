"""The bridge from the library's step callback to `on_step`."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.ctypeslib import as_array
from numpy.typing import NDArray

from ._native import StepFunction

OnStep = Callable[[int, NDArray[np.int64]], object]


class Relay:
    """ctypes drops what a callback raises, so this keeps it and stops the walk.

    A signal handler, such as Ctrl-C's, may raise on entry to the callback, before any `try`. Python
    hands that to `sys.unraisablehook`, so the main thread listens there for the length of the call.
    """

    def __init__(self, on_step: OnStep | None) -> None:
        self._on_step = on_step
        self._raised: BaseException | None = None

    @contextmanager
    def callback(self) -> Iterator[Any]:
        walker, previous = threading.current_thread(), sys.unraisablehook

        def listen(lost: Any) -> None:
            frame = lost.exc_traceback and lost.exc_traceback.tb_frame
            is_ours = frame and frame.f_code is Relay._step.__code__
            is_interrupt = isinstance(lost.exc_value, KeyboardInterrupt)
            if threading.current_thread() is walker and (is_ours or is_interrupt):
                self._raised = lost.exc_value
            else:
                previous(lost)

        try:
            if walker is threading.main_thread():
                sys.unraisablehook = listen
            yield StepFunction(self._step)
        finally:
            if sys.unraisablehook is listen:
                sys.unraisablehook = previous
        if self._raised is not None:
            raise self._raised

    def _step(self, _user: object, step: int, n: int, x: Any) -> bool:
        try:
            if self._raised is None:
                on_step = self._on_step
                return on_step is not None and bool(on_step(step, as_array(x, (n,)).copy()))
        except BaseException as raised:
            self._raised = raised
        return True
