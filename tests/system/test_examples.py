"""Each example prints what `expected/` holds."""

from pathlib import Path

import pytest
from conftest import BUILD, ROOT, shell

EXPECTED = Path(__file__).with_name("expected")
LINK = '$(pkg-config --cflags --libs bottleneck) -Wl,-rpath,"$PREFIX/lib" -Wall -Werror'
COMPILERS = {
    ".c": "cc -std=c99 -pedantic -Wextra",
    ".cpp": "c++ -std=c++17 -pedantic -Wextra",
    ".f90": 'gfortran -std=f2018 "$PREFIX/include/bottleneck.f90"',
    ".f": "gfortran -std=legacy",
}
# The Python and R examples run with their packages' tests.
SOURCES = sorted(
    path for path in ROOT.glob("examples/*") if path.suffix in COMPILERS and path.stem != "demo"
)


@pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.name)
def test_example(source, user):
    output = user(f"{COMPILERS[source.suffix]} '{source}' {LINK} && ./a.out")
    assert output == (EXPECTED / f"{source.stem}.txt").read_text()


def test_demo():
    output = shell("make demo")
    for solver, x in [("solve    ", "2, 4"), ("primal   ", "3, 4"), ("threshold", "2, 4")]:
        assert f"{solver}  x = ({x}, 1, 1)  objective 4" in output
    assert "1000000 items" in output and "optimal: any higher objective costs" in output
    assert "[libbottleneck.so.1]" in shell(f"readelf -d '{BUILD}/examples/demo'")


def test_parliament_has_the_published_seats():
    # output/CamCom_allocations.csv of github.com/robertkck/voter_rep, for a house of 751.
    published = "96 96 92 72 59 34 30 22 21 21 20 20 19 18 16 14 13 13 12 11 10 8 8 7 7 6 6"
    rows = (EXPECTED / "parliament.txt").read_text().splitlines()[1:]
    assert [row.split()[-2] for row in rows] == published.split()


def test_the_us_house_has_the_official_seats():
    # The US Census Bureau's apportionment of 2020, from Alabama to Wyoming.
    official = "7 1 9 4 52 8 5 1 28 14 2 2 17 9 4 4 6 6 2 8 9 13 8 4 8 "
    official += "2 3 4 2 12 3 26 14 1 15 5 6 17 2 7 1 9 38 4 1 11 10 2 8 1"
    *rows, last = (EXPECTED / "us_house.txt").read_text().splitlines()
    assert [row.split()[-1] for row in rows] == official.split() and last.endswith("New York.")
