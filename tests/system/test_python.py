"""The Python package: from source distribution to wheel to its own tests."""

import json
import re
from pathlib import Path

from conftest import ROOT


def test_a_wheel_built_from_the_source_distribution(user, repository):
    user(f"python -m build --no-isolation --outdir dist '{repository}/bindings/python'")
    user("pip install dist/bottleneck_solver-*-py3-none-linux_*.whl")
    assert " passed" in user(f"python -m pytest -p no:cacheprovider '{ROOT}/bindings/python/tests'")
    assert " passed" in user(f"python -m pytest -p no:cacheprovider '{ROOT}/tests/recipes.py'")
    for example in ROOT.glob("examples/*.py"):
        expected = Path(__file__).with_name("expected") / f"{example.stem}.txt"
        assert user(f"python '{example}'") == expected.read_text()
    assert "PNG" in user("head -c 4 staircase.png | tail -c 3")

    known = user("""python -c 'import json
from bottleneck_solver import _header, Method, Role, Status
flags = {name: value for name, value in vars(_header).items() if type(value) is int}
print(json.dumps({**flags, **Status.__members__, **Method.__members__,
                  **{"ROLE_" + role.name: role for role in Role}}))'""")
    defined = re.findall(
        r"#define BOTTLENECK_(\w+) (-?\d+)\n", (ROOT / "include/bottleneck.h").read_text()
    )
    assert json.loads(known) == {name: int(value) for name, value in defined}
