"""Installing, and the routes that the docs' snippets do not already take."""

import os
import subprocess

import pytest
from conftest import BUILD, ROOT, shell

PROGRAM = ROOT / "c_tests/v1/program.c"


def files_under(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir())


def test_the_installed_tree(prefix):
    assert files_under(prefix) == [
        "include/bottleneck.f90",
        "include/bottleneck.h",
        "include/bottleneck.hpp",
        "lib/cmake/bottleneck/bottleneck-config-version.cmake",
        "lib/cmake/bottleneck/bottleneck-config.cmake",
        "lib/libbottleneck.a",
        "lib/libbottleneck.so",
        "lib/libbottleneck.so.1",
        "lib/libbottleneck.so.1.1.0",
        "lib/pkgconfig/bottleneck.pc",
    ]
    assert os.readlink(prefix / "lib/libbottleneck.so") == "libbottleneck.so.1"
    assert "soname: [libbottleneck.so.1]" in shell("readelf -d lib/libbottleneck.so", prefix)


def test_uninstall_removes_its_own_files_alone(tmp_path):
    where = f"DESTDIR='{tmp_path}' PREFIX='/with space'"
    shell(f"make install {where} && make install {where}")
    (tmp_path / "with space/lib/libother.so").touch()
    shell(f"make uninstall {where}")
    assert files_under(tmp_path) == ["with space/lib/libother.so"]


def test_the_binary_tarball(user, prefix, tmp_path):
    shell("make dist")
    user(f"tar -xzf '{BUILD}'/libbottleneck-1.1.0-*.tar.gz")
    [unpacked] = tmp_path.iterdir()
    assert files_under(unpacked) == files_under(prefix)
    script = f"cc '{PROGRAM}' $(pkg-config --cflags --libs bottleneck) && ./a.out"
    user(script, PKG_CONFIG_PATH=f"{unpacked}/lib/pkgconfig", LD_LIBRARY_PATH=f"{unpacked}/lib")


def test_the_static_library_links_beside_another_rust_library(user):
    user(f"""
        echo '#[no_mangle] pub extern "C" fn other() {{ println!() }}' >other.rs
        rustc --crate-type staticlib other.rs
        cc '{PROGRAM}' -I"$PREFIX/include" "$PREFIX/lib/libbottleneck.a" -u other libother.a -lm
        ./a.out""")


@pytest.mark.parametrize(
    ("wanted", "found"), [("1", 1), ("1.0", 1), ("1.1.0 EXACT", 1), ("1.2", 0), ("2", 0)]
)
def test_cmake_versions(user, tmp_path, wanted, found):
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(probe NONE)
        find_package(bottleneck {wanted} QUIET)
        message(STATUS "found ${{bottleneck_FOUND}}")""")
    assert f"found {found}" in user("cmake -B build")


def test_cmake_gives_the_static_twin_and_the_fortran_module(user, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(ranks Fortran)
        find_package(bottleneck 1 REQUIRED)
        add_executable(ranks "{ROOT}/examples/ranks.f90" ${{bottleneck_FORTRAN_SOURCE}})
        target_link_libraries(ranks bottleneck::bottleneck_static)""")
    assert "years a day" in user("cmake -B build && cmake --build build && build/ranks")
    assert "libbottleneck" not in user("readelf -d build/ranks")


@pytest.mark.parametrize(
    "compiler",
    [
        "cc -std=c99 -x c bottleneck.h",
        "c++ -std=c++17 -x c++ bottleneck.h",
        "c++ -std=c++17 -Wshadow -Wconversion -x c++ bottleneck.hpp",
        "c++ -std=c++20 -x c++ bottleneck.hpp",
        "gfortran -std=f2018 -fdefault-integer-8 bottleneck.f90",
    ],
)
def test_the_headers_compile_clean(user, compiler):
    flags = "-fsyntax-only -Wall -Wextra -pedantic -Werror"
    assert user(f'cp "$PREFIX"/include/* . && {compiler} {flags} 2>&1') == ""


@pytest.mark.parametrize(
    ("language", "committed"),
    [
        ("fortran", "include/bottleneck.f90"),
        ("python", "bindings/python/src/bottleneck_solver/_header.py"),
    ],
)
def test_the_declarations_are_current(user, tmp_path, language, committed):
    user(f"python '{ROOT}/bindings/generate_{language}.py' generated")
    assert (tmp_path / "generated").read_text() == (ROOT / committed).read_text(), (
        "run `make header`"
    )


def test_cargo_package(user, repository):
    assert "Verifying bottleneck-solver" in user(
        f"cd '{repository}' && cargo package --locked 2>&1"
    )


def test_a_missing_tool_is_named():
    done = subprocess.run(
        ["make", "test", "FC=no-such-fortran"], cwd=ROOT, capture_output=True, text=True
    )
    assert done.returncode != 0 and "missing: no-such-fortran" in done.stderr
