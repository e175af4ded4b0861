"""The C, C++ and R tests under other compilers, and the oldest Rust."""

import re

import pytest
from conftest import ROOT

CLANG = {
    ".c": "clang-19 -std=gnu11 -D_GNU_SOURCE -pthread",
    ".cpp": "clang++-19 -std=c++17 -stdlib=libc++ -isystem /usr/include/eigen3",
}
SANITISERS = "-fsanitize=address,undefined -fno-sanitize-recover=all"
# These take over the allocator, the threads, the signals or the loader, as the sanitisers do.
UNSANITISED = {
    "heap_exhausted",
    "heap_use",
    "no_heap",
    "thread_start",
    "large_thread_data",
    "small_stack",
    "bounded_work",
    "first_call_fork",
    "reload",
}
# panic.c needs a build with a planted fault.
SOURCES = sorted(
    path for path in ROOT.glob("c_tests/*") if path.suffix in CLANG and path.stem != "panic"
)


@pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.name)
def test_clang(run, source):
    flags = "-Wall -Wextra -pedantic -Werror " + (
        "-O1" if source.stem in UNSANITISED else SANITISERS
    )
    # The program is what is under test here, so a few solvers will do on a million items.
    flags += " -DEMULATED" if source.stem == "float_state" else ""
    link, argument = (
        ('-I"$STAGE/include"', '"$STAGE/lib/libbottleneck.so.1"')
        if source.stem == "reload"
        else ("$LINK", "")
    )
    assert run(f"{CLANG[source.suffix]} {flags} '{source}' {link} -lm -ldl 2>&1") == ""
    run(f"./a.out {argument}")


def test_the_current_r(run):
    # A background job ignores SIGINT, and this R keeps that, so its test of interrupts would hang.
    script = """
        cp -RL "$ROOT/bindings/r" package && mkdir library
        R CMD INSTALL --library=library package >&2 && cd package/tests
        for test in *.R; do
            env --default-signal=INT R_LIBS=../../library Rscript "$test" >&2 && echo "$test"
        done"""
    assert run(script, "r-base").split() == sorted(
        path.name for path in ROOT.glob("bindings/r/tests/*.R")
    )


def test_the_oldest_rust(run):
    oldest = re.search(r'rust-version = "(.*)"', (ROOT / "Cargo.toml").read_text())[1]
    assert "Finished" in run(
        f'cd "$ROOT" && rustup run {oldest} cargo check --locked --target-dir "$TOOLS/oldest" 2>&1'
    )
