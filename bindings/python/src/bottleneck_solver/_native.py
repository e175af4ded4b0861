"""The shared library, declared as bottleneck.h declares it."""

import ctypes
from ctypes import c_int32, c_int64, c_size_t, c_uint64, c_void_p
from pathlib import Path

from ._header import FUNCTIONS, MINIMISE, SPEND_LEFTOVER, STRICT, Method, Role, Status

__all__ = [
    "MINIMISE",
    "SPEND_LEFTOVER",
    "STRICT",
    "Method",
    "Role",
    "Status",
    "library",
    "status_message",
    "version",
]

StepFunction = ctypes.CFUNCTYPE(c_int32, c_void_p, c_uint64, c_size_t, ctypes.POINTER(c_int64))

# CDLL releases the GIL for the length of each call.
library = ctypes.CDLL(str(Path(__file__).with_name("libbottleneck.so")))
for _name, (_returned, _parameters) in FUNCTIONS.items():
    _function = getattr(library, f"bottleneck_{_name}")
    _function.restype, _function.argtypes = _returned, list(_parameters.values())


def status_message(status: int) -> str:
    """A status in words. "[index]" stands for the element at fault."""
    return str(library.bottleneck_status_message(status).decode())


def version() -> str:
    """The version of the shared library."""
    return str(library.bottleneck_version().decode())
