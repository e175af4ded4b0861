"""Builds the shared library with cargo, and puts it in the wheel."""

import os
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# By Rust's name for the processor.
WINDOWS_PLATFORMS = {"x86_64": "win_amd64", "aarch64": "win_arm64", "i686": "win32"}
# Also the oldest macOS that Rust builds for.
MACS = {"x86_64": ("x86_64", (10, 12)), "aarch64": ("arm64", (11, 0))}


def find_cargo() -> str:
    """Also where rustup puts it, which is often not on the PATH of a notebook or an editor."""
    home = Path(os.environ.get("CARGO_HOME") or Path.home() / ".cargo")
    folders = os.pathsep.join([os.environ.get("PATH", ""), str(home / "bin")])
    found = shutil.which(os.environ.get("CARGO", "cargo"), path=folders)
    if found is None:
        raise SystemExit(
            "bottleneck-solver needs Rust to build, and cargo was not found: see https://rustup.rs"
        )
    os.environ["PATH"] = folders
    return found


def build(crate: Path) -> tuple[str, Path]:
    """Rust's name for the platform, and the shared library that was built for it."""
    os.environ["CARGO"] = find_cargo()
    target_dir = crate / os.environ.get("CARGO_TARGET_DIR", "target")
    target_dir.mkdir(parents=True, exist_ok=True)
    # Not in /tmp, where some systems run no programs.
    with tempfile.TemporaryDirectory(dir=target_dir) as scratch:
        rustc = [os.environ.get("RUSTC", "rustc"), "--edition=2021", f"--out-dir={scratch}"]
        subprocess.run([*rustc, "packaging/cargo_build.rs"], cwd=crate, check=True)
        command = [Path(scratch, "cargo_build"), crate, target_dir]
        report = subprocess.check_output(command, cwd=crate, encoding="utf-8")
    target, folder, _ = report.splitlines()
    if "-windows-" in target:
        return target, Path(folder, "bottleneck.dll")
    return target, Path(folder, f"libbottleneck.{'dylib' if '-apple-' in target else 'so'}")


def wheel_platform(target: str) -> str:
    """The tag for the library's one processor. Python may have been built for two, or another."""
    processor = target.split("-")[0]
    if target.endswith("-apple-darwin"):
        machine, oldest = MACS[processor]
        asked = os.environ.get("MACOSX_DEPLOYMENT_TARGET") or "0"
        major, minor, *_ = max(oldest, tuple(map(int, f"{asked}.0".split("."))))
        # From macOS 11 on, pip knows only the major versions.
        return f"macosx_{major}_{minor if major == 10 else 0}_{machine}"
    if "-windows-" in target:
        return WINDOWS_PLATFORMS[processor]
    if "-linux-" in target and processor in ("x86_64", "aarch64", "i686"):
        return f"linux_{processor}"
    return sysconfig.get_platform().replace("-", "_").replace(".", "_")


# Its type parameters differ between releases of hatchling.
class CargoHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundled = Path(self.root, "crate")
        target, library = build(bundled if bundled.is_dir() else Path(self.root).parents[1])
        # An editable install imports the source folder, so the library must be there.
        name = "bottleneck_solver/libbottleneck.so"
        if version == "editable":
            Path(self.root, "src", name).write_bytes(library.read_bytes())
        else:
            build_data["force_include"][str(library)] = name
        platform = os.environ.get("BOTTLENECK_WHEEL_PLATFORM") or wheel_platform(target)
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
