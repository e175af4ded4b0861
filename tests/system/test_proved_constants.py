"""Holds the source and docs/exactness.md against proofs/, which needs no Coq."""

import re
import sys
from collections import defaultdict
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
RUST_CONSTANT = re.compile(
    r"^(?P<doc>(?: *///.*\n)*) *(?:pub\S* )?"
    r"const (?P<name>[A-Z_0-9]+): [^=;]+(?:=(?P<text>[^;]+))?;",
    re.MULTILINE,
)
COQ_CONSTANT = re.compile(r"^Definition ([A-Z_]*[A-Z])(?:_[a-z]+)? := (.+)\.$", re.MULTILINE)


class Constant(NamedTuple):
    is_marked: bool
    #: None for a constant of a trait, whose values are in its implementations.
    text: str | None


def rust_constants():
    constants = defaultdict(list)
    for path in (ROOT / "src").rglob("*.rs"):
        for found in RUST_CONSTANT.finditer(path.read_text()):
            constants[found["name"]].append(Constant("/// Proved" in found["doc"], found["text"]))
    return constants


def rust_values(name, constants):
    """Of the marked constants of this name, or else of all. A range or a struct has several."""

    def value_of(other):
        (value,) = rust_values(other[0], constants)
        return repr(value)

    defined = [constant for constant in constants[name] if constant.text]
    values = []
    for _, text in [constant for constant in defined if constant.is_marked] or defined:
        text = text.replace("f64::EPSILON", repr(sys.float_info.epsilon))
        text = re.sub(r" as \w+|(?<=\d)[ui](64|128)|\w+ \{|\w+: |\}", "", text).replace("..", ",")
        values += eval("[" + re.sub(r"\b[A-Z][A-Z_0-9]+\b", value_of, text) + "]", {})
    return values


def coq_constants():
    constants, names = defaultdict(list), {"exact": Fraction, "rnd": lambda x: Fraction(float(x))}
    for name, text in COQ_CONSTANT.findall((ROOT / "proofs/Constants.v").read_text()):
        text = re.sub(r"rnd ([\d.e-]+)", r"rnd(\1)", re.sub(r"%\w+", "", text)).replace("^", "**")
        names[name] = eval(re.sub(r"\d[\d.]*(e-?\d+)?", r"exact('\g<0>')", text), names)
        constants[name].append(names[name])
    return constants


def test_the_proofs_have_each_constant_that_is_marked_as_proved():
    marked = {name for name, found in rust_constants().items() if any(c.is_marked for c in found)}
    assert "SUM_MARGIN" in marked
    assert marked - coq_constants().keys() == set(), "add these to proofs/Constants.v"


def test_each_constant_of_the_proofs_has_its_value_in_the_source():
    rust = rust_constants()
    for name, values in coq_constants().items():
        assert sorted(map(Fraction, rust_values(name, rust))) == sorted(values), name


def test_the_page_names_each_theorem_and_no_other():
    proofs = "".join(path.read_text() for path in (ROOT / "proofs").glob("*.v"))
    page = (ROOT / "docs/exactness.md").read_text()
    lists = re.findall(r"^Checked in .*?\n\n", page, re.MULTILINE | re.DOTALL)
    named = set(re.findall(r"`(\w+)`", "".join(lists)))
    assert named == set(re.findall(r"^Theorem (\w+)", proofs, re.MULTILINE))
