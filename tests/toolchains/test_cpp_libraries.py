"""bottleneck.hpp on the containers of other array libraries."""

import pytest

GCC = "c++ -std=c++17"
# The compiler for each program in cpp/, and what it links.
BUILDS = {
    "blitz": (f"{GCC} -isystem /usr/lib/$(cc -print-multiarch)/blitz/include", "-lblitz"),
    "boost": (GCC, ""),
    "eigen_tensor": (f"{GCC} -isystem /usr/include/eigen3", ""),
    "kokkos": (f"{GCC} -isystem /usr/include/trilinos", "-ltrilinos_kokkoscore"),
    "mdspan": ("clang++-19 -std=c++23 -stdlib=libc++", ""),
    "xtensor": (GCC, ""),
}


@pytest.mark.parametrize("library", BUILDS)
def test_containers(run, library):
    compiler, libraries = BUILDS[library]
    source = f'"$ROOT/tests/toolchains/cpp/{library}.cpp"'
    assert run(f"{compiler} -Wall -Wextra {source} $LINK {libraries} 2>&1") == ""
    run("./a.out")
