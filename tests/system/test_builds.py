"""How make, CMake and pip drive cargo. A crate of one function stands in, for quick builds."""

import shutil
import sys

import pytest
from conftest import ROOT

sys.path.insert(0, str(ROOT / "bindings/python"))
from hatch_build import wheel_platform  # noqa: E402

MANIFEST = """[package]
name = "bottleneck-solver"
version = "1.0.0"
edition = "2024"
[features]
c-symbols = []
[lib]
name = "bottleneck"
crate-type = ["cdylib", "staticlib", "rlib"]
"""
PROJECT = """cmake_minimum_required(VERSION 3.24)
project(user C)
include(FetchContent)
FetchContent_Declare(bottleneck SOURCE_DIR ${CMAKE_SOURCE_DIR}/library)
FetchContent_MakeAvailable(bottleneck)
add_executable(main main.c)
target_link_libraries(main bottleneck::bottleneck)
install(TARGETS main)
"""
# Each builds the library and prints its bottleneck_version().
ROUTES = {
    "make": """make -s -C library
        cc main.c -Ilibrary/include "$CARGO_TARGET_DIR/stage/lib/libbottleneck.a" && ./a.out""",
    "cmake": "cmake -B build >&2 && cmake --build build >&2 && build/main",
    "pip": """pip install -q --upgrade ./library/bindings/python
        cc main.c -Ilibrary/include "$PWD/site/bottleneck_solver/libbottleneck.so" && ./a.out""",
}


def write_version(file, text):
    file.write_text(f"""#[unsafe(no_mangle)]
        extern "C" fn bottleneck_version() -> *const u8 {{ c"{text}".as_ptr().cast() }}""")


@pytest.fixture
def build(user, repository, tmp_path):
    """Runs a script in a user's project, which has the stand-in in library/."""
    library = tmp_path / "library"
    shutil.copytree(repository, library, ignore=shutil.ignore_patterns(".git"))
    shutil.rmtree(library / "src")
    (library / "src").mkdir()
    (library / "src/lib.rs").write_text("mod version;")
    write_version(library / "src/version.rs", "first")
    (library / "Cargo.toml").write_text(MANIFEST)
    (library / "build.rs").write_text('fn main() { println!("cargo::rerun-if-changed=src") }')
    (library / "include/bottleneck.h").write_text("\nconst char *bottleneck_version(void);\n")
    user("cd library && cargo generate-lockfile")
    (tmp_path / "CMakeLists.txt").write_text(PROJECT)
    (tmp_path / "main.c").write_text("""
        #include <bottleneck.h>
        #include <stdio.h>
        int main(void) { fputs(bottleneck_version(), stdout); }""")
    return lambda script: user(script, CARGO_TARGET_DIR=str(tmp_path / "built"))


@pytest.mark.parametrize("route", ROUTES)
def test_a_target_in_cargos_settings_changes_nothing(build, tmp_path, route):
    assert build(ROUTES[route]) == "first"
    for target in (build("rustc --print host-tuple").strip(), "wasm32-unknown-unknown"):
        write_version(tmp_path / "library/src/version.rs", target)
        build(f"""mkdir -p .cargo && echo 'build.target = "{target}"' >.cargo/config.toml""")
        assert build(ROUTES[route]) == target


@pytest.mark.parametrize("route", ROUTES)
def test_files_move_below_another_workspace(build, tmp_path, route):
    (tmp_path / "Cargo.toml").write_text("[workspace]\n")
    (tmp_path / "library/include/old.h").touch()
    assert build(ROUTES[route]) == "first"
    build("cd library && rm include/old.h src/version.rs && mkdir src/version")
    write_version(tmp_path / "library/src/version/mod.rs", "second")
    assert build(ROUTES[route]) == "second"
    assert list(tmp_path.rglob("old.h")) == []


def test_configuring_again_compiles_nothing(build, tmp_path):
    (tmp_path / "Cargo.toml").write_text("[workspace]\n")
    assert "Compiling bottleneck-solver" in build("cmake -B build 2>&1")
    assert "Compiling" not in build("cmake -B build 2>&1")


@pytest.mark.parametrize(
    ("options", "is_shared"),
    [
        ("", True),
        ("-G Ninja -DCMAKE_INSTALL_LIBDIR=lib/deeper", True),
        ("-DBOTTLENECK_BUILD_SHARED=OFF", False),
    ],
)
def test_an_installed_program_runs(build, options, is_shared):
    build(f"""cmake -B build {options} && cmake --build build && build/main
        cmake --install build --prefix installed && mv installed moved && rm -r build""")
    assert build("moved/bin/main") == "first"
    assert ("libbottleneck.so.1" in build("readelf -d moved/bin/main")) == is_shared


@pytest.mark.parametrize(
    ("target", "deployment", "platform"),
    [
        ("aarch64-apple-darwin", "", "macosx_11_0_arm64"),
        ("aarch64-apple-darwin", "10.9", "macosx_11_0_arm64"),
        ("aarch64-apple-darwin", "14.2", "macosx_14_0_arm64"),
        ("x86_64-apple-darwin", "", "macosx_10_12_x86_64"),
        ("x86_64-apple-darwin", "13", "macosx_13_0_x86_64"),
        ("aarch64-unknown-linux-gnu", "", "linux_aarch64"),
        ("i686-pc-windows-msvc", "", "win32"),
    ],
)
def test_a_wheel_is_tagged_for_its_library(monkeypatch, target, deployment, platform):
    monkeypatch.setenv("_PYTHON_HOST_PLATFORM", "macosx-10.9-universal2")
    monkeypatch.setenv("MACOSX_DEPLOYMENT_TARGET", deployment)
    assert wheel_platform(target) == platform
