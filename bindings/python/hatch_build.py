"""Builds the shared library with cargo, and puts it in the wheel."""

import json
import os
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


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


# Its type parameters differ between releases of hatchling.
class CargoHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundled = Path(self.root, "crate")
        crate = bundled if bundled.is_dir() else Path(self.root).parents[1]
        cargo = find_cargo()
        located = [cargo, "locate-project", "--workspace", "--message-format=plain"]
        manifest = subprocess.run(located, cwd=crate, capture_output=True, text=True).stdout.strip()
        if Path(manifest).resolve() != (crate / "Cargo.toml").resolve():
            crate = self._alone(crate)
        command = [
            cargo,
            "build",
            "--release",
            "--locked",
            "--message-format=json-render-diagnostics",
        ]
        # Rust links musl statically by default, and then makes no shared library.
        if "musl" in os.environ.get(
            "CARGO_BUILD_TARGET", sysconfig.get_config_var("HOST_GNU_TYPE") or ""
        ):
            os.environ["RUSTFLAGS"] = (
                f"{os.environ.get('RUSTFLAGS', '')} -Ctarget-feature=-crt-static"
            )
        messages = map(json.loads, subprocess.check_output(command, cwd=crate).splitlines())
        [library] = [
            file
            for message in messages
            if "cdylib" in message.get("target", {}).get("kind", [])
            for file in message.get("filenames", [])
            if file.endswith((".so", ".dylib", ".dll"))
        ]
        # An editable install imports the source folder, so the library must be there.
        name = "bottleneck_solver/libbottleneck.so"
        if version == "editable":
            Path(self.root, "src", name).write_bytes(Path(library).read_bytes())
        else:
            build_data["force_include"][library] = name
        native = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        platform = os.environ.get("BOTTLENECK_WHEEL_PLATFORM", native)
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")

    def _alone(self, crate: Path) -> Path:
        """A copy that is its own workspace, since cargo builds no stranger below another's."""
        self._scratch = tempfile.TemporaryDirectory()
        copy = Path(self._scratch.name)
        shutil.copytree(crate / "src", copy / "src")
        for name in ("Cargo.lock", "build.rs"):
            shutil.copy(crate / name, copy)
        (copy / "Cargo.toml").write_text((crate / "Cargo.toml").read_text() + "\n[workspace]\n")
        return copy
