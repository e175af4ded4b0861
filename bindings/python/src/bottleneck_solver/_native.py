"""The shared library, declared as bottleneck.h declares it."""

import ctypes
from array import array
from ctypes import c_int32, c_int64, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

from ._header import FUNCTIONS, MINIMISE, SPEND_LEFTOVER, STRICT, Method, Role, Status

__all__ = [
    "MINIMISE",
    "SPEND_LEFTOVER",
    "STRICT",
    "Method",
    "Role",
    "Status",
    "address",
    "library",
    "start_of",
    "status_message",
    "version",
]

StepFunction = ctypes.CFUNCTYPE(c_int32, c_void_p, c_uint64, c_size_t, ctypes.POINTER(c_int64))

# CDLL releases the GIL for the length of each call.
library = ctypes.CDLL(str(Path(__file__).with_name("libbottleneck.so")))
for _name, (_returned, _parameters) in FUNCTIONS.items():
    _function = getattr(library, f"bottleneck_{_name}")
    _function.restype, _function.argtypes = _returned, list(_parameters.values())


def address(values: Any) -> int:
    """Where a contiguous array starts, be it NumPy's or the standard library's. None is null."""
    if values is None:
        return 0
    return int(values.buffer_info()[0] if type(values) is array else values.ctypes.data)


# The same for an array that can be written, in a fifth of the time.
start_of: Any = (ctypes.c_char * 0).from_buffer


def status_message(status: int) -> str:
    """A status in words. "[index]" stands for the element at fault."""
    return str(library.bottleneck_status_message(status).decode())


def version() -> str:
    """The version of the shared library."""
    return str(library.bottleneck_version().decode())
