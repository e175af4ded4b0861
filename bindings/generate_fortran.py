"""Writes the three Fortran modules into the folder given, from bottleneck.h and fortran/*.in."""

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
# that it names, and lines from "!each kind" to "!end" for each kind of number. Arrays are declared
# as $numbers, $second_numbers or $counts. In the typed module those multiply the procedure too.
NUMBERS = [
    {"T": "f64", "is_real": ".true.", "store": "reals"},
    {"T": "i64", "is_real": ".false.", "store": "integers"},
]
RANKS = [
    {"R": "1", "shape": ":", "subscripts": "i", "first_element": "1"},
    {
        "R": "2",
        "shape": ":, :",
        "subscripts": "mod(i - 1, rows) + 1, (i - 1) / rows + 1",
        "first_element": "1, 1",
    },
]
SECOND_RANKS = [{"Q": rank["R"], "second_shape": rank["shape"]} for rank in RANKS]
KINDS = [
    {"kind": "int32", "declared": "integer(int32)", "cell": "number"},
    {"kind": "int64", "declared": "integer(int64)", "cell": "number"},
    {"kind": "real32", "declared": "real(real32)", "cell": "transfer(number, 0_int32)"},
    {"kind": "real64", "declared": "real(real64)", "cell": "transfer(number, 0_int64)"},
]
DECLARED = {kind["kind"]: kind["declared"] for kind in KINDS}
INTEGERS = ["int64", "int32"]
ARRAYS = ["numbers", "second_numbers", "counts"]
ANY_KINDS = "! Each argument may be real64, real32, int64 or int32."
VARIANTS = {
    "gfortran": {
        "file": "bottleneck.f90",
        "standard": "2018",
        "audience": "! It is for gfortran 12 and later, whose array descriptors it reads. Other"
        " compilers take\n! bottleneck_standard.f90 or bottleneck_typed.f90.",
        "kinds": ANY_KINDS,
        **dict.fromkeys(ARRAYS, "type(*)"),
    },
    "standard": {
        "file": "bottleneck_standard.f90",
        "standard": "2018",
        "audience": "! It is for ifx and flang. gfortran takes bottleneck.f90, or before version 12"
        " bottleneck_typed.f90.",
        "kinds": ANY_KINDS,
        **dict.fromkeys(ARRAYS, "class(*)"),
    },
    "typed": {
        "file": "bottleneck_typed.f90",
        "standard": "2008",
        "audience": "! Its arrays are typed, so it serves gfortran 11 and any compiler that the"
        " other two files do not.",
        "kinds": "! The arrays of data are all real64 for doubles, and else all int64 or all int32."
        " The arrays of\n! counts, such as x and its bounds, are all int64 or all int32. A single"
        " number may also be real32.",
    },
}
SOURCES = ["solvers", "batches", "tables", "layouts", "arguments", "reports"]
# A procedure's name is the first group.
HEADING = re.compile(r"^[^!\n]*?(?:subroutine|function) (\w+)\(", re.M)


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
        Template(procedure).safe_substitute(words | number | rank | second)
        for procedure in part(name).split("\n\n")
        for number, rank, second in product(NUMBERS, RANKS, SECOND_RANKS)
    )
    return list(dict.fromkeys(copies))


def name_of(procedure: str) -> str:
    return str(HEADING.findall(procedure)[0])


def specifics(procedure: str) -> list[str]:
    """A copy for each kind of the arrays that have no type yet, with the kinds in its name."""
    name = name_of(procedure)
    reals = [] if "_i64" in name else ["real64"]
    numbers = reals if "_f64" in name else reals + INTEGERS
    arrays = [array for array in ARRAYS if f"${array}," in procedure]
    copies = []
    for kinds in product(*(INTEGERS if array == "counts" else numbers for array in arrays)):
        kind_of = dict(zip(arrays, kinds, strict=True))
        words = {array: DECLARED[kind] for array, kind in kind_of.items()}
        copy = Template(procedure).substitute(words, number_kind=kind_of.get("numbers"))
        copies.append(copy.replace(f" {name}(", f" {'_'.join([name, *kinds])}(", 1))
    return copies


def generic(name: str, names: list[str]) -> str:
    listing = wrap(f"module procedure {', '.join(names)}", 110, subsequent_indent="  ")
    interface = unit(f"interface {name}", [" &\n".join(listing)], "end interface")
    return f"public :: {name}\n{interface}" if name.startswith("bottleneck_") else interface


def generic_name(procedure: str, is_solver: bool) -> str:
    """What callers write. A solver's own name goes on with its type, as in solve_f64."""
    name = name_of(procedure)
    if name == "table_of":
        return "bottleneck_table"
    return re.sub(r"^(\w+?)_([fi]64|any).*", r"bottleneck_\1", name) if is_solver else name


def module(variant: str, words: dict[str, str]) -> str:
    written = []
    generics: dict[str, list[str]] = {}
    for source in [*SOURCES, f"arrays_{variant}"]:
        for procedure in procedures(source, words):
            copies = specifics(procedure)
            written += copies
            name = generic_name(procedure, is_solver=source == "solvers")
            if name != name_of(copies[0]):
                generics.setdefault(name, []).extend(map(name_of, copies))
    constant = "integer, parameter, public :: BOTTLENECK_{} = {}"
    sections = {
        "constants": ["\n".join(constant.format(*pair) for pair in CONSTANTS.items())],
        "generics": [generic(*pair) for pair in generics.items()],
        "structs": [struct(name, fields) for name, fields in STRUCTS.items()],
        "prototypes": [indent(prototype(name, *types), "  ") for name, types in FUNCTIONS.items()],
        "declarations": [f"\n{part('declarations_gfortran')}\n" if variant == "gfortran" else ""],
        "procedures": written,
    }
    filled = {name: indent("\n\n".join(parts), "  ") for name, parts in sections.items()}
    return Template(part("module")).substitute(words | filled) + "\n"


for variant, words in VARIANTS.items():
    Path(sys.argv[1], words["file"]).write_text(module(variant, words))
