"""Installing, and the routes that the docs' snippets do not already take."""

import os
import re
import subprocess

import pytest
from conftest import BUILD, ROOT, shell

PROGRAM = ROOT / "c_tests/v1/program.c"


def files_under(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir())


def test_the_installed_tree(prefix):
    headers = [f"include/{name}" for name in files_under(ROOT / "include")]
    assert {"include/bottleneck.f90", "include/bottleneck.h", "include/bottleneck.hpp"} < set(
        headers
    )
    assert files_under(prefix) == [
        *headers,
        "lib/cmake/bottleneck/bottleneck-config-version.cmake",
        "lib/cmake/bottleneck/bottleneck-config.cmake",
        "lib/libbottleneck.a",
        "lib/libbottleneck.so",
        "lib/libbottleneck.so.1",
        "lib/libbottleneck.so.1.3.0",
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
    assert re.search(r"needs glibc 2\.\d+ or later", shell("make dist"))
    user(f"tar -xzf '{BUILD}'/libbottleneck-1.3.0-*.tar.gz")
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
    ("wanted", "found"), [("1", 1), ("1.0", 1), ("1.3.0 EXACT", 1), ("1.4", 0), ("2", 0)]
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
    ("compiler", "version", "file"),
    [
        ("GNU", "11.4.0", "bottleneck_typed.f90"),
        ("GNU", "16.1.0", "bottleneck.f90"),
        ("NVHPC", "25.1", "bottleneck_typed.f90"),
    ],
)
def test_cmake_picks_the_fortran_module(user, tmp_path, compiler, version, file):
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(probe NONE)
        set(CMAKE_Fortran_COMPILER_ID {compiler})
        set(CMAKE_Fortran_COMPILER_VERSION {version})
        find_package(bottleneck 1 REQUIRED)
        message(STATUS "${{bottleneck_FORTRAN_SOURCE}}")""")
    assert f"/{file}\n" in user("cmake -B build")


@pytest.mark.parametrize(
    "compiler",
    [
        "cc -std=c89 -x c bottleneck.h",
        "cc -std=c99 -x c bottleneck.h",
        "c++ -std=c++98 -x c++ bottleneck.h",
        "c++ -std=c++17 -fno-exceptions -x c++ bottleneck.hpp",
        "c++ -std=c++17 -x c++ bottleneck.h",
        "c++ -std=c++17 -Wshadow -Wconversion -x c++ bottleneck.hpp",
        "c++ -std=c++20 -x c++ bottleneck.hpp",
        "gfortran -std=f2018 -fdefault-integer-8 bottleneck.f90",
        "gfortran -std=f2008 -fdefault-integer-8 bottleneck_typed.f90",
    ],
)
def test_the_headers_compile_clean(user, compiler):
    flags = "-fsyntax-only -Wall -Wextra -pedantic -Werror"
    assert user(f'cp -R "$PREFIX"/include/* . && {compiler} {flags} 2>&1') == ""


def test_the_declarations_are_current(user, tmp_path):
    user(f"python '{ROOT}/bindings/generate_fortran.py' .")
    user(f"python '{ROOT}/bindings/generate_python.py' _header.py")
    python = "bindings/python/src/bottleneck_solver/_header.py"
    for committed in [*ROOT.glob("include/*.f90"), ROOT / python]:
        assert (tmp_path / committed.name).read_text() == committed.read_text(), "run `make header`"


def test_cpp_without_exceptions_and_with_the_macros_of_windows(user, tmp_path):
    (tmp_path / "main.cpp").write_text("""
        #include <bits/stdc++.h>
        #define max(a, b) broken
        #define min(a, b) broken
        #include <bottleneck.hpp>
        int main() {
          std::vector<int> c = {2, 0, 1};
          auto positive = c | std::views::filter([](int rate) { return rate > 0; });
          std::cout << bottleneck::solve(positive, std::array{4, 3}, 20).objective << std::endl;
          bottleneck::solve(c, c, 20);
        }""")
    flags = '$(pkg-config --cflags --libs bottleneck) -Wl,-rpath,"$PREFIX/lib"'
    output = user(f"c++ -std=c++20 -fno-exceptions main.cpp {flags} && ! ./a.out 2>&1")
    assert output.startswith("4\n") and "c[1] must be positive" in output


def test_a_static_program_drops_what_it_does_not_call(user, tmp_path, prefix):
    (tmp_path / "main.c").write_text("""
        #include <bottleneck.h>
        int main(void) {
          double c = 1;
          int64_t x;
          return bottleneck_solve_f64(1, &c, &c, 1, 0, &x, 0);
        }""")
    flags = (
        "$(pkg-config --static --cflags --libs bottleneck | sed s/-lbottleneck/-l:libbottleneck.a/)"
    )
    user(f"cc -s main.c {flags} $(pkg-config --variable=drop_unused bottleneck) && ./a.out")
    assert (tmp_path / "a.out").stat().st_size < 0.4 * (
        prefix / "lib/libbottleneck.so"
    ).stat().st_size


def test_a_rust_user_can_leave_the_c_interface_out(user, repository):
    built = user(f"""
        cargo init -q --lib --name plugin --vcs none
        printf '[lib]\\ncrate-type = ["cdylib"]\\n' >>Cargo.toml
        cargo add -q bottleneck-solver --path '{repository}' --no-default-features
        echo '#[unsafe(no_mangle)] extern "C" fn plugin() {{
          _ = bottleneck::widen(&[], &mut [])
        }}' >src/lib.rs
        cargo build -q --release && cargo tree
        nm -D --defined-only "$CARGO_TARGET_DIR/release/libplugin.so" """)
    assert " T plugin" in built and "cbindgen" not in built and "bottleneck_solve_" not in built


def test_the_hosts_own_target_and_a_packagers_symbols(user, repository):
    output = user(f"""
        export CARGO_BUILD_TARGET=$(rustc -vV | sed -n 's/^host: //p')
        make -s -C '{repository}' -B demo KEEP_SYMBOLS=1
        readelf -S "$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/stage/lib/libbottleneck.so" """)
    assert "optimal" in output and ".symtab" in output


@pytest.mark.parametrize("command", ["sh packaging/stage.sh out", "pip install ./bindings/python"])
def test_a_missing_cargo_is_named(user, repository, command):
    assert "cargo was not found" in user(
        f"cd '{repository}' && ! {command} 2>&1", CARGO="no-such-cargo"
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


@pytest.mark.parametrize(
    "places",
    [
        "PREFIX=/usr LIBDIR=/usr/lib/x86_64-linux-gnu INCLUDEDIR=/usr/include/bn",
        "prefix=/usr/ libdir=lib/x86_64-linux-gnu includedir='$(prefix)/include/bn'",
    ],
)
def test_packagers_choose_the_folders(user, tmp_path, places):
    shell(f"make install DESTDIR='{tmp_path}/root' {places}")
    usr = tmp_path / "root/usr"
    assert sorted({name.rpartition("/")[0] for name in files_under(usr)}) == [
        *(f"include/bn{more}" for more in ("", "/bottleneck", "/bottleneck/detail")),
        *(f"lib/x86_64-linux-gnu{more}" for more in ("", "/cmake/bottleneck", "/pkgconfig")),
    ]
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(probe C)
        find_package(bottleneck 1 REQUIRED COMPONENTS shared)
        add_executable(program "{PROGRAM}")
        target_link_libraries(program bottleneck::bottleneck)""")
    found = user(
        f"""cmake -B build >&2 && cmake --build build >&2 && build/program >&2
        cc '{PROGRAM}' $(pkg-config --cflags --libs bottleneck)
        realpath "$(pkg-config --variable=prefix bottleneck)" """,
        CMAKE_PREFIX_PATH=str(usr),
        PKG_CONFIG_PATH=f"{usr}/lib/x86_64-linux-gnu/pkgconfig",
    )
    assert found.strip() == str(usr)
    shell(f"make uninstall DESTDIR='{tmp_path}/root' {places}")
    assert files_under(usr) == []


def test_a_tilde_is_the_home_folder(tmp_path):
    shell(f"make install DESTDIR='{tmp_path}' 'PREFIX=~/x'")
    assert (tmp_path / os.environ["HOME"].lstrip("/") / "x/include/bottleneck.h").exists()


def test_a_private_clone_below_another_workspace(user, repository, tmp_path):
    (tmp_path / "Cargo.toml").write_text("[workspace]\n")
    user(
        f"umask 077 && git clone -q '{repository}' deps/it && make -C deps/it install PREFIX=$PWD/x"
    )
    assert files_under(tmp_path / "x")
    assert all(path.stat().st_mode & 0o004 for path in (tmp_path / "x").rglob("*"))


@pytest.mark.parametrize(
    ("setting", "request_"), [("set(CMAKE_SIZEOF_VOID_P 4)", ""), ("", "COMPONENTS unknown")]
)
def test_cmake_refuses_what_it_cannot_serve(user, tmp_path, setting, request_):
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(probe NONE)
        {setting}
        find_package(bottleneck QUIET {request_})
        message(STATUS "found ${{bottleneck_FOUND}}")""")
    assert "found 0" in user("cmake -B build")
