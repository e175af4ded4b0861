"""Every snippet in the README and docs is run.

A block of source starts with a comment that names its file. A `sh` block builds and runs the files
before it, and the `text` block after it is how its output must end.
"""

import re

import pytest
from conftest import ROOT, shell

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(), re.M | re.S)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
def test_snippets(page, user, prefix, tmp_path):
    output, unused = None, []
    for language, text in blocks(page):
        if language == "text":
            assert output.endswith(text), output
        elif language == "sh" and text.startswith("make "):
            # `make test` takes minutes, and CI runs it anyway.
            output = shell(text.replace("make deps test", "make --dry-run deps test"))
        elif language == "sh":
            output, unused = user(text, LD_LIBRARY_PATH=str(prefix / "lib")), []
        else:
            file = tmp_path / re.match(r"\S+ +([\w/]+\.\w+)", text)[1]
            file.parent.mkdir(exist_ok=True)
            file.write_text(text)
            unused.append(file)
    assert not unused and output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
