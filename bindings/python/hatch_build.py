"""Builds the shared library with cargo, and puts it in the wheel."""

import json
import os
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


# Its type parameters differ between releases of hatchling.
class CargoHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundled = Path(self.root, "crate")
        crate = bundled if bundled.is_dir() else Path(self.root).parents[1]
        cargo = os.environ.get("CARGO", "cargo")
        command = [
            cargo,
            "build",
            "--release",
            "--locked",
            "--message-format=json-render-diagnostics",
        ]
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
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")
