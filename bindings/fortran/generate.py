"""Writes the Fortran module to the path given.

Its constants, struct layouts and prototypes are read from bottleneck.h. Fortran has no templates,
so each procedure is written out here for every pair of a data kind and a count kind.
"""

import re
import sys
from pathlib import Path
from string import Template
from textwrap import indent, wrap

HERE = Path(__file__).parent
HEADER = re.sub(r"/\*.*?\*/", "", (HERE / "../../include/bottleneck.h").read_text(), flags=re.S)

C_TYPES = {
    "size_t": "integer(c_size_t)",
    "int32_t": "integer(c_int32_t)",
    "uint32_t": "integer(c_int32_t)",
    "bottleneck_status": "integer(c_int32_t)",
    "int64_t": "integer(c_int64_t)",
    "uint64_t": "integer(c_int64_t)",
    "double": "real(c_double)",
}
KINDS = {"real64": "real(real64)", "int64": "integer(int64)", "int32": "integer(int32)"}
SUFFIXES = {"real64": "f64", "int64": "i64", "int32": "i64"}

# Each procedure's required arguments before `result`, and its optional ones after it.
PROCEDURES = {
    "solve": ("c a b x", "lower upper spend_leftover"),
    "primal": ("c a b x", "start max_steps on_step"),
    "threshold": ("c a b x", "max_steps on_step"),
    "min_budget": ("c a target x", "lower upper"),
    "check": ("c a b x", "role lower upper"),
    "solve_multi": ("c a b x", "lower upper"),
    "equality": ("c a b x", "lower"),
    "kits": ("c a need b x", "stock lower upper"),
}
SETTINGS = {
    "spend_leftover": "logical, intent(in)",
    "strict": "logical, intent(in)",
    "threads": "integer, intent(in)",
    "max_steps": "class(*), intent(in)",
    "on_step": "procedure(bottleneck_step)",
}
PROTOTYPES = {
    name: (returned, [p.strip() for p in parameters.split(",") if p != "void"])
    for returned, name, parameters in re.findall(
        r"^(bottleneck_status |const char \*)bottleneck_(\w+)\((.*?)\);", HEADER, re.M | re.S
    )
}


def name_of(declaration: str) -> str:
    return str(re.findall(r"\w+", declaration.split(")")[0])[-1])


def type_of(declaration: str) -> str:
    if "(*" in declaration:
        return "type(c_funptr)"
    return "type(c_ptr)" if "*" in declaration else C_TYPES[declaration.split()[0]]


def unit(first: str, body: list[str], last: str) -> str:
    return "\n".join([first, indent("\n".join(body), "  "), last])


def fragment(title: str, **values: str) -> str:
    """A part of fragments.f90.in, filled in. A line that comes out blank is dropped."""
    text = (HERE / "fragments.f90.in").read_text().split(f"!! {title}\n")[1].split("!! ")[0]
    return re.sub(r"\n +(?=\n)", "", Template(text).substitute(values)).strip()


def constants() -> str:
    found = re.findall(r"#define (BOTTLENECK_\w+) (-?\d+)\n", HEADER)
    return "\n".join(f"integer, parameter, public :: {name} = {value}" for name, value in found)


def struct(name: str, body: str) -> str:
    zeros = {"type(c_ptr)": "c_null_ptr", "type(c_funptr)": "c_null_funptr"}
    fields = [
        f"{type_of(field)} :: {name_of(field)} = {zeros.get(type_of(field), 0)}"
        for field in body.split(";")[:-1]
    ]
    return unit(f"type, bind(c) :: c_{name}", fields, "end type")


def prototype(name: str) -> str:
    returned, parameters = PROTOTYPES[name]
    names = ", ".join(map(name_of, parameters))
    first = f"{type_of(returned)} function c_{name}({names}) bind(c, name='bottleneck_{name}')"
    values = [f"{type_of(parameter)}, value :: {name_of(parameter)}" for parameter in parameters]
    return unit(first, ["import", *values], "end function")


def variants(procedure: str) -> list[tuple[str, str]]:
    kinds = [kind for kind in KINDS if f"{procedure}_{SUFFIXES[kind]}" in PROTOTYPES]
    return [(data, counts) for data in kinds for counts in ("int64", "int32")]


def generic(procedure: str) -> str:
    names = ", ".join(f"{procedure}_{data}_{counts}" for data, counts in variants(procedure))
    interface = unit(
        f"interface bottleneck_{procedure}", [f"module procedure {names}"], "end interface"
    )
    return f"public :: bottleneck_{procedure}\n{interface}"


def specific(procedure: str, data: str, counts: str) -> str:
    required, optional = (names.split() for names in PROCEDURES[procedure])
    optional += ["strict", "threads"]
    suffix, multi = SUFFIXES[data], procedure == "solve_multi"
    lent = {"c": data, "a": data, "need": data, "stock": data} | ({"b": data} if multi else {})
    lent |= dict.fromkeys(["x", "lower", "upper", "start"], counts)

    def declare(name: str) -> str:
        attribute = ", optional" if name in optional else ""
        if name in SETTINGS:
            return f"{SETTINGS[name]}{attribute} :: {name}"
        if name == "role":
            return "integer, intent(inout), optional :: role(:)"
        if name not in lent:
            return f"{KINDS[data]}, intent(in) :: {name}"
        intent = "inout" if name == "x" and procedure != "check" else "in"
        shape = "(:, :)" if name == "a" and multi else "(:)"
        return f"{KINDS[lent[name]]}, intent({intent}), target{attribute} :: {name}{shape}"

    def lend(name: str) -> str:
        if name == "role":
            return "if (present(role)) call lend_roles(r, role)"
        call = f"call lend{'_columns' * (name == 'a' and multi)}(r, at_{name}, {name})"
        return f"if (present({name})) {call}" if name in optional else call

    def to_c(name: str) -> str:
        if name in lent or name == "role":
            return f"r%loans(at_{name})%address"
        known = {"n": "r%n", "m": "r%m", "o": "c_loc(r%options)", "r": "c_loc(raw)"}
        return known.get(name, f"int({name}, int64)" if data == "int32" else name)

    names = required + optional
    return fragment(
        "specific_multi" if multi else "specific",
        name=f"{procedure}_{data}_{counts}",
        dummies=", ".join([*required, "result", *optional]),
        declarations="\n  ".join(map(declare, names)),
        suffix=suffix,
        loans="\n  ".join(lend(name) for name in names if name in lent or name == "role"),
        settings="".join(f", {name}={name}" for name in names if name in SETTINGS),
        function=f"c_{procedure}_{suffix}",
        arguments=", ".join(to_c(name_of(p)) for p in PROTOTYPES[f"{procedure}_{suffix}"][1]),
        outputs="if (present(role) .and. r%status >= 0) role = r%roles"
        if procedure == "check"
        else f"call return_{counts}(r, x)",
    )


def lenders(kind: str) -> str:
    store, wide = ("reals", "real64") if kind == "real64" else ("integers", "int64")
    in_place = "is_contiguous(array)" if kind == wide else ".false."
    fixes = "if (place == at_upper) where (array == huge(array)) copy = huge(copy)"
    return fragment(
        "lenders",
        kind=kind,
        type=KINDS[kind],
        wide_type=KINDS[wide],
        store=store,
        in_place=in_place,
        fixes=fixes if kind == "int32" else "",
    )


def folded(line: str) -> str:
    """Keeps within the standard's 132 columns."""
    if line.lstrip().startswith("!") or line.endswith("&"):
        return line
    margin = " " * (len(line) - len(line.lstrip()) + 4)
    return " &\n".join(wrap(line, 110, subsequent_indent=margin, break_on_hyphens=False))


def module() -> str:
    structs = re.findall(r"typedef struct bottleneck_(\w+) \{(.*?)\}", HEADER, re.S)
    sections = {
        "constants": [constants()],
        "generics": [generic(procedure) for procedure in PROCEDURES],
        "structs": [struct(name, body) for name, body in structs],
        "prototypes": [indent(prototype(name), "  ") for name in PROTOTYPES],
        "specifics": [specific(name, *kinds) for name in PROCEDURES for kinds in variants(name)],
        "lenders": [lenders(kind) for kind in KINDS],
        "reporters": [fragment("reporter", suffix=suffix) for suffix in ("f64", "i64")],
    }
    filled = {name: indent("\n\n".join(parts), "  ") for name, parts in sections.items()}
    text = Template((HERE / "module.f90.in").read_text()).substitute(filled)
    return "".join(folded(line) + "\n" for line in text.splitlines())


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(module())
