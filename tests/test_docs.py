"""The examples in the docs run as written, and the docs agree with the program."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from speclib.cli.main import SECTIONS
from speclib.model.settings import SETTINGS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(console|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text("utf-8")


@pytest.fixture(scope="module")
def demo(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "speclib-demo"
    cli("demo", folder)
    return folder


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(text_of(page))], ids=lambda page: page.name
)
def test_examples_run(page, demo, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(demo, tmp_path / "demo"))
    monkeypatch.delenv("SPECLIB_DB", raising=False)
    names = {}
    for language, block in BLOCK.findall(text_of(page)):
        if language == "python":
            exec(block, names)
            continue
        for line in re.findall(r"^\$ (.*)", block.replace("\\\n", ""), re.MULTILINE):
            program, *words = shlex.split(line, comments=True)
            assert program == "speclib"
            assert "No entry matches" not in cli(*words).stderr, line


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", text_of(page), flags=re.DOTALL)
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_page_command_and_setting_is_mentioned():
    everything = "\n".join(map(text_of, PAGES))
    commands = [name for section in SECTIONS.values() for name in section]
    assert [name for name in commands if f"speclib {name}" not in everything] == []
    assert [key for key in SETTINGS if f"`{key}`" not in everything] == []
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in text_of(PAGES[0])] == []
