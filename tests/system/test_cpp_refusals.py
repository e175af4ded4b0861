"""What the C++ header cannot take fails to compile, with one error that gives the reason."""

import subprocess

import pytest
from conftest import ROOT

PREAMBLE = """
#include <bottleneck.hpp>
#include <complex>
#include <set>
using namespace bottleneck;
std::vector<int> v;
std::vector<double> real;
const std::vector<std::int64_t> fixed;
std::vector<std::vector<int>> nested;
options o;
struct unknown_matrix : std::vector<int> { int operator()(int row, int column) const; };
struct strided { const int *data() const; std::size_t size() const; int stride() const; };
struct cube { static constexpr int rank() { return 3; } int extent(int) const; };
"""


@pytest.mark.parametrize(
    ("statement", "reason"),
    [
        ('solve(std::string("2154"), v, 32).x.size()', "a string is text"),
        ('solve("2154", v, 32)', "a string is text"),
        ("solve(std::set<int>(), v, 32)", "does not keep the items' order"),
        ("solve(v, v.data(), 32)", "must be a range with a size"),
        ("solve(nested, v, 32)", "a range stands where one number is needed"),
        ("solve(v, v, v)", "a range stands where one number is needed"),
        ("solve(std::vector<std::complex<double>>(), v, 32)", "does not hold numbers"),
        ("solve_multi(v, unknown_matrix(), v)", "has rows or strides that cannot be read"),
        ("solve(strided(), v, 32)", "has rows or strides that cannot be read"),
        ("solve_multi(v, cube(), v)", "more than two dimensions"),
        ("solve(v, v, 32, real)", "takes only integers"),
        ("solve(v, v, 32, fixed)", "x must not be const"),
        ("o.upper = real", "takes only integers"),
        ("equality(v, v, 3.5)", "takes only integers"),
        ("kits({0.5}, v, v, {}, 3)", "takes only integers"),
    ],
)
def test_one_true_reason(statement, reason):
    command = ["c++", "-std=c++17", "-fsyntax-only", f"-I{ROOT}/include", "-xc++", "-"]
    source = f"{PREAMBLE} int main() {{ {statement}; }}"
    done = subprocess.run(command, input=source, capture_output=True, text=True)
    errors = [line for line in done.stderr.splitlines() if "error" in line.split(": ")]
    assert len(errors) == 1 and reason in errors[0], done.stderr
