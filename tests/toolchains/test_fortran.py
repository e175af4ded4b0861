"""Each file of the Fortran module, under the compilers that it serves and those that it refuses."""

import pytest
from conftest import ROOT

GFORTRAN, STANDARD, TYPED = "bottleneck.f90", "bottleneck_standard.f90", "bottleneck_typed.f90"
# These mix kinds of arrays in a call, which the typed file does not take.
MIXING_KINDS = {"fortran_forms", "fortran_kinds", "fortran_sharing"}


def conda_gfortran(version):
    """The system links for it, since conda's package has no start-up files of C."""
    folder = f"$TOOLS/gfortran_impl_linux-64={version}"
    return (
        f"env PATH={folder}/bin x86_64-conda-linux-gnu-gfortran -std=f2018",
        f"gfortran -L{folder}/lib -Wl,-rpath,{folder}/lib",
    )


IFX = "$TOOLS/ifx_impl_linux-64/bin/ifx -O0 -Wl,-rpath,$TOOLS/ifx_impl_linux-64/lib"
# The commands that compile and that link, and the file that the compiler should be given.
COMPILERS = {
    "gfortran 11": (*conda_gfortran(11), TYPED),
    "gfortran 12": ("gfortran-12 -std=f2018 -fcheck=all,no-array-temps", "gfortran-12", GFORTRAN),
    "gfortran 16": (*conda_gfortran(16), GFORTRAN),
    "ifx": (f"{IFX} -stand f18", IFX, STANDARD),
    "flang": ("flang-new-19", "flang-new-19", STANDARD),
}


@pytest.fixture
def outputs(run):
    """Builds the programs with a compiler and a file of the module, and gives what they print."""

    def outputs(compiler, module, sources):
        compile_, link, _ = COMPILERS[compiler]
        run(f'{compile_} -c "$STAGE/include/{module}" -o module.o')
        script = "{} -c '{}' -o main.o && {} main.o module.o $LINK -o main && ./main"
        return [run(script.format(compile_, source, link)) for source in sources]

    return outputs


@pytest.mark.parametrize(
    ("compiler", "module"),
    sorted({(name, file) for name, (*_, own) in COMPILERS.items() for file in (own, TYPED)}),
)
def test_the_module(outputs, compiler, module):
    tests = [
        source
        for source in sorted(ROOT.glob("c_tests/fortran_*.f90"))
        if module != TYPED or source.stem not in MIXING_KINDS
    ]
    examples = sorted(ROOT.glob("examples/*.f90"))
    expected = [(ROOT / f"tests/system/expected/{path.stem}.txt").read_text() for path in examples]
    assert outputs(compiler, module, tests + examples) == [""] * len(tests) + expected


@pytest.mark.parametrize(
    ("compiler", "module"),
    [
        ("gfortran 11", GFORTRAN),
        ("gfortran 11", STANDARD),
        ("gfortran 12", STANDARD),
        ("gfortran 16", STANDARD),
        ("ifx", GFORTRAN),
    ],
)
def test_a_wrong_file_names_the_right_one(outputs, compiler, module):
    [output] = outputs(compiler, module, [ROOT / "tests/toolchains/wrong_module.f90"])
    assert set(output.splitlines()) == {
        f"this compiler needs {COMPILERS[compiler][2]} in place of {module}"
    }


def test_a_file_that_cannot_be_compiled_names_the_right_one(run):
    assert f"needs {STANDARD}" in run(f'! flang-new-19 -c "$STAGE/include/{GFORTRAN}" 2>&1')


@pytest.mark.parametrize("compiler", ["ifx", "flang"])
def test_fortran_77(run, compiler):
    run(f'{COMPILERS[compiler][0]} "$ROOT/c_tests/fortran77.F" $LINK -o test && ./test')


@pytest.mark.parametrize("compiler", ["gfortran 12", "ifx", "flang"])
def test_cmake_picks_the_file(run, tmp_path, compiler):
    (tmp_path / "CMakeLists.txt").write_text("""
        cmake_minimum_required(VERSION 3.16)
        project(probe Fortran)
        find_package(bottleneck 1 REQUIRED)
        message(STATUS "${bottleneck_FORTRAN_SOURCE}")""")
    _, link, module = COMPILERS[compiler]
    assert f"/{module}\n" in run(f'FC="{link}" cmake -B build -DCMAKE_PREFIX_PATH="$STAGE"')
