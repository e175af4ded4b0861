"""bottleneck.h in ctypes."""

import ctypes
from ctypes import c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint32, c_uint64, c_void_p
from enum import IntEnum
from pathlib import Path

SPEND_LEFTOVER = 1
STRICT = 2


class Status(IntEnum):
    """The statuses of bottleneck.h. The negative ones are refusals."""

    OK = 0
    INFEASIBLE = 1
    NOT_OPTIMAL = 2
    STOPPED = 3
    STEP_LIMIT = 4
    BAD_POINTER = -1
    BAD_SIZE = -2
    BAD_C = -3
    BAD_A = -4
    BAD_B = -5
    BAD_BOUNDS = -6
    BAD_START = -7
    BAD_OPTIONS = -8
    OVERFLOW = -9
    TOO_LARGE = -10
    OUT_OF_MEMORY = -11
    INTERNAL = -12
    BAD_NEED = -13
    BAD_STOCK = -14


class Role(IntEnum):
    """An item's part in a point: the paper's sets I, J1 and J2."""

    LIMITING = 0
    NEEDED = 1
    SPARE = 2


StepFunction = ctypes.CFUNCTYPE(c_int32, c_void_p, c_uint64, c_size_t, ctypes.POINTER(c_int64))


class Options(ctypes.Structure):
    _fields_ = [
        ("size", c_size_t),
        ("flags", c_uint32),
        ("threads", c_int32),
        ("lower", c_void_p),
        ("upper", c_void_p),
        ("start", c_void_p),
        ("max_steps", c_uint64),
        ("on_step", StepFunction),
        ("user", c_void_p),
    ]


def _result_fields(
    number: type[c_int64 | c_double],
) -> list[tuple[str, type[c_int64 | c_double | c_uint64]]]:
    return [
        ("objective", number),
        ("spent", number),
        ("next_budget", number),
        ("index", c_int64),
        ("steps", c_uint64),
    ]


class ResultI64(ctypes.Structure):
    _fields_ = _result_fields(c_int64)


class ResultF64(ctypes.Structure):
    _fields_ = _result_fields(c_double)


# CDLL releases the GIL for the length of each call.
library = ctypes.CDLL(str(Path(__file__).with_name("libbottleneck.so")))
library.bottleneck_status_message.restype = c_char_p
library.bottleneck_version.restype = c_char_p


def status_message(status: int) -> str:
    """A status in words. "[index]" stands for the element at fault."""
    return str(library.bottleneck_status_message(c_int32(status)).decode())


def version() -> str:
    """The version of the shared library."""
    return str(library.bottleneck_version().decode())
