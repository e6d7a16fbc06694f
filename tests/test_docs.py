"""The examples in the docs run as written, and the docs agree with the program."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from engine_results import lay_out_projects

from speclib.cli.main import SECTIONS
from speclib.model.settings import SETTINGS

ROOT = Path(__file__).resolve().parents[1]
README = ROOT / "README.md"
MANUAL = [README, *sorted((ROOT / "docs").glob("*.md"))]
METHODS = sorted((ROOT / "docs" / "methods").glob("*.md"))
PAGES = [*MANUAL, *METHODS, ROOT / "sample_data" / "README.md"]
USERS_MANUAL = [page for page in MANUAL if page.name != "development.md"]
FIVE_MINUTES_OF_WORDS = 900
BLOCK = re.compile(r"^```(console|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text("utf-8")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def outside_code_blocks(page):
    return re.sub(r"```.*?```", "", text_of(page), flags=re.DOTALL)


def links_in(page):
    """The file and the anchor of each link within the project."""
    prose = re.sub(r"`[^`]*`", "", outside_code_blocks(page))
    links = [link.partition("#") for link in re.findall(r"\]\(([^):]+)\)", prose)]
    return [((page.parent / path).resolve() if path else page, anchor) for path, _, anchor in links]


def anchors_in(page):
    """The anchors that GitHub gives to the page's headings."""
    headings = re.findall(r"^#+ (.*)", outside_code_blocks(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.fixture(scope="module")
def demo(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "speclib-demo"
    cli("demo", folder)
    return folder


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(text_of(page))], ids=name_of
)
def test_examples_run(page, demo, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(demo, tmp_path / "demo"))
    monkeypatch.delenv("SPECLIB_DB", raising=False)
    if page.name == "recipes.md":
        lay_out_projects(Path())
    names = {}
    for language, block in BLOCK.findall(text_of(page)):
        if language == "python":
            exec(block, names)
            continue
        for line in re.findall(r"^\$ (.*)", block.replace("\\\n", ""), re.MULTILINE):
            program, *words = shlex.split(line, comments=True)
            assert program == "speclib"
            assert "No entry matches" not in cli(*words).stderr, line


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    broken = [
        (target, anchor)
        for target, anchor in links_in(page)
        if not target.exists() or (anchor and anchor not in anchors_in(target))
    ]
    assert broken == []


def test_every_page_is_reachable_from_the_readme():
    reached, waiting = set(), {README}
    while waiting:
        reached |= waiting
        linked = {target for page in waiting for target, _ in links_in(page)}
        waiting = linked.intersection(PAGES) - reached
    assert [name_of(page) for page in PAGES if page not in reached] == []


def test_pages_named_in_the_source_exist():
    sources = [file for top in ("speclib", "cli") for file in (ROOT / top).rglob("*.py")]
    named = {name for file in sources for name in re.findall(r"docs/[\w/-]+\.md", text_of(file))}
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_manual_mentions_every_command_and_setting():
    manual = "\n".join(map(text_of, USERS_MANUAL))
    commands = [name for section in SECTIONS.values() for name in section]
    assert [name for name in commands if not re.search(rf"speclib {name}\b", manual)] == []
    assert [key for key in SETTINGS if f"`{key}`" not in manual] == []


@pytest.mark.parametrize("page", USERS_MANUAL, ids=name_of)
def test_a_manual_page_reads_in_five_minutes(page):
    # Tables and examples count, but the rules between their cells do not.
    words = [word for word in text_of(page).split() if re.search(r"\w", word)]
    assert len(words) <= FIVE_MINUTES_OF_WORDS
