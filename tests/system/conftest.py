"""Fixtures that stand for a user's machine: an installed copy that was moved, and a git URL."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BUILD = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")


def shell(script, cwd=ROOT, env=None):
    """The script's output. It must succeed."""
    command = ["bash", "-euo", "pipefail", "-c", script]
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)
    assert done.returncode == 0, f"{script}\n{done.stdout}\n{done.stderr}"
    return done.stdout


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    base = tmp_path_factory.mktemp("install")
    shell(f"make install DESTDIR={base} PREFIX=/first/place")
    return (base / "first/place").rename(base / "moved")


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working tree as a repository of its own, so that uncommitted changes are tested too."""
    copy = tmp_path_factory.mktemp("git") / "libbottleneck"
    shutil.copytree(
        ROOT, copy, ignore=shutil.ignore_patterns(".git", BUILD.name, "target", "corpus")
    )
    author = "-c user.name=test -c user.email=test@example.com"
    shell(f"git init -qb main && git add -A && git {author} commit -qm test", copy)
    return copy


@pytest.fixture
def user(prefix, repository, tmp_path):
    """Runs a script in an empty folder. pip installs there, with the tests' own build tools."""
    env = os.environ | {
        "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}",
        "PREFIX": str(prefix),
        "PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig",
        "CMAKE_PREFIX_PATH": str(prefix),
        "REPOSITORY": repository.as_uri(),
        "CARGO_TARGET_DIR": str(BUILD / "consumers"),
        # These routes test the packaging, for which the library need not be fast.
        "RUSTFLAGS": "--cfg disable_dispatch_avx2 --cfg disable_dispatch_avx512",
        "CARGO_PROFILE_RELEASE_OPT_LEVEL": "0",
        "CARGO_PROFILE_RELEASE_CODEGEN_UNITS": "16",
        "PYTHONPATH": str(tmp_path / "site"),
        "PYTHONDONTWRITEBYTECODE": "1",
        "PIP_TARGET": str(tmp_path / "site"),
        "PIP_NO_DEPS": "1",
        "PIP_NO_BUILD_ISOLATION": "0",  # pip reads this one inverted.
    }
    return lambda script, **more: shell(script, tmp_path, env | more)
