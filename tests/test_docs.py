"""The manual's examples are true, and its links lead somewhere."""

import doctest
import re

import pytest
from qgis.core import QgsExpression

import messages
from iso6709_tools.api import decode
from iso6709_tools.plugin.register.lookup import Register
from iso6709_tools.ui.help import anchor
from support import ROOT, read, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def section(page, title):
    text = (ROOT / "docs" / page).read_text("utf-8")
    return re.split("\n## ", text.partition(f"# {title}\n")[2])[0]


def anchors(page):
    return [anchor(title) for title in re.findall("(?m)^#+ (.+)", page.read_text("utf-8"))]


def column(text, index):
    """The code in one column of a section's tables."""
    cells = [line.split(" | ")[index] for line in text.splitlines() if line.count(" | ") >= 1]
    found = [code for cell in cells for code in re.findall("`([^`]+)`", cell)]
    assert found
    return found


@pytest.mark.parametrize("page", ["python.md", "algorithms.md"])
def test_python_examples(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    result = doctest.testfile(f"docs/{page}", module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 2) == (0, True)


@pytest.mark.parametrize(
    ("title", "verdict"),
    [("Strings", "conforms"), ("Tolerated", "tolerated"), ("Refused", "invalid")],
)
def test_example_strings(title, verdict):
    texts = column(section("strings.md", title), 1)
    verdicts = run("validate", INPUT=table_of(*texts), FIELD="text").column("iso_verdict")
    assert dict(zip(texts, verdicts)) == dict.fromkeys(texts, verdict)


def test_example_notations():
    text = section("strings.md", "Strings")
    assert [decode(string).notation for string in column(text, 1)] == column(text, 0)


def test_example_identifiers():
    zones = section("vn2000.md", "VN-2000")
    for name in (
        *column(section("strings.md", "Identifiers"), 1),
        *column(zones, 1),
        *column(zones, -1),
    ):
        assert Register().resolve(name).axes


def test_example_expressions():
    table = section("algorithms.md", "Expressions").partition("| Example |")[2]
    assert [str(QgsExpression(text).evaluate()) for text in column(table, 0)] == column(table, 1)


def test_example_register(tmp_path):
    text = section("register.md", "Your own").partition("```json")[2].partition("```")[0]
    path = tmp_path / "register.json"
    path.write_text(text, "utf-8")
    assert (
        run("publishregister", REGISTER=str(path), REPORT="TEMPORARY_OUTPUT")["PROBLEM_COUNT"] == 0
    )
    outcome = read("+2325000+588000+5CRS3d<us:HaNoi-XYH>/", REGISTER=str(path))
    assert outcome.points() == [(588000, 2325000, 5)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    broken = []
    for link in re.findall(r"\]\(([^)]+)\)", page.read_text("utf-8")):
        name, _, fragment = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (fragment and fragment not in anchors(target)):
            broken.append(link)
    assert broken == []


def test_the_readme_lists_every_page():
    table = PAGES[0].read_text("utf-8").partition("## Manual")[2]
    assert [page.name for page in PAGES[1:] if f"](docs/{page.name})" not in table] == []


def test_every_picture_and_sample_is_used():
    text = "".join(page.read_text("utf-8") for page in PAGES)
    files = [*(ROOT / "docs" / "images").iterdir(), *(ROOT / "docs" / "samples").iterdir()]
    assert [path.name for path in files if f"/{path.name})" not in text] == []


def test_the_list_of_messages_is_current_and_has_no_code_twice():
    text = messages.PAGE.read_text("utf-8")
    assert text == messages.page(), "Run make generated"
    codes = column(text, 0)
    assert len(codes) == len(set(codes))
