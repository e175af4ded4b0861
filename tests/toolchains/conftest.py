"""Scripts run in an empty folder, with the staged library and the installed toolchains at hand."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BUILD = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")


@pytest.fixture
def run(tmp_path):
    """Gives a script's output. It must succeed. `tool` is a conda package to put on the PATH."""
    stage, tools = BUILD / "stage", BUILD / "toolchains"
    shared = os.environ | {
        "ROOT": str(ROOT),
        "STAGE": str(stage),
        "TOOLS": str(tools),
        "LINK": f"-I{stage}/include -L{stage}/lib -lbottleneck",
        "LD_LIBRARY_PATH": str(stage / "lib"),
        "PKG_CONFIG_PATH": str(stage / "lib/pkgconfig"),
        # What is built here is inspected or tried briefly, and need not be fast.
        "CARGO_TARGET_DIR": str(BUILD / "others"),
        "RUSTFLAGS": "--cfg disable_dispatch_avx2 --cfg disable_dispatch_avx512",
        "CARGO_PROFILE_RELEASE_OPT_LEVEL": "0",
        "CARGO_PROFILE_RELEASE_CODEGEN_UNITS": "16",
    }

    def run(script, tool=None):
        env = shared | {"PATH": f"{tools}/{tool}/bin:{shared['PATH']}"} if tool else shared
        command = ["bash", "-euo", "pipefail", "-c", script]
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
        assert done.returncode == 0, f"{script}\n{done.stdout}\n{done.stderr}"
        return done.stdout

    return run
