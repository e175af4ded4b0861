"""Every language gets the same drawn problems, and must give the answers that Rust gives.

Each program here takes a file of problems and the word `whole` or `decimal`. For each problem and
function it prints a line: the function, the status, and unless that is a refusal the answer's
numbers, with places counted from 0. C has no program, since all the others but Rust call it.
"""

import os
import random
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
BUILD = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
PROBLEMS = 100
KINDS = ["whole", "decimal"]
LINK = '-L"$STAGE/lib" -lbottleneck -Wl,-rpath,"$STAGE/lib"'

# How each language's program is built, and how it is run.
PROGRAMS = {
    "rust": (
        """rustc --edition 2024 -D warnings "$HERE/answers.rs" -L "dependency=$BUILD/release/deps" \
          --extern "bottleneck=$BUILD/release/libbottleneck.rlib" """,
        "./answers $KIND.txt $KIND",
    ),
    "cpp": (
        f'c++ -std=c++17 -I"$STAGE/include" "$HERE/answers.cpp" {LINK}',
        "./a.out $KIND.txt $KIND",
    ),
    "fortran": (
        f"""gfortran -c "$STAGE/include/bottleneck.f90"
        gfortran -DWHOLE "$HERE/answers.F90" bottleneck.o {LINK} -o whole
        gfortran "$HERE/answers.F90" bottleneck.o {LINK} -o decimal""",
        "./$KIND <$KIND.txt",
    ),
    "python": (
        """cp -R "$ROOT/bindings/python/src/bottleneck_solver" "$HERE/answers.py" .
        cp -L "$STAGE/lib/libbottleneck.so" bottleneck_solver""",
        f"'{sys.executable}' answers.py $KIND.txt $KIND",
    ),
    "r": (":", 'Rscript "$HERE/answers.R" $KIND.txt'),
}
# tests/r.sh installs the R package, and then asks for it.
LANGUAGES = os.environ.get("LANGUAGES", "cpp fortran python").split()


def problem(draw, kind):
    """Eight rows: n, m and seats; b; c, a and upper by item; time, speed and lower by machine."""

    def numbers(count, most, zeros=0.0):
        def one():
            whole = draw.randint(1, most)
            return whole if kind == "whole" else f"{whole - 1}.{draw.randint(1, 9)}"

        return [0 if draw.random() < zeros else one() for _ in range(count)]

    n, m = draw.randint(3, 8), draw.randint(1, 4)
    rows = [
        [n, m, draw.randint(0, 30)],
        numbers(1, 60),
        numbers(n, 9),
        [*numbers(1, 9), *numbers(n - 1, 9, zeros=0.1)],
        [draw.randint(0, 20) for _ in range(n)],
        numbers(m, 3),
        [draw.choice([0, 0.01, 0.01, 1, 3, 2.5]) for _ in range(m)],
        [draw.choice([0, 0, 1]) for _ in range(m)],
    ]
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def answers(language, folder):
    def shell(script, **more):
        places = {"ROOT": ROOT, "HERE": HERE, "BUILD": BUILD, "STAGE": BUILD / "stage"}
        env = os.environ | {name: str(place) for name, place in places.items()} | more
        done = subprocess.run(
            ["bash", "-ec", script], cwd=folder, env=env, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    build, run = PROGRAMS[language]
    shell(build)
    lines = []
    for kind in KINDS:
        draw = random.Random(kind)
        (folder / f"{kind}.txt").write_text("".join(problem(draw, kind) for _ in range(PROBLEMS)))
        lines += map(str.split, shell(run, KIND=kind).splitlines())
    return [(function, *map(float, numbers)) for function, *numbers in lines]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    return answers("rust", tmp_path_factory.mktemp("rust"))


def test_the_problems_get_answers_and_refusals(expected):
    for function in {line[0] for line in expected}:
        statuses = [line[1] for line in expected if line[0] == function]
        assert len(statuses) == len(KINDS) * PROBLEMS and statuses.count(0) > PROBLEMS / 2
    assert len({line[1] for line in expected}) >= 3


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_same_answers(language, expected, tmp_path):
    if language == "fortran":
        # The module takes times, and no speeds.
        expected = [line for line in expected if not line[0].endswith("_by_speed")]
    assert answers(language, tmp_path) == expected
