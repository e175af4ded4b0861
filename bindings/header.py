"""What bottleneck.h declares, for the generators of other languages' declarations."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
_TEXT = re.sub(r"/\*.*?\*/", "", (ROOT / "include/bottleneck.h").read_text(), flags=re.S)


def _typed(declarations: list[str]) -> dict[str, str]:
    """The type of each name: a C scalar, `pointer` or `function`."""
    return {
        re.findall(r"\w+", text.split(")")[0])[-1]: (
            "function" if "(*" in text else "pointer" if "*" in text else text.split()[0]
        )
        for text in declarations
        if text.strip() not in ("", "void")
    }


# All without their prefix.
CONSTANTS = dict(re.findall(r"#define BOTTLENECK_(\w+) (-?\d+)\n", _TEXT))
STATUSES = list(CONSTANTS)[list(CONSTANTS).index("OK") :]
METHODS = list(CONSTANTS)[list(CONSTANTS).index("ADAMS") : list(CONSTANTS).index("DROOP") + 1]
STRUCTS = {
    name: _typed(body.split(";"))
    for name, body in re.findall(r"typedef struct bottleneck_(\w+) \{(.*?)\}", _TEXT, re.S)
}
FUNCTIONS = {
    name: ("text" if "*" in returned else "bottleneck_status", _typed(parameters.split(",")))
    for returned, name, parameters in re.findall(
        r"^(bottleneck_status |const char \*)bottleneck_(\w+)\((.*?)\);", _TEXT, re.M | re.S
    )
}
