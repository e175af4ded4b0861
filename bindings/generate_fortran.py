"""Writes the Fortran module to the path given: bottleneck.h's declarations around fortran/*.in."""

import re
import sys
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
# Fortran has no templates, so a procedure with $T in it is written out for each of these.
NUMBERS = {
    "f64": {"is_real": ".true.", "store": "reals"},
    "i64": {"is_real": ".false.", "store": "integers"},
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
    first = f"{typed(returned)} function c_{name}({', '.join(parameters)}) {binding}"
    groups = {
        typed(kind): [p for p in parameters if typed(parameters[p]) == typed(kind)]
        for kind in parameters.values()
    }
    body = ["import", *(f"{kind}, value :: {', '.join(names)}" for kind, names in groups.items())]
    return unit(" &\n".join(wrap(first, 110, subsequent_indent="    ")), body, "end function")


def part(name: str) -> str:
    return (ROOT / f"bindings/fortran/{name}.f90.in").read_text().strip()


def instances(procedure: str) -> list[str]:
    copies = [Template(procedure).substitute(words, T=suffix) for suffix, words in NUMBERS.items()]
    return list(dict.fromkeys(copies))


solvers, *helpers = (
    [copy for procedure in part(name).split("\n\n") for copy in instances(procedure)]
    for name in ("solvers", "loans", "tables", "layout", "reports")
)
generics: dict[str, list[str]] = {}
for specific, name in re.findall(r"subroutine ((\w+?)_(?:[fi]64|any)\w*)\(", "".join(solvers)):
    generics.setdefault(name, []).append(specific)
sections = {
    "constants": [
        "\n".join(
            f"integer, parameter, public :: BOTTLENECK_{name} = {value}"
            for name, value in CONSTANTS.items()
        )
    ],
    "generics": [
        f"public :: bottleneck_{name}\n"
        + unit(
            f"interface bottleneck_{name}",
            [f"module procedure {', '.join(specifics)}"],
            "end interface",
        )
        for name, specifics in generics.items()
    ],
    "structs": [struct(name, fields) for name, fields in STRUCTS.items()],
    "prototypes": [indent(prototype(name, *types), "  ") for name, types in FUNCTIONS.items()],
    "procedures": sum(helpers, solvers),
}
filled = {name: indent("\n\n".join(parts), "  ") for name, parts in sections.items()}
Path(sys.argv[1]).write_text(Template(part("module")).substitute(filled) + "\n")
