"""Every snippet in the README and docs is run.

A block of source starts with a comment that names its file. A `sh` block builds and runs the files
before it, and the `text` block after it is how its output must end.
"""

import re

import pytest
from conftest import ROOT, shell

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
# tests/recipes.py runs the recipes.
WITH_SNIPPETS = [page for page in PAGES if "```" in page.read_text() and page.name != "recipes.md"]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(), re.M | re.S)


@pytest.mark.parametrize("page", WITH_SNIPPETS, ids=lambda page: page.name)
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


def anchors(page):
    """Those that GitHub gives a page's headings."""
    prose = re.sub(r"^```.*?^```$", "", page.read_text(), flags=re.M | re.S)
    headings = re.findall(r"^#+ (.*)", prose, re.M)
    return [re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_to_sections(page):
    for target, section in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text()):
        assert section in anchors(page.parent / (target or page.name)), f"{target}#{section}"
