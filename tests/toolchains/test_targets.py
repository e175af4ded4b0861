"""Builds for other systems. Those that cannot be run here are inspected."""

import pytest
from conftest import ROOT

SYMBOLS = set((ROOT / "c_tests/v1/symbols.txt").read_text().split())


@pytest.fixture
def zig(tmp_path):
    """Writes a C compiler for a target. zig has no libiconv for macOS, and nothing calls it."""

    def write(target):
        script = tmp_path / f"{target}-cc"
        script.write_text(f"""#!/bin/sh
            for word; do shift; [ "$word" = -liconv ] || set -- "$@" "$word"; done
            exec "$TOOLS/zig/ziglang/zig" cc -target {target} "$@"\n""")
        script.chmod(0o755)
        return script

    return write


@pytest.fixture
def configure(run, tmp_path):
    """Configures a user's project under a toolchain file, with no shell or make to call."""

    def configure(toolchain, options=""):
        (tmp_path / "toolchain.cmake").write_text(toolchain)
        (tmp_path / "CMakeLists.txt").write_text(f"""
            cmake_minimum_required(VERSION 3.24)
            project(user C)
            add_subdirectory("{ROOT}" bottleneck)
            add_executable(shared "{ROOT}/c_tests/v1/program.c")
            target_link_libraries(shared bottleneck::bottleneck)
            add_executable(static "{ROOT}/c_tests/v1/program.c")
            target_link_libraries(static bottleneck::bottleneck_static)""")
        # Any use of sh or make by name would fail.
        return run(f"""
            mkdir traps && ln -s /bin/false traps/sh && ln -s /bin/false traps/make
            PATH=$PWD/traps:$PATH cmake -G Ninja -B build --toolchain toolchain.cmake {options} \\
              -DBOTTLENECK_CARGO_TARGET_DIR="$CARGO_TARGET_DIR" 2>&1""")

    return configure


def defined(run, file):
    return {
        line.split()[-1]
        for line in run(f"llvm-nm-19 --extern-only --defined-only {file}").splitlines()
        if line
    }


def test_cmake_follows_a_cross_toolchain_and_the_projects_cargo_config(run, configure, tmp_path):
    (tmp_path / ".cargo").mkdir()
    (tmp_path / ".cargo/config.toml").write_text("[term]\nverbose = true\n")
    output = configure("""
        set(CMAKE_SYSTEM_NAME Linux)
        set(CMAKE_SYSTEM_PROCESSOR aarch64)
        set(CMAKE_C_COMPILER aarch64-linux-gnu-gcc)""")
    assert "Running `" in output
    run(
        """cmake --build build
        for kind in shared static; do qemu-aarch64 -L /usr/aarch64-linux-gnu build/$kind; done"""
    )
    assert defined(run, "build/bottleneck/stage/lib/libbottleneck.a") - {"bottleneck.o:"} == SYMBOLS


def test_cmake_for_macos(run, configure, zig, tmp_path):
    # CMake asks a Mac whether it has load paths, and there is none to ask.
    (tmp_path / "rpath.cmake").write_text("set(CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG -Wl,-rpath,)")
    configure(f"""
        set(CMAKE_SYSTEM_NAME Darwin)
        set(CMAKE_SYSTEM_PROCESSOR arm64)
        set(CMAKE_C_COMPILER {zig("aarch64-macos")})
        set(CMAKE_PROJECT_INCLUDE {tmp_path}/rpath.cmake)
        set(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool-19)""")
    library = "build/bottleneck/stage/lib/libbottleneck.1.dylib"
    assert "@rpath/libbottleneck.1.dylib" in run(f"llvm-otool-19 -D {library}")
    assert {f"_{name}" for name in SYMBOLS} <= defined(run, library)


def test_make_for_macos(run, zig):
    run(f"""
        export CARGO_BUILD_TARGET=aarch64-apple-darwin INSTALL_NAME_TOOL=llvm-install-name-tool-19
        make -C "$ROOT" -B "$CARGO_TARGET_DIR/examples/demo" CC={zig("aarch64-macos")} WARNINGS=
        mv "$CARGO_TARGET_DIR/examples/demo" .
        cp -R "$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/stage" .""")
    loads = run("llvm-otool-19 -l demo")
    assert "@rpath/libbottleneck.1.dylib" in loads and "path @loader_path/" in loads
    assert "-Wl,-rpath," in run("PKG_CONFIG_PATH=stage/lib/pkgconfig pkg-config --libs bottleneck")
    assert {f"_{name}" for name in SYMBOLS} <= defined(run, "stage/lib/libbottleneck.dylib")


def test_cmake_for_msvc(run, configure):
    # Linking a DLL or a program takes Microsoft's libraries.
    toolchain = """
        set(CMAKE_SYSTEM_NAME Windows)
        set(CMAKE_SYSTEM_PROCESSOR AMD64)
        set(CMAKE_C_COMPILER ${CMAKE_CURRENT_LIST_DIR}/clang-cl)
        set(CMAKE_AR llvm-lib-19)
        set(CMAKE_C_COMPILER_WORKS TRUE)
        set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)"""
    run('ln -s "$(command -v clang-19)" clang-cl')
    configure(toolchain, "-DBOTTLENECK_BUILD_SHARED=OFF")
    capitals = {name.upper().rstrip("_") for name in SYMBOLS if name.endswith("_")}
    assert "DBNECK" in capitals and SYMBOLS | capitals <= defined(
        run, "build/bottleneck/stage/lib/bottleneck.lib"
    )
    package = run("cat build/bottleneck/stage/lib/cmake/bottleneck/bottleneck-config.cmake")
    assert all(
        name in package for name in ("/bottleneck.dll.lib", "/../bin/bottleneck.dll", "ntdll.lib")
    )


def test_musl_gets_a_shared_library(run, zig):
    needs = run(f"""
        export CARGO_BUILD_TARGET=x86_64-unknown-linux-musl
        export CC={zig("x86_64-linux-musl")} LDFLAGS=-lunwind
        sh "$ROOT/packaging/stage.sh" "$CARGO_TARGET_DIR" >&2
        lib=$CARGO_TARGET_DIR/$CARGO_BUILD_TARGET/stage/lib
        musl-gcc "$ROOT/c_tests/v1/program.c" -I"$STAGE/include" "$lib/libbottleneck.so"
        LD_LIBRARY_PATH=$lib ./a.out >&2 && readelf -d a.out""")
    assert "[libbottleneck.so.1]" in needs
