import re

import build_reference
import pytest
from build_zip import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_reference_is_current(provider):
    current = build_reference.PATH.read_text(encoding="utf-8")
    assert current == build_reference.reference(), "run scripts/python scripts/build_reference.py"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_commands_point_at_something(page, provider):
    text = page.read_text(encoding="utf-8")
    for link, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / link if link else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)
    for script in re.findall(r"\b(?:scripts|benchmarks|tests)/[\w./-]*\w", text):
        assert list(ROOT.glob(f"{script}*")), script
    for name, rest in re.findall(r"run tirkit:([a-z_]+)((?:.*\\\n)*.*)", text):
        known = {field.name() for field in provider.algorithm(name).parameterDefinitions()}
        assert set(re.findall(r"([\w:]+)=", rest)) <= known
