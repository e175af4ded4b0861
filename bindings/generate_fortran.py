"""Writes both Fortran modules into the folder given, from bottleneck.h and fortran/*.in."""

import re
import sys
from itertools import product
from pathlib import Path
from string import Template
from textwrap import indent, wrap

from header import CONSTANTS, FUNCTIONS, ROOT, STRUCTS

TYPES = {
    "pointer": "type(c_ptr)",
    "text": "type(c_ptr)",
    "function": "type(c_funptr)",
    "double": "real(c_double)",
    "bottleneck_status": "integer(c_int32_t)",
}
ZEROS = {"pointer": "c_null_ptr", "function": "c_null_funptr"}
# Fortran has no templates. A procedure is written out for each number type $T and rank $R or $Q
# that it names, and lines from "!each kind" to "!end" for each kind of number.
NUMBERS = [
    {"T": "f64", "is_real": ".true.", "store": "reals"},
    {"T": "i64", "is_real": ".false.", "store": "integers"},
]
RANKS = [
    {"R": "1", "shape": ":", "subscripts": "i"},
    {"R": "2", "shape": ":, :", "subscripts": "mod(i - 1, rows) + 1, (i - 1) / rows + 1"},
]
SECOND_RANKS = [{"Q": rank["R"], "second_shape": rank["shape"]} for rank in RANKS]
KINDS = [
    {"kind": "int32", "declared": "integer(int32)", "cell": "number"},
    {"kind": "int64", "declared": "integer(int64)", "cell": "number"},
    {"kind": "real32", "declared": "real(real32)", "cell": "transfer(number, 0_int32)"},
    {"kind": "real64", "declared": "real(real64)", "cell": "transfer(number, 0_int64)"},
]
VARIANTS = {
    "gfortran": {
        "file": "bottleneck.f90",
        "other_file": "bottleneck_standard.f90",
        "any": "type(*)",
        "audience": "! It is for gfortran, whose array descriptors it reads. Other compilers take"
        " bottleneck_standard.f90.",
    },
    "standard": {
        "file": "bottleneck_standard.f90",
        "other_file": "bottleneck.f90",
        "any": "class(*)",
        "audience": "! It is standard Fortran. gfortran before version 16 takes bottleneck.f90.",
    },
}


def typed(kind: str) -> str:
    return TYPES.get(kind, f"integer(c_{kind.removeprefix('u')})")


def unit(first: str, body: list[str], last: str) -> str:
    return "\n".join([first, indent("\n".join(body), "  "), last])


def struct(name: str, fields: dict[str, str]) -> str:
    body = [f"{typed(kind)} :: {field} = {ZEROS.get(kind, 0)}" for field, kind in fields.items()]
    return unit(f"type, bind(c) :: c_{name}", body, "end type")


def prototype(name: str, returned: str, parameters: dict[str, str]) -> str:
    binding = f"bind(c, name='bottleneck_{name}')"
    purity = "pure " if name in ("status_message", "version") else ""
    first = f"{purity}{typed(returned)} function c_{name}({', '.join(parameters)}) {binding}"
    groups = {
        typed(kind): [p for p in parameters if typed(parameters[p]) == typed(kind)]
        for kind in parameters.values()
    }
    body = ["import", *(f"{kind}, value :: {', '.join(names)}" for kind, names in groups.items())]
    return unit(" &\n".join(wrap(first, 110, subsequent_indent="    ")), body, "end function")


def part(name: str) -> str:
    def for_each_kind(lines: re.Match[str]) -> str:
        return "".join(Template(lines[1]).safe_substitute(kind) for kind in KINDS)

    text = (ROOT / f"bindings/fortran/{name}.f90.in").read_text()
    return re.sub(r"!each kind\n(.*?)!end\n", for_each_kind, text, flags=re.S).strip()


def procedures(name: str, words: dict[str, str]) -> list[str]:
    copies = (
        Template(procedure).substitute(words | number | rank | second)
        for procedure in part(name).split("\n\n")
        for number, rank, second in product(NUMBERS, RANKS, SECOND_RANKS)
    )
    return list(dict.fromkeys(copies))


def generic(name: str, specifics: list[str]) -> str:
    listing = wrap(f"module procedure {', '.join(specifics)}", 110, subsequent_indent="  ")
    interface = unit(f"interface bottleneck_{name}", [" &\n".join(listing)], "end interface")
    return f"public :: bottleneck_{name}\n{interface}"


def module(variant: str, words: dict[str, str]) -> str:
    solvers, *helpers = (
        procedures(name, words)
        for name in ("solvers", "batches", "arguments", "tables", f"arrays_{variant}", "reports")
    )
    generics: dict[str, list[str]] = {}
    for specific, name in re.findall(r"subroutine ((\w+?)_(?:[fi]64|any)\w*)\(", "".join(solvers)):
        generics.setdefault(name, []).append(specific)
    constant = "integer, parameter, public :: BOTTLENECK_{} = {}"
    sections = {
        "constants": ["\n".join(constant.format(*pair) for pair in CONSTANTS.items())],
        "generics": [generic(*pair) for pair in generics.items()],
        "structs": [struct(name, fields) for name, fields in STRUCTS.items()],
        "prototypes": [indent(prototype(name, *types), "  ") for name, types in FUNCTIONS.items()],
        "declarations": [part(f"declarations_{variant}")],
        "procedures": sum(helpers, solvers),
    }
    filled = {name: indent("\n\n".join(parts), "  ") for name, parts in sections.items()}
    return Template(part("module")).substitute(words | filled) + "\n"


for variant, words in VARIANTS.items():
    Path(sys.argv[1], words["file"]).write_text(module(variant, words))
